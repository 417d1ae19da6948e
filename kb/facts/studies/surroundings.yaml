# What lies around a site, who is there, and where everything stands on the plan.
kinds:
  neighbour:
    label: {fr: Voisinage, en: Neighbour}
    section: surroundings
    abstract: true
  boundary:
    label: {fr: Limite de propriété, en: Site boundary}
    section: surroundings
  building:
    label: {fr: Bâtiment, en: Building}
    section: surroundings
    extends: neighbour
  populated_area:
    label: {fr: Zone fréquentée, en: Populated area}
    section: surroundings
    extends: neighbour
  road:
    label: {fr: Route, en: Road}
    section: surroundings
    extends: neighbour
  railway:
    label: {fr: Voie ferrée, en: Railway}
    section: surroundings
    extends: neighbour
  building_exit:
    label: {fr: Issue d'un bâtiment, en: Exit of a building}
    section: surroundings
  wind:
    label: {fr: Secteur de la rose des vents, en: Sector of the wind rose}
    section: surroundings

shared:
  building_exit: [name, coordinates]
  neighbour: [name]
  boundary: [name]

facts:
  reference_system:
    of: [site]
    type: choice
    choices:
      local: {fr: repère local en mètres, en: local metres}
      wgs84: {fr: WGS 84 (longitude et latitude), en: WGS 84 (longitude and latitude)}
      lambert93: {fr: Lambert-93, en: Lambert-93}
      lv95: {fr: MN95, en: LV95}
    synonyms: {wgs84: [WGS 84, "EPSG:4326"], lambert93: ["EPSG:2154"], lv95: ["EPSG:2056"]}
    label: {fr: Système de coordonnées, en: Reference system}
    question: {fr: "Dans quel système les coordonnées sont-elles données ?", en: "In which system are coordinates given?"}
  plan_file:
    of: [site]
    type: text
    label: {fr: Fichier du plan (GeoJSON), en: Plan file (GeoJSON)}
    question: {fr: "Quel fichier GeoJSON contient le plan ?", en: "Which GeoJSON file holds the plan?"}
    help: {fr: Il se trouve dans le dossier du fichier de site., en: It lies in the folder of the site file.}
  coordinates:
    of: [installation, equipment, scenario, neighbour, boundary]
    type: text
    label: {fr: Coordonnées, en: Coordinates}
    question: {fr: "Quelle est sa position sur le plan ?", en: "Where is it on the plan?"}
    help:
      fr: "Un point « x y » (est puis nord), des points séparés par « ; », ou du WKT."
      en: "A point “x y” (east then north), points separated by “;”, or WKT."
  distance_to_plant:
    of: [neighbour]
    type: quantity
    unit: m
    range: [0 m, 50 km]
    usual: [0 m, 10 km]
    label: {fr: Distance aux installations, en: Distance to the plant}
    question:
      fr: À quelle distance son bord le plus proche est-il des installations dangereuses ?
      en: How far is its nearest edge from the hazardous plant?
  building_use:
    of: [building]
    type: choice
    choices:
      dwelling: {fr: habitation, en: dwelling}
      public: {fr: établissement recevant du public, en: open to the public}
      workplace: {fr: locaux d'un tiers, en: third-party workplace}
      own: {fr: bâtiment de l'établissement, en: part of the site}
    synonyms: {public: [ERP], dwelling: [logement]}
    label: {fr: Usage du bâtiment, en: Use of the building}
    question: {fr: "À quoi sert ce bâtiment ?", en: "What is the building used for?"}
  dwellings:
    of: [building, populated_area]
    type: count
    range: [0, 100000]
    usual: [0, 10000]
    label: {fr: Nombre de logements, en: Number of dwellings}
    question: {fr: "Combien de logements compte-t-on ?", en: "How many dwellings are there?"}
  people_day:
    of: [building, populated_area]
    type: number
    range: [0, 1000000]
    usual: [0, 100000]
    label: {fr: Personnes présentes le jour, en: People present by day}
    question: {fr: "Combien de personnes s'y trouvent le jour ?", en: "How many people are there by day?"}
  people_night:
    of: [building, populated_area]
    type: number
    range: [0, 1000000]
    usual: [0, 100000]
    label: {fr: Personnes présentes la nuit, en: People present at night}
    question: {fr: "Combien de personnes s'y trouvent la nuit ?", en: "How many people are there at night?"}
  density_day:
    of: [populated_area]
    type: quantity
    unit: /km2
    range: [0 /km2, 5000000 /km2]
    usual: [0 /km2, 1000000 /km2]
    label: {fr: Densité de population le jour, en: Population density by day}
    question: {fr: "Quelle est la densité de population le jour ?", en: "What is the population density by day?"}
  density_night:
    of: [populated_area]
    type: quantity
    unit: /km2
    range: [0 /km2, 5000000 /km2]
    usual: [0 /km2, 1000000 /km2]
    label: {fr: Densité de population la nuit, en: Population density at night}
    question: {fr: "Quelle est la densité de population la nuit ?", en: "What is the population density at night?"}
  land_use:
    of: [populated_area]
    type: choice
    choices:
      open_land: {fr: "terrain non aménagé (champs, bois)", en: "open land (fields, woods)"}
      lightly_used: {fr: terrain aménagé peu fréquenté, en: lightly used land}
      busy: {fr: espace de plein air très fréquenté, en: busy open space}
    label: {fr: Type de terrain, en: Type of land}
    question: {fr: "De quel type de terrain s'agit-il ?", en: "What type of land is it?"}
    help: {fr: "À défaut de comptage, il donne un effectif forfaitaire.", en: "Without a count, it gives a default head count."}
  indoor_share:
    of: [populated_area]
    type: quantity
    unit: "%"
    range: [0 %, 100 %]
    label: {fr: Part des personnes à l'intérieur, en: Share of people indoors}
    question: {fr: "Quelle part de ces personnes se trouve dans des bâtiments ?", en: "What share of these people is indoors?"}
  road_type:
    of: [road]
    type: choice
    choices:
      urban: {fr: route urbaine, en: urban road}
      interurban: {fr: route interurbaine, en: interurban road}
      motorway: {fr: autoroute, en: motorway}
    label: {fr: Type de route, en: Type of road}
    question: {fr: "De quel type de route s'agit-il ?", en: "What type of road is it?"}
  daily_traffic:
    of: [road]
    type: count
    range: [0, 500000]
    usual: [0, 300000]
    label: {fr: Trafic journalier moyen (véhicules), en: Average daily traffic (vehicles)}
    question:
      fr: Combien de véhicules y passent par jour, dans les deux sens ?
      en: How many vehicles use it a day, both ways?
  daily_trains:
    of: [railway]
    type: count
    range: [0, 3000]
    usual: [0, 1500]
    label: {fr: Trains de voyageurs par jour, en: Passenger trains a day}
    question:
      fr: Combien de trains de voyageurs y passent par jour, dans les deux sens ?
      en: How many passenger trains use it a day, both ways?
  train_occupancy:
    of: [railway]
    type: number
    range: [0, 3000]
    usual: [0, 2000]
    label: {fr: Occupation moyenne d'un train, en: Average train occupancy}
    question: {fr: "Combien de voyageurs un train transporte-t-il en moyenne ?", en: "How many passengers does a train carry on average?"}
  traffic_speed:
    of: [road, railway]
    type: quantity
    unit: km/h
    range: ["> 0 km/h", 400 km/h]
    usual: [5 km/h, 320 km/h]
    label: {fr: Vitesse du trafic, en: Traffic speed}
    question: {fr: "À quelle vitesse y circule-t-on ?", en: "How fast does traffic move there?"}
  people_per_km:
    of: [road, railway]
    type: number
    range: [0, 100000]
    usual: [0, 10000]
    label: {fr: Personnes présentes par kilomètre, en: People present per kilometre}
    question:
      fr: Combien de personnes s'y trouvent en moyenne par kilomètre ?
      en: How many people are on it on average, per kilometre?
  road_width:
    of: [road]
    type: quantity
    unit: m
    range: [0 m, 200 m]
    usual: [0 m, 60 m]
    label: {fr: Largeur de l'emprise, en: Width of the road}
    question: {fr: "Quelle est la largeur de la voie, trottoirs compris ?", en: "How wide is the road, pavements included?"}
    help: {fr: Le plan porte son axe ; les distances vont jusqu'à son bord., en: The plan holds its centre line; distances run to its edge.}
  major_road:
    of: [road]
    type: boolean
    label: {fr: Voie à grande circulation, en: Major road}
    question: {fr: "Est-elle classée à grande circulation ?", en: "Is it classed as a major road?"}
  exit_of:
    of: [building_exit]
    type: choice
    choices:
      third_party: {fr: immeuble de tiers, en: third-party building}
      public_building: {fr: ERP de 1re à 4e catégorie, en: public building of category 1 to 4}
      small_public_building: {fr: ERP de 5e catégorie, en: public building of category 5}
      shop: {fr: magasin de la station, en: the station's shop}
    label: {fr: Bâtiment desservi, en: Building served}
    question: {fr: "De quel type de bâtiment est-ce l'issue ?", en: "What type of building is it the exit of?"}
  background_density:
    of: [site]
    type: quantity
    unit: /km2
    range: [0 /km2, 5000000 /km2]
    usual: [0 /km2, 50000 /km2]
    label: {fr: Densité sur les terrains non décrits, en: Density on land not described}
    question:
      fr: Quelle densité de personnes retenir hors du site, en plus du voisinage décrit ?
      en: What density of people is there off site, besides the surroundings described?
    help: {fr: "0 /km2 affirme que le voisinage décrit est complet.", en: "0 /km2 states that the surroundings described are complete."}
  wind_from:
    of: [wind]
    type: quantity
    unit: deg
    bare: true
    range: [0 deg, 360 deg]
    label: {fr: Direction d'où vient le vent, en: Direction the wind comes from}
    question: {fr: "D'où vient ce vent (nord 0°, est 90°) ?", en: "Where does this wind come from (north 0°, east 90°)?"}
  wind_share:
    of: [wind]
    type: quantity
    unit: "%"
    range: [0 %, 100 %]
    label: {fr: Part du temps, en: Share of the time}
    question: {fr: "Quelle part du temps souffle-t-il ?", en: "For what share of the time does it blow?"}
