- id: tamper-protection
  title: {fr: Protection des armatures, en: Protection of the fittings}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (II), 3.2.2, 3.3.2"}
  subject: lpg_tank
  require: valve_hood or fenced
  requirement:
    fr: Un capot ou une clôture met les armatures à l'abri des personnes non autorisées.
    en: A hood or a fence keeps unauthorised people from the fittings.
  remedy: {fr: Poser un capot verrouillé ou clôturer le réservoir., en: Fit a locked hood or fence the tank.}
  verify: {fr: Essayer d'atteindre les vannes sans clé., en: Try to reach the valves without a key.}
  examples:
    - {given: {valve_hood: true}, outcome: pass}
    - {given: {fenced: true}, outcome: pass}
    - {given: {valve_hood: false, fenced: false}, outcome: fail}

- id: access
  title: {fr: Accès à l'ouverture de contrôle, en: Access to the inspection opening}
  read_in: {source: ch-lpg-framework-1995, at: "3.2.1 (III)"}
  subject: lpg_tank
  applies: placement == "above_ground"
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  require: access_ladder and access_platform
  requirement:
    fr: Une échelle et une plateforme donnent accès à l'ouverture de contrôle.
    en: A ladder and a platform give access to the inspection opening.
  remedy: {fr: Installer l'échelle ou la plateforme qui manque., en: Install the missing ladder or platform.}
  verify: {fr: Monter jusqu'à l'ouverture., en: Climb to the opening.}
  examples:
    - {given: {placement: above_ground, access_ladder: true, access_platform: true}, outcome: pass}
    - {given: {placement: above_ground, access_ladder: false}, outcome: fail}
    - {given: {placement: above_ground, access_platform: false}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}

- id: earth-cover
  title: {fr: Couverture de terre, en: Earth cover}
  read_in: {source: ch-lpg-framework-1995, at: "3.3.1 (I)"}
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  parameters: {least: 80 cm}
  require: earth_cover >= least
  requirement:
    fr: Un réservoir enterré est couvert d'au moins {least} de terre.
    en: A buried tank lies under at least {least} of earth.
  remedy: {fr: "Remblayer jusqu'à {least} au moins.", en: "Backfill to at least {least}."}
  verify:
    fr: Mesurer dans le puits du dôme, du niveau du sol au sommet du réservoir.
    en: Measure in the dome pit, from ground level to the top of the tank.
  examples:
    - {given: {placement: buried, earth_cover: 0.8 m}, outcome: pass}
    - {given: {placement: buried, earth_cover: 79 cm}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: sand-bed
  title: {fr: Couche de sable, en: Sand bed}
  read_in: {source: ch-lpg-framework-1995, at: "3.3.1 (II)"}
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  require: sand_bed
  requirement: {fr: Une couche de sable entoure le réservoir enterré., en: A layer of sand surrounds the buried tank.}
  remedy: {fr: Dégager le réservoir et l'enrober de sable., en: Uncover the tank and bed it in sand.}
  verify:
    fr: Consulter le procès-verbal et les photos de la pose.
    en: See the installation record and its photographs.
  examples:
    - {given: {placement: buried, sand_bed: true}, outcome: pass}
    - {given: {placement: buried, sand_bed: false}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: liquid-line-relief
  title: {fr: Soupapes des conduites de liquide, en: Relief of liquid lines}
  read_in: {source: ch-lpg-framework-1995, at: "3.3.1 (III)"}
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  require: unrelieved_liquid_lines == 0
  requirement: {fr: Les conduites de phase liquide ont une soupape de sécurité., en: Liquid lines have a relief valve.}
  remedy:
    fr: Poser une soupape sur les conduites qui n'en ont pas ({unrelieved_liquid_lines}).
    en: Fit a relief valve to the lines that lack one ({unrelieved_liquid_lines}).
  verify:
    fr: Suivre chaque tronçon que deux vannes peuvent isoler.
    en: Follow each length that two valves can shut in.
  examples:
    - {given: {placement: buried, unrelieved_liquid_lines: 0}, outcome: pass}
    - {given: {placement: buried, unrelieved_liquid_lines: 1}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: buried-pipe-protection
  title: {fr: Protection des conduites enterrées, en: Protection of buried pipes}
  read_in: {source: ch-lpg-framework-1995, at: "3.3.1 (IV)"}
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  require: unprotected_buried_pipes == 0
  requirement:
    fr: Les conduites enterrées sont protégées contre la corrosion.
    en: Buried pipes are protected against corrosion.
  remedy:
    fr: Protéger ou remplacer les conduites nues ({unprotected_buried_pipes}).
    en: Protect or replace the bare pipes ({unprotected_buried_pipes}).
  verify:
    fr: Regarder le revêtement là où les conduites sortent de terre.
    en: Look at the coating where the pipes leave the ground.
  examples:
    - {given: {placement: buried, unprotected_buried_pipes: 0}, outcome: pass}
    - {given: {placement: buried, unprotected_buried_pipes: 1}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: dome-access
  title: {fr: Accès aux armatures du dôme, en: Access to the dome fittings}
  read_in: {source: ch-lpg-framework-1995, at: "3.3.1 (V)"}
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  require: dome_fittings_accessible
  requirement:
    fr: Les armatures sont accessibles dans le puits du dôme.
    en: The fittings can be reached in the dome pit.
  remedy: {fr: Dégager ou agrandir le puits du dôme., en: Clear or enlarge the dome pit.}
  verify: {fr: Ouvrir le puits et atteindre chaque vanne., en: Open the pit and reach each valve.}
  examples:
    - {given: {placement: buried, dome_fittings_accessible: true}, outcome: pass}
    - {given: {placement: buried, dome_fittings_accessible: false}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}
