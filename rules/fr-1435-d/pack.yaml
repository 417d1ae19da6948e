format: 1
id: fr-1435-d
title: {fr: Stations-service soumises à déclaration, en: Filling stations under declaration}
summary:
  fr: >-
    Chapitres 1 à 4 de l'annexe I de l'arrêté du 15 avril 2010 et leurs points de contrôle périodique, avec ceux du
    séparateur, de la récupération des vapeurs et des déchets.
  en: >-
    Chapters 1 to 4 of annex I of the order of 15 April 2010 and their periodic check points, with those on the
    separator, vapour recovery and waste.
source: fr-1435-d-2010
country: FR
needs: [fr-nomenclature]
scope:
  filling_station: site.regime_1435 == "DC"
  gas_cylinder_store: site.regime_1435 == "DC"  # point 2.1.C, wherever the cylinders are listed
out_of_scope:
  fr: La station ne relève pas de la déclaration sous la rubrique 1435.
  en: The station is not under declaration in rubric 1435.
not_checked:
  - fr: Eau, air, déchets, bruit et remise en état (chapitres 5 à 9), hormis leurs points de contrôle périodique.
    en: Water, air, waste, noise and site restoration (chapters 5 to 9), except for their periodic check points.
  - fr: >-
      L'arrêté du 18 avril 2008 sur les réservoirs enterrés, hormis les points de contrôle, le limiteur, la jauge, la
      signalétique et la double enveloppe des tuyauteries.
    en: >-
      The order of 18 April 2008 on buried tanks, except for the check points, the overfill limiter, the gauge, the
      signs and the double wall of the pipes.
  - fr: La distribution de GPL, de gaz naturel et d'hydrogène.
    en: The dispensing of LPG, natural gas and hydrogen.
  - fr: >-
      Que la date saisie soit bien celle de la déclaration d'origine, ou de celle qu'une modification a exigée.
      Le passage de la rubrique 1434 à la rubrique 1435 ne la change pas.
    en: >-
      That the date entered is that of the original declaration, or of one that a change called for. The move from
      rubric 1434 to rubric 1435 does not alter it.

# Article 2, annex IV and the dates within the points themselves.
calendar:
  cohort: filling_station.cohort
  clauses:
    default: {else: always}
    new_only: {new: always, else: never}
    since_2009: {new: always, from_2009: always, else: never}
    since_2003: {before_2003: never, else: always}
    fill_point: {new: always, from_2009: always, else: 2015-01-01}
    indoor_petrol: {new: always, from_2009: always, else: 2020-01-01}
    extinguishing: {new: always, else: 2010-06-30}

parameters:
  new_station_from: 2010-04-17
  distance_table_from: 2009-07-01
  order_of_2003_from: 2003-08-04
  no_volume: 0 m3
  order_of_1998: 1998-07-18
  order_of_2008: 2008-11-21
  wall_least_height: 2.5 m
  wall_least_distance: 5 m
  wall_least_rating: 120 min

derived:
  filling_station:
    cohort:
      value: >-
        "new" if permit_date >= new_station_from else "from_2009" if permit_date >= distance_table_from
        else "from_2003" if permit_date >= order_of_2003_from else "before_2003"
      label: {fr: Génération de la station, en: Cohort of the station}
      choices:
        new: {fr: déclarée depuis le 17 avril 2010, en: declared since 17 April 2010}
        from_2009: {fr: déclarée du 1er juillet 2009 au 16 avril 2010, en: declared from 1 July 2009 to 16 April 2010}
        from_2003: {fr: déclarée du 4 août 2003 au 30 juin 2009, en: declared from 4 August 2003 to 30 June 2009}
        before_2003: {fr: déclarée avant le 4 août 2003, en: declared before 4 August 2003}
    uses_distance_table: permit_date >= distance_table_from
    unattended: service_mode == "unattended"
    dispenses_petrol_indoors: >-
      (under_occupied_building or below_street_level)
      and (annual_petrol_volume > no_volume or any(d.category_b for d in inside(dispenser)))
    handles_e85: >-
      any(d.product == "e85" for d in inside(dispenser)) or any(t.product == "e85" for t in inside(fuel_tank))
      or any("e85" in a.unloaded_products for a in inside(unloading_area))
    # Point 6.1 counts all of category B, where the nomenclature counts petrol alone.
    category_b_volume:
      value: annual_petrol_volume + annual_e85_volume if handles_e85 else annual_petrol_volume
      unit: m3
      label: {fr: Carburant de catégorie B distribué par an, en: Category B fuel dispensed a year}
    extinguishing_mandatory: unattended or under_occupied_building
  fuel_tank:
    buried_single_wall: placement == "buried" and not double_walled
    buried_with_detector: placement == "buried" and double_walled and leak_detector

notices:
  - subject: filling_station
    when: count(inside(dispenser)) == 0 or count(inside(fuel_tank)) == 0 or count(inside(unloading_area)) == 0
    text:
      fr: >-
        Décrire les appareils de distribution, les réservoirs et l'aire de dépotage de la station : ce qui n'est pas
        décrit n'est pas contrôlé.
      en: "Describe the station's dispensers, tanks and unloading area: what is not described is not checked."
    blocking: true
