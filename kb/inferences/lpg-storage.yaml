# What the facts of an LPG storage settle about one another.
# Densities are those of kb/substances.yaml; a mixture lies between propane and butane.
- fact: capacity
  of: lpg_tank
  when: stated(max_fill)
  tables: &densities
    lightest: {butane: 578 kg/m3, else: 500 kg/m3}
  at_least: volume * max_fill * lightest[product]
  because:
    fr: d'après le volume du réservoir, son taux de remplissage et la masse volumique du gaz
    en: from the tank's volume, its fill level and the density of the gas

# Suppliers count propane a few per cent heavier than we do, so butane bounds every gas from above.
- fact: capacity
  of: lpg_tank
  parameters: {butane: 578 kg/m3}
  at_most: volume * max_fill * butane
  because:
    fr: d'après le volume du réservoir, rempli du plus lourd des GPL
    en: from the tank's volume, filled with the heaviest LPG

- fact: capacity
  of: lpg_tank
  when: site.country == "FR" and not stated(max_fill)
  parameters: {lawful_fill: 85 %, butane: 578 kg/m3}
  tables: *densities
  at_least: volume * lawful_fill * lightest[product]
  at_most: volume * lawful_fill * butane
  because:
    fr: d'après le volume du réservoir, rempli aux 85 % que permet l'arrêté du 23 août 2005
    en: from the tank's volume, filled to the 85 % that the order of 23 August 2005 allows

- fact: has_lpg_pump
  of: lpg_storage
  when: pump_in_pit
  equals: true
  because: {fr: un groupe de pompage est en fosse, en: a pump is in a pit}

- fact: powder_extinguishers
  of: lpg_storage
  at_least: abc_extinguishers_9kg
  because: &powder
    fr: les extincteurs ABC de 9 kg font partie des extincteurs à poudre
    en: the 9 kg ABC extinguishers are among the powder extinguishers

- fact: abc_extinguishers_9kg
  of: lpg_storage
  at_most: powder_extinguishers
  because: *powder

- fact: weekly_transfers
  of: lpg_storage
  at_least: daily_transfers
  at_most: daily_transfers * 7
  because: &week {fr: une semaine compte sept jours, en: a week has seven days}

- fact: daily_transfers
  of: lpg_storage
  at_least: weekly_transfers / 7
  at_most: weekly_transfers
  because: *week

- fact: explosive_zones
  of: lpg_station
  equals: true
  because: {fr: le GPL distribué forme des atmosphères explosibles, en: dispensed LPG forms explosive atmospheres}

- fact: declared_capacity
  of: lpg_tank
  when: installation.kind == "lpg_storage"
  at_most: lpg_storage.declared_capacity - sum(c.capacity for c in inside(gas_cylinder_store, lpg_storage))
  because:
    fr: la capacité déclarée du réservoir est comprise dans celle du stockage
    en: the tank's declared capacity is part of the storage's

- fact: fixed_spray_connected
  of: lpg_tank
  when: water_spray_rate == 0
  equals: false
  because: {fr: le débit d'arrosage fixe est nul, en: the fixed spray rate is nil}
