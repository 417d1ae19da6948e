# Article 43-3, 43-7 and annexes 5 and 6: the depot's means against the needs that fr-li-fires works out.
- id: foam-rate
  like: depot-fire/foam-rate
  clause: "43-3-3, annexes 5 et 6"
  calendar: means
  examples:
    - given: &foam_rate {kind: bund, fuel_depot.declared_regime: A, fuel_depot.foam_rate_from_tests: false,
        net_area: 1000 m2, holds_water_miscible: false, foam_application: gentle, foam_solution_flow: 4000 L/min}
      outcome: pass
    - {given: {<<: *foam_rate, foam_solution_flow: 3999 L/min}, outcome: fail}
    - {given: {<<: *foam_rate, holds_water_miscible: true}, outcome: pass}
    - {given: {<<: *foam_rate, foam_application: indirect, foam_solution_flow: 5000 L/min}, outcome: pass}
    - {given: {<<: *foam_rate, foam_application: indirect, foam_solution_flow: 4999 L/min}, outcome: fail}
    - given: {<<: *foam_rate, foam_application: indirect, holds_water_miscible: true, foam_solution_flow: 8000 L/min}
      outcome: pass
    - given: {<<: *foam_rate, foam_application: indirect, holds_water_miscible: true, foam_solution_flow: 7999 L/min}
      outcome: fail
    - {given: {<<: *foam_rate, foam_application: direct, foam_solution_flow: 7000 L/min}, outcome: pass}
    - {given: {<<: *foam_rate, foam_application: direct, foam_solution_flow: 6999 L/min}, outcome: fail}
    - given: {<<: *foam_rate, foam_application: direct, holds_water_miscible: true, foam_solution_flow: 15000 L/min}
      outcome: pass
    - given: {<<: *foam_rate, foam_application: direct, holds_water_miscible: true, foam_solution_flow: 14999 L/min}
      outcome: fail
    # Part B: F1 = 0.25 + 0.1 + 0.25 + 0.2 and F2 = 0.25, so 2 x 2.05 + 0.5 = 4.6 L/min/m2. Fixed means: 2 x 1.25 + 0.5 = 3.
    - given: &foam_rate_24 {<<: *foam_rate, fuel_depot.foam_rate_from_tests: true, fuel_depot.wind_zone: zone_3,
        fuel_depot.first_foam_delay: 15 min, tested_foam_rate: 2 L/min/m2, foam_equipment: mobile,
        inaccessible_sides: 1, bund_clutter: several_tanks, foam_jet_reach: short_class_1, half_holding_delay: 30 min,
        full_holding_delay: 46 min, foam_solution_flow: 4601 L/min}
      outcome: pass
    - {given: {<<: *foam_rate_24, foam_solution_flow: 4599 L/min}, outcome: fail}
    - {given: {<<: *foam_rate_24, full_holding_delay: 45 min, foam_solution_flow: 4101 L/min}, outcome: pass}
    - {given: {<<: *foam_rate_24, full_holding_delay: 91 min, foam_solution_flow: 5099 L/min}, outcome: fail}
    - {given: {<<: *foam_rate_24, foam_equipment: fixed, foam_solution_flow: 3000 L/min}, outcome: pass}
    - {given: {<<: *foam_rate_24, foam_equipment: fixed, foam_solution_flow: 2999 L/min}, outcome: fail}
    # With a preventive blanket F2 is nil: 2 x 1.8 + 0.5 = 4.1.
    - {given: {<<: *foam_rate_24, blanket_area: 500 m2, foam_solution_flow: 4101 L/min}, outcome: pass}
    - {given: {<<: *foam_rate_24, blanket_area: 500 m2, foam_solution_flow: 4099 L/min}, outcome: fail}
    # A tank of 30 m: 4 x 706.9 = 2,827.4 L/min.
    - given: &foam_rate_35 {kind: fuel_tank, fuel_depot.declared_regime: A, placement: above_ground, product: diesel,
        capacity: 8000 t, shape: vertical, diameter: 30 m, foam_application: gentle, foam_solution_flow: 2828 L/min}
      outcome: pass
    - {given: {<<: *foam_rate_35, foam_solution_flow: 2827 L/min}, outcome: fail}
    - {given: {kind: fuel_tank, placement: buried}, outcome: not_applicable}

