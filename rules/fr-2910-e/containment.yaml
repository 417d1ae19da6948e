# Article 29: bunds and fire water.
- {id: bunds, like: boiler-bunds/bunds, clause: art. 29.I}

- id: bund-volume
  like: boiler-bunds/bund-volume
  clause: art. 29.I
  let:
    for_drums: >-
      min(bund_stored_volume, max(drum_floor, (share if bund_holds_flammables else drum_share) * bund_stored_volume))
    required:
      value: for_drums if bund_largest_container <= drum else for_tanks
      unit: m3
      label: {fr: Volume requis, en: Required volume}
  requirement:
    fr: >-
      La rétention contient le plus grand réservoir et {share} du total. Pour des récipients de {drum:L} au plus :
      {share} du total s'ils sont inflammables, {drum_share} sinon, sans descendre sous {drum_floor:L} ou sous le total
      s'il est moindre.
    en: >-
      The bund holds the largest tank and {share} of the total. For containers up to {drum:L}: {share} of the total if
      flammable, {drum_share} otherwise, but no less than {drum_floor:L} or the total if that is smaller.
  examples:
    - given:
        polluting_liquids_stored: true
        bund_largest_container: 30 m3
        bund_stored_volume: 50 m3
        bund_capacity: 30 m3
      outcome: pass
    - given:
        polluting_liquids_stored: true
        bund_largest_container: 30 m3
        bund_stored_volume: 50 m3
        bund_capacity: 29 m3
      outcome: fail
    - given:
        polluting_liquids_stored: true
        bund_largest_container: 30 m3
        bund_stored_volume: 90 m3
        bund_capacity: 45 m3
      outcome: pass
    - given:
        polluting_liquids_stored: true
        bund_largest_container: 30 m3
        bund_stored_volume: 90 m3
        bund_capacity: 44 m3
      outcome: fail
    - given:
        bund_holds_flammables: true
        polluting_liquids_stored: true
        bund_largest_container: 250 L
        bund_stored_volume: 5000 L
        bund_capacity: 2500 L
      outcome: pass
    - given:
        bund_holds_flammables: true
        polluting_liquids_stored: true
        bund_largest_container: 250 L
        bund_stored_volume: 5000 L
        bund_capacity: 2499 L
      outcome: fail
    - given:
        bund_holds_flammables: false
        polluting_liquids_stored: true
        bund_largest_container: 250 L
        bund_stored_volume: 5000 L
        bund_capacity: 1000 L
      outcome: pass
    - given:
        bund_holds_flammables: false
        polluting_liquids_stored: true
        bund_largest_container: 251 L
        bund_stored_volume: 5000 L
        bund_capacity: 1000 L
      outcome: fail
    - given:
        bund_holds_flammables: false
        polluting_liquids_stored: true
        bund_largest_container: 250 L
        bund_stored_volume: 5000 L
        bund_capacity: 999 L
      outcome: fail
    - given:
        bund_holds_flammables: false
        polluting_liquids_stored: true
        bund_largest_container: 200 L
        bund_stored_volume: 600 L
        bund_capacity: 600 L
      outcome: pass
    - given:
        bund_holds_flammables: false
        polluting_liquids_stored: true
        bund_largest_container: 200 L
        bund_stored_volume: 600 L
        bund_capacity: 599 L
      outcome: fail
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}

- {id: tank-bund-volume, like: boiler-bunds/tank-bund-volume, clause: art. 29.I}

- {id: day-tanks, like: boiler-bunds/day-tanks, clause: art. 29.I}
- {id: day-tank-size, like: boiler-bunds/day-tank-size, clause: art. 29.I}

- id: bund-tightness
  like: boiler-bunds/bund-tightness
  clause: art. 29.II
  require: bunds_sound and bunds_fire_resistant and tank_tightness_checkable
  requirement:
    fr: >-
      Les rétentions sont étanches et résistent aux produits, même en cas d'incendie ; l'étanchéité des réservoirs reste
      contrôlable.
    en: Bunds are tight and resist the products, even in a fire; the tanks' tightness can still be checked.
  examples:
    - given:
        polluting_liquids_stored: true
        bunds_sound: true
        bunds_fire_resistant: true
        tank_tightness_checkable: true
      outcome: pass
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}
    - given:
        polluting_liquids_stored: true
        bunds_sound: false
        bunds_fire_resistant: true
        tank_tightness_checkable: true
      outcome: fail
    - given:
        polluting_liquids_stored: true
        bunds_sound: true
        bunds_fire_resistant: false
        tank_tightness_checkable: true
      outcome: fail
    - given:
        polluting_liquids_stored: true
        bunds_sound: true
        bunds_fire_resistant: true
        tank_tightness_checkable: false
      outcome: fail

- {id: bund-drain, like: boiler-bunds/bund-drain, clause: art. 29.II}
- {id: incompatible-products, like: boiler-bunds/incompatible-products, clause: art. 29.II}
- {id: underground-tanks, like: boiler-bunds/underground-tanks, clause: art. 29.II}

