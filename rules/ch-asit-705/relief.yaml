- id: relief-capacity
  title: {fr: Débit des soupapes, en: Relief valve capacity}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.2, 3.3.2"}
  subject: lpg_tank
  parameters: {deep_cover: 0.5 m, buried_share: 30 %}
  let:
    share: buried_share if placement == "buried" and earth_cover >= deep_cover else 1
    required:
      value: relief_flow(surface) * share
      label: {fr: Débit requis, en: Required flow}
  require: relief_capacity >= required
  requirement:
    fr: Les soupapes évacuent au moins 620 × A^0,82 m³/h d'air (A, surface en m²), ou {buried_share} de ce débit sous {deep_cover} de terre ou plus.
    en: The relief valves discharge at least 620 × A^0.82 m³/h of air (A, surface in m²), or {buried_share} of that under {deep_cover} of earth or more.
  rationale:
    fr: Dans un feu, les soupapes doivent évacuer la vapeur aussi vite qu'elle se forme.
    en: In a fire, the valves must vent vapour as fast as it forms.
  remedy: {fr: "Porter le débit d'air des soupapes à {required} au moins.", en: "Raise the valves' air flow to at least {required}."}
  verify:
    fr: Additionner les débits d'air des plaques, sans compter une soupape de réserve isolée.
    en: Add up the air flows on the plates, leaving out any spare valve that is shut off.
  examples:
    - {given: {placement: above_ground, surface: 97 m2, relief_capacity: 26397 m3/h}, outcome: pass}
    - {given: {placement: above_ground, surface: 97 m2, relief_capacity: 26396 m3/h}, outcome: fail}
    - {given: {placement: buried, earth_cover: 0.5 m, surface: 97 m2, relief_capacity: 7920 m3/h}, outcome: pass}
    - {given: {placement: buried, earth_cover: 0.5 m, surface: 97 m2, relief_capacity: 7918 m3/h}, outcome: fail}
    - {given: {placement: buried, earth_cover: 49 cm, surface: 97 m2, relief_capacity: 7920 m3/h}, outcome: fail}

