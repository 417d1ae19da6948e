- &within
  id: fire-within-limit
  title: {fr: Effets du feu contenus dans la distance fixée, en: Fire effects kept within the set distance}
  read_in: {source: fr-pcig-2005, at: annexe 2}
  subject: liquid_fire
  applies: has_limit(self)
  exempt:
    fr: Aucune distance à ne pas dépasser n'est fixée pour ce scénario.
    en: No distance is set for this scenario to stay within.
  let:
    reach: &reach
      value: effect_distance_towards(self, limit_zone, limit_distance)
      label: {fr: Distance calculée, en: Computed distance}
    height: wall_needed(self, limit_zone, limit_distance)
    position: wall_position(self, limit_distance)
  require: reach <= limit_distance
  finding:
    fr: La zone des {limit_zone} s'étend sur {reach}, au-delà de la limite fixée à {limit_distance}.
    en: The zone of {limit_zone} extends over {reach}, beyond the limit set at {limit_distance}.
  requirement:
    fr: La zone d'effets choisie reste en deçà de la distance fixée dans le scénario.
    en: The chosen effect zone stays within the distance set in the scenario.
  rationale:
    fr: La distance est celle de l'utilisateur (limite du site, premier tiers) ; le texte ne donne que les seuils.
    en: The distance is the user's own (site boundary, nearest neighbour); the text gives the thresholds only.
  remedy:
    fr: >-
      Réduire la surface en feu ou, si la limite est hors du feu, élever un mur coupe-feu à {position}.
      Hauteur nécessaire : {height}.
    en: >-
      Reduce the area on fire or, if the limit lies outside the fire, build a fire wall at {position}.
      Height needed: {height}.
  verify:
    fr: Mesurer la distance depuis le centre du phénomène (le front de flamme d'un feu rectangulaire).
    en: Measure the distance from the centre of the phenomenon (the flame front of a rectangular fire).
  examples:
    - given: &fire {kind: pool_fire, product: petrol, spill_volume: 120 L, limit_zone: sei, limit_distance: 18 m}
      outcome: pass
    - {given: {<<: *fire, limit_distance: 15 m}, outcome: fail}
    - {given: {<<: *fire, limit_distance: 15 m, limit_zone: sel}, outcome: pass}
    # Behind this wall, the study gives 12 m on the ground and 16 m upstairs.
    - {given: &walled {<<: *fire, limit_distance: 14 m, wall_height: 2.5 m, wall_distance: 5 m}, outcome: unknown}
    - {given: {<<: *walled, third_party_has_upper_floors: false}, outcome: pass}
    - {given: {<<: *walled, third_party_has_upper_floors: true}, outcome: fail}
    - {given: {<<: *fire, limit_distance: 15 m, wall_height: 2.5 m, wall_distance: 20 m}, outcome: fail}
    # Table 4: 33 m before the long side, whichever side is written first.
    - given: &bay {kind: pool_fire, product: petrol, front: 5 m, depth: 20 m, limit_zone: sei, limit_distance: 30 m}
      outcome: fail
    - {given: {<<: *bay, limit_distance: 38 m}, outcome: pass}
    - {given: {<<: *fire, spill_volume: 10 m3}, outcome: review}
    - {given: {kind: pool_fire, product: petrol, limit_zone: sei, limit_distance: 18 m}, outcome: unknown}
    - {given: {kind: pool_fire, product: petrol, spill_volume: 120 L}, outcome: not_applicable}

- <<: *within
  id: bleve-within-limit
  title:
    fr: Effets thermiques du BLEVE contenus dans la distance fixée
    en: BLEVE thermal effects kept within the set distance
  subject: bleve
  let:
    reach: *reach
    most: largest_content(self, limit_zone, limit_distance)
  remedy:
    fr: "Enterrer le réservoir, ou réduire son contenu. Contenu maximal : {most}."
    en: "Bury the tank, or reduce its content. Largest content: {most}."
  examples:
    # The published distance is 868.23 m.
    - given: &sphere {site.country: FR, product: butane, mass: 1533213 kg, limit_zone: sel, limit_distance: 869 m}
      outcome: pass
    - {given: {<<: *sphere, limit_distance: 868 m}, outcome: fail}
    - {given: {<<: *sphere, limit_zone: glass}, outcome: review}
    - {given: {site.country: FR, product: butane, mass: 5 t}, outcome: not_applicable}
    # 3.2 t of butane: 36.3 m by the formula, inside a fireball of 44.6 m.
    - {given: &small {<<: *sphere, mass: 3.2 t, limit_zone: sels, limit_distance: 44 m}, outcome: fail}
    - {given: {<<: *small, limit_distance: 45 m}, outcome: pass}
    # The framework report's tank: a triple radius of 156 m after venting, 224 m without.
    - given: &swiss {site.country: CH, at: R1, limit_zone: sel, limit_distance: 200 m}
      with: [&tank {id: R1, kind: lpg_tank, product: propane, capacity: 20 t, surface: 97 m2}]
      outcome: unknown
    - {given: *swiss, with: [{<<: *tank, relief_capacity: 26400 m3/h}], outcome: pass}
    - {given: *swiss, with: [{<<: *tank, relief_capacity: 26300 m3/h}], outcome: fail}
    - {given: {<<: *swiss, limit_distance: 225 m}, with: [*tank], outcome: pass}

- <<: *within
  id: within-limit
  title: {fr: Effets contenus dans la distance fixée, en: Effects kept within the set distance}
  subject: effect_scenario
  applies: has_limit(self) and kind not in ["pool_fire", "tank_fire", "bleve", "tanker_bleve"]
  exempt:
    fr: Aucune distance n'est fixée, ou le scénario relève de sa propre règle.
    en: No distance is set, or the scenario has a rule of its own.
  let:
    reach: *reach
  remedy:
    fr: Réduire la source, ou reculer la limite à {reach}.
    en: Reduce the source, or move the limit back to {reach}.
  examples:
    # 0.11 E^(1/3) is 35.4 m for 100 m3 at 1 bar.
    - given: &burst {kind: tank_explosion, volume: 100 m3, limit_zone: sei, limit_distance: 36 m}
      outcome: pass
    - {given: {<<: *burst, limit_distance: 35 m}, outcome: fail}
    # At 200 mbar, 10.3 m by the coefficient and 12.5 m by the strength 10 curve.
    - {given: {<<: *burst, limit_zone: sels, limit_distance: 10 m}, outcome: fail}
    - {given: {<<: *burst, limit_zone: sels, limit_distance: 12 m}, outcome: review}
    - {given: {<<: *burst, limit_zone: sels, limit_distance: 13 m}, outcome: pass}
    # 1,000 m3: 44.6 m if the blast stops with the walls, 170 m for the whole room at strength 10.
    - {given: &room {kind: room_explosion, room_volume: 1000 m3, limit_zone: sei, limit_distance: 44 m}, outcome: fail}
    - {given: {<<: *room, limit_distance: 45 m}, outcome: review}
    - {given: {<<: *room, limit_distance: 45 m, peak_pressure: 200 mbar}, outcome: pass}
    - {given: {<<: *room, limit_distance: 175 m}, outcome: pass}
    # The guide's secondary explosion reaches 220 m.
    - given: &secondary {kind: secondary_explosion, room_volume: 25000 m3, limit_zone: sei, limit_distance: 200 m}
      outcome: fail
    - {given: {<<: *secondary, limit_distance: 240 m}, outcome: review}
    - {given: {<<: *secondary, limit_distance: 240 m, strength: 5}, outcome: pass}
    - {given: {kind: boil_over, mass: 1 t, limit_zone: sei, limit_distance: 5 km}, outcome: review}
    - {given: {kind: tank_explosion, volume: 100 m3, limit_zone: sei}, outcome: unknown}
    - {given: {kind: tank_explosion, volume: 100 m3}, outcome: not_applicable}
