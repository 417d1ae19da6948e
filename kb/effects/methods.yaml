# By kind of scenario, the model that gives its distances: the first whose `when` holds. A kind left out has none.
#   inputs  for each input of the model, expressions on the scenario; the first that is known is used
#   needs   optional inputs of the model that must be known all the same
#   one_of  groups of inputs that stand for one another
#   zones   the result that bounds each zone; `also` adds results to the distance table
#   floor   a result under which no zone falls, and the model's warning that this `answers`
#   minimum  why the distances are only a minimum (`without` an input, or always); `at_most` then bounds the zones
#   reservations  a harsher reading (`sets`) that a pass must also meet in `zones`, `without` an input or always
#   weather  run in each weather of weather.yaml, unless the scenario states a wind
#   sides   two inputs that are also tried the other way round
#   precautions  an input that shortens distances (`credit`) and the inputs to change `when` it is not earned; while
#           that is unknown, a verdict must hold both ways
#   size    the input or result by which two scenarios of the kind are compared
#   remedy  the input that is solved for to keep a zone inside a distance
#   filed   assumptions of a filed study to try; `usual` is tried where the study is silent and `drops` is set
pool_fire:
  - model: pool-fire
    inputs:
      <<: &fire_inputs
        product: &product [product, at.product]
        flame_height: [flame_height]
        emissive_power: [emissive_power]
        burning_rate: [burning_rate]
        wind_speed: [wind_speed]
        target_height: [target_height]
        storeys: &storeys [third_party_has_upper_floors, at.third_party_has_upper_floors]
        wall_height: [wall_height, 'at.fire_wall_height if at.kind == "dispenser" else 0']
        wall_distance: [wall_distance, at.fire_wall_distance]
      area: [area, at.bund_area, at.net_area, at.in_bund.net_area]
      spill_volume: [spill_volume]
      pool_depth: [pool_depth]
      diameter: [diameter]
      front: [front]
      depth: [depth]
    sides: [front, depth]
    one_of: [[spill_volume], [area], [diameter], [front, depth]]
    <<: &fire
      needs: [product]
      zones: &flux {sels: flux_8, sel: flux_5, sei: flux_3}
      also: &flux_on_structures [flux_16, flux_20, flux_200]
      precautions:
        - {credit: wall_height, when: *storeys, sets: {storeys: true}}
      size: diameter
      remedy: wall_height
      filed:
        - fact: filed_emissive_power
          input: emissive_power
          label: {fr: pouvoir émissif trop faible, en: emissive power too low}
        - fact: filed_burning_rate
          input: burning_rate
          label: {fr: débit de combustion trop faible, en: burning rate too low}
        - fact: filed_flame_height
          input: flame_height
          label: {fr: flamme trop courte (un auvent ne l'arrête pas), en: flame too short (a canopy does not stop it)}
        - fact: filed_target_height
          input: target_height
          drops: [storeys]
          usual: 1.5 m
          label: {fr: cible trop basse (les étages reçoivent davantage), en: target too low (upper floors receive more)}
tank_fire:
  - <<: *fire
    model: pool-fire
    inputs:
      <<: *fire_inputs
      diameter: [diameter, at.diameter]
      base_height: [tank_height, at.tank_height]
    needs: [product, diameter, base_height]
jet_fire:
  - &jet
    model: gas-jet
    inputs:
      <<: &leak
        product: *product
        hole_diameter: [hole_diameter, at.gas_pipe_diameter]
        pressure: [release_pressure, at.gas_supply_pressure]
        phase: [release_phase]
      direction: [release_direction]
    when: &liquid_lpg release_phase == "two_phase" and product != "natural_gas"
    zones: *flux
    also: [flux_16, flux_20, flux_200, flame_length]
    size: hole_diameter
  - {<<: *jet, when: "true", needs: [pressure]}
flash_fire:
  - model: dense-plume
    when: *liquid_lpg
    inputs:
      product: *product
      mass_flow: ["two_phase_release(product=product, hole_diameter=hole_diameter).mass_flow"]
      wind_speed: [wind_speed]
    needs: [product, mass_flow]
    weather: true
    zones: &cloud {sels: lfl_distance, sel: lfl_distance, sei: flash_fire_irreversible}
    size: mass_flow
  - model: gas-jet
    inputs: {<<: *leak, impinging: &impinging [impinging_jet, at.impinging_jet]}
    needs: [pressure]
    zones: *cloud
    size: mass_flow
cloud_explosion:
  - model: multi-energy
    inputs: {product: *product, mass: [mass], strength: [strength]}
    needs: [product, mass]
    zones: &blast {sels: overpressure_200, sel: overpressure_140, sei: overpressure_50, glass: overpressure_20}
    also: [overpressure_300]
    size: mass
    filed: &filed_strength
      - fact: filed_strength
        input: strength
        label: {fr: indice multi-énergie trop faible, en: multi-energy strength too low}
leak_explosion:
  - &leak_blast
    model: leak-explosion
    when: *liquid_lpg
    inputs:
      product: *product
      hole_diameter: [hole_diameter]
      phase: [release_phase]
      strength: [strength]
      inventory: [at.capacity]
      wind_speed: [wind_speed]
    weather: true
    zones: *blast
    also: [overpressure_300, lfl_distance]
    size: mass_flow
    filed: *filed_strength
  - <<: *leak_blast
    when: "true"
    inputs: {<<: *leak, strength: [strength], impinging: *impinging}
    needs: [pressure]
    weather: false
    precautions:
      - {credit: pressure, when: *impinging, sets: {impinging: true}}
bleve:
  - model: bleve-ch
    when: site.country == "CH"
    inputs: {product: *product, content: &mass [mass, at.capacity], surface: [at.surface]}
    needs: [surface]
    precautions:
      - {credit: surface, when: [at.relief_capacity < relief_flow(at.surface)], drops: [surface]}
    zones: {sel: danger_radius}
    also: [radius, burn_distance, ignition_distance]
    size: content
    remedy: content
  - &dose
    model: bleve-dose
    inputs: {product: *product, mass: *mass}
    zones: {sels: dose_1800, sel: dose_1000, sei: dose_600}
    size: mass
    remedy: mass
    also: [fireball_radius]
    floor:
      result: fireball_radius
      answers: inside_fireball
      why:
        fr: "Aucune zone ne s'arrête dans la boule de feu : son rayon est retenu là où la formule donne moins."
        en: "No zone ends inside the fireball: its radius is kept where the formula gives less."
tanker_bleve:
  - {<<: *dose, inputs: {product: *product, mass: &load [mass, at.tanker_capacity]}}
bleve_blast:
  - &bleve_blast
    model: bleve-blast
    inputs: {product: *product, mass: *mass, volume: [volume, at.volume], burst_pressure: [rupture_pressure]}
    zones: *blast
    also: [overpressure_300, bound_170, bound_50]
    size: mass
    minimum:
      why:
        fr: >-
          Le modèle ne compte pas la vaporisation du liquide. Pour une grande sphère, PHAST va cinq fois plus loin, et
          au-delà de l'estimation du TNO : notre calcul peut réfuter une distance, pas la confirmer.
        en: >-
          The model leaves out the flashing of the liquid. For a large sphere PHAST goes five times as far, and beyond
          TNO's estimate: our figure can refute a distance, not confirm one.
tanker_blast:
  - {<<: *bleve_blast, inputs: {product: *product, mass: *load, volume: [volume], burst_pressure: [rupture_pressure]}}
boil_over:
  - model: boil-over
    when: not established((product if stated(product) else at.product) in ["heating_oil", "diesel"])
    inputs: {mass: *mass}
    zones: {sel: lethal_distance, sei: irreversible_distance}
    size: mass
tank_explosion:
  - model: tank-burst
    inputs: {volume: [volume, at.volume], rupture_pressure: [rupture_pressure]}
    <<: &burst
      zones: *blast
      also: [overpressure_300]
      size: volume
      reservations:
        - sets: {method: multi_energy}
          zones: [sels]
          why:
            fr: À 200 mbar, la courbe multi-énergie va 22 % plus loin que le coefficient des études françaises.
            en: At 200 mbar, the multi-energy curve goes 22 % further than the coefficient of French studies.
chamber_explosion:
  - <<: *burst
    model: chamber-burst
    inputs: {volume: [chamber_volume, at.chamber_volume], rupture_pressure: [rupture_pressure]}
room_explosion:
  - <<: *burst
    model: room-explosion
    inputs:
      volume: [room_volume, at.room_volume]
      walls: [room_walls, at.room_walls]
      peak_pressure: [peak_pressure]
      vent_pressure: [vent_pressure, at.vent_pressure]
    minimum:
      without: peak_pressure
      at_most: {sels: bound_140, sel: bound_140, sei: bound_50}
      why:
        fr: "Sans la surpression atteinte dans le local, le modèle ne donne qu'un minimum."
        en: "Without the peak overpressure in the room, the model gives a minimum only."
    also: [overpressure_300, bound_140, bound_50]
secondary_explosion:
  - <<: *burst
    model: secondary-explosion
    inputs: {volume: [room_volume, at.room_volume], strength: [strength]}
    reservations:
      - sets: {strength: "10"}
        without: strength
        why:
          fr: >-
            L'indice 5 ne vaut que pour la petite fuite du guide chaudières, dont le majorant est l'indice 10 (5.2.4) :
            indiquer l'indice multi-énergie à retenir.
          en: >-
            Strength 5 holds only for the boiler guide's small leak, and its upper bound is strength 10 (5.2.4): give
            the strength to use.
    filed: *filed_strength
steam_burst:
  - <<: *burst
    model: steam-drum-burst
    inputs: {volume: [volume, at.volume], rupture_pressure: [rupture_pressure, at.rupture_pressure]}
