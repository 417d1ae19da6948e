# The French orders on the storage of flammable liquids.
fr-li-d-2008:
  title:
    fr: >-
      Arrêté du 22 décembre 2008 relatif aux prescriptions générales applicables aux installations classées soumises à
      déclaration sous les rubriques de liquides inflammables, dont 4331 et 4734
    en: >-
      Order of 22 December 2008 on the general requirements for classified installations subject to declaration under
      the rubrics for flammable liquids, among them 4331 and 4734
  short: {fr: Arrêté du 22 décembre 2008, en: Order of 22 December 2008}
  force: law
  held: true
  in_force_from: 2008-12-28
  version:
    fr: >-
      Texte consolidé par Envinorma (version probable du 24 septembre 2017), complété par des passages cités dans des
      rapports d'inspection de 2023 à 2026
    en: >-
      Text as consolidated by Envinorma (probably the version of 24 September 2017), with passages quoted in inspection
      reports of 2023 to 2026
  amendments:
    - fr: Arrêtés du 22 septembre 2021, du 25 mai 2023 et du 12 juin 2025, connus seulement par ces citations
      en: Orders of 22 September 2021, 25 May 2023 and 12 June 2025, known only from those quotations
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000019996765

fr-li-e-2015:
  title:
    fr: >-
      Arrêté du 1er juin 2015 relatif aux prescriptions générales applicables aux installations relevant du régime de
      l'enregistrement au titre de l'une au moins des rubriques 4331 ou 4734
    en: Order of 1 June 2015 on the general requirements for installations registered under rubric 4331 or 4734
  short: {fr: Arrêté du 1er juin 2015, en: Order of 1 June 2015}
  force: law
  held: true
  in_force_from: 2015-06-01
  version:
    fr: >-
      Texte consolidé par Envinorma (version probable du 3 août 2018), complété par des passages cités dans des rapports
      d'inspection de 2022 à 2025
    en: >-
      Text as consolidated by Envinorma (probably the version of 3 August 2018), with passages quoted in inspection
      reports of 2022 to 2025
  amendments: &amended
    - fr: Arrêtés du 22 septembre 2021 et du 12 juin 2025, connus seulement par ces citations
      en: Orders of 22 September 2021 and 12 June 2025, known only from those quotations
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000030673177

fr-li-a-2010:
  title:
    fr: >-
      Arrêté du 3 octobre 2010 relatif au stockage en réservoirs aériens manufacturés de liquides inflammables,
      exploités au sein d'une installation classée soumise à autorisation
    en: Order of 3 October 2010 on the storage of flammable liquids in tanks above ground at authorised installations
  short: {fr: Arrêté du 3 octobre 2010, en: Order of 3 October 2010}
  force: law
  held: true
  in_force_from: 2011-05-16
  version:
    fr: >-
      Texte consolidé par Envinorma au 30 septembre 2021, rapproché de passages cités dans des rapports d'inspection de
      2022 à 2025
    en: >-
      Text as consolidated by Envinorma on 30 September 2021, compared with passages quoted in inspection reports of
      2022 to 2025
  amendments: *amended
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000023081678

rondier-fire-sizing:
  title:
    fr: Calcul par Rondier des feux de réservoir et de rétention, aux taux de l'arrêté applicable
    en: Rondier's working of tank and bund fires, at the rates of the order that applies
  short: {fr: Calcul de Rondier, en: Rondier's own working}
  force: private
  version: {fr: Celle du logiciel, en: That of the software}
