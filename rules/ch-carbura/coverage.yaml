- clause: "1"
  about: {fr: Contexte et objectif, en: Background and aim}
  status: out_of_scope
  reason: &no_requirement {fr: Exposé sans exigence., en: An account that sets no requirement.}
- clause: "2"
  about: {fr: Dommages à la population selon le rapport-cadre, en: Harm to the population under the framework report}
  status: not_covered
  reason:
    fr: La méthode est celle de l'annexe 6 du rapport-cadre de 2005, que nous n'avons pas.
    en: The method is that of annex 6 of the 2005 framework report, which we do not hold.
- {clause: "3.1", about: {fr: Accident de Buncefield, en: The Buncefield accident}, status: out_of_scope, reason: *no_requirement}
- {clause: "3.2", about: {fr: Sondes d'hydrocarbures, en: Hydrocarbon probes}, status: checked, rules: [hydrocarbon-probes]}
- clause: "4"
  about: {fr: Probabilité d'occurrence et ses conditions, en: Likelihood and its conditions}
  status: checked
  rules: [event-tree-conditions]
- {clause: "5", about: {fr: Trains de passagers, en: Passenger trains}, status: checked, rules: [train-exposure]}
- {clause: "6", about: {fr: Trafic routier, en: Road traffic}, status: checked, rules: [road-deaths]}
- {clause: "7", about: {fr: Combinaison des scénarios, en: Combining the scenarios}, status: review, rules: [combined-harm]}
- {clause: "8", about: {fr: Décisions d'approbation, en: Approval decisions}, status: out_of_scope, reason: *no_requirement}
- clause: annexe 1
  about: {fr: "Diagramme PC, dont les droites sont déduites des tableaux", en: "Frequency-consequence diagram, its lines derived from the tables"}
  status: checked
  rules: [train-exposure, road-deaths]
- {clause: annexe 2, about: {fr: Arbre d'événements, en: Event tree}, status: checked, rules: [train-exposure, road-deaths]}
- clause: annexe 3, étape 1
  about: {fr: "Produits, trafic à 150 m et sondes", en: "Products, traffic within 150 m and probes"}
  status: checked
  rules: [bunds-described, event-tree-conditions]
- {clause: "annexe 3, étape 2", about: {fr: Bassins à considérer, en: Bunds to consider}, status: checked, rules: [bunds-described]}
- clause: annexe 3, figure 1
  about: {fr: Taille du nuage selon la surface du bassin, en: Cloud size against bund area}
  status: not_covered
  reason:
    fr: L'abaque manque à notre copie. Vos lectures sont reprises telles quelles ; à défaut, notre estimation est à faire juger.
    en: Our copy lacks the chart. Your readings are taken as given; without them, our estimate goes to a person to judge.
- {clause: "annexe 3, étape 3", about: {fr: Ampleur pour les trains, en: Harm on trains}, status: checked, rules: [train-exposure]}
- {clause: "annexe 3, étape 4", about: {fr: Ampleur pour la route, en: Harm on roads}, status: checked, rules: [road-deaths]}
- clause: annexe 3, tableau 5
  about: {fr: Validation par l'ingénieur spécialisé, en: Validation by the specialist engineer}
  status: review
  rules: [combined-harm]