- id: foam-blanket
  title: {fr: Tapis de mousse préventif, en: Preventive foam blanket}
  clause: "43-3-5"
  calendar: article_43
  subject: bund
  applies: blanket_area > no_area
  exempt:
    fr: Ce n'est pas une sous-rétention qui puisse se déverser dans une autre.
    en: It is not a sub-bund that could spill into another.
  parameters: {no_area: 0 m2}
  let:
    required:
      value: foam_needed + blanket_flow
      unit: L/min
      label: {fr: Débit d'extinction et d'entretien du tapis, en: Flow for extinction and for the blanket}
  require: foam_solution_flow >= required and judgement
  review:
    fr: Vérifier que le plan compte aussi la mousse qui établit le tapis, sur 0,15 m d'épaisseur.
    en: Check that the plan also counts the foam that lays the blanket, 0.15 m deep.
  requirement:
    fr: Les sous-rétentions voisines reçoivent un tapis de 0,15 m, entretenu à 0,2 L/min/m².
    en: Neighbouring sub-bunds receive a blanket 0.15 m deep, kept up at 0.2 L/min/m².
  remedy:
    fr: Porter le débit de solution moussante à {required} au moins.
    en: Raise the foam solution flow to at least {required}.
  verify: {fr: Lire dans le plan le scénario de sous-rétention., en: Read the sub-bund scenario in the plan.}
  examples:
    - given: &foam_blanket {fuel_depot.declared_regime: A, fuel_depot.foam_rate_from_tests: false, net_area: 1000 m2,
        foam_application: gentle, blanket_area: 2000 m2, foam_solution_flow: 4401 L/min}
      outcome: review
    - {given: {<<: *foam_blanket, foam_solution_flow: 4399 L/min}, outcome: fail}
    - {given: {<<: *foam_blanket, blanket_area: 0 m2}, outcome: not_applicable}

