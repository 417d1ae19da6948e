# Clauses are those of the INERIS boiler guide, unless they name the order of 29 September 2005.
- clause: "annexe 4, 4.1"
  about: {fr: "Indisponibilités, sécurité positive, retour d'expérience, maintenance", en: "Outages, fail-safe design, experience, maintenance"}
  status: checked
  rules: [bypass-control, utility-loss, feedback, open-defect, upkeep]
- clause: "arrêté, art. 3 et 4"
  about: {fr: "Pérennité des mesures et des probabilités", en: "Measures and probabilities that hold over time"}
  status: checked
  rules: [availability, study-agreement, demand-rate]
- clause: "arrêté, art. 4 (repérage, foudre)"
  about: {fr: "Points que l'inspection rattache à la pérennité", en: "Points that inspectors tie to lasting performance"}
  status: review
  rules: [marking, lightning-study]
