- id: emergence
  title: {fr: Émergence sonore chez les riverains, en: Noise emergence at the neighbours'}
  subject: noise_reading
  applies: noise_location != "boundary" and ambient_noise > quiet
  exempt:
    fr: Ce point n'est pas en zone à émergence réglementée, ou le bruit ambiant n'y dépasse pas {quiet} dB(A).
    en: This point is outside the regulated zones, or the ambient noise there is not over {quiet} dB(A).
  parameters: {quiet: 35}
  tables:
    allowed: {"<= 45": {day: 6, night: 4}, else: {day: 5, night: 3}}
  let:
    emergence:
      value: ambient_noise - residual_noise
      label: {fr: "Émergence, en dB(A)", en: "Emergence, in dB(A)"}
    limit:
      value: allowed[ambient_noise][noise_period]
      label: {fr: "Émergence admise, en dB(A)", en: "Emergence allowed, in dB(A)"}
  require: emergence <= limit
  requirement:
    fr: >-
      Chez les riverains, l'installation n'ajoute pas plus de 5 dB(A) le jour et 3 dB(A) la nuit ; 6 et 4 dB(A) si le
      bruit ambiant ne dépasse pas 45 dB(A).
    en: >-
      At the neighbours', the plant adds no more than 5 dB(A) by day and 3 dB(A) by night; 6 and 4 dB(A) if the ambient
      noise is not over 45 dB(A).
  finding:
    fr: L'émergence atteint {emergence} dB(A), pour {limit} dB(A) admis ({noise_period}).
    en: The emergence is {emergence} dB(A), where {limit} dB(A) is allowed ({noise_period}).
  remedy:
    fr: Réduire le bruit à la source (silencieux, capotage), puis refaire la mesure.
    en: Cut the noise at source (silencers, enclosures), then measure again.
  verify: {fr: Lire le rapport de mesure acoustique., en: Read the noise report.}
  examples:
    - {given: {noise_location: neighbours, noise_period: day, ambient_noise: 45, residual_noise: 39}, outcome: pass}
    - {given: {noise_location: neighbours, noise_period: day, ambient_noise: 45, residual_noise: 38.5}, outcome: fail}
    - {given: {noise_location: neighbours, noise_period: day, ambient_noise: 46, residual_noise: 41}, outcome: pass}
    - {given: {noise_location: neighbours, noise_period: day, ambient_noise: 46, residual_noise: 40.5}, outcome: fail}
    - {given: {noise_location: both, noise_period: night, ambient_noise: 36, residual_noise: 32}, outcome: pass}
    - {given: {noise_location: both, noise_period: night, ambient_noise: 36, residual_noise: 31.5}, outcome: fail}
    - {given: {noise_location: both, noise_period: night, ambient_noise: 50, residual_noise: 47}, outcome: pass}
    - {given: {noise_location: both, noise_period: night, ambient_noise: 50, residual_noise: 46.5}, outcome: fail}
    - {given: {noise_location: neighbours, ambient_noise: 35}, outcome: not_applicable}

- id: boundary
  title: {fr: Bruit en limite de propriété, en: Noise at the boundary}
  subject: noise_reading
  applies: noise_location != "neighbours"
  exempt: {fr: Ce point n'est pas en limite de propriété., en: This point is not on the boundary.}
  tables:
    allowed: {day: 70, night: 60}
  let:
    limit:
      value: allowed[noise_period]
      label: {fr: "Niveau admis, en dB(A)", en: "Level allowed, in dB(A)"}
  require: ambient_noise <= limit or residual_noise > limit
  requirement:
    fr: >-
      En limite de propriété, le bruit ne dépasse pas 70 dB(A) le jour et 60 dB(A) la nuit, sauf s'il les dépasse déjà
      installation à l'arrêt.
    en: >-
      At the boundary, noise does not exceed 70 dB(A) by day and 60 dB(A) by night, unless it already does with the
      plant stopped.
  finding:
    fr: Le bruit atteint {ambient_noise} dB(A) en limite de propriété, pour {limit} dB(A) admis ({noise_period}).
    en: Noise reaches {ambient_noise} dB(A) at the boundary, where {limit} dB(A) is allowed ({noise_period}).
  remedy:
    fr: Réduire le bruit à la source (silencieux, capotage), puis refaire la mesure.
    en: Cut the noise at source (silencers, enclosures), then measure again.
  verify: {fr: Lire le rapport de mesure acoustique., en: Read the noise report.}
  examples:
    - {given: {noise_location: boundary, noise_period: day, ambient_noise: 70}, outcome: pass}
    - {given: {noise_location: boundary, noise_period: day, ambient_noise: 70.5, residual_noise: 70}, outcome: fail}
    - {given: {noise_location: boundary, noise_period: night, ambient_noise: 60}, outcome: pass}
    - {given: {noise_location: boundary, noise_period: night, ambient_noise: 61, residual_noise: 50}, outcome: fail}
    - {given: {noise_location: boundary, noise_period: night, ambient_noise: 63, residual_noise: 61}, outcome: pass}
    - {given: {noise_location: neighbours}, outcome: not_applicable}

- id: measurement
  title: {fr: Mesure de bruit, en: Noise measurement}
  subject: boiler_house
  parameters: {delay: 1 year}
  require: last_noise_measurement != never or today <= commissioning_date + delay
  requirement:
    fr: Le bruit et l'émergence sont mesurés dans l'année qui suit la mise en service.
    en: Noise and its emergence are measured within a year of commissioning.
  remedy:
    fr: Faire mesurer le bruit et l'émergence, installation en marche normale.
    en: Have the noise and its emergence measured, with the plant in normal operation.
  verify: {fr: Lire le rapport de mesure acoustique., en: Read the noise report.}
  examples:
    - {given: {last_noise_measurement: 2020-03-01}, outcome: pass}
    - {given: {last_noise_measurement: never, commissioning_date: 2025-06-30}, outcome: pass}
    - {given: {last_noise_measurement: never, commissioning_date: 2025-06-29}, outcome: fail}
