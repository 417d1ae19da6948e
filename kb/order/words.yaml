# The words of a prefectoral order's sheet. Case, accents and punctuation do not matter.

# Besides each column's own label. Of two columns with one meaning, the one named earlier here has it.
headings:
  order_number: ["n", "no", num, numéro, n° de ligne, n° de prescription, n° prescription, n° du point, id, identifiant, repère, code, number, point]
  order_article: [art, articles, n° article, n° d'article, numéro d'article, article de l'arrêté, article AP, référence, réf, référence réglementaire,
                  clause, paragraphe, chapitre, reference, section]
  order_prescription: [prescriptions, prescription contrôlée, libellé de la prescription, exigence, exigences, obligation, disposition, libellé,
                       intitulé, objet, point de contrôle, paramètre, description, texte, requirement, thème]
  order_criterion: [critères, critère de conformité, critère à respecter, valeur prescrite, valeur attendue, limite, seuil,
                    attendu, exigé, valeur réglementaire, valeur autorisée, seuil réglementaire, criteria, limit, expected]
  order_observed: [constats, constaté, constatation, constatations, valeur constatée, valeur mesurée, valeur relevée, résultat, résultats,
                   mesure, mesures, relevé, relevés, situation, état constaté, réalisé, finding, findings, found, result, measured]
  order_unit: [unités, units]
  order_from: [du, début, date d'effet, date d'application, applicable à partir du, applicable le, en vigueur le, en vigueur depuis,
               à compter du, depuis le, start, applies from]
  order_until: [au, fin, date de fin, applicable jusqu'au, abrogé le, abrogée le, end, applies until]
  order_tightens: [règle nationale, règle renforcée, national rule]
  order_relaxes: [déroge, dérogation, dérogation à, aménage, assouplit, remplace, à la place de, replaces]
  order_item: [installation, appareil, equipment]
  order_status: [à valider, proposition]
  order_excerpt: [extrait, texte de l'arrêté, excerpt]
# Columns of criteria whose heading says what goes before a figure alone.
criterion_headings:
  "≤": [maximum, max, maxi, valeur maximale, valeur max, seuil maximal, quantité maximale]
  "≥": [minimum, min, mini, valeur minimale, valeur min, seuil minimal]
  VLE: [VLE, valeur limite d'émission, valeurs limites d'émission]
  valeur limite: [valeur limite, valeurs limites, limit value]
  tous les: [périodicité, fréquence, fréquence de contrôle, fréquence de mesure, fréquence de surveillance, frequency, interval]
  au plus tard le: [échéance, date limite, délai, deadline]
other_headings:
  done_on: [dernier contrôle, date du dernier contrôle, dernière vérification, date de la dernière vérification, dernière mesure,
            date de la mesure, date de mesure, date de la dernière mesure, date de réalisation, réalisé le, fait le, last done]
  verdict: [conforme, conformité, respecté, C/NC, compliant]
  observations: [observation, observations]  # what was observed, where no other column says it

# In a criterion: what may come before its side (`hauteur minimale`, `distant d'au moins`), and what adds nothing.
leads:
  lead: [le, la, l, un, une, à, de, d, est, doit, être, reste, distant, distante, situé, située, capacité, charge, concentration, consommation,
         cote, débit, distance, durée, émergence, flux, hauteur, largeur, longueur, masse, niveau, nombre, pression, production, profondeur,
         puissance, quantité, superficie, surface, température, teneur, tonnage, vitesse, volume]
fillers:
  filler: [autorisé, autorisée, admissible, admis, admise, utile, requis, requise, exigé, exigée]

criteria:
  judgement: [à apprécier, appréciation, à l'appréciation de l'inspecteur, à juger, jugement, à examiner, à évaluer, qualitatif, judgement, judgment]
  presence: [présent, présente, présents, présentes, présence, doit être présent, oui, existe, existant, existante, existence, obligatoire, requis,
             requise, exigé, exigée, en place, disponible, disponibles, installé, installée, à disposition, tenu à jour,
             tenue à jour, oui/non, present, "yes", required, in place]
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
  met: [conforme, respecté, respectée, ok, RAS, compliant, met]
  unmet: [non conforme, non-conformité, non respecté, non respectée, écart, not compliant, non-compliant, not met]
confirmed: [confirmé, confirmée, validé, validée, vérifié, vérifiée, "non", ok, confirmed, "no"]
