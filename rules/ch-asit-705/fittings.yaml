- id: fill-level
  title: {fr: Taux de remplissage, en: Fill level}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (4), 3.3.1 (5)"}
  subject: lpg_tank
  parameters: {above_ground_limit: 85 %, buried_limit: 90 %}
  let:
    limit: buried_limit if placement == "buried" else above_ground_limit
  require: max_fill <= limit
  requirement:
    fr: Le réservoir est rempli au plus à {above_ground_limit} de son volume s'il est aérien, à {buried_limit} s'il est enterré.
    en: The tank is filled to at most {above_ground_limit} of its volume above ground, {buried_limit} if buried.
  rationale:
    fr: Le liquide se dilate fortement à la chaleur ; il lui faut un ciel gazeux.
    en: The liquid expands a great deal with heat and needs a vapour space.
  remedy:
    fr: Régler la jauge de point haut à {limit} au plus.
    en: Set the maximum level gauge to at most {limit}.
  verify:
    fr: Lire le réglage de la jauge dans le dossier du réservoir et le comparer aux bons de livraison.
    en: Read the gauge's setting in the tank's file and compare it with the delivery notes.
  examples:
    - {given: {placement: above_ground, max_fill: 85 %}, outcome: pass}
    - {given: {placement: above_ground, max_fill: 85.1 %}, outcome: fail}
    - {given: {placement: buried, max_fill: 90 %}, outcome: pass}
    - {given: {placement: buried, max_fill: 90.1 %}, outcome: fail}
    - {given: {max_fill: 95 %}, outcome: fail}
    - {given: {max_fill: 88 %}, outcome: unknown}

- id: max-level-gauge
  title: {fr: Jauge de point haut, en: Maximum level gauge}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (4), 3.2.2, 3.3.1 (5)"}
  subject: lpg_tank
  parameters: {largest: 2 mm2}
  require: max_level_gauge and max_level_gauge_section < largest
  requirement:
    fr: Une jauge de point haut, indépendante de l'indicateur de niveau, a une section inférieure à {largest}.
    en: A maximum level gauge, independent of the level indicator, has a section under {largest}.
  remedy:
    fr: Monter une jauge de point haut indépendante, de section inférieure à {largest}.
    en: Fit an independent maximum level gauge with a section under {largest}.
  verify:
    fr: Repérer la jauge et lire son alésage sur la fiche du fabricant.
    en: Find the gauge and read its bore on the maker's sheet.
  examples:
    - {given: {max_level_gauge: true, max_level_gauge_section: 1.99 mm2}, outcome: pass}
    - {given: {max_level_gauge: true, max_level_gauge_section: 2 mm2}, outcome: fail}
    - {given: {max_level_gauge: false}, outcome: fail}

- id: level-indicator
  title: {fr: Indicateur de niveau, en: Level indicator}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (5), 3.3.1 (6)"}
  subject: lpg_tank
  require: level_indicator
  requirement: {fr: Le réservoir a un indicateur de niveau., en: The tank has a level indicator.}
  remedy: {fr: Monter un indicateur de niveau., en: Fit a level indicator.}
  verify: {fr: Lire le niveau sur place., en: Read the level on site.}
  examples:
    - {given: {level_indicator: true}, outcome: pass}
    - {given: {level_indicator: false}, outcome: fail}

- id: pressure-gauge
  title: {fr: Manomètre, en: Pressure gauge}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (6), 3.3.1 (4)"}
  subject: lpg_tank
  require: pressure_gauge
  requirement: {fr: Un manomètre indique la pression dans le réservoir., en: A gauge shows the pressure in the tank.}
  remedy: {fr: Monter un manomètre., en: Fit a pressure gauge.}
  verify: {fr: Lire la pression sur place., en: Read the pressure on site.}
  examples:
    - {given: {pressure_gauge: true}, outcome: pass}
    - {given: {pressure_gauge: false}, outcome: fail}

