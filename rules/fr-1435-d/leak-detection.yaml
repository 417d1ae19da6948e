# Point 4.10.2: leak detection and single-walled tanks. Periods come from the order of 18 April 2008.
- id: leak-detector-standard
  title: {fr: Conformité du détecteur de fuite, en: Conformity of the leak detector}
  clause: "4.10.2"
  severity: major
  check_point: true
  subject: fuel_tank
  applies: buried_double_wall and filling_station.permit_date > order_of_2008
  exempt:
    fr: Ce n'est pas un réservoir enterré à double enveloppe, ou la station date d'avant le 22 novembre 2008.
    en: This is not a buried double-walled tank, or the station predates 22 November 2008.
  require: leak_detector_to_standard
  requirement:
    fr: Le détecteur est de classe I ou II selon la norme EN 13160 en vigueur à sa mise en service.
    en: The detector is of class I or II under EN 13160 as it stood when it was commissioned.
  remedy: {fr: Remplacer le détecteur ou justifier sa conformité., en: Replace the detector or prove its conformity.}
  verify: {fr: Lire le marquage ou le certificat., en: Read the marking or the certificate.}
  examples:
    - given: {placement: buried, double_walled: true, leak_detector: true, filling_station.permit_date: 2008-11-22,
        leak_detector_to_standard: true}
      outcome: pass
    - given: {placement: buried, double_walled: true, leak_detector: true, filling_station.permit_date: 2008-11-22,
        leak_detector_to_standard: false}
      outcome: fail
    - {given: {filling_station.permit_date: 2008-11-21}, outcome: not_applicable}

