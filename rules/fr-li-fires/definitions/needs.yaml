# What each fire takes, and the most that any takes.
parameters:
  pi: 3.141592653589793
  ring_rate: 15 L/min/m               # A 43-3-7; E 14.III.D
  surface_rate: 1 L/min/m2
  no_flow: 0 L/min
  no_water: 0 m3
  no_area: 0 m2
  cooled_above: 12 kW/m2              # A 43-3-7
  domino_flux: 8 kW/m2                # E names no flux: the domino threshold of the order of 29 September 2005
  hydrants_last: 120 min              # what hydrant_flow vouches for
  extra_share: 20 %                   # A 43-7
derived:
  fuel_tank:
    <<: &any_fire
      foam_needed:
        value: foam_rate * fire_area
        unit: L/min
        label: {fr: Débit de solution requis, en: Solution flow needed}
      fire_time: foam_duration + holding_time
      full_rate_time: foam_duration + holding_time / 2
      solution_volume: foam_needed * full_rate_time + blanket_flow * fire_time
      fire_concentrate: solution_volume * fuel_depot.foam_dosage
      # Fixed equipment cannot be throttled, so a flow above the need drains the stocks faster.
      oversize: max(1, foam_solution_flow / foam_needed) if foam_equipment == "fixed" else 1
      neighbour_cooling: >-
        sum(t.shield_flow for t in inside(fuel_tank, fuel_depot) if t.above_ground_tank and heats(self, t))
      foam_water: solution_volume * (1 - fuel_depot.foam_dosage)
      cooling_water: (shell_cooling + neighbour_cooling) * fire_time
      fire_water: foam_water + cooling_water
      water_flow: (foam_needed + blanket_flow) * (1 - fuel_depot.foam_dosage) + shell_cooling + neighbour_cooling
      outside_water: fuel_depot.hydrant_flow * min(fire_time, hydrants_last)
      water_to_hold: max(no_water, fire_water - outside_water)
      water_to_hold_with_extra: fire_water * (1 + extra_share) - outside_water
      # The most lenient reading: the shortest duration, and neighbours wetted on the side that faces the fire.
      least_fire_time: least_time if lasts_by_area else fire_time
      least_solution: foam_needed * least_time + blanket_flow * least_fire_time
      least_water: >-
        least_solution * (1 - fuel_depot.foam_dosage) + (shell_cooling + neighbour_cooling / 2) * least_fire_time
      least_flow: water_flow - neighbour_cooling / 2
    # A lying cylinder burns at most over its length and its diameter.
    fire_area:
      value: 4 * volume / (pi * diameter) if shape == "horizontal" else pi * diameter ** 2 / 4
      unit: m2
      label: {fr: Surface en feu, en: Burning area}
    shell_area: >-
      pi * diameter * tank_height if shape == "vertical" else pi * diameter ** 2 if shape == "sphere" else 4 * volume /
      diameter + pi * diameter ** 2 / 2
    shell_cooling:
      value: >-
        ring_rate * pi * diameter if shape == "vertical" else surface_rate * shell_area if fuel_depot.under_article_14
        else no_flow
      unit: L/min
      label: {fr: Refroidissement du réservoir en feu, en: Cooling of the burning tank}
    # The operator may choose either basis.
    shield_flow:
      value: >-
        min(ring_rate * pi * diameter, surface_rate * shell_area) if shape == "vertical" else surface_rate * shell_area
      unit: L/min
      label: {fr: Refroidissement face à un feu voisin, en: Cooling against a fire nearby}
    cooling_threshold: domino_flux if fuel_depot.under_article_14 else cooled_above
    cools_by_layout: fuel_depot.under_article_14
  bund:
    <<: *any_fire
    fire_area:
      value: net_area
      unit: m2
      label: {fr: Surface en feu, en: Burning area}
    shell_cooling: no_flow
    cools_by_layout: fuel_depot.under_article_14
    cooling_threshold: domino_flux if fuel_depot.under_article_14 else cooled_above
  fuel_depot:
    fire_described: has_fire(self)
    all_fires_described: >-
      all(stated(t.in_bund) or established(t.double_walled) for t in inside(fuel_tank) if t.above_ground_tank) and not
      any(s.container_type == "fixed_tank" for s in inside(flammable_liquid_store)) and not record_prevails
    # The text does not say how much solution makes a blanket 0.15 m deep.
    all_needs_counted: >-
      all_fires_described and (under_article_14 or not any(established(b.blanket_area > no_area) for b in inside(bund)))
    concentrate_needed:
      value: >-
        max(max(t.fire_concentrate for t in inside(fuel_tank) if t.can_burn), max(b.fire_concentrate for b in
        inside(bund)))
      unit: m3
      label: {fr: Émulseur requis, en: Concentrate needed}
    concentrate_at_most:
      value: >-
        max(max(t.fire_concentrate * t.oversize for t in inside(fuel_tank) if t.can_burn), max(b.fire_concentrate *
        b.oversize for b in inside(bund)))
      unit: m3
      label: {fr: Émulseur consommé aux débits installés, en: Concentrate used at the installed flows}
    concentrate_at_least: >-
      foam_dosage * max(max(t.least_solution for t in inside(fuel_tank) if t.can_burn), max(b.least_solution for b in
      inside(bund)))
    water_needed:
      value: >-
        max(max(t.water_to_hold for t in inside(fuel_tank) if t.can_burn), max(b.water_to_hold for b in inside(bund)))
      unit: m3
      label: {fr: Réserve d'eau requise, en: Water reserve needed}
    water_at_most:
      value: >-
        max(max(t.foam_water * t.oversize + t.cooling_water - t.outside_water for t in inside(fuel_tank) if t.can_burn),
        max(b.foam_water * b.oversize + b.cooling_water - b.outside_water for b in inside(bund)))
      unit: m3
      label: {fr: Eau consommée aux débits installés, en: Water used at the installed flows}
    water_at_least: >-
      max(max(t.least_water - t.outside_water for t in inside(fuel_tank) if t.can_burn), max(b.least_water -
      b.outside_water for b in inside(bund)))
    water_with_extra:
      value: >-
        max(max(t.water_to_hold_with_extra for t in inside(fuel_tank) if t.can_burn), max(b.water_to_hold_with_extra for
        b in inside(bund)))
      unit: m3
      label: {fr: Réserve d'eau majorée, en: Water reserve with the margin}
    water_with_extra_at_least: >-
      max(max(t.least_water * (1 + extra_share) - t.outside_water for t in inside(fuel_tank) if t.can_burn),
      max(b.least_water * (1 + extra_share) - b.outside_water for b in inside(bund)))
    flow_needed:
      value: max(max(t.water_flow for t in inside(fuel_tank) if t.can_burn), max(b.water_flow for b in inside(bund)))
      unit: m3/h
      label: {fr: Débit d'eau requis, en: Water flow needed}
    flow_at_least: >-
      max(max(t.least_flow for t in inside(fuel_tank) if t.can_burn), max(b.least_flow for b in inside(bund)))
    concentrate_with_extra:
      value: concentrate_needed * (1 + extra_share)
      unit: m3
      label: {fr: Réserve d'émulseur majorée, en: Concentrate with the margin}
    concentrate_with_extra_at_least: concentrate_at_least * (1 + extra_share)
