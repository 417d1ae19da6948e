# Point 4.3. The check points of the paragraphs added in 2021 are not known.
- id: hydrant-distance
  like: depot-fire/hydrant-distance
  clause: "4.3.1"
  check_point: true
  severity: major

- id: extinguishers
  like: depot-fire/extinguishers
  clause: "4.3.1"
  check_point: true
  severity: major

- id: emergency-call
  like: fr-installation/emergency-call
  clause: "4.3.1"
  check_point: true
  severity: major
  subject: fuel_depot

- id: rescue-plans
  like: fr-installation/rescue-plans
  clause: "4.3.1"
  check_point: true
  severity: major
  subject: fuel_depot

- id: absorbent
  like: fuel-fire/absorbent
  clause: "4.3.1"
  check_point: true
  severity: major
  subject: fuel_depot

- id: fire-blanket
  like: fuel-fire/fire-blanket
  clause: "4.3.1"
  check_point: true
  severity: major
  subject: fuel_depot

- id: foam-reserve
  title: {fr: Réserve d'émulseur, en: Foam concentrate reserve}
  clause: "4.3.1"
  quoted: true
  calendar: foam
  subject: fuel_depot
  applies: has_surface_storage and not automatic_extinguishing
  exempt:
    fr: Tous les stockages sont enterrés ou protégés par une extinction automatique.
    en: All the storage is buried or protected by automatic extinguishing.
  parameters: {required: 1 m3}
  require: foam_concentrate_stock >= required
  finding:
    fr: La réserve d'émulseur est de {foam_concentrate_stock}, pour {required} exigé.
    en: The reserve of foam concentrate is {foam_concentrate_stock}, where {required} is required.
  requirement:
    fr: >-
      Le dépôt tient {required} d'émulseur compatible avec ses liquides, à un endroit repéré et accessible aux secours.
    en: >-
      The depot keeps {required} of concentrate suited to its liquids, in a marked place that the fire service can
      reach.
  remedy:
    fr: Constituer une réserve d'au moins {required} d'émulseur.
    en: Build up a reserve of at least {required} of concentrate.
  verify: {fr: Compter les bidons et lire leur étiquette., en: Count the drums and read their labels.}
  examples:
    - given: &foam_reserve {stores_above_ground: true, automatic_extinguishing: false, foam_concentrate_stock: 1000 L}
      outcome: pass
    - {given: {<<: *foam_reserve, foam_concentrate_stock: 999 L}, outcome: fail}
    - {given: {<<: *foam_reserve, automatic_extinguishing: true}, outcome: not_applicable}
    - given: {<<: *foam_reserve, foam_concentrate_stock: 0 L, declared_regime: DC, permit_date: 2012-08-30}
      as_of: 2024-12-31
      in_context: true
      outcome: not_applicable
    - given: {<<: *foam_reserve, foam_concentrate_stock: 0 L, declared_regime: DC, permit_date: 2012-08-30}
      as_of: 2025-01-01
      in_context: true
      outcome: fail

- id: water-supply
  like: depot-fire/water-supply
  clause: "4.3"
  check_point: true
  severity: major
  require: >-
    ((farthest < limit and hydrant_flow >= least_flow) or approved_water_reserve) and (cohort != "new" or judgement)
  review:
    fr: >-
      Pour un dépôt déclaré depuis 2022, lire les points 4.3.2 à 4.3.5, que nous ne détenons pas : ils peuvent demander
      plus d'eau.
    en: >-
      For a depot declared since 2022, read points 4.3.2 to 4.3.5, which we do not hold: they may call for more water.
  examples:
    - given: &water_supply {stores_above_ground: true, permit_date: 2021-12-31, hydrant_distance: 99 m,
        hydrant_flow: 60 m3/h, approved_water_reserve: false}
      outcome: pass
    - {given: {<<: *water_supply, permit_date: 2022-01-01}, outcome: review}
    - {given: {<<: *water_supply, hydrant_distance: 100 m}, outcome: fail}
    - {given: {<<: *water_supply, hydrant_flow: 59 m3/h}, outcome: fail}
    - {given: {<<: *water_supply, hydrant_flow: 0 m3/h, approved_water_reserve: true}, outcome: pass}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: automatic-protection
  title: {fr: Détection et extinction automatiques, en: Automatic detection and extinguishing}
  clause: "4.3"
  check_point: true
  severity: major
  subject: fuel_depot
  applies: >-
    any(t.above_ground_tank and t.holds_category_b for t in inside(fuel_tank)) or count(inside(flammable_liquid_store))
    > 0
  exempt: {fr: Aucun liquide de catégorie B n'est stocké en aérien., en: No category B liquid is stored above ground.}
  let:
    may_be_spared: >-
      today >= amended_from or not any(t.above_ground_tank and t.holds_category_b for t in inside(fuel_tank))
  require: (fire_detection and automatic_extinguishing and extinguishing_to_standard) or (may_be_spared and judgement)
  review:
    fr: >-
      Notre copie exige détection et extinction automatiques dès que le point d'éclair est sous 55 °C. Les points 4.3.2
      à 4.3.5, que nous ne détenons pas, l'ont remplacée en 2022 : y lire ce que doit ce stockage.
    en: >-
      Our copy requires automatic detection and extinguishing wherever the flash point is under 55 °C. Points 4.3.2 to
      4.3.5, which we do not hold, replaced it in 2022: read there what this storage owes.
  finding:
    fr: >-
      Un liquide de catégorie B est stocké en aérien sans détection et extinction automatiques conformes à un
      référentiel reconnu.
    en: >-
      A category B liquid is stored above ground without automatic detection and extinguishing to a recognised standard.
  requirement:
    fr: Un stockage aérien de catégorie B a une détection et une extinction automatiques d'incendie.
    en: Category B storage above ground has automatic fire detection and extinguishing.
  remedy:
    fr: Installer une détection et une extinction automatiques.
    en: Install automatic detection and extinguishing.
  verify: {fr: Lire l'attestation de conformité du système., en: Read the system's certificate of conformity.}
  examples:
    - given: {fire_detection: true, automatic_extinguishing: true, extinguishing_to_standard: true}
      with: &petrol [{kind: fuel_tank, placement: above_ground, product: petrol}]
      outcome: pass
    - {given: {automatic_extinguishing: false}, with: *petrol, as_of: 2021-12-31, outcome: fail}
    - {given: {automatic_extinguishing: false}, with: *petrol, outcome: review}
    - with: [{kind: fuel_tank, placement: above_ground, product: diesel, heated_above_flash_point: false}]
      outcome: not_applicable

- id: fire-defence-plan
  title: {fr: Plan de défense incendie, en: Fire defence plan}
  clause: "4.3.6"
  quoted: true
  subject: fuel_depot
  applies: needs_plan
  exempt:
    fr: Le stockage est enterré, ou fait moins de {plan_from} en aérien.
    en: The storage is buried, or under {plan_from} above ground.
  require: fire_defence_plan
  requirement:
    fr: >-
      Un plan de défense incendie, fondé sur les feux les plus défavorables, décrit l'alerte, la première intervention,
      l'accueil des secours et les ressources en eau.
    en: >-
      A fire defence plan, based on the worst fires, describes the alert, the first response, the reception of the fire
      service and the water supplies.
  remedy: {fr: Établir le plan de défense incendie., en: Draw up the fire defence plan.}
  verify: {fr: Comparer le sommaire du plan au contenu exigé., en: Compare the plan's contents with what is required.}
  examples:
    - given: {fire_defence_plan: true}
      with: [{kind: fuel_tank, placement: above_ground, volume: 10 m3}]
      outcome: pass
    - given: {fire_defence_plan: false}
      with: [{kind: fuel_tank, placement: above_ground, volume: 10 m3}]
      outcome: fail
    - with: [{kind: fuel_tank, placement: above_ground, volume: 9.9 m3}, {kind: fuel_tank, placement: buried}]
      outcome: not_applicable

- id: fire-defence-plan-sent
  title: {fr: Transmission du plan aux secours, en: Plan sent to the fire service}
  clause: "4.3.6"
  quoted: true
  subject: fuel_depot
  applies: needs_plan
  exempt:
    fr: Le stockage est enterré, ou fait moins de {plan_from} en aérien.
    en: The storage is buried, or under {plan_from} above ground.
  require: fire_defence_plan_sent
  requirement:
    fr: Le plan et ses mises à jour sont transmis aux services d'incendie et de secours.
    en: The plan and its updates are sent to the fire service.
  remedy: {fr: Transmettre le plan aux services d'incendie et de secours., en: Send the plan to the fire service.}
  verify: {fr: Demander la preuve de l'envoi., en: Ask for the proof that it was sent.}
  examples:
    - {given: {stores_above_ground: true, fire_defence_plan_sent: true}, outcome: pass}
    - {given: {stores_above_ground: true, fire_defence_plan_sent: false}, outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: responder-delay
  like: depot-fire/responder-delay
  clause: "4.3.6"
  quoted: true
  applies: needs_plan
  exempt:
    fr: Le stockage est enterré, ou fait moins de {plan_from} en aérien.
    en: The storage is buried, or under {plan_from} above ground.
  examples:
    - {given: {stores_above_ground: true, responder_delay: 30 min}, outcome: pass}
    - {given: {stores_above_ground: true, responder_delay: 31 min}, outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}
