# Where dispensers and unloading areas stand, and what shields their neighbours.
kinds:
  unloading_area:
    label: {fr: Aire de dépotage d'une station-service, en: Unloading area of a filling station}
    extends: equipment
    within: [filling_station]
facts:
  secured:
    of: [dispenser]
    type: boolean
    label: {fr: Distribution sécurisée, en: Secured dispensing}
    question: {fr: "La distribution est-elle sécurisée ?", en: "Is dispensing secured?"}
    help:
      fr: >-
        Il suffit d'un auvent d'acier ou de béton de 5 m de haut au plus couvrant toute la rétention, d'une extinction
        automatique, ou d'une détection de vapeurs qui coupe la distribution.
      en: >-
        One of these is enough: a steel or concrete canopy at most 5 m high over the whole spill area, automatic
        extinguishing, or vapour detection that stops dispensing.
  serves_lorries:
    of: [dispenser]
    type: boolean
    label: {fr: Distribution poids lourds, en: Serves lorries}
    question: {fr: "L'appareil sert-il les poids lourds ?", en: "Does the dispenser serve lorries?"}
  two_stroke_fuel:
    of: [dispenser]
    type: boolean
    label: {fr: Carburant deux temps, en: Two-stroke fuel}
    question:
      fr: L'appareil ne distribue-t-il que du carburant deux temps ?
      en: Does the dispenser serve two-stroke fuel only?
  distance_to_tank_vent:
    of: [dispenser]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 1 km]
    label: {fr: Distance à l'évent le plus proche, en: Distance to the nearest tank vent}
    question:
      fr: À quelle distance horizontale de ses parois est l'évent de réservoir le plus proche ?
      en: How far horizontally from its casing is the nearest tank vent?
    says:
      fr: L'évent le plus proche est à {value} de l'appareil
      en: The nearest vent is {value} from the dispenser
  distance_to_shop_rear_exit:
    of: [dispenser]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 1 km]
    label: {fr: Distance à l'issue de secours du magasin, en: Distance to the shop's emergency exit}
    question:
      fr: À quelle distance est l'issue de secours arrière ou latérale du magasin ?
      en: How far is the shop's rear or side emergency exit?
    help: {fr: Indiquer 0 m si le magasin n'en a pas., en: Enter 0 m if the shop has none.}
    says:
      fr: L'issue de secours du magasin est à {value}
      en: The shop's emergency exit is {value} away
    if_no:
      fr: Le magasin n'a pas d'issue de secours arrière ou latérale.
      en: The shop has no rear or side emergency exit.
  distance_to_third_party_exit:
    of: [dispenser, unloading_area]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 5 km]
    label: {fr: Distance à l'issue d'un tiers, en: Distance to a third party's exit}
    question:
      fr: À quelle distance est l'issue du plus proche immeuble de tiers ou d'une installation extérieure à risque ?
      en: How far is the exit of the nearest third-party building or outside hazardous plant?
    help:
      fr: >-
        Mesurer à l'horizontale depuis la paroi de l'appareil. Pour le dépotage, partir du centre de l'aire (de sa
        limite si la station est antérieure au 1er juillet 2009). Retenir le plus proche des immeubles qui existaient à
        la déclaration, s'il y en a.
      en: >-
        Measure horizontally from the dispenser's casing. For unloading, start from the centre of the area (from its
        edge if the station predates 1 July 2009). Take the nearest of the buildings that stood at the declaration, if
        any did.
    says:
      fr: L'issue de l'immeuble de tiers le plus proche est à {value}
      en: The nearest third party's exit is {value} away
  third_party_building_date:
    of: [dispenser, unloading_area]
    type: date
    label: {fr: Date de l'immeuble du tiers, en: Date of the third party's building}
    question:
      fr: Depuis quand cet immeuble ou cette installation existe-t-il ?
      en: Since when has that building or plant stood?
  third_party_has_upper_floors:
    of: [dispenser, unloading_area]
    type: boolean
    label: {fr: Immeuble à étages, en: Building with upper floors}
    question:
      fr: L'immeuble voisin situé derrière le mur a-t-il des étages occupés ?
      en: Does the neighbouring building behind the wall have occupied upper floors?
  distance_to_public_building_exit:
    of: [dispenser, unloading_area]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance à l'issue d'un ERP de 1re à 4e catégorie, en: Distance to the exit of a large public building}
    question:
      fr: À quelle distance est l'issue du plus proche ERP de 1re à 4e catégorie, même sur le site ?
      en: How far is the exit of the nearest public building of category 1 to 4, even on the site?
    help:
      fr: S'il n'y en a aucun à moins de 100 m, indiquer 100 m.
      en: If there is none within 100 m, enter 100 m.
    says:
      fr: L'issue de l'ERP de 1re à 4e catégorie le plus proche est à {value}
      en: The nearest exit of a public building of category 1 to 4 is {value} away
  public_building_came_later:
    of: [dispenser, unloading_area]
    type: boolean
    label: {fr: ERP extérieur postérieur à la déclaration, en: Outside public building later than the declaration}
    question:
      fr: Cet ERP est-il extérieur à l'installation et postérieur à sa déclaration ?
      en: Is that public building outside the installation and later than its declaration?
  fire_wall_shields_public_building:
    of: [dispenser, unloading_area]
    type: boolean
    label: {fr: Mur interposé devant l'ERP, en: Wall in front of the public building}
    question:
      fr: Le mur coupe-feu s'interpose-t-il aussi devant cet ERP ?
      en: Does the fire wall also stand in front of that public building?
  distance_to_shop_exit:
    of: [dispenser, unloading_area]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 1 km]
    label: {fr: Distance aux locaux de la station ouverts au public, en: Distance to the station's public rooms}
    question:
      fr: À quelle distance est la plus proche issue d'un local de la station ouvert au public ?
      en: How far is the nearest exit of a room of the station that is open to the public?
    help:
      fr: >-
        Boutique ou caisse fermée, par exemple ; s'il n'y en a pas, indiquer 100 m. Pour une station antérieure au
        1er juillet 2009, compter aussi les autres ouvertures.
      en: >-
        A shop or an indoor till, for instance; if there is none, enter 100 m. For a station older than 1 July 2009,
        count other openings too.
    says:
      fr: L'issue du local ouvert au public est à {value}
      en: The exit of the public room is {value} away
  distance_to_small_public_building:
    of: [dispenser, unloading_area]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance à un ERP de 5e catégorie, en: Distance to a small public building}
    question:
      fr: À quelle distance est l'issue principale du plus proche ERP de 5e catégorie, magasin de la station compris ?
      en: How far is the main exit of the nearest public building of category 5, the station's shop included?
    help:
      fr: >-
        Ne pas compter un ERP extérieur postérieur à la déclaration. S'il n'y en a aucun à moins de 100 m, indiquer 100
        m.
      en: Leave out an outside building later than the declaration. If there is none within 100 m, enter 100 m.
    says:
      fr: L'ERP de 5e catégorie le plus proche est à {value}
      en: The nearest public building of category 5 is {value} away
  distance_to_public_road:
    of: [dispenser, unloading_area]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 5 km]
    label: {fr: Distance à la voie publique, en: Distance to the public road}
    question:
      fr: À quelle distance est la limite de la voie publique ?
      en: How far is the edge of the public road?
    says:
      fr: La voie publique est à {value}
      en: The public road is {value} away
  close_on_one_side_only:
    of: [dispenser, unloading_area]
    type: boolean
    label: {fr: Limite proche sur un seul côté, en: Close to the limit on one side only}
    question:
      fr: Les limites du site et de la voie publique sont-elles à moins de 5 m sur un seul côté ?
      en: Are the site boundary and the public road closer than 5 m on one side only?
  boundary_is_fire_wall:
    of: [dispenser, unloading_area]
    type: boolean
    label: {fr: Limite formée d'un mur coupe-feu, en: Boundary is a fire wall}
    question:
      fr: Sur ce côté, la limite est-elle un mur coupe-feu 2 heures d'au moins 2,5 m de haut ?
      en: On that side, is the limit a two-hour fire wall at least 2.5 m high?
  fire_wall_distance:
    of: [dispenser, unloading_area]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 200 m]
    label: {fr: Distance du mur coupe-feu, en: Distance to the fire wall}
    question:
      fr: À quelle distance le mur est-il de l'appareil de distribution le plus proche de l'immeuble ?
      en: How far is the wall from the dispenser nearest to the building?
  fire_wall_certificate:
    of: [dispenser, unloading_area]
    type: boolean
    label: {fr: Justificatif du mur coupe-feu, en: Fire wall certificate}
    question:
      fr: Un document justifie-t-il le degré coupe-feu du mur (matériaux, épaisseur) ?
      en: Does a document prove the wall's fire rating (materials, thickness)?
    if_no:
      fr: Le degré coupe-feu du mur qui réduit la distance n'est pas justifié.
      en: Nothing shows the fire rating of the wall that reduces the distance.
  fire_wall_height:
    of: [dispenser, unloading_area, lpg_tank]
    type: quantity
    unit: m
    range: [0 m, 100 m]
    usual: [0 m, 15 m]
    label: {fr: Hauteur du mur coupe-feu, en: Height of the fire wall}
    question:
      fr: Quelle est la hauteur du mur coupe-feu interposé devant le voisinage ?
      en: How high is the fire wall that stands in front of the neighbours?
    help: {fr: Indiquer 0 m s'il n'y a pas de mur., en: Enter 0 m if there is no wall.}
  fire_wall_rating:
    of: [dispenser, unloading_area, lpg_tank]
    type: quantity
    unit: min
    range: [0 min, 600 min]
    usual: [0 min, 240 min]
    label: {fr: Résistance au feu du mur, en: Fire rating of the wall}
    question: {fr: "Combien de temps le mur résiste-t-il au feu ?", en: "How long does the wall resist fire?"}
    help: {fr: 120 min pour un mur REI 120., en: 120 min for an REI 120 wall.}
  unloaded_products:
    of: [unloading_area]
    type: choice
    many: true
    label: {fr: Produits dépotés, en: Products unloaded}
    question: {fr: "Quels produits sont dépotés sur cette aire ?", en: "Which products are unloaded in this area?"}
    choices:
      petrol: {fr: essence ou E10, en: petrol or E10}
      e85: {fr: superéthanol, en: E85}
      jet_fuel: {fr: kérosène, en: jet fuel}
      diesel: {fr: gazole, en: diesel}
      heating_oil: {fr: fioul domestique, en: heating oil}
  unloading_protection:
    of: [unloading_area]
    type: choice
    label: {fr: Sécurisation du dépotage, en: Protection of the unloading area}
    question: {fr: "Qu'est-ce qui sécurise le dépotage ?", en: "What secures unloading?"}
    help:
      fr: >-
        L'auvent est en acier ou en béton, haut de 5 m au plus, et couvre toute la rétention. S'il y a les deux, choisir
        l'auvent.
      en: >-
        The canopy is of steel or concrete, at most 5 m high, and covers the whole spill area. If there are both, choose
        the canopy.
    choices:
      none: {fr: ni auvent ni extinction, en: neither canopy nor extinguishing}
      canopy: {fr: auvent, en: canopy}
      extinguishing: {fr: extinction automatique, en: automatic extinguishing}
  distance_to_dispenser:
    of: [gas_cylinder_store]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 1 km]
    label: {fr: Distance aux appareils de distribution, en: Distance to the dispensers}
    question:
      fr: À quelle distance est la paroi de l'appareil de distribution le plus proche ?
      en: How far is the casing of the nearest dispenser?
    says:
      fr: Les bouteilles sont à {value} d'un appareil de distribution
      en: The cylinders are {value} from a dispenser
  formerly_authorised:
    of: [filling_station]
    type: boolean
    label: {fr: Anciennement autorisée, en: Formerly authorised}
    question:
      fr: La station a-t-elle été autorisée par arrêté préfectoral sous la rubrique 1434 ?
      en: Was the station authorised by prefectoral order under rubric 1434?
