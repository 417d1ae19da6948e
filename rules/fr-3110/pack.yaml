format: 1
id: fr-3110
title: {fr: Grandes installations de combustion (3110), en: Large combustion plants (3110)}
summary:
  fr: >-
    Prévention des accidents dans les chaufferies dont les appareils de 15 MW et plus totalisent 50 MW (articles 50, 55
    à 64 et 66), et surveillance de leurs rejets (articles 30 et 31).
  en: >-
    Accident prevention in boiler houses whose appliances of 15 MW and over total 50 MW (articles 50, 55 to 64 and 66),
    and the monitoring of their emissions (articles 30 and 31).
source: fr-3110-2018
country: FR
needs: [fr-nomenclature, fr-code-env]
scope: {boiler_house: governing_regime == "A" and input_from_15_mw >= large_plant}
out_of_scope:
  fr: Les appareils de 15 MW et plus de la chaufferie ne totalisent pas 50 MW.
  en: The boiler house's appliances of 15 MW and over do not total 50 MW.
not_checked:
  - fr: Les rejets dans l'eau, les déchets, le bruit et l'efficacité énergétique.
    en: Discharges to water, waste, noise and energy efficiency.
  - fr: Les prescriptions de l'arrêté préfectoral, qui peuvent être plus sévères.
    en: The terms of the prefectoral order, which may be stricter.
  - fr: >-
      Le régime des installations en fin de vie dispensées par un arrêté préfectoral pris au titre de l'arrêté du 26
      août 2013.
    en: The position of end-of-life plants exempted by a prefectoral order made under the order of 26 August 2013.
  - fr: Les modifications apportées par l'arrêté du 30 janvier 2025.
    en: The changes made by the order of 30 January 2025.

# No calendar: article 3 gives existing plants no delay, so every article binds from 20 December 2018.
parameters: {large_plant: 50 MW}
