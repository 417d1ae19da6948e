# A boiler house's waste and ash.
facts:
  hazardous_waste_tracking:
    of: [boiler_house]
    type: choice
    choices:
      none_produced: {fr: aucun déchet dangereux, en: no hazardous waste}
      complete: {fr: bordereaux et justificatifs présents, en: notes and proofs on file}
      lacking: {fr: bordereaux ou justificatifs manquants, en: notes or proofs missing}
    label: {fr: Suivi des déchets dangereux, en: Tracking of hazardous waste}
    question:
      fr: >-
        Les déchets dangereux (suies, huiles, boues) ont-ils leurs bordereaux et justificatifs de traitement sur cinq
        ans ?
      en: Does hazardous waste (soot, oil, sludge) have its consignment notes and proofs of treatment for five years?
  ash_spread_yearly:
    of: [boiler_house]
    type: quantity
    unit: t
    range: [0 t, 1000000 t]
    usual: [0 t, 20000 t]
    label: {fr: Cendres épandues par an, en: Ash spread a year}
    question:
      fr: Quelle masse de cendres est épandue par an (0 t sans épandage) ?
      en: How much ash is spread on land a year (0 t if none)?
    says: {fr: "L'épandage porte sur {value} de cendres par an", en: "{value} of ash is spread a year"}
  ash_spreading_records:
    of: [boiler_house]
    type: choice
    many: true
    choices:
      none: {fr: rien, en: nothing}
      study: {fr: étude préalable, en: prior study}
      log: {fr: cahier d'épandage, en: spreading log}
      analyses: {fr: analyses de chaque chargement, en: analyses of each load}
      samples: {fr: échantillon témoin de chaque chargement, en: reference sample of each load}
    label: {fr: Dossier d'épandage, en: Land spreading file}
    question: {fr: "De quoi dispose-t-on pour l'épandage ?", en: "What is on file for the land spreading?"}
    if_no: {fr: "Il manque pour l'épandage : {value}.", en: "Lacking for the land spreading: {value}."}
  ash_within_limits:
    of: [boiler_house]
    type: boolean
    label: {fr: Cendres conformes à l'annexe III, en: Ash within annex III}
    question:
      fr: Les analyses des cendres épandues respectent-elles les teneurs et flux de l'annexe III ?
      en: Do the analyses of the ash spread meet the contents and loads of annex III?
    if_no:
      fr: Les cendres épandues dépassent les teneurs ou flux de l'annexe III.
      en: The ash spread exceeds the contents or loads of annex III.

shared: {boiler_house: [waste_records_kept, waste_burnt_outdoors]}
