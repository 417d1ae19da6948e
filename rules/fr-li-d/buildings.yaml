# Points 2.3 to 2.6: buildings and electrics.
- id: fire-resistance
  title: {fr: Comportement au feu des locaux, en: Fire behaviour of the rooms}
  clause: "2.3"
  calendar: since_2009
  subject: fuel_depot
  applies: liquids_stored_indoors
  exempt: {fr: Aucun liquide inflammable n'est stocké en bâtiment., en: No flammable liquid is kept in a building.}
  parameters: {walls: 120 min, inner_doors: 30 min, outer_doors: 120 min}
  require: >-
    storage_materials_a1 and storage_wall_rating >= walls and inner_door_rating >= inner_doors and
    inner_doors_self_closing and outer_door_rating >= outer_doors and roof_broof_t3 and rooflights_non_dripping and
    (cohort != "new" or judgement)
  review:
    fr: >-
      Pour un dépôt déclaré depuis 2022, relire le point 2.3, réécrit en 2021 dans des termes que nous ne connaissons
      pas.
    en: "For a depot declared since 2022, read point 2.3 again: it was rewritten in 2021 in terms that we do not know."
  requirement:
    fr: >-
      Les locaux sont en matériaux A1, avec murs et planchers REI 120, portes intérieures EI 30 à fermeture automatique,
      portes extérieures EI 120 et toiture BROOF (t3).
    en: >-
      The rooms are of A1 materials, with REI 120 walls and floors, self-closing EI 30 inner doors, EI 120 outer doors
      and a BROOF (t3) roof.
  remedy:
    fr: Mettre les locaux au degré requis, procès-verbaux à l'appui.
    en: Bring the rooms up to the required rating, with test reports.
  verify: {fr: Lire les procès-verbaux de classement., en: Read the fire rating reports.}
  examples:
    - given: &fire_resistance {liquids_stored_indoors: true, permit_date: 2021-12-31, storage_materials_a1: true,
        storage_wall_rating: 120 min, inner_door_rating: 30 min, inner_doors_self_closing: true,
        outer_door_rating: 120 min, roof_broof_t3: true, rooflights_non_dripping: true}
      outcome: pass
    - {given: {<<: *fire_resistance, permit_date: 2022-01-01}, outcome: review}
    - {given: {<<: *fire_resistance, storage_wall_rating: 119 min}, outcome: fail}
    - {given: {<<: *fire_resistance, inner_door_rating: 29 min}, outcome: fail}
    - {given: {<<: *fire_resistance, outer_door_rating: 119 min}, outcome: fail}
    - {given: {<<: *fire_resistance, liquids_stored_indoors: false}, outcome: not_applicable}

- id: smoke-vents
  title: {fr: Désenfumage, en: Smoke vents}
  clause: "2.3"
  calendar: since_2009
  subject: fuel_depot
  applies: liquids_stored_indoors
  exempt: {fr: Aucun liquide inflammable n'est stocké en bâtiment., en: No flammable liquid is kept in a building.}
  require: smoke_vents and smoke_vent_controls_at_doors
  requirement:
    fr: Les locaux ont des exutoires en partie haute, commandés près des accès.
    en: The rooms have high-level smoke vents, worked from near the entrances.
  remedy: {fr: Poser les exutoires et leurs commandes., en: Fit the vents and their controls.}
  verify: {fr: Repérer les exutoires et leurs commandes., en: Find the vents and their controls.}
  examples:
    - {given: {liquids_stored_indoors: true, smoke_vents: true, smoke_vent_controls_at_doors: true}, outcome: pass}
    - {given: {liquids_stored_indoors: true, smoke_vents: false}, outcome: fail}
    - {given: {liquids_stored_indoors: true, smoke_vent_controls_at_doors: false}, outcome: fail}
    - {given: {liquids_stored_indoors: false}, outcome: not_applicable}

- id: ventilation
  title: {fr: Ventilation, en: Ventilation}
  clause: "2.4"
  subject: fuel_depot
  applies: liquids_stored_indoors
  exempt: {fr: Aucun liquide inflammable n'est stocké en bâtiment., en: No flammable liquid is kept in a building.}
  parameters: {required: 1 m}
  require: room_ventilated and vent_outlet_above_ridge >= required
  requirement:
    fr: Les locaux sont ventilés, avec un débouché loin des tiers et à {required} au-dessus du faîtage.
    en: The rooms are ventilated, with an outlet far from third parties and {required} above the ridge.
  remedy: {fr: Ventiler les locaux et rehausser le débouché., en: Ventilate the rooms and raise the outlet.}
  verify: {fr: Regarder les grilles et le débouché., en: Look at the grilles and the outlet.}
  examples:
    - {given: {liquids_stored_indoors: true, room_ventilated: true, vent_outlet_above_ridge: 1 m}, outcome: pass}
    - {given: {liquids_stored_indoors: true, room_ventilated: true, vent_outlet_above_ridge: 0.9 m}, outcome: fail}
    - {given: {liquids_stored_indoors: false}, outcome: not_applicable}

- id: electrical-checks
  like: fr-installation/electrical-checks
  clause: "2.5"
  check_point: true
  subject: fuel_depot

- id: electrical-check-date
  like: fr-installation/electrical-check-date
  clause: "2.5"
  subject: fuel_depot
  let:
    start: counted_from

- id: electrical-check-extent
  like: fr-installation/electrical-check-extent
  clause: "2.5"
  subject: fuel_depot

- id: lighting
  title: {fr: Éclairage, en: Lighting}
  clause: "2.5"
  subject: fuel_depot
  require: lighting_safe
  requirement:
    fr: L'éclairage est électrique, protégé des chocs et de l'éclatement des lampes, et éloigné des stocks.
    en: The lighting is electric, protected from impact and bursting lamps, and away from the stocks.
  remedy: {fr: Protéger ou déplacer les appareils d'éclairage., en: Protect or move the light fittings.}
  verify: {fr: Regarder les luminaires au-dessus des stocks., en: Look at the light fittings above the stocks.}
  examples:
    - {given: {lighting_safe: true}, outcome: pass}
    - {given: {lighting_safe: false}, outcome: fail}

- id: earthing
  like: fr-installation/earthing
  clause: "2.6"
  subject: fuel_depot

- id: earth-resistance
  like: fuel-electrical/earth-resistance
  clause: "2.6"
  subject: fuel_depot
