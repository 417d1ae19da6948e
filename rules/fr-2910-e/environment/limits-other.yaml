- id: dioxin-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en dioxines et furanes, en: Dioxin and furan limit}
  clause: art. 62.IV
  parameters: {most: 0.1 ng/Nm3}
  let:
    measured: '"dioxins"'
    spared: outside_limits or (spared_if_new and judgement)
    is_concerned: fires_solid
    limit: most
    result: {value: corrected, unit: ng/Nm3, label: {fr: Résultat à l'oxygène de référence,
      en: Result at reference oxygen}}
    limit_shown: {value: limit, unit: ng/Nm3, label: {fr: Valeur limite, en: Limit}}
  requirement:
    fr: Avec un combustible solide, les dioxines et furanes ne dépassent pas {most} (I-TEQ).
    en: On solid fuel, dioxins and furans do not exceed {most} (I-TEQ).
  examples:
    - {given: &dioxins_1 {fuel: biomass, thermal_input: 20 MW, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, dioxins: 0.1 ng/Nm3}], outcome: pass}
    - {given: *dioxins_1, with: [{kind: stack_test, oxygen: 6 %, dioxins: 0.101 ng/Nm3}], outcome: fail}
    - {given: {<<: *dioxins_1, fuel: natural_gas}, outcome: not_applicable}

- id: pah-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en HAP, en: PAH limit}
  clause: art. 62.I
  parameters: {recent_boilers: 2010-11-01, large: 20 MW, strict: 0.01 mg/Nm3, most: 0.1 mg/Nm3}
  let:
    measured: '"pah"'
    spared: outside_limits or (spared_if_new and judgement)
    is_concerned: dirtiest_fuel not in ["natural_gas", "lpg"]
    limit: strict if is_large_recent else most
    # "Boilers of 20 MW" may mean the boiler or its plant.
    is_large_recent: >-
      emission_family == "boiler" and limit_date >= recent_boilers and (thermal_input >= large or (order_input >= large
      and judgement))
  requirement:
    fr: >-
      Sauf au gaz naturel et au GPL, les HAP ne dépassent pas {strict} pour une chaudière de {large} ou plus enregistrée
      depuis novembre 2010, {most} sinon.
    en: >-
      Except on natural gas and LPG, PAH do not exceed {strict} for a boiler of {large} or more registered since
      November 2010, and {most} otherwise.
  examples:
    - {given: &pah_1 {fuel: biomass, thermal_input: 20 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, pah: 0.01 mg/Nm3}], outcome: pass}
    - {given: *pah_1, with: [{kind: stack_test, oxygen: 6 %, pah: 0.0101 mg/Nm3}], outcome: fail}
    - {given: &pah_2 {<<: *pah_1, thermal_input: 19 MW}, with: [{kind: stack_test, oxygen: 6 %, pah: 0.1 mg/Nm3}],
       outcome: pass}
    - {given: *pah_2, with: [{kind: stack_test, oxygen: 6 %, pah: 0.101 mg/Nm3}], outcome: fail}
    - {given: &pah_3 {<<: *pah_1, boiler_house.permit_date: 2005-01-01, boiler_house.commissioning_date: 2005-06-01,
       commissioning_date: 2005-06-01}, with: [{kind: stack_test, oxygen: 6 %, pah: 0.1 mg/Nm3}], outcome: pass}
    - {given: *pah_3, with: [{kind: stack_test, oxygen: 6 %, pah: 0.101 mg/Nm3}], outcome: fail}
    - {given: {<<: *pah_1, fuel: lpg}, outcome: not_applicable}

