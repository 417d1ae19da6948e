# The general cut-off and earthing of a fuel installation. A pack defines `unattended` and `counted_from`.
- id: general-cutoff
  title: {fr: Coupure générale, en: General cut-off}
  subject: filling_station
  require: general_cutoff
  requirement:
    fr: Un dispositif coupe tout le circuit électrique, hors éclairage de secours, et arrête la distribution.
    en: One device cuts the whole electrical circuit, emergency lighting aside, and stops dispensing.
  remedy: {fr: Installer ou remettre en état la coupure générale., en: Fit or repair the general cut-off.}
  verify: {fr: Voir le dispositif et ce qu'il coupe., en: Look at the device and at what it cuts.}
  examples:
    - {given: {general_cutoff: true}, outcome: pass}
    - {given: {general_cutoff: false}, outcome: fail}

- id: cutoff-test
  title: {fr: Essai annuel de la coupure générale, en: Yearly test of the general cut-off}
  subject: filling_station
  parameters: {interval: 12 months}
  let:
    deadline:
      value: since(last_cutoff_test, counted_from) + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= deadline
  due: deadline
  requirement:
    fr: La coupure générale est essayée au moins une fois par an, justificatif à l'appui.
    en: The general cut-off is tested at least once a year, and the test is documented.
  remedy: {fr: Faire un essai de la coupure générale et le consigner., en: Test the general cut-off and log the test.}
  verify: {fr: Se faire présenter le justificatif du dernier essai., en: Ask for the record of the last test.}
  examples:
    - {given: {last_cutoff_test: 2025-06-30}, outcome: pass}
    - {given: {last_cutoff_test: 2025-06-29}, outcome: fail}
    - {given: {last_cutoff_test: never, commissioning_date: 2015-11-02}, outcome: fail}

- id: cutoff-position
  title: {fr: Emplacement de la coupure générale, en: Position of the general cut-off}
  subject: filling_station
  require: general_cutoff_accessible and (not unattended or cutoff_near_extinguishing_control)
  requirement:
    fr: La commande est toujours accessible au responsable et, sans surveillance, proche de celle de l'extinction.
    en: The control is always within reach of the person in charge and, when unattended, near the extinguishing control.
  remedy: {fr: Déplacer ou doubler la commande., en: Move or duplicate the control.}
  verify: {fr: Repérer les deux commandes., en: Find both controls.}
  examples:
    - {given: {general_cutoff_accessible: true, service_mode: supervised}, outcome: pass}
    - {given: {general_cutoff_accessible: false}, outcome: fail}
    - {given: {service_mode: unattended, cutoff_near_extinguishing_control: false}, outcome: fail}

- id: alarm-relay
  title: {fr: Report des alarmes, en: Relaying of alarms}
  subject: filling_station
  applies: unattended
  exempt: {fr: L'installation ne fonctionne jamais sans surveillance., en: The installation never runs unattended.}
  require: alarms_relayed
  requirement:
    fr: Sans surveillance, alarmes, détections, extinction et coupure générale sont reportées à un responsable désigné.
    en: When unattended, alarms, detection, extinguishing and the general cut-off are relayed to a named person.
  remedy: {fr: Mettre en place le report vers un responsable nommément désigné., en: Relay them to a named person.}
  verify: {fr: Déclencher une alarme et vérifier sa réception., en: Set off an alarm and check that it is received.}
  examples:
    - {given: {service_mode: unattended, alarms_relayed: true}, outcome: pass}
    - {given: {service_mode: unattended, alarms_relayed: false}, outcome: fail}
    - {given: {service_mode: supervised}, outcome: not_applicable}

- id: earth-resistance
  title: {fr: Liaisons et prise de terre, en: Bonding and earth electrode}
  subject: filling_station
  parameters: {bonding_limit: 1, earth_limit: 10}
  require: single_earth_network and bonding_resistance < bonding_limit and earth_resistance < earth_limit
  requirement:
    fr: >-
      Les masses sont reliées entre elles, à moins de {bonding_limit} Ω, et à une terre unique de moins de {earth_limit}
      Ω.
    en: Metal parts are bonded together, below {bonding_limit} Ω, and to a single earth below {earth_limit} Ω.
  remedy:
    fr: Reprendre les liaisons ou la prise de terre, puis mesurer de nouveau.
    en: Redo the bonds or the earth electrode, then measure again.
  verify: {fr: Lire les mesures du rapport électrique., en: Read the measurements in the electrical report.}
  examples:
    - {given: {single_earth_network: true, bonding_resistance: 0.9, earth_resistance: 9.9}, outcome: pass}
    - {given: {bonding_resistance: 1}, outcome: fail}
    - {given: {earth_resistance: 10}, outcome: fail}
