# A boiler's relief valves, limiters and safety chains.
facts:
  steam_output:
    of: [boiler]
    type: quantity
    unit: t/h
    range: ["> 0 t/h", 5000 t/h]
    usual: [0.01 t/h, 900 t/h]
    label: {fr: Débit maximal continu de vapeur, en: Maximum continuous steam output}
    question:
      fr: Quel débit de vapeur produit-elle en marche maximale continue ?
      en: What steam flow does it give at its maximum continuous rating?
    says: {fr: "La chaudière produit {value} de vapeur.", en: "The boiler makes {value} of steam."}
  relief_steam_capacity:
    of: [boiler]
    type: quantity
    unit: t/h
    range: [0 t/h, 10000 t/h]
    usual: [0 t/h, 1500 t/h]
    label: {fr: Débit de vapeur des soupapes, en: Steam capacity of the relief valves}
    question:
      fr: Quel débit de vapeur certifié l'ensemble des soupapes évacue-t-il ?
      en: What certified steam flow do all the relief valves discharge together?
    says: {fr: "Les soupapes évacuent {value} de vapeur.", en: "The relief valves discharge {value} of steam."}
  relief_heat_capacity:
    of: [boiler]
    type: quantity
    unit: MW
    range: [0 MW, 10000 MW]
    usual: [0 MW, 900 MW]
    label: {fr: Puissance évacuée par les soupapes, en: Heat capacity of the relief valves}
    question:
      fr: Quelle puissance certifiée l'ensemble des soupapes évacue-t-il ?
      en: What certified power do all the relief valves discharge together?
    help: {fr: Pour une chaudière à eau surchauffée., en: For a superheated water boiler.}
    says: {fr: "Les soupapes évacuent une puissance de {value}.", en: "The relief valves discharge a power of {value}."}
  relief_line_stop_valve:
    of: [boiler]
    type: boolean
    label: {fr: Sectionnement sur la ligne des soupapes, en: Stop valve in the relief line}
    question:
      fr: >-
        Existe-t-il un organe de sectionnement entre la chaudière et une soupape, ou entre une soupape et son point de
        décharge ?
      en: >-
        Is there a stop valve between the boiler and a relief valve, or between a relief valve and its discharge
        point?
    if_yes:
      fr: Un organe de sectionnement se trouve en amont ou en aval d'une soupape.
      en: There is a stop valve upstream or downstream of a relief valve.
  isolable_sections:
    of: [boiler]
    type: count
    range: [0, 20]
    usual: [0, 10]
    label: {fr: Compartiments chauffés isolables, en: Isolable heated sections}
    question:
      fr: Combien de surchauffeurs, resurchauffeurs ou économiseurs peuvent être isolés ?
      en: How many superheaters, reheaters or economisers can be isolated?
    says:
      fr: Les surchauffeurs et économiseurs isolables sont au nombre de {value}.
      en: The number of superheaters and economisers that can be isolated is {value}.
  isolable_sections_protected:
    of: [boiler]
    type: count
    range: [0, 20]
    usual: [0, 10]
    label: {fr: Compartiments isolables protégés, en: Protected isolable sections}
    question: {fr: "Combien d'entre eux ont leur propre soupape ?", en: "How many of them have their own relief valve?"}
    says:
      fr: Les parties isolables munies de leur propre soupape sont au nombre de {value}.
      en: The number of isolable sections with their own relief valve is {value}.
    if_no: {fr: Aucune partie isolable n'a sa propre soupape., en: No isolable section has its own relief valve.}
  pressure_limiters:
    of: [boiler]
    type: count
    range: [0, 20]
    usual: [0, 6]
    label: {fr: Limiteurs de pression, en: Pressure limiters}
    question:
      fr: Combien de dispositifs arrêtent la chauffe, avec alarme, sur excès de pression ?
      en: How many devices stop the firing, with an alarm, on excess pressure?
    says: {fr: "La chaudière compte {value} limiteur de pression.", en: "The number of pressure limiters is {value}."}
    if_no:
      fr: Aucun dispositif n'arrête la chauffe sur excès de pression.
      en: No device stops the firing on excess pressure.
  pressure_limiter_self_checking:
    of: [boiler]
    type: boolean
    label: {fr: Limiteur de pression autocontrôlé, en: Self-checking pressure limiter}
    question:
      fr: L'un de ces limiteurs de pression est-il autocontrôlé ?
      en: Is one of those pressure limiters self-checking?
    if_no: {fr: Aucun limiteur de pression n'est autocontrôlé., en: No pressure limiter is self-checking.}
  low_water_limiters:
    of: [boiler]
    type: count
    range: [0, 20]
    usual: [0, 6]
    label: {fr: Limiteurs de niveau très bas, en: Very low water limiters}
    question:
      fr: Combien de dispositifs arrêtent la chauffe, avec alarme, sur niveau d'eau très bas ?
      en: How many devices stop the firing, with an alarm, on very low water?
    says:
      fr: La chaudière compte {value} limiteur de niveau très bas.
      en: The number of low-water limiters is {value}.
    if_no:
      fr: Aucun dispositif n'arrête la chauffe sur niveau d'eau très bas.
      en: No device stops the firing on very low water.
  low_water_limiter_self_checking:
    of: [boiler]
    type: boolean
    label: {fr: Limiteur de niveau autocontrôlé, en: Self-checking water limiter}
    question:
      fr: L'un de ces limiteurs de niveau est-il autocontrôlé ?
      en: Is one of those water limiters self-checking?
    if_no: {fr: Aucun limiteur de niveau n'est autocontrôlé., en: No low water limiter is self-checking.}
  low_water_probe_counts_once:
    of: [boiler]
    type: boolean
    label: {fr: Sonde comptée pour un seul dispositif, en: Probe that counts as one device}
    question:
      fr: Est-ce une sonde de niveau que la NF E 32-020 ne compte que pour un seul dispositif ?
      en: Is it a level probe that NF E 32-020 counts as a single device?
    help:
      fr: >-
        C'est le cas des sondes autocontrôlées dans des conditions particulières, que le guide INERIS ne détaille pas.
        Voir la norme, ou le rapport de conformité établi à la mise en service.
      en: >-
        So it is with self-checking probes under particular conditions, which the INERIS guide does not detail. See
        the standard, or the conformity report made at commissioning.
    if_yes:
      fr: La sonde de niveau ne compte que pour un seul dispositif.
      en: The level probe counts as only one device.
  low_water_stops_feed:
    of: [boiler]
    type: boolean
    label: {fr: Arrêt de l'eau sur niveau très bas, en: Feed stops on very low water}
    question:
      fr: Le niveau très bas arrête-t-il aussi l'alimentation en eau ?
      en: Does very low water also stop the feed water?
    if_no: {fr: Le niveau très bas n'arrête pas l'alimentation en eau., en: Very low water does not stop the feed.}
  high_water_trip:
    of: [boiler]
    type: boolean
    label: {fr: Arrêt sur niveau très haut, en: Very high water trip}
    question:
      fr: Le niveau très haut provoque-t-il l'arrêt et une alarme ?
      en: Does very high water cause a trip and an alarm?
    if_no:
      fr: Le niveau très haut ne provoque pas l'arrêt et une alarme.
      en: Very high water causes no trip and alarm.
  temperature_limiter:
    of: [boiler]
    type: boolean
    label: {fr: Limiteur de température, en: Temperature limiter}
    question:
      fr: Un excès de température (vapeur surchauffée ou eau) provoque-t-il l'arrêt et une alarme ?
      en: Does excess temperature (superheated steam or water) cause a trip and an alarm?
    if_no:
      fr: Un excès de température ne provoque pas l'arrêt et une alarme.
      en: Excess temperature causes no trip and alarm.
  deaerator_stops_pumps:
    of: [boiler]
    type: boolean
    label: {fr: Arrêt des pompes sur dégazeur vide, en: Pumps stop on empty deaerator}
    question:
      fr: Le niveau très bas du dégazeur arrête-t-il les pompes, avec alarme ?
      en: Does a very low deaerator level stop the pumps, with an alarm?
    if_no:
      fr: Le niveau très bas du dégazeur n'arrête pas les pompes avec une alarme.
      en: Very low level in the deaerator does not stop the pumps with an alarm.
  feed_tank_stops_pumps:
    of: [boiler]
    type: boolean
    label: {fr: Arrêt des pompes sur bâche vide, en: Pumps stop on empty feed tank}
    question:
      fr: Le niveau très bas de la bâche arrête-t-il les pompes, avec alarme ?
      en: Does a very low feed tank level stop the pumps, with an alarm?
    if_no:
      fr: Le niveau très bas de la bâche n'arrête pas les pompes avec une alarme.
      en: Very low level in the feed tank does not stop the pumps with an alarm.
  feed_water_control:
    of: [boiler]
    type: boolean
    label: {fr: Régulation de l'eau d'alimentation, en: Feed water control}
    question: {fr: "L'alimentation en eau est-elle régulée ?", en: "Is the feed water supply controlled?"}
    if_no: {fr: L'alimentation en eau n'est pas régulée., en: The feed water is not controlled.}
  limiters_separate_from_controls:
    of: [boiler]
    type: boolean
    label: {fr: Sécurités distinctes de la régulation, en: Safety devices apart from the controls}
    question:
      fr: Les dispositifs de sécurité sont-ils indépendants et distincts des appareils de réglage et de conduite ?
      en: Are the safety devices independent of, and separate from, the control devices?
    if_no:
      fr: Les dispositifs de sécurité ne sont pas indépendants des appareils de réglage et de conduite.
      en: The safety devices are not independent of the controls.
  trips_on_safety_power_loss:
    of: [boiler]
    type: boolean
    label: {fr: Arrêt sur manque d'énergie d'une sécurité, en: Trip when a safety device loses power}
    question:
      fr: Le manque d'énergie sur un dispositif de sécurité arrête-t-il l'installation ?
      en: Does the plant stop when a safety device loses its power?
    if_no:
      fr: Le manque d'énergie sur un dispositif de sécurité n'arrête pas l'installation.
      en: Loss of power to a safety device does not stop the plant.
  trips_on_control_power_loss:
    of: [boiler]
    type: boolean
    label: {fr: Arrêt sur manque d'énergie d'une régulation, en: Trip when a control loses power}
    question:
      fr: Le manque d'énergie sur une régulation arrête-t-il l'installation ?
      en: Does the plant stop when a control device loses its power?
    if_no:
      fr: Le manque d'énergie sur une régulation n'arrête pas l'installation.
      en: Loss of power to a control does not stop the plant.
  damper_position_trip:
    of: [boiler]
    type: boolean
    label: {fr: Contrôle de position du registre, en: Damper position trip}
    question:
      fr: La turbine à gaz s'arrête-t-elle si la position de dérivation n'est pas constatée ?
      en: Does the gas turbine stop if the bypass position is not confirmed?
    if_no:
      fr: La turbine à gaz ne s'arrête pas quand la position de dérivation n'est pas constatée.
      en: The gas turbine does not stop when the bypass position is not proved.
  single_devices_on_two_chains:
    of: [boiler]
    type: boolean
    label: {fr: Dispositif unique sur deux chaînes, en: Single devices on two chains}
    question:
      fr: Chaque sécurité à dispositif unique agit-elle sur deux chaînes, par des contacts distincts ?
      en: Does each single-device safety function act on two chains, through separate contacts?
    if_no:
      fr: Une sécurité à dispositif unique n'agit pas sur deux chaînes par des contacts distincts.
      en: A safeguard with a single device does not act on two chains through separate contacts.
  chains_have_own_shutoff:
    of: [boiler]
    type: boolean
    label: {fr: Un organe de coupure par chaîne, en: One shut-off a chain}
    question:
      fr: Chaque chaîne de sécurité agit-elle sur son propre organe de coupure d'énergie ?
      en: Does each safety chain act on its own energy shut-off device?
    if_no:
      fr: Les chaînes de sécurité n'ont pas chacune leur organe de coupure d'énergie.
      en: The safety chains do not each have their own shut-off device.
