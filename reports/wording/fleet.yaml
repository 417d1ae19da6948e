no_site: {fr: "aucun fichier de site ({suffixes}) dans ce dossier", en: "no site file ({suffixes}) in this folder"}
summary: {fr: Synthèse, en: Summary}
sites: {fr: "Sites vérifiés : {count}", en: "Sites checked: {count}"}
heading: {fr: "Sites vérifiés au {date} : {count}", en: "Sites checked as of {date}: {count}"}
by_site: {fr: Par site (nombre de constats), en: By site (number of findings)}
by_rule: {fr: Par règle (nombre de sites), en: By rule (number of sites)}
sheet_sites: {fr: Constats par site, en: Findings by site}
sheet_rules: {fr: Sites par règle, en: Sites by rule}
status_0: {fr: conforme, en: compliant}
status_1: {fr: non conforme, en: not compliant}
status_2: {fr: illisible, en: unreadable}
status_3: {fr: conformité non établie, en: compliance not established}
status_partial: {fr: sans écart sur les points contrôlés, en: no fault on the points checked}
verdict_partial: {fr: Aucun écart sur les points contrôlés (vérification partielle), en: No fault on the points checked (partial check)}
verdict_0: {fr: Tous les sites sont conformes aux exigences vérifiées, en: Every site complies with the requirements checked}
verdict_1: {fr: Au moins un site est non conforme, en: At least one site is not compliant}
verdict_2: {fr: Au moins un fichier n'a pas pu être lu, en: At least one file could not be read}
verdict_3: {fr: La conformité d'au moins un site n'est pas établie, en: Compliance is not established for at least one site}
file: {fr: Fichier, en: File}
site: {fr: Site, en: Site}
verdict: {fr: Verdict, en: Verdict}
major: {fr: Majeures, en: Major}
fail: {fr: Non conformes, en: Not met}
unknown: {fr: Indéterminés, en: Unknown}
review: {fr: À examiner, en: To review}
waived: {fr: Dérogations, en: Waived}
remarks: {fr: Remarques, en: Remarks}
rule: {fr: Règle, en: Rule}
title: {fr: Objet, en: Title}
severity: {fr: Gravité, en: Severity}
more: {fr: "… et {count} de plus : -o synthese.xlsx ou -o synthese.html donne la liste entière.", en: "… and {count} more: -o summary.xlsx or -o summary.html gives the whole list."}
skipped: {fr: "Fichiers ignorés, qui ne sont pas des fichiers de site : {count} ({files}).", en: "Files skipped as not being site files: {count} ({files})."}
see_each:
  fr: Le rapport de chaque site donne ses constats, la version des textes et ce qui n'a pas été vérifié.
  en: Each site's own report gives its findings, the version of the texts and what was not checked.
