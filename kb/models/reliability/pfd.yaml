title: {fr: Probabilité de défaillance à la sollicitation, en: Probability of failure on demand}
summary:
  fr: PFD moyenne d'un groupe de canaux identiques, et niveau de confiance correspondant.
  en: Average PFD of a group of identical channels, and the matching confidence level.
function: reliability.pfd.average_pfd
source: {source: iec-61508, at: "6, B.3"}
basis: checked
equations:
  - "t(j) = (1 − DC) T/(j + 1) + MTTR"
  - "L = (1 − β) λDU + (1 − β/2) λDD"
  - "CC = β/2 λDD MTTR + β λDU (T/2 + MTTR)"
  - "1oo1: λD t(1); 2oo2: 2 λD t(1)"
  - "1oo2: 2 L² t(1) t(2) + CC; 2oo3: 6 L² t(1) t(2) + CC; 1oo3: 6 L³ t(1) t(2) t(3) + CC"
inputs:
  vote:
    type: choice
    choices:
      1oo1: {fr: 1oo1, en: 1oo1}
      1oo2: {fr: 1oo2, en: 1oo2}
      2oo2: {fr: 2oo2, en: 2oo2}
      2oo3: {fr: 2oo3, en: 2oo3}
      1oo3: {fr: 1oo3, en: 1oo3}
    label: {fr: Architecture de vote, en: Voting architecture}
  dangerous_rate:
    unit: /h
    range: ["> 0 /h", 1 /h]
    label: {fr: Taux de défaillances dangereuses d'un canal, en: Dangerous failure rate of one channel}
  coverage: {unit: "%", range: [0 %, 100 %], default: 0 %, label: {fr: Couverture du diagnostic, en: Diagnostic coverage}}
  beta:
    unit: "%"
    range: [0 %, 100 %]
    optional: true
    label: {fr: Facteur de cause commune (β), en: Common cause factor (β)}
  test_interval: {unit: h, range: ["> 0 h", 600 months], label: {fr: Périodicité de test, en: Test interval}}
  repair_time: {unit: h, range: [0 h, 8766 h], default: 8 h, label: {fr: Durée de réparation, en: Repair time}}
constants: {linear_limit: 0.2}    # our bound on λDU T: there the linear form overstates one channel's PFD by 7 %
results:
  pfd: {type: number, label: {fr: PFD moyenne, en: Average PFD}}
  level: {type: count, label: {fr: Niveau de confiance atteint, en: Confidence level reached}}
assumptions:
  - fr: Faible sollicitation, taux constants, tests complets ; le β des défaillances détectées vaut la moitié de β.
    en: Low demand, constant rates, perfect tests; β for detected failures is half of β.
  - fr: Un seul sous-système est calculé ; la PFD d'une chaîne est la somme de celles de ses sous-systèmes.
    en: One subsystem is computed; the PFD of a chain is the sum of those of its subsystems.
warnings:
  not_linear:
    fr: Les pannes sont trop fréquentes entre deux tests pour les formules simplifiées, qui surestiment la PFD.
    en: Failures between two tests are too frequent for the simplified equations, which overstate the PFD.
errors:
  beta_needed:
    fr: Une architecture redondante demande le facteur de cause commune (beta).
    en: A redundant architecture needs the common cause factor (beta).
published:
  - case: {fr: "1oo1, couverture 0 %", en: "1oo1, 0 % coverage"}
    source: {source: iec-61508, at: "6, B.3"}
    given: {vote: 1oo1, dangerous_rate: 5e-6 /h, coverage: 0 %, test_interval: 8760 h, repair_time: 8 h}
    expected: {pfd: 2.2e-2}
    within: 5 %
  - case: {fr: "1oo2, couverture 0 %, β 2 %", en: "1oo2, 0 % coverage, β 2 %"}
    source: {source: iec-61508, at: "6, B.3"}
    given: {vote: 1oo2, dangerous_rate: 5e-6 /h, coverage: 0 %, beta: 2 %, test_interval: 8760 h, repair_time: 8 h}
    expected: {pfd: 1.1e-3}
    within: 5 %
  - case: {fr: "1oo2, couverture 60 %, β 10 %", en: "1oo2, 60 % coverage, β 10 %"}
    source: {source: iec-61508, at: "6, B.3"}
    given: {vote: 1oo2, dangerous_rate: 5e-6 /h, coverage: 60 %, beta: 10 %, test_interval: 8760 h, repair_time: 8 h}
    expected: {pfd: 9.7e-4}
    within: 5 %
  - case: {fr: "2oo3, couverture 0 %, β 10 %", en: "2oo3, 0 % coverage, β 10 %"}
    source: {source: iec-61508, at: "6, B.3"}
    given: {vote: 2oo3, dangerous_rate: 5e-6 /h, coverage: 0 %, beta: 10 %, test_interval: 8760 h, repair_time: 8 h}
    expected: {pfd: 3.8e-3}
    within: 5 %
