format: 1
id: fr-2910-d-1997
title:
  fr: Combustion soumise à déclaration, de 1998 à 2018 (2910)
  en: Combustion plants under declaration, 1998 to 2018 (2910)
summary:
  fr: >-
    Prescriptions de sécurité et points de contrôle des chaufferies de plus de 2 MW et de moins de 20 MW, sous l'arrêté
    abrogé du 25 juillet 1997 (annexe I, chapitres 1 à 4).
  en: >-
    Safety requirements and check points for boiler houses over 2 MW and under 20 MW, under the repealed order of 25
    July 1997 (annex I, chapters 1 to 4).
source: fr-2910-d-1997
country: FR
needs: [fr-nomenclature]
scope: {boiler_house: governing_regime == "DC"}
out_of_scope:
  fr: La chaufferie ne relève pas de la déclaration au titre de la rubrique 2910-A.
  en: The boiler house is not subject to declaration under rubric 2910-A.
not_checked:
  - fr: L'eau, l'air, les déchets, le bruit et la remise en état (chapitres 5 à 9), points de contrôle compris.
    en: Water, air, waste, noise and site restoration (chapters 5 to 9), their check points included.
  - fr: >-
      Les rédactions antérieures de l'arrêté : seule la dernière avant abrogation a été lue, et elle sert pour toute
      date.
    en: "Earlier wordings of the order: only the last before repeal was read, and it is used for any day."

parameters: {order_start: 1998-01-01, one_year_on: 1999-01-01, three_years_on: 2001-01-01}

derived:
  boiler_house:
    cohort_1997:
      value: '"new" if permit_date >= order_start else "existing"'
      label: {fr: Catégorie au sens de l'article 2, en: Cohort under article 2}
      choices:
        new: {fr: déclarée depuis 1998, en: declared since 1998}
        existing: {fr: déclarée avant 1998, en: declared before 1998}
    burns_gas_alone: burns_gas and not burns_liquid and not burns_solid
    steam_left_unattended: >-
      not permanently_attended and any(b.fluid in ["steam", "superheated_water"] for b in inside(boiler))

# Annex II. A point that it does not list never binds an existing plant. Paragraphs are counted without their dashes.
# VIII takes 2.15 and 3.8 out of the phase-in for unattended steam or superheated water generators.
calendar:
  cohort: boiler_house.cohort_1997
  clauses:
    default: {new: always, existing: never}
    "1.1.1": &at_once {new: always, existing: 1998-01-01}
    "1.1.2": {new: always, existing: 2008-06-30}
    "1.2": *at_once
    "1.4": *at_once
    "1.5": *at_once
    "2.6": &five_years {new: always, existing: 2003-01-01}
    "2.7": &three_years {new: always, existing: 2001-01-01}
    "2.8": *three_years
    "2.9": *three_years
    "2.10": *three_years
    "2.10 al. 2": {new: always, existing: never}
    "2.10 al. 3": *five_years
    "2.10 al. 3 depuis 1998": {new: always, existing: never}
    "2.10 al. 3 avant 1998": {new: never, existing: 2003-01-01}
    "2.12": *three_years
    "2.12 al. 2": {new: always, existing: never}
    "2.13": *three_years
    "2.15": {new: always, existing: order_start if boiler_house.steam_left_unattended else three_years_on}
    "3.1": &one_year {new: always, existing: 1999-01-01}
    "3.2": *one_year
    "3.3": *one_year
    "3.4": *at_once
    "3.5": *one_year
    "3.7": *at_once
    "3.8": {new: always, existing: order_start if boiler_house.steam_left_unattended else one_year_on}
    "4": *one_year
    "4.5": *at_once
    "4.6": *at_once
