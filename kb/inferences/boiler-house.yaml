# What the facts of a boiler house settle about one another.
- fact: plant_input
  of: boiler_house
  when: count(inside(combustion_appliance)) >= 1
  at_most: sum(a.thermal_input for a in inside(combustion_appliance))
  necessary: true
  because:
    fr: c'est la somme des puissances des appareils décrits
    en: it is the sum of the inputs of the appliances described

- fact: polluting_liquids_stored
  of: boiler_house
  when: fixed_tanks or underground_tanks or day_tanks
  equals: true
  because: {fr: un réservoir ou une nourrice est décrit, en: a tank or a day tank is described}

- fact: adjoining_rooms
  of: boiler_house
  when: opens_onto_other_rooms
  equals: true
  because: {fr: une porte mène à d'autres locaux, en: a door leads to other rooms}

- fact: opens_onto_other_rooms
  of: boiler_house
  when: not adjoining_rooms
  equals: false
  because: {fr: aucun local n'est contigu, en: no room adjoins}

- fact: opens_onto_other_rooms
  of: boiler_house
  when: stated(inner_door_rating) or stated(airlock_doors) or stated(airlock_door_rating)
  necessary: false
  equals: true
  because: {fr: une porte intérieure est décrite, en: an inner door is described}

- fact: fuel_cutoff
  of: boiler_house
  when: fuel_cutoff_outside or fuel_cutoff_accessible or fuel_cutoff_signed or fuel_cutoff_works
  equals: true
  because:
    fr: l'emplacement ou l'état de ce dispositif est décrit
    en: the position or condition of that device is described

- fact: in_basement
  of: boiler_house
  when: housing == "outdoors"
  equals: false
  because: {fr: les appareils sont en extérieur, en: the appliances are outdoors}

- fact: bund_stored_volume
  of: bunded_store
  at_least: bund_largest_container
  necessary: true
  because: {fr: le total comprend le plus grand contenant, en: the total includes the largest container}

- fact: bund_largest_container
  of: bunded_store
  at_most: bund_stored_volume
  because: {fr: le plus grand contenant fait partie du total, en: the largest container is part of the total}

- fact: bund_stored_volume
  of: bund
  at_least: sum(t.volume for t in referring(fuel_tank, in_bund))
  necessary: true
  because:
    fr: les réservoirs décrits dans cette rétention en font partie
    en: it includes the tanks described in that bund

- fact: bund_largest_container
  of: bund
  at_least: max(t.volume for t in referring(fuel_tank, in_bund))
  necessary: true
  because:
    fr: un réservoir de ce volume est décrit dans cette rétention
    en: a tank that large is described in that bund
