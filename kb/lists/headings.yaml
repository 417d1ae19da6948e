# The headings of barrier lists. Case, accents, plurals, word order and small words do not matter.
# A fact's own name and labels are always recognised, and need not be repeated here.

small_words: [s, lors, de, du, des, d, la, le, les, l, a, au, aux, en, sur, par, pour, un, une, est, elle, of, the, by, to, in, "on", for, is]

# Words that may be added to any heading without changing what it means.
neutral:
  fr: [déclaré, déclarée, retenu, retenue, revendiqué, revendiquée, annoncé, annoncée, attribué, attribuée, estimé, estimée,
       valorisé, valorisée, associé, associée, concerné, concernée, exploitant, barrière, EDD, global, valeur, oui, critère]
  en: [claimed, declared, credited, assigned, estimated, associated, value]
# Words that may be added where the answer is a yes or a no: « Analyse des défaillances réalisée ».
done:
  fr: [réalisé, réalisée, effectué, effectuée, fait, faite, assuré, assurée, existence, existant, existante, présence, présent, présente,
       disponible, établi, établie, rédigé, rédigée, écrite, formalisé, formalisée, jour]
  en: [done, performed, available, exists]
# Beside EDD, these only repeat that the figure is the study's.
by_study:
  fr: [prévu, prévue, indiqué, indiquée, décrit, décrite, mentionné, mentionnée, défini, définie, théorique, selon, dans]
  en: [stated, assumed]

