# What a barrier must meet to be credited. The rules and the audited frequency read these same conditions.
derived:
  barrier:
    qualifies: clear_of_scenario and is_effective and fast_enough and is_tested and is_maintained and in_order

    is_passive: barrier_type == "passive"
    is_technical: barrier_type in ["passive", "active", "instrumented"]

    # Enough of its parts are named to compare it with the other barriers and with the initiating equipment.
    whole_chain_named: >-
      answered(self, "sensors") and answered(self, "solvers") and answered(self, "final_elements") and has_parts
    has_parts: names_a_part(self) or answered(self, "barrier_parts")    # "s.o." throughout describes nothing
    identified: >-
      is_passive
      or (whole_chain_named or lists_tags(self)) and (person_named or not (stated(self, "barrier_type") and by_hand))
      or barrier_type == "active" and answered(self, "final_elements") and has_parts
      or barrier_type == "human" and person_named
      or barrier_type == "manual_action" and person_named and answered(self, "sensors") and answered(self, "final_elements")
    person_named: names_a_person(self) or answered(self, "operators")
    said_dependent: stated(self, "declared_independent") and not declared_independent
    only_said_independent: stated(self, "declared_independent") and not established(identified)
    stands_apart: not said_dependent and (only_said_independent or identified)

    # Using the initiating equipment is judged apart, since it costs the credit against that cause alone.
    clear_of_scenario: >-
      not (stated(self, "disabled_by_scenario") and disabled_by_scenario)
      and not (stated(self, "causes_scenario") and causes_scenario)
      and not (stated(self, "independent_of_scenario") and not independent_of_scenario)
      and not depends_on_scenario and (cause_answered or only_said_clear or comparable)
    depends_on_scenario:
      value: said_dependent and count(barriers_of(scenario)) < 2 and not may_have_others(self)
      says:
        fr: Seule barrière du scénario, elle est déclarée non indépendante
        en: It is the scenario's only barrier, and is declared not independent
    comparable: identified and initiators_known(self)
    cause_answered: stated(self, "causes_scenario") or stated(self, "independent_of_scenario")
    # In annex 4, independence covers the scenario as well as the other barriers.
    only_said_clear: >-
      stated(self, "declared_independent") and declared_independent
      and not cause_answered and not established(comparable)

    misses_small_leak:
      value: >-
        caveat_on(self) == "small_leaks" and stated(scenario, "leak_size") and scenario.leak_size == "small"
      says:
        fr: "Une détection de pression basse ne voit pas une petite fuite"
        en: "Low-pressure detection does not see a small leak"
    misses_jet_fire:
      value: >-
        caveat_on(self) == "jet_fire"
        and (is_a(scenario, "jet_fire") or stated(scenario, "ignition_timing") and scenario.ignition_timing == "immediate")
      says: {fr: "Une détection de gaz n'agit pas contre un feu torche", en: "Gas detection does nothing against a jet fire"}
    is_effective: effectiveness_shown and not misses_small_leak and not misses_jet_fire

    has_response_time: >-
      (not stated(self, "barrier_type") and is_timed(self) or not is_passive)
      and not (stated(self, "acts_before_deviation") and acts_before_deviation)
    time_available:
      value: time_allowed(self)
      label: {fr: Temps disponible, en: Time available}
    time_taken:
      value: slowest_time(self)
      says: {fr: "Elle agit en {value}", en: "It acts in {value}"}
    fast_enough: not has_response_time or time_taken <= time_available and not (tells_life(self) and timed_in_part)

    passive_without_test: >-
      (said_not_applicable(self, "test_interval") or said_not_applicable(self, "last_test")
      or tells_life(self) and tests_waived) and is_passive
    next_test:
      value: last_test + shortest_interval(self)
      label: {fr: Échéance du test, en: Test due}
    is_tested: >-
      not (stated(self, "last_test_passed") and not last_test_passed)
      and (passive_without_test or shortest_interval(self) > 0 and next_test >= today
      or tells_life(self) and (tested_by_element or tested_at_each_use))
      and (not tells_life(self) or tests_sound)

    needs_maintenance: not (said_not_applicable(self, "maintained") and barrier_type == "human")
    is_maintained: (not needs_maintenance or maintained) and not (tells_life(self) and worn_out)
