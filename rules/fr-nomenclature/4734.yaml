# Rubric 4734: the regime on record, and where our copy of the nomenclature stops.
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
  applies: declared_regime != "none" and count(inside(fuel_tank)) + count(inside(flammable_liquid_store)) > 0
  exempt:
    fr: Aucun régime n'est déclaré, ou aucun réservoir ni stock n'est décrit.
    en: No regime is on record, or no tank or store is described.
  let:
    actual_regime: depot_regime
  examples:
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
    - {given: {declared_regime: none}, outcome: not_applicable}

- id: 4734-double-wall-boundary
  title: {fr: Réservoir aérien à double enveloppe, en: Double-walled tank above ground}
  clause: "4734"
  subject: fuel_tank
  applies: >-
    today >= seveso_3_wording and placement == "above_ground" and protected_tank and not site.fuel_below_4734 and
    above_ground_fuel >= declaration_4734
  exempt:
    fr: Le classement ne dépend pas du sort des réservoirs aériens à double enveloppe.
    en: The classification does not depend on how double-walled tanks above ground count.
  let:
    above_ground_fuel:
      value: sum(t.capacity for t in on_site(fuel_tank) if t.placement == "above_ground")
      label: {fr: Quantité en réservoirs aériens, en: Quantity in tanks above ground}
  review:
    fr: >-
      Confirmer la sous-rubrique : le texte de 2015 range ce réservoir en 4734-1, mais il a pu passer depuis en 4734-2,
      dont les seuils sont plus bas.
    en: >-
      Confirm the sub-rubric: the text of 2015 puts this tank under 4734-1, but it may since have moved to 4734-2, whose
      thresholds are lower.
  requirement:
    fr: >-
      Dès {declaration_4734} en réservoirs aériens, le classement des doubles enveloppes se lit dans le texte en
      vigueur.
    en: From {declaration_4734} in tanks above ground, how double-walled ones count is to be read in the text in force.
  verify: {fr: Lire la rubrique 4734 en vigueur., en: Read rubric 4734 as it stands.}
  examples:
    - given: {placement: above_ground, double_walled: true, leak_detector: true, volume: 60 m3, capacity: 50 t}
      outcome: review
    - given: {placement: above_ground, double_walled: true, leak_detector: true, volume: 60 m3, capacity: 49.9 t}
      outcome: not_applicable
    - {given: {volume: 5 m3}, outcome: not_applicable}

- id: 4734-e85-boundary
  title: {fr: Superéthanol compté comme essence, en: E85 counted as petrol}
  clause: "4734"
  subject: fuel_tank
  applies: >-
    today >= seveso_3_wording and product == "e85" and not site.fuel_below_4734 and petrol < threshold <= petrol +
    ethanol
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
