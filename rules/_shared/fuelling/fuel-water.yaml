# Drains and the oil separator. A pack defines `counted_from`.
# `forecourt_separator` is false for a separator with no automatic closure, which is still owed its upkeep.
- id: drainage
  title: {fr: Réseaux de collecte, en: Drainage}
  subject: filling_station
  require: polluted_water_collected and clean_water_drained_apart
  requirement:
    fr: >-
      Les eaux qui peuvent être polluées vont au séparateur ou à une filière autorisée ; les autres ont leur propre
      réseau.
    en: Water that may be polluted goes to the separator or to an authorised plant; other water has its own drains.
  remedy:
    fr: Remettre en état les caniveaux et séparer les deux réseaux.
    en: Repair the gutters and separate the two systems.
  verify:
    fr: Comparer le plan des réseaux aux caniveaux, avaloirs et descentes d'auvent.
    en: Compare the drainage plan with the gutters, drains and canopy downpipes.
  examples:
    - {given: {polluted_water_collected: true, clean_water_drained_apart: true}, outcome: pass}
    - {given: {polluted_water_collected: false}, outcome: fail}
    - {given: {clean_water_drained_apart: false}, outcome: fail}

- id: drain-distance
  title: {fr: Avaloirs non reliés au séparateur, en: Drains that bypass the separator}
  subject: filling_station
  parameters: {required: 5 m}
  require: distance_to_untreated_drain >= required or untreated_drains_protected
  requirement:
    fr: >-
      Un avaloir ou un caniveau non relié au séparateur est à {required} au moins des appareils, ou hors d'atteinte d'un
      épandage.
    en: >-
      A drain or gutter that bypasses the separator is at least {required} from the dispensers, or out of reach of a
      spill.
  remedy:
    fr: Raccorder l'avaloir au séparateur, l'éloigner à {required} ou le protéger par un seuil.
    en: Connect the drain to the separator, move it to {required} or protect it with a sill.
  verify:
    fr: Mesurer depuis la paroi des appareils et regarder la pente.
    en: Measure from the dispensers' casing and look at the slope.
  examples:
    - {given: {distance_to_untreated_drain: 5 m}, outcome: pass}
    - {given: {distance_to_untreated_drain: 4.9 m, untreated_drains_protected: false}, outcome: fail}
    - {given: {distance_to_untreated_drain: 2 m, untreated_drains_protected: true}, outcome: pass}

- id: sampling-point
  title: {fr: Aménagement des points de rejet, en: Layout of the outfalls}
  subject: filling_station
  require: outfall_can_be_sampled
  requirement:
    fr: Chaque point de rejet permet de prélever aisément un échantillon et de mesurer le débit.
    en: At each outfall a sample can easily be taken and the flow measured.
  remedy:
    fr: Aménager un regard de prélèvement en aval du séparateur.
    en: Build a sampling chamber downstream of the separator.
  verify: {fr: Faire ouvrir le regard., en: Have the chamber opened.}
  examples:
    - {given: {outfall_can_be_sampled: true}, outcome: pass}
    - {given: {outfall_can_be_sampled: false}, outcome: fail}

