# Points 4.9.2 and 4.9.3: dispensers and their hoses.
- id: banknote-payment
  like: fuel-dispensers/banknote-payment
  clause: "4.9.2"

- id: dispenser-construction
  like: fuel-dispensers/dispenser-construction
  clause: "4.9.2"

- id: drips
  like: fuel-dispensers/drips
  clause: "4.9.2"

- id: impact-valve
  like: fuel-dispensers/impact-valve
  clause: "4.9.2"

- id: delivery-limit
  like: fuel-dispensers/delivery-limit
  clause: "4.9.2"

- id: hose-condition
  like: fuel-dispensers/hose-condition
  clause: "4.9.3"
  check_point: true

- id: hose-off-ground
  like: fuel-dispensers/hose-off-ground
  clause: "4.9.3"
  check_point: true

- id: hose-standard
  like: fuel-dispensers/hose-standard
  clause: "4.9.3"

- id: breakaway-coupling
  title: {fr: Dispositif anti-arrachement, en: Breakaway coupling}
  clause: "4.9.3"
  subject: dispenser
  applies: >-
    (commissioning_date >= order_of_2003_from or filling_station.commissioning_date >= order_of_2003_from)
    and max_flow_rate < high_flow
  exempt:
    fr: L'appareil est antérieur au 4 août 2003 ou débite 4,8 m³/h ou plus.
    en: The dispenser predates 4 August 2003 or delivers 4.8 m³/h or more.
  parameters: {high_flow: 4.8 m3/h}
  require: breakaway_coupling
  requirement:
    fr: Un appareil posé après le 3 août 2003 et débitant moins de {high_flow} a des raccords cassants.
    en: A dispenser fitted after 3 August 2003 and delivering under {high_flow} has breakaway couplings.
  remedy: {fr: Monter un raccord cassant sur chaque flexible., en: Fit a breakaway coupling on each hose.}
  verify: {fr: Voir le raccord de chaque flexible., en: Look at each hose's coupling.}
  examples:
    - {given: {commissioning_date: 2003-08-04, max_flow_rate: 4.7 m3/h, breakaway_coupling: true}, outcome: pass}
    - {given: {commissioning_date: 2003-08-04, max_flow_rate: 4.7 m3/h, breakaway_coupling: false}, outcome: fail}
    - {given: {commissioning_date: 2003-08-04, max_flow_rate: 4.8 m3/h}, outcome: not_applicable}
    - given: {filling_station.commissioning_date: 2015-11-02, max_flow_rate: 2.4 m3/h, breakaway_coupling: false}
      outcome: fail
    - given: {filling_station.commissioning_date: 1990-01-01, commissioning_date: 2003-08-03, max_flow_rate: 4.7 m3/h}
      outcome: not_applicable
