- id: drill
  title: Gas cut-off drill
  clause: "1"
  subject: boiler_house
  parameters: {interval: 1 year}
  let: {due: own_last_drill + interval}
  require: today <= due
  due: due
  requirement: A gas cut-off drill is held every year.
  remedy: Hold a drill.
  examples:   # judged on 30 June 2026
    - {given: {own_last_drill: 2025-06-30}, outcome: pass}
    - {given: {own_last_drill: 2025-06-29}, outcome: fail}
