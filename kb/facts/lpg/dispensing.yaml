# LPG dispensed to vehicles, forklifts or boats (rubric 1414-3).
kinds:
  lpg_station:
    label: {fr: Distribution de GPL carburant, en: LPG dispensing installation}
    extends: installation
  lpg_dispenser:
    label: {fr: Appareil de distribution de GPL, en: LPG dispenser}
    extends: equipment
    within: [lpg_station]
facts:
  hose_length:
    of: [lpg_dispenser]
    type: quantity
    unit: m
    range: ["> 0 m", 100 m]
    usual: [1 m, 15 m]
    label: {fr: Longueur du flexible, en: Hose length}
    question:
      fr: Quelle est la longueur de son flexible ?
      en: How long is its hose?
    says:
      fr: Le flexible mesure {value}
      en: The hose is {value} long
  hose_volume:
    of: [lpg_dispenser]
    type: quantity
    unit: L
    range: ["> 0 L", 100 L]
    usual: [0.1 L, 5 L]
    label: {fr: Volume intérieur du flexible, en: Hose volume}
    question:
      fr: Quel est le volume intérieur de son flexible ?
      en: What is the inner volume of its hose?
    says:
      fr: Le flexible contient {value}
      en: The hose holds {value}
  hose_pull_away:
    of: [lpg_dispenser]
    type: boolean
    label: {fr: Raccord déboîtable et clapets, en: Pull-away coupling and check valves}
    question:
      fr: >-
        Le flexible a-t-il un raccord déboîtable, ou un équivalent, et des clapets de part et d'autre de ses points
        faibles ?
      en: Does the hose have a pull-away coupling, or an equivalent, and check valves on both sides of its weak points?
    if_no:
      fr: Le flexible n'a pas de raccord déboîtable ou pas de clapets de rupture.
      en: The hose lacks a pull-away coupling or check valves.
  dead_man_switch:
    of: [lpg_dispenser]
    type: boolean
    label: {fr: Interrupteur « homme mort », en: Dead man's switch}
    question:
      fr: Le remplissage s'arrête-t-il dès qu'on lâche l'interrupteur ?
      en: Does filling stop as soon as the switch is released?
    if_no: {fr: Aucun interrupteur « homme mort » n'arrête le remplissage., en: No dead man's switch stops the filling.}
  private_dispensing:
    of: [lpg_station]
    type: boolean
    label: {fr: Distribution privative, en: Private dispensing}
    question:
      fr: La distribution est-elle réservée aux véhicules et aux chariots de l'établissement ?
      en: Is dispensing kept for the establishment's own vehicles and forklifts?
    if_no: {fr: La distribution est ouverte au public., en: Dispensing is open to the public.}
  cutoff_controls:
    of: [lpg_station]
    type: count
    range: [0, 100]
    usual: [0, 10]
    label: {fr: Commandes de la coupure générale, en: Controls of the general cut-off}
    question:
      fr: >-
        Combien des deux commandes de coupure sont en place : près de l'appareil, et près du réservoir ou de la commande
        d'extinction ?
      en: >-
        How many of the two cut-off controls are in place: by the dispenser, and by the tank or the extinguishing
        control?
    says:
      fr: Le nombre de commandes de la coupure générale est de {value}
      en: The number of controls of the general cut-off is {value}
    if_no:
      fr: La coupure générale n'a aucune des commandes exigées.
      en: The general cut-off has neither of the required controls.
  dispenser_extinguishers:
    of: [lpg_station]
    type: count
    range: [0, 1000]
    usual: [0, 30]
    label: {fr: Extincteurs proches des appareils, en: Extinguishers near the dispensers}
    question:
      fr: Combien d'extincteurs à poudre 21 A 233 B et C sont à moins de 20 m des appareils ?
      en: How many 21 A 233 B and C powder extinguishers are within 20 m of the dispensers?
    says:
      fr: Le nombre d'extincteurs à poudre à moins de 20 m est de {value}
      en: The number of powder extinguishers within 20 m is {value}
    if_no:
      fr: Aucun extincteur à poudre n'est à moins de 20 m des appareils.
      en: No powder extinguisher is within 20 m of the dispensers.
  pump_pit_detectors:
    of: [lpg_station]
    type: count
    range: [0, 100]
    usual: [0, 10]
    label: {fr: Détecteurs de la fosse, en: Detectors in the pit}
    question:
      fr: Combien de détecteurs de gaz équipent la fosse des pompes ?
      en: How many gas detectors are in the pump pit?
    says:
      fr: Le nombre de détecteurs de la fosse est de {value}
      en: The number of detectors in the pit is {value}
    if_no: {fr: La fosse n'a pas de détecteur de gaz., en: The pit has no gas detector.}
  dispensing_gas_detection:
    of: [lpg_station]
    type: boolean
    label: {fr: Détection de gaz à la distribution, en: Gas detection at the dispensers}
    question:
      fr: Une détection de gaz en service arrête-t-elle la distribution et met-elle l'installation en sécurité ?
      en: Does working gas detection stop dispensing and make the installation safe?
    if_no:
      fr: Aucune détection de gaz en service n'arrête la distribution.
      en: No working gas detection stops dispensing.
  dispensing_trip_level:
    of: [lpg_station]
    type: quantity
    unit: "%"
    range: ["> 0 %", 100 %]
    usual: [5 %, 60 %]
    label: {fr: Seuil d'arrêt de la distribution, en: Level that stops dispensing}
    question:
      fr: À quel pourcentage de la LIE la distribution s'arrête-t-elle ?
      en: At what share of the LEL does dispensing stop?
    says:
      fr: La distribution s'arrête à {value} de la LIE
      en: Dispensing stops at {value} of the LEL
  dispensing_alarm_level:
    of: [lpg_station]
    type: quantity
    unit: "%"
    range: ["> 0 %", 100 %]
    usual: [5 %, 60 %]
    label: {fr: Seuil d'alarme reportée, en: Level of the relayed alarm}
    question:
      fr: À quel pourcentage de la LIE une alarme est-elle transmise au responsable ?
      en: At what share of the LEL is an alarm relayed to the person in charge?
    says:
      fr: L'alarme est transmise à {value} de la LIE
      en: The alarm is relayed at {value} of the LEL
  remote_closing_control:
    of: [lpg_station]
    type: boolean
    label: {fr: Commande de fermeture à distance, en: Remote closing control}
    question:
      fr: Une commande signalée, hors de l'aire et accessible à tous, isole-t-elle le réservoir de la distribution ?
      en: Does a signed control, off the dispensing area and open to anyone, isolate the tank from the dispensers?
    if_no:
      fr: Aucune commande signalée, hors de l'aire de distribution, n'isole le réservoir.
      en: No signed control off the dispensing area isolates the tank.
  last_safety_equipment_check:
    of: [lpg_station]
    type: date
    record: true
    label: {fr: Dernière vérification des sécurités, en: Last check of the safety equipment}
    question:
      fr: De quand date la dernière vérification consignée de tous les équipements de sécurité ?
      en: When was all the safety equipment last checked and logged?
    says:
      fr: La dernière vérification des équipements de sécurité date du {value}
      en: The safety equipment was last checked on {value}
    if_no:
      fr: Aucune vérification des équipements de sécurité n'est consignée.
      en: No check of the safety equipment is logged.
  last_visual_round:
    of: [lpg_station]
    type: date
    record: true
    label: {fr: Dernier contrôle visuel, en: Last visual check}
    question:
      fr: De quand date le dernier contrôle visuel consigné des installations aériennes ?
      en: When were the parts above ground last looked over and logged?
    says:
      fr: Le dernier contrôle visuel date du {value}
      en: The last visual check was on {value}
    if_no: {fr: Aucun contrôle visuel n'est consigné., en: No visual check is logged.}
shared:
  lpg_station: [service_mode, serves_boats, attendant_named, alarm_response_arranged, station_staff_trained,
    accident_register_kept, under_occupied_building, enclosed, fire_engine_access, quick_vehicle_evacuation,
    forward_exit_lanes, general_cutoff, general_cutoff_accessible, last_cutoff_test, alarms_relayed,
    single_earth_network, bonding_resistance, earth_resistance, pump_in_pit, pump_pit_ventilated, pump_pit_trip_level,
    protective_equipment_needed, protective_equipment_ready, station_fire_alarm, islands, islands_with_alarm,
    islands_with_extinguisher, safety_reminder_device, technical_rooms_have_extinguisher, switchboard_extinguisher,
    distance_to_hydrant, fire_water_flow, fire_water_duration, forecourt_auto_extinguishing,
    extinguishing_manual_control, dispensing_emergency_stop, call_point, attendant_controls_dispensers,
    waste_records_kept, water_reserve_volume]
  lpg_dispenser: [max_flow_rate, delivery_limit, dispenser_anchored, dispenser_impact_protected, casing_a1,
    casing_ventilated, user_instructions_posted, breakaway_coupling, hoses_in_good_condition, hoses_rub_ground,
    hose_records_kept]
