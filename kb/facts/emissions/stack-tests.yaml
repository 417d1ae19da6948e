# The results of a measurement at the stack. Concentrations are dry, and those of the highest series.
kinds:
  stack_test:
    label: {fr: Mesure des rejets dans l'air, en: Stack test}
    extends: equipment
    within: [combustion_appliance]

shared: {stack_test: [fuel]}

facts:
  test_date:
    of: [stack_test]
    type: date
    label: {fr: Date de la mesure, en: Date of the test}
    question: {fr: "Quel jour la mesure a-t-elle eu lieu ?", en: "On which day was the test made?"}
  oxygen:
    of: [stack_test]
    type: quantity
    unit: "%"
    range: [0 %, 20.9 %]
    usual: [0.5 %, 19.5 %]
    label: {fr: Teneur en oxygène des résultats, en: Oxygen content of the results}
    question:
      fr: À quelle teneur en oxygène, sur gaz sec, les concentrations sont-elles données ?
      en: At what dry oxygen content are the concentrations stated?
    help:
      fr: La teneur mesurée pour des résultats bruts ; 3, 6 ou 15 % si le rapport les a déjà corrigés.
      en: The measured one for raw results; 3, 6 or 15 % if the report has already corrected them.
  nox:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 5000 mg/Nm3]
    label: {fr: Oxydes d'azote (NOx), en: Nitrogen oxides (NOx)}
    question:
      fr: Quelle est la concentration mesurée en oxydes d'azote (NOx) ?
      en: What is the measured concentration of nitrogen oxides (NOx)?
    help:
      fr: >-
        En équivalent NO2, sur gaz sec. Pour chaque polluant, donnez la plus élevée des séries, sans retrancher
        l'incertitude.
      en: As NO2, dry. For each pollutant give the highest series, without taking off the uncertainty.
  co:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 20000 mg/Nm3]
    label: {fr: Monoxyde de carbone (CO), en: Carbon monoxide (CO)}
    question:
      fr: Quelle est la concentration mesurée en monoxyde de carbone (CO) ?
      en: What is the measured concentration of carbon monoxide (CO)?
  so2:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 6000 mg/Nm3]
    label: {fr: Dioxyde de soufre (SO2), en: Sulphur dioxide (SO2)}
    question:
      fr: Quelle est la concentration mesurée en dioxyde de soufre (SO2) ?
      en: What is the measured concentration of sulphur dioxide (SO2)?
  dust:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 3000 mg/Nm3]
    label: {fr: Poussières, en: Dust}
    question:
      fr: Quelle est la concentration mesurée en poussières ?
      en: What is the measured concentration of dust?
  dioxins:
    of: [stack_test]
    type: quantity
    unit: ng/Nm3
    range: [0 ng/Nm3, 1000000 ng/Nm3]
    usual: [0 ng/Nm3, 50 ng/Nm3]
    label: {fr: Dioxines et furanes (I-TEQ), en: Dioxins and furans (I-TEQ)}
    question:
      fr: Quelle est la concentration mesurée en dioxines et furanes (I-TEQ) ?
      en: What is the measured concentration of dioxins and furans (I-TEQ)?
  exit_velocity:
    of: [stack_test]
    type: quantity
    unit: m/s
    range: [0 m/s, 340 m/s]
    usual: [0.5 m/s, 70 m/s]
    label: {fr: Vitesse d'éjection, en: Exit velocity}
    question:
      fr: Quelle est la vitesse des gaz au débouché de la cheminée ?
      en: What is the gas velocity at the stack outlet?
  at_rated_load:
    of: [stack_test]
    type: boolean
    label: {fr: Mesure à la puissance nominale, en: Measured at rated load}
    question:
      fr: La vitesse a-t-elle été relevée en marche nominale (marche continue maximale) ?
      en: Was the velocity taken at rated (maximum continuous) load?
    if_no: {fr: La vitesse n'a pas été relevée en marche nominale., en: The velocity was not taken at rated load.}
  flue_gas_flow:
    of: [stack_test]
    type: quantity
    unit: m3/h
    range: [0 m3/h, 10000000 m3/h]
    usual: [100 m3/h, 1000000 m3/h]
    label: {fr: Débit des fumées, en: Flue gas flow}
    question: {fr: "Quel est le débit de la cheminée ?", en: "What is the flow of the stack?"}
