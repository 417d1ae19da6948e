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
