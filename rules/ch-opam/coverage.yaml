- clause: "art. 1 al. 1, 2 let. a ; annexe 1.1"
  about:
    fr: Champ d'application et seuils du GPL et des carburants
    en: Scope, and thresholds for LPG and liquid fuels
  status: checked
  rules: [summary-report]
- clause: "art. 1 al. 2 let. b à f, 2bis, 4, 5 ; art. 5 al. 1 let. c, al. 2 à 5 ; art. 25a ; annexes 1.2a à 1.4, 2.3 à 2.5"
  about:
    fr: Organismes, voies de communication, conduites, nucléaire
    en: Organisms, transport routes, pipelines, nuclear plants
  status: out_of_scope
  reason: {fr: Rondier ne décrit pas ces installations., en: Rondier does not describe such installations.}
- clause: "art. 1 al. 3"
  about: {fr: Assujettissement décidé sous les seuils, en: Application ordered below the thresholds}
  status: not_covered
  reason: {fr: Décision au cas par cas de l'autorité., en: The authority decides case by case.}
- clause: "annexe 1.1 (autres substances)"
  about: {fr: Autres substances et déchets spéciaux, en: Other substances and special waste}
  status: not_covered
  reason: {fr: Le fichier de site ne les décrit pas., en: The site file does not describe them.}
- clause: "art. 2, 26"
  about: {fr: Définitions et entrée en vigueur, en: Definitions and entry into force}
  status: out_of_scope
  reason: {fr: Aucune obligation., en: No obligation.}
- clause: "art. 3 ; annexe 2.1 ; annexe 2.2 let. a à f, h"
  about: {fr: Mesures de sécurité, en: Safety measures}
  status: review
  rules: [safety-measures]
- clause: "annexe 2.2 let. g, i, j, k"
  about: {fr: "Registres, accès, plan d'intervention", en: "Records, access, emergency plan"}
  status: checked
  rules: [stock-register, incident-records, site-access, emergency-plan]
- clause: "art. 4, 9, 10, 18, 19, 21, 24, 25"
  about: {fr: Articles sans contenu, en: Empty articles}
  status: out_of_scope
  reason: {fr: Abrogés ou sans texte., en: Repealed or without text.}
- clause: "art. 5 al. 1 ; art. 25b ; rapport-cadre 4.1, 4.2.1"
  about: {fr: Rapport succinct et son contenu, en: Summary report and its contents}
  status: checked
  rules: [summary-report, summary-description, summary-quantities, summary-insurance, summary-measures, summary-damage]
- clause: "art. 6 ; rapport-cadre 4.2.2, 4.2.3"
  about: {fr: Graves dommages et étude de risque, en: Serious harm and the risk study}
  status: checked
  rules: [bleve-damage, leak-damage]
- clause: "rapport-cadre 4.2.2, note 12"
  about: {fr: "Nuage dérivant, volumes souterrains", en: "Drifting cloud, underground spaces"}
  status: review
  rules: [drifting-gas]
- clause: "art. 6 (carburants)"
  about: {fr: Graves dommages d'un stock de carburant, en: Serious harm from a stock of liquid fuel}
  status: review
  rules: [liquid-fuel-damage]
- clause: "art. 7 ; annexe 4"
  about: {fr: Examen de l'étude de risque, en: Examination of the risk study}
  status: out_of_scope
  reason: {fr: Vérifié par le recueil ch-risk-study., en: Checked by the pack ch-risk-study.}
- clause: "art. 8, 8b, 11a à 17, 20, 22 à 23a"
  about: {fr: Tâches des autorités, en: Duties of the authorities}
  status: out_of_scope
  reason: {fr: S'adresse aux autorités., en: Addressed to the authorities.}
- clause: "art. 8a"
  about: {fr: Changement de la situation, en: Changed circumstances}
  status: checked
  rules: [changes]
- clause: "art. 11 al. 1 et 2"
  about: {fr: Conduite pendant un accident, en: Conduct during an accident}
  status: out_of_scope
  reason: {fr: Ne se constate pas sur une description du site., en: Cannot be seen in a description of the site.}
- clause: "art. 11 al. 3 et 4"
  about: {fr: Rapport d'accident, en: Accident report}
  status: checked
  rules: [accident-report]
