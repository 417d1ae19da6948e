# Points 2.3 to 2.13: siting, electricity and the dispensers.
- id: not-under-building
  title: {fr: Locaux au-dessus de l'installation, en: Rooms above the installation}
  clause: "2.3"
  severity: major
  check_point: true
  subject: lpg_station
  require: not under_occupied_building
  finding:
    fr: Des locaux habités ou occupés par des tiers surmontent l'installation.
    en: Rooms that third parties live or work in are above the installation.
  requirement:
    fr: Aucun local habité ou occupé par des tiers ne surmonte l'installation.
    en: No room that third parties live or work in is above the installation.
  remedy: {fr: Déplacer les appareils de distribution., en: Move the dispensers.}
  verify: {fr: Voir l'emplacement., en: Look at the location.}
  examples:
    - {given: {under_occupied_building: false}, outcome: pass}
    - {given: {under_occupied_building: true}, outcome: fail}

- id: open-air
  title: {fr: Distribution en plein air, en: Dispensing in the open air}
  clause: "2.4"
  subject: lpg_station
  require: not enclosed or judgement
  review:
    fr: >-
      Vérifier que la structure est de plain-pied, incombustible, ouverte sur un côté et ventilée sur 20 cm en haut et
      en bas.
    en: >-
      Check that the structure is at ground level, non-combustible, open on one side and vented by 20 cm at top and
      bottom.
  requirement:
    fr: Les appareils sont en plein air ou sous une structure ouverte et incombustible.
    en: The dispensers are in the open air or under an open, non-combustible structure.
  verify: {fr: Voir la structure., en: Look at the structure.}
  examples:
    - {given: {enclosed: false}, outcome: pass}
    - {given: {enclosed: true}, outcome: review}

- id: fire-engine-access
  like: fuel-operation/fire-engine-access
  clause: "2.5"
  subject: lpg_station

- id: vehicle-evacuation
  like: fuel-operation/vehicle-evacuation
  clause: "2.5"
  subject: lpg_station

- id: electrical-checks
  like: fr-installation/electrical-checks
  clause: "2.7.1"
  check_point: true
  subject: lpg_station

- id: cable-protection
  like: fr-installation/cable-protection
  clause: "2.7.1"
  subject: lpg_station

- id: general-cutoff
  like: fuel-electrical/general-cutoff
  clause: "2.7.2"
  severity: major
  check_point: true
  subject: lpg_station

- id: cutoff-test
  like: fuel-electrical/cutoff-test
  clause: "2.7.2"
  severity: major
  check_point: true
  subject: lpg_station

- id: cutoff-position
  like: fuel-electrical/cutoff-position
  clause: "2.7.2"
  subject: lpg_station
  require: general_cutoff_accessible
  requirement:
    fr: La commande de la coupure générale est toujours accessible au responsable.
    en: The general cut-off's control is always within reach of the person in charge.
  verify: {fr: Repérer la commande., en: Find the control.}
  examples:
    - {given: {general_cutoff_accessible: true}, outcome: pass}
    - {given: {general_cutoff_accessible: false}, outcome: fail}

- id: cutoff-controls
  title: {fr: Deux commandes de coupure, en: Two cut-off controls}
  clause: "2.7.2"
  severity: major
  check_point: true
  subject: lpg_station
  applies: unattended
  exempt: {fr: L'installation ne fonctionne jamais sans surveillance., en: The installation never runs unattended.}
  require: cutoff_controls >= 2
  requirement:
    fr: >-
      Sans surveillance, la coupure générale s'actionne près de l'appareil, et près du réservoir ou de la commande
      d'extinction.
    en: When unattended, the general cut-off is worked by the dispenser, and by the tank or the extinguishing control.
  remedy: {fr: Poser la commande manquante., en: Fit the missing control.}
  verify: {fr: Repérer les deux commandes., en: Find both controls.}
  examples:
    - {given: {service_mode: unattended, cutoff_controls: 2}, outcome: pass}
    - {given: {service_mode: unattended, cutoff_controls: 1}, outcome: fail}
    - {given: {service_mode: supervised}, outcome: not_applicable}

- id: alarm-relay
  like: fuel-electrical/alarm-relay
  clause: "2.7.2"
  subject: lpg_station

- id: earthing
  like: fr-installation/earthing
  clause: "2.8"
  subject: lpg_station

- id: earth-resistance
  like: fuel-electrical/earth-resistance
  clause: "2.8"
  subject: lpg_station

- id: forward-exit
  like: fuel-operation/forward-exit
  clause: "2.12.1"
  severity: major
  check_point: true
  subject: lpg_station
  require: forward_exit_lanes or (private_dispensing and judgement)
  review:
    fr: >-
      Une impasse n'est admise que pour les chariots de l'établissement : vérifier le guidage, les butées et la
      protection de l'appareil.
    en: >-
      A dead end is allowed only for the site's own forklifts: check the guide, the stops and the dispenser's
      protection.
  examples:
    - {given: {forward_exit_lanes: true}, outcome: pass}
    - {given: {forward_exit_lanes: false, private_dispensing: true}, outcome: review}
    - {given: {forward_exit_lanes: false, private_dispensing: false}, outcome: fail}

- id: dispenser-protection
  like: fuel-dispensers/dispenser-protection
  clause: "2.12.3"
  subject: lpg_dispenser
  calendar: since_1998

- id: casing
  title: {fr: Carrosserie de l'appareil, en: Casing of the dispenser}
  clause: "2.12.3"
  subject: lpg_dispenser
  require: casing_ventilated and (casing_a1 or judgement)
  review:
    fr: Vérifier que l'habillage est au moins de classe A2 s1 d0.
    en: Check that the casing is at least class A2 s1 d0.
  requirement:
    fr: L'habillage est incombustible (A1 ou A2 s1 d0) et la carrosserie ventilée en haut et en bas.
    en: The casing is non-combustible (A1 or A2 s1 d0) and vented at top and bottom.
  remedy: {fr: Remettre l'appareil en conformité ou le remplacer., en: Bring the dispenser into line or replace it.}
  verify: {fr: Lire la notice et ouvrir la carrosserie., en: Read the manual and open the casing.}
  examples:
    - {given: {casing_a1: true, casing_ventilated: true}, outcome: pass}
    - {given: {casing_ventilated: false}, outcome: fail}
    - {given: {casing_a1: false, casing_ventilated: true}, outcome: review}

- id: delivery-limit
  title: {fr: Volume par opération sans surveillance, en: Volume per unattended sale}
  clause: "2.12.3"
  subject: lpg_dispenser
  applies: lpg_station.unattended
  exempt: {fr: L'installation ne fonctionne jamais sans surveillance., en: The installation never runs unattended.}
  parameters: {limit: 120 L}
  require: delivery_limit <= limit
  requirement:
    fr: Sans surveillance, une opération délivre au plus {limit} de GPL.
    en: When unattended, one sale delivers at most {limit} of LPG.
  remedy:
    fr: Limiter l'automate à {limit} par opération.
    en: Limit the terminal to {limit} a sale.
  verify: {fr: Lire le paramétrage de l'automate., en: Read the terminal's settings.}
  examples:
    - {given: {lpg_station.service_mode: unattended, delivery_limit: 120 L}, outcome: pass}
    - {given: {lpg_station.service_mode: unattended, delivery_limit: 121 L}, outcome: fail}
    - {given: {lpg_station.service_mode: supervised}, outcome: not_applicable}

- id: pump-pit-vapours
  title: {fr: Vapeurs dans la fosse des pompes, en: Vapour in the pump pit}
  clause: "2.13"
  severity: major
  check_point: true
  subject: lpg_station
  applies: pump_in_pit
  exempt: {fr: Aucune pompe n'est en fosse., en: No pump is in a pit.}
  parameters: {highest_level: 25 %}
  require: pump_pit_ventilated or (pump_pit_detectors >= 2 and pump_pit_trip_level <= highest_level)
  requirement:
    fr: >-
      Les pompes en fosse sont asservies à une ventilation mécanique, ou à deux détecteurs qui les arrêtent à
      {highest_level} de la LIE.
    en: >-
      Pumps in a pit are interlocked with mechanical ventilation, or with two detectors that stop them at
      {highest_level} of the LEL.
  remedy:
    fr: Asservir les pompes à une ventilation ou à deux détecteurs.
    en: Interlock the pumps with ventilation or with two detectors.
  verify:
    fr: Arrêter la ventilation ou lire le dernier essai des détecteurs.
    en: Stop the ventilation, or read the detectors' last test.
  examples:
    - {given: {pump_in_pit: true, pump_pit_ventilated: true}, outcome: pass}
    - given: {pump_in_pit: true, pump_pit_ventilated: false, pump_pit_detectors: 2, pump_pit_trip_level: 25 %}
      outcome: pass
    - {given: {pump_in_pit: true, pump_pit_ventilated: false, pump_pit_detectors: 1}, outcome: fail}
    - {given: {pump_in_pit: true, pump_pit_ventilated: false, pump_pit_trip_level: 26 %}, outcome: fail}
    - {given: {pump_in_pit: false}, outcome: not_applicable}
