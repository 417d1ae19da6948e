# Article 14, III and annex II: the depot's means against the needs that fr-li-fires works out.
- id: foam-rate
  like: depot-fire/foam-rate
  clause: "14.III.B, annexe II"
  examples:
    - given: &foam_rate {kind: bund, fuel_depot.declared_regime: E, fuel_depot.permit_date: 2016-01-01,
        net_area: 100 m2, holds_water_miscible: false, foam_equipment: fixed, foam_solution_flow: 500 L/min}
      outcome: pass
    - {given: {<<: *foam_rate, foam_solution_flow: 499 L/min}, outcome: fail}
    - {given: {<<: *foam_rate, holds_water_miscible: true, foam_solution_flow: 800 L/min}, outcome: pass}
    - {given: {<<: *foam_rate, holds_water_miscible: true, foam_solution_flow: 799 L/min}, outcome: fail}
    - {given: {<<: *foam_rate, foam_equipment: semi_fixed, foam_solution_flow: 700 L/min}, outcome: pass}
    - {given: {<<: *foam_rate, foam_equipment: semi_fixed, foam_solution_flow: 699 L/min}, outcome: fail}
    - given: {<<: *foam_rate, foam_equipment: mobile, holds_water_miscible: true, foam_solution_flow: 1500 L/min}
      outcome: pass
    - given: {<<: *foam_rate, foam_equipment: mobile, holds_water_miscible: true, foam_solution_flow: 1499 L/min}
      outcome: fail
    - {given: {kind: fuel_tank, placement: buried}, outcome: not_applicable}

- id: foam-stock
  like: depot-fire/foam-stock
  clause: "14.III.A"
  examples:
    # 300 m2 x 7 = 2,100 L/min; in 20 min, 42 m3 of solution: 2.52 of concentrate and 39.48 of water, at 118.4 m3/h.
    - given: &foam_stock {declared_regime: E, permit_date: 2016-01-01, stores_above_ground: true,
        mutual_aid_agreement: false, fire_service_help: not_requested, foam_dosage: 6 %,
        foam_concentrate_stock: 2.53 m3, hydrant_flow: 0 m3/h, fire_water_stock: 39.5 m3, fire_pump_flow: 119 m3/h}
      with: [&bund {kind: bund, net_area: 300 m2, holds_water_miscible: false, foam_equipment: mobile}]
      outcome: pass
    - {given: {<<: *foam_stock, foam_concentrate_stock: 2.51 m3}, with: [*bund], outcome: fail}
    - given: {<<: *foam_stock, foam_concentrate_stock: 2.51 m3, mutual_aid_agreement: true}
      with: [*bund]
      outcome: review
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: water-stock
  like: depot-fire/water-stock
  clause: "14.III.A"
  examples:
    - {given: {<<: *foam_stock}, with: [*bund], outcome: pass}
    - {given: {<<: *foam_stock, fire_water_stock: 39.4 m3}, with: [*bund], outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: water-flow
  like: depot-fire/water-flow
  clause: "14.II.A"
  examples:
    - {given: {<<: *foam_stock}, with: [*bund], outcome: pass}
    - {given: {<<: *foam_stock, fire_pump_flow: 118 m3/h}, with: [*bund], outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: looped-main
  like: depot-fire/looped-main
  clause: "14.II.A"
  examples:
    # 608 m2 x 7 x 94 % = 240.04 m3/h.
    - {given: {<<: *foam_stock, fire_main_looped: true}, with: [{<<: *bund, net_area: 608 m2}], outcome: pass}
    - {given: {<<: *foam_stock, fire_main_looped: false}, with: [{<<: *bund, net_area: 608 m2}], outcome: fail}
    - {given: {<<: *foam_stock}, with: [{<<: *bund, net_area: 607 m2}], outcome: not_applicable}

- id: tank-cooling
  like: depot-fire/tank-cooling
  clause: "14.III.D"
  requirement:
    fr: >-
      Un réservoir en feu est refroidi à 15 L/min par mètre de circonférence s'il est vertical, sinon à 1 L/min par m².
    en: A burning tank is cooled at 15 L/min per metre of circumference if it is vertical, otherwise at 1 L/min per m².

- id: neighbour-cooling
  like: depot-fire/neighbour-cooling
  clause: "14.III.D"
