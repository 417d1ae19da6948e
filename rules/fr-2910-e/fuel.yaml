# Article 35, V and VI: fuel supply and combustion control.
- id: fuel-pipe-protection
  like: boiler-fuel/fuel-pipe-protection
  clause: art. 35.V
  require: fuel_pipes_protected and pipes_sound
  requirement:
    fr: >-
      Les canalisations de combustible sont étanches, protégées de la corrosion et des agressions, et examinées
      périodiquement.
    en: Fuel pipes are tight, protected from corrosion and damage, and examined periodically.
  remedy:
    fr: Réparer et protéger les canalisations, et programmer leur examen.
    en: Repair and protect the pipes, and schedule their examination.
  examples:
    - {given: {fuel_pipes_protected: true, pipes_sound: true}, outcome: pass}
    - {given: {fuel_pipes_protected: false, pipes_sound: true}, outcome: fail}
    - {given: {fuel_pipes_protected: true, pipes_sound: false}, outcome: fail}
    - {given: {}, with: [{kind: boiler, fuel: biomass}], outcome: not_applicable}

- {id: fuel-pipe-marking, like: boiler-fuel/fuel-pipe-marking-or-labels, clause: art. 35.V}
- {id: fuel-cutoff, like: boiler-fuel/fuel-cutoff-liquid-or-gas, clause: art. 35.V}
- {id: fuel-cutoff-position, like: boiler-fuel/fuel-cutoff-position, clause: art. 35.V}
- {id: fuel-cutoff-access, like: boiler-fuel/fuel-cutoff-access, clause: art. 35.V}
- {id: fuel-cutoff-sign, like: boiler-fuel/fuel-cutoff-sign, clause: art. 35.V}
- {id: fuel-cutoff-markings, like: boiler-fuel/fuel-cutoff-markings, clause: art. 35.V}
- {id: fuel-cutoff-condition, like: boiler-fuel/fuel-cutoff-condition, clause: art. 35.V}

- id: gas-valves
  like: boiler-gas/gas-valves
  clause: art. 35.V
  examples:
    - {given: {automatic_gas_valves: 2}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
    - {given: {automatic_gas_valves: 1}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - given: {commissioning_date: 2018-12-19, automatic_gas_valves: 1}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}]
      as_of: 2020-01-01
      in_context: true
      outcome: fail
    - given: {commissioning_date: 2018-12-19, automatic_gas_valves: 1}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}]
      as_of: 2019-12-31
      in_context: true
      outcome: not_applicable

- {id: gas-valves-outside, like: boiler-large-operation/gas-valves-outside, clause: art. 35.V}
- {id: gas-valve-interlocks, like: boiler-gas/gas-valve-interlocks, clause: art. 35.V}

- id: burner-gas-trip
  title: {fr: Coupure du gaz sur défaut de chauffe, en: Gas cut on a firing fault}
  clause: art. 35.V
  subject: combustion_appliance
  applies: thermal_input >= smallest and fuel not in ["heating_oil", "heavy_fuel_oil", "biomass", "coal"]
  exempt:
    fr: L'appareil ne brûle pas de gaz, ou fait moins de {smallest}.
    en: The appliance burns no gas, or is under {smallest}.
  parameters: {smallest: 1 MW}
  require: flame_supervision or gas_cut_on_firing_fault
  requirement:
    fr: >-
      La coupure du gaz est asservie à la flamme, à la pression, au rapport air/combustible ou à la température de la
      chambre.
    en: The gas shut-off is interlocked with the flame, the pressure, the air/fuel ratio or the chamber temperature.
  remedy:
    fr: Asservir la coupure du gaz à l'un de ces paramètres au moins.
    en: Interlock the gas shut-off with at least one of those.
  verify:
    fr: Lire la liste des sécurités du brûleur et leur dernier essai.
    en: Read the list of the burner's safety devices and their last test.
  examples:
    - {given: {fuel: natural_gas, thermal_input: 1 MW, flame_supervision: true}, outcome: pass}
    - {given: {fuel: heating_oil, thermal_input: 1 MW}, outcome: not_applicable}
    - {given: {fuel: natural_gas, thermal_input: 999 kW}, outcome: not_applicable}
    - given: {fuel: lpg_heating_oil, thermal_input: 1 MW, flame_supervision: false, gas_cut_on_firing_fault: true}
      outcome: pass
    - given: {fuel: lpg_heating_oil, thermal_input: 1 MW, flame_supervision: false, gas_cut_on_firing_fault: false}
      outcome: fail

