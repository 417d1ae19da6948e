# Rubrics 2910 and 3110.
# A plant brought in by the 2018 decree had a year to make itself known (L. 513-1).
- id: combustion-declared
  like: fr-installation-regime/declared
  clause: "2910"
  subject: boiler_house
  applies: combustion_is_classifiable and actual_regime != "NC" and not in_grace
  exempt:
    fr: L'installation n'est pas classée en 2910 ou 3110, ou son délai pour se faire connaître court encore.
    en: The plant is not classified under 2910 or 3110, or its time to make itself known is still running.
  parameters: {grace_end: 2019-12-20}
  let:
    actual_regime: combustion_regime
    in_grace: >-
      today <= grace_end and total_input <= former_declaration_input and commissioning_date < combustion_reform and
      regime_3110 == "NC"
  examples:
    - {given: {declared_regime: DC}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 1 MW}], outcome: pass}
    - {given: {declared_regime: none}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 1 MW}], outcome: fail}
    - given: {declared_regime: none}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 999 kW}]
      outcome: not_applicable
    - given: {declared_regime: none}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 600 kW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 600 kW}
      outcome: fail
    - given: {declared_regime: none, commissioning_date: 2010-01-01}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2 MW}]
      as_of: 2019-12-20
      outcome: not_applicable
    - given: {declared_regime: none, commissioning_date: 2010-01-01}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2 MW}]
      as_of: 2019-12-21
      outcome: fail
    - given: {declared_regime: none}
      with: [{kind: boiler, fuel: biogas, thermal_input: 3 MW}]
      outcome: fail
    - given: {declared_regime: none}
      with: [{kind: boiler, fuel: other, thermal_input: 3 MW}]
      outcome: not_applicable

- id: combustion-regime
  like: fr-installation-regime/declared-regime
  clause: "2910"
  subject: boiler_house
  applies: combustion_is_classifiable and declared_regime != "none"
  exempt:
    fr: Aucun régime n'est déclaré, ou le classement n'a pas pu être calculé.
    en: No regime is on record, or the classification could not be computed.
  let:
    actual_regime: combustion_regime
  examples:
    - {given: {declared_regime: DC}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 1 MW}], outcome: pass}
    - {given: {declared_regime: DC}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 999 kW}], outcome: fail}
    - {given: {declared_regime: DC}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 19.9 MW}], outcome: pass}
    - {given: {declared_regime: DC}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}], outcome: fail}
    - {given: {declared_regime: E}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}], outcome: pass}
    - {given: {declared_regime: E}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 49.9 MW}], outcome: pass}
    - {given: {declared_regime: A}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 50 MW}], outcome: pass}
    - given: {declared_regime: A}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}]
      as_of: 2018-12-19
      outcome: pass
    - given: {declared_regime: A}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}]
      as_of: 2018-12-20
      outcome: fail
    - given: {declared_regime: DC}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2 MW}]
      as_of: 2018-12-19
      outcome: fail
    - given: {declared_regime: DC}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 2.1 MW}]
      as_of: 2018-12-19
      outcome: pass
    - given: {declared_regime: DC}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 12 MW}
        - {kind: boiler, fuel: natural_gas, thermal_input: 12 MW}
        - {kind: firing_interlock, max_simultaneous_input: 12 MW}
      outcome: pass
    - given: {declared_regime: DC}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 18 MW}
        - {kind: other_appliance, fuel: heating_oil, thermal_input: 2 MW}
      outcome: fail
    - given: {declared_regime: DC, digester_biogas: true}
      with: [{kind: other_appliance, fuel: biogas, thermal_input: 1 MW}]
      outcome: pass
    - given: {declared_regime: E, digester_biogas: false}
      with: [{kind: other_appliance, fuel: biogas, thermal_input: 1 MW}]
      outcome: pass
    - given: {declared_regime: DC, clean_biomass: false}
      with: [{kind: boiler, fuel: biomass, thermal_input: 1 MW}]
      outcome: fail
    - {given: {declared_regime: DC, plant_input: 20 MW}, outcome: fail}
    - {given: {declared_regime: DC}, outcome: unknown}
    - {given: {declared_regime: none}, outcome: not_applicable}

