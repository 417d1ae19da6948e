# What the cells of barrier lists hold besides plain values. Case, accents and punctuation do not matter.

not_applicable: [s.o., so, sans objet, n/a, na, non applicable, non concerné, non concernée, not applicable]
unknown: [à compléter, à définir, à déterminer, à préciser, à confirmer, à vérifier, à renseigner, à fournir, à évaluer, à venir,
          à démontrer, à justifier, à faire, à planifier, en cours, en attente, inconnu, inconnue, non renseigné, non renseignée, non communiqué,
          non communiquée, non défini, non définie, non déterminé, non déterminée, non disponible, non précisé, non précisée,
          non connu, non connue, non évalué, non évaluée, n.c., nc, n.d., nd, n.r., nr, ne sait pas, je ne sais pas, nsp,
          tbd, tbc, tba, todo, to do, to be completed, to be defined, to be determined, to be confirmed, to complete, unknown,
          not known, pending, in progress, not available]
# A cell that starts so points elsewhere, or gives no figure: it is unknown, and the report says so.
pointers: [voir, cf, selon, suivant, see, refer, as per]
no_figure: [quelques, a few, rapide, très rapide, lente, lent, fast, slow, immédiat, immédiate, instantané, instantanée,
            immediate, instantaneous, variable, à chaque, chaque démarrage, chaque arrêt, at each, en continu, continu,
            continue, continuous, permanent, permanente]
ditto: [idem, ditto, same, same as above, '"', "''", 〃, », ”]
none: [aucun, aucune, néant, none, pas de barrière, aucune barrière, sans barrière, pas de MMR, aucune MMR, no barrier]
test_words: [test, essai, contrôle, vérification, exercice, tested, testée, testé]    # before an interval: « essai annuel »
test_kinds: [périodique, fonctionnel, fonctionnelle, functional, periodic]    # « test fonctionnel annuel »
# Before what a column asks about, these make a no: « pas de plan de maintenance ». Before an element, a partial test.
negations: [pas de, pas d, pas, aucun, aucune, sans, non, absence de, absence d, hors, sauf, "no", not, without, except]
ticks: [x, ✓, ✔, ☒, ☑, ●, •, oui, o, "yes"]
no_ticks: ["-", –, ☐, non, "n", "no"]
all_events: [tous, toutes, tous les EI, toutes causes, all]
totals: [total, totaux, sous-total, subtotal, somme, sum]
# The letters of a mere reference to an initiating event: EI3, S1-E2, cause B.
event_references: [EI, IE, EV, EVT, event, événement, cause, SC, S, L, "N", A, B, C, D, E]
# An initiating event described so, with no tag, does not say which equipment is at fault.
failures: [défaillance, défaut, panne, dysfonctionnement, dérive, blocage, erreur, perte, failure, fails, fault, malfunction, error, loss]

# The elements of a chain, as a column of sub-functions or a cell such as « 6 mois (détecteur) » names them.
parts:
  sensors: [détection, détecteur, capteur, transmetteur, sonde, mesure, sensor, detector, detection, transmitter, sensing]
  solvers: [traitement, automate, logique, relais, relayage, centrale, APS, solveur, logic, solver, PLC, controller]
  final_elements: [action, actionneur, asservissement, vanne, organe, final, finaux, terminal, actuator, valve]
  utilities: [utilité, alimentation, énergie, utility, utilities, supply]
  chain: [chaîne, boucle, ensemble, global, globale, total, totale, chain, loop, overall]
beside_parts: [le, la, les, l, de, d, du, des, élément, éléments, seul, seule, seuls, seules, uniquement, complet, complète, entière,
               toute, sécurité, the, element, elements, only, alone, whole, full, safety]

# Of `< 5 s` or `5 à 10 s`, the audit takes the unfavourable end: the high one, except for these.
low_is_worse: [kinetics, risk_reduction, safe_failure_fraction, diagnostic_coverage, backup_autonomy, required_response_time, observation_period]
limits: [required_response_time, required_autonomy]