- id: bund-rainwater
  title: {fr: Eaux pluviales dans les rétentions, en: Rainwater in bunds}
  clause: art. 29.III
  subject: boiler_house
  applies: stores_liquids
  exempt: {fr: Aucun liquide polluant n'est stocké., en: No polluting liquid is stored.}
  require: bunds_kept_empty
  requirement:
    fr: Les rétentions à l'air libre sont vidées de l'eau de pluie dès que possible.
    en: Open-air bunds are emptied of rainwater as soon as possible.
  remedy: {fr: Vider les rétentions après chaque pluie., en: Empty the bunds after each rain.}
  verify: {fr: Regarder le fond des rétentions., en: Look at the bottom of the bunds.}
  examples:
    - {given: {polluting_liquids_stored: true, bunds_kept_empty: true}, outcome: pass}
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}
    - {given: {polluting_liquids_stored: true, bunds_kept_empty: false}, outcome: fail}

- id: floor-sealed
  like: fr-installation/floor-sealed
  clause: art. 29.IV
  subject: boiler_house
  applies: stores_liquids
  exempt: {fr: Aucun liquide polluant n'est stocké ni manipulé., en: No polluting liquid is stored or handled.}
  requirement:
    fr: Le sol est étanche là où des produits dangereux ou polluants sont stockés ou manipulés.
    en: The floor is sealed where hazardous or polluting products are stored or handled.
  examples:
    - {given: {polluting_liquids_stored: true, floor_sealed: true}, outcome: pass}
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}
    - {given: {polluting_liquids_stored: true, floor_sealed: false}, outcome: fail}

- id: spill-collection
  like: fr-installation/spill-collection
  clause: art. 29.IV
  subject: boiler_house
  applies: stores_liquids
  exempt: {fr: Aucun liquide polluant n'est stocké ni manipulé., en: No polluting liquid is stored or handled.}
  examples:
    - {given: {polluting_liquids_stored: true, spills_contained: true}, outcome: pass}
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}
    - {given: {polluting_liquids_stored: true, spills_contained: false}, outcome: fail}

- id: fire-water-containment
  title: {fr: Confinement des eaux d'extinction, en: Fire water containment}
  clause: art. 29.V
  subject: boiler_house
  require: >-
    containment_outlets_shut and ((fire_water_containment == "internal" and not hazardous_materials_stored) or
    (fire_water_containment == "external" and containment_feed_reliable))
  requirement:
    fr: >-
      Les eaux d'un sinistre sont confinées : dans l'installation, orifices fermés et sans matière dangereuse stockée,
      ou dans un ouvrage extérieur à obturation automatique.
    en: >-
      Water from an accident is contained: inside the plant, with outlets closed and no hazardous material stored, or in
      an outside basin that shuts automatically.
  remedy:
    fr: Créer le confinement, à l'extérieur si des matières dangereuses sont stockées, et fiabiliser son obturation.
    en: Build the containment, outside if hazardous materials are stored, and make its shut-off reliable.
  verify:
    fr: Suivre le chemin des eaux et faire essayer l'obturation.
    en: Follow the water's path and have the shut-off tried.
  examples:
    - given: {fire_water_containment: internal, hazardous_materials_stored: false, containment_outlets_shut: true}
      outcome: pass
    - given: {fire_water_containment: none, hazardous_materials_stored: false, containment_outlets_shut: true}
      outcome: fail
    - given: {fire_water_containment: internal, hazardous_materials_stored: true, containment_outlets_shut: true}
      outcome: fail
    - given: {fire_water_containment: internal, hazardous_materials_stored: false, containment_outlets_shut: false}
      outcome: fail
    - given: {fire_water_containment: external, containment_feed_reliable: true, containment_outlets_shut: true}
      outcome: pass
    - given: {fire_water_containment: external, containment_feed_reliable: false, containment_outlets_shut: true}
      outcome: fail

- id: fire-water-volume
  title: {fr: Volume de confinement, en: Containment volume}
  clause: art. 29.V
  subject: boiler_house
  applies: fire_water_containment != "none"
  exempt: {fr: Il n'y a pas de confinement à mesurer., en: There is no containment to measure.}
  parameters: {rain: 10 mm}
  let:
    from_fire: fire_water_demand + fire_released_volume
    required:
      value: from_fire + rain * containment_drained_area if fire_water_containment == "external" else from_fire
      unit: m3
      label: {fr: Volume requis, en: Required volume}
  require: containment_capacity >= required
  requirement:
    fr: >-
      Le confinement reçoit l'eau d'extinction, les produits libérés et, s'il est extérieur, 10 L de pluie par m²
      drainé.
    en: The containment takes the fire water, the products released and, if outside, 10 L of rain for each m² drained.
  remedy: {fr: "Porter le confinement à {required} au moins.", en: "Enlarge the containment to at least {required}."}
  verify:
    fr: Lire la note de calcul et la comparer à l'ouvrage.
    en: Read the calculation and compare it with the basin.
  examples:
    - given:
        fire_water_demand: 120 m3
        fire_released_volume: 10 m3
        fire_water_containment: internal
        containment_capacity: 130 m3
      outcome: pass
    - {given: {fire_water_containment: none}, outcome: not_applicable}
    - given:
        fire_water_demand: 120 m3
        fire_released_volume: 10 m3
        fire_water_containment: internal
        containment_capacity: 129 m3
      outcome: fail
    - given:
        fire_water_demand: 120 m3
        fire_released_volume: 10 m3
        fire_water_containment: external
        containment_drained_area: 2000 m2
        containment_capacity: 150 m3
      outcome: pass
    - given:
        fire_water_demand: 120 m3
        fire_released_volume: 10 m3
        fire_water_containment: external
        containment_drained_area: 2000 m2
        containment_capacity: 149 m3
      outcome: fail
