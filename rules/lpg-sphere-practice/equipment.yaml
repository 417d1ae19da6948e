- id: twin-relief-valves
  title: {fr: Soupapes jumelées, en: Twin relief valves}
  clause: "V.2.2.2, V.2.3.1"
  severity: advice
  subject: lpg_tank
  require: relief_valves >= 2 and relief_set_pressure <= max_pressure
  requirement:
    fr: La sphère porte deux soupapes au moins, tarées au plus à sa pression admissible.
    en: The sphere has at least two relief valves, set no higher than its allowable pressure.
  rationale:
    fr: L'une protège la sphère quand l'autre est bloquée ou déposée. La limite de tarage est notre ajout ; le mémoire ne donne que celui de sa sphère.
    en: One protects the sphere while the other is stuck or removed. The limit on the setting is ours; the thesis gives only that of its own sphere.
  remedy:
    fr: Monter des soupapes jumelées, tarées au plus à la pression admissible.
    en: Fit twin valves, set no higher than the allowable pressure.
  verify:
    fr: Compter les soupapes et comparer leurs plaques à celle de la sphère.
    en: Count the valves and compare their plates with the sphere's.
  examples:
    - {given: {relief_valves: 2, relief_set_pressure: 6.86 bar, max_pressure: 6.86 bar}, outcome: pass}
    - {given: {relief_valves: 1}, outcome: fail}
    - {given: {relief_set_pressure: 6.9 bar, max_pressure: 6.86 bar}, outcome: fail}

- id: depressurising
  title: {fr: Décompression, en: Depressurising}
  clause: "V.2.4.1"
  severity: advice
  subject: lpg_tank
  require: depressurising_valve
  requirement:
    fr: Une vanne permet de décomprimer la sphère.
    en: A valve allows the sphere to be depressurised.
  remedy: {fr: Installer une vanne de décompression., en: Fit a depressurising valve.}
  verify: {fr: Repérer la vanne et son exutoire., en: Find the valve and where it discharges.}
  examples:
    - {given: {depressurising_valve: true}, outcome: pass}
    - {given: {depressurising_valve: false}, outcome: fail}

- id: instruments
  title: {fr: Instrumentation, en: Instruments}
  clause: "V.2.3.2, V.2.4.1"
  severity: advice
  subject: lpg_tank
  require: level_indicator and pressure_gauge and sphere_temperature_gauge and sphere_flow_meter and readings_logged_and_alarmed
  requirement:
    fr: Niveau, pression, température et débit sont mesurés, consignés et placés sous alarme.
    en: Level, pressure, temperature and flow are measured, logged and alarmed.
  remedy:
    fr: Ajouter la mesure, le registre ou l'alarme qui manque.
    en: Add the missing reading, log or alarm.
  verify:
    fr: Lire les quatre mesures et leurs seuils en salle de contrôle.
    en: Read the four values and their alarm levels in the control room.
  examples:
    - {given: {level_indicator: true, pressure_gauge: true, sphere_temperature_gauge: true, sphere_flow_meter: true, readings_logged_and_alarmed: true}, outcome: pass}
    - {given: {level_indicator: false}, outcome: fail}
    - {given: {pressure_gauge: false}, outcome: fail}
    - {given: {sphere_temperature_gauge: false}, outcome: fail}
    - {given: {sphere_flow_meter: false}, outcome: fail}
    - {given: {readings_logged_and_alarmed: false}, outcome: fail}

- id: sloped-bund
  title: {fr: Cuvette déportée, en: Remote impounding}
  clause: "V.2.4.1"
  severity: advice
  subject: lpg_tank
  require: bund_slopes_to_remote_pit
  requirement:
    fr: Une pente éloigne toute fuite de la sphère, vers un réceptacle déporté.
    en: A slope carries any spill away from the sphere to a remote pit.
  rationale:
    fr: Une nappe qui brûle sous la sphère peut la mener au BLEVE.
    en: A pool burning under the sphere can bring it to a BLEVE.
  remedy:
    fr: Reprendre la pente du sol et créer un réceptacle à l'écart.
    en: Regrade the ground and build a pit at a distance.
  verify:
    fr: Regarder où s'écoule l'eau pendant un essai d'arrosage.
    en: Watch where the water runs during a spray test.
  examples:
    - {given: {bund_slopes_to_remote_pit: true}, outcome: pass}
    - {given: {bund_slopes_to_remote_pit: false}, outcome: fail}

