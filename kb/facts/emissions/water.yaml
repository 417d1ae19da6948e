# The water that a boiler house draws and discharges.
facts:
  water_sources:
    of: [boiler_house]
    type: choice
    many: true
    choices:
      none: {fr: pas d'alimentation en eau, en: no water supply}
      mains: {fr: réseau public, en: public mains}
      groundwater: {fr: nappe, en: groundwater}
      surface: {fr: eau de surface, en: surface water}
    label: {fr: Origine de l'eau, en: Water sources}
    question: {fr: "D'où vient l'eau de l'installation ?", en: "Where does the plant's water come from?"}
  water_intake_metered:
    of: [boiler_house]
    type: boolean
    label: {fr: Compteur de prélèvement, en: Intake meter}
    question:
      fr: Le prélèvement dans le milieu naturel a-t-il un compteur totalisateur ?
      en: Does the intake from the natural environment have a totalising meter?
    if_no: {fr: Le prélèvement d'eau n'a pas de compteur totalisateur., en: The water intake has no totalising meter.}
    fix: {fr: Poser un compteur totalisateur., en: Fit a totalising meter.}
  water_intake_flow:
    of: [boiler_house]
    type: quantity
    unit: m3/d
    range: [0 m3/d, 10000000 m3/d]
    usual: [0 m3/d, 20000 m3/d]
    label: {fr: Débit moyen prélevé, en: Mean intake}
    question:
      fr: Quel débit moyen est prélevé dans le milieu naturel ?
      en: What mean flow is drawn from the natural environment?
    says: {fr: "Le prélèvement atteint {value}", en: "The intake is {value}"}
  water_intake_read_weekly:
    of: [boiler_house]
    type: boolean
    label: {fr: Relevé hebdomadaire du compteur, en: Weekly meter readings}
    question:
      fr: Le compteur est-il relevé et consigné chaque semaine ?
      en: Is the meter read and recorded every week?
    if_no: {fr: Le compteur d'eau n'est pas relevé chaque semaine., en: The water meter is not read every week.}
    fix: {fr: Relever le compteur chaque semaine., en: Read the meter every week.}
  backflow_preventer:
    of: [boiler_house]
    type: boolean
    label: {fr: Dispositif anti-retour, en: Backflow preventer}
    question:
      fr: Le raccordement au réseau d'eau potable ou à la nappe a-t-il un dispositif anti-retour ?
      en: Does the connection to the mains or to groundwater have a backflow preventer?
    if_no:
      fr: Le raccordement d'eau n'a pas de dispositif anti-retour.
      en: The water connection has no backflow preventer.
  open_cooling_flow:
    of: [boiler_house]
    type: quantity
    unit: m3/d
    range: [0 m3/d, 10000000 m3/d]
    usual: [0 m3/d, 20000 m3/d]
    label: {fr: Refroidissement en circuit ouvert, en: Once-through cooling}
    question:
      fr: Quel débit sert au refroidissement en circuit ouvert (0 s'il n'y en a pas) ?
      en: What flow is used for once-through cooling (0 if none)?
    says: {fr: "Le refroidissement en circuit ouvert consomme {value}", en: "Once-through cooling uses {value}"}
  runoff_treatment:
    of: [boiler_house]
    type: choice
    choices:
      none_polluted: {fr: il n'y en a pas, en: there is none}
      treated: {fr: "traitées, avec fiches de nettoyage", en: "treated, with cleaning records"}
      no_records: {fr: "traitées, sans fiches de nettoyage", en: "treated, with no cleaning records"}
      untreated: {fr: rejetées sans traitement, en: discharged untreated}
    label: {fr: Eaux pluviales polluées, en: Polluted rainwater}
    question:
      fr: Que deviennent les eaux pluviales qui peuvent être polluées ?
      en: What becomes of rainwater that may be polluted?
    says:
      fr: Les eaux pluviales qui peuvent être polluées sont {value}
      en: Rainwater that may be polluted is {value}
  waste_water_outlet:
    of: [boiler_house]
    type: choice
    choices:
      none: {fr: aucun rejet, en: no discharge}
      treatment_works: {fr: réseau avec station d'épuration, en: sewer with a treatment works}
      sewer: {fr: réseau sans station d'épuration, en: sewer with no treatment works}
      nature: {fr: milieu naturel, en: natural environment}
      groundwater: {fr: nappe ou puits perdu, en: groundwater or a soakaway}
    label: {fr: Rejet des eaux résiduaires, en: Waste water outlet}
    question:
      fr: Où vont les eaux résiduaires (purges, condensats, lavage) ?
      en: Where does the waste water go (blowdown, condensate, washing)?
  waste_water_volume_recorded:
    of: [boiler_house]
    type: boolean
    label: {fr: Volumes rejetés suivis, en: Discharged volumes recorded}
    question:
      fr: Le volume d'eau rejeté est-il mesuré chaque jour, ou évalué par un bilan ?
      en: Is the volume discharged measured daily, or estimated from a balance?
    if_no:
      fr: Le volume d'eau rejeté n'est ni mesuré ni évalué.
      en: The volume discharged is neither measured nor estimated.
  last_waste_water_analysis:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Dernière analyse des eaux rejetées, en: Last waste water analysis}
    question:
      fr: De quand date la dernière analyse complète des eaux rejetées par un organisme agréé ?
      en: When did an approved body last make a complete analysis of the waste water?
    help:
      fr: Si aucun échantillon représentatif n'est possible, donnez la date de l'évaluation des équipements d'épuration.
      en: If no representative sample can be taken, give the date when the treatment equipment was assessed.
    says:
      fr: La dernière analyse des eaux rejetées date du {value}
      en: The last waste water analysis was made on {value}
    if_no: {fr: Les eaux rejetées n'ont jamais été analysées., en: The waste water has never been analysed.}
  waste_water_ph:
    of: [boiler_house]
    type: number
    range: [0, 14]
    usual: [2, 13]
    label: {fr: pH des eaux rejetées, en: pH of the waste water}
    question: {fr: "Quel pH donne cette analyse ?", en: "What pH does that analysis give?"}
    says: {fr: "Le pH des eaux rejetées est de {value}", en: "The pH of the waste water is {value}"}
  waste_water_temperature:
    of: [boiler_house]
    type: quantity
    unit: °C
    range: [0 °C, 200 °C]
    usual: [1 °C, 100 °C]
    label: {fr: Température des eaux rejetées, en: Temperature of the waste water}
    question: {fr: "Quelle température donne cette analyse ?", en: "What temperature does that analysis give?"}
    says: {fr: "Les eaux sont rejetées à {value}", en: "The water is discharged at {value}"}
  waste_water_solids:
    of: [boiler_house]
    type: quantity
    unit: mg/l
    range: [0 mg/l, 1000000 mg/l]
    usual: [0 mg/l, 5000 mg/l]
    label: {fr: Matières en suspension des eaux rejetées, en: Suspended solids in the waste water}
    question:
      fr: Quelle concentration en matières en suspension donne la dernière analyse des eaux rejetées ?
      en: What concentration of suspended solids does the last analysis of the waste water give?
    says:
      fr: Les eaux rejetées contiennent {value} de matières en suspension
      en: The waste water holds {value} of suspended solids
  waste_water_cod:
    of: [boiler_house]
    type: quantity
    unit: mg/l
    range: [0 mg/l, 1000000 mg/l]
    usual: [0 mg/l, 20000 mg/l]
    label: {fr: DCO des eaux rejetées, en: COD in the waste water}
    question:
      fr: Quelle concentration en DCO donne la dernière analyse des eaux rejetées ?
      en: What concentration of COD does the last analysis of the waste water give?
    says: {fr: "Les eaux rejetées contiennent {value} de DCO", en: "The waste water holds {value} of COD"}
  waste_water_bod:
    of: [boiler_house]
    type: quantity
    unit: mg/l
    range: [0 mg/l, 1000000 mg/l]
    usual: [0 mg/l, 10000 mg/l]
    label: {fr: DBO5 des eaux rejetées, en: BOD5 in the waste water}
    question:
      fr: Quelle concentration en DBO5 donne la dernière analyse des eaux rejetées ?
      en: What concentration of BOD5 does the last analysis of the waste water give?
    says: {fr: "Les eaux rejetées contiennent {value} de DBO5", en: "The waste water holds {value} of BOD5"}
  waste_water_hydrocarbons:
    of: [boiler_house]
    type: quantity
    unit: mg/l
    range: [0 mg/l, 1000000 mg/l]
    usual: [0 mg/l, 1000 mg/l]
    label: {fr: Hydrocarbures totaux des eaux rejetées, en: Total hydrocarbons in the waste water}
    question:
      fr: Quelle concentration en hydrocarbures totaux donne la dernière analyse des eaux rejetées ?
      en: What concentration of total hydrocarbons does the last analysis of the waste water give?
    says:
      fr: Les eaux rejetées contiennent {value} d'hydrocarbures totaux
      en: The waste water holds {value} of total hydrocarbons
  waste_water_traces_met:
    of: [boiler_house]
    type: boolean
    label: {fr: Autres polluants de l'eau, en: Other water pollutants}
    question:
      fr: L'analyse respecte-t-elle les valeurs limites des autres polluants ?
      en: Does the analysis meet the limits for the other pollutants?
    help:
      fr: >-
        En mg/l : As et Pb 0,025 ; Hg 0,02 ; Cd, Ni, Cu et Cr 0,05 ; Zn 0,8 ; sulfures 0,2 ; sulfites 20 ; fluorures 30
        ; sulfates 2 000. Sans station d'épuration, aussi : AOX 0,5 ; azote 30 ; phosphore 10.
      en: >-
        In mg/l: As and Pb 0.025; Hg 0.02; Cd, Ni, Cu and Cr 0.05; Zn 0.8; sulphides 0.2; sulphites 20; fluorides 30;
        sulphates 2,000. With no treatment works, also: AOX 0.5; nitrogen 30; phosphorus 10.
    if_no:
      fr: L'analyse dépasse la valeur limite d'un métal ou d'un autre polluant.
      en: The analysis exceeds the limit for a metal or another pollutant.
  oily_water_handling:
    of: [boiler_house]
    type: choice
    choices:
      separator: {fr: séparateur d'hydrocarbures entretenu, en: maintained oil separator}
      as_waste: {fr: éliminées comme déchets, en: disposed of as waste}
      untreated: {fr: évacuées sans séparateur en état, en: drained with no working separator}
    label: {fr: Eaux de lavage et égouttures, en: Wash water and drips}
    question:
      fr: Que deviennent les eaux de lavage des sols et les égouttures ?
      en: What becomes of floor wash water and drips?
  separator_shuts_with_alarm:
    of: [boiler_house]
    type: boolean
    label: {fr: Obturateur automatique avec alarme, en: Automatic closure with alarm}
    question:
      fr: Le séparateur a-t-il un obturateur automatique qui commande une alarme ?
      en: Does the separator have an automatic closure that sets off an alarm?
    if_no:
      fr: Le séparateur n'a pas d'obturateur automatique avec alarme.
      en: The separator has no automatic closure with an alarm.

shared: {boiler_house: [drains_segregated]}
