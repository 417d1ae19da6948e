format: 1
id: fr-1435-e
title: {fr: Stations-service soumises à enregistrement, en: Filling stations under registration}
summary:
  fr: Points 1.1 à 2.6 de l'annexe I de l'arrêté du 15 avril 2010 sur les stations enregistrées, selon son annexe II.
  en: Points 1.1 to 2.6 of annex I of the order of 15 April 2010 on registered stations, as its annex II applies them.
source: fr-1435-e-2010
country: FR
needs: [fr-nomenclature, fr-1435-d]  # the two orders share their definitions and their table of distances
scope:
  filling_station: station_regime == "E"
  gas_cylinder_store: any(s.station_regime == "E" for s in on_site(filling_station))
out_of_scope:
  fr: La station ne relève pas de l'enregistrement sous la rubrique 1435.
  en: The station is not under registration in rubric 1435.
not_checked:
  - fr: L'arrêté préfectoral d'une station existante, dont les prescriptions restent applicables (article 2).
    en: An existing station's prefectoral order, whose requirements still apply (article 2).

# Annex II, one cohort a column.
calendar:
  cohort: filling_station.generation
  clauses:
    default: {else: always}
    recent: &recent {new: always, authorised_later: always, else: never}
    not_registered_early: &not_registered_early {registered_early: never, else: always}
    fill_point: {else: order_from if filling_station.uses_distance_table else fill_points_from}
    "1": {new: always, registered_early: always, else: never}
    "2.1.A": {new: always, authorised_later: always, else: 2020-01-01}
    "2.1.B": *recent
    "2.1.D": {else: order_from if filling_station.uses_distance_table else never}
    "2.2.1": *recent
    "2.2.2": *not_registered_early
    "2.2.6": *not_registered_early
    "2.2.9": *not_registered_early
    "2.2.12": *not_registered_early
    "2.5": *recent

parameters:
  order_from: 2010-04-17
  later_authorisations_from: 2010-10-16
  fill_points_from: 2015-01-01
  last_authorisation: 2016-05-21
  hydrant_distance_from: 2016-07-01

derived:
  filling_station:
    generation:
      value: >-
        ("authorised_later" if permit_date >= later_authorisations_from else "authorised_early")
        if permit_date <= last_authorisation and authorised_under_1435
        else "new" if permit_date >= order_from else "registered_early"
      label: {fr: Situation de la station selon l'annexe II, en: Standing of the station under annex II}
      choices:
        new: {fr: enregistrée depuis le 17 avril 2010, en: registered since 17 April 2010}
        registered_early:
          fr: existante au 16 avril 2010 et passée à l'enregistrement
          en: existing on 16 April 2010 and moved to registration
        authorised_early: {fr: autorisée avant le 16 octobre 2010, en: authorised before 16 October 2010}
        authorised_later: {fr: autorisée depuis le 16 octobre 2010, en: authorised since 16 October 2010}

notices:
  - subject: filling_station
    when: partly_described
    text:
      fr: >-
        Décrire les appareils de chaque îlot et, pour chaque carburant distribué, son appareil, son réservoir et son
        aire de dépotage : ce qui n'est pas décrit n'est ni contrôlé ni classé.
      en: >-
        Describe the dispensers of each island and, for each fuel dispensed, its dispenser, its tank and its unloading
        area: what is not described is neither checked nor classified.
    blocking: true
