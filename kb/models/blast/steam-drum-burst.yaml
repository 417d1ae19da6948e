title: {fr: BLEVE d'une capacité d'eau, en: Steam drum or shell burst}
summary:
  fr: Surpressions de l'éclatement d'un ballon ou d'une calandre d'eau saturée.
  en: Overpressures from the burst of a drum or shell of saturated water.
function: blast.burst.steam_drum
source: {source: planas-casal, at: U1 − U2}
basis: reported
equations:
  - "h2 = (U1 + P0 V)/m"
  - "E = f (U1 − U2)"
  - "coefficients: d = k E^⅓; k = 0.028 (300 mbar), 0.032 (200), 0.05 (140), 0.11 (50), 0.22 (20)"
  - "multi_energy: ΔP/P0 = a (r (P0/E)^⅓)^b"
inputs:
  volume: {unit: m3, range: [1 L, 2000 m3], label: {fr: Volume total de la capacité, en: Total volume of the vessel}}
  rupture_pressure:
    unit: bar
    pressure: gauge
    range: [0.01 bar, 179 bar]
    label: {fr: Pression de rupture, en: Rupture pressure}
  liquid_fraction:
    unit: "%"
    default: 50 %
    range: [0 %, 100 %]
    valid: [5 %, 100 %]
    label: {fr: Part du volume occupée par l'eau, en: Share of the volume filled with water}
  blast_share:
    unit: "%"
    default: 50 %
    range: [1 %, 100 %]
    valid: [40 %, 50 %]
    label: {fr: Part de l'énergie passant dans l'onde, en: Share of the energy that goes to the blast}
  method:
    type: choice
    default: coefficients
    choices:
      coefficients: {fr: coefficients des études françaises, en: coefficients of French studies}
      multi_energy: {fr: courbe multi-énergie d'indice 10, en: multi-energy curve of strength 10}
    label: {fr: Méthode, en: Method}
thresholds: [overpressure]
results:
  expansion_energy: {unit: MJ, label: {fr: Énergie de détente, en: Expansion energy}}
  energy: {unit: MJ, label: {fr: Énergie de l'onde, en: Blast energy}}
assumptions:
  - fr: Ordre de grandeur seulement. Le guide de l'INERIS prévient que ses propres distances ne représentent pas la réalité physique (5.2.6).
    en: An order of magnitude only. The INERIS guide warns that its own distances do not represent the physics (5.2.6).
  - fr: Onde en champ libre ; les projections de fragments ne sont pas calculées.
    en: Free-field blast; flying fragments are not computed.
published:
  - case: {fr: "10 m³ à moitié pleins, 11 bar absolus", en: "10 m³, half full, 11 bar absolute"}
    source: {source: planas-casal, at: U1 − U2}
    given: {volume: 10 m3, rupture_pressure: 11 bara}
    expected: {expansion_energy: 123.6 MJ}
    within: 1 %
    note:
      fr: "Calcul de contrôle de la méthode, et non mesure."
      en: "A check calculation of the method, not a measurement."
