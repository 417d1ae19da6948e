# What classification under the fuel rubrics needs besides tanks.
kinds:
  gas_cylinder_store:
    label: {fr: Dépôt de bouteilles de gaz, en: Gas cylinder store}
    extends: equipment
    within: [filling_station, lpg_storage, fuel_depot, boiler_house]
  flammable_liquid_store:
    label: {fr: Stock de liquides inflammables hors carburants, en: Store of flammable liquids other than fuels}
    extends: equipment
    within: [fuel_depot, filling_station]
  loading_bay:
    label: {fr: Poste de chargement ou de déchargement de citernes, en: Tanker loading or unloading bay}
    extends: equipment
    within: [fuel_depot, filling_station]
facts:
  max_flow_rate:
    of: [dispenser, loading_bay]
    type: quantity
    unit: m3/h
    range: ["> 0 m3/h", 10000 m3/h]
    usual: [0.1 m3/h, 3000 m3/h]
    label: {fr: Débit maximal, en: Maximum flow rate}
    question: {fr: "Quel débit peut-il délivrer au plus ?", en: "What flow can it deliver at most?"}
  loads_tankers:
    of: [loading_bay]
    type: boolean
    label: {fr: Sert au chargement, en: Used for loading}
    question:
      fr: Sert-il à charger des véhicules-citernes ou à remplir des récipients mobiles ?
      en: Is it used to load tankers or to fill mobile containers?
  annual_petrol_volume:
    of: [filling_station]
    type: quantity
    unit: m3
    range: [0 m3, 1000000 m3]
    usual: [0 m3, 60000 m3]
    label: {fr: Volume annuel d'essence, en: Annual petrol volume}
    question:
      fr: Quel volume d'essence la station distribue-t-elle par an ?
      en: What volume of petrol does the station dispense a year?
  annual_total_volume:
    of: [filling_station]
    type: quantity
    unit: m3
    range: [0 m3, 1000000 m3]
    usual: [1 m3, 150000 m3]
    label: {fr: Volume annuel total, en: Total annual volume}
    question:
      fr: Quel volume de carburant distribue-t-elle par an, essence comprise ?
      en: What volume of fuel does it dispense a year, petrol included?
  double_walled:
    of: [fuel_tank]
    type: boolean
    label: {fr: Double enveloppe, en: Double wall}
    question: {fr: "Le réservoir a-t-il une double enveloppe ?", en: "Is the tank double-walled?"}
    if_no: {fr: Le réservoir n'a pas de double enveloppe., en: The tank is not double-walled.}
  leak_detector:
    of: [fuel_tank]
    type: boolean
    label: {fr: Détecteur de fuite, en: Leak detector}
    question:
      fr: Un système en service détecte-t-il les fuites entre les deux enveloppes ?
      en: Does a working system detect leaks between the two walls?
    if_no:
      fr: Aucun système en service ne détecte une fuite entre les enveloppes.
      en: No working system detects a leak between the walls.
shared:
  gas_cylinder_store: [capacity]
  flammable_liquid_store: [capacity]
