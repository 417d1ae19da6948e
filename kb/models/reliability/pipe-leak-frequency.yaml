title: {fr: Fréquence de fuite d'une tuyauterie, en: Pipe leak frequency}
summary:
  fr: Fréquence annuelle de brèche et de rupture d'une longueur de tuyauterie, d'après la base BEVI.
  en: Yearly frequency of a hole or a rupture in a length of pipe, from the BEVI database.
function: reliability.pipe_leak.leak_frequency
source: {source: ineris-boilers-2016, at: "6.5.1, annexe 6"}
basis: checked
equations: ["f = (f_hole + f_rupture) L"]
inputs:
  diameter: {unit: mm, range: ["> 0 mm", 3000 mm], label: {fr: Diamètre nominal, en: Nominal diameter}}
  length: {unit: m, range: ["> 0 m", 100 km], label: {fr: Longueur, en: Length}}
  laying:
    type: choice
    choices:
      above_ground: {fr: aérienne, en: above ground}
      buried: {fr: enterrée, en: buried}
      nen_3650: {fr: enterrée selon la norme NEN 3650, en: buried to NEN 3650}
      gas_pipeline: {fr: gazoduc enterré, en: buried gas pipeline}
    default: above_ground
    label: {fr: Pose, en: Laying}
constants:
  # BEVI rates for pipes, flanges and welds included, as quoted in annex 6, section 6 of the INERIS boiler guide.
  # A hole is 10 % of the diameter above ground, and 20 mm below.
  medium_diameters: {from: 75 mm, to: 150 mm}
  above_ground:
    small: {hole: 5e-6 /m/year, rupture: 1e-6 /m/year}
    medium: {hole: 2e-6 /m/year, rupture: 3e-7 /m/year}
    large: {hole: 5e-7 /m/year, rupture: 1e-7 /m/year}
  buried:
    gas_pipeline: {hole: 6.3e-8 /m/year, rupture: 7e-9 /m/year}
    nen_3650: {hole: 4.58e-7 /m/year, rupture: 1.53e-7 /m/year}
    buried: {hole: 1.5e-6 /m/year, rupture: 5e-7 /m/year}
results:
  frequency: {unit: /year, label: {fr: Fréquence de perte de confinement, en: Frequency of loss of containment}}
  hole_frequency: {unit: /year, label: {fr: Fréquence de brèche, en: Frequency of a hole}}
  rupture_frequency: {unit: /year, label: {fr: Fréquence de rupture, en: Frequency of a rupture}}
assumptions:
  - fr: Valeurs génériques, brides, joints et soudures compris ; elles supposent les barrières usuelles en place et suivies.
    en: Generic values that include flanges, gaskets and welds; they assume the usual barriers are in place and kept up.
  - fr: La brèche vaut 10 % du diamètre en aérien et 20 mm en enterré.
    en: A hole is 10 % of the diameter above ground and 20 mm below.
published:
  - case: {fr: 10 m de tuyauterie de gaz en DN 150, en: 10 m of DN 150 gas pipe}
    source: {source: ineris-boilers-2016, at: "6.5.1"}
    given: {diameter: 150 mm, length: 10 m}
    expected: {frequency: 2.3e-5 /year, hole_frequency: 2e-5 /year, rupture_frequency: 3e-6 /year}
    within: 1 %
