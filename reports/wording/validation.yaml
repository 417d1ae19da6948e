title: {fr: Validation des modèles, en: Validation of the models}
introduction:
  fr: >-
    Cette page est produite en exécutant les modèles. Elle place notre résultat à côté de chaque chiffre de référence,
    écarts compris. Nous n'avons ajusté que la portée et la masse du nuage des jets, sur HyRAM, et l'indice de
    l'explosion secondaire, sur le seul exemple du guide chaudières. Ces chiffres sont presque tous ceux
    d'autres calculs, et non des mesures : un accord montre que la méthode est bien transcrite, pas qu'elle prédit un
    accident. La tolérance est notre choix, selon l'arrondi de la source. Les abaques des rapports manquent à nos
    copies et n'ont pas été comparés.
  en: >-
    This page is produced by running the models. It sets our result beside each reference figure, misses included. We
    fitted only the reach and the mass of a jet's cloud, to HyRAM, and the secondary explosion's strength, to the boiler
    guide's one example. Nearly all these figures come from other calculations, not from measurements:
    agreement shows that the method is transcribed correctly, not that it predicts an accident. The tolerance is our
    choice, guided by the source's rounding. The reports' charts are missing from our copies and were not compared.
total:
  fr: >-
    Sur {figures} chiffres, {agreed} sont dans leur tolérance. En sortent {short} distances trop courtes, {long} trop
    longues et {other} autres grandeurs. {separate} des références sont des calculs séparés de notre fait, qui ne contrôlent que la transcription.
  en: >-
    Of {figures} figures, {agreed} are within their tolerance. The misses are {short} distances too short, {long} too
    long and {other} other quantities. {separate} of the references are separate calculations of our own, which check the transcription only.
chart: {fr: Nos distances face aux références, en: Our distances against the references}
ratio_axis: {fr: Notre distance ÷ celle de la référence, en: Our distance ÷ the reference's}
reference_axis: {fr: Distance de référence (m), en: Reference distance (m)}
legend_agreed: {fr: "dans la tolérance ({count})", en: "within tolerance ({count})"}
legend_long: {fr: "trop longue ({count})", en: "too long ({count})"}
legend_short: {fr: "trop courte ({count})", en: "too short ({count})"}
short_title: {fr: Distances trop courtes, en: Distances too short}
short_introduction:
  fr: Ces écarts pourraient faire accepter une distance sous-estimée. La section du modèle en donne la cause.
  en: These misses could let an understated distance pass. The model's section gives the cause.
long_title: {fr: Distances trop longues, en: Distances too long}
long_introduction:
  fr: Ces écarts pourraient faire contester à tort une distance juste.
  en: These misses could have a sound distance wrongly disputed.
miss_columns:
  fr: Modèle | Cas | Source | Résultat | Référence | Rondier | Écart
  en: Model | Case | Source | Result | Reference | Rondier | Deviation
by_model: {fr: Par modèle, en: By model}
summary_columns:
  fr: Modèle | Objet | Fondement | Chiffres comparés | Trop courts | Trop longs | Autres écarts
  en: Model | Subject | Basis | Figures compared | Too short | Too long | Other misses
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
