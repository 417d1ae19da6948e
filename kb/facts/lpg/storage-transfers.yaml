# What brings an LPG storage under rubric 1414 as well.
facts:
  daily_transfers:
    of: [lpg_storage]
    type: count
    range: [0, 10000]
    usual: [0, 300]
    label: {fr: Chargements ou déchargements par jour, en: Loadings or unloadings a day}
    question:
      fr: Combien de citernes sont chargées ou déchargées par jour, au plus ?
      en: How many tankers are loaded or unloaded a day, at most?
    help:
      fr: À n'indiquer que pour un site qui charge ou décharge des citernes tous les jours.
      en: Give it only for a site that loads or unloads tankers every day.
  weekly_transfers:
    of: [lpg_storage]
    type: count
    range: [0, 70000]
    usual: [0, 2000]
    label: {fr: Chargements ou déchargements par semaine, en: Loadings or unloadings a week}
    question:
      fr: Combien de citernes sont chargées ou déchargées par semaine, au plus ?
      en: How many tankers are loaded or unloaded a week, at most?
  fills_cylinders:
    of: [lpg_storage]
    type: boolean
    label: {fr: Emplissage de bouteilles, en: Cylinder filling}
    question:
      fr: Remplit-on des bouteilles ou des conteneurs de gaz sur le site ?
      en: Are gas cylinders or containers filled on the site?
  tanker_to_tanker:
    of: [lpg_storage]
    type: boolean
    label: {fr: Transfert de citerne à citerne, en: Transfer between tankers}
    question:
      fr: Transfère-t-on du gaz de citerne à citerne, hors maintenance ?
      en: Is gas moved from tanker to tanker, other than for maintenance?
