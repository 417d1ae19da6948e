- id: summary-report
  title: {fr: Rapport succinct, en: Summary report}
  clause: "art. 5 al. 1"
  subject: site
  applies: opam_regime == "subject"
  exempt: {fr: Le site ne dépasse aucun seuil quantitatif., en: The site exceeds no threshold quantity.}
  require: summary_report_date != never
  requirement:
    fr: Une entreprise qui dépasse un seuil quantitatif remet un rapport succinct à l'autorité d'exécution.
    en: A business over a threshold quantity files a summary report with the enforcing authority.
  remedy:
    fr: Établir le rapport succinct et le remettre à l'autorité cantonale.
    en: Draw up the summary report and file it with the cantonal authority.
  verify:
    fr: Demander le rapport et la réponse écrite de l'autorité.
    en: Ask for the report and the authority's written answer.
  examples:
    - {given: {summary_report_date: 2020-01-15}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: pass}
    - {given: {summary_report_date: never}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: fail}
    - {given: {}, with: [{kind: lpg_tank, capacity: 20 t}], outcome: not_applicable}
    - {given: {summary_report_date: never}, with: [{kind: lpg_tank, capacity: 10 t}, {kind: lpg_tank, capacity: 10.1 t}], outcome: fail}
    - {given: {summary_report_date: never}, with: [{kind: lpg_tank, capacity: 21 t}, {kind: lpg_tank}], outcome: fail}
    - {given: {summary_report_date: never}, with: [{kind: lpg_tank, capacity: 10 t}, {kind: lpg_tank}], outcome: unknown}
    - {given: {summary_report_date: never}, with: [{kind: fuel_tank, product: petrol, capacity: 200 t}], outcome: not_applicable}
    - {given: {summary_report_date: never}, with: [{kind: fuel_tank, product: petrol, capacity: 201 t}], outcome: fail}
    - {given: {summary_report_date: never}, with: [{kind: fuel_tank, product: e85, capacity: 200 t}], outcome: not_applicable}
    - {given: {summary_report_date: never}, with: [{kind: fuel_tank, product: e85, capacity: 201 t}], outcome: fail}
    - {given: {summary_report_date: never}, with: [{kind: fuel_tank, product: jet_fuel, capacity: 200 t}], outcome: not_applicable}
    - {given: {summary_report_date: never}, with: [{kind: fuel_tank, product: jet_fuel, capacity: 201 t}], outcome: fail}
    - {given: {summary_report_date: never}, with: [{kind: fuel_tank, product: heating_oil, capacity: 500 t}], outcome: not_applicable}
    - {given: {summary_report_date: never}, with: [{kind: fuel_tank, product: heating_oil, capacity: 501 t}], outcome: fail}
    - {given: {summary_report_date: never}, with: [{kind: fuel_tank, product: diesel, capacity: 300 t}, {kind: fuel_tank, product: heating_oil, capacity: 201 t}], outcome: fail}
    # A depot whose tanks are not all described is not cleared on those that are.
    - {given: {summary_report_date: never}, with: [{kind: fuel_depot}], in_context: true, outcome: unknown}
    - {given: {summary_report_date: never}, with: [{kind: fuel_depot, depot_over_opam_threshold: true}], outcome: fail}
    - {given: {summary_report_date: never}, with: [{kind: fuel_depot, depot_over_opam_threshold: false}], outcome: not_applicable}
    - given: {summary_report_date: never}
      with:
        - &depot {id: D, kind: fuel_depot}
        - &small {kind: fuel_tank, in: D, product: petrol, capacity: 150 t}
        - {kind: bund, in: D, petrol_tanks: 2, jet_fuel_tanks: 0}
      outcome: unknown
    - given: {summary_report_date: never}
      with: [*depot, *small, {kind: bund, in: D, petrol_tanks: 1, jet_fuel_tanks: 0}]
      outcome: not_applicable

