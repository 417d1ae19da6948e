# Point 2.7 (2.7 and 2.8 before 2022), and annex II for bunds built before 2022.
- id: floor-sealed
  like: fr-installation/floor-sealed
  clause: "2.7.1"
  calendar: two_years
  subject: fuel_depot

- id: spill-collection
  like: fr-installation/spill-collection
  clause: "2.7.1"
  check_point: true
  calendar: two_years
  subject: fuel_depot

- id: bund-volume
  title: {fr: Volume de la rétention, en: Bund volume}
  clause: "2.7.2"
  check_point: true
  severity: major
  quoted: true
  subject: fuel_tank
  applies: above_ground_tank
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  parameters: {share: 50 %}
  let:
    required:
      value: max(volume, share * bund_total)
      unit: m3
      label: {fr: Volume requis, en: Volume needed}
  require: >-
    (retention_volume >= required and (not recent_bund or judgement)) or (established(double_walled) and leak_detector
    and judgement)
  review:
    fr: >-
      La rétention offre {retention_volume}, pour {required} au point 2.7.2. Si elle date de 2022 ou après, lire les
      points 2.7.3 et 2.7.4, que nous ne détenons pas et qui ajoutent les eaux d'extinction. Si une double enveloppe en
      tient lieu, vérifier qu'elle est admise.
    en: >-
      The bund holds {retention_volume}, against {required} under point 2.7.2. If it dates from 2022 or later, read
      points 2.7.3 and 2.7.4, which we do not hold and which add fire water. If a double wall stands for it, check that
      this is accepted.
  finding:
    fr: La rétention a un volume de {retention_volume}, pour {required} exigés.
    en: The bund holds {retention_volume}, where {required} is required.
  requirement:
    fr: La rétention contient le plus grand réservoir, et {share} de l'ensemble des réservoirs associés.
    en: The bund holds the largest tank, and {share} of all the tanks in it.
  remedy:
    fr: Porter le volume de la rétention à {required} au moins.
    en: Raise the bund's volume to at least {required}.
  verify: {fr: "Mesurer la rétention, ou lire sa note de calcul.", en: "Measure the bund, or read its design note."}
  examples:
    - given: &bund_volume {placement: above_ground, double_walled: false, volume: 60 m3,
        other_tanks_in_retention: 20 m3, retention_volume: 60 m3, retention_construction_date: 2021-12-31,
        fuel_depot.permit_date: 2000-01-01}
      outcome: pass
    - {given: {<<: *bund_volume, retention_volume: 59 m3}, outcome: fail}
    - {given: {<<: *bund_volume, other_tanks_in_retention: 160 m3, retention_volume: 110 m3}, outcome: pass}
    - {given: {<<: *bund_volume, other_tanks_in_retention: 160 m3, retention_volume: 109 m3}, outcome: fail}
    - {given: {<<: *bund_volume, retention_construction_date: 2022-01-01}, outcome: review}
    - {given: {<<: *bund_volume, retention_volume: 0 m3, double_walled: true, leak_detector: true}, outcome: review}
    - {given: {<<: *bund_volume, placement: buried}, outcome: not_applicable}

- id: bund-condition
  like: depot-bunds/bund-condition
  clause: "2.7.2"

- id: bund-drains
  like: depot-bunds/bund-drains
  clause: "2.7.2"
  check_point: true
  severity: major

- id: incompatible-products
  like: depot-bunds/incompatible-products
  clause: "2.7.2"

