format: 1
id: fr-2910-a
title:
  fr: Combustion soumise à autorisation, moins de 50 MW
  en: Combustion plants under authorisation, under 50 MW
summary:
  fr: >-
    Chaufferies de plus de 1 MW d'un site 3110 qui ne sont pas de grandes installations de combustion. L'arrêté renvoie
    la prévention des accidents à l'arrêté préfectoral.
  en: >-
    Boiler houses over 1 MW on a 3110 site that are not large combustion plants. The order leaves accident prevention to
    the prefectoral order.
source: fr-2910-a-2018
country: FR
needs: [fr-nomenclature]
scope: {boiler_house: governing_regime == "A" and total_input > smallest_plant and input_from_15_mw < large_plant}
out_of_scope:
  fr: >-
    Le site ne relève pas de la rubrique 3110, ou la chaufferie est une grande installation de combustion, ou elle ne
    dépasse pas 1 MW.
  en: The site is not under rubric 3110, or the boiler house is a large combustion plant, or it does not exceed 1 MW.
not_checked:
  - fr: Les rejets dans l'air et dans l'eau, les déchets, le bruit et l'efficacité énergétique.
    en: Emissions to air and water, waste, noise and energy efficiency.
  - fr: Les prescriptions de l'arrêté préfectoral, seules à traiter des risques accidentels.
    en: The terms of the prefectoral order, which alone deal with accident hazards.
  - fr: >-
      Le régime des installations en fin de vie dispensées par un arrêté préfectoral pris au titre de l'arrêté du 26
      août 2013.
    en: The position of end-of-life plants exempted by a prefectoral order made under the order of 26 August 2013.
  - fr: Les modifications apportées par l'arrêté du 8 décembre 2022.
    en: The changes made by the order of 8 December 2022.

# No calendar: article 3.II binds existing plants from 20 December 2018, like new ones.
parameters: {smallest_plant: 1 MW, large_plant: 50 MW}
