# Faults that stop the boiler, with one or two devices.
- id: low-water-trip
  title: {fr: Arrêt sur niveau très bas, en: Very low water trip}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, arrêt, deux dispositifs"}
  subject: boiler
  applies: fluid == "steam"
  exempt: {fr: Ne vise que les générateurs de vapeur., en: Only for steam boilers.}
  require: low_water_limiters >= 1 if operating_mode == "permanent" else low_water_doubled
  requirement:
    fr: >-
      Le niveau très bas provoque l'arrêt et une alarme : par un dispositif en présence permanente, par deux dans les
      autres modes. Un dispositif autocontrôlé en vaut deux, sauf certaines sondes de niveau.
    en: >-
      Very low water causes a trip and an alarm: by one device under permanent presence, by two in the other modes. A
      self-checking device counts as two, except certain level probes.
  remedy:
    fr: >-
      Ajouter un limiteur de niveau. Hors présence permanente, il en faut deux, ou un seul autocontrôlé qui en vaille
      deux.
    en: Add a water limiter. Outside permanent presence it takes two, or one self-checking device that counts as two.
  verify:
    fr: Provoquer ou simuler le défaut sur chaque dispositif et constater l'arrêt.
    en: Cause or simulate the fault on each device and witness the trip.
  examples:
    - {given: {fluid: steam, operating_mode: permanent, low_water_limiters: 1}, outcome: pass}
    - {given: {fluid: steam, operating_mode: permanent, low_water_limiters: 0}, outcome: fail}
    - {given: {fluid: steam, operating_mode: self_monitored, low_water_limiters: 2}, outcome: pass}
    - given:
        fluid: steam
        operating_mode: self_monitored
        low_water_limiters: 1
        low_water_limiter_self_checking: false
      outcome: fail
    - given: {fluid: steam, operating_mode: intermittent, low_water_limiters: 1, low_water_limiter_self_checking: false}
      outcome: fail
    - given:
        fluid: steam
        operating_mode: self_monitored
        low_water_limiters: 1
        low_water_limiter_self_checking: true
        low_water_probe_counts_once: false
      outcome: pass
    - given:
        fluid: steam
        operating_mode: self_monitored
        low_water_limiters: 1
        low_water_limiter_self_checking: true
        low_water_probe_counts_once: true
      outcome: fail
    - given:
        fluid: steam
        operating_mode: self_monitored
        low_water_limiters: 0
        low_water_limiter_self_checking: true
        low_water_probe_counts_once: false
      outcome: fail
    - {given: {fluid: superheated_water}, outcome: not_applicable}

