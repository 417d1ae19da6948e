# Requirements common to the combustion orders: fuel supply and combustion control.
# `burns_gas`, `burns_liquid` and `total_input` come from fr-nomenclature.
- id: fuel-pipe-protection
  title: {fr: Protection des canalisations de combustible, en: Protection of fuel pipes}
  subject: boiler_house
  applies: not burns_only_solids or stated(fuel_pipes_protected)
  exempt:
    fr: Le combustible est solide et aucune canalisation n'est décrite.
    en: The fuel is solid and no pipe is described.
  require: fuel_pipes_protected
  requirement:
    fr: Les canalisations de combustible sont protégées de la corrosion, des chocs et de la chaleur.
    en: Fuel pipes are protected from corrosion, impact and heat.
  remedy:
    fr: Traiter la corrosion et protéger les tronçons exposés.
    en: Treat the corrosion and guard the exposed sections.
  verify:
    fr: Suivre les canalisations, surtout le long des voies de circulation.
    en: Follow the pipes, above all along traffic routes.
  examples:
    - {given: {fuel_pipes_protected: true}, outcome: pass}
    - {given: {fuel_pipes_protected: false}, outcome: fail}
    - {given: {}, with: [{kind: boiler, fuel: biomass}], outcome: not_applicable}

- &fuel_pipe_marking
  id: fuel-pipe-marking
  title: {fr: Repérage des canalisations, en: Marking of fuel pipes}
  subject: boiler_house
  applies: not burns_only_solids or stated(fuel_pipes_marked)
  exempt:
    fr: Le combustible est solide et aucune canalisation n'est décrite.
    en: The fuel is solid and no pipe is described.
  require: fuel_pipes_marked
  requirement:
    fr: Les canalisations de combustible portent les couleurs normalisées.
    en: Fuel pipes bear the standard colours.
  remedy:
    fr: Peindre ou baguer les canalisations aux couleurs normalisées.
    en: Paint or band the pipes in the standard colours.
  verify:
    fr: Suivre les canalisations du poste de livraison aux brûleurs.
    en: Follow the pipes from the delivery point to the burners.
  examples:
    - {given: {fuel_pipes_marked: true}, outcome: pass}
    - {given: {fuel_pipes_marked: false}, outcome: fail}
    - {given: {}, with: [{kind: boiler, fuel: biomass}], outcome: not_applicable}
    - {given: {fuel_pipes_marked: false}, with: [{kind: boiler, fuel: biomass}], outcome: fail}

- &fuel_cutoff
  id: fuel-cutoff
  title: {fr: Dispositif de coupure du combustible, en: Fuel cut-off device}
  subject: boiler_house
  require: fuel_cutoff
  requirement:
    fr: Un dispositif indépendant de toute régulation de débit coupe le combustible des appareils.
    en: A device independent of any flow control cuts the appliances' fuel.
  rationale:
    fr: Il permet d'arrêter une fuite ou un feu sans entrer dans le local.
    en: It stops a leak or a fire without anyone entering the room.
  remedy: {fr: Poser un dispositif de coupure générale du combustible., en: Fit a main fuel cut-off device.}
  verify:
    fr: Voir le dispositif et s'assurer qu'il ne sert pas au réglage.
    en: Look at the device and make sure it is not used for control.
  examples:
    - {given: {fuel_cutoff: true}, outcome: pass}
    - {given: {fuel_cutoff: false}, outcome: fail}

