# The Environment Code on boilers and medium combustion plants.
fr-code-env-combustion:
  title:
    fr: Code de l'environnement, articles R. 224-20 à R. 224-41-9 et R. 515-113 à R. 515-116-1
    en: Environment Code, articles R. 224-20 to R. 224-41-9 and R. 515-113 to R. 515-116-1
  short: {fr: Code de l'environnement, en: Environment Code}
  force: law
  held: true
  in_force_from: 2020-07-30     # the wording that was read; the articles are older
  version:
    fr: Rédaction en vigueur le 6 décembre 2023 ; modifications ultérieures non incluses
    en: Wording in force on 6 December 2023; later amendments not included
