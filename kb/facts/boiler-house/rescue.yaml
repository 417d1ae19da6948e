# The fire service's road, ladder area and water.
facts:
  engine_road_width:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 100 m]
    usual: [1 m, 30 m]
    label: {fr: Largeur de la voie engins, en: Width of the engine road}
    question:
      fr: Quelle est la plus faible largeur utile de la voie engins ?
      en: What is the engine road's smallest usable width?
    says:
      fr: La voie engins a une largeur utile de {value}.
      en: The fire engine road has a useful width of {value}.
    fix: {fr: "Élargir la voie engins à {limit} au moins.", en: "Widen the fire engine road to at least {limit}."}
  engine_road_headroom:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 1000 m]
    usual: [1.5 m, 100 m]
    label: {fr: Hauteur libre de la voie engins, en: Headroom of the engine road}
    question:
      fr: Quelle est sa plus faible hauteur libre (100 m à ciel ouvert) ?
      en: What is its lowest headroom (100 m under open sky)?
    says: {fr: "La voie engins a une hauteur libre de {value}.", en: "The fire engine road has a headroom of {value}."}
    fix:
      fr: Dégager {limit} de hauteur libre sur la voie engins.
      en: Clear {limit} of headroom over the fire engine road.
  engine_road_slope:
    of: [boiler_house]
    type: quantity
    unit: "%"
    range: [0 %, 100 %]
    usual: [0 %, 40 %]
    label: {fr: Pente de la voie engins, en: Slope of the engine road}
    question: {fr: "Quelle est sa plus forte pente ?", en: "What is its steepest slope?"}
    says: {fr: "La voie engins a une pente de {value}.", en: "The fire engine road has a slope of {value}."}
  engine_road_distance:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 20000 m]
    usual: [0 m, 1 km]
    label: {fr: Distance à la voie engins, en: Distance to the engine road}
    question:
      fr: À quelle distance de cette voie est le point le plus éloigné du périmètre de l'installation ?
      en: How far from that road is the furthest point of the plant's perimeter?
    says:
      fr: Un point du périmètre de l'installation est à {value} de la voie engins.
      en: A point on the plant's perimeter is {value} from the fire engine road.
  engine_road_bears_engines:
    of: [boiler_house]
    type: boolean
    label: {fr: Portance de la voie engins, en: Bearing capacity of the engine road}
    question:
      fr: La voie porte-t-elle un véhicule de 320 kN, à 130 kN par essieu, essieux distants de 3,6 m ?
      en: Does the road bear a 320 kN vehicle, at 130 kN an axle, with axles 3.6 m apart?
    if_no:
      fr: La voie engins ne porte pas un véhicule de 320 kN, à 130 kN par essieu.
      en: The fire engine road does not bear a 320 kN vehicle at 130 kN an axle.
  engine_road_vehicle_load:
    of: [boiler_house]
    type: quantity
    unit: kN
    range: [0 kN, 10000 kN]
    usual: [10 kN, 2000 kN]
    label: {fr: Force portante de la voie engins, en: Vehicle load of the engine road}
    question:
      fr: Pour quel poids de véhicule la voie est-elle calculée ?
      en: What vehicle weight is the road designed for?
    says:
      fr: La voie engins est calculée pour un véhicule de {value}.
      en: The fire engine road is designed for a vehicle of {value}.
  engine_road_axle_load:
    of: [boiler_house]
    type: quantity
    unit: kN
    range: [0 kN, 10000 kN]
    usual: [10 kN, 2000 kN]
    label: {fr: Charge par essieu de la voie engins, en: Axle load of the engine road}
    question:
      fr: Pour quelle charge par essieu la voie est-elle calculée, les essieux étant à 3,6 m ?
      en: What axle load is the road designed for, with axles 3.6 m apart?
    says:
      fr: La voie engins est calculée pour {value} par essieu.
      en: The fire engine road is designed for {value} an axle.
  engine_road_bends_wide:
    of: [boiler_house]
    type: boolean
    label: {fr: Virages de la voie engins, en: Bends of the engine road}
    question:
      fr: >-
        Les virages de rayon intérieur R inférieur à 50 m ont-ils 13 m de rayon et une surlargeur de 15/R m (oui sans
        virage) ?
      en: Do bends of inner radius R under 50 m have a 13 m radius and 15/R m of extra width (yes with no bend)?
    if_no:
      fr: Un virage de la voie engins n'a pas le rayon ou la surlargeur voulus.
      en: A bend in the fire engine road lacks the radius or extra width required.
  engine_road_clear:
    of: [boiler_house]
    type: boolean
    label: {fr: Voie engins dégagée, en: Engine road clear}
    question:
      fr: Le passage est-il libre entre la voie engins et les accès de l'installation ou les voies échelles ?
      en: Is the way clear between the engine road and the plant's entrances or the ladder roads?
    if_no:
      fr: Un obstacle sépare la voie engins des accès de l'installation ou des voies échelles.
      en: An obstacle stands between the fire engine road and the plant's entrances or the ladder roads.
    fix:
      fr: Supprimer l'obstacle entre la voie engins et les accès.
      en: Remove the obstacle between the fire engine road and the entrances.
  ladder_area_width:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 1000 m]
    usual: [0 m, 100 m]
    label: {fr: Largeur de l'aire des moyens aériens, en: Width of the ladder area}
    question:
      fr: Quelle est la largeur utile de l'aire de mise en station des moyens aériens ?
      en: What is the usable width of the aerial ladder area?
    says:
      fr: L'aire de mise en station des moyens aériens a une largeur utile de {value}.
      en: The aerial ladder area has a useful width of {value}.
  ladder_area_length:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 1000 m]
    usual: [0 m, 200 m]
    label: {fr: Longueur de l'aire des moyens aériens, en: Length of the ladder area}
    question: {fr: "Quelle est la longueur de cette aire ?", en: "How long is that area?"}
    says:
      fr: L'aire de mise en station des moyens aériens est longue de {value}.
      en: The aerial ladder area is {value} long.
  ladder_area_slope:
    of: [boiler_house]
    type: quantity
    unit: "%"
    range: [0 %, 100 %]
    usual: [0 %, 40 %]
    label: {fr: Pente de l'aire des moyens aériens, en: Slope of the ladder area}
    question: {fr: "Quelle est la pente de cette aire ?", en: "What is the slope of that area?"}
    says:
      fr: L'aire de mise en station des moyens aériens a une pente de {value}.
      en: The aerial ladder area has a slope of {value}.
  ladder_area_distance:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 1000 m]
    usual: [0 m, 100 m]
    label: {fr: Distance de l'aire à la façade, en: Distance from the area to the front}
    question:
      fr: À quelle distance de la façade est cette aire ?
      en: How far from the building's front is that area?
    says:
      fr: L'aire de mise en station des moyens aériens est à {value} de la façade.
      en: The aerial ladder area is {value} from the front.
  ladder_area_usable:
    of: [boiler_house]
    type: boolean
    label: {fr: Aire des moyens aériens utilisable, en: Ladder area usable}
    question:
      fr: >-
        Cette aire est-elle reliée à la voie engins, marquée au sol, dégagée au sol et en hauteur, et hors d'atteinte
        d'un effondrement et des eaux d'extinction ?
      en: >-
        Is that area joined to the engine road, marked out, clear on the ground and overhead, and out of reach of a
        collapse and of fire water?
    if_no:
      fr: L'aire de mise en station n'est pas à la fois reliée à la voie engins, marquée, dégagée et hors de danger.
      en: The aerial ladder area is not at once linked to the engine road, marked, clear and out of danger.
  ladder_area_bears_engines:
    of: [boiler_house]
    type: boolean
    label: {fr: Portance de l'aire des moyens aériens, en: Bearing capacity of the ladder area}
    question:
      fr: Porte-t-elle un véhicule de 320 kN, à 130 kN par essieu, et un poinçonnement de 88 N/cm² ?
      en: Does it bear a 320 kN vehicle, at 130 kN an axle, and a point load of 88 N/cm²?
    if_no:
      fr: L'aire de mise en station ne résiste pas à la charge ou au poinçonnement des engins.
      en: The aerial ladder area does not bear the engines' weight or point load.
  ladder_area_vehicle_load:
    of: [boiler_house]
    type: quantity
    unit: kN
    range: [0 kN, 10000 kN]
    usual: [10 kN, 2000 kN]
    label: {fr: Force portante de l'aire échelle, en: Vehicle load of the ladder area}
    question:
      fr: Pour quel poids de véhicule cette aire est-elle calculée ?
      en: What vehicle weight is that area designed for?
    says:
      fr: L'aire de mise en station est calculée pour un véhicule de {value}.
      en: The aerial ladder area is designed for a vehicle of {value}.
  ladder_area_axle_load:
    of: [boiler_house]
    type: quantity
    unit: kN
    range: [0 kN, 10000 kN]
    usual: [10 kN, 2000 kN]
    label: {fr: Charge par essieu de l'aire échelle, en: Axle load of the ladder area}
    question:
      fr: Pour quelle charge par essieu cette aire est-elle calculée ?
      en: What axle load is that area designed for?
    says:
      fr: L'aire de mise en station est calculée pour {value} par essieu.
      en: The aerial ladder area is designed for {value} an axle.
  ladder_area_point_load:
    of: [boiler_house]
    type: number
    range: [0, 100000]
    usual: [10, 5000]
    label: {fr: Résistance au poinçonnement de l'aire échelle (N/cm²), en: Point load of the ladder area (N/cm²)}
    question:
      fr: Quelle est sa résistance au poinçonnement, en N/cm² ?
      en: What point load does it bear, in N/cm²?
    says:
      fr: L'aire de mise en station résiste à un poinçonnement de {value} N/cm².
      en: The aerial ladder area bears a point load of {value} N/cm².
  fire_wall_length:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 1000 m]
    usual: [0 m, 300 m]
    label: {fr: Longueur des murs coupe-feu, en: Length of the fire walls}
    question:
      fr: Quelle est la longueur du plus long mur coupe-feu reliant deux façades (0 m s'il n'y en a pas) ?
      en: How long is the longest fire wall joining two fronts (0 m if there is none)?
    says:
      fr: Le plus long mur coupe-feu reliant deux façades mesure {value}.
      en: The longest fire wall between two fronts measures {value}.
  fronts_served:
    of: [boiler_house]
    type: count
    range: [0, 20]
    usual: [0, 8]
    label: {fr: Façades desservies, en: Fronts served}
    question:
      fr: Combien de façades sont desservies par une aire de mise en station des moyens aériens ?
      en: How many fronts are served by an aerial ladder area?
    says:
      fr: Les façades desservies par une aire de mise en station sont au nombre de {value}.
      en: The number of fronts served by an aerial ladder area is {value}.
    if_no:
      fr: Aucune façade n'est desservie par une aire de mise en station.
      en: No front is served by an aerial ladder area.
  rescue_openings:
    of: [boiler_house]
    type: boolean
    label: {fr: Ouvrants pour les sauveteurs, en: Openings for rescuers}
    question:
      fr: Une façade au moins a-t-elle des ouvrants laissant passer un sauveteur équipé ?
      en: Does at least one front have openings that an equipped rescuer can pass?
    if_no:
      fr: Aucune façade n'a d'ouvrant laissant passer un sauveteur équipé.
      en: No front has an opening that lets an equipped rescuer through.
  rescue_access_instructions:
    of: [boiler_house]
    type: boolean
    label: {fr: Consignes d'accès des secours, en: Access instructions for rescuers}
    question:
      fr: Les secours disposent-ils de consignes d'accès à tous les lieux et de l'emplacement des moyens de protection ?
      en: Does the fire service have instructions for reaching every place, and the position of the fire equipment?
    if_no:
      fr: Les secours ne disposent pas de consignes d'accès à tous les lieux.
      en: The fire service has no instructions for reaching every place.
  single_hydrant_flow:
    of: [boiler_house]
    type: quantity
    unit: m3/h
    range: [0 m3/h, 10000 m3/h]
    usual: [0 m3/h, 1000 m3/h]
    label: {fr: Débit d'un appareil d'incendie, en: Flow of one hydrant}
    question:
      fr: >-
        Quel débit tient seul, pendant deux heures, le plus faible des appareils d'incendie qui couvrent l'installation
        ?
      en: What flow does the weakest of the hydrants covering the plant keep up alone for two hours?
    says:
      fr: Le plus faible des appareils d'incendie débite {value} pendant deux heures.
      en: The weakest hydrant gives {value} for two hours.
  hydrant_main_diameter:
    of: [boiler_house]
    type: quantity
    unit: mm
    range: [0 mm, 2000 mm]
    usual: [40 mm, 800 mm]
    label: {fr: Diamètre du réseau d'incendie, en: Diameter of the fire main}
    question:
      fr: Quel est le diamètre nominal du réseau de ces appareils (100 mm pour DN100) ?
      en: What is the nominal diameter of those hydrants' main (100 mm for DN100)?
    says:
      fr: Le réseau des appareils d'incendie a un diamètre de {value}.
      en: The hydrant main has a diameter of {value}.
  hydrant_spacing:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 20000 m]
    usual: [0 m, 2 km]
    label: {fr: Distance entre appareils d'incendie, en: Hydrant spacing}
    question:
      fr: >-
        Quelle est, par les voies praticables, la plus grande distance entre deux appareils voisins (0 m s'il n'y en a
        qu'un) ?
      en: What is the longest distance by road between two neighbouring hydrants (0 m if there is only one)?
    says:
      fr: Deux appareils d'incendie voisins sont distants de {value}.
      en: Two neighbouring hydrants are {value} apart.
  water_reserve_volume:
    of: [boiler_house]
    type: quantity
    unit: m3
    range: [0 m3, 1000000 m3]
    usual: [0 m3, 50000 m3]
    label: {fr: Volume de la réserve d'eau, en: Volume of the water reserve}
    question:
      fr: Quel volume d'eau d'extinction la réserve contient-elle ?
      en: How much fire water does the reserve hold?
    says: {fr: "La réserve d'eau d'extinction contient {value}.", en: "The fire water reserve holds {value}."}
    if_no: {fr: Il n'y a pas de réserve d'eau d'extinction., en: There is no fire water reserve.}
  water_reserve_flow:
    of: [boiler_house]
    type: quantity
    unit: m3/h
    range: [0 m3/h, 10000 m3/h]
    usual: [0 m3/h, 3000 m3/h]
    label: {fr: Débit de la réserve d'eau, en: Flow of the water reserve}
    question:
      fr: Quel débit ses prises de raccordement fournissent-elles aux secours ?
      en: What flow do its couplings give the fire service?
    says: {fr: "Les prises de la réserve d'eau fournissent {value}.", en: "The water reserve's outlets give {value}."}
