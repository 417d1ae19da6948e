# R. 515-114 to R. 515-116.
- id: medium-plant-register
  title: {fr: Registre des installations de combustion moyennes, en: Register of medium combustion plants}
  clause: R. 515-114
  subject: boiler_house
  applies: input_from_1_mw >= smallest_appliance and input_from_15_mw < large_plant
  exempt:
    fr: L'installation n'est pas une installation de combustion moyenne ({smallest_appliance} à moins de {large_plant}).
    en: The plant is not a medium combustion plant ({smallest_appliance} to under {large_plant}).
  parameters: {large_plant: 50 MW}
  tables:
    first_day_late: {"<= 5 MW": 2029-01-01, else: 2024-01-01}
  binds_from: first_day_late[input_from_1_mw] if commissioning_date < medium_plant_start else medium_plant_start
  let:
    may_be_outside_directive: >-
      input_from_1_mw >= large_plant or all(a.emission_family == "heater" for a in inside(combustion_appliance) if
      a.emits_under_order)
  require: in_medium_plant_register or (may_be_outside_directive and judgement)
  review:
    fr: >-
      L'installation n'est pas inscrite. Ne comptant que des générateurs de chaleur directe, ou atteignant
      {large_plant}, échappe-t-elle à la directive 2015/2193, dont le texte n'a pas été lu ?
    en: >-
      The plant is not in the register. Having only direct heaters, or reaching {large_plant}, is it outside directive
      2015/2193, whose text was not read?
  requirement:
    fr: >-
      L'exploitant transmet les données de l'installation au registre : avant la déclaration ou l'autorisation si elle
      est nouvelle ; sinon au plus tard le 31 décembre 2023 au-delà de 5 MW, et le 31 décembre 2028 jusqu'à 5 MW.
    en: >-
      The operator files the plant's details in the register: before the declaration or permit if it is new; otherwise
      by 31 December 2023 over 5 MW, and by 31 December 2028 up to 5 MW.
  finding:
    fr: L'installation n'est pas inscrite au registre des installations de combustion moyennes.
    en: The plant is not in the register of medium combustion plants.
  remedy:
    fr: >-
      Transmettre en ligne l'identité, la puissance, le type d'appareils, les combustibles, la date de début, le code
      NACE, les heures et la charge prévues, et tout engagement à moins de 500 h.
    en: >-
      File online the identity, input, type of appliances, fuels, start date, NACE code, expected hours and load, and
      any pledge of under 500 h.
  verify:
    fr: Lire l'accusé de réception, ou chercher le site dans le registre public.
    en: Read the receipt, or look the site up in the public register.
  examples:
    - {given: {site.country: FR, commissioning_date: 2018-12-20, in_medium_plant_register: true}, with: [{kind: boiler,
       fuel: natural_gas, thermal_input: 1 MW}], in_context: true, outcome: pass}
    - {given: {site.country: FR, commissioning_date: 2018-12-20, in_medium_plant_register: false}, with: [{kind: boiler,
       fuel: natural_gas, thermal_input: 1 MW}], in_context: true, outcome: fail}
    - {given: {site.country: FR, commissioning_date: 2018-12-19, in_medium_plant_register: false}, with: [{kind: boiler,
       fuel: natural_gas, thermal_input: 5.1 MW}], as_of: 2023-12-31, in_context: true, outcome: not_applicable}
    - {given: {site.country: FR, commissioning_date: 2018-12-19, in_medium_plant_register: false}, with: [{kind: boiler,
       fuel: natural_gas, thermal_input: 5.1 MW}], as_of: 2024-01-01, in_context: true, outcome: fail}
    - {given: {site.country: FR, commissioning_date: 2018-12-19, in_medium_plant_register: false}, with: [{kind: boiler,
       fuel: natural_gas, thermal_input: 5 MW}], as_of: 2028-12-31, in_context: true, outcome: not_applicable}
    - {given: {site.country: FR, commissioning_date: 2018-12-19, in_medium_plant_register: false}, with: [{kind: boiler,
       fuel: natural_gas, thermal_input: 5 MW}], as_of: 2029-01-01, in_context: true, outcome: fail}
    - {given: {site.country: FR, commissioning_date: 2020-01-01, in_medium_plant_register: false}, with: [{kind: boiler,
       fuel: natural_gas, thermal_input: 50 MW}], in_context: true, outcome: not_applicable}
    - {given: {in_medium_plant_register: false}, with: [{kind: other_appliance, appliance_type: direct_heater,
       thermal_input: 3 MW}], outcome: review}

- id: medium-plant-register-current
  title: {fr: Actualisation du registre, en: Updating the register}
  clause: R. 515-115
  subject: boiler_house
  applies: input_from_1_mw >= smallest_appliance and input_from_15_mw < large_plant and in_medium_plant_register
  exempt: {fr: L'installation n'est pas inscrite au registre., en: The plant is not in the register.}
  on_request: true
  parameters: {large_plant: 50 MW}
  tables:
    first_day_late: {"<= 5 MW": 2029-01-01, else: 2024-01-01}
  binds_from: first_day_late[input_from_1_mw] if commissioning_date < medium_plant_start else medium_plant_start
  require: medium_plant_register_current
  requirement:
    fr: L'exploitant actualise les données du registre quand une modification peut changer les valeurs limites.
    en: The operator updates the details in the register when a change may alter the emission limits.
  remedy:
    fr: Porter la modification à la connaissance du préfet et actualiser le registre en ligne.
    en: Notify the prefect of the change and update the register online.
  verify:
    fr: Comparer la fiche du registre aux appareils en place.
    en: Compare the register's entry with the appliances in place.
  examples:
    - {given: {in_medium_plant_register: true, medium_plant_register_current: true}, with: [{kind: boiler,
       thermal_input: 2 MW}], outcome: pass}
    - {given: {in_medium_plant_register: true, medium_plant_register_current: false}, with: [{kind: boiler,
       thermal_input: 2 MW}], outcome: fail}
    - {given: {in_medium_plant_register: false}, outcome: not_applicable}
