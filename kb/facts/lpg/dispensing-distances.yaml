# Distances from the casing of an LPG dispenser.
facts:
  distance_to_large_public_building:
    of: [lpg_dispenser]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance à un ERP de 1re à 4e catégorie, en: Distance to a large public building}
    question:
      fr: À quelle distance est le plus proche ERP de 1re à 4e catégorie, même sur le site ?
      en: How far is the nearest public building of category 1 to 4, even on the site?
    says:
      fr: Un ERP de 1re à 4e catégorie est à {value}
      en: A public building of category 1 to 4 is {value} away
    help:
      fr: Ne pas compter un ERP extérieur au site et postérieur à la déclaration.
      en: Leave out a building that is off site and later than the declaration.
  distance_to_category_5_building:
    of: [lpg_dispenser]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance à un ERP de 5e catégorie, en: Distance to a small public building}
    question:
      fr: À quelle distance est le plus proche ERP de 5e catégorie, boutique comprise ?
      en: How far is the nearest public building of category 5, the shop included?
    says:
      fr: Un ERP de 5e catégorie est à {value}
      en: A public building of category 5 is {value} away
    help:
      fr: Ne pas compter un ERP extérieur au site et postérieur à la déclaration.
      en: Leave out a building that is off site and later than the declaration.
  distance_to_private_boundary:
    of: [lpg_dispenser]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance aux limites hors voie publique, en: Distance to limits other than a public way}
    question:
      fr: À quelle distance est la plus proche limite de propriété qui n'est pas une voie publique ?
      en: How far is the nearest limit of the property that is not a public way?
    says:
      fr: La limite de propriété est à {value}
      en: The property's limit is {value} away
  distance_to_surface_fuel_storage:
    of: [lpg_dispenser]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label:
      fr: Distance à un réservoir aérien d'hydrocarbures et à ses orifices
      en: Distance to a fuel tank above ground and its openings
    question:
      fr: >-
        À quelle distance est la paroi, la bouche ou l'évent le plus proche d'un réservoir aérien d'hydrocarbures
        liquides ?
      en: How far is the nearest wall, fill point or vent of a liquid fuel tank above ground?
    says:
      fr: Un réservoir aérien d'hydrocarbures liquides, sa bouche ou son évent est à {value}
      en: A liquid fuel tank above ground, its fill point or its vent is {value} away
  distance_to_buried_fuel_openings:
    of: [lpg_dispenser]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label:
      fr: Distance aux orifices d'un réservoir enterré d'hydrocarbures
      en: Distance to a buried fuel tank's openings
    question:
      fr: À quelle distance est la bouche ou l'évent le plus proche d'un réservoir enterré d'hydrocarbures liquides ?
      en: How far is the nearest fill point or vent of a buried liquid fuel tank?
    says:
      fr: La bouche ou l'évent d'un réservoir enterré d'hydrocarbures liquides est à {value}
      en: The fill point or vent of a buried liquid fuel tank is {value} away
  distance_to_surface_lpg_tank:
    of: [lpg_dispenser]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance à un réservoir aérien de GPL, en: Distance to an LPG tank above ground}
    question:
      fr: À quelle distance est la paroi, la bouche ou la soupape la plus proche d'un réservoir aérien de GPL ?
      en: How far is the nearest wall, fill point or relief outlet of an LPG tank above ground?
    says:
      fr: Un réservoir aérien de GPL, sa bouche ou sa soupape est à {value}
      en: An LPG tank above ground, its fill point or its relief outlet is {value} away
  distance_to_buried_lpg_openings:
    of: [lpg_dispenser]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance aux orifices d'un réservoir enterré de GPL, en: Distance to a buried LPG tank's openings}
    question:
      fr: À quelle distance est la bouche ou la soupape la plus proche d'un réservoir de GPL enterré ou sous talus ?
      en: How far is the nearest fill point or relief outlet of a buried or mounded LPG tank?
    says:
      fr: La bouche ou la soupape d'un réservoir enterré de GPL est à {value}
      en: The fill point or relief outlet of a buried LPG tank is {value} away
  distance_to_cylinder_store:
    of: [lpg_dispenser]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 10 km]
    label: {fr: Distance aux bouteilles de gaz, en: Distance to gas cylinders}
    question:
      fr: À quelle distance est la plus proche aire de stockage de bouteilles de gaz ?
      en: How far is the nearest storage area for gas cylinders?
    says:
      fr: Des bouteilles de gaz sont stockées à {value}
      en: Gas cylinders are stored {value} away
  nearby_cylinder_stock:
    of: [lpg_dispenser]
    type: quantity
    unit: t
    range: [0 t, 10000 t]
    usual: [0 t, 200 t]
    label: {fr: Gaz stocké dans ces bouteilles, en: Gas held in those cylinders}
    question:
      fr: Quelle quantité de gaz cette aire peut-elle contenir ?
      en: How much gas can that area hold?
  partitioned_from_fuel:
    of: [lpg_dispenser]
    type: boolean
    label: {fr: Séparé des distributeurs de liquides, en: Parted from liquid fuel dispensers}
    question:
      fr: >-
        Une cloison métallique étanche le sépare-t-elle des distributeurs de liquides, sans distribution simultanée du
        même côté de l'îlot ?
      en: >-
        Does a tight metal partition part it from the liquid fuel dispensers, with no dispensing of both at once on one
        side of the island?
    if_no:
      fr: Il n'y a pas de cloison étanche, ou les deux peuvent distribuer ensemble.
      en: There is no tight partition, or both can dispense at once.
  screened_from_lpg_tank:
    of: [lpg_dispenser]
    type: boolean
    label: {fr: Mur devant le réservoir de GPL, en: Wall before the LPG tank}
    question:
      fr: Un mur REI 120 sépare-t-il l'appareil du réservoir de GPL ?
      en: Does an REI 120 wall part the dispenser from the LPG tank?
    if_no: {fr: Aucun mur REI 120 ne l'en sépare., en: No REI 120 wall stands between them.}
shared:
  lpg_dispenser: [distance_to_public_road, distance_to_site_openings, distance_to_fuel_dispenser]
