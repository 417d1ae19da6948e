# Rubric 4718: the regime on record against the quantities held.
- id: 4718-declared
  like: fr-installation-regime/declared
  clause: "4718"
  subject: lpg_storage
  let:
    actual_regime: site.regime_4718
  examples:
    - {given: {declared_regime: none}, with: [{kind: lpg_tank, capacity: 5.9 t}], outcome: not_applicable}
    - given: {declared_regime: none}
      with: [{kind: lpg_tank, capacity: 3 t}, {kind: lpg_tank, capacity: 3 t}]
      outcome: fail
    - given: {declared_regime: none}
      with: [{kind: lpg_tank, capacity: 6 t}]
      as_of: 2015-05-31
      outcome: not_applicable
    - {given: {declared_regime: DC}, with: [{kind: lpg_tank, capacity: 6 t}], outcome: pass}

- id: 4718-regime
  like: fr-installation-regime/declared-regime
  clause: "4718"
  subject: lpg_storage
  applies: declared_regime != "none" and holds_lpg
  exempt:
    fr: Aucun régime n'est déclaré, ou aucun réservoir n'est décrit.
    en: No regime is on record, or no tank is described.
  let:
    actual_regime: site.regime_4718
  examples:
    - {given: {declared_regime: DC}, with: [{kind: lpg_tank, capacity: 49.9 t}], outcome: pass}
    - {given: {declared_regime: DC}, with: [{kind: lpg_tank, capacity: 50 t}], outcome: fail}
    - {given: {declared_regime: DC}, with: [{kind: gas_cylinder_store, capacity: 34.9 t}], outcome: pass}
    - {given: {declared_regime: DC}, with: [{kind: gas_cylinder_store, capacity: 35 t}], outcome: fail}
    - given: {declared_regime: DC}
      with: [{kind: lpg_tank, capacity: 5 t}, {kind: gas_cylinder_store, capacity: 5 t}]
      as_of: 2017-11-23
      outcome: pass
    - given: {declared_regime: DC}
      with: [{kind: lpg_tank, capacity: 5 t}, {kind: gas_cylinder_store, capacity: 5 t}]
      as_of: 2017-11-24
      outcome: fail
    - {given: {declared_regime: DC}, outcome: not_applicable}
    - {given: {declared_regime: none}, outcome: not_applicable}

- id: 4718-ceiling
  title: {fr: Plafond de la déclaration, en: Ceiling of the declaration regime}
  clause: "1.4"
  severity: major
  check_point: true
  subject: lpg_storage
  source: fr-4718-d-2005
  applies: declared_regime in ["DC", "D"]
  exempt: {fr: Le stockage n'est pas sous le régime de la déclaration., en: The storage is not on record as declared.}
  require: site.regime_4718 != "A"
  finding:
    fr: Le stockage est déclaré, mais les {site.lpg_on_site} du site relèvent de l'autorisation.
    en: The storage is declared, but the site's {site.lpg_on_site} call for authorisation.
  requirement:
    fr: La capacité totale reste sous le seuil de l'autorisation, soit {authorisation_4718} en réservoirs.
    en: The total capacity stays below the authorisation threshold, which is {authorisation_4718} in tanks.
  remedy: {fr: Réduire le stockage ou demander une autorisation., en: Reduce the storage or apply for authorisation.}
  verify:
    fr: Additionner les contenances de tous les réservoirs du site.
    en: Add up the contents of all the site's tanks.
  examples:
    - {given: {declared_regime: DC}, with: [{kind: lpg_tank, capacity: 49.9 t}], outcome: pass}
    - {given: {declared_regime: DC}, with: [{kind: lpg_tank, capacity: 50 t}], outcome: fail}
    - {given: {declared_regime: A}, outcome: not_applicable}

- id: 4718-cylinder-boundary
  title: {fr: Seuil d'autorisation des bouteilles, en: Authorisation threshold for cylinders}
  clause: "4718"
  subject: gas_cylinder_store
  applies: today >= split_4718 and site.lpg_in_cylinders >= cylinder_authorisation_4718
  exempt:
    fr: Les bouteilles n'atteignent pas le seuil d'autorisation qui leur est propre depuis le {split_4718}.
    en: The cylinders are below the authorisation threshold that they have had since {split_4718}.
  require: any(i.declared_regime == "A" for i in on_site(installation))
  finding:
    fr: Le site stocke {site.lpg_in_cylinders} en bouteilles sans autorisation.
    en: The site stores {site.lpg_in_cylinders} in cylinders without authorisation.
  requirement:
    fr: À partir de {cylinder_authorisation_4718}, un stockage en récipients transportables est soumis à autorisation.
    en: From {cylinder_authorisation_4718}, storage in transportable receptacles needs authorisation.
  remedy:
    fr: Réduire le stock de bouteilles ou régulariser la situation en préfecture.
    en: Reduce the stock of cylinders or regularise the position with the prefecture.
  verify: {fr: Compter les casiers et demander l'arrêté préfectoral., en: Count the racks and ask for the permit.}
  examples:
    - {given: {capacity: 35 t, lpg_storage.declared_regime: A}, outcome: pass}
    - {given: {capacity: 35 t, lpg_storage.declared_regime: DC}, as_of: 2017-11-24, outcome: fail}
    - {given: {capacity: 35 t, lpg_storage.declared_regime: DC}, as_of: 2017-11-23, outcome: not_applicable}
    - {given: {capacity: 34.9 t}, outcome: not_applicable}
