format: 1
id: fr-1435-d
title: {fr: Stations-service soumises à déclaration, en: Filling stations under declaration}
summary:
  fr: >-
    Chapitres 1 à 4 de l'annexe I de l'arrêté du 15 avril 2010 et leurs points de contrôle périodique, avec le réseau
    de collecte, le séparateur, la récupération des vapeurs et le suivi des déchets.
  en: >-
    Chapters 1 to 4 of annex I of the order of 15 April 2010 and their periodic check points, with the drains, the
    separator, vapour recovery and waste records.
source: fr-1435-d-2010
country: FR
needs: [fr-nomenclature]
scope:
  filling_station: station_regime == "DC"
  # Point 2.1.C, wherever the cylinders are listed.
  gas_cylinder_store: any(s.station_regime == "DC" for s in on_site(filling_station))
out_of_scope:
  fr: La station ne relève pas de la déclaration sous la rubrique 1435.
  en: The station is not under declaration in rubric 1435.
not_checked:
  - fr: La distribution de gaz naturel et d'hydrogène, et celle de GPL si aucune distribution de GPL n'est décrite.
    en: The dispensing of natural gas and hydrogen, and that of LPG unless an LPG installation is described.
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
    # No deadline runs from before the order bound the station.
    counted_from: max(commissioning_date, new_station_from)
    # The national distances stand until the station is shown to have its own; `former-permit-distances` asks.
    has_own_distances: cohort != "new" and established(formerly_authorised)
    takes_petrol: >-
      annual_petrol_volume > no_volume or any(d.product == "petrol" for d in inside(dispenser))
      or any(t.product == "petrol" for t in inside(fuel_tank))
    handles_e85: >-
      annual_e85_volume > no_volume or any(d.product == "e85" for d in inside(dispenser))
      or any(t.product == "e85" for t in inside(fuel_tank))
      or any("e85" in a.unloaded_products for a in inside(unloading_area))
    dispenses_petrol_indoors: >-
      (under_occupied_building or below_street_level)
      and (takes_petrol or handles_e85 or any(d.category_b for d in inside(dispenser)))
    # Point 6.1 counts all of category B, where the nomenclature counts petrol alone.
    category_b_volume:
      value: min(annual_petrol_volume + annual_e85_volume, annual_total_volume)
      unit: m3
      label: {fr: Carburant de catégorie B distribué par an, en: Category B fuel dispensed a year}
    extinguishing_mandatory: unattended or under_occupied_building
    # The volumes, the islands and the items each tell of equipment that must then be described.
    lacks_petrol_equipment: >-
      takes_petrol and not (any(d.product == "petrol" for d in inside(dispenser))
      and (any(t.product == "petrol" for t in inside(fuel_tank))
      or any(t.product == "petrol" for t in on_site(fuel_tank) if t.in_classified_depot))
      and any("petrol" in a.unloaded_products for a in inside(unloading_area)))
    lacks_e85_equipment: >-
      handles_e85 and not (any(d.product == "e85" for d in inside(dispenser))
      and (any(t.product == "e85" for t in inside(fuel_tank))
      or any(t.product == "e85" for t in on_site(fuel_tank) if t.in_classified_depot))
      and any("e85" in a.unloaded_products for a in inside(unloading_area)))
    lacks_a_kind: >-
      count(inside(dispenser)) == 0 or count(inside(unloading_area)) == 0
      or (count(inside(fuel_tank)) == 0 and not any(t.in_classified_depot for t in on_site(fuel_tank)))
    partly_described: >-
      lacks_a_kind or established(lacks_petrol_equipment or lacks_e85_equipment or islands > count(inside(dispenser)))
  fuel_tank:
    # A station's large storage has to be described as a depot, whose own order then checks the tanks.
    in_classified_depot: established(installation.kind == "fuel_depot" and site.regime_4734 != "NC")
    buried_single_wall: placement == "buried" and not double_walled
    # A detector that is off or missing is still owed its checks.
    # What is said of a detector is judged even if the walls are not described.
    detector_described: >-
      stated(last_leak_detector_check) or stated(last_leak_alarm_test) or stated(leak_alarms_noticeable)
      or stated(leak_detector_check_posted)
    buried_double_wall: placement == "buried" and (double_walled or (detector_described and not stated(double_walled)))
    detector_due_from: max(commissioning_date, order_of_2008)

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
