# Chapter 3 and points 4.1 and 4.3 to 4.8: operation, signs and instructions.
- id: supervisor
  like: fr-installation/supervisor
  clause: "3.1"
  subject: filling_station

- id: dispensing-oversight
  like: fuel-operation/dispensing-oversight
  clause: "3.2"

- id: safety-data-sheets
  like: fr-installation/safety-data-sheets
  clause: "3.3"
  subject: filling_station

- id: labelling
  like: fr-installation/labelling
  clause: "3.3"
  subject: filling_station

- id: cleanliness
  like: fr-installation/cleanliness
  clause: "3.4"
  subject: filling_station

- id: stock-register
  like: fr-installation/stock-register
  clause: "3.5"
  check_point: true
  subject: filling_station
  requirement:
    fr: Un registre donne les stocks, les entrées et les sorties de chaque catégorie de liquides inflammables.
    en: A register gives the stock, receipts and sales of each category of flammable liquid.

- id: storage-plan
  like: fr-installation/storage-plan
  clause: "3.5"
  subject: filling_station

- id: protective-equipment
  like: fuel-operation/protective-equipment
  clause: "4.1"

- id: hazard-zone-plan
  like: fr-installation/hazard-zone-plan
  clause: "4.3"
  check_point: true
  subject: filling_station
  requirement:
    fr: Un document recense les parties de la station d'où peut naître un sinistre.
    en: A document lists the parts of the station where an accident could start.

- id: hazard-zone-signs
  like: fr-installation/hazard-zone-signs
  clause: "4.3"
  check_point: true
  subject: filling_station

- id: ethanol-materials
  like: fuel-operation/ethanol-materials
  clause: "4.4"

- id: fire-ban
  like: fr-installation/fire-ban
  clause: "4.5"
  subject: filling_station

- id: user-instructions
  like: fuel-dispensers/user-instructions
  clause: "4.5"

- id: work-permits
  like: fuel-operation/work-permits
  clause: "4.6"

- id: safety-instructions
  like: fr-installation/safety-instructions
  clause: "4.7.A"
  subject: filling_station

- id: safety-instructions-posted
  like: fr-installation/safety-instructions-posted
  clause: "4.7.A"
  check_point: true
  subject: filling_station

- id: staff-informed
  like: fr-installation/staff-informed
  clause: "4.7.A"
  subject: filling_station

- id: staff-training
  like: fuel-operation/staff-training
  clause: "4.7.B"

- id: operating-instructions
  like: fuel-operation/operating-instructions
  clause: "4.8"

- id: unloading-procedure
  like: fuel-operation/unloading-procedure
  clause: "4.8"
