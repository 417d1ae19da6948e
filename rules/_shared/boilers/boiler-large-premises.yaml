# Requirements common to the registration and authorisation orders: the premises.
- id: perimeter-fence
  title: {fr: Clôture, en: Perimeter fence}
  subject: boiler_house
  parameters: {limit: 2 m}
  require: perimeter_fence_height >= limit
  requirement:
    fr: Une clôture ou un mur de {limit} au moins entoure l'installation ou l'établissement.
    en: A fence or wall at least {limit} high surrounds the plant or the site.
  remedy: {fr: "Clôturer à {limit} de haut sur tout le pourtour.", en: "Fence the whole perimeter {limit} high."}
  verify:
    fr: Faire le tour de la clôture et mesurer son point le plus bas.
    en: Walk the fence and measure its lowest point.
  examples:
    - {given: {perimeter_fence_height: 2 m}, outcome: pass}
    - {given: {perimeter_fence_height: 1.99 m}, outcome: fail}

- id: evacuation
  title: {fr: Évacuation du personnel, en: Evacuation}
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  require: (opposite_exits or quick_evacuation) and doors_open_outwards and exits_marked
  requirement:
    fr: Le personnel évacue vite, par des issues balisées dont les portes s'ouvrent vers l'extérieur.
    en: Staff can leave quickly, by marked exits whose doors open outwards.
  remedy:
    fr: Dégager les cheminements, reprendre les portes ou le balisage.
    en: Clear the routes, or correct the doors or the marking.
  verify: {fr: Sortir par chaque issue., en: Leave by each exit.}
  examples:
    - given: {housing: dedicated_room, opposite_exits: true, doors_open_outwards: true, exits_marked: true}
      outcome: pass
    - {given: {housing: outdoors}, outcome: not_applicable}
    - given: {housing: dedicated_room, opposite_exits: true, doors_open_outwards: false, exits_marked: true}
      outcome: fail
    - given: {housing: dedicated_room, opposite_exits: true, doors_open_outwards: true, exits_marked: false}
      outcome: fail
    - given:
        housing: dedicated_room
        opposite_exits: false
        quick_evacuation: true
        doors_open_outwards: true
        exits_marked: true
      outcome: pass
    - given:
        housing: dedicated_room
        opposite_exits: false
        quick_evacuation: false
        doors_open_outwards: true
        exits_marked: true
      outcome: fail

- id: pressure-boiler-siting
  title:
    fr: Implantation des chaudières à vapeur ou à eau surchauffée
    en: Siting of steam and superheated water boilers
  subject: boiler_house
  applies: >-
    any(b.fluid == "superheated_water" or (b.fluid == "steam" and b.max_pressure > low_pressure) for b in
    inside(boiler))
  exempt:
    fr: Aucune chaudière ne produit d'eau surchauffée, ni de vapeur à plus de {low_pressure}.
    en: No boiler makes superheated water, or steam above {low_pressure}.
  parameters: {limit: 10 m, low_pressure: 0.5 bar}
  require: >-
    distance_to_occupied_buildings > limit and (not in_a_room or (not storeys_above and workplaces_walled_off))
  requirement:
    fr: >-
      Ces chaudières sont à plus de {limit} des locaux habités, de tiers ou publics ; leur local est sans étage et
      séparé par un mur des postes de travail fixes.
    en: >-
      These boilers are over {limit} from dwellings, third-party premises and public buildings; their room has no storey
      above and is walled off from fixed workplaces.
  remedy:
    fr: Déplacer les chaudières, ou supprimer l'occupation ou l'étage en cause.
    en: Move the boilers, or remove the occupancy or storey at fault.
  verify:
    fr: Mesurer la distance depuis les chaudières et visiter les locaux voisins.
    en: Measure the distance from the boilers and visit the neighbouring rooms.
  examples:
    - given:
        housing: dedicated_room
        distance_to_occupied_buildings: 10.1 m
        storeys_above: false
        workplaces_walled_off: true
      with: [{kind: boiler, fuel: natural_gas, fluid: steam, max_pressure: 0.6 bar}]
      outcome: pass
    - given: {}
      with: [{kind: boiler, fuel: natural_gas, fluid: steam, max_pressure: 0.5 bar}]
      outcome: not_applicable
    - {given: {}, with: [{kind: boiler, fuel: natural_gas, fluid: hot_water}], outcome: not_applicable}
    - given:
        housing: dedicated_room
        distance_to_occupied_buildings: 10 m
        storeys_above: false
        workplaces_walled_off: true
      with: [{kind: boiler, fuel: natural_gas, fluid: steam, max_pressure: 0.6 bar}]
      outcome: fail
    - given:
        housing: dedicated_room
        distance_to_occupied_buildings: 10.1 m
        storeys_above: true
        workplaces_walled_off: true
      with: [{kind: boiler, fuel: natural_gas, fluid: steam, max_pressure: 0.6 bar}]
      outcome: fail
    - given:
        housing: dedicated_room
        distance_to_occupied_buildings: 10.1 m
        storeys_above: false
        workplaces_walled_off: false
      with: [{kind: boiler, fuel: natural_gas, fluid: steam, max_pressure: 0.6 bar}]
      outcome: fail
    - given: {distance_to_occupied_buildings: 10 m}
      with: [{kind: boiler, fuel: natural_gas, fluid: superheated_water}]
      outcome: fail

- id: smoke-vent-check
  title: {fr: Vérification du désenfumage, en: Smoke vent check}
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  parameters: {interval: 12 months}
  let:
    deadline:
      value: since(last_smoke_vent_check, commissioning_date) + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= deadline
  due: deadline
  requirement:
    fr: Le désenfumage est entretenu et vérifié au moins tous les {interval}.
    en: The smoke vents are maintained and checked at least every {interval}.
  remedy: {fr: Faire vérifier le désenfumage., en: Have the smoke vents checked.}
  verify: {fr: Lire le dernier rapport de vérification., en: Read the last check report.}
  examples:
    - {given: {housing: dedicated_room, last_smoke_vent_check: 2025-06-30}, outcome: pass}
    - {given: {housing: outdoors}, outcome: not_applicable}
    - {given: {housing: dedicated_room, last_smoke_vent_check: 2025-06-29}, outcome: fail}
