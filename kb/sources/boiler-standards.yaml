# Boiler standards and the French texts on pressure equipment.
nf-e-32-020:
  title:
    fr: >-
      NF E 32-020, Sécurité d'exploitation des générateurs de vapeur ou d'eau surchauffée avec ou sans présence
      humaine permanente
    en: NF E 32-020, Operating safety of steam and superheated water boilers with or without permanent attendance
  short: {fr: NF E 32-020, en: NF E 32-020}
  force: standard
  held: false
  version:
    fr: >-
      Connue par le guide INERIS sur les chaudières industrielles de 2016 (annexes 3 et 4), qui n'en
      donne pas l'édition.
    en: >-
      Known through the 2016 INERIS guide on industrial boilers (annexes 3 and 4), which does not
      give its edition.
en-12952:
  title:
    fr: NF EN 12952, Chaudières à tubes d'eau et installations auxiliaires
    en: EN 12952, Water-tube boilers and auxiliary installations
  short: {fr: EN 12952, en: EN 12952}
  force: standard
  held: false
  version:
    fr: >-
      Connue par le guide INERIS sur les chaudières industrielles de 2016 (annexe 4), qui n'en donne
      pas l'édition.
    en: >-
      Known through the 2016 INERIS guide on industrial boilers (annex 4), which does not give its
      edition.
en-12953:
  title: {fr: "NF EN 12953, Chaudières à tubes de fumée", en: "EN 12953, Shell boilers"}
  short: {fr: EN 12953, en: EN 12953}
  force: standard
  held: false
  version:
    fr: >-
      Connue par le guide INERIS sur les chaudières industrielles de 2016 (annexe 4), qui n'en donne
      pas l'édition.
    en: >-
      Known through the 2016 INERIS guide on industrial boilers (annex 4), which does not give its
      edition.
en-746:
  title: {fr: "NF EN 746, Équipements thermiques industriels", en: "EN 746, Industrial thermoprocessing equipment"}
  short: {fr: EN 746, en: EN 746}
  force: standard
  held: false
  version:
    fr: >-
      Connue par le guide INERIS sur les chaudières industrielles de 2016 (annexe 4), qui n'en donne
      pas l'édition.
    en: >-
      Known through the 2016 INERIS guide on industrial boilers (annex 4), which does not give its
      edition.
fr-esp-2017:
  title:
    fr: >-
      Arrêté du 20 novembre 2017 relatif au suivi en service des équipements sous pression et des récipients à
      pression simples
    en: Order of 20 November 2017 on the in-service monitoring of pressure equipment and simple pressure vessels
  short: {fr: Arrêté du 20 novembre 2017, en: Order of 20 November 2017}
  force: law
  held: true
  in_force_from: 2018-01-01
  version:
    fr: Texte consolidé par Envinorma au 30 septembre 2021 ; modifications ultérieures non incluses
    en: Text as consolidated by Envinorma on 30 September 2021; later amendments not included
  amendments:
    - fr: "Arrêté du 5 septembre 2025 (articles 4, 26 et 28) : connu d'une source secondaire, non lu"
      en: "Order of 5 September 2025 (articles 4, 26 and 28): known from a secondary source, not read"
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000036128632
fr-code-env-r557-14-1:
  title:
    fr: Code de l'environnement, articles R. 557-14-1 à R. 557-14-8
    en: Environment Code, articles R. 557-14-1 to R. 557-14-8
  short: {fr: Code de l'environnement (équipements sous pression), en: Environment Code (pressure equipment)}
  force: law
  held: true
  version: {fr: Rédaction en vigueur le 6 décembre 2023, en: Wording in force on 6 December 2023}
  amendments:
    - fr: Les articles R. 557-14-4 et R. 557-14-6 ont une rédaction plus récente, non lue
      en: Articles R. 557-14-4 and R. 557-14-6 have a newer wording, not read
  url: https://www.legifrance.gouv.fr/codes/article_lc/LEGIARTI000033741441/
