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
