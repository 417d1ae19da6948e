# Chapters 6 and 8.
- id: segregated-drains
  title: {fr: Réseau séparatif, en: Segregated drains}
  clause: "6.2"
  subject: fuel_depot
  require: drains_segregated or (liquids_stored_indoors and judgement)
  review:
    fr: "Le réseau séparatif ne s'impose qu'aux stockages hors bâtiment : vérifier qu'il n'y en a pas."
    en: "Segregated drains are required only of storage outside buildings: check that there is none."
  finding:
    fr: Les eaux pouvant être polluées ne sont pas collectées à part des eaux pluviales propres.
    en: Water that may be polluted is not collected apart from clean rainwater.
  requirement:
    fr: Hors bâtiment, les eaux pouvant être polluées sont collectées à part.
    en: Outside buildings, water that may be polluted is collected apart.
  remedy: {fr: Séparer les réseaux de collecte., en: Separate the drains.}
  verify:
    fr: Suivre les eaux sur le plan des réseaux, jusqu'à leur exutoire.
    en: Follow the water on the plan of the drains, to its outfall.
  examples:
    - {given: {drains_segregated: true}, outcome: pass}
    - {given: {drains_segregated: false, liquids_stored_indoors: false}, outcome: fail}
    - {given: {drains_segregated: false, liquids_stored_indoors: true}, outcome: review}

