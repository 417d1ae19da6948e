title: {fr: Besoin en mousse, en: Foam needs}
summary:
  fr: Débit de solution moussante, nombre de pompes, émulseur et eau pour éteindre une nappe.
  en: Foam solution flow, number of pumps, concentrate and water to put out a pool fire.
function: fire.firefighting.foam
source: {source: algiers-thesis-2016, at: IV.2.4}
basis: checked
equations: ["Q = A τ", "N = ⌈Q / q⌉", "V = N q C t"]
inputs:
  area: {unit: m2, range: ["> 0 m2", 1000000 m2], label: {fr: Surface en feu, en: Area on fire}}
  application_rate:
    unit: L/min/m2
    range: ["> 0 L/min/m2", 100 L/min/m2]
    label: {fr: Taux d'application, en: Application rate}
  concentration: {unit: "%", range: ["> 0 %", 20 %], label: {fr: Dosage de l'émulseur, en: Concentrate ratio}}
  duration:
    unit: min
    range: ["> 0 min", 100 h]
    default: 20 min
    label: {fr: Durée d'application, en: Application time}
  pump_flow:
    unit: L/min
    range: [1 L/min, 1000000 L/min]
    optional: true
    label: {fr: Débit d'une pompe, en: Flow of one pump}
results:
  solution_flow: {unit: L/min, label: {fr: Débit de solution requis, en: Solution flow required}}
  pumps: {type: count, label: {fr: Pompes, en: Pumps}}
  concentrate: {unit: m3, label: {fr: Émulseur, en: Foam concentrate}}
  water: {unit: m3, label: {fr: Eau, en: Water}}
assumptions:
  - fr: Les pompes tournent à plein débit. Le taux à retenir est celui du texte applicable.
    en: Pumps run at full flow. The rate to use is that of the text that applies.
published:
  - case: {fr: Nappe de 572 m², en: 572 m² pool}
    source: {source: algiers-thesis-2016, at: "IV.2.4"}
    given: {area: 572 m2, application_rate: 5 L/min/m2, pump_flow: 1500 L/min, concentration: 5 %}
    expected: {solution_flow: 2860 L/min, pumps: 2, concentrate: 3 m3}
    within: 1 %
