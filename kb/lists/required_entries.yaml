# What annex III, I.6 of the order of 26 May 2014 wants a list to give for each barrier. Any one of the facts gives the entry.
purpose: {label: {fr: l'objectif, en: the purpose}, facts: [safety_function]}
level: {label: {fr: le niveau de confiance, en: the confidence level}, facts: [claimed_level, study_level, claimed_pfd]}
effectiveness: {label: {fr: l'efficacité, en: the effectiveness}, facts: [effectiveness_shown]}
action: {label: {fr: l'action, en: the action}, facts: [final_elements, barrier_parts]}
scenarios: {label: {fr: les scénarios, en: the scenarios}, facts: []}
response:
  label: {fr: la cinétique de la réponse, en: the response time}
  facts: [response_time, study_response_time, required_response_time, measured_response_time, final_element_response_time,
          acts_before_deviation]
durability:
  label: {fr: les critères de pérennité, en: the criteria for lasting performance}
  facts: [test_interval, planned_test_interval, study_test_interval, final_element_test_interval, test_occasion, maintained]
independence:
  label: {fr: les critères d'indépendance, en: the criteria for independence}
  facts: [declared_independent]
