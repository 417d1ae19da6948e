# The fire-fighting calculation of a depot.
title: {fr: "Défense contre l'incendie du dépôt {depot}", en: "Fire defence of depot {depot}"}
working:
  fr: Calcul des besoins en mousse et en eau du dépôt {depot}
  en: Working of the foam and water needs of depot {depot}
limits:
  fr: >-
    Seuls les feux de réservoir et de rétention sont calculés. Restent à ajouter les feux d'équipements annexes et de
    récipients mobiles, la protection des autres installations, la pose d'un tapis de mousse préventif et la prévention
    d'une reprise du feu.
  en: >-
    Only tank and bund fires are worked out. Fires of ancillary equipment and of mobile containers, the protection of
    other plant, the laying of a preventive foam blanket and the prevention of re-ignition remain to be added.
method_2010:
  fr: >-
    Taux et durées de l'arrêté du 3 octobre 2010 : annexe 5, ou annexe 6 si le recours aux secours publics est approuvé
    et l'application n'est pas directe. L'extinction dure 20 min. Au-delà de 2 000 m², chaque tranche entamée de
    1 000 m² ajoute 10 min : pour un réservoir attaqué par des moyens mobiles (annexe 5), ou pour tout feu sans moyens
    fixes (annexe 6). Refroidissement selon l'article 43-3-7, au-delà de 12 kW/m² pour un voisin.
  en: >-
    Rates and durations of the order of 3 October 2010: annex 5, or annex 6 where the fire service's help is approved
    and application is not direct. Extinction lasts 20 min. Above 2,000 m², each started tranche of 1,000 m² adds
    10 min: for a tank fought with mobile means (annex 5), or for any fire without fixed means (annex 6). Cooling
    follows article 43-3-7, above 12 kW/m² for a neighbour.
method_2015:
  fr: >-
    Taux et durée de l'annexe II de l'arrêté du 1er juin 2015. Refroidissement selon l'article 14.III.D, qui ne définit
    pas les voisins : Rondier retient, pour un feu de réservoir, ceux de la même rétention ; pour un feu de rétention,
    ceux des rétentions à moins de 3 m ; et tous ceux qui reçoivent plus de 8 kW/m².
  en: >-
    Rates and duration of annex II of the order of 1 June 2015. Cooling follows article 14.III.D, which does not define
    neighbours: Rondier takes, for a tank fire, those in the same bund; for a bund fire, those in the bunds within 3 m;
    and all that receive more than 8 kW/m².
method:
  fr: >-
    Débit = surface × taux ; solution = débit × durée ; émulseur = solution × dosage ({dosage}) ; le reste de la
    solution est de l'eau. Un réservoir vertical en feu reçoit 15 L/min par mètre de circonférence ; un voisin, le
    moindre de ce débit et de 1 L/min par m² de robe. Le refroidissement, et l'apport des poteaux dans la limite de deux
    heures, durent autant que l'application de la mousse. Le débit d'eau additionne mousse et refroidissement.
  en: >-
    Flow = area × rate; solution = flow × duration; concentrate = solution × dosage ({dosage}); the rest of the solution
    is water. A burning vertical tank takes 15 L/min per metre of circumference; a neighbour, the lesser of that flow
    and 1 L/min per m² of shell. Cooling, and the hydrants' supply up to two hours, last as long as foam is applied. The
    water flow adds foam and cooling.
exposure_method:
  fr: >-
    Le flux est celui du modèle de feu de nappe, au point le plus exposé de la robe, par un vent de 5 m/s soufflant vers
    le voisin. Au-delà de 20 m de diamètre, la longueur de flamme n'est pas établie : le flux est encadré par celui de
    la flamme d'un feu de 20 m et celui d'une flamme sans fin. L'écart se mesure de paroi à paroi. Une ligne qui groupe
    plusieurs réservoirs donne les valeurs du plus exposé. Un voisin incertain compte dans la borne haute des besoins.
  en: >-
    The flux is that of the pool fire model, at the most exposed point of the shell, in a 5 m/s wind blowing towards the
    neighbour. Above a diameter of 20 m the flame's length is not established: the flux lies between that of a 20 m
    fire's flame and that of an endless one. The gap runs from wall to wall. A row that groups several tanks gives the
    figures of the most exposed. An uncertain neighbour counts in the upper bound of the needs.
