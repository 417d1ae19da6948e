# The periodic checks of each mode.
- id: visual-rounds
  title: {fr: Rondes visuelles, en: Visual rounds}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, vérifications"}
  subject: boiler
  applies: operating_mode == "permanent"
  exempt: {fr: Ne vise que les générateurs en présence permanente., en: Only for boilers under permanent presence.}
  parameters: {interval: 2 h}
  require: visual_round_interval <= interval and checked_after_start
  requirement:
    fr: >-
      Toutes les {interval} et après chaque mise en service, une ronde vérifie la marche de l'installation, la
      distribution d'énergie et l'absence d'odeur de gaz.
    en: >-
      Every {interval} and after each start-up, a round checks that the plant runs properly, that energy is supplied
      and that there is no smell of gas.
  remedy:
    fr: Faire une ronde toutes les {interval} et après chaque mise en service.
    en: Make a round every {interval} and after each start-up.
  verify:
    fr: Lire le livret de chaufferie sur plusieurs semaines, week-ends compris.
    en: Read several weeks of the boiler log, weekends included.
  examples:
    - {given: {operating_mode: permanent, checked_after_start: true, visual_round_interval: 2 h}, outcome: pass}
    - {given: {operating_mode: permanent, checked_after_start: true, visual_round_interval: 121 min}, outcome: fail}
    - {given: {operating_mode: permanent, checked_after_start: false, visual_round_interval: 2 h}, outcome: fail}
    - {given: {operating_mode: self_monitored}, outcome: not_applicable}

