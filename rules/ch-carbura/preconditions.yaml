- id: bunds-described
  title: {fr: Bassins à examiner, en: Bunds to examine}
  clause: annexe 3, étape 2
  subject: fuel_depot
  applies: cloud_screening_due
  exempt: &not_due
    fr: Sans essence ni pétrole aviation, ou sans train de passagers ni route bien fréquentée à 150 m, le scénario n'est pas déterminant.
    en: Without petrol or jet fuel, or without passenger trains or a busy road within 150 m, the scenario does not govern.
  let:
    petrol_covered: >-
      sum(b.petrol_tanks for b in inside(bund)) >= count(t for t in inside(fuel_tank) if t.product in ["petrol", "e85"])
    jet_fuel_covered: >-
      sum(b.jet_fuel_tanks for b in inside(bund)) >= count(t for t in inside(fuel_tank) if t.product == "jet_fuel")
  require: (any(b.volatile_tanks > 0 for b in inside(bund)) and petrol_covered and jet_fuel_covered) or judgement
  review:
    fr: Les bassins décrits ne contiennent pas tous les réservoirs d'essence et de pétrole aviation. Ajoutez les autres, ou attestez que le plus grand et le plus proche du trafic y sont.
    en: The bunds described do not hold all the petrol and jet fuel tanks. Add the others, or attest that the largest and the nearest to traffic are among them.
  requirement:
    fr: Pour l'essence comme pour le pétrole aviation, on examine le plus grand bassin et le plus proche de la route ou du rail.
    en: For petrol and for jet fuel alike, the largest bund and the one nearest the road or railway are examined.
  verify:
    fr: Comparer les bassins décrits au plan du dépôt.
    en: Compare the bunds described with the depot's plan.
  examples:
    - given: &due {stores_petrol_or_jet_fuel: true, passenger_trains_nearby: true}
      with: [{kind: bund, petrol_tanks: 2, jet_fuel_tanks: 0}, {kind: fuel_tank, product: petrol}]
      outcome: pass
    - given: *due
      with: [{kind: bund, petrol_tanks: 2, jet_fuel_tanks: 0}, {kind: fuel_tank, product: jet_fuel}]
      outcome: review
    - given: *due
      with: [{kind: bund, petrol_tanks: 1, jet_fuel_tanks: 0}, {kind: fuel_tank, product: petrol}, {kind: fuel_tank, product: petrol}]
      outcome: review
    - {given: *due, outcome: review}
    - {given: {stores_petrol_or_jet_fuel: false, passenger_trains_nearby: true}, outcome: not_applicable}
    - given: {stores_petrol_or_jet_fuel: false, passenger_trains_nearby: true}
      with: [{kind: fuel_tank, product: petrol}]
      outcome: review
    - given: &remote {stores_petrol_or_jet_fuel: true, passenger_trains_nearby: false, busy_road_nearby: false}
      with: [{kind: road, daily_traffic: 10000, distance_to_plant: 150 m}]
      outcome: review
    - {given: *remote, with: [{kind: road, daily_traffic: 9999, distance_to_plant: 20 m}], outcome: not_applicable}
    - {given: *remote, with: [{kind: railway, daily_trains: 60, distance_to_plant: 150 m}], outcome: review}
    - {given: *remote, with: [{kind: railway, daily_trains: 60, distance_to_plant: 151 m}], outcome: not_applicable}
    - {given: *remote, with: [{kind: railway, daily_trains: 0, distance_to_plant: 20 m}], outcome: not_applicable}

