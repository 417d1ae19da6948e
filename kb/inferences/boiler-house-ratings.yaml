# Figures that answer a yes or no question about a boiler house.
- fact: walls_rei_120
  of: boiler_house
  equals: wall_fire_rating >= limit and ceiling_fire_rating >= limit
  parameters: {limit: 120 min}
  because:
    fr: les degrés coupe-feu donnés se comparent à 120 minutes
    en: the fire ratings given are compared with 120 minutes

- fact: ceiling_rei_120
  of: boiler_house
  when: storeys_above or ceiling_fire_rating >= limit
  equals: ceiling_fire_rating >= limit
  parameters: {limit: 120 min}
  because:
    fr: le degré coupe-feu du plancher haut se compare à 120 minutes
    en: the fire rating of the floor above is compared with 120 minutes

- fact: fuel_store_wall_rei_120
  of: boiler_house
  equals: fuel_store_wall_rating >= limit
  parameters: {limit: 120 min}
  because:
    fr: le degré coupe-feu du mur se compare à 120 minutes
    en: the wall's fire rating is compared with 120 minutes

- fact: airlock
  of: boiler_house
  equals: airlock_doors >= 2 and airlock_door_rating >= limit
  parameters: {limit: 30 min}
  because:
    fr: un sas a deux portes, pare-flammes 30 minutes chacune
    en: an airlock has two doors, each flame-resistant for 30 minutes

- fact: engine_road_bears_engines
  of: boiler_house
  equals: engine_road_vehicle_load >= vehicle and engine_road_axle_load >= axle
  parameters: {vehicle: 320 kN, axle: 130 kN}
  because:
    fr: les charges données se comparent à 320 kN et à 130 kN par essieu
    en: the loads given are compared with 320 kN and 130 kN an axle

- fact: ladder_area_bears_engines
  of: boiler_house
  equals: ladder_area_vehicle_load >= vehicle and ladder_area_axle_load >= axle and ladder_area_point_load >= point
  parameters: {vehicle: 320 kN, axle: 130 kN, point: 88}
  because:
    fr: les charges données se comparent à 320 kN, à 130 kN par essieu et à 88 N/cm²
    en: the loads given are compared with 320 kN, 130 kN an axle and 88 N/cm²

- fact: smoke_screens_adequate
  of: boiler_house
  equals: smoke_screen_depth >= depth and smoke_screen_rating >= rating
  parameters: {depth: 1 m, rating: 15 min}
  because:
    fr: les écrans se comparent à 1 m de hauteur et à 15 minutes de stabilité
    en: the screens are compared with a depth of 1 m and 15 minutes of stability

- fact: extinguishers_55b
  of: boiler_house
  equals: extinguisher_b_rating >= limit
  parameters: {limit: 55}
  because: {fr: le foyer type donné se compare à 55 B, en: the rating given is compared with 55 B}
