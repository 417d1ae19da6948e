# The scenarios and barriers of the INERIS boiler guide (4.2, 4.4 and annex 4). The guide requires none of them.
# `words` are ours: they recognise an entry in the operator's own wording, ignoring case and accents.
# `equipment` says which equipment makes a scenario worth studying: kinds, and the values their facts may take.
source: ineris-boilers-2016

scenarios:
  unloading_spill:
    at: "4.4.2"
    title:
      fr: épandage au dépotage (feu de nappe, pressurisation de la citerne, pollution)
      en: spill while unloading (pool fire, tanker pressurisation, pollution)
    equipment: &oil_fired {boiler: {fuel: [heating_oil, heavy_fuel_oil]}, fuel_tank: {product: [heating_oil, heavy_fuel_oil]}}
    barriers: [Dép1, Dép2, Dép3, Dép4, Dép5]
    words: [dépotage, unloading]
  tanker_explosion:
    at: "4.4.2"
    title:
      fr: explosion du ciel gazeux de la citerne
      en: explosion of the tanker's vapour space
    equipment: *oil_fired
    barriers: [Dép5]
    words: [ciel gazeux de la citerne, explosion de la citerne, tanker explosion]
  storage_spill:
    at: "4.4.3"
    title:
      fr: épandage au stockage (feu de cuvette, pressurisation lente du bac, pollution)
      en: spill at the storage (bund fire, slow tank pressurisation, pollution)
    equipment: *oil_fired
    barriers: [Stock1, Stock2, Stock3, Stock4, Stock5]
    words: [feu de cuvette, débordement, surremplissage, bund fire, overfill]
  tank_explosion:
    at: "4.4.3"
    title:
      fr: explosion du ciel gazeux du bac (explosion du bac, feu de bac, boil-over)
      en: explosion of the tank's vapour space (tank explosion, tank fire, boil-over)
    equipment: *oil_fired
    barriers: [Stock5, Stock6, Stock7]
    words: [ciel gazeux du bac, explosion du bac, explosion de bac, feu de bac, tank explosion, tank fire]
  liquid_pipe_leak:
    at: "4.4.4"
    title:
      fr: fuite d'une tuyauterie de combustible liquide (feu de nappe, pollution)
      en: leak from a liquid fuel pipe (pool fire, pollution)
    equipment: *oil_fired
    barriers: [TuyCombLiq1, TuyCombLiq2, TuyCombLiq3, TuyCombLiq4]
    words: [tuyauterie de fioul, tuyauterie fioul, fuite de fioul, oil pipe, oil leak]
  liquid_relief:
    at: "4.2"
    title:
      fr: rejet de combustible liquide par une soupape (feu de nappe, pollution)
      en: liquid fuel released by a relief valve (pool fire, pollution)
    equipment: *oil_fired
    barriers: []
    words: [rejet de fioul, oil relief]
  gas_leak_outdoors:
    at: "4.4.5"
    title:
      fr: fuite de gaz à l'extérieur de la chaufferie (feu torche, UVCE, feu de nuage)
      en: gas leak outside the boiler house (jet fire, UVCE, flash fire)
    equipment: &gas_fired {boiler: {fuel: [natural_gas, biomethane, lpg]}}
    barriers: [TuyGaz1, TuyGaz2, TuyGaz3, TuyGaz4]
    words: [gaz à l'extérieur, gaz en extérieur, gaz extérieure, gas leak outdoors, gas leak outside]
  gas_leak_indoors:
    at: "4.4.5"
    title:
      fr: fuite de gaz dans la chaufferie (feu torche, explosion de la chaufferie)
      en: gas leak inside the boiler house (jet fire, boiler-house explosion)
    equipment: *gas_fired
    barriers: [TuyGaz1, TuyGaz2, TuyGaz3, TuyGaz4]
    words: [gaz dans la chaufferie, gaz en chaufferie, gaz dans le local, explosion de la chaufferie, explosion du local,
            gas leak indoors, gas leak inside]
  gas_relief:
    at: "4.2, 4.4.5"
    title:
      fr: rejet de gaz par les soupapes (feu torche, UVCE, feu de nuage)
      en: gas released by the relief valves (jet fire, UVCE, flash fire)
    equipment: *gas_fired
    barriers: []
    words: [gaz par les soupapes, gaz par la soupape, gas relief]
  # The guide's propane is in cylinders, for lighting the burners. No fact tells whether a site has any.
  propane_leak:
    at: "4.4.6"
    title:
      fr: fuite de propane (feu torche, UVCE ou VCE, feu de nuage)
      en: propane leak (jet fire, UVCE or VCE, flash fire)
    barriers: [Prop1, Prop2]
    words: [fuite de propane, propane leak]
  propane_cylinder_burst:
    at: "4.4.6"
    title:
      fr: BLEVE d'une bouteille de propane
      en: BLEVE of a propane cylinder
    barriers: [Prop3]
    words: [bouteille de propane, propane cylinder]
  chamber_explosion:
    at: "4.4.7"
    title:
      fr: explosion de la chambre de combustion
      en: combustion chamber explosion
    equipment: {boiler: {fuel: [natural_gas, biomethane, lpg, heating_oil, heavy_fuel_oil]}}
    barriers: [Chaud1, Chaud2, Chaud3, Chaud4, Chaud5, Chaud6]
    words: [chambre de combustion, explosion du foyer, combustion chamber, furnace explosion]
  water_overpressure:
    at: "4.4.7"
    title:
      fr: surpression dans la capacité d'eau (BLEVE de la capacité d'eau)
      en: overpressure in the water space (BLEVE of the water space)
    equipment: {boiler: {fluid: [steam, superheated_water]}}
    barriers: [Chaud7, Chaud8, Chaud9]
    words: [capacité d'eau, surpression dans la chaudière, BLEVE de la chaudière, corps de chauffe, boiler overpressure, steam drum]
  shell_burst:
    at: "4.4.8"
    title:
      fr: remise en eau sur des tubes de fumée surchauffés (éclatement de la calandre)
      en: water fed onto overheated fire tubes (shell burst)
    equipment: {boiler: {fluid: [steam, superheated_water], design: [fire_tube]}}
    barriers: [TF1, Chaud9]
    words: [éclatement de la calandre, manque d'eau, remise en eau, shell burst, low water]
  superheater_burst:
    at: "4.4.9"
    title:
      fr: surpression dans le surchauffeur (éclatement du surchauffeur)
      en: overpressure in the superheater (superheater burst)
    equipment: {boiler: {fluid: [steam], design: [water_tube]}}
    barriers: [TE1]
    words: [surchauffeur, superheater]

barriers:
  Dép1:
    function: {fr: immobiliser la citerne pendant le dépotage, en: keep the tanker still while unloading}
    roles: [prevention]
    words: [cale, immobilis, amarrage, chock]
  Dép2:
    function: {fr: protéger l'aire de dépotage des chocs, en: shield the unloading area from impacts}
    roles: [prevention]
    words: &impacts [agression, choc, glissière, gabarit, impact, crash barrier]
  Dép3:
    function: {fr: retenir un épandage au dépotage, en: contain a spill while unloading}
    roles: [protection]
    caveat: bund
    words: &containment [rétention, cuvette, pollution, retenir, séparateur, bund, contain]
  Dép4:
    function: {fr: détecter la fuite et arrêter le dépotage, en: detect the leak and stop unloading}
    roles: [protection]
    caveat: downstream_leaks
    words: [hydrocarbure, arrêter le dépotage, vanne de fond, stop unloading]
  Dép5:
    function: {fr: détecter le feu et refroidir la citerne, en: detect fire and cool the tanker}
    roles: [prevention, protection]
    words: &cooling [refroidi, déluge, arrosage, cool, sprinkler]
  Stock1:
    function: {fr: protéger le bac des chocs, en: shield the tank from impacts}
    roles: [prevention]
    words: *impacts
  Stock2:
    function: {fr: arrêter le remplissage sur niveau haut, en: stop filling on high level}
    roles: [prevention]
    words: [niveau haut, niveau très haut, surremplissage, débordement, high level, overfill]
  Stock3:
    function: {fr: "retenir un épandage dans la cuvette, vanne fermée", en: "contain a spill in the bund, drain shut"}
    roles: [protection]
    caveat: bund
    words: *containment
  Stock4:
    function: {fr: détecter la fuite et isoler le bac, en: detect the leak and isolate the tank}
    roles: [protection]
    caveat: downstream_leaks
    words: [hydrocarbure, vanne de fond, isoler, isolement, isolate]
  Stock5:
    function: {fr: détecter le feu et refroidir le bac, en: detect fire and cool the tank}
    roles: [prevention, protection]
    words: *cooling
  Stock6:
    function: {fr: arrêter le réchauffage du fioul lourd sur température haute, en: stop heating heavy oil on high temperature}
    roles: [prevention]
    words: [température, arrêter la chauffe, réchauff, heating]
  Stock7:
    function: {fr: dégazer le bac avant travaux, en: gas-free the tank before work}
    roles: [prevention]
    words: [dégaz, permis de feu, permis feu, gas-free, hot work]
  TuyCombLiq1:
    function: {fr: protéger la tuyauterie de fioul des chocs, en: shield the oil pipe from impacts}
    roles: [prevention]
    words: *impacts
  TuyCombLiq2:
    function: {fr: limiter la pression dans la tuyauterie de fioul, en: limit the pressure in the oil pipe}
    roles: [prevention]
    words: &relief [surpression, soupape, relief, safety valve, PSV]
  TuyCombLiq3:
    function: {fr: collecter les fuites vers un séparateur, en: drain leaks to a separator}
    roles: [protection]
    words: *containment
  TuyCombLiq4:
    function: {fr: couper le fioul sur pression basse, en: shut off the oil on low pressure}
    roles: [protection]
    caveat: small_leaks
    words: &low_pressure [pression basse, basse pression, chute de pression, baisse de pression, low pressure]
  TuyGaz1:
    function: {fr: protéger la tuyauterie de gaz des chocs, en: shield the gas pipe from impacts}
    roles: [prevention]
    words: *impacts
  TuyGaz2:
    function: {fr: évacuer une surpression de gaz par une soupape, en: relieve gas overpressure through a valve}
    roles: [prevention]
    words: *relief
  TuyGaz3:
    function: {fr: couper le gaz sur pression basse, en: shut off the gas on low pressure}
    roles: [protection]
    caveat: small_leaks
    words: *low_pressure
  TuyGaz4:
    function: {fr: fermer une seconde vanne sur détection de gaz, en: close a second valve on gas detection}
    roles: [protection]
    caveat: jet_fire
    words: &gas_detection [détection gaz, détection de gaz, détecteur de gaz, détecteurs de gaz, gas detect]
  Prop1:
    function: {fr: protéger les bouteilles de propane des chocs, en: shield the propane cylinders from impacts}
    roles: [prevention]
    words: *impacts
  Prop2:
    function: {fr: protéger la tuyauterie de propane des chocs, en: shield the propane pipe from impacts}
    roles: [prevention]
    words: *impacts
  Prop3:
    function: {fr: détecter le feu et refroidir les bouteilles, en: detect fire and cool the cylinders}
    roles: [prevention]
    words: *cooling
  Chaud1:
    function: {fr: couper le combustible si sa pression est anormale, en: shut off the fuel when its pressure is abnormal}
    roles: [prevention]
    caveat: burner_trips
    words: [pression, pressostat, pressure]
  Chaud2:
    function: {fr: couper le combustible si le rapport air/combustible dérive, en: shut off the fuel on a wrong air/fuel ratio}
    roles: [prevention]
    caveat: burner_trips
    words: [rapport air, ratio, analyse de CO, oxygène]
  Chaud3:
    function: {fr: couper le combustible sur perte de flamme, en: shut off the fuel on loss of flame}
    roles: [prevention]
    caveat: burner_trips
    words: [flamme, flame]
  Chaud4:
    function: {fr: couper le combustible si la température du foyer est anormale, en: shut off the fuel on abnormal furnace temperature}
    roles: [prevention]
    caveat: burner_trips
    words: [température]
  Chaud5:
    function: {fr: contrôler l'étanchéité des organes de combustible à l'arrêt, en: check the fuel train for leaks at shutdown}
    roles: [prevention]
    words: [étanchéité, tightness, leak test]
  Chaud6:
    function: {fr: balayer le foyer avant l'allumage, en: purge the furnace before ignition}
    roles: [prevention]
    words: [balay, préventilation, pré-ventilation, purge]
  Chaud7:
    function: {fr: détecter le feu et refroidir la capacité d'eau, en: detect fire and cool the water space}
    roles: [prevention]
    words: *cooling
  Chaud8:
    function: {fr: couper le combustible sur pression haute de la chaudière, en: shut off the fuel on high boiler pressure}
    roles: [prevention]
    words: [pression haute, haute pression, pressostat, high pressure]
  Chaud9:
    function: {fr: évacuer la surpression par la soupape de la chaudière, en: relieve overpressure through the boiler's valve}
    roles: [protection]
    caveat: relief_sizing
    words: *relief
  TF1:
    function: {fr: couper l'arrivée d'eau sur niveau bas dans la calandre, en: stop the feed water on low level in the shell}
    roles: [prevention]
    words: [niveau bas, niveau très bas, manque d'eau, low level, low water]
  TE1:
    function: {fr: évacuer la surpression par la soupape du surchauffeur, en: relieve overpressure through the superheater's valve}
    roles: [protection]
    words: *relief

caveats:
  small_leaks:
    at: "4.4.4, 4.4.5"
    words: *low_pressure
    text:
      fr: une détection de pression basse ne voit pas les petites fuites
      en: low-pressure detection misses small leaks
  jet_fire:
    at: "4.4.5"
    words: *gas_detection
    text:
      fr: une détection de gaz n'empêche pas un feu torche
      en: gas detection does not stop a jet fire
  downstream_leaks:
    at: annexe 4, 4.2 et 4.3
    text:
      fr: l'isolement sur détection de fuite ne vaut que pour une fuite en aval de la capacité ou un surremplissage, en présence d'un opérateur
      en: isolation on leak detection counts only for a leak downstream of the vessel or an overfill, with an operator present
  bund:
    at: "4.4.1"
    text:
      fr: une rétention limite la nappe sans réduire la probabilité d'un feu
      en: a bund limits the pool without making a fire less likely
  burner_trips:
    at: "4.4.7"
    text:
      fr: les sécurités du brûleur ne se cumulent que si leurs automates et leurs vannes sont distincts
      en: the burner's trips add up only if their controllers and valves are distinct
  relief_sizing:
    at: annexe 4, 4.7.2
    text:
      fr: la soupape doit être dimensionnée pour le feu, le défaut de régulation et la vaporisation brutale d'eau
      en: the valve must be sized for fire, control failure and sudden boiling of water

# What a cell that should hold tags may hold instead.
people:
  words: [opérateur, opératrice, conducteur, chauffeur, rondier, agent, technicien, chef de, astreinte, gardien, pompiste, livreur,
          exploitant, personnel, équipier, pompier, responsable,
          operator, driver, technician, supervisor, attendant]
devices:
  words: [vanne, pompe, alarme, bouton, arrêt d'urgence, capteur, détecteur, jauge, klaxon, sirène, manomètre,
          valve, pump, alarm, button, sensor, detector, gauge]
failure:
  words: [défaillance, défaut, panne, dysfonctionnement, dérive, blocage, erreur, perte, manque, coupure, rupture, fuite,
          défaillant, défaillante, bloqué, bloquée, failure, fails, fault, malfunction, error, loss, leak, stuck]
none:
  words: [s.o., so, sans objet, n/a, na, RAS, aucun, aucune, néant, none, not applicable]
blank:
  words: ["?", à compléter, à préciser, à définir, inconnu, à renseigner, à confirmer, à vérifier, non renseigné, tbd, tbc, unknown]
denial:
  words: [non, pas, sans, aucun, aucune, HS, "no", not, without, none]
backup:
  words: [secour, ondul, groupe électrogène, batterie, UPS, ASI, backed, backup, back-up, battery, generator]
sharing:
  words: [même, commun, partagé, mutualisé, identique, same, shared, common]
# Parts described in words may be one device when they are of one family.
families:
  valve: {words: [vanne, électrovanne, robinet, fermeture, coupure, sectionnement, XV, EV, SDV, ESV, ESDV, ROV, MOV, valve, shutoff]}
  controller: {words: [automate, APS, API, APIDS, SNCC, PLC, DCS, BPCS, controller]}
  power: {words: [électricité, électrique, EDF, secteur, réseau, power, electricity, mains]}
small:
  words: [les, des, une, aux, par, pour, sur, dans, avec, the, and, for, with, sécurité, safety, automatique, automatic]
