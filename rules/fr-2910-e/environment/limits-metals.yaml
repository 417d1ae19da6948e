- id: cadmium-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en cadmium, en: Limit for cadmium}
  clause: art. 62.VI
  parameters: {most: 0.05 mg/Nm3}
  let:
    measured: '"cadmium"'
    spared: outside_limits or (spared_if_new and judgement)
    is_concerned: dirtiest_fuel not in ["natural_gas", "lpg", "heating_oil"]
    limit: most
  requirement:
    fr: Sauf au gaz naturel, au GPL et au fioul domestique, le rejet en cadmium ne dépasse pas {most}.
    en: Except on natural gas, LPG and heating oil, the emission of cadmium does not exceed {most}.
  examples:
    - {given: &cadmium_1 {fuel: biomass, thermal_input: 20 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, cadmium: 0.05 mg/Nm3}], outcome: pass}
    - {given: *cadmium_1, with: [{kind: stack_test, oxygen: 6 %, cadmium: 0.0505 mg/Nm3}], outcome: fail}
    - {given: {<<: *cadmium_1, fuel: heating_oil}, outcome: not_applicable}

- id: mercury-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en mercure, en: Limit for mercury}
  clause: art. 62.VI
  parameters: {most: 0.05 mg/Nm3}
  let:
    measured: '"mercury"'
    spared: outside_limits or (spared_if_new and judgement)
    is_concerned: dirtiest_fuel not in ["natural_gas", "lpg", "heating_oil"]
    limit: most
  requirement:
    fr: Sauf au gaz naturel, au GPL et au fioul domestique, le rejet en mercure ne dépasse pas {most}.
    en: Except on natural gas, LPG and heating oil, the emission of mercury does not exceed {most}.
  examples:
    - {given: &mercury_1 {fuel: biomass, thermal_input: 20 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, mercury: 0.05 mg/Nm3}], outcome: pass}
    - {given: *mercury_1, with: [{kind: stack_test, oxygen: 6 %, mercury: 0.0505 mg/Nm3}], outcome: fail}
    - {given: {<<: *mercury_1, fuel: heating_oil}, outcome: not_applicable}

- id: thallium-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en thallium, en: Limit for thallium}
  clause: art. 62.VI
  parameters: {most: 0.05 mg/Nm3}
  let:
    measured: '"thallium"'
    spared: outside_limits or (spared_if_new and judgement)
    is_concerned: dirtiest_fuel not in ["natural_gas", "lpg", "heating_oil"]
    limit: most
  requirement:
    fr: Sauf au gaz naturel, au GPL et au fioul domestique, le rejet en thallium ne dépasse pas {most}.
    en: Except on natural gas, LPG and heating oil, the emission of thallium does not exceed {most}.
  examples:
    - {given: &thallium_1 {fuel: biomass, thermal_input: 20 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, thallium: 0.05 mg/Nm3}], outcome: pass}
    - {given: *thallium_1, with: [{kind: stack_test, oxygen: 6 %, thallium: 0.0505 mg/Nm3}], outcome: fail}
    - {given: {<<: *thallium_1, fuel: heating_oil}, outcome: not_applicable}

- id: arsenic-group-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en As + Se + Te, en: Limit for As + Se + Te}
  clause: art. 62.VI
  parameters: {most: 1 mg/Nm3}
  let:
    measured: '"arsenic_group"'
    spared: outside_limits or (spared_if_new and judgement)
    is_concerned: dirtiest_fuel not in ["natural_gas", "lpg", "heating_oil"]
    limit: most
  requirement:
    fr: Sauf au gaz naturel, au GPL et au fioul domestique, le rejet en As + Se + Te ne dépasse pas {most}.
    en: Except on natural gas, LPG and heating oil, the emission of As + Se + Te does not exceed {most}.
  examples:
    - {given: &arsenic_group_1 {fuel: biomass, thermal_input: 20 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, arsenic_group: 1 mg/Nm3}], outcome: pass}
    - {given: *arsenic_group_1, with: [{kind: stack_test, oxygen: 6 %, arsenic_group: 1.01 mg/Nm3}], outcome: fail}
    - {given: {<<: *arsenic_group_1, fuel: heating_oil}, outcome: not_applicable}

