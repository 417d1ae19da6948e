# Articles 53 and 54: drains and discharges.
- id: drain-shutoff
  like: fr-installation/drain-shutoff
  clause: "53, 54-3"
  subject: fuel_depot

- id: drains
  title: {fr: Réseaux de collecte, en: Drains}
  clause: "53"
  subject: fuel_depot
  require: drain_plan_kept and drain_flame_traps
  requirement:
    fr: Un plan daté et à jour montre les réseaux, et les collecteurs d'eaux polluées arrêtent les flammes.
    en: A dated, current plan shows the drains, and those for polluted water stop flames.
  remedy:
    fr: Mettre le plan à jour et protéger les collecteurs contre les flammes.
    en: Update the plan and protect the drains against flames.
  verify:
    fr: Comparer le plan aux regards, et repérer les siphons coupe-feu.
    en: Compare the plan with the manholes, and find the flame traps.
  examples:
    - {given: {drain_plan_kept: true, drain_flame_traps: true}, outcome: pass}
    - {given: {drain_plan_kept: false}, outcome: fail}
    - {given: {drain_flame_traps: false}, outcome: fail}

- id: discharge-limits
  title: {fr: Valeurs limites des rejets, en: Discharge limits}
  clause: "54-2"
  subject: fuel_depot
  applies: not runoff_sent_for_disposal
  exempt:
    fr: Le dépôt ne rejette pas d'eau susceptible d'être polluée.
    en: The depot discharges no water that may be polluted.
  parameters: {lowest_ph: 5.5, highest_ph: 8.5, solids: 100 mg/L, strict_solids: 35 mg/L, solids_load: 15 kg,
    cod: 300 mg/L, cod_load: 100 kg, bod: 100 mg/L, strict_bod: 30 mg/L, bod_load: 30 kg, hydrocarbons: 10 mg/L}
  let:
    solids_limit:
      value: solids if runoff_solids * runoff_daily_volume < solids_load else strict_solids
      unit: mg/L
      label: {fr: Limite des matières en suspension, en: Limit for suspended solids}
    bod_limit:
      value: bod if runoff_bod * runoff_daily_volume <= bod_load else strict_bod
      unit: mg/L
      label: {fr: Limite de la DBO5, en: Limit for BOD5}
  require: >-
    lowest_ph <= runoff_ph <= highest_ph and runoff_solids < solids_limit and runoff_cod < cod and runoff_bod <
    bod_limit and runoff_hydrocarbons < hydrocarbons and (runoff_cod * runoff_daily_volume < cod_load or judgement)
  review:
    fr: >-
      Le flux de DCO atteint {cod_load} par jour, cas pour lequel notre copie ne donne pas de valeur : lire l'arrêté
      préfectoral.
    en: "The COD load reaches {cod_load} a day, for which our copy gives no value: read the prefectoral order."
  requirement:
    fr: >-
      Le rejet a un pH de {lowest_ph} à {highest_ph} et reste sous {hydrocarbons} d'hydrocarbures, {cod} de DCO,
      {solids} de matières en suspension ({strict_solids} dès {solids_load} par jour) et {bod} de DBO5 ({strict_bod}
      au-delà de {bod_load} par jour).
    en: >-
      The discharge has a pH of {lowest_ph} to {highest_ph} and stays under {hydrocarbons} of hydrocarbons, {cod} of
      COD, {solids} of suspended solids ({strict_solids} from {solids_load} a day) and {bod} of BOD5 ({strict_bod} above
      {bod_load} a day).
  remedy:
    fr: Rechercher la cause du dépassement, traiter le rejet et refaire l'analyse.
    en: Find the cause of the excess, treat the discharge and analyse it again.
  verify: {fr: Lire les derniers bulletins d'analyse., en: Read the latest analysis reports.}
  examples:
    - given: &discharge_limits {runoff_sent_for_disposal: false, runoff_daily_volume: 100 m3, runoff_ph: 8.5,
        runoff_solids: 99 mg/L, runoff_cod: 299 mg/L, runoff_bod: 99 mg/L, runoff_hydrocarbons: 9.9 mg/L}
      outcome: pass
    - {given: {<<: *discharge_limits, runoff_ph: 8.6}, outcome: fail}
    - {given: {<<: *discharge_limits, runoff_ph: 5.4}, outcome: fail}
    - {given: {<<: *discharge_limits, runoff_solids: 100 mg/L}, outcome: fail}
    - {given: {<<: *discharge_limits, runoff_daily_volume: 152 m3}, outcome: fail}
    - {given: {<<: *discharge_limits, runoff_cod: 300 mg/L}, outcome: fail}
    - {given: {<<: *discharge_limits, runoff_bod: 100 mg/L}, outcome: fail}
    - {given: {<<: *discharge_limits, runoff_daily_volume: 304 m3, runoff_solids: 34 mg/L}, outcome: fail}
    - {given: {<<: *discharge_limits, runoff_hydrocarbons: 10 mg/L}, outcome: fail}
    - given: {<<: *discharge_limits, runoff_daily_volume: 335 m3, runoff_solids: 34 mg/L, runoff_bod: 29 mg/L}
      outcome: review
    - {given: {runoff_sent_for_disposal: true}, outcome: not_applicable}

- id: separator-upkeep
  title: {fr: Entretien des décanteurs, en: Upkeep of the separators}
  clause: "54-4"
  subject: fuel_depot
  applies: forecourt_separator
  exempt: {fr: Le dépôt n'a pas de décanteur., en: The depot has no separator.}
  parameters: {check_interval: 6 months, cleaning_interval: 12 months}
  let:
    check_due: since(last_separator_check, commissioning_date) + check_interval
    cleaning_due: since(last_separator_cleaning, commissioning_date) + cleaning_interval
  require: today <= check_due and today <= cleaning_due and separator_closure_checked
  due: min(check_due, cleaning_due)
  requirement:
    fr: >-
      Les décanteurs sont contrôlés tous les {check_interval} ; ils sont curés, et leur obturateur vérifié, tous les
      {cleaning_interval}.
    en: >-
      The separators are checked every {check_interval}; they are cleaned out, and their closure checked, every
      {cleaning_interval}.
  remedy:
    fr: Contrôler et faire curer les décanteurs, obturateur compris.
    en: Check the separators and have them cleaned out, closure included.
  verify:
    fr: Lire les fiches de contrôle et les bordereaux de curage.
    en: Read the check sheets and the cleaning notes.
  examples:
    - given: &separator_upkeep {forecourt_separator: true, last_separator_check: 2025-12-30,
        last_separator_cleaning: 2025-06-30, separator_closure_checked: true}
      outcome: pass
    - {given: {<<: *separator_upkeep, last_separator_check: 2025-12-29}, outcome: fail}
    - {given: {<<: *separator_upkeep, last_separator_cleaning: 2025-06-29}, outcome: fail}
    - {given: {<<: *separator_upkeep, separator_closure_checked: false}, outcome: fail}
    - {given: {forecourt_separator: false}, outcome: not_applicable}

- id: floor-sealed
  like: fr-installation/floor-sealed
  clause: "54-5"
  subject: fuel_depot

- id: discharge-analysis
  title: {fr: Surveillance des rejets, en: Monitoring of the discharge}
  clause: "54-6"
  subject: fuel_depot
  applies: not runoff_sent_for_disposal
  exempt:
    fr: Le dépôt ne rejette pas d'eau susceptible d'être polluée.
    en: The depot discharges no water that may be polluted.
  parameters: {interval: 3 months, cod_load: 300 kg, hydrocarbon_load: 10 kg}
  let:
    due:
      value: since(last_runoff_analysis, commissioning_date) + interval
      label: {fr: Échéance, en: Deadline}
    heavy: runoff_cod * runoff_daily_volume > cod_load or runoff_hydrocarbons * runoff_daily_volume > hydrocarbon_load
  require: today <= due and (not heavy or judgement)
  due: due
  review:
    fr: >-
      Le flux dépasse {cod_load} de DCO ou {hydrocarbon_load} d'hydrocarbures par jour : vérifier que la mesure est
      journalière.
    en: >-
      The load exceeds {cod_load} of COD or {hydrocarbon_load} of hydrocarbons a day: check that it is measured daily.
  requirement:
    fr: Les rejets sont analysés au moins tous les {interval}.
    en: The discharge is analysed at least every {interval}.
  rationale:
    fr: "Un dépôt qui ne rejette que lors d'opérations ponctuelles en est dispensé : ce cas se saisit comme dérogation."
    en: "A depot that discharges only during occasional operations is exempt: enter that case as a waiver."
  remedy:
    fr: "Faire analyser le rejet : l'analyse était due le {due}."
    en: "Have the discharge analysed: it was due on {due}."
  verify: {fr: Lire les derniers bulletins d'analyse., en: Read the latest analysis reports.}
  examples:
    - {given: {<<: *discharge_limits, last_runoff_analysis: 2026-03-30}, outcome: pass}
    - {given: {<<: *discharge_limits, last_runoff_analysis: 2026-03-29}, outcome: fail}
    - {given: {<<: *discharge_limits, last_runoff_analysis: 2026-03-30, runoff_daily_volume: 1004 m3}, outcome: review}
    - {given: {runoff_sent_for_disposal: true}, outcome: not_applicable}
