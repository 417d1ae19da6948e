# EN 746, from annex 4 of the INERIS guide on industrial boilers.
format: 1
id: en-746
title: {fr: "EN 746 : équipements thermiques industriels", en: "EN 746: industrial thermoprocessing equipment"}
summary:
  fr: Combustible, air, flamme et moyens contre l'incendie, d'après le guide INERIS.
  en: Fuel, air, flame and means against fire, as the INERIS guide reports them.
source: en-746
scope: {boiler: 'fuel not in ["biomass", "coal"]'}
out_of_scope:
  fr: Le guide ne rapporte cette norme que pour les chaudières à combustible liquide ou gazeux.
  en: The guide reports this standard only for boilers on liquid or gaseous fuel.
derived:
  boiler:
    # The general clauses are put to a person only once someone has begun to hold the boiler against this standard.
    firing_described: >-
      stated(air_flow_detector) or stated(air_pressure_detector) or stated(pre_purge) or stated(gas_pressure_regulator)
not_checked:
  - fr: >-
      Tout ce que le guide INERIS ne rapporte pas de l'EN 746, dont la conception et la fabrication. Cette norme est
      volontaire : un écart n'est pas à lui seul une infraction.
    en: >-
      All of EN 746 that the INERIS guide does not report, design and manufacture included. The standard is voluntary:
      a departure is not in itself an offence.
