# Article 22: bunds.
- id: bund-condition
  like: depot-bunds/bund-condition
  calendar: tank_bunds
  clause: "22.I.B"

- id: bund-drains
  like: depot-bunds/bund-drains
  calendar: tank_bunds
  clause: "22.I.D"

- id: bund-upkeep
  like: depot-bunds/bund-upkeep
  clause: "22.I.F"

- id: floor-sealed
  like: fr-installation/floor-sealed
  clause: "22.I.G"
  subject: fuel_depot
  applies: not wholly_buried
  exempt: {fr: Tout le stockage est enterré (article 3.III)., en: All the storage is buried (article 3.III).}
  examples:
    - {given: {floor_sealed: true}, outcome: pass}
    - {given: {floor_sealed: false}, outcome: fail}
    - {with: [{kind: fuel_tank, placement: buried}], outcome: not_applicable}

- id: bund-wall-gap
  like: depot-bunds/bund-wall-gap
  clause: "22.II.B"

- id: incompatible-products
  like: depot-bunds/incompatible-products
  clause: "22.II.D"
  calendar: tank_bunds

- id: bund-volume
  title: {fr: Volume de la rétention, en: Bund volume}
  clause: "22.III.A"
  calendar: tank_bunds
  subject: fuel_tank
  applies: above_ground_tank
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  parameters: {share: 50 %, freeboard: 0.15 m, rainfall: 10 mm}
  let:
    required:
      value: >-
        max(volume, share * bund_total) if fuel_depot.cohort == "declared" else max(volume + retention_displaced_volume,
        share * bund_total) + (freeboard + rainfall) * bund_area
      unit: m3
      label: {fr: Volume requis, en: Volume needed}
  require: >-
    (retention_volume >= required and (fuel_depot.cohort != "new" or judgement)) or (established(double_walled) and
    judgement)
  review:
    fr: >-
      La rétention offre {retention_volume}, pour {required} selon notre copie. Vérifier qu'une seconde paroi en tient
      lieu (article 12) ou, pour un dépôt enregistré depuis 2022, relire l'article 22, dont nous n'avons pas la nouvelle
      rédaction.
    en: >-
      The bund holds {retention_volume}, against {required} in our copy. Check that a second wall stands for it (article
      12) or, for a depot registered since 2022, read article 22 again: we lack its new wording.
  finding:
    fr: La rétention a un volume de {retention_volume}, pour {required} exigés.
    en: The bund holds {retention_volume}, where {required} is required.
  requirement:
    fr: >-
      La rétention contient le plus grand réservoir et {share} du total, plus {freeboard} d'eaux d'extinction et
      {rainfall} de pluie. Ces deux ajouts ne visent pas un dépôt déclaré avant juin 2015.
    en: >-
      The bund holds the largest tank and {share} of the total, plus {freeboard} of fire water and {rainfall} of rain.
      Neither addition binds a depot declared before June 2015.
  remedy:
    fr: Porter le volume de la rétention à {required} au moins.
    en: Raise the bund's volume to at least {required}.
  verify: {fr: "Mesurer la rétention, ou lire sa note de calcul.", en: "Measure the bund, or read its design note."}
  examples:
    # 600 + 0.16 x 400 = 664 m3.
    - given: &bund_volume {placement: above_ground, product: diesel, capacity: 500 t, double_walled: false,
        volume: 600 m3, other_tanks_in_retention: 0 m3, bund_area: 400 m2, retention_volume: 664 m3,
        fuel_depot.permit_date: 2021-12-31}
      outcome: pass
    - {given: {<<: *bund_volume, retention_volume: 663 m3}, outcome: fail}
    - {given: {<<: *bund_volume, fuel_depot.permit_date: 2022-01-01}, outcome: review}
    - given: {<<: *bund_volume, fuel_depot.permit_date: 2015-05-31, fuel_depot.authorised_before_2015: false,
        retention_volume: 600 m3}
      outcome: pass
    - given: {<<: *bund_volume, fuel_depot.permit_date: 2015-05-31, fuel_depot.authorised_before_2015: false,
        retention_volume: 599 m3}
      outcome: fail
    - {given: {placement: buried}, outcome: not_applicable}

- id: bund-wall-rating
  like: depot-bunds/bund-wall-rating
  clause: "22.III.B"

- id: bund-wall-height
  like: depot-bunds/bund-wall-height
  clause: "22.III.D"

- id: container-bund-volume
  title: {fr: Rétention des récipients mobiles, en: Bund for mobile containers}
  clause: "22.IV"
  subject: flammable_liquid_store
  applies: container_type != "fixed_tank" and outdoors
  exempt: {fr: Ce ne sont pas des récipients mobiles en extérieur., en: These are not mobile containers in the open.}
  parameters: {share: 50 %, floor_volume: 800 L, freeboard: 0.15 m, rainfall: 10 mm}
  let:
    required:
      value: max(min(volume, floor_volume), share * volume) + (freeboard + rainfall) * bund_area
      unit: m3
      label: {fr: Volume requis, en: Volume needed}
  require: retention_volume >= required and (today < amended_from or judgement)
  review:
    fr: >-
      La rétention atteint les {required} de notre copie. Relire l'article 22 et l'annexe VII, modifiés en 2021 : des
      contenants fusibles peuvent demander davantage.
    en: >-
      The bund reaches the {required} of our copy. Read article 22 and annex VII again, as amended in 2021: fusible
      containers may need more.
  finding:
    fr: La rétention a un volume de {retention_volume}, pour {required} exigés.
    en: The bund holds {retention_volume}, where {required} is required.
  requirement:
    fr: >-
      La rétention contient {share} des récipients, au moins {floor_volume} ou leur totalité, plus {freeboard} d'eaux
      d'extinction et {rainfall} de pluie.
    en: >-
      The bund holds {share} of the containers, at least {floor_volume} or all of them, plus {freeboard} of fire water
      and {rainfall} of rain.
  remedy:
    fr: Porter le volume de la rétention à {required} au moins.
    en: Raise the bund's volume to at least {required}.
  verify: {fr: "Mesurer la rétention, ou lire sa note de calcul.", en: "Measure the bund, or read its design note."}
  examples:
    - given: &container_bund_volume {container_type: mobile, outdoors: true, volume: 40 m3, bund_area: 100 m2,
        retention_volume: 36 m3}
      as_of: 2021-12-31
      outcome: pass
    - {given: {<<: *container_bund_volume}, outcome: review}
    - {given: {<<: *container_bund_volume, retention_volume: 35.9 m3}, outcome: fail}
    - {given: {<<: *container_bund_volume, outdoors: false}, outcome: not_applicable}
