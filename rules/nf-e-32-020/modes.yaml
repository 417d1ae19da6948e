# What defines each operating mode: power, watch and intervention.
- id: power-range
  title: {fr: Puissance admise dans le mode d'exploitation, en: Power allowed in the operating mode}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, puissance unitaire"}
  subject: boiler
  require: >-
    operating_mode == "permanent" or (operating_mode == "intermittent" and power_fits_intermittent) or (operating_mode
    in ["remote", "self_monitored"] and power_fits_remote)
  requirement:
    fr: >-
      La puissance utile d'un générateur va de {least_power} à {intermittent_power} en présence intermittente, et de
      {least_power} à {remote_power} en télécontrôle ou en autocontrôle. Elle est libre en présence permanente.
    en: >-
      A boiler's useful output is {least_power} to {intermittent_power} under intermittent presence, and {least_power}
      to {remote_power} under remote monitoring or self-monitored operation. Permanent presence has no limit.
  rationale:
    fr: >-
      Le tableau du guide est celui des générateurs de vapeur ; les modes étant définis aussi pour l'eau surchauffée,
      il lui est étendu.
    en: >-
      The guide's table is for steam boilers; as the modes are defined for superheated water too, it is extended to
      them.
  remedy:
    fr: "Changer de mode d'exploitation. Modes admis pour cette puissance : {modes_by_power}."
    en: "Change the operating mode. Modes allowed at this power: {modes_by_power}."
  verify:
    fr: Lire la puissance utile sur la plaque et le mode dans le dossier d'exploitation.
    en: Read the useful output on the plate and the mode in the operating file.
  examples:
    - {given: {operating_mode: permanent, useful_output: 200 MW}, outcome: pass}
    - {given: {operating_mode: permanent, useful_output: 0.1 MW}, outcome: pass}
    - {given: {operating_mode: intermittent, useful_output: 300 kW}, outcome: pass}
    - {given: {operating_mode: intermittent, useful_output: 299 kW}, outcome: fail}
    - {given: {operating_mode: intermittent, useful_output: 20 MW}, outcome: pass}
    - {given: {operating_mode: intermittent, useful_output: 20.1 MW}, outcome: fail}
    - {given: {operating_mode: remote, useful_output: 80 MW}, outcome: pass}
    - {given: {operating_mode: remote, useful_output: 80.1 MW}, outcome: fail}
    - {given: {operating_mode: self_monitored, useful_output: 80 MW}, outcome: pass}
    - {given: {operating_mode: self_monitored, useful_output: 80.1 MW}, outcome: fail}
    - {given: {operating_mode: self_monitored, useful_output: 299 kW}, outcome: fail}
    - {given: {fluid: hot_water}, in_context: true, outcome: not_applicable}
    - {given: {fluid: steam, max_pressure: 0.5 bar}, in_context: true, outcome: not_applicable}
    - {given: {fluid: steam, max_pressure: 10 bar, volume: 25 L}, in_context: true, outcome: not_applicable}
    - given: {fluid: steam, max_pressure: 0.6 bar, volume: 26 L, operating_mode: permanent}
      in_context: true
      outcome: pass

- id: intervention-time
  title: {fr: Délai d'intervention, en: Intervention time}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, principes"}
  subject: boiler
  require: >-
    intervenes_at_once if operating_mode == "permanent" else intervention_time < (intermittent_delay if
    operating_mode == "intermittent" else remote_delay)
  requirement:
    fr: >-
      Le personnel intervient immédiatement en présence permanente, en moins de {intermittent_delay} en présence
      intermittente, en moins de {remote_delay} en télécontrôle ou en autocontrôle.
    en: >-
      Staff step in at once under permanent presence, in under {intermittent_delay} under intermittent presence, and
      in under {remote_delay} under remote monitoring or self-monitored operation.
  remedy:
    fr: >-
      Rapprocher le personnel : intervention immédiate en présence permanente, en moins de {intermittent_delay} en
      présence intermittente, en moins de {remote_delay} dans les autres modes.
    en: >-
      Bring staff closer: at once under permanent presence, in under {intermittent_delay} under intermittent presence,
      in under {remote_delay} in the other modes.
  verify:
    fr: Provoquer une alarme et chronométrer l'arrivée, y compris hors heures ouvrées.
    en: Raise an alarm and time the arrival, outside working hours too.
  examples:
    - {given: {operating_mode: permanent, intervention_time: 0 min}, outcome: pass}
    - {given: {operating_mode: permanent, intervention_time: 1 min, immediate_intervention: true}, outcome: pass}
    - {given: {operating_mode: permanent, intervention_time: 1 min}, outcome: unknown}
    - {given: {operating_mode: permanent, intervention_time: 10 min}, outcome: fail}
    - {given: {operating_mode: permanent, intervention_time: 25 min, immediate_intervention: true}, outcome: fail}
    - {given: {operating_mode: permanent, intervention_time: 1 min, immediate_intervention: false}, outcome: fail}
    - {given: {operating_mode: intermittent, intervention_time: 9.9 min}, outcome: pass}
    - {given: {operating_mode: intermittent, intervention_time: 10 min}, outcome: fail}
    - {given: {operating_mode: remote, intervention_time: 29 min}, outcome: pass}
    - {given: {operating_mode: remote, intervention_time: 30 min}, outcome: fail}
    - {given: {operating_mode: self_monitored, intervention_time: 29 min}, outcome: pass}
    - {given: {operating_mode: self_monitored, intervention_time: 0.5 h}, outcome: fail}

- id: permanent-presence
  title: {fr: Présence permanente effective, en: Permanent presence in fact}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, principes"}
  subject: boiler_house
  applies: any(b.operating_mode == "permanent" and b.fluid in ["steam", "superheated_water"] for b in inside(boiler))
  exempt:
    fr: Aucun générateur n'est déclaré en présence permanente.
    en: No boiler is said to run under permanent presence.
  require: permanently_attended
  requirement:
    fr: Une chaufferie dont un générateur est conduit en présence permanente est surveillée sans interruption.
    en: A boiler house with a boiler run under permanent presence is attended without a break.
  rationale:
    fr: Ce mode dispense de plusieurs sécurités, et de l'inspection par un organisme habilité.
    en: That mode does without several safety devices, and without inspection by an authorised body.
  remedy:
    fr: Assurer la surveillance permanente, ou équiper le générateur pour un autre mode.
    en: Have the plant attended at all times, or equip the boiler for another mode.
  verify:
    fr: Lire le tableau de service, nuits et week-ends compris.
    en: Read the duty roster, nights and weekends included.
  examples:
    - given: {permanently_attended: true}
      with: [{kind: boiler, fluid: steam, operating_mode: permanent}]
      outcome: pass
    - given: {permanently_attended: false}
      with: [{kind: boiler, fluid: steam, operating_mode: permanent}]
      outcome: fail
    - given: {permanently_attended: false}
      with: [{kind: boiler, fluid: steam, operating_mode: remote}]
      outcome: not_applicable

- id: watch-post
  title: {fr: Poste de surveillance, en: Watch post}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, principes"}
  subject: boiler
  applies: operating_mode in ["permanent", "intermittent", "remote"]
  exempt:
    fr: Ne vise que les générateurs en présence permanente, présence intermittente ou télécontrôle.
    en: Only for boilers under permanent presence, intermittent presence or remote monitoring.
  require: watch_post != "unwatched" if operating_mode == "remote" else watched_on_site
  requirement:
    fr: >-
      La chaudière est surveillée depuis un local de l'usine ; en télécontrôle, le centre de surveillance peut être à
      l'extérieur.
    en: The boiler is watched from a room on site; under remote monitoring the centre may be off site.
  remedy:
    fr: Établir le poste de surveillance qu'exige le mode, ou changer de mode.
    en: Set up the watch post that the mode needs, or change mode.
  verify: {fr: Visiter le poste et lire le tableau de service., en: Visit the post and read the duty roster.}
  examples:
    - {given: {operating_mode: permanent, watch_post: site_room}, outcome: pass}
    - {given: {operating_mode: permanent, watch_post: off_site}, outcome: fail}
    - {given: {operating_mode: intermittent, watch_post: off_site}, outcome: fail}
    - {given: {operating_mode: remote, watch_post: off_site}, outcome: pass}
    - {given: {operating_mode: remote, watch_post: unwatched}, outcome: fail}
    - {given: {operating_mode: self_monitored}, outcome: not_applicable}

- id: on-call-alert
  title: {fr: Alerte de l'astreinte, en: On-call alert}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, principes"}
  subject: boiler
  applies: operating_mode == "self_monitored"
  exempt: {fr: Ne vise que les générateurs en autocontrôle., en: Only for boilers under self-monitored operation.}
  require: on_call_alert
  requirement:
    fr: Tout défaut alerte automatiquement le personnel d'astreinte.
    en: Every fault automatically alerts the on-call staff.
  remedy: {fr: Raccorder les défauts à un transmetteur d'alarme., en: Connect the faults to an alarm dialler.}
  verify: {fr: Provoquer un défaut et constater l'appel., en: Cause a fault and witness the call.}
  examples:
    - {given: {operating_mode: self_monitored, on_call_alert: true}, outcome: pass}
    - {given: {operating_mode: self_monitored, on_call_alert: false}, outcome: fail}
    - {given: {operating_mode: permanent}, outcome: not_applicable}

- id: emergency-stops
  title: {fr: Arrêts d'urgence, en: Emergency stops}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, principes"}
  subject: boiler
  require: boiler_emergency_stop and general_emergency_stop
  requirement:
    fr: >-
      Chaque générateur a son arrêt d'urgence, et un arrêt général agit sur un organe de coupure extérieur à la
      chaufferie.
    en: Each boiler has an emergency stop, and a general stop acts on a shut-off device outside the boiler house.
  rationale:
    fr: >-
      Quel que soit son mode, la chaudière repasse en présence permanente quand le personnel intervient : il lui en
      faut donc l'équipement.
    en: "Every device of permanent presence must exist in the other modes: the boiler reverts to it when staff step in."
  remedy: {fr: Installer l'arrêt d'urgence manquant., en: Fit the missing emergency stop.}
  verify: {fr: Repérer les arrêts d'urgence et lire leur dernier essai., en: Locate the stops and read their last test.}
  examples:
    - {given: {boiler_emergency_stop: true, general_emergency_stop: true}, outcome: pass}
    - {given: {boiler_emergency_stop: false}, outcome: fail}
    - {given: {general_emergency_stop: false}, outcome: fail}

- id: remote-emergency-stop
  title: {fr: Arrêt d'urgence à distance, en: Remote emergency stop}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, principes"}
  subject: boiler
  applies: operating_mode != "self_monitored"
  exempt:
    fr: En autocontrôle, il n'y a pas de poste de surveillance.
    en: Self-monitored operation has no watch post.
  require: remote_emergency_stop
  requirement:
    fr: L'arrêt d'urgence se commande depuis la salle de contrôle ou le centre de surveillance.
    en: The emergency stop can be worked from the control room or the monitoring centre.
  remedy: {fr: Reporter l'arrêt d'urgence au poste de surveillance., en: Bring the emergency stop to the watch post.}
  verify: {fr: Faire essayer l'arrêt depuis le poste., en: Have the stop tried from the post.}
  examples:
    - {given: {operating_mode: permanent, remote_emergency_stop: true}, outcome: pass}
    - {given: {operating_mode: permanent, remote_emergency_stop: false}, outcome: fail}
    - {given: {operating_mode: intermittent, remote_emergency_stop: false}, outcome: fail}
    - {given: {operating_mode: self_monitored}, outcome: not_applicable}

- id: superheated-water
  title: {fr: Équipement d'un générateur d'eau surchauffée, en: Equipment of a superheated water boiler}
  read_in: {source: ineris-boilers-2016, at: "annexe 3, introduction"}
  subject: boiler
  applies: fluid == "superheated_water"
  exempt: {fr: Ne vise que l'eau surchauffée., en: Only for superheated water.}
  require: judgement
  review:
    fr: "Le guide ne détaille que la vapeur : comparer l'équipement au texte de la norme."
    en: "The guide details steam only: compare the equipment with the standard itself."
  requirement:
    fr: >-
      Le générateur porte les indicateurs, alarmes et sécurités que la norme prévoit pour l'eau surchauffée dans son
      mode.
    en: The boiler has the indicators, alarms and trips that the standard sets for superheated water in its mode.
  verify:
    fr: Lire le rapport de conformité à la norme établi à la mise en service.
    en: Read the report of conformity to the standard made at commissioning.
  examples:
    - {given: {fluid: superheated_water}, outcome: review}
    - {given: {fluid: steam}, outcome: not_applicable}
