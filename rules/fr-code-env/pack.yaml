format: 1
id: fr-code-env
title:
  fr: "Code de l'environnement : chaudières et installations de combustion moyennes"
  en: "Environment Code: boilers and medium combustion plants"
summary:
  fr: >-
    Rendement minimal, équipement et contrôle des chaudières de plus de 400 kW à moins de 20 MW (R. 224-20 à R. 224-35),
    et registre des installations de combustion moyennes (R. 515-114 à R. 515-116).
  en: >-
    Minimum efficiency, instruments and inspection of boilers over 400 kW and under 20 MW (R. 224-20 to R. 224-35), and
    the register of medium combustion plants (R. 515-114 to R. 515-116).
source: fr-code-env-combustion
country: FR
needs: [fr-nomenclature]
analysis: emissions
scope: {boiler_house: true}

parameters: {smallest_output: 400 kW, largest_output: 20 MW}
tables:     # R. 224-35
  inspection_interval: {"< 5 MW": 3 years, else: 2 years}
  first_inspection_delay: {"<= 5 MW": 3 years, else: 2 years}

# R. 224-20 1°: boilers networked in one room are one boiler, as old as the oldest.
derived:
  boiler_house:
    network_output: sum(b.useful_output for b in inside(boiler))
    network_date: min(b.commissioning_date for b in inside(boiler))
    has_efficiency_boiler: any(b.under_efficiency_rules for b in inside(boiler))
  boiler:
    counts_with_others: count(inside(boiler, boiler_house)) >= 2 and boiler_house.boilers_networked
    rated_output:
      value: boiler_house.network_output if counts_with_others else useful_output
      unit: MW
      label: {fr: Puissance nominale retenue, en: Rated output taken}
    installation_date: boiler_house.network_date if counts_with_others else commissioning_date
    under_efficiency_rules: smallest_output < rated_output < largest_output
    owes_efficiency_inspection: under_efficiency_rules and not boiler_house.energy_performance_contract
    efficiency_deadline: >-
      installation_date + first_inspection_delay[rated_output] if last_efficiency_inspection == never else
      last_efficiency_inspection + inspection_interval[rated_output]
