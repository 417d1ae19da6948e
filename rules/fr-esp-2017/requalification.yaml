# Articles 18 to 25: periodic requalification.
- id: requalification
  title: {fr: Requalification périodique, en: Periodic requalification}
  clause: 18.I
  subject: pressure_equipment
  parameters: {ordinary: 10 years, toxic: 6 years, listed: 3 years}
  applies: not is_idle and (not is_piping or declarable)
  exempt:
    fr: L'équipement est au chômage, ou c'est une tuyauterie sous les seuils de l'article 7.
    en: The equipment is idle, or is piping under the thresholds of article 7.
  let:
    aggressiveness: >-
      pressure_piping.content_aggressiveness if is_piping
      else pressure_vessel.content_aggressiveness if kind == "pressure_vessel" else "ordinary"
    # The listed gases are all in group 1.
    may_be_listed: >-
      established(aggressiveness == "listed_corrosive") or kind != "pressure_vessel"
      or pressure_vessel.vessel_content == "group_1_gas"
    period:
      value: >-
        min(p.plan_requalification_period for p in inside(inspection_plan)) if under_plan
        else listed if may_be_listed and aggressiveness == "listed_corrosive"
        else toxic if aggressiveness == "toxic_or_corrosive" else ordinary
      unit: months
      label: {fr: Période maximale, en: Longest period}
    plain_deadline: since(last_requalification, commissioning_date) + period
    deadline:
      value: >-
        plain_deadline + idle_time_since_requalification
        if stated(idle_time_since_requalification) and idle_preserved else plain_deadline
      label: {fr: Échéance, en: Deadline}
  require: >-
    deadline >= today and (not stated(idle_time_since_requalification) or plain_deadline >= today or today <
    amendment_2025 or judgement)
  review:
    fr: >-
      L'échéance n'est tenue qu'en décomptant le chômage. L'article 4 a été modifié le 5 septembre 2025 : vérifier que
      ce décompte y figure toujours.
    en: >-
      The deadline is met only by leaving out the idle time. Article 4 was amended on 5 September 2025: check that it
      still allows this.
  due: deadline
  requirement:
    fr: >-
      La requalification a lieu au plus tard tous les {ordinary}, ramenés à {toxic} pour un fluide toxique ou corrosif
      et à {listed} pour certains gaz à impuretés corrosives, ou selon le plan d'inspection.
    en: >-
      Requalification takes place at least every {ordinary}, cut to {toxic} for a toxic or corrosive fluid and to
      {listed} for certain gases with corrosive impurities, or as the inspection plan says.
  rationale:
    fr: Exploiter un équipement sans requalification valide est interdit (article 25, IV).
    en: Running equipment with no valid requalification is forbidden (article 25, IV).
  remedy:
    fr: >-
      Arrêter l'équipement jusqu'à sa requalification, ou justifier d'un plan d'inspection qui fixe une autre échéance.
    en: Stop the equipment until it is requalified, or produce an inspection plan that sets another deadline.
  verify:
    fr: Lire la date de l'attestation et celle qui précède la marque à tête de cheval.
    en: Read the date on the certificate and the one before the horse-head mark.
  examples:
    - {given: {kind: boiler, last_requalification: 2016-06-30}, outcome: pass}
    - {given: {kind: boiler, last_requalification: 2016-06-29}, outcome: fail}
    - {given: {kind: lpg_tank, last_requalification: never, commissioning_date: 2016-06-30}, outcome: pass}
    - {given: {kind: lpg_tank, last_requalification: never, commissioning_date: 2016-06-29}, outcome: fail}
    - given: {kind: pressure_vessel, content_aggressiveness: ordinary, last_requalification: 2016-06-30}
      outcome: pass
    - given: {kind: pressure_vessel, content_aggressiveness: toxic_or_corrosive, last_requalification: 2020-06-30}
      outcome: pass
    - given: {kind: pressure_vessel, content_aggressiveness: toxic_or_corrosive, last_requalification: 2020-06-29}
      outcome: fail
    - given: {kind: pressure_vessel, content_aggressiveness: listed_corrosive, last_requalification: 2023-06-30}
      outcome: pass
    - given: {kind: pressure_vessel, content_aggressiveness: listed_corrosive, last_requalification: 2023-06-29}
      outcome: fail
    - given: {kind: boiler, last_requalification: 2014-06-30}
      with:
        - kind: inspection_plan
          plan_approval: 2019-01-10
          plan_from_trade_specification: false
          plan_catalyst_unit: false
          plan_inspection_period: 6 years
          plan_requalification_period: 12 years
      outcome: pass
    - given: {kind: boiler, last_requalification: 2014-06-29}
      with:
        - kind: inspection_plan
          plan_approval: 2019-01-10
          plan_from_trade_specification: false
          plan_catalyst_unit: false
          plan_inspection_period: 6 years
          plan_requalification_period: 12 years
      outcome: fail
    - given: {kind: boiler, last_requalification: 2014-06-30}
      with:
        - kind: inspection_plan
          plan_approval: 2019-01-10
          plan_from_trade_specification: false
          plan_catalyst_unit: false
          plan_inspection_period: 6 years
          plan_requalification_period: 13 years
      outcome: fail
    - {given: {kind: boiler, idle: true}, outcome: not_applicable}
    - given:
        kind: boiler
        idle_time_since_requalification: 2 years
        idle_preserved: true
        last_requalification: 2012-06-30
      as_of: 2024-06-30
      outcome: pass
    - given:
        kind: boiler
        idle_time_since_requalification: 2 years
        idle_preserved: true
        last_requalification: 2012-06-29
      as_of: 2024-06-30
      outcome: fail
    - given:
        kind: boiler
        idle_time_since_requalification: 2 years
        idle_preserved: false
        last_requalification: 2012-06-30
      as_of: 2024-06-30
      outcome: fail
    - given:
        kind: boiler
        idle_time_since_requalification: 2 years
        idle_preserved: true
        last_requalification: 2014-06-30
      outcome: review
    - given: {kind: pressure_piping, vessel_content: steam, max_pressure: 20 bar, nominal_size: 200}
      outcome: not_applicable
    - given:
        kind: pressure_piping
        vessel_content: steam
        max_pressure: 20 bar
        nominal_size: 300
        last_requalification: 2016-06-29
      outcome: fail

