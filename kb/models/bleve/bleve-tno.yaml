title: {fr: "BLEVE, formules du TNO", en: "BLEVE, TNO formulas"}
summary:
  fr: Boule de feu et distances d'effets, d'après la seule masse.
  en: Fireball and effect distances from the mass alone.
function: bleve.bleve_fits.tno
source: {source: algiers-thesis-2016, at: "IV.3.1.1, IV.3.2"}
basis: checked
equations:
  - "R = 3.24 M^0.325 ; t = 0.852 M^0.26"
  - "d(5 kW/m²) = 3.12 M^0.425 ; d(3 kW/m²) = 4.71 M^0.405"
  - "d(170 mbar) = 3.84 M^0.33 ; d(50 mbar) = 8.7 M^0.33"
  - "d(400 kJ/m²) = R √(0.5 t) ; d(150 kJ/m²) = R √(1.33 t)"
inputs:
  mass: {unit: t, range: ["> 0 t", 1e6 t], label: {fr: Masse de gaz liquéfié, en: Mass of liquefied gas}}
thresholds: [flux, overpressure, exclusion]
results:
  radius: {unit: m, label: {fr: Rayon de la boule de feu, en: Fireball radius}}
  duration: {unit: s, label: {fr: Durée de la boule de feu, en: Fireball duration}}
  danger_radius: {unit: m, label: {fr: Zone de danger (double rayon), en: Danger zone (twice the radius)}}
  fatal_burn_distance: {unit: m, label: {fr: Brûlures mortelles très probables, en: Fatal burns very likely}}
  exclusion_radius: {unit: m, label: {fr: Zone d'exclusion (400 kJ/m²), en: Exclusion zone (400 kJ/m²)}}
  control_radius: {unit: m, label: {fr: Zone contrôlée (150 kJ/m²), en: Controlled zone (150 kJ/m²)}}
assumptions:
  - fr: Toute la masse brûle. Les seuils sans formule ne sont pas calculés.
    en: The whole mass burns. Thresholds that have no formula are not computed.
published:
  - case: {fr: Sphère de butane, en: Butane sphere}
    source: {source: algiers-thesis-2016, at: "tab. 12"}
    given: {mass: 1533213 kg}
    expected: {radius: 331.79 m, duration: 34.57 s, danger_radius: 663.58 m, fatal_burn_distance: 836.11 m}
    within: 1 %
  - case: {fr: Sphère de butane, en: Butane sphere}
    source: {source: algiers-thesis-2016, at: "tab. 13"}
    given: {mass: 1533213 kg}
    expected: {flux_5: 1327.5 m, flux_3: 1507.27 m, overpressure_170: 422.26 m, overpressure_50: 956.68 m}
    within: 1 %
  - case: {fr: Sphère de propane, en: Propane sphere}
    source: {source: algiers-thesis-2016, at: "fig. 35"}
    given: {mass: 1481244 kg}
    expected: {radius: 328.09 m, duration: 34.26 s, danger_radius: 656.18 m, fatal_burn_distance: 826.8 m}
    within: 1 %
  - case: {fr: Sphère de propane, en: Propane sphere}
    source: {source: algiers-thesis-2016, at: "tab. 23"}
    given: {mass: 1481244 kg}
    expected: {flux_5: 1308.19 m, flux_3: 1486.36 m, overpressure_170: 417.48 m, overpressure_50: 945.86 m}
    within: 1 %
  - case: {fr: Sphère remplie à 55 %, en: Sphere 55 % full}
    source: {source: algiers-thesis-2016, at: "tab. 18"}
    given: {mass: 992079 kg}
    expected: {radius: 288.02 m}
    within: 1 %
    note:
      fr: Le diamètre imprimé, 567,04 m, se lit 576,04 m.
      en: The printed diameter, 567.04 m, is read as 576.04 m.
  - case: {fr: Sphère remplie à 65 %, en: Sphere 65 % full}
    source: {source: algiers-thesis-2016, at: "tab. 18"}
    given: {mass: 1172457 kg}
    expected: {radius: 304.09 m}
    within: 1 %
  - case: {fr: Sphère remplie à 75 %, en: Sphere 75 % full}
    source: {source: algiers-thesis-2016, at: "tab. 18"}
    given: {mass: 1352835 kg}
    expected: {radius: 318.565 m}
    within: 1 %
  - case: {fr: Sphère remplie à 100 %, en: Sphere 100 % full}
    source: {source: algiers-thesis-2016, at: "tab. 18"}
    given: {mass: 1803780 kg}
    expected: {radius: 349.79 m}
    within: 1 %
  - case: {fr: Camion-citerne de butane, en: Butane road tanker}
    source: {source: algiers-thesis-2016, at: "tab. 25"}
    given: {mass: 75157.5 kg}
    expected: {danger_radius: 249.01 m, fatal_burn_distance: 313.75 m}
    within: 1 %
  - case: {fr: "Citerne de 54,07 kg", en: 54.07 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {mass: 54.07 kg}
    expected: {radius: 11.8512 m, duration: 2.4 s, exclusion_radius: 12.99 m, control_radius: 21.19 m}
    within: 1 %
  - case: {fr: "Citerne de 223,56 kg", en: 223.56 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {mass: 223.56 kg}
    expected: {radius: 18.7975 m, duration: 3.47 s, exclusion_radius: 24.78 m, control_radius: 40.42 m}
    within: 1 %
  - case: {fr: "Citerne de 1107,42 kg", en: 1107.42 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {mass: 1107.42 kg}
    expected: {radius: 31.6189 m, duration: 5.27 s, exclusion_radius: 51.33 m, control_radius: 83.72 m}
    within: 1 %
  - case: {fr: "Citerne de 1962,65 kg", en: 1962.65 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {mass: 1962.65 kg}
    expected: {radius: 38.0819 m, duration: 6.11 s, exclusion_radius: 66.6 m, control_radius: 108.62 m}
    within: 1 %
  - case: {fr: Citerne de 4068 kg, en: 4068 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {mass: 4068 kg}
    expected: {radius: 48.2607 m, duration: 7.39 s, exclusion_radius: 92.79 m, control_radius: 151.34 m}
    within: 1 %
  - case: {fr: "Citerne de 11834,8 kg", en: 11834.8 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {mass: 11834.8 kg}
    expected: {radius: 68.2845 m, duration: 9.76 s, exclusion_radius: 150.84 m, control_radius: 246.02 m}
    within: 1 %
  - case: {fr: "Citerne de 20843,4 kg", en: 20843.4 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {mass: 20843.4 kg}
    expected: {radius: 82.0747 m, duration: 11.3 s, exclusion_radius: 195.15 m, control_radius: 318.28 m}
    within: 1 %
  - case: {fr: "Citerne de 41498,6 kg", en: 41498.6 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {mass: 41498.6 kg}
    expected: {radius: 102.661 m, duration: 13.52 s, exclusion_radius: 266.96 m, control_radius: 435.4 m}
    within: 1 %
  - case: {fr: "Citerne de 75157,5 kg", en: 75157.5 kg tanker}
    source: {source: algiers-thesis-2016, at: "tab. 27"}
    given: {mass: 75157.5 kg}
    expected: {radius: 124.5 m, duration: 15.78 s, exclusion_radius: 349.51 m, control_radius: 570.04 m}
    within: 1 %
  - case: {fr: "Sphère de butane, selon PHAST", en: "Butane sphere, by PHAST"}
    source: {source: algiers-thesis-2016, at: "tab. 16"}
    given: {mass: 1533213 kg}
    expected: {flux_5: 1377.75 m, flux_3: 1776.57 m, overpressure_170: 601.4 m, overpressure_50: 1653.87 m}
    within: 10 %
    miss: true
    note: {fr: "Un autre modèle, cité pour l'écart.", en: "Another model, quoted to show the gap."}
  - case: {fr: "Sphère de propane, selon PHAST", en: "Propane sphere, by PHAST"}
    source: {source: algiers-thesis-2016, at: "tab. 22"}
    given: {mass: 1481244 kg}
    expected: {flux_5: 1804.67 m, flux_3: 2327.07 m, overpressure_170: 799.07 m, overpressure_50: 2197.44 m}
    within: 10 %
    miss: true
    note: {fr: "Un autre modèle, cité pour l'écart.", en: "Another model, quoted to show the gap."}
