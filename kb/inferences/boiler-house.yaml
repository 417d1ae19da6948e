# What the facts of a boiler house settle about one another.
- fact: plant_input
  of: boiler_house
  when: count(inside(combustion_appliance)) >= 1 and all(stated(a.thermal_input) for a in inside(combustion_appliance))
  at_most: max(declared_input, sum(a.thermal_input for a in inside(combustion_appliance)))
  because:
    fr: les appareils non décrits sont supposés tenir dans la puissance déclarée
    en: the appliances not described are taken to fit within the declared input

# "Over 2 MW", for inputs that are given to the kilowatt.
- fact: plant_input
  of: boiler_house
  when: >-
    site.country == "FR" and (declared_input >= least
    or (stated(permit_date) and permit_date < reform and declared_regime in ["D", "DC"] and not stated(declared_input)))
  at_least: least
  parameters: {least: 2001 kW, reform: 2018-12-20}
  because:
    fr: l'installation est déclarée pour plus de 2 MW, ou l'a été quand la rubrique 2910 commençait à ce seuil
    en: the plant is declared for over 2 MW, or was declared when heading 2910 began at that threshold

- fact: gas_detectors
  of: boiler_house
  when: stated(gas_trip_level) or gas_alarm or gas_valves_close_on_detection or gas_trip_cuts_power
  at_least: 1
  because: {fr: le seuil ou l'action d'une détection de gaz est décrit, en: a gas detector's level or action is described}

- fact: automatic_gas_valves
  of: boiler_house
  when: gas_valves_close_on_low_pressure or gas_valve_position_visible or gas_valves_outside
  at_least: 1
  because: {fr: ces vannes sont décrites, en: those valves are described}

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
  when: >-
    fuel_cutoff_outside or fuel_cutoff_outside_room or fuel_cutoff_accessible or fuel_cutoff_signed
    or fuel_cutoff_positions_shown or fuel_cutoff_works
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
