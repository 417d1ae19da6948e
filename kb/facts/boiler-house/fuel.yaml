# The fuel supply of a boiler house, its shut-offs and its detectors.
facts:
  fuel_pipes_protected:
    of: [boiler_house]
    type: boolean
    label: {fr: Canalisations protégées, en: Fuel pipes protected}
    question:
      fr: Les canalisations de combustible sont-elles protégées de la corrosion, des chocs et de la chaleur ?
      en: Are the fuel pipes protected from corrosion, impact and heat?
    if_no:
      fr: Les canalisations de combustible ne sont pas protégées de la corrosion, des chocs ou de la chaleur.
      en: The fuel pipes are not protected from corrosion, impact or heat.
  fuel_pipes_marked:
    of: [boiler_house]
    type: boolean
    label: {fr: Canalisations repérées, en: Fuel pipes marked}
    question:
      fr: Les canalisations de combustible portent-elles les couleurs normalisées ?
      en: Do the fuel pipes bear the standard colours?
    if_no:
      fr: Les canalisations de combustible ne portent pas les couleurs normalisées.
      en: The fuel pipes do not bear the standard colours.
  fuel_cutoff:
    of: [boiler_house]
    type: boolean
    label: {fr: Dispositif de coupure du combustible, en: Fuel cut-off device}
    question:
      fr: Un dispositif indépendant de la régulation de débit permet-il de couper le combustible de la chaufferie ?
      en: Can a device independent of flow control cut the boiler house's fuel?
    help:
      fr: "Les deux vannes automatiques de gaz ne comptent pas : elles s'ajoutent à cette coupure générale."
      en: "The two automatic gas valves do not count: they come in addition to this main cut-off."
    if_no:
      fr: Aucun dispositif indépendant de la régulation ne permet de couper le combustible.
      en: No device independent of the flow controls cuts the fuel.
    fix: {fr: Poser un dispositif de coupure générale du combustible., en: Fit a main fuel cut-off.}
  fuel_cutoff_outside:
    of: [boiler_house]
    type: boolean
    label: {fr: Coupure à l'extérieur, en: Cut-off outside}
    question:
      fr: Ce dispositif est-il hors des bâtiments, en aval du poste de livraison ou du stockage ?
      en: Is that device outside the buildings, downstream of the delivery station or the store?
    if_no:
      fr: >-
        Le dispositif de coupure du combustible n'est pas à l'extérieur des bâtiments, en aval du poste de livraison ou
        du stockage.
      en: The fuel cut-off is not outside the buildings, downstream of the delivery station or the store.
  fuel_cutoff_outside_room:
    of: [boiler_house]
    type: boolean
    label: {fr: Coupure hors du local, en: Cut-off outside the room}
    question:
      fr: >-
        S'il est dans un bâtiment, ce dispositif est-il hors du local des appareils, en aval du poste de livraison ou du
        stockage ?
      en: If indoors, is that device outside the appliances' room, downstream of the delivery station or the store?
    if_no:
      fr: Le dispositif de coupure n'est pas hors du local des appareils.
      en: The cut-off device is not outside the appliances' room.
  fuel_cutoff_accessible:
    of: [boiler_house]
    type: boolean
    label: {fr: Coupure accessible, en: Cut-off accessible}
    question:
      fr: Ce dispositif est-il accessible rapidement et en toutes circonstances ?
      en: Can that device be reached quickly in all circumstances?
    if_no:
      fr: Le dispositif de coupure du combustible n'est pas accessible rapidement et en toutes circonstances.
      en: The fuel cut-off cannot be reached quickly and in all circumstances.
    fix: {fr: Dégager l'accès au dispositif de coupure., en: Clear the way to the cut-off.}
  fuel_cutoff_signed:
    of: [boiler_house]
    type: boolean
    label: {fr: Coupure signalée, en: Cut-off signposted}
    question:
      fr: Ce dispositif est-il clairement signalé, et indiqué dans les consignes d'exploitation ?
      en: Is that device clearly signposted, and named in the operating instructions?
    if_no:
      fr: Le dispositif de coupure du combustible n'est pas signalé, ou ne figure pas dans les consignes.
      en: The fuel cut-off is not signed, or is missing from the instructions.
    fix:
      fr: Signaler le dispositif de coupure et l'indiquer dans les consignes.
      en: Sign the cut-off and name it in the instructions.
  fuel_cutoff_positions_shown:
    of: [boiler_house]
    type: boolean
    label: {fr: Sens de manœuvre et positions affichés, en: Direction and positions shown}
    question:
      fr: Le sens de manœuvre et les positions ouverte et fermée sont-ils affichés ?
      en: Are the direction of operation and the open and closed positions shown?
    if_no:
      fr: Le sens de manœuvre et les positions ouverte et fermée du dispositif de coupure ne sont pas indiqués.
      en: The cut-off does not show which way it turns, or its open and closed positions.
    fix:
      fr: Indiquer le sens de manœuvre et les positions ouverte et fermée.
      en: Show the direction of operation and the open and closed positions.
  fuel_cutoff_works:
    of: [boiler_house]
    type: boolean
    label: {fr: Coupure en état de marche, en: Cut-off in working order}
    question:
      fr: Ce dispositif se manœuvre-t-il et ferme-t-il correctement ?
      en: Does that device turn and close properly?
    if_no:
      fr: Le dispositif de coupure du combustible ne se manœuvre pas ou ne ferme pas correctement.
      en: The fuel cut-off does not move or close properly.
    fix: {fr: Remettre en état le dispositif de coupure., en: Repair the cut-off.}
  automatic_gas_valves:
    of: [boiler_house]
    type: count
    range: [0, 20]
    usual: [0, 8]
    label: {fr: Vannes automatiques de gaz en série, en: Automatic gas valves in series}
    question:
      fr: Combien de vannes automatiques sont placées en série sur l'alimentation en gaz de la chaufferie ?
      en: How many automatic valves are in series on the boiler house's gas supply?
    says:
      fr: L'alimentation en gaz compte {value} vanne automatique.
      en: The number of automatic valves in series on the gas supply is {value}.
    if_no: {fr: L'alimentation en gaz n'a aucune vanne automatique., en: The gas supply has no automatic valve.}
    fix:
      fr: Poser deux vannes automatiques en série sur l'alimentation en gaz.
      en: Fit two automatic valves in series on the gas supply.
  gas_valves_close_on_detection:
    of: [boiler_house]
    type: boolean
    label: {fr: Vannes asservies à la détection, en: Valves close on detection}
    question:
      fr: Une détection de gaz ferme-t-elle chacune de ces vannes ?
      en: Does gas detection close each of those valves?
    if_no:
      fr: Une détection de gaz ne ferme pas chacune des vannes automatiques.
      en: Gas detection does not close each automatic valve.
    fix:
      fr: Asservir chaque vanne automatique à la détection de gaz.
      en: Interlock each automatic valve with the gas detection.
  gas_valves_close_on_low_pressure:
    of: [boiler_house]
    type: boolean
    label: {fr: Vannes asservies à un pressostat, en: Valves close on low pressure}
    question:
      fr: Un pressostat ferme-t-il chacune de ces vannes sur chute de pression ?
      en: Does a pressure switch close each of those valves on a pressure drop?
    if_no:
      fr: Aucun pressostat ne ferme chacune des vannes automatiques sur chute de pression.
      en: No pressure switch closes each automatic valve when the pressure drops.
    fix:
      fr: Asservir chaque vanne automatique à un pressostat.
      en: Interlock each automatic valve with a pressure switch.
  gas_valve_position_visible:
    of: [boiler_house]
    type: boolean
    label: {fr: Position des vannes identifiable, en: Valve position visible}
    question:
      fr: Le personnel voit-il si ces vannes sont ouvertes ou fermées ?
      en: Can staff see whether those valves are open or closed?
    if_no:
      fr: Le personnel ne voit pas si les vannes automatiques de gaz sont ouvertes ou fermées.
      en: Staff cannot see whether the automatic gas valves are open or closed.
  last_gas_chain_test:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Dernier essai de la chaîne de coupure, en: Last test of the shut-off chain}
    question:
      fr: >-
        Quand toute la chaîne de coupure du gaz (détection, signal, fermeture) a-t-elle été essayée pour la dernière
        fois ?
      en: When was the whole gas shut-off chain (detection, signal, closing) last tested?
    says:
      fr: Le dernier essai de la chaîne de coupure du gaz date du {value}.
      en: The gas shut-off chain was last tested on {value}.
    if_no:
      fr: La chaîne de coupure automatique du gaz n'a jamais été essayée.
      en: The automatic gas shut-off chain has never been tested.
  gas_chain_test_included_pressure_switch:
    of: [boiler_house]
    type: boolean
    label: {fr: Pressostat compris dans l'essai, en: Pressure switch included in the test}
    question:
      fr: Cet essai comprenait-il le déclenchement par le pressostat ?
      en: Did that test include the trip by the pressure switch?
    if_no:
      fr: Le dernier essai de la chaîne de coupure a laissé de côté le pressostat.
      en: The last test of the shut-off chain left out the pressure switch.
  gas_chain_test_closed_valves:
    of: [boiler_house]
    type: boolean
    label: {fr: Fermeture des vannes constatée à l'essai, en: Valves seen to close in the test}
    question:
      fr: Lors de cet essai, la fermeture de chaque vanne a-t-elle été constatée ?
      en: In that test, was each valve seen to close?
    if_no:
      fr: Le dernier essai n'a pas montré la fermeture de chaque vanne.
      en: The last test did not show each valve closing.
  last_gas_leak_test:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Dernier contrôle d'étanchéité du gaz, en: Last gas leak test}
    question:
      fr: Quand l'étanchéité de toutes les tuyauteries de gaz a-t-elle été vérifiée sous la pression de service ?
      en: When was all the gas pipework last leak-tested at working pressure?
    says:
      fr: La dernière vérification d'étanchéité des tuyauteries de gaz date du {value}.
      en: The gas pipework was last leak-tested on {value}.
    if_no:
      fr: L'étanchéité des tuyauteries de gaz n'a jamais été vérifiée.
      en: The gas pipework has never been leak-tested.
  fuel_preheater:
    of: [boiler_house]
    type: boolean
    label: {fr: Réchauffeur de combustible, en: Fuel preheater}
    question:
      fr: Un appareil réchauffe-t-il un combustible liquide, même de secours ?
      en: Does a device preheat a liquid fuel, even a standby one?
  preheater_limiter:
    of: [boiler_house]
    type: boolean
    label: {fr: Limiteur de température du réchauffeur, en: Preheater temperature limiter}
    question:
      fr: Chaque réchauffeur a-t-il un limiteur de température indépendant de sa régulation ?
      en: Does each preheater have a temperature limiter independent of its control?
    if_no:
      fr: Un réchauffeur de combustible n'a pas de limiteur de température indépendant de sa régulation.
      en: A fuel preheater has no temperature limiter independent of its controls.
  indoor_fuel_run_minimal:
    of: [boiler_house]
    type: boolean
    label: {fr: Parcours intérieur réduit, en: Short indoor run}
    question:
      fr: Les canalisations de combustible suivent-elles dans le local le plus court parcours possible ?
      en: Do the fuel pipes take the shortest possible route in the room?
    if_no:
      fr: Le parcours des canalisations de combustible dans le local n'est pas aussi court que possible.
      en: The fuel pipes' run in the room is not as short as it could be.
  pipe_isolation_procedure:
    of: [boiler_house]
    type: boolean
    label: {fr: Procédure de consignation, en: Isolation procedure}
    question:
      fr: Un cahier des charges encadre-t-il la consignation d'un tronçon de canalisation ?
      en: Does a specification govern the isolation of a pipe section?
    if_no:
      fr: Aucun cahier des charges n'encadre la consignation d'un tronçon de canalisation.
      en: No specification governs the isolation of a length of pipe.
    fix: {fr: Rédiger le cahier des charges de consignation., en: Write the isolation specification.}
  indoor_line_blinds:
    of: [boiler_house]
    type: boolean
    label: {fr: Obturateurs à opercule dans le bâtiment, en: Line blinds indoors}
    question:
      fr: Y a-t-il dans le bâtiment un obturateur à opercule qui peut fuir à la manœuvre ?
      en: Is there a line blind indoors that can leak when worked?
    if_yes:
      fr: Un obturateur à opercule pouvant fuir à la manœuvre se trouve dans le bâtiment.
      en: A line blind that may leak when worked is inside the building.
    fix: {fr: Retirer du bâtiment les obturateurs à opercule., en: Remove the line blinds from the building.}
  quick_fuel_shutoff:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Organe de coupure rapide, en: Quick shut-off device}
    question:
      fr: Un organe de coupure rapide du combustible est-il placé au plus près de l'appareil ?
      en: Is there a quick fuel shut-off device right next to the appliance?
    if_no:
      fr: L'appareil n'a pas d'organe de coupure rapide du combustible à proximité immédiate.
      en: The appliance has no quick fuel shut-off close to it.
  combustion_safety_controls:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Contrôle et mise en sécurité, en: Monitoring and safety shutdown}
    question:
      fr: Des dispositifs contrôlent-ils son fonctionnement et le mettent-ils en sécurité sur défaut ?
      en: Do devices monitor its operation and shut it down safely on a fault?
    if_no:
      fr: Aucun dispositif ne contrôle le fonctionnement de l'appareil et ne le met en sécurité sur défaut.
      en: No device monitors the appliance and shuts it down on a fault.
  gas_detectors:
    of: [boiler_house]
    type: count
    range: [0, 500]
    usual: [0, 100]
    label: {fr: Détecteurs de gaz, en: Gas detectors}
    question:
      fr: Combien de détecteurs de gaz sont en service dans la chaufferie ?
      en: How many gas detectors are working in the boiler house?
    says:
      fr: La chaufferie compte {value} détecteur de gaz en service.
      en: The number of gas detectors in service is {value}.
    if_no: {fr: Aucun détecteur de gaz n'est en service., en: No gas detector is in service.}
    fix:
      fr: Porter le nombre de détecteurs de gaz en service à {limit} au moins.
      en: Bring the number of working gas detectors to at least {limit}.
  gas_alarm:
    of: [boiler_house]
    type: boolean
    label: {fr: Alarme sur détection de gaz, en: Alarm on gas detection}
    question:
      fr: Une détection de gaz déclenche-t-elle une alarme, selon une procédure établie ?
      en: Does gas detection raise an alarm, under a set procedure?
    if_no:
      fr: Une détection de gaz ne déclenche pas d'alarme selon une procédure établie.
      en: Gas detection raises no alarm under a set procedure.
    fix:
      fr: Faire déclencher une alarme par la détection de gaz, et écrire la procédure.
      en: Make gas detection raise an alarm, and write the procedure.
  gas_trip_level:
    of: [boiler_house]
    type: quantity
    unit: "%"
    range: ["> 0 %", 100 %]
    usual: [2 %, 100 %]
    label: {fr: Seuil de mise en sécurité (% de la LIE), en: Trip level (% of LEL)}
    question:
      fr: À quel pourcentage de la LIE la détection met-elle l'installation en sécurité ?
      en: At what percentage of the LEL does detection shut the plant down?
    says:
      fr: La détection de gaz met l'installation en sécurité à {value} de la LIE.
      en: Gas detection shuts the plant down at {value} of the LEL.
    fix:
      fr: Régler le seuil de mise en sécurité à {limit} de la LIE au plus.
      en: Set the trip level to at most {limit} of the LEL.
  gas_trip_cuts_power:
    of: [boiler_house]
    type: boolean
    label: {fr: Coupure électrique sur détection, en: Power cut on detection}
    question:
      fr: >-
        Une détection de gaz coupe-t-elle sans étincelle l'électricité, hors matériels ATEX, très basse tension et
        éclairage de secours ?
      en: >-
        Does gas detection cut the power without a spark, apart from ATEX equipment, extra-low voltage and emergency
        lighting?
    if_no: {fr: Une détection de gaz ne coupe pas l'alimentation électrique., en: Gas detection does not cut the power.}
  gas_trip_in_instructions:
    of: [boiler_house]
    type: boolean
    label: {fr: Mise en sécurité prévue aux consignes, en: Trip covered by the instructions}
    question:
      fr: Les consignes d'exploitation prévoient-elles la mise en sécurité sur détection de gaz ?
      en: Do the operating instructions cover the shutdown on gas detection?
    if_no:
      fr: Les consignes d'exploitation ne prévoient pas la mise en sécurité sur détection de gaz.
      en: The operating instructions do not provide for shutdown on gas detection.
  fire_detection:
    of: [boiler_house]
    type: boolean
    label: {fr: Détection automatique d'incendie, en: Automatic fire detection}
    question:
      fr: Une détection automatique d'incendie est-elle en service dans l'installation ?
      en: Is automatic fire detection working in the installation?
    if_no:
      fr: Aucune détection automatique d'incendie n'est en service.
      en: No automatic fire detection is in service.
  detector_plan:
    of: [boiler_house]
    type: boolean
    label: {fr: Plan des détecteurs, en: Detector plan}
    question:
      fr: Un plan repère-t-il les détecteurs de gaz et d'incendie ?
      en: Does a plan show the gas and fire detectors?
    if_no: {fr: Aucun plan ne repère les détecteurs., en: No plan shows where the detectors are.}
  last_gas_detector_check:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Dernier contrôle des détecteurs de gaz, en: Last gas detector check}
    question:
      fr: De quand date le dernier contrôle écrit, avec étalonnage, des détecteurs de gaz ?
      en: When was the last recorded check and calibration of the gas detectors?
    says:
      fr: Le dernier contrôle des détecteurs de gaz date du {value}.
      en: The gas detectors were last checked on {value}.
    if_no:
      fr: Les détecteurs de gaz n'ont fait l'objet d'aucun contrôle écrit avec étalonnage.
      en: The gas detectors have had no recorded check with calibration.
  last_fire_detector_check:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Dernier contrôle de la détection d'incendie, en: Last fire detection check}
    question:
      fr: De quand date le dernier contrôle écrit de la détection d'incendie ?
      en: When was the last recorded check of the fire detection?
    says:
      fr: Le dernier contrôle de la détection d'incendie date du {value}.
      en: The fire detection was last checked on {value}.
    if_no:
      fr: La détection d'incendie n'a fait l'objet d'aucun contrôle écrit.
      en: The fire detection has had no recorded check.
