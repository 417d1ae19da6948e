# Rubric 4718: the regime on record, and where our copy of the nomenclature stops.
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
  let:
    actual_regime: site.regime_4718
  examples:
    - {given: {declared_regime: DC}, with: [{kind: lpg_tank, capacity: 49.9 t}], outcome: pass}
    - {given: {declared_regime: DC}, with: [{kind: lpg_tank, capacity: 50 t}], outcome: fail}
    - {given: {declared_regime: DC}, with: [{kind: gas_cylinder_store, capacity: 34.9 t}], outcome: pass}
    - {given: {declared_regime: DC}, with: [{kind: gas_cylinder_store, capacity: 35 t}], outcome: fail}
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
  title: {fr: Seuils propres aux bouteilles, en: Thresholds for cylinders}
  clause: "4718"
  subject: gas_cylinder_store
  applies: today >= seveso_3_wording and site.regime_4718_summed != site.regime_4718_split
  exempt:
    fr: Les deux rédactions de la rubrique donnent le même régime.
    en: Both wordings of the rubric give the same regime.
  review:
    fr: >-
      Trancher le régime : {site.regime_4718_summed} en additionnant bouteilles et réservoirs (texte de 2015),
      {site.regime_4718_split} en les séparant (rédaction ultérieure, non lue et de date inconnue).
    en: >-
      Settle the regime: {site.regime_4718_summed} if cylinders and tanks add up (text of 2015),
      {site.regime_4718_split} if they count apart (later wording, not read and of unknown date).
  requirement:
    fr: Quand les deux rédactions connues de la rubrique divergent, le régime se lit dans celle en vigueur.
    en: Where the two known wordings of the rubric differ, the regime is to be read in the one in force.
  verify:
    fr: Lire la rubrique 4718 en vigueur à la date du contrôle.
    en: Read rubric 4718 as it stood on the day of the check.
  examples:
    - {given: {capacity: 35 t}, outcome: review}
    - {given: {capacity: 34.9 t}, outcome: not_applicable}
    - {given: {capacity: 50 t}, outcome: not_applicable}