- id: lead-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en plomb, en: Limit for lead}
  clause: art. 62.VI
  parameters: {most: 1 mg/Nm3}
  let:
    measured: '"lead"'
    spared: outside_limits or (spared_if_new and judgement)
    is_concerned: dirtiest_fuel not in ["natural_gas", "lpg", "heating_oil"]
    limit: most
  requirement:
    fr: Sauf au gaz naturel, au GPL et au fioul domestique, le rejet en plomb ne dépasse pas {most}.
    en: Except on natural gas, LPG and heating oil, the emission of lead does not exceed {most}.
  examples:
    - {given: &lead_1 {fuel: biomass, thermal_input: 20 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, lead: 1 mg/Nm3}], outcome: pass}
    - {given: *lead_1, with: [{kind: stack_test, oxygen: 6 %, lead: 1.01 mg/Nm3}], outcome: fail}
    - {given: {<<: *lead_1, fuel: heating_oil}, outcome: not_applicable}

- id: antimony-group-limit
  like: air-limits/single-limit
  title:
    fr: Valeur limite en Sb + Cr + Co + Cu + Sn + Mn + Ni + V + Zn
    en: Limit for Sb + Cr + Co + Cu + Sn + Mn + Ni + V + Zn
  clause: art. 62.VI
  parameters: {most: 20 mg/Nm3}
  let:
    measured: '"antimony_group"'
    spared: outside_limits or (spared_if_new and judgement)
    is_concerned: dirtiest_fuel not in ["natural_gas", "lpg", "heating_oil"]
    limit: most
  requirement:
    fr: >-
      Sauf au gaz naturel, au GPL et au fioul domestique, le rejet en Sb + Cr + Co + Cu + Sn + Mn + Ni + V + Zn ne
      dépasse pas {most}.
    en: >-
      Except on natural gas, LPG and heating oil, the emission of Sb + Cr + Co + Cu + Sn + Mn + Ni + V + Zn does not
      exceed {most}.
  examples:
    - {given: &antimony_group_1 {fuel: biomass, thermal_input: 20 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, antimony_group: 20 mg/Nm3}], outcome: pass}
    - {given: *antimony_group_1, with: [{kind: stack_test, oxygen: 6 %, antimony_group: 20.2 mg/Nm3}], outcome: fail}
    - {given: {<<: *antimony_group_1, fuel: heating_oil}, outcome: not_applicable}

- id: cadmium-group-limit
  like: air-limits/single-limit
  title: {fr: Valeur limite en Cd + Hg + Tl, en: Limit for Cd + Hg + Tl}
  clause: art. 62.VI
  parameters: {most: 0.1 mg/Nm3}
  let:
    measured: '"cadmium"'
    spared: outside_limits or (spared_if_new and judgement)
    is_concerned: dirtiest_fuel not in ["natural_gas", "lpg", "heating_oil"]
    limit: most
    mercury_test: latest_test(self, "mercury", tested_fuel, untested_fuel)
    thallium_test: latest_test(self, "thallium", tested_fuel, untested_fuel)
    corrected: >-
      (air_oxygen - reference_oxygen) * (test.cadmium / (air_oxygen - test.oxygen) + mercury_test.mercury / (air_oxygen
      - mercury_test.oxygen) + thallium_test.thallium / (air_oxygen - thallium_test.oxygen))
  requirement:
    fr: Sauf au gaz naturel, au GPL et au fioul domestique, le rejet en Cd + Hg + Tl ne dépasse pas {most}.
    en: Except on natural gas, LPG and heating oil, the emission of Cd + Hg + Tl does not exceed {most}.
  examples:
    - {given: &cadmium_sum_1 {fuel: biomass, thermal_input: 20 MW, boiler_house.permit_date: 2020-01-01,
       boiler_house.commissioning_date: 2020-06-01, commissioning_date: 2020-06-01,
       boiler_house.annual_operating_hours: 4000 h, annual_operating_hours: 4000 h}, with: [{kind: stack_test,
       oxygen: 6 %, cadmium: 0.02 mg/Nm3, mercury: 0.04 mg/Nm3, thallium: 0.04 mg/Nm3}], outcome: pass}
    - {given: *cadmium_sum_1, with: [{kind: stack_test, oxygen: 6 %, cadmium: 0.021 mg/Nm3, mercury: 0.04 mg/Nm3,
       thallium: 0.04 mg/Nm3}], outcome: fail}
    - {given: {<<: *cadmium_sum_1, fuel: heating_oil}, outcome: not_applicable}
