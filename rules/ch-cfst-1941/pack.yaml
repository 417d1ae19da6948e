format: 1
id: ch-cfst-1941
title: {fr: "Réservoirs de GPL : directive CFST 1941", en: "LPG tanks: CFST directive 1941"}
summary:
  fr: Refroidissement, extinction, distances, accès et pose des réservoirs aériens et enterrés.
  en: Cooling, fire fighting, distances, access and laying of above-ground and buried tanks.
source: ch-cfst-1941
outlives_source: true   # we do not hold CFST 6517, which replaced it
country: CH
scope: {lpg_tank: true}
derived:
  lpg_tank:
    insulated: fire_insulation in ["F90", "F120", "F180", "F240"]
parameters: {smallest_described: 20 t, largest_described: 150 t}   # framework report, 1.2
notices:
  - subject: lpg_tank
    when: capacity < smallest_described or capacity > largest_described
    text:
      fr: "{id} contient {capacity}. Le rapport-cadre décrit des réservoirs de {smallest_described} à {largest_described} ; les exigences CFST et ASIT peuvent différer pour cette taille."
      en: "{id} holds {capacity}. The framework report describes tanks of {smallest_described} to {largest_described}; the CFST and ASIT requirements may differ for this size."
not_checked:
  - fr: La directive CFST 6517, en vigueur depuis 2017 ; le poste de transvasage, les détendeurs, l'évaporateur et le réseau d'utilisation.
    en: CFST directive 6517, in force since 2017; the transfer point, regulators, vaporiser and supply network.
