format: 1
id: fr-1434-d
title: {fr: Postes de chargement soumis à déclaration, en: Loading bays under declaration}
summary:
  fr: Chapitres 1 à 5 de l'annexe I de l'arrêté du 19 décembre 2008, pour les postes de chargement d'un dépôt.
  en: Chapters 1 to 5 of annex I of the order of 19 December 2008, for the loading bays of a depot.
source: fr-1434-d-2008
country: FR
needs: [fr-nomenclature]
scope:
  fuel_depot: today >= classified_from and (loading_regime == "DC" if loading_bays > 0 else lacks_its_bays)
out_of_scope:
  fr: Aucun poste de chargement ne relève de la déclaration sous la rubrique 1434.
  en: No loading bay is under declaration in rubric 1434.
not_checked:
  - fr: Que la date du dépôt soit aussi celle de la déclaration de ses postes de chargement.
    en: That the depot's date is also that of the declaration of its loading bays.

# Annex IV. Its delays had all run out by June 2015, since when the rubric is worked out.
calendar:
  cohort: fuel_depot.loading_cohort
  clauses:
    default: {else: always}
    since_2003: {before_2003: never, else: always}

parameters:
  classified_from: 2015-06-01
  existing_until: 2009-06-30
  order_of_2003_from: 2003-08-04
  wall_least_height: 2.5 m
  wall_least_distance: 5 m
  wall_least_rating: 120 min
  wall_share: 70 %
  walled_distance_2003: 12 m

tables:
  # Point 2.1.b, by whether the bay is secured. Loading takes the rows on dispensing, whose category C is for lorries.
  distance_b: {false: 17 m, true: 13 m}
  distance_e85: {false: 11 m, true: 8 m}
  distance_c:
    false: {"<= 2.5 m3/h": 18 m, "< 8 m3/h": 21 m, else: 23 m}
    true: {"<= 2.5 m3/h": 15 m, "< 8 m3/h": 17 m, else: 19 m}
  unloading_b: {none: 19 m, canopy: 13 m, extinguishing: 16 m}
  unloading_c: {none: 17 m, else: 14 m}
  unloading_e85: {none: 14 m, else: 11 m}
  old_third_party_distance: {before_2003: 10 m, else: 17 m}
  old_public_distance: {before_2003: 15 m, else: 17 m}

derived:
  fuel_depot:
    loading_cohort:
      value: >-
        "new" if permit_date > existing_until else "from_2003" if permit_date >= order_of_2003_from else "before_2003"
      label: {fr: Génération des postes de chargement, en: Cohort of the loading bays}
      choices:
        new: {fr: déclarés depuis le 1er juillet 2009, en: declared since 1 July 2009}
        from_2003: {fr: déclarés du 4 août 2003 au 30 juin 2009, en: declared from 4 August 2003 to 30 June 2009}
        before_2003: {fr: déclarés avant le 4 août 2003, en: declared before 4 August 2003}
    unattended: service_mode == "unattended"
    counted_from: max(commissioning_date, existing_until)
    handles_e85: >-
      any("e85" in b.loaded_products for b in inside(loading_bay)) or any(t.product == "e85" for t in inside(fuel_tank))
    extinguishing_mandatory: >-
      unattended or under_occupied_building or any(b.loads_tankers and b.category_b for b in inside(loading_bay))
  loading_bay:
    takes_b: '"petrol" in loaded_products or "jet_fuel" in loaded_products or "other_b" in loaded_products'
    takes_c: '"diesel" in loaded_products or "heating_oil" in loaded_products or "other_c" in loaded_products'
    category_b: takes_b or "e85" in loaded_products
    category_c: not category_b
    # Category C always asks for most, and superethanol for least.
    loading_distance: >-
      distance_c[secured][max_flow_rate] if takes_c else distance_b[secured] if takes_b else distance_e85[secured]
    # Under a canopy, diesel asks for more than petrol.
    unloading_distance: >-
      max(unloading_b[unloading_protection], unloading_c[unloading_protection]) if takes_b and takes_c
      else unloading_b[unloading_protection] if takes_b
      else unloading_c[unloading_protection] if takes_c else unloading_e85[unloading_protection]
    table_distance: loading_distance if loads_tankers else unloading_distance
    uses_table: fuel_depot.loading_cohort == "new"
    open_distance: table_distance if uses_table else old_third_party_distance[fuel_depot.loading_cohort]
    open_public_distance: table_distance if uses_table else old_public_distance[fuel_depot.loading_cohort]
    walled_distance: table_distance * wall_share if uses_table else walled_distance_2003
    wall_counts: >-
      fuel_depot.loading_cohort != "before_2003" and fire_wall_height >= wall_least_height
      and fire_wall_distance >= wall_least_distance and fire_wall_rating >= wall_least_rating
