# What a barrier's life adds to the conditions for credit. Each criterion is met where its facts are not stated.
derived:
  barrier:
    in_order: not tells_life(self) or available and as_designed and clear_of_defects
    clear_of_defects: not stated(self, "open_defect") or not open_defect

    outage_open: >-
      stated(self, "unavailable_since") and unavailable_since <= today
      and not (stated(self, "back_in_service") and back_in_service >= unavailable_since)
    available: (not stated(self, "barrier_state") or barrier_state == "in_service") and not outage_open
    state_told: stated(self, "barrier_state") or stated(self, "unavailable_since")
    compensated: names_something(self, "compensatory_measure")

    # The study beside the site. Effectiveness was shown for the study's sensors and set point, not for worse ones.
    as_designed: not fewer_sensors and not set_point_worse
    sensors_compared: stated(self, "sensor_count") and stated(self, "study_sensor_count")
    fewer_sensors:
      value: sensors_compared and sensor_count < study_sensor_count
      says: {fr: "Elle a moins de capteurs que ne l'annonce l'étude", en: "It has fewer sensors than the study claims"}
    set_points_compared: stated(self, "set_point") and stated(self, "study_set_point")
    set_point_worse:
      value: >-
        set_points_compared
        and (set_point_gap(self) == "higher" and not (stated(self, "trip_direction") and trip_direction == "falling")
        or set_point_gap(self) == "lower" and not (stated(self, "trip_direction") and trip_direction == "rising"))
      says: {fr: "Son seuil n'est pas celui de l'étude", en: "Its set point is not the study's"}
    times_compared: >-
      stated(self, "study_response_time") and (stated(self, "response_time") or stated(self, "measured_response_time"))
      or stated(self, "response_time") and stated(self, "measured_response_time")
    time_claimed: study_response_time if stated(self, "study_response_time") else response_time
    slower_than_claimed:
      value: times_compared and time_taken > time_claimed
      says: {fr: "Elle est plus lente qu'annoncé", en: "It is slower than claimed"}
    intervals_compared: >-
      stated(self, "study_test_interval") and (stated(self, "test_interval") or stated(self, "planned_test_interval"))
    rarer_than_claimed:
      value: intervals_compared and longest_interval(self) > study_test_interval
      says: {fr: "Elle est testée moins souvent que ne l'annonce l'étude", en: "It is tested less often than the study claims"}
    levels_compared: stated(self, "study_level") and stated(self, "claimed_level")
    weaker_than_claimed:
      value: levels_compared and claimed_level < study_level
      says: {fr: "Son NC est inférieur à celui de l'étude", en: "Its level is below the study's"}
    said_unlike_study: stated(self, "as_in_study") and not as_in_study
    matches_study: >-
      not tells_life(self)
      or as_designed and not (slower_than_claimed or rarer_than_claimed or weaker_than_claimed or said_unlike_study)

    timed_in_part: stated(self, "whole_chain_timed") and not whole_chain_timed

    tests_sound: >-
      not (no_programme or untestable or tested_in_part or unrecorded or not_retested or plan_missed)
      and sensor_in_time and solver_in_time and final_element_in_time
    tests_waived: stated(self, "test_programme") and not test_programme or stated(self, "testable") and not testable
    known_passive: stated(self, "barrier_type") and is_passive
    no_programme: stated(self, "test_programme") and not test_programme and not known_passive
    untestable: stated(self, "testable") and not testable and not known_passive
    tested_in_part: stated(self, "whole_chain_tested") and not whole_chain_tested
    unrecorded: stated(self, "test_recorded") and not test_recorded
    plan_missed: >-
      stated(self, "next_test_date") and next_test_date < today
      and not (stated(self, "last_test") and last_test >= next_test_date)
    # A test made during the outage, before the return to service, is the retest.
    not_retested: >-
      not retested_after_work if stated(self, "retested_after_work")
      else stated(self, "last_work") and last_test < last_work
      or stated(self, "back_in_service")
      and last_test < (unavailable_since if stated(self, "unavailable_since") else back_in_service)
    # An element with no date of its own was tested with the chain, and perhaps since.
    sensor_in_time: >-
      not (stated(self, "sensor_test_interval") or stated(self, "sensor_last_test"))
      or not stated(self, "sensor_last_test") and last_test + sensor_test_interval >= today
      or sensor_last_test + (sensor_test_interval if stated(self, "sensor_test_interval") else shortest_interval(self)) >= today
    solver_in_time: >-
      not (stated(self, "solver_test_interval") or stated(self, "solver_last_test"))
      or not stated(self, "solver_last_test") and last_test + solver_test_interval >= today
      or solver_last_test + (solver_test_interval if stated(self, "solver_test_interval") else shortest_interval(self)) >= today
    final_element_in_time: >-
      not (stated(self, "final_element_test_interval") or stated(self, "final_element_last_test"))
      or not stated(self, "final_element_last_test") and last_test + final_element_test_interval >= today
      or final_element_last_test
      + (final_element_test_interval if stated(self, "final_element_test_interval") else shortest_interval(self)) >= today
    tested_by_element: >-
      not stated(self, "last_test") and stated(self, "sensor_last_test") and stated(self, "final_element_last_test")
      and (stated(self, "solver_last_test") or not stated(self, "solvers"))
    tested_at_each_use: >-
      stated(self, "test_occasion") and test_occasion == "each_use" and not has_interval(self)
      and not (stated(self, "last_test") and last_test == never)

    worn_out: stated(self, "end_of_life") and end_of_life < today
    maker_ignored: stated(self, "follows_maker_instructions") and not follows_maker_instructions
    no_life_record: stated(self, "life_record") and not life_record

    utilities_told: >-
      stated(self, "fail_safe") or stated(self, "supply_backed_up") or stated(self, "backup_autonomy")
      or stated(self, "backup_tested")
    backup_untested: stated(self, "backup_tested") and not backup_tested
    autonomy_short: >-
      backup_autonomy < required_autonomy if stated(self, "required_autonomy")
      else stated(self, "backup_autonomy") and backup_autonomy <= 0
    backup_sound: not backup_untested and not autonomy_short
    survives_utility_loss: fail_safe or supply_has_backup(self) and backup_sound

    demand_rate:
      value: recorded_demands / observation_period
      unit: /year
      label: {fr: Sollicitations observées, en: Demands observed}
    demands_expected:
      value: expected_demands(self)
      label: {fr: Sollicitations prévues par l'étude, en: Demands that the study expects}
    demands_as_expected: not stated(self, "recorded_demands") or recorded_demands == 0 or demand_rate <= demands_expected

    # As the French orders ask them of an authorised site, where the facts are no longer optional.
    working: >-
      barrier_state == "in_service" and not outage_open and is_effective and matches_study
      and not (stated(self, "last_test_passed") and not last_test_passed)
    working_with_no_defect: working and clear_of_defects
    working_or_compensated: working or not available and compensated
    kept_up: is_tested and is_maintained and not maker_ignored
    needs_no_supply: barrier_type in ["passive", "human"] or fail_safe
    powered: needs_no_supply or survives_utility_loss
    bypass_traced: >-
      barrier_state == "in_service" if not stated(self, "barrier_state") and not stated(self, "bypass_form")
      else not (barrier_state == "bypassed" or stated(self, "back_in_service") and stated(self, "bypass_form")) or bypass_form
