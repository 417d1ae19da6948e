- id: corrosion-protection
  title: {fr: Protection anticorrosion du réservoir, en: Corrosion protection of the tank}
  read_in: {source: ch-lpg-framework-1995, at: "3.3.1 (9), 3.3.2"}
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  require: cathodic_protection or double_walled
  requirement:
    fr: Un réservoir enterré a une protection cathodique ou un double manteau.
    en: A buried tank has cathodic protection or a double wall.
  remedy: {fr: Installer une protection cathodique., en: Install cathodic protection.}
  verify:
    fr: Repérer le poste de mesure, ou la surveillance du double manteau.
    en: Find the test post, or the monitor of the double wall.
  examples:
    - {given: {placement: buried, cathodic_protection: true}, outcome: pass}
    - {given: {placement: buried, double_walled: true}, outcome: pass}
    - {given: {placement: buried, cathodic_protection: false, double_walled: false}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: cathodic-protection-of-pipes
  title: {fr: Conduites et protection cathodique, en: Pipes and cathodic protection}
  read_in: {source: ch-lpg-framework-1995, at: "3.3.2"}
  subject: lpg_tank
  applies: placement == "buried" and cathodic_protection
  exempt:
    fr: Le réservoir est aérien ou n'a pas de protection cathodique.
    en: The tank is above ground or has no cathodic protection.
  require: cathodic_covers_pipes
  requirement:
    fr: La protection cathodique du réservoir englobe ses conduites.
    en: The tank's cathodic protection takes in its pipes.
  remedy: {fr: Intégrer les conduites à la protection cathodique., en: Bring the pipes into the cathodic protection.}
  verify:
    fr: Chercher les conduites dans le procès-verbal de mesure.
    en: Look for the pipes in the measurement record.
  examples:
    - {given: {placement: buried, cathodic_protection: true, cathodic_covers_pipes: true}, outcome: pass}
    - {given: {placement: buried, cathodic_protection: true, cathodic_covers_pipes: false}, outcome: fail}
    - {given: {placement: buried, cathodic_protection: false}, outcome: not_applicable}

- id: icing
  title: {fr: Formation de glace, en: Icing}
  read_in: {source: ch-lpg-framework-1995, at: "3.3.2"}
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  require: not ices_up
  requirement:
    fr: Le soutirage reçoit assez de chaleur pour que le réservoir enterré ne givre pas.
    en: Drawing gas gets enough heat for the buried tank not to ice up.
  remedy:
    fr: Réduire le soutirage en phase gazeuse ou installer un évaporateur.
    en: Draw less vapour, or install a vaporiser.
  verify:
    fr: Comparer le débit de pointe à la capacité de vaporisation ; regarder le dôme en hiver.
    en: Compare the peak flow with the vaporising capacity; look at the dome in winter.
  examples:
    - {given: {placement: buried, ices_up: false}, outcome: pass}
    - {given: {placement: buried, ices_up: true}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: corrosion-baseline
  title: {fr: Mesure de base de la protection anticorrosion, en: Baseline corrosion measurement}
  read_in: {source: ch-lpg-framework-1995, at: "3.3.3"}
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  parameters: {interval: 1 year}
  let:
    deadline:
      value: commissioning_date + interval
      label: {fr: Échéance, en: Due date}
  due: deadline if corrosion_baseline == never else never
  require: today <= deadline if corrosion_baseline == never else (corrosion_baseline <= deadline or judgement)
  requirement:
    fr: L'organe officiel fait une mesure de base de la protection anticorrosion la première année.
    en: The official body takes a baseline measurement of the corrosion protection in the first year.
  review:
    fr: La mesure de base, due le {deadline}, a été faite plus tard. Peut-elle encore servir de référence ?
    en: The baseline, due on {deadline}, was taken later. Can it still serve as the reference?
  remedy:
    fr: "Échéance dépassée depuis le {deadline} : faire procéder au contrôle sans attendre."
    en: "It was due on {deadline}: have the check done without delay."
  verify: {fr: Lire la date des procès-verbaux de mesure., en: Read the dates of the measurement records.}
  examples:
    - {given: {placement: buried, corrosion_baseline: 2020-05-04, commissioning_date: 2019-05-04}, outcome: pass}
    - {given: {placement: buried, corrosion_baseline: 2020-05-05, commissioning_date: 2019-05-04}, outcome: review}
    - {given: {placement: buried, corrosion_baseline: never, commissioning_date: 2025-06-30}, outcome: pass}
    - {given: {placement: buried, corrosion_baseline: never, commissioning_date: 2025-06-29}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: official-corrosion-check
  title: {fr: Contrôle anticorrosion par l'ASIT, en: Corrosion check by ASIT}
  read_in: {source: ch-lpg-framework-1995, at: "3.3.3"}
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  parameters: {interval: 4 years}
  let:
    deadline:
      value: since(last_official_corrosion_check, since(corrosion_baseline, commissioning_date)) + interval
      label: {fr: Échéance, en: Due date}
  due: deadline
  require: today <= deadline
  requirement:
    fr: Après la mesure de base, l'ASIT contrôle la protection anticorrosion tous les {interval}.
    en: After the baseline, ASIT checks the corrosion protection every {interval}.
  remedy:
    fr: "Échéance dépassée depuis le {deadline} : faire procéder au contrôle sans attendre."
    en: "It was due on {deadline}: have the check done without delay."
  verify: {fr: Lire la date des procès-verbaux de mesure., en: Read the dates of the measurement records.}
  examples:
    - {given: {placement: buried, last_official_corrosion_check: 2022-06-30}, outcome: pass}
    - {given: {placement: buried, last_official_corrosion_check: 2022-06-29}, outcome: fail}
    - {given: {placement: buried, last_official_corrosion_check: never, corrosion_baseline: 2022-06-30}, outcome: pass}
    - {given: {placement: buried, last_official_corrosion_check: never, corrosion_baseline: 2022-06-29}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: yearly-corrosion-check
  title: {fr: Contrôle anticorrosion annuel, en: Yearly corrosion check}
  read_in: {source: ch-lpg-framework-1995, at: "3.3.3"}
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  parameters: {interval: 1 year}
  let:
    deadline:
      value: max(last_corrosion_check, since(last_official_corrosion_check, since(corrosion_baseline, commissioning_date))) + interval
      label: {fr: Échéance, en: Due date}
  due: deadline
  require: today <= deadline
  requirement:
    fr: Entre les contrôles officiels, une entreprise spécialisée contrôle chaque année la protection anticorrosion.
    en: Between official checks, a specialist firm checks the corrosion protection every year.
  remedy:
    fr: "Échéance dépassée depuis le {deadline} : faire procéder au contrôle sans attendre."
    en: "It was due on {deadline}: have the check done without delay."
  verify: {fr: Lire la date des procès-verbaux de mesure., en: Read the dates of the measurement records.}
  examples:
    - {given: {placement: buried, last_corrosion_check: 2025-06-30}, outcome: pass}
    - {given: {placement: buried, last_corrosion_check: 2025-06-29, last_official_corrosion_check: 2023-01-10}, outcome: fail}
    - {given: {placement: buried, last_corrosion_check: 2024-06-01, last_official_corrosion_check: 2025-06-30}, outcome: pass}
    - {given: {placement: above_ground}, outcome: not_applicable}
