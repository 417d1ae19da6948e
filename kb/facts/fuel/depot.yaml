# A fuel depot's bunds, and what CARBURA's gas cloud questionnaire asks about them and the traffic nearby.
kinds:
  bund:
    label: {fr: Bassin de rétention, en: Bund}
    extends: [equipment, bunded_store]
    within: [fuel_depot, boiler_house, filling_station]

facts:
  extended_under_new_permit:
    of: [fuel_depot]
    type: boolean
    label: {fr: Extension objet d'une nouvelle autorisation, en: Extension under a new permit}
    question:
      fr: >-
        Ce qui est décrit a-t-il été étendu ou modifié au point d'exiger une nouvelle demande d'autorisation, celle dont
        la date est donnée ?
      en: >-
        Was what is described extended or altered so far as to need a new application, the one whose permit date is
        given?
    help:
      fr: Non pour un simple arrêté complémentaire. Si une partie seule est concernée, décrivez-la comme un autre dépôt.
      en: No for a mere supplementary order. If only a part is concerned, describe it as another depot.
  stores_petrol_or_jet_fuel:
    of: [fuel_depot]
    type: boolean
    label: {fr: Essence ou pétrole aviation stockés, en: Petrol or jet fuel stored}
    question:
      fr: Le dépôt stocke-t-il de l'essence ou du pétrole aviation ?
      en: Does the depot store petrol or jet fuel?
  passenger_trains_nearby:
    of: [fuel_depot]
    type: boolean
    label: {fr: Trains de passagers à 150 m ou moins, en: Passenger trains within 150 m}
    question:
      fr: Des trains de passagers circulent-ils dans un rayon de 150 m ?
      en: Do passenger trains run within 150 m?
  busy_road_nearby:
    of: [fuel_depot]
    type: boolean
    label: {fr: Route bien fréquentée à 150 m ou moins, en: Busy road within 150 m}
    question:
      fr: Une route d'au moins 10 000 véhicules par jour passe-t-elle dans un rayon de 150 m ?
      en: Is there a road with at least 10,000 vehicles a day within 150 m?
  extinguishing_system_alarmed:
    of: [fuel_depot]
    type: boolean
    label: {fr: Dispositifs d'extinction sous alarme, en: Extinguishing systems fitted with an alarm}
    question:
      fr: Les dispositifs d'extinction des bassins sont-ils équipés d'une alarme ?
      en: Are the bunds' extinguishing systems fitted with an alarm?
  extinguishing_system_maintained:
    of: [fuel_depot]
    type: boolean
    label: {fr: Dispositifs d'extinction entretenus et exercés, en: Extinguishing systems maintained and drilled}
    question:
      fr: Les dispositifs d'extinction font-ils l'objet d'un entretien et d'exercices réguliers ?
      en: Are the extinguishing systems regularly maintained and used in drills?
  petrol_tanks:
    of: [bund]
    type: count
    range: [0, 1000]
    usual: [0, 50]
    label: {fr: Réservoirs d'essence dans le bassin, en: Petrol tanks in the bund}
    question: {fr: "Combien de réservoirs d'essence contient-il ?", en: "How many petrol tanks does it hold?"}
    help: {fr: Comptez aussi ceux de superéthanol., en: Count E85 tanks too.}
  jet_fuel_tanks:
    of: [bund]
    type: count
    range: [0, 1000]
    usual: [0, 50]
    label: {fr: Réservoirs de pétrole aviation dans le bassin, en: Jet fuel tanks in the bund}
    question: {fr: "Combien de réservoirs de pétrole aviation contient-il ?", en: "How many jet fuel tanks does it hold?"}
  net_area:
    of: [bund]
    type: quantity
    unit: m2
    range: [1 m2, 1000000 m2]
    usual: [1 m2, 50000 m2]
    label: {fr: Surface nette du bassin, en: Net area of the bund}
    question:
      fr: Quelle est sa surface, emprise des réservoirs déduite ?
      en: What is its area, less the footprint of the tanks?
    says: {fr: "La rétention a une surface nette de {value}", en: "The bund has a net area of {value}"}
  hydrocarbon_probes:
    of: [bund]
    type: choice
    choices:
      self_monitored: {fr: sondes auto-surveillées, en: self-monitored probes}
      plain: {fr: sondes sans auto-surveillance, en: probes without self-monitoring}
      none: {fr: aucune sonde, en: no probes}
    label: {fr: Sondes de détection d'hydrocarbures, en: Hydrocarbon probes}
    question: {fr: "De quelles sondes d'hydrocarbures est-il équipé ?", en: "What hydrocarbon probes does it have?"}
  cloud_chart_read:
    of: [bund]
    type: boolean
    label: {fr: Distances lues sur l'abaque de CARBURA, en: Distances read from CARBURA's chart}
    question:
      fr: Avez-vous lu les distances E et R sur la figure 1 de l'annexe 3 du complément de CARBURA ?
      en: Have you read distances E and R from figure 1 of annex 3 of CARBURA's supplement?
    help:
      fr: Sinon, Rondier les estime d'après la surface nette, et une personne devra juger le résultat.
      en: If not, Rondier estimates them from the net area, and a person must judge the result.
  chart_blast_reach:
    of: [bund]
    type: quantity
    unit: m
    range: ["> 0 m", 5 km]
    usual: [5 m, 1000 m]
    label: {fr: Distance E lue sur l'abaque, en: Distance E read from the chart}
    question:
      fr: Quelle distance E (0,21 bar) l'abaque donne-t-il pour sa surface nette ?
      en: What distance E (0.21 bar) does the chart give for its net area?
  chart_cloud_reach:
    of: [bund]
    type: quantity
    unit: m
    range: ["> 0 m", 5 km]
    usual: [5 m, 1000 m]
    label: {fr: Distance R lue sur l'abaque, en: Distance R read from the chart}
    question:
      fr: Quelle distance R (nuage inflammable) l'abaque donne-t-il pour sa surface nette ?
      en: What distance R (flammable cloud) does the chart give for its net area?
  distance_to_passenger_line:
    of: [bund]
    type: quantity
    unit: m
    range: [0 m, 50 km]
    usual: [0 m, 20 km]
    label: {fr: Distance du bassin à la voie ferrée, en: Distance from the bund to the railway}
    question:
      fr: À quelle distance de son bord passe la plus proche voie à trains de passagers ?
      en: How far from its edge is the nearest track used by passenger trains?
  distance_to_busy_road:
    of: [bund]
    type: quantity
    unit: m
    range: [0 m, 50 km]
    usual: [0 m, 20 km]
    label: {fr: Distance du bassin à la route, en: Distance from the bund to the road}
    question:
      fr: À quelle distance de son bord passe la plus proche route d'au moins 10 000 véhicules par jour ?
      en: How far from its edge is the nearest road with at least 10,000 vehicles a day?
  road_length_in_cloud:
    of: [bund]
    type: quantity
    unit: m
    range: ["> 0 m", 10 km]
    usual: [1 m, 3 km]
    label: {fr: Segment routier dans le nuage (B), en: Road length in the cloud (B)}
    question:
      fr: Quelle longueur de route bien fréquentée son nuage couvre-t-il (largeur maximale B) ?
      en: What length of busy road does its cloud cover (maximum width B)?
    help:
      fr: Si le nuage couvre plusieurs routes, additionnez leurs longueurs.
      en: If the cloud covers several roads, add up their lengths.
  local_traffic_figures:
    of: [road, railway]
    type: boolean
    label: {fr: Chiffres de trafic locaux, en: Local traffic figures}
    question:
      fr: Voulez-vous remplacer le trafic type de CARBURA par des chiffres locaux (vitesse, occupation…) ?
      en: Do you want local figures (speed, occupancy…) to replace CARBURA's standard traffic?
  daily_jam_duration:
    of: [road]
    type: quantity
    unit: h
    range: [0 h, 24 h]
    label: {fr: Embouteillage par jour, en: Traffic jam a day}
    question: {fr: "Combien d'heures par jour est-elle embouteillée ?", en: "How many hours a day is it jammed?"}
  train_length:
    of: [railway]
    type: quantity
    unit: m
    range: [10 m, 1000 m]
    usual: [15 m, 800 m]
    label: {fr: Longueur moyenne d'un train, en: Average train length}
    question: {fr: "Quelle est la longueur moyenne d'un train ?", en: "How long is a train on average?"}
  train_braking_distance:
    of: [railway]
    type: quantity
    unit: m
    range: [0 m, 5 km]
    usual: [0 m, 4 km]
    label: {fr: Distance de freinage d'un train, en: Braking distance of a train}
    question: {fr: "Sur quelle distance un train s'arrête-t-il ?", en: "What distance does a train need to stop?"}
  track_length_exposed:
    of: [railway]
    type: quantity
    unit: m
    range: [0 m, 10 km]
    usual: [0 m, 3 km]
    label: {fr: Longueur de voie dans la zone de danger, en: Track length in the danger zone}
    question:
      fr: Quelle longueur de la ligne se trouve à moins de la distance E d'un bassin ?
      en: What length of the line lies within distance E of a bund?
