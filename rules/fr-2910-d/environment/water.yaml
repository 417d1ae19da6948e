- id: water-metering
  title: {fr: Comptage de l'eau prélevée, en: Metering of the water drawn}
  clause: "5.2"
  check_point: true
  subject: boiler_house
  applies: '"groundwater" in water_sources or "surface" in water_sources'
  exempt:
    fr: L'installation ne prélève pas dans le milieu naturel.
    en: The plant draws no water from the natural environment.
  parameters: {small_flow: 10 m3/d}
  require: >-
    water_intake_metered and (water_intake_read_weekly if water_intake_flow > small_flow and not standby_plant else
    true)
  requirement:
    fr: Un prélèvement dans le milieu naturel a un compteur, relevé chaque semaine au-delà de {small_flow}.
    en: An intake from the natural environment has a meter, read every week above {small_flow}.
  remedy: {fr: Poser un compteur et consigner ses relevés., en: Fit a meter and record its readings.}
  verify: {fr: Voir le compteur et ses relevés., en: See the meter and its readings.}
  examples:
    - {given: &well {water_sources: [groundwater], water_intake_metered: true, water_intake_read_weekly: false,
       water_intake_flow: 10 m3/d}, outcome: pass}
    - {given: {<<: *well, water_intake_flow: 11 m3/d}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 2 MW}],
       outcome: fail}
    - {given: {<<: *well, water_intake_metered: false}, outcome: fail}
    - {given: {water_sources: [mains]}, outcome: not_applicable}

- id: backflow-preventer
  title: {fr: Protection contre les retours d'eau, en: Protection against backflow}
  clause: "5.2"
  check_point: true
  subject: boiler_house
  applies: '"mains" in water_sources or "groundwater" in water_sources'
  exempt:
    fr: L'installation n'est raccordée ni au réseau public ni à une nappe.
    en: The plant is connected neither to the mains nor to groundwater.
  require: backflow_preventer
  requirement:
    fr: Le raccordement au réseau d'eau potable ou à une nappe empêche tout retour d'eau polluée.
    en: The connection to the mains or to groundwater stops any backflow of polluted water.
  remedy: {fr: Poser un disconnecteur sur l'arrivée d'eau., en: Fit a backflow preventer on the water inlet.}
  verify: {fr: Voir le dispositif sur l'arrivée d'eau., en: See the device on the water inlet.}
  examples:
    - {given: {water_sources: [mains], backflow_preventer: true}, outcome: pass}
    - {given: {water_sources: [mains], backflow_preventer: false}, outcome: fail}
    - {given: {water_sources: [surface]}, outcome: not_applicable}

- id: open-cooling
  title: {fr: Refroidissement en circuit ouvert, en: Once-through cooling}
  clause: "5.3"
  subject: boiler_house
  applies: not small_and_old
  exempt:
    fr: L'installation fait moins de 4 MW et date d'avant 1998.
    en: The plant is under 4 MW and dates from before 1998.
  parameters: {most: 10 m3/d}
  require: open_cooling_flow <= most
  requirement:
    fr: Un refroidissement en circuit ouvert ne dépasse pas {most}.
    en: Once-through cooling does not exceed {most}.
  remedy: {fr: Passer le refroidissement en circuit fermé., en: Change to closed-circuit cooling.}
  verify:
    fr: Suivre le circuit de refroidissement et lire son compteur.
    en: Follow the cooling circuit and read its meter.
  examples:
    - {given: {open_cooling_flow: 10 m3/d}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 4 MW}],
       outcome: pass}
    - {given: {open_cooling_flow: 11 m3/d}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 4 MW}],
       outcome: fail}
    - {given: {permit_date: 1990-01-01, commissioning_date: 1990-01-01}, with: [{kind: boiler, fuel: natural_gas,
       thermal_input: 3.9 MW}], outcome: not_applicable}