- id: hydrocarbon-probes
  title: {fr: Sondes d'hydrocarbures dans le bassin, en: Hydrocarbon probes in the bund}
  clause: "3.2"
  severity: advice
  subject: bund
  applies: volatile_tanks > 0
  exempt:
    fr: Ce bassin ne contient ni essence ni pétrole aviation.
    en: This bund holds neither petrol nor jet fuel.
  require: hydrocarbon_probes != "none"
  finding: {fr: Le bassin n'a pas de sondes d'hydrocarbures., en: The bund has no hydrocarbon probes.}
  requirement:
    fr: Le standard de CARBURA équipe de sondes d'hydrocarbures les bassins d'essence et de pétrole aviation.
    en: CARBURA's standard fits petrol and jet fuel bunds with hydrocarbon probes.
  rationale:
    fr: À Buncefield, en 2005, un débordement dans le bassin a formé un grand nuage. Une alerte précoce laisse le temps de poser un tapis de mousse.
    en: At Buncefield, in 2005, an overflow into the bund formed a large cloud. An early alarm leaves time to lay a foam blanket.
  remedy:
    fr: Installer des sondes auto-surveillées, reliées à une alarme.
    en: Fit self-monitored probes, wired to an alarm.
  verify: {fr: Voir les sondes et leur dernier essai., en: See the probes and their last test.}
  examples:
    - {given: {petrol_tanks: 1, jet_fuel_tanks: 0, hydrocarbon_probes: plain}, outcome: pass}
    - {given: {petrol_tanks: 0, jet_fuel_tanks: 1, hydrocarbon_probes: none}, outcome: fail}
    - {given: {petrol_tanks: 0, jet_fuel_tanks: 0}, outcome: not_applicable}

- id: event-tree-conditions
  title: {fr: Conditions d'emploi du questionnaire, en: Conditions for using the questionnaire}
  clause: "4"
  subject: bund
  applies: volatile_tanks > 0 and (fuel_depot.near_trains or fuel_depot.near_road)
  exempt: *not_due
  require: event_tree_holds or judgement
  review:
    fr: Les fréquences de CARBURA ne valent pas pour ce bassin. Il faut une estimation individuelle, convenue avec l'ingénieur spécialisé ou l'autorité.
    en: CARBURA's frequencies do not hold for this bund. It needs its own estimate, agreed with the specialist engineer or the authority.
  requirement:
    fr: Le questionnaire suppose des sondes auto-surveillées et des dispositifs d'extinction sous alarme, entretenus et exercés.
    en: The questionnaire assumes self-monitored probes and extinguishing systems that have an alarm and are maintained and drilled.
  rationale:
    fr: L'arbre d'événements compte une défaillance sur 1 000 pour les sondes et une sur 100 pour l'extinction.
    en: The event tree counts one failure in 1,000 for the probes and one in 100 for the extinguishing system.
  verify:
    fr: Débrancher une sonde et constater l'alarme de dérangement ; lire les rapports d'entretien et d'exercice.
    en: Disconnect a probe and see the fault alarm; read the maintenance and drill reports.
  examples:
    - given: &sound
        petrol_tanks: 1
        jet_fuel_tanks: 0
        hydrocarbon_probes: self_monitored
        fuel_depot.busy_road_nearby: true
        fuel_depot.extinguishing_system_alarmed: true
        fuel_depot.extinguishing_system_maintained: true
      outcome: pass
    - {given: {<<: *sound, hydrocarbon_probes: plain}, outcome: review}
    - {given: {<<: *sound, fuel_depot.extinguishing_system_alarmed: false}, outcome: review}
    - {given: {<<: *sound, fuel_depot.extinguishing_system_maintained: false}, outcome: review}
    - {given: {<<: *sound, petrol_tanks: 0}, outcome: not_applicable}

- id: combined-harm
  title: {fr: Validation et cumul des décès, en: Validating and combining the deaths}
  clause: annexe 3, tableau 5
  subject: fuel_depot
  applies: cloud_screening_due
  exempt: *not_due
  review:
    fr: L'ingénieur spécialisé a-t-il validé les décès dans la population, sur la route et dans le train, et les a-t-il cumulés au besoin ?
    en: Has the specialist engineer validated the deaths among the population, on the road and on the train, and combined them where needed?
  requirement:
    fr: L'ingénieur spécialisé valide les trois estimations de décès et les combine au besoin.
    en: The specialist engineer validates the three estimates of deaths and combines them where needed.
  rationale:
    fr: Un même nuage peut toucher les trois à la fois, alors que le questionnaire les juge séparément.
    en: One cloud can strike all three at once, whereas the questionnaire judges them apart.
  verify: {fr: Lire l'avis de l'ingénieur dans le rapport succinct., en: Read the engineer's opinion in the summary report.}
  examples:
    - {given: *due, outcome: review}
    - {given: *remote, outcome: not_applicable}