- id: excess-flow-valves
  title: {fr: Sécurités de rupture, en: Excess-flow valves}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (7), 3.3.1 (7)"}
  subject: lpg_tank
  require: unprotected_connections == 0
  requirement:
    fr: Hormis les soupapes, tout raccord de plus de 2 mm² a une sécurité de rupture.
    en: Relief valves apart, every connection over 2 mm² has an excess-flow valve.
  rationale: {fr: Elle limite la fuite si une conduite est arrachée., en: It limits the leak if a line is torn off.}
  remedy:
    fr: Équiper d'une sécurité de rupture les raccords qui n'en ont pas ({unprotected_connections}).
    en: Fit an excess-flow valve to the connections that lack one ({unprotected_connections}).
  verify: {fr: Pointer chaque piquage sur le plan du réservoir., en: Tick off each nozzle on the tank's drawing.}
  examples:
    - {given: {unprotected_connections: 0}, outcome: pass}
    - {given: {unprotected_connections: 1}, outcome: fail}

- id: excess-flow-valves-inside
  title: {fr: Emplacement des sécurités de rupture, en: Position of the excess-flow valves}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (7), 3.3.1 (7)"}
  subject: lpg_tank
  require: excess_flow_valves_internal
  requirement:
    fr: Les sécurités de rupture sont à l'intérieur du réservoir.
    en: The excess-flow valves are inside the tank.
  remedy:
    fr: Remplacer les sécurités extérieures par des modèles intérieurs.
    en: Replace the external valves with internal ones.
  verify:
    fr: Consulter le plan et le dernier rapport de contrôle intérieur.
    en: See the drawing and the last internal inspection report.
  examples:
    - {given: {excess_flow_valves_internal: true}, outcome: pass}
    - {given: {excess_flow_valves_internal: false}, outcome: fail}

- id: excess-flow-setting
  title: {fr: Réglage des sécurités de rupture, en: Setting of the excess-flow valves}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (7), 3.3.1 (7)"}
  subject: lpg_tank
  parameters: {margin: 50 %}
  require: excess_flow_margin <= margin
  requirement:
    fr: Les sécurités de rupture ferment dès que le débit dépasse la normale de {margin}.
    en: The excess-flow valves close once the flow is {margin} above normal.
  remedy:
    fr: Choisir des sécurités qui ferment au plus à {margin} au-dessus du débit normal.
    en: Choose valves that close at no more than {margin} above the normal flow.
  verify:
    fr: Comparer le débit de fermeture de la fiche du fabricant au débit de service.
    en: Compare the closing flow on the maker's sheet with the service flow.
  examples:
    - {given: {excess_flow_margin: 50 %}, outcome: pass}
    - {given: {excess_flow_margin: 51 %}, outcome: fail}

- id: drain
  title: {fr: Dispositif de vidange, en: Drain}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (8), 3.3.1 (8)"}
  subject: lpg_tank
  require: low_point_drain
  requirement:
    fr: Le réservoir se vide entièrement par son point bas.
    en: The tank can be emptied fully from its lowest point.
  remedy: {fr: Installer une vidange au point bas., en: Fit a drain at the lowest point.}
  verify: {fr: Repérer la vidange ou le tube plongeur sur le plan., en: Find the drain or the dip tube on the drawing.}
  examples:
    - {given: {low_point_drain: true}, outcome: pass}
    - {given: {low_point_drain: false}, outcome: fail}

- id: inspection-openings
  title: {fr: Orifices de contrôle, en: Inspection openings}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.2"}
  subject: lpg_tank
  require: inspection_openings >= 1 and judgement
  requirement:
    fr: Le réservoir a des orifices de contrôle, en nombre et de taille conformes à la prescription.
    en: The tank has inspection openings, as many and as large as the prescription asks.
  review:
    fr: "Le rapport-cadre ne donne ni le nombre ni la taille exigés : les comparer à la prescription elle-même."
    en: "The framework report gives neither the number nor the size required: check them against the prescription itself."
  remedy:
    fr: Faire ménager un orifice de contrôle, ou remplacer le réservoir.
    en: Have an inspection opening made, or replace the tank.
  verify: {fr: Compter et mesurer les trous d'homme et de poing., en: Count and measure the manholes and handholes.}
  examples:
    - {given: {inspection_openings: 1}, outcome: review}
    - {given: {inspection_openings: 0}, outcome: fail}