- id: foam-stock
  like: depot-fire/foam-stock
  clause: "43-3-1, annexes 5 et 6"
  calendar: means
  examples:
    # 3,500 m2 x 4 = 14,000 L/min; in 20 min, 280 m3 of solution: 8.4 of concentrate and 271.6 of water, at 814.8 m3/h.
    - given: &foam_stock {declared_regime: A, stores_above_ground: true, fire_service_help: not_requested,
        mutual_aid_agreement: false, foam_rate_from_tests: false, foam_dosage: 3 %, foam_concentrate_stock: 8.41 m3,
        hydrant_flow: 0 m3/h, fire_water_stock: 272 m3, fire_pump_flow: 815 m3/h}
      with: [&bund {kind: bund, net_area: 3500 m2, foam_application: gentle, foam_equipment: mobile,
        foam_setup_time: 0 min}]
      outcome: pass
    - {given: {<<: *foam_stock, foam_concentrate_stock: 8.39 m3}, with: [*bund], outcome: fail}
    - given: {<<: *foam_stock, foam_concentrate_stock: 1 m3, mutual_aid_agreement: true}
      with: [*bund]
      outcome: review
    # No rate is under 4 L/min/m2, and no duration under 20 min.
    - given: {<<: *foam_stock, foam_concentrate_stock: 8.39 m3}
      with: [{kind: bund, net_area: 3500 m2}]
      outcome: fail
    # Keeping a blanket up adds 0.06 m3; laying it takes more, which the text does not quantify.
    - {given: {<<: *foam_stock, foam_concentrate_stock: 9 m3}, with: [{<<: *bund, blanket_area: 500 m2}], outcome: review}
    # Thirty minutes at half rate add 6.3 m3.
    - given: {<<: *foam_stock, foam_concentrate_stock: 14.69 m3}
      with: [&slow {<<: *bund, foam_setup_time: 30 min}]
      outcome: fail
    - {given: {<<: *foam_stock, foam_concentrate_stock: 14.71 m3}, with: [*slow], outcome: pass}
    # Annex 6: 40 min with the started tranche (16.8 m3), 30 without (12.6 m3).
    - given: {<<: *foam_stock, fire_service_help: approved, foam_concentrate_stock: 16.81 m3}
      with: [*slow]
      outcome: pass
    - given: {<<: *foam_stock, fire_service_help: approved, foam_concentrate_stock: 16.79 m3}
      with: [*slow]
      outcome: review
    - given: {<<: *foam_stock, fire_service_help: approved, foam_concentrate_stock: 12.59 m3}
      with: [*slow]
      outcome: fail
    # Fixed pourers that deliver twice the need empty the stock in ten minutes.
    - given: {<<: *foam_stock}
      with: [{<<: *bund, foam_equipment: fixed, foam_solution_flow: 28000 L/min}]
      outcome: review
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: water-stock
  like: depot-fire/water-stock
  clause: "43-3-1, annexes 5 et 6"
  calendar: means
  examples:
    - {given: {<<: *foam_stock}, with: [*bund], outcome: pass}
    - {given: {<<: *foam_stock, fire_water_stock: 271 m3}, with: [*bund], outcome: fail}
    - {given: {<<: *foam_stock, fire_water_stock: 271 m3, mutual_aid_agreement: true}, with: [*bund], outcome: review}
    # The hydrants bring 120 x 20/60 = 40 m3.
    - {given: {<<: *foam_stock, fire_water_stock: 232 m3, hydrant_flow: 120 m3/h}, with: [*bund], outcome: pass}
    - {given: {<<: *foam_stock, fire_water_stock: 231 m3, hydrant_flow: 120 m3/h}, with: [*bund], outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: water-flow
  like: depot-fire/water-flow
  clause: "43-3-2"
  calendar: means
  examples:
    - {given: {<<: *foam_stock}, with: [*bund], outcome: pass}
    - {given: {<<: *foam_stock, fire_pump_flow: 814 m3/h}, with: [*bund], outcome: fail}
    - {given: {<<: *foam_stock, fire_pump_flow: 814 m3/h, fire_service_help: approved}, with: [*bund], outcome: review}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: tank-cooling
  like: depot-fire/tank-cooling
  clause: "43-3-7"
  calendar: means

- id: neighbour-cooling
  like: depot-fire/neighbour-cooling
  clause: "43-3-7"
  calendar: means

- id: looped-main
  like: depot-fire/looped-main
  clause: "43-3-8"
  calendar: means
  examples:
    # 1,031 m2 x 4 x 97 % = 240.02 m3/h.
    - {given: {<<: *foam_stock, fire_main_looped: true}, with: [*bund], outcome: pass}
    - {given: {<<: *foam_stock, fire_main_looped: false}, with: [{<<: *bund, net_area: 1031 m2}], outcome: fail}
    - {given: {<<: *foam_stock}, with: [{<<: *bund, net_area: 1030 m2}], outcome: not_applicable}

- id: extra-reserves
  title: {fr: Réserves complémentaires de 20 %, en: Extra reserves of 20 %}
  clause: "43-7"
  calendar: extra
  subject: fuel_depot
  require: >-
    fire_described and ((foam_concentrate_stock >= concentrate_with_extra and all_needs_counted) or
    ((foam_concentrate_stock >= concentrate_with_extra_at_least or mutual_aid_agreement) and judgement)) and
    ((fire_water_stock >= water_with_extra and all_needs_counted) or ((fire_water_stock >= water_with_extra_at_least or
    mutual_aid_agreement) and judgement))
  review:
    fr: >-
      Avec la majoration, il faut {concentrate_with_extra} d'émulseur et {water_with_extra} d'eau. Vérifier que tous
      les réservoirs et leurs rétentions sont décrits, que la pose d'un tapis préventif éventuel est comptée, et qu'un
      écart est couvert en temps utile par une convention ou justifié par le plan.
    en: >-
      With the margin, the need is {concentrate_with_extra} of concentrate and {water_with_extra} of water. Check that
      every tank and bund is described, that the laying of any preventive blanket is counted, and that any shortfall is
      covered in good time by an agreement or justified by the plan.
  requirement:
    fr: >-
      L'exploitant dispose, en propre ou par convention, de 20 % d'eau et d'émulseur en plus des besoins de sa
      stratégie.
    en: The operator has, of its own or by agreement, 20 % more water and concentrate than its strategy needs.
  remedy:
    fr: Compléter la réserve jusqu'au besoin majoré de 20 %, ou conclure une convention.
    en: Raise the reserve to the need plus 20 %, or make an agreement.
  verify:
    fr: Relever les niveaux des réserves et lire les conventions.
    en: Read the levels of the reserves, and the agreements.
  examples:
    # 8.4 x 1.2 = 10.08 and 271.6 x 1.2 = 325.9 m3.
    - given: &extra_reserves {<<: *foam_stock, foam_concentrate_stock: 10.09 m3, fire_water_stock: 326 m3}
      with: [*bund]
      outcome: pass
    - {given: {<<: *extra_reserves, foam_concentrate_stock: 10.07 m3}, with: [*bund], outcome: fail}
    - {given: {<<: *extra_reserves, fire_water_stock: 325 m3}, with: [*bund], outcome: fail}
    - given: {<<: *extra_reserves, fire_water_stock: 325 m3, mutual_aid_agreement: true}
      with: [*bund]
      outcome: review
