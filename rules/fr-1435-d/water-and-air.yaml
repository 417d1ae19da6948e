# The check points of chapters 5 to 7.
- id: separator
  title: {fr: Décanteur-séparateur, en: Oil separator}
  clause: "5.10"
  severity: major
  check_point: true
  subject: filling_station
  require: forecourt_separator or (serves_boats and judgement)
  review:
    fr: Lire l'étude technico-économique qui démontre l'impossibilité d'un séparateur, et ses mesures compensatoires.
    en: Read the study that shows a separator to be impossible, and its compensating measures.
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
  clause: "5.10"
  check_point: true
  subject: filling_station
  applies: forecourt_separator
  exempt: {fr: La station n'a pas de décanteur-séparateur., en: The station has no oil separator.}
  parameters: {interval: 12 months}
  let:
    deadline:
      value: since(last_separator_cleaning, commissioning_date) + interval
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
    - {given: {forecourt_separator: true, separator_certificate: false}, outcome: fail}
    - {given: {forecourt_separator: false}, outcome: not_applicable}

- id: unloading-vapour-recovery
  title: {fr: Récupération des vapeurs au dépotage, en: Vapour recovery on unloading}
  clause: "6.1.1"
  severity: major
  check_point: true
  subject: filling_station
  applies: category_b_volume >= least_volume and not (category_b_volume < rural_volume and small_commune_outside_air_plan)
  exempt:
    fr: >-
      La station distribue par an moins de 100 m³ d'essence et de superéthanol, ou moins de 500 m³ dans une petite
      commune hors PPA.
    en: >-
      The station dispenses under 100 m³ of petrol and E85 a year, or under 500 m³ in a small commune with no air
      quality plan.
  parameters: {least_volume: 100 m3, rural_volume: 500 m3}
  require: unloading_vapour_recovery and petrol_vents_held_shut
  requirement:
    fr: Au dépotage, les vapeurs d'essence retournent à la citerne et ne sortent pas par les évents.
    en: On unloading, petrol vapour returns to the tanker and does not leave by the vents.
  remedy:
    fr: Poser la bouche de récupération et les clapets d'évent.
    en: Fit the recovery connection and the vent valves.
  verify:
    fr: Voir la bouche de récupération et la tête des évents.
    en: Look at the recovery connection and the top of the vents.
  examples:
    - given: {annual_petrol_volume: 500 m3, unloading_vapour_recovery: true, petrol_vents_held_shut: true}
      outcome: pass
    - {given: {annual_petrol_volume: 500 m3, unloading_vapour_recovery: false}, outcome: fail}
    - {given: {annual_petrol_volume: 500 m3, petrol_vents_held_shut: false}, outcome: fail}
    - {given: {annual_petrol_volume: 99 m3}, outcome: not_applicable}
    - {given: {annual_petrol_volume: 499 m3, small_commune_outside_air_plan: true}, outcome: not_applicable}
    - given: {annual_petrol_volume: 100 m3, small_commune_outside_air_plan: false, unloading_vapour_recovery: false}
      outcome: fail

- id: refuelling-vapour-recovery
  title: {fr: Récupération des vapeurs au ravitaillement, en: Vapour recovery on refuelling}
  clause: "6.1.2.1"
  severity: major
  check_point: true
  subject: filling_station
  applies: category_b_volume > least_volume
  exempt:
    fr: La station ne distribue pas plus de 500 m³ d'essence et de superéthanol par an.
    en: The station dispenses no more than 500 m³ of petrol and E85 a year.
  parameters: {least_volume: 500 m3, large_volume: 3000 m3, last_deadline: 2016-01-01}
  require: >-
    refuelling_vapour_recovery or (cohort != "new" and category_b_volume <= large_volume and today < last_deadline
    and judgement)
  review:
    fr: "Avant 2016, l'échéance dépend de l'année où le débit a dépassé 500 m³ : la déterminer."
    en: "Before 2016, the deadline depends on the year in which sales passed 500 m³: work it out."
  requirement:
    fr: >-
      Au-delà de {least_volume} d'essence et de superéthanol par an, pistolets, flexibles coaxiaux et pompes récupèrent
      les vapeurs.
    en: Above {least_volume} of petrol and E85 a year, nozzles, coaxial hoses and pumps recover the vapour.
  remedy:
    fr: Équiper les postes d'essence d'une récupération active des vapeurs.
    en: Fit the petrol points with active vapour recovery.
  verify:
    fr: Voir le pistolet, le flexible et la pompe à vapeurs.
    en: Look at the nozzle, the hose and the vapour pump.
  examples:
    - {given: {annual_petrol_volume: 501 m3, refuelling_vapour_recovery: true}, outcome: pass}
    - {given: {annual_petrol_volume: 501 m3, refuelling_vapour_recovery: false}, outcome: fail}
    - given: {annual_petrol_volume: 501 m3, refuelling_vapour_recovery: false, permit_date: 1995-01-01}
      as_of: 2015-12-31
      outcome: review
    - {given: {annual_petrol_volume: 500 m3}, outcome: not_applicable}
    - given: {annual_petrol_volume: 450 m3, annual_e85_volume: 51 m3, refuelling_vapour_recovery: false}
      with: [{kind: dispenser, product: e85}]
      outcome: fail
    - given: {annual_petrol_volume: 501 m3, refuelling_vapour_recovery: true}
      with: [{kind: dispenser, product: e85}]
      outcome: pass

- id: vapour-recovery-check
  title: {fr: Contrôle de la récupération des vapeurs, en: Check of vapour recovery}
  clause: "6.1.2.6"
  severity: major
  check_point: true
  subject: filling_station
  applies: refuelling_vapour_recovery
  exempt:
    fr: La station ne récupère pas les vapeurs au ravitaillement.
    en: The station does not recover vapour on refuelling.
  parameters: {open_loop: 6 months, closed_loop: 3 years}
  let:
    last: since(last_vapour_recovery_check, commissioning_date)
    deadline:
      value: last + closed_loop if vapour_recovery_closed_loop else last + open_loop
      label: {fr: Échéance, en: Deadline}
  require: last_vapour_recovery_check != never and today <= deadline
  due: deadline
  requirement:
    fr: >-
      Un organisme indépendant contrôle le système avant sa mise en service, puis tous les {open_loop} ({closed_loop} en
      boucle fermée).
    en: >-
      An independent body checks the system before commissioning, then every {open_loop} ({closed_loop} under
      closed-loop control).
  remedy: {fr: Faire contrôler le système de récupération., en: Have the recovery system checked.}
  verify: {fr: Lire le dernier certificat., en: Read the last certificate.}
  examples:
    - given: {refuelling_vapour_recovery: true, vapour_recovery_closed_loop: true,
        last_vapour_recovery_check: 2023-06-30}
      outcome: pass
    - given: {refuelling_vapour_recovery: true, vapour_recovery_closed_loop: true,
        last_vapour_recovery_check: 2023-06-29}
      outcome: fail
    - given: {refuelling_vapour_recovery: true, vapour_recovery_closed_loop: false,
        last_vapour_recovery_check: 2025-12-30}
      outcome: pass
    - given: {refuelling_vapour_recovery: true, vapour_recovery_closed_loop: false,
        last_vapour_recovery_check: 2025-12-29}
      outcome: fail
    - {given: {refuelling_vapour_recovery: false}, outcome: not_applicable}

- id: waste-records
  title: {fr: Suivi des déchets, en: Waste records}
  clause: "7.2"
  check_point: true
  subject: filling_station
  require: waste_records_kept
  requirement:
    fr: Le registre des déchets et les bordereaux de suivi sont disponibles.
    en: The waste register and the consignment notes are available.
  remedy: {fr: Tenir le registre et conserver les bordereaux., en: Keep the register and the notes.}
  verify:
    fr: Demander le bordereau du dernier curage du séparateur.
    en: Ask for the note from the separator's last cleaning.
  examples:
    - {given: {waste_records_kept: true}, outcome: pass}
    - {given: {waste_records_kept: false}, outcome: fail}
