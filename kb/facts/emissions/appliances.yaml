# What sets an appliance's emission limits, and how often they are measured.
facts:
  stack_results:
    of: [combustion_appliance]
    type: reference
    to: [stack_test]
    many: true
    label: {fr: Résultats de mesure des rejets dans l'air, en: Stack test results}
    question:
      fr: Quelles mesures des rejets dans l'air valent pour cet appareil ?
      en: Which stack tests hold for this appliance?
    help:
      fr: >-
        Ajoutez une « Mesure des rejets dans l'air » (stack_test) dans l'appareil, ce qui suffit. Ne nommez ici que
        celle d'un autre appareil dont il partage le conduit.
      en: >-
        Add a “Stack test” (stack_test) inside the appliance, which is enough. Name here only that of another appliance
        whose flue it shares.
  last_emission_measurement:
    of: [combustion_appliance]
    type: date
    record: true
    label: {fr: Dernière mesure périodique des rejets dans l'air, en: Last periodic emission measurement}
    question:
      fr: De quand date la dernière mesure périodique complète des rejets dans l'air par un organisme agréé ?
      en: When did an approved body last make a complete periodic measurement of emissions to air?
    help:
      fr: Une contre-mesure partielle ou un réglage de combustion ne comptent pas.
      en: A partial retest or a burner adjustment does not count.
    says:
      fr: La dernière mesure périodique des rejets dans l'air date du {value}
      en: Emissions to air were last measured on {value}
    if_no: {fr: Les rejets dans l'air n'ont jamais été mesurés., en: Emissions to air have never been measured.}
  hours_since_emission_measurement:
    of: [combustion_appliance]
    type: quantity
    unit: h
    range: [0 h, 1000000 h]
    usual: [0 h, 100000 h]
    label: {fr: Heures de marche depuis la dernière mesure, en: Hours run since the last measurement}
    question:
      fr: Combien d'heures l'appareil a-t-il fonctionné depuis cette mesure, ou à défaut depuis sa mise en service ?
      en: How many hours has the appliance run since that measurement, or failing one since commissioning?
    says:
      fr: L'appareil a fonctionné {value} sans mesure de ses rejets
      en: The appliance has run {value} with no measurement of its emissions
  last_fuel_change:
    of: [combustion_appliance]
    type: date
    record: true
    label: {fr: Dernier changement de combustible, en: Last change of fuel}
    question:
      fr: Quand l'appareil a-t-il changé de combustible (« jamais » s'il a gardé celui d'origine) ?
      en: When did the appliance change fuel (“never” if it has kept its first one)?
    help:
      fr: Un appareil converti depuis le 20 décembre 2018 relève des valeurs limites des installations nouvelles.
      en: An appliance converted since 20 December 2018 is held to the limits of a new plant.
    says: {fr: "L'appareil a changé de combustible le {value}", en: "The appliance changed fuel on {value}"}
    if_no: {fr: L'appareil n'a jamais changé de combustible., en: The appliance has never changed fuel.}
  standby_use:
    of: [combustion_appliance]
    type: choice
    choices:
      none: {fr: pas seulement en secours, en: not only as a standby}
      power_backup: {fr: secours électrique ou des systèmes de sécurité, en: backup of the mains or of safety systems}
      boiler_backup: {fr: secours d'une chaudière défaillante, en: backup of a failed boiler}
    label: {fr: Usage en secours, en: Standby use}
    question: {fr: "L'appareil ne sert-il qu'en secours ?", en: "Is the appliance used only as a standby?"}
  pulverised_coal:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Charbon pulvérisé, en: Pulverised coal}
    question: {fr: "Le charbon est-il brûlé pulvérisé ?", en: "Is the coal burnt pulverised?"}
    if_yes: {fr: L'appareil brûle du charbon pulvérisé., en: The appliance burns pulverised coal.}
  gas_grid_compressor:
    of: [other_appliance]
    type: boolean
    label: {fr: Compression du réseau de transport de gaz, en: Gas grid compression}
    question:
      fr: >-
        La turbine entraîne-t-elle une station de compression nécessaire à la sûreté du réseau national de transport de
        gaz ?
      en: Does the turbine drive a compressor station needed for the safety of the national gas grid?
    if_no:
      fr: La turbine ne sert pas au réseau national de transport de gaz.
      en: The turbine does not serve the national gas grid.
  drying_use:
    of: [other_appliance]
    type: choice
    choices:
      none: {fr: pas de séchage, en: no drying}
      wood: {fr: séchoir de bois, en: wood dryer}
      other: {fr: autre séchoir, en: other dryer}
    label: {fr: Séchage, en: Drying}
    question: {fr: "Le générateur sert-il au séchage ?", en: "Is the heater used for drying?"}
  undiluted_oxygen:
    of: [other_appliance]
    type: quantity
    unit: "%"
    range: [0 %, 20.9 %]
    usual: [0.5 %, 20.5 %]
    label: {fr: Teneur réelle en oxygène du séchoir, en: Actual oxygen content of the dryer}
    question:
      fr: Quelle est la teneur en oxygène des gaz de combustion, sans autre air que celui qu'exige le procédé ?
      en: What is the oxygen content of the flue gas, with no more air than the process needs?
  flue_gas_treatment:
    of: [combustion_appliance]
    type: choice
    many: true
    choices:
      none: {fr: aucun, en: none}
      dust: {fr: dépoussiérage, en: dust removal}
      so2: {fr: désulfuration, en: desulphurisation}
      nox_ammonia: {fr: traitement des NOx à l'ammoniac ou à l'urée, en: NOx treatment with ammonia or urea}
      nox_other: {fr: autre traitement des NOx, en: other NOx treatment}
    label: {fr: Traitement des fumées, en: Flue gas treatment}
    question:
      fr: Quels traitements des fumées servent à respecter les valeurs limites ?
      en: Which flue gas treatments serve to meet the limits?
    help:
      fr: Un brûleur bas NOx n'est pas un traitement des fumées.
      en: A low-NOx burner is not a flue gas treatment.
  treatment_records_kept:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Suivi du traitement des fumées, en: Records of the flue gas treatment}
    question:
      fr: Des relevés ou une mesure en continu prouvent-ils le bon fonctionnement continu du traitement des fumées ?
      en: Do records or a continuous measurement prove that the flue gas treatment works at all times?
    if_no:
      fr: Rien ne prouve le bon fonctionnement continu du traitement des fumées.
      en: Nothing proves that the flue gas treatment works at all times.
  treatment_failure_procedure:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Procédure de panne du traitement, en: Procedure for a treatment failure}
    question:
      fr: >-
        Une procédure prévoit-elle, en cas de panne du traitement, de réduire ou d'arrêter la marche après 24 h et
        d'informer l'inspection sous 48 h ?
      en: >-
        Does a procedure provide, if the treatment fails, for cutting back or stopping after 24 h and telling the
        inspectorate within 48 h?
    if_no:
      fr: Aucune procédure complète ne règle la panne du traitement des fumées.
      en: No complete procedure covers a failure of the flue gas treatment.
  burners_and_flues_maintained:
    of: [boiler_house]
    type: boolean
    label: {fr: Réglage et entretien, en: Adjustment and maintenance}
    question:
      fr: >-
        Les brûleurs, conduits de fumée et filtres sont-ils réglés et entretenus, avec les appareils de réglage et de
        contrôle nécessaires ?
      en: Are the burners, flues and filters adjusted and maintained, with the controls and instruments needed?
    if_no:
      fr: Le réglage ou l'entretien des brûleurs, conduits ou filtres n'est pas assuré.
      en: The burners, flues or filters are not adjusted or maintained.
  in_medium_plant_register:
    of: [boiler_house]
    type: boolean
    label: {fr: Inscription au registre des installations moyennes, en: In the medium plant register}
    question:
      fr: >-
        Les données de l'installation ont-elles été transmises au registre des installations de combustion moyennes
        (MCP) ?
      en: Have the plant's details been filed in the register of medium combustion plants (MCP)?
    if_no:
      fr: L'installation n'est pas inscrite au registre des installations de combustion moyennes.
      en: The plant is not in the register of medium combustion plants.
  medium_plant_register_current:
    of: [boiler_house]
    type: boolean
    label: {fr: Données du registre à jour, en: Register entry up to date}
    question:
      fr: Les données transmises au registre décrivent-elles encore l'installation (puissance, combustibles, heures) ?
      en: Do the details filed in the register still describe the plant (input, fuels, hours)?
    if_no:
      fr: Les données du registre n'ont pas été actualisées.
      en: The details in the register have not been updated.
