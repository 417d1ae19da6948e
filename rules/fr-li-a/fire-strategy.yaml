# Article 43: the plan, the people and the equipment.
- id: fire-defence-plan
  like: depot-fire/fire-defence-plan
  clause: "43-1"
  calendar: strategy

- id: remaining-needs
  title: {fr: Autres scénarios et reprise du feu, en: Other scenarios and re-ignition}
  clause: "43-1"
  calendar: strategy
  subject: fuel_depot
  review:
    fr: >-
      Rondier calcule les feux de réservoir et de rétention. Vérifier que le plan y ajoute les feux d'équipements
      annexes dont les effets sortent du site, ceux des récipients mobiles, la protection des autres installations
      exposées à 8 kW/m² et la prévention d'une reprise, et qu'il éteint chaque feu en moins de trois heures.
    en: >-
      Rondier works out the tank and bund fires. Check that the plan adds the fires of ancillary equipment whose effects
      leave the site, those of mobile containers, the protection of other plant exposed to 8 kW/m² and the prevention of
      re-ignition, and that it puts out each fire within three hours.
  requirement:
    fr: La stratégie couvre les quatre scénarios de référence et la prévention d'une reprise du feu.
    en: The strategy covers the four reference scenarios and the prevention of re-ignition.
  verify:
    fr: Comparer les scénarios du plan à ceux de l'étude de dangers.
    en: Compare the plan's scenarios with those of the hazard study.
  examples:
    - {outcome: review}