- id: bund-upkeep
  like: depot-bunds/bund-upkeep
  clause: "2.7.2"
  quoted: true
  calendar: amended
  applies: has_surface_storage and has_recent_bund
  exempt: {fr: Aucune rétention n'a été construite depuis 2022., en: No bund has been built since 2022.}
  examples:
    - given: {stores_above_ground: true, permit_date: 2022-01-01, bund_upkeep_procedure: true,
        bund_drain_position_shown: true, containers_in_tank_bund: false}
      outcome: pass
    - {given: {stores_above_ground: true, permit_date: 2022-01-01, containers_in_tank_bund: true}, outcome: fail}
    - {given: {stores_above_ground: true, permit_date: 2021-12-31}, outcome: not_applicable}

- id: bund-walls
  title: {fr: Parois d'une rétention récente, en: Walls of a recent bund}
  clause: "2.7.3"
  quoted: true
  on_request: true
  calendar: amended
  subject: equipment
  applies: (kind == "flammable_liquid_store" or (kind == "fuel_tank" and self.above_ground_tank)) and self.recent_bund
  parameters: {small: 3000 L, required: 30 min}
  require: >-
    self.bund_walls_incombustible and (self.retention_volume <= small or self.bund_dug or self.bund_wall_rating >=
    required)
  finding:
    fr: Les parois de la rétention sont combustibles, ou ne sont pas RE 30 alors qu'elle dépasse {small}.
    en: The bund's walls are combustible, or are not RE 30 though it exceeds {small}.
  requirement:
    fr: >-
      Les parois d'une rétention construite depuis 2022 sont incombustibles et, au-delà de {small}, RE 30 si elle n'est
      pas creusée.
    en: The walls of a bund built since 2022 are non-combustible and, above {small}, RE 30 unless it is dug.
  remedy: {fr: Remplacer ou protéger les parois de la rétention., en: Replace or protect the bund's walls.}
  verify: {fr: Demander le justificatif des parois., en: Ask for the walls' certificate.}
  examples:
    - given: &bund_walls {kind: flammable_liquid_store, retention_construction_date: 2022-01-01,
        fuel_depot.permit_date: 2000-01-01, bund_walls_incombustible: true, retention_volume: 3001 L, bund_dug: false,
        bund_wall_rating: 30 min}
      outcome: pass
    - {given: {<<: *bund_walls, bund_wall_rating: 29 min}, outcome: fail}
    - {given: {<<: *bund_walls, bund_wall_rating: 0 min, retention_volume: 3000 L}, outcome: pass}
    - {given: {<<: *bund_walls, bund_walls_incombustible: false}, outcome: fail}
    - {given: {<<: *bund_walls, retention_construction_date: 2021-12-31}, outcome: not_applicable}

- id: container-bund-volume
  title: {fr: Rétention d'un stock en récipients, en: Bund of a container store}
  clause: "2.7.5"
  check_point: true
  severity: major
  quoted: true
  subject: flammable_liquid_store
  parameters: {share: 50 %, drum: 250 L, floor_volume: 800 L, drum_share: 20 %, freeboard: 0.15 m, rainfall: 10 mm}
  let:
    only_drums: container_type != "fixed_tank" and bund_largest_container <= drum
    by_half: max(min(volume, floor_volume), share * volume)
    former: by_half if only_drums else max(bund_largest_container, share * volume)
    general: max(min(volume, floor_volume), drum_share * volume) if only_drums else former
    in_the_open: container_type != "fixed_tank" and outdoors
    water: min(fire_water_demand, freeboard * bund_area) + rainfall * (bund_area + containment_drained_area)
    required:
      value: >-
        former if not recent_bund else max(general, (volume if container_type == "mobile_fusible" else by_half) + water)
        if in_the_open else general
      unit: m3
      label: {fr: Volume requis, en: Volume needed}
  require: retention_volume >= required and (not recent_bund or in_the_open or judgement)
  review:
    fr: >-
      La rétention atteint les {required} du point 2.7.2. Elle date de 2022 ou après : lire les points 2.7.4 et 2.7.6,
      que nous ne détenons pas.
    en: >-
      The bund reaches the {required} of point 2.7.2. It dates from 2022 or later: read points 2.7.4 and 2.7.6, which we
      do not hold.
  finding:
    fr: La rétention a un volume de {retention_volume}, pour {required} exigés.
    en: The bund holds {retention_volume}, where {required} is required.
  requirement:
    fr: >-
      La rétention contient {share} du stock et son plus grand récipient. Construite depuis 2022 en extérieur, elle
      contient tous les contenants fusibles, plus les eaux d'extinction et {rainfall} de pluie.
    en: >-
      The bund holds {share} of the store and its largest container. If built in the open since 2022, it holds all
      fusible containers, plus fire water and {rainfall} of rain.
  rationale:
    fr: Les eaux d'extinction sont, au choix de l'exploitant, le volume qu'il a déterminé ou une hauteur de {freeboard}.
    en: Fire water is, at the operator's choice, the volume that it has worked out or a height of {freeboard}.
  remedy:
    fr: Porter le volume de la rétention à {required} au moins.
    en: Raise the bund's volume to at least {required}.
  verify: {fr: "Mesurer la rétention, ou lire sa note de calcul.", en: "Measure the bund, or read its design note."}
  examples:
    - given: &container_bund_volume {container_type: mobile, outdoors: true, volume: 40 m3,
        bund_largest_container: 200 L, bund_area: 60 m2, containment_drained_area: 40 m2, fire_water_demand: 120 m3,
        retention_volume: 20 m3, retention_construction_date: 2021-12-31, fuel_depot.permit_date: 2005-01-01}
      outcome: pass
    - {given: {<<: *container_bund_volume, retention_volume: 19.9 m3}, outcome: fail}
    - {given: {<<: *container_bund_volume, volume: 1000 L, retention_volume: 799 L}, outcome: fail}
    - {given: {<<: *container_bund_volume, volume: 600 L, retention_volume: 600 L}, outcome: pass}
    - given: {<<: *container_bund_volume, volume: 1200 L, bund_largest_container: 1000 L, retention_volume: 999 L}
      outcome: fail
    # 20 + 0.15 x 60 + 10 L x 100 = 30 m3; fusible, 50 m3.
    - given: {<<: *container_bund_volume, retention_construction_date: 2022-01-01, retention_volume: 30 m3}
      outcome: pass
    - given: {<<: *container_bund_volume, retention_construction_date: 2022-01-01, retention_volume: 29.9 m3}
      outcome: fail
    - given: {<<: *container_bund_volume, retention_construction_date: 2022-01-01, retention_volume: 50 m3,
        container_type: mobile_fusible}
      outcome: pass
    - given: {<<: *container_bund_volume, retention_construction_date: 2022-01-01, retention_volume: 49.9 m3,
        container_type: mobile_fusible}
      outcome: fail
    - {given: {<<: *container_bund_volume, retention_construction_date: 2022-01-01, outdoors: false}, outcome: review}
