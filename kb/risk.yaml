# Unverified: recalled from the French circular of 10 May 2010, which was not opened. Whatever rests on `grid` or
# `head_counts` gives `review`. A site file replaces cells with `grid_cell` items, and head counts with the site facts
# of the same names.
grid:
  disastrous: {E: partial, D: unacceptable, C: unacceptable, B: unacceptable, A: unacceptable}
  catastrophic: {E: mmr_1, D: mmr_2, C: unacceptable, B: unacceptable, A: unacceptable}
  important: {E: mmr_1, D: mmr_1, C: mmr_2, B: unacceptable, A: unacceptable}
  serious: {E: acceptable, D: acceptable, C: mmr_1, B: mmr_2, A: unacceptable}
  moderate: {E: acceptable, D: acceptable, C: acceptable, B: acceptable, A: mmr_1}
head_counts:
  people_per_dwelling: "2.5"
  road_head_count: "0.4"
  railway_head_count: "0.4"
  open_land_density: 0.01 /ha
  lightly_used_density: 0.1 /ha
  busy_density: 10 /ha

# Kinds of equipment that hold nothing hazardous.
no_domino: [firing_interlock]

swiss:
  # The lines, as frequencies a year at `serious_harm` deaths, falling with the square of the deaths. Derived from
  # tables 2, 3, 5 and 6 of ch-carbura-2018, which they reproduce.
  serious_harm: 10
  acceptable: 1e-7
  unacceptable: 1e-5
  floor: 1e-11              # ch-lpg-framework-1995, B2 (2)
  people_per_vehicle: 1.5   # ch-carbura-2018, 6
