# A fire that is not described cannot be sized.
- id: bund-described
  title: {fr: Rétention du réservoir décrite, en: Tank's bund described}
  subject: fuel_tank
  read_in: {source: fr-li-a-2010, at: "43-1"}
  applies: above_ground_tank and not double_walled
  exempt:
    fr: Un réservoir enterré ou à double paroi n'a pas de rétention ouverte.
    en: A buried or double-walled tank has no open bund.
  parameters: {rounding: 10 %}
  let:
    open_area:
      value: >-
        bund_area - sum(t.fire_area for t in inside(fuel_tank, fuel_depot) if t.above_ground_tank and t.in_bund.id ==
        in_bund.id)
      unit: m2
      label: {fr: "Surface de la rétention, réservoirs décrits déduits", en: Area of the bund less the tanks described}
  require: in_bund.net_area >= open_area * (1 - rounding) or judgement
  review:
    fr: >-
      La surface nette saisie pour la rétention est de {in_bund.net_area}, mais sa surface totale moins les réservoirs
      décrits donne {open_area}. Corriger la saisie, ou justifier l'écart par des sous-rétentions.
    en: >-
      The net area entered for the bund is {in_bund.net_area}, but its whole area less the tanks described gives
      {open_area}. Correct the entry, or justify the gap by sub-bunds.
  requirement:
    fr: Chaque réservoir aérien désigne sa rétention, dont la surface nette donne la surface en feu.
    en: Each tank above ground names its bund, whose net area gives the burning area.
  verify: {fr: Comparer au plan coté de la rétention., en: Compare with the dimensioned plan of the bund.}
  examples:
    # 1,314 - 314 = 1,000 m2, less 10 %.
    - given: &bund_described {placement: above_ground, double_walled: false, shape: vertical, diameter: 20 m,
        bund_area: 1314 m2, in_bund: B, fuel_depot.name: D}
      with: [{id: B, kind: bund, net_area: 900 m2}]
      outcome: pass
    - {given: {<<: *bund_described}, with: [{id: B, kind: bund, net_area: 899 m2}], outcome: review}
    - {given: {placement: above_ground, double_walled: false}, outcome: unknown}
    - {given: {placement: buried}, outcome: not_applicable}
