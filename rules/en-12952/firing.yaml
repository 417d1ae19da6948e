# Fuel line, combustion air and burner.
- id: main-fuel-shutoff
  like: boiler-standards/main-fuel-shutoff
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiches de barrières TuyCombLiq4, TuyGaz3, TuyGaz4"}
  examples:
    - {given: {fuel: natural_gas, main_fuel_shutoff: true}, outcome: pass}
    - {given: {fuel: natural_gas, main_fuel_shutoff: false}, outcome: fail}
    - {given: {fuel: biomass}, outcome: not_applicable}

- id: burner-safety-valves
  title: {fr: Vannes de sécurité du brûleur, en: Burner safety shut-off valves}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiches de barrières TuyCombLiq4, TuyGaz3, TuyGaz4"}
  subject: boiler
  applies: fuel not in ["biomass", "coal"]
  exempt: {fr: Ne vise que les combustibles liquides ou gazeux., en: Only for liquid or gaseous fuels.}
  require: burner_safety_valves >= 2
  requirement:
    fr: Deux vannes de sécurité en série précèdent immédiatement chaque brûleur ou groupe de brûleurs.
    en: Two safety shut-off valves in series stand just before each burner or group of burners.
  remedy:
    fr: Porter à deux les vannes de sécurité en série.
    en: Bring the safety shut-off valves in series up to two.
  verify: {fr: Suivre la ligne de combustible jusqu'au brûleur., en: Follow the fuel line to the burner.}
  examples:
    - {given: {fuel: natural_gas, burner_safety_valves: 2}, outcome: pass}
    - {given: {fuel: natural_gas, burner_safety_valves: 1}, outcome: fail}
    - {given: {fuel: biomass}, outcome: not_applicable}

- id: burner-manual-shutoff
  title: {fr: Sectionnement manuel au brûleur, en: Manual shut-off at the burner}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiches de barrières TuyCombLiq4, TuyGaz3, TuyGaz4"}
  subject: boiler
  applies: fuel not in ["biomass", "coal"]
  exempt: {fr: Ne vise que les combustibles liquides ou gazeux., en: Only for liquid or gaseous fuels.}
  require: burner_manual_shutoff
  requirement:
    fr: Un sectionnement d'urgence manuel précède immédiatement chaque brûleur ou groupe de brûleurs.
    en: A manual emergency shut-off stands just before each burner or group of burners.
  remedy: {fr: Poser une vanne manuelle au brûleur., en: Fit a manual valve at the burner.}
  verify: {fr: Suivre la ligne de combustible jusqu'au brûleur., en: Follow the fuel line to the burner.}
  examples:
    - {given: {fuel: natural_gas, burner_manual_shutoff: true}, outcome: pass}
    - {given: {fuel: natural_gas, burner_manual_shutoff: false}, outcome: fail}
    - {given: {fuel: biomass}, outcome: not_applicable}

- id: gas-regulator
  like: boiler-standards/gas-regulator
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière TuyGaz3"}
  examples:
    - {given: {fuel: natural_gas, gas_pressure_regulator: true}, outcome: pass}
    - {given: {fuel: natural_gas, gas_pressure_regulator: false, gas_regulated_at_delivery: true}, outcome: pass}
    - {given: {fuel: natural_gas, gas_pressure_regulator: false, gas_regulated_at_delivery: false}, outcome: fail}
    - given: {fuel: natural_gas_heating_oil, gas_pressure_regulator: false, gas_regulated_at_delivery: false}
      outcome: fail
    - {given: {fuel: heating_oil}, outcome: not_applicable}

- id: gas-regulator-proven
  like: boiler-standards/gas-regulator-proven
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière TuyGaz3"}
  examples:
    - {given: {fuel: natural_gas, gas_regulator_tested: true}, outcome: pass}
    - {given: {fuel: natural_gas, gas_regulator_tested: false}, outcome: fail}
    - {given: {fuel: heating_oil}, outcome: not_applicable}

- id: air-fuel-ratio
  title: {fr: Rapport air/combustible, en: Air/fuel ratio}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud2"}
  subject: boiler
  applies: fuel not in ["biomass", "coal"]
  exempt: {fr: Ne vise que les combustibles liquides ou gazeux., en: Only for liquid or gaseous fuels.}
  require: air_fuel_ratio_controlled and air_fuel_ratio_trip
  requirement:
    fr: Le rapport air/combustible reste dans les limites du fabricant ; un écart inadmissible coupe le combustible.
    en: The air/fuel ratio stays within the maker's limits; an unacceptable drift cuts off the fuel.
  remedy:
    fr: Réguler le rapport et asservir la coupure à ses limites.
    en: Control the ratio and interlock the shut-off with its limits.
  verify:
    fr: Provoquer ou simuler le défaut et constater l'arrêt.
    en: Cause or simulate the fault and witness the trip.
  examples:
    - {given: {fuel: natural_gas, air_fuel_ratio_controlled: true, air_fuel_ratio_trip: true}, outcome: pass}
    - {given: {fuel: natural_gas, air_fuel_ratio_controlled: false}, outcome: fail}
    - {given: {fuel: natural_gas, air_fuel_ratio_trip: false}, outcome: fail}
    - {given: {fuel: biomass}, outcome: not_applicable}

- id: air-fuel-independence
  title: {fr: Indépendance du contrôle air/combustible, en: Independence of air/fuel monitoring}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud2"}
  subject: boiler
  applies: fuel not in ["biomass", "coal"]
  exempt: {fr: Ne vise que les combustibles liquides ou gazeux., en: Only for liquid or gaseous fuels.}
  require: air_fuel_monitor_independent
  requirement:
    fr: Le circuit de contrôle du rapport air/combustible est indépendant du circuit de régulation.
    en: The circuit that monitors the air/fuel ratio is independent of the control circuit.
  remedy: {fr: Séparer le contrôle de la régulation., en: Separate the monitoring from the control.}
  verify: {fr: Lire le schéma du brûleur., en: Read the burner's diagram.}
  examples:
    - {given: {fuel: natural_gas, air_fuel_monitor_independent: true}, outcome: pass}
    - {given: {fuel: natural_gas, air_fuel_monitor_independent: false}, outcome: fail}
    - {given: {fuel: biomass}, outcome: not_applicable}

- id: flame-supervision
  like: boiler-standards/flame-supervision
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud3"}
  examples:
    - {given: {fuel: natural_gas, flame_supervision: true, flame_monitor_self_checking: true}, outcome: pass}
    - {given: {fuel: natural_gas, flame_supervision: false}, outcome: fail}
    - {given: {fuel: natural_gas, flame_monitor_self_checking: false}, outcome: fail}
    - {given: {fuel: biomass}, outcome: not_applicable}

- id: purge
  like: boiler-standards/purge
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud6"}
  examples:
    - {given: {fuel: natural_gas, pre_purge: true}, outcome: pass}
    - {given: {fuel: natural_gas, pre_purge: false}, outcome: fail}
    - {given: {fuel: biomass}, outcome: not_applicable}
