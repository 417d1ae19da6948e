# Vapour recovery at a filling station. A pack defines `category_b_volume`, `cohort` and `counted_from`.
- id: refuelling-vapour-recovery
  title: {fr: Récupération des vapeurs au ravitaillement, en: Vapour recovery on refuelling}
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
  finding:
    fr: Des postes d'essence ne récupèrent pas les vapeurs au ravitaillement.
    en: Some petrol points do not recover vapour on refuelling.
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
    - given: {annual_petrol_volume: 501 m3, annual_e85_volume: 0 m3, refuelling_vapour_recovery: false,
        permit_date: 1995-01-01}
      as_of: 2015-12-31
      outcome: review
    - {given: {annual_e85_volume: 0 m3, annual_petrol_volume: 500 m3}, outcome: not_applicable}
    - given: {annual_petrol_volume: 450 m3, annual_e85_volume: 51 m3, refuelling_vapour_recovery: false}
      with: [{kind: dispenser, product: e85}]
      outcome: fail
    - given: {annual_petrol_volume: 501 m3, refuelling_vapour_recovery: true}
      with: [{kind: dispenser, product: e85}]
      outcome: pass
    - given: {annual_petrol_volume: 300 m3, annual_e85_volume: 400 m3, refuelling_vapour_recovery: false}
      with: [{kind: dispenser, product: petrol}]
      outcome: fail

- id: vapour-recovery-rate
  title: {fr: Taux de récupération des vapeurs, en: Vapour recovery rate}
  subject: filling_station
  applies: refuelling_vapour_recovery and category_b_volume > least_volume
  exempt:
    fr: La station n'a pas de récupération au ravitaillement, ou n'y est pas tenue.
    en: The station has no recovery on refuelling, or needs none.
  parameters: {least_volume: 500 m3, base_rate: 80 %, medium: 1000 m3, large: 3000 m3, large_from: 2016-01-01,
    medium_from: 2020-01-01}
  tables:
    raised_rate: {true: 85 %, false: 90 %}
  let:
    recent: cohort == "new"
    raised: >-
      recent or (category_b_volume > large and today >= large_from) or (category_b_volume > medium and today >=
      medium_from)
    required:
      value: raised_rate[vapour_recovery_to_en_16321] if raised else base_rate
      unit: "%"
      label: {fr: Taux requis, en: Required rate}
  require: vapour_recovery_rate >= required
  requirement:
    fr: >-
      Le système renvoie 80 % des vapeurs. Pour une station nouvelle, ou au-delà de {large} par an depuis 2016 et de
      {medium} depuis 2020 : 85 % selon la NF EN 16321-1, 90 % selon l'annexe de l'arrêté.
    en: >-
      The system returns 80 % of the vapour. For a new station, or above {large} a year since 2016 and {medium} since
      2020: 85 % under EN 16321-1, 90 % under the order's annex.
  remedy:
    fr: Installer un système attesté à {required} au moins.
    en: Fit a system certified for at least {required}.
  verify:
    fr: Lire le taux et la méthode sur l'attestation du système.
    en: Read the rate and the method on the system's certificate.
  examples:
    - given: {refuelling_vapour_recovery: true, permit_date: 2015-05-04, annual_petrol_volume: 501 m3,
        annual_e85_volume: 0 m3, vapour_recovery_to_en_16321: true, vapour_recovery_rate: 85 %}
      outcome: pass
    - given: {refuelling_vapour_recovery: true, permit_date: 2015-05-04, annual_petrol_volume: 501 m3,
        annual_e85_volume: 0 m3, vapour_recovery_rate: 84.9 %}
      outcome: fail
    - given: {refuelling_vapour_recovery: true, permit_date: 2015-05-04, annual_petrol_volume: 501 m3,
        annual_e85_volume: 0 m3, vapour_recovery_to_en_16321: false, vapour_recovery_rate: 89.9 %}
      outcome: fail
    - given: {refuelling_vapour_recovery: true, permit_date: 2015-05-04, annual_petrol_volume: 501 m3,
        annual_e85_volume: 0 m3, vapour_recovery_rate: 90 %}
      outcome: pass
    - given: {refuelling_vapour_recovery: true, permit_date: 2005-01-01, annual_petrol_volume: 1000 m3,
        annual_e85_volume: 0 m3, vapour_recovery_rate: 80 %}
      outcome: pass
    - given: {refuelling_vapour_recovery: true, permit_date: 2005-01-01, annual_petrol_volume: 1000 m3,
        annual_e85_volume: 0 m3, vapour_recovery_rate: 79.9 %}
      outcome: fail
    - given: {refuelling_vapour_recovery: true, permit_date: 2005-01-01, annual_petrol_volume: 1001 m3,
        annual_e85_volume: 0 m3, vapour_recovery_rate: 80 %}
      as_of: 2019-12-31
      outcome: pass
    - given: {refuelling_vapour_recovery: true, permit_date: 2005-01-01, annual_petrol_volume: 1001 m3,
        annual_e85_volume: 0 m3, vapour_recovery_rate: 80 %}
      as_of: 2020-01-01
      outcome: fail
    - given: {refuelling_vapour_recovery: true, permit_date: 2005-01-01, annual_petrol_volume: 3001 m3,
        annual_e85_volume: 0 m3, vapour_recovery_rate: 80 %}
      as_of: 2016-01-01
      outcome: fail
    - given: {refuelling_vapour_recovery: true, permit_date: 2015-05-04, annual_petrol_volume: 500 m3,
        annual_e85_volume: 0 m3}
      outcome: not_applicable

