format: 1
id: lpg-sphere-practice
title: {fr: "Grandes sphères de GPL : bonnes pratiques", en: "Large LPG spheres: good practice"}
summary:
  fr: Conseils tirés d'un mémoire sur la raffinerie d'Alger, des soupapes aux réserves d'eau et d'émulseur.
  en: Advice drawn from a thesis on the Algiers refinery, from relief valves to water and foam reserves.
source: algiers-thesis-2016
scope:
  # The bounds are ours (the thesis's spheres hold 996 m³ or more). Either one spares an ordinary tank the question of its shape.
  lpg_tank: shape == "sphere" and placement == "above_ground" and volume >= large_volume and capacity >= large_content
out_of_scope:
  fr: Ces conseils ne visent que les sphères aériennes d'au moins 500 m³ et 150 t.
  en: This advice is only for above-ground spheres of at least 500 m³ and 150 t.
not_checked:
  - fr: Les conseils sur les sphères viennent d'un travail d'étudiants et ne remplacent aucune réglementation. Ses chiffres d'eau et de mousse sont ceux des dépôts de liquides ; le refroidissement des sphères voisines n'est pas compté.
    en: The advice on spheres comes from student work and replaces no regulation. Its water and foam figures are those of liquid depots; cooling of neighbouring spheres is not counted.
parameters:
  large_volume: 500 m3
  large_content: 150 t
  foam_rate: 5 L/min/m2     # IV.2.4
  attack_time: 20 min       # V.3
  holding_time: 60 min
  ring_rate: 15 L/min/m     # V.3.1.2, printed per m² "of circumference"
derived:
  lpg_tank:
    ring_flow: cooling_water(diameter=shell_diameter, ring_rate=ring_rate, duration=attack_time).flow
    spray_flow:
      value: cooling_water(surface=surface, surface_rate=water_spray_rate, duration=attack_time).flow if water_spray_rate > 0 else 0
      unit: L/min
      label: {fr: Débit de l'arrosage, en: Spray flow}
      says: {fr: "L'arrosage débite {value}", en: "The spray delivers {value}"}
    protection_flow:
      value: max(spray_flow, ring_flow) + water_curtain_flow
      unit: L/min
      label: {fr: Débit de refroidissement et des rideaux, en: Flow for cooling and curtains}
