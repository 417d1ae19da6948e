# The French orders on filling stations, LPG storage and buried tanks.
fr-1435-d-2010:
  title:
    fr: >-
      Arrêté du 15 avril 2010 relatif aux prescriptions générales applicables aux stations-service soumises à
      déclaration sous la rubrique n° 1435
    en: Order of 15 April 2010 on the general requirements for filling stations subject to declaration under rubric 1435
  short: {fr: Arrêté du 15 avril 2010 (déclaration), en: Order of 15 April 2010 (declaration)}
  force: law
  held: true
  in_force_from: 2010-04-17
  version:
    fr: >-
      Texte consolidé par Envinorma au 30 septembre 2021 (version probable du 24 septembre 2017) ; modifications
      ultérieures non incluses
    en: >-
      Text as consolidated by Envinorma on 30 September 2021 (probably the version of 24 September 2017); later
      amendments not included
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000022097853

fr-4718-d-2005:
  title:
    fr: >-
      Arrêté du 23 août 2005 relatif aux prescriptions générales applicables aux installations classées soumises à
      déclaration sous la rubrique n° 4718
    en: >-
      Order of 23 August 2005 on the general requirements for classified installations subject to declaration under
      rubric 4718
  short: {fr: Arrêté du 23 août 2005, en: Order of 23 August 2005}
  force: law
  held: true
  in_force_from: 2006-02-06  # point 4.9 dates "publication plus four months" 5 February 2006
  version:
    fr: >-
      Texte consolidé par Envinorma au 30 septembre 2021 (version probable du 3 août 2018) ; modifications ultérieures
      non incluses
    en: >-
      Text as consolidated by Envinorma on 30 September 2021 (probably the version of 3 August 2018); later amendments
      not included
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000000447400

fr-buried-tanks-2008:
  title:
    fr: >-
      Arrêté du 18 avril 2008 relatif aux réservoirs enterrés de liquides inflammables ou combustibles et à leurs
      équipements annexes
    en: Order of 18 April 2008 on buried tanks of flammable or combustible liquids and their fittings
  short: {fr: Arrêté du 18 avril 2008, en: Order of 18 April 2008}
  force: law
  held: true
  version:
    fr: >-
      Texte consolidé par Envinorma au 30 septembre 2021 (version probable du 24 septembre 2017) ; modifications
      ultérieures non incluses
    en: >-
      Text as consolidated by Envinorma on 30 September 2021 (probably the version of 24 September 2017); later
      amendments not included
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000018820571
