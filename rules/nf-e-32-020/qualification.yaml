# The modes a boiler qualifies for; see definitions/.
- id: qualified-modes
  title: {fr: Modes d'exploitation accessibles, en: Operating modes the boiler qualifies for}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, nota"}
  subject: boiler
  applies: fluid == "steam"
  exempt: {fr: Ne vise que les générateurs de vapeur., en: Only for steam boilers.}
  let:
    modes:
      value: >-
        labels(permanent=qualifies_permanent, intermittent=qualifies_intermittent, remote=qualifies_remote,
        self_monitored=qualifies_self_monitored)
      label: {fr: Modes accessibles, en: Modes it qualifies for}
      choices:
        permanent: {fr: présence permanente, en: permanent presence}
        intermittent: {fr: présence intermittente, en: intermittent presence}
        remote: {fr: télécontrôle, en: remote monitoring}
        self_monitored: {fr: autocontrôle, en: self-monitored}
  require: >-
    qualifies_permanent if operating_mode == "permanent" else qualifies_intermittent if operating_mode ==
    "intermittent" else qualifies_remote if operating_mode == "remote" else qualifies_self_monitored
  requirement:
    fr: >-
      La puissance, la surveillance, le délai d'intervention et l'équipement du générateur répondent au mode choisi,
      dispositifs de la présence permanente compris.
    en: >-
      The boiler's power, watch, intervention time and equipment meet the chosen mode, the devices of permanent
      presence included.
  rationale:
    fr: >-
      Un mode dont un fait manque n'est pas cité. Les vérifications périodiques du mode restent à faire et sont jugées
      à part.
    en: A mode with a missing fact is not listed. The mode's periodic checks remain due and are judged separately.
  remedy:
    fr: >-
      Lever les autres écarts à cette norme, ou changer de mode. Modes accessibles d'après les faits connus : {modes}.
    en: >-
      Clear the other failures under this standard, or change mode. Modes it qualifies for on the known facts:
      {modes}.
  verify: {fr: Parcourir les autres constats de cette norme., en: Go through the other findings under this standard.}
  examples:
    - given: &sound
        fluid: steam
        operating_mode: self_monitored
        fuel: natural_gas
        thermal_input: 6 MW
        useful_output: 5.5 MW
        intervention_time: 25 min
        superheater: false
        deaerator: false
        feed_tank: false
        bypass_damper: false
        water_level_indicators: 2
        low_water_limiters: 2
        pressure_limiters: 2
        boiler_emergency_stop: true
        general_emergency_stop: true
        level_indicators_independent: true
        sight_glass: true
        boiler_pressure_gauge: true
        local_audible_alarm: true
        local_visual_alarm: true
        limiters_separate_from_controls: true
        trips_on_safety_power_loss: true
        low_fuel_pressure_trip: true
        flame_supervision: true
        flame_monitor_fault_trip: true
        first_fault_shown: true
        low_water_stops_feed: true
        low_water_alarm: true
        relief_leak_alarm: true
        faults_recorded: true
        high_water_trip: true
        on_call_alert: true
        single_devices_on_two_chains: true
        chains_have_own_shutoff: true
      outcome: pass
    - {given: {<<: *sound, local_audible_alarm: false}, outcome: fail}
    - {given: {<<: *sound, first_fault_shown: false}, outcome: fail}
    - {given: {<<: *sound, high_water_trip: false}, outcome: fail}
    - {given: {<<: *sound, on_call_alert: false}, outcome: fail}
    - {given: {<<: *sound, intervention_time: 30 min}, outcome: fail}
    - {given: {<<: *sound, useful_output: 81 MW}, outcome: fail}
    - {given: {<<: *sound, operating_mode: intermittent}, outcome: fail}
    - {given: {fluid: superheated_water}, outcome: not_applicable}