- id: safety-test-interval
  title: {fr: Essais des dispositifs de sécurité, en: Tests of the safety devices}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, vérifications"}
  subject: boiler
  applies: operating_mode != "permanent"
  exempt:
    fr: Ne vise que les générateurs en présence intermittente, télécontrôle ou autocontrôle.
    en: Only for boilers under intermittent presence, remote monitoring or self-monitored operation.
  parameters: {long_shift: 8 h, daily: 24 h}
  let:
    interval:
      value: long_shift if operating_mode == "intermittent" else daily
      unit: h
      label: {fr: Intervalle maximal, en: Longest interval}
  require: safety_test_interval <= interval and checked_after_start
  requirement:
    fr: >-
      Les sécurités sont essayées, défaut provoqué ou simulé, après chaque mise en service puis toutes les
      {short_shift} ou {long_shift} en présence intermittente, toutes les {daily} dans les autres modes.
    en: >-
      The safety devices are tested, by causing or simulating the fault, after each start-up, then every {short_shift}
      or {long_shift} under intermittent presence and every {daily} in the other modes.
  rationale:
    fr: Un intervalle plus long admis par un autre référentiel reconnu se déclare comme dérogation.
    en: A longer interval allowed by another recognised specification is entered as a waiver.
  remedy:
    fr: Essayer les sécurités au moins toutes les {interval} et après chaque mise en service.
    en: Test the safety devices at least every {interval} and after each start-up.
  verify:
    fr: Lire le livret de chaufferie sur plusieurs semaines, week-ends compris.
    en: Read several weeks of the boiler log, weekends included.
  examples:
    - {given: {operating_mode: intermittent, checked_after_start: true, safety_test_interval: 8 h}, outcome: pass}
    - {given: {operating_mode: intermittent, checked_after_start: true, safety_test_interval: 8.5 h}, outcome: fail}
    - {given: {operating_mode: remote, checked_after_start: true, safety_test_interval: 24 h}, outcome: pass}
    - {given: {operating_mode: self_monitored, checked_after_start: true, safety_test_interval: 25 h}, outcome: fail}
    - {given: {operating_mode: intermittent, checked_after_start: false, safety_test_interval: 4 h}, outcome: fail}
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: test-override-time
  title: {fr: Annulation du défaut pendant l'essai, en: Fault override during a test}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, vérifications"}
  subject: boiler
  applies: operating_mode != "permanent"
  exempt:
    fr: Ne vise que les générateurs en présence intermittente, télécontrôle ou autocontrôle.
    en: Only for boilers under intermittent presence, remote monitoring or self-monitored operation.
  parameters: {one_device: 5 min, both_devices: 30 s}
  let:
    limit:
      value: both_devices if test_overrides_both_devices else one_device
      unit: s
      label: {fr: Durée maximale, en: Longest override}
  require: test_override_time <= limit
  requirement:
    fr: >-
      Pendant un essai, le défaut est annulé {one_device} au plus, ou {both_devices:s} si les deux dispositifs sont
      essayés ensemble.
    en: >-
      During a test the fault is overridden for {one_device} at most, or {both_devices:s} if both devices are tested
      together.
  remedy: {fr: "Ramener la temporisation à {limit} au plus.", en: "Cut the timer to {limit} at most."}
  verify: {fr: Chronométrer la temporisation pendant un essai., en: Time the override during a test.}
  examples:
    - given: {operating_mode: intermittent, test_overrides_both_devices: false, test_override_time: 5 min}
      outcome: pass
    - given: {operating_mode: intermittent, test_overrides_both_devices: false, test_override_time: 301 s}
      outcome: fail
    - given: {operating_mode: intermittent, test_overrides_both_devices: true, test_override_time: 30 s}
      outcome: pass
    - given: {operating_mode: intermittent, test_overrides_both_devices: true, test_override_time: 31 s}
      outcome: fail
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: blowdown-interval
  title: {fr: Purge des équipements de sécurité, en: Blowdown of the safety equipment}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, vérifications"}
  subject: boiler
  parameters: {daily: 24 h, weekly: 168 h}
  let:
    interval:
      value: daily if operating_mode == "permanent" else weekly
      unit: h
      label: {fr: Intervalle maximal, en: Longest interval}
  require: blowdown_interval <= interval
  requirement:
    fr: >-
      Les équipements de sécurité sont purgés toutes les {daily} en présence permanente, chaque semaine dans les
      autres modes.
    en: The safety equipment is blown down every {daily} under permanent presence, and weekly in the other modes.
  remedy: {fr: "Purger au moins toutes les {interval}.", en: "Blow down at least every {interval}."}
  verify:
    fr: Lire le livret de chaufferie sur plusieurs semaines, week-ends compris.
    en: Read several weeks of the boiler log, weekends included.
  examples:
    - {given: {operating_mode: permanent, blowdown_interval: 24 h}, outcome: pass}
    - {given: {operating_mode: permanent, blowdown_interval: 25 h}, outcome: fail}
    - {given: {operating_mode: remote, blowdown_interval: 168 h}, outcome: pass}
    - {given: {operating_mode: remote, blowdown_interval: 169 h}, outcome: fail}

- id: damper-test
  title: {fr: Essai du registre, en: Damper test}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, vérifications"}
  subject: boiler
  applies: operating_mode != "permanent" and bypass_damper
  exempt:
    fr: Ne vise que les générateurs à registre de dérivation en présence intermittente, télécontrôle ou autocontrôle.
    en: >-
      Only for boilers with a bypass damper under intermittent presence, remote monitoring or self-monitored
      operation.
  parameters: {weekly: 168 h}
  require: damper_test_interval <= weekly
  requirement:
    fr: Le registre est vérifié chaque semaine par une mise en sécurité effective.
    en: The damper is checked weekly by a real trip.
  remedy: {fr: Essayer le registre chaque semaine., en: Test the damper every week.}
  verify:
    fr: Lire le livret de chaufferie sur plusieurs semaines, week-ends compris.
    en: Read several weeks of the boiler log, weekends included.
  examples:
    - {given: {bypass_damper: true, operating_mode: intermittent, damper_test_interval: 168 h}, outcome: pass}
    - {given: {bypass_damper: true, operating_mode: intermittent, damper_test_interval: 169 h}, outcome: fail}
    - {given: {bypass_damper: false}, outcome: not_applicable}
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: other-devices-test
  title: {fr: Essai semestriel des autres sécurités, en: Half-yearly test of the other safety devices}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, vérifications"}
  subject: boiler
  applies: operating_mode != "permanent"
  exempt:
    fr: Ne vise que les générateurs en présence intermittente, télécontrôle ou autocontrôle.
    en: Only for boilers under intermittent presence, remote monitoring or self-monitored operation.
  parameters: {interval: 6 months}
  let:
    deadline:
      value: since(last_other_devices_test, commissioning_date) + interval
      label: {fr: Échéance, en: Deadline}
  require: deadline >= today
  due: deadline
  requirement:
    fr: Les autres sécurités et les signalisations de dérive sont vérifiées tous les {interval}.
    en: The other safety devices and the drift warnings are checked every {interval}.
  remedy:
    fr: Vérifier les autres sécurités et les signalisations.
    en: Check the other safety devices and the signals.
  verify: {fr: Lire la dernière fiche d'essai., en: Read the last test sheet.}
  examples:
    - {given: {operating_mode: intermittent, last_other_devices_test: 2025-12-30}, outcome: pass}
    - {given: {operating_mode: intermittent, last_other_devices_test: 2025-12-29}, outcome: fail}
    - given: {operating_mode: intermittent, last_other_devices_test: never, commissioning_date: 2020-01-01}
      outcome: fail
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: commissioning-conformity
  title: {fr: Conformité à la première mise en service, en: Conformity at first commissioning}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, vérifications"}
  subject: boiler
  applies: operating_mode != "permanent"
  exempt:
    fr: Ne vise que les générateurs en présence intermittente, télécontrôle ou autocontrôle.
    en: Only for boilers under intermittent presence, remote monitoring or self-monitored operation.
  require: mode_conformity_checked
  requirement:
    fr: Une personne officielle vérifie la conformité à la norme à la première mise en service.
    en: An official person checks conformity to the standard at first commissioning.
  remedy:
    fr: Faire vérifier la conformité à la norme dans le mode choisi.
    en: Have conformity to the standard checked for the chosen mode.
  verify: {fr: Lire le rapport de mise en service., en: Read the commissioning report.}
  examples:
    - {given: {operating_mode: intermittent, mode_conformity_checked: true}, outcome: pass}
    - {given: {operating_mode: intermittent, mode_conformity_checked: false}, outcome: fail}
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: witnessed-test
  title: {fr: Contrôle officiel des sécurités, en: Witnessed test of the safety devices}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, vérifications"}
  subject: boiler
  parameters: {yearly: 12 months, half_yearly: 6 months}
  let:
    deadline:
      value: since(last_witnessed_test, commissioning_date) + (yearly if operating_mode == "permanent" else half_yearly)
      label: {fr: Échéance, en: Deadline}
  require: deadline >= today
  due: deadline
  requirement:
    fr: >-
      Les sécurités sont contrôlées, défaut provoqué, devant une personne officielle : chaque année en présence
      permanente, chaque semestre dans les autres modes.
    en: >-
      The safety devices are tested, by causing the fault, before an official person: yearly under permanent presence,
      half-yearly in the other modes.
  remedy: {fr: Faire réaliser ce contrôle périodique., en: Have this periodic test made.}
  verify: {fr: Lire le dernier rapport de contrôle., en: Read the last test report.}
  examples:
    - {given: {operating_mode: permanent, last_witnessed_test: 2025-06-30}, outcome: pass}
    - {given: {operating_mode: permanent, last_witnessed_test: 2025-06-29}, outcome: fail}
    - {given: {operating_mode: intermittent, last_witnessed_test: 2025-12-30}, outcome: pass}
    - {given: {operating_mode: self_monitored, last_witnessed_test: 2025-12-29}, outcome: fail}

- id: witnessed-test-content
  title: {fr: Contenu du contrôle semestriel, en: Content of the half-yearly test}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, vérifications"}
  subject: boiler
  applies: operating_mode != "permanent"
  exempt:
    fr: Ne vise que les générateurs en présence intermittente, télécontrôle ou autocontrôle.
    en: Only for boilers under intermittent presence, remote monitoring or self-monitored operation.
  require: witnessed_intervention_time and (operating_mode == "intermittent" or witnessed_transmission_links)
  requirement:
    fr: >-
      Le contrôle semestriel porte aussi sur le délai d'intervention et, en télécontrôle ou en autocontrôle, sur la
      fiabilité des liaisons.
    en: >-
      The half-yearly test also covers the intervention time and, under remote monitoring or self-monitored operation,
      the reliability of the links.
  remedy: {fr: Faire compléter le contrôle., en: Have the test completed.}
  verify: {fr: Lire le dernier rapport de contrôle., en: Read the last test report.}
  examples:
    - {given: {operating_mode: intermittent, witnessed_intervention_time: true}, outcome: pass}
    - {given: {operating_mode: intermittent, witnessed_intervention_time: false}, outcome: fail}
    - given: {operating_mode: remote, witnessed_intervention_time: true, witnessed_transmission_links: true}
      outcome: pass
    - given: {operating_mode: remote, witnessed_intervention_time: true, witnessed_transmission_links: false}
      outcome: fail
    - {given: {operating_mode: permanent}, outcome: not_applicable}
