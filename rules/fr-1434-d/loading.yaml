# Points 4.9 and 4.10: the bays and the tanks that feed them.
- id: fence
  title: {fr: Clôture de l'installation de remplissage, en: Fence of the loading installation}
  clause: "4.9.1"
  subject: fuel_depot
  calendar: since_2003
  parameters: {least_height: 2 m}
  require: perimeter_fence_height >= least_height or loading_locked
  requirement:
    fr: >-
      Une clôture de {least_height} ferme l'accès, sauf si un dispositif interdit l'usage des postes aux personnes non
      autorisées.
    en: A {least_height} fence closes the access, unless a device keeps unauthorised people from using the bays.
  remedy:
    fr: Poser une clôture de {least_height} ou verrouiller les postes.
    en: Put up a {least_height} fence or lock the bays.
  verify:
    fr: Mesurer la clôture ou essayer un poste sans badge.
    en: Measure the fence, or try a bay without a pass.
  finding:
    fr: Ni une clôture de {least_height} ni un verrouillage n'interdit l'usage des postes.
    en: Neither a {least_height} fence nor a lock prevents use of the bays.
  examples:
    - {given: {perimeter_fence_height: 2 m}, outcome: pass}
    - {given: {perimeter_fence_height: 1.9 m, loading_locked: false}, outcome: fail}
    - {given: {perimeter_fence_height: 0 m, loading_locked: true}, outcome: pass}

- id: hose-condition
  like: fuel-dispensers/hose-condition
  clause: "4.9.3"
  check_point: true
  subject: loading_bay
  applies: has_hoses
  exempt: {fr: Le poste n'a pas de flexible., en: The bay has no hose.}
  examples:
    - {given: {has_hoses: true, hoses_in_good_condition: true, hose_manufacture_date: 2020-06-30}, outcome: pass}
    - {given: {has_hoses: true, hose_manufacture_date: 2020-06-29}, outcome: fail}
    - {given: {hoses_in_good_condition: false}, outcome: fail}
    - {given: {has_hoses: false}, outcome: not_applicable}

- id: hose-off-ground
  like: fuel-dispensers/hose-off-ground
  clause: "4.9.3"
  check_point: true
  subject: loading_bay
  applies: has_hoses
  exempt: {fr: Le poste n'a pas de flexible., en: The bay has no hose.}
  examples:
    - {given: {has_hoses: true, hoses_rub_ground: false}, outcome: pass}
    - {given: {hoses_rub_ground: true}, outcome: fail}
    - {given: {has_hoses: false}, outcome: not_applicable}

- id: hose-standard
  like: fuel-dispensers/hose-standard
  clause: "4.9.3"
  subject: loading_bay
  applies: has_hoses
  exempt: {fr: Le poste n'a pas de flexible., en: The bay has no hose.}
  requirement:
    fr: Les flexibles sont conformes à la norme en vigueur ; leurs rapports d'entretien sont disponibles.
    en: Hoses meet the standard in force, and their maintenance reports are available.
  examples:
    - {given: {has_hoses: true, hoses_to_standard: true, hose_records_kept: true}, outcome: pass}
    - {given: {has_hoses: true, hoses_to_standard: false}, outcome: fail}
    - {given: {has_hoses: false}, outcome: not_applicable}

- id: loading-controls
  title: {fr: Sécurités du chargement, en: Safety of loading}
  clause: "4.9.4"
  subject: loading_bay
  applies: loads_tankers
  exempt: {fr: Le poste ne sert qu'au déchargement., en: The bay is used only for unloading.}
  require: nozzle_hold_to_run and (nozzle_auto_shutoff or top_loading) and earthed_before_loading
  requirement:
    fr: >-
      Le chargement se fait citerne à la terre et sous action manuelle maintenue ; hors chargement par dôme, il s'arrête
      seul au niveau maximal.
    en: >-
      Loading is done with the tanker earthed and the valve held open by hand; top loading aside, it stops by itself at
      the maximum level.
  remedy: {fr: Équiper le poste de la sécurité qui manque., en: Fit the bay with the missing safeguard.}
  verify: {fr: Assister à un chargement., en: Watch a tanker being loaded.}
  examples:
    - given: {loads_tankers: true, nozzle_hold_to_run: true, nozzle_auto_shutoff: false, top_loading: true,
        earthed_before_loading: true}
      outcome: pass
    - {given: {loads_tankers: true, nozzle_hold_to_run: false}, outcome: fail}
    - {given: {loads_tankers: true, nozzle_auto_shutoff: false, top_loading: false}, outcome: fail}
    - {given: {loads_tankers: true, earthed_before_loading: false}, outcome: fail}
    - {given: {loads_tankers: false}, outcome: not_applicable}

- id: tanker-earthing
  like: fuel-devices/tanker-earthing
  clause: "4.9.4"
  subject: fuel_depot

- id: emergency-stop
  like: fuel-devices/emergency-stop
  clause: "4.9.4"
  subject: fuel_depot

- id: call-point
  like: fuel-devices/call-point
  clause: "4.9.4"
  subject: fuel_depot

- id: control-desk
  like: fuel-devices/control-desk
  clause: "4.9.4"
  subject: fuel_depot
  calendar: since_2003

- id: flame-arresters
  like: fuel-devices/flame-arresters
  clause: "4.9.4"
  severity: major
  check_point: true
  subject: fuel_depot
  examples:
    - {given: {flame_arresters: true}, with: [{kind: loading_bay, loaded_products: [e85]}], outcome: pass}
    - {given: {flame_arresters: false}, with: [{kind: loading_bay, loaded_products: [e85]}], outcome: fail}
    - {given: {flame_arresters: false}, with: [{kind: loading_bay, loaded_products: [diesel]}], outcome: not_applicable}

- id: flame-arrester-certificate
  like: fuel-devices/flame-arrester-certificate
  clause: "4.9.4"
  check_point: true
  subject: fuel_depot
  examples:
    - {given: {flame_arrester_certificate: true}, with: [{kind: loading_bay, loaded_products: [e85]}], outcome: pass}
    - {given: {flame_arrester_certificate: false}, with: [{kind: loading_bay, loaded_products: [e85]}], outcome: fail}
    - given: {flame_arrester_certificate: false}
      with: [{kind: loading_bay, loaded_products: [diesel]}]
      outcome: not_applicable

- id: no-mobile-tanks
  like: fuel-bunds/no-mobile-tanks
  clause: "4.10.1"
  check_point: true
  subject: fuel_depot

- id: bund-volume
  like: fuel-bunds/bund-volume
  clause: "4.10.1"
  check_point: true

- id: bund-condition
  like: fuel-bunds/bund-condition
  clause: "4.10.1"
  check_point: true

- id: level-gauge
  like: fuel-bunds/level-gauge
  clause: "4.10.1"
  check_point: true
