# Articles 21 to 26 and 28: fire fighting, pipes, power, lightning and ventilation.
- {id: emergency-call, like: fr-installation/emergency-call, clause: art. 21, subject: boiler_house}

- id: extinguishers
  title: {fr: Extincteurs, en: Extinguishers}
  clause: art. 21
  subject: boiler_house
  require: extinguishers >= 1 and extinguishers_well_placed
  requirement:
    fr: Des extincteurs adaptés, visibles et accessibles sont répartis près des dégagements et des lieux à risque.
    en: Suitable, visible and reachable extinguishers are spread near the exits and the hazard spots.
  remedy: {fr: Répartir des extincteurs adaptés., en: Spread suitable extinguishers.}
  verify:
    fr: Voir les extincteurs et lire leur agent d'extinction.
    en: Look at the extinguishers and read their agent.
  examples:
    - {given: {extinguishers: 1, extinguishers_well_placed: true}, outcome: pass}
    - {given: {extinguishers: 0, extinguishers_well_placed: true}, outcome: fail}
    - {given: {extinguishers: 1, extinguishers_well_placed: false}, outcome: fail}

- id: frost-protection
  title: {fr: Moyens de lutte hors gel, en: Fire equipment in frost}
  clause: art. 21
  subject: boiler_house
  require: fire_equipment_frost_proof
  requirement:
    fr: Les moyens de lutte contre l'incendie fonctionnent à toute température, gel compris.
    en: The fire-fighting equipment works at any temperature, frost included.
  remedy:
    fr: Protéger du gel les réseaux, réserves et extincteurs exposés.
    en: Protect exposed mains, reserves and extinguishers from frost.
  verify: {fr: Voir les parties en eau placées dehors., en: Look at the water-filled parts outdoors.}
  examples:
    - {given: {fire_equipment_frost_proof: true}, outcome: pass}
    - {given: {fire_equipment_frost_proof: false}, outcome: fail}

- id: hydrants
  like: boiler-operation/hydrants
  clause: art. 21.3
  parameters: {spacing: 150 m, least_diameter: 100 mm, reserve: 120 m3}
  let:
    by_hydrants: >-
      hydrant_distance < reach and single_hydrant_flow >= flow and hydrant_main_diameter >= least_diameter and
      hydrant_spacing <= spacing
    by_reserve: approved_water_reserve and water_reserve_volume >= reserve and water_reserve_flow >= flow
  require: by_hydrants or by_reserve
  requirement:
    fr: >-
      Tout point de l'installation est à moins de {reach} d'un appareil d'incendie DN100 ou DN150 donnant {flow} pendant
      deux heures, les appareils étant espacés de {spacing} au plus ; à défaut, une réserve de {reserve} ayant reçu
      l'avis du SDIS fournit ce débit.
    en: >-
      Every point of the plant is under {reach} from a DN100 or DN150 hydrant giving {flow} for two hours, with hydrants
      at most {spacing} apart; failing that, a reserve of {reserve} sited with the fire service's advice gives that
      flow.
  examples:
    - given:
        approved_water_reserve: false
        hydrant_distance: 99 m
        single_hydrant_flow: 60 m3/h
        hydrant_main_diameter: 100 mm
        hydrant_spacing: 150 m
      outcome: pass
    - given:
        approved_water_reserve: false
        hydrant_distance: 100 m
        single_hydrant_flow: 60 m3/h
        hydrant_main_diameter: 100 mm
        hydrant_spacing: 150 m
      outcome: fail
    - given:
        approved_water_reserve: false
        hydrant_distance: 99 m
        single_hydrant_flow: 59 m3/h
        hydrant_main_diameter: 100 mm
        hydrant_spacing: 150 m
      outcome: fail
    - given:
        approved_water_reserve: false
        hydrant_distance: 99 m
        single_hydrant_flow: 60 m3/h
        hydrant_main_diameter: 80 mm
        hydrant_spacing: 150 m
      outcome: fail
    - given:
        approved_water_reserve: false
        hydrant_distance: 99 m
        single_hydrant_flow: 60 m3/h
        hydrant_main_diameter: 100 mm
        hydrant_spacing: 151 m
      outcome: fail
    - given:
        hydrant_distance: 300 m
        approved_water_reserve: true
        water_reserve_volume: 120 m3
        water_reserve_flow: 60 m3/h
      outcome: pass
    - given:
        hydrant_distance: 300 m
        approved_water_reserve: false
        water_reserve_volume: 120 m3
        water_reserve_flow: 60 m3/h
      outcome: fail
    - given:
        hydrant_distance: 300 m
        approved_water_reserve: true
        water_reserve_volume: 119 m3
        water_reserve_flow: 60 m3/h
      outcome: fail
    - given:
        hydrant_distance: 300 m
        approved_water_reserve: true
        water_reserve_volume: 120 m3
        water_reserve_flow: 59 m3/h
      outcome: fail
    - given: {commissioning_date: 2018-12-19, hydrant_distance: 300 m, approved_water_reserve: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}]
      as_of: 2022-01-01
      in_context: true
      outcome: fail
    - given: {commissioning_date: 2018-12-19, hydrant_distance: 300 m, approved_water_reserve: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}]
      as_of: 2021-12-31
      in_context: true
      outcome: not_applicable

