# R. 224-23 to R. 224-25, and R. 224-28.
- id: boiler-efficiency
  title: {fr: Rendement minimal de la chaudière, en: Minimum boiler efficiency}
  clause: R. 224-23 à R. 224-25
  subject: boiler
  applies: under_efficiency_rules
  exempt:
    fr: La puissance nominale n'est pas comprise entre {smallest_output} et {largest_output}.
    en: The rated output is not between {smallest_output} and {largest_output}.
  parameters: {raised_from: 2020-07-01, raise_by: 2 %}
  tables:
    minimum:
      "<= 1998-09-14":
        heating_oil: {"< 2 MW": 85 %, "< 10 MW": 86 %, else: 87 %}
        heavy_fuel_oil: {"< 2 MW": 84 %, "< 10 MW": 85 %, else: 86 %}
        coal: {"< 2 MW": 83 %, "< 10 MW": 84 %, else: 85 %}
        biomass: 80 %
        else: {"< 2 MW": 86 %, "< 10 MW": 87 %, else: 88 %}     # gas
      else: {heating_oil: 89 %, heavy_fuel_oil: 88 %, coal: 86 %, biomass: 80 %, else: 90 %}
    reduction:
      hot_water: 0 %
      thermal_oil: 7 %
      steam, superheated_water: {"<= 2 MW": 5 %, else: 2 %}
  let:
    shift: >-
      (raise_by if installation_date >= raised_from and first_fuel != "biomass" else 0) - reduction[fluid][rated_output]
    required:
      value: minimum[installation_date][first_fuel][rated_output] + shift
      unit: "%"
      label: {fr: Rendement minimal, en: Minimum efficiency}
    required_on_oil: minimum[installation_date][second_fuel][rated_output] + shift
  require: >-
    judgement if first_fuel == "other" else characteristic_efficiency >= required or (second_fuel != "none" and
    characteristic_efficiency >= required_on_oil and judgement)
  review:
    fr: >-
      Le minimum dépend du combustible brûlé pendant la mesure, au prorata s'il y en avait deux. Est-il atteint pour ce
      combustible ?
    en: The minimum depends on the fuel burnt during the test, pro rata if there were two. Is it reached for that fuel?
  requirement:
    fr: >-
      Le rendement caractéristique atteint le minimum fixé selon le combustible, l'âge, la puissance et le fluide de la
      chaudière.
    en: The characteristic efficiency reaches the minimum set by the boiler's fuel, age, output and fluid.
  finding:
    fr: Le rendement caractéristique est de {characteristic_efficiency}, pour {required} exigés.
    en: The characteristic efficiency is {characteristic_efficiency}, where {required} is required.
  remedy:
    fr: "Porter le rendement à {required} au moins : réglage du brûleur, nettoyage des échangeurs, récupérateur."
    en: "Raise the efficiency to at least {required}: adjust the burner, clean the exchangers, fit an economiser."
  verify:
    fr: Lire le rapport de contrôle ou le dernier calcul du livret.
    en: Read the inspection report or the last calculation in the log book.
  examples:
    - {given: {fuel: natural_gas, useful_output: 1 MW, commissioning_date: 2020-07-01, fluid: hot_water,
       boiler_house.boilers_networked: false, characteristic_efficiency: 92 %}, outcome: pass}
    - {given: {fuel: natural_gas, useful_output: 1 MW, commissioning_date: 2020-07-01, fluid: hot_water,
       boiler_house.boilers_networked: false, characteristic_efficiency: 91.9 %}, outcome: fail}
    - {given: {fuel: natural_gas, useful_output: 1 MW, commissioning_date: 2020-06-30, fluid: hot_water,
       boiler_house.boilers_networked: false, characteristic_efficiency: 90 %}, outcome: pass}
    - {given: {fuel: natural_gas, useful_output: 1 MW, commissioning_date: 2020-06-30, fluid: hot_water,
       boiler_house.boilers_networked: false, characteristic_efficiency: 89.9 %}, outcome: fail}
    - {given: {fuel: biomass, useful_output: 3 MW, commissioning_date: 2021-01-01, fluid: steam,
       boiler_house.boilers_networked: false, characteristic_efficiency: 78 %}, outcome: pass}
    - {given: {fuel: biomass, useful_output: 3 MW, commissioning_date: 2021-01-01, fluid: steam,
       boiler_house.boilers_networked: false, characteristic_efficiency: 77.9 %}, outcome: fail}
    - {given: {fuel: heating_oil, useful_output: 2 MW, commissioning_date: 1998-09-14, fluid: superheated_water,
       boiler_house.boilers_networked: false, characteristic_efficiency: 81 %}, outcome: pass}
    - {given: {fuel: heating_oil, useful_output: 2 MW, commissioning_date: 1998-09-14, fluid: superheated_water,
       boiler_house.boilers_networked: false, characteristic_efficiency: 80.9 %}, outcome: fail}
    - {given: {fuel: heavy_fuel_oil, useful_output: 10 MW, commissioning_date: 1990-01-01, fluid: thermal_oil,
       boiler_house.boilers_networked: false, characteristic_efficiency: 79 %}, outcome: pass}
    - {given: {fuel: heavy_fuel_oil, useful_output: 10 MW, commissioning_date: 1990-01-01, fluid: thermal_oil,
       boiler_house.boilers_networked: false, characteristic_efficiency: 78.9 %}, outcome: fail}
    - {given: {fuel: coal, useful_output: 1.9 MW, commissioning_date: 1998-09-15, fluid: hot_water,
       boiler_house.boilers_networked: false, characteristic_efficiency: 86 %}, outcome: pass}
    - {given: {fuel: coal, useful_output: 1.9 MW, commissioning_date: 1998-09-15, fluid: hot_water,
       boiler_house.boilers_networked: false, characteristic_efficiency: 85.9 %}, outcome: fail}
    - {given: {fuel: natural_gas_heating_oil, useful_output: 1 MW, commissioning_date: 2010-01-01, fluid: hot_water,
       boiler_house.boilers_networked: false, characteristic_efficiency: 89.5 %}, outcome: review}
    - {given: {useful_output: 400 kW, boiler_house.boilers_networked: false}, outcome: not_applicable}
    - {given: {useful_output: 20 MW, boiler_house.boilers_networked: false}, outcome: not_applicable}

