# Order of 22 December 2008: declared storage of flammable liquids. Points bear today's number where a report quotes it.
format: 1
id: fr-li-d
title: {fr: Dépôts de liquides inflammables soumis à déclaration, en: Flammable liquid depots under declaration}
summary:
  fr: >-
    L'annexe I de l'arrêté du 22 décembre 2008 et ses points de contrôle périodique, avec ce que les rapports
    d'inspection citent de sa rédaction de 2021.
  en: >-
    Annex I of the order of 22 December 2008 and its periodic check points, with what inspection reports quote of its
    wording of 2021.
source: fr-li-d-2008
country: FR
needs: [fr-nomenclature]
scope:
  fuel_depot: applied_regime == "DC"
out_of_scope:
  fr: Le stockage ne relève pas de la déclaration sous la rubrique 4331 ou 4734.
  en: The storage is not under declaration in rubric 4331 or 4734.
not_checked:
  - fr: >-
      Les dates de la réserve d'émulseur (2025) et du plan de défense incendie (2024) pour un dépôt existant viennent de
      rapports d'inspection, non du texte.
    en: >-
      The dates of the foam reserve (2025) and the fire defence plan (2024) for an existing depot come from inspection
      reports, not from the text.
  - fr: >-
      Le calendrier de 2021 des dépôts déclarés du 28 juin 2009 à 2021 nous est inconnu : leurs rétentions d'avant 2022
      sont jugées comme celles des dépôts plus anciens.
    en: >-
      We do not know the calendar of 2021 for depots declared from 28 June 2009 to 2021: their bunds from before 2022
      are judged like those of older depots.

# Article 2 and annex II.
calendar:
  cohort: fuel_depot.cohort
  clauses:
    default: {before_2009: 2009-06-28, else: always}
    since_2009: {before_2009: never, else: always}
    two_years: {before_2009: 2010-12-28, else: always}
    "4.3": {before_2009: 2010-12-28, else: always}
    fill_point: {before_2009: 2015-01-01, else: always}
    amended: {else: 2022-01-01}
    siting: {before_2009: 2027-01-01, else: 2022-01-01}
    foam: {new: always, else: 2025-01-01}
    "4.3.6": {new: always, else: 2024-01-01}
    "5.3.1": {else: 2024-01-01}

parameters:
  order_from: 2009-06-28
  amended_from: 2022-01-01
  plan_from: 10 m3

derived:
  fuel_depot:
    cohort:
      value: '"new" if permit_date >= amended_from else "from_2009" if permit_date >= order_from else "before_2009"'
      label: {fr: Génération du dépôt, en: Cohort of the depot}
      choices:
        new: {fr: déclaré depuis 2022, en: declared since 2022}
        from_2009: {fr: déclaré du 28 juin 2009 à 2021, en: declared from 28 June 2009 to 2021}
        before_2009: {fr: déclaré avant le 28 juin 2009, en: declared before 28 June 2009}
    counted_from: max(commissioning_date, order_from)
    needs_plan: surface_volume >= plan_from or (rests_on_record and stores_above_ground)
    stores_e85: any(t.product == "e85" for t in inside(fuel_tank))
    has_recent_bund: >-
      cohort == "new" or any(t.above_ground_tank and t.recent_bund for t in inside(fuel_tank)) or any(s.recent_bund for
      s in inside(flammable_liquid_store))
  fuel_tank: &bunded
    recent_bund: fuel_depot.cohort == "new" or retention_construction_date >= amended_from
  flammable_liquid_store: *bunded
