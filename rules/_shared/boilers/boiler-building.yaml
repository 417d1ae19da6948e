# Requirements common to the combustion orders: access, ventilation, power and exits.
# `burns_gas`, `burns_liquid` and `total_input` come from fr-nomenclature.
- id: smoke-vents
  title: {fr: Désenfumage, en: Smoke venting}
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  require: smoke_vents and smoke_vent_controls_at_doors
  requirement:
    fr: Le local évacue les fumées en partie haute ; les commandes manuelles sont près des accès.
    en: The room vents smoke at high level; the manual controls are near the entrances.
  remedy:
    fr: Poser des exutoires et ramener leurs commandes près des accès.
    en: Fit smoke vents and bring their controls near the entrances.
  verify: {fr: Voir les exutoires et faire essayer une commande., en: Look at the vents and have one control tried.}
  examples:
    - {given: {housing: dedicated_room, smoke_vents: true, smoke_vent_controls_at_doors: true}, outcome: pass}
    - {given: {housing: dedicated_room, smoke_vents: false, smoke_vent_controls_at_doors: true}, outcome: fail}
    - {given: {housing: dedicated_room, smoke_vents: true, smoke_vent_controls_at_doors: false}, outcome: fail}
    - {given: {housing: outdoors}, outcome: not_applicable}

