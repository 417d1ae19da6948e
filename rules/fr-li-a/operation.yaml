# Articles 28 to 37: tank inspections, stocks and upkeep.
- id: tank-file
  like: depot-inspections/tank-file
  clause: "28"

- id: inspection-plan
  like: depot-inspections/inspection-plan
  clause: "29-1"
  calendar: inspections

- id: routine-visit
  like: depot-inspections/routine-visit
  clause: "29-2"
  calendar: inspections

- id: external-inspection
  like: depot-inspections/external-inspection
  clause: "29-3"
  calendar: inspections

- id: internal-inspection
  like: depot-inspections/internal-inspection
  clause: "29-4"

- id: inspection-follow-up
  like: depot-inspections/inspection-follow-up
  clause: "29-5, 29-6"
  calendar: inspections

- id: daily-inventory
  like: depot-fire/daily-inventory
  clause: "30"

- id: safety-data-sheets
  like: fr-installation/safety-data-sheets
  clause: "30"
  subject: fuel_depot

- id: check-register
  like: depot-fire/check-register
  clause: "37"

- id: electrical-checks
  like: fr-installation/electrical-checks
  clause: "37"
  subject: fuel_depot

- id: training
  like: depot-fire/training
  clause: "37, 43-2-5"
