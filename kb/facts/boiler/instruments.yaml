# A boiler's auxiliaries, indicators and console.
facts:
  superheater:
    of: [boiler]
    type: boolean
    label: {fr: Surchauffeur, en: Superheater}
    question: {fr: "La chaudière a-t-elle un surchauffeur ?", en: "Does the boiler have a superheater?"}
  deaerator:
    of: [boiler]
    type: boolean
    label: {fr: Dégazeur, en: Deaerator}
    question: {fr: "Est-elle alimentée par un dégazeur ?", en: "Is it fed from a deaerator?"}
  feed_tank:
    of: [boiler]
    type: boolean
    label: {fr: Bâche alimentaire, en: Feed tank}
    question: {fr: "Est-elle alimentée par une bâche ?", en: "Is it fed from a feed tank?"}
  bypass_damper:
    of: [boiler]
    type: boolean
    label: {fr: Registre de dérivation, en: Bypass damper}
    question:
      fr: A-t-elle un registre de dérivation des fumées (chaudière de récupération) ?
      en: Does it have a flue gas bypass damper (heat recovery boiler)?
  damper_double_acting:
    of: [boiler]
    type: boolean
    label: {fr: Registre à vérins double effet, en: Double-acting damper cylinders}
    question:
      fr: Le registre est-il mû par des vérins à double effet ?
      en: Is the damper moved by double-acting cylinders?
    if_no:
      fr: Le registre n'est pas mû par des vérins à double effet.
      en: The damper is not driven by double-acting cylinders.
  water_level_indicators:
    of: [boiler]
    type: count
    range: [0, 20]
    usual: [0, 8]
    label: {fr: Indicateurs de niveau d'eau, en: Water level indicators}
    question:
      fr: Combien d'indicateurs de niveau d'eau porte-t-elle ?
      en: How many water level indicators does it have?
    says:
      fr: La chaudière compte {value} indicateur de niveau d'eau.
      en: The number of water level indicators is {value}.
    if_no: {fr: La chaudière n'a aucun indicateur de niveau d'eau., en: The boiler has no water level indicator.}
  level_indicators_independent:
    of: [boiler]
    type: boolean
    label: {fr: Indicateurs de niveau indépendants, en: Independent level indicators}
    question:
      fr: Sont-ils indépendants entre eux et de toute régulation ?
      en: Are they independent of each other and of any control loop?
    if_no:
      fr: Les indicateurs de niveau ne sont pas indépendants entre eux et de la régulation.
      en: The level indicators are not independent of each other and of the controls.
  sight_glass:
    of: [boiler]
    type: boolean
    label: {fr: Niveau à paroi transparente, en: Sight glass}
    question: {fr: "L'un d'eux au moins est-il à paroi transparente ?", en: "Is at least one of them a sight glass?"}
    if_no: {fr: Aucun indicateur de niveau n'est à paroi transparente., en: No level indicator is a sight glass.}
  boiler_pressure_gauge:
    of: [boiler]
    type: boolean
    label: {fr: Manomètre de la chaudière, en: Boiler pressure gauge}
    question: {fr: "La chaudière porte-t-elle un manomètre ?", en: "Does the boiler have a pressure gauge?"}
    if_no: {fr: La chaudière n'a pas de manomètre., en: The boiler has no pressure gauge.}
  outlet_temperature_indicator:
    of: [boiler]
    type: boolean
    label: {fr: Indicateur de température au départ, en: Outlet temperature indicator}
    question:
      fr: La température de la vapeur ou de l'eau est-elle indiquée au départ ?
      en: Is the steam or water temperature shown at the outlet?
    if_no: {fr: La température de départ n'est pas indiquée., en: The outlet temperature is not shown.}
  flue_temperature_indicator:
    of: [boiler]
    type: boolean
    label: {fr: Indicateur de température des fumées, en: Flue gas temperature indicator}
    question:
      fr: La température des fumées est-elle indiquée en sortie de chaudière ?
      en: Is the flue gas temperature shown at the boiler outlet?
    if_no:
      fr: La température des fumées n'est pas indiquée en sortie de chaudière.
      en: The flue gas temperature is not shown at the boiler outlet.
  steam_pressure_recorder:
    of: [boiler]
    type: boolean
    label: {fr: Enregistreur de pression de vapeur, en: Steam pressure recorder}
    question:
      fr: La pression est-elle indiquée et enregistrée sur le collecteur de départ ?
      en: Is the pressure shown and recorded on the outlet header?
    if_no:
      fr: La pression du collecteur de départ n'est pas indiquée et enregistrée.
      en: The pressure in the outlet header is not shown and recorded.
  fuel_flow_meter:
    of: [boiler]
    type: boolean
    label: {fr: Mesure du débit de combustible, en: Fuel flow meter}
    question: {fr: "Le débit de combustible est-il indiqué ou totalisé ?", en: "Is the fuel flow shown or totalled?"}
    if_no: {fr: Le débit de combustible n'est ni indiqué ni totalisé., en: The fuel flow is neither shown nor totalled.}
  flue_gas_analyser:
    of: [boiler]
    type: boolean
    label: {fr: Analyseur automatique des fumées, en: Automatic flue gas analyser}
    question:
      fr: Un analyseur automatique donne-t-il la teneur des fumées en CO2 ou en O2 ?
      en: Does an automatic analyser give the CO2 or O2 content of the flue gas?
    if_no:
      fr: Aucun analyseur automatique ne donne la teneur des fumées en CO2 ou en O2.
      en: No automatic analyser gives the CO2 or O2 in the flue gas.
  console_shows_firing:
    of: [boiler]
    type: boolean
    label: {fr: Marche de la chauffe au pupitre, en: Firing status on the console}
    question:
      fr: Le pupitre indique-t-il la mise en service et la marche de l'équipement de chauffe ?
      en: Does the console show that the firing equipment is on and running?
    if_no:
      fr: Le pupitre n'indique pas la mise en service et la marche de l'équipement de chauffe.
      en: The console does not show the firing's start and running.
  console_shows_pressure_level:
    of: [boiler]
    type: boolean
    label: {fr: Pression et niveau au pupitre, en: Pressure and level on the console}
    question:
      fr: Le pupitre indique-t-il la pression de vapeur et le niveau d'eau ?
      en: Does the console show the steam pressure and the water level?
    if_no:
      fr: Le pupitre n'indique pas la pression de vapeur et le niveau d'eau.
      en: The console does not show the steam pressure and the water level.
  console_shows_superheat:
    of: [boiler]
    type: boolean
    label: {fr: Surchauffe au pupitre, en: Superheat on the console}
    question:
      fr: Le pupitre indique-t-il la température de la vapeur surchauffée ?
      en: Does the console show the superheated steam temperature?
    if_no:
      fr: Le pupitre n'indique pas la température de la vapeur surchauffée.
      en: The console does not show the superheated steam temperature.
  console_shows_faults:
    of: [boiler]
    type: boolean
    label: {fr: Défauts au pupitre, en: Faults on the console}
    question:
      fr: Le pupitre visualise-t-il les défauts des équipements ?
      en: Does the console show equipment faults?
    if_no:
      fr: Le pupitre ne visualise pas les défauts des équipements.
      en: The console does not show equipment faults.
  console_shows_feed_levels:
    of: [boiler]
    type: boolean
    label: {fr: Niveaux d'alimentation au pupitre, en: Feed levels on the console}
    question:
      fr: Le pupitre indique-t-il le niveau du dégazeur et celui de la bâche, s'ils existent ?
      en: Does the console show the deaerator and feed tank levels, where fitted?
    if_no:
      fr: Le pupitre n'indique pas le niveau du dégazeur ou de la bâche.
      en: The console does not show the level in the deaerator or the feed tank.
  console_shows_controls:
    of: [boiler]
    type: boolean
    label: {fr: Régulation au pupitre, en: Controls on the console}
    question:
      fr: Le pupitre indique-t-il les paramètres de chauffe et l'état des régulations ?
      en: Does the console show the firing parameters and the state of the controls?
    if_no:
      fr: Le pupitre n'indique pas les paramètres de chauffe et l'état des régulations.
      en: The console does not show the firing parameters and the state of the controls.
  console_shows_damper:
    of: [boiler]
    type: boolean
    label: {fr: Position du registre au pupitre, en: Damper position on the console}
    question:
      fr: Le pupitre indique-t-il la position de dérivation du registre ?
      en: Does the console show the damper's bypass position?
    if_no:
      fr: Le pupitre n'indique pas la position de dérivation du registre.
      en: The console does not show the damper's bypass position.
  console_shows_inlet_temperature:
    of: [boiler]
    type: boolean
    label: {fr: Fumées en entrée au pupitre, en: Inlet gas on the console}
    question:
      fr: Le pupitre indique-t-il la température des fumées en entrée ?
      en: Does the console show the inlet flue gas temperature?
    if_no:
      fr: Le pupitre n'indique pas la température des fumées en entrée.
      en: The console does not show the inlet gas temperature.
