title: {fr: Validation des modèles, en: Validation of the models}
introduction:
  fr: >-
    Cette page est produite en exécutant les modèles. Elle place notre résultat à côté de chaque chiffre de référence,
    écarts compris. Aucune constante n'a été ajustée par nous sur un tableau. Ces chiffres sont presque tous ceux
    d'autres calculs, et non des mesures : un accord montre que la méthode est bien transcrite, pas qu'elle prédit un
    accident. La tolérance est notre choix, selon l'arrondi de la source. Les abaques des rapports manquent à nos
    copies et n'ont pas été comparés.
  en: >-
    This page is produced by running the models. It sets our result beside each reference figure, misses included. We
    tuned no constant to a table. Nearly all these figures come from other calculations, not from measurements:
    agreement shows that the method is transcribed correctly, not that it predicts an accident. The tolerance is our
    choice, guided by the source's rounding. The reports' charts are missing from our copies and were not compared.
total:
  fr: "Sur {figures} chiffres, {agreed} sont dans leur tolérance et {misses} en sortent."
  en: "Of {figures} figures, {agreed} are within their tolerance and {misses} miss it."
summary_columns:
  fr: Modèle | Objet | Fondement | Chiffres comparés | Hors tolérance
  en: Model | Subject | Basis | Figures compared | Misses
columns:
  fr: Cas | Source | Résultat | Référence | Rondier | Écart | Tolérance
  en: Case | Source | Result | Reference | Rondier | Deviation | Tolerance
checked: {fr: vérifié, en: checked}
reported: {fr: rapporté, en: reported}
unverified: {fr: non vérifié, en: unverified}
not_reached: {fr: non atteint, en: not reached}
within: {fr: "dans les {limit}", en: "within {limit}"}
miss: {fr: "**hors des {limit}**", en: "**misses {limit}**"}
errata: {fr: Erreurs relevées dans les rapports, en: Errors found in the reports}
errata_introduction:
  fr: Elles sont apparues en refaisant les calculs de nos copies. Les auteurs ne les ont pas confirmées.
  en: They showed when the calculations in our copies were redone. The authors have not confirmed them.
errata_columns: {fr: Source | Imprimé | Retenu, en: Source | Printed | Used}
