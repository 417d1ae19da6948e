- id: waste-register
  title: {fr: Registre des déchets, en: Waste register}
  clause: "7.2"
  subject: boiler_house
  require: waste_records_kept
  requirement:
    fr: L'exploitant tient le registre de ses déchets et en assure la traçabilité.
    en: The operator keeps a register of its waste and makes it traceable.
  remedy: {fr: Tenir le registre et classer les bordereaux., en: Keep the register and file the notes.}
  verify: {fr: Lire le registre., en: Read the register.}
  examples:
    - {given: {waste_records_kept: true}, outcome: pass}
    - {given: {waste_records_kept: false}, outcome: fail}

- id: hazardous-waste
  title: {fr: Suivi des déchets dangereux, en: Tracking of hazardous waste}
  clause: "7.5"
  check_point: true
  subject: boiler_house
  applies: hazardous_waste_tracking != "none_produced"
  exempt: {fr: L'installation ne produit pas de déchets dangereux., en: The plant produces no hazardous waste.}
  severity: major
  finding:
    fr: Il manque des bordereaux ou des justificatifs de traitement de déchets dangereux.
    en: Consignment notes or proofs of treatment for hazardous waste are missing.
  require: hazardous_waste_tracking == "complete"
  requirement:
    fr: Chaque remise de déchets dangereux a son bordereau et son justificatif de traitement, gardés cinq ans.
    en: Each handover of hazardous waste has its consignment note and its proof of treatment, kept for five years.
  remedy:
    fr: Émettre les bordereaux et réclamer les justificatifs de traitement.
    en: Issue the notes and ask for the proofs of treatment.
  verify: {fr: Lire les bordereaux des cinq dernières années., en: Read the notes of the last five years.}
  examples:
    - {given: {hazardous_waste_tracking: complete}, outcome: pass}
    - {given: {hazardous_waste_tracking: lacking}, outcome: fail}
    - {given: {hazardous_waste_tracking: none_produced}, outcome: not_applicable}

- id: no-open-burning
  title: {fr: Brûlage à l'air libre, en: Burning in the open}
  clause: "7.6"
  subject: boiler_house
  require: not waste_burnt_outdoors
  requirement: {fr: Aucun déchet n'est brûlé à l'air libre., en: No waste is burnt in the open.}
  remedy:
    fr: Cesser ce brûlage et remettre les déchets à une filière autorisée.
    en: Stop the burning and hand the waste to an authorised outlet.
  verify: {fr: Chercher des traces de foyer sur le site., en: Look for signs of a fire on site.}
  examples:
    - {given: {waste_burnt_outdoors: false}, outcome: pass}
    - {given: {waste_burnt_outdoors: true}, outcome: fail}

- id: ash-spreading
  title: {fr: Épandage des cendres, en: Spreading of ash}
  clause: "7.7"
  check_point: true
  subject: boiler_house
  applies: spreads_ash
  exempt: {fr: Aucune cendre n'est épandue., en: No ash is spread on land.}
  parameters: {most: 2000 t}
  let:
    is_biomass_ash:
      value: uses_biomass
      says: {fr: Les cendres épandues ne viennent pas de biomasse., en: The ash that is spread is not from biomass.}
  require: >-
    is_biomass_ash and ash_spread_yearly <= most and "study" in ash_spreading_records and "samples" in
    ash_spreading_records
  requirement:
    fr: >-
      Seules les cendres de biomasse s'épandent, jusqu'à {most} par an, après une étude préalable et avec un échantillon
      témoin par chargement.
    en: Only biomass ash is spread, up to {most} a year, after a prior study and with a reference sample of each load.
  remedy:
    fr: Limiter l'épandage à ce qui est admis et compléter son dossier.
    en: Keep the spreading to what is allowed and complete its file.
  verify: {fr: Lire l'étude préalable et voir les échantillons., en: Read the prior study and see the samples.}
  examples:
    - {given: &spread {ash_spread_yearly: 2000 t, ash_spreading_records: [study, samples]}, with: [{kind: boiler,
       fuel: biomass, thermal_input: 4 MW}], outcome: pass}
    - {given: {<<: *spread, ash_spread_yearly: 2001 t}, with: [{kind: boiler, fuel: biomass, thermal_input: 4 MW}],
       outcome: fail}
    - {given: {<<: *spread, ash_spreading_records: [study]}, with: [{kind: boiler, fuel: biomass,
       thermal_input: 4 MW}], outcome: fail}
    - {given: *spread, with: [{kind: boiler, fuel: coal, thermal_input: 4 MW}], outcome: fail}
    - {given: {ash_spread_yearly: 0 t}, with: [{kind: boiler, fuel: biomass, thermal_input: 4 MW}],
       outcome: not_applicable}

- id: ash-analyses
  title: {fr: Cahier d'épandage et analyses des cendres, en: Spreading log and ash analyses}
  clause: "7.7"
  check_point: true
  subject: boiler_house
  applies: spreads_ash
  exempt: {fr: Aucune cendre n'est épandue., en: No ash is spread on land.}
  severity: major
  require: '"log" in ash_spreading_records and "analyses" in ash_spreading_records and ash_within_limits'
  requirement:
    fr: Un cahier d'épandage est tenu, et chaque chargement de cendres est analysé et respecte l'annexe III.
    en: A spreading log is kept, and each load of ash is analysed and meets annex III.
  remedy:
    fr: Suspendre l'épandage jusqu'à disposer du cahier et d'analyses conformes.
    en: Stop spreading until there is a log and the analyses comply.
  verify:
    fr: Lire le cahier et comparer les analyses à l'annexe III.
    en: Read the log and compare the analyses with annex III.
  examples:
    - {given: &analysed {ash_spread_yearly: 50 t, ash_spreading_records: [log, analyses], ash_within_limits: true},
       with: [{kind: boiler, fuel: biomass, thermal_input: 4 MW}], outcome: pass}
    - {given: {<<: *analysed, ash_within_limits: false}, with: [{kind: boiler, fuel: biomass, thermal_input: 4 MW}],
       outcome: fail}
    - {given: {<<: *analysed, ash_spreading_records: [log]}, with: [{kind: boiler, fuel: biomass,
       thermal_input: 4 MW}], outcome: fail}
    - {given: {ash_spread_yearly: 50 t}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 4 MW}],
       outcome: not_applicable}
