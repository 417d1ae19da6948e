# Fuel line, combustion air and burner.
- id: main-fuel-shutoff
  like: boiler-standards/main-fuel-shutoff
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiches de barrières TuyCombLiq4, TuyGaz3, TuyGaz4"}
  examples:
    - {given: {fuel: natural_gas, main_fuel_shutoff: true}, outcome: pass}
    - {given: {fuel: natural_gas, main_fuel_shutoff: false}, outcome: fail}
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

- id: air-supply
  title: {fr: Amenée d'air, en: Air supply}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud2"}
  subject: boiler
  applies: fuel not in ["biomass", "coal"]
  exempt: {fr: Ne vise que les combustibles liquides ou gazeux., en: Only for liquid or gaseous fuels.}
  require: air_supply_unrestricted
  requirement:
    fr: L'air arrive sans restriction à la chaufferie et à la chaudière.
    en: Air reaches the boiler house and the boiler without restriction.
  remedy: {fr: Dégager ou agrandir les amenées d'air., en: Clear or enlarge the air inlets.}
  verify: {fr: Examiner les grilles et la prise d'air du brûleur., en: Look at the louvres and the burner's air intake.}
  examples:
    - {given: {fuel: natural_gas, air_supply_unrestricted: true}, outcome: pass}
    - {given: {fuel: natural_gas, air_supply_unrestricted: false}, outcome: fail}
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
