# Noise around an installation.
kinds:
  noise_reading:
    label: {fr: Point de mesure du bruit, en: Noise reading}
    extends: equipment
    within: [boiler_house, fuel_depot]

facts:
  last_noise_measurement:
    of: [boiler_house]
    type: date
    record: true
    label: {fr: Dernière mesure de bruit, en: Last noise measurement}
    question:
      fr: De quand date la dernière mesure du bruit et de l'émergence ?
      en: When were the noise level and its emergence last measured?
    says: {fr: "La dernière mesure de bruit date du {value}", en: "Noise was last measured on {value}"}
    if_no: {fr: Le bruit de l'installation n'a jamais été mesuré., en: The plant's noise has never been measured.}
  noise_location:
    of: [noise_reading]
    type: choice
    choices:
      boundary: {fr: limite de propriété, en: property boundary}
      neighbours: {fr: zone à émergence réglementée, en: zone where emergence is regulated}
      both: {fr: à la fois l'un et l'autre, en: both at once}
    label: {fr: Lieu de la mesure, en: Where it was measured}
    question: {fr: "Où se trouve ce point de mesure ?", en: "Where is this measuring point?"}
  noise_period:
    of: [noise_reading]
    type: choice
    choices:
      day: {fr: "de 7 h à 22 h, hors dimanches et jours fériés", en: "7:00 to 22:00, except Sundays and holidays"}
      night: {fr: "de 22 h à 7 h, dimanches et jours fériés", en: "22:00 to 7:00, Sundays and holidays"}
    label: {fr: Période, en: Period}
    question: {fr: "Pour quelle période la mesure vaut-elle ?", en: "Which period does the reading cover?"}
  ambient_noise:
    of: [noise_reading]
    type: number
    range: [0, 160]
    usual: [15, 110]
    label: {fr: "Bruit ambiant, en dB(A)", en: "Ambient noise, in dB(A)"}
    question: {fr: "Quel est le niveau, installation en marche ?", en: "What is the level with the plant running?"}
  residual_noise:
    of: [noise_reading]
    type: number
    range: [0, 160]
    usual: [15, 110]
    label: {fr: "Bruit résiduel, en dB(A)", en: "Residual noise, in dB(A)"}
    question: {fr: "Quel est le niveau, installation à l'arrêt ?", en: "What is the level with the plant stopped?"}
