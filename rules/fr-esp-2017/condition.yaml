# What is seen at the equipment. Each rule runs only where its fact is given.
- id: plate
  title: {fr: Plaque d'identification, en: Identification plate}
  clause: 3.VI
  subject: pressure_equipment
  on_request: true
  applies: stated(plate_legible) or stated(plate_matches_file)
  rationale:
    fr: >-
      L'article ne nomme pas la plaque : il demande que les contrôles restent possibles, ce qui suppose d'identifier
      l'équipement.
    en: "The article does not name the plate: it asks that checks stay possible, which takes identifying the equipment."
  require: >-
    (plate_legible if stated(plate_legible) else true) and (plate_matches_file if stated(plate_matches_file) else true)
  requirement:
    fr: Une plaque lisible, conforme au dossier, permet d'identifier l'équipement lors des contrôles.
    en: A legible plate that matches the file identifies the equipment at its checks.
  remedy:
    fr: Rétablir la plaque et sa concordance avec le dossier.
    en: Restore the plate and its agreement with the file.
  verify:
    fr: Lire la plaque et la comparer à la liste et aux attestations.
    en: Read the plate and compare it with the list and the certificates.
  examples:
    - {given: {kind: pressure_vessel, plate_legible: true}, outcome: pass}
    - {given: {kind: pressure_vessel, plate_legible: false}, outcome: fail}
    - {given: {kind: pressure_vessel}, outcome: not_applicable}
    - {given: {kind: pressure_vessel, plate_legible: true, plate_matches_file: false}, outcome: fail}

- id: access-for-checks
  title: {fr: Accès pour l'entretien et les contrôles, en: Access for upkeep and checks}
  clause: 3.VI
  subject: pressure_equipment
  on_request: true
  applies: stated(accessible_for_checks)
  require: accessible_for_checks
  requirement:
    fr: L'installation de l'équipement laisse possibles son entretien et ses contrôles.
    en: The way the equipment is installed leaves its upkeep and checks possible.
  remedy:
    fr: Dégager ou aménager l'accès à l'équipement et à ses accessoires.
    en: Clear or build the access to the equipment and its accessories.
  verify:
    fr: Faire le tour de l'équipement et atteindre ses orifices de visite et ses soupapes.
    en: Walk round the equipment and reach its inspection openings and valves.
  examples:
    - {given: {kind: pressure_vessel, accessible_for_checks: true}, outcome: pass}
    - {given: {kind: pressure_vessel, accessible_for_checks: false}, outcome: fail}
    - {given: {kind: pressure_vessel}, outcome: not_applicable}

- id: good-condition
  title: {fr: État de l'équipement, en: Condition of the equipment}
  clause: R. 557-14-2
  source: fr-code-env-r557-14-1
  subject: pressure_equipment
  on_request: true
  applies: stated(in_good_condition)
  require: in_good_condition
  requirement:
    fr: L'équipement est constamment maintenu en bon état.
    en: The equipment is kept in good condition at all times.
  remedy:
    fr: Faire examiner et réparer l'équipement ; le retirer du service si sa sécurité est altérée.
    en: Have the equipment examined and repaired; take it out of service if its safety is impaired.
  verify:
    fr: Examiner les parois, les supports, les piquages et les accessoires.
    en: Examine the walls, supports, branches and accessories.
  examples:
    - {given: {kind: pressure_vessel, in_good_condition: true}, outcome: pass}
    - {given: {kind: pressure_vessel, in_good_condition: false}, outcome: fail}
    - {given: {kind: pressure_vessel}, outcome: not_applicable}

- id: maker-instructions
  title: {fr: Respect de la notice, en: The maker's instructions}
  clause: 4.I
  subject: pressure_equipment
  on_request: true
  applies: stated(maker_instructions_followed)
  require: maker_instructions_followed
  requirement:
    fr: L'équipement est installé, utilisé et entretenu comme son fabricant le prévoit.
    en: The equipment is installed, used and maintained as its maker provides.
  remedy:
    fr: Appliquer la notice, ou justifier d'une disposition de l'annexe 1 qui en dispense.
    en: Follow the instructions, or show a provision of annex 1 that spares them.
  verify:
    fr: Comparer la notice aux conditions de service et au registre d'entretien.
    en: Compare the instructions with the service conditions and the maintenance register.
  examples:
    - {given: {kind: pressure_vessel, maker_instructions_followed: true}, outcome: pass}
    - {given: {kind: pressure_vessel, maker_instructions_followed: false}, outcome: fail}
    - {given: {kind: pressure_vessel}, outcome: not_applicable}

- id: idle-equipment
  title: {fr: Conservation pendant le chômage, en: Preservation while idle}
  clause: 4.III
  subject: pressure_equipment
  on_request: true
  applies: is_idle
  review:
    fr: >-
      Sans conservation selon le guide, s'assurer que l'équipement ne redémarre pas avant ses contrôles échus. L'article
      4 a été modifié le 5 septembre 2025 : depuis, en lire la rédaction.
    en: >-
      Unless it is preserved as the guide says, make sure that it does not restart before its overdue checks. Article 4
      was amended on 5 September 2025: from then on, read its wording.
  require: idle_preserved and today < amendment_2025 or judgement
  requirement:
    fr: >-
      Un équipement au chômage est conservé selon le guide approuvé. Sinon, il n'est remis en service qu'après
      l'inspection ou la requalification dont l'échéance est passée.
    en: >-
      Idle equipment is preserved as the approved guide says. Otherwise it returns to service only after any inspection
      or requalification that has fallen due.
  verify:
    fr: Constater l'arrêt et l'isolement, et lire les mesures de conservation.
    en: See that it is stopped and isolated, and read the preservation measures.
  examples:
    - {given: {kind: pressure_vessel, idle: true, idle_preserved: true}, as_of: 2025-09-04, outcome: pass}
    - {given: {kind: pressure_vessel, idle: true, idle_preserved: false}, as_of: 2025-09-04, outcome: review}
    - {given: {kind: pressure_vessel, idle: true, idle_preserved: true}, as_of: 2025-09-05, outcome: review}
    - {given: {kind: pressure_vessel, idle: false}, outcome: not_applicable}

- id: operating-mode
  title: {fr: Mode d'exploitation du générateur, en: Operating mode of the generator}
  clause: 3.II
  subject: boiler
  on_request: true
  applies: stated(operating_mode_respected)
  require: operating_mode_respected
  requirement:
    fr: >-
      Un générateur de vapeur suit, pour son mode d'exploitation, un code reconnu ou sa notice si elle prévoit ce mode.
    en: >-
      For its operating mode, a steam generator follows a recognised code, or its instructions if they allow that mode.
  remedy:
    fr: Mettre en place les dispositifs et les essais de ce mode, ou passer à un mode que la notice prévoit.
    en: Provide the devices and tests of that mode, or change to a mode that the instructions allow.
  verify:
    fr: Comparer le cahier de chaufferie aux essais et aux fréquences de la notice.
    en: Compare the boiler log with the tests and intervals in the instructions.
  examples:
    - {given: {operating_mode_respected: true}, outcome: pass}
    - {given: {operating_mode_respected: false}, outcome: fail}
    - {given: {}, outcome: not_applicable}

- id: accessories-unobstructed
  title: {fr: Installation des accessoires de sécurité, en: Installation of the safety accessories}
  clause: 3.V
  subject: pressure_equipment
  on_request: true
  applies: stated(safety_accessories_unobstructed)
  require: safety_accessories_unobstructed
  requirement:
    fr: >-
      Rien dans leur installation n'empêche les accessoires de sécurité de fonctionner, d'être surveillés ou entretenus.
    en: Nothing in their installation keeps the safety accessories from working, being watched or being maintained.
  remedy:
    fr: Supprimer l'obstacle, ou déplacer l'accessoire.
    en: Remove the obstacle, or move the accessory.
  verify:
    fr: Chercher une vanne fermée, un bouchon ou une obstruction en amont et en aval de chaque accessoire.
    en: Look for a closed valve, a plug or a blockage upstream and downstream of each accessory.
  examples:
    - {given: {kind: pressure_vessel, safety_accessories_unobstructed: true}, outcome: pass}
    - {given: {kind: pressure_vessel, safety_accessories_unobstructed: false}, outcome: fail}
    - {given: {kind: pressure_vessel}, outcome: not_applicable}