- id: separator-monitoring
  title: {fr: Surveillance du séparateur, en: Monitoring of the separator}
  subject: filling_station
  applies: >-
    forecourt_separator or last_separator_cleaning != never or (stated(separator_monitored) and not
    stated(forecourt_separator))
  exempt: {fr: L'installation n'a pas de décanteur-séparateur., en: The installation has no separator.}
  require: separator_monitored
  requirement:
    fr: Les consignes d'exploitation font surveiller régulièrement le séparateur et contrôler son fonctionnement.
    en: The operating instructions have the separator watched regularly and its working checked.
  remedy:
    fr: Ajouter la surveillance du séparateur aux consignes.
    en: Add checks of the separator to the instructions.
  verify: {fr: Lire les consignes d'exploitation., en: Read the operating instructions.}
  examples:
    - {given: {forecourt_separator: true, separator_monitored: true}, outcome: pass}
    - {given: {separator_monitored: false}, outcome: fail}
    - given: {forecourt_separator: false, last_separator_cleaning: 2026-01-10, separator_monitored: false}
      outcome: fail
    - {given: {forecourt_separator: false, last_separator_cleaning: never}, outcome: not_applicable}

- id: separator
  title: {fr: Décanteur-séparateur, en: Oil separator}
  subject: filling_station
  require: forecourt_separator or (serves_boats and judgement)
  review:
    fr: Lire l'étude technico-économique qui démontre l'impossibilité d'un séparateur, et ses mesures compensatoires.
    en: Read the study that shows a separator to be impossible, and its compensating measures.
  finding:
    fr: Aucun décanteur-séparateur à obturation automatique ne traite les eaux des aires.
    en: No oil separator with automatic closure treats the areas' water.
  requirement:
    fr: Un décanteur-séparateur à obturation automatique traite les eaux des aires de dépotage et de distribution.
    en: An oil separator with automatic closure treats the water from the unloading area and the forecourt.
  remedy:
    fr: Installer un décanteur-séparateur à obturation automatique.
    en: Fit an oil separator with automatic closure.
  verify: {fr: Ouvrir le regard et lire le plan des réseaux., en: Open the cover and read the drainage plan.}
  examples:
    - {given: {forecourt_separator: true}, outcome: pass}
    - {given: {forecourt_separator: false, serves_boats: false}, outcome: fail}
    - {given: {forecourt_separator: false, serves_boats: true}, outcome: review}

- id: separator-cleaning
  title: {fr: Nettoyage du décanteur-séparateur, en: Cleaning of the oil separator}
  subject: filling_station
  applies: >-
    forecourt_separator or last_separator_cleaning != never
    or ((stated(last_separator_cleaning) or stated(separator_certificate)) and not stated(forecourt_separator))
  exempt: {fr: L'installation n'a pas de décanteur-séparateur., en: The installation has no oil separator.}
  parameters: {interval: 12 months}
  let:
    deadline:
      value: since(last_separator_cleaning, counted_from) + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= deadline and separator_certificate
  due: deadline
  requirement:
    fr: Le séparateur est nettoyé au moins une fois par an ; ses fiches de suivi et son attestation sont disponibles.
    en: The separator is cleaned at least once a year; its records and its certificate are available.
  remedy:
    fr: Faire nettoyer le séparateur ; garder la fiche et l'attestation de conformité.
    en: Have the separator cleaned; keep the record and the certificate of conformity.
  verify: {fr: Lire la dernière fiche et l'attestation., en: Read the last record and the certificate.}
  examples:
    - given: {forecourt_separator: true, last_separator_cleaning: 2025-06-30, separator_certificate: true}
      outcome: pass
    - {given: {forecourt_separator: true, last_separator_cleaning: 2025-06-29}, outcome: fail}
    - {given: {separator_certificate: false}, outcome: fail}
    - {given: {last_separator_cleaning: never, commissioning_date: 2015-11-02}, outcome: fail}
    - {given: {forecourt_separator: false, last_separator_cleaning: 2024-01-10}, outcome: fail}
    - {given: {forecourt_separator: false, last_separator_cleaning: never}, outcome: not_applicable}

- id: separator-closure
  title: {fr: Obturateur du séparateur, en: Closure of the separator}
  subject: filling_station
  applies: >-
    forecourt_separator or last_separator_cleaning != never or (stated(separator_closure_checked) and not
    stated(forecourt_separator))
  exempt: {fr: L'installation n'a pas de décanteur-séparateur., en: The installation has no oil separator.}
  require: separator_closure_checked
  requirement:
    fr: Chaque nettoyage du séparateur comprend la vérification de son obturateur automatique.
    en: Each cleaning of the separator includes a check of its automatic closure.
  remedy:
    fr: Faire vérifier l'obturateur et le faire porter sur la fiche de nettoyage.
    en: Have the closure checked and noted on the cleaning record.
  verify: {fr: Chercher la mention de l'obturateur sur la dernière fiche., en: Look for the closure on the last record.}
  examples:
    - {given: {forecourt_separator: true, separator_closure_checked: true}, outcome: pass}
    - {given: {separator_closure_checked: false}, outcome: fail}
    - {given: {forecourt_separator: false, last_separator_cleaning: never}, outcome: not_applicable}

- id: separator-size
  title: {fr: Dimensionnement du séparateur, en: Sizing of the separator}
  subject: filling_station
  applies: >-
    forecourt_separator or last_separator_cleaning != never or (stated(separator_flow) and not
    stated(forecourt_separator))
  exempt: {fr: L'installation n'a pas de décanteur-séparateur., en: The installation has no separator.}
  parameters: {rate: 45 L/h/m2, covered_share: 50 %}
  let:
    required:
      value: rate * (drained_area_uncovered + drained_area_covered * covered_share)
      unit: L/s
      label: {fr: Débit requis, en: Required flow}
  require: separator_flow >= required
  requirement:
    fr: Le séparateur évacue 45 L/h par mètre carré d'aire ; la partie sous auvent compte pour moitié.
    en: The separator passes 45 L/h for each square metre drained; the part under a canopy counts for half.
  remedy: {fr: "Installer un séparateur de {required:L/s} au moins.", en: "Fit a separator of at least {required:L/s}."}
  verify:
    fr: Lire la plaque du séparateur et mesurer les aires sur le plan.
    en: Read the separator's plate and measure the areas on the plan.
  examples:
    - given: {forecourt_separator: true, drained_area_uncovered: 140 m2, drained_area_covered: 200 m2,
        separator_flow: 3 L/s}
      outcome: pass
    - given: {forecourt_separator: true, drained_area_uncovered: 141 m2, drained_area_covered: 200 m2,
        separator_flow: 3 L/s}
      outcome: fail
    - {given: {forecourt_separator: false, last_separator_cleaning: never}, outcome: not_applicable}
