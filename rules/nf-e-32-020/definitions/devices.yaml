# The devices of a steam boiler, grouped by the modes that need them. The groups restate the rules on devices, so that
# a mode other than the declared one can be tried; tests/packs/test_operating_modes.py keeps the two in step.
derived:
  boiler:
    low_water_doubled: >-
      low_water_limiters >= 2 or (low_water_limiters >= 1 and low_water_limiter_self_checking and not
      low_water_probe_counts_once)
    pressure_doubled: pressure_limiters >= 2 or (pressure_limiters >= 1 and pressure_limiter_self_checking)
    pressure_fits_short_shift: pressure_limiters >= 1 and safety_test_interval <= short_shift
    common_devices: >-
      boiler_emergency_stop and general_emergency_stop and water_level_indicators >= 2 and
      level_indicators_independent and sight_glass and boiler_pressure_gauge and (not (fuel in ["natural_gas",
      "biomethane", "natural_gas_heating_oil", "natural_gas_heavy_fuel_oil"] and thermal_input > large_firing)
      or (flue_temperature_indicator and steam_pressure_recorder and
      fuel_flow_meter and flue_gas_analyser and (not superheater or outlet_temperature_indicator))) and (not
      (bypass_damper and damper_double_acting) or damper_pressure_alarm) and local_audible_alarm and
      local_visual_alarm and low_water_limiters >= 1 and limiters_separate_from_controls and
      trips_on_safety_power_loss and (not bypass_damper or damper_position_trip) and (fuel in ["biomass", "coal"] or
      low_fuel_pressure_trip) and (fuel in ["biomass", "coal"] or (flame_supervision and flame_monitor_fault_trip))
    unattended_devices: >-
      (not deaerator or deaerator_low_alarm) and (not feed_tank or feed_tank_low_alarm) and first_fault_shown and
      low_water_doubled and low_water_stops_feed and (not superheater or temperature_limiter)
    distant_devices: >-
      low_water_alarm and relief_leak_alarm and faults_recorded and pressure_doubled and high_water_trip and (not
      deaerator or deaerator_stops_pumps) and (not feed_tank or feed_tank_stops_pumps)
    relayed_devices: local_light_per_fault and remote_audible_alarm
    control_room_devices: remote_emergency_stop
    site_console_devices: >-
      watch_post in ["boiler_house", "adjoining_room"] or (console_shows_firing and console_shows_pressure_level and
      console_shows_faults and (not superheater or console_shows_superheat) and (not bypass_damper or
      console_shows_damper))
    intermittent_devices: >-
      console_shows_firing and console_shows_controls and console_shows_pressure_level and (not (deaerator or
      feed_tank) or console_shows_feed_levels) and (not bypass_damper or (console_shows_damper and
      console_shows_inlet_temperature)) and (pressure_doubled or pressure_fits_short_shift)
    remote_devices: >-
      console_shows_firing and console_shows_pressure_level and (not superheater or console_shows_superheat) and (not
      bypass_damper or (console_shows_damper and console_shows_inlet_temperature)) and remote_light_per_fault
    self_monitored_devices: on_call_alert and single_devices_on_two_chains and chains_have_own_shutoff
