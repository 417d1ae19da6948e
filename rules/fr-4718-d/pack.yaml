format: 1
id: fr-4718-d
title: {fr: Stockages de GPL soumis à déclaration, en: LPG storage under declaration}
summary:
  fr: >-
    Chapitres 1 à 4 de l'annexe I de l'arrêté du 23 août 2005 pour les réservoirs fixes, avec leurs points de contrôle
    périodique.
  en: Chapters 1 to 4 of annex I of the order of 23 August 2005 for fixed tanks, with their periodic check points.
source: fr-4718-d-2005
country: FR
needs: [fr-nomenclature]
scope:
  lpg_storage: lpg_regime == "DC"
out_of_scope:
  fr: Le stockage ne relève pas de la déclaration sous la rubrique 4718.
  en: The storage is not under declaration in rubric 4718.
not_checked:
  - fr: Que la date saisie soit bien celle de la déclaration du stockage, et non de son passage sous la rubrique 4718.
    en: That the date entered is that of the storage's declaration, not that of its move to rubric 4718.

# Article 2 and annex VI, whose delays of 6 months, 1 year and 2 years run from publication on 5 October 2005.
calendar:
  cohort: lpg_storage.cohort
  clauses:
    default: {existing: 2006-04-05, else: always}
    "2.1.2.b": &new_only {existing: never, else: always}
    "2.13": *new_only  # annex VI does not list it
    "2.6": &one_year {existing: 2006-10-05, else: always}
    "2.12": *one_year
    "3.5": *one_year
    "4.2": {existing: 2007-10-05, else: always}
    "4.3": *one_year
    "4.4": *one_year
    "4.7": *one_year
    "4.8": *one_year
    new_only: *new_only
    gate_opening: {from_2018: always, else: 2018-09-01}
    parking: {from_2018: always, else: 2019-09-01}
    water_flow: {from_2018: always, else: 2021-01-01}

parameters:
  existing_until: 2006-02-05
  # The order says "before" and "after" this day; the day itself gets the stricter rules.
  reform_of_2018: 2018-01-01
  fire_rules_from: 2007-10-05
  small_tank: 3.5 t
  isolation_gap: 20 m
  medium_capacity: 15 t
  large_capacity: 35 t
  wall_least_rating: 120 min
  wall_margin: 0.5 m

derived:
  lpg_storage:
    cohort:
      value: >-
        "existing" if permit_date <= existing_until else "from_2006" if permit_date < reform_of_2018 else "from_2018"
      label: {fr: Génération du stockage, en: Cohort of the storage}
      choices:
        existing: {fr: déclaré jusqu'au 5 février 2006, en: declared by 5 February 2006}
        from_2006: {fr: déclaré du 6 février 2006 à fin 2017, en: declared from 6 February 2006 to the end of 2017}
        from_2018: {fr: déclaré depuis 2018, en: declared since 2018}
    stored_capacity:
      value: sum(t.capacity for t in inside(lpg_tank))
      unit: t
      label: {fr: Capacité totale des réservoirs, en: Total capacity of the tanks}
    # Point 2.1.2.a goes by the declared capacity, which may exceed what stands there.
    over_15_t: >-
      sum(t.rated_capacity for t in inside(lpg_tank)) > medium_capacity
      or established(declared_in_tanks > medium_capacity)
    declared_in_tanks: declared_capacity - sum(c.capacity for c in inside(gas_cylinder_store))
    has_surface_tank: any(t.placement == "above_ground" for t in inside(lpg_tank))
  lpg_tank:
    # A storage declared for more than its only tank holds may have declared that much for the tank.
    may_be_declared_larger: not has_sibling and established(lpg_storage.declared_in_tanks > capacity)
    rated_capacity:
      value: max(capacity, declared_capacity) if stated(declared_capacity) or may_be_declared_larger else capacity
      unit: t
      label: {fr: Capacité retenue, en: Capacity taken}
    has_sibling: count(inside(lpg_tank, lpg_storage)) > 1
    # The only small tank described is not the only tank where more than it can hold is declared.
    is_alone: count(on_site(lpg_tank)) == 1 and not established(lpg_storage.declared_in_tanks >= small_tank)
    is_isolated: rated_capacity < small_tank and (is_alone or gap_to_next_tank > isolation_gap)
    # Point 2.1.2.c gives a third, then half in its paragraph on small isolated tanks.
    buried_share: 1 / 2 if is_isolated else 1 / 3
    # Point 2.1.2.c: since 2018 a wall earns nothing.
    wall_halves_distances: >-
      lpg_storage.cohort != "from_2018" and fire_wall_height > wall_margin and fire_wall_height >=
      highest_opening_height + wall_margin and fire_wall_rating >= wall_least_rating and fire_wall_solid_a1
