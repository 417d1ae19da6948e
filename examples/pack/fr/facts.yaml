# Les données que Rondier ne connaît pas encore. Un nom qui commence par own_ ne sera jamais pris.
facts:
  own_last_drill:
    of: [boiler_house]
    type: date
    record: true   # une chose faite : la réponse peut être « jamais »
    label: Dernier exercice
    question: Quand a eu lieu le dernier exercice de coupure du gaz ?
    says: Le dernier exercice date du {value}
    if_no: Aucun exercice n'a eu lieu.
