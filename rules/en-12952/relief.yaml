# Protection against excess pressure.
- id: relief-device
  like: boiler-standards/relief-device
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiches de barrières Chaud9, TE1"}
  examples:
    - {given: {relief_valves: 1}, outcome: pass}
    - {given: {relief_valves: 0}, outcome: fail}

- id: relief-capacity
  like: boiler-standards/relief-capacity
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiches de barrières Chaud9, TE1"}
  examples:
    - {given: {fluid: steam, steam_output: 8 t/h, relief_steam_capacity: 8000 kg/h}, outcome: pass}
    - {given: {fluid: steam, steam_output: 8 t/h, relief_steam_capacity: 7990 kg/h}, outcome: fail}
    - {given: {fluid: superheated_water, useful_output: 5 MW, relief_heat_capacity: 5 MW}, outcome: pass}
    - {given: {fluid: superheated_water, useful_output: 5 MW, relief_heat_capacity: 4.9 MW}, outcome: fail}
    - {given: {design: fire_tube}, in_context: true, outcome: not_applicable}
    - {given: {fluid: hot_water}, in_context: true, outcome: not_applicable}

- id: relief-not-isolable
  like: boiler-standards/relief-not-isolable
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiches de barrières Chaud9, TE1"}
  examples:
    - {given: {relief_line_stop_valve: false}, outcome: pass}
    - {given: {relief_line_stop_valve: true}, outcome: fail}

- id: isolable-sections
  title: {fr: Soupapes des compartiments isolables, en: Relief valves of isolable sections}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiches de barrières Chaud9, TE1"}
  subject: boiler
  require: isolable_sections == 0 or isolable_sections_protected >= isolable_sections
  requirement:
    fr: Chaque surchauffeur, resurchauffeur ou économiseur isolable a son propre dispositif de sécurité.
    en: Each superheater, reheater or economiser that can be isolated has its own safety device.
  remedy: {fr: Poser une soupape sur chaque compartiment isolable., en: Fit a relief valve to each isolable section.}
  verify:
    fr: Repérer sur le schéma les compartiments chauffés pris entre deux vannes.
    en: Find on the diagram the heated sections that lie between two valves.
  examples:
    - {given: {isolable_sections: 0}, outcome: pass}
    - {given: {isolable_sections: 2, isolable_sections_protected: 2}, outcome: pass}
    - {given: {isolable_sections: 2, isolable_sections_protected: 1}, outcome: fail}
