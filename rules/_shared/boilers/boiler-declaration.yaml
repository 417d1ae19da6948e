# Requirements common to the two declaration orders.
- id: declared-input
  title: {fr: Puissance installée et puissance déclarée, en: Installed and declared input}
  subject: boiler_house
  require: total_input <= declared_input
  requirement:
    fr: La puissance installée ne dépasse pas la puissance déclarée.
    en: The installed input does not exceed the declared input.
  remedy:
    fr: "Déclarer la modification : la puissance installée est de {total_input}."
    en: "Declare the change: the installed input is {total_input}."
  verify:
    fr: Additionner les puissances des plaques et comparer à la déclaration.
    en: Add up the plate ratings and compare with the declaration.
  examples:
    - {given: {declared_input: 6 MW}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 6 MW}], outcome: pass}
    - {given: {declared_input: 5.9 MW}, with: [{kind: boiler, fuel: natural_gas, thermal_input: 6 MW}], outcome: fail}
