# Rubric 4734: the regime on record, and what the equipment described cannot settle.
- id: 4734-declared
  like: fr-installation-regime/declared
  clause: "4734"
  subject: fuel_depot
  binds_from: seveso_3_wording
  let:
    actual_regime: depot_regime
  examples:
    - {given: {declared_regime: none}, with: [{kind: flammable_liquid_store, capacity: 50 t}], outcome: fail}
    - given: {declared_regime: none}
      with: [{kind: loading_bay, loads_tankers: true, max_flow_rate: 5 m3/h}]
      outcome: fail
    - given: {declared_regime: none}
      with: [{kind: fuel_tank, placement: buried, product: petrol, capacity: 50 t}]
      in_context: true
      as_of: 2015-05-31
      outcome: not_applicable
    - {given: {declared_regime: none}, with: [{kind: fuel_tank, capacity: 49.9 t}], outcome: not_applicable}
    - given: {declared_regime: none}
      with: [{kind: fuel_tank, placement: buried, product: petrol, capacity: 50 t}]
      outcome: fail
    - given: {declared_regime: none}
      with: [{kind: fuel_tank, placement: buried, product: diesel, capacity: 249 t}]
      outcome: not_applicable
    - given: {declared_regime: none}
      with: [{kind: fuel_tank, placement: buried, product: diesel, capacity: 250 t}]
      outcome: fail
    - given: {declared_regime: none}
      with: [{kind: fuel_tank, placement: above_ground, double_walled: false, product: diesel, capacity: 50 t}]
      outcome: fail
    - given: {declared_regime: DC}
      with: [{kind: fuel_tank, placement: buried, product: diesel, capacity: 250 t}]
      outcome: pass

- id: 4734-regime
  like: fr-installation-regime/declared-regime
  clause: "4734"
  subject: fuel_depot
  binds_from: seveso_3_wording
  applies: declared_regime != "none" and storage_described
  exempt:
    fr: Aucun régime n'est déclaré, ou aucun réservoir ni stock n'est décrit.
    en: No regime is on record, or no tank or store is described.
  let:
    actual_regime: depot_regime
  require: recorded_regime == actual_regime or (record_prevails and judgement)
  review:
    fr: >-
      Le stockage décrit n'atteint pas le régime connu de l'administration (« {declared_regime} »). Vérifier qu'il est
      décrit en entier ; si oui, faire mettre à jour le classement en préfecture.
    en: >-
      The storage described falls short of the regime on record ("{declared_regime}"). Check that all of it is
      described; if so, have the prefecture update the classification.
  examples:
    - given: {declared_regime: A}
      with: [{kind: fuel_tank, placement: above_ground, product: diesel, capacity: 999 t}]
      outcome: review
    - given: {declared_regime: DC}
      with:
        - {kind: fuel_tank, placement: buried, product: diesel, capacity: 300 t}
        - {kind: loading_bay, loads_tankers: true, max_flow_rate: 100 m3/h}
      outcome: fail
    - given: {declared_regime: E}
      with:
        - {kind: fuel_tank, placement: buried, product: diesel, capacity: 300 t}
        - {kind: flammable_liquid_store, capacity: 100 t}
      outcome: pass
    - given: {declared_regime: DC}
      with: [{kind: fuel_tank, placement: buried, product: diesel, capacity: 999 t}]
      outcome: pass
    - given: {declared_regime: DC}
      with: [{kind: fuel_tank, placement: buried, product: diesel, capacity: 1000 t}]
      outcome: fail
    - given: {declared_regime: E}
      with: [{kind: fuel_tank, placement: buried, product: diesel, capacity: 2499 t}]
      outcome: pass
    - given: {declared_regime: A}
      with: [{kind: fuel_tank, placement: buried, product: diesel, capacity: 2500 t}]
      outcome: pass
    - given: {declared_regime: DC}
      with: [{kind: fuel_tank, placement: above_ground, double_walled: false, product: petrol, capacity: 99 t}]
      outcome: pass
    - given: {declared_regime: E}
      with: [{kind: fuel_tank, placement: above_ground, double_walled: false, product: petrol, capacity: 100 t}]
      outcome: pass
    - given: {declared_regime: DC}
      with: [{kind: fuel_tank, placement: above_ground, double_walled: false, product: diesel, capacity: 499 t}]
      outcome: pass
    - given: {declared_regime: E}
      with: [{kind: fuel_tank, placement: above_ground, double_walled: false, product: diesel, capacity: 500 t}]
      outcome: pass
    - given: {declared_regime: E}
      with: [{kind: fuel_tank, placement: above_ground, double_walled: false, product: diesel, capacity: 999 t}]
      outcome: pass
    - given: {declared_regime: A}
      with: [{kind: fuel_tank, placement: above_ground, double_walled: false, product: diesel, capacity: 1000 t}]
      outcome: pass
    - given: {declared_regime: DC}
      with: &double_walled
        - {kind: fuel_tank, placement: above_ground, double_walled: true, leak_detector: true, product: diesel,
          capacity: 500 t}
      as_of: 2015-10-01
      outcome: pass
    - {given: {declared_regime: DC}, with: *double_walled, as_of: 2015-10-02, outcome: fail}
    # 129 m3 of petrol weigh at most 99.98 t, and 139 m3 at least 100.08 t.
    - given: {declared_regime: DC}
      with: [{kind: fuel_tank, placement: above_ground, product: petrol, volume: 129 m3}]
      outcome: pass
    - given: {declared_regime: DC}
      with: [{kind: fuel_tank, placement: above_ground, product: petrol, volume: 135 m3}]
      outcome: unknown
    - given: {declared_regime: DC}
      with: [{kind: fuel_tank, placement: above_ground, product: petrol, volume: 139 m3}]
      outcome: fail
    - {given: {declared_regime: none}, outcome: not_applicable}