reserves_title: {fr: Besoins du feu le plus exigeant, en: Needs of the most demanding fire}
foam_title: {fr: Mousse, en: Foam}
water_title: {fr: Eau, en: Water}
supply_title: {fr: Réserve et débit d'eau, en: Water reserve and flow}
water: {fr: Eau consommée, en: Water used}
outside_water: {fr: Apport des poteaux, en: Supply from hydrants}
water_to_hold: {fr: Réserve requise, en: Reserve needed}
exposed_title: {fr: Réservoirs voisins à refroidir, en: Neighbouring tanks to cool}
need: {fr: Besoin, en: Need}
sized_by: {fr: Feu dimensionnant, en: Sizing fire}
required: {fr: Requis, en: Required}
available: {fr: Disponible sur le site, en: Available on site}
concentrate_needed: {fr: Émulseur, en: Concentrate}
concentrate_with_extra: {fr: Émulseur majoré de 20 % (article 43-7), en: Concentrate plus 20 % (article 43-7)}
water_needed: {fr: "Réserve d'eau, apport des poteaux déduit", en: "Water reserve, less what hydrants supply"}
water_with_extra:
  fr: Réserve d'eau, besoin majoré de 20 % (article 43-7)
  en: Water reserve, need raised by 20 % (article 43-7)
flow_needed: {fr: Débit d'eau, en: Water flow}
fire: {fr: Feu, en: Fire}
area: {fr: Surface, en: Area}
rate: {fr: Taux, en: Rate}
solution_flow: {fr: Débit, en: Flow}
duration: {fr: Durée, en: Duration}
solution: {fr: Solution, en: Solution}
concentrate: {fr: Émulseur, en: Concentrate}
foam_water: {fr: Eau de la mousse, en: Water in the foam}
shell: {fr: Débit sur le réservoir en feu, en: Flow on the burning tank}
neighbours: {fr: Débit sur les voisins, en: Flow on the neighbours}
time: {fr: Durée, en: Duration}
cooling_water: {fr: Eau pour refroidir, en: Cooling water}
total: {fr: Total, en: Total}
neighbour: {fr: Voisin, en: Neighbour}
gap: {fr: Écart, en: Gap}
flux: {fr: Flux reçu, en: Flux received}
verdict: {fr: À refroidir, en: To be cooled}
flow: {fr: Débit, en: Flow}
tank_fire: {fr: "Réservoir {name}", en: "Tank {name}"}
bund_fire: {fr: "Rétention {name}", en: "Bund {name}"}
so_far: {fr: "{fire}, en l'état des données", en: "{fire}, on the facts so far"}
hydrants_suffice: {fr: "Aucun : les poteaux suffisent", en: "None: the hydrants are enough"}
short: {fr: "{held} (inférieur au besoin)", en: "{held} (less than the need)"}
between: {fr: "de {low} à {high}", en: "{low} to {high}"}
at_least: {fr: "au moins {low}", en: "at least {low}"}
at_most: {fr: "au plus {high}", en: "at most {high}"}
rate_because: {fr: "{rate} ({reasons})", en: "{rate} ({reasons})"}
tested_rate: {fr: "{rate} ({tested} × {factor} + 0,5)", en: "{rate} ({tested} × {factor} + 0.5)"}
gentle: {fr: application douce, en: gentle application}
indirect: {fr: application indirecte, en: indirect application}
direct: {fr: application directe, en: direct application}
fixed: {fr: moyens fixes, en: fixed means}
semi_fixed: {fr: moyens semi-fixes, en: semi-fixed means}
mobile: {fr: moyens mobiles, en: mobile means}
miscible: {fr: liquide miscible, en: miscible liquid}
with_blanket_flow: {fr: "{main} + {extra} de tapis préventif", en: "{main} + {extra} for the preventive blanket"}
with_holding_time: {fr: "{main} + {extra} à mi-taux", en: "{main} + {extra} at half rate"}
cooled_model: {fr: Oui, en: Yes}
cooled_study: {fr: "Oui, selon l'étude de dangers", en: "Yes, from the hazard study"}
cooled_same_bund: {fr: "Oui, même rétention", en: "Yes, same bund"}
cooled_next_bund: {fr: "Oui, rétention contiguë", en: "Yes, adjoining bund"}
spared_model: {fr: Non, en: No}
spared_study: {fr: "Non, selon l'étude de dangers", en: "No, from the hazard study"}
open: {fr: "Incertain : données manquantes", en: "Uncertain: facts are missing"}
doubtful: {fr: "Incertain : voir l'étude de dangers", en: "Uncertain: see the hazard study"}
out_of_range:
  fr: "Le feu de {fire} est trop grand pour que le modèle tranche : indiquer les réservoirs à refroidir selon l'étude de dangers."
  en: "The fire of {fire} is too large for the model to decide: give the tanks to cool according to the hazard study."
no_fire:
  fr: "Aucun réservoir aérien ni aucune rétention n'est décrit : les décrire pour calculer les besoins."
  en: "No tank above ground and no bund is described: describe them so that the needs can be worked out."
needs_outline:
  fr: "Un point ne suffit pas à placer {name} : donner son contour sur le plan."
  en: "A point is not enough to place {name}: give its outline on the plan."
empty_bund:
  fr: "Aucun réservoir ne désigne la rétention {name} : le produit qui y brûlerait est inconnu."
  en: No tank names bund {name}, so the product that would burn there is unknown.
