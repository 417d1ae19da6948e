# Articles 3, 4, 8 and 15 to 17: the file, hazards and stocks.
- {id: matches-registration, like: fr-installation-file/matches-declaration, clause: art. 3, subject: boiler_house}

- id: registration-file
  title: {fr: Dossier de l'installation, en: Plant file}
  clause: art. 4
  subject: boiler_house
  require: registration_file_kept and incident_register_kept and operating_hours_recorded
  requirement:
    fr: >-
      Un dossier à jour réunit l'enregistrement, les pièces prévues par l'arrêté, et six ans d'incidents déclarés et
      d'heures d'exploitation.
    en: >-
      A current file holds the registration, the documents that the order calls for, and six years of reported incidents
      and operating hours.
  remedy: {fr: Verser au dossier les pièces manquantes., en: Put the missing documents on file.}
  verify:
    fr: Pointer les pièces avec la liste de l'article 4.
    en: Tick off the documents against the list in article 4.
  examples:
    - given: {registration_file_kept: true, incident_register_kept: true, operating_hours_recorded: true}
      outcome: pass
    - given: {registration_file_kept: false, incident_register_kept: true, operating_hours_recorded: true}
      outcome: fail
    - given: {registration_file_kept: true, incident_register_kept: false, operating_hours_recorded: true}
      outcome: fail
    - given: {registration_file_kept: true, incident_register_kept: true, operating_hours_recorded: false}
      outcome: fail

- {id: prefectoral-orders, like: fr-installation-file/prefectoral-orders, clause: art. 4, subject: boiler_house}
- {id: fuel-register, like: boiler-operation/fuel-register, clause: art. 8}
- {id: hazard-zone-plan, like: fr-installation/hazard-zone-plan, clause: art. 15, subject: boiler_house}
- {id: hazard-zone-signs, like: fr-installation/hazard-zone-signs, clause: art. 15, subject: boiler_house}
- {id: safety-data-sheets, like: fr-installation/safety-data-sheets, clause: art. 16, subject: boiler_house}
- {id: stock-register, like: fr-installation/stock-register, clause: art. 16, subject: boiler_house}
- {id: storage-plan, like: fr-installation/storage-plan, clause: art. 16, subject: boiler_house}
- {id: cleanliness, like: fr-installation/cleanliness, clause: art. 17, subject: boiler_house}

- id: pest-control
  title: {fr: Insectes et nuisibles, en: Insects and pests}
  clause: art. 17
  subject: boiler_house
  require: pests_controlled
  requirement:
    fr: Des mesures permanentes écartent et détruisent insectes et nuisibles.
    en: Standing measures keep out and destroy insects and pests.
  remedy: {fr: Mettre en place un plan de lutte., en: Set up a pest control plan.}
  verify: {fr: Lire le plan de lutte et chercher des traces., en: Read the control plan and look for traces.}
  examples:
    - {given: {pests_controlled: true}, outcome: pass}
    - {given: {pests_controlled: false}, outcome: fail}

# A duty of the Environment Code, which this order does not repeat.
- id: incidents-reported
  like: fr-installation-file/incidents-reported
  source: fr-code-env
  clause: R. 512-69
  subject: boiler_house
