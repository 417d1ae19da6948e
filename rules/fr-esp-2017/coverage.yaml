# Every article and annex of the order.
- clause: "1"
  about: {fr: Champ d'application, en: Scope}
  status: out_of_scope
  reason: {fr: "Fixe le champ, repris dans le périmètre du référentiel.", en: "Sets the scope, which the pack applies."}
- clause: "2"
  about: {fr: Définitions, en: Definitions}
  status: out_of_scope
  reason: {fr: Aucune prescription., en: No requirement.}
- clause: 3.I
  about: {fr: Accessoires de sécurité, en: Safety accessories}
  status: checked
  rules: [safety-accessory, relief-set-pressure, momentary-overpressure]
- clause: 3.I, assemblages
  about: {fr: Assemblages entre équipements, en: Joints between items}
  status: not_covered
  reason:
    fr: Leur réalisation et leur étanchéité ne sont pas décrites.
    en: Their making and tightness are not described.
- clause: 3.II
  about: {fr: Mode d'exploitation des générateurs de vapeur, en: Operating mode of steam generators}
  status: checked
  rules: [operating-mode]
- clause: 3.II, dispositifs
  about: {fr: Dispositifs des générateurs de vapeur, en: Devices of steam generators}
  status: not_covered
  subject: boiler
  when: not stated(operating_mode_respected)
  reason:
    fr: Renvoie à un code reconnu ou à la notice ; voir le référentiel nf-e-32-020.
    en: Refers to a recognised code or the instructions; see the nf-e-32-020 pack.
- clause: 3.III
  about: {fr: Couvercles à fermeture rapide, en: Quick-opening covers}
  status: checked
  rules: [cover-interlocks]
- clause: 3.IV
  about: {fr: Repérage des tuyauteries, en: Marking of piping}
  status: checked
  rules: [piping-identified]
- clause: 3.V
  about: {fr: Échappement des accessoires, en: Discharge of the accessories}
  status: checked
  rules: [safe-discharge, accessories-unobstructed]
- clause: 3.V, dimensionnement
  about: {fr: Dimensionnement et compatibilité des accessoires, en: Sizing and suitability of the accessories}
  status: not_covered
  subject: pressure_equipment
  when: needs_safety_accessory
  reason:
    fr: Dépend du procédé ; pour les chaudières, voir les normes EN 12952 et EN 12953.
    en: Depends on the process; for boilers, see standards EN 12952 and EN 12953.
- clause: 3.VI
  about: {fr: Accès pour l'entretien et les contrôles, en: Access for upkeep and checks}
  status: checked
  rules: [access-for-checks, plate]
- clause: 3.VI (en partie)
  about: {fr: "Plaque, accès et état apparent", en: "Plate, access and apparent condition"}
  status: not_covered
  subject: pressure_equipment
  when: not (stated(plate_legible) and stated(accessible_for_checks) and stated(in_good_condition))
  reason: {fr: Vérifiés seulement là où ils sont renseignés., en: Checked only where they are given.}
- clause: 4.I
  about: {fr: Notice du fabricant, en: The maker's instructions}
  status: checked
  rules: [maker-instructions]
- clause: 4.I (en partie)
  about: {fr: Respect de la notice, en: Following the instructions}
  status: not_covered
  subject: pressure_equipment
  when: not stated(maker_instructions_followed)
  reason: {fr: Vérifié seulement là où il est renseigné., en: Checked only where it is given.}
- clause: 4.II
  about: {fr: Obturation de fuites en marche, en: Sealing leaks in service}
  status: out_of_scope
  reason:
    fr: Faculté offerte à l'exploitant, selon un guide non lu.
    en: An option open to the owner, under a guide that was not read.
- clause: 4.III
  about: {fr: Chômage, en: Idle periods}
  status: checked
  rules: [idle-equipment, periodic-inspection, requalification]
- {clause: 5.I, about: {fr: Personnel, en: Staff}, status: checked, rules: [operators-authorised]}
- clause: 5.II
  about: {fr: Moyens fournis pour les contrôles, en: Means provided for checks}
  status: out_of_scope
  reason: {fr: Ne se constate que pendant un contrôle., en: Seen only during a check.}
- {clause: 6.I, about: {fr: Dossier d'exploitation, en: Operating file}, status: checked, rules: [operating-file]}
- clause: 6.II
  about: {fr: Transmission du dossier, en: Handing over the file}
  status: out_of_scope
  reason: {fr: Incombe à l'exploitant précédent., en: Falls on the previous owner.}
- {clause: 6.III, about: {fr: Liste des équipements, en: List of equipment}, status: checked, rules: [equipment-list]}
- clause: "7"
  about: {fr: Seuils de déclaration et de contrôle, en: Thresholds for declaration and check}
  status: checked
  rules: [commissioning-declaration, commissioning-check, operators-authorised]
- clause: "8"
  about: {fr: Déclaration de mise en service, en: Commissioning declaration}
  status: checked
  rules: [commissioning-declaration]
- clause: "9"
  about: {fr: Téléservice et contenu de la déclaration, en: Online service and content of the declaration}
  status: out_of_scope
  reason: {fr: Procédure administrative., en: Administrative procedure.}
- clause: "10"
  about:
    fr: Contrôle à la mise en service, après un déplacement ou une intervention importante
    en: Check at commissioning, after a move or major work
  status: checked
  rules: [commissioning-check]
- clause: "11"
  about: {fr: Auteur et attestation du contrôle, en: "Who checks, and the certificate"}
  status: checked
  rules: [commissioning-check]
- clause: 11.II, III, V
  about: {fr: Contenu du contrôle et transmission de sa date, en: Content of the check and filing of its date}
  status: not_covered
  subject: pressure_equipment
  when: declarable and commissioning_check != never
  reason:
    fr: Le détail des opérations est laissé à celui qui contrôle.
    en: The detail of the work is left to whoever checks.
- clause: "12"
  about: {fr: Suivi avec ou sans plan, en: Monitoring with or without a plan}
  status: checked
  rules: [periodic-inspection, requalification]
- clause: 13.I à IV, VI
  about: {fr: Contenu du plan d'inspection, en: Content of the inspection plan}
  status: not_covered
  subject: inspection_plan
  reason: {fr: Renvoie à des guides professionnels non lus., en: Refers to trade guides that were not read.}
- clause: 13.V
  about: {fr: Périodes maximales du plan, en: Longest periods of the plan}
  status: checked
  rules: [plan-periods, periodic-inspection, requalification]
- clause: 13.VII
  about: {fr: Approbation et application du plan, en: Approval and use of the plan}
  status: checked
  rules: [plan-approval, plan-followed]
- clause: 13.VIII
  about: {fr: Non-conformité au plan, en: Departure from the plan}
  status: checked
  rules: [safety-defect-cleared]
- clause: "14"
  about: {fr: Suivi sans plan, en: Monitoring without a plan}
  status: checked
  rules: [periodic-inspection, requalification]
- clause: 15.I
  about: {fr: Périodes d'inspection, en: Inspection periods}
  status: checked
  rules: [periodic-inspection, inspection-after-modification]
- clause: 15.II
  about: {fr: Récipients mobiles, en: Mobile vessels}
  status: out_of_scope
  reason: {fr: Seuls les équipements fixes se décrivent., en: Only fixed equipment can be described.}
- clause: 15.III
  about: {fr: Programme de contrôle des tuyauteries, en: Inspection programme of piping}
  status: checked
  rules: [piping-programme, periodic-inspection]
- clause: "16"
  about: {fr: Contenu de l'inspection, en: Content of the inspection}
  status: checked
  rules: [inspection-outside, inspection-inside, inspection-accessories, inspection-operation]
- clause: 16 (en partie)
  about: {fr: Contenu de la dernière inspection, en: Content of the last inspection}
  status: not_covered
  subject: pressure_equipment
  when: >-
    last_periodic_inspection != never and not (stated(inspection_covered_outside)
    and stated(inspection_covered_accessories) and (is_piping or stated(inspection_covered_inside)))
  reason: {fr: Vérifié seulement là où il est renseigné., en: Checked only where it is given.}
- {clause: 17.I, about: {fr: Auteur de l'inspection, en: Who inspects}, status: checked, rules: [inspection-by-body]}
- {clause: 17.II, about: {fr: Compte rendu, en: Report}, status: checked, rules: [inspection-report]}
- clause: 17.III
  about: {fr: Observations et altérations, en: Remarks and defects}
  status: checked
  rules: [inspection-report, safety-defect-cleared]
- clause: 18.I
  about: {fr: Périodes de requalification, en: Requalification periods}
  status: checked
  rules: [requalification]
- clause: 18.II
  about: {fr: Changement d'établissement et d'exploitant, en: Change of site and owner}
  status: checked
  rules: [requalification-after-move]
- clause: "19"
  about: {fr: Opérations de requalification et dispenses d'épreuve, en: Requalification steps and test exemptions}
  status: checked
  rules: [hydraulic-test]
- clause: "20"
  about: {fr: La requalification vaut inspection, en: Requalification counts as inspection}
  status: checked
  rules: [periodic-inspection]
- {clause: "21", about: {fr: Épreuve hydraulique, en: Hydraulic test}, status: checked, rules: [hydraulic-test]}
- clause: "22"
  about: {fr: "Retarage des soupapes (d, f)", en: "Resetting of relief valves (d, f)"}
  status: checked
  rules: [relief-reset]
- clause: 22, autres opérations
  about: {fr: Autres vérifications des accessoires, en: Other checks of the accessories}
  status: not_covered
  subject: pressure_equipment
  when: last_requalification != never
  reason:
    fr: Le détail des opérations est laissé à celui qui contrôle.
    en: The detail of the work is left to whoever checks.
- clause: "23"
  about: {fr: Organisme chargé de la requalification, en: Body in charge of requalification}
  status: checked
  rules: [requalification-proof]
- {clause: "24", about: {fr: Marquage, en: Marking}, status: checked, rules: [requalification-proof]}
- clause: "25"
  about: {fr: Attestation et interdiction d'exploiter, en: Certificate and ban on operation}
  status: checked
  rules: [requalification-proof, safety-defect-cleared]
- clause: "26"
  about: {fr: Classement des interventions, en: Classes of work}
  status: out_of_scope
  reason: {fr: Aucune prescription., en: No requirement.}
- {clause: "27", about: {fr: Intervention importante, en: Major work}, status: checked, rules: [notable-work]}
- {clause: "28", about: {fr: Intervention notable, en: Notable work}, status: checked, rules: [notable-work]}
- clause: 27 et 28, exécution
  about: {fr: Règles techniques des interventions, en: Technical rules on repairs and modifications}
  status: not_covered
  subject: pressure_equipment
  when: had_notable_work
  reason: {fr: Seule l'attestation finale est vérifiée., en: Only the final certificate is checked.}
- clause: "29"
  about: {fr: Intervention non notable, en: Minor work}
  status: not_covered
  reason: {fr: Les petites interventions ne sont pas décrites., en: Minor work is not described.}
- clause: 30.I à IV
  about: {fr: Attestation après intervention, en: Certificate after work}
  status: checked
  rules: [notable-work]
- clause: 30.V
  about: {fr: Accessoire de sécurité absent ou isolable, en: Safety accessory missing or isolable}
  status: not_covered
  subject: pressure_equipment
  reason: {fr: L'évaluation demandée n'est pas décrite., en: The required assessment is not described.}
- clause: "31"
  about: {fr: Conditions particulières, en: Special conditions}
  status: out_of_scope
  reason:
    fr: Décisions de l'administration, à déclarer comme dérogations.
    en: Decisions of the authority, to be entered as waivers.
- clause: "32"
  about: {fr: Aménagements antérieurs, en: Earlier arrangements}
  status: out_of_scope
  reason:
    fr: Décisions de l'administration, à déclarer comme dérogations.
    en: Decisions of the authority, to be entered as waivers.
- clause: "33"
  about: {fr: Équipement sans évaluation de conformité, en: Equipment with no conformity assessment}
  status: not_covered
  reason: {fr: La conformité de fabrication n'est pas décrite., en: Conformity of manufacture is not described.}
- clause: "34"
  about: {fr: Organismes et abrogations, en: Bodies and repeals}
  status: out_of_scope
  reason: {fr: Ne vise pas l'exploitant., en: Not addressed to the owner.}
- clause: "35"
  about: {fr: Entrée en vigueur et transition, en: Entry into force and transition}
  status: checked
  rules: [plan-periods, operating-file]
- clause: "36"
  about: {fr: Exécution, en: Execution}
  status: out_of_scope
  reason: {fr: Aucune prescription., en: No requirement.}
- clause: annexe 1
  about: {fr: Dispositions particulières, en: Special provisions}
  status: not_covered
  reason:
    fr: Régimes propres à des familles d'équipements, souvent fixés par des décisions non lues.
    en: Schemes for families of equipment, often set by decisions that were not read.
- clause: annexe 2
  about: {fr: Guides et cahiers techniques professionnels, en: Trade guides and specifications}
  status: not_covered
  subject: inspection_plan
  reason: {fr: Les documents listés n'ont pas été lus., en: The listed documents were not read.}
- clause: annexe 3
  about: {fr: Décisions complémentaires, en: Further decisions}
  status: not_covered
  reason: {fr: Les documents listés n'ont pas été lus., en: The listed documents were not read.}
- clause: annexe 4
  about: {fr: Centres de regroupement, en: Requalification centres}
  status: out_of_scope
  reason: {fr: Ne vise pas l'exploitant., en: Not addressed to the owner.}
- clause: R. 557-14-2
  about: {fr: Bon état (code de l'environnement), en: Good condition (Environment Code)}
  status: checked
  rules: [good-condition]