- id: efficiency-calculation
  title: {fr: Calcul trimestriel du rendement, en: Quarterly efficiency calculation}
  clause: R. 224-28
  subject: boiler
  applies: under_efficiency_rules
  exempt:
    fr: La puissance nominale n'est pas comprise entre {smallest_output} et {largest_output}.
    en: The rated output is not between {smallest_output} and {largest_output}.
  parameters: {interval: 3 months, longest_season_gap: 1 year}
  require: >-
    last_efficiency_calculation + interval >= today or (last_efficiency_calculation + longest_season_gap >= today and
    judgement)
  review:
    fr: Le dernier calcul a plus de {interval}. La chaudière est-elle à l'arrêt depuis l'échéance ?
    en: The last calculation is over {interval} old. Has the boiler been shut down since it fell due?
  requirement:
    fr: >-
      L'exploitant calcule le rendement à chaque remise en marche, puis tous les {interval} pendant la période de
      marche.
    en: The operator calculates the efficiency at each restart, then every {interval} while the boiler runs.
  remedy:
    fr: Calculer le rendement et le porter au livret de chaufferie.
    en: Calculate the efficiency and enter it in the log book.
  verify: {fr: Lire le livret de chaufferie., en: Read the log book.}
  due: last_efficiency_calculation + interval
  examples:
    - {given: {useful_output: 1 MW, boiler_house.boilers_networked: false, last_efficiency_calculation: 2026-03-31},
       outcome: pass}
    - {given: {useful_output: 1 MW, boiler_house.boilers_networked: false, last_efficiency_calculation: 2026-03-29},
       outcome: review}
    - {given: {useful_output: 1 MW, boiler_house.boilers_networked: false, last_efficiency_calculation: never},
       outcome: fail}
    - {given: {useful_output: 400 kW, boiler_house.boilers_networked: false}, outcome: not_applicable}