- id: gas-chain-test
  like: boiler-gas/gas-chain-test
  clause: art. 35.V
  parameters: {interval: 12 months}
  let:
    deadline: {value: "since(last_gas_chain_test, commissioning_date) + interval", label: {fr: Échéance, en: Deadline}}
  require: today <= deadline and whole_chain and gas_chain_tested_on_restart
  due: deadline
  review: null
  requirement:
    fr: >-
      Toute la chaîne de coupure du gaz est essayée tous les {interval}, et à chaque redémarrage après plus de trois
      mois d'arrêt.
    en: The whole gas shut-off chain is tested every {interval}, and at each restart after more than three months' stop.
  examples:
    - given: {last_gas_chain_test: 2025-06-30, gas_chain_tested_on_restart: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
    - given: {last_gas_chain_test: 2025-06-29, gas_chain_tested_on_restart: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {last_gas_chain_test: 2025-06-30, gas_chain_tested_on_restart: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {last_gas_chain_test: 2026-01-10, gas_chain_test_included_pressure_switch: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail

- {id: gas-valve-position, like: boiler-gas/gas-valve-position, clause: art. 35.V}
- {id: preheater-limiter, like: boiler-fuel/preheater-limiter, clause: art. 35.V}
- {id: indoor-pipe-run, like: boiler-fuel/indoor-pipe-run, clause: art. 35.V}
- {id: quick-shutoff, like: boiler-fuel/quick-shutoff, clause: art. 35.V}
- {id: pipe-isolation, like: boiler-fuel/pipe-isolation, clause: art. 35.V}
- {id: combustion-controls, like: boiler-fuel/combustion-controls, clause: art. 35.VI}

- id: flame-supervision
  title: {fr: Contrôle de la combustion, en: Combustion supervision}
  like: boiler-fuel/flame-supervision
  clause: art. 35.VI
  subject: combustion_appliance
  applies: thermal_input >= smallest
  exempt:
    fr: Les appareils de moins de {smallest} ne sont pas soumis à l'arrêté.
    en: Appliances under {smallest} are not subject to the order.
  require: >-
    flame_supervision or temperature_supervision or (stated(other_combustion_supervision) and
    other_combustion_supervision)
  finding:
    fr: Aucun dispositif ne contrôle la combustion, ni par la flamme ni par la température.
    en: No device supervises combustion, by the flame or by the temperature.
  rationale:
    fr: Le texte ne dit pas par quel moyen la combustion est contrôlée.
    en: The text does not say by what means combustion is supervised.
  requirement:
    fr: >-
      Un contrôle de la combustion (flamme, température ou autre) met l'appareil en sécurité et coupe le combustible sur
      défaut.
    en: >-
      Combustion supervision (of the flame, the temperature or otherwise) shuts the appliance down and cuts the fuel on
      a fault.
  remedy:
    fr: Poser un contrôle de la combustion agissant sur l'arrivée de combustible.
    en: Fit combustion supervision that acts on the fuel supply.
  verify:
    fr: Faire simuler un défaut, ou lire le dernier essai.
    en: Have a fault simulated, or read the last test.
  examples:
    - {given: {thermal_input: 1 MW, flame_supervision: true}, outcome: pass}
    - {given: {thermal_input: 999 kW}, outcome: not_applicable}
    - given: {fuel: natural_gas, thermal_input: 1 MW, flame_supervision: false, temperature_supervision: true}
      outcome: pass
    - {given: {thermal_input: 1 MW, flame_supervision: false, temperature_supervision: false}, outcome: fail}
    - {given: {kind: other_appliance, thermal_input: 1 MW, other_combustion_supervision: true}, outcome: pass}
