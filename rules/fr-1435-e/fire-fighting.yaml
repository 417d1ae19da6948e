# Point 2.2.12: means of fighting fire.
- id: hydrants
  like: fuel-fire/hydrants
  clause: "2.2.12"
  calendar: recent
  require: >-
    (hydrants_within_100m >= 2 and fire_water_flow >= least_flow and fire_water_duration >= least_duration and
    least_pressure <= hydrant_pressure <= most_pressure) or ((forecourt_auto_extinguishing or
    established(water_reserve_volume >= least_reserve)) and judgement)
  parameters: {least_reserve: 120 m3}
  review:
    fr: >-
      Juger si la réserve d'eau, avec ses plates-formes d'aspiration, ou l'extinction automatique supplée les appareils
      d'incendie.
    en: >-
      Judge whether the water reserve, with its suction platforms, or automatic extinguishing makes up for the hydrants.
  finding:
    fr: Les appareils d'incendie à moins de 100 m n'ont pas le nombre, le débit ou la pression exigés.
    en: The hydrants within 100 m fall short in number, flow or pressure.
  examples:
    - given: {hydrants_within_100m: 2, fire_water_flow: 60 m3/h, fire_water_duration: 2 h, hydrant_pressure: 1 bar}
      outcome: pass
    - {given: {forecourt_auto_extinguishing: false, hydrants_within_100m: 1}, outcome: fail}
    - given: {forecourt_auto_extinguishing: false, fire_water_flow: 59 m3/h, water_reserve_volume: 119 m3}
      outcome: fail
    - given: {forecourt_auto_extinguishing: false, fire_water_flow: 59 m3/h, water_reserve_volume: 120 m3}
      outcome: review

- id: fire-alarm
  like: fuel-fire/fire-alarm
  clause: "2.2.12"

- id: island-alarms
  like: fuel-fire/island-alarms
  clause: "2.2.12"

- id: safety-reminder
  like: fuel-fire/safety-reminder
  clause: "2.2.12"

- id: island-extinguishers
  like: fuel-fire/island-extinguishers
  clause: "2.2.12"

- id: absorbent
  like: fuel-fire/absorbent
  clause: "2.2.12"

- id: room-extinguishers
  like: fuel-fire/room-extinguishers
  clause: "2.2.12"

- id: fire-blanket
  like: fuel-fire/fire-blanket
  clause: "2.2.12"

- id: indoor-fire-means
  like: fuel-fire/indoor-fire-means
  clause: "2.2.12"

- id: ethanol-agents
  like: fuel-fire/ethanol-agents
  clause: "2.2.12"

- id: automatic-extinguishing
  like: fuel-fire/automatic-extinguishing
  clause: "2.2.12"

- id: extinguishing-manual-control
  like: fuel-fire/extinguishing-manual-control
  clause: "2.2.12"

- id: fire-equipment-check
  like: fr-installation/fire-equipment-check
  clause: "2.2.12"
  subject: filling_station
  let:
    start: counted_from
