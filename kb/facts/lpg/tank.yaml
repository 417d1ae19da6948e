# An LPG tank's fittings, protection and inspections.
shared: {lpg_tank: [double_walled]}

facts:
  surface:
    of: [lpg_tank]
    type: quantity
    unit: m2
    range: ["> 0 m2", 20000 m2]
    usual: [1 m2, 10000 m2]
    label: {fr: Surface du réservoir, en: Tank surface}
    question:
      fr: Quelle est la surface extérieure totale du réservoir ?
      en: What is the tank's total outer surface?
  max_fill:
    of: [lpg_tank]
    type: quantity
    unit: "%"
    range: ["> 0 %", 100 %]
    usual: [30 %, 100 %]
    label: {fr: Taux de remplissage maximal, en: Maximum fill level}
    question:
      fr: À quelle part du volume la jauge de point haut est-elle réglée ?
      en: At what share of the volume is the maximum level gauge set?
    says:
      fr: Le réservoir est rempli jusqu'à {value}
      en: The tank is filled up to {value}
  relief_capacity:
    of: [lpg_tank]
    type: quantity
    unit: m3/h
    range: [0 m3/h, 5000000 m3/h]
    usual: [100 m3/h, 2000000 m3/h]
    label: {fr: Débit d'air des soupapes, en: Air flow of the relief valves}
    question:
      fr: Quel débit d'air les soupapes en service évacuent-elles ensemble ?
      en: What air flow do the relief valves in service discharge together?
    says:
      fr: Les soupapes évacuent {value} d'air
      en: The relief valves discharge {value} of air
  vent_pipe_length:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 100 m]
    usual: [0 m, 20 m]
    label: {fr: Longueur de la conduite d'échappement, en: Vent pipe length}
    question:
      fr: Quelle est la longueur de la plus courte conduite d'échappement des soupapes ?
      en: How long is the shortest vent pipe of the relief valves?
    help: {fr: 0 m s'il n'y en a pas., en: 0 m if there is none.}
    says:
      fr: La plus courte conduite d'échappement mesure {value}
      en: The shortest vent pipe is {value} long
    if_no: {fr: Les soupapes n'ont pas de conduite d'échappement., en: The relief valves have no vent pipe.}
  vent_break_point:
    of: [lpg_tank]
    type: boolean
    label: {fr: Point de rupture sur l'échappement, en: Break point on the vent pipe}
    question:
      fr: Chaque conduite d'échappement a-t-elle un point de rupture prévu au-dessus de sa soupape ?
      en: Does each vent pipe have a designed break point above its valve?
    if_no: {fr: Une conduite d'échappement n'a pas de point de rupture., en: A vent pipe has no break point.}
  vent_discharges_safely:
    of: [lpg_tank]
    type: boolean
    label: {fr: Échappement dégagé, en: Vent discharges clear}
    question:
      fr: Les soupapes débouchent-elles par une conduite à l'air libre, loin des personnes, des ouvertures et des sources d'inflammation ?
      en: Do the relief valves discharge through a pipe into the open, away from people, openings and ignition sources?
    if_no:
      fr: Les soupapes ne débouchent pas à l'air libre en un endroit sûr.
      en: The relief valves do not discharge to a safe place in the open.
  max_level_gauge:
    of: [lpg_tank]
    type: boolean
    label: {fr: Jauge de point haut indépendante, en: Independent maximum level gauge}
    question:
      fr: Y a-t-il une jauge de point haut, distincte de l'indicateur de niveau ?
      en: Is there a maximum level gauge, separate from the level indicator?
    if_no:
      fr: Le réservoir n'a pas de jauge de point haut distincte.
      en: The tank has no separate maximum level gauge.
  max_level_gauge_section:
    of: [lpg_tank]
    type: quantity
    unit: mm2
    range: [0 mm2, 10000 mm2]
    usual: [0.1 mm2, 100 mm2]
    label: {fr: Section de la jauge de point haut, en: Section of the maximum level gauge}
    question:
      fr: Quelle est la section de passage de la jauge de point haut ?
      en: What is the flow section of the maximum level gauge?
    says:
      fr: La jauge de point haut a une section de {value}
      en: The maximum level gauge has a bore of {value}
  level_indicator:
    of: [lpg_tank]
    type: boolean
    label: {fr: Indicateur de niveau, en: Level indicator}
    question: {fr: "Le réservoir a-t-il un indicateur de niveau ?", en: "Does the tank have a level indicator?"}
    if_no: {fr: Le réservoir n'a pas d'indicateur de niveau., en: The tank has no level indicator.}
    fix: {fr: Poser un indicateur de niveau., en: Fit a level indicator.}
  pressure_gauge:
    of: [lpg_tank]
    type: boolean
    label: {fr: Manomètre, en: Pressure gauge}
    question: {fr: "Un manomètre indique-t-il la pression intérieure ?", en: "Does a gauge show the internal pressure?"}
    if_no: {fr: Le réservoir n'a pas de manomètre., en: The tank has no pressure gauge.}
    fix: {fr: Poser un manomètre., en: Fit a pressure gauge.}
  unprotected_connections:
    of: [lpg_tank]
    type: count
    range: [0, 1000]
    usual: [0, 30]
    label: {fr: Raccords sans sécurité de rupture, en: Connections without an excess-flow valve}
    question:
      fr: Combien de raccords de plus de 2 mm², soupapes exceptées, n'ont pas de sécurité de rupture ?
      en: How many connections over 2 mm², relief valves apart, have no excess-flow valve?
    says:
      fr: Le nombre de raccords sans sécurité de rupture est de {value}
      en: The number of connections with no excess-flow valve is {value}
  excess_flow_valves_internal:
    of: [lpg_tank]
    type: boolean
    label: {fr: Sécurités de rupture à l'intérieur, en: Excess-flow valves inside the tank}
    question:
      fr: Toutes les sécurités de rupture sont-elles montées à l'intérieur du réservoir ?
      en: Are all excess-flow valves fitted inside the tank?
    if_no:
      fr: Des sécurités de rupture sont montées hors du réservoir.
      en: Some excess-flow valves are fitted outside the tank.
  excess_flow_margin:
    of: [lpg_tank]
    type: quantity
    unit: "%"
    range: [0 %, 10000 %]
    usual: [0 %, 500 %]
    label: {fr: Marge de fermeture des sécurités de rupture, en: Closing margin of the excess-flow valves}
    question:
      fr: De combien le débit de fermeture dépasse-t-il le débit normal, au pire ?
      en: By how much does the closing flow exceed the normal flow, at worst?
    help:
      fr: 50 % si elles ferment à une fois et demie le débit normal.
      en: 50 % if they close at one and a half times the normal flow.
    says:
      fr: Le débit de fermeture dépasse le débit normal de {value}
      en: The closing flow exceeds the normal flow by {value}
  low_point_drain:
    of: [lpg_tank]
    type: boolean
    label: {fr: Vidange au point bas, en: Drain at the lowest point}
    question:
      fr: Un dispositif permet-il de vider entièrement le réservoir par son point bas ?
      en: Can the tank be emptied fully through a drain at its lowest point?
    if_no:
      fr: Le réservoir ne peut pas être vidé par son point bas.
      en: The tank cannot be emptied from its low point.
  inspection_openings:
    of: [lpg_tank]
    type: count
    range: [0, 1000]
    usual: [0, 10]
    label: {fr: Orifices de contrôle, en: Inspection openings}
    question:
      fr: Combien le réservoir a-t-il d'orifices de contrôle ?
      en: How many inspection openings does the tank have?
    says:
      fr: Le nombre d'orifices de contrôle est de {value}
      en: The number of inspection openings is {value}
    if_no: {fr: Le réservoir n'a pas d'orifice de contrôle., en: The tank has no inspection opening.}
  access_ladder:
    of: [lpg_tank]
    type: boolean
    label: {fr: Échelle d'accès, en: Access ladder}
    question:
      fr: Une échelle mène-t-elle à l'ouverture de contrôle ?
      en: Does a ladder lead to the inspection opening?
    if_no: {fr: Aucune échelle ne mène à l'ouverture de contrôle., en: No ladder leads to the inspection opening.}
    fix: {fr: Poser une échelle., en: Fit a ladder.}
  access_platform:
    of: [lpg_tank]
    type: boolean
    label: {fr: Plateforme d'accès, en: Access platform}
    question:
      fr: Une plateforme dessert-elle l'ouverture de contrôle ?
      en: Does a platform serve the inspection opening?
    if_no: {fr: Aucune plateforme ne dessert l'ouverture de contrôle., en: No platform serves the inspection opening.}
    fix: {fr: Poser une plateforme., en: Fit a platform.}
  valve_hood:
    of: [lpg_tank]
    type: boolean
    label: {fr: Capot de protection des armatures, en: Hood over the fittings}
    question: {fr: "Un capot verrouillé protège-t-il les armatures ?", en: "Does a locked hood protect the fittings?"}
    if_no:
      fr: Aucun capot verrouillé ne protège les organes du réservoir.
      en: No locked hood protects the tank's fittings.
  fenced:
    of: [lpg_tank]
    type: boolean
    label: {fr: Clôture, en: Fence}
    question:
      fr: Le réservoir, ou le site qui l'entoure, est-il clôturé ?
      en: Is the tank, or the site around it, fenced?
    if_no: {fr: Le réservoir n'est pas clôturé., en: The tank is not fenced.}
  water_spray_rate:
    of: [lpg_tank]
    type: quantity
    unit: L/min/m2
    range: [0 L/min/m2, 200 L/min/m2]
    usual: [0 L/min/m2, 50 L/min/m2]
    label: {fr: Débit d'arrosage fixe, en: Fixed water spray rate}
    question:
      fr: Quel débit l'arrosage fixe donne-t-il par mètre carré de réservoir ?
      en: What flow does the fixed spray give per square metre of tank?
    help: {fr: 0 L/min/m² s'il n'y a pas d'arrosage fixe., en: 0 L/min/m² if there is no fixed spray.}
    says:
      fr: L'arrosage fixe débite {value}
      en: The fixed spray delivers {value}
    if_no: {fr: Le réservoir n'a pas d'arrosage fixe., en: The tank has no fixed spray.}
  spray_covers_tank:
    of: [lpg_tank]
    type: boolean
    label: {fr: Arrosage complet, en: Full spray coverage}
    question:
      fr: L'arrosage, fixe ou mobile, mouille-t-il toute la surface du réservoir ?
      en: Does the spray, fixed or mobile, wet the whole tank?
    if_no: {fr: L'arrosage ne mouille pas toute la surface du réservoir., en: The spray does not wet the whole tank.}
  mobile_cooling:
    of: [lpg_tank]
    type: boolean
    label: {fr: Dispositif mobile de refroidissement, en: Mobile cooling equipment}
    question:
      fr: Un dispositif mobile est-il prévu sur place pour refroidir le réservoir ?
      en: Is mobile equipment kept on site to cool the tank?
    if_no:
      fr: Aucun dispositif mobile de refroidissement n'est prévu sur place.
      en: No mobile cooling is kept on site.
  cooling_starts_safely:
    of: [lpg_tank]
    type: boolean
    label: {fr: Mise en action sans danger, en: Cooling can be started safely}
    question:
      fr: Peut-on mettre le refroidissement en action sans s'exposer au feu ?
      en: Can cooling be started without exposure to the fire?
    if_no:
      fr: Le refroidissement ne peut pas être mis en action sans s'exposer au feu.
      en: The cooling cannot be started without exposure to the fire.
    fix: {fr: Déporter la commande du refroidissement., en: Move the cooling's control to a safe place.}
  cooling_frost_proof:
    of: [lpg_tank]
    type: boolean
    label: {fr: Refroidissement utilisable par gel, en: Cooling usable in frost}
    question:
      fr: Le refroidissement reste-t-il utilisable par temps de gel ?
      en: Does cooling stay usable in frost?
    if_no: {fr: Le refroidissement est inutilisable par temps de gel., en: The cooling cannot be used in frost.}
    fix: {fr: Mettre le refroidissement hors gel., en: Protect the cooling from frost.}
  fire_insulation:
    of: [lpg_tank]
    type: choice
    choices:
      none: {fr: aucune, en: none}
      F30: {fr: F30, en: F30}
      F60: {fr: F60, en: F60}
      F90: {fr: F90, en: F90}
      F120: {fr: F120, en: F120}
      F180: {fr: F180, en: F180}
      F240: {fr: F240, en: F240}
    synonyms: {none: [non, "no", "false", aucun, sans], F30: [F 30], F60: [F 60], F90: [F 90], F120: [F 120]}
    label: {fr: Isolation contre le feu, en: Fire insulation}
    question:
      fr: Quelle est la classe de résistance au feu de son isolation ?
      en: What is the fire resistance class of its insulation?
  fixed_fire_equipment:
    of: [lpg_tank]
    type: boolean
    label: {fr: Moyens d'extinction fixes, en: Fixed fire-fighting equipment}
    question:
      fr: Y a-t-il un poste d'incendie, une bouche d'incendie ou une installation fixe à proximité ?
      en: Is there a hose station, a hydrant or a fixed system nearby?
    if_no:
      fr: Il n'y a ni poste d'incendie, ni bouche, ni installation fixe à proximité.
      en: There is no hose point, hydrant or fixed system nearby.
  hazardous_neighbourhood:
    of: [lpg_tank]
    type: boolean
    label: {fr: Voisinage dangereux, en: Hazardous neighbourhood}
    question:
      fr: Le voisinage présente-t-il un danger d'incendie important (stock combustible, atelier à risque) ?
      en: Does the neighbourhood carry a serious fire hazard (combustible stock, hazardous workshop)?
  distance_to_fire_hazard:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 2 km]
    label: {fr: Distance au voisinage dangereux, en: Distance to the hazardous neighbour}
    question:
      fr: À quelle distance du réservoir ce danger commence-t-il ?
      en: How far from the tank does that hazard begin?
    says:
      fr: Le danger d'incendie est à {value} du réservoir
      en: The fire hazard is {value} from the tank
  earth_cover:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 m]
    usual: [0 m, 5 m]
    label: {fr: Couverture de terre, en: Earth cover}
    question:
      fr: Quelle épaisseur de terre couvre le réservoir, au plus mince ?
      en: How thick is the earth over the tank, at its thinnest?
    says:
      fr: Le réservoir est couvert de {value} de terre
      en: The tank is under {value} of earth
  sand_bed:
    of: [lpg_tank]
    type: boolean
    label: {fr: Couche de sable, en: Sand bed}
    question: {fr: "Une couche de sable entoure-t-elle le réservoir ?", en: "Does a layer of sand surround the tank?"}
    if_no: {fr: Le réservoir n'est pas entouré de sable., en: The tank is not bedded in sand.}
  unrelieved_liquid_lines:
    of: [lpg_tank]
    type: count
    range: [0, 1000]
    usual: [0, 30]
    label: {fr: Conduites de liquide sans soupape, en: Liquid lines without a relief valve}
    question:
      fr: Combien de conduites de phase liquide n'ont pas de soupape de sécurité ?
      en: How many liquid lines have no relief valve?
    says:
      fr: Le nombre de conduites de liquide sans soupape est de {value}
      en: The number of liquid lines with no relief valve is {value}
  unprotected_buried_pipes:
    of: [lpg_tank]
    type: count
    range: [0, 1000]
    usual: [0, 30]
    label: {fr: Conduites enterrées sans protection anticorrosion, en: Buried pipes without corrosion protection}
    question:
      fr: Combien de conduites enterrées n'ont pas de protection anticorrosion ?
      en: How many buried pipes have no corrosion protection?
    says:
      fr: Le nombre de conduites enterrées sans protection anticorrosion est de {value}
      en: The number of buried pipes with no corrosion protection is {value}
  dome_fittings_accessible:
    of: [lpg_tank]
    type: boolean
    label: {fr: Armatures accessibles dans le puits du dôme, en: Fittings accessible in the dome pit}
    question:
      fr: Toutes les armatures sont-elles accessibles dans le puits du dôme ?
      en: Can all fittings be reached in the dome pit?
    if_no:
      fr: Des armatures sont inaccessibles dans le puits du dôme.
      en: Some fittings cannot be reached in the dome shaft.
  cathodic_protection:
    of: [lpg_tank]
    type: boolean
    label: {fr: Protection cathodique, en: Cathodic protection}
    question: {fr: "Le réservoir a-t-il une protection cathodique ?", en: "Does the tank have cathodic protection?"}
    if_no: {fr: Le réservoir n'a pas de protection cathodique., en: The tank has no cathodic protection.}
  cathodic_covers_pipes:
    of: [lpg_tank]
    type: boolean
    label: {fr: Conduites incluses dans la protection cathodique, en: Pipes included in the cathodic protection}
    question:
      fr: Les conduites sont-elles intégrées à la protection cathodique ?
      en: Are the pipes part of the cathodic protection?
    if_no:
      fr: Les conduites ne sont pas intégrées à la protection cathodique.
      en: The pipes are not included in the cathodic protection.
  ices_up:
    of: [lpg_tank]
    type: boolean
    label: {fr: Givrage en soutirage, en: Icing while drawing gas}
    question:
      fr: De la glace se forme-t-elle sur le réservoir au plus fort de la consommation ?
      en: Does ice form on the tank at peak demand?
    if_yes:
      fr: De la glace se forme sur le réservoir au plus fort de la consommation.
      en: Ice forms on the tank at peak demand.
  last_external_inspection:
    of: [lpg_tank]
    type: date
    record: true
    label: {fr: Dernier contrôle extérieur, en: Last external inspection}
    question: {fr: "Quand a eu lieu le dernier contrôle extérieur ?", en: "When was the last external inspection?"}
    help: {fr: Écrivez « jamais » si cela n'a pas encore été fait., en: Write “never” if it has not been done yet.}
    says:
      fr: Le dernier contrôle extérieur date du {value}
      en: The last external inspection was on {value}
    if_no: {fr: Aucun contrôle extérieur n'a été fait., en: No external inspection has been made.}
  last_internal_inspection:
    of: [lpg_tank]
    type: date
    record: true
    label: {fr: Dernier contrôle intérieur, en: Last internal inspection}
    question: {fr: "Quand a eu lieu le dernier contrôle intérieur ?", en: "When was the last internal inspection?"}
    help: {fr: Écrivez « jamais » si cela n'a pas encore été fait., en: Write “never” if it has not been done yet.}
    says:
      fr: Le dernier contrôle intérieur date du {value}
      en: The last internal inspection was on {value}
    if_no: {fr: Aucun contrôle intérieur n'a été fait., en: No internal inspection has been made.}
  last_pressure_test:
    of: [lpg_tank]
    type: date
    record: true
    label: {fr: Dernier essai de pression, en: Last pressure test}
    question:
      fr: Quand l'essai de pression a-t-il été répété pour la dernière fois ?
      en: When was the pressure test last repeated?
    help: {fr: Écrivez « jamais » si cela n'a pas encore été fait., en: Write “never” if it has not been done yet.}
    says:
      fr: Le dernier essai de pression date du {value}
      en: The last pressure test was on {value}
    if_no: {fr: L'essai de pression n'a jamais été répété., en: The pressure test has never been repeated.}
  last_relief_overhaul:
    of: [lpg_tank]
    type: date
    record: true
    label: {fr: Dernière révision des soupapes, en: Last relief valve overhaul}
    question:
      fr: Quand les soupapes ont-elles été révisées ou échangées pour la dernière fois ?
      en: When were the relief valves last overhauled or exchanged?
    help: {fr: Écrivez « jamais » si cela n'a pas encore été fait., en: Write “never” if it has not been done yet.}
    says:
      fr: La dernière révision des soupapes date du {value}
      en: The relief valves were last overhauled on {value}
    if_no:
      fr: Les soupapes n'ont jamais été révisées ni échangées.
      en: The relief valves have never been overhauled or exchanged.
  corrosion_baseline:
    of: [lpg_tank]
    type: date
    record: true
    label: {fr: Mesure de base de la protection anticorrosion, en: Baseline corrosion measurement}
    question:
      fr: Quand l'organe officiel a-t-il fait la mesure de base de la protection anticorrosion ?
      en: When did the official body take the baseline measurement of the corrosion protection?
    help: {fr: Écrivez « jamais » si cela n'a pas encore été fait., en: Write “never” if it has not been done yet.}
    says:
      fr: La mesure de base de la protection anticorrosion date du {value}
      en: The baseline of the corrosion protection was measured on {value}
    if_no:
      fr: La mesure de base de la protection anticorrosion n'a pas été faite.
      en: The baseline of the corrosion protection has not been measured.
  last_official_corrosion_check:
    of: [lpg_tank]
    type: date
    record: true
    label: {fr: Dernier contrôle anticorrosion de l'ASIT, en: Last corrosion check by ASIT}
    question:
      fr: Quand l'ASIT a-t-elle contrôlé la protection anticorrosion pour la dernière fois ?
      en: When did ASIT last check the corrosion protection?
    help: {fr: Écrivez « jamais » si cela n'a pas encore été fait., en: Write “never” if it has not been done yet.}
    says:
      fr: Le dernier contrôle de la protection anticorrosion par l'ASIT date du {value}
      en: ASIT last checked the corrosion protection on {value}
    if_no:
      fr: L'ASIT n'a jamais contrôlé la protection anticorrosion.
      en: ASIT has never checked the corrosion protection.
  last_corrosion_check:
    of: [lpg_tank]
    type: date
    record: true
    label: {fr: Dernier contrôle anticorrosion intermédiaire, en: Last interim corrosion check}
    question:
      fr: Quand une entreprise spécialisée a-t-elle contrôlé la protection anticorrosion pour la dernière fois ?
      en: When did a specialist firm last check the corrosion protection?
    help: {fr: Écrivez « jamais » si cela n'a pas encore été fait., en: Write “never” if it has not been done yet.}
    says:
      fr: Le dernier contrôle de la protection anticorrosion par une entreprise date du {value}
      en: A specialist last checked the corrosion protection on {value}
    if_no:
      fr: Aucune entreprise spécialisée n'a contrôlé la protection anticorrosion.
      en: No specialist has checked the corrosion protection.
