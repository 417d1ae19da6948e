- id: cooling
  title: {fr: Refroidissement du réservoir, en: Tank cooling}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (I), 3.2.2"}
  subject: lpg_tank
  applies: placement == "above_ground"
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  parameters: {least_rate: 3 L/min/m2}
  require: water_spray_rate >= least_rate or mobile_cooling or insulated
  requirement:
    fr: Un réservoir aérien est protégé par un arrosage d'au moins {least_rate}, par un dispositif mobile ou par une isolation F90.
    en: An above-ground tank is protected by a spray of at least {least_rate}, by mobile equipment or by F90 insulation.
  rationale:
    fr: Une paroi sèche chauffée par un feu cède, et c'est le BLEVE.
    en: A dry wall heated by a fire gives way, and a BLEVE follows.
  remedy:
    fr: Porter l'arrosage à {least_rate} au moins, prévoir un dispositif mobile ou poser une isolation F90.
    en: Raise the spray to at least {least_rate}, provide mobile equipment or fit F90 insulation.
  verify:
    fr: Diviser le débit mesuré à l'essai par la surface du réservoir, ou lire le certificat de l'isolation.
    en: Divide the flow measured in a test by the tank's surface, or read the insulation's certificate.
  examples:
    - {given: {placement: above_ground, water_spray_rate: 3 L/min/m2}, outcome: pass}
    - {given: {placement: above_ground, water_spray_rate: 2.9 L/min/m2, mobile_cooling: false, fire_insulation: F60}, outcome: fail}
    - {given: {placement: above_ground, mobile_cooling: true}, outcome: pass}
    - {given: {placement: above_ground, fire_insulation: F90}, outcome: pass}
    - {given: {placement: buried}, outcome: not_applicable}

- id: spray-coverage
  title: {fr: Arrosage complet, en: Full spray coverage}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (I)"}
  subject: lpg_tank
  applies: placement == "above_ground" and not insulated
  exempt: {fr: Le réservoir est enterré ou isolé., en: The tank is buried or insulated.}
  require: spray_covers_tank
  requirement: {fr: "L'arrosage, fixe ou mobile, mouille tout le réservoir.", en: "The spray, fixed or mobile, wets the whole tank."}
  remedy: {fr: "Ajouter, déboucher ou réorienter des buses ou des lances.", en: "Add, clear or redirect nozzles or hoses."}
  verify:
    fr: Mettre l'arrosage en marche et chercher les zones sèches, fonds compris.
    en: Run the spray and look for dry patches, the ends included.
  examples:
    - {given: {placement: above_ground, fire_insulation: none, mobile_cooling: false, spray_covers_tank: true}, outcome: pass}
    - {given: {placement: above_ground, fire_insulation: none, mobile_cooling: false, spray_covers_tank: false}, outcome: fail}
    - {given: {placement: above_ground, fire_insulation: none, mobile_cooling: true, spray_covers_tank: false}, outcome: fail}
    - {given: {fire_insulation: F90}, outcome: not_applicable}

- id: cooling-activation
  title: {fr: Mise en action du refroidissement, en: Starting the cooling}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (I)"}
  subject: lpg_tank
  applies: placement == "above_ground" and not insulated
  exempt: {fr: Le réservoir est enterré ou isolé., en: The tank is buried or insulated.}
  require: cooling_starts_safely and cooling_frost_proof
  requirement:
    fr: Le refroidissement se met en action sans danger, même par grand froid.
    en: Cooling can be started safely, even in severe cold.
  remedy:
    fr: Placer la commande à l'abri du feu et mettre le circuit hors gel.
    en: Put the control out of the fire's reach and protect the circuit from frost.
  verify:
    fr: Repérer la vanne de commande et la purge du circuit.
    en: Find the control valve and the circuit's drain.
  examples:
    - {given: {placement: above_ground, fire_insulation: none, cooling_starts_safely: true, cooling_frost_proof: true}, outcome: pass}
    - {given: {placement: above_ground, fire_insulation: none, cooling_starts_safely: false}, outcome: fail}
    - {given: {placement: above_ground, fire_insulation: none, cooling_frost_proof: false}, outcome: fail}
    - {given: {fire_insulation: F90}, outcome: not_applicable}

