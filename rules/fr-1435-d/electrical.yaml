# Points 2.7, 2.8 and 3.6: electrical installations.
- id: general-cutoff
  like: fuel-electrical/general-cutoff
  clause: "2.7.A"
  severity: major
  check_point: true

- id: cutoff-test
  like: fuel-electrical/cutoff-test
  clause: "2.7.A"
  severity: major
  check_point: true

- id: cutoff-position
  like: fuel-electrical/cutoff-position
  clause: "2.7.A"

- id: alarm-relay
  like: fuel-electrical/alarm-relay
  clause: "2.7.A"

- id: atex-equipment
  like: fr-installation/atex-equipment
  clause: "2.7.B"
  subject: filling_station

- id: cable-protection
  like: fr-installation/cable-protection
  clause: "2.7.B"
  subject: filling_station

- id: earthing
  like: fr-installation/earthing
  clause: "2.8"
  subject: filling_station

- id: earth-resistance
  like: fuel-electrical/earth-resistance
  clause: "2.8"

- id: electrical-checks
  like: fr-installation/electrical-checks
  clause: "2.7.A"
  subject: filling_station

- id: electrical-check-date
  like: fr-installation/electrical-check-date
  clause: "3.6"
  subject: filling_station
  let:
    start: counted_from

- id: electrical-check-extent
  like: fr-installation/electrical-check-extent
  clause: "3.6"
  subject: filling_station
