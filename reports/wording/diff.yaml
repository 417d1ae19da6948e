old_path: {fr: Le rapport JSON le plus ancien., en: The earlier JSON report.}
new_path: {fr: Le rapport JSON le plus récent., en: The later JSON report.}
not_json:
  fr: "ce n'est pas du JSON, ou il est incomplet ; écrivez le rapport avec : rondier check SITE -o rapport.json"
  en: "this is not JSON, or it is cut short; write the report with: rondier check SITE -o report.json"
not_a_report:
  fr: "ce n'est pas le rapport d'un site ; écrivez-le avec : rondier check SITE -o rapport.json"
  en: "this is not the report of one site; write it with: rondier check SITE -o report.json"
damaged: {fr: "rapport endommagé : « {key} » manque ou n'a pas une valeur admise", en: "damaged report: “{key}” is missing or has a value that is not allowed"}
twice: {fr: "rapport endommagé : {rule} a deux constats pour {subject}", en: "damaged report: {rule} has two findings for {subject}"}

heading: {fr: Évolution entre deux rapports, en: Changes between two reports}
unnamed: {fr: Site sans nom, en: Unnamed site}
period: {fr: "Du {old} au {new}", en: "From {old} to {new}"}
status_0: {fr: Aucune nouvelle non-conformité, en: No new non-conformity}
status_1: {fr: De nouvelles non-conformités sont apparues, en: There are new non-conformities}
status_3: {fr: Des exigences ne sont plus tranchées, en: Some requirements are no longer settled}
verdicts: {fr: "Verdict précédent : {old}. Verdict actuel : {new}.", en: "Earlier verdict: {old}. Present verdict: {new}."}
method:
  fr: Une non-conformité n'est levée que si le second rapport montre l'exigence respectée. Les conseils figurent dans les tableaux, mais ne sont pas comptés ci-dessus.
  en: A non-conformity is fixed only if the second report shows the requirement met. Advice is in the tables, but is not counted above.
listed_elsewhere: {fr: "Pour en avoir la liste, ajoutez -o evolution.html", en: "To list them, add -o changes.html"}
before: {fr: Avant, en: Before}
after: {fr: Après, en: After}
absent: {fr: Absent, en: Absent}
gone:
  fr: "Le second rapport ne contient pas ce constat : objet retiré ou renommé, ou règle non appliquée."
  en: "The second report has no such finding: the item was removed or renamed, or the rule was not applied."

new: {fr: Nouvelles non-conformités, en: New non-conformities}
fixed: {fr: Non-conformités levées, en: Non-conformities fixed}
remaining: {fr: Non-conformités persistantes, en: Non-conformities remaining}
unconfirmed: {fr: Non-conformités dont le sort est inconnu, en: Non-conformities no longer verified}
waived: {fr: Nouvelles dérogations, en: Newly waived}
not_applicable: {fr: Non-conformités devenues sans objet, en: Non-conformities no longer applicable}
unsettled: {fr: Nouveaux points à trancher, en: Newly unsettled}
settled: {fr: Points tranchés sans écart, en: Settled without failure}
other: {fr: Autres changements, en: Other changes}
short_new: {fr: Nouvelles, en: New}
short_fixed: {fr: Levées, en: Fixed}
short_remaining: {fr: Persistantes, en: Remaining}
short_unconfirmed: {fr: Sort inconnu, en: Not verified}
short_waived: {fr: Dérogations, en: Waived}
short_not_applicable: {fr: Sans objet, en: Not applicable}
short_unsettled: {fr: À trancher, en: Unsettled}
short_settled: {fr: Tranchés, en: Settled}
short_other: {fr: Autres, en: Other}

other_site: {fr: "Les rapports nomment deux sites différents : « {old} » et « {new} ».", en: "The reports name two different sites: “{old}” and “{new}”."}
reversed:
  fr: "Le premier rapport est postérieur au second : vérifiez l'ordre des fichiers."
  en: "The first report is dated after the second: check the order of the files."
same_input:
  fr: "Le fichier du site est le même : tout changement vient de la date ou des règles, non de travaux."
  en: "The site file is the same: any change comes from the date or the rules, not from works."
other_version: {fr: "Rondier est passé de la version {old} à la version {new}.", en: "Rondier went from version {old} to version {new}."}
packs_dropped: {fr: "Recueils qui ne sont plus appliqués : {packs}.", en: "Packs no longer applied: {packs}."}
packs_added: {fr: "Recueils nouvellement appliqués : {packs}.", en: "Packs newly applied: {packs}."}
packs_changed: {fr: "Recueils dont les règles ont été modifiées : {packs}.", en: "Packs whose rules were changed: {packs}."}
regime: {fr: "Classement {rubric} ({subject}) : {old} → {new}.", en: "Classification {rubric} ({subject}): {old} → {new}."}
partial:
  fr: "L'une des deux vérifications au moins est partielle : les points qu'elle laisse de côté ne sont pas comparés."
  en: "At least one of the two checks is partial: the points that it leaves out are not compared."
