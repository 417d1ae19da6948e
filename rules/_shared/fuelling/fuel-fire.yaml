# Means of fighting fire where fuel is dispensed. A pack defines `unattended` and `extinguishing_mandatory`.
- id: hydrants
  title: {fr: Appareils d'incendie, en: Hydrants}
  subject: filling_station
  parameters: {least_flow: 60 m3/h, least_duration: 2 h, least_pressure: 1 bar, most_pressure: 8 bar}
  require: >-
    (hydrants_within_100m >= 2 and fire_water_flow >= least_flow and fire_water_duration >= least_duration and
    least_pressure <= hydrant_pressure <= most_pressure) or (forecourt_auto_extinguishing and judgement)
  review:
    fr: Juger si l'extinction automatique est au moins aussi efficace que les appareils d'incendie qu'elle remplacerait.
    en: Judge whether automatic extinguishing is at least as effective as the hydrants it would replace.
  requirement:
    fr: >-
      Deux bouches ou poteaux DN 100 à moins de 100 m fournissent {least_flow} pendant {least_duration}, entre
      {least_pressure} et {most_pressure}.
    en: >-
      Two DN 100 hydrants within 100 m supply {least_flow} for {least_duration}, between {least_pressure} and
      {most_pressure}.
  remedy:
    fr: Disposer de deux appareils d'incendie et faire attester leur débit.
    en: Provide two hydrants and have their flow certified.
  verify:
    fr: Mesurer le trajet des engins et lire le relevé de débit et de pression.
    en: Measure the engines' route and read the flow and pressure record.
  examples:
    - given: {hydrants_within_100m: 2, fire_water_flow: 60 m3/h, fire_water_duration: 2 h, hydrant_pressure: 1 bar}
      outcome: pass
    - {given: {hydrants_within_100m: 1, forecourt_auto_extinguishing: true}, outcome: review}
    - {given: {forecourt_auto_extinguishing: false, hydrants_within_100m: 1}, outcome: fail}
    - {given: {forecourt_auto_extinguishing: false, fire_water_flow: 59 m3/h}, outcome: fail}
    - {given: {forecourt_auto_extinguishing: false, fire_water_duration: 1.9 h}, outcome: fail}
    - {given: {forecourt_auto_extinguishing: false, hydrant_pressure: 0.9 bar}, outcome: fail}
    - {given: {forecourt_auto_extinguishing: false, hydrant_pressure: 8.1 bar}, outcome: fail}

- id: fire-alarm
  title: {fr: Alarme incendie, en: Fire alarm}
  subject: filling_station
  require: station_fire_alarm or (unattended and emergency_call_means)
  requirement:
    fr: L'installation a une alarme incendie ou, sans surveillance, un moyen d'alerter les secours.
    en: The installation has a fire alarm or, when unattended, a means of calling the fire service.
  remedy: {fr: Installer une alarme incendie., en: Fit a fire alarm.}
  verify: {fr: Faire déclencher l'alarme., en: Have the alarm set off.}
  examples:
    - {given: {station_fire_alarm: true}, outcome: pass}
    - {given: {station_fire_alarm: false, service_mode: unattended, emergency_call_means: true}, outcome: pass}
    - {given: {station_fire_alarm: false, service_mode: supervised, emergency_call_means: true}, outcome: fail}

- id: island-alarms
  title: {fr: Alarme manuelle sur chaque îlot, en: Manual alarm on each island}
  subject: filling_station
  require: islands_with_alarm >= 1 and islands_with_alarm >= islands
  requirement:
    fr: Chaque îlot a une commande manuelle d'alarme optique ou sonore.
    en: Each island has a manual control for a visual or audible alarm.
  remedy: {fr: Équiper chaque îlot d'un déclencheur manuel., en: Fit a manual call point on each island.}
  verify: {fr: Compter et essayer les déclencheurs., en: Count and try the call points.}
  examples:
    - {given: {islands: 2, islands_with_alarm: 2}, outcome: pass}
    - {given: {islands: 2, islands_with_alarm: 1}, outcome: fail}
    - {given: {islands_with_alarm: 0}, outcome: fail}

- id: safety-reminder
  title: {fr: Rappel des consignes aux tiers, en: Safety reminders to the public}
  subject: filling_station
  require: safety_reminder_device
  requirement:
    fr: Un dispositif permet de rappeler à tout instant les consignes aux tiers, au besoin par haut-parleur.
    en: A device can remind the public of the instructions at any time, by loudspeaker if need be.
  remedy: {fr: Installer un haut-parleur ou un dispositif équivalent., en: Fit a loudspeaker or an equivalent.}
  verify: {fr: Faire passer un message., en: Have a message played.}
  examples:
    - {given: {safety_reminder_device: true}, outcome: pass}
    - {given: {safety_reminder_device: false}, outcome: fail}

- id: island-extinguishers
  title: {fr: Extincteur sur chaque îlot, en: Extinguisher on each island}
  subject: filling_station
  require: >-
    (islands_with_extinguisher >= 1 and islands_with_extinguisher >= islands) or (forecourt_auto_extinguishing and
    judgement)
  review:
    fr: Juger si l'extinction automatique est au moins aussi efficace que les extincteurs qu'elle remplacerait.
    en: Judge whether automatic extinguishing is at least as effective as the extinguishers it would replace.
  requirement: {fr: Chaque îlot a un extincteur homologué 233 B., en: Each island has an approved 233 B extinguisher.}
  remedy: {fr: Doter chaque îlot d'un extincteur 233 B., en: Give each island a 233 B extinguisher.}
  verify: {fr: Compter les extincteurs et lire leur marquage., en: Count the extinguishers and read their marking.}
  examples:
    - {given: {islands: 2, islands_with_extinguisher: 2}, outcome: pass}
    - {given: {islands: 2, islands_with_extinguisher: 1, forecourt_auto_extinguishing: false}, outcome: fail}
    - {given: {islands_with_extinguisher: 0, forecourt_auto_extinguishing: true}, outcome: review}

- id: absorbent
  title: {fr: Réserve d'absorbant, en: Absorbent reserve}
  subject: filling_station
  parameters: {least_volume: 100 L}
  require: absorbent_volume >= least_volume and absorbent_covered and absorbent_tools
  requirement:
    fr: >-
      La piste et les bouches d'emplissage ont au moins {least_volume} d'absorbant incombustible, abrité, avec de quoi
      l'épandre.
    en: >-
      The forecourt and the fill points have at least {least_volume} of non-combustible absorbent, sheltered, with a
      tool to spread it.
  remedy:
    fr: Mettre en place {least_volume} d'absorbant dans un bac couvert, avec une pelle.
    en: Provide {least_volume} of absorbent in a covered bin, with a shovel.
  verify: {fr: Ouvrir les bacs., en: Open the bins.}
  examples:
    - {given: {absorbent_volume: 100 L, absorbent_covered: true, absorbent_tools: true}, outcome: pass}
    - {given: {absorbent_volume: 99 L}, outcome: fail}
    - {given: {absorbent_covered: false}, outcome: fail}
    - {given: {absorbent_tools: false}, outcome: fail}

- id: room-extinguishers
  title: {fr: Extincteurs des locaux et du tableau, en: Extinguishers for the rooms and the switchboard}
  subject: filling_station
  parameters: {least_charge: 2 kg}
  require: >-
    technical_rooms_have_extinguisher and storerooms_have_extinguisher and switchboard_extinguisher >= least_charge
  requirement:
    fr: Locaux techniques, réserve et sous-sol ont leur extincteur ; le tableau électrique a {least_charge} de CO₂.
    en: Plant rooms, storeroom and basement have their extinguishers; the switchboard has {least_charge} of CO₂.
  remedy: {fr: Poser les extincteurs manquants., en: Put up the missing extinguishers.}
  verify: {fr: Visiter chaque local et lire les marquages., en: Visit each room and read the markings.}
  examples:
    - given: {technical_rooms_have_extinguisher: true, storerooms_have_extinguisher: true,
        switchboard_extinguisher: 2 kg}
      outcome: pass
    - {given: {switchboard_extinguisher: 1 kg}, outcome: fail}
    - {given: {technical_rooms_have_extinguisher: false}, outcome: fail}
    - {given: {storerooms_have_extinguisher: false}, outcome: fail}

- id: fire-blanket
  title: {fr: Couverture antifeu, en: Fire blanket}
  subject: filling_station
  require: fire_blankets >= 1
  requirement:
    fr: L'installation a au moins une couverture spéciale antifeu.
    en: The installation has at least one fire blanket.
  remedy: {fr: Mettre une couverture antifeu à disposition., en: Provide a fire blanket.}
  verify: {fr: Ouvrir le coffret., en: Open its case.}
  examples:
    - {given: {fire_blankets: 1}, outcome: pass}
    - {given: {fire_blankets: 0}, outcome: fail}

- id: indoor-fire-means
  title: {fr: Extincteurs et plans d'une installation abritée, en: Extinguishers and plans of an indoor installation}
  subject: filling_station
  applies: enclosed or under_occupied_building or below_street_level
  exempt: {fr: L'installation est en plein air., en: The installation is in the open air.}
  require: indoor_extinguishers_spread and rescue_plans_kept
  requirement:
    fr: Hors plein air, des extincteurs sont répartis dans les locaux et des plans décrivent les dangers aux secours.
    en: Unless in the open air, extinguishers are spread through the rooms and plans show the fire service the hazards.
  remedy:
    fr: Répartir des extincteurs et établir les plans d'intervention.
    en: Spread extinguishers and draw up the response plans.
  verify: {fr: Visiter les locaux et se faire présenter les plans., en: Walk the rooms and ask for the plans.}
  examples:
    - {given: {enclosed: true, indoor_extinguishers_spread: true, rescue_plans_kept: true}, outcome: pass}
    - {given: {enclosed: true, indoor_extinguishers_spread: false}, outcome: fail}
    - {given: {enclosed: true, rescue_plans_kept: false}, outcome: fail}
    - {given: {enclosed: false, under_occupied_building: false, below_street_level: false}, outcome: not_applicable}

- id: ethanol-agents
  title: {fr: Agents extincteurs et éthanol, en: Extinguishing agents and ethanol}
  subject: filling_station
  require: agents_suit_ethanol
  requirement:
    fr: Chaque agent extincteur convient à un feu de carburant contenant de l'éthanol.
    en: Every extinguishing agent suits a fire of fuel that contains ethanol.
  remedy: {fr: Remplacer les agents incompatibles., en: Replace the incompatible agents.}
  verify: {fr: Lire la fiche des agents extincteurs., en: Read the agents' data sheets.}
  examples:
    - {given: {agents_suit_ethanol: true}, outcome: pass}
    - {given: {agents_suit_ethanol: false}, outcome: fail}

- id: automatic-extinguishing
  title: {fr: Extinction automatique, en: Automatic extinguishing}
  subject: filling_station
  applies: extinguishing_mandatory
  exempt:
    fr: L'installation est surveillée et n'est pas sous un immeuble de tiers.
    en: The installation is attended and is not under a third party's building.
  require: forecourt_auto_extinguishing
  requirement:
    fr: Une installation sans surveillance ou sous un immeuble de tiers a un dispositif automatique d'extinction.
    en: An installation that runs unattended or lies under a third party's building has automatic extinguishing.
  remedy:
    fr: Installer ou remettre en service l'extinction automatique ; d'ici là, ne pas distribuer sans surveillance.
    en: Fit or restore automatic extinguishing; until then, do not dispense unattended.
  verify:
    fr: Voir les diffuseurs de chaque îlot et la pression des réservoirs d'agent.
    en: Look at each island's nozzles and at the pressure of the agent's cylinders.
  examples:
    - {given: {service_mode: unattended, forecourt_auto_extinguishing: true}, outcome: pass}
    - {given: {service_mode: unattended, forecourt_auto_extinguishing: false}, outcome: fail}
    - {given: {under_occupied_building: true, forecourt_auto_extinguishing: false}, outcome: fail}
    - {given: {service_mode: supervised, under_occupied_building: false}, outcome: not_applicable}

- id: extinguishing-manual-control
  title: {fr: Commande manuelle de l'extinction, en: Manual control of the extinguishing system}
  subject: filling_station
  applies: forecourt_auto_extinguishing or extinguishing_mandatory
  exempt:
    fr: L'installation n'a pas d'extinction automatique et n'y est pas tenue.
    en: The installation has no automatic extinguishing and needs none.
  require: extinguishing_manual_control
  requirement:
    fr: Une commande manuelle, hors de l'aire de distribution et accessible à tous, double le déclenchement automatique.
    en: A manual control, off the forecourt and open to anyone, backs up the automatic release.
  remedy:
    fr: Poser la commande à plus de 3 m des appareils, en accès libre.
    en: Fit the control more than 3 m from the dispensers, within anyone's reach.
  verify: {fr: Repérer la commande depuis la piste., en: Find the control from the forecourt.}
  examples:
    - {given: {forecourt_auto_extinguishing: true, extinguishing_manual_control: true}, outcome: pass}
    - {given: {forecourt_auto_extinguishing: true, extinguishing_manual_control: false}, outcome: fail}
    - given: {forecourt_auto_extinguishing: false, service_mode: unattended, extinguishing_manual_control: false}
      outcome: fail
    - given: {forecourt_auto_extinguishing: false, service_mode: supervised, under_occupied_building: false}
      outcome: not_applicable