- id: drain-shutoff
  like: fr-installation/drain-shutoff
  clause: "6.3"
  calendar: two_years
  subject: fuel_depot
  applies: has_surface_tanks
  exempt: {fr: Le dépôt n'a pas de réservoir aérien., en: The depot has no tank above ground.}
  examples:
    - {given: {stores_above_ground: true, drain_shutoff: true, drain_shutoff_instruction: true}, outcome: pass}
    - {given: {stores_above_ground: true, drain_shutoff: false}, outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: discharge-limits
  title: {fr: Valeurs limites des rejets, en: Discharge limits}
  clause: "6.4"
  on_request: true
  subject: fuel_depot
  applies: >-
    stated(runoff_ph) or stated(runoff_solids) or stated(runoff_cod) or stated(runoff_bod) or
    stated(runoff_hydrocarbons)
  parameters: {lowest_ph: 5.5, highest_ph: 8.5, solids: 100 mg/L, cod: 300 mg/L, bod: 100 mg/L, hydrocarbons: 10 mg/L,
    hydrocarbon_load: 0.1 kg}
  require: >-
    lowest_ph <= runoff_ph <= highest_ph and runoff_solids <= solids and runoff_cod <= cod and runoff_bod <= bod and
    (runoff_hydrocarbons <= hydrocarbons or daily_load <= hydrocarbon_load)
  let:
    daily_load:
      value: runoff_hydrocarbons * runoff_daily_volume
      unit: kg
      says: {fr: "Le flux d'hydrocarbures est de {value} par jour", en: "The hydrocarbon load is {value} a day"}
  requirement:
    fr: >-
      Les eaux d'un sinistre ne sont rejetées qu'à un pH de {lowest_ph} à {highest_ph}, avec au plus {solids} de
      matières en suspension, {cod} de DCO, {bod} de DBO5 et, au-delà de {hydrocarbon_load} par jour, {hydrocarbons}
      d'hydrocarbures.
    en: >-
      Water from an accident is discharged only at a pH of {lowest_ph} to {highest_ph}, with at most {solids} of
      suspended solids, {cod} of COD, {bod} of BOD5 and, above {hydrocarbon_load} a day, {hydrocarbons} of hydrocarbons.
  rationale:
    fr: "L'arrêté n'impose pas d'analyse périodique : la règle ne joue que si une analyse est saisie."
    en: The order calls for no periodic analysis, so the rule runs only where one is entered.
  remedy:
    fr: Traiter ces eaux, ou les faire éliminer comme déchets.
    en: Treat that water, or have it disposed of as waste.
  verify: {fr: Lire les derniers bulletins d'analyse., en: Read the latest analysis reports.}
  examples:
    - given: &discharge_limits {runoff_ph: 5.5, runoff_solids: 100 mg/L, runoff_cod: 300 mg/L, runoff_bod: 100 mg/L,
        runoff_hydrocarbons: 10 mg/L}
      outcome: pass
    - {given: {<<: *discharge_limits, runoff_ph: 8.6}, outcome: fail}
    - {given: {<<: *discharge_limits, runoff_solids: 101 mg/L}, outcome: fail}
    - {given: {<<: *discharge_limits, runoff_cod: 301 mg/L}, outcome: fail}
    - {given: {<<: *discharge_limits, runoff_bod: 101 mg/L}, outcome: fail}
    - {given: {<<: *discharge_limits, runoff_hydrocarbons: 11 mg/L, runoff_daily_volume: 9 m3}, outcome: pass}
    - {given: {<<: *discharge_limits, runoff_hydrocarbons: 11 mg/L, runoff_daily_volume: 10 m3}, outcome: fail}
    - {outcome: not_applicable}

- id: no-aquifer-discharge
  title: {fr: Rejet en nappe, en: Discharge to groundwater}
  clause: "6.5"
  subject: fuel_depot
  require: not discharges_to_aquifer
  requirement:
    fr: Aucune eau résiduaire, même épurée, ne rejoint une nappe.
    en: No waste water, even treated, reaches groundwater.
  remedy: {fr: Supprimer le rejet en nappe., en: End the discharge to groundwater.}
  verify:
    fr: Suivre les eaux sur le plan des réseaux, jusqu'à leur exutoire.
    en: Follow the water on the plan of the drains, to its outfall.
  examples:
    - {given: {discharges_to_aquifer: false}, outcome: pass}
    - {given: {discharges_to_aquifer: true}, outcome: fail}

- id: separator
  title: {fr: Décanteur-séparateur, en: Oil separator}
  clause: "6.6"
  check_point: true
  severity: major
  subject: fuel_depot
  require: forecourt_separator or runoff_sent_for_disposal
  requirement:
    fr: >-
      Les eaux pouvant être polluées passent par un séparateur à obturation automatique, ou partent en installation
      autorisée.
    en: Water that may be polluted goes through a separator with automatic closure, or to a licensed facility.
  remedy:
    fr: Installer un décanteur-séparateur à obturation automatique.
    en: Install a separator with automatic closure.
  verify:
    fr: Ouvrir le regard du séparateur, ou lire les bordereaux d'élimination.
    en: Open the separator's hatch, or read the disposal notes.
  examples:
    - {given: {forecourt_separator: true}, outcome: pass}
    - {given: {forecourt_separator: false, runoff_sent_for_disposal: true}, outcome: pass}
    - {given: {forecourt_separator: false, runoff_sent_for_disposal: false}, outcome: fail}

- id: separator-cleaning
  like: fuel-water/separator-cleaning
  clause: "6.6"
  check_point: true
  subject: fuel_depot

- id: separator-closure
  like: fuel-water/separator-closure
  clause: "6.6"
  subject: fuel_depot

- id: waste-storage
  title: {fr: Entreposage des déchets, en: Waste storage}
  clause: "8.3"
  subject: fuel_depot
  require: waste_kept_safely
  requirement:
    fr: Les déchets sont abrités, limités à un mois ou à un lot, et sur rétention s'ils sont pétroliers.
    en: Waste is sheltered, limited to a month's worth or one load, and bunded if it is oily.
  remedy:
    fr: Évacuer les déchets en excès et mettre les autres sur rétention.
    en: Remove the excess waste and put the rest on a bund.
  verify: {fr: Voir l'aire à déchets., en: See the waste area.}
  examples:
    - {given: {waste_kept_safely: true}, outcome: pass}
    - {given: {waste_kept_safely: false}, outcome: fail}

- id: waste-records
  like: fuel-operation/waste-records
  clause: "8.5"
  check_point: true
  subject: fuel_depot

- id: no-waste-burning
  title: {fr: Brûlage des déchets, en: Waste burning}
  clause: "8.6"
  subject: fuel_depot
  require: not waste_burnt_outdoors
  requirement: {fr: Aucun déchet n'est brûlé à l'air libre., en: No waste is burnt in the open.}
  remedy: {fr: Cesser le brûlage., en: Stop the burning.}
  verify: {fr: Voir l'aire à déchets., en: See the waste area.}
  examples:
    - {given: {waste_burnt_outdoors: false}, outcome: pass}
    - {given: {waste_burnt_outdoors: true}, outcome: fail}
