# What stands around a French LPG tank.
facts:
  distance_to_traffic_route:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance aux voies de communication, en: Distance to traffic routes}
    question:
      fr: À quelle distance est la plus proche route nationale ou départementale, voie urbaine, ferrée ou navigable ?
      en: How far is the nearest national or departmental road, street, railway or waterway?
    help:
      fr: >-
        À l'horizontale, depuis les orifices des soupapes et de remplissage, dans l'état des lieux à la date de la
        déclaration. S'il n'y a rien à moins de 100 m, indiquer 100 m.
      en: >-
        Horizontally from the relief outlets and fill points, as things stood at the date of the declaration. If there
        is nothing within 100 m, enter 100 m.
    says:
      fr: La voie de communication la plus proche est à {value}
      en: The nearest traffic route is {value} away
  distance_to_sensitive_building:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 15 km]
    label: {fr: Distance aux ERP sensibles et IGH, en: Distance to sensitive public buildings and high-rises}
    question:
      fr: >-
        À quelle distance est le plus proche hôpital, école, crèche, colonie, lieu de culte ou musée de 1re à 4e
        catégorie, ou IGH ?
      en: >-
        How far is the nearest hospital, school, nursery, holiday camp, place of worship or museum of category 1 to 4,
        or high-rise?
    help:
      fr: >-
        À l'horizontale, depuis les orifices des soupapes et de remplissage, dans l'état des lieux à la date de la
        déclaration. S'il n'y a rien à moins de 100 m, indiquer 100 m.
      en: >-
        Horizontally from the relief outlets and fill points, as things stood at the date of the declaration. If there
        is nothing within 100 m, enter 100 m.
    says:
      fr: L'ERP sensible ou l'immeuble de grande hauteur le plus proche est à {value}
      en: The nearest sensitive public building or high-rise is {value} away
  distance_to_other_public_building:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 15 km]
    label: {fr: Distance aux autres ERP, en: Distance to other public buildings}
    question:
      fr: À quelle distance est le plus proche des autres ERP, 5e catégorie comprise ?
      en: How far is the nearest other public building, category 5 included?
    help:
      fr: >-
        À l'horizontale, depuis les orifices des soupapes et de remplissage, dans l'état des lieux à la date de la
        déclaration. S'il n'y a rien à moins de 100 m, indiquer 100 m.
      en: >-
        Horizontally from the relief outlets and fill points, as things stood at the date of the declaration. If there
        is nothing within 100 m, enter 100 m.
    says:
      fr: L'ERP le plus proche est à {value}
      en: The nearest public building is {value} away
  distance_to_site_openings:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 2 km]
    label: {fr: Distance aux ouvertures des locaux, en: Distance to openings of site buildings}
    question:
      fr: À quelle distance est la plus proche ouverture d'un local administratif ou technique ?
      en: How far is the nearest opening of an office or plant room?
    help:
      fr: >-
        À l'horizontale, depuis les orifices des soupapes et de remplissage, dans l'état des lieux à la date de la
        déclaration. S'il n'y a rien à moins de 100 m, indiquer 100 m.
      en: >-
        Horizontally from the relief outlets and fill points, as things stood at the date of the declaration. If there
        is nothing within 100 m, enter 100 m.
    says:
      fr: L'ouverture d'un local administratif ou technique est à {value}
      en: An opening of an office or plant room is {value} away
  distance_to_fuel_dispenser:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance aux distributeurs de carburant liquide, en: Distance to liquid fuel dispensers}
    question:
      fr: À quelle distance est le plus proche distributeur d'hydrocarbures liquides ?
      en: How far is the nearest liquid fuel dispenser?
    help:
      fr: >-
        À l'horizontale, depuis les orifices des soupapes et de remplissage, dans l'état des lieux à la date de la
        déclaration. S'il n'y a rien à moins de 100 m, indiquer 100 m.
      en: >-
        Horizontally from the relief outlets and fill points, as things stood at the date of the declaration. If there
        is nothing within 100 m, enter 100 m.
    says:
      fr: Un distributeur d'hydrocarbures liquides est à {value}
      en: A liquid fuel dispenser is {value} away
  distance_to_lpg_dispenser:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance aux distributeurs de gaz liquéfié, en: Distance to liquefied gas dispensers}
    question:
      fr: À quelle distance est le plus proche distributeur d'hydrocarbures liquéfiés ?
      en: How far is the nearest liquefied gas dispenser?
    help:
      fr: >-
        À l'horizontale, depuis les orifices des soupapes et de remplissage, dans l'état des lieux à la date de la
        déclaration. S'il n'y a rien à moins de 100 m, indiquer 100 m.
      en: >-
        Horizontally from the relief outlets and fill points, as things stood at the date of the declaration. If there
        is nothing within 100 m, enter 100 m.
    says:
      fr: Un distributeur de gaz liquéfié est à {value}
      en: A liquefied gas dispenser is {value} away
  distance_to_combustible_store:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance aux matières combustibles, en: Distance to combustible stores}
    question:
      fr: >-
        À quelle distance est la plus proche aire d'entreposage de matières inflammables, combustibles ou comburantes ?
      en: How far is the nearest store of flammable, combustible or oxidising materials?
    help:
      fr: >-
        À l'horizontale, depuis les orifices des soupapes et de remplissage, dans l'état des lieux à la date de la
        déclaration. S'il n'y a rien à moins de 100 m, indiquer 100 m.
      en: >-
        Horizontally from the relief outlets and fill points, as things stood at the date of the declaration. If there
        is nothing within 100 m, enter 100 m.
    says:
      fr: Des matières inflammables, combustibles ou comburantes sont entreposées à {value}
      en: Flammable, combustible or oxidising materials are stored {value} away
  distance_to_fuel_tank_openings:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance aux bouches et évents de carburant, en: Distance to fuel fill points and vents}
    question:
      fr: À quelle distance est la plus proche bouche de remplissage ou évent d'un réservoir d'hydrocarbures liquides ?
      en: How far is the nearest fill point or vent of a liquid fuel tank?
    help:
      fr: >-
        À l'horizontale, depuis les orifices des soupapes et de remplissage, dans l'état des lieux à la date de la
        déclaration. S'il n'y a rien à moins de 100 m, indiquer 100 m.
      en: >-
        Horizontally from the relief outlets and fill points, as things stood at the date of the declaration. If there
        is nothing within 100 m, enter 100 m.
    says:
      fr: La bouche ou l'évent d'un réservoir d'hydrocarbures liquides est à {value}
      en: The fill point or vent of a liquid fuel tank is {value} away
  distance_to_surface_fuel_tank:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance aux réservoirs aériens de carburant, en: Distance to fuel tanks above ground}
    question:
      fr: À quelle distance est la paroi du plus proche réservoir aérien d'hydrocarbures liquides ?
      en: How far is the shell of the nearest liquid fuel tank above ground?
    help:
      fr: >-
        À l'horizontale, depuis les orifices des soupapes et de remplissage, dans l'état des lieux à la date de la
        déclaration. S'il n'y a rien à moins de 100 m, indiquer 100 m.
      en: >-
        Horizontally from the relief outlets and fill points, as things stood at the date of the declaration. If there
        is nothing within 100 m, enter 100 m.
    says:
      fr: Un réservoir aérien d'hydrocarbures liquides est à {value}
      en: A liquid fuel tank above ground is {value} away
  distance_to_buried_fuel_tank:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance aux réservoirs enterrés de carburant, en: Distance to buried fuel tanks}
    question:
      fr: À quelle distance est la paroi du plus proche réservoir enterré d'hydrocarbures liquides ?
      en: How far is the shell of the nearest buried liquid fuel tank?
    help:
      fr: >-
        À l'horizontale, depuis les orifices des soupapes et de remplissage, dans l'état des lieux à la date de la
        déclaration. S'il n'y a rien à moins de 100 m, indiquer 100 m.
      en: >-
        Horizontally from the relief outlets and fill points, as things stood at the date of the declaration. If there
        is nothing within 100 m, enter 100 m.
    says:
      fr: Un réservoir enterré d'hydrocarbures liquides est à {value}
      en: A buried liquid fuel tank is {value} away
  highest_opening_height:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 100 m]
    usual: [0 m, 30 m]
    label: {fr: Hauteur de la soupape et de l'emplissage, en: Height of the relief outlet and fill point}
    question:
      fr: À quelle hauteur est le plus haut des deux orifices, soupape ou emplissage ?
      en: How high is the higher of the relief outlet and the fill point?
  fire_wall_solid_a1:
    of: [lpg_tank]
    type: boolean
    label: {fr: Mur plein incombustible, en: Solid non-combustible wall}
    question:
      fr: Le mur est-il plein et en matériau de classe A1 ?
      en: Is the wall solid and of class A1 material?
  fire_wall_screens:
    of: [lpg_tank]
    type: choice
    many: true
    label: {fr: Emplacements protégés par le mur, en: Places screened by the wall}
    question:
      fr: Devant quoi le mur s'interpose-t-il, la distance entière étant respectée en le contournant ?
      en: What does the wall stand in front of, with the full distance kept on the way round it?
    choices:
      none: {fr: rien, en: nothing}
      boundary: {fr: limites du site, en: site boundary}
      traffic_route: {fr: voies de communication, en: traffic routes}
      sensitive_building: {fr: ERP sensibles et IGH, en: sensitive public buildings and high-rises}
      other_public_building: {fr: autres ERP, en: other public buildings}
      site_openings: {fr: ouvertures des locaux, en: openings of site buildings}
      fuel_dispenser: {fr: distributeurs de carburant liquide, en: liquid fuel dispensers}
      lpg_dispenser: {fr: distributeurs de gaz liquéfié, en: liquefied gas dispensers}
      combustible_store: {fr: matières combustibles, en: combustible stores}
      fuel_tank_openings: {fr: bouches et évents de carburant, en: fuel fill points and vents}
      surface_fuel_tank: {fr: réservoirs aériens de carburant, en: fuel tanks above ground}
      buried_fuel_tank: {fr: réservoirs enterrés de carburant, en: buried fuel tanks}
  gap_to_next_tank:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 2 km]
    label: {fr: Écart au réservoir voisin, en: Gap to the next tank}
    question:
      fr: Quelle distance horizontale sépare sa paroi de celle du réservoir de GPL le plus proche ?
      en: What horizontal distance separates its shell from that of the nearest LPG tank?
    says:
      fr: Le réservoir voisin est à {value}
      en: The next tank is {value} away
  shell_diameter:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: ["> 0 m", 100 m]
    usual: [0.3 m, 30 m]
    label: {fr: Diamètre du réservoir, en: Tank diameter}
    question: {fr: "Quel est le diamètre du réservoir ?", en: "What is the tank's diameter?"}
  tanker_distance:
    of: [lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 200 m]
    label: {fr: Distance du véhicule ravitailleur, en: Distance to the delivery tanker}
    question:
      fr: À quelle distance du réservoir le véhicule ravitailleur stationne-t-il ?
      en: How far from the tank does the delivery tanker stand?
    says:
      fr: Le véhicule ravitailleur stationne à {value} du réservoir
      en: The delivery tanker stands {value} from the tank
