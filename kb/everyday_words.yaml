# The words of the trade. Case, accents and punctuation do not matter.

# Other names for a choice, by its key, in every fact that offers that key.
# These are read as answers, so each must mean that and nothing else: not `fioul`, `gaz` or `cuve`.
choices:
  petrol: [essence, sans plomb, essence sans plomb, supercarburant, SP, SP95, SP 95, SP98, SP 98, E5, E10, SP95-E5, SP95-E10,
           SP 95 E10, SP98-E5, sans plomb 95, sans plomb 98, gasoline, unleaded]
  e85: [superéthanol, superéthanol E85, E 85]
  diesel: [gazole, gasoil, gas-oil, gazoil, GO, B7, B10, gazole B7, gazole B10, GNR, gazole non routier, gazole routier]
  heating_oil: [FOD, fuel domestique, fioul domestique, mazout, huile de chauffage]
  heavy_fuel_oil: [FOL, fuel lourd, fioul lourd TBTS, HFO]
  jet_fuel: [kérosène, carburéacteur, Jet A1, Jet A-1]
  natural_gas: [GN, gaz de ville, gaz de réseau, mains gas]
  lpg: [GPL, GPLc, GPL-c, gaz de pétrole liquéfié, propane, butane]  # where propane and butane are not choices themselves
  biomass: [plaquettes forestières, granulés de bois, wood pellets]
  group_2_gas: [air, air comprimé, azote, argon]
  thermal_oil: [huile thermique]
  fire_tube: [tubes de fumée, tubes de fumées, à tubes de fumée, à tubes de fumées]
  water_tube: [tubes d'eau, à tubes d'eau]
  buried: [enterré, enterrée]
  above_ground: [aérien, aérienne]

# Likewise for a kind of item or a starter of `rondier init`.
kinds:
  boiler_house: [chaufferie, installation de combustion, boiler room, "2910"]
  bow_tie: [noeud papillon]
  old_boiler_house: [vieille chaufferie]
  filling_station: [station, station-service, station essence, petrol station, gas station, "1435"]
  dispenser: [distributeur, pompe à essence, volucompteur]
  fuel_tank: [cuve à fioul, cuve de fioul, cuve de carburant, bac de stockage]
  fuel_depot_declared: [dépôt de fioul]
  lpg_storage: [stockage GPL, stockage de propane, "4718"]
  lpg_tank: [réservoir GPL, citerne de gaz, citerne de propane, cuve de propane, cuve GPL]
  butane_sphere: [sphère]
  bund: [rétention, cuvette, cuvette de rétention]
  pressure_vessel: [récipient, réservoir d'air, cuve d'air comprimé, air receiver]
  barriers: [barrières, MMR]
  order: [arrêté, AP]
  pack: [recueil]

# A search for one finds the others, after its own matches. These only suggest, so near enough will do.
alike:
  - [pressostat, manostat, manocontact, pressure switch]
  - [interphone, interphonie, dispositif de communication, intercom]
  - [obturateur, obturation, vanne de confinement, vanne martelière]
  - [désenfumage, exutoire, évacuation des fumées, DENFC, skydome]
  - [rétention, cuvette]
  - [séparateur, débourbeur, déshuileur, décanteur]
  - [réservoir, cuve, citerne, bac]
  - [appareil de distribution, distributeur, volucompteur]
  - [appareil d'incendie, poteau incendie, bouche incendie, borne incendie, hydrant, PEI]
  - [robinet d'incendie armé, RIA]
  - [détection incendie, détection automatique d'incendie, détecteur de fumée, DAI, SSI]
  - [arrêt d'urgence, coup de poing, coupure d'urgence]
  - [limite de propriété, limite du site, limite de l'établissement]
  - [installation électrique, Q18, électricité]
  - [mise à la terre, liaison équipotentielle]
  - [foudre, paratonnerre, parafoudre, ARF]
  - [atmosphère explosive, ATEX]
  - [coupe-feu, REI, résistance au feu]
  - [vanne automatique, électrovanne]
  - [permis de feu, permis de travail, permis d'intervention, point chaud]
  - [ventilation, aération]
  - [flexible, tuyau]
  - [tuyauterie, canalisation, conduite]
  - [double enveloppe, double paroi]
  - [limiteur de remplissage, anti-débordement]
  - [dépotage, déchargement]
  - [rejets atmosphériques, rejets dans l'air, émissions, VLE]
  - [requalification, réépreuve, décennale]
  - [équipement sous pression, ESP]
  - [barrière, MMR, mesure de maîtrise des risques]
  - [étude de dangers, EDD]
  - [établissement recevant du public, ERP]
  - [fioul, fuel, mazout, FOD]
  - [gazole, gasoil, diesel, GNR]
  - [essence, sans plomb, SP95, SP98, E10]
  - [pression maximale admissible, PS, timbre]
  - [nombre, nb, nbre]
  - [absorbant, sable]

# Left out of a search.
ignored: [a, à, au, aux, avec, d, dans, de, des, du, en, et, l, la, le, les, ou, par, pour, sur, un, une, an, and, for, in, of, on, or, the, to,
          quel, quels, quelle, quelles, que, qu, qui, comment, est, sont, faut, il, ce, ma, mon, mes, what, which, how, is, are, my,
          art, article, articles, point, points, clause, rubrique, rubric]
