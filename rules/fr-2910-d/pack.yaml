format: 1
id: fr-2910-d
title: {fr: Combustion soumise à déclaration (2910), en: Combustion plants under declaration (2910)}
summary:
  fr: >-
    Sécurité, rejets et points du contrôle périodique des chaufferies de 1 MW à moins de 20 MW (annexe I,
    chapitres 1 à 8), selon le calendrier de l'annexe II.
  en: >-
    Safety, emissions and periodic inspection check points for boiler houses from 1 MW to under 20 MW (annex I,
    chapters 1 to 8), on the calendar of annex II.
source: fr-2910-d-2018
country: FR
needs: [fr-nomenclature, fr-code-env]
scope:
  boiler_house: governing_regime == "DC" and not burns_only_biogas
out_of_scope:
  fr: La chaufferie ne relève pas de la déclaration au titre de la rubrique 2910-A, ou ne brûle que du biogaz.
  en: The boiler house is not subject to declaration under rubric 2910-A, or burns only biogas.
not_checked:
  - fr: Les modifications de l'arrêté du 8 décembre 2022 qu'aucun rapport d'inspection lu ne cite.
    en: The changes made by the order of 8 December 2022 that no inspection report we read quotes.
  - fr: >-
      Les changements de puissance depuis le 19 décembre 2018 : le calendrier de l'annexe II est lu avec la puissance
      actuelle.
    en: "Changes of input since 19 December 2018: the calendar of annex II is read with today's input."

parameters:
  order_start: 2018-12-20
  previous_order_start: 1998-01-01
  small_plant: 2 MW
  small_plant_two_years: 2020-12-20
  small_plant_four_years: 2022-12-20
  # The order of 8 December 2022, and the delays that it gives to plants declared before `recent_filings`.
  amendment_2022: 2022-12-24
  recent_filings: 2023-03-01
  lower_trip_start: 2024-01-01
  fire_detection_start: 2024-07-01
  trip_level: 30 %
  former_trip_level: 60 %

derived:
  boiler_house:
    cohort:
      value: >-
        "small" if total_input <= small_plant and (commissioning_date < order_start or building_permit_before_reform)
        else "new" if commissioning_date >= order_start
        else "before_1998" if permit_date < previous_order_start
        else "from_1998"
      label: {fr: Catégorie au sens de l'annexe II, en: Cohort under annex II}
      choices:
        new: {fr: installation nouvelle, en: new plant}
        before_1998: {fr: "plus de 2 MW, déclarée avant 1998 (A)", en: "over 2 MW, declared before 1998 (A)"}
        from_1998: {fr: "plus de 2 MW, déclarée depuis 1998 (B)", en: "over 2 MW, declared since 1998 (B)"}
        small: {fr: existante de 2 MW au plus (C), en: existing plant of 2 MW or less (C)}
    trip_limit:
      value: >-
        trip_level if today >= lower_trip_start or (today >= recent_filings and permit_date >= recent_filings)
        else former_trip_level
      unit: "%"
      label: {fr: Seuil maximal à cette date, en: Highest level on that day}
    # Until the amendment 4.2 asked it of every room, on the calendar of annex II.
    fire_detection_date: >-
      fire_detection_start if today >= amendment_2022 and permit_date < recent_filings and not in_basement
      else small_plant_two_years if cohort == "small" else order_start
    near_combustibles_spared: >-
      only_internal_tank_near if today >= amendment_2022 and stated(only_internal_tank_near) else false
    # Point 1.4.
    standby_plant: >-
      not may_omit_appliances and count(inside(boiler)) == 0
      and all(a.standby_use == "power_backup" and a.under_500_hours_pledge for a in inside(other_appliance))
    unattended_steam: >-
      not permanently_attended and any(b.fluid in ["steam", "superheated_water"] for b in inside(boiler))

# Annex II. A point that parts A and C do not list never binds their plants.
# Paragraphs ("al.") are counted without their dashes: 2.13 al. 2 places the outside cut-off and al. 3 marks it.
# A.VI and C.II take 2.16 and 3.8 out of the phase-in for unattended steam or superheated water generators.
calendar:
  cohort: boiler_house.cohort
  clauses:
    default: {new: always, from_1998: 1998-01-01, else: never}
    "1": &one_year {new: always, from_1998: 1998-01-01, before_1998: 1998-01-01, small: 2019-12-20}
    "1.1.2": {new: always, from_1998: 1998-01-01, before_1998: 2008-06-30, small: 2019-12-20}
    "2.6": &six_years {new: always, from_1998: 1998-01-01, before_1998: 2003-01-01, small: 2024-12-20}
    "2.6 al. 3": {new: always, else: never}
    "2.7": &four_years {new: always, from_1998: 1998-01-01, before_1998: 2001-01-01, small: 2022-12-20}
    "2.8": *four_years
    "2.9": *four_years
    "2.10": *four_years
    "2.10 al. 2": {new: always, from_1998: 1998-01-01, else: never}
    "2.10 al. 3": *six_years
    "2.13": *four_years
    "2.13 al. 2": {new: always, from_1998: 1998-01-01, else: never}
    "2.13 al. 3": {<<: *four_years, small: never}
    "2.14": *four_years
    "2.16": {<<: *four_years, small: order_start if boiler_house.unattended_steam else small_plant_four_years}
    "3.1": &two_years {new: always, from_1998: 1998-01-01, before_1998: 1999-01-01, small: 2020-12-20}
    "3.2": *two_years
    "3.3": *two_years
    "3.4": *one_year
    "3.5": {<<: *two_years, small: 2019-12-20}
    "3.7": *one_year
    "3.8": {<<: *two_years, small: order_start if boiler_house.unattended_steam else small_plant_two_years}
    "3.9": {<<: *one_year, before_1998: 2018-12-20}
    "4": *two_years
    "4.4": *one_year
    "4.6 dernier point": {new: always, small: 2020-12-20, else: 2020-01-01}
    "5.2": *four_years
    "5.3": {<<: *four_years, small: never}
    "5.4": {new: always, from_1998: 1998-01-01, before_1998: never, small: 2022-12-20}
    "5.5": {<<: *four_years, small: 2024-12-20}
    "5.6": {<<: *four_years, small: 2019-12-20}
    "5.7": *one_year
    "5.9": {new: always, from_1998: 1998-01-01, before_1998: never, small: 2024-12-20}
    "5.10": {<<: *four_years, small: 2024-12-20}
    "6.1": *four_years
    "6.2.1": *one_year
    "6.2.2": {new: always, else: never}
    "6.2.10": {else: always}
    "6.3": {<<: *four_years, small: 2020-12-20}
    "6.4": {new: always, small: 2020-12-20, else: 2020-01-01}
    "6.5": *one_year
    "6.6": *one_year
    "6.7": *one_year
    "7": *one_year
    "8.1": {<<: *four_years, before_1998: 2003-01-01}
    "8.4": {<<: *four_years, before_1998: 2003-01-01}
