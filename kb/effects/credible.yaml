# The scenarios that follow from each kind of equipment. Expressions read that equipment.
#   when      whether the question arises at all
#   facts     what the source assumes; `computed` takes facts from the equipment, and so does a scenario of that
#             kind that the file declares there without stating them
#   excluded  why the scenario is not credible; an exclusion that missing facts leave open does not count
#   not_at    kinds of equipment whose scenarios cannot stand for this one
#   weather   run in the weathers of weather.yaml, as is a scenario of that kind that the file declares there
#   expected  false where a filed study need not model it
dispenser-spill:
  title: {fr: Feu d'un épandage de 120 L, en: Fire of a 120 L spill}
  equipment: dispenser
  kind: pool_fire
  source: &stations {source: ineris-stations-2002, at: "4.1"}
  facts: {spill_volume: 120 L}
forecourt-spill:
  title: {fr: Feu d'un épandage volontaire de 960 L, en: Fire of a deliberate 960 L spill}
  equipment: filling_station
  kind: pool_fire
  source: *stations
  facts: {spill_volume: 960 L}
  computed: &station_fuel
    product: '"diesel" if annual_petrol_volume == 0 else "petrol"'
unloading-fire: &unloading
  title: {fr: Feu de l'aire de dépotage, en: Fire of the unloading area}
  equipment: filling_station
  kind: pool_fire
  source: *stations
  facts: {front: 20 m, depth: 5 m}
  not_at: [dispenser]
  when: count(inside(unloading_area)) == 0
  computed: *station_fuel
unloading-area-fire:
  <<: *unloading
  equipment: unloading_area
  when: "true"
  computed: {product: '"diesel" if filling_station.annual_petrol_volume == 0 else "petrol"'}
queue-fire:
  title: {fr: Incendie des files de voitures, en: Fire in the queues of cars}
  equipment: filling_station
  kind: vehicle_fire
  source: *stations
  expected: false
unloading-explosion:
  title: {fr: Explosion d'un nuage au dépotage, en: Cloud explosion during unloading}
  equipment: filling_station
  kind: cloud_explosion
  source: {source: ineris-stations-2002, at: "4.1, 4.3.2"}
  facts: {product: petrol, mass: 25 kg, strength: 6}
  excluded:
    - when: annual_petrol_volume == 0
      reason:
        fr: La station ne distribue pas d'essence, seul carburant du scénario.
        en: The station sells no petrol, the only fuel of this scenario.

bleve:
  title: {fr: BLEVE, en: BLEVE}
  equipment: lpg_tank
  kind: bleve
  source: &framework {source: ch-lpg-framework-1995, at: "4.2.2"}
  excluded: &no_bleve
    - when: placement == "buried"
      reason:
        fr: Le BLEVE est exclu pour un réservoir enterré (rapport-cadre GPL, 4.2.2).
        en: A BLEVE is ruled out for a buried tank (LPG framework report, 4.2.2).
bleve-blast:
  title: {fr: Surpression du BLEVE, en: BLEVE blast}
  equipment: lpg_tank
  kind: bleve_blast
  source: {source: algiers-thesis-2016, at: IV.3.1.1}
  when: &french_study site.country != "CH"
  excluded: *no_bleve
tanker-bleve: &tanker
  title: {fr: BLEVE du camion ravitailleur, en: BLEVE of the delivery tanker}
  equipment: lpg_tank
  kind: tanker_bleve
  source: {source: algiers-thesis-2016, at: IV.3.2}
  when: *french_study
tanker-blast:
  <<: *tanker
  title: {fr: Surpression du BLEVE du camion ravitailleur, en: Blast of the delivery tanker's BLEVE}
  kind: tanker_blast
lpg-jet-fire: &lpg_leak
  title: {fr: Feu torche d'une fuite continue, en: Jet fire of a continuous leak}
  equipment: lpg_tank
  kind: jet_fire
  source: {source: ch-lpg-framework-1995, at: C2.4.2}
  when: *french_study
  computed: {release_phase: '"two_phase"', product: product, hole_diameter: largest_pipe_diameter}
lpg-cloud-explosion:
  <<: *lpg_leak
  title: {fr: Explosion du nuage d'une fuite continue (UVCE), en: Cloud explosion of a continuous leak}
  kind: leak_explosion
  source: {source: ch-lpg-framework-1995, at: C2.5}
lpg-cloud:
  <<: *lpg_leak
  title: {fr: Feu du nuage d'une fuite continue, en: Flash fire of a continuous leak}
  kind: flash_fire
  source: *framework
  when: "true"
  excluded:
    - when: placement == "above_ground" and site.country == "CH"
      reason:
        fr: Le BLEVE est majorant, sauf pente vers des habitations ou garage souterrain (rapport-cadre GPL, 4.2.2).
        en: >-
          The BLEVE is worse, unless the ground slopes towards homes or an underground garage (LPG framework report,
          4.2.2).

bund-fire:
  title: {fr: Feu de cuvette, en: Bund fire}
  equipment: fuel_tank
  kind: pool_fire
  source: &guide {source: ineris-boilers-2016, at: "tab. 3, 5"}
  weather: true
  computed: {product: product}
  excluded:
    - &no_open_fire
      when: placement == "buried"
      reason:
        fr: Un réservoir enterré n'expose pas de liquide à l'air libre.
        en: A buried tank leaves no liquid in the open.
tank-fire:
  title: {fr: Feu de bac, en: Tank fire}
  equipment: fuel_tank
  kind: tank_fire
  source: *guide
  weather: true
  excluded: [*no_open_fire]
tank-explosion:
  title: {fr: Explosion du ciel gazeux, en: Vapour space explosion}
  equipment: fuel_tank
  kind: tank_explosion
  source: *guide
  excluded:
    - when: placement == "buried" and count(on_site(filling_station)) >= 1
      reason:
        fr: Possible, mais hors des cinq scénarios retenus pour les stations (étude des stations, 4.1).
        en: Possible, but outside the five scenarios kept for stations (station study, 4.1).
slow-pressurisation:
  title: {fr: Pressurisation lente, en: Slow pressurisation}
  equipment: fuel_tank
  kind: slow_pressurisation
  source: *guide
  excluded:
    - &buried
      when: placement == "buried"
      reason:
        fr: Physiquement impossible pour un bac enterré (guide chaudières, tab. 3 et 4.4.3).
        en: Physically impossible for a buried tank (boiler guide, table 3 and 4.4.3).
    - when: pressurisation_vents
      reason:
        fr: Physiquement impossible avec des évents dimensionnés (guide chaudières, 4.4.3).
        en: Physically impossible with properly sized vents (boiler guide, 4.4.3).
boil-over:
  title: {fr: Boil-over, en: Boil-over}
  equipment: fuel_tank
  kind: boil_over
  source: *guide
  excluded:
    - *buried
    - &horizontal
      when: shape == "horizontal"
      reason:
        fr: Physiquement impossible pour un cylindre horizontal (guide chaudières, 4.4.3).
        en: Physically impossible for a horizontal cylinder (boiler guide, 4.4.3).
    - &too_light
      when: product in ["petrol", "e85"]
      reason:
        fr: Le guide chaudières (2.2) ne le retient que pour des produits plus lourds.
        en: The boiler guide (2.2) keeps it for heavier products only.
    - when: product in ["heating_oil", "diesel"]
      reason:
        fr: Le fioul domestique, auquel le gazole est assimilé, ne donne qu'un boil-over en couche mince (guide chaudières, annexe 5, 2.6).
        en: Heating oil, which diesel is taken to resemble, gives a thin-layer boil-over only (boiler guide, annex 5, 2.6).
thin-layer-boil-over:
  title: {fr: Boil-over en couche mince, en: Thin-layer boil-over}
  equipment: fuel_tank
  kind: thin_layer_boil_over
  source: {source: ineris-boilers-2016, at: "annexe 5, 2.6"}
  when: product != "heavy_fuel_oil"
  excluded: [*buried, *horizontal, *too_light]
smoke:
  title: {fr: Fumées d'incendie, en: Smoke from a fire}
  equipment: fuel_tank
  kind: fire_smoke
  source: {source: fr-pcig-2005, at: annexe 2}
  when: placement != "buried"
  expected: false

fuel-pipe-fire:
  title: {fr: Feu de nappe sur la tuyauterie de fioul, en: Pool fire at the oil pipe}
  equipment: boiler_house
  kind: pool_fire
  source: *guide
  weather: true
  when: >-
    any(b.fuel in ["heating_oil", "heavy_fuel_oil", "natural_gas_heating_oil", "natural_gas_heavy_fuel_oil",
    "lpg_heating_oil", "lpg_heavy_fuel_oil"] for b in inside(boiler))
  computed:
    product: >-
      "heating_oil" if any(b.fuel in ["heating_oil", "natural_gas_heating_oil", "lpg_heating_oil"] for b in
      inside(boiler)) else "heavy_fuel_oil"
gas-jet-fire:
  title: {fr: Feu torche sur la tuyauterie de gaz, en: Jet fire at the gas pipe}
  kind: jet_fire
  <<: &gas_pipe
    equipment: boiler_house
    source: *guide
    when: &burns_gas >-
      any(b.fuel in ["natural_gas", "biomethane", "lpg", "biogas", "natural_gas_heating_oil",
      "natural_gas_heavy_fuel_oil", "lpg_heating_oil", "lpg_heavy_fuel_oil"] for b in inside(boiler))
    computed:
      release_phase: '"gas"'
      product: >-
        "lpg" if any(b.fuel in ["lpg", "lpg_heating_oil", "lpg_heavy_fuel_oil"] for b in inside(boiler))
        else "natural_gas"
gas-flash-fire:
  <<: *gas_pipe
  title: {fr: Feu de nuage sur la tuyauterie de gaz, en: Flash fire at the gas pipe}
  kind: flash_fire
gas-jet-explosion:
  <<: *gas_pipe
  title: {fr: Explosion d'un jet libre de gaz (UVCE), en: Explosion of a free jet of gas}
  kind: leak_explosion
  facts: {impinging_jet: "false"}
impinging-jet-explosion:
  <<: *gas_pipe
  title: {fr: Explosion d'un jet de gaz impactant, en: Explosion of an impinging jet of gas}
  kind: leak_explosion
  source: {source: ineris-boilers-2016, at: "annexe 5, 4.2.3"}
  facts: {impinging_jet: "true"}
  expected: false
  excluded:
    - when: not impinging_jet
      reason:
        fr: Aucun obstacle n'est proche de la tuyauterie de gaz extérieure.
        en: No obstacle stands near the outdoor gas pipe.
room-explosion:
  title: {fr: Explosion de la chaufferie, en: Boiler room explosion}
  equipment: boiler_house
  kind: room_explosion
  source: *guide
  when: *burns_gas
secondary-explosion:
  title: {fr: Explosion secondaire hors de la chaufferie, en: Secondary explosion outside the boiler room}
  equipment: boiler_house
  kind: secondary_explosion
  source: {source: ineris-boilers-2016, at: "annexe 5, 4.3.4"}
  when: *burns_gas
  expected: false
chamber-explosion:
  title: {fr: Explosion de la chambre de combustion, en: Combustion chamber explosion}
  equipment: boiler
  kind: chamber_explosion
  source: *guide
steam-burst:
  title: {fr: BLEVE de la capacité d'eau, en: Steam drum burst}
  equipment: boiler
  kind: steam_burst
  source: *guide
  when: fluid != "thermal_oil"
  excluded:
    - when: fluid == "hot_water"
      reason:
        fr: À 110 °C au plus, l'eau n'est pas surchauffée au sens des textes.
        en: At 110 °C or less, the water is not superheated in the sense of the texts.
