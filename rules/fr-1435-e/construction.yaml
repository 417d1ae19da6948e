# Points 2.2.1 to 2.2.7: access, buildings and electricity.
- id: fire-engine-access
  like: fuel-operation/fire-engine-access
  clause: "2.2.1"

- id: ladder-way
  like: fuel-buildings/ladder-way
  clause: "2.2.1"

- id: fire-detection
  like: fuel-buildings/fire-detection
  clause: "2.2.2"
  calendar: default

- id: exits-under-building
  like: fuel-buildings/exits-under-building
  clause: "2.2.2"
  calendar: default

- id: structure-under-building
  like: fuel-buildings/structure-under-building
  clause: "2.2.2"

- id: smoke-vents
  like: fuel-buildings/smoke-vents
  clause: "2.2.2"

- id: enclosure
  like: fuel-buildings/enclosure
  clause: "2.2.2"

- id: ventilation
  like: fuel-buildings/ventilation
  clause: "2.2.3"

- id: electrical-checks
  like: fr-installation/electrical-checks
  clause: "2.2.4"
  subject: filling_station

- id: earthing
  like: fr-installation/earthing
  clause: "2.2.4"
  subject: filling_station
  calendar: not_registered_early

- id: general-cutoff
  like: fuel-electrical/general-cutoff
  clause: "2.2.4"

- id: cutoff-test
  like: fuel-electrical/cutoff-test
  clause: "2.2.4"

- id: cutoff-position
  like: fuel-electrical/cutoff-position
  clause: "2.2.4"

- id: earth-resistance
  like: fuel-electrical/earth-resistance
  clause: "2.2.4"

- id: alarm-relay
  like: fuel-electrical/alarm-relay
  clause: "2.2.4"

- id: atex-equipment
  like: fr-installation/atex-equipment
  clause: "2.2.4"
  subject: filling_station

- id: cable-protection
  like: fr-installation/cable-protection
  clause: "2.2.4"
  subject: filling_station

- id: lightning
  title: {fr: Protection contre la foudre, en: Lightning protection}
  clause: "2.2.5"
  subject: filling_station
  review:
    fr: Lire l'analyse du risque foudre, l'étude technique et les dernières vérifications.
    en: Read the lightning risk analysis, the technical study and the latest checks.
  requirement:
    fr: La station respecte la section 3 de l'arrêté du 4 octobre 2010, sur la foudre.
    en: The station meets section 3 of the order of 4 October 2010, on lightning.
  verify: {fr: Se faire présenter le dossier foudre., en: Ask for the lightning file.}
  examples:
    - {given: {permit_date: 2015-05-04}, outcome: review}

- id: floor-sealed
  like: fr-installation/floor-sealed
  clause: "2.2.6"
  subject: filling_station

- id: spill-collection
  like: fr-installation/spill-collection
  clause: "2.2.6"
  subject: filling_station

- id: ethanol-materials
  like: fuel-operation/ethanol-materials
  clause: "2.2.7"
