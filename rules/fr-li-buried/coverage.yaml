# The order of 18 April 2008, article by article.
- clause: "1 à 3, 8, 20 à 24"
  about: {fr: "Champ, définitions, accréditation et dates", en: "Scope, definitions, accreditation and dates"}
  status: out_of_scope
  reason: {fr: Repris dans le champ et dans les règles., en: Carried by the scope and the rules.}
- clause: "4"
  about: {fr: Repérage, en: Marking}
  status: checked
  rules: [identification]
- clause: "5 à 7"
  about: {fr: "Arrêt, interruption et remise en service", en: "Shutdown, interruption and return to service"}
  status: not_covered
  reason: {fr: Démarches ponctuelles., en: One-off steps.}
- clause: "9"
  about: {fr: Implantation, en: Siting}
  status: checked
  rules: [distance]
- clause: "10"
  about: {fr: Double enveloppe (avec l'article 16), en: Double wall (with article 16)}
  status: checked
  rules: [double-wall]
- clause: "11"
  about: {fr: Limiteur et jauge (avec l'article 12), en: Limiter and gauge (with article 12)}
  status: checked
  rules: [fittings]
- clause: "13"
  about: {fr: Évents, en: Vents}
  status: checked
  rules: [vent]
- clause: "9 et 13 (en partie), annexes"
  about:
    fr: Essence sous un immeuble ; section, débouché et arrête-flammes des évents ; pose et épreuves
    en: Petrol under a building; bore, outlet and flame arresters of the vents; laying and testing
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
- clause: "14"
  about: {fr: Tuyauteries (avec l'article 19), en: Pipes (with article 19)}
  status: checked
  rules: [pipes, pipe-monitoring]
- clause: "15"
  about: {fr: Détection de fuite, en: Leak detection}
  status: checked
  rules: [leak-detector-check, leak-alarm-test]
- clause: "17"
  about: {fr: Épreuve des simples enveloppes, en: Testing of single walls}
  status: checked
  rules: [single-wall-tests]
- clause: "18"
  about: {fr: Suivi des simples enveloppes, en: Monitoring of single walls}
  status: checked
  rules: [weekly-gauging]