- id: leak-alarms
  title: {fr: Alarmes du détecteur de fuite, en: Alarms of the leak detector}
  clause: "4.10.2"
  severity: major
  check_point: true
  subject: fuel_tank
  applies: buried_double_wall
  exempt: {fr: Ce n'est pas un réservoir enterré à double enveloppe., en: This is not a buried double-walled tank.}
  require: leak_alarms_noticeable
  requirement:
    fr: Le personnel peut voir et entendre les alarmes du détecteur de fuite.
    en: Staff can see and hear the leak detector's alarms.
  remedy: {fr: Reporter les alarmes là où se tient le personnel., en: Relay the alarms to where staff are.}
  verify:
    fr: Appuyer sur le bouton d'essai et écouter depuis le poste de travail.
    en: Press the test button and listen from the workplace.
  examples:
    - given: {placement: buried, double_walled: true, leak_detector: true, leak_alarms_noticeable: true}
      outcome: pass
    - given: {placement: buried, double_walled: true, leak_detector: true, leak_alarms_noticeable: false}
      outcome: fail
    - {given: {double_walled: false}, outcome: not_applicable}

- id: leak-detector-check
  title: {fr: Vérification quinquennale du détecteur de fuite, en: Five-yearly check of the leak detector}
  clause: "4.10.2"
  severity: major
  check_point: true
  subject: fuel_tank
  applies: buried_double_wall
  exempt: {fr: Ce n'est pas un réservoir enterré à double enveloppe., en: This is not a buried double-walled tank.}
  parameters: {interval: 5 years}
  let:
    deadline:
      value: detector_due_from if last_leak_detector_check == never else last_leak_detector_check + interval
      label: {fr: Échéance, en: Deadline}
  require: last_leak_detector_check != never and today <= deadline
  due: deadline
  requirement:
    fr: Un organisme accrédité vérifie le détecteur dès son installation, puis tous les {interval}.
    en: An accredited body checks the detector when it is fitted, then every {interval}.
  remedy: {fr: Faire vérifier le détecteur par un organisme accrédité., en: Have an accredited body check the detector.}
  verify: {fr: Lire le dernier certificat., en: Read the last certificate.}
  examples:
    - given: {placement: buried, double_walled: true, leak_detector: true, last_leak_detector_check: 2021-06-30}
      outcome: pass
    - given: {placement: buried, double_walled: true, leak_detector: true, last_leak_detector_check: 2021-06-29}
      outcome: fail
    - given: {placement: buried, double_walled: true, leak_detector: true, last_leak_detector_check: never}
      outcome: fail
    - {given: {double_walled: false}, outcome: not_applicable}
    - given: {placement: buried, double_walled: true, leak_detector: false, last_leak_detector_check: never}
      outcome: fail

- id: leak-detector-notice
  title: {fr: Affichage du dernier contrôle, en: Posting of the last check}
  clause: "4.10.2"
  check_point: true
  subject: fuel_tank
  applies: buried_double_wall
  exempt: {fr: Ce n'est pas un réservoir enterré à double enveloppe., en: This is not a buried double-walled tank.}
  require: leak_detector_check_posted
  requirement:
    fr: Le résultat et la validité du dernier contrôle du détecteur sont affichés près de la bouche de dépotage.
    en: The result and validity of the detector's last check are posted near the fill point.
  remedy: {fr: Afficher le dernier contrôle près du dépotage., en: Post the last check near the fill point.}
  verify: {fr: Lire l'étiquette près de la bouche., en: Read the label by the fill point.}
  examples:
    - given: {placement: buried, double_walled: true, leak_detector: true, leak_detector_check_posted: true}
      outcome: pass
    - given: {placement: buried, double_walled: true, leak_detector: true, leak_detector_check_posted: false}
      outcome: fail
    - {given: {double_walled: false}, outcome: not_applicable}

- id: leak-alarm-test
  title: {fr: Essai annuel des alarmes de fuite, en: Yearly test of the leak alarms}
  clause: "4.10.2"
  check_point: true
  subject: fuel_tank
  applies: buried_double_wall
  exempt: {fr: Ce n'est pas un réservoir enterré à double enveloppe., en: This is not a buried double-walled tank.}
  parameters: {interval: 12 months}
  let:
    tested_by: since(last_leak_alarm_test, detector_due_from) + interval
  require: >-
    today <= tested_by or (last_leak_alarm_test != never and last_leak_detector_check != never and today <=
    last_leak_detector_check + interval)
  due: tested_by
  requirement:
    fr: Entre deux vérifications, l'exploitant essaie les alarmes chaque année et consigne l'essai.
    en: Between two checks, the operator tests the alarms every year and logs the test.
  remedy: {fr: Essayer les alarmes et consigner l'essai., en: Test the alarms and log the test.}
  verify: {fr: Lire le fichier de suivi., en: Read the log.}
  examples:
    - given: {placement: buried, double_walled: true, leak_detector: true, last_leak_alarm_test: 2025-06-30}
      outcome: pass
    - given: {placement: buried, double_walled: true, leak_detector: true, last_leak_alarm_test: 2025-06-29,
        last_leak_detector_check: 2023-01-10}
      outcome: fail
    - given: {placement: buried, double_walled: true, leak_detector: true, last_leak_alarm_test: 2025-01-10,
        last_leak_detector_check: 2026-01-10}
      outcome: pass
    - {given: {double_walled: false}, outcome: not_applicable}

- id: single-wall-certificate
  title: {fr: Certificat d'épreuve d'une simple enveloppe, en: Test certificate of a single-walled tank}
  clause: "4.10.2"
  severity: major
  check_point: true
  subject: fuel_tank
  applies: buried_single_wall
  exempt: {fr: Ce n'est pas un réservoir enterré à simple enveloppe., en: This is not a buried single-walled tank.}
  require: tightness_certificate
  requirement:
    fr: Un organisme accrédité a délivré le certificat d'épreuve du réservoir.
    en: An accredited body has issued the tank's test certificate.
  remedy:
    fr: Obtenir le certificat, au besoin par une nouvelle épreuve.
    en: Get the certificate, through a new test if need be.
  verify: {fr: Lire le certificat et le numéro d'accréditation., en: Read the certificate and the accreditation number.}
  examples:
    - {given: {placement: buried, double_walled: false, tightness_certificate: true}, outcome: pass}
    - {given: {placement: buried, double_walled: false, tightness_certificate: false}, outcome: fail}
    - {given: {placement: buried, double_walled: true}, outcome: not_applicable}

- id: single-wall-degassing
  title: {fr: Dégazage d'une simple enveloppe, en: Degassing of a single-walled tank}
  clause: "4.10.2"
  severity: major
  check_point: true
  subject: fuel_tank
  applies: buried_single_wall
  exempt: {fr: Ce n'est pas un réservoir enterré à simple enveloppe., en: This is not a buried single-walled tank.}
  require: degassing_certificate
  requirement:
    fr: Un dégazage, un nettoyage et un contrôle visuel précèdent chaque contrôle d'étanchéité.
    en: Degassing, cleaning and a visual inspection come before each tightness test.
  remedy:
    fr: Faire dégazer, nettoyer et visiter le réservoir, et garder le certificat.
    en: Have the tank degassed, cleaned and inspected, and keep the certificate.
  verify: {fr: Lire le certificat., en: Read the certificate.}
  examples:
    - {given: {placement: buried, double_walled: false, degassing_certificate: true}, outcome: pass}
    - {given: {placement: buried, double_walled: false, degassing_certificate: false}, outcome: fail}
    - {given: {placement: buried, double_walled: true}, outcome: not_applicable}

- id: single-wall-tightness
  title: {fr: Contrôle d'étanchéité d'une simple enveloppe, en: Tightness test of a single-walled tank}
  clause: "4.10.2"
  severity: major
  check_point: true
  subject: fuel_tank
  applies: buried_single_wall
  exempt: {fr: Ce n'est pas un réservoir enterré à simple enveloppe., en: This is not a buried single-walled tank.}
  parameters: {interval: 5 years, first_by: 2009-12-31}
  let:
    deadline:
      value: first_by if last_tank_tightness_test == never else last_tank_tightness_test + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= deadline
  due: deadline
  requirement:
    fr: L'étanchéité du réservoir est contrôlée tous les {interval}, la première fois au plus tard le {first_by}.
    en: The tank is tested for tightness every {interval}, the first time by {first_by}.
  remedy: {fr: Faire contrôler l'étanchéité par un organisme accrédité., en: Have an accredited body test the tank.}
  verify: {fr: Comparer les dates des certificats., en: Compare the certificates' dates.}
  examples:
    - {given: {placement: buried, double_walled: false, last_tank_tightness_test: 2021-06-30}, outcome: pass}
    - {given: {placement: buried, double_walled: false, last_tank_tightness_test: 2021-06-29}, outcome: fail}
    - {given: {placement: buried, double_walled: false, last_tank_tightness_test: never}, outcome: fail}
    - {given: {placement: buried, double_walled: true}, outcome: not_applicable}

- id: single-wall-gauging
  title: {fr: Suivi hebdomadaire d'une simple enveloppe, en: Weekly gauging of a single-walled tank}
  clause: "4.10.2"
  severity: major
  check_point: true
  subject: fuel_tank
  applies: buried_single_wall
  exempt: {fr: Ce n'est pas un réservoir enterré à simple enveloppe., en: This is not a buried single-walled tank.}
  require: weekly_gauging_log
  requirement:
    fr: Le volume du réservoir est jaugé et consigné au moins chaque semaine.
    en: The tank is gauged and logged at least every week.
  remedy:
    fr: Jauger chaque semaine et rapprocher le volume des entrées et sorties.
    en: Gauge every week and reconcile the volume with receipts and sales.
  verify: {fr: Lire le fichier de suivi., en: Read the log.}
  examples:
    - {given: {placement: buried, double_walled: false, weekly_gauging_log: true}, outcome: pass}
    - {given: {placement: buried, double_walled: false, weekly_gauging_log: false}, outcome: fail}
    - {given: {placement: buried, double_walled: true}, outcome: not_applicable}
    - {given: {placement: buried, double_walled: false, gauging_interval: 7 days}, outcome: pass}
    - {given: {placement: buried, double_walled: false, gauging_interval: 8 days}, outcome: fail}

- id: dry-pit
  title: {fr: Fosse sèche, en: Dry pit}
  clause: "4.10.2"
  severity: major
  check_point: true
  subject: fuel_tank
  applies: buried_single_wall and in_masonry_pit
  exempt: {fr: Ce n'est pas un réservoir à simple enveloppe en fosse., en: This is not a single-walled tank in a pit.}
  require: not liquid_in_pit
  requirement:
    fr: Aucun liquide ne se trouve aux points bas de la fosse.
    en: There is no liquid at the pit's low points.
  remedy:
    fr: Vider la fosse et chercher l'origine du liquide.
    en: Empty the pit and find where the liquid comes from.
  verify: {fr: Sonder les points bas., en: Dip the low points.}
  examples:
    - {given: {placement: buried, double_walled: false, in_masonry_pit: true, liquid_in_pit: false}, outcome: pass}
    - {given: {placement: buried, double_walled: false, in_masonry_pit: true, liquid_in_pit: true}, outcome: fail}
    - {given: {in_masonry_pit: false}, outcome: not_applicable}
