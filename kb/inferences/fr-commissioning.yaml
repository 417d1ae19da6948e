# What the dates of declaration and of commissioning of a French installation say of each other.
- fact: commissioning_date
  of: installation
  when: site.country == "FR"
  at_most: permit_date + delay
  parameters: {delay: 3 years}
  because:
    fr: selon R. 512-74, une installation a trois ans pour être mise en service
    en: under R. 512-74, a plant has three years to start

- fact: permit_date
  of: installation
  when: site.country == "FR"
  at_least: commissioning_date - delay
  parameters: {delay: 3 years}
  because:
    fr: selon R. 512-74, une installation a trois ans pour être mise en service
    en: under R. 512-74, a plant has three years to start

# Up to 2 MW a plant may have run for years before the reform of 2018 made it declare itself.
- fact: commissioning_date
  of: boiler_house
  when: >-
    site.country == "FR" and (sum(a.thermal_input for a in inside(combustion_appliance)) > former_threshold
    or (stated(plant_input) and plant_input > former_threshold) or declared_input > former_threshold)
  at_least: permit_date
  parameters: {former_threshold: 2 MW}
  because:
    fr: selon R. 512-47, une chaufferie de plus de 2 MW se déclare avant sa mise en service
    en: under R. 512-47, a boiler house over 2 MW is declared before it starts
