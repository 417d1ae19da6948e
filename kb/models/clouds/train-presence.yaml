title: {fr: Présence des trains près d'un dépôt (CARBURA), en: Train presence near a depot (CARBURA)}
summary:
  fr: Part du temps où un train de passagers est dans la zone de danger ou ne peut plus s'arrêter avant.
  en: Share of the time a passenger train is in the danger zone or can no longer stop short of it.
function: clouds.depot_cloud.rail
source: {source: ch-carbura-2018, at: "5"}
basis: checked
equations: ["tZ = F (SA + SG + Z)/V"]
inputs:
  daily_trains: {type: count, optional: true, range: [0, 3000], label: {fr: Trains par jour, en: Trains a day}}
  speed: {unit: km/h, optional: true, range: ["> 0 km/h", 400 km/h], label: {fr: Vitesse, en: Speed}}
  train_length: {unit: m, optional: true, range: [10 m, 1000 m], label: {fr: Longueur d'un train, en: Train length}}
  braking_distance:
    unit: m
    optional: true
    range: [0 m, 5 km]
    label: {fr: Distance de freinage, en: Braking distance}
  track_length:
    unit: m
    default: 250 m
    range: [0 m, 10 km]
    label: {fr: Longueur de voie dans la zone de danger, en: Track length in the danger zone}
constants:
  trains: depot-trains.yaml
results:
  presence: {unit: "%", label: {fr: Part du temps où un train est exposé, en: Share of the time a train is exposed}}
  occupancy: {type: number, label: {fr: Occupation moyenne type d'un train, en: Standard average train occupancy}}
assumptions:
  - fr: Sauf indication, deux tiers de trains régionaux (150 m, 60 km/h, freinage 200 m) et un tiers de grandes lignes (300 m, 100 km/h, 400 m).
    en: Unless given, two thirds regional trains (150 m, 60 km/h, 200 m to stop) and one third intercity (300 m, 100 km/h, 400 m).
published:
  - case: {fr: "Trafic type", en: "Standard traffic"}
    source: {source: ch-carbura-2018, at: "5, tab. 1"}
    given: {track_length: 250 m}
    expected: {presence: 9.8 %, occupancy: 316}
    within: 1 %
