- id: typed-distances
  title: {fr: Distances saisies et plan, en: Typed distances against the plan}
  clause: plan
  subject: site
  let:
    too_large: count_distances(self, "overstated")
    too_small: count_distances(self, "understated")
    overstated: distances_that(self, "overstated")
    understated: distances_that(self, "understated")
  applies: too_large + too_small + count_distances(self, "agrees") > 0
  exempt: {fr: Aucune distance saisie ne peut être comparée au plan., en: No typed distance can be compared with the plan.}
  require: too_large == 0 and (too_small == 0 or judgement)
  finding:
    fr: "Des distances annoncées sont plus grandes que celles mesurées sur le plan : {overstated}."
    en: "Some stated distances are larger than those measured on the plan: {overstated}."
  review:
    fr: "Distances saisies plus courtes que sur le plan : {understated}. Le plan omet-il un obstacle, ou la saisie est-elle fausse ?"
    en: "Typed distances shorter than on the plan: {understated}. Does the plan leave something out, or is the typed value wrong?"
  requirement:
    fr: Les distances saisies concordent avec le plan, à 0,5 m ou 2 % près.
    en: Typed distances agree with the plan, within 0.5 m or 2 %.
  remedy:
    fr: "Corriger le plan ou ces distances, plus grandes que sur le plan : {overstated}."
    en: "Correct the plan or these distances, which are larger than on the plan: {overstated}."
  verify: {fr: Mesurer sur place., en: Measure on site.}
  examples:
    - given: &local {reference_system: local}
      with:
        - &boundary {kind: boundary, coordinates: 0 0; 60 0; 60 60; 0 60}
        - {kind: lpg_tank, coordinates: 10 30, distance_to_boundary: 10.5 m}
      in_context: true
      outcome: pass
    - {given: *local, with: [*boundary, {kind: lpg_tank, coordinates: 10 30, distance_to_boundary: 10.6 m}], in_context: true, outcome: fail}
    - {given: *local, with: [*boundary, {kind: lpg_tank, coordinates: 10 30, distance_to_boundary: 9.4 m}], in_context: true, outcome: review}
    - {given: *local, with: [*boundary, {kind: lpg_tank, distance_to_boundary: 10 m}], in_context: true, outcome: unknown}
    - {given: *local, with: [{kind: boundary}, {kind: lpg_tank, distance_to_boundary: 10 m}], in_context: true, outcome: unknown}
    - {given: {}, with: [*boundary, {kind: lpg_tank, coordinates: 10 30}], in_context: true, outcome: unknown}
    - {given: *local, with: [*boundary, {kind: lpg_tank, coordinates: 10 30}], in_context: true, outcome: not_applicable}
