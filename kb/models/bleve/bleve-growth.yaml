title: {fr: "BLEVE, croissance et puissance de la boule de feu", en: "BLEVE, growth and power of the fireball"}
summary:
  fr: Diamètre à un instant donné selon Benedick, chaleur libérée et puissance moyenne.
  en: Benedick's diameter at a given time, the heat freed and the mean power.
function: bleve.bleve_fits.growth
source: {source: algiers-thesis-2016, at: IV.3.1.1}
basis: checked
equations: ["D = 8.664 M^(1/4) t^(1/3)", "Q = M Hc ; P = Q / (0.852 M^0.26)"]
inputs:
  product: {type: substance, among: [propane, butane, lpg], label: {fr: Produit, en: Product}}
  mass: {unit: t, range: ["> 0 t", 1e6 t], label: {fr: Masse de gaz liquéfié, en: Mass of liquefied gas}}
  time: {unit: s, range: ["> 0 s", 1 h], label: {fr: Temps depuis la rupture, en: Time since the burst}}
results:
  diameter: {unit: m, label: {fr: Diamètre de la boule de feu, en: Fireball diameter}}
  energy: {unit: GJ, label: {fr: Chaleur libérée, en: Heat freed}}
  power: {unit: MW, label: {fr: Puissance moyenne, en: Mean power}}
assumptions:
  - fr: Toute la masse brûle. En fin de combustion, ce diamètre dépasse celui du TNO.
    en: The whole mass burns. By the end of the fire, this diameter exceeds TNO's.
warnings:
  burnt_out:
    fr: Selon le TNO, la boule de feu est déjà éteinte à cet instant.
    en: By TNO's formula, the fireball has burnt out by then.