- id: fuel-cutoff-position
  title: {fr: Emplacement de la coupure, en: Position of the cut-off}
  subject: boiler_house
  applies: fuel_cutoff or burns_gas or burns_liquid
  exempt: &no_cutoff
    fr: Il n'y a ni combustible liquide ou gazeux, ni dispositif de coupure.
    en: There is no liquid or gaseous fuel, and no cut-off device.
  require: fuel_cutoff and fuel_cutoff_outside
  requirement:
    fr: Le dispositif de coupure est hors des bâtiments, en aval du poste de livraison ou du stockage.
    en: The cut-off device is outside the buildings, downstream of the delivery station or the store.
  remedy:
    fr: Reporter le dispositif à l'extérieur, en aval du poste ou du stockage.
    en: Move the device outside, downstream of the station or the store.
  verify: {fr: Situer le dispositif sur la canalisation., en: Locate the device on the pipe.}
  examples:
    - {given: {fuel_cutoff: true, fuel_cutoff_outside: true}, outcome: pass}
    - {given: {fuel_cutoff_outside: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {fuel_cutoff: false}, with: [{kind: boiler, fuel: heating_oil}], outcome: fail}
    - {given: {fuel_cutoff: false}, with: [{kind: boiler, fuel: coal}], outcome: not_applicable}

- id: fuel-cutoff-access
  title: {fr: Accès à la coupure, en: Access to the cut-off}
  subject: boiler_house
  applies: fuel_cutoff or burns_gas or burns_liquid
  exempt: *no_cutoff
  require: fuel_cutoff and fuel_cutoff_accessible
  requirement:
    fr: Le dispositif de coupure est accessible rapidement et en toutes circonstances.
    en: The cut-off device can be reached quickly in all circumstances.
  remedy: {fr: Dégager l'accès au dispositif., en: Clear the way to the device.}
  verify: {fr: S'y rendre depuis l'entrée de la chaufferie., en: Walk to it from the boiler house entrance.}
  examples:
    - {given: {fuel_cutoff: true, fuel_cutoff_accessible: true}, outcome: pass}
    - {given: {fuel_cutoff_accessible: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {fuel_cutoff: false}, with: [{kind: boiler, fuel: heating_oil}], outcome: fail}
    - {given: {fuel_cutoff: false}, with: [{kind: boiler, fuel: coal}], outcome: not_applicable}

- id: fuel-cutoff-sign
  title: {fr: Signalement de la coupure, en: Signposting of the cut-off}
  subject: boiler_house
  applies: fuel_cutoff or burns_gas or burns_liquid
  exempt: *no_cutoff
  require: fuel_cutoff and fuel_cutoff_signed
  requirement:
    fr: Le dispositif de coupure est clairement signalé et figure dans les consignes d'exploitation.
    en: The cut-off device is clearly signposted and named in the operating instructions.
  remedy:
    fr: Poser un panneau lisible et citer le dispositif dans les consignes.
    en: Put up a legible sign and name the device in the instructions.
  verify: {fr: Chercher le dispositif sans guide., en: Look for the device unaided.}
  examples:
    - {given: {fuel_cutoff: true, fuel_cutoff_signed: true}, outcome: pass}
    - {given: {fuel_cutoff_signed: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {fuel_cutoff: false}, with: [{kind: boiler, fuel: heating_oil}], outcome: fail}
    - {given: {fuel_cutoff: false}, with: [{kind: boiler, fuel: coal}], outcome: not_applicable}

- id: fuel-cutoff-markings
  title: {fr: Sens de manœuvre de la coupure, en: Operating direction of the cut-off}
  subject: boiler_house
  applies: fuel_cutoff or burns_gas or burns_liquid
  exempt: *no_cutoff
  require: fuel_cutoff and fuel_cutoff_positions_shown
  requirement:
    fr: Le sens de manœuvre et les positions ouverte et fermée sont affichés.
    en: The direction of operation and the open and closed positions are shown.
  remedy:
    fr: Afficher le sens de manœuvre et les deux positions.
    en: Show the direction of operation and both positions.
  verify: {fr: Lire l'affichage sur le dispositif., en: Read the markings on the device.}
  examples:
    - {given: {fuel_cutoff: true, fuel_cutoff_positions_shown: true}, outcome: pass}
    - {given: {fuel_cutoff_positions_shown: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {fuel_cutoff: false}, with: [{kind: boiler, fuel: heating_oil}], outcome: fail}
    - {given: {fuel_cutoff: false}, with: [{kind: boiler, fuel: coal}], outcome: not_applicable}

- id: fuel-cutoff-condition
  title: {fr: État de la coupure, en: Condition of the cut-off}
  subject: boiler_house
  applies: fuel_cutoff or burns_gas or burns_liquid
  exempt: *no_cutoff
  require: fuel_cutoff and fuel_cutoff_works
  requirement:
    fr: Le dispositif de coupure est maintenu en état de marche.
    en: The cut-off device is kept in working order.
  remedy: {fr: Réparer ou remplacer le dispositif., en: Repair or replace the device.}
  verify: {fr: Demander la trace de sa dernière manœuvre., en: Ask for the record of its last operation.}
  examples:
    - {given: {fuel_cutoff: true, fuel_cutoff_works: true}, outcome: pass}
    - {given: {fuel_cutoff_works: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {fuel_cutoff: false}, with: [{kind: boiler, fuel: heating_oil}], outcome: fail}
    - {given: {fuel_cutoff: false}, with: [{kind: boiler, fuel: coal}], outcome: not_applicable}

- id: preheater-limiter
  title: {fr: Limiteur de température du réchauffeur, en: Preheater temperature limiter}
  subject: boiler_house
  applies: fuel_preheater
  exempt: {fr: Aucun combustible liquide n'est réchauffé., en: No liquid fuel is preheated.}
  require: preheater_limiter
  requirement:
    fr: Tout réchauffeur de combustible liquide a un limiteur de température indépendant de sa régulation.
    en: Every liquid fuel preheater has a temperature limiter independent of its control.
  remedy:
    fr: Poser un limiteur distinct du thermostat de régulation.
    en: Fit a limiter separate from the control thermostat.
  verify: {fr: Voir les deux organes et leur câblage., en: Look at both devices and their wiring.}
  examples:
    - {given: {fuel_preheater: true, preheater_limiter: true}, outcome: pass}
    - {given: {fuel_preheater: true, preheater_limiter: false}, outcome: fail}
    - {given: {fuel_preheater: false}, outcome: not_applicable}

- id: indoor-pipe-run
  title: {fr: Parcours des canalisations dans le local, en: Pipe run in the room}
  subject: boiler_house
  applies: in_a_room and (not burns_only_solids or stated(indoor_fuel_run_minimal))
  exempt:
    fr: Les appareils sont en extérieur, ou le combustible est solide.
    en: The appliances are outdoors, or the fuel is solid.
  require: indoor_fuel_run_minimal
  requirement:
    fr: Dans le local, les canalisations de combustible sont aussi courtes que possible.
    en: In the room, fuel pipes are as short as possible.
  remedy:
    fr: Raccourcir le parcours et déposer les tronçons inutiles.
    en: Shorten the run and remove unused sections.
  verify: {fr: Suivre les canalisations dans le local., en: Follow the pipes in the room.}
  examples:
    - {given: {housing: dedicated_room, indoor_fuel_run_minimal: true}, outcome: pass}
    - {given: {housing: dedicated_room, indoor_fuel_run_minimal: false}, outcome: fail}
    - {given: {housing: outdoors}, outcome: not_applicable}

- id: pipe-isolation
  title: {fr: Consignation des canalisations, en: Pipe isolation}
  subject: boiler_house
  applies: not burns_only_solids or stated(pipe_isolation_procedure) or stated(indoor_line_blinds)
  exempt:
    fr: Le combustible est solide et aucune canalisation n'est décrite.
    en: The fuel is solid and no pipe is described.
  require: pipe_isolation_procedure and not indoor_line_blinds
  requirement:
    fr: La consignation suit un cahier des charges ; aucun obturateur à opercule pouvant fuir n'est dans le bâtiment.
    en: Isolation follows a specification; no line blind that can leak is indoors.
  remedy:
    fr: Écrire le cahier des charges et retirer ces obturateurs du bâtiment.
    en: Write the specification and remove such blinds from the building.
  verify:
    fr: Lire le cahier des charges et examiner les organes d'isolement.
    en: Read the specification and examine the isolating devices.
  examples:
    - {given: {pipe_isolation_procedure: true, indoor_line_blinds: false}, outcome: pass}
    - {given: {pipe_isolation_procedure: false, indoor_line_blinds: false}, outcome: fail}
    - {given: {pipe_isolation_procedure: true, indoor_line_blinds: true}, outcome: fail}
    - {given: {}, with: [{kind: boiler, fuel: biomass}], outcome: not_applicable}

- &quick_shutoff
  id: quick-shutoff
  title: {fr: Coupure rapide sur chaque appareil, en: Quick shut-off on each appliance}
  subject: combustion_appliance
  applies: thermal_input >= smallest
  exempt:
    fr: Les appareils de moins de {smallest} ne sont pas soumis à l'arrêté.
    en: Appliances under {smallest} are not subject to the order.
  parameters: {smallest: 1 MW}
  require: quick_fuel_shutoff
  requirement:
    fr: Un organe de coupure rapide est placé au plus près de chaque appareil.
    en: A quick shut-off device is right next to each appliance.
  remedy:
    fr: Poser un organe de coupure rapide au plus près de l'appareil.
    en: Fit a quick shut-off device right next to the appliance.
  verify: {fr: Voir l'organe sur l'alimentation de l'appareil., en: Look at the device on the appliance's supply.}
  examples:
    - {given: {thermal_input: 1 MW, quick_fuel_shutoff: true}, outcome: pass}
    - {given: {thermal_input: 1 MW, quick_fuel_shutoff: false}, outcome: fail}
    - {given: {thermal_input: 999 kW}, outcome: not_applicable}
    - {given: {kind: other_appliance, thermal_input: 1 MW, quick_fuel_shutoff: false}, outcome: fail}

- &combustion_controls
  id: combustion-controls
  title: {fr: Contrôle du fonctionnement et mise en sécurité, en: Monitoring and safety shutdown}
  subject: combustion_appliance
  applies: thermal_input >= smallest
  exempt:
    fr: Les appareils de moins de {smallest} ne sont pas soumis à l'arrêté.
    en: Appliances under {smallest} are not subject to the order.
  parameters: {smallest: 1 MW}
  require: combustion_safety_controls
  requirement:
    fr: >-
      Des dispositifs contrôlent chaque appareil et, sur défaut, le mettent en sécurité, avec l'installation au besoin.
    en: Devices monitor each appliance and, on a fault, shut it down safely, with the plant if need be.
  remedy:
    fr: Équiper l'appareil de ces dispositifs, ou les remettre en service.
    en: Fit the appliance with those devices, or put them back in service.
  verify:
    fr: Lire la liste des sécurités et leur dernier essai.
    en: Read the list of safety devices and their last test.
  examples:
    - {given: {thermal_input: 1 MW, combustion_safety_controls: true}, outcome: pass}
    - {given: {thermal_input: 1 MW, combustion_safety_controls: false}, outcome: fail}
    - {given: {thermal_input: 999 kW}, outcome: not_applicable}
    - {given: {kind: other_appliance, thermal_input: 1 MW, combustion_safety_controls: false}, outcome: fail}

- id: flame-supervision
  title: {fr: Contrôle de flamme, en: Flame supervision}
  subject: boiler
  applies: thermal_input >= smallest and fuel not in ["biomass", "coal"]
  exempt:
    fr: >-
      Les appareils de moins de {smallest} ne sont pas soumis à l'arrêté, et un combustible solide n'appelle pas de
      contrôle de flamme.
    en: Appliances under {smallest} are not subject to the order, and a solid fuel needs no flame supervision.
  parameters: {smallest: 1 MW}
  require: flame_supervision
  requirement:
    fr: >-
      Une chaudière à combustible liquide ou gazeux a un contrôle de flamme qui, sur défaut, la met en sécurité et coupe
      le combustible.
    en: A boiler on liquid or gaseous fuel has flame supervision that, on a fault, shuts it down and cuts the fuel.
  rationale:
    fr: Sans flamme, le combustible s'accumule dans le foyer et explose au rallumage.
    en: With no flame, fuel builds up in the furnace and explodes on relighting.
  remedy:
    fr: Poser un contrôle de flamme agissant sur l'arrivée de combustible.
    en: Fit flame supervision that acts on the fuel supply.
  verify:
    fr: Faire simuler une perte de flamme, ou lire le dernier essai.
    en: Have a flame loss simulated, or read the last test.
  examples:
    - {given: {fuel: natural_gas, thermal_input: 1 MW, flame_supervision: true}, outcome: pass}
    - {given: {fuel: natural_gas, thermal_input: 1 MW, flame_supervision: false}, outcome: fail}
    - {given: {thermal_input: 999 kW}, outcome: not_applicable}

- id: quick-shutoff-any-size
  <<: *quick_shutoff
  applies: null
  exempt: null
  parameters: {}
  examples:
    - {given: {thermal_input: 100 kW, quick_fuel_shutoff: true}, outcome: pass}
    - {given: {thermal_input: 100 kW, quick_fuel_shutoff: false}, outcome: fail}

- id: combustion-controls-any-size
  <<: *combustion_controls
  applies: null
  exempt: null
  parameters: {}
  examples:
    - {given: {thermal_input: 100 kW, combustion_safety_controls: true}, outcome: pass}
    - {given: {thermal_input: 100 kW, combustion_safety_controls: false}, outcome: fail}

- id: fuel-cutoff-liquid-or-gas
  <<: *fuel_cutoff
  applies: burns_gas or burns_liquid
  exempt: {fr: Aucun combustible n'est liquide ou gazeux., en: No fuel is liquid or gaseous.}
  examples:
    - {given: {fuel_cutoff: true}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {}, with: [{kind: boiler, fuel: coal}], outcome: not_applicable}
    - {given: {fuel_cutoff: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}

- id: fuel-pipe-marking-or-labels
  <<: *fuel_pipe_marking
  require: fuel_pipes_marked or fuel_pipes_labelled
  requirement:
    fr: Les canalisations de combustible sont repérées par les couleurs normalisées ou par étiquetage.
    en: Fuel pipes are identified by the standard colours or by labels.
  examples:
    - {given: {fuel_pipes_marked: true}, outcome: pass}
    - {given: {fuel_pipes_marked: false, fuel_pipes_labelled: true}, outcome: pass}
    - {given: {fuel_pipes_marked: false, fuel_pipes_labelled: false}, outcome: fail}
    - {given: {}, with: [{kind: boiler, fuel: biomass}], outcome: not_applicable}