- id: mutual-aid-terms
  title: {fr: Contenu des conventions d'aide, en: Terms of the aid agreements}
  clause: "43-2-1"
  calendar: article_43
  subject: fuel_depot
  applies: mutual_aid_agreement
  exempt: {fr: Aucune convention ne complète les moyens du dépôt., en: No agreement adds to the depot's means.}
  require: mutual_aid_terms_set
  requirement:
    fr: >-
      Chaque convention précise la nature et la quantité des moyens, leur délai d'arrivée et leur période de
      disponibilité.
    en: Each agreement states the nature and quantity of the means, how soon they arrive and when they are available.
  remedy: {fr: Compléter les conventions., en: Complete the agreements.}
  verify: {fr: Lire les conventions signées., en: Read the signed agreements.}
  examples:
    - {given: {mutual_aid_agreement: true, mutual_aid_terms_set: true}, outcome: pass}
    - {given: {mutual_aid_agreement: true, mutual_aid_terms_set: false}, outcome: fail}
    - {given: {mutual_aid_agreement: false}, outcome: not_applicable}

- id: responder-flux
  title: {fr: Flux reçu par les intervenants, en: Heat flux on the responders}
  clause: "43-2-3"
  calendar: article_43
  subject: fuel_depot
  applies: >-
    any(t.can_burn and t.foam_equipment != "fixed" for t in inside(fuel_tank)) or any(b.foam_equipment != "fixed" for b
    in inside(bund)) or not fire_described or (stated(responder_flux) and not established(fire_described))
  exempt: {fr: La stratégie ne repose que sur des moyens fixes., en: The strategy rests on fixed means alone.}
  parameters: {limit: 5 kW/m2, highest: 8 kW/m2}
  require: responder_flux <= limit or (responder_flux <= highest and judgement)
  review:
    fr: >-
      Au-delà de {limit}, vérifier que la dose reste sous 1 800 (kW/m²)^4/3·s et que l'équipement et l'entraînement sont
      démontrés.
    en: >-
      Above {limit}, check that the dose stays under 1,800 (kW/m²)^4/3·s and that equipment and training are
      demonstrated.
  finding:
    fr: La stratégie expose le personnel à {responder_flux}, pour {limit} admis, ou {highest} avec un équipement adapté.
    en: >-
      The strategy exposes the staff to {responder_flux}, where {limit} is allowed, or {highest} with suitable
      equipment.
  requirement:
    fr: >-
      Le personnel qui sert des moyens mobiles ou semi-fixes reçoit au plus {limit}, ou {highest} s'il est équipé et
      entraîné.
    en: Staff who work mobile or semi-fixed means receive at most {limit}, or {highest} if equipped and trained.
  remedy:
    fr: Éloigner les postes d'attaque, ou passer à des moyens fixes.
    en: Move the attack positions back, or change to fixed means.
  verify:
    fr: Reporter les postes d'attaque sur la carte des flux.
    en: Plot the attack positions on the map of fluxes.
  examples:
    - {given: {responder_flux: 5 kW/m2}, with: &mobile [{kind: bund, foam_equipment: mobile}], outcome: pass}
    - {given: {responder_flux: 8 kW/m2}, with: *mobile, outcome: review}
    - {given: {responder_flux: 8.1 kW/m2}, with: *mobile, outcome: fail}
    - {given: {responder_flux: 8.1 kW/m2}, outcome: fail}
    - {with: [{kind: bund, foam_equipment: fixed}], outcome: not_applicable}

- id: first-means-delay
  title: {fr: Délai des premiers moyens, en: Delay of the first means}
  clause: "43-2-4"
  calendar: delays
  subject: fuel_depot
  applies: not has_fixed or fixed_foam_exposed
  exempt: {fr: Les moyens fixes sont hors d'atteinte du feu., en: The fixed means are out of the fire's reach.}
  parameters: {fixed_limit: 15 min, mobile_limit: 60 min}
  let:
    has_fixed: >-
      any(t.can_burn and t.foam_equipment == "fixed" for t in inside(fuel_tank)) or any(b.foam_equipment == "fixed" for
      b in inside(bund)) or established(fixed_foam_exposed) or not fire_described
    limit:
      value: fixed_limit if has_fixed else mobile_limit
      unit: min
      label: {fr: Délai maximal, en: Longest delay}
  require: first_foam_delay <= limit
  requirement:
    fr: >-
      Des moyens fixes que le feu peut endommager agissent en {fixed_limit} ; sans moyens fixes, les premiers moyens
      mobiles agissent en {mobile_limit}.
    en: >-
      Fixed means that the fire may damage act within {fixed_limit}; without fixed means, the first mobile ones act
      within {mobile_limit}.
  remedy: {fr: "Ramener le délai de mise en œuvre à {limit}.", en: "Bring the delay down to {limit}."}
  verify: {fr: Lire le chronométrage du dernier exercice., en: Read the timings of the last drill.}
  examples:
    - given: {fixed_foam_exposed: true, first_foam_delay: 15 min}
      with: &fixed [{kind: bund, foam_equipment: fixed}]
      outcome: pass
    - {given: {fixed_foam_exposed: true, first_foam_delay: 16 min}, with: *fixed, outcome: fail}
    - {given: {fixed_foam_exposed: false}, with: *fixed, outcome: not_applicable}
    - {given: {fixed_foam_exposed: true, first_foam_delay: 16 min}, outcome: fail}
    - {given: {first_foam_delay: 60 min}, with: *mobile, outcome: pass}
    - {given: {first_foam_delay: 61 min}, with: *mobile, outcome: fail}

- id: responder-delay
  like: depot-fire/responder-delay
  clause: "43-2-4"
  calendar: delays
  rationale:
    fr: Les soixante minutes que le préfet peut accorder sous 1 500 m³ se saisissent comme dérogation.
    en: The sixty minutes that the prefect may grant under 1,500 m³ are entered as a waiver.

- id: pumps-out-of-reach
  title: {fr: Pomperie et émulseur à l'abri, en: Pumps and concentrate out of reach}
  clause: "43-3-1"
  calendar: new_means
  subject: fuel_depot
  require: fire_pumps_out_of_reach
  requirement:
    fr: Pomperies, réserves d'émulseur et raccords sont hors des 5 kW/m², télécommandés ou doublés hors zone.
    en: Pumps, concentrate stocks and connections are beyond 5 kW/m², remotely worked or duplicated outside the zone.
  remedy:
    fr: Déplacer, télécommander ou doubler l'équipement exposé.
    en: Move the exposed equipment, work it remotely or duplicate it.
  verify: {fr: Reporter ces équipements sur la carte des flux., en: Plot that equipment on the map of fluxes.}
  examples:
    - {given: {fire_pumps_out_of_reach: true}, outcome: pass}
    - {given: {fire_pumps_out_of_reach: false}, outcome: fail}

- id: fire-service-means
  title: {fr: Moyens offerts aux secours publics, en: Means offered to the fire service}
  clause: "43-3-4"
  calendar: means
  subject: fuel_depot
  applies: fire_service_help == "approved"
  exempt:
    fr: La stratégie ne prévoit pas l'intervention des secours publics.
    en: The strategy does not call on the fire service.
  parameters: {reach: 100 m, spacing: 150 m}
  let:
    farthest:
      value: hydrant_distance
      unit: m
      says:
        fr: Le point le plus éloigné est à {value} d'un appareil d'incendie
        en: The farthest point is {value} from a hydrant
  require: farthest < reach and hydrant_spacing <= spacing and (foam_class_1 or judgement)
  review:
    fr: "L'émulseur n'est pas de classe IA ou IB : vérifier que la stratégie suit l'annexe 5, et non l'annexe 6."
    en: "The concentrate is not of class IA or IB: check that the strategy follows annex 5, not annex 6."
  requirement:
    fr: >-
      Avec les secours publics, les appareils d'incendie sont à moins de {reach} des voies d'attaque et à {spacing} au
      plus l'un de l'autre, et l'annexe 6 suppose un émulseur de classe IA ou IB.
    en: >-
      With the fire service, hydrants are within {reach} of the roads of attack and at most {spacing} apart, and annex 6
      presumes a concentrate of class IA or IB.
  remedy: {fr: Ajouter des appareils d'incendie., en: Add hydrants.}
  verify:
    fr: Mesurer sur le plan du réseau, depuis les voies engins, et lire la fiche de l'émulseur.
    en: Measure on the plan of the main, from the engine roads, and read the concentrate's data sheet.
  examples:
    - given: &fire_service_means {fire_service_help: approved, hydrant_distance: 99 m, hydrant_spacing: 150 m,
        foam_class_1: true}
      outcome: pass
    - {given: {<<: *fire_service_means, hydrant_distance: 100 m}, outcome: fail}
    - {given: {<<: *fire_service_means, hydrant_spacing: 151 m}, outcome: fail}
    - {given: {<<: *fire_service_means, foam_class_1: false}, outcome: review}
    - {given: {<<: *fire_service_means, fire_service_help: refused}, outcome: not_applicable}

- id: couplings
  title: {fr: Raccords de secours, en: Emergency couplings}
  clause: "43-3-8"
  calendar: means
  subject: fuel_depot
  require: fire_service_couplings
  requirement:
    fr: Réseau et réserves ont des raccords pour les secours publics et pour une réalimentation par moyens mobiles.
    en: The main and the reserves have couplings for the fire service and for resupply by mobile means.
  remedy: {fr: Poser les raccords manquants., en: Fit the missing couplings.}
  verify:
    fr: Repérer les raccords sur le réseau et les réserves.
    en: Find the couplings on the main and the reserves.
  examples:
    - {given: {fire_service_couplings: true}, outcome: pass}
    - {given: {fire_service_couplings: false}, outcome: fail}

- id: standby-pump
  title: {fr: Pompage de secours, en: Standby pumping}
  clause: "43-3-8"
  calendar: new_means
  subject: fuel_depot
  require: standby_fire_pump
  requirement:
    fr: Un moyen de secours pallie la panne de n'importe quel groupe de pompage.
    en: A standby makes up for the loss of any one pump set.
  remedy: {fr: Installer un groupe de pompage de secours., en: Install a standby pump set.}
  verify: {fr: Faire démarrer le groupe de secours., en: Have the standby set started.}
  examples:
    - {given: {standby_fire_pump: true}, outcome: pass}
    - {given: {standby_fire_pump: false}, outcome: fail}

- id: fire-tests
  title: {fr: Essais des moyens en eau et en mousse, en: Tests of the water and foam systems}
  clause: "43-3-9"
  calendar: article_43
  subject: fuel_depot
  require: fire_tests_logged
  requirement:
    fr: Les moyens sont contrôlés régulièrement, et un registre donne la date et le résultat des essais.
    en: The means are checked regularly, and a log gives the date and result of the tests.
  remedy: {fr: Faire les essais et les consigner., en: Run the tests and log them.}
  verify: {fr: Lire le registre des essais., en: Read the log of tests.}
  examples:
    - {given: {fire_tests_logged: true}, outcome: pass}
    - {given: {fire_tests_logged: false}, outcome: fail}

- id: extinguishers
  like: depot-fire/extinguishers
  clause: "43-5"
  calendar: article_43

- id: fire-alarm
  title: {fr: Alarme interne, en: Internal alarm}
  clause: "43-5"
  calendar: article_43
  subject: fuel_depot
  require: depot_fire_alarm
  requirement: {fr: Le dépôt a un système d'alarme interne., en: The depot has an internal alarm system.}
  remedy: {fr: Installer un système d'alarme interne., en: Install an internal alarm system.}
  verify: {fr: Faire déclencher l'alarme., en: Have the alarm set off.}
  examples:
    - {given: {depot_fire_alarm: true}, outcome: pass}
    - {given: {depot_fire_alarm: false}, outcome: fail}

- id: emergency-call
  like: fr-installation/emergency-call
  clause: "43-5"
  calendar: article_43
  subject: fuel_depot

- id: rescue-plans
  like: fr-installation/rescue-plans
  clause: "43-5"
  calendar: article_43
  subject: fuel_depot

- id: absorbent
  like: fuel-fire/absorbent
  clause: "43-5"
  calendar: article_43
  subject: fuel_depot

- id: fire-instructions
  title: {fr: Consignes incendie, en: Fire instructions}
  clause: "43-6"
  calendar: article_43
  subject: fuel_depot
  require: '"extinguishing" in safety_instruction_topics and "alert" in safety_instruction_topics'
  requirement:
    fr: Des consignes disent quels moyens d'extinction utiliser, comment donner l'alerte et qui prévenir.
    en: Instructions say which means of extinction to use, how to raise the alarm and whom to tell.
  remedy: {fr: Compléter les consignes incendie., en: Complete the fire instructions.}
  verify: {fr: Lire les consignes et essayer un numéro d'appel., en: Read the instructions and try one of the numbers.}
  examples:
    - {given: {safety_instruction_topics: [extinguishing, alert]}, outcome: pass}
    - {given: {safety_instruction_topics: [alert]}, outcome: fail}

- id: long-fire-supply
  title: {fr: Eau au-delà de trois heures, en: Water beyond three hours}
  clause: "43-7"
  calendar: extra
  subject: fuel_depot
  require: long_fire_supply_studied
  requirement:
    fr: L'approvisionnement en eau d'un incendie de plus de trois heures est étudié.
    en: The water supply for a fire of more than three hours has been studied.
  remedy: {fr: Étudier la continuité de l'approvisionnement en eau., en: Study the continuity of the water supply.}
  verify: {fr: Lire le complément à la stratégie., en: Read the supplement to the strategy.}
  examples:
    - {given: {long_fire_supply_studied: true}, outcome: pass}
    - {given: {long_fire_supply_studied: false}, outcome: fail}
