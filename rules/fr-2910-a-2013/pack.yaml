format: 1
id: fr-2910-a-2013
title:
  fr: Combustion soumise à autorisation, de 2014 à 2018 (2910)
  en: Combustion plants under authorisation, 2014 to 2018 (2910)
summary:
  fr: >-
    Prévention des accidents dans les chaufferies de 20 MW et plus, sous l'arrêté abrogé du 26 août 2013 (articles 50,
    55 à 64 et 66).
  en: >-
    Accident prevention in boiler houses of 20 MW and over, under the repealed order of 26 August 2013 (articles 50, 55
    to 64 and 66).
source: fr-2910-a-2013
country: FR
needs: [fr-nomenclature]
scope: {boiler_house: governing_regime == "A"}
out_of_scope:
  fr: La chaufferie ne relève pas de l'autorisation au titre de la rubrique 2910-A.
  en: The boiler house is not subject to authorisation under rubric 2910-A.
not_checked:
  - fr: Les rejets dans l'air et dans l'eau, les déchets, le bruit et l'efficacité énergétique.
    en: Emissions to air and water, waste, noise and energy efficiency.
  - fr: Les prescriptions de l'arrêté préfectoral, qui peuvent être plus sévères.
    en: The terms of the prefectoral order, which may be stricter.
  - fr: >-
      Les rédactions antérieures de l'arrêté : seule la dernière avant abrogation a été lue, et elle sert pour toute
      date.
    en: "Earlier wordings of the order: only the last before repeal was read, and it is used for any day."

parameters: {recent_permits: 2010-11-01, exempt_appliance: 0.4 MW, large_plant: 50 MW}

derived:
  boiler_house:
    cohort_2013:
      value: '"recent" if permit_date >= recent_permits else "older"'
      label: {fr: Catégorie au sens de l'article 3, en: Cohort under article 3}
      choices:
        recent: {fr: autorisée depuis le 1er novembre 2010, en: authorised since 1 November 2010}
        older: {fr: autorisée avant le 1er novembre 2010, en: authorised before 1 November 2010}
  combustion_appliance:
    # Article 3.IV: the 50 MW are counted without the appliances under 15 MW.
    bound_by_2013_order: thermal_input > exempt_appliance or boiler_house.input_from_15_mw >= large_plant

# Article 3.II.
calendar:
  cohort: boiler_house.cohort_2013
  clauses:
    default: {recent: 2014-01-01, older: 2016-01-01}
