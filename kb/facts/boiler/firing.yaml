# A boiler's fuel line, air supply and burner.
facts:
  main_fuel_shutoff:
    of: [boiler]
    type: boolean
    label: {fr: Sécurité principale de combustible, en: Master fuel shut-off}
    question:
      fr: >-
        L'arrivée de combustible a-t-elle un sectionnement rapide en lieu sûr, manuel, à distance ou par arrêt
        d'urgence ?
      en: Does the fuel line have a quick shut-off in a safe place, worked by hand, remotely or by an emergency switch?
    if_no:
      fr: L'arrivée de combustible n'a pas de sectionnement rapide en lieu sûr.
      en: The fuel supply has no quick shut-off in a safe place.
  burner_safety_valves:
    of: [boiler]
    type: count
    range: [0, 20]
    usual: [0, 6]
    label: {fr: Vannes de sécurité par brûleur, en: Safety shut-off valves a burner}
    question:
      fr: Combien de vannes de sécurité en série précèdent immédiatement le brûleur (ou groupe) le moins équipé ?
      en: How many safety shut-off valves in series stand just before the least equipped burner (or group)?
    says:
      fr: Les vannes de sécurité en série devant le brûleur sont au nombre de {value}.
      en: The number of safety shut-off valves in series before the burner is {value}.
    if_no:
      fr: Aucune vanne de sécurité ne précède le brûleur.
      en: There is no safety shut-off valve before the burner.
  burner_manual_shutoff:
    of: [boiler]
    type: boolean
    label: {fr: Sectionnement manuel au brûleur, en: Manual shut-off at the burner}
    question:
      fr: Un sectionnement d'urgence manuel précède-t-il immédiatement chaque brûleur ou groupe de brûleurs ?
      en: Does a manual emergency shut-off stand just before each burner or group of burners?
    if_no:
      fr: Un brûleur n'est pas précédé d'un sectionnement d'urgence manuel.
      en: A burner has no manual emergency shut-off before it.
  low_fuel_pressure_trip:
    of: [boiler]
    type: boolean
    label: {fr: Coupure sur pression basse de combustible, en: Low fuel pressure trip}
    question:
      fr: >-
        Une pression basse de combustible ferme-t-elle une vanne motorisée (ou, pour un liquide, arrête-t-elle les
        pompes de gavage) ?
      en: Does low fuel pressure close a powered valve (or, for a liquid, stop the booster pumps)?
    if_no:
      fr: Une pression basse de combustible n'en coupe pas l'arrivée.
      en: Low fuel pressure does not cut the supply.
  gas_pressure_regulator:
    of: [boiler]
    type: boolean
    label: {fr: Régulateur de pression de gaz, en: Gas pressure regulator}
    question:
      fr: La ligne de gaz de chaque équipement de chauffe a-t-elle un régulateur de pression ?
      en: Does the gas line of each firing unit have a pressure regulator?
    if_no: {fr: Une ligne de gaz n'a pas de régulateur de pression., en: A gas line has no pressure regulator.}
  gas_regulated_at_delivery:
    of: [boiler]
    type: boolean
    label: {fr: Pression régulée au poste de livraison, en: Pressure regulated at the delivery station}
    question:
      fr: Le poste de livraison assure-t-il la régulation de pression pour ce brûleur ?
      en: Does the delivery station regulate the pressure for this burner?
    if_no:
      fr: Le poste de livraison n'assure pas la régulation de pression pour ce brûleur.
      en: The delivery station does not regulate the pressure for this burner.
  gas_regulator_tested:
    of: [boiler]
    type: boolean
    label: {fr: Régulateur de gaz éprouvé, en: Gas regulator proven}
    question:
      fr: Le régulateur et sa sécurité ont-ils subi des essais de composant ou un essai à la réception ?
      en: Have the regulator and its safety device had component tests or an acceptance test?
    if_no:
      fr: Le régulateur de gaz et sa sécurité n'ont subi ni essai de composant ni essai de réception.
      en: The gas regulator and its safety device have had no component or acceptance test.
  air_flow_detector:
    of: [boiler]
    type: boolean
    label: {fr: Détecteur de débit d'air, en: Air flow detector}
    question: {fr: "Le débit d'air de combustion est-il surveillé ?", en: "Is the combustion air flow monitored?"}
    if_no: {fr: Le débit d'air de combustion n'est pas surveillé., en: The combustion air flow is not monitored.}
  air_pressure_detector:
    of: [boiler]
    type: boolean
    label: {fr: Détecteur de pression d'air, en: Air pressure detector}
    question:
      fr: La pression d'air de combustion est-elle surveillée ?
      en: Is the combustion air pressure monitored?
    if_no:
      fr: La pression d'air de combustion n'est pas surveillée.
      en: The combustion air pressure is not monitored.
  air_supply_unrestricted:
    of: [boiler]
    type: boolean
    label: {fr: Amenée d'air libre, en: Unrestricted air supply}
    question:
      fr: L'air arrive-t-il sans restriction à la chaufferie et à la chaudière ?
      en: Does air reach the boiler house and the boiler without restriction?
    if_no:
      fr: L'arrivée d'air à la chaufferie ou à la chaudière est entravée.
      en: The air supply to the boiler house or the boiler is restricted.
  air_fuel_ratio_controlled:
    of: [boiler]
    type: boolean
    label: {fr: Rapport air/combustible régulé, en: Air/fuel ratio controlled}
    question:
      fr: >-
        Le rapport air/combustible est-il tenu dans les limites du fabricant, inscrites aux instructions
        d'exploitation ?
      en: Is the air/fuel ratio kept within the maker's limits, stated in the operating instructions?
    if_no:
      fr: Le rapport air/combustible n'est pas tenu dans des limites du fabricant inscrites aux instructions.
      en: The air/fuel ratio is not kept within maker's limits written in the instructions.
  air_fuel_ratio_trip:
    of: [boiler]
    type: boolean
    label: {fr: Coupure sur écart du rapport air/combustible, en: Air/fuel ratio trip}
    question:
      fr: Un écart inadmissible de ce rapport coupe-t-il le combustible ?
      en: Does an unacceptable drift of that ratio cut off the fuel?
    if_no:
      fr: Un écart inadmissible du rapport air/combustible ne coupe pas le combustible.
      en: An unacceptable air/fuel ratio does not cut the fuel.
  air_fuel_monitor_independent:
    of: [boiler]
    type: boolean
    label: {fr: Contrôle du rapport indépendant, en: Independent ratio monitoring}
    question:
      fr: Le circuit qui contrôle ce rapport est-il indépendant de celui qui le régule ?
      en: Is the circuit that monitors the ratio independent of the one that controls it?
    if_no:
      fr: Le contrôle du rapport air/combustible n'est pas indépendant de sa régulation.
      en: The monitoring of the air/fuel ratio is not independent of its control.
  flame_monitor_self_checking:
    of: [boiler]
    type: boolean
    label: {fr: Contrôle de flamme autocontrôlé, en: Self-checking flame monitor}
    question:
      fr: Le contrôle de flamme s'autocontrôle-t-il pendant la marche ?
      en: Does the flame monitor check itself while running?
    if_no:
      fr: Le contrôle de flamme ne s'autocontrôle pas pendant la marche.
      en: The flame monitor does not check itself while running.
  flame_monitor_fault_trip:
    of: [boiler]
    type: boolean
    label: {fr: Mise en sécurité sur défaut de cellule, en: Trip on flame sensor fault}
    question:
      fr: Un défaut de la cellule de flamme met-il l'équipement de chauffe en sécurité ?
      en: Does a fault of the flame sensor shut the firing equipment down?
    if_no:
      fr: Un défaut de la cellule de flamme ne met pas l'équipement de chauffe en sécurité.
      en: A flame sensor fault does not shut the firing down.
  pre_purge:
    of: [boiler]
    type: boolean
    label: {fr: Balayage avant allumage, en: Purge before ignition}
    question:
      fr: Le foyer et les circuits de fumées sont-ils balayés à l'air avant tout allumage ?
      en: Are the furnace and flue gas passes purged with air before every ignition?
    if_no:
      fr: Le foyer et les circuits de fumées ne sont pas balayés à l'air avant chaque allumage.
      en: The furnace and flues are not purged with air before each ignition.
