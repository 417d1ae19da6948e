# What the dates of declaration and of commissioning of a French installation say of each other.
- fact: commissioning_date
  of: installation
  when: site.country == "FR"
  at_most: permit_date + delay
  parameters: {delay: 3 years}
  because:
    fr: une déclaration ou un enregistrement devient caduc sans mise en service dans les trois ans (R. 512-74)
    en: a declaration or registration lapses unless the plant starts within three years (R. 512-74)

- fact: permit_date
  of: installation
  when: site.country == "FR"
  at_least: commissioning_date - delay
  parameters: {delay: 3 years}
  because:
    fr: une déclaration ou un enregistrement devient caduc sans mise en service dans les trois ans (R. 512-74)
    en: a declaration or registration lapses unless the plant starts within three years (R. 512-74)

# Up to 2 MW a plant may have run for years before the reform of 2018 made it declare itself.
- fact: commissioning_date
  of: boiler_house
  when: site.country == "FR" and sum(a.thermal_input for a in inside(combustion_appliance)) > former_threshold
  at_least: permit_date
  parameters: {former_threshold: 2 MW}
  because:
    fr: une chaufferie de plus de 2 MW se déclare avant sa mise en service (R. 512-47)
    en: a boiler house over 2 MW is declared before it starts (R. 512-47)
