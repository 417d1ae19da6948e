# What a visit may note about pressure equipment. Each of these counts only where it is given.
facts:
  shortened_inspection_interval:
    of: [pressure_equipment]
    type: quantity
    unit: months
    range: ["> 0 months", 600 months]
    usual: [1 months, 72 months]
    label: {fr: Période d'inspection réduite, en: Shortened inspection period}
    question:
      fr: Si l'état de l'équipement, l'organisme ou la notice a fait réduire la période d'inspection, à combien ?
      en: If its condition, the body or the instructions shortened the inspection period, to what?
    says:
      fr: La période d'inspection a été réduite à {value}.
      en: The inspection period was shortened to {value}.
  idle:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Équipement au chômage, en: Idle equipment}
    question:
      fr: L'équipement est-il au chômage, c'est-à-dire arrêté et hors pression ?
      en: Is the equipment idle, that is stopped and depressurised?
  idle_preserved:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Conservation pendant le chômage, en: Preserved while idle}
    question:
      fr: Pendant son chômage, est-il ou a-t-il été conservé selon le guide approuvé ?
      en: While idle, is it or was it preserved as the approved guide says?
    if_no:
      fr: L'équipement n'a pas été conservé selon le guide approuvé.
      en: The equipment was not preserved as the approved guide says.
  idle_time_since_inspection:
    of: [pressure_equipment]
    type: quantity
    unit: months
    range: [0 months, 600 months]
    usual: [0 months, 240 months]
    label: {fr: Chômage depuis la dernière inspection, en: Idle time since the last inspection}
    question:
      fr: Combien de temps a-t-il chômé depuis sa dernière inspection ou, à défaut, sa mise en service ?
      en: How long was it idle since its last inspection or, with none, its commissioning?
  idle_time_since_requalification:
    of: [pressure_equipment]
    type: quantity
    unit: months
    range: [0 months, 600 months]
    usual: [0 months, 240 months]
    label: {fr: Chômage depuis la dernière requalification, en: Idle time since the last requalification}
    question:
      fr: Combien de temps a-t-il chômé depuis sa dernière requalification ou, à défaut, sa mise en service ?
      en: How long was it idle since its last requalification or, with none, its commissioning?
  last_move:
    of: [pressure_equipment]
    type: date
    record: true
    label: {fr: Arrivée d'un autre établissement, en: Arrival from another site}
    question:
      fr: S'il a servi dans un autre établissement, quand est-il arrivé dans celui-ci ?
      en: If it was used on another site, when did it arrive on this one?
    says:
      fr: L'équipement est arrivé dans cet établissement le {value}.
      en: The equipment came to this site on {value}.
  last_major_work:
    of: [pressure_equipment]
    type: date
    record: true
    label: {fr: Dernière intervention importante, en: Last major work}
    question:
      fr: Quand une intervention l'a-t-elle fait sortir des limites prévues par son fabricant ?
      en: When did work take it beyond the limits that its maker set?
    says: {fr: "La dernière intervention importante date du {value}.", en: "The last major work was on {value}."}
  plate_legible:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Plaque présente et lisible, en: Plate present and legible}
    question:
      fr: Sa plaque d'identification est-elle en place, accessible et lisible ?
      en: Is its identification plate in place, reachable and legible?
    if_no:
      fr: La plaque d'identification est absente, inaccessible ou illisible.
      en: The identification plate is missing, out of reach or illegible.
    fix:
      fr: Rendre la plaque lisible, ou la faire rétablir par le fabricant ou un organisme habilité.
      en: Make the plate legible, or have the maker or an authorised body restore it.
  plate_matches_file:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Plaque conforme au dossier, en: Plate matches the file}
    question:
      fr: Le numéro, la pression et le volume de la plaque sont-ils ceux du dossier et de la liste ?
      en: Are the number, pressure and volume on the plate those of the file and the list?
    if_no:
      fr: La plaque ne correspond pas au dossier ou à la liste.
      en: The plate does not match the file or the list.
    fix:
      fr: Identifier l'équipement et corriger le dossier et la liste.
      en: Identify the equipment and correct the file and the list.
  accessible_for_checks:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Accessible pour l'entretien et les contrôles, en: Accessible for upkeep and checks}
    question:
      fr: Peut-on atteindre l'équipement et ses accessoires pour les entretenir et les contrôler ?
      en: Can the equipment and its accessories be reached for upkeep and checks?
    if_no:
      fr: L'équipement ou ses accessoires ne sont pas accessibles pour l'entretien et les contrôles.
      en: The equipment or its accessories cannot be reached for upkeep and checks.
  in_good_condition:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Bon état apparent, en: Good apparent condition}
    question:
      fr: L'équipement, ses supports et ses accessoires sont-ils exempts de corrosion, de fuite et de déformation ?
      en: Are the equipment, its supports and its accessories free of corrosion, leaks and distortion?
    if_no:
      fr: L'équipement, ses supports ou ses accessoires sont corrodés, déformés ou fuient.
      en: The equipment, its supports or its accessories are corroded, distorted or leaking.
  maker_instructions_followed:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Notice du fabricant respectée, en: Maker's instructions followed}
    question:
      fr: Est-il installé, utilisé et entretenu comme le prévoient sa notice et ses marquages ?
      en: Is it installed, used and maintained as its instructions and markings say?
    if_no: {fr: La notice du fabricant n'est pas respectée., en: The maker's instructions are not followed.}
  inspection_covered_outside:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Vérification extérieure à l'inspection, en: External check at the inspection}
    question:
      fr: >-
        La dernière inspection a-t-elle porté sur toutes les parois extérieures, mises à nu ou selon le guide approuvé ?
      en: Did the last inspection cover all the outer walls, stripped or as the approved guide says?
    if_no:
      fr: La dernière inspection n'a pas porté sur toutes les parois extérieures.
      en: The last inspection did not cover all the outer walls.
  inspection_covered_inside:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Vérification intérieure à l'inspection, en: Internal check at the inspection}
    question:
      fr: La dernière inspection comprenait-elle une vérification intérieure ?
      en: Did the last inspection include an internal check?
    if_no:
      fr: La dernière inspection ne comprenait pas de vérification intérieure.
      en: The last inspection included no internal check.
  previous_internal_check:
    of: [pressure_equipment]
    type: date
    record: true
    label: {fr: Vérification intérieure précédente, en: Previous internal check}
    question:
      fr: Sinon, de quand date la vérification intérieure précédente ?
      en: If not, when was the previous internal check?
    says:
      fr: La vérification intérieure précédente date du {value}.
      en: The previous internal check was on {value}.
    if_no:
      fr: Aucune vérification intérieure n'avait eu lieu auparavant.
      en: There had been no earlier internal check.
  inspection_covered_accessories:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Accessoires de sécurité vérifiés à l'inspection, en: Safety accessories checked at the inspection}
    question:
      fr: La dernière inspection a-t-elle vérifié les accessoires de sécurité ?
      en: Did the last inspection check the safety accessories?
    if_no:
      fr: La dernière inspection n'a pas vérifié les accessoires de sécurité.
      en: The last inspection did not check the safety accessories.
  inspection_covered_operation:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Dispositifs et conduite vérifiés à l'inspection, en: Devices and operation checked at the inspection}
    question:
      fr: >-
        Pour un générateur sans présence permanente ou un appareil à fermeture rapide, a-t-elle vérifié ses dispositifs
        en fonctionnement, la surveillance et les habilitations ?
      en: >-
        For an unattended generator or a quick-opening vessel, did it check the devices at work, the supervision and the
        staff authorisations?
    if_no:
      fr: >-
        La dernière inspection n'a pas vérifié les dispositifs en fonctionnement, la surveillance ou les habilitations.
      en: The last inspection did not check the devices at work, the supervision or the staff authorisations.
  operating_mode_respected:
    of: [boiler]
    type: boolean
    label: {fr: Mode d'exploitation conforme à la notice, en: Operating mode as the instructions allow}
    question:
      fr: >-
        Ses dispositifs et ses essais sont-ils ceux que sa notice, ou un code reconnu, fixe pour son mode d'exploitation
        ?
      en: Are its devices and tests those that its instructions, or a recognised code, set for its operating mode?
    if_no:
      fr: Le générateur n'est pas exploité comme sa notice ou un code reconnu le prévoit pour son mode d'exploitation.
      en: The generator is not run as its instructions or a recognised code provide for its operating mode.
  safety_accessories_unobstructed:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Accessoires de sécurité libres de fonctionner, en: Safety accessories free to work}
    question:
      fr: Ses accessoires de sécurité peuvent-ils fonctionner, être surveillés et entretenus (ni isolés, ni obstrués) ?
      en: Can its safety accessories work, be watched and be maintained (neither isolated nor blocked)?
    if_no:
      fr: >-
        L'installation d'un accessoire de sécurité fait obstacle à son fonctionnement, à sa surveillance ou à son
        entretien.
      en: The way a safety accessory is installed hinders its working, its monitoring or its upkeep.
  plan_followed:
    of: [inspection_plan]
    type: boolean
    label: {fr: Plan appliqué, en: Plan followed}
    question:
      fr: Tous les contrôles que prévoit le plan ont-ils été faits, vérification initiale comprise s'il en prévoit une ?
      en: Have all the checks in the plan been made, including any initial check?
    if_no:
      fr: Des contrôles prévus par le plan d'inspection n'ont pas été faits.
      en: Some checks in the inspection plan have not been made.
