# Section III of the order of 4 October 2010 (articles 18 to 22), to which the combustion orders refer.
- id: lightning-analysis
  title: {fr: Analyse du risque foudre, en: Lightning risk analysis}
  subject: boiler_house
  require: lightning_analysis_date != never and lightning_analysis_current
  requirement:
    fr: Un organisme compétent a analysé le risque foudre, et l'analyse est à jour (arrêté du 4 octobre 2010, art. 18).
    en: >-
      A competent body has analysed the lightning risk, and the analysis is current (order of 4 October 2010, art. 18).
  remedy:
    fr: Faire réaliser ou mettre à jour l'analyse du risque foudre.
    en: Have the lightning risk analysis made or updated.
  verify:
    fr: Lire l'analyse et comparer son périmètre à l'installation.
    en: Read the analysis and compare its scope with the plant.
  examples:
    - {given: {lightning_analysis_date: 2020-01-01, lightning_analysis_current: true}, outcome: pass}
    - {given: {lightning_analysis_date: never, lightning_analysis_current: true}, outcome: fail}
    - {given: {lightning_analysis_date: 2020-01-01, lightning_analysis_current: false}, outcome: fail}

- id: lightning-protection
  title: {fr: Protections contre la foudre, en: Lightning protection}
  subject: boiler_house
  applies: lightning_analysis_date != never and lightning_protection_needed
  exempt:
    fr: Aucune analyse du risque foudre ne conclut à un besoin de protection.
    en: No lightning risk analysis finds that protection is needed.
  parameters: {recent_permit: 2008-08-24, delay: 2 years}
  require: >-
    lightning_protection_date != never or (permit_date < recent_permit and today <= lightning_analysis_date + delay)
  requirement:
    fr: >-
      Les protections de l'étude technique sont posées avant l'exploitation, ou sous {delay} après l'analyse pour une
      installation autorisée avant le {recent_permit} (arrêté du 4 octobre 2010, art. 19 et 20).
    en: >-
      The technical study's protection is fitted before operation, or within {delay} of the analysis for a plant
      authorised before {recent_permit} (order of 4 October 2010, art. 19 and 20).
  remedy:
    fr: Faire réaliser l'étude technique et poser les protections.
    en: Have the technical study made and the protection fitted.
  verify:
    fr: Comparer les protections en place à l'étude technique.
    en: Compare the protection in place with the technical study.
  examples:
    - given:
        lightning_protection_needed: true
        lightning_analysis_date: 2020-01-01
        lightning_protection_date: 2020-06-01
      outcome: pass
    - {given: {lightning_protection_needed: false}, outcome: not_applicable}
    - given:
        lightning_protection_needed: true
        lightning_protection_date: never
        permit_date: 2008-08-23
        lightning_analysis_date: 2024-06-30
      outcome: pass
    - given:
        lightning_protection_needed: true
        lightning_protection_date: never
        permit_date: 2008-08-24
        lightning_analysis_date: 2024-06-30
      outcome: fail
    - given:
        lightning_protection_needed: true
        lightning_protection_date: never
        permit_date: 2008-08-23
        lightning_analysis_date: 2024-06-29
      outcome: fail

- id: lightning-full-check
  title: {fr: Vérification complète des protections contre la foudre, en: Full check of the lightning protection}
  subject: boiler_house
  applies: lightning_protection_needed and lightning_protection_date != never
  exempt:
    fr: Aucune protection contre la foudre n'est requise, ou elle n'est pas encore posée.
    en: No lightning protection is required, or it is not fitted yet.
  parameters: {first_delay: 6 months, interval: 2 years}
  let:
    checked: last_lightning_full_check != never and last_lightning_full_check >= lightning_protection_date
    deadline:
      value: last_lightning_full_check + interval if checked else lightning_protection_date + first_delay
      label: {fr: Échéance, en: Deadline}
  require: today <= deadline
  due: deadline
  requirement:
    fr: >-
      Les protections sont vérifiées en entier dans les {first_delay} de leur pose, puis tous les {interval} (arrêté du
      4 octobre 2010, art. 21).
    en: >-
      The protection is checked in full within {first_delay} of fitting, then every {interval} (order of 4 October 2010,
      art. 21).
  remedy:
    fr: Faire réaliser la vérification complète des protections contre la foudre.
    en: Have the full check of the lightning protection made.
  verify:
    fr: Lire le dernier rapport ; le premier émane d'un autre organisme que l'installateur.
    en: Read the last report; the first comes from a body other than the installer.
  examples:
    - given:
        lightning_protection_needed: true
        lightning_protection_date: 2020-01-01
        last_lightning_full_check: 2024-06-30
      outcome: pass
    - {given: {lightning_protection_needed: false}, outcome: not_applicable}
    - given:
        lightning_protection_needed: true
        lightning_protection_date: 2020-01-01
        last_lightning_full_check: 2024-06-29
      outcome: fail
    - given:
        lightning_protection_needed: true
        last_lightning_full_check: never
        lightning_protection_date: 2025-12-30
      outcome: pass
    - given:
        lightning_protection_needed: true
        last_lightning_full_check: never
        lightning_protection_date: 2025-12-29
      outcome: fail

