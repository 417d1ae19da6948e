# Facts from public inspection reports, and variations on them. The expected outcomes are model-labelled from the
# inspectors' findings and the texts. An outcome is keyed by rule, or by rule and item; `a|b` accepts either.
- name: fire detection not due before 1 July 2024
  day: 2024-02-01
  equipment:
    - {id: CH, kind: boiler_house, permit_date: 2012-01-01, commissioning_date: 2012-06-01,
      housing: dedicated_room, in_basement: false, fire_detection: false}
    - {id: G1, kind: boiler, in: CH, fuel: natural_gas, fluid: hot_water, thermal_input: 4 MW}
  outcomes:
    fr-2910-d/fire-detection: not_applicable

- name: fire detection is owed from 1 July 2024
  day: 2025-11-19
  equipment:
    - {id: CH, kind: boiler_house, permit_date: 2012-01-01, commissioning_date: 2012-06-01,
      housing: dedicated_room, in_basement: false, fire_detection: false}
    - {id: G1, kind: boiler, in: CH, fuel: natural_gas, fluid: hot_water, thermal_input: 4 MW}
  outcomes:
    fr-2910-d/fire-detection: fail

- name: six weeks after the visit no delay can have run out
  day: 2023-12-12
  equipment:
    - {id: CH, kind: boiler_house, permit_date: 2012-01-01, commissioning_date: 2012-06-01,
      housing: dedicated_room, in_basement: false, last_icpe_inspection: 2023-10-28,
      icpe_major_findings: true}
    - {id: G1, kind: boiler, in: CH, fuel: natural_gas, fluid: hot_water, thermal_input: 4 MW}
  outcomes:
    fr-2910-d/compliance-schedule: pass|not_applicable
    fr-2910-d/follow-up-inspection: pass|not_applicable

- name: declared in 1997 and never inspected
  day: 2023-11-30
  equipment:
    - {id: CH, kind: boiler_house, declared_regime: DC, permit_date: 1997-03-14, last_icpe_inspection: never,
      within_authorised_site: false, management_system: none, fuel_as_declared: false,
      declared_input: 11888 kW, fuel_cutoff: true, fuel_cutoff_outside: true, automatic_gas_valves: 2,
      last_gas_chain_test: never, extinguishers: 3, last_fire_equipment_check: 2018-07-01}
    - {id: G1, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 4300 kW, flame_supervision: true}
  outcomes:
    fr-2910-d/periodic-inspection: fail
    fr-2910-d/fuel-cutoff: pass|not_applicable
    fr-2910-d/declared-fuel: fail
    fr-2910-d/gas-valves: pass
    fr-2910-d/gas-chain-test: fail
    fr-2910-d/flame-supervision: pass
    fr-2910-d/fire-equipment-check: fail

- name: boiler moved to another establishment in 2024, only check dated 2019
  day: 2026-06-30
  equipment:
    - {id: CH1, kind: boiler_house, permit_date: 2020-03-02, commissioning_date: 2020-09-01}
    - {id: G1, kind: boiler, in: CH1, design: fire_tube, fluid: steam, fuel: natural_gas,
      thermal_input: 6 MW, max_pressure: 12 bar, volume: 9000 L, commissioning_date: 2019-01-10,
      commissioning_check: 2019-01-05, commissioning_check_by_body: true, last_move_with_new_owner: 2024-03-01}
  outcomes:
    fr-esp-2017/commissioning-check: fail|review

- name: registered gas boiler whose combustion is supervised by temperature
  day: 2026-06-30
  equipment:
    - {id: CH1, kind: boiler_house, permit_date: 2020-03-02, commissioning_date: 2020-09-01}
    - {id: G1, kind: boiler, in: CH1, design: fire_tube, fluid: steam, fuel: natural_gas,
      thermal_input: 25 MW, max_pressure: 12 bar, volume: 9000 L, flame_supervision: false,
      temperature_supervision: true, gas_cut_on_firing_fault: true}
  outcomes:
    fr-2910-e/flame-supervision: pass|review

