- id: daily-round
  title: {fr: Ronde quotidienne, en: Daily round}
  clause: "V.2.3.2, V.2.4.2"
  severity: advice
  subject: lpg_tank
  require: sphere_daily_round
  requirement:
    fr: La sphère, les pompes et leurs moteurs sont examinés chaque jour.
    en: The sphere, the pumps and their motors are looked over every day.
  remedy: {fr: Instaurer une ronde quotidienne., en: Start a daily round.}
  verify: {fr: Lire le cahier de ronde., en: Read the round book.}
  examples:
    - {given: {sphere_daily_round: true}, outcome: pass}
    - {given: {sphere_daily_round: false}, outcome: fail}

- id: external-visit
  title: {fr: Visite extérieure, en: External inspection}
  clause: "V.2.4.2"
  severity: advice
  subject: lpg_tank
  parameters: {interval: 3 years}
  let:
    deadline:
      value: since(last_external_inspection, commissioning_date) + interval
      label: {fr: Échéance, en: Due date}
  due: deadline
  require: today <= deadline
  requirement:
    fr: La sphère est visitée de l'extérieur tous les {interval}.
    en: The sphere is inspected outside every {interval}.
  remedy:
    fr: "Échéance conseillée dépassée depuis le {deadline} : programmer l'opération."
    en: "The advised date was {deadline}: schedule the work."
  verify:
    fr: "Lire le dernier rapport : étanchéité, peinture, essais, soupapes, niveau, mise à la terre."
    en: "Read the last report: tightness, paint, tests, relief valves, level gauge, earthing."
  examples:
    - {given: {last_external_inspection: 2023-06-30}, outcome: pass}
    - {given: {last_external_inspection: 2023-06-29}, outcome: fail}
    - {given: {last_external_inspection: never, commissioning_date: 2023-06-29}, outcome: fail}

- id: internal-visit
  title: {fr: Visite intérieure, en: Internal inspection}
  clause: "V.2.4.2"
  severity: advice
  subject: lpg_tank
  parameters: {interval: 3 years}
  let:
    deadline:
      value: since(last_internal_inspection, commissioning_date) + interval
      label: {fr: Échéance, en: Due date}
  due: deadline
  require: today <= deadline
  requirement:
    fr: La sphère est visitée de l'intérieur tous les {interval}.
    en: The sphere is inspected inside every {interval}.
  remedy:
    fr: "Échéance conseillée dépassée depuis le {deadline} : programmer l'opération."
    en: "The advised date was {deadline}: schedule the work."
  verify:
    fr: "Lire le dernier rapport : étanchéité, peinture, essais, soupapes, niveau, mise à la terre."
    en: "Read the last report: tightness, paint, tests, relief valves, level gauge, earthing."
  examples:
    - {given: {last_internal_inspection: 2023-06-30}, outcome: pass}
    - {given: {last_internal_inspection: 2023-06-29}, outcome: fail}
    - {given: {last_internal_inspection: never, commissioning_date: 2023-06-29}, outcome: fail}

- id: overhaul
  title: {fr: Maintenance décennale, en: Ten-year overhaul}
  clause: "V.2.3.2"
  severity: advice
  subject: lpg_tank
  parameters: {interval: 10 years}
  let:
    deadline:
      value: since(last_sphere_overhaul, commissioning_date) + interval
      label: {fr: Échéance, en: Due date}
  due: deadline
  require: today <= deadline
  requirement:
    fr: La sphère passe en grande maintenance tous les {interval}.
    en: The sphere has a major overhaul every {interval}.
  remedy:
    fr: "Échéance conseillée dépassée depuis le {deadline} : programmer l'opération."
    en: "The advised date was {deadline}: schedule the work."
  verify: {fr: Lire la date du dernier rapport., en: Read the date of the last report.}
  examples:
    - {given: {last_sphere_overhaul: 2016-06-30}, outcome: pass}
    - {given: {last_sphere_overhaul: 2016-06-29}, outcome: fail}
    - {given: {last_sphere_overhaul: never, commissioning_date: 2016-06-29}, outcome: fail}

- id: test-file
  title: {fr: Dossier d'épreuve, en: Test file}
  clause: "V.2.4.2"
  severity: advice
  subject: lpg_tank
  require: sphere_test_file_kept
  requirement:
    fr: L'exploitant détient le dossier de construction et d'épreuve de la sphère.
    en: The operator holds the sphere's construction and test file.
  remedy:
    fr: Reconstituer le dossier avec le constructeur ou un organisme de contrôle.
    en: Rebuild the file with the maker or an inspection body.
  verify:
    fr: Demander le dossier et le comparer à la plaque.
    en: Ask for the file and compare it with the plate.
  examples:
    - {given: {sphere_test_file_kept: true}, outcome: pass}
    - {given: {sphere_test_file_kept: false}, outcome: fail}

- id: drills
  title: {fr: Exercices, en: Drills}
  clause: "V.2.2.1, V.2.4.2"
  severity: advice
  subject: lpg_tank
  require: site.emergency_plan_drilled
  requirement:
    fr: Le personnel s'exerce régulièrement sur des fuites et des feux.
    en: Staff hold regular leak and fire drills.
  remedy: {fr: Planifier des exercices., en: Schedule drills.}
  verify: {fr: Lire le compte rendu du dernier exercice., en: Read the record of the last drill.}
  examples:
    - {given: {site.emergency_plan_drilled: true}, outcome: pass}
    - {given: {site.emergency_plan_drilled: false}, outcome: fail}

- id: housekeeping
  title: {fr: Abords et consignes, en: Surroundings and instructions}
  clause: "V.2.2.1, V.2.4.2"
  severity: advice
  subject: lpg_tank
  requirement:
    fr: Les abords sont propres, sans feu nu ni personne étrangère ; les locaux voisins et les consignes sont adaptés au risque.
    en: The area is clean, with no naked flame or outsider; nearby rooms and instructions suit the hazard.
  review:
    fr: Juger sur place les interdictions, la propreté, la tenue au feu et la détection des locaux voisins, l'entretien électrique, les consignes de purge et d'incendie, et les essais des sécurités.
    en: Judge on site the bans, tidiness, the fire resistance and detection of nearby rooms, electrical upkeep, the draining and fire instructions, and the tests of safety devices.
  verify:
    fr: Parcourir la zone et interroger un opérateur sur la purge.
    en: Walk the area and ask an operator about draining.
  examples:
    - {given: {}, outcome: review}
