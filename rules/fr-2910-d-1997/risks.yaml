# Annex I, chapter 4: fire fighting, hazards and instructions.
- id: extinguishers
  title: {fr: Extincteurs, en: Extinguishers}
  clause: "4.2"
  severity: major
  check_point: true
  subject: boiler_house
  parameters: {large_plant: 10 MW}
  let:
    full_count: min(2 * appliance_count, 4 if total_input < large_plant else 6)
    required:
      value: full_count / 2 if burns_gas_alone else full_count
      label: {fr: Extincteurs requis, en: Extinguishers required}
  require: extinguishers >= required and extinguishers_55b and extinguishers_well_placed
  requirement:
    fr: >-
      Il y a deux extincteurs 55 B par appareil, sans qu'on en exige plus de quatre sous {large_plant} ni plus de six
      au-delà ; moitié moins au gaz seul.
    en: >-
      There are two 55 B extinguishers for each appliance, with no more than four required under {large_plant} and six
      from there; half as many on gas alone.
  remedy:
    fr: Placer près des dégagements des extincteurs 55 B, au nombre de {required} au moins.
    en: Place 55 B extinguishers near the exits, at least {required} of them.
  verify: {fr: Compter les extincteurs et lire leur classe., en: Count the extinguishers and read their class.}
  examples:
    - given: {extinguishers: 1, extinguishers_55b: true, extinguishers_well_placed: true}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: pass
    - given: {extinguishers: 0, extinguishers_55b: true, extinguishers_well_placed: true}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: fail
    - given: {extinguishers: 1, extinguishers_55b: false, extinguishers_well_placed: true}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: fail
    - given: {extinguishers: 1, extinguishers_55b: true, extinguishers_well_placed: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: fail
    - given: {extinguishers_55b: true, extinguishers_well_placed: true, extinguishers: 2}
      with: [{kind: boiler, fuel: natural_gas_heating_oil, thermal_input: 3 MW}]
      outcome: pass
    - given: {extinguishers_55b: true, extinguishers_well_placed: true, extinguishers: 1}
      with: [{kind: boiler, fuel: natural_gas_heating_oil, thermal_input: 3 MW}]
      outcome: fail
    - given: {extinguishers_55b: true, extinguishers_well_placed: true, extinguishers: 4}
      with:
        - {kind: boiler, fuel: heating_oil, thermal_input: 3 MW}
        - {kind: boiler, fuel: heating_oil, thermal_input: 3 MW}
        - {kind: boiler, fuel: heating_oil, thermal_input: 3.9 MW}
      outcome: pass
    - given: {extinguishers_55b: true, extinguishers_well_placed: true, extinguishers: 3}
      with:
        - {kind: boiler, fuel: heating_oil, thermal_input: 3 MW}
        - {kind: boiler, fuel: heating_oil, thermal_input: 3 MW}
        - {kind: boiler, fuel: heating_oil, thermal_input: 3.9 MW}
      outcome: fail
    - given: {extinguishers_55b: true, extinguishers_well_placed: true, extinguishers: 6}
      with:
        - {kind: boiler, fuel: heating_oil, thermal_input: 3 MW}
        - {kind: boiler, fuel: heating_oil, thermal_input: 3 MW}
        - {kind: boiler, fuel: heating_oil, thermal_input: 3 MW}
        - {kind: boiler, fuel: heating_oil, thermal_input: 1 MW}
      outcome: pass
    - given: {extinguishers_55b: true, extinguishers_well_placed: true, extinguishers: 5}
      with:
        - {kind: boiler, fuel: heating_oil, thermal_input: 3 MW}
        - {kind: boiler, fuel: heating_oil, thermal_input: 3 MW}
        - {kind: boiler, fuel: heating_oil, thermal_input: 3 MW}
        - {kind: boiler, fuel: heating_oil, thermal_input: 1 MW}
      outcome: fail
    - given: {extinguishers_55b: true, extinguishers_well_placed: true, extinguishers: 2}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 3 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 3 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 3.9 MW}
      outcome: pass
    - given: {extinguishers_55b: true, extinguishers_well_placed: true, extinguishers: 1}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 3 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 3 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 3.9 MW}
      outcome: fail
    - given: {extinguishers_55b: true, extinguishers_well_placed: true, extinguishers: 3}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 3 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 3 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 3 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 1 MW}
      outcome: pass
    - given: {extinguishers_55b: true, extinguishers_well_placed: true, extinguishers: 2}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 3 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 3 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 3 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 1 MW}
      outcome: fail

