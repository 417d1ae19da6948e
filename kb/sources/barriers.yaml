iec-61508:
  title:
    fr: CEI 61508, Sécurité fonctionnelle des systèmes électriques, électroniques et électroniques programmables
    en: IEC 61508, Functional safety of electrical, electronic and programmable electronic safety-related systems
  short: {fr: CEI 61508, en: IEC 61508}
  force: standard
  held: false
  version: {fr: connue par la transcription d'un tiers, en: known through a third party's transcription}
