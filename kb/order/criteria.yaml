# The rule that each kind of criterion becomes. From the criterion: low, high, interval, deadline. From what was
# observed: lowest, highest, done, present. `start` is the row's first day, and `understood` holds its doubts.
threshold:
  remedy: {fr: Revenir à la valeur prescrite., en: Return to the prescribed value.}

periodicity:
  let: {due: "since(done, start) + interval"}
  require: today <= due and understood
  due: due
  finding:
    fr: "Dernière réalisation : {done}. L'échéance ({due}) est dépassée."
    en: "Last done: {done}. The deadline ({due}) has passed."
  remedy: {fr: "Réaliser cette opération, puis respecter sa périodicité.", en: "Have it done, then keep to its interval."}

never_done:
  parameters: {day: 1 day}
  let: {deadline: start + interval}
  binds_from: deadline + day
  require: done != never
  due: start + interval
  finding: {fr: Cette opération n'a jamais été réalisée., en: It has never been done.}
  remedy: {fr: "Réaliser cette opération, puis respecter sa périodicité.", en: "Have it done, then keep to its interval."}

deadline:
  parameters: {day: 1 day}
  binds_from: max(start, deadline + day) if done == never else start
  require: done != never and (done <= deadline or judgement) and understood
  due: never if established(done != never) else deadline
  finding: {fr: "Ce n'est pas fait, et l'échéance du {deadline} est dépassée.", en: "It is not done, and the deadline of {deadline} has passed."}
  review:
    fr: "Fait en retard ({done}, pour une échéance au {deadline}) : la suite à donner est à apprécier."
    en: "Done late ({done}, against a deadline of {deadline}): what follows is a matter of judgement."
  remedy: {fr: "Le faire sans délai, et en justifier.", en: "Do it at once, and show that it is done."}

presence:
  require: present and understood
  finding: {fr: Ce que l'arrêté prescrit n'est pas en place., en: What the order prescribes is not in place.}
  remedy: {fr: Mettre en place ce que l'arrêté prescrit., en: Put in place what the order prescribes.}

absence:
  require: not present and understood
  finding: {fr: Ce que l'arrêté interdit est présent., en: What the order forbids is present.}
  remedy: {fr: Supprimer ce que l'arrêté interdit., en: Remove what the order forbids.}

judgement:
  require: judgement and understood
  review: {fr: "À apprécier. Constat : {observed}", en: "A matter of judgement. Observed: {observed}"}

unread:
  require: understood

unmet:
  require: "false"
  finding: {fr: "Le constat indique : « {observed} ».", en: "What was observed reads: “{observed}”."}
  remedy: {fr: Respecter la prescription., en: Meet the prescription.}
