# Points 2.4.2 to 2.6, 2.9 and 2.12: enclosed stations, access and the forecourt.
- id: enclosure
  like: fuel-buildings/enclosure
  clause: "2.4.2"

- id: fire-engine-access
  like: fuel-operation/fire-engine-access
  clause: "2.5"

- id: ladder-way
  like: fuel-buildings/ladder-way
  clause: "2.5"

- id: ventilation
  like: fuel-buildings/ventilation
  clause: "2.6"

- id: floor-sealed
  like: fr-installation/floor-sealed
  clause: "2.9"
  subject: filling_station

- id: spill-collection
  like: fr-installation/spill-collection
  clause: "2.9"
  check_point: true
  subject: filling_station

- id: forward-exit
  like: fuel-operation/forward-exit
  clause: "2.12"
  calendar: since_2003

- id: dispenser-protection
  like: fuel-dispensers/dispenser-protection
  clause: "2.12"