- id: explosion-relief
  title: {fr: Limitation des effets d'une explosion, en: Limiting the effects of an explosion}
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  require: explosion_relief if burns_gas else explosion_relief or judgement
  review:
    fr: Sans gaz, peut-on exclure que le combustible provoque une explosion dans le local ?
    en: With no gas, can an explosion of the fuel in the room be ruled out?
  requirement:
    fr: Un local dont le combustible peut exploser limite les effets à l'extérieur par des évents ou des parois faibles.
    en: A room whose fuel can explode limits the effects outside by vents or weak walls.
  rationale:
    fr: Une surface qui cède tôt réduit la surpression et les projections.
    en: An area that gives way early cuts the overpressure and the debris.
  remedy: {fr: Aménager des évents ou des parois soufflables., en: Provide vents or blow-out walls.}
  verify:
    fr: Voir les surfaces soufflables et leur note de calcul.
    en: Look at the blow-out areas and their calculation.
  examples:
    - given: {housing: dedicated_room, explosion_relief: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - given: {housing: dedicated_room, explosion_relief: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {housing: dedicated_room, explosion_relief: false}
      with: [{kind: boiler, fuel: heating_oil}]
      outcome: review
    - {given: {housing: outdoors}, outcome: not_applicable}

- id: fire-service-access
  title: {fr: Accès des secours, en: Fire service access}
  subject: boiler_house
  parameters: {ladder_height: 8 m}
  require: >-
    fire_service_access == "ladder_road" or (fire_service_access == "engine_road" and top_floor_height <= ladder_height)
  requirement:
    fr: Une voie-engin dessert une face au moins ; il faut une voie-échelle si le plancher haut dépasse {ladder_height}.
    en: >-
      A fire engine road serves at least one side; an aerial ladder road is needed if the top floor is above
      {ladder_height}.
  remedy:
    fr: Aménager ou dégager une voie d'accès pour les engins de secours.
    en: Provide or clear an access road for fire engines.
  verify:
    fr: Parcourir la voie et relever la hauteur du plancher haut.
    en: Walk the road and note the height of the top floor.
  examples:
    - {given: {fire_service_access: engine_road, top_floor_height: 8 m}, outcome: pass}
    - {given: {fire_service_access: engine_road, top_floor_height: 8.1 m}, outcome: fail}
    - {given: {fire_service_access: ladder_road}, outcome: pass}
    - {given: {fire_service_access: none}, outcome: fail}

- id: delivery-area
  title: {fr: Aire de livraison du combustible, en: Fuel delivery area}
  subject: boiler_house
  applies: fuel_comes_by_road and annual_operating_hours >= short_use
  exempt:
    fr: Le combustible arrive par réseau, ou l'installation fonctionne moins de {short_use:h} par an.
    en: The fuel comes by pipeline, or the plant runs under {short_use:h} a year.
  parameters: {short_use: 500 h}
  require: fuel_delivery_area
  requirement:
    fr: Une aire accueille les véhicules de livraison, sauf sous {short_use:h} d'exploitation par an.
    en: An area takes the delivery vehicles, except under {short_use:h} of operation a year.
  remedy: {fr: Aménager une aire de stationnement pour les livraisons., en: Lay out a parking area for deliveries.}
  verify: {fr: Voir où stationne le véhicule de livraison., en: See where the delivery vehicle parks.}
  examples:
    - given: {annual_operating_hours: 500 h, fuel_delivery_area: true}
      with: [{kind: boiler, fuel: heating_oil}]
      outcome: pass
    - given: {annual_operating_hours: 500 h, fuel_delivery_area: false}
      with: [{kind: boiler, fuel: heating_oil}]
      outcome: fail
    - given: {annual_operating_hours: 500 h, fuel_delivery_area: false}
      with: [{kind: boiler, fuel: natural_gas_heating_oil}]
      outcome: fail
    - {given: {annual_operating_hours: 499 h}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
    - {given: {}, with: [{kind: boiler, fuel: natural_gas}], outcome: not_applicable}

- id: working-space
  title: {fr: Espace autour des appareils, en: Room around the appliances}
  subject: boiler_house
  require: room_around_appliances
  requirement:
    fr: L'espace autour des appareils et de leurs organes permet une exploitation normale.
    en: The room around the appliances and their controls allows normal operation.
  remedy: {fr: Dégager les abords des appareils., en: Clear the space around the appliances.}
  verify: {fr: Aller jusqu'à chaque organe de commande et de sécurité., en: Walk to each control and safety device.}
  examples:
    - {given: {room_around_appliances: true}, outcome: pass}
    - {given: {room_around_appliances: false}, outcome: fail}

- id: ventilation
  title: {fr: Ventilations haute et basse, en: High and low ventilation}
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  require: high_and_low_vents
  requirement:
    fr: Le local est balayé par des ouvertures haute et basse ou par un moyen équivalent.
    en: The room is swept by high and low openings or an equivalent.
  rationale:
    fr: Le balayage empêche une petite fuite de former une atmosphère explosive ou toxique.
    en: The air sweep keeps a small leak from forming an explosive or toxic atmosphere.
  remedy: {fr: Créer ou dégager les ouvertures haute et basse., en: Make or clear the high and low openings.}
  verify:
    fr: Voir les grilles et s'assurer que rien ne les obstrue.
    en: Look at the grilles and make sure nothing blocks them.
  examples:
    - {given: {housing: dedicated_room, high_and_low_vents: true}, outcome: pass}
    - {given: {housing: dedicated_room, high_and_low_vents: false}, outcome: fail}
    - {given: {housing: outdoors}, outcome: not_applicable}

- id: permanent-ventilation
  title: {fr: Permanence de la ventilation, en: Permanent ventilation}
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  require: ventilation_permanent
  requirement:
    fr: Le local reste ventilé à l'arrêt et après une mise en sécurité.
    en: The room stays ventilated at standstill and after a safety shutdown.
  remedy:
    fr: Rendre la ventilation indépendante de la marche des appareils.
    en: Make the ventilation independent of the appliances running.
  verify:
    fr: Voir ce que deviennent ventilateurs et volets lors d'une coupure.
    en: See what the fans and louvres do on a shutdown.
  examples:
    - {given: {housing: dedicated_room, ventilation_permanent: true}, outcome: pass}
    - {given: {housing: dedicated_room, ventilation_permanent: false}, outcome: fail}
    - {given: {housing: outdoors}, outcome: not_applicable}

- id: vent-outlet
  title: {fr: Débouché de la ventilation, en: Ventilation outlet}
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  parameters: {limit: 1 m}
  require: vent_outlet_above_ridge >= limit and vent_outlet_clear
  requirement:
    fr: La ventilation débouche loin des tiers et des prises d'air, à {limit} au moins au-dessus du faîtage.
    en: The ventilation discharges away from third parties and air intakes, at least {limit} above the ridge.
  remedy: {fr: Déplacer ou rehausser le débouché., en: Move or raise the outlet.}
  verify: {fr: Relever la hauteur du débouché et son voisinage., en: Note the outlet's height and what is around it.}
  examples:
    - {given: {housing: dedicated_room, vent_outlet_above_ridge: 1 m, vent_outlet_clear: true}, outcome: pass}
    - {given: {housing: dedicated_room, vent_outlet_above_ridge: 0.9 m}, outcome: fail}
    - {given: {housing: dedicated_room, vent_outlet_clear: false}, outcome: fail}
    - {given: {housing: outdoors}, outcome: not_applicable}

- id: rooflights
  title: {fr: Matériaux d'éclairage naturel, en: Daylighting materials}
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  require: rooflights_non_dripping
  requirement:
    fr: Les matériaux d'éclairage naturel ne donnent pas de gouttes enflammées.
    en: Daylighting materials give no flaming droplets.
  remedy: {fr: Les remplacer par des matériaux de classe d0., en: Replace them with class d0 materials.}
  verify:
    fr: Lire les procès-verbaux de classement ou le dossier des ouvrages exécutés.
    en: Read the classification reports or the as-built file.
  examples:
    - {given: {housing: dedicated_room, rooflights_non_dripping: true}, outcome: pass}
    - {given: {housing: dedicated_room, rooflights_non_dripping: false}, outcome: fail}
    - {given: {housing: outdoors}, outcome: not_applicable}

- id: room-heating
  title: {fr: Chauffage des locaux, en: Room heating}
  subject: boiler_house
  require: room_heating_safe
  requirement:
    fr: Les locaux ne sont chauffés que par eau chaude, vapeur ou un moyen aussi sûr.
    en: The rooms are heated only by hot water, steam or an equally safe means.
  remedy: {fr: Retirer les autres appareils de chauffage., en: Remove the other heaters.}
  verify:
    fr: Chercher les chauffages d'appoint dans le local et ses annexes.
    en: Look for portable heaters in the room and its annexes.
  examples:
    - {given: {room_heating_safe: true}, outcome: pass}
    - {given: {housing: outdoors, room_heating_safe: false}, outcome: fail}

- id: power-cutoff
  title: {fr: Coupure électrique extérieure, en: Outside power cut-off}
  subject: boiler_house
  require: outside_power_cutoff
  requirement:
    fr: L'électricité se coupe de l'extérieur, sauf celle des matériels prévus pour l'atmosphère explosive.
    en: Power can be cut from outside, except to equipment meant for explosive atmospheres.
  remedy: {fr: Poser un dispositif de coupure à l'extérieur., en: Fit a cut-off device outside.}
  verify: {fr: Voir le dispositif et les circuits qu'il coupe., en: Look at the device and the circuits it cuts.}
  examples:
    - {given: {outside_power_cutoff: true}, outcome: pass}
    - {given: {outside_power_cutoff: false}, outcome: fail}

- id: exits
  title: {fr: Issues, en: Exits}
  subject: boiler_house
  require: opposite_exits and exits_marked and (doors_open_outwards or not in_a_room)
  requirement:
    fr: On évacue dans deux directions opposées, par des issues balisées dont les portes s'ouvrent vers l'extérieur.
    en: Staff can leave in two opposite directions, by marked exits whose doors open outwards.
  remedy:
    fr: Créer l'issue manquante, reprendre les portes ou le balisage.
    en: Add the missing exit, or correct the doors or the marking.
  verify: {fr: Sortir par chaque issue., en: Leave by each exit.}
  examples:
    - given: {housing: dedicated_room, opposite_exits: true, doors_open_outwards: true, exits_marked: true}
      outcome: pass
    - given: {housing: dedicated_room, opposite_exits: false, doors_open_outwards: true, exits_marked: true}
      outcome: fail
    - given: {housing: dedicated_room, opposite_exits: true, doors_open_outwards: false, exits_marked: true}
      outcome: fail
    - given: {housing: dedicated_room, opposite_exits: true, doors_open_outwards: true, exits_marked: false}
      outcome: fail
    - {given: {housing: outdoors, opposite_exits: true, exits_marked: true}, outcome: pass}
    - {given: {housing: outdoors, opposite_exits: false}, outcome: fail}

- id: airlock
  title: {fr: Sas vers les autres locaux, en: Airlock to other rooms}
  subject: boiler_house
  applies: burns_gas and opens_onto_other_rooms
  exempt:
    fr: Pas de gaz, ou pas de communication avec d'autres locaux.
    en: No gas, or no opening onto other rooms.
  require: airlock
  requirement:
    fr: >-
      Une chaufferie au gaz ne communique avec d'autres locaux que par un sas à deux portes pare-flammes une demi-heure.
    en: A gas boiler house opens onto other rooms only through an airlock with two half-hour flame-resistant doors.
  remedy: {fr: Aménager un sas ou condamner la communication., en: Build an airlock or wall up the opening.}
  verify: {fr: Voir le sas et la plaque de ses portes., en: Look at the airlock and its doors' plates.}
  examples:
    - {given: {opens_onto_other_rooms: true, airlock: true}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {opens_onto_other_rooms: true, airlock: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {opens_onto_other_rooms: false}, outcome: not_applicable}
    - {given: {airlock_doors: 2, airlock_door_rating: 30 min}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {airlock_doors: 2, airlock_door_rating: 29 min}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {airlock_doors: 1}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
