# How the words that no rule reads are sorted. Case, accents and plurals do not matter.
# Under a heading that is not understood, a cell is passed over only if it is known to be harmless.

# A column whose heading starts so describes the accident, whatever it holds.
accident_headings: [gravité, effet, conséquence, distance, intensité, cible, enjeu, phénomène, criticité, severity, effect, consequence]
# One whose heading starts so files the barrier, and says nothing of its condition unless it holds a yes or a no.
filing_headings:   [n, "no", num, numéro, id, rang, ordre, index, item, code, réf, référence, repère, identifiant, nom, libellé,
                    désignation, intitulé, titre, localisation, lieu, emplacement, implantation, zone, secteur, atelier, unité, bâtiment,
                    local, site, établissement, installation, équipement, ouvrage, bac, produit, substance, fluide, fabricant, fournisseur,
                    constructeur, marque, modèle, prestataire, organisme, société, responsable, pilote, propriétaire, service, rédacteur,
                    auteur, vérificateur, approbateur, réalisé par, effectué par, testé par, vérifié par, rédigé par, approuvé par,
                    risque, danger, document, doc,
                    plan de localisation, PID, schéma, source, page, chapitre, paragraphe, annexe, article, version, révision, rév, indice,
                    visa, signature, MAJ, date de MAJ, mise à jour, date de mise à jour, date de révision, date de création, date de mise en service, date d'installation,
                    année d'installation, année de mise en service, année de fabrication, coût, photo,
                    number, ref, reference, tag, name, title, location, area, unit, building, plant, equipment, product, manufacturer,
                    supplier, vendor, model, contractor, owner, responsible, author, department, tested by,
                    hazard, risk, drawing, revision, rev, updated, cost]
# These file it only as a whole heading: « Année du dernier étalonnage » does not.
whole_filing_headings: [ligne, année, date, row, year]
# These file it only on a row that dates an outage, which is then judged by its dates.
reason_headings: [motif, reason]
# With one of these, « Effet… » or « Conséquence… » is about the barrier after all.
upkeep: [test, essai, contrôle, vérification, shunt, panne, défaillance, indisponibilité, bypass, failure]

# A cell made only of these, and of references such as PR-12, is harmless.
harmless_words: [RAS, R.A.S., rien à signaler, ok, conforme, satisfaisant, bon, bon état, à jour, validé, validée, existant, existante, en service,
                 voir, cf, selon, suivant, procédure, fiche, consigne, plan, note, annexe, rapport, chapitre, page, gamme, notice, mode opératoire,
                 EDD, étude de dangers, guide, INERIS, Oméga, GMAO, SGS, POI, PID, rév, révision, version, n, de, du, des, d, la, le, les, l, à, au, et,
                 nothing to report, compliant, good, see, per, procedure, sheet, drawing, report, the, and]
# So is « aucun shunt en cours »: a denial, then only these.
denials: [aucun, aucune, pas de, pas d, sans, "no", none]
denied: [shunt, bypass, by-pass, inhibition, forçage, panne, défaut, défaillance, anomalie, écart, réserve, remarque, observation,
         commentaire, incident, indisponibilité, problème, dérive, objet, en cours, constaté, constatée, relevé, relevée, signalé, signalée,
         à signaler, à ce jour, particulier, particulière, ni, fault, failure, remark, comment, issue, found]

# Words of outage that name a design here, not a condition.
designs: [mise hors tension, mettre hors tension, met hors tension, ventilation forcée, extraction forcée, tirage forcé, convection forcée,
          circulation forcée, conduite forcée, vanne de by-pass, vanne de bypass, ligne de by-pass, ligne de bypass, non retour, sans fil,
          sans délai, sans temporisation, sans coupure, sans interruption, non return, bypass valve, collecteur commun, parties communes]
# In a name, a trigger and then one of these tells what the barrier guards against: « en cas de panne », « sur flamme absente ».
triggers: [en cas de, en cas d, sur, si, lorsque, éviter, empêcher, prévenir, détecter, détection de, signaler, contre, "on", if, upon, prevent]
hazards: [panne, dépassement, dépassé, dépassée, absent, absente, échec]

# In a remark, these tell of something lacking, partial, shared, worn or still to come.
reservations: [non, ne, pas, sans, aucun, aucune, sauf, mais, hors, seul, seule, seulement, uniquement, partiel, partielle, partiellement,
               incomplet, incomplète, insuffisant, insuffisante, trop, au lieu de, reste, manque de, défaut de, provisoire, provisoirement,
               temporaire, temporairement, prévu, prévue, projet, futur, future, reporté, reportée, retard, attente, en attendant, en cours,
               à programmer, à planifier, à prévoir, à faire, à refaire, à revoir, à reprendre, à tester, à justifier, à vérifier,
               commun, commune, partagé, partagée, également, aussi, forçage, strap, strapé, strapée, shuntage, inhibition, masqué, masquée,
               dégradé, dégradée, dérive, intempestif, intempestive, fuyard, fuyarde, fuit, corrodé, corrodée, encrassé, encrassée,
               colmaté, colmatée, fissuré, fissurée, endommagé, endommagée, obsolète, vétuste, anomalie, écart, réserve,
               not, without, except, but, only, partial, partly, instead of, temporary, planned, postponed, overdue, pending, shared,
               also, jumper, jumpered, degraded, leaking, corroded, damaged, obsolete]
# A compensatory measure worded so is in force today, not merely provided for.
ongoing: [depuis, en attendant, dans l'attente, en cours, actuellement, jusqu'au, since, pending, currently, until]

# Beside a value, these add nothing to it. Nor do the other spellings of that value.
restating: [de, du, d, la, le, l, en, par, sur, et, à, oui, barrière, MMR, sécurité, test, essai, the, by, of, and, "yes"]
restating_in:
  maintained: [annuel, annuelle, semestriel, semestrielle, trimestriel, trimestrielle, mensuel, mensuelle, constructeur, fabricant]
  fail_safe: [fermeture, ouverture, arrêt, coupure, ferme, fermée, fermées, vanne, vannes, des, électrovanne, électrovannes, automatique, FC, FO]
  marked_on_site: [rouge, jaune, orange, terrain, place]
  declared_independent: [chaîne, dédié, dédiée, totalement, totale, dedicated]
