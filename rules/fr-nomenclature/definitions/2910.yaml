# Rubrics 2910 and 3110. A boiler house is one combustion plant; 3110 adds up the whole site.
parameters:
  combustion_reform: 2018-12-20
  rubric_3110_start: 2013-05-05
  per_plant_sum_start: 2021-09-01
  oldest_2910_wording: 2007-10-16
  former_declaration_input: 2 MW
  input_3110: 50 MW
  rounding_margin: 0.1 MW
  small_appliance_input: 1 MW
  large_appliance_input: 15 MW
  order_2013_start: 2014-01-01
  order_2013_new_plants: 2010-11-01
  order_2013_all_plants: 2016-01-01

tables:
  regime_2910_since_reform: {"< 1 MW": NC, "< 20 MW": DC, else: E}
  regime_2910_b1: {"< 1 MW": NC, else: E}
  regime_2910_before_reform: {"<= 2 MW": NC, "< 20 MW": DC, else: A}

derived:
  combustion_appliance:
    appliance_class: '"boiler" if kind == "boiler" else other_appliance.appliance_type'
    burns_biogas: stated(fuel) and fuel == "biogas"
    burns_other_fuel: stated(fuel) and fuel == "other"
  boiler_house:
    appliance_count: count(inside(combustion_appliance))
    described_input: sum(a.thermal_input for a in inside(combustion_appliance))
    # A report often names only the appliance at fault: a larger declared input suggests that there are others.
    declares_more: >-
      established(appliance_count >= 1 and (described_input + small_appliance_input <= declared_input
      or described_input <= former_declaration_input < declared_input
      or described_input < small_appliance_input <= declared_input))
    totals_more: stated(plant_input) and established(described_input + rounding_margin < plant_input)
    may_omit_appliances: appliance_count == 0 or (totals_more if stated(plant_input) else declares_more)
    appliances_give_total: >-
      appliance_count >= 1 and all(stated(a.thermal_input) for a in inside(combustion_appliance))
      and not stated(plant_input) and not declares_more
    # Where the appliances are not all described or rated, the house's own total stands in.
    installed_input: >-
      described_input if appliances_give_total
      else plant_input if stated(plant_input) and not established(described_input > plant_input)
      else max(described_input, plant_input)
    largest_input: max(a.thermal_input for a in inside(combustion_appliance))
    # No interlock can bring the total under the largest appliance.
    interlocked_input: >-
      min(installed_input, max(largest_input, max(i.max_simultaneous_input for i in inside(firing_interlock))))
    total_input:
      value: interlocked_input if count(inside(firing_interlock)) >= 1 else installed_input
      unit: MW
      label: {fr: Puissance thermique nominale totale, en: Total rated thermal input}
      says: {fr: "Les appareils totalisent {value}.", en: "The appliances total {value}."}
    input_from_1_mw: >-
      min(total_input,
      sum(a.thermal_input for a in inside(combustion_appliance) if a.thermal_input >= small_appliance_input))
      if appliance_count >= 1 else total_input
    # What tells the two authorisation orders of 2018 apart.
    input_from_15_mw:
      value: >-
        min(total_input,
        sum(a.thermal_input for a in inside(combustion_appliance) if a.thermal_input >= large_appliance_input))
        if appliance_count >= 1 else total_input
      unit: MW
      label: {fr: Puissance des appareils de 15 MW et plus, en: Input of the appliances of 15 MW and over}
    site_input:
      value: sum(h.total_input for h in on_site(boiler_house))
      unit: MW
      label: {fr: Puissance thermique totale du site, en: Total thermal input of the site}
    gas_equipment_stated: >-
      established(automatic_gas_valves >= 1) or established(gas_detectors >= 1) or stated(gas_trip_level)
      or established(last_gas_chain_test != never) or established(last_gas_leak_test != never)
      or (not fuel_named and (stated(gas_valves_close_on_detection) or stated(gas_valves_close_on_low_pressure)
      or stated(gas_valve_position_visible) or stated(gas_trip_cuts_power) or stated(gas_alarm)
      or stated(gas_chain_test_included_pressure_switch) or stated(gas_chain_test_closed_valves)))
    fuel_named: stated(plant_fuels) or any(stated(a.fuel) for a in inside(combustion_appliance))
    appliances_burn_gas: >-
      any(a.fuel in ["natural_gas", "biomethane", "lpg", "biogas", "natural_gas_heating_oil",
      "natural_gas_heavy_fuel_oil", "lpg_heating_oil", "lpg_heavy_fuel_oil"] for a in inside(combustion_appliance))
    # Beside appliances that burn something else, valves prove a gas supply; a detector only raises the question.
    burns_gas:
      value: >-
        appliances_burn_gas or established("gas" in plant_fuels)
        or (gas_equipment_stated and (appliance_count == 0 or not fuel_named))
        or (established(automatic_gas_valves >= 1) and not stated(plant_fuels))
        or ((appliance_count == 0 or gas_equipment_stated) and "gas" in plant_fuels)
      label: {fr: Combustible gazeux, en: Gaseous fuel}
    burns_liquid:
      value: >-
        any(a.fuel in ["heating_oil", "heavy_fuel_oil", "natural_gas_heating_oil", "natural_gas_heavy_fuel_oil",
        "lpg_heating_oil", "lpg_heavy_fuel_oil"] for a in inside(combustion_appliance))
        or established("liquid" in plant_fuels) if appliance_count >= 1 else "liquid" in plant_fuels
      label: {fr: Combustible liquide, en: Liquid fuel}
    burns_solid: >-
      any(a.fuel in ["biomass", "coal"] for a in inside(combustion_appliance))
      or established("solid" in plant_fuels) if appliance_count >= 1 else "solid" in plant_fuels
    # Whoever answers for the walls, the vents or the doors has seen a room.
    room_described: >-
      established(in_basement) or stated(structure_rating) or stated(outer_walls_a2) or stated(floor_a1)
      or stated(other_materials_b) or stated(roof_broof_t3) or stated(smoke_vents)
      or stated(smoke_vent_controls_at_doors) or stated(explosion_relief) or stated(high_and_low_vents)
      or stated(ventilation_permanent) or stated(rooflights_non_dripping) or stated(doors_open_outwards)
      or stated(outer_door_rating) or stated(indoor_fuel_run_minimal) or stated(unneeded_hazardous_materials)
    in_a_room: true if room_described and not stated(housing) else housing != "outdoors"
    stores_liquids:
      value: burns_liquid or polluting_liquids_stored or count(inside(fuel_tank)) >= 1 or count(inside(bund)) >= 1
      label: {fr: Liquides polluants stockés, en: Polluting liquids stored}
    # A detector that is switched off is not counted as working, but the date of its last check shows that it is there.
    has_gas_detectors: >-
      gas_detectors >= 1 or stated(last_gas_detector_check)
      or (not stated(gas_detectors) and (stated(gas_trip_level) or stated(detector_plan)
      or stated(gas_trip_in_instructions)))
    has_fire_detectors: fire_detection or (stated(last_fire_detector_check) and last_fire_detector_check != never)
    burns_only_solids: >-
      appliance_count >= 1 and all(a.fuel in ["biomass", "coal"] for a in inside(combustion_appliance))
      and not burns_gas and not burns_liquid
    fuel_comes_by_road: >-
      burns_liquid or burns_solid or any(a.fuel in ["lpg", "other"] for a in inside(combustion_appliance))
    burns_only_biogas: appliance_count >= 1 and all(a.burns_biogas for a in inside(combustion_appliance))
    uses_biogas: any(a.burns_biogas for a in inside(combustion_appliance))
    # With no appliance described, a solid fuel is known to be biomass once someone says which kind.
    uses_biomass: >-
      any(a.fuel == "biomass" for a in inside(combustion_appliance)) if appliance_count >= 1
      else burns_solid and (stated(clean_biomass) or clean_biomass)
    # Biomass and biogas count under 2910-A until they are said not to; a notice asks meanwhile.
    burns_b1_fuel: >-
      (stated(clean_biomass) and not clean_biomass and uses_biomass)
      or (stated(digester_biogas) and not digester_biogas and uses_biogas)
    burns_uncovered_fuel: >-
      any(a.burns_other_fuel for a in inside(combustion_appliance))
      or (today < combustion_reform and (uses_biogas or burns_b1_fuel))
    regime_3110: '"A" if today >= rubric_3110_start and site_input >= input_3110 else "NC"'
    # Since the reform a site under 3110 has left 2910; before, it came under both.
    under_2910: not burns_uncovered_fuel and not (today >= combustion_reform and regime_3110 == "A")
    under_2910_a: under_2910 and not burns_b1_fuel
    under_2910_b: under_2910 and burns_b1_fuel
    regime_2910_by_input: >-
      regime_2910_before_reform[total_input] if today < combustion_reform
      else regime_2910_b1[total_input] if burns_b1_fuel else regime_2910_since_reform[total_input]
    regime_2910:
      value: regime_2910_by_input if under_2910 else "NC"
      label: {fr: Régime au titre de la rubrique 2910, en: Regime under rubric 2910}
    combustion_regime:
      value: '"A" if regime_3110 == "A" else regime_2910'
      label: {fr: Régime calculé, en: Computed regime}
      says:
        fr: La puissance installée relève du régime {value}.
        en: The installed input comes under regime {value}.
    # What picks the order. Without the inputs it is the regime on record, and the classification stays open.
    governing_regime:
      value: on_record(combustion_regime if today >= combustion_reform else regime_2910, recorded_regime)
      label: {fr: Régime retenu, en: Regime applied}
    combustion_is_classifiable: under_2910 or regime_3110 == "A"
    site_sum_changes_regime: >-
      under_2910_a and count(on_site(boiler_house)) >= 2 and regime_2910_by_input !=
      (regime_2910_since_reform[site_input] if today >= combustion_reform else regime_2910_before_reform[site_input])
    small_appliances_decide: >-
      under_2910_a and today >= combustion_reform and regime_2910_since_reform[input_from_1_mw] != regime_2910_by_input

