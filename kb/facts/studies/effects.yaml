# Scenarios whose effects are computed, and the dimensions of equipment that the models read.
kinds:
  effect_scenario:
    label: {fr: Phénomène dangereux, en: Hazardous phenomenon}
    extends: scenario
    abstract: true
  liquid_fire:
    label: {fr: Feu de liquide, en: Liquid fire}
    extends: effect_scenario
    abstract: true
  pool_fire:
    label: {fr: Feu de nappe ou de cuvette, en: Pool or bund fire}
    extends: liquid_fire
  tank_fire:
    label: {fr: Feu de bac, en: Tank fire}
    extends: liquid_fire
  jet_fire:
    label: {fr: Feu torche, en: Jet fire}
    extends: effect_scenario
  flash_fire:
    label: {fr: Feu de nuage, en: Flash fire}
    extends: effect_scenario
  cloud_explosion:
    label: {fr: Explosion d'un nuage de gaz, en: Gas cloud explosion}
    extends: effect_scenario
  bleve:
    label: {fr: BLEVE de GPL, en: LPG BLEVE}
    extends: effect_scenario
  leak_explosion:
    label: {fr: Explosion du nuage d'une fuite, en: Explosion of a leak's cloud}
    extends: effect_scenario
  bleve_blast:
    label: {fr: Surpression d'un BLEVE de GPL, en: LPG BLEVE blast}
    extends: effect_scenario
  tanker_bleve:
    label: {fr: BLEVE d'un camion de GPL, en: LPG tanker BLEVE}
    extends: bleve
  tanker_blast:
    label: {fr: Surpression du BLEVE d'un camion, en: Tanker BLEVE blast}
    extends: bleve_blast
  tank_explosion:
    label: {fr: Explosion du ciel d'un bac, en: Tank vapour space explosion}
    extends: effect_scenario
  chamber_explosion:
    label: {fr: Explosion de la chambre de combustion, en: Combustion chamber explosion}
    extends: effect_scenario
  room_explosion:
    label: {fr: Explosion de la chaufferie, en: Boiler room explosion}
    extends: effect_scenario
  secondary_explosion:
    label: {fr: Explosion secondaire, en: Secondary explosion}
    extends: effect_scenario
  steam_burst:
    label: {fr: BLEVE de la capacité d'eau, en: Steam drum burst}
    extends: effect_scenario
  boil_over:
    label: {fr: Boil-over, en: Boil-over}
    extends: effect_scenario
  thin_layer_boil_over:
    label: {fr: Boil-over en couche mince, en: Thin-layer boil-over}
    extends: effect_scenario
  fire_smoke:
    label: {fr: Fumées d'incendie, en: Smoke from a fire}
    extends: effect_scenario
  slow_pressurisation:
    label: {fr: Pressurisation lente de bac, en: Slow tank pressurisation}
    extends: effect_scenario
  vehicle_fire:
    label: {fr: Incendie de véhicules, en: Vehicle fire}
    extends: effect_scenario

shared:
  boiler_house: [bund_area]
  liquid_fire: [third_party_has_upper_floors]
  tank_explosion: [volume]
  steam_burst: [volume]
  bleve_blast: [volume]

facts:
  filed_distance_sels:
    of: [effect_scenario]
    type: quantity
    unit: m
    range: [0 m, 50 km]
    usual: [0 m, 3 km]
    label: {fr: "Distance de l'étude, effets létaux significatifs", en: "Filed distance, significant lethal effects"}
    question:
      fr: Quelle distance l'étude déposée donne-t-elle pour les effets létaux significatifs ?
      en: What distance does the filed study give for significant lethal effects?
    help:
      fr: Depuis le centre, ou le front de flamme d'un feu rectangulaire ; 0 m si le seuil n'est pas atteint.
      en: From the centre, or the flame front of a rectangular fire; 0 m if the threshold is not reached.
  filed_distance_sel:
    of: [effect_scenario]
    type: quantity
    unit: m
    range: [0 m, 50 km]
    usual: [0 m, 3 km]
    label: {fr: "Distance de l'étude, effets létaux", en: "Filed distance, lethal effects"}
    question:
      fr: Quelle distance l'étude déposée donne-t-elle pour les effets létaux ?
      en: What distance does the filed study give for lethal effects?
    help:
      fr: Depuis le centre, ou le front de flamme d'un feu rectangulaire ; 0 m si le seuil n'est pas atteint.
      en: From the centre, or the flame front of a rectangular fire; 0 m if the threshold is not reached.
  filed_distance_sei:
    of: [effect_scenario]
    type: quantity
    unit: m
    range: [0 m, 50 km]
    usual: [0 m, 5 km]
    label: {fr: "Distance de l'étude, effets irréversibles", en: "Filed distance, irreversible effects"}
    question:
      fr: Quelle distance l'étude déposée donne-t-elle pour les effets irréversibles ?
      en: What distance does the filed study give for irreversible effects?
    help:
      fr: Depuis le centre, ou le front de flamme d'un feu rectangulaire ; 0 m si le seuil n'est pas atteint.
      en: From the centre, or the flame front of a rectangular fire; 0 m if the threshold is not reached.
  filed_distance_glass:
    of: [effect_scenario]
    type: quantity
    unit: m
    range: [0 m, 50 km]
    usual: [0 m, 10 km]
    label: {fr: "Distance de l'étude, bris de vitres", en: "Filed distance, broken glass"}
    question:
      fr: Quelle distance l'étude déposée donne-t-elle pour les bris de vitres ?
      en: What distance does the filed study give for broken glass?
    help:
      fr: Depuis le centre, ou le front de flamme d'un feu rectangulaire ; 0 m si le seuil n'est pas atteint.
      en: From the centre, or the flame front of a rectangular fire; 0 m if the threshold is not reached.
  filed_emissive_power:
    of: [liquid_fire]
    type: quantity
    unit: kW/m2
    range: [1 kW/m2, 500 kW/m2]
    usual: [10 kW/m2, 350 kW/m2]
    label: {fr: Pouvoir émissif de l'étude, en: Filed emissive power}
    question:
      fr: Quel pouvoir émissif l'étude déposée retient-elle ?
      en: What emissive power does the filed study use?
  emissive_power:
    of: [liquid_fire]
    type: quantity
    unit: kW/m2
    range: [1 kW/m2, 500 kW/m2]
    usual: [10 kW/m2, 350 kW/m2]
    label: {fr: Pouvoir émissif, en: Emissive power}
    question:
      fr: Quel pouvoir émissif faut-il retenir dans notre calcul ?
      en: What emissive power should our own calculation use?
    help:
      fr: Laissez vide pour suivre le modèle. La valeur d'une étude déposée va dans filed_emissive_power.
      en: Leave blank to follow the model. A filed study's value goes in filed_emissive_power.
  filed_burning_rate:
    of: [liquid_fire]
    type: quantity
    unit: kg/m2/s
    range: [0.001 kg/m2/s, 1 kg/m2/s]
    usual: [0.01 kg/m2/s, 0.2 kg/m2/s]
    label: {fr: Débit de combustion de l'étude, en: Filed burning rate}
    question:
      fr: Quel débit de combustion l'étude déposée retient-elle ?
      en: What burning rate does the filed study use?
  burning_rate:
    of: [liquid_fire]
    type: quantity
    unit: kg/m2/s
    range: [0.001 kg/m2/s, 1 kg/m2/s]
    usual: [0.01 kg/m2/s, 0.2 kg/m2/s]
    label: {fr: Débit de combustion, en: Burning rate}
    question:
      fr: Quel débit de combustion faut-il retenir dans notre calcul ?
      en: What burning rate should our own calculation use?
    help:
      fr: Laissez vide pour suivre le modèle. La valeur d'une étude déposée va dans filed_burning_rate.
      en: Leave blank to follow the model. A filed study's value goes in filed_burning_rate.
  filed_flame_height:
    of: [liquid_fire]
    type: quantity
    unit: m
    range: [0.1 m, 1 km]
    usual: [0.5 m, 300 m]
    label: {fr: Hauteur de flamme de l'étude, en: Filed flame height}
    question:
      fr: Quelle hauteur de flamme l'étude déposée retient-elle ?
      en: What flame height does the filed study use?
  flame_height:
    of: [liquid_fire]
    type: quantity
    unit: m
    range: [0.1 m, 1 km]
    usual: [0.5 m, 300 m]
    label: {fr: Hauteur de flamme, en: Flame height}
    question:
      fr: Quelle hauteur de flamme faut-il retenir dans notre calcul ?
      en: What flame height should our own calculation use?
    help:
      fr: Laissez vide pour suivre le modèle. La valeur d'une étude déposée va dans filed_flame_height.
      en: Leave blank to follow the model. A filed study's value goes in filed_flame_height.
  filed_target_height:
    of: [liquid_fire]
    type: quantity
    unit: m
    range: [0 m, 300 m]
    usual: [0 m, 60 m]
    label: {fr: Hauteur de la cible de l'étude, en: Filed target height}
    question:
      fr: Quelle hauteur de cible l'étude déposée retient-elle ?
      en: What target height does the filed study use?
  target_height:
    of: [liquid_fire]
    type: quantity
    unit: m
    range: [0 m, 300 m]
    usual: [0 m, 60 m]
    label: {fr: Hauteur de la cible, en: Target height}
    question:
      fr: Quelle hauteur de cible faut-il retenir dans notre calcul ?
      en: What target height should our own calculation use?
    help:
      fr: Laissez vide pour suivre le modèle. La valeur d'une étude déposée va dans filed_target_height.
      en: Leave blank to follow the model. A filed study's value goes in filed_target_height.
  filed_strength:
    of: [cloud_explosion, leak_explosion, secondary_explosion]
    type: count
    range: [1, 10]
    label: {fr: Indice multi-énergie de l'étude, en: Filed multi-energy strength}
    question:
      fr: Quel indice multi-énergie l'étude déposée retient-elle ?
      en: What multi-energy strength does the filed study use?
  strength:
    of: [cloud_explosion, leak_explosion, secondary_explosion]
    type: count
    range: [1, 10]
    label: {fr: Indice multi-énergie, en: Multi-energy strength}
    question:
      fr: Quel indice multi-énergie faut-il retenir dans notre calcul ?
      en: What multi-energy strength should our own calculation use?
    help: {fr: De 1 (terrain dégagé) à 10 (détonation)., en: From 1 (open ground) to 10 (detonation).}
  limit_distance:
    of: [effect_scenario]
    type: quantity
    unit: m
    range: ["> 0 m", 50 km]
    usual: [0.5 m, 10 km]
    label: {fr: Distance à ne pas dépasser, en: Distance not to be exceeded}
    question:
      fr: À quelle distance les effets doivent-ils s'arrêter ?
      en: Within what distance must the effects stay?
  limit_zone:
    of: [effect_scenario]
    type: choice
    choices:
      sels: {fr: effets létaux significatifs, en: significant lethal effects}
      sel: {fr: effets létaux, en: lethal effects}
      sei: {fr: effets irréversibles, en: irreversible effects}
      glass: {fr: bris de vitres, en: broken glass}
    label: {fr: Effets à contenir, en: Effects to contain}
    question:
      fr: Quels effets doivent rester en deçà de cette distance ?
      en: Which effects must stay within that distance?
  spill_volume:
    of: [pool_fire]
    type: quantity
    unit: L
    range: [0.1 L, 300000 m3]
    usual: [1 L, 100000 m3]
    label: {fr: Volume répandu, en: Volume spilt}
    question: {fr: "Quel volume se répand ?", en: "What volume is spilt?"}
    help:
      fr: Pour une cuvette, donnez plutôt sa surface, son diamètre ou ses deux côtés.
      en: For a bund, give its area, its diameter or its two sides instead.
  pool_depth:
    of: [pool_fire]
    type: quantity
    unit: cm
    range: [1 mm, 10 m]
    usual: [1 mm, 3 m]
    label: {fr: Épaisseur de la nappe, en: Pool depth}
    question: {fr: "Sur quelle épaisseur s'étale-t-il ?", en: "How deep does it spread?"}
  area:
    of: [pool_fire]
    type: quantity
    unit: m2
    range: [0.01 m2, 1000000 m2]
    usual: [0.1 m2, 50000 m2]
    label: {fr: Surface en feu, en: Area on fire}
    question: {fr: "Quelle surface brûle ?", en: "What area burns?"}
  diameter:
    of: [liquid_fire, fuel_tank]
    type: quantity
    unit: m
    range: [0.1 m, 1 km]
    usual: [0.3 m, 250 m]
    label: {fr: Diamètre, en: Diameter}
    question: {fr: "Quel est son diamètre ?", en: "What is its diameter?"}
  front:
    of: [pool_fire]
    type: quantity
    unit: m
    range: [0.1 m, 1 km]
    usual: [0.3 m, 400 m]
    label: {fr: Côté du feu face à la cible, en: Side of the fire facing the target}
    question:
      fr: Pour un feu rectangulaire, quelle longueur fait face à la cible ?
      en: For a rectangular fire, what length faces the target?
  depth:
    of: [pool_fire]
    type: quantity
    unit: m
    range: [0.1 m, 1 km]
    usual: [0.3 m, 400 m]
    label: {fr: Autre côté du feu, en: Other side of the fire}
    question:
      fr: Pour un feu rectangulaire, quelle est l'autre dimension ?
      en: For a rectangular fire, what is the other dimension?
  tank_height:
    of: [tank_fire, fuel_tank]
    type: quantity
    unit: m
    range: ["> 0 m", 100 m]
    usual: [0.5 m, 35 m]
    label: {fr: Hauteur du bac, en: Tank height}
    question: {fr: "Quelle est la hauteur de la robe du bac ?", en: "How high is the tank's shell?"}
  bund_area:
    of: [fuel_tank]
    type: quantity
    unit: m2
    range: [0.01 m2, 1000000 m2]
    usual: [0.5 m2, 50000 m2]
    label: {fr: Surface de la cuvette, en: Bund area}
    question: {fr: "Quelle est la surface de sa cuvette de rétention ?", en: "What is the area of its bund?"}
  pressurisation_vents:
    of: [fuel_tank]
    type: boolean
    label: {fr: Évents de pressurisation, en: Pressurisation vents}
    question:
      fr: A-t-il des évents dimensionnés selon l'annexe 1 de l'arrêté du 3 octobre 2010 ?
      en: Does it have vents sized to annex 1 of the order of 3 October 2010?
  wind_speed:
    of: [liquid_fire, flash_fire, leak_explosion]
    type: quantity
    unit: m/s
    range: [0 m/s, 50 m/s]
    usual: [0 m/s, 20 m/s]
    label: {fr: Vitesse du vent, en: Wind speed}
    question: {fr: "Quel vent faut-il retenir ?", en: "What wind should be used?"}
  wall_height:
    of: [liquid_fire]
    type: quantity
    unit: m
    range: [0 m, 100 m]
    usual: [0 m, 20 m]
    label: {fr: Hauteur du mur écran, en: Screening wall height}
    question:
      fr: Quelle est la hauteur du mur entre le feu et la cible ?
      en: How high is the wall between the fire and the target?
  wall_distance:
    of: [liquid_fire]
    type: quantity
    unit: m
    range: [0 m, 10 km]
    usual: [0 m, 300 m]
    label: {fr: Distance du mur écran, en: Screening wall distance}
    question:
      fr: À quelle distance du centre du feu (de son front, s'il est rectangulaire) est ce mur ?
      en: How far is that wall from the fire's centre (from its front, if rectangular)?
  mass:
    of: [bleve, bleve_blast, boil_over, cloud_explosion]
    type: quantity
    unit: t
    range: ["> 0 t", 100000 t]
    usual: [0.1 kg, 100000 t]
    label: {fr: Masse en jeu, en: Mass involved}
    question:
      fr: Quelle masse de produit est en jeu (masse inflammable, pour un nuage) ?
      en: What mass of product is involved (the flammable mass, for a cloud)?
  hole_diameter:
    of: [jet_fire, flash_fire, leak_explosion]
    type: quantity
    unit: mm
    range: [0.01 mm, 2 m]
    usual: [1 mm, 1 m]
    label: {fr: Diamètre de la brèche, en: Hole diameter}
    question: {fr: "Quel est le diamètre de la brèche ?", en: "What is the diameter of the hole?"}
  release_pressure:
    of: [jet_fire, flash_fire, leak_explosion]
    type: quantity
    unit: bar
    range: [1 Pa, 300 bar]
    usual: [5 mbar, 100 bar]
    pressure: gauge
    label: {fr: Pression à la brèche, en: Pressure at the hole}
    question: {fr: "Sous quelle pression le gaz fuit-il ?", en: "At what pressure does the gas leak?"}
  release_phase:
    of: [jet_fire, flash_fire, leak_explosion]
    type: choice
    choices:
      gas: {fr: gazeuse, en: gas}
      two_phase: {fr: GPL liquide, en: liquid LPG}
    label: {fr: Phase du rejet, en: Phase released}
    question: {fr: "La conduite porte-t-elle du gaz ou du GPL liquide ?", en: "Does the pipe carry gas or liquid LPG?"}
  release_direction:
    of: [jet_fire]
    type: choice
    choices:
      horizontal: {fr: horizontale, en: horizontal}
      vertical: {fr: verticale, en: vertical}
    label: {fr: Direction du rejet, en: Direction of the release}
    question:
      fr: Le jet est-il horizontal (tuyauterie aérienne) ou vertical (enterrée) ?
      en: Is the jet horizontal (pipe above ground) or vertical (buried)?
  rupture_pressure:
    of: [tank_explosion, chamber_explosion, steam_burst, bleve_blast, boiler]
    type: quantity
    unit: bar
    range: [0.01 bar, 179 bar]
    usual: [20 mbar, 179 bar]
    pressure: gauge
    label: {fr: Pression de rupture, en: Rupture pressure}
    question:
      fr: À quelle pression l'enceinte (la capacité d'eau, pour une chaudière) se rompt-elle ?
      en: At what pressure does the vessel (the water side, for a boiler) burst?
  chamber_volume:
    of: [chamber_explosion, boiler]
    type: quantity
    unit: m3
    range: [1 L, 300000 m3]
    usual: [10 L, 5000 m3]
    label: {fr: Volume de la chambre de combustion, en: Combustion chamber volume}
    question:
      fr: Quel est le volume de la chambre de combustion ?
      en: What is the volume of the combustion chamber?
  room_volume:
    of: [room_explosion, secondary_explosion, boiler_house]
    type: quantity
    unit: m3
    range: [1 m3, 1000000 m3]
    usual: [5 m3, 200000 m3]
    label: {fr: Volume libre du local, en: Free volume of the room}
    question:
      fr: Quel est le volume du local, équipements déduits ?
      en: What is the room's volume, less the equipment?
  room_walls:
    of: [room_explosion, boiler_house]
    type: choice
    choices:
      concrete: {fr: béton, en: concrete}
      cladding: {fr: bardage, en: cladding}
    label: {fr: Parois du local, en: Walls of the room}
    question: {fr: "Les parois sont-elles en béton ou en bardage ?", en: "Are the walls concrete or cladding?"}
  peak_pressure:
    of: [room_explosion]
    type: quantity
    unit: mbar
    range: [1 mbar, 10 bar]
    usual: [10 mbar, 8 bar]
    pressure: gauge
    label: {fr: Surpression atteinte dans le local, en: Peak overpressure in the room}
    question:
      fr: Quelle surpression le calcul de l'explosion interne donne-t-il dans le local ?
      en: What overpressure does the calculation of the internal explosion give in the room?
    help:
      fr: Elle dépasse la tenue des parois, du fait de leur inertie. Sans elle, nos distances sont un minimum.
      en: It exceeds what the walls withstand, because of their inertia. Without it, our distances are a minimum.
  gas_pipe_diameter:
    of: [boiler_house]
    type: quantity
    unit: mm
    range: [1 mm, 2 m]
    usual: [8 mm, 1 m]
    label: {fr: Diamètre de la tuyauterie de gaz, en: Gas pipe diameter}
    question:
      fr: Quel est le diamètre intérieur de la tuyauterie d'alimentation ?
      en: What is the bore of the gas supply pipe?
  gas_supply_pressure:
    of: [boiler_house]
    type: quantity
    unit: bar
    range: [1 Pa, 300 bar]
    usual: [5 mbar, 100 bar]
    pressure: gauge
    label: {fr: Pression d'alimentation en gaz, en: Gas supply pressure}
    question: {fr: "Quelle est la pression dans cette tuyauterie ?", en: "What is the pressure in that pipe?"}
  largest_pipe_diameter:
    of: [lpg_tank]
    type: quantity
    unit: mm
    range: [1 mm, 2 m]
    usual: [4 mm, 600 mm]
    label: {fr: Diamètre de la plus grosse conduite, en: Largest pipe diameter}
    question:
      fr: Quel est le diamètre intérieur de la plus grosse conduite de phase liquide (à défaut, de phase gazeuse) ?
      en: What is the bore of the largest liquid pipe (failing one, of the largest gas pipe)?
  tanker_capacity:
    of: [lpg_tank]
    type: quantity
    unit: t
    range: ["> 0 t", 200 t]
    usual: [1 t, 80 t]
    label: {fr: Charge du camion ravitailleur, en: Load of the delivery tanker}
    question:
      fr: Quelle masse de GPL le plus gros camion qui le ravitaille peut-il contenir ?
      en: What mass of LPG can the largest tanker that supplies it hold?
  vent_pressure:
    of: [room_explosion, boiler_house]
    type: quantity
    unit: mbar
    range: [1 mbar, 10 bar]
    usual: [5 mbar, 500 mbar]
    pressure: gauge
    label: {fr: Surpression d'ouverture des évents, en: Opening overpressure of the vents}
    question:
      fr: À quelle surpression les parois soufflables ou les évents d'explosion du local s'ouvrent-ils ?
      en: At what overpressure do the room's blow-out panels or explosion vents open?
    help: {fr: Laissez vide s'il n'y en a pas., en: Leave blank if there are none.}
  impinging_jet:
    of: [flash_fire, leak_explosion, boiler_house]
    type: boolean
    label: {fr: Jet de gaz impactant, en: Impinging jet of gas}
    question:
      fr: Une fuite de la tuyauterie de gaz extérieure frapperait-elle un mur, un bâtiment ou le sol ?
      en: Would a leak from the outdoor gas pipe strike a wall, a building or the ground?
    help:
      fr: Un obstacle proche, plus large que le jet, peut décupler le volume inflammable.
      en: A nearby obstacle wider than the jet can multiply the flammable volume by ten.
