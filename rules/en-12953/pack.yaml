# EN 12953, from annex 4 of the INERIS guide on industrial boilers.
format: 1
id: en-12953
title: {fr: "EN 12953 : chaudières à tubes de fumée", en: "EN 12953: fire-tube boilers"}
summary:
  fr: Soupapes, limiteurs et équipement de chauffe, d'après le guide INERIS.
  en: Relief valves, limiters and firing equipment, as the INERIS guide reports them.
source: en-12953
scope: {boiler: 'design == "fire_tube" and fluid in ["steam", "superheated_water"]'}
out_of_scope:
  fr: La norme vise les chaudières à tubes de fumée produisant de la vapeur ou de l'eau surchauffée.
  en: The standard covers fire-tube boilers that make steam or superheated water.
not_checked:
  - fr: >-
      Tout ce que le guide INERIS ne rapporte pas de l'EN 12953, dont la conception et la fabrication. Cette norme est
      volontaire : un écart n'est pas à lui seul une infraction.
    en: >-
      All of EN 12953 that the INERIS guide does not report, design and manufacture included. The standard is
      voluntary: a departure is not in itself an offence.
