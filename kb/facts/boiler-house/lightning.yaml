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
    says: {fr: "L'analyse du risque foudre date du {value}.", en: "The lightning risk analysis dates from {value}."}
    if_no: {fr: Aucune analyse du risque foudre n'a été faite., en: No lightning risk analysis has been made.}
  lightning_analysis_current:
    of: [boiler_house]
    type: boolean
    label: {fr: Analyse du risque foudre à jour, en: Lightning analysis up to date}
    question:
      fr: Tient-elle compte des dernières modifications et de la dernière étude de dangers ?
      en: Does it take account of the latest changes and the latest hazard study?
    if_no:
      fr: L'analyse du risque foudre ne tient pas compte des dernières modifications.
      en: The lightning risk analysis leaves out the latest changes.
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
    says:
      fr: Les protections contre la foudre ont été achevées le {value}.
      en: The lightning protection was completed on {value}.
    if_no:
      fr: Les protections contre la foudre n'ont pas été posées.
      en: The lightning protection has not been fitted.
  last_lightning_visual_check:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Dernière vérification visuelle foudre, en: Last visual lightning check}
    question:
      fr: Quand un organisme compétent a-t-il fait la dernière vérification visuelle des protections ?
      en: When did a competent body last check the protection visually?
    says:
      fr: La dernière vérification visuelle des protections contre la foudre date du {value}.
      en: The lightning protection last had a visual check on {value}.
    if_no:
      fr: Les protections contre la foudre n'ont jamais eu de vérification visuelle.
      en: The lightning protection has never had a visual check.
  last_lightning_full_check:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Dernière vérification complète foudre, en: Last full lightning check}
    question:
      fr: Quand un organisme compétent a-t-il fait la dernière vérification complète des protections ?
      en: When did a competent body last check the protection in full?
    says:
      fr: La dernière vérification complète des protections contre la foudre date du {value}.
      en: The lightning protection last had a full check on {value}.
    if_no:
      fr: Les protections contre la foudre n'ont jamais eu de vérification complète.
      en: The lightning protection has never had a full check.
  lightning_file_kept:
    of: [boiler_house]
    type: boolean
    label: {fr: Dossier foudre, en: Lightning file}
    question:
      fr: L'étude technique, la notice, le carnet de bord et les rapports de vérification sont-ils disponibles ?
      en: Are the technical study, the manual, the log book and the check reports available?
    if_no:
      fr: L'étude technique foudre, la notice, le carnet de bord ou les rapports de vérification manquent.
      en: The lightning study, the manual, the log or the check reports are missing.
    fix: {fr: Verser au dossier foudre les pièces manquantes., en: Add the missing papers to the lightning file.}
  lightning_strikes_followed_up:
    of: [boiler_house]
    type: boolean
    label: {fr: Suivi des coups de foudre, en: Follow-up of strikes}
    question:
      fr: >-
        Les coups de foudre sont-ils enregistrés et suivis d'une vérification sous un mois, et les remises en état
        faites sous un mois ?
      en: Are strikes recorded and followed by a check within a month, and repairs made within a month?
    if_no:
      fr: >-
        Les coups de foudre ne sont pas enregistrés, ou pas suivis d'une vérification et d'une remise en état dans les
        délais.
      en: Lightning strikes are not recorded, or not followed by a check and repairs in time.
    fix:
      fr: Enregistrer les coups de foudre, puis vérifier et remettre en état les protections.
      en: Record lightning strikes, then check and repair the protection.
