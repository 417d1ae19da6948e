- id: filed-distance
  title: {fr: Distances d'effets de l'étude déposée, en: Effect distances of the filed study}
  read_in: {source: ineris-stations-2002, at: "5.3.2"}
  subject: effect_scenario
  applies: is_filed(self)
  exempt: {fr: Ce scénario ne porte aucune distance de l'étude., en: This scenario holds no filed distance.}
  parameters: {tolerance: 20 %}
  let:
    shortfall:
      value: filed_shortfall(self)
      label: {fr: Plus forte sous-estimation, en: Largest shortfall against our calculation}
    lethal:
      value: effect_distance(self, "sel")
      label: {fr: "Distance calculée, effets létaux", en: "Computed distance, lethal effects"}
    irreversible:
      value: effect_distance(self, "sei")
      label: {fr: "Distance calculée, effets irréversibles", en: "Computed distance, irreversible effects"}
    causes: filed_causes(self)
  require: filed_shortfall(self) <= tolerance or (not model_is_checked(self) and judgement)
  finding:
    fr: L'étude sous-estime une distance d'effets de {shortfall} par rapport à notre calcul, pour un écart toléré de {tolerance}.
    en: The study understates an effect distance by {shortfall} against our calculation, where {tolerance} is tolerated.
  review:
    fr: "Notre calcul ne suffit pas à trancher : demander la note de calcul de l'étude et l'examiner."
    en: "Our calculation cannot settle it: ask for the study's calculation and examine it."
  requirement:
    fr: Aucune distance de l'étude n'est inférieure de plus de {tolerance} à celle que Rondier calcule.
    en: No filed distance is more than {tolerance} short of the one Rondier computes.
  rationale:
    fr: >-
      La tolérance est un choix de Rondier, pas d'un texte : elle vaut environ deux fois l'écart de notre feu de nappe
      aux tableaux de l'INERIS, qui a relevé dans une étude des distances divisées par deux.
    en: >-
      The tolerance is Rondier's choice, not a text's: about twice the gap between our pool fire and the tables of
      INERIS, which found a study that halved its distances.
  remedy:
    fr: "Faire reprendre ou justifier le calcul. En cause : {causes}."
    en: "Have the calculation redone or justified. Cause: {causes}."
  verify:
    fr: Relever dans l'étude les distances, leur origine (centre ou bord) et les hypothèses de calcul.
    en: Read the study's distances, where they start (centre or edge) and its assumptions.
  examples:
    - given: &fire {kind: pool_fire, product: petrol, spill_volume: 120 L, filed_distance_sel: 13 m}
      outcome: pass
    - {given: {<<: *fire, filed_distance_sel: 6 m, filed_emissive_power: 30 kW/m2}, outcome: fail}
    - {given: {<<: *fire, filed_distance_sei: 7.5 m}, outcome: fail}
    - {given: {<<: *fire, filed_distance_sel: 0 m}, outcome: fail}
    # 15 % and 25 % short of the published 17 m.
    - {given: {<<: *fire, filed_distance_sei: 14.45 m}, outcome: pass}
    - {given: {<<: *fire, filed_distance_sei: 12.75 m}, outcome: fail}
    # Table 2: 8 m behind this wall on the ground, 13 m upstairs.
    - given: &walled {<<: *fire, filed_distance_sel: 8 m, wall_height: 2.5 m, wall_distance: 5 m}
      outcome: unknown
    - {given: {<<: *walled, third_party_has_upper_floors: false}, outcome: pass}
    - {given: {<<: *walled, third_party_has_upper_floors: true}, outcome: fail}
    - {given: {<<: *walled, filed_distance_sel: 13 m}, outcome: pass}
    # Table 2: not reached behind a wall at 10 m, which does nothing for what lies before it.
    - given: &far {<<: *walled, wall_distance: 10 m, third_party_has_upper_floors: false, filed_distance_sel: 0 m}
      outcome: pass
    - {given: {<<: *far, filed_distance_sel: 6 m}, outcome: fail}
    # Table 3: a wall inside the pool is outside the model, but 24 m holds without it.
    - {given: {<<: *walled, spill_volume: 960 L, filed_distance_sel: 24 m}, outcome: pass}
    - {given: {<<: *walled, spill_volume: 960 L, filed_distance_sel: 12 m}, outcome: review}
    # Where the wall stands matters only to a distance that counts on it.
    - {given: {<<: *fire, wall_height: 2.5 m}, outcome: pass}
    - {given: {<<: *fire, wall_height: 2.5 m, filed_distance_sel: 8 m}, outcome: unknown}
    # HyRAM gives 53 m for methane; nothing was compared for butane or for a vertical jet.
    - given: &jet {kind: jet_fire, product: natural_gas, hole_diameter: 100 mm, release_pressure: 4 bar, filed_distance_sel: 25 m}
      outcome: fail
    - {given: {<<: *jet, product: propane, release_phase: gas}, outcome: fail}
    - {given: {<<: *jet, product: butane, release_phase: gas, release_pressure: 1 bar, filed_distance_sel: 9 m}, outcome: review}
    # HyRAM's cloud gives 44.7 m as a free jet; ten times its mass, 88 m.
    - given: &leak
        {kind: leak_explosion, product: propane, release_phase: gas, hole_diameter: 50 mm, release_pressure: 1.5 bar, filed_distance_sei: 45 m, impinging_jet: false}
      outcome: pass
    - {given: {<<: *leak, impinging_jet: true}, outcome: review}
    - {given: {<<: *leak, impinging_jet: true, filed_distance_sei: 88 m}, outcome: pass}
    - {given: {<<: *jet, release_direction: vertical, filed_distance_sel: 5 m}, outcome: review}
    # 1,000 m3: 44.6 m if the blast stops with the walls, 170 m for the whole room at strength 10.
    - {given: {kind: room_explosion, room_volume: 1000 m3, filed_distance_sei: 45 m}, outcome: review}
    - {given: {kind: room_explosion, room_volume: 1000 m3, filed_distance_sei: 150 m}, outcome: pass}
    - {given: {<<: *fire, spill_volume: 10 m3}, outcome: review}
    - {given: {kind: pool_fire, product: petrol, filed_distance_sel: 13 m}, outcome: unknown}
    - {given: {kind: pool_fire, product: petrol, spill_volume: 120 L}, outcome: not_applicable}
    # 80 % of the published 868.23 m is 694.58 m.
    - given: &sphere {kind: bleve, site.country: FR, product: butane, mass: 1533213 kg, filed_distance_sel: 694.7 m}
      outcome: pass
    - {given: {<<: *sphere, filed_distance_sel: 694.5 m}, outcome: fail}
    # 3.2 t of butane: 36.3 m by the formula, inside a fireball of 44.6 m.
    - {given: &small {kind: bleve, site.country: FR, product: butane, mass: 3.2 t, filed_distance_sels: 45 m}, outcome: pass}
    - {given: {<<: *small, filed_distance_sels: 44 m}, outcome: review}
    - {given: {<<: *small, filed_distance_sels: 28 m}, outcome: fail}
    # TNO gives 946 m for the thesis's sphere, and PHAST 2,197 m.
    - {given: {kind: bleve_blast, product: propane, mass: 1481244 kg, filed_distance_sei: 950 m}, outcome: review}
    # The station study's summary swaps its two distances.
    - {given: {<<: *fire, filed_distance_sel: 17 m, filed_distance_sei: 14.45 m}, outcome: review}
    # An assumption that halves the flame's power clears only what would pass without it.
    - {given: {<<: *fire, emissive_power: 45 kW/m2, filed_distance_sel: 9 m}, outcome: review}
    - {given: {<<: *fire, emissive_power: 45 kW/m2}, outcome: pass}
    # 0.11 E^(1/3) is 35.4 m for 100 m3 at 1 bar.
    - {given: {kind: tank_explosion, volume: 100 m3, filed_distance_sei: 35 m}, outcome: pass}
    - {given: {kind: tank_explosion, volume: 100 m3, filed_distance_sei: 15 m}, outcome: review}
    - {given: {kind: boil_over, mass: 100 t, filed_distance_sel: 900 m}, outcome: review}
    - {given: {kind: slow_pressurisation, filed_distance_sel: 50 m}, outcome: review}

- id: omitted-scenario
  title: {fr: Scénarios crédibles absents de l'étude, en: Credible scenarios missing from the study}
  read_in: {source: ineris-stations-2002, at: "5.3.1"}
  subject: site
  let:
    omitted: omitted_scenarios(site)
    where: omitted_equipment(site)
  require: omitted_count(site) == 0 or judgement
  review:
    fr: "L'étude ne traite pas : {omitted} (équipements : {where}). Vérifier qu'elle justifie de les écarter."
    en: "The study leaves out: {omitted} (equipment: {where}). Check that it justifies doing so."
  requirement:
    fr: L'étude traite chaque scénario crédible des équipements décrits, ou justifie de l'écarter.
    en: The study treats each credible scenario of the equipment described, or justifies leaving it out.
  rationale:
    fr: >-
      Un scénario compte s'il porte une distance de l'étude, s'il est du même type, sur le même équipement ou son
      semblable, et pas nettement plus petit.
    en: >-
      A scenario counts if it holds a filed distance and is of the same kind, at the same or like equipment, and not
      clearly smaller.
  verify:
    fr: Comparer la liste des phénomènes de l'étude au tableau des distances d'effets.
    en: Compare the study's list of phenomena with the table of effect distances.
  examples:
    - with:
        - &tank {id: R1, kind: lpg_tank, product: propane, placement: above_ground, capacity: 20 t}
        - &bleve {kind: bleve, at: R1, filed_distance_sel: 160 m}
      given: {country: CH}
      outcome: pass
    # A French study also holds the blast, the tanker and the leaks.
    - {given: {country: FR}, with: [*tank, *bleve], outcome: review}
    - with:
        - *tank
        - *bleve
        - {<<: *bleve, kind: bleve_blast}
        - {<<: *bleve, kind: tanker_bleve}
        - {<<: *bleve, kind: tanker_blast}
        - {<<: *bleve, kind: jet_fire}
        - {<<: *bleve, kind: flash_fire}
        - {<<: *bleve, kind: leak_explosion}
      given: {country: FR}
      outcome: pass
    - {given: {country: CH}, with: [&swiss {<<: *tank, surface: 97 m2}, {<<: *bleve, mass: 10 t}], outcome: review}
    - {given: {country: CH}, with: [*swiss, {<<: *swiss, id: R2, capacity: 60 t}, *bleve], outcome: review}
    - {given: {country: CH}, with: [*tank, {<<: *bleve, kind: jet_fire}], outcome: review}
    - {given: {country: CH}, with: [*tank, {<<: *bleve, kind: jet_fire}, {kind: bleve, at: R1}], outcome: review}