- id: relief-set-pressure
  title: {fr: Pression d'ouverture des soupapes, en: Relief valve set pressure}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (1), 3.3.1 (1)"}
  subject: lpg_tank
  parameters: {above_ground_limit: 17.1 bar, buried_limit: 13.2 bar}
  let:
    limit: buried_limit if placement == "buried" else above_ground_limit
  # The figures are propane's. Butane's vapour pressure is lower, so they bound it too but cannot clear it.
  require: relief_set_pressure <= limit and (product == "propane" or judgement)
  requirement:
    fr: Pour le propane, les soupapes s'ouvrent au plus à {above_ground_limit} (réservoir aérien) ou {buried_limit} (réservoir enterré).
    en: For propane, the relief valves open at no more than {above_ground_limit} (above ground) or {buried_limit} (buried).
  review:
    fr: Le rapport-cadre ne chiffre la pression que pour le propane ; vérifier celle qui vaut pour ce produit.
    en: The framework report gives the pressure for propane only; check the one that holds for this product.
  remedy: {fr: "Faire régler les soupapes à {limit} au plus.", en: "Have the valves set to at most {limit}."}
  verify: {fr: Lire la plaque et le certificat de tarage., en: Read the plate and the setting certificate.}
  examples:
    - {given: {product: propane, placement: above_ground, relief_set_pressure: 17.1 bar}, outcome: pass}
    - {given: {product: propane, placement: above_ground, relief_set_pressure: 17.2 bar}, outcome: fail}
    - {given: {product: propane, placement: buried, relief_set_pressure: 13.2 bar}, outcome: pass}
    - {given: {product: propane, placement: buried, relief_set_pressure: 13.3 bar}, outcome: fail}
    - {given: {product: butane, placement: above_ground, relief_set_pressure: 10 bar}, outcome: review}

- id: relief-within-allowable-pressure
  title: {fr: Soupapes et pression admissible, en: Relief valves and allowable pressure}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.2"}
  subject: lpg_tank
  require: relief_set_pressure <= max_pressure
  requirement:
    fr: Les soupapes s'ouvrent au plus à la pression admissible du réservoir.
    en: The relief valves open at no more than the tank's allowable pressure.
  rationale:
    fr: Le rapport-cadre donne 17,1 bar tantôt comme pression d'ouverture (3.2.1), tantôt comme 110 % de 15,5 bar (E3.2) ; les deux limites sont donc vérifiées.
    en: The framework report gives 17.1 bar both as the opening pressure (3.2.1) and as 110 % of 15.5 bar (E3.2), so both limits are checked.
  remedy: {fr: "Faire régler les soupapes à {max_pressure} au plus.", en: "Have the valves set to at most {max_pressure}."}
  verify: {fr: Comparer la plaque des soupapes à celle du réservoir., en: Compare the valves' plate with the tank's.}
  examples:
    - {given: {relief_set_pressure: 15.5 bar, max_pressure: 15.5 bar}, outcome: pass}
    - {given: {relief_set_pressure: 15.6 bar, max_pressure: 15.5 bar}, outcome: fail}

- id: vent-pipe-length
  title: {fr: Longueur de la conduite d'échappement, en: Vent pipe length}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (2)"}
  subject: lpg_tank
  applies: placement == "above_ground"
  exempt: {fr: Aucune longueur n'est fixée pour un réservoir enterré., en: No length is set for a buried tank.}
  parameters: {shortest: 1.5 m}
  require: vent_pipe_length >= shortest
  requirement: {fr: "La conduite d'échappement mesure au moins {shortest}.", en: "The vent pipe is at least {shortest} long."}
  rationale: {fr: Un jet enflammé ne doit pas chauffer le réservoir., en: A burning jet must not heat the tank.}
  remedy: {fr: "Allonger la conduite à {shortest} au moins.", en: "Lengthen the pipe to at least {shortest}."}
  verify: {fr: Mesurer de la soupape au débouché., en: Measure from the valve to the outlet.}
  examples:
    - {given: {placement: above_ground, vent_pipe_length: 1.5 m}, outcome: pass}
    - {given: {placement: above_ground, vent_pipe_length: 1.49 m}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}

- id: vent-discharge
  title: {fr: Débouché de l'échappement, en: Vent outlet}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (2), 3.3.1 (2)"}
  subject: lpg_tank
  require: vent_discharges_safely
  requirement: {fr: Une conduite évacue sans danger le gaz des soupapes., en: A pipe carries the relief valves' gas away safely.}
  remedy: {fr: "Poser ou réorienter la conduite vers un endroit dégagé.", en: "Fit or redirect the pipe to a clear spot."}
  verify: {fr: Regarder ce qui se trouve dans l'axe et autour du débouché., en: Look at what lies in line with and around the outlet.}
  examples:
    - {given: {vent_discharges_safely: true}, outcome: pass}
    - {given: {vent_discharges_safely: false}, outcome: fail}

- id: vent-break-point
  title: {fr: Point de rupture de l'échappement, en: Vent pipe break point}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (3), 3.3.1 (3)"}
  subject: lpg_tank
  require: vent_break_point
  requirement:
    fr: Un point de rupture est prévu entre chaque soupape et sa conduite d'échappement.
    en: There is a designed break point between each relief valve and its vent pipe.
  rationale: {fr: Un choc sur la conduite ne doit pas arracher la soupape., en: A blow to the pipe must not tear off the valve.}
  remedy: {fr: Monter un raccord à point de rupture., en: Fit a break-away coupling.}
  verify: {fr: Chercher le raccord affaibli au pied de la conduite., en: Look for the weakened coupling at the foot of the pipe.}
  examples:
    - {given: {vent_break_point: true}, outcome: pass}
    - {given: {vent_break_point: false}, outcome: fail}
