# The siting and the building of a boiler house.
facts:
  housing:
    of: [boiler_house]
    type: choice
    choices:
      dedicated_room: {fr: local réservé à cet usage, en: room kept for that use}
      shared_room: {fr: local servant aussi à autre chose, en: room also used for something else}
      outdoors: {fr: en extérieur, en: outdoors}
    label: {fr: Local des appareils, en: Housing of the appliances}
    question:
      fr: Où les appareils de combustion sont-ils placés ?
      en: Where are the combustion appliances placed?
    says: {fr: "Les appareils ont pour emplacement : {value}.", en: "The appliances' location is: {value}."}
  weather_cover:
    of: [boiler_house]
    type: boolean
    label: {fr: Capotage contre les intempéries, en: Weather cover}
    question:
      fr: Les appareils placés dehors ont-ils un capotage ou un moyen équivalent ?
      en: Do the outdoor appliances have a cover or an equivalent?
    if_no:
      fr: Les appareils placés dehors n'ont pas de capotage contre les intempéries.
      en: The outdoor appliances have no weather cover.
  in_basement:
    of: [boiler_house]
    type: boolean
    label: {fr: En sous-sol, en: In a basement}
    question: {fr: "L'installation est-elle implantée en sous-sol ?", en: "Is the plant in a basement?"}
    if_yes: {fr: L'installation est en sous-sol., en: The plant is in a basement.}
  occupied_premises_above:
    of: [boiler_house]
    type: boolean
    label: {fr: Locaux occupés au-dessus, en: Occupied premises above}
    question:
      fr: >-
        L'installation est-elle sous des logements, des bureaux ou des locaux de tiers, ou au sous-sol d'un tel
        bâtiment ?
      en: Is the plant under dwellings, offices or third-party premises, or in the basement of such a building?
    if_yes:
      fr: L'installation est sous des logements, des bureaux ou des locaux de tiers.
      en: The plant is under dwellings, offices or third-party premises.
  distance_to_third_parties:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 5 km]
    label: {fr: Distance aux tiers, en: Distance to third parties}
    question:
      fr: >-
        À quelle distance est le plus proche immeuble de tiers, ERP de 1re à 4e catégorie, immeuble de grande hauteur ou
        voie à grande circulation ?
      en: How far is the nearest third-party building, public venue of category 1 to 4, high-rise or main road?
    help:
      fr: En projection horizontale, depuis les parois extérieures du local ou, sans local, depuis les appareils.
      en: Measured horizontally from the outer walls of the room or, with no room, from the appliances.
    says:
      fr: Le plus proche immeuble de tiers, ERP ou voie à grande circulation est à {value}.
      en: The nearest third-party building, public venue or main road is {value} away.
  third_parties_came_later:
    of: [boiler_house]
    type: boolean
    label: {fr: Tiers arrivés après la mise en service, en: Third parties came after commissioning}
    question:
      fr: Les tiers à moins de 10 m se sont-ils tous installés après la mise en service des appareils actuels ?
      en: Did all the third parties within 10 m come after the present appliances were commissioned?
    if_no:
      fr: Des tiers étaient déjà proches à la mise en service des appareils.
      en: Third parties were already near when the appliances were commissioned.
  distance_to_combustibles:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 2 km]
    label: {fr: Distance aux matières combustibles, en: Distance to combustible materials}
    question:
      fr: >-
        À quelle distance est la plus proche installation ou cuve aérienne contenant des matières combustibles ou
        inflammables ?
      en: How far is the nearest installation or above-ground tank holding combustible or flammable materials?
    help:
      fr: En projection horizontale, depuis les parois extérieures du local ou, sans local, depuis les appareils.
      en: Measured horizontally from the outer walls of the room or, with no room, from the appliances.
    says:
      fr: Des matières combustibles ou inflammables sont à {value}.
      en: Combustible or flammable materials are {value} away.
  only_internal_tank_near:
    of: [boiler_house]
    type: boolean
    label: {fr: Seul un réservoir interne est proche, en: Only an internal tank is near}
    question:
      fr: Le seul stockage à moins de 10 m est-il le réservoir intégré à un appareil ?
      en: Is the only store within 10 m an appliance's own built-in tank?
    if_no:
      fr: Le stockage proche n'est pas le réservoir intégré à un appareil.
      en: The nearby store is not an appliance's built-in tank.
  adjoining_rooms:
    of: [boiler_house]
    type: boolean
    label: {fr: Locaux contigus, en: Adjoining rooms}
    question: {fr: "D'autres locaux sont-ils contigus à la chaufferie ?", en: "Do other rooms adjoin the boiler house?"}
  walls_rei_120:
    of: [boiler_house]
    type: boolean
    label: {fr: Parois REI 120, en: REI 120 walls}
    question:
      fr: >-
        Les parois, la couverture et le plancher haut sont-ils REI 120 (coupe-feu 2 h) face aux locaux contigus et à ce
        qui est trop proche ?
      en: >-
        Are the walls, roof and ceiling REI 120 (two-hour fire rating) towards adjoining rooms and whatever is too
        close?
    if_no:
      fr: Les parois, la couverture ou le plancher haut du local ne sont pas REI 120.
      en: The room's walls, roof or ceiling are not REI 120.
  wall_fire_rating:
    of: [boiler_house]
    type: quantity
    unit: min
    range: [0 min, 360 min]
    usual: [0 min, 240 min]
    label: {fr: Degré coupe-feu des parois, en: Fire rating of the walls}
    question:
      fr: Quel est le degré REI de la paroi la moins résistante, face aux locaux contigus et à ce qui est trop proche ?
      en: What is the REI rating of the weakest wall towards adjoining rooms and whatever is too close?
    help: {fr: Une paroi REI 120 vaut 120 min., en: An REI 120 wall is 120 min.}
    says: {fr: "La paroi la moins résistante est coupe-feu {value}.", en: "The weakest wall resists fire for {value}."}
  ceiling_fire_rating:
    of: [boiler_house]
    type: quantity
    unit: min
    range: [0 min, 360 min]
    usual: [0 min, 240 min]
    label: {fr: Degré coupe-feu du plancher haut ou de la couverture, en: Fire rating of the ceiling or roof}
    question:
      fr: Quel est le degré REI du plancher haut ou, à défaut, de la couverture ?
      en: What is the REI rating of the floor above or, with none, of the roof?
    says:
      fr: Le plancher haut ou la couverture est coupe-feu {value}.
      en: The ceiling or roof resists fire for {value}.
  inner_door_rating:
    of: [boiler_house]
    type: quantity
    unit: min
    range: [0 min, 360 min]
    usual: [0 min, 240 min]
    label: {fr: Degré coupe-feu des portes intérieures, en: Fire rating of inner doors}
    question:
      fr: Quel est le degré EI de la porte intérieure la moins résistante ?
      en: What is the EI rating of the weakest inner door?
    says:
      fr: La porte intérieure la moins résistante est coupe-feu {value}.
      en: The weakest inner door resists fire for {value}.
    if_no: {fr: Une porte intérieure n'est pas coupe-feu., en: An inner door has no fire rating.}
    fix:
      fr: Poser des portes intérieures coupe-feu {limit} au moins.
      en: Fit inner doors that resist fire for at least {limit}.
  inner_doors_self_closing:
    of: [boiler_house]
    type: boolean
    label: {fr: Ferme-portes, en: Door closers}
    question: {fr: "Les portes intérieures se referment-elles seules ?", en: "Do the inner doors close by themselves?"}
    if_no: {fr: Les portes intérieures ne se referment pas seules., en: The inner doors do not close by themselves.}
    fix: {fr: Munir les portes intérieures d'un ferme-porte., en: Fit closers to the inner doors.}
  outer_door_rating:
    of: [boiler_house]
    type: quantity
    unit: min
    range: [0 min, 360 min]
    usual: [0 min, 240 min]
    label: {fr: Degré coupe-feu des portes extérieures, en: Fire rating of outer doors}
    question:
      fr: Quel est le degré EI de la porte extérieure la moins résistante ?
      en: What is the EI rating of the weakest outer door?
    says:
      fr: La porte extérieure la moins résistante est coupe-feu {value}.
      en: The weakest outer door resists fire for {value}.
    if_no: {fr: Une porte extérieure n'est pas coupe-feu., en: An outer door has no fire rating.}
  structure_rating:
    of: [boiler_house]
    type: quantity
    unit: min
    range: [0 min, 360 min]
    usual: [0 min, 240 min]
    label: {fr: Stabilité au feu de la structure, en: Fire resistance of the structure}
    question:
      fr: Quelle est la stabilité au feu (R) de la structure ?
      en: What is the fire resistance (R) of the structure?
    says: {fr: "La structure est stable au feu {value}.", en: "The structure withstands fire for {value}."}
    if_no: {fr: La structure n'a aucune stabilité au feu., en: The structure has no fire rating.}
  outer_walls_a2:
    of: [boiler_house]
    type: boolean
    label: {fr: Murs extérieurs A2 s1 d0, en: A2 s1 d0 outer walls}
    question:
      fr: Les murs extérieurs sont-ils au moins de classe A2 s1 d0 ?
      en: Are the outer walls at least class A2 s1 d0?
    if_no: {fr: Les murs extérieurs ne sont pas de classe A2 s1 d0., en: The outer walls are not of class A2 s1 d0.}
    fix: {fr: Mettre les murs extérieurs en classe A2 s1 d0., en: Bring the outer walls to class A2 s1 d0.}
  floor_a1:
    of: [boiler_house]
    type: boolean
    label: {fr: Sol A1 fl, en: A1 fl floor}
    question:
      fr: Le sol du local est-il incombustible (A1 fl) ?
      en: Is the floor of the room non-combustible (A1 fl)?
    if_no: {fr: Le sol du local n'est pas de classe A1 fl., en: The room's floor is not of class A1 fl.}
    fix: {fr: Rendre le sol incombustible., en: Make the floor non-combustible.}
  other_materials_b:
    of: [boiler_house]
    type: boolean
    label: {fr: Autres matériaux B s1 d0, en: Other materials B s1 d0}
    question:
      fr: Les autres matériaux du local sont-ils au moins de classe B s1 d0 ?
      en: Are the room's other materials at least class B s1 d0?
    if_no:
      fr: Des matériaux du local n'atteignent pas la classe B s1 d0.
      en: Some of the room's materials are below class B s1 d0.
    fix:
      fr: Remplacer les matériaux qui n'atteignent pas la classe B s1 d0.
      en: Replace the materials below class B s1 d0.
  roof_broof_t3:
    of: [boiler_house]
    type: boolean
    label: {fr: Couverture BROOF (t3), en: BROOF (t3) roof}
    question: {fr: "La couverture est-elle classée BROOF (t3) ?", en: "Is the roof rated BROOF (t3)?"}
    if_no: {fr: La couverture n'est pas classée BROOF (t3)., en: The roof is not classed BROOF (t3).}
    fix: {fr: Refaire la couverture en matériaux classés BROOF (t3)., en: Re-cover the roof with BROOF (t3) materials.}
  roof_insulation:
    of: [boiler_house]
    type: choice
    choices:
      none: {fr: pas d'isolant, en: no insulation}
      a2: {fr: A2 s1 d0 ou mieux, en: A2 s1 d0 or better}
      b_system:
        fr: isolant unique formant avec son support un ensemble B s1 d0
        en: single insulant forming a B s1 d0 system with its deck
      other: {fr: autre, en: other}
    label: {fr: Isolant de toiture, en: Roof insulation}
    question:
      fr: Quel est le classement au feu de l'isolant de toiture ?
      en: What is the fire class of the roof insulation?
    says: {fr: "L'isolant de toiture a pour classement : {value}.", en: "The roof insulation's class is: {value}."}
  roof_insulation_heat:
    of: [boiler_house]
    type: quantity
    unit: MJ/kg
    range: [0 MJ/kg, 60 MJ/kg]
    usual: [0 MJ/kg, 50 MJ/kg]
    label: {fr: PCS de l'isolant, en: Gross calorific value of the insulant}
    question:
      fr: Quel est le pouvoir calorifique supérieur de l'isolant de toiture ?
      en: What is the gross calorific value of the roof insulant?
    says:
      fr: L'isolant de toiture a un pouvoir calorifique supérieur de {value}.
      en: The roof insulation has a gross calorific value of {value}.
  smoke_vents:
    of: [boiler_house]
    type: boolean
    label: {fr: Désenfumage, en: Smoke vents}
    question:
      fr: Le local a-t-il en partie haute des exutoires de fumée adaptés à ses risques ?
      en: Does the room have high-level smoke vents suited to its hazards?
    if_no:
      fr: Le local n'a pas d'exutoires de fumée adaptés en partie haute.
      en: The room has no suitable smoke vents at high level.
    fix: {fr: Poser des exutoires de fumée en partie haute., en: Fit smoke vents at high level.}
  smoke_vent_controls_at_doors:
    of: [boiler_house]
    type: boolean
    label: {fr: Commandes de désenfumage près des accès, en: Smoke vent controls by the doors}
    question:
      fr: Les commandes manuelles de désenfumage sont-elles près des accès ?
      en: Are the manual smoke vent controls near the entrances?
    if_no:
      fr: Les commandes manuelles de désenfumage ne sont pas près des accès.
      en: The manual smoke vent controls are not near the doors.
    fix: {fr: Placer les commandes de désenfumage près des accès., en: Put the smoke vent controls near the doors.}
  explosion_relief:
    of: [boiler_house]
    type: boolean
    label: {fr: Évents ou parois soufflables, en: Explosion vents or weak walls}
    question:
      fr: Le local a-t-il des évents, des parois de faible résistance ou un moyen équivalent ?
      en: Does the room have vents, weak walls or an equivalent?
    if_no:
      fr: Le local n'a ni évent ni paroi de faible résistance pour limiter les effets d'une explosion.
      en: The room has no vent or weak wall to limit the effects of an explosion.
  fire_service_access:
    of: [boiler_house]
    type: choice
    choices:
      none: {fr: aucune voie praticable, en: no usable road}
      engine_road: {fr: voie-engin, en: fire engine road}
      ladder_road: {fr: voie-échelle, en: aerial ladder road}
    label: {fr: Voie d'accès des secours, en: Fire service access}
    question:
      fr: Quelle voie dessert au moins une face de l'installation ?
      en: Which kind of road serves at least one side of the plant?
    says: {fr: "Accès des secours à l'installation : {value}.", en: "Fire service access to the plant: {value}."}
  top_floor_height:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [-50 m, 300 m]
    usual: [-20 m, 100 m]
    label: {fr: Hauteur du plancher haut, en: Height of the top floor}
    question:
      fr: À quelle hauteur au-dessus de la voie est le plancher haut du bâtiment ?
      en: How high above the road is the building's top floor?
    says: {fr: "Le plancher haut est à {value} au-dessus de la voie.", en: "The top floor is {value} above the road."}
    fix: {fr: Aménager une voie-échelle sur une face au moins., en: Provide a ladder road on at least one side.}
  fuel_delivery_area:
    of: [boiler_house]
    type: boolean
    label: {fr: Aire de livraison, en: Delivery area}
    question:
      fr: Une aire de stationnement accueille-t-elle les véhicules de livraison du combustible ?
      en: Is there a parking area for fuel delivery vehicles?
    if_no:
      fr: Aucune aire de stationnement n'accueille les véhicules de livraison du combustible.
      en: There is no parking area for fuel delivery vehicles.
  room_around_appliances:
    of: [boiler_house]
    type: boolean
    label: {fr: Espace autour des appareils, en: Room around the appliances}
    question:
      fr: Peut-on circuler et manœuvrer normalement autour des appareils et de leurs organes ?
      en: Can one move and work normally around the appliances and their controls?
    if_no:
      fr: L'espace autour des appareils ne permet pas de les exploiter normalement.
      en: There is too little room around the appliances to run them normally.
  high_and_low_vents:
    of: [boiler_house]
    type: boolean
    label: {fr: Ventilations haute et basse, en: High and low vents}
    question:
      fr: Le local a-t-il des ouvertures haute et basse dégagées, ou un moyen équivalent ?
      en: Does the room have clear high and low openings, or an equivalent?
    if_no:
      fr: Le local n'a pas d'ouvertures de ventilation haute et basse dégagées.
      en: The room has no clear high and low ventilation openings.
    fix: {fr: Créer ou dégager les ouvertures haute et basse., en: Make or clear the high and low openings.}
  ventilation_permanent:
    of: [boiler_house]
    type: boolean
    label: {fr: Ventilation permanente, en: Permanent ventilation}
    question:
      fr: La ventilation continue-t-elle à l'arrêt et après une mise en sécurité ?
      en: Does ventilation go on at standstill and after a safety shutdown?
    if_no:
      fr: La ventilation cesse à l'arrêt ou après une mise en sécurité.
      en: Ventilation stops when the plant is off or has tripped.
    fix:
      fr: Maintenir la ventilation à l'arrêt et après une mise en sécurité.
      en: Keep the ventilation going when the plant is off or has tripped.
  vent_outlet_above_ridge:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [-100 m, 100 m]
    usual: [-40 m, 40 m]
    label: {fr: Débouché de ventilation au-dessus du faîtage, en: Vent outlet above the ridge}
    question:
      fr: De combien le débouché de la ventilation dépasse-t-il le faîtage (négatif s'il est plus bas) ?
      en: By how much does the vent outlet clear the ridge (negative if lower)?
    says:
      fr: Le débouché de la ventilation est à {value} au-dessus du faîtage.
      en: The ventilation outlet is {value} above the ridge.
    fix:
      fr: Porter le débouché à {limit} au moins au-dessus du faîtage.
      en: Raise the outlet to at least {limit} above the ridge.
  vent_outlet_clear:
    of: [boiler_house]
    type: boolean
    label: {fr: Débouché éloigné des tiers, en: Outlet away from third parties}
    question:
      fr: >-
        Le débouché est-il aussi loin que possible des tiers et des prises d'air, et assez haut face aux bâtiments
        voisins ?
      en: Is the outlet as far as possible from third parties and air intakes, and high enough for nearby buildings?
    if_no:
      fr: Le débouché de la ventilation est trop près des tiers ou des prises d'air, ou trop bas.
      en: The ventilation outlet is too near third parties or air intakes, or too low.
    fix: {fr: Éloigner ou rehausser le débouché de la ventilation., en: Move or raise the ventilation outlet.}
  rooflights_non_dripping:
    of: [boiler_house]
    type: boolean
    label: {fr: Éclairage naturel non gouttant, en: Non-dripping rooflights}
    question:
      fr: Les matériaux d'éclairage naturel brûlent-ils sans gouttes enflammées (oui s'il n'y en a pas) ?
      en: Do the daylighting materials burn without flaming droplets (yes if there are none)?
    if_no:
      fr: Les matériaux d'éclairage naturel produisent des gouttes enflammées en brûlant.
      en: The rooflights shed flaming drops when they burn.
  room_heating_safe:
    of: [boiler_house]
    type: boolean
    label: {fr: Chauffage des locaux, en: Room heating}
    question:
      fr: Les locaux ne sont-ils chauffés que par eau chaude, vapeur ou un moyen aussi sûr (oui sans chauffage) ?
      en: Are the rooms heated only by hot water, steam or an equally safe means (yes if unheated)?
    if_no:
      fr: Les locaux sont chauffés par un moyen moins sûr que l'eau chaude ou la vapeur.
      en: The rooms are heated by a means less safe than hot water or steam.
  outside_power_cutoff:
    of: [boiler_house]
    type: boolean
    label: {fr: Coupure électrique extérieure, en: Outside power cut-off}
    question:
      fr: Un dispositif placé à l'extérieur permet-il de couper l'électricité de l'installation ?
      en: Can the plant's power be cut from a device outside?
    if_no:
      fr: Aucun dispositif extérieur ne permet de couper l'électricité de l'installation.
      en: No outside device cuts the plant's power.
  opposite_exits:
    of: [boiler_house]
    type: boolean
    label: {fr: Issues dans deux directions opposées, en: Exits in two opposite directions}
    question:
      fr: Le personnel peut-il évacuer vite dans deux directions opposées ?
      en: Can staff leave quickly in two opposite directions?
    if_no:
      fr: Le personnel ne peut pas évacuer dans deux directions opposées.
      en: Staff cannot leave in two opposite directions.
    fix: {fr: Aménager une issue dans la direction opposée., en: Provide an exit in the opposite direction.}
  doors_open_outwards:
    of: [boiler_house]
    type: boolean
    label: {fr: Portes ouvrant vers l'extérieur, en: Doors open outwards}
    question:
      fr: Les portes s'ouvrent-elles vers l'extérieur, et toujours de l'intérieur ?
      en: Do the doors open outwards, and always from inside?
    if_no:
      fr: Une porte ne s'ouvre pas vers l'extérieur, ou pas toujours de l'intérieur.
      en: A door does not open outwards, or cannot always be opened from inside.
    fix:
      fr: Faire ouvrir les portes vers l'extérieur, sans clé depuis l'intérieur.
      en: Make the doors open outwards, with no key from inside.
  exits_marked:
    of: [boiler_house]
    type: boolean
    label: {fr: Issues balisées, en: Exits marked}
    question: {fr: "L'accès aux issues est-il balisé ?", en: "Is the way to the exits marked?"}
    if_no: {fr: L'accès aux issues n'est pas balisé., en: The way to the exits is not marked.}
    fix: {fr: Baliser l'accès aux issues., en: Mark the way to the exits.}
  opens_onto_other_rooms:
    of: [boiler_house]
    type: boolean
    label: {fr: Communication avec d'autres locaux, en: Opening onto other rooms}
    question:
      fr: Une porte fait-elle communiquer la chaufferie avec d'autres locaux ?
      en: Does a door lead from the boiler house to other rooms?
    if_yes: {fr: La chaufferie communique avec d'autres locaux., en: The boiler house opens onto other rooms.}
  airlock:
    of: [boiler_house]
    type: boolean
    label: {fr: Sas à deux portes pare-flammes, en: Airlock with two flame-resistant doors}
    question:
      fr: Chaque communication passe-t-elle par un sas à deux portes pare-flammes une demi-heure ?
      en: Does each opening go through an airlock with two half-hour flame-resistant doors?
    if_no:
      fr: La chaufferie communique avec un autre local sans sas à deux portes pare-flammes une demi-heure.
      en: The boiler house opens onto another room with no airlock of two half-hour flame-resistant doors.
  airlock_doors:
    of: [boiler_house]
    type: count
    range: [0, 10]
    usual: [0, 4]
    label: {fr: Portes successives vers les autres locaux, en: Successive doors to other rooms}
    question:
      fr: Combien de portes successives ferment la communication la moins protégée (2 pour un sas) ?
      en: How many successive doors close the least protected opening (2 for an airlock)?
    says:
      fr: Les portes successives de la communication sont au nombre de {value}.
      en: The number of successive doors in the passage is {value}.
  airlock_door_rating:
    of: [boiler_house]
    type: quantity
    unit: min
    range: [0 min, 360 min]
    usual: [0 min, 240 min]
    label: {fr: Degré pare-flammes des portes du sas, en: Flame rating of the airlock doors}
    question:
      fr: Quel est le degré pare-flammes (E) de la porte de sas la moins résistante ?
      en: What is the flame rating (E) of the weakest airlock door?
    says:
      fr: La porte de sas la moins résistante est pare-flammes {value}.
      en: The weakest airlock door resists flames for {value}.
