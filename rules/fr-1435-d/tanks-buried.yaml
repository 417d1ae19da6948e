# Point 4.10.2: buried tanks, vents and pipes. Limits and dates come from the order of 18 April 2008.
- id: double-wall
  title: {fr: Double enveloppe, en: Double wall}
  clause: "4.10.2"
  severity: major
  check_point: true
  subject: fuel_tank
  applies: >-
    placement == "buried" and (double_walled or filling_station.permit_date > order_of_2008 or commissioning_date >
    order_of_2008 or (not in_masonry_pit and today >= deadline))
  exempt:
    fr: >-
      Le réservoir est aérien, ou c'est un réservoir ancien en fosse ou dont l'échéance de remplacement n'est pas
      atteinte.
    en: The tank is above ground, or is an old one in a pit or not yet due for replacement.
  parameters: {lined_by: 2020-12-31, small_by: 2017-01-01, medium_by: 2013-12-31, large_by: 2010-12-31,
    small_station: 500 m3, medium_station: 3500 m3}
  let:
    unlined_by: >-
      small_by if site.fuel_dispensed < small_station else medium_by if site.equivalent_dispensed < medium_station else
      large_by
    deadline: lined_by if tank_lined else unlined_by
  require: double_walled
  requirement:
    fr: >-
      Un réservoir enterré a une double enveloppe. Hors fosse, les simples enveloppes devaient être remplacées fin 2010,
      2013 ou 2016 selon le volume distribué, et fin 2020 si elles étaient stratifiées.
    en: >-
      A buried tank is double-walled. Outside a pit, single walls had to go by the end of 2010, 2013 or 2016 depending
      on the volume dispensed, and of 2020 if lined.
  remedy:
    fr: Remplacer le réservoir ou le faire transformer en double enveloppe avec détection de fuite.
    en: Replace the tank or have it converted to a double wall with leak detection.
  verify: {fr: Lire la plaque ou le certificat du réservoir., en: Read the tank's plate or certificate.}
  examples:
    - {given: {placement: buried, double_walled: true}, outcome: pass}
    - given: {placement: buried, double_walled: false, filling_station.permit_date: 1990-01-01,
        commissioning_date: 1990-06-01, in_masonry_pit: false, tank_lined: true}
      as_of: 2020-12-31
      outcome: fail
    - given: {placement: buried, double_walled: false, filling_station.permit_date: 1990-01-01,
        commissioning_date: 1990-06-01, in_masonry_pit: false, tank_lined: true}
      as_of: 2020-12-30
      outcome: not_applicable
    - given: {placement: buried, double_walled: false, filling_station.permit_date: 1990-01-01,
        commissioning_date: 1990-06-01, in_masonry_pit: false, tank_lined: false,
        filling_station.annual_total_volume: 499 m3}
      as_of: 2016-12-31
      outcome: not_applicable
    - given: {placement: buried, double_walled: false, filling_station.permit_date: 1990-01-01,
        commissioning_date: 1990-06-01, in_masonry_pit: false, tank_lined: false,
        filling_station.annual_total_volume: 499 m3}
      as_of: 2017-01-01
      outcome: fail
    - given: {placement: buried, double_walled: false, filling_station.permit_date: 1990-01-01,
        commissioning_date: 1990-06-01, in_masonry_pit: true}
      outcome: not_applicable
    - given: {placement: buried, double_walled: false, filling_station.permit_date: 1990-01-01,
        commissioning_date: 2012-01-01, in_masonry_pit: true}
      outcome: fail

- id: leak-detector
  title: {fr: Détecteur de fuite, en: Leak detector}
  clause: "4.10.2"
  severity: major
  check_point: true
  subject: fuel_tank
  applies: placement == "buried" and (filling_station.permit_date >= accessible_from or double_walled)
  exempt:
    fr: Le réservoir est aérien, ou à simple enveloppe dans une station antérieure à 2009.
    en: The tank is above ground, or single-walled in a station older than 2009.
  parameters: {accessible_from: 2009-01-01}
  require: >-
    leak_detector if filling_station.permit_date < accessible_from else leak_detector and leak_detector_accessible
  requirement:
    fr: La double enveloppe a un détecteur de fuite, accessible dans les stations déclarées depuis 2009.
    en: The double wall has a leak detector, which is accessible in stations declared since 2009.
  remedy:
    fr: Poser ou remettre en service le détecteur de fuite et en dégager l'accès.
    en: Fit or restore the leak detector and clear the way to it.
  verify:
    fr: Voir le détecteur sous tension, sans défaut affiché.
    en: See the detector powered and showing no fault.
  examples:
    - given: {placement: buried, double_walled: true, filling_station.permit_date: 2009-01-01, leak_detector: true,
        leak_detector_accessible: true}
      outcome: pass
    - given: {placement: buried, double_walled: true, filling_station.permit_date: 2009-01-01, leak_detector: true,
        leak_detector_accessible: false}
      outcome: fail
    - given: {placement: buried, double_walled: true, filling_station.permit_date: 2008-12-31, leak_detector: true,
        leak_detector_accessible: false}
      outcome: pass
    - given: {placement: buried, double_walled: true, filling_station.permit_date: 2009-01-01, leak_detector: false}
      outcome: fail
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: open-vents
  title: {fr: Évents à l'air libre, en: Open vents}
  clause: "4.10.2"
  severity: major
  check_point: true
  subject: fuel_tank
  applies: placement == "buried" and filling_station.permit_date > order_of_1998 and not vent_under_vapour_recovery
  exempt:
    fr: >-
      Le réservoir est aérien, la station date d'avant le 19 juillet 1998, ou l'évent relève de la récupération des
      vapeurs.
    en: The tank is above ground, the station predates 19 July 1998, or the vent is under vapour recovery.
  require: vent_unobstructed
  requirement:
    fr: Hors récupération des vapeurs, rien ne doit pouvoir fermer un évent, ni robinet ni obturateur.
    en: Outside vapour recovery, no valve or plug may shut a vent.
  remedy: {fr: Retirer le robinet ou l'obturateur., en: Remove the valve or plug.}
  verify: {fr: Suivre l'évent jusqu'à son orifice., en: Follow the vent to its outlet.}
  examples:
    - given: {placement: buried, filling_station.permit_date: 1998-07-19, vent_under_vapour_recovery: false,
        vent_unobstructed: true}
      outcome: pass
    - given: {placement: buried, filling_station.permit_date: 1998-07-19, vent_under_vapour_recovery: false,
        vent_unobstructed: false}
      outcome: fail
    - given: {placement: buried, filling_station.permit_date: 1998-07-18, vent_under_vapour_recovery: false}
      outcome: not_applicable

- id: separate-vents
  title: {fr: Séparation des évents, en: Separation of vents}
  clause: "4.10.2"
  severity: major
  check_point: true
  subject: fuel_tank
  applies: placement == "buried" and filling_station.permit_date > order_of_1998 and vent_under_vapour_recovery
  exempt:
    fr: >-
      Le réservoir est aérien, la station date d'avant le 19 juillet 1998, ou l'évent est hors récupération des vapeurs.
    en: The tank is above ground, the station predates 19 July 1998, or the vent is not under vapour recovery.
  require: vent_separate
  requirement:
    fr: Un évent sous récupération des vapeurs ne communique pas avec ceux qui n'en relèvent pas.
    en: A vent under vapour recovery is not linked to those that are not.
  remedy: {fr: Isoler les évents d'essence de ceux du gazole., en: Separate the petrol vents from the diesel ones.}
  verify: {fr: Comparer les évents au plan des tuyauteries., en: Compare the vents with the pipe plan.}
  examples:
    - given: {placement: buried, filling_station.permit_date: 1998-07-19, vent_under_vapour_recovery: true,
        vent_separate: true}
      outcome: pass
    - given: {placement: buried, filling_station.permit_date: 1998-07-19, vent_under_vapour_recovery: true,
        vent_separate: false}
      outcome: fail
    - given: {placement: buried, filling_station.permit_date: 1998-07-19, vent_under_vapour_recovery: false}
      outcome: not_applicable

- id: pipe-low-point
  title: {fr: Point bas des tuyauteries, en: Low point of the pipes}
  clause: "4.10.2"
  check_point: true
  subject: fuel_tank
  applies: placement == "buried" and filling_station.permit_date > order_of_2008
  exempt:
    fr: Le réservoir est aérien ou la station date d'avant le 22 novembre 2008.
    en: The tank is above ground or the station predates 22 November 2008.
  require: pipe_low_point
  requirement:
    fr: Un point bas recueille le produit en cas de fuite d'une tuyauterie.
    en: A low point collects product if a pipe leaks.
  remedy: {fr: Aménager le point bas ou justifier sa présence., en: Provide the low point or document it.}
  verify: {fr: Ouvrir le regard ou lire le justificatif., en: Open the chamber or read the certificate.}
  examples:
    - {given: {placement: buried, filling_station.permit_date: 2008-11-22, pipe_low_point: true}, outcome: pass}
    - {given: {placement: buried, filling_station.permit_date: 2008-11-22, pipe_low_point: false}, outcome: fail}
    - {given: {placement: buried, filling_station.permit_date: 2008-11-21}, outcome: not_applicable}

- id: low-point-log
  title: {fr: Suivi des points bas, en: Checks of the low points}
  clause: "4.10.2"
  severity: major
  check_point: true
  subject: fuel_tank
  applies: placement == "buried" and filling_station.permit_date > order_of_2008
  exempt:
    fr: Le réservoir est aérien ou la station date d'avant le 22 novembre 2008.
    en: The tank is above ground or the station predates 22 November 2008.
  parameters: {interval: 7 days}
  require: low_point_log_kept and low_point_check_interval <= interval
  requirement:
    fr: L'absence de liquide au point bas est contrôlée chaque semaine, et le contrôle consigné.
    en: The low point is checked for liquid every week, and the check is logged.
  remedy: {fr: Contrôler le point bas chaque semaine et le consigner., en: Check the low point every week and log it.}
  verify: {fr: Lire le registre de suivi., en: Read the log.}
  examples:
    - given: {placement: buried, filling_station.permit_date: 2008-11-22, low_point_log_kept: true,
        low_point_check_interval: 7 days}
      outcome: pass
    - given: {placement: buried, filling_station.permit_date: 2008-11-22, low_point_check_interval: 8 days}
      outcome: fail
    - {given: {placement: buried, filling_station.permit_date: 2008-11-22, low_point_log_kept: false}, outcome: fail}
    - {given: {placement: buried, filling_station.permit_date: 2008-11-21}, outcome: not_applicable}

- id: double-walled-pipes
  title: {fr: Double enveloppe des tuyauteries, en: Double wall of the pipes}
  clause: "4.10.2"
  subject: fuel_tank
  applies: placement == "buried" and filling_station.permit_date > order_of_2008
  exempt:
    fr: Le réservoir est aérien ou la station date d'avant le 22 novembre 2008.
    en: The tank is above ground or the station predates 22 November 2008.
  require: pipes_double_walled
  requirement:
    fr: Les tuyauteries enterrées ont une double enveloppe (arrêté du 18 avril 2008, art. 14).
    en: Buried pipes are double-walled (order of 18 April 2008, art. 14).
  remedy:
    fr: "Remplacer les tuyauteries à simple enveloppe : un contrôle d'étanchéité n'en dispense pas."
    en: "Replace the single-walled pipes: a tightness test is no substitute."
  verify: {fr: Lire le dossier de pose et ouvrir un regard., en: Read the installation file and open a chamber.}
  examples:
    - {given: {placement: buried, filling_station.permit_date: 2008-11-22, pipes_double_walled: true}, outcome: pass}
    - {given: {placement: buried, filling_station.permit_date: 2008-11-22, pipes_double_walled: false}, outcome: fail}
    - {given: {placement: buried, filling_station.permit_date: 2008-11-21}, outcome: not_applicable}

- id: pipe-tightness
  title: {fr: Étanchéité des tuyauteries, en: Tightness of the pipes}
  clause: "4.10.2"
  severity: major
  check_point: true
  subject: fuel_tank
  applies: >-
    placement == "buried" and (not pipes_double_walled or (filling_station.permit_date <= order_of_2008 and not
    pipes_leak_detection))
  exempt:
    fr: Le réservoir est aérien, ou la double enveloppe de ses tuyauteries les dispense d'épreuve.
    en: The tank is above ground, or the double wall of its pipes spares them the test.
  parameters: {interval: 10 years}
  let:
    deadline:
      value: max(since(last_pipe_tightness_test, filling_station.commissioning_date) + interval, order_of_2008)
      label: {fr: Échéance, en: Deadline}
  require: today <= deadline
  due: deadline
  requirement:
    fr: >-
      Un organisme accrédité éprouve tous les {interval} les tuyauteries à simple enveloppe, et les anciennes sans
      détection de fuite.
    en: Every {interval}, an accredited body tests single-walled pipes, and old ones with no leak detection.
  remedy: {fr: Faire contrôler l'étanchéité des tuyauteries., en: Have the pipes tested for tightness.}
  verify: {fr: Lire le dernier certificat., en: Read the last certificate.}
  examples:
    - {given: {placement: buried, pipes_double_walled: false, last_pipe_tightness_test: 2016-06-30}, outcome: pass}
    - {given: {placement: buried, pipes_double_walled: false, last_pipe_tightness_test: 2016-06-29}, outcome: fail}
    - {given: {placement: buried, pipes_double_walled: true, pipes_leak_detection: true}, outcome: not_applicable}

- id: tank-fittings
  title: {fr: Limiteur de remplissage et jauge, en: Overfill limiter and gauge}
  clause: "4.10.2"
  subject: fuel_tank
  applies: placement == "buried" and (filling_station.permit_date > order_of_1998 or commissioning_date > order_of_2008)
  exempt:
    fr: Le réservoir est aérien, ou ancien dans une station d'avant le 19 juillet 1998.
    en: The tank is above ground, or is an old one in a station that predates 19 July 1998.
  require: overfill_limiter and contents_gauge
  requirement:
    fr: >-
      Un limiteur arrête le remplissage et une jauge indépendante donne le volume (arrêté du 18 avril 2008, art. 11 et
      12).
    en: A limiter stops filling and a separate gauge shows the contents (order of 18 April 2008, art. 11 and 12).
  remedy: {fr: Poser le limiteur ou la jauge., en: Fit the limiter or the gauge.}
  verify: {fr: Lire le certificat du limiteur et relever la jauge., en: Read the limiter's certificate and the gauge.}
  examples:
    - given: {placement: buried, filling_station.permit_date: 1998-07-19, overfill_limiter: true, contents_gauge: true}
      outcome: pass
    - {given: {placement: buried, filling_station.permit_date: 1998-07-19, overfill_limiter: false}, outcome: fail}
    - {given: {placement: buried, filling_station.permit_date: 1998-07-19, contents_gauge: false}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: tank-identification
  title: {fr: Signalétique des réservoirs, en: Identification of tanks}
  clause: "4.10.2"
  subject: fuel_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  require: tank_identified
  requirement:
    fr: Numéro, capacité et produit sont affichés près des évents et du dépotage (arrêté du 18 avril 2008, art. 4).
    en: Number, capacity and product are shown near the vents and the fill point (order of 18 April 2008, art. 4).
  remedy: {fr: Poser les plaques d'identification., en: Put up the identification plates.}
  verify: {fr: Lire les plaques aux deux endroits., en: Read the plates in both places.}
  examples:
    - {given: {placement: buried, tank_identified: true}, outcome: pass}
    - {given: {placement: buried, tank_identified: false}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}
