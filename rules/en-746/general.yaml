# General safety requirements.
- id: fire-explosion-means
  title: {fr: Moyens contre l'incendie et l'explosion, en: Means against fire and explosion}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud7"}
  subject: boiler
  on_request: true
  applies: firing_described
  require: judgement
  review:
    fr: Juger lesquels de ces moyens sont nécessaires, et s'ils sont en place.
    en: Judge which of these means are needed, and whether they are in place.
  requirement:
    fr: >-
      L'équipement a des moyens appropriés contre l'incendie et l'explosion : selon le cas pare-flammes, coupure et
      verrouillage du combustible, refroidissement, détecteurs d'incendie et de gaz.
    en: >-
      The equipment has suitable means against fire and explosion: as the case needs, flame arresters, fuel shut-off
      and interlocks, cooling, fire and gas detectors.
  verify: {fr: Comparer l'équipement à l'analyse de risques., en: Compare the equipment with the risk assessment.}
  examples:
    - {given: {pre_purge: true}, outcome: review}
    - {given: {}, outcome: not_applicable}

- id: auxiliary-backup
  title: {fr: Secours des énergies et fluides auxiliaires, en: Backup of auxiliary power and fluids}
  read_in: {source: ineris-boilers-2016, at: "annexe 4, fiche de barrière Chaud7"}
  subject: boiler
  on_request: true
  applies: firing_described
  require: judgement
  review:
    fr: >-
      Le guide ne cite que l'objet de ce paragraphe : juger si la perte de chaque utilité laisse l'équipement en
      sécurité.
    en: "The guide gives only the subject of this clause: judge whether losing each utility leaves the equipment safe."
  requirement:
    fr: Le secours des énergies et des fluides auxiliaires, dont l'air comprimé, est prévu.
    en: Backup is provided for auxiliary power and fluids, compressed air among them.
  verify:
    fr: Recenser les utilités dont dépend la mise en sécurité.
    en: List the utilities on which a safe shutdown depends.
  examples:
    - {given: {pre_purge: true}, outcome: review}
    - {given: {}, outcome: not_applicable}