- id: water-draw-off
  title: {fr: Ligne de purge d'eau, en: Water draw-off line}
  clause: "V.2.4.1"
  severity: advice
  subject: lpg_tank
  require: water_draw_off_frost_proof
  requirement:
    fr: La purge d'eau est protégée du gel par sa pente, un calorifuge et un traçage.
    en: The water draw-off is kept from freezing by its slope, lagging and heat tracing.
  rationale:
    fr: Un robinet pris par la glace ne se referme plus.
    en: An iced-up valve can no longer be closed.
  remedy:
    fr: Mettre la ligne en pente, la calorifuger et la tracer.
    en: Slope, lag and heat-trace the line.
  verify: {fr: Suivre la ligne et examiner ses robinets., en: Follow the line and look at its valves.}
  examples:
    - {given: {water_draw_off_frost_proof: true}, outcome: pass}
    - {given: {water_draw_off_frost_proof: false}, outcome: fail}

- id: water-injection
  title: {fr: Injection d'eau en pied, en: Water injection at the bottom}
  clause: "II.3.2.4"
  severity: advice
  subject: lpg_tank
  require: bottom_water_injection
  requirement:
    fr: De l'eau peut être injectée en pied, pour qu'une fuite basse débite de l'eau et non du gaz.
    en: Water can be injected at the bottom, so that a low leak gives water instead of gas.
  remedy: {fr: Créer un piquage d'injection d'eau., en: Provide a water injection point.}
  verify:
    fr: Repérer le piquage ; comparer la pression du réseau à celle de la sphère.
    en: Find the connection; compare the main's pressure with the sphere's.
  examples:
    - {given: {bottom_water_injection: true}, outcome: pass}
    - {given: {bottom_water_injection: false}, outcome: fail}

- id: bottom-valves
  title: {fr: Vannes de pied, en: Bottom valves}
  clause: "V.3.1.5"
  severity: advice
  subject: lpg_tank
  require: bottom_valves_fire_safe and bottom_valves_remote
  requirement:
    fr: Les vannes de pied résistent au feu et se ferment à distance.
    en: The bottom valves withstand fire and close remotely.
  remedy: {fr: Poser des vannes motorisées à sécurité feu., en: Fit powered fire-safe valves.}
  verify:
    fr: Lire leur certificat et les faire manœuvrer à distance.
    en: Read their certificate and have them worked remotely.
  examples:
    - {given: {bottom_valves_fire_safe: true, bottom_valves_remote: true}, outcome: pass}
    - {given: {bottom_valves_fire_safe: false}, outcome: fail}
    - {given: {bottom_valves_remote: false}, outcome: fail}

- id: pump-trip
  title: {fr: Arrêt des pompes à débit nul, en: Pump trip on no flow}
  clause: "V.3.1.5"
  severity: advice
  subject: lpg_tank
  require: pumps_stop_on_no_flow
  requirement:
    fr: Une pompe de transfert qui ne débite plus s'arrête seule.
    en: A transfer pump that no longer delivers stops by itself.
  remedy:
    fr: Asservir les pompes à une détection de débit nul.
    en: Interlock the pumps with no-flow detection.
  verify: {fr: Lire le compte rendu du dernier essai., en: Read the record of the last test.}
  examples:
    - {given: {pumps_stop_on_no_flow: true}, outcome: pass}
    - {given: {pumps_stop_on_no_flow: false}, outcome: fail}

- id: lightning
  title: {fr: Protection contre la foudre, en: Lightning protection}
  clause: "V.2.4.3"
  severity: advice
  subject: lpg_tank
  require: sphere_lightning_protection
  requirement:
    fr: Les tuyauteries sont reliées à la sphère, et la sphère à un paratonnerre.
    en: The pipes are bonded to the sphere, and the sphere to a lightning conductor.
  remedy:
    fr: Compléter les liaisons et la protection contre la foudre.
    en: Complete the bonding and the lightning protection.
  verify:
    fr: Suivre les tresses et lire les mesures de terre.
    en: Follow the bonding straps and read the earth measurements.
  examples:
    - {given: {sphere_lightning_protection: true}, outcome: pass}
    - {given: {sphere_lightning_protection: false}, outcome: fail}

- id: corrosion
  title: {fr: Protection contre la corrosion, en: Corrosion protection}
  clause: "V.2.4.4"
  severity: advice
  subject: lpg_tank
  require: cathodic_protection or judgement
  requirement:
    fr: La sphère est protégée de la corrosion ; le mémoire décrit une protection cathodique.
    en: The sphere is protected from corrosion; the thesis describes cathodic protection.
  review:
    fr: Sans protection cathodique, le revêtement et son suivi suffisent-ils ?
    en: Without cathodic protection, are the coating and its upkeep enough?
  verify:
    fr: Examiner le revêtement, les pieds et les mesures d'épaisseur.
    en: Look at the coating, the legs and the thickness readings.
  examples:
    - {given: {cathodic_protection: true}, outcome: pass}
    - {given: {cathodic_protection: false}, outcome: review}
