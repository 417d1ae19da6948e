# A depot's grounds, buildings, pipes, records and discharges.
facts:
  stores_above_ground:
    of: [fuel_depot]
    type: boolean
    label: {fr: Stockage aérien, en: Storage above ground}
    question:
      fr: Le dépôt stocke-t-il des liquides inflammables ailleurs qu'en réservoirs enterrés ?
      en: Does the depot keep flammable liquids other than in buried tanks?
    help:
      fr: Inutile si tous les réservoirs et stocks sont décrits.
      en: Not needed once every tank and store is described.
  authorised_before_2015:
    of: [fuel_depot]
    type: boolean
    label: {fr: Autorisé avant juin 2015, en: Authorised before June 2015}
    question:
      fr: Avant le 1er juin 2015, le stockage relevait-il de l'autorisation plutôt que de la déclaration ?
      en: Before 1 June 2015, was the storage under authorisation rather than declaration?
  liquids_stored_indoors:
    of: [fuel_depot]
    type: boolean
    label: {fr: Stockage en bâtiment, en: Storage in a building}
    question:
      fr: Des liquides inflammables sont-ils stockés dans un bâtiment ?
      en: Are flammable liquids kept in a building?
  declared_storage_quantity:
    of: [fuel_depot]
    type: quantity
    unit: t
    range: [0 t, 1000000 t]
    usual: [0 t, 2500 t]
    label: {fr: Quantité déclarée en stockage, en: Quantity declared in storage}
    question:
      fr: Quelle quantité totale la déclaration indique-t-elle sous les rubriques 4734 et 4331 ?
      en: What total quantity does the declaration give under rubrics 4734 and 4331?
  engine_road_built_to_order:
    of: [fuel_depot]
    type: boolean
    label: {fr: Portance et virages de la voie engins, en: Strength and bends of the engine road}
    question:
      fr: La voie porte-t-elle 160 kN (90 kN par essieu), avec des virages de 11 m de rayon élargis de 15/R m ?
      en: Does the road bear 160 kN (90 kN an axle), with bends of 11 m radius widened by 15/R m?
    if_no:
      fr: La portance ou les virages de la voie engins sont insuffisants.
      en: The strength or the bends of the engine road fall short.
  engine_road_loops:
    of: [fuel_depot]
    type: boolean
    label: {fr: Voie engins sans impasse étroite, en: Engine road without a narrow dead end}
    question:
      fr: La voie fait-elle le tour, ou son impasse a-t-elle 7 m de large sur 40 m et un retournement de 10 m ?
      en: Does the road go all round, or is its dead end 7 m wide over 40 m with a 10 m turning area?
    if_no: {fr: La voie engins finit en impasse trop étroite., en: The engine road ends in too narrow a dead end.}
  engine_road_stretch:
    of: [fuel_depot]
    type: quantity
    unit: m
    range: [0 m, 20000 m]
    usual: [5 m, 3000 m]
    label: {fr: Plus long tronçon de voie engins, en: Longest stretch of engine road}
    question:
      fr: Quelle est la longueur du plus long tronçon de voie engins ?
      en: How long is the longest stretch of engine road?
  passing_bays:
    of: [fuel_depot]
    type: count
    range: [0, 100]
    usual: [0, 20]
    label: {fr: Aires de croisement, en: Passing bays}
    question:
      fr: Combien d'aires de croisement d'au moins 3 m sur 10 m ce tronçon a-t-il ?
      en: How many passing bays of at least 3 m by 10 m does that stretch have?
    says: {fr: "Le tronçon compte {value} aire de croisement", en: "The stretch has {value} passing bay"}
    if_no: {fr: Le tronçon n'a aucune aire de croisement., en: The stretch has no passing bay.}
  storage_building_height:
    of: [fuel_depot]
    type: quantity
    unit: m
    range: ["> 0 m", 300 m]
    usual: [2 m, 50 m]
    label: {fr: Hauteur du bâtiment de stockage, en: Height of the storage building}
    question:
      fr: Quelle est la hauteur du plus haut bâtiment de stockage ?
      en: How tall is the tallest storage building?
  exit_path_width:
    of: [fuel_depot]
    type: quantity
    unit: m
    range: [0 m, 100 m]
    usual: [0 m, 20 m]
    label: {fr: Largeur du chemin d'accès aux issues, en: Width of the path to the exits}
    question:
      fr: Quelle est la largeur du chemin stabilisé entre la voie engins et les issues (0 s'il manque) ?
      en: How wide is the firm path from the engine road to the exits (0 if there is none)?
    says:
      fr: Le chemin stabilisé vers les issues fait {value} de large
      en: The firm path to the exits is {value} wide
  storage_wall_rating:
    of: [fuel_depot]
    type: quantity
    unit: min
    range: [0 min, 600 min]
    usual: [0 min, 360 min]
    label: {fr: Degré REI des murs et planchers, en: REI rating of walls and floors}
    question:
      fr: Quel est le plus faible degré REI des murs et planchers hauts des locaux de stockage ?
      en: What is the lowest REI rating of the storage rooms' walls and ceilings?
    says:
      fr: Les murs ou planchers des locaux de stockage tiennent au feu {value}
      en: The walls or floors of the storage rooms withstand a fire for {value}
  storage_materials_a1:
    of: [fuel_depot]
    type: boolean
    label: {fr: Matériaux A1, en: A1 materials}
    question:
      fr: Parois extérieures, sol, supports et isolant de toiture sont-ils incombustibles (A1) ?
      en: Are the outer walls, floor, roof supports and roof insulation non-combustible (A1)?
    if_no: {fr: Des matériaux du local ne sont pas de classe A1., en: Some of the room's materials are not of class A1.}
  lighting_safe:
    of: [fuel_depot]
    type: boolean
    label: {fr: Éclairage sûr, en: Safe lighting}
    question:
      fr: L'éclairage est-il électrique, protégé des chocs et de l'éclatement des lampes, et éloigné des stocks ?
      en: Is the lighting electric, protected from impact and bursting lamps, and away from the stocks?
    if_no: {fr: L'éclairage peut enflammer les matières stockées., en: The lighting could ignite the stocks.}
  containers_closed_and_sound:
    of: [fuel_depot]
    type: boolean
    label: {fr: Récipients fermés et étanches, en: Containers shut and tight}
    question:
      fr: Les récipients sont-ils fermés, incombustibles et étanches, et métalliques s'ils sont réchauffés ?
      en: Are the containers shut, non-combustible and tight, and of metal if heated?
    if_no:
      fr: Des récipients sont ouverts, combustibles ou fuyards.
      en: Some containers are open, combustible or leaking.
  surface_pipes_protected:
    of: [fuel_depot]
    type: boolean
    label: {fr: Tuyauteries protégées des chocs, en: Pipes protected from impact}
    question:
      fr: Les tuyauteries aériennes sont-elles protégées des chocs, et chaque réservoir peut-il être isolé ?
      en: Are the pipes above ground protected from impact, and can each tank be isolated?
    if_no:
      fr: Des tuyauteries sont exposées aux chocs, ou un réservoir ne peut être isolé.
      en: Some pipes are exposed to impact, or a tank cannot be isolated.
  hose_before_tank_valve:
    of: [fuel_depot]
    type: boolean
    label: {fr: Flexible avant la vanne d'un réservoir, en: Hose before a tank's valve}
    question:
      fr: Un flexible est-il intercalé entre un réservoir et sa vanne d'arrêt ?
      en: Is there a hose between a tank and its stop valve?
    if_yes:
      fr: Un flexible est intercalé entre un réservoir et sa vanne d'arrêt.
      en: A hose lies between a tank and its stop valve.
  fill_points_capped:
    of: [fuel_depot]
    type: boolean
    label: {fr: Orifices de remplissage conformes, en: Fill points in order}
    question:
      fr: >-
        Les orifices de remplissage ont-ils un raccord normalisé, un bouchon hermétique, et la capacité et le produit
        affichés ?
      en: Do the fill points have a standard coupling and a tight cap, with capacity and product shown?
    if_no:
      fr: Un orifice de remplissage n'est pas normalisé, bouché et repéré.
      en: A fill point is not standard, capped and marked.
  foot_valves_workable:
    of: [fuel_depot]
    type: boolean
    label: {fr: Vannes de pied manœuvrables, en: Foot valves workable}
    question:
      fr: Les vannes de pied de réservoir sont-elles normalisées et faciles à manœuvrer ?
      en: Are the valves at the foot of the tanks to standard and easy to work?
    if_no:
      fr: Une vanne de pied est hors norme ou difficile à manœuvrer.
      en: A foot valve is not to standard, or is hard to work.
  contractors_trained:
    of: [fuel_depot]
    type: boolean
    label: {fr: Formation de tous les intervenants, en: Training of everyone on site}
    question:
      fr: >-
        Opérateurs et entreprises extérieures sont-ils formés aux risques et à la conduite à tenir en cas de sinistre ?
      en: Are operators and contractors trained in the risks and in what to do in an accident?
    if_no:
      fr: Des opérateurs ou des intervenants extérieurs ne sont pas formés.
      en: Some operators or contractors are not trained.
  fire_water_instruction:
    of: [fuel_depot]
    type: boolean
    label: {fr: Consigne sur les eaux d'extinction, en: Instruction on fire water}
    question:
      fr: Une consigne dit-elle comment canaliser et retenir les eaux d'extinction ?
      en: Does an instruction say how to channel and hold fire water?
    if_no: {fr: Aucune consigne ne traite des eaux d'extinction., en: No instruction deals with fire water.}
  stock_update_interval:
    of: [fuel_depot]
    type: quantity
    unit: days
    range: ["> 0 days", 3660 days]
    usual: [0.01 days, 366 days]
    label: {fr: Intervalle de mise à jour des stocks, en: Interval between stock updates}
    question:
      fr: Tous les combien l'état des stocks de liquides inflammables est-il mis à jour ?
      en: How often is the stock register of flammable liquids brought up to date?
    says: {fr: "L'état des stocks est mis à jour tous les {value}", en: "The stock register is updated every {value}"}
  stock_summary_for_public:
    of: [fuel_depot]
    type: boolean
    label: {fr: État des stocks synthétique, en: Plain summary of the stocks}
    question:
      fr: Un état synthétique, par zone, est-il prêt pour informer la population ?
      en: Is a plain summary by zone ready for informing the public?
    if_no: {fr: Aucun état synthétique n'est prêt pour la population., en: No plain summary is ready for the public.}
  last_physical_inventory:
    of: [fuel_depot]
    type: date
    record: true
    label: {fr: Dernier inventaire physique, en: Last physical inventory}
    question:
      fr: De quand date le dernier inventaire physique des stocks ?
      en: When were the stocks last physically counted?
    says: {fr: "Le dernier inventaire physique date du {value}", en: "The last physical inventory was on {value}"}
    if_no: {fr: Aucun inventaire physique n'a été fait., en: No physical inventory has been taken.}
  watched_out_of_hours:
    of: [fuel_depot]
    type: boolean
    label: {fr: Gardiennage ou télésurveillance, en: Guard or remote monitoring}
    question:
      fr: Hors exploitation, un gardien ou une télésurveillance veille-t-il sur le dépôt ?
      en: Outside working hours, does a guard or remote monitoring watch the depot?
    if_no: {fr: Le dépôt n'est pas surveillé hors exploitation., en: The depot is not watched outside working hours.}
  drains_segregated:
    of: [fuel_depot]
    type: boolean
    label: {fr: Réseau séparatif, en: Segregated drains}
    question:
      fr: Les eaux pouvant être polluées sont-elles collectées à part des eaux pluviales propres ?
      en: Is water that may be polluted collected apart from clean rainwater?
    if_no: {fr: Les eaux polluées ne sont pas collectées à part., en: Polluted water is not collected apart.}
  runoff_sent_for_disposal:
    of: [fuel_depot]
    type: boolean
    label: {fr: Eaux polluées éliminées à l'extérieur, en: Polluted water sent for disposal}
    question:
      fr: Toutes les eaux pouvant être polluées partent-elles vers une installation autorisée, sans rejet ?
      en: Does all water that may be polluted go to a licensed facility, with no discharge?
    if_no:
      fr: Les eaux polluées ne partent pas en installation autorisée.
      en: Polluted water does not go to a licensed facility.
  discharges_to_aquifer:
    of: [fuel_depot]
    type: boolean
    label: {fr: Rejet en nappe, en: Discharge to groundwater}
    question:
      fr: Des eaux résiduaires, même épurées, rejoignent-elles une nappe souterraine ?
      en: Does any waste water, even treated, reach groundwater?
    if_yes: {fr: Des eaux résiduaires rejoignent une nappe., en: Waste water reaches groundwater.}
  drain_plan_kept:
    of: [fuel_depot]
    type: boolean
    label: {fr: Plan des réseaux d'eaux, en: Plan of the drains}
    question:
      fr: Un plan daté et à jour montre-t-il les réseaux d'eaux, leurs ouvrages et leurs rejets ?
      en: Does a dated, current plan show the drains, their works and their outfalls?
    if_no:
      fr: Le plan des réseaux d'eaux manque ou n'est pas à jour.
      en: The plan of the drains is missing or out of date.
  drain_flame_traps:
    of: [fuel_depot]
    type: boolean
    label: {fr: Collecteurs protégés des flammes, en: Drains protected from flames}
    question:
      fr: Les collecteurs d'eaux polluées sont-ils protégés contre la propagation des flammes ?
      en: Are the drains for polluted water protected against the spread of flames?
    if_no: {fr: Un feu peut se propager par les collecteurs., en: A fire could spread through the drains.}
  last_separator_check:
    of: [fuel_depot]
    type: date
    record: true
    label: {fr: Dernier contrôle du séparateur, en: Last check of the separator}
    question:
      fr: De quand date le dernier contrôle des décanteurs et débourbeurs ?
      en: When were the separators and silt traps last checked?
    says: {fr: "Le dernier contrôle des décanteurs date du {value}", en: "The separators were last checked on {value}"}
    if_no: {fr: Les décanteurs n'ont jamais été contrôlés., en: The separators have never been checked.}
  last_runoff_analysis:
    of: [fuel_depot]
    type: date
    record: true
    label: {fr: Dernière analyse des rejets, en: Last analysis of the discharge}
    question:
      fr: De quand date la dernière analyse des eaux rejetées ?
      en: When was the discharged water last analysed?
    says: {fr: "La dernière analyse des rejets date du {value}", en: "The discharge was last analysed on {value}"}
    if_no: {fr: Les rejets n'ont jamais été analysés., en: The discharge has never been analysed.}
  runoff_ph:
    of: [fuel_depot]
    type: number
    range: [0, 14]
    usual: [3, 12]
    label: {fr: pH du rejet, en: pH of the discharge}
    question:
      fr: Quel pH la dernière analyse du rejet donne-t-elle ?
      en: What pH does the last analysis of the discharge give?
    says: {fr: "Le rejet a un pH de {value}", en: "The discharge has a pH of {value}"}
  runoff_solids:
    of: [fuel_depot]
    type: quantity
    unit: mg/L
    range: [0 mg/L, 1000000 mg/L]
    usual: [0 mg/L, 5000 mg/L]
    label: {fr: Matières en suspension du rejet, en: Suspended solids in the discharge}
    question:
      fr: Quelle concentration de matières en suspension donne-t-elle ?
      en: What concentration of suspended solids does it give?
    says:
      fr: Le rejet contient {value} de matières en suspension
      en: The discharge holds {value} of suspended solids
  runoff_cod:
    of: [fuel_depot]
    type: quantity
    unit: mg/L
    range: [0 mg/L, 1000000 mg/L]
    usual: [0 mg/L, 10000 mg/L]
    label: {fr: DCO du rejet, en: COD of the discharge}
    question: {fr: "Quelle demande chimique en oxygène donne-t-elle ?", en: "What chemical oxygen demand does it give?"}
    says: {fr: "La DCO du rejet est de {value}", en: "The COD of the discharge is {value}"}
  runoff_bod:
    of: [fuel_depot]
    type: quantity
    unit: mg/L
    range: [0 mg/L, 1000000 mg/L]
    usual: [0 mg/L, 5000 mg/L]
    label: {fr: DBO5 du rejet, en: BOD5 of the discharge}
    question:
      fr: Quelle demande biochimique en oxygène donne-t-elle ?
      en: What biochemical oxygen demand does it give?
    says: {fr: "La DBO5 du rejet est de {value}", en: "The BOD5 of the discharge is {value}"}
  runoff_hydrocarbons:
    of: [fuel_depot]
    type: quantity
    unit: mg/L
    range: [0 mg/L, 1000000 mg/L]
    usual: [0 mg/L, 1000 mg/L]
    label: {fr: Hydrocarbures du rejet, en: Hydrocarbons in the discharge}
    question:
      fr: Quelle concentration d'hydrocarbures totaux donne-t-elle ?
      en: What concentration of total hydrocarbons does it give?
    says: {fr: "Le rejet contient {value} d'hydrocarbures", en: "The discharge holds {value} of hydrocarbons"}
  runoff_daily_volume:
    of: [fuel_depot]
    type: quantity
    unit: m3
    range: [0 m3, 1000000 m3]
    usual: [0 m3, 10000 m3]
    label: {fr: Volume journalier rejeté, en: Volume discharged a day}
    question:
      fr: Quel volume d'eau est rejeté par jour, au plus ?
      en: What volume of water is discharged a day, at most?
  waste_kept_safely:
    of: [fuel_depot]
    type: boolean
    label: {fr: Déchets bien entreposés, en: Waste kept safely}
    question:
      fr: Les déchets sont-ils abrités, limités à un mois ou à un lot, et sur rétention s'ils sont pétroliers ?
      en: Is waste sheltered, limited to a month's worth or one load, and bunded if it is oily?
    if_no: {fr: Des déchets sont mal entreposés ou en excès., en: Waste is badly kept or in excess.}
  waste_burnt_outdoors:
    of: [fuel_depot]
    type: boolean
    label: {fr: Brûlage de déchets, en: Waste burning}
    question: {fr: "Des déchets sont-ils brûlés à l'air libre ?", en: "Is waste burnt in the open?"}
    if_yes: {fr: Des déchets sont brûlés à l'air libre., en: Waste is burnt in the open.}
shared:
  fuel_depot: [accident_register_kept, fire_engine_access, engine_road_width, engine_road_headroom, engine_road_slope,
    engine_road_distance, engine_road_clear, top_floor_height, under_occupied_building, fill_point_indoors,
    inner_door_rating, inner_doors_self_closing, outer_door_rating, roof_broof_t3, rooflights_non_dripping, smoke_vents,
    smoke_vent_controls_at_doors, room_ventilated, vent_outlet_above_ridge, single_earth_network, bonding_resistance,
    earth_resistance, check_register_kept, protective_equipment_needed, protective_equipment_ready,
    mobile_tanks_as_storage, flame_arresters, flame_arrester_certificate, forecourt_separator, last_separator_cleaning,
    separator_certificate, separator_closure_checked, waste_records_kept, perimeter_fence_height, stock_register_always_available]
