format: 1
id: barriers
title: {fr: Audit des barrières de sécurité, en: Safety barrier audit}
summary:
  fr: Les barrières méritent-elles leur niveau de confiance, et les scénarios leur classe de probabilité ?
  en: Do the barriers earn their confidence levels, and the scenarios their probability classes?
source: ineris-boilers-2016
analysis: barriers
scope:
  scenario: is_audited
  barrier: true
out_of_scope:
  fr: Aucun scénario n'a de fréquence, de classe de probabilité ni de barrière.
  en: No scenario has a frequency, a probability class or a barrier.
not_checked:
  - fr: L'efficacité, la maintenance et les probabilités d'inflammation sont prises comme l'exploitant les déclare.
    en: Effectiveness, maintenance and ignition probabilities are taken as the operator declares them.
  - fr: Un mode commun de défaillance n'est vu que si la liste nomme ou décrit l'élément partagé.
    en: A common cause of failure is seen only if the list names or describes the shared item.
  - fr: Les méthodes Oméga 10 et Oméga 20 ne sont connues que par le résumé qu'en donne le guide.
    en: The Oméga 10 and Oméga 20 methods are known only through the guide's summary of them.