- id: summary-description
  title:
    fr: "Rapport succinct : l'entreprise et son voisinage"
    en: "Summary report: the business and its neighbourhood"
  clause: "art. 5 al. 1 let. a"
  subject: site
  applies: opam_regime == "subject" and summary_report_date != never
  exempt:
    fr: Le site ne dépasse aucun seuil, ou aucun rapport succinct n'a été remis.
    en: The site exceeds no threshold, or no summary report has been filed.
  require: summary_describes_site
  requirement:
    fr: Le rapport succinct présente l'entreprise, un plan de situation et le voisinage.
    en: The summary report presents the business, a location plan and the neighbourhood.
  remedy:
    fr: Compléter le rapport succinct sur ce point et le remettre à nouveau.
    en: Complete the summary report on this point and file it again.
  verify: {fr: Chercher cette partie dans le rapport remis., en: Look for this part in the report as filed.}
  examples:
    - {given: {summary_report_date: 2020-01-15, summary_describes_site: true}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: pass}
    - {given: {summary_report_date: 2020-01-15, summary_describes_site: false}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: fail}
    - {given: {}, with: [{kind: lpg_tank, capacity: 20 t}], outcome: not_applicable}

- id: summary-quantities
  title: {fr: "Rapport succinct : les quantités", en: "Summary report: quantities"}
  clause: "art. 5 al. 1 let. b"
  subject: site
  applies: opam_regime == "subject" and summary_report_date != never
  exempt:
    fr: Le site ne dépasse aucun seuil, ou aucun rapport succinct n'a été remis.
    en: The site exceeds no threshold, or no summary report has been filed.
  require: summary_lists_quantities
  requirement:
    fr: Le rapport succinct liste les quantités maximales au-dessus d'un seuil, avec ce seuil.
    en: The summary report lists the maximum quantities above a threshold, with that threshold.
  remedy:
    fr: Compléter le rapport succinct sur ce point et le remettre à nouveau.
    en: Complete the summary report on this point and file it again.
  verify: {fr: Chercher cette partie dans le rapport remis., en: Look for this part in the report as filed.}
  examples:
    - {given: {summary_report_date: 2020-01-15, summary_lists_quantities: true}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: pass}
    - {given: {summary_report_date: 2020-01-15, summary_lists_quantities: false}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: fail}
    - {given: {}, with: [{kind: lpg_tank, capacity: 20 t}], outcome: not_applicable}

- id: summary-insurance
  title: {fr: "Rapport succinct : les assurances", en: "Summary report: insurance"}
  clause: "art. 5 al. 1 let. d"
  subject: site
  applies: opam_regime == "subject" and summary_report_date != never
  exempt:
    fr: Le site ne dépasse aucun seuil, ou aucun rapport succinct n'a été remis.
    en: The site exceeds no threshold, or no summary report has been filed.
  require: summary_gives_insurance
  requirement:
    fr: Le rapport succinct donne les bases des éventuelles assurances de chose et de responsabilité civile.
    en: The summary report gives the basis of any property and liability insurance.
  remedy:
    fr: Compléter le rapport succinct sur ce point et le remettre à nouveau.
    en: Complete the summary report on this point and file it again.
  verify: {fr: Chercher cette partie dans le rapport remis., en: Look for this part in the report as filed.}
  examples:
    - {given: {summary_report_date: 2020-01-15, summary_gives_insurance: true}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: pass}
    - {given: {summary_report_date: 2020-01-15, summary_gives_insurance: false}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: fail}
    - {given: {}, with: [{kind: lpg_tank, capacity: 20 t}], outcome: not_applicable}

- id: summary-measures
  title: {fr: "Rapport succinct : les mesures de sécurité", en: "Summary report: safety measures"}
  clause: "art. 5 al. 1 let. e"
  subject: site
  applies: opam_regime == "subject" and summary_report_date != never
  exempt:
    fr: Le site ne dépasse aucun seuil, ou aucun rapport succinct n'a été remis.
    en: The site exceeds no threshold, or no summary report has been filed.
  require: summary_lists_measures
  requirement:
    fr: Le rapport succinct indique les mesures de sécurité.
    en: The summary report states the safety measures.
  remedy:
    fr: Compléter le rapport succinct sur ce point et le remettre à nouveau.
    en: Complete the summary report on this point and file it again.
  verify: {fr: Chercher cette partie dans le rapport remis., en: Look for this part in the report as filed.}
  examples:
    - {given: {summary_report_date: 2020-01-15, summary_lists_measures: true}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: pass}
    - {given: {summary_report_date: 2020-01-15, summary_lists_measures: false}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: fail}
    - {given: {}, with: [{kind: lpg_tank, capacity: 20 t}], outcome: not_applicable}