- {id: gas-flame-warning, like: boiler-operation/gas-flame-warning, clause: "4.2", check_point: true}

- id: sand-reserve
  title: {fr: Réserve de sable, en: Sand reserve}
  clause: "4.2"
  check_point: true
  subject: boiler_house
  applies: not burns_gas_alone
  exempt: {fr: L'installation ne brûle que du gaz., en: The plant burns gas alone.}
  parameters: {limit: 0.1 m3}
  require: sand_reserve >= limit and sand_shovels
  requirement:
    fr: Il y a {limit} au moins de sable meuble et sec, et des pelles.
    en: There is at least {limit} of loose, dry sand, with shovels.
  remedy: {fr: Compléter la réserve de sable et ses pelles., en: Top up the sand and provide shovels.}
  verify: {fr: Ouvrir le bac et remuer le sable., en: Open the bin and stir the sand.}
  examples:
    - given: {sand_reserve: 0.1 m3, sand_shovels: true}
      with: [{kind: boiler, fuel: natural_gas_heating_oil}]
      outcome: pass
    - {given: {}, with: [{kind: boiler, fuel: natural_gas}], outcome: not_applicable}
    - given: {sand_reserve: 0.09 m3, sand_shovels: true}
      with: [{kind: boiler, fuel: natural_gas_heating_oil}]
      outcome: fail
    - given: {sand_reserve: 0.1 m3, sand_shovels: false}
      with: [{kind: boiler, fuel: natural_gas_heating_oil}]
      outcome: fail

- id: hydrants
  title: {fr: Ressource en eau, en: Water supply}
  clause: "4.2"
  subject: boiler_house
  parameters: {reach: 200 m}
  require: hydrant_distance <= reach or judgement
  review:
    fr: >-
      Aucun appareil d'incendie n'est à {reach} au plus : la réserve d'eau est-elle suffisante, ou les dangers
      permettent-ils de s'en passer ?
    en: "No hydrant is within {reach}: is the water reserve sufficient, or do the hazards allow doing without?"
  requirement:
    fr: >-
      Selon les dangers et la ressource en eau, il y a un appareil d'incendie à {reach} au plus, ou une réserve d'eau
      suffisante.
    en: >-
      Depending on the hazards and the water available, there is a hydrant within {reach}, or a sufficient water
      reserve.
  verify:
    fr: Mesurer la distance au poteau, ou voir la réserve.
    en: Measure the distance to the hydrant, or see the reserve.
  examples:
    - {given: {hydrant_distance: 200 m}, outcome: pass}
    - {given: {hydrant_distance: 201 m}, outcome: review}

- id: extinguishing-cuts-fuel
  title: {fr: Coupure du combustible sur extinction automatique, en: Fuel cut on automatic extinguishing}
  clause: "4.2"
  subject: boiler_house
  applies: automatic_extinguishing
  exempt: {fr: Il n'y a pas d'extinction automatique., en: There is no automatic extinguishing.}
  require: extinguishing_cuts_fuel
  requirement:
    fr: Le déclenchement d'une extinction automatique coupe le combustible.
    en: The release of automatic extinguishing cuts the fuel.
  remedy:
    fr: Asservir la coupure du combustible à l'extinction.
    en: Interlock the fuel cut-off with the extinguishing system.
  verify: {fr: Lire le schéma et le dernier essai., en: Read the diagram and the last test.}
  examples:
    - {given: {automatic_extinguishing: true, extinguishing_cuts_fuel: true}, outcome: pass}
    - {given: {automatic_extinguishing: false}, outcome: not_applicable}
    - {given: {automatic_extinguishing: true, extinguishing_cuts_fuel: false}, outcome: fail}

- id: fire-equipment-check
  like: fr-installation/fire-equipment-check
  clause: "4.2"
  check_point: true
  subject: boiler_house

- id: hazard-zones
  like: fr-installation/hazard-zone-plan
  clause: "4.3"
  subject: boiler_house
  require: hazard_zones_mapped or hazard_zones_listed
  requirement:
    fr: Les parties de l'installation d'où peut naître un sinistre sont recensées, avec la nature du risque.
    en: The parts of the plant where an accident could start are listed, with the nature of the hazard.
  remedy: {fr: Recenser les zones de danger., en: List the hazard zones.}
  verify: {fr: Se faire présenter le recensement., en: Ask for the list.}
  examples:
    - {given: {hazard_zones_mapped: true}, outcome: pass}
    - {given: {hazard_zones_mapped: false, hazard_zones_listed: true}, outcome: pass}
    - {given: {hazard_zones_mapped: false, hazard_zones_listed: false}, outcome: fail}

- id: hazard-zone-signs
  like: fr-installation/hazard-zone-signs
  clause: "4.3"
  check_point: true
  subject: boiler_house
  requirement:
    fr: Le risque est signalé dans chaque zone de danger.
    en: The hazard is signposted in each hazard zone.

- {id: atex-equipment, like: fr-installation/atex-equipment, clause: "4.4", subject: boiler_house}
- {id: cable-protection, like: fr-installation/cable-protection, clause: "4.4", subject: boiler_house}
- {id: fire-ban, like: fr-installation/fire-ban, clause: "4.5", check_point: true, subject: boiler_house}
- {id: work-permits, like: fr-installation/work-permits, clause: "4.6", subject: boiler_house}

- id: safety-instructions
  like: fr-installation/safety-instructions
  clause: "4.7"
  check_point: true
  subject: boiler_house
  require: >-
    "fire_ban" in safety_instruction_topics and "leak" in safety_instruction_topics and "work_permit" in
    safety_instruction_topics and "extinguishing" in safety_instruction_topics and "emergency_stop" in
    safety_instruction_topics and "alert" in safety_instruction_topics
  requirement:
    fr: >-
      Les consignes de sécurité traitent de l'interdiction de feu, des fuites, des permis, de l'extinction, de l'arrêt
      d'urgence et de l'alerte.
    en: The safety instructions cover the fire ban, leaks, permits, extinguishing, emergency shutdown and the alert.
  examples:
    - given: {safety_instruction_topics: [fire_ban, leak, work_permit, extinguishing, emergency_stop, alert]}
      outcome: pass
    - {given: {safety_instruction_topics: [fire_ban, leak, work_permit, extinguishing, emergency_stop]}, outcome: fail}
    - {given: {safety_instruction_topics: [leak, work_permit, extinguishing, emergency_stop, alert]}, outcome: fail}

- id: safety-instructions-posted
  like: fr-installation/safety-instructions-posted
  clause: "4.7"
  subject: boiler_house

- id: operating-instructions
  like: fr-installation/operating-instructions
  clause: "4.8"
  check_point: true
  subject: boiler_house
  require: >-
    "procedures" in operating_instruction_topics and "check_frequency" in operating_instruction_topics and "maintenance"
    in operating_instruction_topics and "safety_devices" in operating_instruction_topics
  requirement:
    fr: >-
      Des consignes écrites fixent les modes opératoires, la fréquence de contrôle des sécurités, la maintenance, et
      l'entretien et l'usage des régulations et sécurités.
    en: >-
      Written instructions set the operating procedures, the frequency of safety checks, maintenance, and the upkeep and
      use of controls and safety devices.
  examples:
    - {given: {operating_instruction_topics: [procedures, check_frequency, maintenance, safety_devices]}, outcome: pass}
    - {given: {operating_instruction_topics: [procedures, check_frequency, maintenance]}, outcome: fail}
    - {given: {operating_instruction_topics: [check_frequency, maintenance, safety_devices]}, outcome: fail}

- {id: staff-informed, like: fr-installation/staff-informed, clause: "4.9", subject: boiler_house}