- id: drains-segregated
  title: {fr: Réseau de collecte séparatif, en: Segregated drains}
  clause: "5.4"
  check_point: true
  subject: boiler_house
  require: drains_segregated
  requirement:
    fr: Le réseau isole les eaux résiduaires polluées des eaux pluviales propres.
    en: The drains keep polluted waste water apart from clean rainwater.
  remedy: {fr: Séparer les deux réseaux., en: Separate the two systems.}
  verify: {fr: Lire le plan des réseaux., en: Read the drainage plan.}
  examples:
    - {given: {drains_segregated: true}, outcome: pass}
    - {given: {drains_segregated: false}, outcome: fail}

- id: runoff-treated
  title: {fr: Traitement des eaux pluviales polluées, en: Treatment of polluted rainwater}
  clause: "5.4"
  check_point: true
  subject: boiler_house
  applies: runoff_treatment != "none_polluted"
  exempt: {fr: Aucune eau pluviale ne peut être polluée., en: No rainwater can be polluted.}
  require: runoff_treatment == "treated"
  requirement:
    fr: >-
      Les eaux pluviales qui peuvent être polluées sont traitées avant rejet, et le nettoyage des équipements est
      consigné.
    en: Rainwater that may be polluted is treated before discharge, and the equipment's cleaning is recorded.
  remedy: {fr: Traiter ces eaux et garder les fiches de nettoyage., en: Treat that water and keep the cleaning records.}
  verify: {fr: Voir le dispositif et ses fiches de suivi., en: See the device and its records.}
  examples:
    - {given: {runoff_treatment: treated}, outcome: pass}
    - {given: {runoff_treatment: no_records}, outcome: fail}
    - {given: {runoff_treatment: untreated}, outcome: fail}
    - {given: {runoff_treatment: none_polluted}, outcome: not_applicable}

- id: waste-water-volume
  title: {fr: Mesure des volumes rejetés, en: Measuring the volumes discharged}
  clause: "5.5"
  check_point: true
  subject: boiler_house
  applies: discharges_water and not small_and_old
  exempt:
    fr: L'installation ne rejette pas d'eaux résiduaires, ou fait moins de 4 MW et date d'avant 1998.
    en: The plant discharges no waste water, or is under 4 MW and dates from before 1998.
  require: waste_water_volume_recorded
  requirement:
    fr: Le volume d'eau rejeté est mesuré chaque jour, ou évalué par un bilan.
    en: The volume discharged is measured daily, or estimated from a balance.
  remedy:
    fr: Tenir un bilan à partir des relevés du compteur d'eau.
    en: Keep a balance from the water meter's readings.
  verify: {fr: Lire les relevés ou le bilan., en: Read the records or the balance.}
  examples:
    - {given: {waste_water_outlet: sewer, waste_water_volume_recorded: true}, with: [{kind: boiler, fuel: natural_gas,
       thermal_input: 4 MW}], outcome: pass}
    - {given: {waste_water_outlet: sewer, waste_water_volume_recorded: false}, with: [{kind: boiler, fuel: natural_gas,
       thermal_input: 4 MW}], outcome: fail}
    - {given: {waste_water_outlet: none}, outcome: not_applicable}

