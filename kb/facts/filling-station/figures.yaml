# Figures that settle a station's yes-or-no facts, and the performance of its vapour recovery.
facts:
  vapour_recovery_rate:
    of: [filling_station]
    type: quantity
    unit: "%"
    range: [0 %, 100 %]
    usual: [50 %, 100 %]
    label: {fr: Taux de récupération des vapeurs, en: Vapour recovery rate}
    question:
      fr: Quel taux de récupération figure sur l'attestation du système ?
      en: What recovery rate is on the system's certificate?
    says:
      fr: Le système récupère {value} des vapeurs
      en: The system recovers {value} of the vapour
  vapour_recovery_to_en_16321:
    of: [filling_station]
    type: boolean
    label: {fr: Système conforme à la NF EN 16321-1, en: System certified to EN 16321-1}
    question:
      fr: Le système est-il attesté selon la norme NF EN 16321-1, plutôt que selon l'annexe de l'arrêté ?
      en: Is the system certified to EN 16321-1, rather than under the order's annex?
    if_no:
      fr: Le système n'est pas attesté selon la norme NF EN 16321-1.
      en: The system is not certified to EN 16321-1.
  vapour_petrol_ratio:
    of: [filling_station]
    type: quantity
    unit: "%"
    range: [0 %, 1000 %]
    usual: [50 %, 200 %]
    label: {fr: Rapport vapeur/essence, en: Vapour to petrol ratio}
    question:
      fr: Quel rapport vapeur/essence figure sur l'attestation du système (100 % pour 1,00) ?
      en: What vapour to petrol ratio is on the system's certificate (100 % for 1.00)?
    says:
      fr: Le rapport vapeur/essence est de {value}
      en: The vapour to petrol ratio is {value}
  vapour_fault_stops_dispensing:
    of: [filling_station]
    type: boolean
    label: {fr: Arrêt sur défaut de récupération, en: Stop on a recovery fault}
    question:
      fr: Un défaut de récupération non réparé sous 72 heures arrête-t-il la distribution ?
      en: Does a recovery fault left unrepaired for 72 hours stop dispensing?
    if_no:
      fr: Un défaut de récupération des vapeurs n'arrête pas la distribution après 72 heures.
      en: A vapour recovery fault does not stop dispensing after 72 hours.
  vapour_recovery_signed:
    of: [filling_station]
    type: boolean
    label: {fr: Affichage de la récupération des vapeurs, en: Vapour recovery sign}
    question:
      fr: Un panneau ou un autocollant signale-t-il la récupération des vapeurs à chaque poste équipé ?
      en: Does a sign or sticker show vapour recovery at each point that has it?
    if_no:
      fr: La récupération des vapeurs n'est pas signalée à chaque poste équipé.
      en: Vapour recovery is not shown at each point that has it.
  commune_population:
    of: [filling_station]
    type: count
    range: [0, 10000000]
    usual: [10, 2500000]
    label: {fr: Population de la commune, en: Population of the commune}
    question: {fr: "Combien la commune compte-t-elle d'habitants ?", en: "How many inhabitants has the commune?"}
  within_air_quality_plan:
    of: [filling_station]
    type: boolean
    label: {fr: Dans un plan de protection de l'atmosphère, en: Within an air quality plan}
    question:
      fr: La commune est-elle dans le périmètre d'un plan de protection de l'atmosphère ?
      en: Is the commune covered by an air quality plan?
    if_yes:
      fr: La commune est dans un plan de protection de l'atmosphère.
      en: The commune is covered by an air quality plan.
  station_inner_door_rating:
    of: [filling_station]
    type: quantity
    unit: min
    range: [0 min, 600 min]
    usual: [0 min, 240 min]
    label: {fr: Résistance au feu des portes intérieures, en: Fire rating of the inner doors}
    question:
      fr: Quel est le plus faible degré EI des portes intérieures ?
      en: What is the lowest EI rating of the inner doors?
  station_outer_door_rating:
    of: [filling_station]
    type: quantity
    unit: min
    range: [0 min, 600 min]
    usual: [0 min, 240 min]
    label: {fr: Résistance au feu de la porte extérieure, en: Fire rating of the outer door}
    question:
      fr: Quel est le degré EI de la porte donnant sur l'extérieur ?
      en: What is the EI rating of the door to the outside?
  station_doors_self_closing:
    of: [filling_station]
    type: boolean
    label: {fr: Portes intérieures à ferme-porte, en: Inner doors self-closing}
    question: {fr: "Les portes intérieures se referment-elles seules ?", en: "Do the inner doors close by themselves?"}
    if_no: {fr: Les portes intérieures ne se referment pas seules., en: The inner doors do not close by themselves.}
  limit_wall_rating:
    of: [dispenser, unloading_area]
    type: quantity
    unit: min
    range: [0 min, 600 min]
    usual: [0 min, 360 min]
    label: {fr: Résistance au feu du mur de limite, en: Fire rating of the boundary wall}
    question:
      fr: Combien de temps le mur qui forme la limite résiste-t-il au feu ?
      en: How long does the wall on the boundary resist fire?
  limit_wall_height:
    of: [dispenser, unloading_area]
    type: quantity
    unit: m
    range: [0 m, 100 m]
    usual: [0 m, 30 m]
    label: {fr: Hauteur du mur de limite, en: Height of the boundary wall}
    question:
      fr: Quelle est la hauteur du mur qui forme la limite (0 m s'il n'y en a pas) ?
      en: How high is the wall on the boundary (0 m if there is none)?
  gauging_interval:
    of: [fuel_tank]
    type: quantity
    unit: days
    range: ["> 0 days", 36500 days]
    usual: [0.01 days, 730 days]
    label: {fr: Intervalle entre deux jaugeages consignés, en: Interval between logged gaugings}
    question:
      fr: Quel est le plus long intervalle entre deux jaugeages consignés ?
      en: What is the longest interval between two logged gaugings?
