# Rubrics 2910 and 3110.
- clause: "2910"
  about: {fr: Combustion des combustibles usuels (2910-A), en: Combustion of the usual fuels (2910-A)}
  status: checked
  rules:
    [combustion-declared, combustion-regime, declaration-ceiling, declaration-ceiling-1997, separate-combustion-plants]
- clause: 2910-B-1
  about: {fr: Autres biomasses et biogaz, en: Other biomass and biogas}
  status: checked
  rules: [combustion-declared, combustion-regime]
- clause: 2910-B
  about:
    fr: Autres combustibles, et toute la sous-rubrique avant le 20 décembre 2018
    en: Other fuels, and the whole sub-rubric before 20 December 2018
  status: not_covered
  subject: boiler_house
  when: burns_uncovered_fuel
  reason: {fr: Le régime n'est pas calculé., en: The regime is not computed.}
- clause: 2910-C
  about:
    fr: Biogaz de méthanisation, avant le 20 décembre 2018
    en: Biogas from digestion, before 20 December 2018
  status: not_covered
  subject: boiler_house
  when: uses_biogas and today < combustion_reform
  reason: {fr: Le régime n'est pas calculé ; un avis le signale., en: The regime is not computed; a notice says so.}
- clause: "3110"
  about: {fr: "Combustion, 50 MW et plus", en: "Combustion, 50 MW and over"}
  status: checked
  rules: [combustion-declared, combustion-regime]
