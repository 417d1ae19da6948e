# What a barrier must meet to be credited. The rules and the audited frequency read these same conditions.
derived:
  barrier:
    qualifies: clear_of_scenario and is_effective and fast_enough and is_tested and is_maintained

    is_passive: barrier_type == "passive"
    is_technical: barrier_type in ["passive", "active", "instrumented"]

    # Enough of its parts are named to compare it with the other barriers and with the initiating equipment.
    whole_chain_named: answered(self, "sensors") and answered(self, "solvers") and answered(self, "final_elements")
    identified: >-
      is_passive
      or whole_chain_named and (person_named or not by_hand)
      or barrier_type == "active" and answered(self, "final_elements")
      or barrier_type == "human" and person_named
      or barrier_type == "manual_action" and person_named and answered(self, "sensors") and answered(self, "final_elements")
    person_named: names_a_person(self) or answered(self, "operators")
    said_dependent: stated(self, "declared_independent") and not declared_independent
    only_said_independent: stated(self, "declared_independent") and not established(self, "identified")
    stands_apart: not said_dependent and (only_said_independent or identified)

    # Using the initiating equipment is judged apart, since it costs the credit against that cause alone.
    clear_of_scenario: >-
      not (stated(self, "disabled_by_scenario") and disabled_by_scenario)
      and (not causes_scenario if stated(self, "causes_scenario") else identified and initiators_known(self))

    misses_small_leak: >-
      caveat_on(self) == "small_leaks" and stated(scenario, "leak_size") and scenario.leak_size == "small"
    misses_jet_fire: >-
      caveat_on(self) == "jet_fire"
      and (is_a(scenario, "jet_fire") or stated(scenario, "ignition_timing") and scenario.ignition_timing == "immediate")
    is_effective: effectiveness_shown and not misses_small_leak and not misses_jet_fire

    has_response_time: not is_passive and not (stated(self, "acts_before_deviation") and acts_before_deviation)
    time_available:
      value: fastest_kinetics(self)
      label: {fr: Cinétique du scénario, en: Scenario kinetics}
    fast_enough: not has_response_time or response_time < time_available

    passive_without_test: >-
      (said_not_applicable(self, "test_interval") or said_not_applicable(self, "last_test")) and is_passive
    next_test:
      value: last_test + shortest_interval(self)
      label: {fr: Échéance du test, en: Test due}
    is_tested: >-
      not (stated(self, "last_test_passed") and not last_test_passed)
      and (passive_without_test or shortest_interval(self) > 0 and next_test >= today)

    needs_maintenance: not (said_not_applicable(self, "maintained") and barrier_type == "human")
    is_maintained: not needs_maintenance or maintained
