# Which equipment is monitored (Environment Code, articles R. 557-9-1 and R. 557-14-1) and which is declared (article
# 7 of the order).
parameters:
  least_pressure: 0.5 bar
  generator_volume: 25 L
  tiny_volume: 1 L
  group_1_energy: 50 bar*L
  group_2_energy: 200 bar*L
  tiny_group_1_pressure: 200 bar
  tiny_group_2_pressure: 1000 bar
  group_2_pressure: 4 bar
  quick_cover_pressure: 2.5 bar
  declared_vessel_pressure: 4 bar
  declared_vessel_energy: 10000 bar*L
  declared_generator_pressure: 32 bar
  declared_generator_volume: 2400 L
  declared_generator_energy: 6000 bar*L
derived:
  pressure_equipment:
    stored_energy: max_pressure * volume
    has_quick_cover: kind == "pressure_vessel" and pressure_vessel.quick_opening
    needs_safety_accessory: kind == "boiler" or relief_valves >= 1 or overpressure_foreseeable
    declarable:
      value: >-
        max_pressure > declared_generator_pressure or volume > declared_generator_volume or stored_energy >
        declared_generator_energy if kind == "boiler" else has_quick_cover or (max_pressure > declared_vessel_pressure
        and stored_energy > declared_vessel_energy)
      label: {fr: Soumis à déclaration de mise en service, en: Subject to a commissioning declaration}
  pressure_vessel:
    covered_group_1: >-
      vessel_content == "group_1_gas" and stored_energy > group_1_energy and (volume > tiny_volume or max_pressure >
      tiny_group_1_pressure)
    covered_group_2: >-
      vessel_content == "group_2_gas" and stored_energy > group_2_energy and (volume > tiny_volume or max_pressure >
      tiny_group_2_pressure) and max_pressure > (quick_cover_pressure if quick_opening else group_2_pressure)
    covered_steam: vessel_content == "steam" and stored_energy > group_2_energy and volume > tiny_volume
