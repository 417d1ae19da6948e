- id: standby-pledge
  title: {fr: Engagement des appareils de secours, en: Pledge for standby appliances}
  clause: art. 56.II
  subject: combustion_appliance
  applies: emits_under_order and standby_use != "none"
  exempt:
    fr: Cet appareil n'est pas un appareil de secours de 1 MW ou plus.
    en: This is not a standby appliance of 1 MW or more.
  parameters: {rare_use: 500 h}
  finding:
    fr: >-
      L'appareil de secours ne remplit pas les conditions de sa dispense (engagement : {under_500_hours_pledge} ; marche
      : {annual_operating_hours} ; relevé annuel : {boiler_house.operating_hours_recorded}).
    en: >-
      The standby appliance does not meet the terms of its relief (pledge: {under_500_hours_pledge}; hours:
      {annual_operating_hours}; yearly record: {boiler_house.operating_hours_recorded}).
  calendar: art. 56
  require: under_500_hours_pledge and annual_operating_hours < rare_use and boiler_house.operating_hours_recorded
  requirement:
    fr: >-
      Un appareil de secours est engagé à marcher moins de {rare_use} par an, et ses heures sont relevées chaque année.
    en: A standby appliance is pledged to run under {rare_use} a year, and its hours are recorded each year.
  remedy:
    fr: Prendre cet engagement et relever les heures, ou appliquer les valeurs limites à l'appareil.
    en: Make that pledge and record the hours, or apply the limits to the appliance.
  verify: {fr: Lire l'engagement et le compteur horaire., en: Read the pledge and the hour meter.}
  examples:
    - {given: &standby {thermal_input: 5 MW, standby_use: boiler_backup, under_500_hours_pledge: true,
       annual_operating_hours: 499 h, boiler_house.operating_hours_recorded: true}, outcome: pass}
    - {given: {<<: *standby, annual_operating_hours: 500 h}, outcome: fail}
    - {given: {<<: *standby, under_500_hours_pledge: false}, outcome: fail}
    - {given: {<<: *standby, boiler_house.operating_hours_recorded: false}, outcome: fail}
    - {given: {<<: *standby, standby_use: none}, outcome: not_applicable}

- id: treatment-failure
  title: {fr: Procédure de panne du traitement des fumées, en: Procedure for a failure of the flue gas treatment}
  clause: art. 63.I
  subject: combustion_appliance
  applies: emits_under_order and treats_flue_gas
  exempt: {fr: Cet appareil n'a pas de traitement des fumées., en: This appliance has no flue gas treatment.}
  require: treatment_failure_procedure
  requirement:
    fr: >-
      Une procédure prévoit, en cas de panne du traitement, de réduire ou d'arrêter la marche après 24 h et d'informer
      l'inspection sous 48 h.
    en: >-
      A procedure provides, if the treatment fails, for cutting back or stopping after 24 h and telling the inspectorate
      within 48 h.
  remedy: {fr: Rédiger ou compléter cette procédure., en: Write or complete that procedure.}
  verify: {fr: Y chercher les deux délais., en: Look for the two time limits in it.}
  examples:
    - {given: {thermal_input: 5 MW, flue_gas_treatment: [dust], treatment_failure_procedure: true}, outcome: pass}
    - {given: {thermal_input: 5 MW, flue_gas_treatment: [dust], treatment_failure_procedure: false}, outcome: fail}
    - {given: {flue_gas_treatment: [none]}, outcome: not_applicable}

- id: treatment-records
  like: air-monitoring/treatment-records
  clause: art. 63.II
  applies: emits_under_order and treats_flue_gas

- id: energy-figures
  title: {fr: Suivi de l'efficacité énergétique, en: Energy efficiency on record}
  clause: art. 86
  subject: boiler_house
  require: energy_figures_kept
  requirement:
    fr: Les rendements et les rejets spécifiques de CO2 sont tenus à la disposition de l'inspection.
    en: Efficiencies and specific CO2 emissions are kept for the inspectorate.
  remedy: {fr: Calculer et conserver ces valeurs., en: Calculate and keep those figures.}
  verify: {fr: Se faire présenter ceux de la dernière année., en: Ask for last year's.}
  examples:
    - {given: {energy_figures_kept: true}, outcome: pass}
    - {given: {energy_figures_kept: false}, outcome: fail}

- id: energy-review
  title: {fr: Examen décennal de l'efficacité énergétique, en: Ten-yearly energy efficiency review}
  clause: art. 86
  subject: boiler_house
  applies: input_from_1_mw >= large
  exempt: {fr: "L'installation fait moins de {large}.", en: "The plant is under {large}."}
  parameters: {large: 20 MW, interval: 10 years}
  let:
    due:
      value: since(last_energy_review, permit_date) + interval
      label: {fr: Échéance de l'examen, en: Review due}
  due: due
  require: today <= due
  requirement:
    fr: >-
      À partir de {large}, une personne compétente examine tous les {interval} comment améliorer l'efficacité
      énergétique ; son rapport va à l'inspection.
    en: >-
      From {large}, a competent person reviews every {interval} how to improve energy efficiency; the report goes to the
      inspectorate.
  remedy:
    fr: Faire réaliser l'examen et transmettre le rapport, avec les suites prévues.
    en: Have the review made and send the report, with the action planned.
  verify: {fr: Lire le rapport et sa lettre d'envoi., en: Read the report and its covering letter.}
  examples:
    - {given: {last_energy_review: 2016-06-30}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}],
       outcome: pass}
    - {given: {last_energy_review: 2016-06-29}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}],
       outcome: fail}
    - {given: {last_energy_review: never, permit_date: 2016-06-30}, with: [{kind: boiler, fuel: natural_gas,
       thermal_input: 20 MW}], outcome: pass}
    - {given: {last_energy_review: never, permit_date: 2016-06-29}, with: [{kind: boiler, fuel: natural_gas,
       thermal_input: 20 MW}], outcome: fail}
    - {given: {last_energy_review: never}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 19 MW}],
       outcome: not_applicable}
