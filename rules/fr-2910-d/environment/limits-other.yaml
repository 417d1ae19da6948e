- id: dioxin-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en dioxines et furanes, en: Dioxin and furan limit}
  clause: "6.2.4"
  binds_from: order_start
  severity: major
  check_point: true
  parameters: {most: 0.1 ng/Nm3}
  let:
    measured: '"dioxins"'
    spared: outside_limits
    is_concerned: fires_solid and emission_family == "boiler"
    limit: most
    result: {value: corrected, unit: ng/Nm3, label: {fr: Résultat à l'oxygène de référence,
      en: Result at reference oxygen}}
    limit_shown: {value: limit, unit: ng/Nm3, label: {fr: Valeur limite, en: Limit}}
  requirement:
    fr: Avec un combustible solide, les dioxines et furanes ne dépassent pas {most} (I-TEQ).
    en: On solid fuel, dioxins and furans do not exceed {most} (I-TEQ).
  examples:
    - {given: &dioxins_1 {fuel: biomass, thermal_input: 4 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, dioxins: 0.1 ng/Nm3}], outcome: pass}
    - {given: *dioxins_1, with: [{kind: stack_test, oxygen: 6 %, dioxins: 0.101 ng/Nm3}], outcome: fail}
    - {given: {<<: *dioxins_1, fuel: natural_gas}, outcome: not_applicable}

- id: voc-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en composés organiques volatils, en: Volatile organic compound limit}
  clause: "6.2.4, 6.2.6"
  binds_from: order_start
  severity: major
  check_point: true
  parameters: {on_biomass: 50 mg/Nm3, for_heaters: 150 mg/Nm3, small_flow: 2 kg/h}
  let:
    measured: '"nmvoc"'
    spared: outside_limits
    is_concerned: >-
      (emission_family == "boiler" and first_fuel == "biomass" and limit_date >= previous_order_start) or
      (emission_family == "heater" and not dries_wood and flow_test.nmvoc_mass_flow > small_flow)
    limit: for_heaters if emission_family == "heater" else on_biomass
    flow_test: latest_test(self, "nmvoc_mass_flow", tested_fuel, untested_fuel)
  requirement:
    fr: >-
      Les composés organiques volatils hors méthane ne dépassent pas {on_biomass} pour la biomasse déclarée depuis 1998,
      ni {for_heaters} pour un générateur de chaleur directe qui en émet plus de {small_flow}, séchoirs de bois
      exceptés.
    en: >-
      Non-methane volatile organic compounds do not exceed {on_biomass} for biomass declared since 1998, nor
      {for_heaters} for a direct heater that emits over {small_flow}, wood dryers apart.
  examples:
    - {given: &nmvoc_1 {fuel: biomass, thermal_input: 4 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, nmvoc: 50 mg/Nm3}], outcome: pass}
    - {given: *nmvoc_1, with: [{kind: stack_test, oxygen: 6 %, nmvoc: 50.5 mg/Nm3}], outcome: fail}
    - {given: {<<: *nmvoc_1, boiler_house.permit_date: 1990-01-01, boiler_house.commissioning_date: 1990-06-01,
       commissioning_date: 1990-06-01}, outcome: not_applicable}
    - {given: &nmvoc_3 {<<: *nmvoc_1, fuel: natural_gas, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01, kind: other_appliance,
       appliance_type: direct_heater, drying_use: none}, with: [{kind: stack_test, oxygen: 3 %, nmvoc: 150 mg/Nm3,
       nmvoc_mass_flow: 2.1 kg/h}], outcome: pass}
    - {given: *nmvoc_3, with: [{kind: stack_test, oxygen: 3 %, nmvoc: 151 mg/Nm3, nmvoc_mass_flow: 2.1 kg/h}],
       outcome: fail}
    - {given: {<<: *nmvoc_1, fuel: natural_gas, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01, kind: other_appliance,
       appliance_type: direct_heater, drying_use: none}, with: [{kind: stack_test, oxygen: 3 %, nmvoc: 151 mg/Nm3,
       nmvoc_mass_flow: 2 kg/h}], outcome: not_applicable}

- id: formaldehyde-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en formaldéhyde, en: Formaldehyde limit}
  clause: "6.2.5"
  binds_from: order_start
  severity: major
  check_point: true
  parameters: {most: 15 mg/Nm3}
  let:
    measured: '"formaldehyde"'
    spared: outside_limits
    is_concerned: emission_family == "engine" and limit_date >= previous_order_start
    limit: most
    tested_fuel: first_fuel
    untested_fuel: second_fuel
  requirement:
    fr: Un moteur déclaré depuis 1998 ne rejette pas plus de {most} de formaldéhyde.
    en: An engine declared since 1998 emits no more than {most} of formaldehyde.
  examples:
    - {given: &formaldehyde_1 {fuel: natural_gas, thermal_input: 4 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h, kind: other_appliance,
       appliance_type: engine}, with: [{kind: stack_test, oxygen: 15 %, formaldehyde: 15 mg/Nm3}], outcome: pass}
    - {given: *formaldehyde_1, with: [{kind: stack_test, oxygen: 15 %, formaldehyde: 15.15 mg/Nm3}], outcome: fail}
    - {given: {<<: *formaldehyde_1, boiler_house.permit_date: 1990-01-01, boiler_house.commissioning_date: 1990-06-01,
       commissioning_date: 1990-06-01}, outcome: not_applicable}
