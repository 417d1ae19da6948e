# Fuel line, combustion air and burner.
- id: gas-regulator
  like: boiler-standards/gas-regulator
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiches de barrières Chaud1, Chaud2"}
  examples:
    - {given: {fuel: natural_gas, gas_pressure_regulator: true}, outcome: pass}
    - {given: {fuel: natural_gas, gas_pressure_regulator: false, gas_regulated_at_delivery: true}, outcome: pass}
    - {given: {fuel: natural_gas, gas_pressure_regulator: false, gas_regulated_at_delivery: false}, outcome: fail}
    - given: {fuel: natural_gas_heating_oil, gas_pressure_regulator: false, gas_regulated_at_delivery: false}
      outcome: fail
    - {given: {fuel: heating_oil}, outcome: not_applicable}

- id: air-detectors
  title: {fr: Détection du défaut d'air, en: Air failure detection}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiches de barrières Chaud1, Chaud2"}
  subject: boiler
  applies: fuel not in ["biomass", "coal"]
  exempt: {fr: Ne vise que les combustibles liquides ou gazeux., en: Only for liquid or gaseous fuels.}
  require: air_flow_detector and air_pressure_detector
  requirement:
    fr: Des détecteurs surveillent le débit et la pression de l'air de combustion.
    en: Detectors monitor the flow and the pressure of the combustion air.
  remedy: {fr: Installer le détecteur manquant., en: Fit the missing detector.}
  verify:
    fr: Provoquer ou simuler le défaut et constater l'arrêt.
    en: Cause or simulate the fault and witness the trip.
  examples:
    - {given: {fuel: natural_gas, air_flow_detector: true, air_pressure_detector: true}, outcome: pass}
    - {given: {fuel: natural_gas, air_flow_detector: false}, outcome: fail}
    - {given: {fuel: natural_gas, air_pressure_detector: false}, outcome: fail}
    - {given: {fuel: biomass}, outcome: not_applicable}

- id: flame-monitor
  title: {fr: Surveillance de flamme, en: Flame supervision}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud3"}
  subject: boiler
  applies: fuel not in ["biomass", "coal"]
  exempt: {fr: Ne vise que les combustibles liquides ou gazeux., en: Only for liquid or gaseous fuels.}
  require: flame_supervision
  requirement: {fr: Un dispositif surveille la flamme., en: A device supervises the flame.}
  remedy: {fr: Installer un dispositif de surveillance de flamme., en: Fit a flame monitor.}
  verify:
    fr: Masquer la cellule et constater la coupure du combustible.
    en: Cover the sensor and witness the fuel shut-off.
  examples:
    - {given: {fuel: natural_gas, flame_supervision: true}, outcome: pass}
    - {given: {fuel: natural_gas, flame_supervision: false}, outcome: fail}
    - {given: {fuel: biomass}, outcome: not_applicable}

- id: purge
  like: boiler-standards/purge
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud6"}
  examples:
    - {given: {fuel: natural_gas, pre_purge: true}, outcome: pass}
    - {given: {fuel: natural_gas, pre_purge: false}, outcome: fail}
    - {given: {fuel: biomass}, outcome: not_applicable}
