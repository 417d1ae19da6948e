# The regime on record against the computed one.
# A rubric cites these with its own `subject`, `clause`, examples and `let: {actual_regime: …}`.
- id: declared
  title: {fr: Installation connue de l'administration, en: Installation on record}
  subject: installation
  applies: actual_regime != "NC"
  exempt:
    fr: L'installation n'atteint pas le seuil de classement.
    en: The installation is below the classification threshold.
  require: declared_regime != "none"
  finding:
    fr: L'installation relève du régime {actual_regime} sans être déclarée, enregistrée ni autorisée.
    en: The installation falls under regime {actual_regime} but is neither declared, registered nor authorised.
  requirement:
    fr: Une installation qui atteint un seuil de la nomenclature est déclarée, enregistrée ou autorisée.
    en: An installation that reaches a threshold of the nomenclature is declared, registered or authorised.
  remedy:
    fr: "Régulariser la situation en préfecture : l'installation relève du régime {actual_regime}."
    en: "Regularise the position with the prefecture: the installation falls under regime {actual_regime}."
  verify:
    fr: Demander la preuve de dépôt ou l'arrêté préfectoral.
    en: Ask for the proof of declaration or the prefectoral order.

- id: declared-regime
  title: {fr: Régime déclaré et régime réel, en: Regime on record and actual regime}
  subject: installation
  applies: declared_regime != "none"
  exempt: {fr: Aucun régime n'est déclaré., en: No regime is on record.}
  require: declared_regime == actual_regime or (declared_regime == "D" and actual_regime == "DC")
  finding:
    fr: >-
      Les équipements décrits donnent le régime {actual_regime} ; celui que connaît l'administration est «
      {declared_regime} ».
    en: The equipment described gives regime {actual_regime}; the one on record is "{declared_regime}".
  requirement:
    fr: Le régime connu de l'administration est celui que donnent les équipements en place.
    en: The regime on record is the one that the equipment in place gives.
  remedy:
    fr: "Faire mettre à jour le classement en préfecture : les équipements décrits donnent le régime {actual_regime}."
    en: "Have the prefecture update the classification: the equipment described gives regime {actual_regime}."
  verify:
    fr: Comparer l'acte administratif aux plaques et capacités des équipements.
    en: Compare the administrative act with the equipment's plates and capacities.
