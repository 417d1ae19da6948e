title: {fr: Étalement d'une nappe, en: Pool spread}
summary:
  fr: Taille de la nappe formée par un volume épandu, ou par une fuite qui brûle à mesure.
  en: Size of the pool left by a spilt volume, or by a leak that burns as it flows.
function: release.evaporation.spread
source: {source: ineris-stations-2002, at: 4.2.1}
basis: checked
equations: ["S = V / e", "S = ṁ / m''"]
inputs:
  spill_volume: {unit: L, optional: true, range: [0.1 L, 300000 m3], label: {fr: Volume épandu, en: Spilt volume}}
  thickness: {unit: cm, default: 1 cm, range: [0.1 mm, 10 m], label: {fr: Épaisseur de la nappe, en: Pool depth}}
  mass_flow:
    unit: kg/s
    optional: true
    range: [1e-6 kg/s, 1e5 kg/s]
    label: {fr: Débit de la fuite enflammée, en: Flow of the burning leak}
  product:
    type: substance
    among: [propane, butane, lpg, petrol, jet_fuel, diesel, heating_oil, heavy_fuel_oil]
    optional: true
    label: {fr: Produit, en: Product}
  bund_area: {unit: m2, optional: true, range: [0.01 m2, 1e6 m2], label: {fr: Surface de la rétention, en: Bund area}}
results:
  area: {unit: m2, label: {fr: Surface de la nappe, en: Pool area}}
  diameter: {unit: m, label: {fr: Diamètre équivalent, en: Equivalent diameter}}
assumptions:
  - fr: Sol plat et étanche ; la rétention, s'il y en a une, ne déborde pas.
    en: Flat, tight ground; the bund, if any, does not overflow.
errors:
  one_source:
    fr: Indiquez soit « spill_volume », soit « mass_flow » et « product ».
    en: Give either "spill_volume", or "mass_flow" and "product".
published:
  - case: {fr: "120 L sur 1 cm", en: "120 L, 1 cm deep"}
    source: {source: ineris-stations-2002, at: "tab. 1"}
    given: {spill_volume: 120 L, thickness: 1 cm}
    expected: {diameter: 4 m}
    within: 5 %
  - case: {fr: "120 L sur 0,5 cm", en: "120 L, 0.5 cm deep"}
    source: {source: ineris-stations-2002, at: "tab. 1"}
    given: {spill_volume: 120 L, thickness: 0.5 cm}
    expected: {diameter: 5.5 m}
    within: 5 %
  - case: {fr: "960 L sur 1 cm", en: "960 L, 1 cm deep"}
    source: {source: ineris-stations-2002, at: "tab. 1"}
    given: {spill_volume: 960 L, thickness: 1 cm}
    expected: {diameter: 11 m}
    within: 5 %
  - case: {fr: "960 L sur 0,5 cm", en: "960 L, 0.5 cm deep"}
    source: {source: ineris-stations-2002, at: "tab. 1"}
    given: {spill_volume: 960 L, thickness: 0.5 cm}
    expected: {diameter: 15 m}
    within: 5 %
