title: {fr: Nuage de gaz d'un dépôt (CARBURA), en: Fuel depot gas cloud (CARBURA)}
summary:
  fr: Fréquence d'un nuage enflammé au-dessus d'un bassin, et dommages acceptables sur la route et le rail.
  en: Frequency of an ignited cloud from a bund, and the acceptable harm on road and rail.
function: clouds.depot_cloud.screening
source: {source: ch-carbura-2018, at: "4, 5, 6, annexe 2"}
basis: checked
equations:
  - "f = N f0 (p1 p2 + (1 − p1 p2) p3 p4) p5"
  - "n1 = max(10, 10 √(1e-7/f))"
  - "i = 0.3 log10(n1)"
inputs:
  product:
    type: choice
    choices:
      petrol: {fr: essence, en: petrol}
      jet_fuel: {fr: pétrole aviation, en: jet fuel}
    label: {fr: Produit, en: Product}
  tanks:
    type: count
    range: [0, 1000]
    label: {fr: Réservoirs de ce produit dans le bassin, en: Tanks of that product in the bund}
  extra_jet_fuel_tanks:
    type: count
    default: 0
    range: [0, 1000]
    label: {fr: Autres réservoirs de pétrole aviation dans le bassin, en: Further jet fuel tanks in the bund}
  train_presence:
    unit: "%"
    optional: true
    range: ["> 0 %", 100 %]
    label: {fr: Part du temps où un train est exposé, en: Share of the time a train is exposed}
constants:
  spills: {events: 2, tanks: 1000, period: 60 years}
  branches: {probe_fails: 0.001, nobody_notices: 0.5, foam_system_fails: 0.01, brigade_fails: 0.1, calm_wind: 0.5}
  ignition:
    petrol: {calm: 0.5, windy: 0.1}
    jet_fuel: {calm: 0.005, windy: 0.001}
  trains: depot-trains.yaml
results:
  frequency: {unit: /year, label: {fr: Fréquence d'un nuage enflammé, en: Frequency of an ignited cloud}}
  acceptable_road_deaths: {type: number, label: {fr: Décès acceptables sur la route, en: Acceptable road deaths}}
  acceptable_road_index: {type: number, label: {fr: Indice acceptable (route), en: Acceptable index (road)}}
  intermediate_road_deaths:
    type: number
    label: {fr: Fin du domaine intermédiaire (décès sur la route), en: End of the intermediate range (road deaths)}
  train_frequency: {unit: /year, label: {fr: Fréquence au passage d'un train, en: Frequency with a train present}}
  acceptable_train_deaths: {type: number, label: {fr: Décès acceptables dans un train, en: Acceptable deaths on a train}}
  acceptable_train_index: {type: number, label: {fr: Indice acceptable (train), en: Acceptable index (train)}}
  acceptable_train_exposure:
    type: number
    label: {fr: Passagers exposés acceptables, en: Acceptable number of passengers exposed}
  intermediate_train_exposure:
    type: number
    label: {fr: Fin du domaine intermédiaire (passagers), en: End of the intermediate range (passengers)}
assumptions:
  - fr: Le bassin a des sondes d'hydrocarbures auto-surveillées ; l'extinction a une alarme, est entretenue et exercée.
    en: The bund has self-monitored hydrocarbon probes; the foam system has an alarm, is maintained and drilled.
  - fr: La direction du vent n'est pas prise en compte. Dans un bassin mixte, les fréquences s'additionnent.
    en: Wind direction is ignored. In a mixed bund, the frequencies add up.
errors:
  no_tank:
    fr: Il faut au moins un réservoir (« tanks »).
    en: At least one tank is needed ("tanks").
published:
  - case: {fr: "Essence, arbre d'événements", en: "Petrol, event tree"}
    source: {source: ch-carbura-2018, at: "5, 6, annexe 2"}
    given: {product: petrol, tanks: 1}
    expected: {frequency: 1.5e-8 /year, train_frequency: 1.5e-9 /year}
    within: 2 %
  - case: {fr: "Essence, indices d'accident majeur", en: "Petrol, major accident indices"}
    source: {source: ch-carbura-2018, at: "5, 6"}
    given: {product: petrol, tanks: 1}
    expected: {acceptable_train_index: 0.57, acceptable_road_index: 0.42}
    within: 2 %
  - case: {fr: "Essence, 1 réservoir", en: "Petrol, 1 tank"}
    source: {source: ch-carbura-2018, at: "tab. 2, 5"}
    given: {product: petrol, tanks: 1}
    expected: {acceptable_train_exposure: 825, acceptable_road_deaths: 26}
    within: 5 %
  - case: {fr: "Essence, 2 réservoirs", en: "Petrol, 2 tanks"}
    source: {source: ch-carbura-2018, at: "tab. 2, 5"}
    given: {product: petrol, tanks: 2}
    expected: {acceptable_train_exposure: 583, acceptable_road_deaths: 18}
    within: 5 %
  - case: {fr: "Essence, 3 réservoirs", en: "Petrol, 3 tanks"}
    source: {source: ch-carbura-2018, at: "tab. 2, 5"}
    given: {product: petrol, tanks: 3}
    expected: {acceptable_train_exposure: 476, acceptable_road_deaths: 15}
    within: 5 %
  - case: {fr: "Essence, 4 réservoirs", en: "Petrol, 4 tanks"}
    source: {source: ch-carbura-2018, at: "tab. 2, 5"}
    given: {product: petrol, tanks: 4}
    expected: {acceptable_train_exposure: 412, acceptable_road_deaths: 13}
    within: 5 %
  - case: {fr: "Essence, 5 réservoirs", en: "Petrol, 5 tanks"}
    source: {source: ch-carbura-2018, at: "tab. 2, 5"}
    given: {product: petrol, tanks: 5}
    expected: {acceptable_train_exposure: 369, acceptable_road_deaths: 12}
    within: 5 %
  - case: {fr: "Essence, 6 réservoirs", en: "Petrol, 6 tanks"}
    source: {source: ch-carbura-2018, at: "tab. 2, 5"}
    given: {product: petrol, tanks: 6}
    expected: {acceptable_train_exposure: 337, acceptable_road_deaths: 11}
    within: 5 %
  - case: {fr: "Essence, 7 réservoirs", en: "Petrol, 7 tanks"}
    source: {source: ch-carbura-2018, at: "tab. 2, 5"}
    given: {product: petrol, tanks: 7}
    expected: {acceptable_train_exposure: 312, acceptable_road_deaths: 10}
    within: 5 %
  - case: {fr: "Pétrole aviation, arbre d'événements", en: "Jet fuel, event tree"}
    source: {source: ch-carbura-2018, at: "5, 6, annexe 2"}
    given: {product: jet_fuel, tanks: 1}
    expected: {frequency: 1.5e-10 /year, train_frequency: 1.5e-11 /year}
    within: 2 %
  - case: {fr: "Pétrole aviation, indices d'accident majeur", en: "Jet fuel, major accident indices"}
    source: {source: ch-carbura-2018, at: "5, 6"}
    given: {product: jet_fuel, tanks: 1}
    expected: {acceptable_train_index: 0.87, acceptable_road_index: 0.72}
    within: 2 %
  - case: {fr: "Pétrole aviation, 1 réservoir", en: "Jet fuel, 1 tank"}
    source: {source: ch-carbura-2018, at: "tab. 3, 6"}
    given: {product: jet_fuel, tanks: 1}
    expected: {acceptable_train_exposure: 8248, acceptable_road_deaths: 258}
    within: 1 %
  - case: {fr: "Pétrole aviation, 2 réservoirs", en: "Jet fuel, 2 tanks"}
    source: {source: ch-carbura-2018, at: "tab. 3, 6"}
    given: {product: jet_fuel, tanks: 2}
    expected: {acceptable_train_exposure: 5832, acceptable_road_deaths: 183}
    within: 1 %
  - case: {fr: "Pétrole aviation, 3 réservoirs", en: "Jet fuel, 3 tanks"}
    source: {source: ch-carbura-2018, at: "tab. 3, 6"}
    given: {product: jet_fuel, tanks: 3}
    expected: {acceptable_train_exposure: 4762, acceptable_road_deaths: 149}
    within: 1 %
  - case: {fr: "Pétrole aviation, 4 réservoirs", en: "Jet fuel, 4 tanks"}
    source: {source: ch-carbura-2018, at: "tab. 3, 6"}
    given: {product: jet_fuel, tanks: 4}
    expected: {acceptable_train_exposure: 4124, acceptable_road_deaths: 129}
    within: 1 %
  - case: {fr: "Pétrole aviation, 5 réservoirs", en: "Jet fuel, 5 tanks"}
    source: {source: ch-carbura-2018, at: "tab. 3, 6"}
    given: {product: jet_fuel, tanks: 5}
    expected: {acceptable_train_exposure: 3689, acceptable_road_deaths: 115}
    within: 1 %
  - case: {fr: "Pétrole aviation, 6 réservoirs", en: "Jet fuel, 6 tanks"}
    source: {source: ch-carbura-2018, at: "tab. 3, 6"}
    given: {product: jet_fuel, tanks: 6}
    expected: {acceptable_train_exposure: 3367, acceptable_road_deaths: 105}
    within: 1 %
  - case: {fr: "Pétrole aviation, 7 réservoirs", en: "Jet fuel, 7 tanks"}
    source: {source: ch-carbura-2018, at: "tab. 3, 6"}
    given: {product: jet_fuel, tanks: 7}
    expected: {acceptable_train_exposure: 3117, acceptable_road_deaths: 98}
    within: 1 %
