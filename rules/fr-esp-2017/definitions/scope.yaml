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
  piping_least_size: 25
  piping_size: 100
  piping_group_1_product: 1000 bar
  piping_group_2_product: 3500 bar
  declared_piping_group_1_size: 350
  declared_piping_group_1_product: 3500 bar
  declared_piping_group_2_size: 250
  declared_piping_group_2_product: 5000 bar
derived:
  pressure_equipment:
    stored_energy: max_pressure * volume
    is_piping: kind == "pressure_piping"
    is_idle: stated(idle) and idle
    has_quick_cover: kind == "pressure_vessel" and pressure_vessel.quick_opening
    needs_safety_accessory: kind == "boiler" or relief_valves >= 1 or overpressure_foreseeable
    # Where PS or V is missing, the checks on record show that the equipment comes under the order.
    checks_on_record: >-
      established(last_requalification != never or last_periodic_inspection != never
      or commissioning_declaration != never)
    had_notable_work: last_notable_work != never
    declarable:
      value: >-
        max_pressure > declared_generator_pressure or volume > declared_generator_volume or stored_energy >
        declared_generator_energy if kind == "boiler"
        else pressure_piping.declarable_piping if is_piping
        else has_quick_cover or (max_pressure > declared_vessel_pressure and stored_energy > declared_vessel_energy)
      label: {fr: Soumis à déclaration de mise en service, en: Subject to a commissioning declaration}
  boiler:
    covered_generator: max_pressure > least_pressure and volume > generator_volume
  pressure_vessel:
    covered_vessel: max_pressure > least_pressure and (covered_group_1 or covered_group_2 or covered_steam)
    covered_group_1: >-
      vessel_content == "group_1_gas" and stored_energy > group_1_energy and (volume > tiny_volume or max_pressure >
      tiny_group_1_pressure)
    covered_group_2: >-
      vessel_content == "group_2_gas" and stored_energy > group_2_energy and (volume > tiny_volume or max_pressure >
      tiny_group_2_pressure) and max_pressure > (quick_cover_pressure if quick_opening else group_2_pressure)
    covered_steam: vessel_content == "steam" and stored_energy > group_2_energy and volume > tiny_volume
  pressure_piping:
    size_product: max_pressure * nominal_size
    covered_piping: >-
      nominal_size > piping_least_size and (nominal_size > piping_size or size_product > piping_group_1_product)
      if vessel_content == "group_1_gas"
      else vessel_content != "liquid" and nominal_size > piping_size and size_product > piping_group_2_product
    declarable_piping: >-
      max_pressure > declared_vessel_pressure and (
      nominal_size > piping_size
      and (nominal_size > declared_piping_group_1_size or size_product > declared_piping_group_1_product)
      if vessel_content == "group_1_gas"
      else nominal_size > declared_piping_group_2_size and size_product > declared_piping_group_2_product)
