# Chapter 3 and points 4.3 to 4.8: operation, signs and instructions.
- id: supervisor
  like: fr-installation/supervisor
  clause: "3.1"
  subject: lpg_storage

- id: access-control
  like: fr-installation/access-control
  clause: "3.2"
  check_point: true
  subject: lpg_storage
  requirement:
    fr: Les personnes non habilitées n'ont pas libre accès au stockage.
    en: Unauthorised people have no free access to the storage.

- id: fence
  title: {fr: Clôture ou dispositifs verrouillables, en: Fence or lockable devices}
  clause: "3.2"
  severity: major
  check_point: true
  subject: lpg_storage
  parameters: {least_height: 2 m}
  require: "(storage_fence_height >= least_height and storage_fence_sound) or lockable_devices"
  requirement:
    fr: >-
      Sans personnel, une clôture de {least_height} à porte verrouillable ou des dispositifs verrouillables rendent le
      stockage inaccessible.
    en: >-
      With no staff there, a {least_height} fence with a lockable gate, or lockable devices, make the storage
      inaccessible.
  remedy:
    fr: Poser ou réparer une clôture de {least_height} à porte verrouillable.
    en: Put up or repair a {least_height} fence with a lockable gate.
  verify:
    fr: Mesurer la clôture, en faire le tour et essayer la porte.
    en: Measure the fence, walk round it and try the gate.
  examples:
    - {given: {lockable_devices: false, storage_fence_height: 2 m, storage_fence_sound: true}, outcome: pass}
    - {given: {lockable_devices: false, storage_fence_height: 1.9 m}, outcome: fail}
    - {given: {lockable_devices: false, storage_fence_sound: false}, outcome: fail}
    - {given: {lockable_devices: true, storage_fence_height: 0 m}, outcome: pass}

