iec-61508:
  title:
    fr: CEI 61508, Sécurité fonctionnelle des systèmes électriques, électroniques et électroniques programmables
    en: IEC 61508, Functional safety of electrical, electronic and programmable electronic safety-related systems
  short: {fr: CEI 61508, en: IEC 61508}
  force: standard
  held: false
  version: {fr: connue par la transcription d'un tiers, en: known through a third party's transcription}
fr-circular-2010:
  title:
    fr: Circulaire du 10 mai 2010 sur les règles méthodologiques des études de dangers
    en: Circular of 10 May 2010 on the methods of hazard studies
  short: {fr: Circulaire du 10 mai 2010, en: Circular of 10 May 2010}
  force: guidance
  held: false
  version: {fr: connue par les citations de tiers, en: known through third parties' quotations}
fr-risks-2010:
  title:
    fr: Arrêté du 4 octobre 2010 sur la prévention des risques accidentels dans les installations soumises à autorisation
    en: Order of 4 October 2010 on the prevention of accidental risks in installations under authorisation
  short: {fr: Arrêté du 4 octobre 2010, en: Order of 4 October 2010}
  force: law
  version:
    fr: Articles 45 à 69 tels que des rapports d'inspection les citent de 2023 à février 2026 ; le reste dans la copie d'Envinorma de 2021
    en: Articles 45 to 69 as inspection reports quote them from 2023 to February 2026; the rest in Envinorma's copy of 2021
fr-seveso-2014:
  title:
    fr: Arrêté du 26 mai 2014 sur la prévention des accidents majeurs dans les établissements Seveso
    en: Order of 26 May 2014 on the prevention of major accidents in Seveso establishments
  short: {fr: Arrêté du 26 mai 2014, en: Order of 26 May 2014}
  force: law
  version:
    fr: Copie d'Envinorma au 30 septembre 2021 ; article 7.5 et annexe III, I.6 tels que des rapports d'inspection les citent en 2022 et 2023
    en: Envinorma's copy of 30 September 2021; article 7.5 and annex III, I.6 as inspection reports quote them in 2022 and 2023
  url: https://www.legifrance.gouv.fr/loda/id/JORFTEXT000029066509
