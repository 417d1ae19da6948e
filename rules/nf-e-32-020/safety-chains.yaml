# How the safety devices are wired, and the firing trips.
- id: independent-devices
  title: {fr: Indépendance des sécurités, en: Independence of the safety devices}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, remarque 1"}
  subject: boiler
  require: limiters_separate_from_controls
  requirement:
    fr: Les sécurités sont indépendantes et distinctes des appareils de réglage et de conduite, registres exceptés.
    en: The safety devices are independent of, and separate from, the control devices, dampers aside.
  remedy:
    fr: Donner à chaque sécurité un capteur et un circuit propres.
    en: Give each safety function its own sensor and circuit.
  verify:
    fr: Lire le schéma électrique et le comparer à l'armoire.
    en: Read the wiring diagram and compare it with the cabinet.
  examples:
    - {given: {limiters_separate_from_controls: true}, outcome: pass}
    - {given: {limiters_separate_from_controls: false}, outcome: fail}

- id: safety-power-loss
  title: {fr: Manque d'énergie sur une sécurité, en: Loss of power to a safety device}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, remarque 2"}
  subject: boiler
  require: trips_on_safety_power_loss
  requirement:
    fr: Le manque d'énergie sur une sécurité arrête l'installation.
    en: The plant stops when a safety device loses its power.
  remedy: {fr: Câbler les sécurités à manque d'énergie., en: Wire the safety devices to trip on loss of power.}
  verify:
    fr: Couper l'alimentation du dispositif et constater l'arrêt.
    en: Cut the device's supply and witness the trip.
  examples:
    - {given: {trips_on_safety_power_loss: true}, outcome: pass}
    - {given: {trips_on_safety_power_loss: false}, outcome: fail}

- id: control-power-loss
  title: {fr: Manque d'énergie sur une régulation, en: Loss of power to a control}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, remarque 2"}
  subject: boiler
  require: trips_on_control_power_loss or (operating_mode != "permanent" and judgement)
  review:
    fr: "Cet arrêt est exigé en présence permanente : le mode choisi, qui en reprend l'équipement, peut-il s'en passer ?"
    en: "Permanent presence needs this trip: can the chosen mode, which inherits its devices, do without it?"
  requirement:
    fr: Le manque d'énergie sur une régulation arrête l'installation, au besoin après temporisation.
    en: The plant stops, after a delay if need be, when a control device loses its power.
  rationale:
    fr: Pour les autres modes, le tableau ne vise expressément que les sécurités.
    en: For the other modes, the table expressly names the safety devices only.
  remedy:
    fr: Asservir l'arrêt à l'alimentation des régulations.
    en: Interlock the plant with the supply of its controls.
  verify:
    fr: Couper l'alimentation du dispositif et constater l'arrêt.
    en: Cut the device's supply and witness the trip.
  examples:
    - {given: {operating_mode: permanent, trips_on_control_power_loss: true}, outcome: pass}
    - {given: {operating_mode: permanent, trips_on_control_power_loss: false}, outcome: fail}
    - {given: {operating_mode: self_monitored, trips_on_control_power_loss: true}, outcome: pass}
    - {given: {operating_mode: self_monitored, trips_on_control_power_loss: false}, outcome: review}

- id: damper-position
  title: {fr: Contrôle de position du registre, en: Damper position check}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, remarque 5"}
  subject: boiler
  applies: bypass_damper
  exempt: {fr: Ne vise que les générateurs à registre de dérivation., en: Only for boilers with a bypass damper.}
  require: damper_position_trip
  requirement:
    fr: >-
      La position de dérivation du registre est contrôlée ; à défaut de la constater, la turbine à gaz s'arrête après
      temporisation.
    en: The damper's bypass position is monitored; if it is not confirmed, the gas turbine stops after a delay.
  remedy: {fr: Asservir la turbine à un contact de position., en: Interlock the turbine with a position switch.}
  verify:
    fr: Lire le schéma électrique et le comparer à l'armoire.
    en: Read the wiring diagram and compare it with the cabinet.
  examples:
    - {given: {bypass_damper: true, damper_position_trip: true}, outcome: pass}
    - {given: {bypass_damper: true, damper_position_trip: false}, outcome: fail}
    - {given: {bypass_damper: false}, outcome: not_applicable}

- id: two-chains
  title: {fr: Deux chaînes de sécurité, en: Two safety chains}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, remarque 7"}
  subject: boiler
  applies: operating_mode == "self_monitored"
  exempt: {fr: Ne vise que les générateurs en autocontrôle., en: Only for boilers under self-monitored operation.}
  require: single_devices_on_two_chains and chains_have_own_shutoff
  requirement:
    fr: >-
      Un dispositif unique agit sur deux chaînes par des contacts distincts, et chaque chaîne sur son propre organe de
      coupure d'énergie.
    en: A single device acts on two chains through separate contacts, and each chain on its own energy shut-off device.
  remedy:
    fr: Doubler la chaîne de sécurité jusqu'aux organes de coupure.
    en: Double the safety chain up to the shut-off devices.
  verify:
    fr: Lire le schéma électrique et le comparer à l'armoire.
    en: Read the wiring diagram and compare it with the cabinet.
  examples:
    - given: {operating_mode: self_monitored, single_devices_on_two_chains: true, chains_have_own_shutoff: true}
      outcome: pass
    - {given: {operating_mode: self_monitored, single_devices_on_two_chains: false}, outcome: fail}
    - {given: {operating_mode: self_monitored, chains_have_own_shutoff: false}, outcome: fail}
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: low-fuel-pressure
  title: {fr: Coupure sur pression basse de combustible, en: Low fuel pressure trip}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiches de barrières TuyCombLiq4, TuyGaz3"}
  subject: boiler
  applies: fuel not in ["biomass", "coal"]
  exempt:
    fr: Ne vise que les générateurs à combustible liquide ou gazeux.
    en: Only for boilers on liquid or gaseous fuel.
  require: low_fuel_pressure_trip
  requirement:
    fr: >-
      Une pression basse d'alimentation coupe le combustible par vanne motorisée ou, pour un liquide, par l'arrêt des
      pompes de gavage.
    en: Low supply pressure cuts off the fuel by a powered valve or, for a liquid, by stopping the booster pumps.
  remedy:
    fr: Asservir la coupure à un pressostat de pression basse.
    en: Interlock the shut-off with a low pressure switch.
  verify:
    fr: Fermer lentement l'arrivée de combustible et constater la coupure.
    en: Close the fuel supply slowly and witness the shut-off.
  examples:
    - {given: {fuel: natural_gas, low_fuel_pressure_trip: true}, outcome: pass}
    - {given: {fuel: natural_gas, low_fuel_pressure_trip: false}, outcome: fail}
    - {given: {fuel: coal}, outcome: not_applicable}

- id: flame-sensor-fault
  title: {fr: Défaut de la cellule de flamme, en: Flame sensor fault}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud3"}
  subject: boiler
  applies: fuel not in ["biomass", "coal"]
  exempt:
    fr: Ne vise que les générateurs à combustible liquide ou gazeux.
    en: Only for boilers on liquid or gaseous fuel.
  require: flame_supervision and flame_monitor_fault_trip
  requirement:
    fr: Un défaut de la cellule de contrôle de flamme met l'équipement de chauffe en sécurité.
    en: A fault of the flame sensor shuts the firing equipment down.
  remedy:
    fr: Installer un contrôle de flamme dont le défaut arrête la chauffe.
    en: Fit a flame monitor whose failure stops the firing.
  verify: {fr: Débrancher la cellule et constater la mise en sécurité., en: Unplug the sensor and witness the shutdown.}
  examples:
    - {given: {fuel: natural_gas, flame_supervision: true, flame_monitor_fault_trip: true}, outcome: pass}
    - {given: {fuel: natural_gas, flame_supervision: false}, outcome: fail}
    - {given: {fuel: natural_gas, flame_monitor_fault_trip: false}, outcome: fail}
    - {given: {fuel: coal}, outcome: not_applicable}
