- id: external-inspection
  title: {fr: Contrôle extérieur, en: External inspection}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.3, 3.3.3"}
  subject: lpg_tank
  parameters: {interval: 1 year}
  let:
    deadline:
      value: since(last_external_inspection, commissioning_date) + interval
      label: {fr: Échéance, en: Due date}
  due: deadline
  require: today <= deadline
  requirement:
    fr: Le réservoir passe un contrôle extérieur chaque année.
    en: The tank has an external inspection every year.
  remedy:
    fr: "Échéance dépassée depuis le {deadline} : faire procéder à l'opération sans attendre."
    en: "It was due on {deadline}: have it done without delay."
  verify:
    fr: Lire la date du dernier rapport dans le dossier du réservoir.
    en: Read the date of the last report in the tank's file.
  examples:
    - {given: {last_external_inspection: 2025-06-30}, outcome: pass}
    - {given: {last_external_inspection: 2025-06-29}, outcome: fail}
    - {given: {last_external_inspection: never, commissioning_date: 2025-06-30}, outcome: pass}
    - {given: {last_external_inspection: never, commissioning_date: 2025-06-29}, outcome: fail}

- id: internal-inspection
  title: {fr: Contrôle intérieur, en: Internal inspection}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.3, 3.3.3"}
  subject: lpg_tank
  parameters: {interval: 12 years}
  let:
    deadline:
      value: since(last_internal_inspection, commissioning_date) + interval
      label: {fr: Échéance, en: Due date}
  due: deadline
  require: today <= deadline
  requirement:
    fr: Le réservoir est vidé et contrôlé de l'intérieur tous les {interval}.
    en: The tank is emptied and inspected inside every {interval}.
  remedy:
    fr: "Échéance dépassée depuis le {deadline} : faire procéder à l'opération sans attendre."
    en: "It was due on {deadline}: have it done without delay."
  verify:
    fr: Lire la date du dernier rapport dans le dossier du réservoir.
    en: Read the date of the last report in the tank's file.
  examples:
    - {given: {last_internal_inspection: 2014-06-30}, outcome: pass}
    - {given: {last_internal_inspection: 2014-06-29}, outcome: fail}
    - {given: {last_internal_inspection: never, commissioning_date: 2014-06-30}, outcome: pass}
    - {given: {last_internal_inspection: never, commissioning_date: 2014-06-29}, outcome: fail}

- id: pressure-test
  title: {fr: Essai de pression, en: Pressure test}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.3, 3.3.3"}
  subject: lpg_tank
  parameters: {interval: 12 years}
  let:
    deadline:
      value: since(last_pressure_test, commissioning_date) + interval
      label: {fr: Échéance, en: Due date}
  due: deadline
  require: today <= deadline
  requirement:
    fr: L'essai de pression est répété tous les {interval}.
    en: The pressure test is repeated every {interval}.
  remedy:
    fr: "Échéance dépassée depuis le {deadline} : faire procéder à l'opération sans attendre."
    en: "It was due on {deadline}: have it done without delay."
  verify:
    fr: Lire la date du dernier rapport dans le dossier du réservoir.
    en: Read the date of the last report in the tank's file.
  examples:
    - {given: {last_pressure_test: 2014-06-30}, outcome: pass}
    - {given: {last_pressure_test: 2014-06-29}, outcome: fail}
    - {given: {last_pressure_test: never, commissioning_date: 2014-06-30}, outcome: pass}
    - {given: {last_pressure_test: never, commissioning_date: 2014-06-29}, outcome: fail}

- id: relief-overhaul
  title: {fr: Révision des soupapes, en: Relief valve overhaul}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (1), 3.2.3, 3.3.1 (1)"}
  subject: lpg_tank
  parameters: {interval: 4 years}
  let:
    deadline:
      value: since(last_relief_overhaul, commissioning_date) + interval
      label: {fr: Échéance, en: Due date}
  due: deadline
  require: today <= deadline
  requirement:
    fr: Les soupapes sont révisées ou échangées tous les {interval}.
    en: The relief valves are overhauled or exchanged every {interval}.
  remedy:
    fr: "Échéance dépassée depuis le {deadline} : faire procéder à l'opération sans attendre."
    en: "It was due on {deadline}: have it done without delay."
  verify:
    fr: Lire la date du dernier rapport dans le dossier du réservoir.
    en: Read the date of the last report in the tank's file.
  examples:
    - {given: {last_relief_overhaul: 2022-06-30}, outcome: pass}
    - {given: {last_relief_overhaul: 2022-06-29}, outcome: fail}
    - {given: {last_relief_overhaul: never, commissioning_date: 2022-06-30}, outcome: pass}
    - {given: {last_relief_overhaul: never, commissioning_date: 2022-06-29}, outcome: fail}
