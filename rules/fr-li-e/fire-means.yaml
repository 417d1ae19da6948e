# Article 14, I, II and V: the plan, the equipment and the drills.
- id: fire-defence-plan
  like: depot-fire/fire-defence-plan
  clause: "14.I"
  <<: &above_ground
    applies: not wholly_buried
    exempt: {fr: Tout le stockage est enterré (article 3.III)., en: All the storage is buried (article 3.III).}
  examples:
    - {given: {fire_defence_plan: true, extinguishing_timeline: true}, outcome: pass}
    - {given: {fire_defence_plan: false}, outcome: fail}
    - {with: [{kind: fuel_tank, placement: buried}], outcome: not_applicable}

- id: remaining-needs
  title: {fr: Autres scénarios de référence, en: Other reference scenarios}
  clause: "14.I"
  <<: *above_ground
  subject: fuel_depot
  review:
    fr: >-
      Rondier calcule les feux de réservoir et de rétention. Vérifier que le plan y ajoute les feux de récipients
      mobiles, d'équipements annexes, de camion et de bâtiment, et la protection des autres installations, dans les
      délais d'extinction fixés.
    en: >-
      Rondier works out the tank and bund fires. Check that the plan adds the fires of mobile containers, ancillary
      equipment, lorries and buildings, and the protection of other plant, within the set times for extinction.
  requirement:
    fr: Le plan démontre l'adéquation des moyens pour chacun des huit scénarios de référence.
    en: The plan shows that the means are adequate for each of the eight reference scenarios.
  verify:
    fr: Comparer les scénarios du plan à ceux de l'étude de dangers.
    en: Compare the plan's scenarios with those of the hazard study.
  examples:
    - {outcome: review}
    - {with: [{kind: fuel_tank, placement: buried}], outcome: not_applicable}

- id: first-means-delay
  title: {fr: Délai des moyens fixes, en: Delay of the fixed means}
  clause: "14.I"
  subject: fuel_depot
  applies: not wholly_buried and fixed_foam_exposed
  exempt: {fr: Aucun moyen fixe ne peut être endommagé par le feu., en: No fixed means can be damaged by the fire.}
  parameters: {limit: 15 min}
  require: first_foam_delay <= limit
  requirement:
    fr: Des moyens fixes que le feu peut endommager agissent en {limit}.
    en: Fixed means that the fire may damage act within {limit}.
  remedy: {fr: "Ramener le délai de mise en œuvre à {limit}.", en: "Bring the delay down to {limit}."}
  verify: {fr: Lire le chronométrage du dernier exercice., en: Read the timings of the last drill.}
  examples:
    - {given: {fixed_foam_exposed: true, first_foam_delay: 15 min}, outcome: pass}
    - {given: {fixed_foam_exposed: true, first_foam_delay: 16 min}, outcome: fail}
    - {given: {fixed_foam_exposed: false}, outcome: not_applicable}

