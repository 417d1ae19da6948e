# Requirements common to the authorisation orders: fuel stores and bunds.
- id: fuel-store-separation
  title: {fr: Isolement des stockages de combustible, en: Separation of fuel stores}
  subject: boiler_house
  applies: fuel_stored or fuel_comes_by_road or count(inside(fuel_tank)) >= 1
  exempt: {fr: Aucun combustible n'est stocké., en: No fuel is stored.}
  parameters: {limit: 10 m}
  require: distance_to_fuel_store >= limit or fuel_store_wall_rei_120
  requirement:
    fr: Un mur REI 120 ou une distance de {limit} isole les stockages de combustible de l'installation.
    en: An REI 120 wall or a distance of {limit} separates fuel stores from the plant.
  remedy:
    fr: Éloigner le stockage à {limit} ou élever un mur REI 120, sauf alternative fixée par l'arrêté préfectoral.
    en: Move the store {limit} away or build an REI 120 wall, unless the prefectoral order sets an alternative.
  verify:
    fr: Mesurer la distance, ou lire le justificatif du mur.
    en: Measure the distance, or read the proof for the wall.
  examples:
    - given: {fuel_store_wall_rei_120: false, distance_to_fuel_store: 10 m}
      with: [{kind: boiler, fuel: heating_oil}]
      outcome: pass
    - given: {fuel_store_wall_rei_120: false, distance_to_fuel_store: 9.9 m}
      with: [{kind: boiler, fuel: heating_oil}]
      outcome: fail
    - given: {fuel_stored: true, distance_to_fuel_store: 2 m, fuel_store_wall_rei_120: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - {given: {fuel_stored: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: not_applicable}
    - given: {fuel_stored: true, distance_to_fuel_store: 2 m, fuel_store_wall_rei_120: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {distance_to_fuel_store: 2 m, fuel_store_wall_rating: 120 min}
      with: [{kind: boiler, fuel: biomass}]
      outcome: pass
    - given: {distance_to_fuel_store: 2 m, fuel_store_wall_rating: 90 min}
      with: [{kind: boiler, fuel: biomass}]
      outcome: fail

- id: self-heating
  title: {fr: Échauffement spontané des stockages, en: Self-heating of stores}
  subject: boiler_house
  applies: self_heating_store
  exempt: {fr: Aucun stockage ne risque de s'échauffer seul., en: No store is liable to heat up by itself.}
  require: store_temperature_alarm
  requirement:
    fr: Un stockage qui peut s'échauffer seul a des sondes de température et une alarme.
    en: A store that can heat up by itself has temperature probes and an alarm.
  remedy:
    fr: Poser des sondes et reporter leur alarme aux opérateurs.
    en: Fit probes and relay their alarm to the operators.
  verify: {fr: Lire les températures et faire essayer l'alarme., en: Read the temperatures and have the alarm tried.}
  examples:
    - {given: {self_heating_store: true, store_temperature_alarm: true}, outcome: pass}
    - {given: {self_heating_store: false}, outcome: not_applicable}
    - {given: {self_heating_store: true, store_temperature_alarm: false}, outcome: fail}

- id: stock-register-access
  title: {fr: Accès à l'état des stocks, en: Access to the stock register}
  subject: boiler_house
  require: stock_register_always_available
  requirement:
    fr: L'état des combustibles et produits stockés est accessible aux secours en toute circonstance.
    en: The register of stored fuels and products is available to the fire service in all circumstances.
  remedy: {fr: En garder une copie à jour hors des zones à risque., en: Keep a current copy outside the hazard zones.}
  verify:
    fr: Demander comment l'obtenir de nuit et sans électricité.
    en: Ask how to get it at night and without power.
  examples:
    - {given: {stock_register_always_available: true}, outcome: pass}
    - {given: {stock_register_always_available: false}, outcome: fail}

- id: authorised-bund-volume
  title: {fr: Volume des rétentions, en: Bund volume}
  subject: bunded_store
  applies: boiler_house.stores_liquids and (kind != "boiler_house" or count(inside(bund)) == 0 or stated(bund_capacity))
  exempt:
    fr: Aucun liquide polluant n'est stocké, ou chaque rétention est décrite à part.
    en: No polluting liquid is stored, or each bund is described on its own.
  parameters: {share: 50 %, old_tank_share: 50 %, old_share: 20 %, drum: 250 L, drum_floor: 800 L}
  let:
    for_tanks: >-
      max(old_tank_share * bund_largest_container, old_share * bund_stored_volume) if bund_for_old_heavy_fuel else
      max(bund_largest_container, share * bund_stored_volume)
    for_drums: min(bund_stored_volume, max(drum_floor, share * bund_stored_volume))
    required:
      value: for_drums if bund_largest_container <= drum else for_tanks
      unit: m3
      label: {fr: Volume requis, en: Required volume}
  require: bund_capacity >= required
  requirement:
    fr: >-
      La rétention contient le plus grand réservoir et {share} du total ({old_tank_share} et {old_share} pour le fioul
      lourd autorisé avant le 31 juillet 2002). Pour des récipients de {drum:L} au plus : {share} du total, sans
      descendre sous {drum_floor:L} ou sous le total s'il est moindre.
    en: >-
      The bund holds the largest tank and {share} of the total ({old_tank_share} and {old_share} for heavy fuel oil
      authorised before 31 July 2002). For containers up to {drum:L}: {share} of the total, but no less than
      {drum_floor:L} or the total if that is smaller.
  remedy:
    fr: Porter la rétention à {required} au moins, ou y stocker moins.
    en: Enlarge the bund to at least {required}, or store less in it.
  verify:
    fr: Mesurer la rétention et additionner les capacités qu'elle porte.
    en: Measure the bund and add up the capacities in it.
  examples:
    - given:
        bund_for_old_heavy_fuel: false
        polluting_liquids_stored: true
        bund_largest_container: 30 m3
        bund_stored_volume: 50 m3
        bund_capacity: 30 m3
      outcome: pass
    - given:
        bund_for_old_heavy_fuel: false
        polluting_liquids_stored: true
        bund_largest_container: 30 m3
        bund_stored_volume: 50 m3
        bund_capacity: 29 m3
      outcome: fail
    - given:
        bund_for_old_heavy_fuel: false
        polluting_liquids_stored: true
        bund_largest_container: 30 m3
        bund_stored_volume: 90 m3
        bund_capacity: 45 m3
      outcome: pass
    - given:
        bund_for_old_heavy_fuel: false
        polluting_liquids_stored: true
        bund_largest_container: 30 m3
        bund_stored_volume: 90 m3
        bund_capacity: 44 m3
      outcome: fail
    - given:
        bund_for_old_heavy_fuel: true
        polluting_liquids_stored: true
        bund_largest_container: 30 m3
        bund_stored_volume: 50 m3
        bund_capacity: 15 m3
      outcome: pass
    - given:
        bund_for_old_heavy_fuel: true
        polluting_liquids_stored: true
        bund_largest_container: 30 m3
        bund_stored_volume: 50 m3
        bund_capacity: 14 m3
      outcome: fail
    - given:
        bund_for_old_heavy_fuel: true
        polluting_liquids_stored: true
        bund_largest_container: 30 m3
        bund_stored_volume: 90 m3
        bund_capacity: 18 m3
      outcome: pass
    - given:
        bund_for_old_heavy_fuel: true
        polluting_liquids_stored: true
        bund_largest_container: 30 m3
        bund_stored_volume: 90 m3
        bund_capacity: 17 m3
      outcome: fail
    - given:
        polluting_liquids_stored: true
        bund_largest_container: 200 L
        bund_stored_volume: 600 L
        bund_capacity: 600 L
      outcome: pass
    - given:
        polluting_liquids_stored: true
        bund_largest_container: 200 L
        bund_stored_volume: 600 L
        bund_capacity: 599 L
      outcome: fail
    - given:
        polluting_liquids_stored: true
        bund_largest_container: 250 L
        bund_stored_volume: 1000 L
        bund_capacity: 800 L
      outcome: pass
    - given:
        polluting_liquids_stored: true
        bund_largest_container: 250 L
        bund_stored_volume: 1000 L
        bund_capacity: 799 L
      outcome: fail
    - given:
        polluting_liquids_stored: true
        bund_largest_container: 250 L
        bund_stored_volume: 5000 L
        bund_capacity: 2500 L
      outcome: pass
    - given:
        polluting_liquids_stored: true
        bund_largest_container: 250 L
        bund_stored_volume: 5000 L
        bund_capacity: 2499 L
      outcome: fail
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}

- id: no-gravity-drain
  title: {fr: Pas de vidange par gravité, en: No gravity drain}
  subject: boiler_house
  applies: stores_liquids
  exempt: {fr: Aucun liquide polluant n'est stocké., en: No polluting liquid is stored.}
  require: not bund_gravity_drain
  requirement: {fr: Une rétention n'a aucun dispositif d'évacuation par gravité., en: A bund has no gravity drain.}
  remedy: {fr: Condamner la vidange et vider la rétention par pompage., en: Seal the drain and empty the bund by pump.}
  verify: {fr: Examiner le point bas de chaque rétention., en: Examine the low point of each bund.}
  examples:
    - {given: {polluting_liquids_stored: true, bund_gravity_drain: false}, outcome: pass}
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}
    - {given: {polluting_liquids_stored: true, bund_gravity_drain: true}, outcome: fail}
