# Piping under the order of 20 November 2017.
facts:
  nominal_size:
    of: [pressure_piping]
    type: number
    range: [1, 5000]
    usual: [6, 2000]
    label: {fr: Dimension nominale (DN), en: Nominal size (DN)}
    question:
      fr: Quelle est sa dimension nominale (150 pour DN 150) ?
      en: What is its nominal size (150 for DN 150)?
    says: {fr: "La tuyauterie est de DN {value}.", en: "The piping is DN {value}."}
  piping_identified:
    of: [pressure_piping]
    type: boolean
    label: {fr: Tuyauterie repérée, en: Piping identified}
    question:
      fr: La tuyauterie est-elle repérée sur le terrain, de façon à la reconnaître en exploitation et lors de travaux ?
      en: Is the piping marked on site so that it can be recognised in operation and during work?
    if_no: {fr: La tuyauterie n'est pas repérée sur le terrain., en: The piping is not marked on site.}
  piping_programme_date:
    of: [pressure_piping]
    type: date
    record: true
    label: {fr: Programme de contrôle, en: Inspection programme}
    question:
      fr: Quand l'exploitant a-t-il établi le programme de contrôle de cette tuyauterie ?
      en: When did the owner draw up the inspection programme of this piping?
    if_no: {fr: Aucun programme de contrôle n'a été établi., en: No inspection programme has been drawn up.}
  piping_inspection_period:
    of: [pressure_piping]
    type: quantity
    unit: months
    range: ["> 0 months", 600 months]
    usual: [3 months, 240 months]
    label: {fr: Période fixée par le programme de contrôle, en: Period set by the inspection programme}
    question:
      fr: Quel intervalle maximal ce programme fixe-t-il entre deux inspections ?
      en: What longest interval does that programme set between two inspections?
    says:
      fr: Le programme de contrôle espace les inspections de {value}.
      en: The inspection programme sets inspections {value} apart.
