- clause: art. 8-29, 32-37
  about: {fr: Valeurs limites dans l'air et leur surveillance, en: Limits to air and their monitoring}
  status: not_covered
  reason:
    fr: Les rejets ne sont pas comparés aux valeurs limites ; seuls les articles 30 et 31 sont vérifiés.
    en: Emissions are not compared with the limits; only articles 30 and 31 are checked.
- clause: art. 30
  about: {fr: Paramètres des fumées, en: Flue gas parameters}
  status: checked
  rules: [continuous-parameters]
- clause: art. 31
  about: {fr: Analyseurs et mesure annuelle, en: Analysers and yearly measurement}
  status: checked
  rules: [analyser-quality, analyser-test, emission-measurement]
