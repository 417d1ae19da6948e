# Points 2.1.A and 2.4.1: stations under a building or below the street.
- id: not-under-building
  like: fuel-buildings/not-under-building
  clause: "2.1.A"
  calendar: new_only

- id: fill-point-outdoors
  like: fuel-buildings/fill-point-outdoors
  clause: "2.1.A"
  severity: major
  check_point: true
  calendar: fill_point

- id: vapour-detection
  like: fuel-buildings/vapour-detection
  clause: "2.1.A"
  severity: major
  check_point: true
  calendar: indoor_petrol

- id: vapour-interlocks
  like: fuel-buildings/vapour-interlocks
  clause: "2.1.A"
  severity: major
  check_point: true
  calendar: indoor_petrol

- id: indoor-vapour-recovery
  like: fuel-buildings/indoor-vapour-recovery
  clause: "2.1.A"
  severity: major
  check_point: true
  calendar: indoor_petrol

- id: fire-detection
  like: fuel-buildings/fire-detection
  clause: "2.4.1"

- id: exits-under-building
  like: fuel-buildings/exits-under-building
  clause: "2.4.1"

- id: structure-under-building
  like: fuel-buildings/structure-under-building
  clause: "2.4.1"
  calendar: since_2003

- id: smoke-vents
  like: fuel-buildings/smoke-vents
  clause: "2.4.1"
  calendar: since_2003
