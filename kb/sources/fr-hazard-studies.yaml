fr-pcig-2005:
  title:
    fr: Arrêté du 29 septembre 2005 sur la probabilité, la cinétique, l'intensité et la gravité dans les études de dangers
    en: Order of 29 September 2005 on probability, kinetics, intensity and gravity in hazard studies
  short: {fr: Arrêté du 29 septembre 2005, en: Order of 29 September 2005}
  force: law
  version:
    fr: Copie consolidée d'Envinorma au 30 septembre 2021, sans le tableau de l'annexe 1
    en: Envinorma's consolidated copy of 30 September 2021, without the table of annex 1
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000000245167
