# The kinds and facts that several families of installation have in common.
kinds:
  site:
    label: {fr: Site, en: Site}
    section: site
  installation:
    label: {fr: Installation, en: Installation}
    abstract: true
  equipment:
    label: {fr: Équipement, en: Equipment}
    abstract: true
  pressure_equipment:
    label: {fr: Équipement sous pression, en: Pressure equipment}
    extends: equipment
    abstract: true
  combustion_appliance:
    label: {fr: Appareil de combustion, en: Combustion appliance}
    extends: equipment
    abstract: true
    within: [boiler_house]
  boiler_house:
    label: {fr: Chaufferie, en: Boiler house}
    extends: [installation, bunded_store]
  boiler:
    label: {fr: Chaudière, en: Boiler}
    extends: [pressure_equipment, combustion_appliance]
  lpg_storage:
    label: {fr: Stockage de GPL, en: LPG storage}
    extends: installation
  lpg_tank:
    label: {fr: Réservoir de GPL, en: LPG tank}
    extends: pressure_equipment
    within: [lpg_storage]
  filling_station:
    label: {fr: Station-service, en: Filling station}
    extends: installation
  dispenser:
    label: {fr: Appareil de distribution, en: Dispenser}
    extends: equipment
    within: [filling_station]
  fuel_depot:
    label: {fr: Dépôt de liquides inflammables, en: Fuel depot}
    extends: installation
  fuel_tank:
    label: {fr: Réservoir de liquide inflammable, en: Liquid fuel tank}
    extends: equipment
    within: [fuel_depot, filling_station, boiler_house]
  scenario:
    label: {fr: Scénario, en: Scenario}
    section: scenarios

