# Articles 1, 9, 11, 23 and 25: records, supervision and upkeep.
- id: amended-articles
  title: {fr: Articles modifiés en 2021, en: Articles amended in 2021}
  clause: "1"
  quoted: true
  calendar: stocks
  subject: fuel_depot
  review:
    fr: >-
      L'arrêté du 22 septembre 2021 a modifié les articles 2 bis, 5, 11.3, 13, 14, 22 et 23, dont nous ne connaissons
      que des extraits. Relire ces articles et l'annexe propre au dépôt dans le texte en vigueur.
    en: >-
      The order of 22 September 2021 amended articles 2 bis, 5, 11.3, 13, 14, 22 and 23, of which we know only extracts.
      Read those articles and the depot's annex in the text in force.
  requirement:
    fr: Le dépôt respecte l'arrêté dans sa rédaction en vigueur.
    en: The depot meets the order as it now stands.
  verify: {fr: Lire l'arrêté consolidé sur Légifrance., en: Read the consolidated order on Légifrance.}
  examples:
    - {outcome: review}

- id: safety-data-sheets
  like: fr-installation/safety-data-sheets
  clause: "9"
  subject: fuel_depot

- id: daily-inventory
  like: depot-fire/daily-inventory
  calendar: inventory
  clause: "9"

- id: storage-plan
  like: fr-installation/storage-plan
  calendar: inventory
  clause: "9"
  subject: fuel_depot

- id: stock-summary
  title: {fr: État synthétique et inventaire physique, en: Plain summary and physical inventory}
  clause: "9.II"
  quoted: true
  calendar: stocks
  subject: fuel_depot
  parameters: {interval: 12 months, first_quoted: 2024-03-22}
  let:
    deadline:
      value: since(last_physical_inventory, commissioning_date) + interval
      label: {fr: Échéance de l'inventaire, en: Deadline for the inventory}
  require: (stock_summary_for_public and today <= deadline) or (today < first_quoted and judgement)
  finding:
    fr: L'état synthétique pour la population, ou l'inventaire physique de moins d'un an, fait défaut.
    en: The plain summary for the public, or a physical inventory less than a year old, is lacking.
  review:
    fr: Nous ignorons depuis quand ce point s'applique ; un rapport d'inspection l'oppose le {first_quoted}.
    en: We do not know since when this point applies; an inspection report enforces it on {first_quoted}.
  requirement:
    fr: >-
      Un état synthétique est prêt pour la population, et un inventaire physique recale l'état des stocks tous les
      {interval}.
    en: A plain summary is ready for the public, and a physical inventory corrects the stock register every {interval}.
  remedy:
    fr: Établir l'état synthétique et faire l'inventaire physique.
    en: Draw up the plain summary and take the physical inventory.
  verify:
    fr: Demander l'état synthétique et le dernier inventaire.
    en: Ask for the plain summary and the last inventory.
  examples:
    - {given: {stock_summary_for_public: true, last_physical_inventory: 2025-06-30}, outcome: pass}
    - {given: {stock_summary_for_public: true, last_physical_inventory: 2025-06-29}, outcome: fail}
    - {given: {stock_summary_for_public: false}, outcome: fail}
    - {given: {stock_summary_for_public: false}, as_of: 2024-03-21, outcome: review}

- id: fusible-containers
  like: depot-bunds/fusible-containers
  clause: "11"
  quoted: true
  calendar: fusible

- id: fence
  title: {fr: Clôture, en: Fence}
  clause: "23.I"
  subject: fuel_depot
  parameters: {required: 2.5 m}
  require: perimeter_fence_height >= required
  requirement:
    fr: Le site est entouré d'une clôture d'au moins {required}.
    en: The site has a fence at least {required} high.
  remedy: {fr: "Porter la clôture à {required}.", en: "Raise the fence to {required}."}
  verify: {fr: Mesurer la clôture du côté extérieur., en: Measure the fence from outside.}
  examples:
    - {given: {perimeter_fence_height: 2.5 m}, outcome: pass}
    - {given: {perimeter_fence_height: 2.4 m}, outcome: fail}

- id: supervisor
  like: fr-installation/supervisor
  clause: "23.II.A"
  subject: fuel_depot

- id: access-control
  like: fr-installation/access-control
  clause: "23.II.A"
  subject: fuel_depot

- id: out-of-hours-watch
  title: {fr: Surveillance hors exploitation, en: Watch outside working hours}
  clause: "23.II.B"
  subject: fuel_depot
  parameters: {small_store: 600 m3, replaced_from: 2026-01-01}
  let:
    formerly_spared: surface_volume < small_store and not liquids_stored_indoors
    old_wording: today < amended_from or (cohort != "new" and today < replaced_from)
  require: >-
    watched_out_of_hours or (formerly_spared and old_wording) or ((formerly_spared or (liquids_stored_indoors and
    surface_volume < small_store)) and judgement)
  review:
    fr: >-
      Le dépôt n'est pas surveillé. Vérifier sa dispense : celle des stockages extérieurs de moins de {small_store} a
      été réécrite dans des termes que nous ne connaissons pas, et un bâtiment n'est dispensé que sous 10 m³ et à 10 m
      de tout autre.
    en: >-
      The depot is not watched. Check its exemption: that for outdoor storage under {small_store} was rewritten in terms
      that we do not know, and a building is exempt only under 10 m³ and 10 m from any other.
  finding:
    fr: Le dépôt n'est ni gardé ni télésurveillé hors exploitation, pour {surface_volume} en stockage aérien.
    en: The depot has no guard or remote monitoring outside working hours, with {surface_volume} stored above ground.
  requirement:
    fr: Hors exploitation, un gardien ou une télésurveillance veille sur le dépôt.
    en: Outside working hours, a guard or remote monitoring watches the depot.
  remedy: {fr: Mettre en place un gardiennage ou une télésurveillance., en: Set up a guard or remote monitoring.}
  verify:
    fr: Lire le contrat de gardiennage ou de télésurveillance.
    en: Read the contract for the guard or the remote monitoring.
  examples:
    - given: &out_of_hours_watch {watched_out_of_hours: false, liquids_stored_indoors: false, declared_regime: E,
        permit_date: 2016-01-01}
      with: [{kind: flammable_liquid_store, volume: 600 m3}]
      outcome: fail
    - given: {<<: *out_of_hours_watch}
      with: &small [{kind: flammable_liquid_store, volume: 599 m3}]
      as_of: 2025-12-31
      outcome: pass
    - {given: {<<: *out_of_hours_watch}, with: *small, as_of: 2026-01-01, outcome: review}
    - {given: {<<: *out_of_hours_watch, watched_out_of_hours: true}, outcome: pass}

- id: building-fire-detection
  title: {fr: Détection incendie des bâtiments, en: Fire detection in buildings}
  clause: "23.II.C"
  subject: fuel_depot
  applies: liquids_stored_indoors
  exempt: {fr: Aucun liquide inflammable n'est stocké en bâtiment., en: No flammable liquid is kept in a building.}
  parameters: {interval: 6 months}
  let:
    due:
      value: since(last_fire_detector_check, commissioning_date) + interval
      label: {fr: Échéance de l'essai, en: Deadline for the test}
  require: fire_detection and today <= due
  requirement:
    fr: Un bâtiment de stockage a une détection incendie, essayée tous les {interval}.
    en: A storage building has fire detection, tested every {interval}.
  rationale:
    fr: "Un bâtiment de moins de 10 m³, à 10 m de tout autre, en est dispensé : ce cas se saisit comme dérogation."
    en: "A building with under 10 m³, 10 m from any other, is exempt: enter that case as a waiver."
  remedy:
    fr: Installer la détection et la faire essayer chaque semestre.
    en: Install the detection and have it tested every half-year.
  verify: {fr: Lire le dernier compte rendu d'essai., en: Read the last test report.}
  examples:
    - {given: {liquids_stored_indoors: true, fire_detection: true, last_fire_detector_check: 2025-12-30}, outcome: pass}
    - {given: {liquids_stored_indoors: true, fire_detection: true, last_fire_detector_check: 2025-12-29}, outcome: fail}
    - {given: {liquids_stored_indoors: true, fire_detection: false}, outcome: fail}
    - {given: {liquids_stored_indoors: false}, outcome: not_applicable}

- id: responder-delay
  like: depot-fire/responder-delay
  clause: "23.II.F"

- id: check-register
  like: depot-fire/check-register
  clause: "25.I"

- id: inspection-plan
  like: depot-inspections/inspection-plan
  clause: "25.III.A"

- id: tank-file
  like: depot-inspections/tank-file
  clause: "25.III.B"

- id: routine-visit
  like: depot-inspections/routine-visit
  clause: "25.III.C"

- id: external-inspection
  like: depot-inspections/external-inspection
  clause: "25.III.D"

- id: internal-inspection
  like: depot-inspections/internal-inspection
  clause: "25.III.E"

- id: inspection-follow-up
  like: depot-inspections/inspection-follow-up
  clause: "25.III.F et G"
