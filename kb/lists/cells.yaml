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
all_events: [tous, toutes, tous les EI, toutes causes, all]
totals: [total, totaux, sous-total, subtotal, somme, sum]
# The letters of a mere reference to an initiating event: EI3, S1-E2, cause B.
event_references: [EI, IE, EV, EVT, event, événement, cause, SC, S, L, "N", A, B, C, D, E]
# An initiating event described so, with no tag, does not say which equipment is at fault.
failures: [défaillance, défaut, panne, dysfonctionnement, dérive, blocage, erreur, perte, failure, fails, fault, malfunction, error, loss]
# Words that take back a « oui » or a « non » at the start of a cell.
hedges: [mais, sauf, hors, sans, without, excluding, si, sous, partiel, partielle, partiellement, à, non, pas, en cours, prévu, prévue, but, except, if,
         partly, partial, to be, not, "no", pending, planned]

intervals:
  1 day: [quotidien, quotidienne, journalier, journalière, daily]
  1 week: [hebdomadaire, hebdo, weekly]
  1 month: [mensuel, mensuelle, mensuellement, monthly]
  2 months: [bimestriel, bimestrielle]
  3 months: [trimestriel, trimestrielle, trimestriellement, trimestre, quarterly, quarter]
  6 months: [semestriel, semestrielle, semestriellement, semestre, half-yearly, six-monthly, semi-annual, semiannual, semi-annually, twice yearly]
  12 months: [annuel, annuelle, annuellement, annual, annually, yearly]
  24 months: [biennal, biennale, bisannuel, bisannuelle, biennial, two-yearly]
  36 months: [triennal, triennale, triennial]
  48 months: [quadriennal, quadriennale]
  60 months: [quinquennal, quinquennale]
  120 months: [décennal, décennale]
numbers: {un: 1, une: 1, deux: 2, trois: 3, quatre: 4, cinq: 5, six: 6, dix: 10, douze: 12,
          one: 1, two: 2, three: 3, four: 4, five: 5, ten: 10, twelve: 12, once: 1 fois, twice: 2 fois}

# Of `< 5 s` or `5 à 10 s`, the audit takes the unfavourable end: the high one, except for these.
low_is_worse: [kinetics, risk_reduction, safe_failure_fraction, diagnostic_coverage]

# Words that mean a value in one field. They come before all the above.
values:
  effectiveness_shown:
    "yes": [ok, x, ✓, ✔, ☑, ☒, démontrée, démontré, justifiée, validée, vérifiée, efficace, conforme, 100 %, shown, demonstrated, proven, effective]
    "no": [ko, nok, ✗, ✘, non démontrée, non démontré, non justifiée, inefficace, insuffisante, partielle, partial, non conforme, not shown, not demonstrated]
  maintained:
    "yes": [ok, x, ✓, ✔, ☑, ☒, assurée, préventive, maintenance préventive, GMAO, plan de maintenance, contrat, contrat de maintenance, preventive, maintained]
    "no": [ko, nok, ✗, ✘, aucune, néant, non assurée, none, not maintained]
  last_test_passed:
    "yes": [ok, ✓, ✔, conforme, satisfaisant, concluant, bon, RAS, pass, passed]
    "no": [ko, nok, nc, ✗, ✘, non conforme, non satisfaisant, échec, défaillant, HS, fail, failed]
  declared_independent:
    "yes": [ok, x, ✓, ✔, indépendante, independent]
    "no": [ko, nok, ✗, ✘, dépendante, dependent, partielle, partiellement, partly]
  disabled_by_scenario: {"yes": [x, ✓, ✔, partiellement, partly]}
  causes_scenario: {"yes": [x, ✓, ✔]}
  land_use_exclusion: {"yes": [x, ✓, ✔, exclu, excluded]}
  last_test:
    never: [aucun, néant, jamais testé, jamais testée, non testé, non testée, non réalisé, non fait, pas de test, none, never tested, not tested]
  test_interval:
    s.o.: [jamais, non testé, non testée, non testable, pas de test, never, not tested]
  claimed_level:
    "0": [non valorisée, non retenue, not credited]
  barrier_type:
    instrumented: [technique instrumentée, barrière instrumentée, système instrumenté, système instrumenté de sécurité,
                   MMR instrumentée, asservissement, instrumental, automatic, interlock, trip, BPCS, instrumented system, safety instrumented function, safety instrumented system]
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