- id: vapour-petrol-ratio
  title: {fr: Rapport vapeur/essence, en: Vapour to petrol ratio}
  subject: filling_station
  applies: refuelling_vapour_recovery and category_b_volume > least_volume
  exempt:
    fr: La station n'a pas de récupération au ravitaillement, ou n'y est pas tenue.
    en: The station has no recovery on refuelling, or needs none.
  parameters: {least_volume: 500 m3, lowest: 95 %, highest: 105 %}
  require: lowest <= vapour_petrol_ratio <= highest
  requirement:
    fr: Le volume de vapeurs aspiré vaut de {lowest} à {highest} du volume d'essence distribué.
    en: The volume of vapour drawn in is {lowest} to {highest} of the volume of petrol dispensed.
  remedy: {fr: Faire régler le système de récupération., en: Have the recovery system adjusted.}
  verify: {fr: Lire le rapport sur l'attestation du système., en: Read the ratio on the system's certificate.}
  examples:
    - given: {refuelling_vapour_recovery: true, annual_petrol_volume: 501 m3, vapour_petrol_ratio: 95 %}
      outcome: pass
    - given: {refuelling_vapour_recovery: true, annual_petrol_volume: 501 m3, vapour_petrol_ratio: 94 %}
      outcome: fail
    - given: {refuelling_vapour_recovery: true, annual_petrol_volume: 501 m3, vapour_petrol_ratio: 105 %}
      outcome: pass
    - given: {refuelling_vapour_recovery: true, annual_petrol_volume: 501 m3, vapour_petrol_ratio: 106 %}
      outcome: fail
    - {given: {refuelling_vapour_recovery: false}, outcome: not_applicable}

