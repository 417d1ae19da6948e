title: {fr: Décès sur une route dans un nuage de gaz (CARBURA), en: Road deaths in a gas cloud (CARBURA)}
summary:
  fr: Personnes présentes et décès sur le segment de route que couvre un nuage enflammé.
  en: People present and deaths on the stretch of road covered by an ignited cloud.
function: clouds.depot_cloud.road
source: {source: ch-carbura-2018, at: "6"}
basis: checked
equations: ["n1 = B F", "F = 0.5 × 1.5 × (j/6.5 m + (1 − j) N/v), j = t/24 h"]
inputs:
  road_type:
    type: choice
    choices:
      urban: {fr: route urbaine, en: urban road}
      interurban: {fr: route interurbaine, en: interurban road}
      motorway: {fr: autoroute, en: motorway}
    label: {fr: Type de route, en: Type of road}
  length: {unit: m, range: [0 m, 20 km], label: {fr: Segment routier dans le nuage (B), en: Road length in the cloud (B)}}
  daily_traffic:
    type: count
    optional: true
    range: [0, 500000]
    label: {fr: Trafic journalier moyen (TJM), en: Average daily traffic}
  speed: {unit: km/h, optional: true, range: ["> 0 km/h", 400 km/h], label: {fr: Vitesse, en: Speed}}
  jam_duration: {unit: h, optional: true, range: [0 h, 24 h], label: {fr: Embouteillage par jour, en: Traffic jam a day}}
constants:
  roads:
    urban: {daily_traffic: 10000, speed: 40 km/h, jam_duration: 4 h}
    interurban: {daily_traffic: 20000, speed: 60 km/h, jam_duration: 0 h}
    motorway: {daily_traffic: 50000, speed: 100 km/h, jam_duration: 0 h}
results:
  factor: {unit: /m, label: {fr: Facteur F (décès par mètre), en: Factor F (deaths per metre)}}
  people: {type: number, people: true, label: {fr: Personnes présentes, en: People present}}
  deaths: {type: number, people: true, label: {fr: Décès, en: Deaths}}
assumptions:
  - fr: 1,5 personne par véhicule, létalité de 50 %, un véhicule tous les 6,5 m dans un embouteillage.
    en: 1.5 people a vehicle, 50 % lethality, one vehicle every 6.5 m in a jam.
published:
  - case: {fr: "Route urbaine, facteur F", en: "Urban road, factor F"}
    source: {source: ch-carbura-2018, at: "6"}
    given: {road_type: urban, length: 150 m}
    expected: {factor: 0.0257 /m}
    within: 1 %
  - case: {fr: "Route urbaine, 150 m", en: "Urban road, 150 m"}
    source: {source: ch-carbura-2018, at: "tab. 7"}
    given: {road_type: urban, length: 150 m}
    expected: {people: 8, deaths: 4}
    within: 25 %
    note:
      fr: "Le tableau arrondit à la personne."
      en: "The table rounds to whole people."
  - case: {fr: "Route interurbaine, facteur F", en: "Interurban road, factor F"}
    source: {source: ch-carbura-2018, at: "6"}
    given: {road_type: interurban, length: 150 m}
    expected: {factor: 0.0104 /m}
    within: 1 %
  - case: {fr: "Route interurbaine, 150 m", en: "Interurban road, 150 m"}
    source: {source: ch-carbura-2018, at: "tab. 7"}
    given: {road_type: interurban, length: 150 m}
    expected: {people: 3, deaths: 2}
    within: 25 %
    note:
      fr: "Le tableau arrondit à la personne."
      en: "The table rounds to whole people."
  - case: {fr: "Autoroute, facteur F", en: "Motorway, factor F"}
    source: {source: ch-carbura-2018, at: "6"}
    given: {road_type: motorway, length: 150 m}
    expected: {factor: 0.0156 /m}
    within: 1 %
  - case: {fr: "Autoroute, 150 m", en: "Motorway, 150 m"}
    source: {source: ch-carbura-2018, at: "tab. 7"}
    given: {road_type: motorway, length: 150 m}
    expected: {people: 5, deaths: 2}
    within: 25 %
    note:
      fr: "Le tableau arrondit à la personne."
      en: "The table rounds to whole people."