# Phrases that stand for one another; the key is used below.
same:
  barrière:
    fr: [mesure de maîtrise des risques, mesure de maîtrise du risque, barrière de sécurité, mesure de sécurité,
         couche de protection indépendante, couche de protection, mesure, MMR, MMRI, EIPS, IPS]
    en: [independent protection layer, protection layer, layer of protection, safety barrier, barrier, safeguard, IPL]
  oui:
    fr: [oui non, o n]
    en: [yes no, y n]
  numéro:
    fr: [n, "no", num, réf, référence, repère, identifiant, identification, code]
    en: [id, tag, number, nr]
  libellé:
    fr: [intitulé, désignation, nom, descriptif, dénomination, titre, description]
    en: [name, title, description]
  scénario:
    fr: [scénario d'accident, scénario accidentel, scénario majeur, scénarii, scén]
    en: [accident scenario, scenario]
  initiateur:
    fr: [événement initiateur, évt initiateur, EI]
    en: [initiating event, initiating cause, initiator, initiating, IE]
  test:
    fr: [test périodique, test fonctionnel, contrôle périodique, essai, contrôle, vérification]
    en: [proof test, functional test, testing, test]
  périodicité:
    fr: [intervalle, période]
    en: [interval, period, periodicity]
  fréquence:
    fr: [fréquence d'occurrence, fréquence annuelle, fréq]
    en: [annual frequency, frequency]
  NC:
    fr: [niveau de confiance, niv confiance, niv de confiance, N.C.]
    en: [confidence level, level of confidence, CL]
  EDD:
    fr: [étude de dangers, étude des dangers, selon l'étude de dangers, selon l'étude, selon EDD, dans l'EDD, dans l'étude, étude]
    en: [hazard study, safety report, study]
  temps:
    fr: [tps]
  temps measured:
    fr: [temps mesure]
  nombre:
    fr: [nb, nbre, nbr, qté, quantité]
  chaîne:
    fr: [boucle]
  perte utilité:
    fr: [perte d'énergie, perte d'alimentation, perte d'air, manque d'utilité, manque d'énergie, coupure d'énergie, coupure d'utilité]
  travaux:
    fr: [maintenance corrective, maintenance curative, dépannage]
  shunt:
    fr: [by-pass, bypass, inhibition, forçage, shuntage]
    en: [override]
  ERC:
    fr: [événement redouté central, événement redouté]
    en: [top event, hazardous event]
  PhD:
    fr: [phénomène dangereux]
    en: [dangerous phenomenon]

# Each field, in this order, takes the free column whose heading comes first in its list.
# `vague` headings count only where most of the column looks like `values`.
fields:
  scenario:
    label: {fr: Scénario, en: Scenario}
    fr: [numéro scénario, scénario, libellé scénario, numéro PhD, PhD, numéro ERC, ERC, nœud papillon, noeud papillon,
         séquence accidentelle, accident, accident majeur, numéro AM]
    en: [bow tie, bowtie, hazard scenario, impact event, hazard, major accident]
  barrier:
    label: {fr: Barrière, en: Barrier}
    fr: [numéro barrière, barrière, libellé barrière, barrière technique, dispositif de sécurité, barrière testée, barrière contrôlée]
    en: [SIF, SIF tag, protection measure]
    vague: [repère]
    values: '.*[^\W\d].*'
  scenario_name:
    label: {fr: Libellé du scénario, en: Scenario name}
    fr: [libellé scénario, scénario, PhD, libellé PhD, ERC, libellé ERC]
    en: [consequence]
  barrier_name:
    label: {fr: Libellé de la barrière, en: Barrier name}
    fr: [libellé barrière, barrière, libellé]
  initiating_event:
    label: {fr: Événement initiateur, en: Initiating event}
    fr: [numéro initiateur, initiateur, libellé initiateur, cause, cause initiatrice, libellé cause, événement]
    en: [threat, event]
  initiating_frequency:
    fr: [fréquence initiateur, fréquence cause, fréquence initiale, fréquence sans barrière, fréquence avant barrière,
         fréquence brute, probabilité initiateur, F initiateur, période de retour, fréquence, fréquence scénario,
         fréquence initiatrice, fréquence d'initiation, fréquence ERC, fréquence événement, F]
    en: [IEF, initiating likelihood, initiation likelihood, unmitigated frequency, frequency without barriers,
         return period, event frequency, init frequency, demand rate]
  initiating_equipment:
    fr: [équipement en cause, équipement initiateur, équipement défaillant, équipement à l'origine,
         équipement à l'origine du scénario, élément initiateur, repère initiateur, repère équipement en cause,
         équipement concerné par la défaillance, matériel en cause, élément en cause, élément défaillant,
         organe en cause, équipement cause, matériel défaillant, équipement déclencheur, équipement source,
         équipement impliqué, repère cause]
    en: [failed equipment, faulty equipment, causing equipment, failing equipment, initiating device,
         initiating component, equipment at fault, equipment involved, cause equipment, initiating item, failed item,
         failed component, source equipment]
  kinetics:
    fr: [temps disponible, délai disponible, temps de sécurité du procédé, temps de sécurité, cinétique scénario,
         cinétique PhD, cinétique du phénomène, cinétique,
         cinétique événement, cinétique accident, temps avant accident, temps imparti, délai d'apparition]
    en: [process safety time, PST, time available, kinetics, time to accident, time to hazard,
         time to event, time to consequence, time to respond, allowed time, scenario time, time to escalation]
  ignition_probability:
    fr: [proba inflammation, probabilité d'ignition, probabilité d'allumage, P inflammation, P inf, Pinf,
         prob inflammation]
    en: [P ignition, P ign, ignition prob]
    vague: [inflammation, ignition]
    values: '\d.*'
  claimed_class:
    fr: [classe de probabilité, classe de probabilité finale, classe de probabilité résiduelle,
         classe de probabilité scénario, classe de probabilité PhD, classe finale, classe résiduelle, classe proba,
         classe de fréquence, classe, classe affichée]
    en: [probability class, frequency class, likelihood class, class, stated class]
    vague: [probabilité, probabilité finale, probabilité résiduelle, proba, P, probability, likelihood]
    values: '(?i)(classe? )?[A-E]\b.*'
  claimed_frequency:
    fr: [fréquence résiduelle, fréquence finale, fréquence avec barrière, fréquence après barrière, fréquence PhD,
         probabilité résiduelle, probabilité finale, fréquence déclarée, fréquence revendiquée, fréquence annoncée]
    en: [mitigated frequency, mitigated event frequency, mitigated event likelihood, residual frequency,
         final frequency, frequency with barriers, claimed frequency, declared frequency]
  land_use_exclusion:
    fr: [exclusion PPRT, exclu du PPRT, exclusion urbanisation, exclusion maîtrise de l'urbanisation, filtre PPRT]
    en: [land use exclusion, excluded from land use planning]
  leak_size:
    fr: [taille de brèche]
  ignition_timing:
    fr: [type d'inflammation]
  leaking_pipe_diameter:
    fr: [DN, DN tuyauterie, diamètre tuyauterie]
    en: [pipe diameter]
  leaking_pipe_length:
    fr: [longueur, linéaire]
    en: [length]
  catalogue_scenario:
    fr: [scénario type]
    en: [typical scenario]
  safety_function:
    fr: [fonction, fonction assurée, libellé fonction, objectif]
    en: [function, purpose]
  barrier_type:
    fr: [type barrière, nature barrière, catégorie barrière, type, nature, technologie, typologie, catégorie]
    en: [category, kind, technology]
  barrier_role:
    fr: [prévention protection, rôle prévention protection]
    vague: [rôle, type, nature]
    values: '(?i)(pr[ée]v|prot|mitig|limit).*'
  claimed_level:
    fr: [NC, NC SIL, niveau SIL NC, NC proposé, NC final]
    en: [NC level, confidence]
    vague: [niveau, level, crédit]
    values: '(?i)(NC|SIL) ?\d|[0-4]'
  sil:
    label: {fr: SIL (à défaut de NC), en: SIL (where there is no NC)}
    fr: [SIL, niveau SIL, SIL atteint, niveau d'intégrité de sécurité]
    en: [SIL level, achieved SIL, safety integrity level, SIL rating]
  claimed_pfd:
    fr: [PFD, PFDavg, PFD avg, PFD moyenne, PFD moy, probabilité de défaillance à la sollicitation,
         probabilité de défaillance, PFD calculée]
    en: [probability of failure on demand, average PFD, calculated PFD]
  risk_reduction:
    label: {fr: Facteur de réduction du risque (1/PFD), en: Risk reduction factor (1/PFD)}
    fr: [FRR, facteur de réduction du risque, facteur de réduction]
    en: [RRF, risk reduction factor, risk reduction]
  sensors:
    fr: [capteur, détecteur, numéro capteur, numéro détection, élément de détection, organe de détection, transmetteur,
         détection capteur, élément détecteur]
    en: [sensor tag, detector, detection, sensing element, transmitter, input device, detector tag, sensing, input]
  solvers:
    fr: [automate, logique, unité de traitement, unité logique, solveur, relais, APS, numéro automate,
         numéro traitement, traitement logique, logique de traitement, élément de traitement, automate de sécurité,
         traitement de l'information]
    en: [solver, logic, logic solver tag, PLC, controller, processing, treatment, logic unit, safety PLC]
  final_elements:
    fr: [actionneur, élément final, éléments finaux, organe final, élément terminal, organe, vanne, numéro actionneur,
         numéro action, organe d'action, organe de sécurité, numéro vanne, organe de coupure, élément d'action]
    en: [actuator, final element tag, final control element, valve, output device, final device, output]
  barrier_parts:
    fr: [composant, constitution, composition, repère des équipements, élément, instrument, nature des éléments constitutifs]
    en: [component, equipment used, equipment tag]
  utilities:
    fr: [alimentation, énergie, utilité commune, utilité partagée, utilité nécessaire, utilité requise,
         source d'énergie, alimentation électrique, servitude]
    en: [utility, shared utility, common utility, power supply, supply, support system, required utility]
  operators:
    fr: [opérateur, intervenant, acteur, personnel, exécutant, responsable de l'action]
    en: [operator, person, performed by]
  disabled_by_scenario:
    fr: [mise en défaut, neutralisée par le scénario, affectée par le scénario, impactée par le scénario,
         détruite par le scénario, désactivée par le scénario, mise hors service par le scénario,
         rendue inopérante par le scénario, neutralisée, désactivée, inhibée par le scénario,
         défaillante dans le scénario, inopérante dans le scénario, rendue indisponible par le scénario,
         affectée par l'initiateur, mise en défaut par l'initiateur]
    en: [defeated by scenario, affected by scenario, impaired by scenario, disabled, scenario disables,
         scenario disables it, disabled by initiator]
  independent_of_scenario:
    fr: [indépendance scénario, indépendance vis-à-vis du scénario, indépendance par rapport au scénario,
         indépendance initiateur, indépendante initiateur, indépendance vis-à-vis de l'initiateur,
         indépendante de la cause]
    en: [independent of initiator, independent from initiator, independent from scenario, independence from scenario,
         independent of cause]
  declared_independent:
    fr: [indépendance, indépendante, indépendant, indépendance avec d'autres barrières sur le scénario,
         indépendance vis-à-vis des autres MMR]
    en: [independence, independent]
  effectiveness_shown:
    fr: [efficacité, efficace, efficacité justifiée, efficacité vérifiée, efficacité prouvée]
    en: [effectiveness, effective, effectiveness demonstrated, effectiveness proven, proven effective, efficacy,
         effectiveness verified, efficiency]
  response_time:
    fr: [temps réponse, temps de réponse max, délai de réponse, temps de réaction,
         temps de mise en œuvre, temps de mise en oeuvre, délai de mise en œuvre, délai de mise en oeuvre,
         temps d'action, délai d'action, temps de réponse total, temps de déclenchement, TR, cinétique barrière,
         cinétique de mise en œuvre, cinétique de mise en oeuvre, cinétique de la réponse, cinétique de la réponse attendue,
         cinétique de mise en œuvre de la réponse, cinétique de mise en oeuvre de la réponse,
         cinétique de mise en œuvre de la réponse attendue, cinétique de mise en oeuvre de la réponse attendue,
         temps d'intervention, T réponse, tps rép]
    en: [reaction time, resp time, response, actuation time]
  acts_before_deviation:
    fr: [pré-dérive]
  test_interval:
    fr: [périodicité test, fréquence test, périodicité entre tests, périodicité test liste, périodicité, TI,
         périodicité liste, périodicité réelle, périodicité appliquée, périodicité site, périodicité pratiquée]
    en: [PTI, test interval list, tested every, inspection interval]
    vague: [test, testabilité, testabilité maintenabilité, fréquence, pérennité]
    values: '(?i).*(mois|\bans?\b|month|year|uel|iel|nnal|ly\b|annual|chaque).*'
  planned_test_interval:
    fr: [périodicité plan de test, périodicité plan, périodicité GMAO, périodicité test plan de maintenance,
         périodicité planifiée, périodicité selon plan de test, périodicité plan de maintenance]
    en: [planned test interval, test plan interval]
  calculation_test_interval:
    fr: [périodicité calcul, périodicité test calcul, périodicité calcul PFD, périodicité calcul SIL,
         périodicité note de calcul, périodicité dans le calcul, périodicité dans le calcul de fiabilité]
    en: [calculation interval, calculation test interval, assumed test interval, PFD test interval,
         interval assumed in PFD calculation]
  last_test:
    fr: [date du dernier test, dernière test, date de la dernière test, dernière date de test, dernier test réalisé,
         date test, testé le, testée le]
    en: [last test date, last tested, test date, tested on, latest test, last inspection, previous test]
    vague: [date]
    values: '\d.*'
    beside: last_test_passed    # a bare « Date » is that of a test only in a log
  test_of_year:
    label: {fr: Test d'une année (une colonne par an), en: Test of one year (a column for each)}
  last_test_passed:
    fr: [résultat du dernier test, résultat test, test satisfaisant, test concluant, résultat, conclusion test, bilan test]
    en: [last test result, test result, test passed, result]
    vague: [conclusion, bilan, verdict]
    values: '(?i)(non |pas )?(ok|ko|nok|bon|ras|conforme|satisfaisant|concluant).*'
    beside: last_test
  maintained:
    fr: [maintenance, entretien, maintenue, maintenabilité, plan de maintenance, maintenance préventive,
         maintien dans le temps, maintenance réalisée, entretenue, maintenance effectuée, maintenance à jour,
         maintenance OK]
    en: [maintenance plan, maintenance done, maintenance in place, maintenance up to date]
  detection_decrement:
    fr: [décote détection]
    en: [detection penalty]
  diagnosis_decrement:
    fr: [décote diagnostic, décote traitement, décote diagnostic et choix de l'action]
    en: [diagnostic decrement, diagnosis penalty]
  action_decrement:
    fr: [décote action, décote action de sécurité]
    en: [action penalty]
  total_decrement:
    fr: [décote, décote NC]
    en: [decrement]
  fault_tolerance:
    fr: [HFT, tolérance aux pannes, tolérance aux défaillances, tolérance aux anomalies]
    en: [fault tolerance]
  safe_failure_fraction:
    fr: [SFF, proportion de défaillances sûres, taux de défaillances sûres]
  complex_system:
    fr: [complexité, complexe, simple complexe, système simple ou complexe]
    en: [complex, complexity]
  vote:
    fr: [vote, logique de vote]
    en: [voting, MooN, voting logic]
    vague: [architecture, redondance]
    values: '(?i)\d ?(oo|/|sur) ?\d'
  dangerous_failure_rate:
    fr: [λD, lambda D, taux de défaillance]
    en: [λ D, failure rate]
  diagnostic_coverage:
    fr: [DC, taux de couverture]
  common_cause_factor:
    fr: [β, bêta, facteur bêta]
    en: [beta factor]
  repair_time:
    fr: [MTTR, temps de réparation]
    en: [mean time to repair]

  # A row for each element of the chain.
  element:
    label: {fr: Sous-fonction (une ligne par élément), en: Sub-function (a row for each element)}
    fr: [sous-fonction, sous-système, maillon, rôle dans la chaîne, type d'élément, fonction de l'élément, partie de la chaîne,
         élément testé]
    en: [sub-function, subfunction, subsystem, element type, role in chain]
    vague: [élément, rôle, fonction, type, element]
    values: '(?i)(d[ée]tect|capteur|trait|logi|automate|action|sensor|final)\w*( \w+)?'

  # The barrier's life.
  barrier_state:
    fr: [état, statut, état actuel, état de fonctionnement, disponibilité, situation, état du jour, statut actuel,
         existante à créer, existante ou à créer, existante projetée, existante ou projetée, avancement]
    en: [state, status, availability, current status]
  is_in_service:
    label: {fr: En service (oui ou non), en: In service (yes or no)}
    fr: [en service, opérationnelle, opérationnel, disponible, en place, fonctionnelle, fonctionne, installée]
    en: [operational, available, in place, installed]
  is_bypassed:
    label: {fr: Shunt en cours (oui ou non), en: Bypassed (yes or no)}
    fr: [shunt en cours, shunt, shuntée, shunt actif, shunt posé, inhibée, by-passée, bypassée]
    en: [bypassed, inhibited, overridden, active override]
  is_down:
    label: {fr: Hors service (oui ou non), en: Out of service (yes or no)}
    fr: [hors service, HS, en panne, indisponible]
    en: [out of service, unavailable]
  unavailable_since:
    fr: [indisponible depuis, hors service depuis, shuntée depuis, shunt depuis, date shunt, début shunt, date de début shunt,
         date de pose shunt, début d'indisponibilité, date de début d'indisponibilité, date d'indisponibilité,
         date de mise hors service]
    en: [bypassed since, down since, out of service since, outage start]
    vague: [date de pose, date de début, début, depuis, posé le, posée le]
    values: '\d.*'
    beside: compensatory_measure
  back_in_service:
    fr: [date de remise en service, fin shunt, date de fin shunt, date de levée shunt, date de retrait shunt,
         fin d'indisponibilité, date de fin d'indisponibilité]
    en: [return to service, outage end]
    vague: [date de dépose, date de levée, date de retrait, date de fin, fin, levé le, levée le, retiré le, retirée le]
    values: '\d.*'
    beside: compensatory_measure
  compensatory_measure:
    fr: [compensation, mesure palliative, disposition compensatoire, mesure compensatoire en place, mesure conservatoire]
    en: [compensating measure]
  bypass_form:
    fr: [fiche de shunt, formulaire de shunt, autorisation de shunt, permis de shunt]
    en: [bypass form, bypass permit]
  bypass_procedure:
    fr: [procédure de shunt, procédure d'indisponibilité, procédure de gestion des shunts, consigne de shunt,
         gestion des shunts, gestion des indisponibilités]
    en: [bypass procedure]
  barrier_training:
    fr: [personnel formé, formation, formation du personnel, formation aux shunts, formation des opérateurs,
         habilitation, habilitation des opérateurs]
    en: [staff trained, training]
  test_programme:
    fr: [test programmé]
    en: [test program]
  whole_chain_tested:
    fr: [chaîne complète, test complet, étendue, étendue du test, portée du test, périmètre du test, test de bout en bout,
         chaîne complète testée, test de toute la chaîne]
    en: [test scope, full loop test, end to end test]
    vague: [nature du test, type de test]
    values: '(?i).*(compl[eè]t|partiel|seul|cha[iî]ne|boucle).*'
  test_recorded:
    fr: [test tracé, traçabilité du test, compte rendu de test, PV de test, enregistrement du test, PV, numéro PV, rapport de test,
         numéro rapport de test]
    en: [test record]
  next_test_date:
    fr: [prochain test, date du prochain test, prochaine test, date de la prochaine test, échéance, prochaine échéance,
         échéance test, date d'échéance]
    en: [next test, next test date, next test due, due date]
  last_work:
    fr: [date des derniers travaux, dernière travaux, dernière intervention, date de la dernière intervention, dernière réparation,
         dernière modification, date des travaux]
    en: [last repair, last modification]
  retested_after_work:
    fr: [test après travaux, test après shunt, test après intervention, requalification, test de remise en service,
         requalification après travaux]
    en: [retested, retest after work]
  required_response_time:
    fr: [temps de réponse exigé, temps requis, temps exigé, cinétique requise, temps de réponse maximal admissible]
    en: [required time]
  measured_response_time:
    fr: [temps mesuré, temps mesuré au dernier test, temps de réponse mesuré au dernier test, temps de réponse constaté,
         temps relevé, temps constaté, temps de réponse réel, temps de réponse mesuré test, TR mesuré,
         temps de réponse relevé, temps de réponse obtenu, temps chronométré]
  study_test_interval:
    fr: [périodicité test EDD, fréquence test EDD]
  set_point:
    fr: [seuil, seuil de déclenchement, seuil site, seuil constaté, seuil réel, point de consigne, réglage, tarage,
         seuil paramétré, seuil programmé, seuil automate, seuil actuel, seuil terrain]
    en: [set point, setpoint, trip point]
  study_set_point:
    fr: [seuil de déclenchement EDD, tarage EDD]
  sensor_count:
    fr: [nombre de capteurs, nombre de détecteurs, nombre de détecteurs installés,
         nombre de capteurs installés, nombre de détecteurs en service]
    en: [number of sensors, number of detectors]
  study_sensor_count:
    fr: [nombre de détecteurs EDD]
  fail_safe:
    fr: [position de repli, repli en sécurité, position de sécurité sur perte d'utilité, comportement sur perte d'utilité]
    en: [fail safe, failsafe]
  supply_backed_up:
    fr: [secours, secourue, secours électrique, alimentation de secours, utilité secourue]
    en: [backup, backup power, backed up]
  backup_autonomy:
    fr: [autonomie, autonomie onduleur, autonomie batterie]
    en: [autonomy, backup time]
  recorded_demands:
    fr: [sollicitations, nombre de déclenchements, déclenchements réels]
    en: [demands]
  recorded_failures:
    fr: [défaillances constatées, nombre de pannes]
  observation_period:
    fr: [période d'observation, durée d'observation]
  failures_logged:
    fr: [défaillances enregistrées, registre des défaillances, anomalies enregistrées]
  failures_analysed:
    fr: [défaillances analysées, analyse des défaillances, anomalies analysées, sollicitations analysées, REX, retour d'expérience]
  open_defect:
    fr: [anomalie en cours, défaut en cours, réserve en cours, réserve à lever]
    en: [open fault]
  marked_on_site:
    fr: [repérage, repérage terrain, repérage sur site, repérée sur site, étiquetage, marquage, identification terrain,
         identification sur site]
    en: [marking, labelled]
  marked_on_screen:
    fr: [repérage supervision]
  spares_available:
    fr: [pièces de rechange, rechanges, stock de rechanges]
    en: [spares, spare parts]
  end_of_life:
    fr: [date de fin de vie, date de remplacement, date limite de remplacement, date de péremption]
  life_record:
    fr: [fiche de vie]
  in_lightning_study:
    fr: [ARF, analyse du risque foudre, prise en compte ARF, étude foudre]

# Headings that mean one thing left of the barrier's column and another on its right, unless another column gives that.
either_side:
  - {headings: [équipement, matériel, equipment], left: initiating_equipment, right: barrier_parts}
  - {headings: [cinétique, kinetics], left: kinetics, right: response_time}
  - {headings: [libellé], left: scenario_name, right: barrier_name, after: scenario}

# The sides of a barrier's life. Each counts where the list shows it, and the report names those that it does not.
topics:
  state:
    label: {fr: l'état des barrières, en: the barriers' state}
    facts: [barrier_state, unavailable_since]
  bypasses:
    label: {fr: la gestion des shunts, en: the control of bypasses}
    facts: [bypass_form, bypass_procedure, barrier_training]
  tests:
    label: {fr: l'étendue et la trace des tests, en: the extent and records of tests}
    facts: [whole_chain_tested, test_recorded, retested_after_work, last_work]
  study:
    label: {fr: les écarts à l'étude de dangers, en: differences from the hazard study}
    facts: [study_response_time, measured_response_time, study_test_interval, study_level, study_set_point, study_sensor_count,
            as_in_study]
  utilities:
    label: {fr: la tenue à une perte d'utilités, en: what a loss of utilities does}
    facts: [fail_safe, supply_backed_up, backup_autonomy, backup_tested]
  feedback:
    label: {fr: les défaillances et sollicitations, en: failures and demands}
    facts: [failures_logged, failures_analysed, recorded_failures, recorded_demands]
  marking:
    label: {fr: le repérage, en: marking}
    facts: [marked_on_site, marked_on_screen]
# Like the facts above, these are no fault when blank, and are asked for when the cell says « à justifier ».
optional: [disabled_by_scenario, causes_scenario, independent_of_scenario, last_test_passed, testable, test_programme,
           whole_chain_timed, set_point, open_defect, required_autonomy, follows_maker_instructions, life_record, spares_available, in_lightning_study]

# An ignored column whose heading holds one of these may state a fault, so the audit cannot end in a pass.
telling: [utilité, utility, utilities, décote, decrement, indépend, dépend, neutralis, inhib, désactiv, disabl, shunt, bypass,
          by-pass, hors service, out of service, mise en défaut, inopérant, mode commun, partagé, shared, conform, complian, avis, écart, anomalie, réserve]

# For these types of barrier, « sans objet » does not answer these, which stay to be asked.
always_apply:
  instrumented: [barrier_state, last_test_passed, whole_chain_tested, test_recorded, measured_response_time, fail_safe]
  manual_action: [barrier_state, last_test_passed, whole_chain_tested, test_recorded, measured_response_time]

# No barrier is demonstrated without a column from each of these lines.
needed:
  - [initiating_equipment, initiating_event, causes_scenario, independent_of_scenario, declared_independent]
  - [barrier_parts, final_elements, operators, declared_independent]
  - [effectiveness_shown]
  - [kinetics, required_response_time]
  - [response_time, measured_response_time, study_response_time, final_element_response_time]
  - [test_interval, planned_test_interval, calculation_test_interval, study_test_interval, final_element_test_interval]
  - [last_test, final_element_last_test]
  - [maintained]

# The columns of `rondier init barriers -o liste.xlsx`.
template: [scenario, scenario_name, claimed_class, initiating_event, initiating_frequency, initiating_equipment, kinetics,
           ignition_probability, barrier, safety_function, barrier_type, claimed_level, sensors, solvers, final_elements,
           utilities, disabled_by_scenario, effectiveness_shown, response_time, test_interval, last_test, maintained,
           detection_decrement, diagnosis_decrement, action_decrement, claimed_pfd, fault_tolerance, safe_failure_fraction,
           complex_system, barrier_state, compensatory_measure, whole_chain_tested, test_recorded, measured_response_time,
           fail_safe, supply_backed_up]

# A fault on one of these belongs to the barrier itself, in whichever scenario it is written.
intrinsic: [barrier_state, open_defect, last_test_passed, whole_chain_tested, test_recorded, test_programme, retested_after_work]

# What is compared between two lists, besides the state and each yes that has become a no.
compared:
  more_is_worse: [claimed_pfd, response_time, measured_response_time, test_interval, planned_test_interval, sensor_test_interval,
                  solver_test_interval, final_element_test_interval, sensor_response_time, solver_response_time,
                  final_element_response_time]
  less_is_worse: [claimed_level, sensor_count, fault_tolerance, backup_autonomy]
  parts: [sensors, solvers, final_elements, barrier_parts]
  others: [barrier_type, set_point, vote]
  # Where the earlier list lacks a fact, those that stand for it there: the study's list gives no measured time.
  counterparts:
    response_time: [study_response_time]
    measured_response_time: [response_time, study_response_time]
    test_interval: [study_test_interval]
    claimed_level: [study_level]
    sensor_count: [study_sensor_count]
    set_point: [study_set_point]
