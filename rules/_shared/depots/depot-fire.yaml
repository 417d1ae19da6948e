# Fire-fighting means. The sizing rules read fr-li-fires; their examples are in each pack, whose rates differ.
- id: foam-rate
  title: {fr: Taux d'application de la mousse, en: Foam application rate}
  on_request: true
  subject: equipment
  applies: kind in ["fuel_tank", "bund"] and self.can_burn
  let:
    required:
      value: self.foam_needed
      unit: L/min
      label: {fr: Débit requis, en: Flow needed}
  require: self.foam_solution_flow >= required
  finding:
    fr: >-
      Le débit de solution moussante est de {self.foam_solution_flow}, pour {required} exigés ({self.foam_rate} sur
      {self.fire_area}).
    en: >-
      The foam solution flow is {self.foam_solution_flow}, where {required} is required ({self.foam_rate} over
      {self.fire_area}).
  requirement:
    fr: Chaque feu de réservoir ou de rétention reçoit la solution moussante au taux que fixe l'arrêté.
    en: Each tank or bund fire receives foam solution at the rate that the order sets.
  remedy:
    fr: Porter le débit de solution moussante à {required} au moins.
    en: Raise the foam solution flow to at least {required}.
  verify:
    fr: Comparer aux débits mesurés lors du dernier essai.
    en: Compare with the flows measured at the last test.

- id: foam-stock
  title: {fr: Réserve d'émulseur, en: Foam concentrate stock}
  subject: fuel_depot
  applies: has_surface_tanks
  exempt: {fr: Le dépôt n'a pas de réservoir aérien., en: The depot has no tank above ground.}
  let:
    fire:
      value: sizing_fire(self, "fire_concentrate")
      label: {fr: Feu dimensionnant, en: Sizing fire}
  require: >-
    fire_described and ((foam_concentrate_stock >= concentrate_at_most and all_needs_counted) or
    ((foam_concentrate_stock >= concentrate_at_least or mutual_aid_agreement) and judgement))
  review:
    fr: >-
      Le site détient {foam_concentrate_stock} d'émulseur ; le feu de {fire} en demande {concentrate_needed}, et les
      débits installés en consomment {concentrate_at_most}. Vérifier que tous les réservoirs et leurs rétentions sont
      décrits, que la pose d'un tapis préventif éventuel est comptée, et qu'un écart est couvert par une convention ou
      par la durée que justifie le plan.
    en: >-
      The site holds {foam_concentrate_stock} of concentrate; the fire of {fire} takes {concentrate_needed}, and the
      installed flows use {concentrate_at_most}. Check that every tank and bund is described, that the laying of any
      preventive blanket is counted, and that any shortfall is covered by an agreement or by the duration
      that the plan justifies.
  finding:
    fr: >-
      La réserve d'émulseur est de {foam_concentrate_stock}, sans convention d'aide mutuelle, alors que le feu de {fire}
      en demande {concentrate_needed}.
    en: >-
      The concentrate stock is {foam_concentrate_stock}, with no mutual aid agreement, while the fire of {fire} takes
      {concentrate_needed}.
  requirement:
    fr: L'exploitant dispose de l'émulseur nécessaire au plus exigeant des feux de réservoir et de rétention.
    en: The operator has the concentrate for the most demanding tank or bund fire.
  remedy:
    fr: Porter la réserve d'émulseur à {concentrate_needed} au moins.
    en: Raise the concentrate stock to at least {concentrate_needed}.
  verify:
    fr: Relever le niveau des cuves, le dosage et la dernière analyse de l'émulseur.
    en: Read the tanks' levels, the dosage and the concentrate's last analysis.

- id: water-stock
  title: {fr: Réserve d'eau, en: Water stock}
  subject: fuel_depot
  applies: has_surface_tanks
  exempt: {fr: Le dépôt n'a pas de réservoir aérien., en: The depot has no tank above ground.}
  let:
    fire:
      value: sizing_fire(self, "water_to_hold")
      label: {fr: Feu dimensionnant, en: Sizing fire}
  require: >-
    fire_described and ((fire_water_stock >= water_at_most and all_needs_counted) or ((fire_water_stock >=
    water_at_least or mutual_aid_agreement) and judgement))
  review:
    fr: >-
      Le site détient {fire_water_stock} d'eau ; le feu de {fire} en demande {water_needed}, et les débits installés en
      consomment {water_at_most}. Vérifier que tous les réservoirs et leurs rétentions sont décrits, que la pose d'un
      tapis préventif éventuel est comptée, et qu'un écart est couvert par une convention ou par les surfaces
      et durées que justifie le plan.
    en: >-
      The site holds {fire_water_stock} of water; the fire of {fire} takes {water_needed}, and the installed flows use
      {water_at_most}. Check that every tank and bund is described, that the laying of any preventive blanket is
      counted, and that any shortfall is covered by an agreement or by the areas and durations that the plan justifies.
  finding:
    fr: >-
      La réserve d'eau est de {fire_water_stock}, sans convention d'aide mutuelle, alors que le feu de {fire} en demande
      {water_needed}, apport des poteaux déduit.
    en: >-
      The water stock is {fire_water_stock}, with no mutual aid agreement, while the fire of {fire} takes {water_needed}
      beyond what the hydrants supply.
  requirement:
    fr: >-
      L'exploitant dispose de l'eau nécessaire à la mousse et au refroidissement du plus exigeant des feux de réservoir
      et de rétention.
    en: The operator has the water for the foam and the cooling of the most demanding tank or bund fire.
  remedy:
    fr: Porter la réserve d'eau à {water_needed} au moins.
    en: Raise the water stock to at least {water_needed}.
  verify:
    fr: Relever le niveau de la réserve et le dernier essai des poteaux.
    en: Read the level of the reserve and the last test of the hydrants.

- id: water-flow
  title: {fr: Débit du réseau incendie, en: Flow of the fire main}
  subject: fuel_depot
  applies: has_surface_tanks
  exempt: {fr: Le dépôt n'a pas de réservoir aérien., en: The depot has no tank above ground.}
  let:
    fire:
      value: sizing_fire(self, "water_flow")
      label: {fr: Feu dimensionnant, en: Sizing fire}
    helped: mutual_aid_agreement or fire_service_help == "approved"
  require: >-
    fire_described and ((fire_pump_flow >= flow_needed and all_fires_described) or ((fire_pump_flow >= flow_at_least or
    helped) and judgement))
  review:
    fr: >-
      Le réseau fournit {fire_pump_flow}, pour un besoin de {flow_needed}. Vérifier que tous les réservoirs et leurs
      rétentions sont décrits, et qu'un écart éventuel est couvert par les moyens extérieurs ou par
      les surfaces que justifie le plan.
    en: >-
      The main delivers {fire_pump_flow}, for a need of {flow_needed}. Check that every tank and bund is described, and
      that any shortfall is covered by outside means or by the areas that the plan justifies.
  finding:
    fr: Le réseau incendie fournit {fire_pump_flow}, alors que le feu de {fire} demande {flow_needed}.
    en: The fire main delivers {fire_pump_flow}, while the fire of {fire} takes {flow_needed}.
  requirement:
    fr: Le réseau alimente à la fois la mousse et le refroidissement du feu le plus exigeant.
    en: The main feeds the foam and the cooling of the most demanding fire at once.
  remedy:
    fr: Porter le débit du réseau à {flow_needed} au moins.
    en: Raise the flow of the main to at least {flow_needed}.
  verify: {fr: Lire la courbe des pompes et leur dernier essai., en: Read the pumps' curve and their last test.}

- id: tank-cooling
  title: {fr: Refroidissement du réservoir en feu, en: Cooling of the burning tank}
  subject: fuel_tank
  applies: above_ground_tank and (shape == "vertical" or fuel_depot.under_article_14)
  exempt:
    fr: L'arrêté ne fixe pas de débit pour ce type de réservoir en feu.
    en: The order sets no flow for this type of tank when it burns.
  require: cooling_flow >= shell_cooling
  requirement:
    fr: Un réservoir vertical en feu est refroidi à 15 L/min par mètre de circonférence.
    en: A burning vertical tank is cooled at 15 L/min per metre of circumference.
  remedy:
    fr: Porter le débit de refroidissement à {shell_cooling} au moins.
    en: Raise the cooling flow to at least {shell_cooling}.
  verify:
    fr: Lire le débit mesuré à la couronne, et la faire fonctionner.
    en: Read the flow measured at the ring, and have it run.
  examples:
    # 15 x pi x 30 = 1,413.7 L/min.
    - {given: {placement: above_ground, shape: vertical, diameter: 30 m, cooling_flow: 1414 L/min}, outcome: pass}
    - {given: {placement: above_ground, shape: vertical, diameter: 30 m, cooling_flow: 1413 L/min}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}

- id: neighbour-cooling
  title: {fr: Refroidissement face à un feu voisin, en: Cooling against a fire nearby}
  subject: fuel_tank
  applies: >-
    above_ground_tank and (any(t.can_burn and heats(t, self) for t in inside(fuel_tank, fuel_depot)) or any(heats(b,
    self) for b in inside(bund, fuel_depot)))
  exempt:
    fr: Aucun feu décrit n'expose ce réservoir au-delà du seuil.
    en: No fire described heats this tank beyond the threshold.
  require: cooling_flow >= shield_flow or (cooling_flow >= shield_flow / 2 and judgement)
  review:
    fr: >-
      Le débit de {cooling_flow} n'atteint pas les {shield_flow} qui couvrent toute la robe. Vérifier la surface exposée
      que retient l'étude de dangers.
    en: >-
      The flow of {cooling_flow} is short of the {shield_flow} that covers the whole shell. Check the exposed area that
      the hazard study takes.
  finding:
    fr: >-
      Ce réservoir est exposé à un feu voisin ; son débit de refroidissement est de {cooling_flow}, moins de la moitié
      des {shield_flow} qui couvrent sa robe.
    en: >-
      This tank is exposed to a fire nearby; its cooling flow is {cooling_flow}, under half of the {shield_flow} that
      covers its shell.
  requirement:
    fr: Un réservoir exposé à un feu voisin reçoit 1 L/min par m² exposé, ou 15 L/min par mètre de circonférence.
    en: A tank exposed to a fire nearby receives 1 L/min per m² exposed, or 15 L/min per metre of circumference.
  remedy: {fr: "Porter le débit de refroidissement à {shield_flow}.", en: "Raise the cooling flow to {shield_flow}."}
  verify:
    fr: Lire le débit mesuré à la couronne, et la faire fonctionner.
    en: Read the flow measured at the ring, and have it run.
  examples:
    # The shell's pi x 10 x 10 = 314.2 m2 take less than the 471 L/min of its circumference.
    - given: &neighbour_cooling {placement: above_ground, shape: vertical, diameter: 10 m, tank_height: 10 m,
        cooling_flow: 315 L/min, fuel_depot.name: D}
      with: &studied [{kind: bund, tanks_to_cool: [X]}]
      outcome: pass
    - {given: {<<: *neighbour_cooling, cooling_flow: 158 L/min}, with: *studied, outcome: review}
    - {given: {<<: *neighbour_cooling, cooling_flow: 157 L/min}, with: *studied, outcome: fail}
    - {given: {<<: *neighbour_cooling, tank_height: 20 m, cooling_flow: 235 L/min}, with: *studied, outcome: fail}
    - {given: {<<: *neighbour_cooling, tank_height: 20 m, cooling_flow: 472 L/min}, with: *studied, outcome: pass}
    - {given: {<<: *neighbour_cooling}, outcome: not_applicable}

- id: looped-main
  title: {fr: Réseau maillé, en: Looped main}
  subject: fuel_depot
  applies: flow_needed > large_flow or (has_surface_tanks and not fire_described)
  exempt:
    fr: Le débit d'eau nécessaire ne dépasse pas {large_flow}.
    en: The water flow needed does not exceed {large_flow}.
  parameters: {large_flow: 240 m3/h}
  require: fire_main_looped
  requirement:
    fr: Au-delà de {large_flow} d'eau, le réseau est maillé et sectionnable au plus près de la pomperie.
    en: Above {large_flow} of water, the main is looped, with section valves next to the pump house.
  remedy: {fr: Mailler le réseau et poser des vannes de sectionnement., en: Loop the main and fit section valves.}
  verify: {fr: Lire le plan du réseau et repérer ses vannes., en: Read the plan of the main and find its valves.}

- id: fire-defence-plan
  title: {fr: Plan de défense incendie, en: Fire defence plan}
  subject: fuel_depot
  require: fire_defence_plan and extinguishing_timeline
  requirement:
    fr: Un plan de défense incendie décrit l'organisation, la chronologie de l'extinction et l'adéquation des moyens.
    en: A fire defence plan describes the organisation, the timeline of extinction and the adequacy of the means.
  remedy: {fr: Établir ou compléter le plan de défense incendie., en: Draw up or complete the fire defence plan.}
  verify: {fr: Comparer le sommaire du plan au contenu exigé., en: Compare the plan's contents with what is required.}
  examples:
    - {given: {fire_defence_plan: true, extinguishing_timeline: true}, outcome: pass}
    - {given: {fire_defence_plan: false}, outcome: fail}
    - {given: {extinguishing_timeline: false}, outcome: fail}

- id: responder-delay
  title: {fr: Délai d'arrivée d'une personne compétente, en: Time for a competent person to arrive}
  subject: fuel_depot
  parameters: {limit: 30 min}
  require: responder_delay <= limit
  requirement:
    fr: Une personne formée à la première intervention est sur place en {limit} au plus.
    en: A person trained in first response is on site within {limit}.
  remedy:
    fr: Organiser une astreinte qui arrive en {limit} au plus.
    en: Set up a duty roster that arrives within {limit}.
  verify:
    fr: Lire le compte rendu du dernier exercice hors heures ouvrées.
    en: Read the report of the last drill outside working hours.
  examples:
    - {given: {responder_delay: 30 min}, outcome: pass}
    - {given: {responder_delay: 31 min}, outcome: fail}

- id: extinguishers
  title: {fr: Extincteurs, en: Extinguishers}
  subject: fuel_depot
  require: extinguishers >= 1 and extinguishers_well_placed
  requirement:
    fr: Des extincteurs adaptés, visibles et accessibles sont répartis sur le site.
    en: Suitable, visible and reachable extinguishers are spread over the site.
  remedy:
    fr: Répartir des extincteurs adaptés aux liquides stockés.
    en: Spread extinguishers suited to the liquids stored.
  verify:
    fr: Faire le tour des extincteurs et lire leur étiquette.
    en: Go round the extinguishers and read their labels.
  examples:
    - {given: {extinguishers: 1, extinguishers_well_placed: true}, outcome: pass}
    - {given: {extinguishers: 0}, outcome: fail}
    - {given: {extinguishers_well_placed: false}, outcome: fail}

- id: hydrant-distance
  title: {fr: Distance à un appareil d'incendie, en: Distance to a hydrant}
  subject: fuel_depot
  parameters: {limit: 200 m}
  let:
    farthest:
      value: hydrant_distance
      unit: m
      says:
        fr: Le point le plus éloigné du stockage est à {value} d'un appareil d'incendie
        en: The farthest point of the storage is {value} from a hydrant
  require: farthest < limit
  requirement:
    fr: Tout point de la limite du stockage est à moins de {limit} d'un appareil d'incendie.
    en: Every point on the edge of the storage is less than {limit} from a hydrant.
  remedy:
    fr: Faire implanter un appareil d'incendie à moins de {limit}.
    en: Have a hydrant placed less than {limit} away.
  verify: {fr: Mesurer sur plan depuis le point le plus éloigné., en: Measure on the plan from the farthest point.}
  examples:
    - {given: {hydrant_distance: 199 m}, outcome: pass}
    - {given: {hydrant_distance: 200 m}, outcome: fail}

- id: water-supply
  title: {fr: Eau d'incendie d'un stockage aérien, en: Fire water for storage above ground}
  subject: fuel_depot
  applies: has_surface_storage
  exempt: {fr: Tout le stockage est enterré., en: All the storage is buried.}
  parameters: {limit: 100 m, least_flow: 60 m3/h}
  let:
    farthest:
      value: hydrant_distance
      unit: m
      says:
        fr: Le point le plus éloigné du stockage est à {value} d'un appareil d'incendie
        en: The farthest point of the storage is {value} from a hydrant
  require: (farthest < limit and hydrant_flow >= least_flow) or approved_water_reserve
  requirement:
    fr: >-
      Un stockage aérien a un appareil d'incendie à moins de {limit}, et {least_flow} pendant deux heures à moins de 200
      m ; à défaut, une réserve d'eau placée après avis des secours.
    en: >-
      Storage above ground has a hydrant within {limit}, and {least_flow} for two hours within 200 m; failing that, a
      water reserve sited with the fire service's advice.
  remedy:
    fr: Obtenir un appareil à moins de {limit} et {least_flow}, ou créer une réserve après avis des secours.
    en: Obtain a hydrant within {limit} and {least_flow}, or build a reserve with the fire service's advice.
  verify: {fr: Lire le dernier relevé de débit des appareils., en: Read the last flow test of the hydrants.}
  examples:
    - given: &water_supply {stores_above_ground: true, hydrant_distance: 99 m, hydrant_flow: 60 m3/h,
        approved_water_reserve: false}
      outcome: pass
    - {given: {<<: *water_supply, hydrant_distance: 100 m}, outcome: fail}
    - {given: {<<: *water_supply, hydrant_flow: 59 m3/h}, outcome: fail}
    - {given: {<<: *water_supply, hydrant_flow: 0 m3/h, approved_water_reserve: true}, outcome: pass}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: training
  title: {fr: Formation des intervenants, en: Training}
  subject: fuel_depot
  require: contractors_trained and staff_fire_trained
  requirement:
    fr: >-
      Opérateurs et entreprises extérieures sont formés aux risques, et des personnes désignées sont entraînées aux
      moyens de lutte.
    en: Operators and contractors are trained in the risks, and named people are drilled in the fire-fighting means.
  remedy:
    fr: Former les intervenants et entraîner les personnes désignées.
    en: Train everyone on site and drill the named people.
  verify:
    fr: Lire les feuilles de présence et le livret d'accueil des entreprises.
    en: Read the attendance sheets and the contractors' induction booklet.
  examples:
    - {given: {contractors_trained: true, staff_fire_trained: true}, outcome: pass}
    - {given: {contractors_trained: false}, outcome: fail}
    - {given: {staff_fire_trained: false}, outcome: fail}

- id: check-register
  title: {fr: Vérification des matériels de sécurité, en: Checks of safety equipment}
  subject: fuel_depot
  require: check_register_kept
  requirement:
    fr: Les matériels de sécurité et d'incendie et les installations électriques sont vérifiés, preuves à l'appui.
    en: Safety, fire and electrical equipment is checked, and the checks are on record.
  remedy:
    fr: Faire les vérifications et les inscrire au registre.
    en: Carry out the checks and enter them in the register.
  verify: {fr: Lire le registre et les derniers rapports., en: Read the register and the latest reports.}
  examples:
    - {given: {check_register_kept: true}, outcome: pass}
    - {given: {check_register_kept: false}, outcome: fail}

- id: daily-inventory
  title: {fr: Inventaire quotidien, en: Daily inventory}
  subject: fuel_depot
  parameters: {longest: 1 days}
  require: stock_register_kept and stock_update_interval <= longest and stock_register_always_available
  requirement:
    fr: L'inventaire des liquides inflammables est mis à jour chaque jour et reste accessible aux secours.
    en: The inventory of flammable liquids is updated every day and stays available to the fire service.
  remedy:
    fr: Tenir un inventaire quotidien, accessible à tout moment.
    en: Keep a daily inventory, available at all times.
  verify: {fr: Demander l'inventaire de la veille., en: Ask for yesterday's inventory.}
  examples:
    - given: &daily_inventory {stock_register_kept: true, stock_update_interval: 1 days,
        stock_register_always_available: true}
      outcome: pass
    - {given: {<<: *daily_inventory, stock_update_interval: 2 days}, outcome: fail}
    - {given: {<<: *daily_inventory, stock_register_kept: false}, outcome: fail}
    - {given: {<<: *daily_inventory, stock_register_always_available: false}, outcome: fail}