- id: requalification-proof
  title: {fr: Attestation et marque de requalification, en: Requalification certificate and mark}
  clause: 25.IV
  subject: pressure_equipment
  applies: last_requalification != never or established(requalification_certificate or requalification_mark)
  exempt: {fr: L'équipement n'a pas encore été requalifié., en: The equipment has not been requalified yet.}
  require: requalification_certificate and (is_piping or requalification_mark)
  requirement:
    fr: >-
      Un équipement requalifié dispose de l'attestation de l'organisme habilité et porte la date suivie de la marque à
      tête de cheval.
    en: Requalified equipment has the authorised body's certificate and bears the date followed by the horse-head mark.
  remedy:
    fr: Obtenir de l'organisme l'attestation ou le marquage manquant.
    en: Obtain the missing certificate or mark from the body.
  verify: {fr: Comparer la marque à l'attestation., en: Compare the mark with the certificate.}
  examples:
    - {given: {kind: boiler, requalification_certificate: true, requalification_mark: false}, outcome: fail}
    - given:
        kind: boiler
        last_requalification: 2023-09-20
        requalification_certificate: true
        requalification_mark: true
      outcome: pass
    - {given: {kind: boiler, last_requalification: 2023-09-20, requalification_certificate: false}, outcome: fail}
    - {given: {kind: boiler, last_requalification: 2023-09-20, requalification_mark: false}, outcome: fail}
    - given:
        kind: pressure_vessel
        last_requalification: 2023-09-20
        vessel_content: group_1_gas
        max_pressure: 10 bar
        volume: 5.1 L
        requalification_certificate: true
        requalification_mark: true
      in_context: true
      outcome: pass
    - given: {kind: pressure_vessel, vessel_content: group_1_gas, max_pressure: 10 bar, volume: 5 L}
      in_context: true
      outcome: not_applicable
    - given: {kind: pressure_vessel, vessel_content: group_1_gas, max_pressure: 200 bar, volume: 1 L}
      in_context: true
      outcome: not_applicable
    - given:
        kind: pressure_vessel
        last_requalification: 2023-09-20
        vessel_content: group_2_gas
        max_pressure: 10 bar
        volume: 21 L
        requalification_certificate: true
        requalification_mark: true
      in_context: true
      outcome: pass
    - given: {kind: pressure_vessel, vessel_content: group_2_gas, max_pressure: 10 bar, volume: 20 L}
      in_context: true
      outcome: not_applicable
    - given:
        kind: pressure_vessel
        vessel_content: group_2_gas
        quick_opening: false
        max_pressure: 4 bar
        volume: 500 L
      in_context: true
      outcome: not_applicable
    - given:
        kind: pressure_vessel
        last_requalification: 2023-09-20
        vessel_content: group_2_gas
        quick_opening: true
        max_pressure: 2.6 bar
        volume: 500 L
        requalification_certificate: true
        requalification_mark: true
      in_context: true
      outcome: pass
    - given:
        kind: pressure_vessel
        vessel_content: group_2_gas
        quick_opening: true
        max_pressure: 2.5 bar
        volume: 500 L
      in_context: true
      outcome: not_applicable
    - given:
        kind: pressure_vessel
        last_requalification: 2023-09-20
        vessel_content: steam
        max_pressure: 2 bar
        volume: 101 L
        requalification_certificate: true
        requalification_mark: true
      in_context: true
      outcome: pass
    - given: {kind: pressure_vessel, vessel_content: steam, max_pressure: 2 bar, volume: 100 L}
      in_context: true
      outcome: not_applicable
    - {given: {kind: boiler, last_requalification: never}, outcome: not_applicable}

- id: requalification-after-move
  title: {fr: Requalification après déplacement et cession, en: Requalification after a move and sale}
  clause: 18.II
  subject: pressure_equipment
  applies: last_move_with_new_owner != never and not under_plan and (not is_piping or declarable)
  exempt:
    fr: Aucun changement d'établissement et d'exploitant n'est signalé, ou l'équipement suit un plan d'inspection.
    en: No change of both site and owner is reported, or the equipment follows an inspection plan.
  require: last_requalification != never and last_requalification >= last_move_with_new_owner
  requirement:
    fr: Un équipement fixe qui change à la fois d'établissement et d'exploitant est requalifié.
    en: Fixed equipment that changes both site and owner is requalified.
  remedy: {fr: Faire requalifier l'équipement., en: Have the equipment requalified.}
  verify: {fr: Chercher dans le dossier un exploitant précédent., en: Look in the file for an earlier owner.}
  examples:
    - {given: {kind: boiler, last_move_with_new_owner: 2023-09-20, last_requalification: 2023-09-20}, outcome: pass}
    - {given: {kind: boiler, last_move_with_new_owner: 2023-09-20, last_requalification: 2023-09-19}, outcome: fail}
    - {given: {kind: boiler, last_move_with_new_owner: 2023-09-20, last_requalification: never}, outcome: fail}
    - {given: {kind: boiler, last_move_with_new_owner: never}, outcome: not_applicable}

- id: hydraulic-test
  title: {fr: Épreuve de requalification, en: Requalification test}
  clause: 21.II
  subject: pressure_equipment
  applies: last_requalification != never and last_requalification >= order_start and not under_plan and not is_piping
  exempt:
    fr: L'équipement n'a pas été requalifié sous cet arrêté, suit un plan d'inspection, ou est une tuyauterie.
    en: The equipment has not been requalified under this order, follows an inspection plan, or is piping.
  parameters: {ratio: 120 %, exempt_pressure: 4 bar}
  let:
    least: {value: max_pressure * ratio, unit: bar, label: {fr: Pression d'épreuve minimale, en: Least test pressure}}
    holds_no_steam: kind == "lpg_tank" or (kind == "pressure_vessel" and pressure_vessel.vessel_content != "steam")
  require: >-
    least <= requalification_test_pressure <= initial_test_pressure if requalification_test == "hydraulic" else
    requalification_test == "substitute" or (max_pressure <= exempt_pressure and holds_no_steam) or judgement
  review:
    fr: >-
      Aucun essai n'a été fait : vérifier la dispense (équipement néo-soumis, cahier technique professionnel,
      décision).
    en: "No test was made: check the exemption (newly covered equipment, trade specification, decision)."
  requirement:
    fr: >-
      L'épreuve hydraulique atteint {ratio} de PS sans dépasser la pression d'épreuve initiale. Un essai approuvé peut
      la remplacer. Un récipient à {exempt_pressure} au plus, hors vapeur et eau surchauffée, en est dispensé.
    en: >-
      The hydraulic test reaches {ratio} of PS without exceeding the initial test pressure. An approved test may
      replace it. A vessel at {exempt_pressure} or less is exempt, unless it holds steam or superheated water.
  remedy:
    fr: Faire refaire l'épreuve entre {least} et la pression d'épreuve initiale.
    en: Have the test made again between {least} and the initial test pressure.
  verify: {fr: Lire la pression d'épreuve sur l'attestation., en: Read the test pressure on the certificate.}
  examples:
    - given:
        kind: boiler
        last_requalification: 2023-09-20
        max_pressure: 10 bar
        requalification_test: hydraulic
        initial_test_pressure: 15 bar
        requalification_test_pressure: 12 bar
      outcome: pass
    - given:
        kind: boiler
        last_requalification: 2023-09-20
        max_pressure: 10 bar
        requalification_test: hydraulic
        initial_test_pressure: 15 bar
        requalification_test_pressure: 11.9 bar
      outcome: fail
    - given:
        kind: boiler
        last_requalification: 2023-09-20
        max_pressure: 10 bar
        requalification_test: hydraulic
        initial_test_pressure: 15 bar
        requalification_test_pressure: 15 bar
      outcome: pass
    - given:
        kind: boiler
        last_requalification: 2023-09-20
        max_pressure: 10 bar
        requalification_test: hydraulic
        initial_test_pressure: 15 bar
        requalification_test_pressure: 15.1 bar
      outcome: fail
    - given:
        kind: boiler
        last_requalification: 2023-09-20
        max_pressure: 10 bar
        requalification_test: substitute
        initial_test_pressure: 15 bar
      outcome: pass
    - given:
        kind: boiler
        last_requalification: 2023-09-20
        max_pressure: 4 bar
        requalification_test: untested
        initial_test_pressure: 15 bar
      outcome: review
    - given:
        kind: pressure_vessel
        last_requalification: 2023-09-20
        max_pressure: 4 bar
        requalification_test: untested
        initial_test_pressure: 15 bar
        vessel_content: group_1_gas
      outcome: pass
    - given:
        kind: pressure_vessel
        last_requalification: 2023-09-20
        max_pressure: 4.1 bar
        requalification_test: untested
        initial_test_pressure: 15 bar
        vessel_content: group_1_gas
      outcome: review
    - {given: {kind: boiler, last_requalification: 2017-12-31}, outcome: not_applicable}

- id: relief-reset
  title: {fr: Retarage des soupapes, en: Resetting of the relief valves}
  clause: "22"
  subject: pressure_equipment
  applies: >-
    last_requalification != never and last_requalification >= order_start and relief_valves >= 1 and not is_piping and
    stored_energy > threshold
  exempt:
    fr: Ne vise que les soupapes d'un équipement de plus de 3 000 bar·L requalifié sous cet arrêté.
    en: Only for the valves of equipment over 3,000 bar·L requalified under this order.
  parameters: {threshold: 3000 bar*L}
  require: relief_reset_at_requalification or exempt_from_internal_check
  requirement:
    fr: >-
      Au-delà de 3 000 bar·L, les soupapes sont retarées ou remplacées à la requalification, sauf sur un équipement
      dispensé de vérification intérieure.
    en: >-
      Above 3,000 bar·L the relief valves are reset or replaced at requalification, except on equipment exempt from
      the internal check.
  remedy: {fr: Faire retarer ou remplacer les soupapes., en: Have the valves reset or replaced.}
  verify:
    fr: Lire le certificat de tarage joint à l'attestation.
    en: Read the setting certificate attached to the requalification certificate.
  examples:
    - given:
        kind: lpg_tank
        last_requalification: 2023-09-20
        relief_valves: 1
        max_pressure: 10 bar
        volume: 301 L
        relief_reset_at_requalification: true
      outcome: pass
    - given:
        kind: lpg_tank
        last_requalification: 2023-09-20
        relief_valves: 1
        max_pressure: 10 bar
        volume: 301 L
        relief_reset_at_requalification: false
        exempt_from_internal_check: false
      outcome: fail
    - given:
        kind: lpg_tank
        last_requalification: 2023-09-20
        relief_valves: 1
        max_pressure: 10 bar
        volume: 301 L
        relief_reset_at_requalification: false
        exempt_from_internal_check: true
      outcome: pass
    - {given: {kind: lpg_tank, max_pressure: 10 bar, volume: 300 L}, outcome: not_applicable}
