# The clauses that inspectors usually check, by pack, the most often checked first: what `--usual-points` keeps.
# Counted in the public inspection reports of one département (Gironde, January 2022 to March 2026), model-labelled.
fr-nomenclature: all
fr-2910-d: ["2.13", "6.3", "1.1.2", "2.16", "4.2", "2.14", "6.2.4", "6.2.5", "6.2.6", "6.2.7", "3.8", "3.9", "6.2.1"]
fr-1435-d: ["4.9.4", "1.1.2", "4.2", "5.10", "2.7", "3.5", "4.8", "3.4", "5.3", "2.5"]
