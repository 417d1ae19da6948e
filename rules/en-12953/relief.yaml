# Protection against excess pressure.
- id: relief-device
  like: boiler-standards/relief-device
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud9"}
  examples:
    - {given: {relief_valves: 1}, outcome: pass}
    - {given: {relief_valves: 0}, outcome: fail}

- id: relief-capacity
  like: boiler-standards/relief-capacity
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud9"}
  examples:
    - {given: {fluid: steam, steam_output: 8 t/h, relief_steam_capacity: 8000 kg/h}, outcome: pass}
    - {given: {fluid: steam, steam_output: 8 t/h, relief_steam_capacity: 7990 kg/h}, outcome: fail}
    - {given: {fluid: superheated_water, useful_output: 5 MW, relief_heat_capacity: 5 MW}, outcome: pass}
    - {given: {fluid: superheated_water, useful_output: 5 MW, relief_heat_capacity: 4.9 MW}, outcome: fail}
    - {given: {design: water_tube}, in_context: true, outcome: not_applicable}
    - {given: {fluid: hot_water}, in_context: true, outcome: not_applicable}

- id: relief-not-isolable
  like: boiler-standards/relief-not-isolable
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud9"}
  examples:
    - {given: {relief_line_stop_valve: false}, outcome: pass}
    - {given: {relief_line_stop_valve: true}, outcome: fail}

- id: relief-set-pressure
  title: {fr: Réglage des soupapes, en: Relief valve setting}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud9"}
  subject: boiler
  require: relief_set_pressure <= max_pressure
  requirement:
    fr: Les soupapes s'ouvrent au plus à la pression maximale admissible.
    en: The valves open at no more than the maximum allowable pressure.
  remedy:
    fr: Faire retarer les soupapes à {max_pressure} au plus.
    en: Have the valves reset to {max_pressure} at most.
  verify:
    fr: Comparer le certificat de tarage à la plaque de la chaudière.
    en: Compare the setting certificate with the boiler's plate.
  examples:
    - {given: {max_pressure: 12 bar, relief_set_pressure: 12 bar}, outcome: pass}
    - {given: {max_pressure: 12 bar, relief_set_pressure: 12.1 bar}, outcome: fail}
