tables:
  # Annex 1 of the order of 29 September 2005, as table 9 of the guide gives it.
  # Article 3 puts a frequency that lies on a boundary in the more frequent class.
  class_of: {">= 1e-2 /year": A, ">= 1e-3 /year": B, ">= 1e-4 /year": C, ">= 1e-5 /year": D, else: E}
  class_rank: {A: 5, B: 4, C: 3, D: 2, E: 1}
parameters:
  technical_measures_needed: 2      # circular of 10 May 2010, 3.1.1
derived:
  initiating_event:
    <<: &cause
      has_reference: stated(self, "reference_event") or stated(self, "leaking_pipe_length")
      is_pipe: not stated(self, "reference_event") or reference_event in ["pipe_leak", "pipe_hole", "pipe_rupture"]
      pipe_frequency: >-
        pipe_leak_frequency(diameter=leaking_pipe_diameter, length=leaking_pipe_length).frequency
        if not stated(self, "reference_event") or reference_event == "pipe_leak"
        else pipe_leak_frequency(diameter=leaking_pipe_diameter, length=leaking_pipe_length).hole_frequency
        if reference_event == "pipe_hole"
        else pipe_leak_frequency(diameter=leaking_pipe_diameter, length=leaking_pipe_length).rupture_frequency
      reference_databases:
        value: '"BEVI" if is_pipe else rate_databases(reference_event)'
        label: {fr: Bases de données, en: Databases}
      lowest_reference:
        value: >-
          pipe_frequency if is_pipe
          else lowest_rate(reference_event) * (reference_count if stated(self, "reference_count") else 1)
        unit: /year
        label: {fr: Fréquence générique la plus basse, en: Lowest generic frequency}
      cause_frequency: >-
        initiating_frequency if stated(self, "initiating_frequency") or not has_reference
        else pipe_frequency if is_pipe
        else highest_rate(reference_event) * reference_count
      unprotected_frequency: cause_frequency * ignition
    ignition: ignition_probability if stated(self, "ignition_probability") else scenario.ignition
  scenario:
    <<: *cause
    ignition: ignition_probability if stated(self, "ignition_probability") else 1
    one_person_level: "1"           # annex 4, 4.2
    barriers_known: not may_have_others(self)
    # A scenario that only describes a physical phenomenon has nothing to audit. A bare one in a barrier list has blanks.
    is_audited: >-
      count(barriers_of(self)) > 0 or has_events(self) or has_reference or stated(self, "initiating_frequency")
      or stated(self, "claimed_class") or stated(self, "claimed_frequency") or stated(self, "land_use_exclusion")
      or stated(self, "initiating_equipment") or not established(barriers_known)
      or kind == "scenario" and site_has_barriers(self)
    filed_frequency:
      value: claimed_frequency if stated(self, "claimed_frequency") else frequency_as_claimed(self)
      unit: /year
      label: {fr: Fréquence selon l'exploitant, en: Frequency as claimed}
    filed_class:
      value: claimed_class if stated(self, "claimed_class") else class_of[filed_frequency]
    audited_frequency:
      value: frequency_demonstrated(self)
      label: {fr: Fréquence auditée, en: Audited frequency}
    audited_class:
      value: class_of[audited_frequency]
    best_frequency: frequency_at_best(self)
    best_class: class_of[best_frequency]
    # Between the best and the audited class while blanks remain.
    possible_class: class_of[frequency_possible(self)]
    has_fallback:
      value: backed_up(self, technical_measures_needed)
      label: {fr: Une mesure passive ou deux mesures techniques par cause, en: One passive or two technical measures for each cause}
    class_without_best:
      value: class_of[frequency_without_best(self)]
      label: {fr: Classe si la meilleure mesure non passive défaille, en: Class if the best non-passive measure fails}
    excludable: possible_class == "E" and has_fallback and class_without_best == "E"
