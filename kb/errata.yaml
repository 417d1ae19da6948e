# Errors and contradictions in the reports that bear on a result, for the validation page.
- source: {source: ch-lpg-framework-1995, at: "C2.4.3"}
  printed:
    fr: "Seuil de brûlure de 38 W/m²"
    en: "Burn threshold of 38 W/m²"
  used:
    fr: "38 kW/m², qui redonne les 200 m imprimés pour 20 t"
    en: "38 kW/m², which gives the printed 200 m for 20 t"
- source: {source: ch-lpg-framework-1995, at: "E3.2"}
  printed:
    fr: "Débit des soupapes en m³/min"
    en: "Relief flow in m³/min"
  used:
    fr: "m³/h, comme en 3.2.2"
    en: "m³/h, as in 3.2.2"
- source: {source: ch-lpg-framework-1995, at: "E2.4"}
  printed:
    fr: "Convection en T⁴"
    en: "Convection with T⁴"
  used:
    fr: "Convection linéaire en T"
    en: "Convection linear in T"
- source: {source: ch-lpg-framework-1995, at: "3.2.1, E3.2"}
  printed:
    fr: "17,1 bar est à la fois la pression d'ouverture et 110 % de 15,5 bar"
    en: "17.1 bar is both the opening pressure and 110 % of 15.5 bar"
  used:
    fr: "Deux règles : au plus 17,1 bar, et au plus la pression admissible du réservoir"
    en: "Two rules: at most 17.1 bar, and at most the tank's allowable pressure"
- source: {source: ch-lpg-framework-1995, at: "C2.2.2"}
  printed:
    fr: "L = 250 D pour le propane à 20 °C"
    en: "L = 250 D for propane at 20 °C"
  used:
    fr: "La formule voisine, qui donne 276 D"
    en: "The formula beside it, which gives 276 D"
- source: {source: ch-lpg-framework-1995, at: "2.2.2, F"}
  printed:
    fr: "LIE du butane de 1,8 %, puis de 1,9 %"
    en: "Butane's LFL is 1.8 %, then 1.9 %"
  used:
    fr: "1,8 %, la plus prudente"
    en: "1.8 %, the safer one"
- source: {source: ch-lpg-framework-1995, at: "4.2.3"}
  printed:
    fr: "20 t dans 45 m³"
    en: "20 t in 45 m³"
  used:
    fr: "Gardé pour le seul exemple de BLEVE : ce réservoir est plein à 89 %"
    en: "Kept for the BLEVE example only: that tank is 89 % full"
- source: {source: ch-lpg-framework-1995, at: "4.2.3"}
  printed:
    fr: "Contenu diminué de 15 min de décharge"
    en: "Content less 15 min of venting"
  used:
    fr: "Nul ou négatif pour un petit réservoir ; sous 20 t, tout le contenu est compté"
    en: "Zero or negative for a small tank; below 20 t the whole content counts"
- source: {source: ineris-stations-2002, at: "résumé, 6"}
  printed:
    fr: "13 m pour les effets irréversibles, 17 m pour les effets létaux"
    en: "13 m for irreversible effects, 17 m for lethal ones"
  used:
    fr: "L'inverse, comme dans les tableaux"
    en: "The reverse, as in the tables"
- source: {source: ineris-stations-2002, at: "tab. 3"}
  printed:
    fr: "35 et 45 m pour la nappe rectangulaire"
    en: "35 and 45 m for the rectangular pool"
  used:
    fr: "Mesurés du centre de la nappe, alors que le tableau 4 part du bord de la flamme"
    en: "Measured from the pool's centre, whereas table 4 starts at the flame's edge"
- source: {source: ineris-stations-2002, at: "4.3.2"}
  printed:
    fr: "L'indice 6 culmine à 1 bar"
    en: "Strength 6 peaks at 1 bar"
  used:
    fr: "0,5 bar"
    en: "0.5 bar"
- source: {source: ineris-stations-2002, at: "annexe III"}
  printed:
    fr: "Rapport de Heskestad avec + z/2 ; pas de taux de combustion du kérosène"
    en: "Heskestad's ratio with + z/2; no burning rate for kerosene"
  used:
    fr: "− z/2 ; 0,039 kg/m²/s"
    en: "− z/2; 0.039 kg/m²/s"
- source: {source: algiers-thesis-2016, at: "IV.2.3"}
  printed:
    fr: "u* = 28,5 et une inclinaison de 79°"
    en: "u* = 28.5 and a 79° tilt"
  used:
    fr: "u* = 4,5, avec la masse volumique de la vapeur et non du liquide"
    en: "u* = 4.5, with the vapour's density instead of the liquid's"
- source: {source: algiers-thesis-2016, at: "IV.2.3.6"}
  printed:
    fr: "1,33 kW/m²"
    en: "1.33 kW/m²"
  used:
    fr: "1,50 kW/m², d'après ses propres données"
    en: "1.50 kW/m², from its own inputs"
- source: {source: algiers-thesis-2016, at: "IV.3"}
  printed:
    fr: "Puissance de la boule de feu en W ; 567,04 m à 55 % ; 416,82 m"
    en: "Fireball power in W; 567.04 m at 55 %; 416.82 m"
  used:
    fr: "kW ; 576,04 m ; 422,56 m"
    en: "kW; 576.04 m; 422.56 m"
- source: {source: algiers-thesis-2016, at: "tab. 17"}
  printed:
    fr: "Rayons des « missiles »"
    en: "Radii of “missiles”"
  used:
    fr: "Le tableau 15 : ce sont des rayons de surpression d'un équivalent TNT"
    en: "Table 15: they are blast radii of a TNT equivalent"
- source: {source: algiers-thesis-2016, at: "IV.3"}
  printed:
    fr: "601 et 581 kg/m³ ; pression relative prise pour absolue"
    en: "601 and 581 kg/m³; gauge pressure taken as absolute"
  used:
    fr: "Ces masses volumiques valent au point d'ébullition ; nous prenons celles du stockage"
    en: "Those densities hold at the boiling point; we take those at storage temperature"
- source: {source: algiers-thesis-2016, at: "ALOHA"}
  printed:
    fr: "Légendes des zones à 5 et 3 kW/m²"
    en: "Labels of the 5 and 3 kW/m² zones"
  used:
    fr: "Interverties"
    en: "Swapped"
- source: {source: ch-carbura-2018, at: "5"}
  printed:
    fr: "L'indice 0,87 vaut 82 décès ; facteur nocturne de 0,8"
    en: "Index 0.87 is 82 deaths; night factor of 0.8"
  used:
    fr: "Indice 0,57 ; facteur de 20/24"
    en: "Index 0.57; a factor of 20/24"
- source: {source: ineris-boilers-2016, at: "5.2.5, annexe 5"}
  printed:
    fr: "Un foyer à tubes d'eau cède à 1 bar au plus, mais il est calculé à 7,1 bar"
    en: "A water-tube furnace fails at 1 bar at most, yet is modelled at 7.1 bar"
  used:
    fr: "1 bar par défaut, affiché et modifiable"
    en: "1 bar by default, printed and open to change"
- source: {source: ineris-boilers-2016, at: "annexe 6"}
  printed:
    fr: "Cellules fusionnées décalées dans les taux de défaillance"
    en: "Merged cells shifted in the failure rates"
  used:
    fr: "Seules les lignes dont la lecture est sûre"
    en: "Only the rows whose reading is certain"