- id: summary-damage
  title: {fr: "Rapport succinct : l'ampleur des dommages", en: "Summary report: extent of damage"}
  clause: "art. 5 al. 1 let. f"
  subject: site
  applies: opam_regime == "subject" and summary_report_date != never
  exempt:
    fr: Le site ne dépasse aucun seuil, ou aucun rapport succinct n'a été remis.
    en: The site exceeds no threshold, or no summary report has been filed.
  require: summary_estimates_damage
  requirement:
    fr: Le rapport succinct estime les dommages qu'un accident majeur causerait à la population ou à l'environnement.
    en: The summary report estimates the damage a major accident would do to people or the environment.
  remedy:
    fr: Compléter le rapport succinct sur ce point et le remettre à nouveau.
    en: Complete the summary report on this point and file it again.
  verify: {fr: Chercher cette partie dans le rapport remis., en: Look for this part in the report as filed.}
  examples:
    - {given: {summary_report_date: 2020-01-15, summary_estimates_damage: true}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: pass}
    - {given: {summary_report_date: 2020-01-15, summary_estimates_damage: false}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: fail}
    - {given: {}, with: [{kind: lpg_tank, capacity: 20 t}], outcome: not_applicable}

- id: changes
  title: {fr: Changement de la situation, en: Changed circumstances}
  clause: "art. 8a"
  subject: site
  applies: opam_regime == "subject" and summary_report_date != never
  exempt:
    fr: Le site ne dépasse aucun seuil, ou aucun rapport succinct n'a été remis.
    en: The site exceeds no threshold, or no summary report has been filed.
  require: not unreported_major_change
  requirement:
    fr: Après un changement notable ou un fait nouveau, le dossier est complété et remis à nouveau.
    en: After a significant change or a new fact, the filing is completed and submitted again.
  remedy:
    fr: Mettre à jour le rapport succinct ou l'étude de risque, et le remettre à l'autorité.
    en: Update the summary report or the risk study, and file it.
  verify:
    fr: Comparer les stocks et le voisinage d'aujourd'hui à ceux du dossier.
    en: Compare today's stocks and neighbourhood with those in the filing.
  examples:
    - {given: {summary_report_date: 2020-01-15, unreported_major_change: false}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: pass}
    - {given: {summary_report_date: 2020-01-15, unreported_major_change: true}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: fail}
    - {given: {}, with: [{kind: lpg_tank, capacity: 20 t}], outcome: not_applicable}

- id: accident-report
  title: {fr: Rapport après un accident majeur, en: Report after a major accident}
  clause: "art. 11 al. 3 et 4"
  subject: site
  applies: opam_regime == "subject" and last_major_accident != never
  exempt:
    fr: Le site ne dépasse aucun seuil, ou n'a pas connu d'accident majeur.
    en: The site exceeds no threshold, or has had no major accident.
  parameters: {delay: 3 months}
  let:
    deadline: last_major_accident + delay
  due: deadline if accident_report_date < last_major_accident else never
  require: (accident_report_date <= deadline or judgement) if accident_report_date >= last_major_accident else today <= deadline
  review:
    fr: Le rapport, dû le {deadline}, a été remis plus tard. Une prolongation avait-elle été demandée, avec un rapport intermédiaire ?
    en: The report, due on {deadline}, was filed later. Had more time been requested, with an interim report?
  requirement:
    fr: Un rapport, ou une demande de prolongation motivée, est remis dans les {delay} qui suivent un accident majeur.
    en: A report, or a reasoned request for more time, is filed within {delay} of a major accident.
  remedy:
    fr: "Le rapport était dû le {deadline} : le remettre sans attendre."
    en: "The report was due on {deadline}: file it without delay."
  verify:
    fr: Comparer le registre des événements aux courriers envoyés à l'autorité.
    en: Compare the incident log with the letters sent to the authority.
  examples:
    - {given: {last_major_accident: 2026-03-30, accident_report_date: never}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: pass}
    - {given: {last_major_accident: 2026-03-29, accident_report_date: never}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: fail}
    - {given: {last_major_accident: 2020-01-10, accident_report_date: 2020-04-10}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: pass}
    - {given: {last_major_accident: 2020-01-10, accident_report_date: 2020-04-11}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: review}
    - {given: {last_major_accident: 2020-01-10, accident_report_date: 2015-03-02}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: fail}
    - {given: {last_major_accident: never}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: not_applicable}
    - {given: {}, with: [{kind: lpg_tank, capacity: 20 t}], outcome: not_applicable}
