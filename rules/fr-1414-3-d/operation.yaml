# Chapter 3 and points 4.1 and 4.3 to 4.8: operation, signs and instructions.
- id: supervisor
  like: fr-installation/supervisor
  clause: "3.1"
  subject: lpg_station

- id: dispensing-oversight
  like: fuel-operation/dispensing-oversight
  clause: "3.2"
  check_point: true
  subject: lpg_station

- id: no-marine-self-service
  title: {fr: Libre-service nautique, en: Marine self-service}
  clause: "3.2"
  check_point: true
  subject: lpg_station
  applies: serves_boats
  exempt: {fr: L'installation ne ravitaille pas de bateaux., en: The installation refuels no boats.}
  require: service_mode == "attendant"
  finding: {fr: Les bateaux sont ravitaillés en libre-service., en: Boats are refuelled in self-service.}
  requirement:
    fr: La distribution nautique de GPL en libre-service est interdite.
    en: LPG may not be dispensed to boats in self-service.
  remedy: {fr: Réserver la distribution à un agent désigné., en: Leave dispensing to a named attendant.}
  verify: {fr: Demander qui manœuvre l'appareil., en: Ask who works the dispenser.}
  examples:
    - {given: {serves_boats: true, service_mode: attendant}, outcome: pass}
    - {given: {serves_boats: true, service_mode: supervised}, outcome: fail}
    - {given: {serves_boats: false}, outcome: not_applicable}

- id: staff-training
  like: fuel-operation/staff-training
  clause: "3.2"
  subject: lpg_station

- id: safety-data-sheets
  like: fr-installation/safety-data-sheets
  clause: "3.3"
  subject: lpg_station

- id: labelling
  like: fr-installation/labelling
  clause: "3.3"
  subject: lpg_station

- id: cleanliness
  like: fr-installation/cleanliness
  clause: "3.4"
  subject: lpg_station

- id: stock-register
  like: fr-installation/stock-register
  clause: "3.5"
  subject: lpg_station

- id: storage-plan
  like: fr-installation/storage-plan
  clause: "3.5"
  subject: lpg_station

- id: electrical-check-date
  like: fr-installation/electrical-check-date
  clause: "3.6"
  subject: lpg_station
  let:
    start: counted_from

- id: electrical-check-extent
  like: fr-installation/electrical-check-extent
  clause: "3.6"
  subject: lpg_station

- id: protective-equipment
  like: fuel-operation/protective-equipment
  clause: "4.1"
  subject: lpg_station

- id: hazard-zone-plan
  like: fr-installation/hazard-zone-plan
  clause: "4.3"
  check_point: true
  subject: lpg_station

- id: hazard-zone-signs
  like: fr-installation/hazard-zone-signs
  clause: "4.3"
  check_point: true
  subject: lpg_station

- id: atex-equipment
  like: fr-installation/atex-equipment
  clause: "4.4"
  subject: lpg_station
  requirement:
    fr: En zone ATEX, les appareils sont conçus pour les atmosphères explosibles.
    en: In ATEX zones, equipment is made for explosive atmospheres.

- id: fire-ban
  like: fr-installation/fire-ban
  clause: "4.5"
  subject: lpg_station

- id: user-instructions
  like: fuel-dispensers/user-instructions
  clause: "4.5"
  subject: lpg_dispenser

- id: work-permits
  like: fuel-operation/work-permits
  clause: "4.6"
  subject: lpg_station

- id: safety-instructions
  like: fr-installation/safety-instructions
  clause: "4.7"
  subject: lpg_station

- id: safety-instructions-posted
  like: fr-installation/safety-instructions-posted
  clause: "4.7"
  check_point: true
  subject: lpg_station

- id: operating-instructions
  like: fr-installation/operating-instructions
  clause: "4.8"
  check_point: true
  subject: lpg_station

- id: waste-records
  like: fuel-operation/waste-records
  clause: "7.2"
  subject: lpg_station
