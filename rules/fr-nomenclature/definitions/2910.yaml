# Rubrics 2910-A and 3110. A boiler house is one combustion plant; 3110 adds up the whole site.
parameters:
  combustion_reform: 2018-12-20
  rubric_3110_start: 2013-05-05
  per_plant_sum_start: 2021-07-01
  oldest_2910_wording: 2007-10-16
  former_declaration_input: 2 MW
  input_3110: 50 MW
  small_appliance_input: 1 MW
  large_appliance_input: 15 MW
  order_2013_start: 2014-01-01
  order_2013_new_plants: 2010-11-01
  order_2013_all_plants: 2016-01-01

tables:
  regime_2910_since_reform: {"< 1 MW": NC, "< 20 MW": DC, else: E}
  regime_2910_before_reform: {"<= 2 MW": NC, "< 20 MW": DC, else: A}

derived:
  boiler_house:
    appliance_count: count(inside(boiler)) + count(inside(other_appliance))
    installed_input: sum(b.thermal_input for b in inside(boiler)) + sum(a.thermal_input for a in inside(other_appliance))
    largest_input: >-
      max(max(b.thermal_input for b in inside(boiler)), max(a.thermal_input for a in inside(other_appliance)))
    # No interlock can bring the total under the largest appliance.
    interlocked_input: >-
      min(installed_input, max(largest_input, max(i.max_simultaneous_input for i in inside(firing_interlock))))
    total_input:
      value: interlocked_input if count(inside(firing_interlock)) >= 1 else installed_input
      unit: MW
      label: {fr: Puissance thermique nominale totale, en: Total rated thermal input}
    input_from_1_mw: >-
      min(total_input, sum(b.thermal_input for b in inside(boiler) if b.thermal_input >= small_appliance_input)
      + sum(a.thermal_input for a in inside(other_appliance) if a.thermal_input >= small_appliance_input))
    # What tells the two authorisation orders of 2018 apart.
    input_from_15_mw:
      value: >-
        min(total_input, sum(b.thermal_input for b in inside(boiler) if b.thermal_input >= large_appliance_input)
        + sum(a.thermal_input for a in inside(other_appliance) if a.thermal_input >= large_appliance_input))
      unit: MW
      label: {fr: Puissance des appareils de 15 MW et plus, en: Input of the appliances of 15 MW and over}
    site_input:
      value: sum(h.total_input for h in on_site(boiler_house))
      unit: MW
      label: {fr: Puissance thermique totale du site, en: Total thermal input of the site}
    burns_gas:
      value: >-
        any(b.fuel in ["natural_gas", "biomethane", "lpg", "biogas", "natural_gas_heating_oil",
        "natural_gas_heavy_fuel_oil", "lpg_heating_oil", "lpg_heavy_fuel_oil"] for b in inside(boiler))
        or any(a.fuel in ["natural_gas", "biomethane", "lpg", "biogas", "natural_gas_heating_oil",
        "natural_gas_heavy_fuel_oil", "lpg_heating_oil", "lpg_heavy_fuel_oil"] for a in inside(other_appliance))
      label: {fr: Combustible gazeux, en: Gaseous fuel}
    burns_liquid:
      value: >-
        any(b.fuel in ["heating_oil", "heavy_fuel_oil", "natural_gas_heating_oil", "natural_gas_heavy_fuel_oil",
        "lpg_heating_oil", "lpg_heavy_fuel_oil"] for b in inside(boiler))
        or any(a.fuel in ["heating_oil", "heavy_fuel_oil", "natural_gas_heating_oil", "natural_gas_heavy_fuel_oil",
        "lpg_heating_oil", "lpg_heavy_fuel_oil"] for a in inside(other_appliance))
      label: {fr: Combustible liquide, en: Liquid fuel}
    burns_solid: >-
      any(b.fuel in ["biomass", "coal"] for b in inside(boiler))
      or any(a.fuel in ["biomass", "coal"] for a in inside(other_appliance))
    burns_uncovered_fuel: >-
      any(b.fuel in ["biogas", "other"] for b in inside(boiler))
      or any(a.fuel in ["biogas", "other"] for a in inside(other_appliance))
    regime_3110: '"A" if today >= rubric_3110_start and site_input >= input_3110 else "NC"'
    # Since the reform a site under 3110 has left 2910; before, it came under both.
    under_2910_a: >-
      appliance_count >= 1 and not burns_uncovered_fuel and not (today >= combustion_reform and regime_3110 == "A")
    regime_2910_by_input: >-
      regime_2910_since_reform[total_input] if today >= combustion_reform else regime_2910_before_reform[total_input]
    regime_2910:
      value: regime_2910_by_input if under_2910_a else "NC"
      label: {fr: Régime au titre de la rubrique 2910-A, en: Regime under rubric 2910-A}
    combustion_regime:
      value: '"A" if regime_3110 == "A" else regime_2910'
      label: {fr: Régime calculé, en: Computed regime}
    combustion_is_classifiable: under_2910_a or regime_3110 == "A"
    site_sum_changes_regime: >-
      under_2910_a and count(on_site(boiler_house)) >= 2 and regime_2910_by_input !=
      (regime_2910_since_reform[site_input] if today >= combustion_reform else regime_2910_before_reform[site_input])
    small_appliances_decide: >-
      under_2910_a and today >= combustion_reform and regime_2910_since_reform[input_from_1_mw] != regime_2910_by_input