- id: lightning-visual-check
  title: {fr: Vérification visuelle des protections contre la foudre, en: Visual check of the lightning protection}
  subject: boiler_house
  applies: lightning_protection_needed and lightning_protection_date != never
  exempt:
    fr: Aucune protection contre la foudre n'est requise, ou elle n'est pas encore posée.
    en: No lightning protection is required, or it is not fitted yet.
  parameters: {interval: 12 months}
  require: >-
    today <= since(last_lightning_visual_check, lightning_protection_date) + interval or today <=
    since(last_lightning_full_check, lightning_protection_date) + interval
  requirement:
    fr: Les protections sont vérifiées, au moins visuellement, tous les {interval} (arrêté du 4 octobre 2010, art. 21).
    en: The protection is checked, at least visually, every {interval} (order of 4 October 2010, art. 21).
  remedy:
    fr: Faire vérifier les protections par un organisme compétent.
    en: Have a competent body check the protection.
  verify:
    fr: Lire la date du dernier rapport, visuel ou complet.
    en: Read the date of the last report, visual or full.
  examples:
    - given:
        lightning_protection_needed: true
        lightning_protection_date: 2020-01-01
        last_lightning_full_check: 2024-09-01
        last_lightning_visual_check: 2025-06-30
      outcome: pass
    - {given: {lightning_protection_needed: false}, outcome: not_applicable}
    - given:
        lightning_protection_needed: true
        lightning_protection_date: 2020-01-01
        last_lightning_full_check: 2025-06-30
        last_lightning_visual_check: 2025-06-30
      outcome: pass
    - given:
        lightning_protection_needed: true
        lightning_protection_date: 2020-01-01
        last_lightning_full_check: 2024-09-01
        last_lightning_visual_check: 2025-06-29
      outcome: fail
    - given:
        lightning_protection_needed: true
        lightning_protection_date: 2020-01-01
        last_lightning_visual_check: never
        last_lightning_full_check: 2025-06-30
      outcome: pass
    - given:
        lightning_protection_needed: true
        lightning_protection_date: 2020-01-01
        last_lightning_visual_check: never
        last_lightning_full_check: 2025-06-29
      outcome: fail

- id: lightning-records
  title: {fr: Suivi des protections contre la foudre, en: Follow-up of the lightning protection}
  subject: boiler_house
  applies: lightning_protection_needed and lightning_protection_date != never
  exempt:
    fr: Aucune protection contre la foudre n'est requise, ou elle n'est pas encore posée.
    en: No lightning protection is required, or it is not fitted yet.
  require: lightning_file_kept and lightning_strikes_followed_up
  requirement:
    fr: >-
      Le dossier foudre est disponible ; les coups de foudre sont enregistrés, et vérifications et réparations suivent
      sous un mois (arrêté du 4 octobre 2010, art. 21 et 22).
    en: >-
      The lightning file is available; strikes are recorded, and checks and repairs follow within a month (order of 4
      October 2010, art. 21 and 22).
  remedy:
    fr: Compléter le dossier, relever les compteurs de coups et lever les réserves.
    en: Complete the file, read the strike counters and clear the remarks.
  verify: {fr: Comparer les compteurs de coups au carnet de bord., en: Compare the strike counters with the log book.}
  examples:
    - given:
        lightning_protection_needed: true
        lightning_protection_date: 2020-01-01
        lightning_file_kept: true
        lightning_strikes_followed_up: true
      outcome: pass
    - {given: {lightning_protection_needed: false}, outcome: not_applicable}
    - given:
        lightning_protection_needed: true
        lightning_protection_date: 2020-01-01
        lightning_file_kept: false
        lightning_strikes_followed_up: true
      outcome: fail
    - given:
        lightning_protection_needed: true
        lightning_protection_date: 2020-01-01
        lightning_file_kept: true
        lightning_strikes_followed_up: false
      outcome: fail
