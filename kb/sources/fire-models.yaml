# What the fire models rest on, beyond the reports.
tno-yellow-book:
  title:
    fr: TNO, Methods for the calculation of physical effects (Yellow Book), CPR 14E
    en: TNO, Methods for the calculation of physical effects (Yellow Book), CPR 14E
  short: {fr: Yellow Book du TNO, en: TNO Yellow Book}
  force: guidance
  held: false
aloha:
  title: {fr: "NOAA et EPA, logiciel ALOHA, modèle de boule de feu", en: "NOAA and EPA, ALOHA software, fireball model"}
  short: {fr: ALOHA, en: ALOHA}
  force: study
  held: false
fr-depots-instruction-1989:
  title:
    fr: Instruction de 1989 sur les dépôts de liquides inflammables, connue de seconde main
    en: 1989 instruction on flammable liquid depots, known at second hand
  short: {fr: Instruction de 1989, en: 1989 instruction}
  force: guidance
  held: false
