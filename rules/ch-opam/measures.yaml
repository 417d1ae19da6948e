- id: safety-measures
  title: {fr: Mesures de sécurité, en: Safety measures}
  clause: "art. 3, annexes 2.1 et 2.2"
  subject: site
  applies: opam_regime == "subject"
  exempt: {fr: Le site ne dépasse aucun seuil quantitatif., en: The site exceeds no threshold quantity.}
  requirement:
    fr: Le détenteur prend toutes les mesures que l'état de la technique permet et qui sont économiquement supportables.
    en: The holder takes every measure that the state of the art allows and that is economically bearable.
  review:
    fr: Juger l'emplacement, l'organisation, la formation, les alarmes, l'entretien et les moyens d'intervention au regard de l'état de la technique.
    en: Judge siting, organisation, training, alarms, maintenance and emergency means against the state of the art.
  verify:
    fr: Passer en revue les annexes 2.1 et 2.2 avec le détenteur.
    en: Go through annexes 2.1 and 2.2 with the holder.
  examples:
    - {given: {}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: review}
    - {given: {}, with: [{kind: lpg_tank, capacity: 20 t}], outcome: not_applicable}

- id: stock-register
  title: {fr: Registre des stocks, en: Stock register}
  clause: "annexe 2.2 let. g"
  subject: site
  applies: opam_regime == "subject"
  exempt: {fr: Le site ne dépasse aucun seuil quantitatif., en: The site exceeds no threshold quantity.}
  require: stock_register_kept
  requirement:
    fr: Un registre à jour donne la quantité et l'emplacement des substances.
    en: An up-to-date register gives the quantity and location of the substances.
  remedy: {fr: Ouvrir ou mettre à jour le registre., en: Start or update the register.}
  verify: {fr: Comparer le registre aux niveaux relevés., en: Compare the register with the levels read on site.}
  examples:
    - {given: {stock_register_kept: true}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: pass}
    - {given: {stock_register_kept: false}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: fail}
    - {given: {}, with: [{kind: lpg_tank, capacity: 20 t}], outcome: not_applicable}

- id: incident-records
  title: {fr: Suivi des dérangements, en: Incident records}
  clause: "annexe 2.2 let. i"
  subject: site
  applies: opam_regime == "subject"
  exempt: {fr: Le site ne dépasse aucun seuil quantitatif., en: The site exceeds no threshold quantity.}
  require: incident_records_kept
  requirement:
    fr: Les dérangements importants, leurs causes et les suites données sont consignés et conservés.
    en: Significant incidents, their causes and the action taken are recorded and kept.
  remedy: {fr: Tenir un registre des dérangements., en: Keep an incident log.}
  verify: {fr: Lire les dernières entrées du registre., en: Read the latest entries in the log.}
  examples:
    - {given: {incident_records_kept: true}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: pass}
    - {given: {incident_records_kept: false}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: fail}
    - {given: {}, with: [{kind: lpg_tank, capacity: 20 t}], outcome: not_applicable}

- id: site-access
  title: {fr: Accès à l'entreprise, en: Access to the site}
  clause: "annexe 2.2 let. j"
  subject: site
  applies: opam_regime == "subject"
  exempt: {fr: Le site ne dépasse aucun seuil quantitatif., en: The site exceeds no threshold quantity.}
  require: site_access_controlled
  requirement: {fr: L'accès à l'entreprise est réglé., en: Access to the business is controlled.}
  remedy: {fr: Fixer et appliquer des règles d'accès., en: Set and apply access rules.}
  verify: {fr: Se présenter à l'entrée sans s'annoncer., en: Arrive at the gate unannounced.}
  examples:
    - {given: {site_access_controlled: true}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: pass}
    - {given: {site_access_controlled: false}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: fail}
    - {given: {}, with: [{kind: lpg_tank, capacity: 20 t}], outcome: not_applicable}

- id: emergency-plan
  title: {fr: Plan d'intervention, en: Emergency plan}
  clause: "annexe 2.2 let. k"
  subject: site
  applies: opam_regime == "subject"
  exempt: {fr: Le site ne dépasse aucun seuil quantitatif., en: The site exceeds no threshold quantity.}
  require: emergency_plan_agreed and emergency_plan_drilled
  requirement:
    fr: Un plan d'intervention est coordonné avec les services d'intervention publics et donne lieu à des exercices périodiques.
    en: An emergency plan is agreed with the public services and drilled periodically.
  remedy:
    fr: Établir le plan avec les sapeurs-pompiers et planifier les exercices.
    en: Draw up the plan with the fire service and schedule drills.
  verify:
    fr: Demander le plan et le compte rendu du dernier exercice.
    en: Ask for the plan and the record of the last drill.
  examples:
    - {given: {emergency_plan_agreed: true, emergency_plan_drilled: true}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: pass}
    - {given: {emergency_plan_agreed: false}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: fail}
    - {given: {emergency_plan_drilled: false}, with: [{kind: lpg_tank, capacity: 21 t}], outcome: fail}
    - {given: {}, with: [{kind: lpg_tank, capacity: 20 t}], outcome: not_applicable}