- id: pipe-condition
  title: {fr: État des tuyauteries, en: Condition of the pipes}
  clause: art. 22
  subject: boiler_house
  require: pipes_sound
  requirement:
    fr: >-
      Les tuyauteries de combustible et de fluides dangereux sont étanches, résistent aux produits et sont examinées
      périodiquement.
    en: Pipes for fuel and hazardous fluids are tight, resist the products and are examined periodically.
  remedy:
    fr: Réparer les tuyauteries et programmer leur examen.
    en: Repair the pipes and schedule their examination.
  verify: {fr: Suivre les tuyauteries et lire le dernier examen., en: Follow the pipes and read the last examination.}
  examples:
    - {given: {pipes_sound: true}, outcome: pass}
    - {given: {pipes_sound: false}, outcome: fail}

- id: gas-pipe-route
  title: {fr: Tracé des tuyauteries de gaz, en: Route of the gas pipes}
  clause: art. 22
  subject: boiler_house
  applies: burns_gas
  exempt: {fr: Aucun appareil ne brûle de gaz., en: No appliance burns gas.}
  require: gas_pipes_away_from_traffic and fuel_pipes_protected
  requirement:
    fr: >-
      Les tuyauteries de gaz évitent autant que possible circulation et maintenance, et sont toujours protégées des
      chocs.
    en: Gas pipes keep as far as possible from traffic and maintenance, and are always guarded against impact.
  remedy:
    fr: Dévier les tuyauteries, ou les protéger par des barrières ou un fourreau d'acier.
    en: Reroute the pipes, or guard them with barriers or a steel sleeve.
  verify: {fr: Suivre les tuyauteries le long des voies., en: Follow the pipes along the traffic routes.}
  examples:
    - given: {gas_pipes_away_from_traffic: true, fuel_pipes_protected: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
    - given: {gas_pipes_away_from_traffic: false, fuel_pipes_protected: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {gas_pipes_away_from_traffic: true, fuel_pipes_protected: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail

- {id: atex-equipment, like: fr-installation/atex-equipment, clause: art. 23, subject: boiler_house}

- id: atex-inventory
  title: {fr: Inventaire des matériels ATEX, en: Inventory of ATEX equipment}
  clause: art. 23
  subject: boiler_house
  applies: explosive_zones
  exempt: {fr: Aucune zone à atmosphère explosible n'est recensée., en: No explosive atmosphere zone is listed.}
  require: atex_inventory_kept
  requirement:
    fr: L'inventaire des matériels en zone ATEX est à jour, avec leurs justificatifs de conformité.
    en: The inventory of equipment in ATEX zones is current, with its proof of conformity.
  remedy: {fr: Dresser l'inventaire et réunir les justificatifs., en: Draw up the inventory and gather the proof.}
  verify:
    fr: Chercher dans l'inventaire quelques matériels vus en zone.
    en: Look up in the inventory a few items seen in the zones.
  examples:
    - {given: {explosive_zones: true, atex_inventory_kept: true}, outcome: pass}
    - {given: {explosive_zones: false}, outcome: not_applicable}
    - {given: {explosive_zones: true, atex_inventory_kept: false}, outcome: fail}

- {id: electrical-checks, like: fr-installation/electrical-checks, clause: art. 24, subject: boiler_house}
- {id: electrical-check-date, like: fr-installation/electrical-check-date, clause: art. 24, subject: boiler_house}
- {id: electrical-check-extent, like: fr-installation/electrical-check-extent, clause: art. 24, subject: boiler_house}
- {id: earthing, like: fr-installation/earthing, clause: art. 24, subject: boiler_house}

- id: cable-protection
  like: fr-installation/cable-protection
  clause: art. 24
  subject: boiler_house
  applies: null
  exempt: null
  examples:
    - {given: {explosive_zones: false, cables_protected: true}, outcome: pass}
    - {given: {explosive_zones: false, cables_protected: false}, outcome: fail}

- {id: power-cutoff, like: boiler-building/power-cutoff, clause: art. 24}
- {id: rooflights, like: boiler-building/rooflights, clause: art. 24}
- {id: room-heating, like: boiler-building/room-heating, clause: art. 24}
- {id: lightning-analysis, like: boiler-lightning/lightning-analysis, clause: art. 25}
- {id: lightning-protection, like: boiler-lightning/lightning-protection, clause: art. 25}
- {id: lightning-full-check, like: boiler-lightning/lightning-full-check, clause: art. 25}
- {id: lightning-visual-check, like: boiler-lightning/lightning-visual-check, clause: art. 25}
- {id: lightning-records, like: boiler-lightning/lightning-records, clause: art. 25}

- id: ventilation
  like: boiler-building/ventilation
  clause: art. 26
  require: high_and_low_vents or judgement
  review:
    fr: Sans ouvertures haute et basse, la ventilation empêche-t-elle une atmosphère explosive ou toxique ?
    en: Without high and low openings, does the ventilation prevent an explosive or toxic atmosphere?
  requirement:
    fr: Le local est ventilé, naturellement ou non, de façon à prévenir une atmosphère explosive ou toxique.
    en: The room is ventilated, naturally or not, so as to prevent an explosive or toxic atmosphere.
  examples:
    - {given: {housing: dedicated_room, high_and_low_vents: true}, outcome: pass}
    - {given: {housing: outdoors}, outcome: not_applicable}
    - {given: {housing: dedicated_room, high_and_low_vents: false}, outcome: review}

- id: vent-outlet
  like: boiler-building/vent-outlet
  clause: art. 26
  applies: in_a_room and mechanical_ventilation
  exempt: {fr: Il n'y a pas de ventilation mécanique., en: There is no mechanical ventilation.}
  examples:
    - given:
        housing: dedicated_room
        mechanical_ventilation: true
        vent_outlet_above_ridge: 1 m
        vent_outlet_clear: true
      outcome: pass
    - {given: {mechanical_ventilation: false}, outcome: not_applicable}
    - given:
        housing: dedicated_room
        mechanical_ventilation: true
        vent_outlet_above_ridge: 0.9 m
        vent_outlet_clear: true
      outcome: fail
    - given:
        housing: dedicated_room
        mechanical_ventilation: true
        vent_outlet_above_ridge: 1 m
        vent_outlet_clear: false
      outcome: fail

- id: vent-duct
  title: {fr: Forme du conduit de ventilation, en: Shape of the ventilation duct}
  clause: art. 26
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  require: not vent_outlet_capped
  requirement:
    fr: Le conduit favorise l'ascension et la dispersion de l'air rejeté ; les chapeaux sont interdits.
    en: The duct helps the discharged air rise and disperse; caps are banned.
  remedy: {fr: Déposer le chapeau et redresser le débouché., en: Remove the cap and straighten the outlet.}
  verify: {fr: Voir le débouché en toiture., en: Look at the outlet on the roof.}
  examples:
    - {given: {housing: dedicated_room, vent_outlet_capped: false}, outcome: pass}
    - {given: {housing: outdoors}, outcome: not_applicable}
    - {given: {housing: dedicated_room, vent_outlet_capped: true}, outcome: fail}

- {id: explosion-relief, like: boiler-building/explosion-relief, clause: art. 28}
