# Rubric 1414-3 has no threshold: dispensing LPG to engines always calls for a declaration.
- id: 1414-declared
  title: {fr: Distribution de GPL connue de l'administration, en: LPG dispensing on record}
  clause: "1414"
  subject: lpg_station
  require: declared_regime != "none"
  finding: {fr: La distribution de GPL n'est pas déclarée., en: The LPG dispensing is not declared.}
  requirement:
    fr: Toute distribution de GPL carburant est déclarée, quel que soit son débit.
    en: Any dispensing of LPG as motor fuel is declared, whatever its flow.
  remedy:
    fr: Déclarer l'installation en préfecture sous la rubrique 1414-3.
    en: Declare the installation to the prefect under rubric 1414-3.
  verify: {fr: Demander la preuve de dépôt., en: Ask for the proof of declaration.}
  examples:
    - {given: {declared_regime: DC}, outcome: pass}
    - {given: {declared_regime: none}, outcome: fail}
