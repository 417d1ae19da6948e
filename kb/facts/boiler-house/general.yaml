# What classifies a boiler house, and its file. Engines, turbines and air heaters are `other_appliance`.
kinds:
  other_appliance:
    label: {fr: Autre appareil de combustion, en: Other combustion appliance}
    extends: combustion_appliance
  firing_interlock:
    label: {fr: Verrouillage entre appareils de combustion, en: Interlock between combustion appliances}
    extends: equipment
    within: [boiler_house]

facts:
  appliance_type:
    of: [other_appliance]
    type: choice
    choices:
      engine: {fr: moteur, en: engine}
      dual_fuel_engine: {fr: moteur à double combustible, en: dual-fuel engine}
      turbine: {fr: turbine, en: turbine}
      direct_heater: {fr: générateur de chaleur directe, en: direct heater}
      other: {fr: autre appareil, en: other appliance}
    synonyms: {engine: [groupe électrogène], turbine: [turbine à gaz]}
    label: {fr: Type d'appareil, en: Type of appliance}
    question: {fr: "De quel type d'appareil s'agit-il ?", en: "What type of appliance is it?"}
    help:
      fr: Un groupe électrogène est un moteur. Un générateur de chaleur directe chauffe ou sèche par ses fumées.
      en: A generator set is an engine. A direct heater heats or dries with its flue gas.
    says: {fr: "L'appareil est de type « {value} ».", en: "The appliance's type is: {value}."}
  max_simultaneous_input:
    of: [firing_interlock]
    type: quantity
    unit: MW
    range: ["> 0 MW", 5000 MW]
    usual: [50 kW, 900 MW]
    label: {fr: Puissance maximale simultanée, en: Highest simultaneous input}
    question:
      fr: Quelle puissance thermique toute la chaufferie peut-elle appeler au plus, compte tenu de ce verrouillage ?
      en: What is the highest thermal input of the whole boiler house, given this interlock?
    help:
      fr: Seule une impossibilité technique de marche simultanée compte ; une consigne ne suffit pas.
      en: Only a technical impossibility of running together counts; an instruction is not enough.
    says: {fr: "Le verrouillage limite la puissance à {value}.", en: "The interlock limits the input to {value}."}
  clean_biomass:
    of: [boiler_house]
    type: boolean
    label: {fr: Biomasse admise en 2910-A, en: Biomass allowed under 2910-A}
    question:
      fr: >-
        La biomasse brûlée est-elle uniquement de celles qu'admet la rubrique 2910-A (matière végétale agricole ou
        forestière, liège, connexes de scierie) ?
      en: >-
        Is the biomass burnt only of the kinds that rubric 2910-A allows (farm or forest plant matter, cork, sawmill
        by-products)?
  digester_biogas:
    of: [boiler_house]
    type: boolean
    label: {fr: Biogaz admis en 2910-A, en: Biogas allowed under 2910-A}
    question:
      fr: Le biogaz brûlé vient-il uniquement de méthaniseurs classés sous la rubrique 2781-1 ?
      en: Does the biogas burnt come only from digesters classified under rubric 2781-1?
  plant_input:
    of: [boiler_house]
    type: quantity
    unit: MW
    range: ["> 0 MW", 20000 MW]
    usual: [50 kW, 900 MW]
    label: {fr: Puissance totale de la chaufferie, en: Total input of the boiler house}
    question:
      fr: Si les appareils ne sont pas tous décrits, quelle est leur puissance thermique nominale totale ?
      en: If the appliances are not all described, what is their total rated thermal input?
    says: {fr: "Les appareils totalisent {value}.", en: "The appliances total {value}."}
  plant_fuels:
    of: [boiler_house]
    type: choice
    many: true
    choices:
      gas: {fr: gazeux, en: gaseous}
      liquid: {fr: liquide, en: liquid}
      solid: {fr: solide, en: solid}
    label: {fr: Combustibles de la chaufferie, en: Fuels of the boiler house}
    question:
      fr: Si les appareils ne sont pas tous décrits, quels types de combustible la chaufferie brûle-t-elle ?
      en: If the appliances are not all described, which kinds of fuel does the boiler house burn?
  declared_input:
    of: [boiler_house]
    type: quantity
    unit: MW
    range: ["> 0 MW", 20000 MW]
    usual: [50 kW, 900 MW]
    label: {fr: Puissance déclarée, en: Declared input}
    question:
      fr: Quelle puissance thermique nominale totale figure sur la déclaration ?
      en: What total rated thermal input does the declaration state?
    says: {fr: "La puissance déclarée est de {value}.", en: "The declared input is {value}."}
  building_permit_before_reform:
    of: [boiler_house]
    type: boolean
    label:
      fr: Permis de construire demandé avant le 20 décembre 2018
      en: Building permit sought before 20 December 2018
    question:
      fr: Le permis de construire a-t-il été demandé avant le 20 décembre 2018 ?
      en: Was the building permit applied for before 20 December 2018?
    help:
      fr: Ne sert que pour une installation de 2 MW au plus mise en service depuis.
      en: Matters only for a plant of 2 MW or less commissioned since.
  operating_hours_recorded:
    of: [boiler_house]
    type: boolean
    label: {fr: Relevé des heures d'exploitation, en: Record of operating hours}
    question:
      fr: Le nombre d'heures d'exploitation est-il relevé chaque année et conservé six ans ?
      en: Are the operating hours recorded each year and kept for six years?
    if_no:
      fr: Les heures d'exploitation ne sont pas relevées chaque année et conservées six ans.
      en: The operating hours are not recorded each year and kept for six years.
    fix:
      fr: Relever chaque année les heures d'exploitation et les conserver six ans.
      en: Record the operating hours each year and keep them for six years.
  annual_operating_hours:
    of: [boiler_house, combustion_appliance]
    type: quantity
    unit: h
    range: [0 h, 8784 h]
    usual: [0 h, 8784 h]
    label: {fr: Heures d'exploitation par an, en: Operating hours a year}
    question:
      fr: Combien d'heures a duré l'exploitation au cours de la dernière année ?
      en: How many hours did it run over the last year?
    says: {fr: "L'exploitation a duré {value} sur la dernière année.", en: "It ran for {value} in the last year."}
  under_500_hours_pledge:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Engagement à moins de 500 h par an, en: Pledge of under 500 h a year}
    question:
      fr: L'exploitant s'est-il engagé à faire fonctionner cet appareil moins de 500 heures par an ?
      en: Has the operator pledged to run this appliance under 500 hours a year?
    if_no:
      fr: L'exploitant ne s'est pas engagé à moins de 500 heures de fonctionnement par an.
      en: The operator has not pledged to run it under 500 hours a year.
  monitoring_records_kept:
    of: [boiler_house]
    type: boolean
    label: {fr: Mesures et relevés au dossier, en: Measurements and records on file}
    question:
      fr: >-
        Le dossier contient-il six ans de mesures de rejets et de bruit, les relevés de pannes et de dépassements, et le
        calcul de la cheminée ?
      en: >-
        Does the file hold six years of emission and noise measurements, the records of breakdowns and exceedances, and
        the stack calculation?
    if_no:
      fr: Le dossier ne contient pas tous les résultats de mesures, les relevés de pannes et le calcul de la cheminée.
      en: The file lacks some of the measurement results, the breakdown records or the stack calculation.
