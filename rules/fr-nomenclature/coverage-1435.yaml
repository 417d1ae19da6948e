# Rubric 1435 and the rubric it came from.
- clause: "1435"
  about: {fr: Stations-service, en: Filling stations}
  status: checked
  rules: [1435-declared, 1435-regime, 1435-ceiling, 1435-upper-boundary]
- clause: "1430"
  about: {fr: Capacité équivalente (jusqu'en 2015), en: Equivalent capacity (until 2015)}
  status: out_of_scope
  reason:
    fr: Définition, qui sert au classement sous 1435 avant le 1er juin 2015.
    en: A definition, used to classify under 1435 before 1 June 2015.
