# Article 19: access for the fire service.
- id: fire-service-access
  like: boiler-building/fire-service-access
  clause: art. 19.I
  requirement:
    fr: >-
      Une voie engins dessert une face au moins ; il faut une aire de mise en station des moyens aériens si le plancher
      le plus haut dépasse {ladder_height}.
    en: >-
      A fire engine road serves at least one side; an aerial ladder area is needed if the top floor is above
      {ladder_height}.

- id: engine-road
  title: {fr: Caractéristiques de la voie engins, en: Features of the engine road}
  clause: art. 19.II
  subject: boiler_house
  applies: >-
    fire_service_access != "none" or (not stated(fire_service_access)
    and (stated(engine_road_width) or stated(engine_road_headroom) or stated(engine_road_clear)))
  exempt: {fr: Il n'y a pas de voie engins à examiner., en: There is no engine road to examine.}
  parameters: {least_width: 6 m, least_headroom: 4.5 m, slope_limit: 15 %, reach: 60 m}
  require: >-
    engine_road_width >= least_width and engine_road_headroom >= least_headroom and engine_road_slope < slope_limit and
    engine_road_distance <= reach and engine_road_bears_engines and engine_road_bends_wide and engine_road_clear
  requirement:
    fr: >-
      La voie engins a {least_width} de large, {least_headroom} de hauteur libre et moins de {slope_limit} de pente.
      Dégagée et praticable par les engins, elle passe à {reach} au plus de tout point du périmètre.
    en: >-
      The engine road is {least_width} wide, with {least_headroom} of headroom and a slope under {slope_limit}. Clear
      and fit for engines, it runs within {reach} of every point of the perimeter.
  remedy: {fr: Reprendre ou dégager la voie., en: Rebuild or clear the road.}
  verify:
    fr: Parcourir la voie, mesurer ses points les plus étroits et lire sa note de portance.
    en: Walk the road, measure its tightest points and read its bearing calculation.
  examples:
    - given:
        fire_service_access: engine_road
        engine_road_width: 6 m
        engine_road_headroom: 4.5 m
        engine_road_slope: 14.9 %
        engine_road_distance: 60 m
        engine_road_bears_engines: true
        engine_road_bends_wide: true
        engine_road_clear: true
      outcome: pass
    - {given: {fire_service_access: none}, outcome: not_applicable}
    - given:
        fire_service_access: engine_road
        engine_road_width: 5.9 m
        engine_road_headroom: 4.5 m
        engine_road_slope: 14.9 %
        engine_road_distance: 60 m
        engine_road_bears_engines: true
        engine_road_bends_wide: true
        engine_road_clear: true
      outcome: fail
    - given:
        fire_service_access: engine_road
        engine_road_width: 6 m
        engine_road_headroom: 4.4 m
        engine_road_slope: 14.9 %
        engine_road_distance: 60 m
        engine_road_bears_engines: true
        engine_road_bends_wide: true
        engine_road_clear: true
      outcome: fail
    - given:
        fire_service_access: engine_road
        engine_road_width: 6 m
        engine_road_headroom: 4.5 m
        engine_road_slope: 15 %
        engine_road_distance: 60 m
        engine_road_bears_engines: true
        engine_road_bends_wide: true
        engine_road_clear: true
      outcome: fail
    - given:
        fire_service_access: engine_road
        engine_road_width: 6 m
        engine_road_headroom: 4.5 m
        engine_road_slope: 14.9 %
        engine_road_distance: 61 m
        engine_road_bears_engines: true
        engine_road_bends_wide: true
        engine_road_clear: true
      outcome: fail
    - given:
        fire_service_access: engine_road
        engine_road_width: 6 m
        engine_road_headroom: 4.5 m
        engine_road_slope: 14.9 %
        engine_road_distance: 60 m
        engine_road_bears_engines: false
        engine_road_bends_wide: true
        engine_road_clear: true
      outcome: fail
    - given:
        fire_service_access: engine_road
        engine_road_width: 6 m
        engine_road_headroom: 4.5 m
        engine_road_slope: 14.9 %
        engine_road_distance: 60 m
        engine_road_bears_engines: true
        engine_road_bends_wide: false
        engine_road_clear: true
      outcome: fail
    - given:
        fire_service_access: engine_road
        engine_road_width: 6 m
        engine_road_headroom: 4.5 m
        engine_road_slope: 14.9 %
        engine_road_distance: 60 m
        engine_road_bears_engines: true
        engine_road_bends_wide: true
        engine_road_clear: false
      outcome: fail

- id: ladder-area
  title: {fr: Aire de mise en station des moyens aériens, en: Aerial ladder area}
  clause: art. 19.III
  subject: boiler_house
  applies: top_floor_height > ladder_height
  exempt:
    fr: Le plancher le plus haut n'est pas à plus de {ladder_height}.
    en: The top floor is not above {ladder_height}.
  parameters:
    ladder_height: 8 m
    least_width: 7 m
    least_length: 10 m
    slope_limit: 10 %
    nearest: 1 m
    furthest: 8 m
  require: >-
    ladder_area_width >= least_width and ladder_area_length >= least_length and ladder_area_slope <= slope_limit and
    nearest <= ladder_area_distance <= furthest and ladder_area_usable and ladder_area_bears_engines
  requirement:
    fr: >-
      L'aire mesure {least_width} sur {least_length}, avec {slope_limit} de pente au plus, entre {nearest} et {furthest}
      de la façade ; elle est marquée, dégagée et porte les engins.
    en: >-
      The area measures {least_width} by {least_length}, sloping {slope_limit} at most, {nearest} to {furthest} from the
      front; it is marked, clear and bears the engines.
  remedy: {fr: Aménager ou dégager l'aire., en: Build or clear the area.}
  verify: {fr: Mesurer l'aire et regarder ce qui la surplombe., en: Measure the area and look at what is overhead.}
  examples:
    - given:
        top_floor_height: 8.1 m
        ladder_area_width: 7 m
        ladder_area_length: 10 m
        ladder_area_slope: 10 %
        ladder_area_distance: 8 m
        ladder_area_usable: true
        ladder_area_bears_engines: true
      outcome: pass
    - {given: {top_floor_height: 8 m}, outcome: not_applicable}
    - given:
        top_floor_height: 8.1 m
        ladder_area_width: 6.9 m
        ladder_area_length: 10 m
        ladder_area_slope: 10 %
        ladder_area_distance: 8 m
        ladder_area_usable: true
        ladder_area_bears_engines: true
      outcome: fail
    - given:
        top_floor_height: 8.1 m
        ladder_area_width: 7 m
        ladder_area_length: 9.9 m
        ladder_area_slope: 10 %
        ladder_area_distance: 8 m
        ladder_area_usable: true
        ladder_area_bears_engines: true
      outcome: fail
    - given:
        top_floor_height: 8.1 m
        ladder_area_width: 7 m
        ladder_area_length: 10 m
        ladder_area_slope: 10.1 %
        ladder_area_distance: 8 m
        ladder_area_usable: true
        ladder_area_bears_engines: true
      outcome: fail
    - given:
        top_floor_height: 8.1 m
        ladder_area_width: 7 m
        ladder_area_length: 10 m
        ladder_area_slope: 10 %
        ladder_area_distance: 1 m
        ladder_area_usable: true
        ladder_area_bears_engines: true
      outcome: pass
    - given:
        top_floor_height: 8.1 m
        ladder_area_width: 7 m
        ladder_area_length: 10 m
        ladder_area_slope: 10 %
        ladder_area_distance: 0.9 m
        ladder_area_usable: true
        ladder_area_bears_engines: true
      outcome: fail
    - given:
        top_floor_height: 8.1 m
        ladder_area_width: 7 m
        ladder_area_length: 10 m
        ladder_area_slope: 10 %
        ladder_area_distance: 8.1 m
        ladder_area_usable: true
        ladder_area_bears_engines: true
      outcome: fail
    - given:
        top_floor_height: 8.1 m
        ladder_area_width: 7 m
        ladder_area_length: 10 m
        ladder_area_slope: 10 %
        ladder_area_distance: 8 m
        ladder_area_usable: false
        ladder_area_bears_engines: true
      outcome: fail
    - given:
        top_floor_height: 8.1 m
        ladder_area_width: 7 m
        ladder_area_length: 10 m
        ladder_area_slope: 10 %
        ladder_area_distance: 8 m
        ladder_area_usable: true
        ladder_area_bears_engines: false
      outcome: fail

- id: two-fronts
  title: {fr: Desserte de deux façades, en: Two fronts served}
  clause: art. 19.III
  subject: boiler_house
  applies: fire_wall_length > long_wall
  exempt: {fr: "Aucun mur coupe-feu ne dépasse {long_wall}.", en: "No fire wall exceeds {long_wall}."}
  parameters: {long_wall: 50 m}
  require: fronts_served >= 2
  requirement:
    fr: Deux façades sont desservies quand les murs coupe-feu qui les relient dépassent {long_wall}.
    en: Two fronts are served when the fire walls joining them exceed {long_wall}.
  remedy: {fr: Aménager une aire sur la seconde façade., en: Build an area on the second front.}
  verify: {fr: Mesurer les murs coupe-feu sur plan., en: Measure the fire walls on the drawings.}
  examples:
    - {given: {fire_wall_length: 51 m, fronts_served: 2}, outcome: pass}
    - {given: {fire_wall_length: 50 m}, outcome: not_applicable}
    - {given: {fire_wall_length: 51 m, fronts_served: 1}, outcome: fail}

- id: rescue-openings
  title: {fr: Ouvrants pour les sauveteurs, en: Openings for rescuers}
  clause: art. 19.III
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  require: rescue_openings
  requirement:
    fr: Une façade au moins a des ouvrants laissant passer un sauveteur équipé.
    en: At least one front has openings that an equipped rescuer can pass.
  remedy: {fr: Créer ou dégager un ouvrant., en: Make or clear an opening.}
  verify: {fr: Voir les ouvrants de la façade desservie., en: Look at the openings of the front that is served.}
  examples:
    - {given: {housing: dedicated_room, rescue_openings: true}, outcome: pass}
    - {given: {housing: outdoors}, outcome: not_applicable}
    - {given: {housing: dedicated_room, rescue_openings: false}, outcome: fail}

- {id: rescue-plans, like: fr-installation/rescue-plans, clause: art. 19.IV, subject: boiler_house}

- id: rescue-instructions
  title: {fr: Consignes d'accès des secours, en: Access instructions for the fire service}
  clause: art. 19.IV
  subject: boiler_house
  require: rescue_access_instructions
  requirement:
    fr: Les secours disposent de consignes d'accès à tous les lieux et de l'emplacement des moyens de protection.
    en: The fire service has instructions for reaching every place, and the position of the fire equipment.
  remedy: {fr: Écrire ces consignes et compléter les plans., en: Write those instructions and complete the plans.}
  verify: {fr: Se faire présenter le dossier destiné aux secours., en: Ask for the file meant for the fire service.}
  examples:
    - {given: {rescue_access_instructions: true}, outcome: pass}
    - {given: {rescue_access_instructions: false}, outcome: fail}
    - given: {commissioning_date: 2018-12-19, rescue_access_instructions: false}
      with: [{kind: boiler, fuel: natural_gas, thermal_input: 20 MW}]
      as_of: 2018-12-20
      in_context: true
      outcome: fail
