# Points 4.1 to 4.8: fire fighting, signs and instructions.
- id: protective-equipment
  like: fuel-operation/protective-equipment
  clause: "4.1"
  subject: fuel_depot

- id: fire-alarm
  like: fuel-fire/fire-alarm
  clause: "4.2"
  severity: major
  check_point: true
  subject: fuel_depot
  require: station_fire_alarm or (not unattended and emergency_call_means) or (emergency_call_means and judgement)
  review:
    fr: >-
      Juger si le moyen d'alerte suffit : notre copie l'admet « sous » surveillance, là où les arrêtés voisins disent «
      sans ».
    en: >-
      Judge whether the means of alert will do: our copy allows it for attended plants, where kindred orders say
      unattended.
  requirement:
    fr: L'installation a une alarme incendie ou, sous surveillance, un moyen d'alerter les secours.
    en: The installation has a fire alarm or, when attended, a means of calling the fire service.
  examples:
    - {given: {station_fire_alarm: true}, outcome: pass}
    - {given: {station_fire_alarm: false, service_mode: supervised, emergency_call_means: true}, outcome: pass}
    - {given: {station_fire_alarm: false, service_mode: unattended, emergency_call_means: true}, outcome: review}
    - {given: {station_fire_alarm: false, emergency_call_means: false}, outcome: fail}

- id: island-alarms
  like: fuel-fire/island-alarms
  clause: "4.2"
  severity: major
  check_point: true
  subject: fuel_depot

- id: safety-reminder
  like: fuel-fire/safety-reminder
  clause: "4.2"
  severity: major
  check_point: true
  subject: fuel_depot

- id: island-extinguishers
  like: fuel-fire/island-extinguishers
  clause: "4.2"
  severity: major
  check_point: true
  subject: fuel_depot

- id: absorbent
  like: fuel-fire/absorbent
  clause: "4.2"
  severity: major
  check_point: true
  subject: fuel_depot

- id: room-extinguishers
  like: fuel-fire/room-extinguishers
  clause: "4.2"
  severity: major
  check_point: true
  subject: fuel_depot

- id: fire-blanket
  like: fuel-fire/fire-blanket
  clause: "4.2"
  severity: major
  check_point: true
  subject: fuel_depot

- id: indoor-fire-means
  like: fuel-fire/indoor-fire-means
  clause: "4.2"
  severity: major
  check_point: true
  subject: fuel_depot
  applies: enclosed
  examples:
    - {given: {enclosed: true, indoor_extinguishers_spread: true, rescue_plans_kept: true}, outcome: pass}
    - {given: {enclosed: true, rescue_plans_kept: false}, outcome: fail}
    - {given: {enclosed: false}, outcome: not_applicable}

- id: ethanol-agents
  like: fuel-fire/ethanol-agents
  clause: "4.2"
  subject: fuel_depot
  applies: handles_e85
  exempt: {fr: L'installation ne reçoit pas de superéthanol., en: The installation takes no E85.}
  examples:
    - {given: {agents_suit_ethanol: true}, with: [{kind: loading_bay, loaded_products: [e85]}], outcome: pass}
    - {given: {agents_suit_ethanol: false}, with: [{kind: loading_bay, loaded_products: [e85]}], outcome: fail}
    - given: {agents_suit_ethanol: false}
      with: [{kind: loading_bay, loaded_products: [diesel]}]
      outcome: not_applicable

- id: automatic-extinguishing
  like: fuel-fire/automatic-extinguishing
  clause: "4.2"
  severity: major
  check_point: true
  subject: fuel_depot
  exempt:
    fr: L'installation est surveillée, hors immeuble de tiers, et ne charge pas de liquide de catégorie B.
    en: The installation is attended, is not under a third party's building and loads no category B liquid.
  requirement:
    fr: >-
      Une extinction automatique est exigée sans surveillance, sous un immeuble de tiers ou pour charger un liquide de
      catégorie B.
    en: >-
      Automatic extinguishing is required when unattended, under a third party's building or to load a category B
      liquid.
  remedy: {fr: Installer ou remettre en service l'extinction automatique., en: Fit or restore automatic extinguishing.}
  examples:
    - {given: {service_mode: unattended, forecourt_auto_extinguishing: true}, outcome: pass}
    - given: {service_mode: attendant, forecourt_auto_extinguishing: false}
      with: [{kind: loading_bay, loads_tankers: true, loaded_products: [petrol]}]
      outcome: fail
    - given: {service_mode: attendant, under_occupied_building: false}
      with: [{kind: loading_bay, loaded_products: [diesel]}]
      outcome: not_applicable

- id: extinguishing-manual-control
  like: fuel-fire/extinguishing-manual-control
  clause: "4.2"
  severity: major
  check_point: true
  subject: fuel_depot

- id: fire-equipment-check
  like: fr-installation/fire-equipment-check
  clause: "4.2"
  severity: major
  check_point: true
  subject: fuel_depot
  let:
    start: counted_from

- id: vehicle-evacuation
  like: fuel-operation/vehicle-evacuation
  clause: "4.2"
  subject: fuel_depot

- id: hazard-zone-plan
  like: fr-installation/hazard-zone-plan
  clause: "4.3"
  check_point: true
  subject: fuel_depot

- id: hazard-zone-signs
  like: fr-installation/hazard-zone-signs
  clause: "4.3"
  check_point: true
  subject: fuel_depot

- id: ethanol-materials
  like: fuel-operation/ethanol-materials
  clause: "4.4"
  subject: fuel_depot
  applies: handles_e85
  exempt: {fr: L'installation ne reçoit pas de superéthanol., en: The installation takes no E85.}
  require: materials_suit_ethanol
  requirement: {fr: Les matériaux sont adaptés au superéthanol., en: Materials suit E85.}
  examples:
    - {given: {materials_suit_ethanol: true}, with: [{kind: loading_bay, loaded_products: [e85]}], outcome: pass}
    - {given: {materials_suit_ethanol: false}, with: [{kind: loading_bay, loaded_products: [e85]}], outcome: fail}
    - given: {materials_suit_ethanol: false}
      with: [{kind: loading_bay, loaded_products: [diesel]}]
      outcome: not_applicable

- id: fire-ban
  like: fr-installation/fire-ban
  clause: "4.5"
  subject: fuel_depot

- id: user-instructions
  like: fuel-dispensers/user-instructions
  clause: "4.5"
  subject: loading_bay

- id: work-permits
  like: fuel-operation/work-permits
  clause: "4.6"
  subject: fuel_depot

- id: safety-instructions
  like: fr-installation/safety-instructions
  clause: "4.7"
  subject: fuel_depot

- id: safety-instructions-posted
  like: fr-installation/safety-instructions-posted
  clause: "4.7"
  check_point: true
  subject: fuel_depot

- id: staff-informed
  like: fr-installation/staff-informed
  clause: "4.7"
  subject: fuel_depot

- id: staff-training
  like: fuel-operation/staff-training
  clause: "4.7"
  subject: fuel_depot

- id: operating-instructions
  like: fuel-operation/operating-instructions
  clause: "4.8"
  subject: fuel_depot

- id: unloading-procedure
  like: fuel-operation/unloading-procedure
  clause: "4.8"
  subject: fuel_depot
