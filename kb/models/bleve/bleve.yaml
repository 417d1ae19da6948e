title: {fr: "BLEVE, toutes les méthodes", en: "BLEVE, every method"}
summary:
  fr: Les méthodes côte à côte, avec leur dispersion, qui dépasse souvent un facteur deux.
  en: The methods side by side with their spread, which often exceeds a factor of two.
function: bleve.bleve_comparison.compare
source: {source: algiers-thesis-2016, at: "tab. 17, 23"}
basis: checked
equations: ["max / min"]
inputs:
  product: {type: substance, among: [propane, butane, lpg], label: {fr: Produit, en: Product}}
  mass: {unit: t, range: ["> 0 t", 1e6 t], label: {fr: Masse de gaz liquéfié, en: Mass of liquefied gas}}
  humidity: {unit: "%", range: [1 %, 100 %], default: 70 %, label: {fr: Humidité relative, en: Relative humidity}}
  temperature:
    unit: °C
    range: [-60 °C, 60 °C]
    default: 20 °C
    label: {fr: Température de l'air, en: Air temperature}
  efficiency:
    unit: "%"
    range: ["> 0 %", 100 %]
    default: 10 %
    label: {fr: Rendement de l'équivalent TNT, en: TNT yield}
results:
  radius_ch: {unit: m, label: {fr: "Rayon de la boule de feu, méthode suisse", en: "Fireball radius, Swiss method"}}
  radius_tno: {unit: m, label: {fr: "Rayon de la boule de feu, TNO", en: "Fireball radius, TNO"}}
  radius_aloha: {unit: m, label: {fr: "Rayon de la boule de feu, ALOHA", en: "Fireball radius, ALOHA"}}
  radius_spread:
    type: number
    label: {fr: "Rayon de la boule de feu, rapport des extrêmes", en: "Fireball radius, longest over shortest"}
  lethal_ch: {unit: m, label: {fr: "Effets létaux, méthode suisse", en: "Lethal effects, Swiss method"}}
  lethal_tno: {unit: m, label: {fr: "Effets létaux, TNO", en: "Lethal effects, TNO"}}
  lethal_dose: {unit: m, label: {fr: "Effets létaux, dose thermique", en: "Lethal effects, thermal dose"}}
  lethal_aloha: {unit: m, label: {fr: "Effets létaux, ALOHA", en: "Lethal effects, ALOHA"}}
  lethal_spread:
    type: number
    label: {fr: "Effets létaux, rapport des extrêmes", en: "Lethal effects, longest over shortest"}
  irreversible_tno: {unit: m, label: {fr: "Effets irréversibles, TNO", en: "Irreversible effects, TNO"}}
  irreversible_dose:
    unit: m
    label: {fr: "Effets irréversibles, dose thermique", en: "Irreversible effects, thermal dose"}
  irreversible_aloha: {unit: m, label: {fr: "Effets irréversibles, ALOHA", en: "Irreversible effects, ALOHA"}}
  irreversible_spread:
    type: number
    label: {fr: "Effets irréversibles, rapport des extrêmes", en: "Irreversible effects, longest over shortest"}
  blast_tno: {unit: m, label: {fr: "Surpression de 50 mbar, TNO", en: "50 mbar overpressure, TNO"}}
  blast_tnt:
    unit: m
    label: {fr: "Surpression de 50 mbar, équivalent TNT", en: "50 mbar overpressure, TNT equivalent"}
  blast_spread:
    type: number
    label: {fr: "Surpression de 50 mbar, rapport des extrêmes", en: "50 mbar overpressure, longest over shortest"}
assumptions:
  - fr: Toute la masse brûle, y compris dans la méthode suisse.
    en: The whole mass burns, in the Swiss method too.
  - fr: "Effets létaux : triple rayon suisse, 5 kW/m² (TNO, ALOHA) ou dose de 1 000."
    en: "Lethal effects: the Swiss triple radius, 5 kW/m² (TNO, ALOHA) or a dose of 1,000."
  - fr: "Effets irréversibles : 3 kW/m² (TNO, ALOHA) ou dose de 600."
    en: "Irreversible effects: 3 kW/m² (TNO, ALOHA) or a dose of 600."
warnings:
  swiss_range:
    fr: La méthode suisse n'est établie que de 20 à 150 t.
    en: The Swiss method is only established from 20 to 150 t.
errors:
  missing_property:
    fr: Une propriété nécessaire de ce produit n'est pas connue.
    en: A property that this model needs is not known for this product.
published:
  - case: {fr: Sphère de butane, en: Butane sphere}
    source: {source: algiers-thesis-2016, at: "tab. 17"}
    given: {product: butane, mass: 1533213 kg}
    expected: {radius_tno: 331.79 m, radius_aloha: 334.5 m, lethal_tno: 1327.5 m, lethal_dose: 868.23 m}
    within: 1 %