- id: low-water-stops-feed
  title: {fr: Arrêt de l'eau sur niveau très bas, en: Feed stops on very low water}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, arrêt, deux dispositifs"}
  subject: boiler
  applies: fluid == "steam" and operating_mode != "permanent"
  exempt:
    fr: Ne vise que les générateurs de vapeur en présence intermittente, télécontrôle ou autocontrôle.
    en: Only for steam boilers under intermittent presence, remote monitoring or self-monitored operation.
  require: low_water_stops_feed
  requirement:
    fr: Le niveau très bas arrête aussi l'alimentation en eau.
    en: Very low water also stops the feed water.
  rationale:
    fr: De l'eau envoyée sur des tubes dénoyés et surchauffés se vaporise brutalement et peut faire éclater la calandre.
    en: Water fed onto uncovered, overheated tubes flashes and can burst the shell.
  remedy:
    fr: Asservir l'alimentation en eau au niveau très bas.
    en: Interlock the feed water with the very low level.
  verify:
    fr: Provoquer ou simuler le défaut sur chaque dispositif et constater l'arrêt.
    en: Cause or simulate the fault on each device and witness the trip.
  examples:
    - {given: {fluid: steam, operating_mode: intermittent, low_water_stops_feed: true}, outcome: pass}
    - {given: {fluid: steam, operating_mode: intermittent, low_water_stops_feed: false}, outcome: fail}
    - {given: {fluid: superheated_water}, outcome: not_applicable}
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: pressure-trip
  title: {fr: Arrêt sur excès de pression, en: Excess pressure trip}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, arrêt, deux dispositifs"}
  subject: boiler
  applies: fluid == "steam" and operating_mode != "permanent"
  exempt:
    fr: Ne vise que les générateurs de vapeur en présence intermittente, télécontrôle ou autocontrôle.
    en: Only for steam boilers under intermittent presence, remote monitoring or self-monitored operation.
  require: pressure_doubled or (operating_mode == "intermittent" and pressure_fits_short_shift)
  requirement:
    fr: >-
      L'excès de pression provoque l'arrêt et une alarme, par deux dispositifs ou un dispositif autocontrôlé. Un seul
      suffit en présence intermittente avec essais toutes les {short_shift}.
    en: >-
      Excess pressure causes a trip and an alarm, by two devices or one self-checking device. One is enough under
      intermittent presence with tests every {short_shift}.
  remedy:
    fr: Porter la protection à deux limiteurs de pression, ou à un limiteur autocontrôlé.
    en: Bring the protection up to two pressure limiters, or one self-checking limiter.
  verify:
    fr: Provoquer ou simuler le défaut sur chaque dispositif et constater l'arrêt.
    en: Cause or simulate the fault on each device and witness the trip.
  examples:
    - given:
        fluid: steam
        operating_mode: intermittent
        pressure_limiters: 1
        pressure_limiter_self_checking: false
        safety_test_interval: 4 h
      outcome: pass
    - given:
        fluid: steam
        operating_mode: intermittent
        pressure_limiters: 1
        pressure_limiter_self_checking: false
        safety_test_interval: 4.5 h
      outcome: fail
    - given:
        fluid: steam
        operating_mode: intermittent
        pressure_limiters: 0
        pressure_limiter_self_checking: false
        safety_test_interval: 4 h
      outcome: fail
    - given:
        fluid: steam
        operating_mode: intermittent
        pressure_limiters: 2
        pressure_limiter_self_checking: false
        safety_test_interval: 8 h
      outcome: pass
    - given: {fluid: steam, operating_mode: remote, pressure_limiters: 1, pressure_limiter_self_checking: true}
      outcome: pass
    - given:
        fluid: steam
        operating_mode: remote
        pressure_limiters: 1
        pressure_limiter_self_checking: false
        safety_test_interval: 4 h
      outcome: fail
    - given: {fluid: steam, operating_mode: self_monitored, pressure_limiters: 0, pressure_limiter_self_checking: true}
      outcome: fail
    - {given: {fluid: superheated_water}, outcome: not_applicable}
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: superheat-trip
  title: {fr: Arrêt sur excès de surchauffe, en: Excess superheat trip}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, arrêt, un dispositif"}
  subject: boiler
  applies: fluid == "steam" and operating_mode != "permanent" and superheater
  exempt:
    fr: Ne vise que les générateurs de vapeur à surchauffeur en présence intermittente, télécontrôle ou autocontrôle.
    en: >-
      Only for steam boilers with a superheater under intermittent presence, remote monitoring or self-monitored
      operation.
  require: temperature_limiter
  requirement:
    fr: L'excès de température de surchauffe provoque l'arrêt et une alarme.
    en: Excess superheat temperature causes a trip and an alarm.
  remedy:
    fr: Installer une sécurité qui arrête la chauffe sur excès de température.
    en: Fit a trip that stops firing on excess temperature.
  verify:
    fr: Provoquer ou simuler le défaut sur chaque dispositif et constater l'arrêt.
    en: Cause or simulate the fault on each device and witness the trip.
  examples:
    - {given: {fluid: steam, superheater: true, operating_mode: intermittent, temperature_limiter: true}, outcome: pass}
    - given: {fluid: steam, superheater: true, operating_mode: intermittent, temperature_limiter: false}
      outcome: fail
    - {given: {fluid: superheated_water}, outcome: not_applicable}
    - {given: {superheater: false}, outcome: not_applicable}
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: high-water-trip
  title: {fr: Arrêt sur niveau très haut, en: Very high water trip}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, arrêt, un dispositif"}
  subject: boiler
  applies: fluid == "steam" and operating_mode in ["remote", "self_monitored"]
  exempt:
    fr: Ne vise que les générateurs de vapeur en télécontrôle ou autocontrôle.
    en: Only for steam boilers under remote monitoring or self-monitored operation.
  require: high_water_trip
  requirement:
    fr: Le niveau très haut provoque l'arrêt et une alarme.
    en: Very high water causes a trip and an alarm.
  remedy:
    fr: Installer une sécurité de niveau très haut, avec arrêt et alarme.
    en: Fit a very high level trip, with shutdown and alarm.
  verify:
    fr: Provoquer ou simuler le défaut sur chaque dispositif et constater l'arrêt.
    en: Cause or simulate the fault on each device and witness the trip.
  examples:
    - {given: {fluid: steam, operating_mode: remote, high_water_trip: true}, outcome: pass}
    - {given: {fluid: steam, operating_mode: remote, high_water_trip: false}, outcome: fail}
    - {given: {fluid: superheated_water}, outcome: not_applicable}
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: feed-level-trips
  title: {fr: Arrêt des pompes sur niveau très bas de l'alimentation, en: Pumps stop on very low feed level}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, arrêt, un dispositif"}
  subject: boiler
  applies: fluid == "steam" and operating_mode in ["remote", "self_monitored"]
  exempt:
    fr: Ne vise que les générateurs de vapeur en télécontrôle ou autocontrôle.
    en: Only for steam boilers under remote monitoring or self-monitored operation.
  require: (not deaerator or deaerator_stops_pumps) and (not feed_tank or feed_tank_stops_pumps)
  requirement:
    fr: Le niveau très bas du dégazeur ou de la bâche arrête les pompes et donne une alarme.
    en: A very low level in the deaerator or the feed tank stops the pumps and raises an alarm.
  remedy: {fr: Installer la sécurité manquante., en: Fit the missing trip.}
  verify:
    fr: Provoquer ou simuler le défaut sur chaque dispositif et constater l'arrêt.
    en: Cause or simulate the fault on each device and witness the trip.
  examples:
    - given: {fluid: steam, operating_mode: remote, deaerator: false, feed_tank: true, feed_tank_stops_pumps: true}
      outcome: pass
    - {given: {fluid: steam, operating_mode: remote, feed_tank: true, feed_tank_stops_pumps: false}, outcome: fail}
    - {given: {fluid: steam, operating_mode: remote, deaerator: true, deaerator_stops_pumps: false}, outcome: fail}
    - {given: {fluid: superheated_water}, outcome: not_applicable}
    - {given: {operating_mode: permanent}, outcome: not_applicable}
