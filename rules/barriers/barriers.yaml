- id: initiator
  title: {fr: Indépendance vis-à-vis du scénario, en: Independence from the scenario}
  clause: annexe 4, 4.1
  subject: barrier
  let:
    used:
      value: initiators_used(self)
      label: {fr: Équipement en cause utilisé par la barrière, en: Initiating equipment that the barrier uses}
      says: {fr: "La barrière utilise l'équipement en cause : {value}", en: "The barrier uses the initiating equipment: {value}"}
    suspected: initiators_suspected(self)
    doubt:
      value: '"declared" if only_said_clear else "suspected"'
      choices:
        declared:
          fr: L'indépendance est prise comme déclarée, faute de repères pour la vérifier. Demander l'équipement en cause et la composition de la barrière.
          en: Independence is taken as declared, with no tags to check it. Ask for the initiating equipment and what the barrier is made of.
        suspected:
          fr: L'un de ses éléments, décrit sans repère ou secouru, peut être l'équipement en cause. Demander les repères, ou la tenue du secours.
          en: One of its parts, described without a tag or backed up, may be the initiating equipment. Ask for the tags, or how the backup holds.
  require: is_empty(used) and clear_of_scenario and (not only_said_clear and is_empty(suspected) or judgement)
  review: {fr: "{doubt}", en: "{doubt}"}
  requirement:
    fr: La barrière n'utilise pas l'équipement dont la défaillance déclenche le scénario, et le scénario ne la met pas en défaut.
    en: The barrier does not use the equipment whose failure starts the scenario, and the scenario does not disable it.
  rationale:
    fr: Un capteur en panne ne peut pas détecter la dérive qu'il provoque.
    en: A failed sensor cannot detect the deviation it causes.
  verify:
    fr: Comparer sur les schémas les repères de la chaîne de sécurité à ceux de la régulation.
    en: On the diagrams, compare the tags of the safety chain with those of the control loop.
  remedy:
    fr: Doter la barrière d'équipements propres, hors d'atteinte du scénario, ou ne plus la valoriser contre cette cause.
    en: Give the barrier its own equipment, out of the scenario's reach, or stop crediting it against this cause.
  examples:
    - given: &chain {barrier_type: instrumented, sensors: [PT-302], solvers: [KA-3], final_elements: [XV-301],
                     scenario.initiating_equipment: [PT-301]}
      outcome: pass
    - {given: {<<: *chain, sensors: [pt 0301]}, outcome: fail}
    - {given: {<<: *chain, disabled_by_scenario: true}, outcome: fail}
    - {given: {<<: *chain, causes_scenario: true}, outcome: fail}
    - {given: {<<: *chain, sensors: [PT-301], causes_scenario: false}, outcome: fail}
    - {given: {<<: *chain, sensors: null}, outcome: unknown}
    - {given: {<<: *chain, sensors: [à compléter]}, outcome: unknown}
    - {given: {<<: *chain, solvers: null, stated_not_applicable: [solvers]}, outcome: pass}
    - {given: {<<: *chain, scenario.initiating_equipment: null}, outcome: unknown}
    - {given: {<<: *chain, scenario.initiating_equipment: null, causes_scenario: false}, outcome: pass}
    - {given: {<<: *chain, scenario.initiating_equipment: null, independent_of_scenario: true}, outcome: pass}
    - {given: {<<: *chain, independent_of_scenario: false}, outcome: fail}
    - {given: {declared_independent: true}, outcome: review}
    - {given: {<<: *chain, declared_independent: true}, outcome: pass}
    # Alone in its scenario, it has nothing else to depend on.
    - {given: {<<: *chain, declared_independent: false}, outcome: fail}
    - {given: {<<: *chain, sensors: [PT-302, à compléter]}, outcome: unknown}
    - {given: {<<: *chain, sensors: [s.o.], solvers: [s.o.], final_elements: [s.o.]}, outcome: unknown}
    - {given: {<<: *chain, barrier_type: human, solvers: null, sensors: [OP-1], final_elements: [OP-1]}, outcome: pass}
    - {given: {<<: *chain, barrier_type: human, solvers: null, final_elements: [Vanne de pied]}, outcome: unknown}
    - {given: {<<: *chain, barrier_type: null}, outcome: pass}
    - {given: {<<: *chain, utilities: [Air instrument], scenario.initiating_equipment: [Perte de l'air instrument]}, outcome: fail}
    - {given: &mains {<<: *chain, utilities: [Électricité], scenario.initiating_equipment: [Perte d'électricité]}, outcome: fail}
    - {given: {<<: *mains, fail_safe: true}, outcome: pass}
    - {given: {<<: *mains, supply_backed_up: true}, outcome: review}
    - {given: {<<: *mains, supply_backed_up: true, backup_tested: false}, outcome: fail}
    - {given: {<<: *chain, sensors: [Capteur de niveau haut], scenario.initiating_equipment: [Dérive du capteur de niveau]}, outcome: review}
    - {given: &whole {barrier_type: instrumented, barrier_parts: [PT-302 KA-3 XV-301], scenario.initiating_equipment: [P-1]}, outcome: pass}
    - {given: {<<: *whole, scenario.initiating_equipment: [KA-3]}, outcome: fail}
    - {given: {<<: *whole, barrier_parts: [Asservissement sur pression haute]}, outcome: unknown}
    - {given: {barrier_type: active, final_elements: [PSV-1], scenario.initiating_equipment: [PT-301]}, outcome: pass}

- id: effectiveness
  title: {fr: Efficacité, en: Effectiveness}
  source: fr-pcig-2005
  clause: art. 4
  subject: barrier
  require: is_effective
  requirement:
    fr: >-
      La barrière est efficace contre ce scénario. Une détection de pression basse ne l'est pas contre une petite fuite,
      ni une détection de gaz contre un feu torche.
    en: >-
      The barrier is effective against this scenario. Low-pressure detection is not against a small leak, nor gas
      detection against a jet fire.
  verify:
    fr: Demander la note de dimensionnement et vérifier la tenue aux conditions du scénario (feu, gel, ATEX).
    en: Ask for the sizing note and check that it withstands the scenario's conditions (fire, frost, explosive atmosphere).
  remedy:
    fr: Démontrer l'efficacité de la barrière contre ce scénario, ou ne plus la valoriser.
    en: Show that the barrier is effective against this scenario, or stop crediting it.
  examples:
    - {given: {effectiveness_shown: true}, outcome: pass}
    - {given: {effectiveness_shown: false}, outcome: fail}
    - {given: {}, outcome: unknown}
    - {given: {effectiveness_shown: true, catalogue_barrier: TuyGaz3, scenario.leak_size: small}, outcome: fail}
    - {given: {effectiveness_shown: true, catalogue_barrier: TuyGaz3, scenario.leak_size: large}, outcome: pass}
    - {given: {effectiveness_shown: true, catalogue_barrier: TuyGaz4, scenario.leak_size: small}, outcome: pass}
    - {given: {effectiveness_shown: true, safety_function: Coupure sur détection gaz, scenario.ignition_timing: immediate}, outcome: fail}
    - {given: {effectiveness_shown: true, catalogue_barrier: TuyGaz4, scenario.ignition_timing: delayed}, outcome: pass}

- id: response-time
  title: {fr: Temps de réponse, en: Response time}
  source: fr-pcig-2005
  clause: art. 4, 5
  subject: barrier
  applies: has_response_time
  exempt:
    fr: Une barrière passive, ou qui agit avant toute dérive, n'a pas de temps de réponse.
    en: A passive barrier, or one that acts before any deviation, has no response time.
  parameters: {human_minimum: 1 min}    # our reading of "in seconds"; no text gives a figure
  let:
    untimed: said_not_applicable(self, "response_time") and not is_timed(self)
    hasty: >-
      stated(self, "barrier_type") and by_hand and time_taken < human_minimum and not stated(self, "measured_response_time")
    no_margin: time_taken == time_available and not stated(self, "required_response_time")
    doubt:
      value: '"untimed" if untimed else "hasty" if hasty else "no_margin"'
      choices:
        untimed:
          fr: Le temps de réponse est déclaré sans objet. La barrière n'est comptée que si elle est décrite comme une barrière de pré-dérive.
          en: The response time is stated as not applicable. The barrier counts only once described as acting before any deviation.
        hasty:
          fr: Une action humaine est annoncée en quelques secondes. Demander le temps mesuré en exercice, de l'alerte à la fin de l'action.
          en: A human action is claimed in seconds. Ask for the time measured in a drill, from the alert to the end of the action.
        no_margin:
          fr: Le temps de réponse égale la cinétique du scénario, sans aucune marge.
          en: The response time equals the scenario's kinetics, with no margin at all.
  require: judgement if untimed else fast_enough and (not hasty and not no_margin or judgement)
  review: {fr: "{doubt}", en: "{doubt}"}
  requirement:
    fr: Toute la chaîne de la barrière agit dans le temps que laisse le scénario, et dans celui que l'étude exige d'elle.
    en: The barrier's whole chain acts within the time that the scenario allows, and within that which the study requires of it.
  rationale:
    fr: >-
      Le plus long des temps annoncés et mesurés compte, et ceux des éléments s'ajoutent. Un temps égal à l'exigence y
      satisfait ; égal à la cinétique, il est à examiner, car le guide demande une marge sans la chiffrer.
    en: >-
      The longest of the claimed and measured times counts, and those of the elements add up. A time equal to the
      requirement meets it; one equal to the kinetics is for review, as the guide asks for a margin but gives none.
  verify:
    fr: Lire le temps mesuré au dernier essai, de la détection à la fin de l'action.
    en: Read the time measured at the last test, from detection to the end of the action.
  remedy:
    fr: "Justifier un temps de réponse d'au plus {time_available} pour toute la chaîne, ou ne plus valoriser la barrière."
    en: "Prove a response time of at most {time_available} for the whole chain, or stop crediting the barrier."
  examples:
    - {given: {barrier_type: instrumented, response_time: 59 s, scenario.kinetics: 1 min}, outcome: pass}
    - {given: {barrier_type: instrumented, response_time: 60 s, scenario.kinetics: 1 min}, outcome: review}
    - {given: &required {barrier_type: active, required_response_time: 10 s, measured_response_time: 10 s}, outcome: pass}
    - {given: {<<: *required, measured_response_time: 11 s}, outcome: fail}
    - {given: {<<: *required, scenario.kinetics: 9 s}, outcome: fail}
    - {given: {<<: *required, study_response_time: 11 s}, outcome: fail}
    - {given: {<<: *required, whole_chain_timed: false}, outcome: fail}
    - {given: {response_time: 3 s, measured_response_time: 55 s, scenario.kinetics: 30 s}, outcome: fail}
    - {given: &parts {sensor_response_time: 20 s, final_element_response_time: 9 s, scenario.kinetics: 30 s}, outcome: pass}
    - {given: {<<: *parts, solver_response_time: 2 s}, outcome: fail}
    - {given: {<<: *parts, solvers: [APS-1]}, outcome: unknown}
    - {given: {<<: *parts, final_element_response_time: null}, outcome: unknown}
    - {given: {barrier_type: human, response_time: 59 s, scenario.kinetics: 5 min}, outcome: review}
    - {given: {barrier_type: human, response_time: 60 s, scenario.kinetics: 5 min}, outcome: pass}
    - {given: {barrier_type: human, measured_response_time: 40 s, scenario.kinetics: 5 min}, outcome: pass}
    - {given: {barrier_type: instrumented, scenario.kinetics: 1 min}, outcome: unknown}
    - {given: {barrier_type: instrumented, stated_not_applicable: [response_time]}, outcome: review}
    - {given: {response_time: 61 s, scenario.kinetics: 1 min}, outcome: fail}
    - {given: {barrier_type: passive}, outcome: not_applicable}
    - {given: {barrier_type: human, acts_before_deviation: true}, outcome: not_applicable}

- id: testing
  title: {fr: Tests, en: Testing}
  source: fr-pcig-2005
  clause: art. 4, 5
  subject: barrier
  let:
    intervals_agree: >-
      not (stated(self, "planned_test_interval") or stated(self, "calculation_test_interval"))
      or shortest_interval(self) == longest_interval(self)
    by_use: tells_life(self) and tested_at_each_use
    doubt:
      value: '"untested" if passive_without_test else "each_use" if by_use else "intervals"'
      choices:
        untested:
          fr: Les tests de cette barrière passive sont déclarés sans objet. Son crédit est conservé ; vérifier qu'elle est inspectée.
          en: Tests of this passive barrier are stated as not applicable. It keeps its credit; check that it is inspected.
        each_use:
          fr: Elle est testée avant chaque utilisation, sans échéance calculable. Vérifier la trace des derniers tests et ce qu'ils couvrent.
          en: It is tested before each use, so no due date can be worked out. Check the record of the latest tests and what they cover.
        intervals:
          fr: La liste, le plan de test et le calcul de fiabilité ne donnent pas la même périodicité. La plus courte fixe l'échéance.
          en: The list, the test plan and the reliability calculation give different intervals. The shortest sets the due date.
  require: is_tested and (intervals_agree and not passive_without_test and not by_use or judgement)
  review: {fr: "{doubt}", en: "{doubt}"}
  due: next_test
  requirement:
    fr: >-
      Toute la chaîne est testée avec succès, à l'échéance et après chaque intervention, et le test est enregistré. La
      périodicité est la même dans la liste, le plan de test et le calcul de fiabilité.
    en: >-
      The whole chain passes its test, on time and after any work, and the test is recorded. The interval is the same in
      the list, the test plan and the reliability calculation.
  verify:
    fr: Consulter le dernier compte rendu de test ou d'exercice, le plan de test et la note de calcul.
    en: Read the last test or drill record, the test plan and the calculation note.
  remedy:
    fr: Tester toute la chaîne, corriger les défauts, consigner le résultat et tenir la périodicité.
    en: Test the whole chain, correct the faults, record the result and keep to the interval.
  examples:
    - {given: {test_interval: 12 months, last_test: 2025-06-30}, outcome: pass}
    - {given: {test_interval: 12 months, last_test: 2025-06-29}, outcome: fail}
    - {given: {test_interval: 12 months, last_test: never}, outcome: fail}
    - {given: {test_interval: 12 months, last_test: 2026-03-01, last_test_passed: false}, outcome: fail}
    - {given: {test_interval: 12 months}, outcome: unknown}
    - {given: {last_test: 2026-06-30}, outcome: unknown}
    - {given: {test_interval: 12 months, last_test: 2026-07-01}, outcome: unknown}
    - {given: {test_interval: 12 months, planned_test_interval: 1 year, last_test: 2026-03-01}, outcome: pass}
    - {given: {test_interval: 12 months, planned_test_interval: 24 months, last_test: 2026-03-01}, outcome: review}
    - {given: {test_interval: 12 months, calculation_test_interval: 6 months, last_test: 2025-11-01}, outcome: fail}
    - {given: {test_interval: 18 months, study_test_interval: 1 year, last_test: 2025-03-15}, outcome: fail}
    - {given: {test_programme: false}, outcome: fail}
    - {given: {testable: false}, outcome: fail}
    - {given: {barrier_type: passive, testable: false}, outcome: review}
    - {given: &tested {test_interval: 12 months, last_test: 2026-03-15, whole_chain_tested: true, test_recorded: true}, outcome: pass}
    - {given: {<<: *tested, whole_chain_tested: false}, outcome: fail}
    - {given: {<<: *tested, test_recorded: false}, outcome: fail}
    - {given: {<<: *tested, test_recorded: null, left_unanswered: [test_recorded]}, outcome: unknown}
    - {given: {<<: *tested, next_test_date: 2026-06-30}, outcome: pass}
    - {given: {<<: *tested, next_test_date: 2026-06-29}, outcome: fail}
    - {given: {<<: *tested, next_test_date: 2026-03-01}, outcome: pass}
    - {given: {<<: *tested, last_work: 2026-03-15}, outcome: pass}
    - {given: {<<: *tested, last_work: 2026-03-16}, outcome: fail}
    - {given: {<<: *tested, last_work: 2026-03-16, retested_after_work: true}, outcome: pass}
    - {given: {<<: *tested, retested_after_work: false}, outcome: fail}
    - {given: {<<: *tested, unavailable_since: 2026-03-10, back_in_service: 2026-03-16}, outcome: pass}
    - {given: {<<: *tested, unavailable_since: 2026-04-10, back_in_service: 2026-04-16}, outcome: fail}
    - {given: {<<: *tested, sensor_test_interval: 6 months}, outcome: pass}
    - {given: {<<: *tested, sensor_test_interval: 3 months}, outcome: unknown}
    - {given: {<<: *tested, sensor_test_interval: 3 months, sensor_last_test: 2026-03-30}, outcome: pass}
    - {given: {<<: *tested, sensor_test_interval: 3 months, sensor_last_test: 2026-03-29}, outcome: fail}
    - {given: {<<: *tested, solver_last_test: 2025-06-29}, outcome: fail}
    - given: &each {test_interval: 12 months, sensor_last_test: 2026-01-05, solver_test_interval: 3 years,
                    solver_last_test: 2024-05-05, final_element_last_test: 2025-06-30}
      outcome: pass
    - {given: {<<: *each, final_element_last_test: 2025-06-29}, outcome: fail}
    - {given: {<<: *each, final_element_last_test: null}, outcome: unknown}
    - {given: {test_occasion: each_use}, outcome: review}
    - {given: {test_occasion: each_use, last_test: never}, outcome: fail}
    - {given: {test_occasion: each_shutdown, last_test: 2025-04-19}, outcome: unknown}
    - {given: {test_occasion: each_shutdown, test_interval: 2 years, last_test: 2025-04-19}, outcome: pass}
    - {given: {barrier_type: passive, stated_not_applicable: [test_interval, last_test]}, outcome: review}
    - {given: {barrier_type: active, stated_not_applicable: [test_interval, last_test]}, outcome: unknown}

- id: maintenance
  title: {fr: Maintenance, en: Maintenance}
  source: fr-pcig-2005
  clause: art. 4
  subject: barrier
  applies: needs_maintenance
  exempt:
    fr: La maintenance de cette barrière humaine est déclarée sans objet ; les exercices relèvent des tests.
    en: Maintenance of this human barrier is stated as not applicable; drills come under testing.
  require: is_maintained
  requirement:
    fr: La barrière est maintenue de façon à garder ses performances.
    en: The barrier is maintained so that it keeps its performance.
  verify:
    fr: Consulter le plan de maintenance et les dernières interventions, ou les attestations de formation.
    en: Read the maintenance plan and the latest work orders, or the training records.
  remedy:
    fr: Inscrire la barrière au plan de maintenance, remplacer les composants en fin de vie et tracer les interventions.
    en: Put the barrier in the maintenance plan, replace components at the end of their life and record the work.
  examples:
    - {given: {maintained: true}, outcome: pass}
    - {given: {maintained: false}, outcome: fail}
    - {given: {maintained: true, end_of_life: 2026-06-30}, outcome: pass}
    - {given: {maintained: true, end_of_life: 2026-06-29}, outcome: fail}
    - {given: {barrier_type: active, stated_not_applicable: [maintained]}, outcome: unknown}
    - {given: {barrier_type: human, stated_not_applicable: [maintained]}, outcome: not_applicable}

- id: confidence-level
  title: {fr: Niveau de confiance, en: Confidence level}
  clause: annexe 4, 4.1
  subject: barrier
  parameters: {level_without_data: 1}
  require: level_claimed <= level_ceiling and (level_claimed <= level_without_data or level_supported or judgement)
  review:
    fr: Le NC {level_claimed} est pris comme déclaré, faute de données pour l'étayer (décotes, architecture, PFD). En demander la justification.
    en: NC {level_claimed} is taken as declared, with no data to support it (decrements, architecture, PFD). Ask for its justification.
  requirement:
    fr: >-
      Le NC déclaré ne dépasse pas son plafond : NC {human_level} moins les trois décotes pour une barrière humaine,
      NC {passive_level} pour une barrière passive, ce que permettent l'architecture et la PFD pour les autres.
    en: >-
      The claimed level does not exceed its ceiling: NC {human_level} less the three decrements for a human barrier,
      NC {passive_level} for a passive one, and what the architecture and the PFD allow for the others.
  verify:
    fr: Demander la fiche d'évaluation de la barrière (décotes, redondances, calcul de PFD).
    en: Ask for the barrier's assessment sheet (decrements, redundancy, PFD calculation).
  remedy:
    fr: "Ramener le NC à {level_ceiling}, niveau que retient l'audit, ou renforcer la barrière."
    en: "Lower the level to {level_ceiling}, at which the audit credits it, or strengthen the barrier."
  examples:
    - {given: {barrier_type: human, claimed_level: 1}, outcome: pass}
    - {given: {barrier_type: human, claimed_level: 2}, outcome: review}
    - {given: {barrier_type: human, claimed_level: 3}, outcome: fail}
    - given: &rated {barrier_type: human, claimed_level: 2, detection_decrement: 0, diagnosis_decrement: 0, action_decrement: 0}
      outcome: pass
    - {given: {<<: *rated, action_decrement: 1}, outcome: fail}
    - {given: {<<: *rated, action_decrement: 1, claimed_level: null}, outcome: pass}
    - {given: {barrier_type: human, claimed_level: 2, total_decrement: 0}, outcome: pass}
    - {given: {barrier_type: human, claimed_level: 2, total_decrement: 1}, outcome: fail}
    - {given: {<<: *rated, barrier_type: manual_action}, outcome: review}
    - {given: {barrier_type: human, claimed_level: 1, detection_decrement: 2}, outcome: fail}
    - {given: {barrier_type: passive}, outcome: pass}
    - {given: {barrier_type: passive, claimed_level: 2}, outcome: pass}
    - {given: {barrier_type: passive, claimed_level: 3}, outcome: fail}
    - {given: {barrier_type: passive, claimed_level: 3, passive_level_raised: true}, outcome: review}
    - {given: {barrier_type: active, claimed_level: 2}, outcome: review}
    - {given: {barrier_type: active}, outcome: unknown}
    - {given: {claimed_level: 3}, outcome: unknown}
    - given: &plc {barrier_type: instrumented, claimed_level: 2, complex_system: true, fault_tolerance: 0, safe_failure_fraction: 90 %}
      outcome: pass
    - {given: {<<: *plc, safe_failure_fraction: 89 %}, outcome: fail}
    - {given: {<<: *plc, safe_failure_fraction: 60 %, complex_system: false}, outcome: pass}
    - {given: {<<: *plc, safe_failure_fraction: 59 %, complex_system: false}, outcome: fail}
    - {given: {<<: *plc, safe_failure_fraction: 60 %, fault_tolerance: 1}, outcome: pass}
    - {given: {<<: *plc, safe_failure_fraction: 59 %, claimed_level: 1}, outcome: fail}
    - {given: {<<: *plc, safe_failure_fraction: 99 %, claimed_level: 3}, outcome: pass}
    - {given: {<<: *plc, safe_failure_fraction: 98 %, claimed_level: 3}, outcome: fail}
    - {given: {<<: *plc, safe_failure_fraction: null}, outcome: review}
    - {given: {barrier_type: instrumented, claimed_level: 2, claimed_pfd: 9.9e-3}, outcome: pass}
    - {given: {barrier_type: instrumented, claimed_level: 2, claimed_pfd: 1e-2}, outcome: review}
    - {given: {barrier_type: instrumented, claimed_level: 2, claimed_pfd: 1.1e-2}, outcome: fail}
    - {given: {barrier_type: instrumented, claimed_level: 1, claimed_pfd: 0.1}, outcome: pass}
    - {given: {barrier_type: instrumented, claimed_level: 2, claimed_pfd: 0.1}, outcome: fail}
    - {given: {barrier_type: instrumented, claimed_pfd: 5e-3}, outcome: review}
    # IEC 61508-6, table B.3: 2.2e-2 for one channel, 1.1e-3 for two.
    - given: &loop {barrier_type: instrumented, claimed_level: 2, vote: 1oo1, dangerous_failure_rate: 5e-6 /h, test_interval: 12 months}
      outcome: fail
    - {given: {<<: *loop, vote: 1oo2, common_cause_factor: 2 %}, outcome: pass}
    - {given: {<<: *loop, vote: 1oo2, common_cause_factor: 2 %, claimed_level: 3}, outcome: fail}
