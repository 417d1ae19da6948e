# Points 2.3 and 2.4: hazards and operation.
- id: safety-data-sheets
  like: fr-installation/safety-data-sheets
  clause: "2.3"
  subject: filling_station

- id: labelling
  like: fr-installation/labelling
  clause: "2.3"
  subject: filling_station

- id: stock-register
  like: fr-installation/stock-register
  clause: "2.3"
  subject: filling_station

- id: storage-plan
  like: fr-installation/storage-plan
  clause: "2.3"
  subject: filling_station

- id: hazard-zone-plan
  like: fr-installation/hazard-zone-plan
  clause: "2.3"
  subject: filling_station

- id: hazard-zone-signs
  like: fr-installation/hazard-zone-signs
  clause: "2.3"
  subject: filling_station

- id: supervisor
  like: fr-installation/supervisor
  clause: "2.4.1"
  subject: filling_station

- id: dispensing-oversight
  like: fuel-operation/dispensing-oversight
  clause: "2.4.2"

- id: cleanliness
  like: fr-installation/cleanliness
  clause: "2.4.3"
  subject: filling_station

- id: electrical-check-date
  like: fr-installation/electrical-check-date
  clause: "2.4.4"
  subject: filling_station
  let:
    start: counted_from

- id: electrical-check-extent
  like: fr-installation/electrical-check-extent
  clause: "2.4.4"
  subject: filling_station

- id: fire-ban
  like: fr-installation/fire-ban
  clause: "2.4.5"
  subject: filling_station

- id: user-instructions
  like: fuel-dispensers/user-instructions
  clause: "2.4.5"

- id: work-permits
  like: fuel-operation/work-permits
  clause: "2.4.6"

- id: safety-instructions
  like: fr-installation/safety-instructions
  clause: "2.4.7"
  subject: filling_station

- id: staff-informed
  like: fr-installation/staff-informed
  clause: "2.4.7"
  subject: filling_station

- id: staff-training
  like: fuel-operation/staff-training
  clause: "2.4.7"

- id: operating-instructions
  like: fuel-operation/operating-instructions
  clause: "2.4.8"

- id: unloading-procedure
  like: fuel-operation/unloading-procedure
  clause: "2.4.8"