- name: small plant never inspected
  day: 2024-02-01
  equipment:
    - {id: CH, kind: boiler_house, declared_regime: DC, permit_date: 2019-11-29, commissioning_date: 2010-01-01,
      in_basement: false, housing: dedicated_room, permanently_attended: false, last_icpe_inspection: never,
      within_authorised_site: false, management_system: none, fuel_cutoff: true, fuel_cutoff_outside: false,
      fuel_cutoff_accessible: false, fuel_cutoff_signed: false, automatic_gas_valves: 2,
      gas_detectors: 4, gas_valves_close_on_detection: true, gas_valves_close_on_low_pressure: true,
      fire_detection: false, extinguishers: 1, extinguishers_well_placed: true}
    - {id: G1, kind: boiler, in: CH, fuel: natural_gas, fluid: hot_water, thermal_input: 387 kW}
    - {id: G2, kind: boiler, in: CH, fuel: natural_gas, fluid: hot_water, thermal_input: 387 kW}
    - {id: G3, kind: boiler, in: CH, fuel: natural_gas, fluid: hot_water, thermal_input: 386 kW}
  outcomes:
    fr-2910-d/periodic-inspection: fail
    fr-2910-d/gas-valves: pass
    fr-2910-d/gas-valve-interlocks: pass
    fr-2910-d/extinguishers: review|fail

- name: biomass and gas with call-out staff
  day: 2025-05-22
  equipment:
    - {id: CH, kind: boiler_house, declared_regime: DC, declared_input: 7.5 MW, permit_date: 2021-02-04,
      clean_biomass: true, fuel_as_declared: true, last_icpe_inspection: never, within_authorised_site: false,
      management_system: none, permanently_attended: false, faults_reach_staff: true}
    - {id: G1, kind: boiler, in: CH, fuel: biomass, fluid: hot_water, thermal_input: 3.5 MW,
      combustion_safety_controls: true}
    - {id: G2, kind: boiler, in: CH, fuel: natural_gas, fluid: hot_water, thermal_input: 4 MW,
      combustion_safety_controls: true}
  outcomes:
    fr-2910-d/declared-input: pass
    fr-2910-d/declared-fuel: pass
    fr-2910-d/combustion-controls: pass
    fr-2910-d/attendance: pass

- name: the ten rooms as one undeclared plant
  day: 2024-01-30
  equipment:
    - {id: CH, kind: boiler_house, declared_regime: none, commissioning_date: 1995-01-01,
      last_icpe_inspection: never, within_authorised_site: false, management_system: none,
      fuel_cutoff: true, fuel_cutoff_outside: true}
    - {id: G0, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 550 kW}
    - {id: G1, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 370 kW}
    - {id: G2, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 175 kW}
    - {id: G3, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 173 kW}
    - {id: G4, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 55 kW}
    - {id: G5, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 147 kW}
    - {id: G6, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 147 kW}
    - {id: G7, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 32 kW}
    - {id: G8, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 32 kW}
    - {id: G9, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 14 kW}
    - {id: G10, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 200 kW}
    - {id: G11, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 37 kW}
    - {id: G12, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 225 kW}
    - {id: G13, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 308 kW}
  outcomes:
    fr-nomenclature/combustion-declared: fail
    fr-2910-d/periodic-inspection: fail

- name: no fire detection in 2025
  day: 2025-11-19
  equipment:
    - {id: CH, kind: boiler_house, commissioning_date: 2021-07-01, housing: dedicated_room,
      in_basement: false, within_authorised_site: true, fuel_cutoff: true, fuel_cutoff_accessible: true,
      automatic_gas_valves: 2, last_gas_chain_test: 2025-08-22, fire_detection: false,
      efficiency_inspection: satisfactory}
    - {id: G1, kind: boiler, in: CH, fuel: natural_gas, fluid: steam, thermal_input: 5.8 MW}
    - {id: G2, kind: boiler, in: CH, fuel: natural_gas, fluid: steam, thermal_input: 5.8 MW}
  outcomes:
    fr-2910-d/fire-detection: fail
    fr-2910-d/gas-valves: pass
    fr-2910-d/gas-chain-test: pass
    fr-2910-d/efficiency-inspection: pass

- name: ten years under ISO 14001
  day: 2024-12-02
  equipment:
    - {id: CH, kind: boiler_house, declared_regime: DC, permit_date: 2014-04-28, commissioning_date: 2015-10-01,
      clean_biomass: true, within_authorised_site: false, management_system: iso_14001,
      last_icpe_inspection: 2016-04-27, fuel_cutoff: true, fuel_cutoff_outside: false,
      stock_register_kept: false, storage_plan_kept: false, gas_detectors: 2, last_gas_detector_check: 2024-02-01,
      permanently_attended: false, faults_reach_staff: true}
    - {id: G1, kind: boiler, in: CH, fuel: biomass, fluid: hot_water, thermal_input: 3.75 MW}
    - {id: G2, kind: boiler, in: CH, fuel: biomass, fluid: hot_water, thermal_input: 5.75 MW}
    - {id: G3, kind: boiler, in: CH, fuel: natural_gas, fluid: hot_water, thermal_input: 4.5 MW}
  outcomes:
    fr-2910-d/periodic-inspection: pass
    fr-2910-d/fuel-cutoff-position: fail
    fr-2910-d/stock-register: fail
    fr-2910-d/storage-plan: fail
    fr-2910-d/gas-detector-checks: pass
    fr-2910-d/attendance: pass

