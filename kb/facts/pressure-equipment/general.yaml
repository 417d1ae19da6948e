# Pressure equipment: what it is, how it is protected and run.
kinds:
  pressure_vessel:
    label: {fr: Récipient sous pression, en: Pressure vessel}
    extends: pressure_equipment
    within: [boiler_house, lpg_storage, filling_station, fuel_depot]
    stands_alone: true
  pressure_piping:
    label: {fr: Tuyauterie sous pression, en: Pressure piping}
    extends: pressure_equipment
    within: [boiler_house, lpg_storage, filling_station, fuel_depot]
    stands_alone: true
  inspection_plan:
    label: {fr: Plan d'inspection, en: Inspection plan}
    section: equipment
    within: [boiler, lpg_tank, pressure_vessel]
facts:
  vessel_content:
    of: [pressure_vessel, pressure_piping]
    type: choice
    choices:
      group_1_gas: {fr: gaz du groupe 1 (dangereux), en: group 1 (hazardous) gas}
      group_2_gas: {fr: "gaz du groupe 2 (air, azote…)", en: "group 2 gas (air, nitrogen…)"}
      steam: {fr: vapeur d'eau ou eau surchauffée, en: steam or superheated water}
      liquid: {fr: liquide sans phase gazeuse sous pression, en: liquid with no pressurised gas}
    label: {fr: Fluide contenu, en: Fluid held}
    question: {fr: "Quel fluide l'équipement contient-il ?", en: "Which fluid does it hold?"}
    help:
      fr: Le groupe du fluide figure sur la déclaration de conformité. Un gaz liquéfié compte comme un gaz.
      en: The fluid group is on the declaration of conformity. A liquefied gas counts as a gas.
    synonyms:
      group_1_gas: [ammoniac, ammonia, NH3, R717, R290, hydrogène, hydrogen]
      group_2_gas: [air, air comprimé, compressed air, azote, nitrogen, CO2, R744, R134a, R404A, R407C, R410A]
      steam: [vapeur, eau surchauffée]
  content_aggressiveness:
    of: [pressure_vessel, pressure_piping]
    type: choice
    choices:
      listed_corrosive:
        fr: gaz listé à l'article 18, avec impuretés corrosives
        en: gas listed in article 18, with corrosive impurities
      toxic_or_corrosive: {fr: "toxique, ou corrosif pour les parois", en: "toxic, or corrosive to the walls"}
      ordinary: {fr: ni toxique ni corrosif, en: neither toxic nor corrosive}
    label: {fr: Toxicité ou corrosivité du fluide, en: Toxicity or corrosiveness of the fluid}
    question: {fr: "Le fluide est-il toxique ou corrosif ?", en: "Is the fluid toxic or corrosive?"}
    help:
      fr: >-
        Gaz listés : fluor, fluorures de bore et d'hydrogène, trichlorure de bore, chlorure et bromure d'hydrogène,
        dioxyde d'azote, phosgène, sulfure d'hydrogène. Toxique : toxicité aiguë 1 ou 2 (1 à 3 par inhalation), ou
        organes cibles 1 en exposition unique.
      en: >-
        Listed gases: fluorine, boron and hydrogen fluorides, boron trichloride, hydrogen chloride and bromide,
        nitrogen dioxide, phosgene, hydrogen sulphide. Toxic: acute toxicity 1 or 2 (1 to 3 by inhalation), or
        single-exposure target organ toxicity 1.
  quick_opening:
    of: [pressure_vessel]
    type: boolean
    label: {fr: Couvercle amovible à fermeture rapide, en: Quick-opening cover}
    question:
      fr: Est-ce un appareil à couvercle amovible à fermeture rapide (autoclave…) ?
      en: Does it have a quick-opening cover (autoclave…)?
  cover_blocks_pressurising:
    of: [pressure_vessel]
    type: boolean
    label: {fr: Mise sous pression verrouillée, en: Pressurising interlock}
    question:
      fr: Un dispositif interdit-il la mise sous pression si le couvercle est mal fermé ?
      en: Does a device prevent pressurising while the cover is not secured?
    if_no:
      fr: Rien n'interdit la mise sous pression quand le couvercle est mal fermé.
      en: Nothing prevents pressurising when the cover is not fully shut.
    fix:
      fr: Installer ou réparer le dispositif qui interdit la mise sous pression couvercle mal fermé.
      en: Fit or repair the device that prevents pressurising with the cover not secured.
  pressure_blocks_opening:
    of: [pressure_vessel]
    type: boolean
    label: {fr: Ouverture verrouillée, en: Opening interlock}
    question:
      fr: Un dispositif interdit-il l'ouverture tant qu'il reste de la pression ?
      en: Does a device prevent opening while pressure remains?
    if_no:
      fr: Rien n'interdit l'ouverture du couvercle tant qu'il reste de la pression.
      en: Nothing prevents opening the cover while pressure remains.
    fix:
      fr: Installer ou réparer le dispositif qui interdit l'ouverture sous pression.
      en: Fit or repair the device that prevents opening under pressure.
  overpressure_foreseeable:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Dépassement de PS prévisible, en: PS could be exceeded}
    question:
      fr: La pression maximale admissible pourrait-elle être dépassée dans des conditions raisonnablement prévisibles ?
      en: Could the allowable pressure be exceeded under reasonably foreseeable conditions?
  other_pressure_safety_accessory:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Autre accessoire de sécurité réglé à PS au plus, en: Other safety accessory set at PS or less}
    question:
      fr: À défaut de soupape, un autre accessoire de sécurité (disque de rupture…) réglé à PS au plus le protège-t-il ?
      en: With no relief valve, does another safety accessory (bursting disc…) set at PS or less protect it?
    if_no:
      fr: Aucun autre accessoire de sécurité ne limite sa pression.
      en: No other safety accessory limits its pressure.
  relief_peak_pressure:
    of: [pressure_equipment]
    type: quantity
    unit: bar
    pressure: gauge
    range: ["> 0 bar", 2000 bar]
    usual: [0.3 bar, 800 bar]
    label: {fr: Pression atteinte soupapes ouvertes, en: Peak pressure while relieving}
    question:
      fr: Quelle pression est atteinte quand les accessoires de sécurité débitent à plein ?
      en: What pressure is reached when the safety accessories discharge in full?
    help:
      fr: Pression de réglage augmentée de la surpression d'ouverture, d'après le certificat.
      en: Set pressure plus the overpressure, from the certificate.
    says:
      fr: La pression atteint {value} quand les accessoires de sécurité débitent à plein.
      en: The pressure reaches {value} when the safety accessories discharge fully.
  relief_discharge_safe:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Échappement sans danger, en: Safe discharge}
    question:
      fr: L'échappement des accessoires de sécurité est-il dirigé hors des passages et de toute source de danger ?
      en: Do the safety accessories discharge away from walkways and from any source of danger?
    if_no:
      fr: L'échappement des accessoires de sécurité est dirigé vers un passage ou une source de danger.
      en: The safety accessories discharge towards a walkway or a source of danger.
  operators_authorised:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Personnel reconnu apte, en: Operators authorised}
    question:
      fr: Le personnel de conduite est-il formellement reconnu apte par l'exploitant, et confirmé périodiquement ?
      en: Are the operators formally recognised as fit by the owner, and periodically confirmed?
    if_no:
      fr: Le personnel de conduite n'est pas formellement reconnu apte et confirmé périodiquement.
      en: The operating staff are not formally recognised as competent and confirmed periodically.
  operating_file_complete:
    of: [pressure_equipment]
    type: boolean
    label: {fr: Dossier d'exploitation complet, en: Operating file complete}
    question:
      fr: Le dossier d'exploitation réunit-il les documents de fabrication, le registre et les attestations ?
      en: Does the operating file hold the manufacturing papers, the register and the certificates?
    if_no: {fr: Le dossier d'exploitation est absent ou incomplet., en: The operating file is missing or incomplete.}
    fix: {fr: Constituer ou compléter le dossier d'exploitation., en: Put together or complete the operating file.}
  file_has_manufacturing_papers:
    of: [pressure_equipment]
    type: boolean
    label: {fr: "Dossier : fabrication", en: "File: manufacture"}
    question:
      fr: >-
        Le dossier d'exploitation contient-il la notice (ou l'état descriptif) et les réglages des accessoires de
        sécurité ?
      en: >-
        Does the operating file hold the instructions (or descriptive statement) and the settings of the safety
        accessories?
    if_no:
      fr: Le dossier d'exploitation ne contient pas la notice ou les réglages des accessoires de sécurité.
      en: The operating file lacks the instructions or the settings of the safety accessories.
    fix:
      fr: Verser au dossier la notice et les réglages des accessoires de sécurité.
      en: Add the instructions and the settings of the safety accessories to the file.
  file_has_register:
    of: [pressure_equipment]
    type: boolean
    label: {fr: "Dossier : registre", en: "File: register"}
    question:
      fr: Le dossier contient-il un registre daté des contrôles, incidents, réparations et modifications ?
      en: Does the file hold a dated register of checks, incidents, repairs and modifications?
    if_no:
      fr: Le dossier d'exploitation n'a pas de registre daté des contrôles, incidents et interventions.
      en: The operating file has no dated register of checks, incidents and work.
    fix:
      fr: Ouvrir un registre daté des contrôles, incidents et interventions.
      en: Start a dated register of checks, incidents and work.
  file_has_certificates:
    of: [pressure_equipment]
    type: boolean
    label: {fr: "Dossier : attestations", en: "File: certificates"}
    question:
      fr: >-
        Le dossier contient-il les comptes rendus, les attestations et, s'il y a lieu, la preuve de déclaration et le
        plan d'inspection ?
      en: >-
        Does the file hold the reports, the certificates and, where due, the proof of declaration and the inspection
        plan?
    if_no:
      fr: Des comptes rendus ou des attestations manquent au dossier d'exploitation.
      en: Reports or certificates are missing from the operating file.
    fix:
      fr: Verser au dossier les comptes rendus et les attestations.
      en: Add the reports and certificates to the file.
  pressure_equipment_listed:
    of: [site]
    type: boolean
    label: {fr: Liste des équipements sous pression, en: List of pressure equipment}
    question:
      fr: >-
        Une liste à jour donne-t-elle, par équipement, le type, le régime de surveillance et les dates des derniers et
        prochains contrôles ?
      en: >-
        Does a current list give, for each item, its type, monitoring scheme and the dates of its last and next
        checks?
    if_no:
      fr: La liste des équipements sous pression est absente, incomplète ou n'est pas à jour.
      en: The list of pressure equipment is missing, incomplete or out of date.
