# By kind of scenario, the model that gives its distances: the first whose `when` holds. A kind left out has none.
#   inputs  for each input of the model, expressions on the scenario; the first that is known is used
#   needs   optional inputs of the model that must be known all the same
#   one_of  groups of inputs that stand for one another
#   zones   the result that bounds each zone; `also` adds results to the distance table
#   minimum_without  an input without which the distances are only a minimum; `at_most` then bounds each zone
#   checked_for  the inputs for which a `checked` model was compared; with others its basis is `reported`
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
      area: [area, at.bund_area, at.net_area]
      spill_volume: [spill_volume]
      pool_depth: [pool_depth]
      diameter: [diameter]
      front: [front]
      depth: [depth]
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
    checked_for: {product: natural_gas, direction: horizontal}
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
    zones: &cloud {sels: lfl_distance, sel: lfl_distance, sei: flash_fire_irreversible}
    size: mass_flow
  - {model: gas-jet, inputs: *leak, needs: [pressure], zones: *cloud, checked_for: {product: natural_gas}, size: mass_flow}
cloud_explosion:
  - model: multi-energy
    inputs: {product: *product, mass: [mass], strength: [strength]}
    needs: [product, mass]
    zones: &blast {sels: overpressure_200, sel: overpressure_140, sei: overpressure_50, glass: overpressure_20}
    also: [overpressure_300]
    size: mass
    filed:
      - fact: filed_strength
        input: strength
        label: {fr: indice multi-énergie trop faible, en: multi-energy strength too low}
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
  - model: bleve-dose
    inputs: {product: *product, mass: *mass}
    zones: {sels: dose_1800, sel: dose_1000, sei: dose_600}
    size: mass
    remedy: mass
boil_over:
  - model: boil-over
    inputs: {mass: *mass}
    zones: {sel: lethal_distance, sei: irreversible_distance}
    size: mass
tank_explosion:
  - model: tank-burst
    inputs: {volume: [volume, at.volume], rupture_pressure: [rupture_pressure]}
    <<: &burst {zones: *blast, also: [overpressure_300], size: volume}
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
    minimum_without: peak_pressure
    at_most: {sels: bound_140, sel: bound_140, sei: bound_50}
    also: [overpressure_300, bound_140, bound_50]
steam_burst:
  - <<: *burst
    model: steam-drum-burst
    inputs: {volume: [volume, at.volume], rupture_pressure: [rupture_pressure, at.rupture_pressure]}
