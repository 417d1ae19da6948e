# The pumps and vaporisers of a French LPG storage.
facts:
  pump_in_pit:
    of: [lpg_storage]
    type: boolean
    label: {fr: Pompe en fosse, en: Pump in a pit}
    question: {fr: "Un groupe de pompage est-il installé en fosse ?", en: "Is a pump set installed in a pit?"}
  has_lpg_pump:
    of: [lpg_storage]
    type: boolean
    label: {fr: Groupe de pompage, en: Pump set}
    question: {fr: "Le stockage a-t-il un groupe de pompage ?", en: "Does the storage have a pump set?"}
  pump_access_easy:
    of: [lpg_storage]
    type: boolean
    label: {fr: Accès aux pompes, en: Access to the pumps}
    question:
      fr: Le personnel accède-t-il aisément aux pompes et à leurs vannes ?
      en: Can staff easily reach the pumps and their valves?
    if_no: {fr: L'accès aux pompes et à leurs vannes est malaisé., en: The pumps and their valves are hard to reach.}
  pump_pit_sheltered:
    of: [lpg_storage]
    type: boolean
    label: {fr: Fosse maçonnée et abritée, en: Pit built and sheltered}
    question:
      fr: La fosse des pompes est-elle maçonnée et protégée des intempéries ?
      en: Is the pump pit of masonry and sheltered from the weather?
    if_no: {fr: La fosse des pompes n'est pas maçonnée et abritée., en: The pump pit is not of masonry and sheltered.}
  pump_pit_ventilated:
    of: [lpg_storage]
    type: boolean
    label: {fr: Pompes asservies à la ventilation, en: Pumps interlocked with ventilation}
    question:
      fr: Les pompes ne tournent-elles que si la ventilation mécanique de la fosse fonctionne ?
      en: Do the pumps run only while the pit's mechanical ventilation does?
    if_no:
      fr: Les pompes ne sont pas asservies à une ventilation mécanique de la fosse.
      en: The pumps are not interlocked with mechanical ventilation of the pit.
  pump_pit_gas_detection:
    of: [lpg_storage]
    type: boolean
    label: {fr: Détection de gaz en fosse, en: Gas detection in the pit}
    question:
      fr: Des détecteurs de gaz arrêtent-ils les pompes et donnent-ils l'alarme, avec une consigne ?
      en: Do gas detectors stop the pumps and raise the alarm, with an instruction?
    if_no: {fr: Aucune détection de gaz n'arrête les pompes., en: No gas detection stops the pumps.}
  pump_pit_trip_level:
    of: [lpg_storage]
    type: quantity
    unit: "%"
    range: ["> 0 %", 100 %]
    usual: [5 %, 60 %]
    label: {fr: Seuil d'arrêt des pompes, en: Pump trip level}
    question:
      fr: À quel pourcentage de la LIE les pompes s'arrêtent-elles ?
      en: At what percentage of the LEL do the pumps stop?
    says:
      fr: Les pompes s'arrêtent à {value} de la LIE
      en: The pumps stop at {value} of the LEL
  last_pump_detector_check:
    of: [lpg_storage]
    type: date
    record: true
    label: {fr: Dernière vérification des détecteurs de la fosse, en: Last check of the pit's detectors}
    question:
      fr: De quand date la dernière vérification justifiée de ces détecteurs ?
      en: When was the last documented check of those detectors?
    says:
      fr: La dernière vérification des détecteurs de la fosse date du {value}
      en: The pit's detectors were last checked on {value}
    if_no:
      fr: Aucune vérification des détecteurs de la fosse n'est justifiée.
      en: No check of the pit's detectors is on record.
  has_vaporiser:
    of: [lpg_storage]
    type: boolean
    label: {fr: Vaporiseur, en: Vaporiser}
    question: {fr: "Le stockage a-t-il un vaporiseur ?", en: "Does the storage have a vaporiser?"}
  vaporiser_controlled:
    of: [lpg_storage]
    type: boolean
    label: {fr: Régulation du vaporiseur, en: Vaporiser control}
    question:
      fr: La température et la pression du vaporiseur sont-elles surveillées et régulées ?
      en: Are the vaporiser's temperature and pressure monitored and controlled?
    if_no:
      fr: La température ou la pression du vaporiseur n'est pas surveillée et régulée.
      en: The vaporiser's temperature or pressure is not monitored and controlled.
  vaporiser_access_easy:
    of: [lpg_storage]
    type: boolean
    label: {fr: Accès au vaporiseur, en: Access to the vaporiser}
    question: {fr: "Le personnel accède-t-il aisément au vaporiseur ?", en: "Can staff easily reach the vaporiser?"}
    if_no: {fr: L'accès au vaporiseur est malaisé., en: The vaporiser is hard to reach.}
  vaporiser_relief_towards_tank:
    of: [lpg_storage]
    type: boolean
    label: {fr: Soupape dirigée vers un réservoir, en: Relief valve aimed at a tank}
    question:
      fr: Une soupape du vaporiseur rejette-t-elle vers un réservoir de gaz ?
      en: Does a relief valve of the vaporiser discharge towards a gas tank?
    if_yes:
      fr: Une soupape du vaporiseur rejette vers un réservoir de gaz.
      en: A relief valve of the vaporiser discharges towards a gas tank.