- id: waste-water-ph
  title: {fr: pH et température des eaux rejetées, en: pH and temperature of the waste water}
  clause: "5.6"
  check_point: true
  subject: boiler_house
  applies: waste_water_outlet in ["treatment_works", "sewer"] and has_water_results
  exempt:
    fr: L'installation ne rejette pas au réseau d'assainissement, ou aucune analyse n'est faite.
    en: The plant does not discharge to a sewer, or no analysis has been made.
  parameters: {lowest: 5.5, highest: 8.5, if_neutralised: 9.5, warmest: 30 °C, if_agreed: 50 °C}
  review:
    fr: >-
      Un pH jusqu'à {if_neutralised} suppose une neutralisation alcaline ; une température jusqu'à {if_agreed}, l'accord
      du gestionnaire du réseau ou une eau déjà aussi chaude en amont. Est-ce le cas ?
    en: >-
      A pH up to {if_neutralised} needs alkaline neutralisation; a temperature up to {if_agreed}, the sewer operator's
      consent or water already as warm upstream. Is that so?
  require: >-
    waste_water_ph >= lowest and (judgement if highest < waste_water_ph <= if_neutralised else waste_water_ph <=
    highest) and (judgement if warmest <= waste_water_temperature <= if_agreed else waste_water_temperature < warmest)
  requirement:
    fr: Les eaux rejetées au réseau ont un pH de {lowest} à {highest} et font moins de {warmest}.
    en: Water sent to the sewer has a pH of {lowest} to {highest} and is under {warmest}.
  remedy: {fr: Neutraliser ou refroidir les purges avant rejet., en: Neutralise or cool the blowdown before discharge.}
  verify: {fr: Lire le dernier rapport d'analyse., en: Read the last analysis.}
  examples:
    - {given: &sewer {waste_water_outlet: sewer, last_waste_water_analysis: 2025-01-10, waste_water_ph: 8.5,
       waste_water_temperature: 29 °C}, outcome: pass}
    - {given: {<<: *sewer, waste_water_ph: 5.5}, outcome: pass}
    - {given: {<<: *sewer, waste_water_ph: 5.4}, outcome: fail}
    - {given: {<<: *sewer, waste_water_ph: 9.5}, outcome: review}
    - {given: {<<: *sewer, waste_water_ph: 9.6}, outcome: fail}
    - {given: {<<: *sewer, waste_water_temperature: 30 °C}, outcome: review}
    - {given: {<<: *sewer, waste_water_temperature: 51 °C}, outcome: fail}
    - {given: {<<: *sewer, waste_water_outlet: none}, outcome: not_applicable}

- id: waste-water-load
  title: {fr: "Matières en suspension, DCO et DBO5", en: "Suspended solids, COD and BOD5"}
  clause: "5.6"
  check_point: true
  subject: boiler_house
  applies: has_water_results
  exempt:
    fr: L'installation ne rejette pas d'eaux résiduaires, ou aucune analyse n'est faite.
    en: The plant discharges no waste water, or no analysis has been made.
  tables:
    solids: {true: 600 mg/l, false: 100 mg/l}
    cod: {true: 2000 mg/l, false: 300 mg/l}
    bod: {true: 800 mg/l, false: 100 mg/l}
  let:
    to_works: waste_water_outlet == "treatment_works"
    within_limits: >-
      waste_water_solids <= solids[to_works] and waste_water_cod <= cod[to_works] and waste_water_bod <= bod[to_works]
  review:
    fr: >-
      Une valeur est dépassée. Le flux reste-t-il sous 15 kg/j de MES et de DBO5 et 45 kg/j de DCO, ou l'autorisation de
      déversement admet-elle davantage ?
    en: >-
      A value is exceeded. Does the load stay under 15 kg a day of solids and of BOD5 and 45 kg of COD, or does the
      discharge consent allow more?
  require: judgement if to_works and not within_limits else within_limits
  requirement:
    fr: >-
      Les eaux rejetées ne dépassent pas 100 mg/l de matières en suspension, 300 de DCO et 100 de DBO5 ; vers une
      station d'épuration, 600, 2 000 et 800.
    en: >-
      Waste water does not exceed 100 mg/l of suspended solids, 300 of COD and 100 of BOD5; to a treatment works, 600,
      2,000 and 800.
  remedy:
    fr: Traiter les eaux avant rejet, puis refaire l'analyse.
    en: Treat the water before discharge, then analyse it again.
  verify: {fr: Lire le dernier rapport d'analyse., en: Read the last analysis.}
  examples:
    - {given: &river {waste_water_outlet: nature, last_waste_water_analysis: 2025-01-10, waste_water_solids: 100 mg/l,
       waste_water_cod: 300 mg/l, waste_water_bod: 100 mg/l}, outcome: pass}
    - {given: {<<: *river, waste_water_solids: 101 mg/l}, outcome: fail}
    - {given: {<<: *river, waste_water_cod: 301 mg/l}, outcome: fail}
    - {given: {<<: *river, waste_water_bod: 101 mg/l}, outcome: fail}
    - {given: &works {<<: *river, waste_water_outlet: treatment_works, waste_water_solids: 600 mg/l,
       waste_water_cod: 2000 mg/l, waste_water_bod: 800 mg/l}, outcome: pass}
    - {given: {<<: *works, waste_water_solids: 601 mg/l}, outcome: review}
    - {given: {<<: *works, waste_water_cod: 2001 mg/l}, outcome: review}
    - {given: {<<: *works, waste_water_bod: 801 mg/l}, outcome: review}
    - {given: {waste_water_outlet: none}, outcome: not_applicable}

- id: waste-water-pollutants
  title: {fr: Hydrocarbures et autres polluants de l'eau, en: Hydrocarbons and other water pollutants}
  clause: "5.6"
  check_point: true
  subject: boiler_house
  applies: has_water_results
  exempt:
    fr: L'installation ne rejette pas d'eaux résiduaires, ou aucune analyse n'est faite.
    en: The plant discharges no waste water, or no analysis has been made.
  parameters: {most: 10 mg/l}
  require: waste_water_hydrocarbons <= most and waste_water_traces_met
  requirement:
    fr: >-
      Les eaux rejetées ne dépassent pas {most} d'hydrocarbures, ni les valeurs fixées pour les métaux et les autres
      polluants.
    en: Waste water does not exceed {most} of hydrocarbons, nor the values set for metals and other pollutants.
  remedy:
    fr: Traiter les eaux avant rejet, puis refaire l'analyse.
    en: Treat the water before discharge, then analyse it again.
  verify: {fr: Lire le dernier rapport d'analyse., en: Read the last analysis.}
  examples:
    - {given: &clean {waste_water_outlet: sewer, last_waste_water_analysis: 2025-01-10,
       waste_water_hydrocarbons: 10 mg/l, waste_water_traces_met: true}, outcome: pass}
    - {given: {<<: *clean, waste_water_hydrocarbons: 11 mg/l}, outcome: fail}
    - {given: {<<: *clean, waste_water_traces_met: false}, outcome: fail}
    - {given: {waste_water_outlet: none}, outcome: not_applicable}

- id: no-groundwater-discharge
  title: {fr: Rejet en nappe, en: Discharge to groundwater}
  clause: "5.7"
  subject: boiler_house
  finding: {fr: Des eaux résiduaires sont rejetées vers la nappe., en: Waste water is discharged to groundwater.}
  require: waste_water_outlet != "groundwater"
  requirement:
    fr: Aucune eau résiduaire, même épurée, ne rejoint une nappe.
    en: No waste water, even treated, reaches groundwater.
  remedy:
    fr: Supprimer ce rejet et raccorder les eaux résiduaires à un exutoire admis.
    en: End that discharge and connect the waste water to an allowed outlet.
  verify: {fr: Suivre les purges jusqu'à leur exutoire., en: Follow the blowdown to its outlet.}
  examples:
    - {given: {waste_water_outlet: sewer}, outcome: pass}
    - {given: {waste_water_outlet: groundwater}, outcome: fail}

- id: waste-water-analysis
  title: {fr: Analyse périodique des eaux rejetées, en: Periodic analysis of the waste water}
  clause: "5.9"
  check_point: true
  subject: boiler_house
  applies: discharges_water and not standby_plant
  exempt:
    fr: L'installation ne rejette pas d'eaux résiduaires, ou ne sert qu'au secours électrique.
    en: The plant discharges no waste water, or only backs up the mains.
  parameters: {interval: 3 years}
  let:
    due:
      value: since(last_waste_water_analysis, commissioning_date) + interval
      label: {fr: Échéance de l'analyse, en: Analysis due}
  due: due
  require: today <= due
  requirement:
    fr: Un organisme agréé analyse les eaux rejetées au moins tous les {interval}.
    en: An approved body analyses the waste water at least every {interval}.
  remedy:
    fr: Faire analyser les eaux rejetées par un organisme agréé.
    en: Have an approved body analyse the waste water.
  verify:
    fr: Lire la date du rapport, ses paramètres et l'agrément de l'organisme.
    en: Read the report's date, its parameters and the body's approval.
  examples:
    - {given: &analysed {commissioning_date: 2020-01-01, waste_water_outlet: sewer,
       last_waste_water_analysis: 2023-06-30}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 4 MW}],
       outcome: pass}
    - {given: {<<: *analysed, last_waste_water_analysis: 2023-06-29}, with: [{kind: boiler, fuel: natural_gas,
       thermal_input: 4 MW}], outcome: fail}
    - {given: {<<: *analysed, last_waste_water_analysis: never}, with: [{kind: boiler, fuel: natural_gas,
       thermal_input: 4 MW}], outcome: fail}
    - {given: {waste_water_outlet: none}, outcome: not_applicable}

- id: oil-separator
  title: {fr: Séparateur d'hydrocarbures, en: Oil separator}
  clause: "5.10"
  check_point: true
  subject: boiler_house
  applies: burns_liquid and not small_and_old
  exempt:
    fr: L'installation ne brûle pas de combustible liquide, ou fait moins de 4 MW et date d'avant 1998.
    en: The plant burns no liquid fuel, or is under 4 MW and dates from before 1998.
  finding:
    fr: Les eaux de lavage et les écoulements sont évacués sans séparateur d'hydrocarbures en état.
    en: Wash water and spills are drained with no working oil separator.
  require: oily_water_handling != "untreated"
  requirement:
    fr: >-
      Avec un combustible liquide, les eaux de lavage et les écoulements passent par un séparateur entretenu, ou sont
      éliminés comme déchets.
    en: With a liquid fuel, wash water and spills go through a maintained separator, or are disposed of as waste.
  remedy:
    fr: Installer ou remettre en état le séparateur, ou faire enlever ces eaux comme déchets.
    en: Fit or repair the separator, or have that water taken away as waste.
  verify: {fr: Voir le séparateur et ses bons de vidange., en: See the separator and its emptying slips.}
  examples:
    - {given: {oily_water_handling: as_waste}, with: [{kind: boiler, fuel: heating_oil, thermal_input: 4 MW}],
       outcome: pass}
    - {given: {oily_water_handling: untreated}, with: [{kind: boiler, fuel: heating_oil, thermal_input: 4 MW}],
       outcome: fail}
    - {given: {oily_water_handling: untreated}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 4 MW}],
       outcome: not_applicable}

- id: oil-separator-closure
  title: {fr: Obturateur du séparateur, en: The separator's closure}
  clause: "5.10"
  check_point: true
  subject: boiler_house
  applies: >-
    burns_liquid and input_from_1_mw > large and oily_water_handling == "separator" and cohort != "before_1998" and not
    standby_plant
  exempt:
    fr: >-
      Cette prescription vise le séparateur d'une installation de plus de {large} à combustible liquide, déclarée depuis
      1998, hors secours électrique.
    en: >-
      This clause covers the separator of a liquid-fuel plant over {large}, declared since 1998, other than a mains
      backup.
  parameters: {large: 10 MW}
  require: separator_shuts_with_alarm
  requirement:
    fr: Au-delà de {large}, le séparateur a un obturateur automatique qui commande une alarme.
    en: Over {large}, the separator has an automatic closure that sets off an alarm.
  remedy:
    fr: Équiper le séparateur d'un obturateur automatique et d'une alarme.
    en: Fit the separator with an automatic closure and an alarm.
  verify: {fr: Faire essayer l'alarme., en: Have the alarm tested.}
  examples:
    - {given: {commissioning_date: 2020-01-01, oily_water_handling: separator, separator_shuts_with_alarm: true},
       with: [{kind: boiler, fuel: heating_oil, thermal_input: 10.1 MW}], outcome: pass}
    - {given: {commissioning_date: 2020-01-01, oily_water_handling: separator, separator_shuts_with_alarm: false},
       with: [{kind: boiler, fuel: heating_oil, thermal_input: 10.1 MW}], outcome: fail}
    - {given: {oily_water_handling: separator}, with: [{kind: boiler, fuel: heating_oil, thermal_input: 10 MW}],
       outcome: not_applicable}