- name: seasonal propane boiler and air vessels
  day: 2024-07-17
  site: {pressure_equipment_listed: false}
  equipment:
    - {id: CH, kind: boiler_house, declared_regime: none, commissioning_date: 2016-03-01,
      within_authorised_site: true, fuel_pipes_marked: false, extinguishers: 0}
    - {id: G1, kind: boiler, in: CH, fuel: lpg, thermal_input: 1.6 MW}
    - {id: R1, kind: pressure_vessel, vessel_content: group_2_gas, quick_opening: false,
      max_pressure: 10 bar, volume: 5000 L, last_periodic_inspection: 2024-06-13}
    - {id: R2, kind: pressure_vessel, vessel_content: group_2_gas, content_aggressiveness: ordinary,
      quick_opening: false, max_pressure: 16 bar, volume: 61 L, last_periodic_inspection: never,
      last_requalification: 2018-12-14, requalification_test: hydraulic, requalification_test_pressure: 24 bar,
      initial_test_pressure: 24 bar, relief_valves: 1, relief_set_pressure: 13 bar}
  outcomes:
    fr-2910-d/fuel-pipe-marking: fail
    fr-2910-d/extinguishers: fail
    fr-esp-2017/equipment-list: fail
    fr-esp-2017/periodic-inspection R1: pass
    fr-esp-2017/periodic-inspection R2: fail
    fr-esp-2017/requalification R2: pass
    fr-esp-2017/hydraulic-test R2: pass

- name: test at 13 bar for a PS of 11 bar
  day: 2024-02-27
  equipment:
    - {id: R1, kind: pressure_vessel, vessel_content: group_2_gas, content_aggressiveness: ordinary,
      quick_opening: false, max_pressure: 8 bar, volume: 10000 L, last_periodic_inspection: 2023-07-06,
      last_requalification: 2019-11-18, requalification_test: hydraulic, requalification_test_pressure: 12 bar,
      initial_test_pressure: 12 bar}
    - {id: R2, kind: pressure_vessel, vessel_content: group_2_gas, content_aggressiveness: ordinary,
      quick_opening: false, max_pressure: 11 bar, volume: 5000 L, last_requalification: 2023-07-27,
      requalification_test: hydraulic, requalification_test_pressure: 13 bar, initial_test_pressure: 16.5 bar}
  outcomes:
    fr-esp-2017/hydraulic-test R1: pass
    fr-esp-2017/hydraulic-test R2: fail
    fr-esp-2017/periodic-inspection R1: pass

- name: steam generator in order
  day: 2023-12-06
  equipment:
    - {id: G1, kind: boiler, fluid: steam, max_pressure: 15 bar, volume: 8560 L, commissioning_declaration: 1999-01-06,
      last_periodic_inspection: 2023-03-01, last_requalification: 2016-02-13, requalification_certificate: true,
      requalification_mark: true}
  outcomes:
    fr-esp-2017/periodic-inspection: pass
    fr-esp-2017/requalification: pass
    fr-esp-2017/requalification-proof: pass

- name: new vessel on the day
  day: 2022-10-04
  equipment:
    - {id: R1, kind: pressure_vessel, vessel_content: group_2_gas, content_aggressiveness: ordinary,
      quick_opening: false, max_pressure: 11 bar, volume: 270 L, commissioning_date: 2021-12-01,
      commissioning_declaration: never, commissioning_check: never, last_periodic_inspection: never,
      last_requalification: never}
  outcomes:
    fr-esp-2017/periodic-inspection: pass

- name: a declaration from before the reform shows a plant of over 2 MW
  day: 2022-06-30
  equipment:
    - {id: CH, kind: boiler_house, declared_regime: D, permit_date: 2010, smoke_vents: false,
      gas_valves_close_on_low_pressure: false, gas_trip_level: 50 %}
    - {id: G1, kind: boiler, in: CH}
  outcomes:
    fr-2910-d/smoke-vents: fail
    fr-2910-d/gas-valve-interlocks: fail
    fr-2910-d/gas-trip-level: pass

- name: a declaration made after the reform shows nothing of the power
  day: 2022-06-30
  equipment:
    - {id: CH, kind: boiler_house, declared_regime: DC, permit_date: 2019, commissioning_date: 2009, smoke_vents: false}
  outcomes:
    fr-2910-d/smoke-vents: unknown

