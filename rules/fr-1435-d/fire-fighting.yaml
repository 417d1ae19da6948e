# Point 4.2. Its one check point on the means present is split, so that each lack has its own finding.
- id: hydrants
  like: fuel-fire/hydrants
  clause: "4.2"
  severity: major
  check_point: true
  calendar: new_only

- id: fire-alarm
  like: fuel-fire/fire-alarm
  clause: "4.2"
  severity: major
  check_point: true

- id: island-alarms
  like: fuel-fire/island-alarms
  clause: "4.2"
  severity: major
  check_point: true

- id: safety-reminder
  like: fuel-fire/safety-reminder
  clause: "4.2"
  severity: major
  check_point: true

- id: island-extinguishers
  like: fuel-fire/island-extinguishers
  clause: "4.2"
  severity: major
  check_point: true

- id: absorbent
  like: fuel-fire/absorbent
  clause: "4.2"
  severity: major
  check_point: true

- id: room-extinguishers
  like: fuel-fire/room-extinguishers
  clause: "4.2"
  severity: major
  check_point: true

- id: fire-blanket
  like: fuel-fire/fire-blanket
  clause: "4.2"
  severity: major
  check_point: true

- id: indoor-fire-means
  like: fuel-fire/indoor-fire-means
  clause: "4.2"
  severity: major
  check_point: true

- id: ethanol-agents
  like: fuel-fire/ethanol-agents
  clause: "4.2"

- id: automatic-extinguishing
  like: fuel-fire/automatic-extinguishing
  clause: "4.2"
  severity: major
  check_point: true
  calendar: extinguishing

- id: extinguishing-manual-control
  like: fuel-fire/extinguishing-manual-control
  clause: "4.2"
  severity: major
  check_point: true

- id: fire-equipment-check
  like: fr-installation/fire-equipment-check
  clause: "4.2"
  severity: major
  check_point: true
  subject: filling_station
  let:
    start: counted_from

- id: vehicle-evacuation
  like: fuel-operation/vehicle-evacuation
  clause: "4.2"