- id: hydrants
  title: {fr: Appareils d'incendie, en: Hydrants}
  clause: "14.II.A"
  <<: *above_ground
  subject: fuel_depot
  parameters: {reach: 100 m, spacing: 150 m, lowest: 1 bar, highest: 8 bar, least_reserve: 120 m3}
  let:
    farthest:
      value: hydrant_distance
      unit: m
      says:
        fr: Le point le plus éloigné des zones à risque est à {value} d'un appareil d'incendie
        en: The farthest point of the hazard zones is {value} from a hydrant
  require: >-
    (farthest < reach and hydrant_spacing <= spacing and lowest <= hydrant_pressure <= highest) or (water_reserve_volume
    >= least_reserve and judgement)
  review:
    fr: >-
      Vérifier que les réserves qui remplacent les appareils font chacune {least_reserve}, à moins de {reach} de tout
      point et à {spacing} au plus l'une de l'autre.
    en: >-
      Check that the reserves that replace the hydrants each hold {least_reserve}, within {reach} of every point and at
      most {spacing} apart.
  requirement:
    fr: >-
      Les appareils sont à moins de {reach} de toute zone à risque, à {spacing} au plus l'un de l'autre, sous {lowest} à
      {highest} ; des réserves de {least_reserve} peuvent les remplacer.
    en: >-
      Hydrants are within {reach} of every hazard zone, at most {spacing} apart, at {lowest} to {highest}; reserves of
      {least_reserve} may replace them.
  remedy:
    fr: Compléter les appareils d'incendie, ou créer des réserves de {least_reserve}.
    en: Add to the hydrants, or build reserves of {least_reserve}.
  verify:
    fr: Lire le plan du réseau et le dernier relevé de pression.
    en: Read the plan of the main and the last pressure test.
  examples:
    - given: &hydrants {hydrant_distance: 99 m, hydrant_spacing: 150 m, hydrant_pressure: 1 bar,
        water_reserve_volume: 119 m3}
      outcome: pass
    - {given: {<<: *hydrants, hydrant_distance: 100 m}, outcome: fail}
    - {given: {<<: *hydrants, hydrant_spacing: 151 m}, outcome: fail}
    - {given: {<<: *hydrants, hydrant_pressure: 0.9 bar}, outcome: fail}
    - {given: {<<: *hydrants, hydrant_pressure: 8.1 bar}, outcome: fail}
    - {given: {<<: *hydrants, hydrant_distance: 100 m, water_reserve_volume: 120 m3}, outcome: review}
    - {with: [{kind: fuel_tank, placement: buried}], outcome: not_applicable}

- id: hydrant-distance
  like: depot-fire/hydrant-distance
  clause: "14.II.A, annexe X"
  quoted: true
  calendar: annex_x

- id: water-supply
  like: depot-fire/water-supply
  clause: "14.II.A, annexe X"
  quoted: true
  calendar: annex_x

- id: extinguishers
  like: depot-fire/extinguishers
  clause: "14.II.A"
  <<: *above_ground
  examples:
    - {given: {extinguishers: 1, extinguishers_well_placed: true}, outcome: pass}
    - {given: {extinguishers: 0}, outcome: fail}
    - {with: [{kind: fuel_tank, placement: buried}], outcome: not_applicable}

- id: emergency-call
  like: fr-installation/emergency-call
  clause: "14.II.A"
  <<: *above_ground
  subject: fuel_depot
  examples:
    - {given: {emergency_call_means: true}, outcome: pass}
    - {given: {emergency_call_means: false}, outcome: fail}
    - {with: [{kind: fuel_tank, placement: buried}], outcome: not_applicable}

- id: absorbent
  like: fuel-fire/absorbent
  clause: "14.II.A"
  <<: *above_ground
  subject: fuel_depot
  examples:
    - {given: {absorbent_volume: 100 L, absorbent_covered: true, absorbent_tools: true}, outcome: pass}
    - {given: {absorbent_volume: 99 L}, outcome: fail}
    - {with: [{kind: fuel_tank, placement: buried}], outcome: not_applicable}

- id: frost
  title: {fr: Moyens hors gel, en: Frost-proof means}
  clause: "14.II.A"
  <<: *above_ground
  subject: fuel_depot
  require: fire_equipment_frost_proof
  requirement:
    fr: Les moyens de lutte fonctionnent à toute température.
    en: The fire-fighting means work at any temperature.
  remedy: {fr: Mettre les moyens de lutte hors gel., en: Protect the fire-fighting means from frost.}
  verify:
    fr: Regarder le calorifuge, le traçage ou les purges.
    en: Look at the lagging, the trace heating or the drains.
  examples:
    - {given: {fire_equipment_frost_proof: true}, outcome: pass}
    - {given: {fire_equipment_frost_proof: false}, outcome: fail}
    - {with: [{kind: fuel_tank, placement: buried}], outcome: not_applicable}

- id: building-extinguishing
  title: {fr: Extinction automatique des bâtiments, en: Automatic extinguishing in buildings}
  clause: "14.II.B"
  subject: fuel_depot
  applies: liquids_stored_indoors
  exempt: {fr: Aucun liquide inflammable n'est stocké en bâtiment., en: No flammable liquid is kept in a building.}
  parameters: {spared_rating: 180 min, small_store: 10 m3}
  let:
    may_be_spared: >-
      storage_wall_rating >= spared_rating or sum(s.volume for s in inside(flammable_liquid_store) if not s.outdoors) <
      small_store
  require: >-
    (automatic_extinguishing and extinguishing_to_standard and (cohort != "new" or judgement)) or (may_be_spared and
    judgement)
  review:
    fr: >-
      Vérifier la dispense (moins de {small_store} à 10 m de tout autre bâtiment, ou construction REI 180 limitée à 1
      500 m²). Pour un dépôt enregistré depuis 2022, relire ce point, dont nous n'avons pas la nouvelle rédaction.
    en: >-
      Check the exemption (under {small_store} and 10 m from any other building, or REI 180 construction limited to
      1,500 m²). For a depot registered since 2022, read this point again: we lack its new wording.
  finding:
    fr: >-
      Un bâtiment de stockage n'a pas d'extinction automatique conforme à un référentiel reconnu, sans en être dispensé.
    en: A storage building has no automatic extinguishing to a recognised standard, and is not exempt.
  requirement:
    fr: Chaque partie de bâtiment qui abrite un liquide inflammable a une extinction automatique qualifiée et attestée.
    en: Each part of a building that holds a flammable liquid has qualified, certified automatic extinguishing.
  remedy:
    fr: Installer une extinction automatique et en faire attester la conformité.
    en: Install automatic extinguishing and have it certified.
  verify: {fr: Lire l'attestation de conformité du système., en: Read the system's certificate of conformity.}
  examples:
    - given: &building_extinguishing {liquids_stored_indoors: true, automatic_extinguishing: true,
        extinguishing_to_standard: true, storage_wall_rating: 120 min, declared_regime: E, permit_date: 2021-12-31}
      with: &indoors [{kind: flammable_liquid_store, capacity: 100 t, volume: 120 m3, outdoors: false}]
      outcome: pass
    - {given: {<<: *building_extinguishing, permit_date: 2022-01-01}, with: *indoors, outcome: review}
    - {given: {<<: *building_extinguishing, automatic_extinguishing: false}, with: *indoors, outcome: fail}
    - given: {<<: *building_extinguishing, automatic_extinguishing: false, storage_wall_rating: 180 min}
      with: *indoors
      outcome: review
    - {given: {liquids_stored_indoors: false}, outcome: not_applicable}

- id: bund-fire-area
  title: {fr: Surface en feu d'une rétention, en: Burning area of a bund}
  clause: "14.II.C"
  subject: bund
  parameters: {usual: 400 m2, miscible: 200 m2}
  let:
    limit:
      value: miscible if burns_miscible else usual
      unit: m2
      label: {fr: Surface limite, en: Limit of area}
  require: net_area < limit or (fuel_depot.fire_service_help != "approved" and judgement)
  review:
    fr: >-
      La surface atteint {limit}. Vérifier qu'un besoin d'exploitation l'impose, et que l'exploitant fournit lui-même
      tous les moyens de lutte.
    en: >-
      The area reaches {limit}. Check that operation calls for it, and that the operator provides all the fire-fighting
      means itself.
  finding:
    fr: >-
      La rétention offre {net_area} au feu, pour moins de {limit} admis, alors que la stratégie compte sur les secours
      publics.
    en: >-
      The bund offers {net_area} to a fire, where under {limit} is allowed, while the strategy counts on the fire
      service.
  requirement:
    fr: >-
      La surface en feu reste sous {usual} ({miscible} pour un liquide miscible à l'eau), sauf si l'exploitant fournit
      tous les moyens.
    en: >-
      The burning area stays under {usual} ({miscible} for a liquid that mixes with water), unless the operator provides
      all the means.
  remedy:
    fr: Fractionner la rétention, ou acquérir la totalité des moyens de lutte.
    en: Divide the bund, or acquire all the fire-fighting means.
  verify: {fr: Lire le plan coté de la rétention., en: Read the dimensioned plan of the bund.}
  examples:
    - given: &bund_fire_area {holds_water_miscible: false, net_area: 399 m2, fuel_depot.fire_service_help: approved}
      outcome: pass
    - {given: {<<: *bund_fire_area, net_area: 400 m2}, outcome: fail}
    - {given: {<<: *bund_fire_area, net_area: 200 m2, holds_water_miscible: true}, outcome: fail}
    - {given: {<<: *bund_fire_area, net_area: 400 m2, fuel_depot.fire_service_help: not_requested}, outcome: review}

- id: training
  like: depot-fire/training
  clause: "14.II.D"
  <<: *above_ground
  quoted: true
  examples:
    - {given: {contractors_trained: true, staff_fire_trained: true}, outcome: pass}
    - {given: {contractors_trained: false}, outcome: fail}
    - {with: [{kind: fuel_tank, placement: buried}], outcome: not_applicable}

- id: foam-class
  title: {fr: Classe de l'émulseur, en: Class of the concentrate}
  clause: "14.III.B"
  subject: fuel_depot
  applies: has_surface_storage
  exempt: {fr: Tout le stockage est enterré., en: All the storage is buried.}
  require: foam_class_1
  requirement:
    fr: L'émulseur est de classe IA ou IB et convient aux liquides stockés.
    en: The concentrate is of class IA or IB and suits the liquids stored.
  remedy:
    fr: Remplacer l'émulseur par un produit de classe IA ou IB.
    en: Replace the concentrate with one of class IA or IB.
  verify: {fr: Lire la fiche technique de l'émulseur., en: Read the concentrate's data sheet.}
  examples:
    - {given: {stores_above_ground: true, foam_class_1: true}, outcome: pass}
    - {given: {stores_above_ground: true, foam_class_1: false}, outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: fire-drill
  title: {fr: Exercice de lutte contre l'incendie, en: Fire drill}
  clause: "14.V"
  <<: *above_ground
  subject: fuel_depot
  parameters: {first_delay: 3 months, interval: 3 years}
  let:
    due:
      value: commissioning_date + first_delay if last_fire_drill == never else last_fire_drill + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= due
  due: due
  requirement:
    fr: Un exercice a lieu dans les {first_delay} de la mise en service, puis tous les {interval}.
    en: A drill is held within {first_delay} of commissioning, then every {interval}.
  remedy:
    fr: Organiser l'exercice, qui était dû le {due}, et en garder le compte rendu.
    en: Hold the drill, which was due on {due}, and keep its report.
  verify: {fr: Lire le dernier compte rendu., en: Read the last report.}
  examples:
    - {given: {last_fire_drill: 2023-06-30}, outcome: pass}
    - {given: {last_fire_drill: 2023-06-29}, outcome: fail}
    - {given: {last_fire_drill: never, commissioning_date: 2026-03-30}, outcome: pass}
    - {given: {last_fire_drill: never, commissioning_date: 2026-03-29}, outcome: fail}
    - {with: [{kind: fuel_tank, placement: buried}], outcome: not_applicable}
