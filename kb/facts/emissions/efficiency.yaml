# A boiler's efficiency, its instruments and its inspection.
facts:
  characteristic_efficiency:
    of: [boiler]
    type: quantity
    unit: "%"
    range: [0 %, 115 %]
    usual: [60 %, 112 %]
    label: {fr: Rendement caractéristique, en: Characteristic efficiency}
    question:
      fr: Quel est son dernier rendement caractéristique, sur PCI ?
      en: What is its last characteristic efficiency, on net calorific value?
    help:
      fr: >-
        100 % moins les pertes par les fumées, les imbrûlés et les parois. Il est plus bas que le rendement de
        combustion d'un ticket d'analyseur.
      en: >-
        100 % less the losses in flue gas, unburnt residues and through the walls. It is lower than the combustion
        efficiency on an analyser's slip.
  last_efficiency_calculation:
    of: [boiler]
    type: date
    record: true
    label: {fr: Dernier calcul du rendement, en: Last efficiency calculation}
    question:
      fr: Quand l'exploitant a-t-il calculé le rendement caractéristique pour la dernière fois ?
      en: When did the operator last calculate the characteristic efficiency?
    says: {fr: "Le dernier calcul du rendement date du {value}", en: "The efficiency was last calculated on {value}"}
    if_no: {fr: L'exploitant n'a jamais calculé le rendement., en: The operator has never calculated the efficiency.}
  last_efficiency_inspection:
    of: [boiler]
    type: date
    record: true
    label: {fr: Dernier contrôle de l'efficacité énergétique, en: Last energy efficiency inspection}
    question:
      fr: De quand date le dernier contrôle de l'efficacité énergétique par un organisme accrédité ?
      en: When did an accredited body last inspect its energy efficiency?
    says:
      fr: Le dernier contrôle de l'efficacité énergétique date du {value}
      en: The last energy efficiency inspection was on {value}
    if_no:
      fr: L'efficacité énergétique n'a jamais été contrôlée.
      en: Its energy efficiency has never been inspected.
  efficiency_instruments:
    of: [boiler]
    type: choice
    many: true
    choices:
      none: {fr: aucun, en: none}
      flue_temperature: {fr: indicateur de température des fumées, en: flue gas thermometer}
      gas_analyser: {fr: analyseur de CO2 ou d'O2, en: CO2 or O2 analyser}
      continuous_analyser: {fr: analyseur de CO2 ou d'O2 en continu, en: continuous CO2 or O2 analyser}
      combustion_tester: {fr: appareil de mesure du CO ou de l'indice de noircissement, en: CO or smoke number tester}
      draught_gauge: {fr: déprimomètre indicateur, en: draught gauge}
      draught_recorder: {fr: déprimomètre enregistreur, en: draught recorder}
      load_indicator: {fr: indicateur d'allure, en: firing rate indicator}
      flow_meter: {fr: indicateur de débit de combustible ou de fluide, en: fuel or fluid flow meter}
      steam_pressure_recorder: {fr: enregistreur de pression de vapeur, en: steam pressure recorder}
      fluid_thermometer: {fr: indicateur de température du fluide, en: fluid thermometer}
      fluid_temperature_recorder: {fr: enregistreur de température du fluide, en: fluid temperature recorder}
    label: {fr: Appareils de contrôle de la combustion, en: Combustion instruments}
    question:
      fr: De quels appareils de contrôle en état de marche dispose-t-on pour cette chaudière ?
      en: Which instruments in working order are available for this boiler?
  pressurised_furnace:
    of: [boiler]
    type: boolean
    label: {fr: Foyer en surpression, en: Pressurised furnace}
    question: {fr: "Le foyer est-il en surpression ?", en: "Is the furnace under positive pressure?"}
    if_no: {fr: Le foyer n'est pas en surpression., en: The furnace is not under positive pressure.}
  boilers_networked:
    of: [boiler_house]
    type: boolean
    label: {fr: Chaudières en réseau, en: Boilers networked}
    question:
      fr: Les chaudières sont-elles mises en réseau dans un même local ?
      en: Are the boilers networked in one room?
    if_yes:
      fr: Les chaudières, en réseau dans un même local, comptent pour une seule.
      en: The boilers, networked in one room, count as one.
  energy_performance_contract:
    of: [boiler_house]
    type: boolean
    label: {fr: Contrat de performance énergétique, en: Energy performance contract}
    question:
      fr: L'exploitant a-t-il conclu un contrat de performance énergétique conforme à l'arrêté ministériel ?
      en: Has the operator signed an energy performance contract that meets the ministerial order?
    if_no: {fr: Il n'y a pas de contrat de performance énergétique., en: There is no energy performance contract.}
  efficiency_reports_kept:
    of: [boiler_house]
    type: boolean
    label: {fr: Rapports d'efficacité énergétique conservés, en: Efficiency reports kept}
    question:
      fr: >-
        Les rapports de contrôle de l'efficacité énergétique des cinq dernières années sont-ils joints au livret de
        chaufferie ?
      en: Are the efficiency inspection reports of the last five years kept with the log book?
    if_no:
      fr: Les rapports de contrôle de l'efficacité énergétique ne sont pas conservés avec le livret.
      en: The efficiency inspection reports are not kept with the log book.
  last_energy_review:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Dernier examen de l'efficacité énergétique, en: Last energy efficiency review}
    question:
      fr: De quand date le dernier examen décennal de l'efficacité énergétique transmis à l'inspection ?
      en: When was the last ten-yearly energy efficiency review sent to the inspectorate?
    says:
      fr: Le dernier examen de l'efficacité énergétique date du {value}
      en: Energy efficiency was last reviewed on {value}
    if_no:
      fr: L'examen décennal de l'efficacité énergétique n'a jamais été fait.
      en: The ten-yearly energy efficiency review has never been made.
  energy_figures_kept:
    of: [boiler_house]
    type: boolean
    label: {fr: Rendements et rejets de CO2 suivis, en: Efficiencies and CO2 on record}
    question:
      fr: Les rendements et les rejets spécifiques de CO2 sont-ils tenus à la disposition de l'inspection ?
      en: Are the efficiencies and specific CO2 emissions kept for the inspectorate?
    if_no:
      fr: Les rendements et les rejets spécifiques de CO2 ne sont pas disponibles.
      en: The efficiencies and specific CO2 emissions are not available.
