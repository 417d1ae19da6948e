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

fr-1435-e-2010:
  title:
    fr: >-
      Arrêté du 15 avril 2010 relatif aux prescriptions générales applicables aux stations-service relevant du régime de
      l'enregistrement au titre de la rubrique n° 1435
    en: >-
      Order of 15 April 2010 on the general requirements for filling stations subject to registration under rubric 1435
  short: {fr: Arrêté du 15 avril 2010 (enregistrement), en: Order of 15 April 2010 (registration)}
  force: law
  held: true
  in_force_from: 2010-04-17
  version:
    fr: >-
      Texte consolidé par Envinorma au 30 septembre 2021 (version probable du 21 août 2016) ; modifications ultérieures
      non incluses
    en: >-
      Text as consolidated by Envinorma on 30 September 2021 (probably the version of 21 August 2016); later amendments
      not included
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000022097882

fr-1434-d-2008:
  title:
    fr: >-
      Arrêté du 19 décembre 2008 relatif aux prescriptions générales applicables aux installations classées soumises à
      déclaration sous la rubrique n° 1434
    en: Order of 19 December 2008 on the general requirements for installations subject to declaration under rubric 1434
  short: {fr: Arrêté du 19 décembre 2008, en: Order of 19 December 2008}
  force: law
  held: true
  in_force_from: 2009-06-30  # six months after its publication on 30 December 2008
  version:
    fr: Texte consolidé par Envinorma au 30 septembre 2021 ; modifications ultérieures non incluses
    en: Text as consolidated by Envinorma on 30 September 2021; later amendments not included
  amendments:
    - fr: Un rapport d'inspection de 2025 cite le point 5.5 avec un renvoi de plus aux normes de référence
      en: An inspection report of 2025 quotes point 5.5 with one more reference to standard methods
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000020008930

fr-1414-3-d-2010:
  title:
    fr: >-
      Arrêté du 30 août 2010 relatif aux prescriptions applicables aux installations classées soumises à déclaration
      sous la rubrique n° 1414-3
    en: Order of 30 August 2010 on the requirements for installations subject to declaration under rubric 1414-3
  short: {fr: Arrêté du 30 août 2010, en: Order of 30 August 2010}
  force: law
  held: true
  version:
    fr: >-
      Texte consolidé par Envinorma au 30 septembre 2021, sans ses rédactions antérieures ; modifications ultérieures
      non incluses
    en: >-
      Text as consolidated by Envinorma on 30 September 2021, without its earlier wordings; later amendments not
      included
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000022865723
