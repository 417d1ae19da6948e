# The order of 18 April 2008 in a depot. `installed_since_2008` and its kin are in fr-nomenclature.
- id: buried-distance
  title: {fr: Distance d'un réservoir enterré, en: Distance of a buried tank}
  on_request: true
  subject: fuel_tank
  applies: placement == "buried" and installed_since_2008
  parameters: {required: 2 m}
  let:
    to_boundary:
      value: distance_to_boundary
      unit: m
      says:
        fr: La paroi du réservoir est à {value} de la limite de propriété
        en: The tank's wall is {value} from the boundary
    to_foundations:
      value: distance_to_foundations
      unit: m
      says:
        fr: La paroi du réservoir est à {value} des fondations d'un local
        en: The tank's wall is {value} from a building's foundations
  require: to_boundary >= required and to_foundations >= required
  requirement:
    fr: >-
      Un réservoir enterré installé depuis novembre 2008 est à {required} au moins des limites de propriété et des
      fondations de tout local.
    en: >-
      A buried tank installed since November 2008 is at least {required} from the boundary and from the foundations of
      any building.
  remedy:
    fr: Déplacer le réservoir, ou obtenir du préfet une adaptation.
    en: Move the tank, or obtain an adaptation from the prefect.
  verify: {fr: Mesurer sur le plan d'implantation des réservoirs., en: Measure on the tanks' layout plan.}
  examples:
    - given: &buried_distance {placement: buried, commissioning_date: 2012-01-01, fuel_depot.permit_date: 2011-01-01,
        distance_to_boundary: 2 m, distance_to_foundations: 2 m}
      outcome: pass
    - {given: {<<: *buried_distance, distance_to_boundary: 1.9 m}, outcome: fail}
    - {given: {<<: *buried_distance, distance_to_foundations: 1.9 m}, outcome: fail}
    - given: {<<: *buried_distance, commissioning_date: 2008-11-21, fuel_depot.permit_date: 2008-01-01}
      outcome: not_applicable

- id: double-wall
  title: {fr: Double enveloppe et détection de fuite, en: Double wall and leak detection}
  on_request: true
  subject: fuel_tank
  applies: under_buried_order and (installed_since_2008 or double_walled or not in_masonry_pit)
  parameters: {plain_by: 2010-12-31, lined_by: 2020-12-31}
  let:
    in_time: not installed_since_2008 and not double_walled and today < (lined_by if tank_lined else plain_by)
  require: >-
    (double_walled and leak_detector and (leak_detector_accessible or not installed_since_2008)) or established(in_time)
  finding:
    fr: Le réservoir enterré n'a pas de double enveloppe munie d'un détecteur de fuite en service et accessible.
    en: The buried tank has no double wall with a working, accessible leak detector.
  requirement:
    fr: >-
      Un réservoir enterré a une double enveloppe et un détecteur de fuite. Seul un ancien réservoir en fosse en est
      dispensé depuis le {lined_by}.
    en: A buried tank has a double wall and a leak detector. Since {lined_by}, only an old tank in a pit is exempt.
  remedy:
    fr: Remplacer ou transformer le réservoir, et remettre le détecteur en service.
    en: Replace or convert the tank, and put the detector back in service.
  verify:
    fr: Lire le certificat du réservoir et regarder le voyant du détecteur.
    en: Read the tank's certificate and look at the detector's light.
  examples:
    - given: &double_wall {placement: buried, commissioning_date: 2012-01-01, fuel_depot.permit_date: 2011-01-01,
        double_walled: true, leak_detector: true, leak_detector_accessible: true}
      outcome: pass
    - {given: {<<: *double_wall, leak_detector: false}, outcome: fail}
    - {given: {<<: *double_wall, leak_detector_accessible: false}, outcome: fail}
    - given: &double_wall_71 {placement: buried, commissioning_date: 1990-01-01, fuel_depot.permit_date: 1990-01-01,
        double_walled: false, in_masonry_pit: false, tank_lined: true}
      as_of: 2020-12-30
      outcome: pass
    - {given: {<<: *double_wall_71}, as_of: 2020-12-31, outcome: fail}
    - {given: {<<: *double_wall_71, tank_lined: false}, as_of: 2010-12-31, outcome: fail}
    - {given: {<<: *double_wall_71, in_masonry_pit: true}, outcome: not_applicable}

- id: leak-detector-check
  title: {fr: Contrôle du détecteur de fuite, en: Check of the leak detector}
  on_request: true
  subject: fuel_tank
  applies: under_buried_order and double_walled and installed_since_1998
  parameters: {interval: 5 years}
  let:
    due:
      value: commissioning_date if last_leak_detector_check == never else last_leak_detector_check + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= due and leak_alarms_noticeable and (leak_detector_to_standard or not installed_since_2008)
  due: due
  requirement:
    fr: >-
      Un organisme accrédité contrôle le détecteur à sa pose puis tous les {interval}. Ses alarmes sont perçues du
      personnel, et un détecteur récent est de classe I ou II.
    en: >-
      An accredited body checks the detector when it is fitted, then every {interval}. Staff can perceive its alarms,
      and a recent detector is of class I or II.
  remedy:
    fr: Faire contrôler le détecteur et le mettre en conformité.
    en: Have the detector checked and brought into line.
  verify:
    fr: Lire le certificat de l'organisme et déclencher l'alarme.
    en: Read the body's certificate and set off the alarm.
  examples:
    - given: {<<: *double_wall, last_leak_detector_check: 2021-06-30, leak_alarms_noticeable: true,
        leak_detector_to_standard: true}
      outcome: pass
    - {given: {<<: *double_wall, last_leak_detector_check: 2021-06-29}, outcome: fail}
    - {given: {<<: *double_wall, leak_alarms_noticeable: false}, outcome: fail}
    - {given: {<<: *double_wall, double_walled: false}, outcome: not_applicable}

- id: leak-alarm-test
  title: {fr: Essai annuel des alarmes de fuite, en: Yearly test of the leak alarms}
  on_request: true
  subject: fuel_tank
  applies: under_buried_order and double_walled and installed_since_1998
  parameters: {interval: 12 months}
  let:
    due:
      value: since(max(last_leak_alarm_test, last_leak_detector_check), commissioning_date) + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= due and leak_detector_check_posted
  due: due
  requirement:
    fr: L'exploitant essaie les alarmes tous les {interval}, et affiche le dernier contrôle près du dépotage.
    en: The operator tests the alarms every {interval}, and posts the last check near the fill point.
  remedy:
    fr: Essayer les alarmes, consigner l'essai et afficher le dernier contrôle.
    en: Test the alarms, log the test and post the last check.
  verify:
    fr: Lire le suivi des essais et l'affiche du dépotage.
    en: Read the log of tests and the notice at the fill point.
  examples:
    - {given: {<<: *double_wall, last_leak_alarm_test: 2025-06-30, leak_detector_check_posted: true}, outcome: pass}
    - {given: {<<: *double_wall, last_leak_alarm_test: 2025-06-29, last_leak_detector_check: 2023-01-01}, outcome: fail}
    - {given: {<<: *double_wall, leak_detector_check_posted: false}, outcome: fail}
    - {given: {<<: *double_wall, double_walled: false}, outcome: not_applicable}

- id: single-wall-tests
  title: {fr: Suivi d'un réservoir à simple enveloppe, en: Monitoring of a single-walled tank}
  on_request: true
  subject: fuel_tank
  applies: under_buried_order and not double_walled
  parameters: {interval: 5 years, first_by: 2009-12-31}
  let:
    due:
      value: first_by if last_tank_tightness_test == never else last_tank_tightness_test + interval
      label: {fr: Échéance, en: Deadline}
  require: >-
    today <= due and tightness_certificate and degassing_certificate and (not in_masonry_pit or not liquid_in_pit)
  due: due
  requirement:
    fr: >-
      Le réservoir est dégazé, nettoyé et éprouvé tous les {interval} par un organisme accrédité, et sa fosse reste
      sèche.
    en: The tank is degassed, cleaned and tested every {interval} by an accredited body, and its pit stays dry.
  remedy: {fr: Faire éprouver le réservoir et assécher sa fosse s'il en a une., en: Have the tank tested and dry its pit.}
  verify:
    fr: Lire les certificats d'épreuve et de dégazage, et ouvrir le regard de la fosse.
    en: Read the test and degassing certificates, and open the pit's hatch.
  examples:
    - given: &single_wall_tests {<<: *double_wall, double_walled: false, last_tank_tightness_test: 2021-06-30,
        tightness_certificate: true, degassing_certificate: true, in_masonry_pit: true, liquid_in_pit: false}
      outcome: pass
    - {given: {<<: *single_wall_tests, last_tank_tightness_test: 2021-06-29}, outcome: fail}
    - {given: {<<: *single_wall_tests, liquid_in_pit: true}, outcome: fail}
    - {given: {<<: *single_wall_tests, double_walled: true}, outcome: not_applicable}

- id: weekly-gauging
  title: {fr: Jaugeage d'un réservoir à simple enveloppe, en: Gauging of a single-walled tank}
  on_request: true
  subject: fuel_tank
  applies: under_buried_order and not double_walled
  require: weekly_gauging_log
  requirement:
    fr: Le réservoir est jaugé chaque semaine, et le relevé est consigné.
    en: The tank is gauged every week, and the reading is logged.
  remedy: {fr: Tenir le relevé hebdomadaire., en: Keep the weekly log.}
  verify: {fr: Lire les relevés des derniers mois., en: Read the readings of the last few months.}
  examples:
    - {given: {<<: *double_wall, double_walled: false, weekly_gauging_log: true}, outcome: pass}
    - {given: {<<: *double_wall, double_walled: false, weekly_gauging_log: false}, outcome: fail}
    - {given: {<<: *double_wall}, outcome: not_applicable}

- id: buried-pipes
  title: {fr: Tuyauteries enterrées récentes, en: Recent buried pipes}
  on_request: true
  subject: fuel_tank
  applies: under_buried_order and installed_since_2008
  require: pipes_double_walled and pipe_low_point
  requirement:
    fr: Une tuyauterie récente a une double enveloppe et un point bas qui recueille les fuites.
    en: A recent pipe has a double wall and a low point that collects leaks.
  remedy:
    fr: Remplacer les tuyauteries, ou aménager leur point bas.
    en: Replace the pipes, or fit their low point.
  verify:
    fr: Ouvrir le regard du point bas, ou lire le dossier de pose.
    en: Open the low point's hatch, or read the installation file.
  examples:
    - {given: {<<: *double_wall, pipes_double_walled: true, pipe_low_point: true}, outcome: pass}
    - {given: {<<: *double_wall, pipes_double_walled: false}, outcome: fail}
    - {given: {<<: *double_wall, pipe_low_point: false}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: pipe-monitoring
  title: {fr: Suivi des tuyauteries enterrées, en: Monitoring of buried pipes}
  on_request: true
  subject: fuel_tank
  applies: under_buried_order
  parameters: {interval: 10 years, weekly: 7 days}
  let:
    due: since(last_pipe_tightness_test, commissioning_date) + interval
  require: >-
    low_point_log_kept and low_point_check_interval <= weekly if installed_since_2008 else (pipes_double_walled and
    pipes_leak_detection) or today <= due
  requirement:
    fr: >-
      Le point bas d'une tuyauterie récente est contrôlé chaque semaine. Une ancienne, sans double enveloppe surveillée,
      est éprouvée tous les {interval}.
    en: >-
      The low point of a recent pipe is checked weekly. An old one without a monitored double wall is tested every
      {interval}.
  remedy:
    fr: Reprendre le contrôle du point bas, ou faire éprouver les tuyauteries anciennes.
    en: Resume the checks of the low point, or have the old pipes tested.
  verify:
    fr: Lire le suivi du point bas, ou le certificat d'épreuve.
    en: Read the log of the low point, or the test certificate.
  examples:
    - given: &pipe_monitoring {<<: *double_wall, low_point_log_kept: true, low_point_check_interval: 7 days}
      outcome: pass
    - {given: {<<: *pipe_monitoring, low_point_check_interval: 8 days}, outcome: fail}
    - given: &pipe_monitoring_234 {placement: buried, commissioning_date: 1990-01-01,
        fuel_depot.permit_date: 1990-01-01, pipes_double_walled: false, last_pipe_tightness_test: 2016-06-30}
      outcome: pass
    - {given: {<<: *pipe_monitoring_234, last_pipe_tightness_test: 2016-06-29}, outcome: fail}
    - {given: {<<: *pipe_monitoring_234, placement: above_ground}, outcome: not_applicable}

- id: buried-fittings
  title: {fr: Limiteur et jauge, en: Limiter and gauge}
  on_request: true
  subject: fuel_tank
  applies: under_buried_order and installed_since_1998
  require: overfill_limiter and contents_gauge
  requirement:
    fr: Le réservoir a un limiteur de remplissage et une jauge.
    en: The tank has an overfill limiter and a gauge.
  remedy: {fr: Poser l'équipement manquant., en: Fit what is missing.}
  verify:
    fr: Lire le certificat du limiteur et consulter la jauge.
    en: Read the limiter's certificate and look at the gauge.
  examples:
    - {given: {<<: *double_wall, overfill_limiter: true, contents_gauge: true}, outcome: pass}
    - {given: {<<: *double_wall, overfill_limiter: false}, outcome: fail}
    - {given: {<<: *double_wall, contents_gauge: false}, outcome: fail}
    - given: {placement: buried, commissioning_date: 1998-07-18, fuel_depot.permit_date: 1998-07-18}
      outcome: not_applicable

- id: buried-vent
  title: {fr: Évent d'un réservoir enterré, en: Vent of a buried tank}
  on_request: true
  subject: fuel_tank
  applies: under_buried_order and (installed_since_1998 or vent_under_vapour_recovery)
  require: vent_separate if vent_under_vapour_recovery else vent_unobstructed
  requirement:
    fr: L'évent est libre ou, sous récupération des vapeurs, séparé des autres.
    en: The vent is open or, under vapour recovery, separate from the others.
  remedy: {fr: "Dégager l'évent, ou le séparer des autres.", en: "Clear the vent, or separate it from the others."}
  verify: {fr: Suivre chaque évent jusqu'à son débouché., en: Follow each vent to its outlet.}
  examples:
    - {given: {<<: *double_wall, vent_under_vapour_recovery: false, vent_unobstructed: true}, outcome: pass}
    - {given: {<<: *double_wall, vent_under_vapour_recovery: false, vent_unobstructed: false}, outcome: fail}
    - {given: {<<: *double_wall, vent_under_vapour_recovery: true, vent_separate: false}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: buried-identification
  title: {fr: Repérage d'un réservoir enterré, en: Marking of a buried tank}
  on_request: true
  subject: fuel_tank
  applies: under_buried_order
  require: tank_identified
  requirement:
    fr: Numéro, capacité et produit sont affichés près de l'évent et du dépotage.
    en: Number, capacity and product are shown near the vent and the fill point.
  remedy: {fr: Poser la signalétique du réservoir., en: Put up the tank's signs.}
  verify: {fr: Regarder les plaques aux évents et au dépotage., en: Look at the plates at the vents and the fill point.}
  examples:
    - {given: {<<: *double_wall, tank_identified: true}, outcome: pass}
    - {given: {<<: *double_wall, tank_identified: false}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}
