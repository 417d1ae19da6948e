# Points 2.2.8 to 2.2.11: dispensers, safety devices and storage above ground.
- id: forward-exit
  like: fuel-operation/forward-exit
  clause: "2.2.8"

- id: dispenser-protection
  like: fuel-dispensers/dispenser-protection
  clause: "2.2.8"

- id: banknote-payment
  like: fuel-dispensers/banknote-payment
  clause: "2.2.8"

- id: dispenser-construction
  like: fuel-dispensers/dispenser-construction
  clause: "2.2.8"

- id: drips
  like: fuel-dispensers/drips
  clause: "2.2.8"

- id: impact-valve
  like: fuel-dispensers/impact-valve
  clause: "2.2.8"

- id: delivery-limit
  like: fuel-dispensers/delivery-limit
  clause: "2.2.8"

- id: hose-condition
  like: fuel-dispensers/hose-condition
  clause: "2.2.9"

- id: hose-off-ground
  like: fuel-dispensers/hose-off-ground
  clause: "2.2.9"

- id: hose-standard
  like: fuel-dispensers/hose-standard
  clause: "2.2.9"

- id: breakaway-coupling
  title: {fr: Dispositif anti-arrachement, en: Breakaway coupling}
  clause: "2.2.9"
  subject: dispenser
  applies: max_flow_rate < high_flow
  exempt:
    fr: L'appareil débite {high_flow} ou plus.
    en: The dispenser delivers {high_flow} or more.
  parameters: {high_flow: 4.8 m3/h}
  require: breakaway_coupling
  requirement:
    fr: Un appareil débitant moins de {high_flow} a des raccords cassants.
    en: A dispenser that delivers under {high_flow} has breakaway couplings.
  remedy: {fr: Monter un raccord cassant sur chaque flexible., en: Fit a breakaway coupling on each hose.}
  verify: {fr: Voir le raccord de chaque flexible., en: Look at each hose's coupling.}
  examples:
    - {given: {max_flow_rate: 4.7 m3/h, breakaway_coupling: true}, outcome: pass}
    - {given: {max_flow_rate: 4.7 m3/h, breakaway_coupling: false}, outcome: fail}
    - {given: {max_flow_rate: 4.8 m3/h}, outcome: not_applicable}

- id: nozzle-hold-to-run
  like: fuel-devices/nozzle-hold-to-run
  clause: "2.2.10"

- id: nozzle-shutoff  # unlike the declaration order, this one makes no exception for aircraft
  title: {fr: Arrêt automatique du remplissage, en: Automatic shut-off}
  clause: "2.2.10"
  subject: dispenser
  require: nozzle_auto_shutoff
  finding:
    fr: Le remplissage ne s'arrête pas seul quand le réservoir est plein.
    en: Filling does not stop by itself when the tank is full.
  requirement:
    fr: Le remplissage s'interrompt seul quand le réservoir du véhicule est plein.
    en: Filling stops by itself when the vehicle's tank is full.
  remedy: {fr: Monter des pistolets à arrêt automatique., en: Fit nozzles that shut off by themselves.}
  verify: {fr: Observer la fin d'un plein., en: Watch the end of a fill.}
  examples:
    - {given: {nozzle_auto_shutoff: true}, outcome: pass}
    - {given: {nozzle_auto_shutoff: false, serves_aircraft: true}, outcome: fail}

- id: emergency-stop
  like: fuel-devices/emergency-stop
  clause: "2.2.10"

- id: call-point
  like: fuel-devices/call-point
  clause: "2.2.10"

- id: control-desk
  like: fuel-devices/control-desk
  clause: "2.2.10"

- id: flame-arresters
  like: fuel-devices/flame-arresters
  clause: "2.2.10"

- id: flame-arrester-certificate
  like: fuel-devices/flame-arrester-certificate
  clause: "2.2.10"

- id: tanker-earthing
  like: fuel-devices/tanker-earthing
  clause: "2.2.10"

- id: no-mobile-tanks
  like: fuel-bunds/no-mobile-tanks
  clause: "2.2.11"

- id: bund-volume
  like: fuel-bunds/bund-volume
  clause: "2.2.11"

- id: drum-bund-volume
  like: fuel-bunds/drum-bund-volume
  clause: "2.2.11"

- id: bund-condition
  like: fuel-bunds/bund-condition
  clause: "2.2.11"

- id: level-gauge
  like: fuel-bunds/level-gauge
  clause: "2.2.11"

- id: feed-pipes
  like: fuel-bunds/feed-pipes
  clause: "2.2.11"
