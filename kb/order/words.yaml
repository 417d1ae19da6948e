# The words of a prefectoral order's sheet. Case, accents and punctuation do not matter.

# Besides each column's own label. Of two columns with one meaning, the one named earlier here has it.
headings:
  order_number: ["n", "no", num, numéro, n° de ligne, n° de prescription, n° prescription, n° du point, id, identifiant, repère, code, number, point]
  order_article: [art, articles, n° article, n° d'article, numéro d'article, article de l'arrêté, article AP, référence, réf, référence réglementaire,
                  clause, paragraphe, chapitre, reference, section]
  order_prescription: [prescriptions, prescription contrôlée, libellé de la prescription, exigence, exigences, obligation, disposition, libellé,
                       intitulé, objet, point de contrôle, paramètre, description, texte, requirement, thème]
  order_criterion: [critères, critère de conformité, critère à respecter, valeur limite, valeur prescrite, valeur attendue, limite, seuil, VLE,
                    attendu, périodicité, fréquence, échéance, exigé, criteria, limit, expected]
  order_observed: [constats, constaté, constatation, constatations, valeur constatée, valeur mesurée, valeur relevée, résultat, résultats,
                   mesure, mesures, relevé, relevés, situation, état constaté, réalisé, finding, findings, found, result, measured,
                   observation, observations]
  order_unit: [unités, units]
  order_from: [du, début, date d'effet, date d'application, applicable à partir du, applicable le, en vigueur le, en vigueur depuis,
               à compter du, depuis le, start, applies from]
  order_until: [au, fin, date de fin, applicable jusqu'au, abrogé le, abrogée le, end, applies until]
  order_tightens: [règle nationale, règle renforcée, national rule]
  order_relaxes: [déroge, dérogation, dérogation à, aménage, assouplit, remplace, à la place de, replaces]
  order_item: [installation, appareil, equipment]
  order_status: [à valider, proposition]
  order_excerpt: [extrait, texte de l'arrêté, excerpt]
# A column that is itself the bound, and holds a figure alone.
bound_headings:
  "≤": [valeur limite, VLE, maximum, max, valeur maximale]
  "≥": [minimum, min, valeur minimale]

criteria:
  judgement: [à apprécier, appréciation, à l'appréciation de l'inspecteur, à juger, jugement, à examiner, à évaluer, qualitatif, judgement, judgment]
  presence: [présent, présente, présents, présentes, présence, doit être présent, oui, existe, existant, existante, existence, obligatoire, requis,
             requise, exigé, exigée, en place, disponible, disponibles, installé, installée, à disposition, present, "yes", required, in place]
  absence: [absent, absente, absents, absentes, absence, interdit, interdite, interdits, interdites, aucun, aucune, forbidden, prohibited, none]
observed:
  there: [présent, présente, présents, présentes, présence, existe, existant, existante, en place, disponible, disponibles, installé, installée,
          installés, installées, present, in place]
  not_there: [absent, absente, absents, absentes, absence, aucun, aucune, néant, inexistant, inexistante, manquant, manquante, manquants,
              non présent, non présente, non installé, non installée, none, missing]
  done: [fait, faite, réalisé, réalisée, réalisés, réalisées, effectué, effectuée, remis, remise, transmis, transmise, done]
  not_done: [jamais, pas fait, pas faite, non fait, non faite, non réalisé, non réalisée, non réalisés, pas réalisé, pas réalisée, jamais fait,
             jamais faite, jamais réalisé, jamais réalisée, non effectué, non effectuée, non remis, non remise, non transmis, non transmise,
             pas encore, à faire, en cours, never, not done, not yet]
  unmet: [non conforme, non-conformité, non respecté, non respectée, écart, not compliant, non-compliant, not met]
confirmed: [confirmé, confirmée, validé, validée, vérifié, vérifiée, "non", ok, confirmed, "no"]
