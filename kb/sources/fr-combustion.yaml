# The French nomenclature, the Environment Code and the combustion orders.
fr-nomenclature:
  title:
    fr: Nomenclature des installations classées (annexe à l'article R. 511-9 du code de l'environnement)
    en: Nomenclature of classified installations (annex to article R. 511-9 of the Environment Code)
  short: {fr: Nomenclature ICPE, en: ICPE nomenclature}
  force: law
  held: true
  version:
    fr: Rédactions successives du 16 octobre 2007 au 6 décembre 2023 ; modifications ultérieures non incluses
    en: Successive wordings from 16 October 2007 to 6 December 2023; later amendments not included

fr-code-env:
  title:
    fr: Code de l'environnement, articles R. 511-9 à R. 511-12 et R. 512-47 à R. 512-75-1
    en: Environment Code, articles R. 511-9 to R. 511-12 and R. 512-47 to R. 512-75-1
  short: {fr: Code de l'environnement, en: Environment Code}
  force: law
  held: true
  version: {fr: Rédaction en vigueur le 6 décembre 2023, en: Wording in force on 6 December 2023}
  amendments:
    - fr: Les articles R. 512-69 et R. 512-74 ont une rédaction plus récente, non lue
      en: Articles R. 512-69 and R. 512-74 have a newer wording, not read

fr-2910-d-2018:
  title:
    fr: >-
      Arrêté du 3 août 2018 relatif aux prescriptions générales applicables aux installations classées soumises à
      déclaration au titre de la rubrique 2910
    en: >-
      Order of 3 August 2018 on the general requirements for classified installations subject to declaration under
      rubric 2910
  short: {fr: Arrêté du 3 août 2018 (déclaration), en: Order of 3 August 2018 (declaration)}
  force: law
  held: true
  in_force_from: 2018-12-20
  version:
    fr: Texte consolidé, copie Envinorma du 30 septembre 2021, complété par des passages cités en 2025
    en: Consolidated text, Envinorma copy of 30 September 2021, with passages as quoted in 2025
  amendments:
    - fr: >-
        Arrêté du 8 décembre 2022 (TREP2232421A) : non lu, hormis les passages que citent des rapports d'inspection
        (points 1.4.2, 2.1, 2.13, 2.16 et 4.2 notamment), qui sont appliqués
      en: >-
        Order of 8 December 2022 (TREP2232421A): not read, apart from the passages that inspection reports quote
        (points 1.4.2, 2.1, 2.13, 2.16 and 4.2 among others), which are applied
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000037284510

fr-2910-e-2018:
  title:
    fr: >-
      Arrêté du 3 août 2018 relatif aux prescriptions générales applicables aux installations relevant du régime de
      l'enregistrement au titre de la rubrique 2910
    en: Order of 3 August 2018 on the general requirements for installations subject to registration under rubric 2910
  short: {fr: Arrêté du 3 août 2018 (enregistrement), en: Order of 3 August 2018 (registration)}
  force: law
  held: true
  in_force_from: 2018-12-20
  version:
    fr: Texte consolidé, copie Envinorma du 30 septembre 2021, complété par des passages cités en 2025
    en: Consolidated text, Envinorma copy of 30 September 2021, with passages as quoted in 2025
  amendments:
    - fr: "Arrêté du 8 décembre 2022 (TREP2232421A) : non lu, effet sur les prescriptions de sécurité inconnu"
      en: "Order of 8 December 2022 (TREP2232421A): not read, effect on the safety clauses unknown"
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000037284611

fr-2910-a-2018:
  title:
    fr: >-
      Arrêté du 3 août 2018 relatif aux installations de combustion de moins de 50 MW soumises à autorisation au titre
      des rubriques 2910, 2931 ou 3110
    en: >-
      Order of 3 August 2018 on combustion plants under 50 MW subject to authorisation under rubrics 2910, 2931 or 3110
  short:
    fr: Arrêté du 3 août 2018 (autorisation, moins de 50 MW)
    en: Order of 3 August 2018 (authorisation, under 50 MW)
  force: law
  held: true
  in_force_from: 2018-12-20
  version:
    fr: Texte consolidé, copie Envinorma du 30 septembre 2021
    en: Consolidated text, Envinorma copy of 30 September 2021
  amendments:
    - fr: "Arrêté du 8 décembre 2022 (TREP2232421A) : non lu, effet sur les prescriptions de sécurité inconnu"
      en: "Order of 8 December 2022 (TREP2232421A): not read, effect on the safety clauses unknown"
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000037284792

fr-3110-2018:
  title:
    fr: >-
      Arrêté du 3 août 2018 relatif aux installations de combustion de 50 MW ou plus soumises à autorisation au titre de
      la rubrique 3110
    en: Order of 3 August 2018 on combustion plants of 50 MW or more subject to authorisation under rubric 3110
  short: {fr: "Arrêté du 3 août 2018 (3110, 50 MW et plus)", en: "Order of 3 August 2018 (3110, 50 MW and over)"}
  force: law
  held: true
  in_force_from: 2018-12-20
  version:
    fr: Texte consolidé, copie Envinorma du 30 septembre 2021
    en: Consolidated text, Envinorma copy of 30 September 2021
  amendments:
    - fr: "Arrêté du 30 janvier 2025 (TECP2503275A) : non lu"
      en: "Order of 30 January 2025 (TECP2503275A): not read"
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000037284870

fr-2910-a-2013:
  title:
    fr: >-
      Arrêté du 26 août 2013 relatif aux installations de combustion de 20 MW ou plus soumises à autorisation au titre
      des rubriques 2910 et 2931
    en: >-
      Order of 26 August 2013 on combustion plants of 20 MW or more subject to authorisation under rubrics 2910 and 2931
  short: {fr: Arrêté du 26 août 2013 (autorisation), en: Order of 26 August 2013 (authorisation)}
  force: law
  held: true
  in_force_from: 2014-01-01
  in_force_until: 2018-12-20
  version:
    fr: Dernière rédaction avant abrogation (Légifrance, 20 décembre 2018)
    en: Last wording before repeal (Légifrance, 20 December 2018)
  successor:
    fr: Arrêtés du 3 août 2018 (enregistrement et autorisation)
    en: Orders of 3 August 2018 (registration and authorisation)

fr-2910-d-1997:
  title:
    fr: >-
      Arrêté du 25 juillet 1997 relatif aux prescriptions générales applicables aux installations classées soumises à
      déclaration sous la rubrique 2910
    en: >-
      Order of 25 July 1997 on the general requirements for classified installations subject to declaration under rubric
      2910
  short: {fr: Arrêté du 25 juillet 1997 (déclaration), en: Order of 25 July 1997 (declaration)}
  force: law
  held: true
  in_force_from: 1998-01-01
  in_force_until: 2018-12-20
  version:
    fr: Dernière rédaction avant abrogation (Légifrance, 20 décembre 2018)
    en: Last wording before repeal (Légifrance, 20 December 2018)
  successor: {fr: Arrêté du 3 août 2018 (déclaration), en: Order of 3 August 2018 (declaration)}
