- id: bleve-damage
  title: {fr: Graves dommages d'un BLEVE, en: Serious harm from a BLEVE}
  clause: "art. 6 al. 3 et 4"
  read_in: {source: ch-lpg-framework-1995, at: "4.2.2, 4.2.3"}
  subject: lpg_tank
  applies: site.opam_regime == "subject" and placement == "above_ground"
  exempt:
    fr: Le site ne dépasse aucun seuil, ou le réservoir est enterré et le BLEVE exclu.
    en: The site exceeds no threshold, or the tank is buried and a BLEVE is ruled out.
  let:
    fireball: bleve_ch(content=capacity, surface=surface, product=product)
    harm: bleve_ch(content=capacity, surface=surface, product=product, outdoor_people=outdoor_people, indoor_people=indoor_people)
    fireball_mass: {value: fireball.fireball_mass, label: {fr: Masse de la boule de feu, en: Fireball mass}}
    radius: {value: fireball.radius, label: {fr: Rayon de la boule de feu, en: Fireball radius}}
    danger_radius: {value: fireball.danger_radius, label: {fr: Triple rayon, en: Triple radius}}
    deaths: {value: harm.deaths, label: {fr: Morts estimés, en: Estimated deaths}}
    injured: {value: harm.injured, label: {fr: Blessés estimés, en: Estimated injured}}
    # The method deducts what valves of the required capacity would vent; smaller ones leave a larger fireball.
    vents_as_assumed: relief_capacity >= relief_flow(surface)
    ruled_out:
      # Our sources set no limit for the injured. It cannot be lower than that for deaths, so below that they are cleared.
      value: deaths < serious_harm and ((injured < serious_harm and vents_as_assumed) or judgement)
      label: &ruled_out {fr: Graves dommages exclus, en: Serious harm ruled out}
  require: &ruled_out_or_studied ruled_out or site.risk_study_date != never
  finding:
    fr: Un BLEVE ferait environ {deaths} morts, et aucune étude de risque n'a été remise.
    en: A BLEVE would kill about {deaths} people, and no risk study has been submitted.
  requirement: &requirement
    fr: Les graves dommages ({serious_harm} morts ou plus) sont exclus ; sinon une étude de risque est remise.
    en: Serious harm ({serious_harm} deaths or more) is ruled out; otherwise a risk study is filed.
  review:
    fr: >-
      Le calcul ne suffit pas à conclure : soit les soupapes n'ont pas le débit qu'il suppose, soit il donne {serious_harm}
      blessés ou plus (nos sources ne leur fixent pas de seuil), soit il sort de son domaine de validité.
    en: >-
      The calculation cannot settle it: either the relief valves lack the capacity it assumes, or it gives {serious_harm}
      injured or more (our sources set them no limit), or it is outside its range of validity.
  remedy: &study
    fr: Les graves dommages ne sont pas exclus ({deaths} morts estimés). Préparer l'étude de risque que l'autorité ordonnera, ou réduire le danger.
    en: Serious harm cannot be ruled out (an estimated {deaths} deaths). Prepare the risk study that the authority will order, or reduce the hazard.
  verify:
    fr: Tracer les deux cercles sur le plan et y compter les personnes à l'heure la plus chargée.
    en: Draw both circles on the plan and count the people in them at the busiest hour.
  # By hand: 21 t less 13.2 t vented leaves 7.8 t, R = 54.5 m, and 14.0 % of those outdoors within 3 R die.
  examples:
    - {given: &tank {placement: above_ground, product: propane, capacity: 21 t, surface: 97 m2, relief_capacity: 26397 m3/h, outdoor_people: 10, indoor_people: 0, site.risk_study_date: never}, outcome: pass}
    - {given: {<<: *tank, relief_capacity: 26396 m3/h}, outcome: review}
    - {given: {<<: *tank, outdoor_people: 71}, outcome: review}
    - {given: {<<: *tank, outdoor_people: 72}, outcome: fail}
    - {given: {<<: *tank, outdoor_people: 0, indoor_people: 11}, outcome: pass}
    - {given: {<<: *tank, outdoor_people: 0, indoor_people: 12}, outcome: fail}
    - {given: {<<: *tank, outdoor_people: 72, site.risk_study_date: 2024-02-01}, outcome: pass}
    - {given: {<<: *tank, capacity: 12 t}, with: [{kind: lpg_tank, capacity: 12 t}], outcome: review}
    - {given: {<<: *tank, capacity: 20 t}, outcome: not_applicable}
    - {given: {<<: *tank, placement: buried}, outcome: not_applicable}

- id: leak-damage
  title: {fr: Graves dommages d'une fuite continue, en: Serious harm from a continuous leak}
  clause: "art. 6 al. 3 et 4"
  read_in: {source: ch-lpg-framework-1995, at: "4.2.2, 4.2.3"}
  subject: lpg_tank
  applies: site.opam_regime == "subject" and placement == "buried"
  exempt:
    fr: Le site ne dépasse aucun seuil, ou le réservoir est aérien et le BLEVE déterminant.
    en: The site exceeds no threshold, or the tank is above ground and the BLEVE governs.
  # Our dispersion stands in for figure 15, and the text gives no distance to check it against. So it clears a tank
  # only if a cloud twice as long would too. The factor is ours; C2.3 reports a scatter of 25 % in its own trials.
  parameters: {reach_margin: 2}
  let:
    harm: >
      lpg_leak_ch(product=product, pipe_diameter=largest_pipe_diameter, phase="liquid" if liquid_can_escape else "gas",
      outdoor_density=population_density, indoor_density=indoor_density)
    reach: {value: harm.lfl_distance, label: {fr: Portée du nuage inflammable, en: Reach of the flammable cloud}}
    deaths: {value: harm.deaths, label: {fr: Morts estimés, en: Estimated deaths}}
    injured: {value: harm.injured, label: {fr: Blessés estimés, en: Estimated injured}}
    ruled_out:
      value: deaths < serious_harm and (max(deaths, injured) * reach_margin ** 2 < serious_harm or judgement)
      label: *ruled_out
  require: *ruled_out_or_studied
  finding:
    fr: L'inflammation d'une fuite ferait environ {deaths} morts, et aucune étude de risque n'a été remise.
    en: An ignited leak would kill about {deaths} people, and no risk study has been submitted.
  requirement: *requirement
  review:
    fr: >-
      Notre calcul de dispersion remplace la figure 15 du rapport-cadre, qui nous manque, et laisse trop peu de marge pour
      conclure. Refaire l'estimation avec cette figure.
    en: >-
      Our dispersion stands in for the framework report's figure 15, which we lack, and leaves too little margin to
      settle it. Redo the estimate with that figure.
  rationale:
    fr: Faute de la figure 15, les graves dommages ne sont exclus que s'ils le restent pour un nuage deux fois plus long.
    en: Without figure 15, serious harm is ruled out only if it stays so for a cloud twice as long.
  remedy: *study
  verify:
    fr: Relever le diamètre des conduites, et la densité du secteur le plus peuplé que le nuage peut atteindre.
    en: Note the lines' diameter, and the density of the most populated sector that the cloud can reach.
  # Any cloud from 150 m to 290 m across gives these outcomes: half of those outdoors under it die.
  examples:
    - {given: &buried {placement: buried, product: propane, capacity: 21 t, largest_pipe_diameter: 50 mm, liquid_can_escape: true, population_density: 50 /km2, indoor_density: 0 /km2, site.risk_study_date: never}, outcome: pass}
    - {given: {<<: *buried, population_density: 300 /km2}, outcome: review}
    - {given: {<<: *buried, population_density: 500000 /km2}, outcome: fail}
    - {given: {<<: *buried, indoor_density: 500000 /km2}, outcome: review}
    - {given: {<<: *buried, placement: above_ground}, outcome: not_applicable}

- id: drifting-gas
  title: {fr: Nuage dérivant et volumes souterrains, en: Drifting cloud and underground spaces}
  clause: "art. 5 al. 1 let. f"
  read_in: {source: ch-lpg-framework-1995, at: "4.2.2, 4.2.3, C2.3"}
  subject: lpg_tank
  applies: site.opam_regime == "subject"
  exempt: {fr: Le site ne dépasse aucun seuil quantitatif., en: The site exceeds no threshold quantity.}
  require: not (settlement_downhill or underground_spaces_nearby) or judgement
  requirement:
    fr: L'estimation des dommages tient compte du gaz qui suivrait une pente ou une vallée, ou qui remplirait un volume souterrain.
    en: The damage estimate allows for gas that would follow a slope or a valley, or fill an underground space.
  review:
    fr: Nos calculs supposent un terrain plat à l'air libre ; évaluer à part l'inflammation retardée et l'explosion confinée.
    en: Our calculations assume flat, open ground; assess delayed ignition and a confined explosion separately.
  verify:
    fr: Suivre la pente depuis le réservoir ; repérer soupiraux, rampes et regards.
    en: Follow the slope from the tank; look for cellar windows, ramps and manholes.
  examples:
    - {given: {capacity: 21 t, settlement_downhill: false, underground_spaces_nearby: false}, outcome: pass}
    - {given: {capacity: 21 t, settlement_downhill: true}, outcome: review}
    - {given: {capacity: 21 t, underground_spaces_nearby: true}, outcome: review}
    - {given: {capacity: 20 t}, outcome: not_applicable}

- id: liquid-fuel-damage
  title: {fr: Graves dommages d'un stock de carburant, en: Serious harm from a stock of liquid fuel}
  clause: "art. 6 al. 3 et 4"
  subject: site
  applies: liquid_fuel_over_threshold
  exempt: {fr: Aucun carburant ne dépasse son seuil., en: No liquid fuel exceeds its threshold.}
  require: risk_study_date != never or judgement
  requirement: *requirement
  review:
    fr: Nous n'avons pas le rapport-cadre des dépôts ; juger les dommages d'un incendie et d'une pollution des eaux. Le recueil ch-carbura ne traite que du nuage de gaz.
    en: We do not hold the framework report on depots; judge the harm from a fire and from water pollution. The pack ch-carbura deals with the gas cloud only.
  verify: {fr: Lire l'évaluation écrite de l'autorité., en: Read the authority's written assessment.}
  examples:
    - {given: {risk_study_date: never}, with: [{kind: fuel_tank, product: petrol, capacity: 201 t}], outcome: review}
    - {given: {risk_study_date: 2024-02-01}, with: [{kind: fuel_tank, product: petrol, capacity: 201 t}], outcome: pass}
    - {with: [{kind: fuel_tank, product: petrol, capacity: 200 t}], outcome: not_applicable}
