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
