# A fault noted in a thing shows that the thing is there. Each of these can only bring a clause into play.
- fact: polluting_liquids_stored
  of: boiler_house
  when: >-
    not all_liquids_bunded or not bunds_sound or not bund_drains_closed
    or incompatibles_share_bund or stated(bund_stored_volume) or stated(bund_largest_container)
    or not floor_sealed or not spills_contained
  necessary: false
  equals: true
  because:
    fr: un stockage, sa rétention ou son aire est décrit
    en: a store, its bund or its floor is described

- fact: day_tanks
  of: boiler_house
  when: not day_tanks_bunded or not day_tanks_overflow_protected
  necessary: false
  equals: true
  because: {fr: un défaut d'une nourrice est relevé, en: a fault in a day tank is noted}

- fact: fixed_tanks
  of: boiler_house
  when: not tanks_have_gauges
  necessary: false
  equals: true
  because: {fr: un défaut d'un réservoir fixe est relevé, en: a fault in a fixed tank is noted}

- fact: underground_tanks
  of: boiler_house
  when: not underground_tanks_contained or not underground_tanks_have_limiters
  necessary: false
  equals: true
  because: {fr: un défaut d'un réservoir enterré est relevé, en: a fault in a buried tank is noted}

- fact: fuel_preheater
  of: boiler_house
  when: not preheater_limiter or not preheater_alarm
  necessary: false
  equals: true
  because: {fr: un défaut d'un réchauffeur est relevé, en: a fault in a preheater is noted}

- fact: heated_tanks
  of: boiler_house
  when: not heated_tanks_protected
  necessary: false
  equals: true
  because: {fr: un défaut d'une cuve chauffée est relevé, en: a fault in a heated tank is noted}

- fact: dusty_store
  of: boiler_house
  when: dusty_store_in_room or not dusty_store_vented or not dusty_store_static_protected
  necessary: false
  equals: true
  because: {fr: un défaut d'un tel stockage est relevé, en: a fault in such a store is noted}

- fact: self_heating_store
  of: boiler_house
  when: not store_temperature_alarm
  necessary: false
  equals: true
  because: {fr: un défaut d'un tel stockage est relevé, en: a fault in such a store is noted}

- fact: opens_onto_other_rooms
  of: boiler_house
  when: not airlock or not inner_doors_self_closing or not fire_doors_class_c2
  necessary: false
  equals: true
  because: {fr: un défaut d'une porte intérieure est relevé, en: a fault in an inner door is noted}

- fact: hose_reels
  of: boiler_house
  when: not hose_reels_well_placed
  necessary: false
  equals: true
  because: {fr: leur emplacement est décrit, en: their position is described}

- fact: automatic_extinguishing
  of: boiler_house
  when: not extinguishing_to_standard or not smoke_vents_after_sprinklers
  necessary: false
  equals: true
  because: {fr: un défaut de cette extinction est relevé, en: a fault in that system is noted}

- fact: explosive_zones
  of: boiler_house
  when: not atex_equipment_suitable or not atex_inventory_kept
  necessary: false
  equals: true
  because: {fr: un défaut du matériel de ces zones est relevé, en: a fault in the equipment of those zones is noted}
