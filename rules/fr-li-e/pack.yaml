# Order of 1 June 2015: storage registered under rubric 4331 or 4734.
format: 1
id: fr-li-e
title: {fr: Dépôts de liquides inflammables soumis à enregistrement, en: Flammable liquid depots under registration}
summary:
  fr: >-
    État des stocks, défense contre l'incendie, rétentions, surveillance et suivi des réservoirs de l'arrêté du 1er juin
    2015.
  en: Stock records, fire defence, bunds, supervision and tank inspections under the order of 1 June 2015.
source: fr-li-e-2015
country: FR
needs: [fr-nomenclature, fr-li-fires]
analysis: firefighting
scope:
  fuel_depot: applied_regime == "E"
out_of_scope:
  fr: Le stockage ne relève pas de l'enregistrement sous la rubrique 4331 ou 4734.
  en: The storage is not under registration in rubric 4331 or 4734.
not_checked:
  - fr: >-
      Que le dossier d'enregistrement date de la même période que l'arrêté préfectoral, dont la date fixe ici le
      calendrier.
    en: That the application dates from the same period as the prefectoral order, whose date sets the calendar here.

# Article 1, and the rows of annexes VII and X that inspection reports quote.
calendar:
  cohort: fuel_depot.cohort
  clauses:
    default: {new: always, from_2015: always, else: never}
    "14": {new: always, from_2015: always, opted: always, else: never}
    stocks: {else: 2022-01-01}
    # The first report that holds an older depot to the daily inventory; we do not know since when it binds.
    inventory: {new: always, from_2015: always, else: 2024-03-22}
    fusible: {else: 2024-01-01}
    annex_x: {declared: always, else: never}
    tank_bunds: {new: always, from_2015: always, declared: always, else: never}

parameters:
  amended_from: 2022-01-01
  followed_from: 10 m3
  total_for_2010_order: 1000 t
  opened_from: 100 m3

derived:
  fuel_depot:
    cohort:
      value: >-
        "new" if permit_date >= amended_from else "from_2015" if registered_since_2015 else "declared" if
        formerly_declared_depot else "opted" if under_article_14 else "authorised"
      label: {fr: Génération du dépôt, en: Cohort of the depot}
      choices:
        new: {fr: enregistré depuis 2022, en: registered since 2022}
        from_2015: {fr: enregistré de juin 2015 à 2021, en: registered from June 2015 to 2021}
        declared: {fr: déclaré avant juin 2015, en: declared before June 2015}
        authorised: {fr: autorisé avant juin 2015, en: authorised before June 2015}
        opted:
          fr: autorisé avant juin 2015, ayant opté pour l'article 14
          en: authorised before June 2015, having opted for article 14
  fuel_tank:
    inspected_tank: above_ground_tank and equivalent_capacity >= followed_from
    opened_tank: above_ground_tank and equivalent_capacity >= opened_from and not off_ground_and_visible

notices:
  - subject: fuel_depot
    when: not registered_since_2015
    text:
      fr: >-
        {id} est antérieur à juin 2015. Les annexes qui disent ce que l'arrêté lui impose depuis 2022 ne nous sont
        connues que par extraits : une règle notée sans objet peut s'y appliquer.
      en: >-
        {id} predates June 2015. We know the annexes that say what the order has required of it since 2022 only from
        extracts: a rule marked not applicable may bind it.
    blocking: true
  - subject: fuel_depot
    when: site.fuel_stored + site.flammable_liquids > total_for_2010_order and within_authorised_site
    text:
      fr: >-
        Plus de {total_for_2010_order} de liquides inflammables sur un site autorisé peuvent relever de l'arrêté du 3
        octobre 2010 (article 1, I.2) plutôt que de celui-ci. Ce cas n'est pas contrôlé.
      en: >-
        More than {total_for_2010_order} of flammable liquids on an authorised site may come under the order of 3
        October 2010 (article 1, I.2) rather than this one. That case is not checked.
    blocking: true