- id: 4734-double-wall-boundary
  title: {fr: Réservoir aérien à double enveloppe, en: Double-walled tank above ground}
  clause: "4734"
  subject: fuel_tank
  applies: >-
    today >= double_walls_moved and placement == "above_ground" and site.other_fuel >= declaration_4734 and
    installation.declared_regime == "none" and double_walled and leak_detector and commissioning_date <
    double_walls_moved
  exempt:
    fr: Le passage des doubles enveloppes aériennes en 4734-2 ne laisse pas ce réservoir sans déclaration.
    en: The move of double-walled tanks above ground to 4734-2 does not leave this tank undeclared.
  review:
    fr: >-
      Ce réservoir a pu devenir classé le {double_walls_moved}, en passant de 4734-1 à 4734-2. Vérifier si l'exploitant
      s'est alors fait connaître du préfet pour garder ses droits acquis.
    en: >-
      This tank may have become classified on {double_walls_moved}, when it moved from 4734-1 to 4734-2. Check whether
      the operator then made itself known to the prefect to keep its acquired rights.
  requirement:
    fr: Depuis le {double_walls_moved}, un réservoir aérien à double enveloppe compte en 4734-2, dès {declaration_4734}.
    en: Since {double_walls_moved}, a double-walled tank above ground counts under 4734-2, from {declaration_4734}.
  verify: {fr: Demander le courrier adressé au préfet., en: Ask for the letter sent to the prefect.}
  examples:
    - given: &undeclared {placement: above_ground, double_walled: true, leak_detector: true, capacity: 50 t,
        commissioning_date: 2015-10-01, fuel_depot.declared_regime: none}
      outcome: review
    - {given: {<<: *undeclared, capacity: 49.9 t}, outcome: not_applicable}
    - {given: {<<: *undeclared, commissioning_date: 2015-10-02}, outcome: not_applicable}
    - {given: {<<: *undeclared, fuel_depot.declared_regime: DC}, outcome: not_applicable}

- id: 4734-e85-boundary
  title: {fr: Superéthanol compté comme essence, en: E85 counted as petrol}
  clause: "4734"
  subject: fuel_tank
  applies: today >= seveso_3_wording and product == "e85" and petrol < threshold <= petrol + ethanol
  exempt:
    fr: Le classement ne dépend pas du sort du superéthanol.
    en: The classification does not depend on how E85 counts.
  let:
    petrol: site.protected_petrol if protected_tank else site.other_petrol
    threshold: declaration_4734 if protected_tank else petrol_registration_4734
    ethanol: sum(t.capacity for t in on_site(fuel_tank) if t.product == "e85" and t.protected_tank == protected_tank)
  review:
    fr: >-
      Décider si le superéthanol compte comme essence : le seuil de {threshold:t} serait alors atteint. Il n'est compté
      ici que dans le total.
    en: >-
      Decide whether E85 counts as petrol: the threshold of {threshold:t} would then be reached. Here it counts in the
      total only.
  requirement:
    fr: La rubrique a un seuil propre à l'essence, sans dire si le superéthanol y entre.
    en: The rubric has a threshold for petrol, and does not say whether E85 counts towards it.
  verify:
    fr: Demander la position de l'inspection des installations classées.
    en: Ask the inspectorate for its position.
  examples:
    - {given: {product: e85, placement: buried, volume: 65 m3, capacity: 50 t}, outcome: review}
    - {given: {product: e85, placement: buried, volume: 65 m3, capacity: 49.9 t}, outcome: not_applicable}

- id: 4734-tanks-described
  title: {fr: Réservoirs décrits, en: Tanks described}
  clause: "4734"
  subject: fuel_depot
  on_request: true
  applies: applied_regime in ["DC", "E", "A"] and any(t.placement == "above_ground" for t in inside(fuel_tank))
  parameters: {rounding: 1 %}
  let:
    in_one_bund:
      value: max(t.volume + t.other_tanks_in_retention for t in inside(fuel_tank) if t.placement == "above_ground")
      unit: m3
      label: {fr: Volume annoncé dans une même rétention, en: Volume stated for one bund}
    described:
      value: >-
        site.fuel_tank_volume + sum(s.volume for s in on_site(flammable_liquid_store) if s.container_type ==
        "fixed_tank")
      unit: m3
      label: {fr: Volume des réservoirs décrits, en: Volume of the tanks described}
  require: in_one_bund <= described * (1 + rounding) or judgement
  review:
    fr: >-
      Une rétention contient {in_one_bund} de réservoirs, mais {described} seulement sont décrits. Décrire les autres,
      ou confirmer qu'ils ne contiennent pas de liquide inflammable.
    en: >-
      One bund holds {in_one_bund} of tanks, but only {described} are described. Describe the others, or confirm that
      they hold no flammable liquid.
  requirement:
    fr: Le classement compte tous les réservoirs du site.
    en: The classification counts every tank on the site.
  verify: {fr: Compter les réservoirs de chaque rétention., en: Count the tanks in each bund.}
  examples:
    - with: [{kind: fuel_tank, placement: above_ground, product: diesel, volume: 100 m3, other_tanks_in_retention: 0 m3}]
      outcome: pass
    - with: [{kind: fuel_tank, placement: above_ground, product: diesel, volume: 100 m3, other_tanks_in_retention: 5 m3}]
      outcome: review
    - {with: [{kind: fuel_tank, placement: buried}], outcome: not_applicable}
