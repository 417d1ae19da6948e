# Requirements common to the registration and authorisation orders: safeguards and staff.
- id: gas-valves-outside
  title: {fr: Emplacement des vannes de gaz, en: Position of the gas valves in the line}
  subject: boiler_house
  applies: burns_gas and in_a_room
  exempt: {fr: "Pas de gaz, ou pas de bâtiment.", en: "No gas, or no building."}
  require: gas_valves_outside
  requirement:
    fr: Les deux vannes automatiques de gaz sont à l'extérieur du bâtiment.
    en: Both automatic gas valves are outside the building.
  rationale:
    fr: Une fois fermées, elles ne laissent aucun tronçon alimenté dans le local.
    en: Once shut, they leave no live pipe in the room.
  remedy: {fr: Reporter les vannes à l'extérieur., en: Move the valves outside.}
  verify: {fr: Situer les vannes sur la conduite d'alimentation., en: Locate the valves on the supply pipe.}
  examples:
    - given: {housing: dedicated_room, gas_valves_outside: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
    - given: {housing: dedicated_room, gas_valves_outside: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail

- id: manual-cutoff
  title: {fr: Coupure manuelle du combustible, en: Manual fuel cut-off}
  subject: boiler_house
  applies: fuel_cutoff
  exempt: {fr: Il n'y a pas de dispositif de coupure du combustible., en: There is no fuel cut-off device.}
  require: fuel_cutoff_manual
  requirement: {fr: Le dispositif de coupure du combustible est manuel., en: The fuel cut-off device is manual.}
  remedy: {fr: Poser une vanne manuelle à l'extérieur., en: Fit a manual valve outside.}
  verify: {fr: Voir l'organe de manœuvre., en: Look at the handle.}
  examples:
    - {given: {fuel_cutoff: true, fuel_cutoff_manual: true}, outcome: pass}
    - {given: {fuel_cutoff: false}, outcome: not_applicable}
    - {given: {fuel_cutoff: true, fuel_cutoff_manual: false}, outcome: fail}

- id: preheater-alarm
  title: {fr: Alarme du réchauffeur, en: Preheater alarm}
  subject: boiler_house
  applies: fuel_preheater
  exempt: {fr: Aucun combustible liquide n'est réchauffé., en: No liquid fuel is preheated.}
  require: preheater_alarm
  requirement:
    fr: Une alarme avertit les opérateurs d'une dérive du réchauffeur de combustible.
    en: An alarm warns operators of a drift in the fuel preheater.
  remedy: {fr: Ajouter une alarme de température., en: Add a temperature alarm.}
  verify: {fr: Faire essayer l'alarme., en: Have the alarm tried.}
  examples:
    - {given: {fuel_preheater: true, preheater_alarm: true}, outcome: pass}
    - {given: {fuel_preheater: false}, outcome: not_applicable}
    - {given: {fuel_preheater: true, preheater_alarm: false}, outcome: fail}

- id: flame-or-temperature
  title: {fr: Contrôle de flamme ou de température, en: Flame or temperature supervision}
  subject: combustion_appliance
  require: flame_supervision or temperature_supervision
  requirement:
    fr: >-
      Chaque appareil a un contrôle de flamme ou de température qui, sur défaut, le met en sécurité et coupe le
      combustible.
    en: Each appliance has flame or temperature supervision that, on a fault, shuts it down and cuts the fuel.
  remedy:
    fr: Poser un tel contrôle, agissant sur l'arrivée de combustible.
    en: Fit such supervision, acting on the fuel supply.
  verify:
    fr: Faire simuler un défaut, ou lire le dernier essai.
    en: Have a fault simulated, or read the last test.
  examples:
    - {given: {flame_supervision: true}, outcome: pass}
    - {given: {flame_supervision: false, temperature_supervision: true}, outcome: pass}
    - {given: {flame_supervision: false, temperature_supervision: false}, outcome: fail}

- id: qualified-welders
  title: {fr: Aptitude des soudeurs, en: Welders' certificates}
  subject: boiler_house
  require: welders_certified or welders_qualified
  requirement:
    fr: Les soudeurs ont une attestation d'aptitude pour l'assemblage à réaliser.
    en: Welders hold a certificate for the joint to be made.
  remedy: {fr: Exiger l'attestation avant tout soudage., en: Require the certificate before any welding.}
  verify:
    fr: Lire les attestations jointes aux derniers travaux.
    en: Read the certificates filed with the latest jobs.
  examples:
    - {given: {welders_certified: true}, outcome: pass}
    - {given: {welders_certified: false, welders_qualified: true}, outcome: pass}
    - {given: {welders_certified: false, welders_qualified: false}, outcome: fail}

- id: intervention-permits
  title: {fr: Permis d'intervention, en: Work permits}
  subject: boiler_house
  require: work_permits_used
  requirement:
    fr: Les travaux qui augmentent les risques se font sous permis d'intervention, après analyse des risques.
    en: Work that raises the risk is done under a permit, after a risk analysis.
  remedy: {fr: Délivrer un permis d'intervention avant chaque chantier., en: Issue a permit before each job.}
  verify: {fr: Lire les permis des derniers chantiers., en: Read the permits of the latest jobs.}
  examples:
    - {given: {work_permits_used: true}, outcome: pass}
    - {given: {work_permits_used: false}, outcome: fail}

- id: authorised-attendance
  title: {fr: Surveillance permanente, en: Permanent attendance}
  subject: boiler_house
  require: permanently_attended or judgement
  review:
    fr: >-
      L'installation répond-elle aux dispositions sur l'exploitation sans présence permanente, notamment celles des
      équipements sous pression ?
    en: >-
      Does the plant meet the provisions on operation without permanent presence, above all those on pressure equipment?
  requirement:
    fr: >-
      Un personnel qualifié surveille l'installation en permanence, sauf si elle répond aux règles de l'exploitation
      sans présence humaine.
    en: Qualified staff attend the plant at all times, unless it meets the rules on unattended operation.
  verify:
    fr: Lire le planning de conduite, ou le dossier d'exploitation sans présence.
    en: Read the duty roster, or the file on unattended operation.
  examples:
    - {given: {permanently_attended: true}, outcome: pass}
    - {given: {permanently_attended: false}, outcome: review}

- id: initial-training
  title: {fr: Formation initiale des opérateurs, en: Operators' initial training}
  subject: boiler_house
  require: operators_initially_trained
  requirement:
    fr: Tous les opérateurs reçoivent une formation initiale adaptée.
    en: All operators receive suitable initial training.
  remedy: {fr: Former chaque opérateur avant sa prise de poste., en: Train each operator before they take up the post.}
  verify:
    fr: Comparer les attestations à la liste des opérateurs.
    en: Compare the certificates with the list of operators.
  examples:
    - {given: {operators_initially_trained: true}, outcome: pass}
    - {given: {operators_initially_trained: false}, outcome: fail}

- id: yearly-training
  title: {fr: Formation annuelle à la sécurité, en: Yearly safety training}
  subject: boiler_house
  parameters: {interval: 12 months}
  let:
    deadline:
      value: since(last_safety_training, commissioning_date) + interval
      label: {fr: Échéance, en: Deadline}
  require: >-
    today <= deadline and (last_safety_training == never or (safety_training_days >= 1 and safety_training_recorded))
  due: deadline
  requirement:
    fr: Tous les {interval}, les opérateurs suivent une journée au moins de formation à la sécurité, attestée par écrit.
    en: Every {interval}, operators take at least a day of safety training, with a written record.
  remedy:
    fr: Organiser la journée de formation et en garder le contenu, la date, la durée et l'émargement.
    en: Hold the training day and keep its content, date, length and attendance list.
  verify:
    fr: Lire le document de formation et sa liste d'émargement.
    en: Read the training record and its attendance list.
  examples:
    - given: {last_safety_training: 2025-06-30, safety_training_days: 1, safety_training_recorded: true}
      outcome: pass
    - given: {last_safety_training: 2025-06-29, safety_training_days: 1, safety_training_recorded: true}
      outcome: fail
    - given: {last_safety_training: 2025-06-30, safety_training_days: 0.5, safety_training_recorded: true}
      outcome: fail
    - given: {last_safety_training: 2025-06-30, safety_training_days: 1, safety_training_recorded: false}
      outcome: fail
    - {given: {last_safety_training: never, commissioning_date: 2025-06-30}, outcome: pass}
    - {given: {last_safety_training: never, commissioning_date: 2025-06-29}, outcome: fail}

- id: fire-fighting-means
  title: {fr: Moyens de lutte contre l'incendie, en: Fire-fighting equipment}
  subject: boiler_house
  require: (extinguishers >= 1 or hose_reels or automatic_extinguishing) and judgement
  review:
    fr: "Le texte ne chiffre pas ces moyens : sont-ils appropriés aux risques ?"
    en: "The text sets no figures: is the equipment suited to the hazards?"
  requirement:
    fr: L'installation a des moyens de lutte contre l'incendie appropriés aux risques.
    en: The plant has fire-fighting equipment suited to its hazards.
  remedy:
    fr: Doter l'installation de moyens de lutte contre l'incendie.
    en: Provide the plant with fire-fighting equipment.
  verify:
    fr: Comparer les moyens en place à l'étude de dangers et à l'arrêté préfectoral.
    en: Compare the equipment in place with the hazard study and the prefectoral order.
  examples:
    - {given: {extinguishers: 1, hose_reels: false, automatic_extinguishing: false}, outcome: review}
    - {given: {extinguishers: 0, hose_reels: false, automatic_extinguishing: false}, outcome: fail}
