# Articles 3.IV and 15.III: piping.
- id: piping-identified
  title: {fr: Repérage des tuyauteries, en: Identification of piping}
  clause: 3.IV
  subject: pressure_piping
  require: piping_identified
  requirement:
    fr: Une tuyauterie est identifiée de façon à être repérée en exploitation comme lors d'une intervention.
    en: Piping is identified so that it can be found in operation and during work.
  remedy: {fr: Repérer la tuyauterie sur tout son parcours., en: Mark the piping along its whole run.}
  verify: {fr: Suivre la tuyauterie avec son plan isométrique., en: Follow the piping with its isometric drawing.}
  examples:
    - {given: {piping_identified: true}, outcome: pass}
    - {given: {piping_identified: false}, outcome: fail}
    - given: {vessel_content: group_1_gas, max_pressure: 1 bar, nominal_size: 101, piping_identified: true}
      in_context: true
      outcome: pass
    - given: {vessel_content: group_1_gas, max_pressure: 10 bar, nominal_size: 100, piping_identified: true}
      in_context: true
      outcome: not_applicable
    - given: {vessel_content: group_1_gas, max_pressure: 10.1 bar, nominal_size: 100, piping_identified: true}
      in_context: true
      outcome: pass
    - given: {vessel_content: group_1_gas, max_pressure: 100 bar, nominal_size: 25, piping_identified: true}
      in_context: true
      outcome: not_applicable
    - given: {vessel_content: steam, max_pressure: 17.6 bar, nominal_size: 200, piping_identified: true}
      in_context: true
      outcome: pass
    - given: {vessel_content: steam, max_pressure: 17.5 bar, nominal_size: 200, piping_identified: true}
      in_context: true
      outcome: not_applicable
    - given: {vessel_content: group_2_gas, max_pressure: 40 bar, nominal_size: 100, piping_identified: true}
      in_context: true
      outcome: not_applicable

- id: piping-programme
  title: {fr: Programme de contrôle des tuyauteries, en: Inspection programme of piping}
  clause: 15.III
  subject: pressure_piping
  parameters: {delay: 12 months}
  let: {deadline: commissioning_date + delay}
  require: piping_programme_date != never or today <= deadline
  requirement:
    fr: >-
      Dans les {delay} de la mise en service, l'exploitant établit un programme qui fixe la nature et la période des
      inspections de la tuyauterie.
    en: >-
      Within {delay} of commissioning, the owner draws up a programme that sets the nature and period of the piping's
      inspections.
  remedy:
    fr: Établir le programme de contrôle et le verser au dossier.
    en: Draw up the inspection programme and put it on file.
  verify:
    fr: "Lire le programme : zones, nature des contrôles, période."
    en: "Read the programme: areas, nature of the checks, period."
  examples:
    - {given: {piping_programme_date: 2020-01-10}, outcome: pass}
    - {given: {piping_programme_date: never, commissioning_date: 2025-06-30}, outcome: pass}
    - {given: {piping_programme_date: never, commissioning_date: 2025-06-29}, outcome: fail}
