# Continuous measurement, in plants of 20 MW and over.
facts:
  continuous_measurements:
    of: [combustion_appliance]
    type: choice
    many: true
    choices:
      none: {fr: rien, en: nothing}
      so2: {fr: SO2, en: SO2}
      nox: {fr: NOx, en: NOx}
      dust: {fr: poussières, en: dust}
      dust_estimate: {fr: "poussières, par évaluation permanente", en: "dust, by permanent estimate"}
      co: {fr: CO, en: CO}
      flow: {fr: "débit, mesuré ou évalué", en: "flow, measured or estimated"}
      oxygen: {fr: oxygène, en: oxygen}
      temperature: {fr: température, en: temperature}
      pressure: {fr: pression, en: pressure}
      moisture: {fr: vapeur d'eau, en: water vapour}
    label: {fr: Mesures en continu, en: Continuous measurements}
    question: {fr: "Que mesure-t-on en continu dans les fumées ?", en: "What is measured continuously in the flue gas?"}
  sample_dried:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Échantillon séché, en: Sample dried}
    question: {fr: "Les gaz prélevés sont-ils séchés avant analyse ?", en: "Is the sampled gas dried before analysis?"}
    if_no: {fr: Les gaz prélevés ne sont pas séchés avant analyse., en: The sampled gas is not dried before analysis.}
  last_self_monitoring:
    of: [combustion_appliance]
    type: date
    record: true
    label: {fr: Dernière mesure d'autosurveillance, en: Last self-monitoring measurement}
    question:
      fr: De quand date la dernière mesure de tout ce qui est dispensé de mesure en continu ?
      en: When was everything that is spared continuous measurement last measured?
    says:
      fr: La dernière mesure d'autosurveillance date du {value}
      en: The last self-monitoring measurement was made on {value}
    if_no: {fr: Aucune mesure d'autosurveillance n'a été faite., en: No self-monitoring measurement has been made.}
  analysers_qal1:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Analyseurs évalués (QAL 1), en: Analysers assessed (QAL 1)}
    question:
      fr: Les analyseurs ont-ils un certificat QAL 1 pour leurs étendues de mesure ?
      en: Do the analysers have a QAL 1 certificate for their ranges?
    if_no: {fr: Les analyseurs n'ont pas de certificat QAL 1., en: The analysers have no QAL 1 certificate.}
  last_qal2:
    of: [combustion_appliance]
    type: date
    record: true
    label: {fr: Dernier étalonnage sur site (QAL 2), en: Last calibration on site (QAL 2)}
    question:
      fr: De quand date le dernier étalonnage QAL 2 satisfaisant, fonction d'étalonnage saisie ?
      en: When was the last satisfactory QAL 2 calibration, with its calibration function entered?
    says: {fr: "Le dernier étalonnage QAL 2 date du {value}", en: "The last QAL 2 calibration was made on {value}"}
    if_no:
      fr: Les analyseurs n'ont jamais été étalonnés sur site (QAL 2).
      en: The analysers have never been calibrated on site (QAL 2).
  analysers_qal3:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Suivi de la dérive (QAL 3), en: Drift monitoring (QAL 3)}
    question:
      fr: La dérive des analyseurs est-elle suivie selon la procédure QAL 3 ?
      en: Is the analysers' drift monitored under the QAL 3 procedure?
    if_no: {fr: La dérive des analyseurs n'est pas suivie (QAL 3)., en: The analysers' drift is not monitored (QAL 3).}
  last_ast:
    of: [combustion_appliance]
    type: date
    record: true
    label: {fr: Dernier test annuel de surveillance (AST), en: Last annual surveillance test (AST)}
    question:
      fr: De quand date le dernier test annuel de surveillance des analyseurs ?
      en: When was the analysers' last annual surveillance test?
    says:
      fr: Le dernier test de surveillance (AST) date du {value}
      en: The last surveillance test (AST) was made on {value}
    if_no:
      fr: Aucun test annuel de surveillance (AST) n'a été fait.
      en: No annual surveillance test (AST) has been made.
  emission_monitoring_programme:
    of: [boiler_house]
    type: boolean
    label: {fr: Programme de surveillance des émissions, en: Emission monitoring programme}
    question:
      fr: >-
        Un programme de surveillance couvre-t-il les rejets dans l'air et dans l'eau, tous ses résultats étant
        enregistrés ?
      en: Does a monitoring programme cover emissions to air and water, with all its results recorded?
    if_no:
      fr: Il n'y a pas de programme de surveillance des émissions, ou ses résultats ne sont pas enregistrés.
      en: There is no emission monitoring programme, or its results are not recorded.
