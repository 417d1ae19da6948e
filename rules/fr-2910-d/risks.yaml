# Annex I, chapter 4: hazards, fire fighting and instructions.
- id: hazard-zone-plan
  like: fr-installation/hazard-zone-plan
  clause: "4.1"
  check_point: true
  subject: boiler_house
- id: hazard-zone-signs
  like: fr-installation/hazard-zone-signs
  clause: "4.1"
  check_point: true
  subject: boiler_house
- {id: emergency-call, like: fr-installation/emergency-call, clause: "4.2", check_point: true, subject: boiler_house}

# The amended list of check points is not quoted; two inspection reports treat this one as major.
- id: fire-detection
  like: boiler-detection/fire-detection
  clause: "4.2"
  quoted: true
  major_from: 2024-07-01
  check_point: true
  binds_from: fire_detection_date
  applies: in_a_room or today >= amendment_2022
  require: fire_detection or (judgement if established(housing == "outdoors") else false)
  review:
    fr: >-
      Le point 2.16 vise le local « ou directement l'appareil » : juger si ces appareils en extérieur doivent porter une
      détection.
    en: >-
      Point 2.16 names the room or the appliance itself: judge whether these outdoor appliances must carry detection.
  requirement:
    fr: Une détection automatique d'incendie équipe le local ou l'appareil lui-même (points 2.16 et 4.2).
    en: Automatic fire detection covers the room or the appliance itself (points 2.16 and 4.2).
  examples:
    - {given: {fire_detection: true}, outcome: pass}
    - {given: {fire_detection: false}, outcome: fail}
    - {given: {housing: outdoors, fire_detection: false}, outcome: review}
    - {given: {housing: outdoors}, as_of: 2022-12-23, outcome: not_applicable}
    - given:
        permit_date: 2012-01-01
        in_basement: false
        commissioning_date: 2012-06-01
        housing: dedicated_room
        fire_detection: false
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      as_of: 2022-12-23
      in_context: true
      outcome: fail
    - given:
        permit_date: 2012-01-01
        in_basement: false
        commissioning_date: 2012-06-01
        housing: dedicated_room
        fire_detection: false
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      as_of: 2022-12-24
      in_context: true
      outcome: not_applicable
    - given:
        permit_date: 2023-02-28
        in_basement: false
        commissioning_date: 2023-04-01
        housing: dedicated_room
        fire_detection: false
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      as_of: 2024-06-30
      in_context: true
      outcome: not_applicable
    - given:
        permit_date: 2023-02-28
        in_basement: false
        commissioning_date: 2023-04-01
        housing: dedicated_room
        fire_detection: false
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      as_of: 2024-07-01
      in_context: true
      outcome: fail
    - given:
        permit_date: 2023-03-01
        in_basement: false
        commissioning_date: 2023-04-01
        housing: dedicated_room
        fire_detection: false
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      as_of: 2023-06-30
      in_context: true
      outcome: fail
    - given:
        permit_date: 2012-01-01
        in_basement: true
        commissioning_date: 2012-06-01
        housing: dedicated_room
        fire_detection: false
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      as_of: 2023-06-30
      in_context: true
      outcome: fail

- {id: hydrants, like: boiler-operation/hydrants, clause: "4.2", severity: major, check_point: true}
- {id: extinguishers, like: boiler-operation/extinguishers, clause: "4.2", check_point: true}
- {id: gas-flame-warning, like: boiler-operation/gas-flame-warning, clause: "4.2", check_point: true}
- id: fire-equipment-check
  like: fr-installation/fire-equipment-check
  clause: "4.2"
  check_point: true
  subject: boiler_house
- {id: rescue-plans, like: fr-installation/rescue-plans, clause: "4.2", subject: boiler_house}
- {id: hose-reels, like: boiler-operation/hose-reels, clause: "4.2"}
- {id: fire-training, like: fr-installation/fire-training, clause: "4.2", subject: boiler_house}
- {id: atex-equipment, like: fr-installation/atex-equipment, clause: "4.3", subject: boiler_house}
- {id: cable-protection, like: fr-installation/cable-protection, clause: "4.3", subject: boiler_house}
- {id: work-permits, like: fr-installation/work-permits, clause: "4.4", subject: boiler_house}

# 2.12 does not bind the oldest and the small plants, so they have no drain shut-off to describe.
- id: safety-instructions
  like: fr-installation/safety-instructions
  clause: "4.5"
  check_point: true
  subject: boiler_house
  let:
    drains_covered: '"drain_shutoff" in safety_instruction_topics or cohort in ["before_1998", "small"]'
  require: >-
    "fire_ban" in safety_instruction_topics and "work_permit" in safety_instruction_topics and "emergency_stop" in
    safety_instruction_topics and "leak" in safety_instruction_topics and "storage" in safety_instruction_topics and
    "extinguishing" in safety_instruction_topics and "alert" in safety_instruction_topics and "accident_report" in
    safety_instruction_topics and drains_covered
  requirement:
    fr: >-
      Les consignes de sécurité traitent de l'interdiction de feu, des permis, de l'arrêt d'urgence, des fuites, du
      stockage, de l'extinction, de l'alerte, de l'isolement du réseau et de l'information de l'inspection.
    en: >-
      The safety instructions cover the fire ban, permits, emergency shutdown, leaks, storage, extinguishing, the alert,
      drain shut-off and informing the inspectorate.
  examples:
    - given:
        safety_instruction_topics: [fire_ban, work_permit, emergency_stop, leak, storage, extinguishing, alert, accident_report, drain_shutoff]
      outcome: pass
    - given:
        commissioning_date: 2020-01-01
        safety_instruction_topics: [fire_ban, work_permit, emergency_stop, leak, storage, extinguishing, alert, accident_report]
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: fail
    - given:
        commissioning_date: 2010-01-01
        safety_instruction_topics: [fire_ban, work_permit, emergency_stop, leak, storage, extinguishing, alert, accident_report]
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2 MW}]
      outcome: pass
    - {given: {safety_instruction_topics: [none]}, outcome: fail}

- id: safety-instructions-posted
  like: fr-installation/safety-instructions-posted
  clause: "4.5"
  subject: boiler_house

- id: operating-instructions
  like: fr-installation/operating-instructions
  clause: "4.6"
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
    - {given: {operating_instruction_topics: [none]}, outcome: fail}

- id: start-stop-instructions
  like: boiler-instructions/start-stop-instructions
  clause: "4.6"
  calendar: 4.6 dernier point
  check_point: true
  examples:
    - {given: {operating_instruction_topics: [start_stop]}, outcome: pass}
    - {given: {operating_instruction_topics: [procedures]}, outcome: fail}
    - given: {permit_date: 1998-01-01, commissioning_date: 2018-12-19, operating_instruction_topics: [procedures]}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2.1 MW}]
      as_of: 2019-12-31
      in_context: true
      outcome: not_applicable
    - given: {permit_date: 1998-01-01, commissioning_date: 2018-12-19, operating_instruction_topics: [procedures]}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2.1 MW}]
      as_of: 2020-01-01
      in_context: true
      outcome: fail

- {id: staff-informed, like: fr-installation/staff-informed, clause: "4.7", subject: boiler_house}
