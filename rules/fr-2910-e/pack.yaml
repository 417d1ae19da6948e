format: 1
id: fr-2910-e
title: {fr: Combustion soumise à enregistrement (2910), en: Combustion plants under registration (2910)}
summary:
  fr: >-
    Prévention des accidents, rejets dans l'air, bruit et efficacité énergétique des chaufferies de 20 MW à moins de
    50 MW, selon le calendrier de l'annexe I.
  en: >-
    Accident prevention, emissions to air, noise and energy efficiency in boiler houses from 20 MW to under 50 MW, on the
    calendar of annex I.
source: fr-2910-e-2018
country: FR
needs: [fr-nomenclature, fr-code-env]
scope: {boiler_house: governing_regime == "E"}
out_of_scope:
  fr: La chaufferie ne relève pas de l'enregistrement au titre de la rubrique 2910.
  en: The boiler house is not subject to registration under rubric 2910.
not_checked:
  - fr: Les prescriptions de l'arrêté préfectoral, qui peuvent être plus sévères.
    en: The terms of the prefectoral order, which may be stricter.
  - fr: >-
      Le régime des installations en fin de vie dispensées par un arrêté préfectoral pris au titre de l'arrêté du 26
      août 2013.
    en: The position of end-of-life plants exempted by a prefectoral order made under the order of 26 August 2013.
  - fr: Les modifications de l'arrêté du 8 décembre 2022 qu'aucun rapport d'inspection lu ne cite.
    en: The changes made by the order of 8 December 2022 that no inspection report we read quotes.

parameters: {order_start: 2018-12-20, safety_articles_start: 2020-01-01}

derived:
  boiler_house:
    registration_cohort:
      value: '"new" if commissioning_date >= order_start else "existing"'
      label: {fr: Catégorie au sens de l'annexe I, en: Cohort under annex I}
      choices:
        new: {fr: installation nouvelle, en: new plant}
        existing: {fr: mise en service avant le 20 décembre 2018, en: commissioned before 20 December 2018}

# Article 1.III keeps an existing plant under its former requirements until stricter ones apply.
notices:
  - subject: boiler_house
    when: governing_regime == "E" and registration_cohort == "existing" and today < safety_articles_start
    blocking: true
    text:
      fr: >-
        Jusqu'au 1er janvier 2020, la détection et l'alimentation en combustible de cette installation existante
        restaient régies par ses prescriptions antérieures, qui ne sont pas couvertes à cette date.
      en: >-
        Until 1 January 2020 the detection and fuel supply of this existing plant stayed under its former requirements,
        which are not covered on that day.
  - subject: boiler_house
    when: governing_regime == "E" and registration_cohort == "existing" and today >= safety_articles_start
    text:
      fr: >-
        Installation existante : là où l'arrêté ne s'applique pas (implantation, construction, désenfumage), ses
        prescriptions antérieures demeurent. Elles ne sont pas vérifiées.
      en: >-
        Existing plant: where the order does not apply (siting, construction, smoke venting), its former requirements
        remain. They are not checked.

# Annex I.
calendar:
  cohort: boiler_house.registration_cohort
  clauses:
    default: {new: always, existing: 2018-12-20}
    art. 4: &from_2020 {new: always, existing: 2020-01-01}
    art. 5: &new_only {new: always, existing: never}
    art. 18: *new_only
    art. 19.I: *new_only
    art. 19.II: *new_only
    art. 19.III: *new_only
    art. 20: *new_only
    art. 21: *from_2020
    art. 21.3: {new: always, existing: 2022-01-01}
    art. 22: *new_only
    art. 24: *from_2020
    art. 27: *from_2020
    art. 28: *new_only
    art. 29: *from_2020
    art. 31: *from_2020
    art. 33: *from_2020
    art. 35.II: *from_2020
    art. 35.III: *from_2020
    art. 35.IV: *new_only
    art. 35.V: *from_2020
    art. 35.VI: *from_2020
    art. 54: *new_only
    art. 55: *new_only
    art. 56: *new_only
    art. 64: *from_2020
