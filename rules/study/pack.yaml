format: 1
id: study
title: {fr: Contre-expertise d'une étude déposée, en: Second opinion on a filed study}
summary:
  fr: Compare les distances et les scénarios d'une étude de dangers aux nôtres.
  en: Compares the distances and scenarios of a hazard study with ours.
needs: [effects]
analysis: effects
scope:
  effect_scenario: any(is_filed(s) for s in on_site(effect_scenario))
out_of_scope:
  fr: Aucun scénario ne porte de distance tirée d'une étude déposée.
  en: No scenario holds a distance from a filed study.
not_checked:
  - fr: Le choix du terme source (volume répandu, brèche) dans les scénarios décrits.
    en: The choice of source term (volume spilt, hole) in the scenarios described.
