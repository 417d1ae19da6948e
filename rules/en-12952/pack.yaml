# EN 12952, from annex 4 of the INERIS guide on industrial boilers.
format: 1
id: en-12952
title: {fr: "EN 12952 : chaudières à tubes d'eau", en: "EN 12952: water-tube boilers"}
summary:
  fr: Soupapes, limiteurs et équipement de chauffe, d'après le guide INERIS.
  en: Relief valves, limiters and firing equipment, as the INERIS guide reports them.
source: en-12952
scope: {boiler: 'design == "water_tube" and fluid in ["steam", "superheated_water"]'}
out_of_scope:
  fr: La norme vise les chaudières à tubes d'eau produisant de la vapeur ou de l'eau surchauffée.
  en: The standard covers water-tube boilers that make steam or superheated water.
not_checked:
  - fr: >-
      Tout ce que le guide INERIS ne rapporte pas de l'EN 12952, dont la conception et la fabrication. Cette norme est
      volontaire : un écart n'est pas à lui seul une infraction.
    en: >-
      All of EN 12952 that the INERIS guide does not report, design and manufacture included. The standard is
      voluntary: a departure is not in itself an offence.