- id: fittings-protected
  title: {fr: Protection des organes du réservoir, en: Protection of the tank's fittings}
  clause: "3.2"
  severity: major
  check_point: true
  subject: lpg_tank
  require: fenced or (valve_hood and valve_hood_locked)
  requirement:
    fr: Les organes accessibles, soupapes exceptées, sont derrière une clôture ou sous un capot tenu verrouillé.
    en: Accessible fittings, relief valves aside, are behind a fence or under a hood that is kept locked.
  remedy: {fr: Clôturer le réservoir ou verrouiller son capot., en: Fence the tank or lock its hood.}
  verify: {fr: Essayer d'ouvrir le capot., en: Try to open the hood.}
  examples:
    - {given: {fenced: true}, outcome: pass}
    - {given: {fenced: false, valve_hood: true, valve_hood_locked: true}, outcome: pass}
    - {given: {fenced: false, valve_hood_locked: false}, outcome: fail}

- id: safety-data-sheets
  like: fr-installation/safety-data-sheets
  clause: "3.3"
  subject: lpg_storage

- id: labelling
  like: fr-installation/labelling
  clause: "3.3"
  subject: lpg_storage

- id: cleanliness
  title: {fr: Propreté et désherbage, en: Cleanliness and weeding}
  clause: "3.4"
  check_point: true
  subject: lpg_storage
  require: premises_clean and not combustibles_or_weeds_near
  requirement:
    fr: >-
      Les lieux sont propres, sans végétaux ni amas de matières combustibles ou dangereuses sous les réservoirs ou à
      côté.
    en: The place is clean, with no weeds or heaps of combustible or hazardous matter under or beside the tanks.
  remedy:
    fr: Désherber, débroussailler et évacuer les dépôts.
    en: Weed, clear the scrub and remove what is lying there.
  verify: {fr: Regarder sous les réservoirs et le long de la clôture., en: Look under the tanks and along the fence.}
  examples:
    - {given: {premises_clean: true, combustibles_or_weeds_near: false}, outcome: pass}
    - {given: {premises_clean: false}, outcome: fail}
    - {given: {combustibles_or_weeds_near: true}, outcome: fail}

- id: stock-register
  like: fr-installation/stock-register
  clause: "3.5"
  check_point: true
  subject: lpg_storage

- id: storage-plan
  like: fr-installation/storage-plan
  clause: "3.5"
  check_point: true
  subject: lpg_storage

- id: other-materials
  title: {fr: Autres matières dangereuses ou combustibles, en: Other hazardous or combustible materials}
  clause: "3.5"
  subject: lpg_storage
  require: other_hazardous_stock_limited
  requirement:
    fr: Les autres matières dangereuses ou combustibles se limitent aux besoins de l'exploitation ou du commerce.
    en: Other hazardous or combustible materials are limited to what operation or trade needs.
  remedy: {fr: Évacuer les matières inutiles., en: Remove the materials that are not needed.}
  verify: {fr: Parcourir le site., en: Walk the site.}
  examples:
    - {given: {other_hazardous_stock_limited: true}, outcome: pass}
    - {given: {other_hazardous_stock_limited: false}, outcome: fail}

- id: electrical-checks
  like: fr-installation/electrical-checks
  clause: "3.6"
  subject: lpg_storage

- id: electrical-check-date
  like: fr-installation/electrical-check-date
  clause: "3.6"
  subject: lpg_storage
  let:
    start: max(commissioning_date, existing_until)

- id: electrical-check-extent
  like: fr-installation/electrical-check-extent
  clause: "3.6"
  subject: lpg_storage

- id: hazard-zone-plan
  like: fr-installation/hazard-zone-plan
  clause: "4.3"
  check_point: true
  subject: lpg_storage

- id: hazard-zone-signs
  like: fr-installation/hazard-zone-signs
  clause: "4.3"
  subject: lpg_storage

- id: atex-equipment
  like: fr-installation/atex-equipment
  clause: "4.4"
  subject: lpg_storage

- id: cable-protection
  like: fr-installation/cable-protection
  clause: "4.4"
  subject: lpg_storage

- id: fire-ban
  like: fr-installation/fire-ban
  clause: "4.5"
  check_point: true
  subject: lpg_storage

- id: vehicle-instruction
  title: {fr: Véhicules en zone de danger, en: Vehicles in hazard zones}
  clause: "4.5"
  subject: lpg_storage
  applies: ordinary_vehicles_enter_zones
  exempt: {fr: Aucun véhicule ordinaire n'entre en zone de danger., en: No ordinary vehicle enters the hazard zones.}
  require: vehicle_instruction
  requirement:
    fr: Une consigne règle la circulation, en zone de danger, des véhicules non conçus pour les atmosphères explosives.
    en: An instruction governs how vehicles not built for explosive atmospheres move in the hazard zones.
  remedy: {fr: Écrire la consigne de circulation., en: Write the traffic instruction.}
  verify: {fr: Lire la consigne., en: Read the instruction.}
  examples:
    - {given: {ordinary_vehicles_enter_zones: true, vehicle_instruction: true}, outcome: pass}
    - {given: {ordinary_vehicles_enter_zones: true, vehicle_instruction: false}, outcome: fail}
    - {given: {ordinary_vehicles_enter_zones: false}, outcome: not_applicable}

- id: room-heating
  title: {fr: Chauffage du local, en: Heating of the room}
  clause: "4.5"
  subject: lpg_storage
  applies: storage_indoors
  exempt: {fr: Le stockage n'est pas dans un local fermé., en: The storage is not in a closed room.}
  require: not flame_heating_indoors
  requirement:
    fr: Le local n'est pas chauffé par un appareil à flamme ou à incandescence.
    en: The room is not heated by a flame or a glowing element.
  remedy: {fr: Déposer l'appareil de chauffage., en: Remove the heater.}
  verify: {fr: Voir le chauffage du local., en: Look at the room's heating.}
  examples:
    - {given: {storage_indoors: true, flame_heating_indoors: false}, outcome: pass}
    - {given: {storage_indoors: true, flame_heating_indoors: true}, outcome: fail}
    - {given: {storage_indoors: false}, outcome: not_applicable}

- id: work-permits
  like: fr-installation/work-permits
  clause: "4.6"
  subject: lpg_storage

- id: safety-instructions
  like: fr-installation/safety-instructions
  clause: "4.7"
  subject: lpg_storage

- id: drain-instruction
  title: {fr: Isolement du réseau dans les consignes, en: Drain shut-off in the instructions}
  clause: "4.7"
  subject: lpg_storage
  require: '"drain_shutoff" in safety_instruction_topics'
  requirement:
    fr: Les consignes de sécurité disent comment isoler le réseau de collecte.
    en: The safety instructions say how to shut off the drains.
  remedy:
    fr: Ajouter la manœuvre des obturateurs aux consignes de sécurité.
    en: Add the working of the shut-offs to the safety instructions.
  verify: {fr: Lire les consignes., en: Read the instructions.}
  examples:
    - {given: {safety_instruction_topics: [drain_shutoff]}, outcome: pass}
    - {given: {safety_instruction_topics: [fire_ban, alert]}, outcome: fail}

- id: safety-instructions-posted
  like: fr-installation/safety-instructions-posted
  clause: "4.7"
  check_point: true
  subject: lpg_storage

- id: staff-informed
  like: fr-installation/staff-informed
  clause: "4.7"
  subject: lpg_storage

- id: operating-instructions
  like: fr-installation/operating-instructions
  clause: "4.8"
  check_point: true
  subject: lpg_storage
  require: >-
    "procedures" in operating_instruction_topics and "check_frequency" in operating_instruction_topics and "maintenance"
    in operating_instruction_topics and "storage" in operating_instruction_topics and "tank_checks" in
    operating_instruction_topics
  requirement:
    fr: >-
      Des consignes écrites fixent les modes opératoires, la maintenance, le stockage et la fréquence de contrôle des
      sécurités et des réservoirs.
    en: >-
      Written instructions set the procedures, maintenance, storage and how often safety devices and tanks are checked.
  examples:
    - given: {operating_instruction_topics: [procedures, check_frequency, maintenance, storage, tank_checks]}
      outcome: pass
    - {given: {operating_instruction_topics: [procedures, check_frequency, maintenance, storage]}, outcome: fail}

- id: special-instructions
  title: {fr: Consignes de quantité et de torchage, en: Instructions on quantity and flaring}
  clause: "4.8"
  check_point: true
  subject: lpg_storage
  require: quantity_instructions and flaring_instruction
  requirement:
    fr: >-
      Des consignes traitent du respect de la quantité déclarée, de son enregistrement, du surremplissage et du
      torchage.
    en: Instructions cover keeping to the declared quantity, recording it, overfilling and flaring.
  remedy: {fr: Écrire les consignes manquantes., en: Write the missing instructions.}
  verify: {fr: Lire les consignes., en: Read the instructions.}
  examples:
    - {given: {quantity_instructions: true, flaring_instruction: true}, outcome: pass}
    - {given: {quantity_instructions: false}, outcome: fail}
    - {given: {flaring_instruction: false}, outcome: fail}
