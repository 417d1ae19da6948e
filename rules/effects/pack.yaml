format: 1
id: effects
title: {fr: Distances d'effets, en: Effect distances}
summary:
  fr: Calcule les scénarios du fichier et ceux qui découlent des équipements, et les compare aux limites données.
  en: Computes the file's scenarios and those that follow from the equipment, and compares them with the limits given.
analysis: effects
scope:
  effect_scenario: "true"
  filling_station: "true"
  dispenser: "true"
  lpg_tank: "true"
  fuel_tank: "true"
  boiler_house: "true"
  boiler: "true"
derived:
  effect_scenario:
    distance_sels:
      value: effect_distance(self, "sels")
      label: {fr: "Distance calculée, effets létaux significatifs", en: "Computed distance, significant lethal effects"}
    distance_sel:
      value: effect_distance(self, "sel")
      label: {fr: "Distance calculée, effets létaux", en: "Computed distance, lethal effects"}
    distance_sei:
      value: effect_distance(self, "sei")
      label: {fr: "Distance calculée, effets irréversibles", en: "Computed distance, irreversible effects"}
    distance_glass:
      value: effect_distance(self, "glass")
      label: {fr: "Distance calculée, bris de vitres", en: "Computed distance, broken glass"}
not_checked:
  - fr: Effets toxiques, projectiles, pollution et effets domino en chaîne.
    en: Toxic effects, fragments, pollution and chains of domino effects.
  - fr: Le boil-over en couche mince, la pressurisation lente de bac et les fumées d'incendie, faute de modèle.
    en: Thin-layer boil-over, slow tank pressurisation and the smoke of fires, for want of a model.