- id: voc-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en composés organiques volatils, en: Volatile organic compound limit}
  clause: art. 61.II, art. 62.II
  parameters: {recent_boilers: 2010-11-01, strict: 50 mg/Nm3, most: 110 mg/Nm3, for_heaters: 150 mg/Nm3,
    small_flow: 2 kg/h}
  let:
    measured: '"nmvoc"'
    spared: outside_limits or (spared_if_new and judgement)
    is_concerned: >-
      (emission_family == "boiler" and dirtiest_fuel not in ["natural_gas", "lpg"]) or (emission_family == "heater" and
      not dries_wood and flow_test.nmvoc_mass_flow > small_flow)
    limit: for_heaters if emission_family == "heater" else strict if limit_date >= recent_boilers else most
    flow_test: latest_test(self, "nmvoc_mass_flow", tested_fuel, untested_fuel)
  requirement:
    fr: >-
      Sauf au gaz naturel et au GPL, une chaudière ne rejette pas plus de {strict} de composés organiques volatils hors
      méthane si elle est enregistrée depuis novembre 2010, {most} sinon. Un générateur de chaleur directe qui en émet
      plus de {small_flow} est limité à {for_heaters}, séchoirs de bois exceptés.
    en: >-
      Except on natural gas and LPG, a boiler emits no more than {strict} of non-methane volatile organic compounds if
      registered since November 2010, and {most} otherwise. A direct heater that emits over {small_flow} is limited to
      {for_heaters}, wood dryers apart.
  examples:
    - {given: &nmvoc_1 {fuel: biomass, thermal_input: 20 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, nmvoc: 50 mg/Nm3}], outcome: pass}
    - {given: *nmvoc_1, with: [{kind: stack_test, oxygen: 6 %, nmvoc: 50.5 mg/Nm3}], outcome: fail}
    - {given: &nmvoc_2 {<<: *nmvoc_1, boiler_house.permit_date: 2005-01-01,
       boiler_house.commissioning_date: 2005-06-01, commissioning_date: 2005-06-01}, with: [{kind: stack_test,
       oxygen: 6 %, nmvoc: 110 mg/Nm3}], outcome: pass}
    - {given: *nmvoc_2, with: [{kind: stack_test, oxygen: 6 %, nmvoc: 111 mg/Nm3}], outcome: fail}
    - {given: {<<: *nmvoc_1, fuel: natural_gas}, outcome: not_applicable}
    - {given: &nmvoc_4 {<<: *nmvoc_1, fuel: heating_oil, kind: other_appliance, appliance_type: direct_heater,
       drying_use: none}, with: [{kind: stack_test, oxygen: 3 %, nmvoc: 150 mg/Nm3, nmvoc_mass_flow: 2.1 kg/h}],
       outcome: pass}
    - {given: *nmvoc_4, with: [{kind: stack_test, oxygen: 3 %, nmvoc: 151 mg/Nm3, nmvoc_mass_flow: 2.1 kg/h}],
       outcome: fail}
    - {given: {<<: *nmvoc_1, fuel: heating_oil, kind: other_appliance, appliance_type: direct_heater,
       drying_use: none}, with: [{kind: stack_test, oxygen: 3 %, nmvoc: 151 mg/Nm3, nmvoc_mass_flow: 2 kg/h}],
       outcome: not_applicable}

- id: formaldehyde-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en formaldéhyde, en: Formaldehyde limit}
  clause: art. 62.II
  parameters: {most: 15 mg/Nm3}
  let:
    measured: '"formaldehyde"'
    spared: outside_limits or (spared_if_new and judgement)
    is_concerned: emission_family == "engine"
    limit: most
    tested_fuel: first_fuel
    untested_fuel: second_fuel
  requirement:
    fr: Un moteur ne rejette pas plus de {most} de formaldéhyde.
    en: An engine emits no more than {most} of formaldehyde.
  examples:
    - {given: &formaldehyde_1 {fuel: natural_gas, thermal_input: 20 MW, boiler_house.permit_date: 1990-01-01,
       boiler_house.commissioning_date: 1990-06-01, commissioning_date: 1990-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h, kind: other_appliance,
       appliance_type: engine}, with: [{kind: stack_test, oxygen: 15 %, formaldehyde: 15 mg/Nm3}], outcome: pass}
    - {given: *formaldehyde_1, with: [{kind: stack_test, oxygen: 15 %, formaldehyde: 15.15 mg/Nm3}], outcome: fail}
    - {given: {<<: *formaldehyde_1, appliance_type: turbine}, outcome: not_applicable}

- id: hcl-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en HCl, en: HCl limit}
  clause: art. 62.III
  parameters: {recent_boilers: 2010-11-01, large: 20 MW, strict: 10 mg/Nm3, most: 30 mg/Nm3}
  let:
    measured: '"hcl"'
    spared: outside_limits or (spared_if_new and judgement)
    is_concerned: fires_solid and emission_family == "boiler"
    limit: strict if is_large_recent else most
    # "Boilers of 20 MW" may mean the boiler or its plant.
    is_large_recent: >-
      emission_family == "boiler" and limit_date >= recent_boilers and (thermal_input > large or (order_input > large
      and judgement))
  requirement:
    fr: >-
      Une chaudière à combustible solide ne rejette pas plus de {strict} de HCl si elle dépasse {large} et est
      enregistrée depuis novembre 2010, {most} sinon.
    en: >-
      A solid-fuel boiler emits no more than {strict} of HCl if it is over {large} and registered since November 2010,
      and {most} otherwise.
  examples:
    - {given: &hcl_1 {fuel: biomass, thermal_input: 21 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, hcl: 10 mg/Nm3}], outcome: pass}
    - {given: *hcl_1, with: [{kind: stack_test, oxygen: 6 %, hcl: 10.1 mg/Nm3}], outcome: fail}
    - {given: &hcl_2 {<<: *hcl_1, thermal_input: 20 MW}, with: [{kind: stack_test, oxygen: 6 %, hcl: 30 mg/Nm3}],
       outcome: pass}
    - {given: *hcl_2, with: [{kind: stack_test, oxygen: 6 %, hcl: 30.3 mg/Nm3}], outcome: fail}
    - {given: {<<: *hcl_1, fuel: lpg}, outcome: not_applicable}

