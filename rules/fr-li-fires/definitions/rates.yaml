# Rates and durations. A: order of 3 October 2010. E: order of 1 June 2015.
parameters:
  extinction_time: 20 min             # A annexes 5 and 6, C; E annex II, B
  tranches_from: 2000 m2
  tranche: 1000 m2
  time_per_tranche: 10 min
  no_time: 0 min
  test_allowance: 0.5 L/min/m2        # A annexes 5 and 6, B
  first_means_by: 15 min
  half_holding_by: 30 min
  full_holding_by: 45 min
  late_holding: 90 min
  blanket_rate: 0.2 L/min/m2          # A 43-3-5
tables:
  # The last key is whether the liquid mixes with water.
  rate_by_application:                # A annexes 5 and 6, A
    gentle: {false: 4 L/min/m2, true: 4 L/min/m2}
    indirect: {false: 5 L/min/m2, true: 8 L/min/m2}
    direct: {false: 7 L/min/m2, true: 15 L/min/m2}
  rate_by_equipment:                  # E annex II, A
    fixed: {false: 5 L/min/m2, true: 8 L/min/m2}
    semi_fixed, mobile: {false: 7 L/min/m2, true: 15 L/min/m2}
  for_access: {"<= 0": 0, "<= 1": 0.25, else: 0.5}
  for_clutter: {one_tank: 0, several_tanks: 0.1, crowded: 0.2}
  for_reach: {hits_tank: 0, short_class_1: 0.25, short_class_2: 0.5}
  for_wind: {zone_1: 0, zone_2: 0.1, zone_3: 0.2, zone_4: 0.3}
derived:
  fuel_tank:
    <<: &any_fire
      # Annex 6 forbids direct application, which leaves annex 5 (43-3-4).
      under_annex_6: >-
        not fuel_depot.under_article_14 and fuel_depot.fire_service_help == "approved" and foam_application != "direct"
      flat_rate: >-
        rate_by_equipment[foam_equipment][burns_miscible] if fuel_depot.under_article_14 else
        rate_by_application[foam_application][burns_miscible]
      # The text does not say whether a started tranche counts. A pass counts it; a failure does not rest on it.
      tranches: max(0, (fire_area - tranches_from) / tranche)
      foam_duration:
        value: extinction_time + (ceil(tranches) * time_per_tranche if lasts_by_area else no_time)
        unit: min
        label: {fr: Durée d'extinction, en: Duration of extinction}
      whole_tranche_time: extinction_time + floor(tranches) * time_per_tranche
    can_burn: above_ground_tank
    burns_miscible: product == "e85"
    foam_rate:
      value: flat_rate
      unit: L/min/m2
      label: {fr: Taux d'application, en: Application rate}
    lasts_by_area: >-
      not fuel_depot.under_article_14 and (foam_equipment == "mobile" or (foam_equipment == "semi_fixed" and
      under_annex_6))
    holding_time: no_time
    least_time: >-
      whole_tranche_time if foam_equipment == "mobile" and not fuel_depot.under_article_14 else extinction_time
    blanket_flow: 0 * foam_needed
  bund:
    <<: *any_fire
    can_burn: "true"
    burns_miscible: holds_water_miscible or any(t.product == "e85" for t in referring(fuel_tank, in_bund))
    conditions_factor:
      value: >-
        0 if foam_equipment == "fixed" else for_access[inaccessible_sides] + for_clutter[bund_clutter] +
        for_reach[foam_jet_reach] + for_wind[fuel_depot.wind_zone]
      label: {fr: Majoration F1, en: Increase F1}
    delay_factor:
      value: >-
        0 if established(blanket_area > no_area) else 0.5 if full_holding_delay > late_holding else 0 if
        fuel_depot.first_foam_delay <= first_means_by and half_holding_delay <= half_holding_by and full_holding_delay
        <= full_holding_by else 0.25
      label: {fr: Majoration F2, en: Increase F2}
    rate_is_tested: not fuel_depot.under_article_14 and fuel_depot.foam_rate_from_tests
    foam_rate:
      value: tested_foam_rate * (1 + conditions_factor + delay_factor) + test_allowance if rate_is_tested else flat_rate
      unit: L/min/m2
      label: {fr: Taux d'application, en: Application rate}
    lasts_by_area: under_annex_6 and foam_equipment != "fixed"
    holding_time: no_time if fuel_depot.under_article_14 or under_annex_6 else foam_setup_time
    # A depot that the fire service helps may follow either annex.
    least_time: min(whole_tranche_time, extinction_time + foam_setup_time / 2) if lasts_by_area else full_rate_time
    # The rule foam-blanket asks for the area, so leaving it out cannot end in a clean check.
    blanket_flow: >-
      blanket_rate * blanket_area if stated(blanket_area) and not fuel_depot.under_article_14 else 0 * foam_needed
