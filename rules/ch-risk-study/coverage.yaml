- clause: "1 à 4"
  about: {fr: Règles techniques et rapport succinct, en: Technical rules and summary report}
  status: out_of_scope
  reason: {fr: Vérifiés par les autres recueils suisses., en: Checked by the other Swiss packs.}
- clause: "5.1, 5.2, 5.5"
  about: {fr: "Principes, données de base et résumé", en: "Principles, basic data and summary"}
  status: not_covered
  reason: {fr: Le contenu rédigé de l'étude n'est pas examiné., en: The written content of the study is not examined.}
- {clause: "5.3", about: {fr: Choix des scénarios, en: Choice of scenarios}, status: review, rules: [tank-studied]}
- {clause: "5.4, A, C1, D", about: {fr: "Arbres, facteurs locaux et diagramme", en: "Trees, local factors and diagram"}, status: checked, rules: [acceptability]}
- {clause: B, about: {fr: Probabilités des modes de libération, en: Probabilities of the releases}, status: review, rules: [site-figures]}
- {clause: C2.1 à C2.4, about: {fr: "Fuites, nuages et boules de feu", en: "Leaks, clouds and fireballs"}, status: checked, rules: [acceptability]}
- clause: C2.5, C2.6
  about: {fr: Explosion d'un nuage et évacuation, en: Cloud explosion and evacuation}
  status: not_covered
  reason:
    fr: Le rapport ne donne pas de létalité pour l'explosion, et son abaque d'évacuation nous manque. Les deux peuvent être saisis.
    en: The report gives no lethality for an explosion, and we lack its evacuation chart. Both can be entered.
- clause: E, F
  about: {fr: Feux latéraux et propriétés des gaz, en: Side fires and properties of the gases}
  status: out_of_scope
  reason: {fr: Données et modèles de calcul., en: Data and calculation models.}
