# Lightning protection, as section III of the order of 4 October 2010 organises it.
facts:
  lightning_analysis_date:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Analyse du risque foudre, en: Lightning risk analysis}
    question:
      fr: De quand date l'analyse du risque foudre faite par un organisme compétent ?
      en: When did a competent body make the lightning risk analysis?
  lightning_analysis_current:
    of: [boiler_house]
    type: boolean
    label: {fr: Analyse du risque foudre à jour, en: Lightning analysis up to date}
    question:
      fr: Tient-elle compte des dernières modifications et de la dernière étude de dangers ?
      en: Does it take account of the latest changes and the latest hazard study?
  lightning_protection_needed:
    of: [boiler_house]
    type: boolean
    label: {fr: Protection contre la foudre nécessaire, en: Lightning protection needed}
    question:
      fr: L'analyse conclut-elle qu'une protection contre la foudre est nécessaire ?
      en: Does the analysis conclude that lightning protection is needed?
  lightning_protection_date:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Pose des protections contre la foudre, en: Lightning protection fitted}
    question:
      fr: Quand un organisme compétent a-t-il achevé de poser les protections prévues par l'étude technique ?
      en: When did a competent body finish fitting the protection that the technical study sets out?
  last_lightning_visual_check:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Dernière vérification visuelle foudre, en: Last visual lightning check}
    question:
      fr: Quand un organisme compétent a-t-il fait la dernière vérification visuelle des protections ?
      en: When did a competent body last check the protection visually?
  last_lightning_full_check:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Dernière vérification complète foudre, en: Last full lightning check}
    question:
      fr: Quand un organisme compétent a-t-il fait la dernière vérification complète des protections ?
      en: When did a competent body last check the protection in full?
  lightning_file_kept:
    of: [boiler_house]
    type: boolean
    label: {fr: Dossier foudre, en: Lightning file}
    question:
      fr: L'étude technique, la notice, le carnet de bord et les rapports de vérification sont-ils disponibles ?
      en: Are the technical study, the manual, the log book and the check reports available?
  lightning_strikes_followed_up:
    of: [boiler_house]
    type: boolean
    label: {fr: Suivi des coups de foudre, en: Follow-up of strikes}
    question:
      fr: >-
        Les coups de foudre sont-ils enregistrés et suivis d'une vérification sous un mois, et les remises en état
        faites sous un mois ?
      en: Are strikes recorded and followed by a check within a month, and repairs made within a month?