- name: the one boiler named does not make a small plant of a 4 MW declaration
  day: 2025-06-30
  equipment:
    - {id: CH, kind: boiler_house, declared_regime: DC, declared_input: 4 MW, permit_date: 2010, smoke_vents: false,
      extinguishers: 1, extinguishers_well_placed: true}
    - {id: G1, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 1.5 MW}
  outcomes:
    fr-2910-d/smoke-vents: fail
    fr-2910-d/extinguishers: review
    fr-2910-d/declared-input: pass

- name: the same plant once its second boiler is gone
  day: 2025-06-30
  equipment:
    - {id: CH, kind: boiler_house, declared_regime: DC, declared_input: 4 MW, plant_input: 1.5 MW, permit_date: 2010,
      smoke_vents: false, extinguishers: 1, extinguishers_well_placed: true}
    - {id: G1, kind: boiler, in: CH, fuel: natural_gas, thermal_input: 1.5 MW}
  outcomes:
    fr-2910-d/smoke-vents: not_applicable
    fr-2910-d/extinguishers: pass

- name: a total stands in for boilers with no rating
  day: 2025-06-30
  equipment:
    - {id: CH, kind: boiler_house, plant_input: 4.6 MW, declared_input: 4 MW, permit_date: 2010}
    - {id: G1, kind: boiler, in: CH, fuel: natural_gas}
    - {id: G2, kind: boiler, in: CH, fuel: natural_gas}
  outcomes:
    fr-2910-d/declared-input: fail

- name: gas valves beside the only boiler named, which burns wood
  day: 2025-06-30
  equipment:
    - {id: CH, kind: boiler_house, permit_date: 2010, automatic_gas_valves: 1}
    - {id: G1, kind: boiler, in: CH, fuel: biomass, thermal_input: 3 MW}
  outcomes:
    fr-2910-d/gas-valves: fail

- name: a gas detector beside an oil boiler raises the question
  day: 2025-06-30
  equipment:
    - {id: CH, kind: boiler_house, permit_date: 2010, gas_detectors: 1, automatic_gas_valves: 0}
    - {id: G1, kind: boiler, in: CH, fuel: heating_oil, thermal_input: 3 MW}
  outcomes:
    fr-2910-d/gas-valves: unknown

- name: overdue checks on a vessel whose plate the report does not give
  day: 2022-06-30
  equipment:
    - {id: R1, kind: pressure_vessel, vessel_content: R410A, last_periodic_inspection: 2016, last_requalification: 2010,
      operating_file_complete: false}
  outcomes:
    fr-esp-2017/periodic-inspection: fail
    fr-esp-2017/requalification: fail
    fr-esp-2017/operating-file: fail

- name: a vessel past six years may owe a requalification, and even a small one is asked for its history
  day: 2026-06-30
  equipment:
    - {id: R1, kind: pressure_vessel, vessel_content: air, quick_opening: false, max_pressure: 11 bar, volume: 500 L,
      commissioning_date: 2020-06-29, relief_set_pressure: 11 bar}
  outcomes:
    fr-esp-2017/requalification: unknown
    fr-esp-2017/momentary-overpressure: unknown
    fr-esp-2017/notable-work: unknown
    fr-esp-2017/requalification-after-move: unknown

- name: a sound air receiver
  day: 2026-06-30
  site: {pressure_equipment_listed: true}
  equipment:
    - {id: R1, kind: pressure_vessel, vessel_content: air, quick_opening: false, max_pressure: 11 bar, volume: 500 L,
      commissioning_date: 2021, last_periodic_inspection: 06/2024, inspected_by_body: true,
      inspection_report_signed: true, unresolved_safety_defect: false, relief_set_pressure: 11 bar,
      relief_discharge_safe: true, operating_file_complete: true, relief_peak_pressure: 12 bar,
      last_notable_work: never, last_move_with_new_owner: never}
  outcomes:
    fr-esp-2017/periodic-inspection: pass
    fr-esp-2017/requalification: pass
    fr-esp-2017/operating-file: pass
  elsewhere: pass|not_applicable

- name: a cleaned separator dates the station, and a nil spray rate is no spray
  day: 2026-06-30
  equipment:
    - {id: ST, kind: filling_station, declared_regime: DC, last_separator_cleaning: 2025-06-29, last_cutoff_test: never}
    - {id: P, kind: lpg_storage, declared_regime: DC}
    - {id: R, kind: lpg_tank, in: P, product: propane, placement: above_ground, capacity: 26 t,
      water_spray_rate: 0 L/min/m2}
  outcomes:
    fr-1435-d/cutoff-test: fail
    fr-4718-d/tank-cooling: fail
