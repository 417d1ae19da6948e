# Annex I, chapter 2: siting, building, ventilation and power.
- {id: boundary-distance, like: boiler-siting/boundary-distance, clause: "2.1", check_point: true}
- {id: third-party-distance, like: boiler-siting/third-party-distance, clause: "2.1"}
- {id: combustibles-distance, like: boiler-siting/combustibles-distance, clause: "2.1", check_point: true}
- {id: dedicated-room, like: boiler-siting/dedicated-room, clause: "2.1", check_point: true}
- {id: weather-cover, like: boiler-siting/weather-cover, clause: "2.1", check_point: true}
- {id: nothing-above, like: boiler-siting/nothing-above, clause: "2.3", check_point: true}
- {id: fire-reaction, like: boiler-siting/fire-reaction, clause: "2.4.1"}
- {id: roof, like: boiler-siting/roof, clause: "2.4.1"}
- {id: structure, like: boiler-siting/structure, clause: "2.4.2"}
- {id: fire-walls, like: boiler-siting/fire-walls, clause: "2.4.2"}
- {id: inner-doors, like: boiler-siting/inner-doors, clause: "2.4.2"}
- {id: outer-doors, like: boiler-siting/outer-doors, clause: "2.4.2"}
- {id: smoke-vents, like: boiler-building/smoke-vents, clause: "2.4.3"}
- {id: explosion-relief, like: boiler-building/explosion-relief, clause: "2.4.4"}
- {id: fire-service-access, like: boiler-building/fire-service-access, clause: "2.5", check_point: true}
- {id: delivery-area, like: boiler-building/delivery-area, clause: "2.5"}
- {id: working-space, like: boiler-building/working-space, clause: "2.5"}
- {id: ventilation, like: boiler-building/ventilation, clause: "2.6", check_point: true}
- {id: permanent-ventilation, like: boiler-building/permanent-ventilation, clause: "2.6"}
- {id: vent-outlet, like: boiler-building/vent-outlet, clause: "2.6", calendar: 2.6 al. 3}
- id: electrical-checks
  like: fr-installation/electrical-checks
  clause: "2.7"
  check_point: true
  subject: boiler_house
- {id: rooflights, like: boiler-building/rooflights, clause: "2.7"}
- {id: room-heating, like: boiler-building/room-heating, clause: "2.7"}
- {id: power-cutoff, like: boiler-building/power-cutoff, clause: "2.7"}
- {id: earthing, like: fr-installation/earthing, clause: "2.8", subject: boiler_house}
- {id: exits, like: boiler-building/exits, clause: "2.11"}
- {id: airlock, like: boiler-building/airlock, clause: "2.15", check_point: true}