facts:
  name:
    of: [site, installation, equipment, scenario]
    type: text
    label: {fr: Nom, en: Name}
    question: {fr: "Quel est son nom ?", en: "What is its name?"}
  operator:
    of: [site]
    type: text
    label: {fr: Exploitant, en: Operator}
    question: {fr: "Qui exploite le site ?", en: "Who operates the site?"}
    help: {fr: Facultatif ; figure en tête du rapport., en: Optional; printed at the head of the report.}
  address:
    of: [site]
    type: text
    label: {fr: Adresse, en: Address}
    question: {fr: "Quelle est l'adresse du site ?", en: "What is the site's address?"}
    help: {fr: Facultatif ; figure en tête du rapport., en: Optional; printed at the head of the report.}
  country:
    of: [site]
    type: text
    pattern: "[A-Z]{2}"
    synonyms: {FR: [France], CH: [Suisse, Switzerland, Schweiz], DZ: [Algérie, Algeria]}
    label: {fr: Pays, en: Country}
    question: {fr: "Dans quel pays se trouve le site ?", en: "In which country is the site?"}
    help: {fr: "Code à deux lettres : FR, CH…", en: "Two-letter code: FR, CH…"}
  permit_date:
    of: [installation]
    type: date
    label: {fr: Date de la déclaration ou de l'autorisation, en: Date of declaration or permit}
    question:
      fr: Quand l'installation a-t-elle été déclarée, enregistrée ou autorisée ?
      en: When was the installation declared, registered or authorised?
    says: {fr: "La déclaration ou l'autorisation date du {value}.", en: "The declaration or permit dates from {value}."}
  commissioning_date:
    of: [installation, equipment]
    type: date
    label: {fr: Date de mise en service, en: Commissioning date}
    question: {fr: "Quelle est la date de sa première mise en service ?", en: "When was it first put into service?"}
    says: {fr: "La mise en service date du {value}.", en: "It was commissioned on {value}."}
  at:
    of: [scenario]
    type: reference
    to: [equipment, installation]
    label: {fr: Équipement concerné, en: Equipment concerned}
    question: {fr: "Sur quel équipement le scénario survient-il ?", en: "At which equipment does the scenario occur?"}
  product:
    of: [lpg_tank, fuel_tank, dispenser, scenario]
    type: choice
    choices:
      propane: {fr: propane, en: propane}
      butane: {fr: butane, en: butane}
      lpg: {fr: mélange propane-butane, en: propane-butane mixture}
      natural_gas: {fr: gaz naturel, en: natural gas}
      petrol: {fr: essence, en: petrol}
      e85: {fr: superéthanol, en: E85}
      jet_fuel: {fr: kérosène, en: jet fuel}
      diesel: {fr: gazole, en: diesel}
      heating_oil: {fr: fioul domestique, en: heating oil}
      heavy_fuel_oil: {fr: fioul lourd, en: heavy fuel oil}
    synonyms: {lpg: [GPL], jet_fuel: [kerosene], diesel: [gasoil], heating_oil: [mazout, huile de chauffage]}
    only:
      lpg_tank: [propane, butane, lpg]
      fuel_tank: [petrol, e85, jet_fuel, diesel, heating_oil, heavy_fuel_oil]
      dispenser: [petrol, e85, jet_fuel, diesel, heating_oil]
    label: {fr: Produit, en: Product}
    question: {fr: "De quel produit s'agit-il ?", en: "Which product is it?"}
    says: {fr: "Le produit est : {value}.", en: "The product is {value}."}
  placement:
    of: [lpg_tank, fuel_tank]
    type: choice
    choices:
      above_ground: {fr: aérien, en: above ground}
      buried: {fr: enterré, en: buried}
    synonyms: {above_ground: [à ciel ouvert]}
    label: {fr: Implantation, en: Placement}
    question: {fr: "Le réservoir est-il aérien ou enterré ?", en: "Is the tank above ground or buried?"}
    says: {fr: "Le réservoir est {value}.", en: "The tank is {value}."}
  shape:
    of: [lpg_tank, fuel_tank]
    type: choice
    choices:
      horizontal: {fr: cylindre horizontal, en: horizontal cylinder}
      vertical: {fr: cylindre vertical, en: vertical cylinder}
      sphere: {fr: sphère, en: sphere}
    label: {fr: Forme, en: Shape}
    question: {fr: "Quelle est la forme du réservoir ?", en: "What shape is the tank?"}
    says: {fr: "Le réservoir a pour forme : {value}.", en: "The tank's shape is: {value}."}
  volume:
    of: [pressure_equipment, fuel_tank]
    type: quantity
    unit: m3
    range: ["> 0 m3", 300000 m3]
    usual: [0.5 L, 150000 m3]
    label: {fr: Volume, en: Volume}
    question: {fr: "Quel est son volume intérieur total ?", en: "What is its total internal volume?"}
    says: {fr: "Le volume est de {value}.", en: "The volume is {value}."}
  capacity:
    of: [lpg_tank, fuel_tank]
    type: quantity
    unit: t
    range: ["> 0 t", 300000 t]
    usual: [1 kg, 130000 t]
    label: {fr: Contenance maximale, en: Maximum content}
    question: {fr: "Quelle masse de produit peut-il contenir au plus ?", en: "What mass of product can it hold at most?"}
    help:
      fr: En tonnes. Pour un bac de liquide dont on ne connaît que les mètres cubes, laisser vide et donner son volume.
      en: In tonnes. For a tank of liquid known only in cubic metres, leave it blank and give its volume.
    says: {fr: "La capacité est de {value}.", en: "The capacity is {value}."}
  max_pressure:
    of: [pressure_equipment]
    type: quantity
    unit: bar
    pressure: gauge
    range: [0 bar, 1000 bar]
    usual: [0 bar, 700 bar]
    label: {fr: Pression maximale admissible (PS), en: Maximum allowable pressure (PS)}
    question:
      fr: Quelle pression maximale admissible figure sur la plaque ?
      en: What maximum allowable pressure is on the plate?
    says: {fr: "La pression maximale admissible est de {value}.", en: "The maximum allowable pressure is {value}."}
  relief_set_pressure:
    of: [pressure_equipment]
    type: quantity
    unit: bar
    pressure: gauge
    range: ["> 0 bar", 1000 bar]
    usual: [0.1 bar, 700 bar]
    label: {fr: Pression d'ouverture des soupapes, en: Relief valve set pressure}
    question: {fr: "À quelle pression les soupapes s'ouvrent-elles ?", en: "At what pressure do the relief valves open?"}
    says: {fr: "Les soupapes sont tarées à {value}.", en: "The relief valves are set at {value}."}
  relief_valves:
    of: [pressure_equipment]
    type: count
    range: [0, 100]
    usual: [0, 12]
    label: {fr: Nombre de soupapes, en: Number of relief valves}
    question: {fr: "Combien de soupapes de sécurité le protègent ?", en: "How many relief valves protect it?"}
    says: {fr: "Les soupapes de sécurité sont au nombre de {value}.", en: "The number of relief valves is {value}."}
    if_no: {fr: Aucune soupape de sécurité ne protège l'équipement., en: No relief valve protects the equipment.}
  distance_to_boundary:
    of: [installation, equipment]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 3 km]
    label: {fr: Distance à la limite de propriété, en: Distance to the site boundary}
    question: {fr: "À quelle distance est la limite de propriété ?", en: "How far is the site boundary?"}
    help:
      fr: En projection horizontale, depuis le point que désigne le texte appliqué (paroi, évent, orifice).
      en: Measured horizontally, from the point that the text names (wall, vent, opening).
    says: {fr: "La limite de propriété est à {value}.", en: "The property boundary is {value} away."}
  extinguishers:
    of: [installation, lpg_tank]
    type: count
    range: [0, 1000]
    usual: [0, 300]
    label: {fr: Nombre d'extincteurs, en: Number of extinguishers}
    question: {fr: "Combien d'extincteurs sont à disposition ?", en: "How many extinguishers are at hand?"}
    says: {fr: "Les extincteurs sont au nombre de {value}.", en: "The number of extinguishers is {value}."}
    if_no: {fr: Aucun extincteur n'est à disposition., en: No extinguisher is available.}
    fix:
      fr: Porter le nombre d'extincteurs à {limit} au moins.
      en: Bring the number of extinguishers to at least {limit}.
  fuel:
    of: [combustion_appliance]
    type: choice
    choices:
      natural_gas: {fr: gaz naturel, en: natural gas}
      biomethane: {fr: biométhane, en: biomethane}
      lpg: {fr: GPL, en: LPG}
      heating_oil: {fr: fioul domestique, en: heating oil}
      heavy_fuel_oil: {fr: fioul lourd, en: heavy fuel oil}
      natural_gas_heating_oil: {fr: mixte gaz naturel et fioul domestique, en: dual natural gas and heating oil}
      natural_gas_heavy_fuel_oil: {fr: mixte gaz naturel et fioul lourd, en: dual natural gas and heavy fuel oil}
      lpg_heating_oil: {fr: mixte GPL et fioul domestique, en: dual LPG and heating oil}
      lpg_heavy_fuel_oil: {fr: mixte GPL et fioul lourd, en: dual LPG and heavy fuel oil}
      biogas: {fr: biogaz, en: biogas}
      biomass: {fr: biomasse, en: biomass}
      coal: {fr: charbon, en: coal}
      other: {fr: autre combustible, en: other fuel}
    synonyms:
      lpg: [propane, butane]
      heating_oil: [FOD, mazout]
      natural_gas_heating_oil: [gaz naturel/FOD, gaz naturel/fioul domestique]
      natural_gas_heavy_fuel_oil: [gaz naturel/fioul lourd]
    label: {fr: Combustible, en: Fuel}
    question: {fr: "Quel combustible l'appareil brûle-t-il ?", en: "Which fuel does it burn?"}
    help:
      fr: Un brûleur qui peut passer du gaz au fioul, même en secours, est mixte. Le biométhane y vaut gaz naturel.
      en: A burner that can switch between gas and oil, even as a standby, is dual. Biomethane then counts as natural gas.
    says: {fr: "L'appareil a pour combustible : {value}.", en: "The appliance's fuel is {value}."}
  thermal_input:
    of: [combustion_appliance]
    type: quantity
    unit: MW
    range: ["> 0 MW", 5000 MW]
    usual: [5 kW, 300 MW]
    label: {fr: Puissance thermique nominale, en: Rated thermal input}
    question:
      fr: Quelle est sa puissance thermique nominale (combustible consommé, sur PCI) ?
      en: What is its rated thermal input (fuel burnt, net calorific value)?
    says: {fr: "La puissance thermique nominale est de {value}.", en: "The rated thermal input is {value}."}
  useful_output:
    of: [boiler]
    type: quantity
    unit: MW
    range: ["> 0 MW", 5000 MW]
    usual: [5 kW, 300 MW]
    label: {fr: Puissance utile, en: Useful output}
    question: {fr: "Quelle puissance transmet-elle au fluide ?", en: "What power does it pass to the fluid?"}
    says: {fr: "La puissance utile est de {value}.", en: "The useful output is {value}."}
  design:
    of: [boiler]
    type: choice
    choices:
      fire_tube: {fr: à tubes de fumée, en: fire-tube}
      water_tube: {fr: à tubes d'eau, en: water-tube}
      other: {fr: autre conception, en: other design}
    label: {fr: Conception, en: Design}
    question: {fr: "Est-elle à tubes de fumée ou à tubes d'eau ?", en: "Is it a fire-tube or a water-tube boiler?"}
    says: {fr: "La chaudière est de type « {value} ».", en: "The boiler's design is: {value}."}
  fluid:
    of: [boiler]
    type: choice
    choices:
      steam: {fr: vapeur, en: steam}
      superheated_water: {fr: eau surchauffée, en: superheated water}
      hot_water: {fr: eau chaude, en: hot water}
      thermal_oil: {fr: fluide thermique, en: thermal oil}
    label: {fr: Fluide produit, en: Fluid produced}
    question: {fr: "Quel fluide produit-elle ?", en: "Which fluid does it produce?"}
    help: {fr: L'eau est dite surchauffée au-delà de 110 °C., en: Water counts as superheated above 110 °C.}
    says: {fr: "La chaudière a pour fluide : {value}.", en: "The boiler's fluid is {value}."}
  operating_mode:
    of: [boiler]
    type: choice
    choices:
      permanent: {fr: présence permanente, en: permanent presence}
      intermittent: {fr: présence intermittente, en: intermittent presence}
      remote: {fr: télécontrôle, en: remote monitoring}
      self_monitored: {fr: autocontrôle, en: self-monitored}
    label: {fr: Mode d'exploitation, en: Operating mode}
    question: {fr: "Sous quel mode est-elle exploitée ?", en: "In which mode is it operated?"}
    says: {fr: "La chaudière est exploitée en {value}.", en: "The boiler's operating mode is: {value}."}
  flame_supervision:
    of: [combustion_appliance]
    type: boolean
    label: {fr: Contrôle de flamme, en: Flame supervision}
    question:
      fr: >-
        Un dispositif contrôle-t-il la flamme et, sur défaut, met-il l'appareil en sécurité en coupant le combustible ?
      en: Does a device supervise the flame and, on a fault, shut the appliance down and cut the fuel?
    if_no:
      fr: Aucun contrôle de flamme ne met l'appareil en sécurité.
      en: No flame supervision shuts the appliance down.
  permanently_attended:
    of: [boiler_house]
    type: boolean
    label: {fr: Surveillance humaine permanente, en: Permanently attended}
    question:
      fr: Une personne qualifiée surveille-t-elle l'installation en permanence ?
      en: Does a qualified person attend the plant at all times?
    if_no: {fr: L'installation n'est pas surveillée en permanence., en: The plant is not attended at all times.}