- id: vapour-recovery-control
  title: {fr: Régulation de la récupération des vapeurs, en: Control of vapour recovery}
  subject: filling_station
  applies: >-
    category_b_volume > least_volume and (recent or (category_b_volume > large and today >= large_from) or
    (category_b_volume > medium and today >= medium_from))
  exempt:
    fr: Le volume d'essence et de superéthanol n'impose pas la régulation en boucle fermée.
    en: The volume of petrol and E85 does not call for closed-loop control.
  parameters: {least_volume: 500 m3, medium: 1000 m3, large: 3000 m3, large_from: 2014-01-01, medium_from: 2016-01-01}
  let:
    recent: cohort == "new"
  require: vapour_recovery_closed_loop and vapour_fault_stops_dispensing
  requirement:
    fr: >-
      La récupération est régulée en boucle fermée, et un défaut non réparé sous 72 heures arrête la distribution. Une
      station ancienne y est tenue au-delà de {medium} par an.
    en: >-
      Recovery is under closed-loop control, and a fault left for 72 hours stops dispensing. An older station must
      comply above {medium} a year.
  remedy:
    fr: Installer la régulation en boucle fermée et son arrêt sur défaut.
    en: Fit closed-loop control and its stop on a fault.
  verify:
    fr: Lire l'attestation et le dernier certificat de contrôle.
    en: Read the certificate and the last test report.
  examples:
    - given: {refuelling_vapour_recovery: true, permit_date: 2015-05-04, annual_petrol_volume: 501 m3,
        annual_e85_volume: 0 m3, vapour_recovery_closed_loop: true, vapour_fault_stops_dispensing: true}
      outcome: pass
    - given: {refuelling_vapour_recovery: true, permit_date: 2015-05-04, annual_petrol_volume: 501 m3,
        annual_e85_volume: 0 m3, vapour_fault_stops_dispensing: false}
      outcome: fail
    - given: {refuelling_vapour_recovery: true, permit_date: 2005-01-01, annual_petrol_volume: 1001 m3,
        annual_e85_volume: 0 m3, vapour_recovery_closed_loop: false}
      outcome: fail
    - given: {refuelling_vapour_recovery: true, permit_date: 2005-01-01, annual_petrol_volume: 1000 m3,
        annual_e85_volume: 0 m3}
      outcome: not_applicable
    - given: {refuelling_vapour_recovery: true, permit_date: 2005-01-01, annual_petrol_volume: 1001 m3,
        annual_e85_volume: 0 m3}
      as_of: 2015-12-31
      outcome: not_applicable

- id: vapour-recovery-check
  title: {fr: Contrôle de la récupération des vapeurs, en: Check of vapour recovery}
  subject: filling_station
  applies: >-
    refuelling_vapour_recovery or (category_b_volume > least_volume and today >= last_deadline)
    or (established(last != never) and not stated(refuelling_vapour_recovery))
  exempt:
    fr: La station ne récupère pas les vapeurs au ravitaillement et n'y est pas tenue.
    en: The station does not recover vapour on refuelling and need not.
  parameters: {open_loop: 6 months, closed_loop: 3 years, least_volume: 500 m3, last_deadline: 2016-01-01}
  let:
    last: last_vapour_recovery_check
    next_check: last + closed_loop if vapour_recovery_closed_loop else last + open_loop
    deadline:
      value: max(counted_from, last_deadline) if last == never and cohort != "new" else since(next_check, counted_from)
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
    - given: {refuelling_vapour_recovery: false, annual_petrol_volume: 501 m3, last_vapour_recovery_check: never}
      outcome: fail
    - {given: {last_vapour_recovery_check: 2023-06-29}, outcome: fail}
    - {given: {refuelling_vapour_recovery: false, annual_total_volume: 500 m3}, outcome: not_applicable}

- id: vapour-recovery-sign
  title: {fr: Affichage de la récupération des vapeurs, en: Vapour recovery sign}
  subject: filling_station
  applies: refuelling_vapour_recovery
  exempt:
    fr: La station ne récupère pas les vapeurs au ravitaillement.
    en: The station does not recover vapour on refuelling.
  parameters: {first_day: 2012-01-01}
  require: vapour_recovery_signed
  requirement:
    fr: Un panneau ou un autocollant signale la récupération des vapeurs à chaque poste équipé.
    en: A sign or sticker shows vapour recovery at each point that has it.
  remedy: {fr: Poser les autocollants., en: Put up the stickers.}
  verify: {fr: Regarder chaque poste d'essence., en: Look at each petrol point.}
  examples:
    - {given: {refuelling_vapour_recovery: true, vapour_recovery_signed: true}, outcome: pass}
    - {given: {refuelling_vapour_recovery: true, vapour_recovery_signed: false}, outcome: fail}
    - {given: {refuelling_vapour_recovery: false}, outcome: not_applicable}