- id: hf-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en HF, en: HF limit}
  clause: art. 62.III
  parameters: {recent_boilers: 2010-11-01, large: 20 MW, strict: 5 mg/Nm3, most: 25 mg/Nm3}
  let:
    measured: '"hf"'
    spared: outside_limits or (spared_if_new and judgement)
    is_concerned: fires_solid and emission_family == "boiler"
    limit: strict if is_large_recent else most
    # "Boilers of 20 MW" may mean the boiler or its plant.
    is_large_recent: >-
      emission_family == "boiler" and limit_date >= recent_boilers and (thermal_input > large or (order_input > large
      and judgement))
  requirement:
    fr: >-
      Une chaudière à combustible solide ne rejette pas plus de {strict} de HF si elle dépasse {large} et est
      enregistrée depuis novembre 2010, {most} sinon.
    en: >-
      A solid-fuel boiler emits no more than {strict} of HF if it is over {large} and registered since November 2010,
      and {most} otherwise.
  examples:
    - {given: &hf_1 {fuel: biomass, thermal_input: 21 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, hf: 5 mg/Nm3}], outcome: pass}
    - {given: *hf_1, with: [{kind: stack_test, oxygen: 6 %, hf: 5.05 mg/Nm3}], outcome: fail}
    - {given: &hf_2 {<<: *hf_1, thermal_input: 20 MW}, with: [{kind: stack_test, oxygen: 6 %, hf: 25 mg/Nm3}],
       outcome: pass}
    - {given: *hf_2, with: [{kind: stack_test, oxygen: 6 %, hf: 25.25 mg/Nm3}], outcome: fail}
    - {given: {<<: *hf_1, fuel: lpg}, outcome: not_applicable}

- id: ammonia-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en ammoniac, en: Ammonia limit}
  clause: art. 62.V
  parameters: {recent_boilers: 2010-11-01, large: 20 MW, recent_plants: 2014-01-01, strict: 5 mg/Nm3, most: 20 mg/Nm3}
  let:
    measured: '"ammonia"'
    spared: outside_limits or (spared_if_new and judgement)
    is_concerned: '"nox_ammonia" in flue_gas_treatment'
    limit: strict if limit_date >= recent_plants or is_large_recent else most
    # "Boilers of 20 MW" may mean the boiler or its plant.
    is_large_recent: >-
      emission_family == "boiler" and limit_date >= recent_boilers and (thermal_input >= large or (order_input >= large
      and judgement))
  requirement:
    fr: >-
      Avec un traitement des NOx à l'ammoniac ou à l'urée, l'ammoniac ne dépasse pas {strict} pour une installation
      enregistrée depuis 2014 (novembre 2010 pour une chaudière de {large} ou plus), {most} sinon.
    en: >-
      With NOx treatment by ammonia or urea, ammonia does not exceed {strict} for a plant registered since 2014
      (November 2010 for a boiler of {large} or more), and {most} otherwise.
  examples:
    - {given: &ammonia_1 {fuel: biomass, thermal_input: 19 MW, boiler_house.permit_date: 2015-01-01,
       boiler_house.commissioning_date: 2015-06-01, commissioning_date: 2015-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h, flue_gas_treatment: [nox_ammonia]},
       with: [{kind: stack_test, oxygen: 6 %, ammonia: 5 mg/Nm3}], outcome: pass}
    - {given: *ammonia_1, with: [{kind: stack_test, oxygen: 6 %, ammonia: 5.05 mg/Nm3}], outcome: fail}
    - {given: &ammonia_2 {<<: *ammonia_1, boiler_house.permit_date: 2012-01-01,
       boiler_house.commissioning_date: 2012-06-01, commissioning_date: 2012-06-01}, with: [{kind: stack_test,
       oxygen: 6 %, ammonia: 20 mg/Nm3}], outcome: pass}
    - {given: *ammonia_2, with: [{kind: stack_test, oxygen: 6 %, ammonia: 20.2 mg/Nm3}], outcome: fail}
    - {given: &ammonia_3 {<<: *ammonia_1, thermal_input: 20 MW, boiler_house.permit_date: 2012-01-01,
       boiler_house.commissioning_date: 2012-06-01, commissioning_date: 2012-06-01}, with: [{kind: stack_test,
       oxygen: 6 %, ammonia: 5 mg/Nm3}], outcome: pass}
    - {given: *ammonia_3, with: [{kind: stack_test, oxygen: 6 %, ammonia: 5.05 mg/Nm3}], outcome: fail}
    - {given: {<<: *ammonia_1, thermal_input: 20 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01, flue_gas_treatment: [dust]},
       outcome: not_applicable}
