# A depot's fire defence: its plan, its means, and what can be put on each tank or bund fire.
facts:
  fire_defence_plan:
    of: [fuel_depot]
    type: boolean
    label: {fr: Plan de défense incendie, en: Fire defence plan}
    question:
      fr: Un plan de défense incendie existe-t-il, avec tout le contenu exigé ?
      en: Is there a fire defence plan, with all the required contents?
    if_no: {fr: Il n'y a pas de plan de défense incendie complet., en: There is no complete fire defence plan.}
  fire_defence_plan_sent:
    of: [fuel_depot]
    type: boolean
    label: {fr: Plan transmis aux secours, en: Plan sent to the fire service}
    question:
      fr: Le plan et ses mises à jour ont-ils été transmis aux services d'incendie et de secours ?
      en: Were the plan and its updates sent to the fire service?
    if_no:
      fr: Le plan de défense incendie n'a pas été transmis aux secours.
      en: The fire defence plan was not sent to the fire service.
  fire_service_help:
    of: [fuel_depot]
    type: choice
    choices:
      not_requested: {fr: non demandé, en: not requested}
      refused: {fr: refusé par le préfet, en: refused by the prefect}
      approved: {fr: approuvé par arrêté préfectoral, en: approved by prefectoral order}
    label: {fr: Recours aux services de secours, en: Help from the fire service}
    question:
      fr: La stratégie fait-elle appel aux moyens des services d'incendie et de secours ?
      en: Does the strategy call on the means of the fire service?
  fire_service_decision_date:
    of: [fuel_depot]
    type: date
    label: {fr: Date de la réponse du préfet, en: Date of the prefect's answer}
    question:
      fr: Quand le préfet a-t-il approuvé ou refusé ce recours ?
      en: When did the prefect approve or refuse that help?
  fire_service_asked_early:
    of: [fuel_depot]
    type: boolean
    label: {fr: Recours demandé avant le 30 juin 2016, en: Help asked for before 30 June 2016}
    question:
      fr: Le recours aux services de secours a-t-il été demandé avant le 30 juin 2016 ?
      en: Was the fire service's help asked for before 30 June 2016?
  opted_for_article_14:
    of: [fuel_depot]
    type: boolean
    label: {fr: Option pour l'article 14 de l'arrêté de 2015, en: Opted for article 14 of the order of 2015}
    question:
      fr: L'exploitant a-t-il choisi l'article 14 de l'arrêté du 1er juin 2015 plutôt que l'article 43 de celui de 2010 ?
      en: Has the operator chosen article 14 of the order of 1 June 2015 over article 43 of that of 2010?
  tanks_to_cool:
    of: [fuel_tank, bund]
    type: reference
    to: [fuel_tank]
    many: true
    label: {fr: Réservoirs à refroidir selon l'étude, en: Tanks to cool according to the study}
    question:
      fr: Quels réservoirs voisins l'étude de dangers prévoit-elle de refroidir pendant son feu ?
      en: Which neighbouring tanks does the hazard study cool during its fire?
    help:
      fr: Rondier y ajoute ceux que son modèle trouve exposés. Si l'étude n'en retient aucun, laisser vide.
      en: Rondier adds those that its model finds exposed. If the study has none, leave it blank.
  blanket_area:
    of: [bund]
    type: quantity
    unit: m2
    range: [0 m2, 1000000 m2]
    usual: [0 m2, 50000 m2]
    label: {fr: Surface du tapis de mousse préventif, en: Area of the preventive foam blanket}
    question:
      fr: Si c'est une sous-rétention, quelle surface ont celles où elle pourrait se déverser (0 sinon) ?
      en: If it is a sub-bund, what is the area of those that it could spill into (0 otherwise)?
  mutual_aid_agreement:
    of: [fuel_depot]
    type: boolean
    label: {fr: Convention d'aide mutuelle, en: Mutual aid agreement}
    question:
      fr: Une convention apporte-t-elle de l'eau ou de l'émulseur de l'extérieur ?
      en: Does an agreement bring in water or foam concentrate from outside?
    if_no: {fr: Aucune convention n'apporte d'eau ni d'émulseur., en: No agreement brings in water or concentrate.}
  mutual_aid_terms_set:
    of: [fuel_depot]
    type: boolean
    label: {fr: Moyens et délais fixés par la convention, en: Means and delays set by the agreement}
    question:
      fr: Chaque convention précise-t-elle les moyens fournis, leur délai d'arrivée et leur période de disponibilité ?
      en: Does each agreement state the means provided, how soon they arrive and when they are available?
    if_no:
      fr: Une convention ne précise pas les moyens, leur délai ou leur disponibilité.
      en: An agreement does not state the means, their delay or their availability.
  foam_class_1:
    of: [fuel_depot]
    type: boolean
    label: {fr: Émulseur de classe IA ou IB, en: Concentrate of class IA or IB}
    question:
      fr: L'émulseur est-il de classe IA ou IB (NF EN 1568) et adapté aux liquides stockés ?
      en: Is the concentrate of class IA or IB (NF EN 1568) and suited to the liquids stored?
    if_no:
      fr: L'émulseur n'est pas de classe IA ou IB pour ces liquides.
      en: The concentrate is not of class IA or IB for these liquids.
  foam_application:
    of: [fuel_tank, bund]
    type: choice
    choices:
      gentle: {fr: douce (déversoirs ou boîtes à mousse), en: gentle (pourers or foam boxes)}
      indirect: {fr: indirecte (jet sur la robe), en: indirect (jet against the shell)}
      direct: {fr: directe (jet sur le liquide), en: direct (jet onto the liquid)}
    label: {fr: Mode d'application de la mousse, en: How foam is applied}
    question: {fr: "Comment la mousse est-elle appliquée sur son feu ?", en: "How is foam applied to its fire?"}
    help:
      fr: Avec plusieurs moyens, indiquer le moins favorable.
      en: With several means, give the least favourable.
  foam_equipment:
    of: [fuel_tank, bund]
    type: choice
    choices:
      fixed: {fr: fixes, en: fixed}
      semi_fixed: {fr: semi-fixes, en: semi-fixed}
      mobile: {fr: mobiles, en: mobile}
    label: {fr: Moyens d'application de la mousse, en: Foam equipment}
    question: {fr: "Quels moyens appliquent la mousse sur son feu ?", en: "What equipment applies foam to its fire?"}
  foam_solution_flow:
    of: [fuel_tank, bund]
    type: quantity
    unit: L/min
    range: [0 L/min, 1000000 L/min]
    usual: [0 L/min, 100000 L/min]
    label: {fr: Débit de solution moussante, en: Foam solution flow}
    says: {fr: "Le débit de solution moussante est de {value}", en: "The foam solution flow is {value}"}
    question:
      fr: Quel débit de solution moussante peut être appliqué sur son feu ?
      en: What flow of foam solution can be put on its fire?
  foam_setup_time:
    of: [bund]
    type: quantity
    unit: min
    range: [0 min, 600 min]
    usual: [0 min, 180 min]
    label: {fr: Durée de temporisation, en: Holding time}
    question:
      fr: Combien de temps la mousse est-elle appliquée à mi-taux, avant que tous les moyens soient réunis ?
      en: How long is foam applied at half rate, until all the means are in action?
  holds_water_miscible:
    of: [bund, flammable_liquid_store]
    type: boolean
    label: {fr: Liquide miscible à l'eau, en: Water-miscible liquid}
    question:
      fr: Contient-il un liquide miscible à l'eau (alcool, superéthanol…) ?
      en: Does it hold a liquid that mixes with water (alcohol, E85…)?
    help:
      fr: Pour un stock, répondre oui seulement si tous ses liquides de catégorie 2 le sont.
      en: For a store, answer yes only if all its category 2 liquids do.
  cooling_flow:
    of: [fuel_tank]
    type: quantity
    unit: L/min
    range: [0 L/min, 1000000 L/min]
    usual: [0 L/min, 20000 L/min]
    label: {fr: Débit de refroidissement, en: Cooling flow}
    question: {fr: "Quel débit d'eau peut refroidir sa robe ?", en: "What flow of water can cool its shell?"}
    says: {fr: "Le débit de refroidissement est de {value}", en: "The cooling flow is {value}"}
  foam_rate_from_tests:
    of: [fuel_depot]
    type: boolean
    label: {fr: Taux calculés pour un émulseur qualifié, en: Rates worked out for a qualified concentrate}
    question:
      fr: >-
        Les taux des feux de rétention sont-ils calculés d'après les essais d'un émulseur qualifié, plutôt que
        forfaitaires ?
      en: Are the rates for bund fires worked out from the tests of a qualified concentrate, rather than the flat ones?
  tested_foam_rate:
    of: [bund]
    type: quantity
    unit: L/min/m2
    range: ["> 0 L/min/m2", 50 L/min/m2]
    usual: [1 L/min/m2, 10 L/min/m2]
    label: {fr: Taux d'application expérimental, en: Experimental application rate}
    question:
      fr: Quel taux expérimental (Texp) les essais donnent-ils pour ses liquides ?
      en: What experimental rate (Texp) do the tests give for its liquids?
  inaccessible_sides:
    of: [bund]
    type: count
    range: [0, 2]
    label: {fr: Côtés inaccessibles, en: Sides out of reach}
    question:
      fr: Combien de ses côtés les moyens mobiles ne peuvent-ils atteindre ?
      en: How many of its sides can mobile means not reach?
  bund_clutter:
    of: [bund]
    type: choice
    choices:
      one_tank: {fr: un seul réservoir sans nappe de tuyauteries, en: one tank and no pipe rack}
      several_tanks: {fr: plusieurs réservoirs, en: several tanks}
      crowded: {fr: une nappe de tuyauteries ou un fort encombrement, en: a pipe rack or much clutter}
    label: {fr: Encombrement de la rétention, en: Clutter in the bund}
    question: {fr: "Que contient le bassin ?", en: "What does the bund hold?"}
  foam_jet_reach:
    of: [bund]
    type: choice
    choices:
      hits_tank: {fr: impact sur le réservoir, en: they hit the tank}
      short_class_1:
        fr: sans impact avec un émulseur de catégorie I
        en: they fall short with a category I concentrate
      short_class_2:
        fr: sans impact avec un émulseur de catégorie II
        en: they fall short with a category II concentrate
    label: {fr: Portée des jets de mousse, en: Reach of the foam jets}
    question: {fr: "Les jets de mousse atteignent-ils le réservoir ?", en: "Do the foam jets reach the tank?"}
  wind_zone:
    of: [fuel_depot]
    type: choice
    choices:
      zone_1: {fr: zone I, en: zone I}
      zone_2: {fr: zone II, en: zone II}
      zone_3: {fr: zone III, en: zone III}
      zone_4: {fr: zone IV, en: zone IV}
    label: {fr: Zone de vent, en: Wind zone}
    question:
      fr: Dans quelle zone de vent des règles Neige et Vent le dépôt se trouve-t-il ?
      en: In which wind zone of the French snow and wind rules is the depot?
  first_foam_delay:
    of: [fuel_depot]
    type: quantity
    unit: min
    range: [0 min, 1440 min]
    usual: [0 min, 180 min]
    label: {fr: Délai des premiers moyens d'extinction, en: Delay of the first extinguishing means}
    question:
      fr: >-
        Combien de temps après le début d'un feu les moyens fixes, ou à défaut les premiers moyens mobiles, agissent-ils
        ?
      en: How long after a fire starts do the fixed means, or failing them the first mobile ones, act?
    says:
      fr: Les premiers moyens d'extinction agissent en {value}
      en: The first means of extinction act in {value}
  half_holding_delay:
    of: [bund]
    type: quantity
    unit: min
    range: [0 min, 1440 min]
    usual: [0 min, 180 min]
    label: {fr: Délai de la moitié des moyens de temporisation, en: Delay of half the holding means}
    question:
      fr: En combien de temps, à toute heure, la moitié des moyens de temporisation agit-elle ?
      en: How soon, at any hour, is half of the holding means in action?
  full_holding_delay:
    of: [bund]
    type: quantity
    unit: min
    range: [0 min, 1440 min]
    usual: [0 min, 180 min]
    label: {fr: Délai de tous les moyens de temporisation, en: Delay of all the holding means}
    question:
      fr: En combien de temps, à toute heure, tous les moyens de temporisation agissent-ils ?
      en: How soon, at any hour, are all the holding means in action?
  fixed_foam_exposed:
    of: [fuel_depot]
    type: boolean
    label: {fr: Moyens fixes exposés au feu, en: Fixed means exposed to the fire}
    question:
      fr: L'incendie peut-il endommager des moyens fixes d'extinction ou leurs supports ?
      en: Could the fire damage fixed extinguishing means or their supports?
  responder_delay:
    of: [fuel_depot]
    type: quantity
    unit: min
    range: [0 min, 1440 min]
    usual: [0 min, 180 min]
    label: {fr: Délai d'arrivée d'une personne compétente, en: Time for a competent person to arrive}
    question:
      fr: En combien de temps, à toute heure, une personne formée à la première intervention est-elle sur place ?
      en: How soon, at any hour, is a person trained in first response on site?
    says: {fr: "Une personne compétente est sur place en {value}", en: "A competent person is on site in {value}"}
  responder_flux:
    of: [fuel_depot]
    type: quantity
    unit: kW/m2
    range: [0 kW/m2, 500 kW/m2]
    usual: [0 kW/m2, 30 kW/m2]
    label: {fr: Flux reçu par les intervenants, en: Heat flux on the responders}
    question:
      fr: À quel flux thermique maximal la stratégie expose-t-elle le personnel ?
      en: To what heat flux at most does the strategy expose the staff?
  fire_pumps_out_of_reach:
    of: [fuel_depot]
    type: boolean
    label: {fr: Pomperie et émulseur à l'abri, en: Pumps and concentrate out of reach}
    question:
      fr: >-
        Pomperies, réserves d'émulseur et raccords de pompage sont-ils hors des 5 kW/m², télécommandés ou doublés hors
        zone ?
      en: >-
        Are pumps, concentrate stocks and pumping connections beyond 5 kW/m², remotely worked or duplicated outside the
        zone?
    if_no:
      fr: Une pomperie, une réserve d'émulseur ou un raccord est exposé à plus de 5 kW/m².
      en: A pump house, a concentrate stock or a connection is exposed to more than 5 kW/m².
  fire_pump_flow:
    of: [fuel_depot]
    type: quantity
    unit: m3/h
    range: [0 m3/h, 100000 m3/h]
    usual: [0 m3/h, 10000 m3/h]
    label: {fr: Débit du réseau incendie, en: Flow of the fire main}
    question:
      fr: Quel débit d'eau le réseau incendie du dépôt peut-il fournir au total ?
      en: What flow of water can the depot's fire main deliver in all?
  standby_fire_pump:
    of: [fuel_depot]
    type: boolean
    label: {fr: Pompage de secours, en: Standby pumping}
    question:
      fr: Un moyen de secours pallie-t-il la panne de n'importe quel groupe de pompage (oui sans groupe propre) ?
      en: Does a standby make up for the loss of any one pump set (yes without pumps of one's own)?
    if_no: {fr: La panne d'un groupe de pompage n'est pas secourue., en: The loss of a pump set has no standby.}
  fire_main_looped:
    of: [fuel_depot]
    type: boolean
    label: {fr: Réseau maillé et sectionnable, en: Looped main with section valves}
    question:
      fr: Le réseau incendie est-il maillé et sectionnable dès la pomperie ?
      en: Is the fire main looped, with section valves from the pump house on?
    if_no:
      fr: Le réseau incendie n'est pas maillé et sectionnable.
      en: The fire main is not looped with section valves.
  fire_service_couplings:
    of: [fuel_depot]
    type: boolean
    label: {fr: Raccords pour les secours, en: Couplings for the fire service}
    question:
      fr: >-
        Réseau et réserves ont-ils des raccords pour les secours publics et pour une réalimentation par moyens mobiles ?
      en: Do the main and the reserves have couplings for the fire service and for resupply by mobile means?
    if_no:
      fr: Il manque des raccords pour les secours ou la réalimentation.
      en: Couplings for the fire service or for resupply are missing.
  fire_tests_logged:
    of: [fuel_depot]
    type: boolean
    label: {fr: Registre des essais incendie, en: Log of fire system tests}
    question:
      fr: Les moyens en eau et en mousse sont-ils essayés régulièrement, dates et résultats consignés ?
      en: Are the water and foam systems tested regularly, with dates and results logged?
    if_no:
      fr: Les essais des moyens en eau et en mousse ne sont pas consignés.
      en: Tests of the water and foam systems are not logged.
  extinguishing_timeline:
    of: [fuel_depot]
    type: boolean
    label: {fr: Chronologie de l'extinction, en: Timeline of extinction}
    question:
      fr: Le plan donne-t-il la chronologie de l'extinction, la durée de chaque étape et la provenance des moyens ?
      en: Does the plan give the timeline of extinction, the length of each step and where the means come from?
    if_no: {fr: La chronologie de l'extinction n'est pas établie., en: The timeline of extinction is not set out.}
  long_fire_supply_studied:
    of: [fuel_depot]
    type: boolean
    label: {fr: Eau au-delà de trois heures, en: Water beyond three hours}
    question:
      fr: L'approvisionnement en eau d'un incendie de plus de trois heures a-t-il été étudié ?
      en: Has the water supply for a fire of more than three hours been studied?
    if_no:
      fr: L'approvisionnement en eau au-delà de trois heures n'est pas étudié.
      en: The water supply beyond three hours has not been studied.
  depot_fire_alarm:
    of: [fuel_depot]
    type: boolean
    label: {fr: Alarme incendie du dépôt, en: Depot fire alarm}
    question: {fr: "Le dépôt a-t-il un système d'alarme interne ?", en: "Does the depot have an internal alarm system?"}
    if_no: {fr: Le dépôt n'a pas d'alarme interne., en: The depot has no internal alarm.}
  last_fire_drill:
    of: [fuel_depot]
    type: date
    record: true
    label: {fr: Dernier exercice incendie, en: Last fire drill}
    question:
      fr: De quand date le dernier compte rendu d'exercice de lutte contre l'incendie ?
      en: What is the date of the last fire drill report?
    says: {fr: "Le dernier exercice date du {value}", en: "The last drill was held on {value}"}
    if_no: {fr: Aucun exercice de lutte contre l'incendie n'a eu lieu., en: No fire drill has been held.}
shared:
  fuel_depot: [hydrant_distance, hydrant_flow, hydrant_spacing, hydrant_pressure, approved_water_reserve,
    water_reserve_volume, automatic_extinguishing, extinguishing_to_standard, fire_detection, last_fire_detector_check,
    foam_concentrate_stock, foam_dosage, fire_water_stock, extinguishers_well_placed, absorbent_volume,
    absorbent_covered, absorbent_tools, fire_blankets, fire_equipment_frost_proof]
