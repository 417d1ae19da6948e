# What the facts of pressure equipment settle about one another.
- fact: relief_valves
  of: pressure_equipment
  when: stated(relief_set_pressure)
  at_least: 1
  because: {fr: la pression d'ouverture d'une soupape est donnée, en: a relief valve's set pressure is given}

- fact: relief_peak_pressure
  of: pressure_equipment
  at_least: relief_set_pressure
  necessary: true
  because:
    fr: une soupape ne débite qu'à partir de sa pression d'ouverture
    en: a relief valve discharges only from its set pressure

- fact: requalification_test
  of: pressure_equipment
  when: stated(requalification_test_pressure)
  necessary: false
  equals: '"hydraulic"'
  because: {fr: une pression d'épreuve est donnée, en: a test pressure is given}

- fact: quick_opening
  of: pressure_vessel
  when: stated(cover_blocks_pressurising) or stated(pressure_blocks_opening)
  necessary: false
  equals: true
  because: {fr: les sécurités de son couvercle sont décrites, en: the interlocks of its cover are described}

- &from_complete_file
  fact: file_has_manufacturing_papers
  of: pressure_equipment
  when: operating_file_complete
  equals: true
  because: {fr: le dossier d'exploitation est dit complet, en: the operating file is said to be complete}
- {<<: *from_complete_file, fact: file_has_register}
- {<<: *from_complete_file, fact: file_has_certificates}

# "Never" gives the earliest deadlines, so it cannot make a late check look timely.
- fact: last_requalification
  of: pressure_vessel
  when: >-
    site.country == "FR" and count(inside(inspection_plan)) == 0
    and today <= commissioning_date
    + (ordinary if established(content_aggressiveness == "ordinary") else other if vessel_content != "group_1_gas"
    else shortest)
    and not (stated(requalification_certificate) or stated(requalification_mark) or stated(requalification_test)
    or stated(requalification_test_pressure) or stated(relief_reset_at_requalification)
    or established(last_move_with_new_owner != never))
  necessary: false
  equals: never
  parameters: {ordinary: 10 years, other: 6 years, shortest: 3 years}
  because: {fr: sa première requalification n'est pas encore due, en: its first requalification is not yet due}
