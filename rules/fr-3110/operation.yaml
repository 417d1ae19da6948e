# Articles 58 to 62 and 66: operation, hazards, instructions and work.
- {id: attendance, like: boiler-large-operation/authorised-attendance, clause: art. 58.I}
- {id: initial-training, like: boiler-large-operation/initial-training, clause: art. 58.II}
- {id: yearly-training, like: boiler-large-operation/yearly-training, clause: art. 58.II}
- {id: fault-procedures, like: boiler-operation/fault-procedures, clause: art. 58.III}
- {id: check-procedures, like: boiler-operation/check-procedures, clause: art. 58.III}
- {id: manual-reset, like: boiler-operation/manual-reset, clause: art. 58.III}
- {id: hazard-zone-plan, like: fr-installation/hazard-zone-plan, clause: art. 59.I, subject: boiler_house}
- {id: hazard-zone-signs, like: fr-installation/hazard-zone-signs, clause: art. 59.II, subject: boiler_house}
- {id: fire-fighting-means, like: boiler-large-operation/fire-fighting-means, clause: art. 59.III}
- {id: fire-equipment-check, like: fr-installation/fire-equipment-check, clause: art. 59.III, subject: boiler_house}
- {id: atex-equipment, like: fr-installation/atex-equipment, clause: art. 60.I, subject: boiler_house}
- {id: cable-protection, like: fr-installation/cable-protection, clause: art. 60.II, subject: boiler_house}
- {id: lightning-analysis, like: boiler-lightning/lightning-analysis, clause: art. 60.III}
- {id: lightning-protection, like: boiler-lightning/lightning-protection, clause: art. 60.III}
- {id: lightning-full-check, like: boiler-lightning/lightning-full-check, clause: art. 60.III}
- {id: lightning-visual-check, like: boiler-lightning/lightning-visual-check, clause: art. 60.III}
- {id: lightning-records, like: boiler-lightning/lightning-records, clause: art. 60.III}
- {id: operating-instructions, like: boiler-instructions/authorised-instructions, clause: art. 61.I}
- {id: staff-informed, like: fr-installation/staff-informed, clause: art. 61.I, subject: boiler_house}
- {id: safety-instructions, like: boiler-instructions/emergency-procedures, clause: art. 61.II}
- {id: safety-device-upkeep, like: boiler-operation/safety-device-upkeep, clause: art. 62.I}
- {id: gas-leak-test, like: boiler-gas/gas-leak-test, clause: art. 62.II}
- {id: work-permits, like: boiler-large-operation/intervention-permits, clause: art. 62.III}
- {id: hot-work, like: boiler-gas/fuel-hot-work, clause: art. 62.IV}
- {id: welders, like: boiler-large-operation/qualified-welders, clause: art. 62.VI}
- {id: log-book, like: boiler-instructions/log-book, clause: art. 66}
- {id: maintenance-instruction, like: boiler-instructions/maintenance-instruction, clause: art. 66}

# A duty of the Environment Code, which this order does not repeat.
- id: incidents-reported
  like: fr-installation-file/incidents-reported
  source: fr-code-env
  clause: R. 512-69
  subject: boiler_house
