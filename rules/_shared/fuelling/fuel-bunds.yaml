# Storage above ground that feeds dispensers.
- id: no-mobile-tanks
  title: {fr: Réservoirs mobiles, en: Mobile tanks}
  subject: filling_station
  require: not mobile_tanks_as_storage
  requirement:
    fr: Aucun réservoir mobile ne sert en permanence de stockage fixe.
    en: No mobile tank is in permanent use as fixed storage.
  remedy:
    fr: Remplacer les réservoirs mobiles par des réservoirs fixes.
    en: Replace the mobile tanks with fixed ones.
  verify:
    fr: Chercher citernes et grands récipients raccordés à demeure.
    en: Look for tankers and bulk containers left connected.
  examples:
    - {given: {mobile_tanks_as_storage: false}, outcome: pass}
    - {given: {mobile_tanks_as_storage: true}, outcome: fail}

- id: bund-volume
  title: {fr: Volume de rétention, en: Bund volume}
  subject: fuel_tank
  applies: placement == "above_ground"
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  parameters: {shared_share: 50 %}
  let:
    required:
      value: max(volume, (volume + other_tanks_in_retention) * shared_share)
      label: {fr: Rétention requise, en: Required bund volume}
  require: retention_volume >= required or (double_walled and leak_detector and judgement)
  review:
    fr: "Juger si la double enveloppe avec détection de fuite tient lieu de rétention : l'arrêté ne le dit pas."
    en: "Judge whether the double wall with leak detection serves as a bund: the order does not say."
  requirement:
    fr: La rétention contient le plus grand réservoir et au moins {shared_share} de l'ensemble des réservoirs associés.
    en: The bund holds the largest tank and at least {shared_share} of all the tanks in it.
  remedy: {fr: "Porter la rétention à {required:m3} au moins.", en: "Enlarge the bund to at least {required:m3}."}
  verify: {fr: Mesurer la cuvette et lire les plaques des réservoirs., en: Measure the bund and read the tanks' plates.}
  examples:
    - given: {placement: above_ground, double_walled: false, volume: 10 m3, other_tanks_in_retention: 0 m3,
        retention_volume: 10 m3}
      outcome: pass
    - given: {placement: above_ground, double_walled: false, volume: 10 m3, other_tanks_in_retention: 0 m3,
        retention_volume: 9.9 m3}
      outcome: fail
    - given: {placement: above_ground, double_walled: false, volume: 10 m3, other_tanks_in_retention: 20 m3,
        retention_volume: 15 m3}
      outcome: pass
    - given: {placement: above_ground, double_walled: false, volume: 10 m3, other_tanks_in_retention: 20 m3,
        retention_volume: 14.9 m3}
      outcome: fail
    - given: {placement: above_ground, double_walled: true, volume: 10 m3, other_tanks_in_retention: 0 m3,
        retention_volume: 0 m3, leak_detector: true}
      outcome: review
    - {given: {placement: buried}, outcome: not_applicable}

- id: drum-bund-volume
  title: {fr: Rétention des fûts et bidons, en: Bund under drums and cans}
  subject: filling_station
  applies: drum_volume > no_drums
  exempt:
    fr: Aucun liquide inflammable n'est stocké en fûts ou bidons.
    en: No flammable liquid is stored in drums or cans.
  parameters: {no_drums: 0 L, share: 50 %, floor_volume: 800 L}
  let:
    required:
      value: max(drum_volume * share, min(drum_volume, floor_volume))
      label: {fr: Rétention requise, en: Required bund volume}
  require: drum_bund_volume >= required
  requirement:
    fr: >-
      La rétention des récipients de 250 L au plus fait {share} de leur total, et au moins {floor_volume} ou ce total
      s'il est moindre.
    en: >-
      The bund under containers of 250 L or less holds {share} of their total, and at least {floor_volume} or that total
      if it is less.
  remedy: {fr: "Porter la rétention à {required:L} au moins.", en: "Enlarge the bund to at least {required:L}."}
  verify: {fr: Compter les récipients et lire le volume des bacs., en: Count the containers and read the trays' volume.}
  examples:
    - {given: {drum_volume: 400 L, drum_bund_volume: 400 L}, outcome: pass}
    - {given: {drum_volume: 1000 L, drum_bund_volume: 799 L}, outcome: fail}
    - {given: {drum_volume: 2000 L, drum_bund_volume: 1000 L}, outcome: pass}
    - {given: {drum_volume: 2000 L, drum_bund_volume: 999 L}, outcome: fail}
    - {given: {drum_volume: 0 L}, outcome: not_applicable}

- id: bund-condition
  title: {fr: État de la rétention, en: Condition of the bund}
  subject: fuel_tank
  applies: placement == "above_ground"
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  require: retention_sound
  requirement:
    fr: La rétention est étanche, sans fissure, et son obturation reste fermée.
    en: The bund is tight and uncracked, and its drain stays shut.
  remedy: {fr: Réparer la cuvette et fermer sa vidange., en: Repair the bund and shut its drain.}
  verify: {fr: "Examiner le fond, les murets et la vanne.", en: "Look at the floor, the walls and the valve."}
  examples:
    - {given: {placement: above_ground, retention_sound: true}, outcome: pass}
    - {given: {placement: above_ground, retention_sound: false}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}

- id: level-gauge
  title: {fr: Jauge de niveau, en: Level gauge}
  subject: fuel_tank
  applies: placement == "above_ground"
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  require: contents_gauge
  requirement: {fr: Un réservoir fixe a une jauge de niveau., en: A fixed tank has a level gauge.}
  remedy: {fr: Poser une jauge., en: Fit a gauge.}
  verify: {fr: Lire le niveau., en: Read the level.}
  examples:
    - {given: {placement: above_ground, contents_gauge: true}, outcome: pass}
    - {given: {placement: above_ground, contents_gauge: false}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}

- id: feed-pipes
  title: {fr: Tuyauteries d'un réservoir aérien, en: Pipes from a tank above ground}
  subject: fuel_tank
  applies: placement == "above_ground"
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  let:
    aircraft_only: >-
      count(inside(dispenser, filling_station)) >= 1
      and all(d.serves_aircraft for d in inside(dispenser, filling_station))
  require: feed_pipe_shear_valves if aircraft_only else feed_pipe_shear_valves and feed_pipes_buried
  requirement:
    fr: >-
      Hors avitaillement, les tuyauteries vers les appareils sont enterrées ; leur liaison se rompt et se ferme seule en
      cas d'arrachement.
    en: >-
      Aircraft refuelling aside, the pipes to the dispensers are buried; their joint breaks and seals itself if torn
      off.
  remedy:
    fr: Enterrer les tuyauteries et équiper leur liaison sous l'appareil.
    en: Bury the pipes and equip their joint under the dispenser.
  verify: {fr: Suivre la tuyauterie et regarder sous l'appareil., en: Follow the pipe and look under the dispenser.}
  examples:
    - {given: {placement: above_ground, feed_pipe_shear_valves: true, feed_pipes_buried: true}, outcome: pass}
    - given: {placement: above_ground, feed_pipe_shear_valves: true, feed_pipes_buried: false,
        filling_station.service_mode: attendant}
      outcome: fail
    - {given: {placement: above_ground, feed_pipe_shear_valves: false}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}
