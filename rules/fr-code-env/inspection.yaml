# R. 224-29 to R. 224-35.
- id: efficiency-inspection
  title: {fr: Contrôle périodique de l'efficacité énergétique, en: Periodic energy efficiency inspection}
  clause: R. 224-31, R. 224-35
  subject: boiler
  applies: owes_efficiency_inspection
  exempt:
    fr: >-
      La puissance nominale n'est pas comprise entre {smallest_output} et {largest_output}, ou un contrat de performance
      énergétique dispense du contrôle.
    en: >-
      The rated output is not between {smallest_output} and {largest_output}, or an energy performance contract lifts
      the inspection.
  let:
    interval: inspection_interval[rated_output]
    deadline:
      value: efficiency_deadline
      label: {fr: Échéance du contrôle, en: Inspection due}
  require: today <= deadline
  requirement:
    fr: >-
      Un organisme accrédité contrôle l'efficacité énergétique tous les deux ans à partir de 5 MW, tous les trois ans en
      dessous.
    en: An accredited body inspects the energy efficiency every two years from 5 MW, and every three years below.
  finding:
    fr: >-
      Le contrôle périodique de l'efficacité énergétique n'est pas à jour. Dernier contrôle :
      {last_efficiency_inspection} ; intervalle maximal : {interval}.
    en: >-
      The periodic energy efficiency inspection is overdue. Last inspection: {last_efficiency_inspection}; longest
      interval: {interval}.
  remedy:
    fr: Faire contrôler la chaudière par un organisme accrédité.
    en: Have the boiler inspected by an accredited body.
  verify:
    fr: Lire la date du rapport et l'accréditation de l'organisme.
    en: Read the report's date and the body's accreditation.
  due: deadline
  examples:
    - {given: {useful_output: 5 MW, boiler_house.boilers_networked: false,
       boiler_house.energy_performance_contract: false, commissioning_date: 2010-01-01,
       last_efficiency_inspection: 2024-06-30}, outcome: pass}
    - {given: {useful_output: 5 MW, boiler_house.boilers_networked: false,
       boiler_house.energy_performance_contract: false, commissioning_date: 2010-01-01,
       last_efficiency_inspection: 2024-06-29}, outcome: fail}
    - {given: {useful_output: 4.9 MW, boiler_house.boilers_networked: false,
       boiler_house.energy_performance_contract: false, commissioning_date: 2010-01-01,
       last_efficiency_inspection: 2023-06-30}, outcome: pass}
    - {given: {useful_output: 4.9 MW, boiler_house.boilers_networked: false,
       boiler_house.energy_performance_contract: false, commissioning_date: 2010-01-01,
       last_efficiency_inspection: 2023-06-29}, outcome: fail}
    - {given: {useful_output: 5 MW, boiler_house.boilers_networked: false,
       boiler_house.energy_performance_contract: false, commissioning_date: 2023-06-30,
       last_efficiency_inspection: never}, outcome: pass}
    - {given: {useful_output: 5.1 MW, boiler_house.boilers_networked: false,
       boiler_house.energy_performance_contract: false, commissioning_date: 2024-06-29,
       last_efficiency_inspection: never}, outcome: fail}
    - {given: {boiler_house.energy_performance_contract: true}, outcome: not_applicable}

- id: efficiency-log-book
  title: {fr: Rendements au livret de chaufferie, en: Efficiencies in the log book}
  clause: R. 224-29
  subject: boiler_house
  applies: has_efficiency_boiler
  exempt:
    fr: Aucune chaudière n'a une puissance comprise entre {smallest_output} et {largest_output}.
    en: No boiler has an output between {smallest_output} and {largest_output}.
  require: '"results" in log_book_topics'
  requirement:
    fr: Un livret de chaufferie à jour contient les calculs de rendement et les vérifications.
    en: An up-to-date log book holds the efficiency calculations and the checks.
  finding:
    fr: Aucun livret de chaufferie ne consigne les résultats des mesures et vérifications.
    en: No log book records the results of measurements and checks.
  remedy:
    fr: Tenir le livret de chaufferie et y porter ces résultats.
    en: Keep the log book and enter those results in it.
  verify: {fr: Lire le livret de chaufferie., en: Read the log book.}
  examples:
    - {given: {log_book_topics: [results]}, with: [{kind: boiler, useful_output: 401 kW}], outcome: pass}
    - {given: {log_book_topics: [works]}, with: [{kind: boiler, useful_output: 401 kW}], outcome: fail}
    - {given: {}, with: [{kind: boiler, useful_output: 400 kW}], outcome: not_applicable}

- id: efficiency-reports
  title: {fr: Conservation des rapports de contrôle, en: Keeping the inspection reports}
  clause: R. 224-33, R. 224-34
  subject: boiler_house
  applies: >-
    not energy_performance_contract and any(b.under_efficiency_rules and b.last_efficiency_inspection != never for b in
    inside(boiler))
  exempt:
    fr: Aucun contrôle de l'efficacité énergétique n'a eu lieu ou n'est dû.
    en: No energy efficiency inspection has been made or is due.
  require: efficiency_reports_kept
  requirement:
    fr: Le rapport de contrôle est joint au livret de chaufferie et conservé cinq ans.
    en: The inspection report is kept with the log book for five years.
  remedy:
    fr: Redemander les rapports à l'organisme et les joindre au livret.
    en: Ask the body for the reports again and keep them with the log book.
  verify: {fr: Se faire présenter les rapports., en: Ask for the reports.}
  examples:
    - {given: {energy_performance_contract: false, efficiency_reports_kept: true}, with: [{kind: boiler,
       useful_output: 1 MW, last_efficiency_inspection: 2025-01-10}], outcome: pass}
    - {given: {energy_performance_contract: false, efficiency_reports_kept: false}, with: [{kind: boiler,
       useful_output: 1 MW, last_efficiency_inspection: 2025-01-10}], outcome: fail}
    - {given: {energy_performance_contract: true}, outcome: not_applicable}