# A check point of fr-2910-d, kept here because that pack no longer runs for a plant that fails it.
- &declaration_ceiling
  id: declaration-ceiling
  title: {fr: Puissance sous le plafond de la déclaration, en: Input under the declaration ceiling}
  source: fr-2910-d-2018
  clause: "1.3"
  severity: major
  check_point: true
  subject: boiler_house
  applies: today >= combustion_reform and combustion_is_classifiable and declared_regime in ["D", "DC"]
  exempt:
    fr: L'installation n'est pas déclarée sous l'arrêté du 3 août 2018.
    en: The plant is not declared under the order of 3 August 2018.
  parameters: {ceiling: 20 MW}
  require: total_input < ceiling
  requirement:
    fr: La puissance d'une installation déclarée reste inférieure à {ceiling}.
    en: The input of a declared plant stays under {ceiling}.
  remedy:
    fr: Demander l'enregistrement ou l'autorisation, ou ramener la puissance sous {ceiling}.
    en: Apply for registration or authorisation, or bring the input under {ceiling}.
  verify: {fr: Additionner les puissances des plaques., en: Add up the plate ratings.}
  examples:
    - {given: {declared_regime: DC}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 19.9 MW}], outcome: pass}
    - {given: {declared_regime: DC}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}], outcome: fail}
    - given: {declared_regime: E}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}]
      outcome: not_applicable

- id: declaration-ceiling-1997
  <<: *declaration_ceiling
  title:
    fr: Puissance sous le plafond de la déclaration (arrêté de 1997)
    en: Input under the declaration ceiling (1997 order)
  source: fr-2910-d-1997
  clause: "1.4"
  applies: order_start <= today < combustion_reform and combustion_is_classifiable and declared_regime in ["D", "DC"]
  exempt:
    fr: À cette date, l'installation n'est pas déclarée sous l'arrêté du 25 juillet 1997.
    en: On that day the plant is not declared under the order of 25 July 1997.
  parameters: {ceiling: 20 MW, order_start: 1998-01-01}
  remedy:
    fr: Demander l'autorisation, ou ramener la puissance sous {ceiling}.
    en: Apply for authorisation, or bring the input under {ceiling}.
  examples:
    - given: {declared_regime: DC}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 19.9 MW}]
      as_of: 2018-12-19
      outcome: pass
    - given: {declared_regime: DC}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}]
      as_of: 2018-12-19
      outcome: fail
    - given: {declared_regime: DC}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}]
      as_of: 2018-12-20
      outcome: not_applicable

- id: separate-combustion-plants
  title: {fr: Chaufferies distinctes sur un même site, en: Separate boiler houses on one site}
  source: fr-2910-d-2018
  clause: annexe I, définitions
  subject: boiler_house
  applies: today >= combustion_reform and site_sum_changes_regime
  exempt:
    fr: Additionner les chaufferies du site ne changerait pas le régime.
    en: Adding up the site's boiler houses would not change the regime.
  review:
    fr: >-
      Réunies, les chaufferies du site totalisent {site_input} et changeraient de régime. Est-il démontré qu'elles ne
      peuvent être raccordées à une cheminée commune ? Des cheminées distinctes suffisent pour une installation
      déclarée avant le 1er juillet 1987, ou de moins de 2 MW et non classée avant le 20 décembre 2018. Sinon, les
      décrire comme une seule chaufferie.
    en: >-
      Together the site's boiler houses total {site_input} and would change regime. Is it shown that they cannot be
      connected to a common stack? Separate stacks are enough for a plant declared before 1 July 1987, or under 2 MW
      and not classified before 20 December 2018. If not, describe them as one boiler house.
  requirement:
    fr: >-
      Les appareils d'un même site forment une seule installation, sauf s'ils ne peuvent être raccordés à une cheminée
      commune.
    en: The appliances of one site form a single plant, unless they cannot be connected to a common stack.
  verify:
    fr: Lire la démonstration de l'exploitant et situer les cheminées sur le plan.
    en: Read the operator's demonstration and locate the stacks on the plan.
  examples:
    - given: {}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 12 MW}
        - {id: H2, kind: boiler_house}
        - {kind: boiler, in: H2, fuel: natural_gas, thermal_input: 8 MW}
      outcome: review
    - given: {}
      with:
        - {kind: boiler, fuel: natural_gas, thermal_input: 12 MW}
        - {id: H2, kind: boiler_house}
        - {kind: boiler, in: H2, fuel: natural_gas, thermal_input: 7.9 MW}
      outcome: not_applicable
