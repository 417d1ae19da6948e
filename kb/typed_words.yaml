# Words that people type in place of a value, or beside one. Case, accents and punctuation do not matter.

# Alone in a cell, these say no more than a blank.
unknown: [je ne sais pas, je sais pas, ne sait pas, sais pas, on ne sait pas, nsp, aucune idée, inconnu, inconnue, non connu, non connue,
          non renseigné, non renseignée, non communiqué, non communiquée, non précisé, non précisée, non disponible, non déterminé,
          non déterminée, à compléter, à renseigner, à préciser, à confirmer, à vérifier, à déterminer, à définir, à demander, n.d., nd, n.r., nr,
          n/a, na, s.o., so, sans objet, non applicable, non concerné, non concernée, not applicable,
          unknown, not known, not available, I don't know, don't know, I do not know, do not know, no idea, tbd, tbc,
          to be confirmed, to be completed, to be checked, to be determined]
# In place of the date of a record.
never: [jamais, jamais fait, jamais faite, jamais réalisé, jamais réalisée, pas fait, pas faite, non fait, non faite, non réalisé, non réalisée,
        pas réalisé, pas réalisée, non effectué, non effectuée, aucun, aucune, néant, never, not done, none]
numbers: {1: [un, une, one], 2: [deux, two], 3: [trois, three], 4: [quatre, four], 5: [cinq, five], 6: [six], 7: [sept, seven],
          8: [huit, eight], 9: [neuf, nine], 10: [dix, ten], 11: [onze], 12: [douze, twelve], 13: [treize], 14: [quatorze],
          15: [quinze, fifteen], 16: [seize], 20: [vingt, vingts, twenty], 30: [trente, thirty], 40: [quarante], 50: [cinquante],
          60: [soixante], 100: [cent, cents], 1000: [mille]}
# At the start of an answer, these are a zero, and those are no number: « neuf » also means new.
zero: [zéro, aucun, aucune, none]
not_numbers: [neuf]
# In brackets after a value: its author stands by it.
confirmed: [confirmé, confirmée, confirmés, confirmées, valeur confirmée, confirmed]
# Typed in a workbook where the next item's tag would go.
note_headings: [remarque, remarques, commentaire, commentaires, observation, observations, note, notes, précisions, remark, remarks, comment, comments]
# In a note that is otherwise not read, these put the values beside it in doubt.
outage: [en panne, panne, HS, H.S., hors service, hors d'usage, hors fonction, hors tension, pas en service, non en service, plus en service,
         à installer, à poser, à remplacer, à réparer, à changer, à mettre en place, à mettre en service, à raccorder, à créer, à réaliser,
         non installé, non installée, pas installé, pas installée, pas encore, non raccordé, non raccordée, en projet,
         shunté, shuntée, shuntés, shuntées, shunt, bypassé, bypassée, by-passé, by-passée, by-pass, bypass, ponté, pontée, inhibé, inhibée,
         forcé, forcée, désactivé, désactivée, débranché, débranchée, déconnecté, déconnectée, démonté, démontée, déposé, déposée,
         supprimé, supprimée, neutralisé, neutralisée, consigné, consignée, condamné, condamnée, bloqué, bloquée, grippé, grippée,
         cassé, cassée, défectueux, défectueuse, défaillant, défaillante, en défaut, inopérant, inopérante, indisponible, en réparation,
         non fonctionnel, non fonctionnelle, non opérationnel, non opérationnelle, ne fonctionne pas, ne fonctionne plus, ne marche pas,
         ne marche plus, périmé, périmée, périmés, absent, absente, manquant, manquante, échec, non conforme, non conformes,
         non respecté, non respectée, dépassement, dépassé, dépassée, jamais, KO, NOK,
         out of order, out of service, not in service, not working, does not work, broken, faulty, failed, inoperative, unavailable,
         to be installed, to be fitted, to be replaced, to be repaired, not installed, not fitted, not yet, not connected,
         bypassed, inhibited, overridden, disabled, disconnected, removed, stuck, expired, missing, never]
