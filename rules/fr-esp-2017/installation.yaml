# Title II: installation and operation.
- id: safety-accessory
  title: {fr: Présence d'un accessoire de sécurité, en: Safety accessory fitted}
  clause: 3.I
  subject: pressure_equipment
  applies: needs_safety_accessory
  exempt:
    fr: La pression maximale admissible ne peut pas être dépassée.
    en: The maximum allowable pressure cannot be exceeded.
  require: relief_valves >= 1 or other_pressure_safety_accessory
  requirement:
    fr: >-
      Un équipement dont la pression maximale admissible (PS) risque d'être dépassée porte une soupape, ou un autre
      accessoire de sécurité réglé à PS au plus.
    en: >-
      Equipment whose maximum allowable pressure (PS) could be exceeded has a relief valve, or another safety accessory
      set at no more than PS.
  remedy:
    fr: Installer un accessoire de sécurité réglé à PS au plus.
    en: Fit a safety accessory set at no more than PS.
  verify:
    fr: Repérer les accessoires de sécurité et lire leur certificat.
    en: Find the safety accessories and read their certificates.
  examples:
    - {given: {kind: boiler, relief_valves: 1}, outcome: pass}
    - given: {kind: boiler, max_pressure: 12 bar, relief_valves: 0, other_pressure_safety_accessory: false}
      outcome: fail
    - given:
        kind: pressure_vessel
        max_pressure: 12 bar
        overpressure_foreseeable: true
        relief_valves: 0
        other_pressure_safety_accessory: true
      outcome: pass
    - {given: {kind: pressure_vessel, overpressure_foreseeable: false, relief_valves: 0}, outcome: not_applicable}

# A boiler is asked for its setting whether or not its valves were counted, so that a setting above PS fails at once.
- id: relief-set-pressure
  title: {fr: Réglage des soupapes à PS au plus, en: Relief valves set at PS or less}
  clause: 3.I
  subject: pressure_equipment
  applies: kind == "boiler" or relief_valves >= 1
  exempt: {fr: Le récipient n'a pas de soupape., en: The vessel has no relief valve.}
  require: relief_set_pressure <= max_pressure
  requirement:
    fr: Le tarage des soupapes ne dépasse pas la pression maximale admissible (PS).
    en: The relief valves are set at no more than the maximum allowable pressure (PS).
  remedy:
    fr: Faire retarer les soupapes à {max_pressure} au plus.
    en: Have the valves reset to {max_pressure} or less.
  verify:
    fr: Comparer le certificat de tarage à la plaque de l'équipement.
    en: Compare the setting certificate with the equipment's plate.
  examples:
    - {given: {kind: boiler, max_pressure: 12 bar, relief_set_pressure: 12 bar}, outcome: pass}
    - {given: {kind: boiler, max_pressure: 12 bar, relief_set_pressure: 12.1 bar}, outcome: fail}
    - {given: {kind: lpg_tank, max_pressure: 16 bar, relief_valves: 1, relief_set_pressure: 17 bar}, outcome: fail}
    - {given: {kind: pressure_vessel, relief_valves: 0}, outcome: not_applicable}

- id: momentary-overpressure
  title: {fr: Surpression momentanée, en: Momentary overpressure}
  clause: 3.I
  subject: pressure_equipment
  on_request: true
  applies: needs_safety_accessory
  parameters: {margin: 10 %}
  let:
    limit:
      value: max_pressure * (1 + margin)
      unit: bar
      label: {fr: Pression à ne pas dépasser, en: Pressure not to exceed}
  require: relief_peak_pressure <= limit
  requirement:
    fr: Quand les accessoires de sécurité fonctionnent, la pression ne dépasse pas PS de plus de {margin}.
    en: While the safety accessories work, the pressure exceeds PS by no more than {margin}.
  remedy:
    fr: Abaisser le réglage ou augmenter le débit pour rester à {limit} au plus.
    en: Lower the setting or raise the capacity to stay at {limit} at most.
  verify:
    fr: Lire la surpression d'ouverture sur le certificat ou la note de calcul.
    en: Read the overpressure on the certificate or in the sizing note.
  examples:
    - {given: {kind: boiler, max_pressure: 12 bar, relief_peak_pressure: 13.2 bar}, outcome: pass}
    - {given: {kind: boiler, max_pressure: 12 bar, relief_peak_pressure: 13.3 bar}, outcome: fail}
    - {given: {kind: pressure_vessel, overpressure_foreseeable: false, relief_valves: 0}, outcome: not_applicable}

- id: safe-discharge
  title: {fr: Échappement des accessoires de sécurité, en: Discharge of the safety accessories}
  clause: 3.V
  subject: pressure_equipment
  applies: needs_safety_accessory or (not stated(relief_valves) and stated(relief_discharge_safe))
  exempt:
    fr: La pression maximale admissible ne peut pas être dépassée.
    en: The maximum allowable pressure cannot be exceeded.
  require: relief_discharge_safe
  requirement:
    fr: Le fluide rejeté par les accessoires de sécurité ne présente pas de danger.
    en: The fluid released by the safety accessories causes no danger.
  remedy: {fr: Canaliser l'échappement vers un lieu sûr., en: Pipe the discharge to a safe place.}
  verify: {fr: Repérer le débouché de chaque accessoire., en: Find where each accessory discharges.}
  examples:
    - {given: {kind: pressure_vessel, relief_discharge_safe: false}, outcome: fail}
    - {given: {kind: boiler, relief_discharge_safe: true}, outcome: pass}
    - {given: {kind: boiler, relief_discharge_safe: false}, outcome: fail}
    - {given: {kind: pressure_vessel, overpressure_foreseeable: false, relief_valves: 0}, outcome: not_applicable}

- id: cover-interlocks
  title: {fr: Sécurités d'un couvercle à fermeture rapide, en: Interlocks of a quick-opening cover}
  clause: 3.III
  subject: pressure_vessel
  applies: quick_opening
  exempt: {fr: Le récipient n'a pas de couvercle à fermeture rapide., en: The vessel has no quick-opening cover.}
  require: cover_blocks_pressurising and pressure_blocks_opening
  requirement:
    fr: Des dispositifs interdisent la mise sous pression couvercle mal fermé, et l'ouverture sous pression.
    en: Devices prevent pressurising with the cover unsecured, and opening under pressure.
  remedy: {fr: Installer ou réparer le verrouillage., en: Fit or repair the interlock.}
  verify: {fr: Lire le dernier essai des deux verrouillages., en: Read the last test of both interlocks.}
  examples:
    - {given: {quick_opening: true, cover_blocks_pressurising: true, pressure_blocks_opening: true}, outcome: pass}
    - {given: {quick_opening: true, cover_blocks_pressurising: false}, outcome: fail}
    - {given: {quick_opening: true, pressure_blocks_opening: false}, outcome: fail}
    - {given: {quick_opening: false}, outcome: not_applicable}

- id: operators-authorised
  title: {fr: Aptitude du personnel de conduite, en: Authorisation of the operators}
  clause: 5.I
  subject: pressure_equipment
  applies: declarable
  exempt:
    fr: L'équipement est sous les seuils de l'article 7.
    en: The equipment is under the thresholds of article 7.
  require: operators_authorised
  requirement:
    fr: >-
      Le personnel qui conduit un équipement soumis à déclaration est formellement reconnu apte, puis confirmé
      périodiquement.
    en: Staff who run equipment subject to declaration are formally recognised as fit, then periodically confirmed.
  remedy: {fr: Délivrer ou renouveler les habilitations., en: Issue or renew the authorisations.}
  verify:
    fr: Comparer les habilitations signées au tableau de service.
    en: Compare the signed authorisations with the duty roster.
  examples:
    - {given: {operators_authorised: true, kind: boiler, max_pressure: 12 bar, volume: 9000 L}, outcome: pass}
    - {given: {operators_authorised: false, kind: boiler, max_pressure: 12 bar, volume: 9000 L}, outcome: fail}
    - {given: {operators_authorised: true, kind: boiler, max_pressure: 32.1 bar, volume: 100 L}, outcome: pass}
    - {given: {kind: boiler, max_pressure: 32 bar, volume: 100 L}, outcome: not_applicable}
    - {given: {operators_authorised: true, kind: boiler, max_pressure: 2 bar, volume: 2401 L}, outcome: pass}
    - {given: {kind: boiler, max_pressure: 2 bar, volume: 2400 L}, outcome: not_applicable}
    - {given: {operators_authorised: true, kind: boiler, max_pressure: 10 bar, volume: 601 L}, outcome: pass}
    - {given: {kind: boiler, max_pressure: 10 bar, volume: 600 L}, outcome: not_applicable}
    - {given: {operators_authorised: true, kind: lpg_tank, max_pressure: 10 bar, volume: 1001 L}, outcome: pass}
    - {given: {kind: lpg_tank, max_pressure: 10 bar, volume: 1000 L}, outcome: not_applicable}
    - given:
        operators_authorised: true
        kind: pressure_vessel
        quick_opening: false
        max_pressure: 4.1 bar
        volume: 5000 L
      outcome: pass
    - given: {kind: pressure_vessel, quick_opening: false, max_pressure: 4 bar, volume: 5000 L}
      outcome: not_applicable
    - {given: {operators_authorised: true, kind: pressure_vessel, quick_opening: true}, outcome: pass}
    - given:
        kind: pressure_piping
        vessel_content: group_1_gas
        max_pressure: 17.6 bar
        nominal_size: 200
        operators_authorised: true
      outcome: pass
    - given:
        kind: pressure_piping
        vessel_content: group_1_gas
        max_pressure: 17.5 bar
        nominal_size: 200
        operators_authorised: true
      outcome: not_applicable
    - given:
        kind: pressure_piping
        vessel_content: group_1_gas
        max_pressure: 4.1 bar
        nominal_size: 351
        operators_authorised: true
      outcome: pass
    - given:
        kind: pressure_piping
        vessel_content: group_1_gas
        max_pressure: 4 bar
        nominal_size: 400
        operators_authorised: true
      outcome: not_applicable
    - given:
        kind: pressure_piping
        vessel_content: group_1_gas
        max_pressure: 40 bar
        nominal_size: 100
        operators_authorised: true
      outcome: not_applicable
    - given:
        kind: pressure_piping
        vessel_content: steam
        max_pressure: 17 bar
        nominal_size: 300
        operators_authorised: true
      outcome: pass
    - given:
        kind: pressure_piping
        vessel_content: steam
        max_pressure: 16 bar
        nominal_size: 300
        operators_authorised: true
      outcome: not_applicable
    - given:
        kind: pressure_piping
        vessel_content: steam
        max_pressure: 40 bar
        nominal_size: 250
        operators_authorised: true
      outcome: not_applicable

- id: operating-file
  title: {fr: Dossier d'exploitation, en: Operating file}
  clause: 6.I
  subject: pressure_equipment
  require: >-
    (operating_file_complete if stated(operating_file_complete) else true)
    and file_has_manufacturing_papers and file_has_register and file_has_certificates
  requirement:
    fr: >-
      Un dossier à jour réunit les documents de fabrication, les réglages des accessoires de sécurité, le registre des
      opérations et leurs attestations.
    en: >-
      A current file holds the manufacturing papers, the settings of the safety accessories, the register of
      operations and their certificates.
  rationale:
    fr: >-
      Pour un équipement qui n'y était pas soumis avant 2018, les pièces antérieures ne sont dues que si elles
      existent (article 35).
    en: For equipment that needed no file before 2018, earlier papers are due only where they exist (article 35).
  remedy: {fr: Compléter le dossier d'exploitation., en: Complete the operating file.}
  verify:
    fr: Se faire présenter le dossier et y retrouver le dernier contrôle.
    en: Ask for the file and find the last check in it.
  examples:
    - given: {kind: boiler, file_has_manufacturing_papers: true, file_has_register: true, file_has_certificates: true}
      outcome: pass
    - {given: {kind: boiler, file_has_manufacturing_papers: false}, outcome: fail}
    - {given: {kind: boiler, file_has_register: false}, outcome: fail}
    - {given: {kind: boiler, file_has_certificates: false}, outcome: fail}

- id: equipment-list
  title: {fr: Liste des équipements sous pression, en: List of pressure equipment}
  clause: 6.III
  subject: site
  require: pressure_equipment_listed
  requirement:
    fr: >-
      L'exploitant tient la liste de ses récipients fixes, générateurs de vapeur et tuyauteries, avec leur type, leur
      régime de surveillance et les dates des derniers et prochains contrôles.
    en: >-
      The owner keeps a list of its fixed vessels, steam generators and piping, with their type, monitoring scheme and
      the dates of their last and next checks.
  remedy:
    fr: Établir ou mettre à jour la liste, équipements au chômage compris.
    en: Draw up or update the list, idle equipment included.
  verify: {fr: Comparer la liste aux équipements vus sur place., en: Compare the list with the equipment seen on site.}
  examples:
    - {given: {pressure_equipment_listed: true}, outcome: pass}
    - {given: {pressure_equipment_listed: false}, outcome: fail}
