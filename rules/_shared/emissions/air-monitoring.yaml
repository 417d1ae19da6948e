# Measuring and treating flue gas, under the orders of 3 August 2018.
- id: treatment-records
  title: {fr: Suivi du traitement des fumées, en: Records of the flue gas treatment}
  subject: combustion_appliance
  exempt:
    fr: Aucun traitement des fumées n'est à suivre sur cet appareil.
    en: This appliance has no flue gas treatment to keep track of.
  require: treatment_records_kept
  requirement:
    fr: L'exploitant garde la preuve du bon fonctionnement continu de tout traitement des poussières, du SO2 ou des NOx.
    en: The operator keeps proof that any treatment of dust, SO2 or NOx works at all times.
  remedy:
    fr: >-
      Enregistrer un paramètre qui le prouve : pression des filtres, consommation de réactif, tension de
      l'électrofiltre.
    en: "Record a parameter that proves it: filter pressure, reagent use, precipitator voltage."
  verify: {fr: Lire les relevés des derniers mois., en: Read the records of the last months.}
  examples:
    - {given: &treated {fuel: biomass, thermal_input: 4 MW, annual_operating_hours: 4000 h, flue_gas_treatment: [dust],
       treatment_records_kept: true}, outcome: pass}
    - {given: {<<: *treated, treatment_records_kept: false}, outcome: fail}
    - {given: {<<: *treated, flue_gas_treatment: [none]}, outcome: not_applicable}

- id: parameters
  title: {fr: Mesure en continu des paramètres des fumées, en: Continuous measurement of flue gas parameters}
  subject: combustion_appliance
  let:
    no_flow: '"flow" not in continuous_measurements'
    no_oxygen: '"oxygen" not in continuous_measurements'
    no_temperature: '"temperature" not in continuous_measurements'
    no_pressure: '"pressure" not in continuous_measurements'
    no_moisture: '"moisture" not in continuous_measurements and not sample_dried'
    all_measured: not (no_flow or no_oxygen or no_temperature or no_pressure or no_moisture)
    lacking:
      value: >-
        labels(flow=no_flow, oxygen=no_oxygen, temperature=no_temperature, pressure=no_pressure,
        moisture=established(no_moisture))
      choices:
        flow: {fr: débit, en: flow}
        oxygen: {fr: oxygène, en: oxygen}
        temperature: {fr: température, en: temperature}
        pressure: {fr: pression, en: pressure}
        moisture: {fr: vapeur d'eau, en: water vapour}
  finding:
    fr: "Paramètres des fumées non mesurés en continu : {lacking}."
    en: "Flue gas parameters not measured continuously: {lacking}."
  remedy: {fr: "Mesurer en continu : {lacking}.", en: "Measure continuously: {lacking}."}
  verify: {fr: Lire les enregistrements de la baie d'analyse., en: Read the analyser's records.}

- id: analyser-quality
  title: {fr: Assurance qualité des analyseurs, en: Quality assurance of the analysers}
  subject: combustion_appliance
  applies: measures_continuously
  exempt: {fr: Aucun polluant n'est mesuré en continu., en: No pollutant is measured continuously.}
  # The order leaves the interval to EN 14181, which was not read: age alone only sends a calibration for review.
  parameters: {old_calibration: 5 years}
  require: >-
    analysers_qal3 and last_qal2 != never and ((analysers_qal1 and last_qal2 + old_calibration >= today) or judgement)
  review:
    fr: >-
      L'étalonnage QAL 2 a plus de {old_calibration}, ou le certificat QAL 1 manque. La norme NF EN 14181, ou la
      tolérance accordée aux appareils déjà installés, le permet-elle ?
    en: >-
      The QAL 2 calibration is over {old_calibration} old, or there is no QAL 1 certificate. Does EN 14181, or the
      allowance for analysers already in place, permit it?
  requirement:
    fr: Les analyseurs en continu sont évalués (QAL 1), étalonnés sur site (QAL 2) et suivis en dérive (QAL 3).
    en: Continuous analysers are assessed (QAL 1), calibrated on site (QAL 2) and watched for drift (QAL 3).
  remedy:
    fr: Faire étalonner les analyseurs, saisir leur fonction d'étalonnage et tenir les cartes de contrôle.
    en: Have the analysers calibrated, enter their calibration function and keep the control charts.
  verify:
    fr: Lire le certificat, le rapport QAL 2 et les cartes de contrôle.
    en: Read the certificate, the QAL 2 report and the control charts.
  examples:
    - {given: &assured {continuous_measurements: [nox], analysers_qal1: true, analysers_qal3: true,
       last_qal2: 2021-06-30}, outcome: pass}
    - {given: {<<: *assured, last_qal2: 2021-06-29}, outcome: review}
    - {given: {<<: *assured, analysers_qal1: false}, outcome: review}
    - {given: {<<: *assured, last_qal2: never}, outcome: fail}
    - {given: {<<: *assured, analysers_qal3: false}, outcome: fail}
    - {given: {continuous_measurements: [oxygen]}, outcome: not_applicable}

- id: analyser-test
  title: {fr: Test annuel des analyseurs, en: Yearly test of the analysers}
  subject: combustion_appliance
  applies: measures_continuously
  exempt: {fr: Aucun polluant n'est mesuré en continu., en: No pollutant is measured continuously.}
  parameters: {interval: 1 year}
  let:
    due:
      value: since(max(last_ast, last_qal2), commissioning_date) + interval
      label: {fr: Échéance du test, en: Test due}
  require: today <= due
  requirement:
    fr: Les analyseurs en continu passent chaque année un test de surveillance (AST), ou un étalonnage QAL 2.
    en: Each year continuous analysers have a surveillance test (AST), or a QAL 2 calibration.
  remedy: {fr: Faire réaliser le test annuel de surveillance., en: Have the annual surveillance test made.}
  verify:
    fr: Lire la date et la conclusion du dernier rapport.
    en: Read the date and the conclusion of the last report.
  due: due
  examples:
    - {given: &tested {continuous_measurements: [co], last_qal2: 2022-01-10, last_ast: 2025-06-30}, outcome: pass}
    - {given: {<<: *tested, last_ast: 2025-06-29}, outcome: fail}
    - {given: {<<: *tested, last_ast: never, last_qal2: 2025-06-30}, outcome: pass}
    - {given: {<<: *tested, last_ast: never, last_qal2: never, commissioning_date: 2020-01-01}, outcome: fail}
    - {given: {continuous_measurements: [none]}, outcome: not_applicable}

# A pack gives `interval`, `first_due` and `within_hours`.
- id: measurement
  title: {fr: Mesure périodique des rejets dans l'air, en: Periodic measurement of emissions to air}
  subject: combustion_appliance
  let:
    due:
      value: first_due if last_emission_measurement == never else last_emission_measurement + interval
      label: {fr: Échéance de la mesure, en: Measurement due}
  require: today <= due and within_hours
  remedy:
    fr: Faire mesurer les rejets dans l'air par un organisme agréé.
    en: Have an approved body measure the emissions to air.
  verify:
    fr: Lire la date du rapport, les paramètres mesurés et l'agrément de l'organisme.
    en: Read the report's date, the parameters measured and the body's approval.
  due: due
