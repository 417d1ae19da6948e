# One row of the distance table of the order of 23 August 2005, with the reductions of its point 2.1.2.c.
# A row gives `tables: {row: …}` and `let: {measured: …, screened: …}`.
- id: table-row
  title: {fr: Distance d'éloignement d'un réservoir, en: Separation distance of a tank}
  subject: lpg_tank
  applies: rated_capacity > first_column or lpg_storage.cohort == "from_2018"
  exempt:
    fr: Dans un stockage déclaré avant 2018, le tableau ne vise pas les réservoirs de 6 t ou moins.
    en: In a storage declared before 2018, the table does not cover tanks of 6 t or less.
  parameters: {first_column: 6 t}
  let:
    full: row[rated_capacity]
    required:
      value: full * buried_share if placement == "buried" else full / 2 if wall_halves_distances and screened else full
      label: {fr: Distance requise, en: Required distance}
  require: measured >= required
  rationale:
    fr: >-
      La distance s'apprécie à la date de la déclaration. Elle est réduite au tiers pour un réservoir enterré ou sous
      talus (de moitié s'il est isolé et de moins de 3,5 t) et, dans un stockage déclaré avant 2018, de moitié derrière
      un mur plein R 120 dépassant les orifices de 0,5 m.
    en: >-
      The distance is judged at the date of the declaration. It falls to a third for a buried or mounded tank (to
      half if it is isolated and under 3.5 t) and, in a storage declared before 2018, to half behind a solid R 120 wall
      that tops the openings by 0.5 m.
  remedy:
    fr: Porter la distance à {required} au moins.
    en: Increase the distance to at least {required}.
  verify:
    fr: Mesurer à l'horizontale depuis les orifices des soupapes et de remplissage, et comparer au plan déclaré.
    en: Measure horizontally from the relief outlets and fill points, and compare with the declared plan.