classification:
  - {rubric: 2910-A, subject: boiler_house, regime: regime_2910, applies: under_2910_a}
  - {rubric: 2910-B, subject: boiler_house, regime: regime_2910, applies: under_2910_b}
  - {rubric: "3110", subject: boiler_house, regime: regime_3110, applies: regime_3110 == "A"}

notices:
  - subject: boiler_house
    when: small_appliances_decide
    text:
      fr: >-
        Le régime {regime_2910} tient aux appareils de moins de 1 MW, comptés dans le total de {total_input} comme le
        fait l'inspection. Ces appareils échappent aux prescriptions qui visent un appareil ; celles qui visent
        l'installation sont vérifiées.
      en: >-
        Regime {regime_2910} rests on the appliances under 1 MW, counted in the total of {total_input} as inspectors
        do. Those appliances are exempt from the clauses on an appliance; the clauses on the plant are checked.
  - subject: boiler_house
    when: appliance_count == 0
    blocking: true
    text:
      fr: >-
        Aucun appareil de combustion n'est décrit dans cette chaufferie : les prescriptions qui visent chaque appareil
        ne sont pas vérifiées.
      en: "No combustion appliance is described in this boiler house: the clauses on each appliance are not checked."
  - subject: boiler_house
    when: appliance_count >= 1 and fuel_named and gas_equipment_stated and not appliances_burn_gas
    blocking: true
    text:
      fr: >-
        Des vannes ou des détecteurs de gaz sont décrits, mais aucun des appareils décrits ne brûle de gaz. Décrire
        l'appareil qui manque, ou donner un combustible mixte.
      en: >-
        Gas valves or detectors are described, but no appliance described burns gas. Describe the missing appliance, or
        give a dual fuel.
  - subject: boiler_house
    when: appliance_count >= 1 and totals_more
    blocking: true
    text:
      fr: >-
        Les appareils décrits totalisent {described_input}, sur {plant_input} : les prescriptions qui visent les autres
        ne sont pas vérifiées.
      en: >-
        The appliances described total {described_input}, out of {plant_input}: the clauses on the others are not
        checked.
  - subject: boiler_house
    when: declares_more and not stated(plant_input)
    text:
      fr: >-
        Les appareils décrits totalisent {described_input}, pour {declared_input} déclarés : s'assurer qu'aucun n'est
        omis.
      en: >-
        The appliances described total {described_input}, against {declared_input} declared: make sure that none is left
        out.
  - subject: boiler_house
    when: burns_uncovered_fuel
    blocking: true
    text:
      fr: >-
        Ce combustible n'est pas couvert à cette date : ni le régime 2910 de cette chaufferie ni les prescriptions qui
        lui sont propres ne sont vérifiés.
      en: >-
        This fuel is not covered on that day: neither this boiler house's 2910 regime nor the clauses specific to it are
        checked.
  - subject: boiler_house
    when: appliance_count >= 1 and under_2910_a and uses_biomass and not clean_biomass
    blocking: true
    text:
      fr: >-
        Le classement en 2910-A suppose une biomasse admise par cette rubrique. Les autres relèvent de la rubrique
        2910-B.
      en: Classification under 2910-A assumes biomass that this rubric allows. Other biomass falls under rubric 2910-B.
  - subject: boiler_house
    when: under_2910_a and uses_biogas and not digester_biogas
    blocking: true
    text:
      fr: >-
        Le classement en 2910-A suppose un biogaz de méthaniseurs classés en 2781-1. Les autres relèvent de la rubrique
        2910-B.
      en: >-
        Classification under 2910-A assumes biogas from digesters under rubric 2781-1. Other biogas falls under rubric
        2910-B.
  - subject: boiler_house
    when: uses_biogas and governing_regime == "DC"
    blocking: true
    text:
      fr: >-
        L'arrêté de déclaration du 3 août 2018 écarte les appareils au biogaz (article 1) : les prescriptions qui les
        visent ne sont pas couvertes.
      en: >-
        The declaration order of 3 August 2018 leaves out biogas appliances (article 1): the requirements on them are
        not covered.
  - subject: boiler_house
    when: under_2910_b and regime_2910 == "E"
    blocking: true
    text:
      fr: >-
        Le classement en 2910-B-1 suppose du biogaz, ou une biomasse au sens de la rubrique (pas de bois traité). Le
        suivi de la qualité de ces combustibles (articles 8 à 14 de l'arrêté d'enregistrement) n'est pas vérifié.
      en: >-
        Classification under 2910-B-1 assumes biogas, or biomass as the rubric defines it (no treated wood). The
        monitoring of those fuels' quality (articles 8 to 14 of the registration order) is not checked.
  - subject: boiler_house
    when: today < combustion_reform and combustion_regime != "NC" and count(inside(other_appliance)) >= 1
    blocking: true
    text:
      fr: >-
        Les allègements que les arrêtés abrogés accordaient à certains moteurs, turbines et fours ne sont pas appliqués.
      en: The reliefs that the repealed orders gave to some engines, turbines and furnaces are not applied.
  - subject: boiler_house
    when: today < per_plant_sum_start and site_sum_changes_regime
    blocking: true
    text:
      fr: >-
        Avant septembre 2021, les puissances s'additionnaient sur tout le site, soit {site_input}, ce qui donne un autre
        régime. Pour un contrôle à cette date, décrire les appareils dans une seule chaufferie.
      en: >-
        Before September 2021 inputs were added up over the whole site, here {site_input}, which gives another regime.
        For a check as of that day, describe the appliances in a single boiler house.
  - subject: boiler_house
    when: today < oldest_2910_wording
    blocking: true
    text:
      fr: "La rubrique 2910 n'a pas été lue dans sa rédaction d'avant le 16 octobre 2007 : le classement est indicatif."
      en: "Rubric 2910 was not read as it stood before 16 October 2007: the classification is only a guide."
  - subject: boiler_house
    when: >-
      combustion_regime == "A" and today < order_2013_all_plants
      and (today < order_2013_start or permit_date < order_2013_new_plants)
    blocking: true
    text:
      fr: >-
        À cette date, l'installation relevait d'arrêtés antérieurs à celui du 26 août 2013, qui ne sont pas couverts.
      en: On that day the plant came under orders older than that of 26 August 2013, which are not covered.
  - subject: boiler_house
    when: >-
      today >= combustion_reform and established(regime_3110 == "A") and appliance_count >= 1
      and total_input <= small_appliance_input
    blocking: true
    text:
      fr: >-
        Le site relève de la rubrique 3110, mais aucun arrêté du 3 août 2018 ne vise une installation de 1 MW ou moins :
        les prescriptions de son autorisation ne sont pas couvertes.
      en: >-
        The site comes under rubric 3110, but no order of 3 August 2018 covers a plant of 1 MW or less: the terms of its
        authorisation are not covered.
  - subject: boiler_house
    when: today < combustion_reform and regime_3110 == "A" and regime_2910 != "A"
    blocking: true
    text:
      fr: >-
        Le site relevait de la rubrique 3110 : les prescriptions de son autorisation ne sont pas couvertes pour cette
        chaufferie à cette date.
      en: >-
        The site came under rubric 3110: the terms of its authorisation are not covered for this boiler house on that
        day.
