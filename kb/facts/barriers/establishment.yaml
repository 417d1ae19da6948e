# What the French orders of 4 October 2010 and 26 May 2014 ask of a whole establishment.
facts:
  establishment_status:
    of: [site]
    type: choice
    choices:
      other: {fr: déclaré ou enregistré, en: declared or registered}
      authorised: {fr: "autorisé, non Seveso", en: "authorised, not Seveso"}
      lower_tier: {fr: Seveso seuil bas, en: Seveso lower tier}
      upper_tier: {fr: Seveso seuil haut, en: Seveso upper tier}
    synonyms:
      other: [déclaration, enregistrement, D, DC, E]
      authorised: [autorisé, autorisation, A, authorized]
      lower_tier: [seuil bas, Seveso bas, SB, SSB]
      upper_tier: [seuil haut, Seveso haut, SH, SSH]
    label: {fr: Statut de l'établissement, en: Status of the establishment}
    question:
      fr: L'établissement est-il soumis à autorisation, et est-il classé Seveso ?
      en: Is the establishment under authorisation, and is it a Seveso site?
  barriers_copied_from_list:
    of: [site]
    type: boolean
    label: {fr: Barrières reprises de la liste de l'exploitant, en: Barriers copied from the operator's list}
    question:
      fr: Les barrières décrites ici reprennent-elles tout ce qu'en dit la liste de l'exploitant ?
      en: Do the barriers described here carry all that the operator's list says of them?
    help:
      fr: Si oui, une rubrique absente ici manque à la liste.
      en: If so, an entry that is absent here is missing from the list.
  barrier_list_complete:
    of: [site]
    type: boolean
    label: {fr: Liste des MMR complète et à jour, en: Barrier list complete and up to date}
    question:
      fr: Un document recense-t-il toutes les MMR de l'étude de dangers, telles qu'elles sont sur le site ?
      en: Does a document list all the barriers of the hazard study, as they are on site?
    if_no: {fr: Aucun document à jour ne recense toutes les MMR., en: No up-to-date document lists all the barriers.}
  deviations_corrected:
    of: [site]
    type: boolean
    label: {fr: Écarts détectés et corrigés, en: Deviations detected and corrected}
    question:
      fr: Une organisation permet-elle de détecter les écarts de sécurité et de les corriger, y compris en marche dégradée ?
      en: Is there an organisation to detect safety deviations and correct them, degraded running included?
    if_no: {fr: Rien n'organise la détection et la correction des écarts., en: Nothing organises the detection and correction of deviations.}
  accident_procedures_tested:
    of: [site]
    type: boolean
    label: {fr: Procédures d'accident à jour et testées, en: Accident procedures up to date and tested}
    question:
      fr: Les procédures d'incident et d'accident sont-elles à jour et testées, avec une trace de ces tests ?
      en: Are the incident and accident procedures up to date and tested, with a record of those tests?
    if_no: {fr: Les procédures d'accident ne sont pas à jour et testées., en: The accident procedures are not up to date and tested.}
  detectors_as_in_study:
    of: [site]
    type: boolean
    label: {fr: Réseau de détecteurs conforme à l'étude, en: Detector network as in the study}
    question:
      fr: Les détecteurs prévus par l'étude sont-ils en place, ainsi que ceux des locaux de la pomperie incendie et des secours ?
      en: Are the detectors that the study provides for in place, and those of the fire pump and backup supply rooms?
    if_no: {fr: Il manque des détecteurs., en: Some detectors are missing.}
  detector_file_kept:
    of: [site]
    type: boolean
    label: {fr: Dossier des détecteurs tenu, en: Detector file kept}
    question:
      fr: L'exploitant tient-il la liste des détecteurs, leur dimensionnement, leur entretien et la trace de leurs déclenchements ?
      en: Does the operator keep the list of detectors, their sizing, their upkeep and a record of their trips?
    if_no: {fr: Le dossier des détecteurs est absent ou incomplet., en: The detector file is missing or incomplete.}
  safety_utilities_secured:
    of: [site]
    type: boolean
    label: {fr: Utilités de sécurité disponibles en permanence, en: Safety utilities always available}
    question:
      fr: Les utilités nécessaires à la mise en sécurité restent-elles disponibles, ou leur perte met-elle l'installation en sécurité ?
      en: Do the utilities needed to make the plant safe stay available, or does their loss make it safe?
    if_no: {fr: Les utilités nécessaires à la sécurité peuvent manquer., en: The utilities needed for safety may be lost.}
  utility_loss_procedure:
    of: [site]
    type: boolean
    label: {fr: Procédure de perte d'utilités, en: Procedure for a loss of utilities}
    question:
      fr: Une procédure dit-elle comment rester en sécurité, ou s'arrêter, en cas de perte d'utilités ?
      en: Does a procedure say how to stay safe, or shut down, when utilities are lost?
    if_no: {fr: Aucune procédure ne traite la perte d'utilités., en: No procedure deals with a loss of utilities.}
  application_before_september_2022:
    of: [site]
    type: boolean
    label: {fr: Demande d'autorisation antérieure à septembre 2022, en: Application made before September 2022}
    question:
      fr: La demande d'autorisation complète a-t-elle été déposée avant le 1er septembre 2022 ?
      en: Was the complete application for authorisation filed before 1 September 2022?
    if_no: {fr: La demande d'autorisation date de septembre 2022 ou d'après., en: The application dates from September 2022 or later.}
  site_risk_training:
    of: [site]
    type: boolean
    label: {fr: Personnel formé aux risques et entraîné, en: Staff trained in the hazards and drilled}
    question:
      fr: Le personnel, sous-traitants compris, est-il formé aux risques et aux consignes, et l'équipe d'intervention entraînée ?
      en: Are staff, contractors included, trained in the hazards and instructions, and is the response team drilled?
    if_no: {fr: La formation aux risques ou l'entraînement fait défaut., en: Training in the hazards or drills are lacking.}
  site_instructions_posted:
    of: [site]
    type: boolean
    label: {fr: Consignes à jour et affichées, en: Instructions up to date and posted}
    question:
      fr: Les consignes d'exploitation (démarrage, arrêt, remise en service) et de sécurité sont-elles écrites, à jour et affichées ?
      en: Are the operating (start-up, shutdown, return to service) and safety instructions written, up to date and posted?
    if_no: {fr: "Les consignes ne sont pas écrites, à jour et affichées.", en: "The instructions are not written, up to date and posted."}
  site_checks_registered:
    of: [site]
    type: boolean
    label: {fr: Contrôles et entretien portés sur un registre, en: Checks and upkeep entered in a register}
    question:
      fr: Les contrôles, les vérifications et l'entretien sont-ils portés sur un registre ?
      en: Are checks, verifications and upkeep entered in a register?
    if_no: {fr: Les contrôles et l'entretien ne sont pas portés sur un registre., en: Checks and upkeep are not entered in a register.}
  idle_equipment_count:
    of: [site]
    type: count
    range: [0, 100000]
    usual: [0, 1000]
    label: {fr: Nombre d'équipements à l'arrêt, en: Number of idle items of equipment}
    question:
      fr: Combien de réservoirs, cuves, rétentions ou tuyauteries sont à l'arrêt ?
      en: How many tanks, vessels, bunds or pipes are out of use?
  idle_equipment_listed:
    of: [site]
    type: boolean
    label: {fr: Équipements à l'arrêt recensés, en: Idle equipment listed}
    question:
      fr: Une liste donne-t-elle leur statut, et les consignes leurs contrôles, y compris avant remise en service ?
      en: Does a list give their status, and the instructions their checks, including before a return to service?
    if_no:
      fr: Les équipements à l'arrêt n'ont pas leur liste et leurs consignes.
      en: The idle equipment lacks its list and its instructions.
  idle_equipment_safe:
    of: [site]
    type: boolean
    label: {fr: Équipements à l'arrêt en sécurité, en: Idle equipment made safe}
    question:
      fr: Sont-ils mis en sécurité, ou bien leurs barrières restent-elles en service ?
      en: Are they made safe, or else do their barriers stay in service?
    if_no:
      fr: Des équipements à l'arrêt ne sont ni en sécurité ni protégés par leurs barrières.
      en: Some idle equipment is neither made safe nor protected by its barriers.
  safety_system_procedures:
    of: [site]
    type: boolean
    label: {fr: Procédures de maîtrise d'exploitation appliquées, en: Operational control procedures applied}
    question:
      fr: Le système de gestion de la sécurité a-t-il, et applique-t-on, des procédures d'exploitation, d'arrêt, de démarrage et de maintenance ?
      en: Does the safety management system have procedures for running, shutdown, start-up and maintenance, and are they applied?
    if_no:
      fr: Des procédures de maîtrise d'exploitation manquent ou ne sont pas appliquées.
      en: Some operational control procedures are missing or not applied.
  ageing_files_kept:
    of: [site]
    type: boolean
    label: {fr: Dossiers de vieillissement tenus, en: Ageing files kept}
    question:
      fr: Les équipements suivis pour leur vieillissement sont-ils recensés, chacun avec son état initial, sa stratégie de contrôle et ses résultats ?
      en: Is the equipment watched for ageing listed, each item with its baseline, its inspection strategy and its results?
    if_no: {fr: Le recensement ou les dossiers de vieillissement manquent., en: The ageing inventory or files are missing.}
