title: {fr: Équivalent TNT de la combustion (Lannoy), en: TNT equivalent of the combustion (Lannoy)}
summary:
  fr: Rayons de surpression quand une part de la chaleur de combustion passe dans le souffle.
  en: Blast radii when a share of the heat of combustion goes into the blast.
function: bleve.tnt.combustion
source: {source: algiers-thesis-2016, at: IV.3.2.2}
basis: checked
equations: ["M = α m Hc / 4.69e6", "d(140 mbar) = 10.1 M^(1/3) ; d(50 mbar) = 22 M^(1/3) (TM5-1300)"]
inputs:
  product: {type: substance, label: {fr: Produit, en: Product}}
  mass: {unit: t, range: ["> 0 t", 1e6 t], label: {fr: Masse de combustible, en: Mass of fuel}}
  efficiency:
    unit: "%"
    range: ["> 0 %", 100 %]
    default: 10 %
    label: {fr: Rendement de l'équivalent TNT, en: TNT yield}
thresholds: [overpressure]
results:
  tnt_mass: {unit: kg, label: {fr: Masse équivalente de TNT, en: Equivalent mass of TNT}}
errors:
  missing_property:
    fr: Une propriété nécessaire de ce produit n'est pas connue.
    en: A property that this model needs is not known for this product.
published:
  - case: {fr: Camion-citerne de butane, en: Butane road tanker}
    source: {source: algiers-thesis-2016, at: "IV.3.2.2"}
    given: {product: butane, mass: 75157.5 kg}
    expected: {tnt_mass: 73234.49 kg, overpressure_140: 422.56 m, overpressure_50: 920.44 m}
    within: 1 %
    note: {fr: "Imprimé 416,82 m ; ses données donnent 422,56 m.", en: Printed as 416.82 m; its inputs give 422.56 m.}
  - case: {fr: "Citerne de 54,07 kg", en: 54.07 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {product: butane, mass: 54.07 kg}
    expected: {overpressure_140: 37.84 m, overpressure_50: 83.25 m}
    within: 2 %
  - case: {fr: "Citerne de 223,56 kg", en: 223.56 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {product: butane, mass: 223.56 kg}
    expected: {overpressure_140: 60.73 m, overpressure_50: 133.61 m}
    within: 2 %
  - case: {fr: "Citerne de 1107,42 kg", en: 1107.42 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {product: butane, mass: 1107.42 kg}
    expected: {overpressure_140: 103.53 m, overpressure_50: 227.77 m}
    within: 2 %
  - case: {fr: "Citerne de 1962,65 kg", en: 1962.65 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {product: butane, mass: 1962.65 kg}
    expected: {overpressure_140: 125.29 m, overpressure_50: 275.64 m}
    within: 2 %
  - case: {fr: Citerne de 4068 kg, en: 4068 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {product: butane, mass: 4068 kg}
    expected: {overpressure_140: 159.74 m, overpressure_50: 351.44 m}
    within: 2 %
  - case: {fr: "Citerne de 11834,8 kg", en: 11834.8 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {product: butane, mass: 11834.8 kg}
    expected: {overpressure_140: 228.04 m, overpressure_50: 501.7 m}
    within: 2 %
  - case: {fr: "Citerne de 20843,4 kg", en: 20843.4 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {product: butane, mass: 20843.4 kg}
    expected: {overpressure_140: 275.4 m, overpressure_50: 605.87 m}
    within: 2 %
  - case: {fr: "Citerne de 41498,6 kg", en: 41498.6 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {product: butane, mass: 41498.6 kg}
    expected: {overpressure_140: 346.45 m, overpressure_50: 762.2 m}
    within: 2 %
  - case: {fr: "Citerne de 75157,5 kg", en: 75157.5 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {product: butane, mass: 75157.5 kg}
    expected: {overpressure_140: 422.06 m, overpressure_50: 928.53 m}
    within: 2 %