published:
  - case: {fr: "Butane, 55 %, 5 s", en: "Butane, 55 %, 5 s"}
    source: &table_19 {source: algiers-thesis-2016, at: tab. 19}
    given: {product: butane, mass: 992079 kg, time: 5 s}
    expected: {diameter: 467.57 m}
  - case: {fr: "Butane, 55 %, 10 s", en: "Butane, 55 %, 10 s"}
    source: *table_19
    given: {product: butane, mass: 992079 kg, time: 10 s}
    expected: {diameter: 589.10 m}
  - case: {fr: "Butane, 55 %, 15 s", en: "Butane, 55 %, 15 s"}
    source: *table_19
    given: {product: butane, mass: 992079 kg, time: 15 s}
    expected: {diameter: 674.35 m}
  - case: {fr: "Butane, 55 %, 20 s", en: "Butane, 55 %, 20 s"}
    source: *table_19
    given: {product: butane, mass: 992079 kg, time: 20 s}
    expected: {diameter: 742.22 m}
  - case: {fr: "Butane, 55 %, 25 s", en: "Butane, 55 %, 25 s"}
    source: *table_19
    given: {product: butane, mass: 992079 kg, time: 25 s}
    expected: {diameter: 799.53 m}
  - case: {fr: "Butane, 55 %, 30 s", en: "Butane, 55 %, 30 s"}
    source: *table_19
    given: {product: butane, mass: 992079 kg, time: 30 s}
    expected: {diameter: 849.63 m}
  - case: {fr: "Butane, 55 %, 34 s", en: "Butane, 55 %, 34 s"}
    source: *table_19
    given: {product: butane, mass: 992079 kg, time: 34 s}
    expected: {diameter: 885.83 m}
  - case: {fr: "Butane, 65 %, 5 s", en: "Butane, 65 %, 5 s"}
    source: *table_19
    given: {product: butane, mass: 1172457 kg, time: 5 s}
    expected: {diameter: 487.51 m}
  - case: {fr: "Butane, 65 %, 10 s", en: "Butane, 65 %, 10 s"}
    source: *table_19
    given: {product: butane, mass: 1172457 kg, time: 10 s}
    expected: {diameter: 614.23 m}
  - case: {fr: "Butane, 65 %, 15 s", en: "Butane, 65 %, 15 s"}
    source: *table_19
    given: {product: butane, mass: 1172457 kg, time: 15 s}
    expected: {diameter: 703.11 m}
  - case: {fr: "Butane, 65 %, 20 s", en: "Butane, 65 %, 20 s"}
    source: *table_19
    given: {product: butane, mass: 1172457 kg, time: 20 s}
    expected: {diameter: 773.87 m}
  - case: {fr: "Butane, 65 %, 25 s", en: "Butane, 65 %, 25 s"}
    source: *table_19
    given: {product: butane, mass: 1172457 kg, time: 25 s}
    expected: {diameter: 833.63 m}
  - case: {fr: "Butane, 65 %, 30 s", en: "Butane, 65 %, 30 s"}
    source: *table_19
    given: {product: butane, mass: 1172457 kg, time: 30 s}
    expected: {diameter: 885.86 m}
  - case: {fr: "Butane, 65 %, 34 s", en: "Butane, 65 %, 34 s"}
    source: *table_19
    given: {product: butane, mass: 1172457 kg, time: 34 s}
    expected: {diameter: 923.60 m}
  - case: {fr: "Butane, 75 %, 5 s", en: "Butane, 75 %, 5 s"}
    source: *table_19
    given: {product: butane, mass: 1352835 kg, time: 5 s}
    expected: {diameter: 505.27 m}
  - case: {fr: "Butane, 75 %, 10 s", en: "Butane, 75 %, 10 s"}
    source: *table_19
    given: {product: butane, mass: 1352835 kg, time: 10 s}
    expected: {diameter: 636.59 m}
  - case: {fr: "Butane, 75 %, 15 s", en: "Butane, 75 %, 15 s"}
    source: *table_19
    given: {product: butane, mass: 1352835 kg, time: 15 s}
    expected: {diameter: 728.72 m}
  - case: {fr: "Butane, 75 %, 20 s", en: "Butane, 75 %, 20 s"}
    source: *table_19
    given: {product: butane, mass: 1352835 kg, time: 20 s}
    expected: {diameter: 802.06 m}
  - case: {fr: "Butane, 75 %, 25 s", en: "Butane, 75 %, 25 s"}
    source: *table_19
    given: {product: butane, mass: 1352835 kg, time: 25 s}
    expected: {diameter: 863.99 m}
  - case: {fr: "Butane, 75 %, 30 s", en: "Butane, 75 %, 30 s"}
    source: *table_19
    given: {product: butane, mass: 1352835 kg, time: 30 s}
    expected: {diameter: 918.13 m}
  - case: {fr: "Butane, 75 %, 34 s", en: "Butane, 75 %, 34 s"}
    source: *table_19
    given: {product: butane, mass: 1352835 kg, time: 34 s}
    expected: {diameter: 957.24 m}
  - case: {fr: "Butane, 85 %, 5 s", en: "Butane, 85 %, 5 s"}
    source: *table_19
    given: {product: butane, mass: 1533213 kg, time: 5 s}
    expected: {diameter: 521.32 m}
  - case: {fr: "Butane, 85 %, 10 s", en: "Butane, 85 %, 10 s"}
    source: *table_19
    given: {product: butane, mass: 1533213 kg, time: 10 s}
    expected: {diameter: 656.82 m}
  - case: {fr: "Butane, 85 %, 15 s", en: "Butane, 85 %, 15 s"}
    source: *table_19
    given: {product: butane, mass: 1533213 kg, time: 15 s}
    expected: {diameter: 751.88 m}
  - case: {fr: "Butane, 85 %, 20 s", en: "Butane, 85 %, 20 s"}
    source: *table_19
    given: {product: butane, mass: 1533213 kg, time: 20 s}
    expected: {diameter: 827.55 m}
  - case: {fr: "Butane, 85 %, 25 s", en: "Butane, 85 %, 25 s"}
    source: *table_19
    given: {product: butane, mass: 1533213 kg, time: 25 s}
    expected: {diameter: 891.45 m}
  - case: {fr: "Butane, 85 %, 30 s", en: "Butane, 85 %, 30 s"}
    source: *table_19
    given: {product: butane, mass: 1533213 kg, time: 30 s}
    expected: {diameter: 947.31 m}
  - case: {fr: "Butane, 85 %, 34 s", en: "Butane, 85 %, 34 s"}
    source: *table_19
    given: {product: butane, mass: 1533213 kg, time: 34 s}
    expected: {diameter: 997.26 m}
  - case: {fr: "Butane, 100 %, 5 s", en: "Butane, 100 %, 5 s"}
    source: *table_19
    given: {product: butane, mass: 1803780 kg, time: 5 s}
    expected: {diameter: 542.94 m}
  - case: {fr: "Butane, 100 %, 10 s", en: "Butane, 100 %, 10 s"}
    source: *table_19
    given: {product: butane, mass: 1803780 kg, time: 10 s}
    expected: {diameter: 684.06 m}
  - case: {fr: "Butane, 100 %, 15 s", en: "Butane, 100 %, 15 s"}
    source: *table_19
    given: {product: butane, mass: 1803780 kg, time: 15 s}
    expected: {diameter: 783.05 m}
  - case: {fr: "Butane, 100 %, 20 s", en: "Butane, 100 %, 20 s"}
    source: *table_19
    given: {product: butane, mass: 1803780 kg, time: 20 s}
    expected: {diameter: 861.86 m}
  - case: {fr: "Butane, 100 %, 25 s", en: "Butane, 100 %, 25 s"}
    source: *table_19
    given: {product: butane, mass: 1803780 kg, time: 25 s}
    expected: {diameter: 928.41 m}
  - case: {fr: "Butane, 100 %, 30 s", en: "Butane, 100 %, 30 s"}
    source: *table_19
    given: {product: butane, mass: 1803780 kg, time: 30 s}
    expected: {diameter: 986.59 m}
  - case: {fr: "Butane, 100 %, 34 s", en: "Butane, 100 %, 34 s"}
    source: *table_19
    given: {product: butane, mass: 1803780 kg, time: 34 s}
    expected: {diameter: 1028.62 m}
  - case: {fr: "Propane, 5 s", en: "Propane, 5 s"}
    source: &table_24 {source: algiers-thesis-2016, at: tab. 24}
    given: {product: propane, mass: 1481244 kg, time: 5 s}
    expected: {diameter: 516.85 m}
  - case: {fr: "Propane, 10 s", en: "Propane, 10 s"}
    source: *table_24
    given: {product: propane, mass: 1481244 kg, time: 10 s}
    expected: {diameter: 651.19 m}
  - case: {fr: "Propane, 15 s", en: "Propane, 15 s"}
    source: *table_24
    given: {product: propane, mass: 1481244 kg, time: 15 s}
    expected: {diameter: 745.42 m}
  - case: {fr: "Propane, 20 s", en: "Propane, 20 s"}
    source: *table_24
    given: {product: propane, mass: 1481244 kg, time: 20 s}
    expected: {diameter: 820.45 m}
  - case: {fr: "Propane, 25 s", en: "Propane, 25 s"}
    source: *table_24
    given: {product: propane, mass: 1481244 kg, time: 25 s}
    expected: {diameter: 883.80 m}
  - case: {fr: "Propane, 30 s", en: "Propane, 30 s"}
    source: *table_24
    given: {product: propane, mass: 1481244 kg, time: 30 s}
    expected: {diameter: 939.18 m}
  - case: {fr: "Propane, 35 s", en: "Propane, 35 s"}
    source: *table_24
    given: {product: propane, mass: 1481244 kg, time: 35 s}
    expected: {diameter: 979.19 m}
  - case: {fr: Sphère de butane, en: Butane sphere}
    source: {source: algiers-thesis-2016, at: tab. 12}
    given: {product: butane, mass: 1533213 kg, time: 5 s}
    expected: {energy: 70060 GJ, power: 2026612.67 MW}
    note: &kilowatts {fr: La puissance imprimée en W se lit en kW., en: The power printed in W is read in kW.}
  - case: {fr: Sphère de propane, en: Propane sphere}
    source: {source: algiers-thesis-2016, at: fig. 35}
    given: {product: propane, mass: 1481244 kg, time: 5 s}
    expected: {energy: 68600 GJ, power: 2004392.056 MW}
    note: *kilowatts
  - case: {fr: Camion-citerne de butane, en: Butane road tanker}
    source: {source: algiers-thesis-2016, at: tab. 25}
    given: {product: butane, mass: 75157.5 kg, time: 5 s}
    expected: {energy: 3430 GJ, power: 217363.7516 MW}
    note: *kilowatts
