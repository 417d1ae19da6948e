# A plant runs whenever one of its appliances does.
- fact: annual_operating_hours
  of: boiler_house
  at_least: max(a.annual_operating_hours for a in inside(combustion_appliance) if stated(a.annual_operating_hours))
  when: any(stated(a.annual_operating_hours) for a in inside(combustion_appliance))
  necessary: true
  because:
    fr: l'installation marche dès qu'un de ses appareils marche
    en: the plant runs whenever one of its appliances does

- fact: annual_operating_hours
  of: combustion_appliance
  when: stated(boiler_house.annual_operating_hours)
  at_most: boiler_house.annual_operating_hours
  because: {fr: un appareil ne marche pas plus que son installation, en: an appliance runs no longer than its plant}

- fact: annual_operating_hours
  of: boiler_house
  when: >-
    count(inside(combustion_appliance)) >= 1
    and all(stated(a.annual_operating_hours) for a in inside(combustion_appliance))
  at_most: sum(a.annual_operating_hours for a in inside(combustion_appliance))
  because:
    fr: l'installation ne marche pas plus que tous ses appareils réunis
    en: the plant runs no longer than all its appliances together

- fact: last_emission_measurement
  of: combustion_appliance
  when: stated(last_emission_measurement) and stated(commissioning_date) and last_emission_measurement != never
  at_least: commissioning_date
  necessary: true
  because:
    fr: une mesure antérieure à la mise en service portait sur un autre appareil
    en: a measurement from before commissioning was of another appliance

# Readings drift, so the residual level may be slightly the higher. Far higher, the two were swapped.
- fact: ambient_noise
  of: noise_reading
  when: stated(ambient_noise) and stated(residual_noise)
  at_least: residual_noise - drift
  parameters: {drift: 3}
  necessary: true
  because:
    fr: le bruit ambiant, installation en marche, comprend le bruit résiduel
    en: the ambient noise, with the plant running, includes the residual noise