- id: extinguishers
  title: {fr: Moyens d'extinction, en: Fire-fighting equipment}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.2, 3.3.2"}
  subject: lpg_tank
  require: (extinguishers >= 1 or fixed_fire_equipment) and judgement
  requirement:
    fr: Des extincteurs, postes, bouches ou installations fixes sont disposés en nombre suffisant aux bons endroits.
    en: Enough extinguishers, hose stations, hydrants or fixed systems stand in suitable places.
  review:
    fr: "Aucun nombre n'est fixé : juger si les moyens suffisent et sont bien placés."
    en: "No number is set: judge whether the equipment is enough and well placed."
  remedy:
    fr: Mettre en place des moyens d'extinction près du réservoir.
    en: Provide fire-fighting equipment near the tank.
  verify:
    fr: Compter les appareils et vérifier qu'on les atteint sans passer près du réservoir.
    en: Count the equipment and check that it can be reached without passing close to the tank.
  examples:
    - {given: {extinguishers: 1}, outcome: review}
    - {given: {extinguishers: 0, fixed_fire_equipment: true}, outcome: review}
    - {given: {extinguishers: 0, fixed_fire_equipment: false}, outcome: fail}

- id: hazard-distance
  title: {fr: Distance à un voisinage dangereux, en: Distance to a hazardous neighbour}
  read_in: {source: ch-lpg-framework-1995, at: "E2.3"}
  subject: lpg_tank
  applies: placement == "above_ground" and smallest <= volume <= largest and hazardous_neighbourhood
  exempt:
    fr: Cette distance ne vaut que pour un réservoir aérien de {smallest} à {largest} dans un voisinage dangereux.
    en: This distance holds only for an above-ground tank of {smallest} to {largest} in a hazardous neighbourhood.
  parameters: {least: 20 m, smallest: 20 m3, largest: 300 m3}
  require: distance_to_fire_hazard >= least
  requirement:
    fr: Un réservoir aérien de {smallest} à {largest} est à {least} au moins d'un voisinage dangereux.
    en: An above-ground tank of {smallest} to {largest} stands at least {least} from a hazardous neighbour.
  remedy:
    fr: Éloigner le danger à {least} au moins du réservoir.
    en: Move the hazard to at least {least} from the tank.
  verify:
    fr: Mesurer du réservoir au bord le plus proche de ce qui peut brûler.
    en: Measure from the tank to the nearest edge of what can burn.
  examples:
    - {given: {placement: above_ground, hazardous_neighbourhood: true, volume: 20 m3, distance_to_fire_hazard: 20 m}, outcome: pass}
    - {given: {placement: above_ground, hazardous_neighbourhood: true, volume: 300 m3, distance_to_fire_hazard: 19.9 m}, outcome: fail}
    - {given: {placement: above_ground, hazardous_neighbourhood: true, volume: 19.9 m3}, outcome: not_applicable}
    - {given: {placement: above_ground, hazardous_neighbourhood: true, volume: 301 m3}, outcome: not_applicable}
    - {given: {hazardous_neighbourhood: false}, outcome: not_applicable}

- id: safety-distances
  title: {fr: Autres distances de sécurité, en: Other safety distances}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.2"}
  subject: lpg_tank
  requirement:
    fr: Les distances de sécurité répondent au danger du voisinage, au type et à la taille de l'installation.
    en: Safety distances suit the hazard of the neighbourhood and the type and size of the plant.
  review:
    fr: "Le rapport-cadre ne reprend pas le tableau des distances : les comparer à la directive en vigueur."
    en: "The framework report does not give the table of distances: check them against the directive in force."
  verify:
    fr: Relever sur le plan les distances aux bâtiments, aux limites et aux voies.
    en: Take the distances to buildings, boundaries and roads from the plan.
  examples:
    - {given: {}, outcome: review}
