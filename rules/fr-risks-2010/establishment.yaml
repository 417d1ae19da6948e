- id: deviations
  title: {fr: Détection et correction des écarts, en: Detecting and correcting deviations}
  clause: art. 47
  quoted: true
  subject: site
  require: deviations_corrected
  requirement:
    fr: L'exploitant organise la prévention des risques, marche dégradée comprise, de façon à repérer et à corriger les écarts.
    en: The operator organises risk prevention, degraded running included, so as to find and correct deviations.
  verify: {fr: "Suivre un écart récent, de sa détection à sa clôture.", en: Follow a recent deviation from detection to closure.}
  remedy: {fr: Organiser la détection et le traitement des écarts., en: Organise how deviations are detected and dealt with.}
  examples:
    - {given: {deviations_corrected: true}, outcome: pass}
    - {given: {deviations_corrected: false}, outcome: fail}

- id: accident-procedures
  title: {fr: Procédures d'incident et d'accident, en: Incident and accident procedures}
  clause: art. 54 A
  quoted: true
  subject: site
  require: accident_procedures_tested
  requirement:
    fr: Les procédures sont à jour, celles d'incident et d'accident sont testées, et il en reste une trace.
    en: Procedures are up to date, those for incidents and accidents are tested, and this is recorded.
  verify: {fr: Lire le dernier compte rendu d'exercice., en: Read the last drill report.}
  remedy:
    fr: Mettre les procédures à jour, les tester et en garder la trace.
    en: Update the procedures, test them and keep a record.
  examples:
    - {given: {accident_procedures_tested: true}, outcome: pass}
    - {given: {accident_procedures_tested: false}, outcome: fail}

- id: detectors
  title: {fr: Réseau de détecteurs, en: Detector network}
  clause: art. 55 A
  quoted: true
  subject: site
  require: detectors_as_in_study and detector_file_kept
  requirement:
    fr: Les détecteurs prévus par l'étude de dangers sont en place, recensés, dimensionnés et entretenus, et leurs déclenchements sont tracés.
    en: The detectors that the hazard study provides for are in place, listed, sized and maintained, and their trips are recorded.
  verify:
    fr: Comparer la liste des détecteurs à l'étude et au terrain.
    en: Compare the list of detectors with the study and the site.
  remedy: {fr: Compléter le réseau de détecteurs et son dossier., en: Complete the detector network and its file.}
  examples:
    - {given: {detectors_as_in_study: true, detector_file_kept: true}, outcome: pass}
    - {given: {detectors_as_in_study: false, detector_file_kept: true}, outcome: fail}
    - {given: {detectors_as_in_study: true, detector_file_kept: false}, outcome: fail}

- id: utilities
  title: {fr: Utilités nécessaires à la sécurité, en: Utilities needed for safety}
  clause: art. 56
  quoted: true
  subject: site
  # The article defers only the works. The procedure was due with the rest.
  require: (safety_utilities_secured or today < utility_works_due and application_before_september_2022) and utility_loss_procedure
  requirement:
    fr: Les utilités dont dépend la sécurité sont toujours disponibles, et une procédure traite leur perte.
    en: The utilities on which safety depends are always available, and a procedure deals with their loss.
  verify:
    fr: Demander ce que devient chaque unité sans électricité ni air.
    en: Ask what becomes of each unit without power or air.
  remedy: {fr: Secourir ces utilités et écrire la procédure., en: Back these utilities up and write the procedure.}
  examples:
    - {given: {safety_utilities_secured: true, utility_loss_procedure: true}, outcome: pass}
    - {given: {safety_utilities_secured: false, utility_loss_procedure: true}, outcome: fail}
    - {given: {safety_utilities_secured: true, utility_loss_procedure: false}, outcome: fail}
    - given: &old {application_before_september_2022: true, safety_utilities_secured: false, utility_loss_procedure: true}
      as_of: 2025-12-31
      outcome: pass
    - {given: *old, as_of: 2026-01-01, outcome: fail}
    - {given: {<<: *old, application_before_september_2022: false}, as_of: 2025-12-31, outcome: fail}
    - {given: {<<: *old, utility_loss_procedure: false}, as_of: 2025-12-31, outcome: fail}

- id: risk-training
  title: {fr: Formation aux risques, en: Training in the hazards}
  clause: art. 58
  quoted: true
  subject: site
  require: site_risk_training
  requirement:
    fr: Tous les intervenants sont formés aux risques et aux consignes, et ceux qui interviennent sur un sinistre sont entraînés.
    en: All who work on site are trained in the hazards and instructions, and those who respond to an accident are drilled.
  verify:
    fr: Lire le plan de formation et l'accueil des entreprises extérieures.
    en: Read the training plan and the contractors' induction.
  remedy: {fr: Former et entraîner le personnel concerné., en: Train and drill the staff concerned.}
  examples:
    - {given: {site_risk_training: true}, outcome: pass}
    - {given: {site_risk_training: false}, outcome: fail}

- id: instructions
  title: {fr: Consignes et registre, en: Instructions and register}
  clause: art. 59
  quoted: true
  subject: site
  require: site_instructions_posted and site_checks_registered
  requirement:
    fr: Les consignes d'exploitation et de sécurité sont à jour et affichées, et un registre reçoit les contrôles et l'entretien.
    en: Operating and safety instructions are up to date and posted, and checks and upkeep go into a register.
  verify: {fr: Lire les consignes affichées et le registre., en: Read the posted instructions and the register.}
  remedy:
    fr: Compléter et afficher les consignes, et tenir le registre.
    en: Complete and post the instructions, and keep the register.
  examples:
    - {given: {site_instructions_posted: true, site_checks_registered: true}, outcome: pass}
    - {given: {site_instructions_posted: false, site_checks_registered: true}, outcome: fail}
    - {given: {site_instructions_posted: true, site_checks_registered: false}, outcome: fail}

- id: idle-equipment
  title: {fr: Équipements à l'arrêt, en: Idle equipment}
  clause: art. 64
  quoted: true
  subject: site
  applies: idle_equipment_count > 0
  exempt: {fr: Aucun équipement n'est à l'arrêt., en: No equipment is idle.}
  require: idle_equipment_listed and idle_equipment_safe
  requirement:
    fr: Les équipements à l'arrêt sont recensés, traités dans les consignes, et mis en sécurité ou protégés par leurs barrières.
    en: Idle equipment is listed, covered by the instructions, and either made safe or protected by its barriers.
  verify: {fr: Comparer la liste aux réservoirs et tuyauteries inutilisés., en: Compare the list with the unused tanks and pipes.}
  remedy: {fr: Recenser ces équipements et les mettre en sécurité., en: List this equipment and make it safe.}
  examples:
    - {given: {idle_equipment_count: 1, idle_equipment_listed: true, idle_equipment_safe: true}, outcome: pass}
    - {given: {idle_equipment_count: 1, idle_equipment_listed: false, idle_equipment_safe: true}, outcome: fail}
    - {given: {idle_equipment_count: 1, idle_equipment_listed: true, idle_equipment_safe: false}, outcome: fail}
    - {given: {idle_equipment_count: 0}, outcome: not_applicable}
