- id: drill
  title: Exercice de coupure du gaz
  clause: "1"
  subject: boiler_house
  parameters: {interval: 1 an}
  let: {due: own_last_drill + interval}
  require: today <= due
  due: due
  requirement: Un exercice de coupure du gaz a lieu chaque année.
  remedy: Organiser un exercice.
  examples:   # jugés au 30 juin 2026
    - {given: {own_last_drill: 2025-06-30}, outcome: pass}
    - {given: {own_last_drill: 2025-06-29}, outcome: fail}
