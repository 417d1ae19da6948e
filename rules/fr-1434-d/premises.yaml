# Points 2.7 to 2.12 and chapter 3: electricity, floors and operation.
- id: electrical-checks
  like: fr-installation/electrical-checks
  clause: "2.7"
  subject: fuel_depot

- id: general-cutoff
  like: fuel-electrical/general-cutoff
  clause: "2.7"
  severity: major
  check_point: true
  subject: fuel_depot

- id: cutoff-test
  like: fuel-electrical/cutoff-test
  clause: "2.7"
  severity: major
  check_point: true
  subject: fuel_depot

- id: cutoff-position
  like: fuel-electrical/cutoff-position
  clause: "2.7"
  subject: fuel_depot

- id: alarm-relay
  like: fuel-electrical/alarm-relay
  clause: "2.7"
  subject: fuel_depot

- id: atex-equipment
  like: fr-installation/atex-equipment
  clause: "2.7"
  subject: fuel_depot

- id: cable-protection
  like: fr-installation/cable-protection
  clause: "2.7"
  subject: fuel_depot

- id: earthing
  like: fr-installation/earthing
  clause: "2.8"
  subject: fuel_depot

- id: earth-resistance
  like: fuel-electrical/earth-resistance
  clause: "2.8"
  subject: fuel_depot

- id: floor-sealed
  like: fr-installation/floor-sealed
  clause: "2.9"
  subject: fuel_depot

- id: spill-collection
  like: fr-installation/spill-collection
  clause: "2.9"
  check_point: true
  subject: fuel_depot

- id: forward-exit
  like: fuel-operation/forward-exit
  clause: "2.12"
  subject: fuel_depot
  calendar: since_2003

- id: dispenser-protection
  like: fuel-dispensers/dispenser-protection
  clause: "2.12"
  subject: loading_bay

- id: supervisor
  like: fr-installation/supervisor
  clause: "3.1"
  subject: fuel_depot

- id: dispensing-oversight
  like: fuel-operation/dispensing-oversight
  clause: "3.2"
  subject: fuel_depot

- id: safety-data-sheets
  like: fr-installation/safety-data-sheets
  clause: "3.3"
  subject: fuel_depot

- id: labelling
  like: fr-installation/labelling
  clause: "3.3"
  subject: fuel_depot

- id: cleanliness
  like: fr-installation/cleanliness
  clause: "3.4"
  subject: fuel_depot

- id: stock-register
  like: fr-installation/stock-register
  clause: "3.5"
  subject: fuel_depot

- id: storage-plan
  like: fr-installation/storage-plan
  clause: "3.5"
  subject: fuel_depot

- id: electrical-check-date
  like: fr-installation/electrical-check-date
  clause: "3.6"
  subject: fuel_depot
  let:
    start: counted_from

- id: electrical-check-extent
  like: fr-installation/electrical-check-extent
  clause: "3.6"
  subject: fuel_depot
