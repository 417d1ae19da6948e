# What the Swiss major-accident ordinance asks of a site, and the inputs of its damage estimate.
shared: {site: [stock_register_kept]}

facts:
  depot_over_opam_threshold:
    of: [fuel_depot]
    type: boolean
    label: {fr: Seuil de l'OPAM dépassé, en: OPAM threshold exceeded}
    question:
      fr: Le site dépasse-t-il 200 t d'essence, de carburant à l'éthanol ou de kérosène, ou 500 t d'huile de chauffage et de diesel ?
      en: Does the site exceed 200 t of petrol, ethanol fuel or kerosene, or 500 t of heating oil and diesel?
    help:
      fr: Inutile si chaque réservoir du dépôt est décrit.
      en: Not needed if every tank of the depot is described.
  summary_report_date:
    of: [site]
    type: date
    record: true
    label: {fr: Remise du rapport succinct, en: Summary report filed on}
    question:
      fr: Quand le dernier rapport succinct a-t-il été remis à l'autorité ?
      en: When was the latest summary report filed with the authority?
    help: {fr: Écrivez « jamais » si cela n'a pas encore été fait., en: Write “never” if it has not been done yet.}
    if_no:
      fr: Aucun rapport succinct n'a été remis à l'autorité.
      en: No summary report has been sent to the authority.
    says:
      fr: Le rapport succinct a été remis le {value}
      en: The summary report was sent on {value}
  summary_describes_site:
    of: [site]
    type: boolean
    label:
      fr: "Rapport succinct : entreprise, plan et voisinage"
      en: "Summary report: business, plan and neighbourhood"
    question:
      fr: Le rapport succinct décrit-il l'entreprise et son voisinage, plan de situation compris ?
      en: Does the summary report describe the business and its neighbourhood, with a location plan?
    if_no:
      fr: Le rapport succinct ne décrit pas l'entreprise et son voisinage, avec un plan.
      en: The summary report does not describe the firm and its surroundings, with a plan.
  summary_lists_quantities:
    of: [site]
    type: boolean
    label: {fr: "Rapport succinct : quantités et seuils", en: "Summary report: quantities and thresholds"}
    question:
      fr: Donne-t-il les quantités maximales qui dépassent un seuil, avec ces seuils ?
      en: Does it list the maximum quantities that exceed a threshold, with those thresholds?
    if_no:
      fr: Le rapport succinct ne donne pas les quantités maximales et leurs seuils.
      en: The summary report does not give the maximum quantities and their thresholds.
  summary_gives_insurance:
    of: [site]
    type: boolean
    label: {fr: "Rapport succinct : assurances", en: "Summary report: insurance"}
    question:
      fr: Donne-t-il les bases des contrats d'assurance de chose et de responsabilité civile, ou dit-il qu'il n'y en a pas ?
      en: Does it give the basis of any property and liability insurance, or say that there is none?
    if_no: {fr: Le rapport succinct ne dit rien des assurances., en: The summary report says nothing of insurance.}
  summary_lists_measures:
    of: [site]
    type: boolean
    label: {fr: "Rapport succinct : mesures de sécurité", en: "Summary report: safety measures"}
    question: {fr: "Indique-t-il les mesures de sécurité ?", en: "Does it state the safety measures?"}
    if_no:
      fr: Le rapport succinct n'indique pas les mesures de sécurité.
      en: The summary report does not give the safety measures.
  summary_estimates_damage:
    of: [site]
    type: boolean
    label: {fr: "Rapport succinct : ampleur des dommages", en: "Summary report: extent of damage"}
    question:
      fr: Estime-t-il l'ampleur des dommages pour la population et l'environnement ?
      en: Does it estimate the damage to people and the environment?
    if_no:
      fr: Le rapport succinct n'estime pas l'ampleur des dommages.
      en: The summary report does not estimate the extent of the harm.
  unreported_major_change:
    of: [site]
    type: boolean
    label: {fr: Changement notable non annoncé, en: Unreported significant change}
    question:
      fr: Un changement notable ou un fait nouveau manque-t-il au dernier dossier remis ?
      en: Is a significant change or a new fact missing from the latest filing?
    if_yes:
      fr: Un changement notable ou un fait nouveau manque au dossier remis.
      en: A notable change or a new fact is missing from the file submitted.
  risk_study_date:
    of: [site]
    type: date
    record: true
    label: {fr: Remise de l'étude de risque, en: Risk study filed on}
    question:
      fr: Quand une étude de risque a-t-elle été remise à l'autorité ?
      en: When was a risk study filed with the authority?
    help: {fr: Écrivez « jamais » si cela n'a pas encore été fait., en: Write “never” if it has not been done yet.}
    if_no: {fr: Aucune étude de risque n'a été remise., en: No risk study has been submitted.}
    says:
      fr: L'étude de risque a été remise le {value}
      en: The risk study was submitted on {value}
  last_major_accident:
    of: [site]
    type: date
    record: true
    label: {fr: Dernier accident majeur, en: Last major accident}
    question: {fr: "Quand le dernier accident majeur est-il survenu ?", en: "When did the last major accident occur?"}
    help: {fr: Écrivez « jamais » s'il n'y en a pas eu., en: Write “never” if there has been none.}
    says:
      fr: Le dernier accident majeur est survenu le {value}
      en: The last major accident was on {value}
  accident_report_date:
    of: [site]
    type: date
    record: true
    label: {fr: Remise du rapport d'accident, en: Accident report filed on}
    question:
      fr: Quand le rapport sur cet accident, ou la demande de prolongation avec rapport intermédiaire, a-t-il été remis ?
      en: When was the report on that accident, or the request for more time with an interim report, filed?
    help: {fr: Écrivez « jamais » si cela n'a pas encore été fait., en: Write “never” if it has not been done yet.}
    if_no: {fr: Aucun rapport d'accident n'a été remis., en: No accident report has been sent.}
    says:
      fr: Le dernier rapport d'accident a été remis le {value}
      en: The last accident report was sent on {value}
  incident_records_kept:
    of: [site]
    type: boolean
    label: {fr: Dérangements consignés, en: Incidents recorded}
    question:
      fr: Les dérangements importants sont-ils consignés, avec leurs causes et les mesures prises ?
      en: Are significant incidents recorded, with their causes and the measures taken?
    if_no: {fr: Les dérangements importants ne sont pas consignés., en: Significant upsets are not recorded.}
  site_access_controlled:
    of: [site]
    type: boolean
    label: {fr: Accès au site réglé, en: Site access controlled}
    question: {fr: "L'accès à l'entreprise est-il réglé ?", en: "Is access to the business controlled?"}
    if_no: {fr: L'accès à l'entreprise n'est pas réglé., en: Access to the site is not controlled.}
  emergency_plan_agreed:
    of: [site]
    type: boolean
    label: {fr: Plan d'intervention concerté, en: Emergency plan agreed}
    question:
      fr: Existe-t-il un plan d'intervention, coordonné avec les services d'intervention publics ?
      en: Is there an emergency plan, agreed with the public services?
    if_no:
      fr: Aucun plan d'intervention n'est coordonné avec les services publics.
      en: No emergency plan is agreed with the public services.
    fix: {fr: Établir le plan avec les services d'intervention., en: Draw up the plan with the emergency services.}
  emergency_plan_drilled:
    of: [site]
    type: boolean
    label: {fr: Exercices périodiques, en: Periodic drills}
    question:
      fr: Des exercices périodiques ont-ils lieu sur la base de ce plan ?
      en: Are periodic drills held on that plan?
    if_no:
      fr: Le plan d'intervention ne donne pas lieu à des exercices périodiques.
      en: The emergency plan is not drilled periodically.
    fix: {fr: Organiser des exercices périodiques., en: Hold periodic drills.}
  outdoor_people:
    of: [lpg_tank]
    type: number
    range: [0, 1000000]
    usual: [0, 20000]
    label: {fr: Personnes à l'extérieur dans le triple rayon, en: People outdoors within the triple radius}
    question:
      fr: Combien de personnes, au plus et de façon réaliste, sont dehors à moins de trois rayons de la boule de feu ?
      en: Realistically, how many people at most are outdoors within three fireball radii?
    help:
      fr: Le constat de ch-opam/bleve-damage donne ces rayons.
      en: The finding of ch-opam/bleve-damage gives those radii.
  indoor_people:
    of: [lpg_tank]
    type: number
    range: [0, 1000000]
    usual: [0, 20000]
    label: {fr: Personnes dans les bâtiments sous la boule de feu, en: People in buildings under the fireball}
    question:
      fr: Combien de personnes, au plus, sont dans les bâtiments situés dans le rayon de la boule de feu ?
      en: How many people at most are in buildings within the fireball's radius?
  population_density:
    of: [lpg_tank]
    type: quantity
    unit: /km2
    range: [0 /km2, 1000000 /km2]
    usual: [0 /km2, 50000 /km2]
    label: {fr: Densité de personnes à l'extérieur, en: Density of people outdoors}
    question:
      fr: Quelle est la densité de personnes dehors, dans le secteur voisin le plus peuplé ?
      en: What is the density of people outdoors, in the most populated sector nearby?
  indoor_density:
    of: [lpg_tank]
    type: quantity
    unit: /km2
    range: [0 /km2, 1000000 /km2]
    usual: [0 /km2, 100000 /km2]
    label: {fr: Densité de personnes à l'intérieur, en: Density of people indoors}
    question:
      fr: Quelle est la densité de personnes à l'intérieur, dans ce même secteur ?
      en: What is the density of people indoors, in that same sector?
  liquid_can_escape:
    of: [lpg_tank]
    type: boolean
    label: {fr: Fuite de liquide possible, en: Liquid can escape}
    question:
      fr: Du gaz liquide peut-il sortir par une conduite rompue ?
      en: Could liquid escape through a broken line?
  settlement_downhill:
    of: [lpg_tank]
    type: boolean
    label: {fr: Agglomération en contrebas ou dans la vallée, en: Settlement downhill or along the valley}
    question:
      fr: Une pente, un encaissement ou une vallée étroite peuvent-ils conduire le gaz vers une zone habitée ?
      en: Could a slope, a cutting or a narrow valley lead the gas to an inhabited area?
  underground_spaces_nearby:
    of: [lpg_tank]
    type: boolean
    label: {fr: Volumes souterrains à proximité, en: Underground spaces nearby}
    question:
      fr: Le gaz pourrait-il gagner une cave, un garage souterrain ou une canalisation ?
      en: Could gas reach a cellar, an underground car park or a conduit?