classification:
  - {rubric: 2910-A, subject: boiler_house, regime: regime_2910, applies: under_2910_a}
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
      fr: "Aucun appareil de combustion n'est décrit dans cette chaufferie : son classement ne peut pas être calculé."
      en: "No combustion appliance is described in this boiler house: it cannot be classified."
  - subject: boiler_house
    when: burns_uncovered_fuel
    blocking: true
    text:
      fr: >-
        Le biogaz et les combustibles de la rubrique 2910-B ne sont pas couverts : ni le régime 2910 de cette
        chaufferie ni les prescriptions propres à ces combustibles ne sont vérifiés.
      en: >-
        Biogas and the fuels of rubric 2910-B are not covered: neither this boiler house's 2910 regime nor the clauses
        specific to those fuels are checked.
  - subject: boiler_house
    when: >-
      (any(b.fuel == "biomass" for b in inside(boiler)) or any(a.fuel == "biomass" for a in inside(other_appliance)))
      and not clean_biomass
    blocking: true
    text:
      fr: >-
        Le classement en 2910-A suppose une biomasse admise par cette rubrique (clean_biomass). Les autres relèvent de
        la rubrique 2910-B, qui n'est pas couverte.
      en: >-
        Classification under 2910-A assumes biomass that this rubric allows (clean_biomass). Other biomass falls under
        rubric 2910-B, which is not covered.
  - subject: boiler_house
    when: >-
      combustion_regime != "NC"
      and any(a.thermal_input >= small_appliance_input or today < combustion_reform for a in inside(other_appliance))
    blocking: true
    text:
      fr: >-
        Les moteurs, turbines et autres appareils comptent dans le classement, mais les prescriptions qui visent chaque
        appareil ne sont vérifiées que pour les chaudières.
      en: >-
        Engines, turbines and other appliances count towards the classification, but the clauses on each appliance are
        checked for boilers only.
  - subject: boiler_house
    when: today < per_plant_sum_start and site_sum_changes_regime
    blocking: true
    text:
      fr: >-
        Avant juillet 2021, les puissances s'additionnaient sur tout le site, soit {site_input}, ce qui donne un autre
        régime. Pour un contrôle à cette date, décrire les appareils dans une seule chaufferie.
      en: >-
        Before July 2021 inputs were added up over the whole site, here {site_input}, which gives another regime. For a
        check as of that day, describe the appliances in a single boiler house.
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
      today >= combustion_reform and regime_3110 == "A" and appliance_count >= 1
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
