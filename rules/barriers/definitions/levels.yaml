# The confidence level (NC) that a barrier may be given. Level n divides a frequency by 10^n.
parameters:
  top_level: 4
  human_level: 2              # annex 4, 4.1.1
  passive_level: 2            # annex 4, 4.1.2
  usual_repair_time: 8 h      # that of the tables of IEC 61508-6
tables:
  # IEC 61508: by complexity, then safe failure fraction, then hardware fault tolerance.
  architecture_level:
    false:
      "< 60 %": {"0": 1, "1": 2, else: 3}
      "< 90 %": {"0": 2, "1": 3, else: 4}
      else: {"0": 3, else: 4}
    true:
      "< 60 %": {"0": 0, "1": 1, else: 2}
      "< 90 %": {"0": 1, "1": 2, else: 3}
      "< 99 %": {"0": 2, "1": 3, else: 4}
      else: {"0": 3, else: 4}
derived:
  barrier:
    level_claimed:
      value: >-
        claimed_level if stated(self, "claimed_level")
        else study_level if stated(self, "study_level")
        else level_of_pfd(claimed_pfd) if stated(self, "claimed_pfd")
        else human_ceiling if decrements_given and barrier_type == "human"
        else passive_level if is_passive
        else claimed_level
      says: {fr: "Le NC déclaré est {value}", en: "The claimed level is {value}"}
    level_ceiling:
      value: min(human_ceiling, passive_ceiling, architecture_ceiling, computed_ceiling, claimed_pfd_ceiling)
      label: {fr: NC maximal, en: Highest level allowed}
    allowed_level: min(level_claimed, level_ceiling, study_level if stated(self, "study_level") else top_level)

    by_hand: barrier_type in ["human", "manual_action"]
    decrements: >-
      max(total_decrement if stated(self, "total_decrement") else 0,
      (detection_decrement if stated(self, "detection_decrement") else 0)
      + (diagnosis_decrement if stated(self, "diagnosis_decrement") else 0)
      + (action_decrement if stated(self, "action_decrement") else 0))
    human_ceiling: max(0, human_level - decrements) if by_hand else top_level
    passive_ceiling: >-
      passive_level if is_passive and not (stated(self, "passive_level_raised") and passive_level_raised) else top_level

    # What is not stated is taken at its best for the ceiling, and at its worst for what the architecture proves.
    tolerance_known: stated(self, "fault_tolerance") or stated(self, "vote")
    faults_tolerated: >-
      fault_tolerance if stated(self, "fault_tolerance")
      else 2 if vote == "1oo3" else 1 if vote in ["1oo2", "2oo3"] else 0
    architecture_given: tolerance_known or stated(self, "safe_failure_fraction")
    architecture_ceiling: >-
      architecture_level
      [stated(self, "complex_system") and complex_system]
      [safe_failure_fraction if stated(self, "safe_failure_fraction") else 1]
      [faults_tolerated if tolerance_known else 2]
      if architecture_given else top_level
    architecture_proves: >-
      architecture_level
      [not stated(self, "complex_system") or complex_system]
      [safe_failure_fraction if stated(self, "safe_failure_fraction") else 0]
      [faults_tolerated if tolerance_known else 0]

    pfd_computable: >-
      stated(self, "dangerous_failure_rate") and stated(self, "vote")
      and (stated(self, "common_cause_factor") or vote in ["1oo1", "2oo2"])
    coverage_used:
      value: diagnostic_coverage if stated(self, "diagnostic_coverage") else 0
      unit: "%"
      label: {fr: Couverture du diagnostic retenue, en: Diagnostic coverage used}
    repair_time_used:
      value: repair_time if stated(self, "repair_time") else usual_repair_time
      label: {fr: Durée de réparation retenue, en: Repair time used}
    computed_pfd:
      value: >-
        pfd(vote=vote, dangerous_rate=dangerous_failure_rate, coverage=coverage_used,
        beta=common_cause_factor if stated(self, "common_cause_factor") else 0,
        test_interval=longest_interval(self), repair_time=repair_time_used).pfd
      label: {fr: PFD calculée, en: Computed PFD}
    computed_ceiling: max(0, level_of_pfd(computed_pfd)) if pfd_computable else top_level
    # NC1 beside 10⁻¹ is the factor by which the level is credited: it neither supports the claim nor refutes it.
    pfd_restates: (stated(self, "claimed_level") or stated(self, "study_level")) and claimed_pfd == factor_of(level_claimed)
    claimed_pfd_ceiling: >-
      top_level if not stated(self, "claimed_pfd") or pfd_restates else level_of_pfd(claimed_pfd)

    decrements_given: >-
      stated(self, "total_decrement")
      or stated(self, "detection_decrement") and stated(self, "diagnosis_decrement") and stated(self, "action_decrement")
    # A PFD with no level beside it is the claim itself, not support for it.
    reliability_given: >-
      pfd_computable or stated(self, "claimed_pfd") and not pfd_restates
      and (stated(self, "claimed_level") or stated(self, "study_level"))
      or architecture_given and level_claimed <= architecture_proves
    level_supported: >-
      level_claimed <= passive_level if is_passive
      else (decrements_given or not by_hand) and (reliability_given or barrier_type == "human")
