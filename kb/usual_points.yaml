# The clauses that inspectors usually check, by pack, the most often checked first: what `--usual-points` keeps.
# Counted in the public inspection reports of one département (Gironde, January 2022 to March 2026), model-labelled.
# The lists for declared boiler houses and stations are counts; the others follow the clauses cited, or are by analogy.
fr-nomenclature: all
fr-2910-d:  # the seven most checked, as a visit takes seven points
  clauses: ["2.13", "6.3", "1.1.2", "2.16", "4.2", "2.14", "6.2.4", "6.2.5", "6.2.6", "6.2.7"]
  # Our choice, to keep a visit short: details that the order does not list for the periodic inspection.
  but: [fuel-pipe-protection, gas-valve-position, indoor-pipe-run, pipe-isolation, gas-trip-instruction, rescue-plans,
        hose-reels, fire-training]
  told_with: [fr-2910-d]
  leaves_out:
    fr: >-
      Des points 2.13, 2.16 et 4.2, les points habituels omettent huit détails : protection, parcours et consignation des
      canalisations, position des vannes, consigne de mise en sécurité, plans des secours, robinets d'incendie, formation.
    en: >-
      Of clauses 2.13, 2.16 and 4.2, the usual points omit eight details: protection, routing and isolation of pipes,
      valve position, trip instruction, rescue plans, hose reels, training.
fr-1435-d: ["4.9.4", "1.1.2", "4.2", "5.10", "2.7", "3.5", "4.8", "3.4", "5.3", "2.5"]
fr-2910-e:
  clauses: ["35", "27", "21", "32", "33", "57", "58", "62", "63", "74", "76", "86"]
  rare_for: [boiler_house]
fr-3110:
  clauses: ["31", "30", "63", "64", "62"]
  rare_for: [boiler_house]
fr-esp-2017:  # only 17 of the 217 findings on pressure equipment mention a boiler
  clauses: ["6", "15", "16", "17", "18", "24", "25", "3", "4"]
  where: [pressure_vessel, pressure_piping, lpg_tank]
  told_with: [fr-2910-d, fr-2910-e, fr-3110, fr-2910-d-1997, fr-2910-a-2013]
  leaves_out:
    fr: Le suivi des chaudières comme équipements sous pression n'est pas un point habituel.
    en: The monitoring of boilers as pressure equipment is not a usual point.
fr-2910-d-1997:
  clauses: ["2.12", "1.1.2", "2.15", "4.2", "2.13", "3.8"]
  rare_for: [boiler_house]
fr-2910-a-2013:
  clauses: ["63", "64", "62"]
  rare_for: [boiler_house]
order: all
fr-1435-e:
  clauses: ["1.2", "2.2.4", "2.2.9", "2.2.10", "2.2.12", "2.4.8"]
  rare_for: [filling_station]
fr-1434-d: ["4.9.4", "1.1.2", "4.2", "5.10", "2.7", "3.5", "4.8", "3.4", "5.3", "2.5"]
fr-1414-3-d: ["1.1.2", "4.2", "2.7", "4.9", "4.8"]
fr-4718-d: ["1.1.2", "2.1.2", "3.2", "4.2", "4.8", "4.9"]
fr-li-d: ["4.3", "1.1.2", "2.7.2", "2.7.1", "2.5", "4.6", "3.3", "1.4"]
fr-li-a: ["43-3", "43-5", "29", "43-2", "43-1", "54", "37", "53", "28", "30", "22", "20"]
fr-li-e: ["14", "1", "25", "9", "23"]
fr-li-fires: all