# Words that mean a value in one field. They come before all the above. `fact=value` gives another fact than the column's.
values:
  effectiveness_shown:
    "yes": [ok, x, ✓, ✔, ☑, ☒, démontrée, démontré, justifiée, validée, vérifiée, efficace, conforme, 100 %, shown, demonstrated, proven, effective]
    "no": [ko, nok, ✗, ✘, non démontrée, non démontré, non justifiée, inefficace, insuffisante, partielle, partial, non conforme, not shown, not demonstrated]
  maintained:
    "yes": [ok, x, ✓, ✔, ☑, ☒, assurée, préventive, maintenance préventive, GMAO, plan de maintenance, contrat, contrat de maintenance, preventive, maintained]
    "no": [ko, nok, ✗, ✘, aucune, néant, non assurée, none, not maintained]
  last_test_passed:
    "yes": [ok, ✓, ✔, C, conforme, satisfaisant, concluant, réussi, correct, positif, bon, RAS, pass, passed]
    "no": [ko, nok, nc, ✗, ✘, non conforme, non satisfaisant, non concluant, insatisfaisant, négatif, échoué, échec, défaillant, HS, fail, failed]
  declared_independent:
    "yes": [ok, x, ✓, ✔, indépendante, independent]
    "no": [ko, nok, ✗, ✘, dépendante, dependent, partielle, partiellement, partly]
  disabled_by_scenario: {"yes": [x, ✓, ✔, partiellement, partly]}
  causes_scenario: {"yes": [x, ✓, ✔]}
  land_use_exclusion: {"yes": [x, ✓, ✔, exclu, excluded]}
  last_test: &never
    never: [aucun, néant, jamais testé, jamais testée, non testé, non testée, non réalisé, non fait, pas de test, none, never tested, not tested]
  sensor_last_test: *never
  solver_last_test: *never
  final_element_last_test: *never
  test_interval:
    test_programme=no: [aucun, aucune, néant, jamais, non testé, non testée, pas de test, aucun test, pas de programme,
                        aucun programme, non prévu, non prévue, none, never, not tested, no test, no programme]
    testable=no: [non testable, pas testable, test impossible, not testable, cannot be tested]
    test_occasion=each_shutdown: [à chaque arrêt, chaque arrêt, à chaque arrêt technique, à chaque grand arrêt, à l'arrêt,
                                  aux arrêts, lors des arrêts, arrêt technique, grand arrêt, arrêt d'unité, à chaque arrêt d'unité,
                                  at each shutdown, each shutdown, every shutdown, at each turnaround, turnaround]
    test_occasion=each_use: [avant chaque chargement, avant chaque déchargement, avant chaque dépotage, avant chaque démarrage,
                             avant chaque utilisation, avant chaque opération, avant chaque transfert, avant chaque réception,
                             avant chaque livraison, à chaque chargement, à chaque déchargement, à chaque dépotage,
                             à chaque démarrage, à chaque utilisation, à chaque opération, à chaque transfert, à chaque réception,
                             à chaque livraison, chaque démarrage, before each use, before each loading, before each unloading,
                             before each start, at each start, at each start-up, at each use]
  barrier_state:
    in_service: [ok, RAS, ✓, ✔, conforme, bon, bon état, en état, existante, existant, installée, installé, normal]
    down: [ko, nok, ✗, ✘]
  is_in_service:
    in_service: [oui, o, "yes", "y", vrai, "true", "1", x, ok, ✓, ✔]
    down: [non, "n", "no", faux, "false", "0", ko, nok, ✗, ✘]
  is_bypassed:
    bypassed: &ticked [oui, o, "yes", "y", vrai, "true", "1", x, ✓, ✔, en cours, actif, posé]
    s.o.: &unticked [non, "n", "no", faux, "false", "0", RAS, levé, retiré]
  is_down: {down: *ticked, s.o.: *unticked}
  open_defect: {"no": [aucun, aucune, néant, RAS, none]}
  whole_chain_tested:
    "yes": [x, ✓, ✔, ok, chaîne complète, chaîne entière, toute la chaîne, boucle complète, complet, complète, test complet, total,
            de bout en bout, exercice, whole chain, full, full loop, complete, end to end, drill]
    "no": [partiel, partielle, test partiel, incomplet, partial]
  fail_safe:
    "yes": [x, ✓, ✔, sécurité positive, à sécurité positive, position de sécurité, repli en sécurité, à manque, fail safe,
            fermée par manque d'air, fermée par manque de tension, fermeture sur manque d'énergie]
    "no": [à émission, reste en position, restent en position, maintien en position, fail last, fail in place]
  supply_backed_up:
    "yes": [x, ✓, ✔, secourue, secouru, onduleur, ondulée, batterie, batteries, groupe électrogène, GE, UPS, onduleur et GE,
            onduleur + GE, backed up, battery, generator]
    "no": [aucun, aucune, néant, non secourue, non secouru, none, not backed up]
  backup_autonomy: {0 s: [aucune, néant, none]}
  recorded_demands: &count {"0": [aucune, aucun, néant, RAS, none]}
  recorded_failures: *count
  # Under these, « aucune » is a no, not a "does not apply".
  bypass_form: &kept {"yes": [x, ✓, ✔, ok], "no": [aucun, aucune, néant, absent, absente, manquant, manquante, ko, nok, ✗, ✘, none, missing]}
  bypass_procedure:
    <<: *kept
    "no": [aucun, aucune, néant, absente, manquante, inexistante, pas de procédure, aucune procédure, ko, nok, ✗, ✘, none, missing]
  barrier_training: *kept
  test_programme: *kept
  test_recorded: *kept
  retested_after_work: *kept
  whole_chain_timed: *kept
  as_in_study: *kept
  backup_tested: *kept
  failures_logged: *kept
  failures_analysed: *kept
  marked_on_site:
    <<: *kept
    "yes": [x, ✓, ✔, ok, étiquette, étiquetée, plaque, panneau, pictogramme, repérée]
  marked_on_screen: *kept
  follows_maker_instructions: *kept
  spares_available: *kept
  life_record: *kept
  in_lightning_study: *kept
  claimed_class:
    A: [A courant, A événement courant]
    B: [B probable, B événement probable]
    C: [C improbable, C événement improbable]
    D: [D très improbable, D événement très improbable]
    E: [E extrêmement peu probable, E possible mais extrêmement peu probable]
  sil: &level
    "0": [non valorisée, non retenue, not credited]
  claimed_level: *level
  barrier_type:
    instrumented: [technique instrumentée, barrière instrumentée, système instrumenté, système instrumenté de sécurité,
                   MMR instrumentée, MMRi, MMRIS, MMRIC, MMRI de sécurité, MMRI de conduite, asservissement, instrumental, automatic, interlock, trip, BPCS, instrumented system, safety instrumented function, safety instrumented system]
    human: [MMR humaine, humaine organisationnelle, organisationnel, MMRH, consigne, administrative, operator action,
            operator response, organisational, organizational, manuelle, manual, opérateur]
    active: [barrière active, dispositif technique actif, active mécanique, technique active, technique actif, soupape, relief,
             relief valve]
    passive: [barrière passive, dispositif technique passif, technique passive, technique passif]
    manual_action: [technique et humaine, humaine et technique, technique humaine, alarme opérateur, alarme et opérateur,
                    alarme, alarm, alarm and operator]
    inconnu: [technique, technical, BTS, MMRT]     # does not say whether it is active or passive
  detection_decrement: &decrement
    "0": [aucune, néant, non, none, "no"]
  diagnosis_decrement: *decrement
  action_decrement: *decrement
  total_decrement: *decrement
  complex_system:
    "yes": [complexe, complex, B, type B, programmable]
    "no": [simple, A, type A, relayage]
  vote:
    1oo1: [1/1, 1 sur 1, 1 oo 1]
    1oo2: [1/2, 1 sur 2, 1 parmi 2, 1 oo 2]
    2oo2: [2/2, 2 sur 2, 2 oo 2]
    2oo3: [2/3, 2 sur 3, 2 parmi 3, 2 oo 3]
    1oo3: [1/3, 1 sur 3, 1 oo 3]
