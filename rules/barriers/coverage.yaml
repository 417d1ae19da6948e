# Clauses are those of the INERIS boiler guide, unless they name the order of 29 September 2005 or the 2010 circular.
- clause: "4.2"
  about: {fr: "Scénarios retenus", en: "Scenarios kept"}
  status: checked
  rules: [omitted-scenarios]
- clause: "4.3.1"
  about: {fr: "Textes de référence", en: "Reference texts"}
  status: out_of_scope
  reason:
    fr: "Simple liste de textes, dont plusieurs ont leur propre jeu de règles."
    en: "A list of texts, several of which have their own pack."
- clause: "4.3.2"
  about: {fr: "Indépendance des barrières", en: "Independence of barriers"}
  status: checked
  rules: [independence]
- clause: "4.4"
  about: {fr: "Barrières par scénario et réserves", en: "Barriers by scenario, and caveats"}
  status: checked
  rules: [usual-barriers, catalogue-caveats]
- clause: "4.4.6"
  about: {fr: "Bouteilles de propane d'allumage", en: "Propane cylinders for ignition"}
  status: not_covered
  reason:
    fr: "Leurs scénarios sont au catalogue, mais leur absence n'est pas signalée : aucun fait ne dit si le site a des bouteilles."
    en: "Their scenarios are in the catalogue, but their absence is not reported: no fact says whether the site has cylinders."
- clause: "6.1 à 6.4 ; arrêté, art. 3"
  about: {fr: "Classes de probabilité et agrégation", en: "Probability classes and aggregation"}
  status: checked
  rules: [probability-class]
- clause: "6.3.4"
  about: {fr: "Estimation des probabilités d'inflammation", en: "Estimating ignition probabilities"}
  status: not_covered
  reason:
    fr: "Le guide renvoie à d'autres ouvrages ; la valeur déclarée est reprise."
    en: "The guide refers to other works; the declared value is used."
- clause: "6.5, annexe 6"
  about: {fr: "Fréquences génériques", en: "Generic frequencies"}
  status: checked
  rules: [initiating-frequency, event-frequency]
- clause: "annexe 4, 4.1"
  about: {fr: "Indépendance vis-à-vis du scénario et niveau de confiance", en: "Independence from the scenario, and confidence level"}
  status: checked
  rules: [initiator, confidence-level]
- clause: "annexe 4, 4.1 (autres critères)"
  about: {fr: "Concept éprouvé, câblage, gestion des modifications", en: "Proven design, wiring, management of changes"}
  status: not_covered
  reason:
    fr: "Le guide les laisse à préciser, sans critère."
    en: "The guide leaves them to be specified, with no criterion."
- clause: "annexe 4, 2 et 4.2 à 4.7"
  about: {fr: "Exigences des textes et des normes, par barrière", en: "Requirements of texts and standards, by barrier"}
  status: out_of_scope
  reason:
    fr: "Elles relèvent des jeux de règles de ces textes et normes."
    en: "They belong to the packs of those texts and standards."
- clause: "arrêté, art. 4 et 5"
  about: {fr: "Efficacité, cinétique, tests et maintenance", en: "Effectiveness, kinetics, testing and maintenance"}
  status: checked
  rules: [effectiveness, response-time, testing, maintenance]
- clause: "circulaire, 3.1.1"
  about: {fr: "Exclusion de la maîtrise de l'urbanisation", en: "Exclusion from land-use planning"}
  status: checked
  rules: [land-use-exclusion]
- clause: "1 à 3, 5, 7, 8, annexes 1 à 3 et 5"
  about: {fr: "Description, accidentologie, effets, modes d'exploitation", en: "Description, past accidents, effects, operating modes"}
  status: out_of_scope
  reason:
    fr: "Ces parties ne portent pas sur l'évaluation des barrières."
    en: "These parts are not about assessing barriers."
