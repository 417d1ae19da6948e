# Order of 3 October 2010: tanks above ground at authorised installations.
format: 1
id: fr-li-a
title: {fr: Dépôts de liquides inflammables soumis à autorisation, en: Flammable liquid depots under authorisation}
summary:
  fr: Rétentions, suivi des réservoirs, défense contre l'incendie et rejets d'eau de l'arrêté du 3 octobre 2010.
  en: Bunds, tank inspections, fire defence and water discharges under the order of 3 October 2010.
source: fr-li-a-2010
country: FR
needs: [fr-nomenclature, fr-li-fires]
analysis: firefighting
scope:
  fuel_depot: under_2010_order
out_of_scope:
  fr: Le dépôt n'a pas de réservoir aérien soumis à autorisation, ou qui l'était avant juin 2015.
  en: The depot has no tank above ground that is under authorisation, or was before June 2015.
not_checked:
  - fr: >-
      Que la demande d'autorisation date de la même période que l'arrêté préfectoral, dont la date fixe ici le
      calendrier.
    en: That the application dates from the same period as the prefectoral order, whose date sets the calendar here.
  - fr: Les quantités supérieures et les prescriptions propres que fixe l'arrêté préfectoral du site.
    en: The larger quantities and the particular requirements that the site's prefectoral order sets.

# Article 1, IV and annex 7, I.
calendar:
  cohort: fuel_depot.calendar_cohort
  clauses:
    default: {else: always}
    since_2011: {before_2011: never, opted_before_2011: never, else: always}
    from_2026: {new: always, else: 2026-01-01}
    "22-2-1": {before_2011: 2012-12-31, else: always}
    "28": {before_2011: 2011-12-31, else: always}
    inspections: {before_2011: 2012-06-30, else: always}
    "29-4": {before_2011: catch_up_date, opted_before_2011: catch_up_date, else: always}
    article_43: {before_2011: 2011-06-30, from_2011: always, new: always, else: never}
    strategy: {before_2011: 2016-12-31, from_2011: always, new: always, else: never}
    delays: {before_2011: 2013-12-31, from_2011: always, new: always, else: never}
    means: {before_2011: fuel_depot.means_from, from_2011: always, new: always, else: never}
    new_means: {from_2011: always, new: always, else: never}
    extra: {before_2011: 2026-01-01, from_2011: 2026-01-01, new: always, else: never}

parameters:
  order_from: 2011-05-16
  revised_from: 2021-01-01
  unaided_from: 2018-12-31
  after_refusal: 4 years
  after_approval: 6 years
  followed_above: 10 m3
  opened_above: 100 m3
  first_opening_by: 2020-11-16
  catch_up_1987: 1987-01-01
  catch_up_1989: 1989-01-01
  end_of_2012: 2012-12-31
  end_of_2014: 2014-12-31
  end_of_2016: 2016-12-31

derived:
  fuel_depot:
    # A later order does not make an old depot new: only an extension that needed a new application does.
    keeps_its_age: not stated(permit_date) or not extended_under_new_permit
    cohort:
      value: >-
        "before_2011" if established(commissioning_date < order_from) and (keeps_its_age or permit_date < order_from)
        else "new" if permit_date > revised_from and not (established(commissioning_date <= revised_from) and
        keeps_its_age) else "from_2011" if permit_date >= order_from else "before_2011"
      label: {fr: Génération du dépôt, en: Cohort of the depot}
      choices:
        new: {fr: autorisé après le 1er janvier 2021, en: authorised after 1 January 2021}
        from_2011: {fr: autorisé du 16 mai 2011 au 1er janvier 2021, en: authorised from 16 May 2011 to 1 January 2021}
        before_2011: {fr: autorisé avant le 16 mai 2011, en: authorised before 16 May 2011}
    # A registered depot that opted for article 14 of the order of 2015 leaves article 43.
    calendar_cohort: cohort if not under_article_14 else "opted_before_2011" if cohort == "before_2011" else "opted"
    means_from: >-
      unaided_from if fire_service_help == "not_requested" or not fire_service_asked_early else
      fire_service_decision_date + after_refusal if fire_service_help == "refused" else fire_service_decision_date +
      after_approval
  fuel_tank:
    inspected_tank: above_ground_tank and equivalent_capacity > followed_above
    opened_tank: above_ground_tank and equivalent_capacity > opened_above and not off_ground_and_visible
    catch_up_date: >-
      first_opening_by if last_internal_inspection == never else end_of_2012 if last_internal_inspection < catch_up_1987
      else end_of_2014 if last_internal_inspection < catch_up_1989 else end_of_2016
