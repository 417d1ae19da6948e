# The tanks and pipes that feed a filling station.
facts:
  mobile_tanks_as_storage:
    of: [filling_station]
    type: boolean
    label: {fr: Réservoirs mobiles en stockage fixe, en: Mobile tanks used as fixed storage}
    question:
      fr: Des réservoirs mobiles servent-ils en permanence de stockage ?
      en: Are mobile tanks in permanent use as storage?
    if_yes:
      fr: Des réservoirs mobiles servent en permanence de stockage.
      en: Mobile tanks are in permanent use as storage.
  drum_volume:
    of: [filling_station]
    type: quantity
    unit: L
    range: [0 L, 1000000 L]
    usual: [0 L, 100000 L]
    label: {fr: Volume en fûts et bidons, en: Volume in drums and cans}
    question:
      fr: Quel volume de liquides inflammables est en récipients de 250 L au plus, hors lubrifiants ?
      en: What volume of flammable liquids is in containers of 250 L or less, lubricants aside?
  drum_bund_volume:
    of: [filling_station]
    type: quantity
    unit: L
    range: [0 L, 1000000 L]
    usual: [0 L, 100000 L]
    label: {fr: Rétention des fûts et bidons, en: Bund under drums and cans}
    question: {fr: "Quel est le volume de leur rétention ?", en: "What is the volume of their bund?"}
    says:
      fr: La rétention des fûts et bidons contient {value}
      en: The bund under the drums and cans holds {value}
    if_no: {fr: Les fûts et bidons ne sont pas sur rétention., en: The drums and cans have no bund.}
  retention_volume:
    of: [fuel_tank]
    type: quantity
    unit: m3
    range: [0 m3, 1000000 m3]
    usual: [0 m3, 300000 m3]
    label: {fr: Volume de la rétention, en: Bund volume}
    question:
      fr: Quel est le volume de la rétention du réservoir (0 s'il n'y en a pas) ?
      en: What is the volume of the tank's bund (0 if there is none)?
    says:
      fr: La rétention contient {value}
      en: The bund holds {value}
    if_no: {fr: Il n'y a pas de rétention., en: There is no bund.}
  other_tanks_in_retention:
    of: [fuel_tank]
    type: quantity
    unit: m3
    range: [0 m3, 1000000 m3]
    usual: [0 m3, 500000 m3]
    label: {fr: Autres réservoirs de la rétention, en: Other tanks in the bund}
    question:
      fr: Quel est le volume total des autres réservoirs de la même rétention (0 s'il est seul) ?
      en: What is the total volume of the other tanks in the same bund (0 if it is alone)?
  retention_sound:
    of: [fuel_tank]
    type: boolean
    label: {fr: Rétention en bon état, en: Bund in good condition}
    question:
      fr: La rétention est-elle étanche, sans fissure, et sa vidange tenue fermée ?
      en: Is the bund tight and uncracked, with its drain kept shut?
    if_no:
      fr: La rétention n'est pas étanche, ou sa vidange reste ouverte.
      en: The bund is not tight, or its drain is left open.
  contents_gauge:
    of: [fuel_tank]
    type: boolean
    label: {fr: Jauge de niveau, en: Level gauge}
    question:
      fr: Une jauge donne-t-elle à tout moment le volume contenu ?
      en: Does a gauge show the contents at any time?
    if_no: {fr: Le réservoir n'a pas de jauge., en: The tank has no gauge.}
    fix: {fr: Poser une jauge., en: Fit a gauge.}
  feed_pipes_buried:
    of: [fuel_tank]
    type: boolean
    label: {fr: Tuyauteries de liaison enterrées, en: Feed pipes buried}
    question:
      fr: Les tuyauteries qui le relient aux appareils de distribution sont-elles enterrées ?
      en: Are the pipes from it to the dispensers buried?
    if_no:
      fr: Les tuyauteries vers les appareils de distribution ne sont pas enterrées.
      en: The pipes to the dispensers are not buried.
  feed_pipe_shear_valves:
    of: [fuel_tank]
    type: boolean
    label: {fr: Point faible et coupure sous l'appareil, en: Shear section under the dispenser}
    question:
      fr: La liaison sous l'appareil a-t-elle un point faible, deux coupures automatiques et une vanne enterrée ?
      en: Does the joint under the dispenser have a shear section, two automatic shut-offs and a valve below ground?
    if_no:
      fr: La liaison sous l'appareil n'a pas le point faible, les coupures automatiques ou la vanne exigés.
      en: The joint under the dispenser lacks the required weak point, automatic shut-offs or valve.
  in_masonry_pit:
    of: [fuel_tank]
    type: boolean
    label: {fr: En fosse maçonnée, en: In a masonry pit}
    question: {fr: "Le réservoir est-il placé dans une fosse maçonnée ?", en: "Is the tank in a masonry pit?"}
  liquid_in_pit:
    of: [fuel_tank]
    type: boolean
    label: {fr: Liquide en fond de fosse, en: Liquid in the pit}
    question: {fr: "Y a-t-il du liquide aux points bas de la fosse ?", en: "Is there liquid at the pit's low points?"}
    if_yes: {fr: Du liquide se trouve aux points bas de la fosse., en: There is liquid at the pit's low points.}
  tank_lined:
    of: [fuel_tank]
    type: boolean
    label: {fr: Réservoir stratifié, en: Lined tank}
    question: {fr: "Le réservoir à simple enveloppe est-il stratifié ?", en: "Is the single-walled tank lined?"}
  overfill_limiter:
    of: [fuel_tank]
    type: boolean
    label: {fr: Limiteur de remplissage, en: Overfill limiter}
    question:
      fr: Un dispositif interrompt-il le remplissage au niveau maximal ?
      en: Does a device stop filling at the maximum level?
    if_no: {fr: Le réservoir n'a pas de limiteur de remplissage., en: The tank has no overfill limiter.}
    fix: {fr: Poser un limiteur de remplissage., en: Fit an overfill limiter.}
  tank_identified:
    of: [fuel_tank]
    type: boolean
    label: {fr: Signalétique du réservoir, en: Tank identification}
    question:
      fr: Numéro, capacité et produit sont-ils affichés près de l'évent et de la bouche de dépotage ?
      en: Are its number, capacity and product shown near the vent and the fill point?
    if_no:
      fr: Le numéro, la capacité ou le produit du réservoir n'est pas affiché.
      en: The tank's number, capacity or product is not shown.
  vent_unobstructed:
    of: [fuel_tank]
    type: boolean
    label: {fr: Évent libre, en: Vent unobstructed}
    question:
      fr: L'évent est-il ouvert à l'air libre, sans robinet ni obturateur ?
      en: Is the vent open to the air, with no valve or plug?
    if_no: {fr: Un robinet ou un obturateur peut fermer l'évent., en: A valve or plug can shut the vent.}
  vent_under_vapour_recovery:
    of: [fuel_tank]
    type: boolean
    label: {fr: Évent soumis à la récupération des vapeurs, en: Vent under vapour recovery}
    question:
      fr: Cet évent est-il soumis à la récupération des vapeurs ?
      en: Is this vent subject to vapour recovery?
  vent_separate:
    of: [fuel_tank]
    type: boolean
    label: {fr: Évent séparé, en: Separate vent}
    question:
      fr: L'évent est-il séparé de ceux non soumis à la récupération des vapeurs ?
      en: Is the vent separate from those that are not under vapour recovery?
    if_no:
      fr: L'évent communique avec des évents hors récupération des vapeurs.
      en: The vent is linked to vents outside vapour recovery.
  pipe_low_point:
    of: [fuel_tank]
    type: boolean
    label: {fr: Point bas des tuyauteries, en: Low point of the pipes}
    question:
      fr: Un point bas, vu ou justifié, recueille-t-il les fuites des tuyauteries ?
      en: Does a low point, seen or documented, collect leaks from the pipes?
    if_no:
      fr: Aucun point bas ne recueille les fuites des tuyauteries.
      en: No low point collects leaks from the pipes.
  low_point_check_interval:
    of: [fuel_tank]
    type: quantity
    unit: days
    range: ["> 0 days", 36500 days]
    usual: [1 days, 1830 days]
    label: {fr: Intervalle de contrôle du point bas, en: Interval between low point checks}
    question:
      fr: Quel est le plus long intervalle entre deux contrôles consignés du point bas ?
      en: What is the longest interval between two logged checks of the low point?
    says:
      fr: Il s'écoule jusqu'à {value} entre deux contrôles du point bas
      en: Up to {value} pass between two checks of the low point
  low_point_log_kept:
    of: [fuel_tank]
    type: boolean
    label: {fr: Suivi des points bas, en: Low point log}
    question: {fr: "Les contrôles du point bas sont-ils consignés ?", en: "Are the checks of the low point logged?"}
    if_no: {fr: Les contrôles du point bas ne sont pas consignés., en: The checks of the low point are not logged.}
  pipes_double_walled:
    of: [fuel_tank]
    type: boolean
    label: {fr: Tuyauteries à double enveloppe, en: Double-walled pipes}
    question:
      fr: Toutes ses tuyauteries enterrées ont-elles une double enveloppe ?
      en: Are all its buried pipes double-walled?
    if_no: {fr: Des tuyauteries enterrées sont à simple enveloppe., en: Some buried pipes are single-walled.}
  pipes_leak_detection:
    of: [fuel_tank]
    type: boolean
    label: {fr: Détection de fuite des tuyauteries, en: Pipe leak detection}
    question:
      fr: Une détection de fuite avec alarme surveille-t-elle l'espace entre leurs enveloppes ?
      en: Does leak detection with an alarm watch the space between their walls?
  last_pipe_tightness_test:
    of: [fuel_tank]
    type: date
    record: true
    label: {fr: Dernier contrôle d'étanchéité des tuyauteries, en: Last pipe tightness test}
    question:
      fr: De quand date le dernier certificat d'étanchéité des tuyauteries ?
      en: What is the date of the pipes' last tightness certificate?
    says:
      fr: Le dernier contrôle d'étanchéité des tuyauteries date du {value}
      en: The pipes were last tested for tightness on {value}
    if_no:
      fr: Aucun certificat d'étanchéité des tuyauteries n'est présenté.
      en: No tightness certificate for the pipes is available.
  leak_detector_accessible:
    of: [fuel_tank]
    type: boolean
    label: {fr: Détecteur de fuite accessible, en: Leak detector accessible}
    question: {fr: "Le détecteur de fuite est-il accessible ?", en: "Is the leak detector accessible?"}
    if_no: {fr: Le détecteur de fuite n'est pas accessible., en: The leak detector cannot be reached.}
    fix: {fr: Dégager l'accès au détecteur de fuite., en: Clear the way to the leak detector.}
  leak_detector_to_standard:
    of: [fuel_tank]
    type: boolean
    label: {fr: Détecteur de fuite normalisé, en: Leak detector to standard}
    question:
      fr: Le détecteur de fuite est-il de classe I ou II selon la norme EN 13160 en vigueur à sa mise en service ?
      en: Is the leak detector of class I or II under EN 13160 as it stood when it was commissioned?
    if_no:
      fr: La conformité du détecteur de fuite à la norme EN 13160 n'est pas établie.
      en: The leak detector is not shown to meet EN 13160.
  leak_alarms_noticeable:
    of: [fuel_tank]
    type: boolean
    label: {fr: Alarmes de fuite perceptibles, en: Leak alarms noticeable}
    question: {fr: "Le personnel peut-il voir et entendre les alarmes de fuite ?", en: "Can staff see and hear the leak alarms?"}
    if_no:
      fr: Le personnel ne peut pas voir et entendre les alarmes de fuite.
      en: Staff cannot both see and hear the leak alarms.
  last_leak_detector_check:
    of: [fuel_tank]
    type: date
    record: true
    label: {fr: Dernière vérification du détecteur de fuite, en: Last check of the leak detector}
    question:
      fr: Quand un organisme accrédité a-t-il vérifié le détecteur de fuite pour la dernière fois ?
      en: When did an accredited body last check the leak detector?
    says:
      fr: La dernière vérification du détecteur de fuite date du {value}
      en: The leak detector was last checked on {value}
    if_no:
      fr: Aucune vérification du détecteur de fuite par un organisme accrédité n'est justifiée.
      en: No check of the leak detector by an accredited body is on record.
  leak_detector_check_posted:
    of: [fuel_tank]
    type: boolean
    label: {fr: Dernier contrôle affiché, en: Last check posted}
    question:
      fr: Le résultat et la validité de ce contrôle sont-ils affichés près de la bouche de dépotage ?
      en: Are the result and validity of that check posted near the fill point?
    if_no:
      fr: Le dernier contrôle du détecteur n'est pas affiché près de la bouche de dépotage.
      en: The detector's last check is not posted near the fill point.
  last_leak_alarm_test:
    of: [fuel_tank]
    type: date
    record: true
    label: {fr: Dernier essai des alarmes de fuite, en: Last test of the leak alarms}
    question:
      fr: De quand date le dernier essai consigné des alarmes par l'exploitant ?
      en: When was the operator's last logged test of the alarms?
    says:
      fr: Le dernier essai des alarmes de fuite date du {value}
      en: The leak alarms were last tested on {value}
    if_no: {fr: Aucun essai des alarmes de fuite n'est consigné., en: No test of the leak alarms is logged.}
  last_tank_tightness_test:
    of: [fuel_tank]
    type: date
    record: true
    label: {fr: Dernier contrôle d'étanchéité du réservoir, en: Last tank tightness test}
    question:
      fr: De quand date le dernier contrôle d'étanchéité du réservoir ?
      en: When was the tank last tested for tightness?
    says:
      fr: Le dernier contrôle d'étanchéité du réservoir date du {value}
      en: The tank was last tested for tightness on {value}
    if_no:
      fr: Aucun contrôle d'étanchéité du réservoir n'est justifié.
      en: No tightness test of the tank is on record.
  tightness_certificate:
    of: [fuel_tank]
    type: boolean
    label: {fr: Certificat d'épreuve, en: Tightness certificate}
    question:
      fr: Le certificat d'épreuve d'un organisme accrédité est-il disponible ?
      en: Is the test certificate of an accredited body available?
    if_no:
      fr: Le certificat d'épreuve du réservoir n'est pas présenté.
      en: The tank's test certificate is not available.
  degassing_certificate:
    of: [fuel_tank]
    type: boolean
    label: {fr: Certificat de dégazage, en: Degassing certificate}
    question:
      fr: Le certificat de nettoyage, dégazage et contrôle visuel est-il disponible ?
      en: Is the certificate of cleaning, degassing and visual inspection available?
    if_no:
      fr: Le certificat de nettoyage, de dégazage et de contrôle visuel n'est pas présenté.
      en: The certificate of cleaning, degassing and visual inspection is not available.
  weekly_gauging_log:
    of: [fuel_tank]
    type: boolean
    label: {fr: Suivi hebdomadaire des volumes, en: Weekly gauging log}
    question:
      fr: Le volume du réservoir est-il jaugé et consigné au moins chaque semaine ?
      en: Is the tank gauged and logged at least every week?
    if_no:
      fr: Le volume du réservoir n'est pas jaugé et consigné chaque semaine.
      en: The tank is not gauged and logged every week.
