# The build, fittings and inspections of a depot's tanks.
facts:
  construction_date:
    of: [fuel_tank]
    type: date
    label: {fr: Date de construction, en: Date of construction}
    question: {fr: "Quand le réservoir a-t-il été construit ?", en: "When was the tank built?"}
  heated_above_flash_point:
    of: [fuel_tank]
    type: boolean
    label: {fr: Réchauffé au-delà du point d'éclair, en: Heated above its flash point}
    question:
      fr: Le liquide est-il maintenu au-dessus de son point d'éclair ?
      en: Is the liquid kept above its flash point?
  rests_on_ground:
    of: [fuel_tank]
    type: boolean
    label: {fr: En contact direct avec le sol, en: In direct contact with the ground}
    question:
      fr: Le réservoir est-il en contact direct avec le sol, sans berceaux ni pieds ?
      en: Is the tank in direct contact with the ground, with no saddles or legs?
  off_ground_and_visible:
    of: [fuel_tank]
    type: boolean
    label: {fr: Surélevé et entièrement visible, en: Off the ground and wholly visible}
    question:
      fr: Le réservoir est-il sans contact avec le sol, toute sa paroi visible de l'extérieur ?
      en: Is the tank clear of the ground, with its whole wall visible from outside?
  gap_to_next_fuel_tank:
    of: [fuel_tank]
    type: quantity
    unit: m
    range: [0 m, 20000 m]
    usual: [0.1 m, 1000 m]
    label: {fr: Écart au réservoir aérien voisin, en: Gap to the next tank above ground}
    question:
      fr: Quelle distance sépare sa paroi de celle du réservoir aérien le plus proche ?
      en: How far is its wall from that of the nearest tank above ground?
    says: {fr: "Le réservoir aérien le plus proche est à {value}", en: "The nearest tank above ground is {value} away"}
  boundary_wall_rating:
    of: [fuel_tank]
    type: quantity
    unit: min
    range: [0 min, 600 min]
    usual: [0 min, 360 min]
    label: {fr: Mur coupe-feu vers la limite du site, en: Fire wall towards the boundary}
    question:
      fr: Quel degré EI est justifié pour le mur qui le sépare de la limite du site (0 min sans mur) ?
      en: What EI rating is proven for the wall between it and the site boundary (0 min without one)?
  tank_standard_proof:
    of: [fuel_tank]
    type: boolean
    label: {fr: Justificatif de conception, en: Proof of design}
    question:
      fr: Un justificatif établit-il sa conformité à la norme NF EN 12285-2 ou à une norme équivalente ?
      en: Does a document show that it meets NF EN 12285-2 or an equivalent standard?
    if_no:
      fr: Rien ne justifie sa conformité à la norme NF EN 12285-2.
      en: Nothing shows that it meets NF EN 12285-2.
  tank_riveted:
    of: [fuel_tank]
    type: boolean
    label: {fr: Réservoir riveté, en: Riveted tank}
    question: {fr: "Le réservoir est-il riveté ?", en: "Is the tank riveted?"}
    if_yes: {fr: Le réservoir est riveté., en: The tank is riveted.}
  lining_certificate:
    of: [fuel_tank]
    type: boolean
    label: {fr: Certificat de stratification, en: Lining certificate}
    question:
      fr: Un certificat atteste-t-il sa stratification (entière s'il est riveté, sinon jusqu'à 70 cm du sol) ?
      en: Does a certificate attest its lining (whole if it is riveted, otherwise to 70 cm above the ground)?
    if_no: {fr: Aucun certificat de stratification n'est présenté., en: No lining certificate is shown.}
  tank_anchored:
    of: [fuel_tank]
    type: boolean
    label: {fr: Réservoir maintenu, en: Tank held down}
    question:
      fr: Est-il maintenu contre le vent et la poussée des eaux ?
      en: Is it held against wind and flood water?
    if_no:
      fr: Le réservoir n'est pas maintenu contre le vent et les eaux.
      en: The tank is not held against wind and water.
  gauge_hatch_sealed:
    of: [fuel_tank]
    type: boolean
    label: {fr: Orifice de jaugeage fermé, en: Gauging hatch shut}
    question:
      fr: Hors jaugeage, un tampon ferme-t-il hermétiquement l'orifice de jaugeage ?
      en: Between gaugings, does a cap seal the gauging hatch?
    if_no: {fr: L'orifice de jaugeage n'est pas fermé hermétiquement., en: The gauging hatch is not sealed.}
  limiter_to_standard:
    of: [fuel_tank]
    type: boolean
    label: {fr: Limiteur normalisé, en: Limiter to standard}
    question:
      fr: Le limiteur est-il conforme à la norme NF EN 13616, sa pression de service affichée au remplissage ?
      en: Does the limiter meet NF EN 13616, with its working pressure shown at the fill point?
    if_no:
      fr: Le limiteur n'est pas normalisé ou sa pression n'est pas affichée.
      en: The limiter is not to standard, or its pressure is not shown.
  vent_diameter:
    of: [fuel_tank]
    type: quantity
    unit: mm
    range: [0 mm, 3000 mm]
    usual: [15 mm, 1000 mm]
    label: {fr: Diamètre de l'évent, en: Vent diameter}
    question: {fr: "Quel est le diamètre intérieur de son évent ?", en: "What is the bore of its vent?"}
    help:
      fr: Pour plusieurs évents, la racine de la somme des carrés des diamètres.
      en: For several vents, the root of the sum of the squared bores.
    says: {fr: "L'évent a un diamètre de {value}", en: "The vent has a bore of {value}"}
  fill_pipe_diameter:
    of: [fuel_tank]
    type: quantity
    unit: mm
    range: ["> 0 mm", 3000 mm]
    usual: [20 mm, 800 mm]
    label: {fr: Diamètre de la tuyauterie de remplissage, en: Fill pipe diameter}
    question:
      fr: Quel est le diamètre intérieur de sa tuyauterie de remplissage ?
      en: What is the bore of its fill pipe?
    help:
      fr: Pour plusieurs tuyauteries, la racine de la somme des carrés des diamètres.
      en: For several pipes, the root of the sum of the squared bores.
  vent_height:
    of: [fuel_tank]
    type: quantity
    unit: m
    range: [0 m, 100 m]
    usual: [0.5 m, 40 m]
    label: {fr: Hauteur de l'évent, en: Vent height}
    question:
      fr: À quelle hauteur au-dessus de l'aire du camion livreur l'évent débouche-t-il ?
      en: How high above the delivery lorry's standing does the vent open?
    says:
      fr: L'évent débouche à {value} au-dessus de l'aire de livraison
      en: The vent opens {value} above the delivery area
  vent_distance_to_flame:
    of: [fuel_tank]
    type: quantity
    unit: m
    range: [0 m, 20000 m]
    usual: [0 m, 2000 m]
    label: {fr: Distance de l'évent à un feu nu, en: Distance from the vent to a naked flame}
    question:
      fr: À quelle distance horizontale de l'évent est la cheminée ou le feu nu le plus proche ?
      en: How far, horizontally, is the vent from the nearest chimney or naked flame?
    says:
      fr: L'évent est à {value} d'une cheminée ou d'un feu nu
      en: The vent is {value} from a chimney or a naked flame
  vent_distance_to_public_exit:
    of: [fuel_tank]
    type: quantity
    unit: m
    range: [0 m, 20000 m]
    usual: [0 m, 10000 m]
    label: {fr: Distance de l'évent à l'issue d'un ERP, en: Distance from the vent to a public building's exit}
    question:
      fr: À quelle distance de l'évent était, à l'implantation, la plus proche issue d'un ERP de catégorie 1 à 4 ?
      en: When the site was built, how far was the vent from the nearest exit of a public building of category 1 to 4?
    says:
      fr: L'évent est à {value} de l'issue d'un établissement recevant du public
      en: The vent is {value} from the exit of a public building
  vent_well_placed:
    of: [fuel_tank]
    type: boolean
    label: {fr: Débouché de l'évent, en: Vent outlet}
    question:
      fr: L'évent monte-t-il à l'air libre au-dessus de la rétention, visible du point de livraison ?
      en: Does the vent rise to the open air above the bund, in sight of the delivery point?
    if_no:
      fr: L'évent ne débouche pas au-dessus de la rétention, en vue du point de livraison.
      en: The vent does not open above the bund, in sight of the delivery point.
  tank_file_kept:
    of: [fuel_tank]
    type: boolean
    label: {fr: Dossier de suivi du réservoir, en: Tank file}
    question:
      fr: Un dossier individuel retrace-t-il sa construction, ses produits, ses inspections et ses réparations ?
      en: Does a file of its own record its build, products, inspections and repairs?
    if_no: {fr: Le réservoir n'a pas de dossier de suivi complet., en: The tank has no complete file.}
  tank_inspection_plan:
    of: [fuel_tank]
    type: boolean
    label: {fr: Plan d'inspection du réservoir, en: Tank inspection plan}
    question:
      fr: Un plan fixe-t-il la nature, l'étendue et la périodicité de ses contrôles ?
      en: Does a plan set the nature, extent and frequency of its inspections?
    if_no: {fr: Le réservoir n'a pas de plan d'inspection., en: The tank has no inspection plan.}
  last_routine_visit:
    of: [fuel_tank]
    type: date
    record: true
    label: {fr: Dernière visite de routine, en: Last routine visit}
    question:
      fr: De quand date la dernière visite de routine du réservoir ?
      en: When was the tank's last routine visit?
    says: {fr: "La dernière visite de routine date du {value}", en: "The last routine visit was on {value}"}
    if_no: {fr: Le réservoir n'a jamais eu de visite de routine., en: The tank has never had a routine visit.}
  internal_inspection_deferred:
    of: [fuel_tank]
    type: boolean
    label: {fr: Inspection hors exploitation reportée, en: Out-of-service inspection deferred}
    question:
      fr: L'échéance décennale a-t-elle été reportée, une seule fois, selon un guide reconnu ?
      en: Was the ten-year deadline put back, once only, under a recognised guide?
  tank_defects_followed_up:
    of: [fuel_tank]
    type: boolean
    label: {fr: Écarts consignés et analysés, en: Defects recorded and assessed}
    question:
      fr: Chaque écart relevé en inspection est-il écrit et suivi d'une décision (oui s'il n'y en a pas) ?
      en: Is each defect found on inspection written down and decided on (yes if there is none)?
    if_no:
      fr: Des écarts d'inspection restent sans analyse ni décision.
      en: Defects found on inspection have not been assessed or decided on.
  tank_inspector_qualified:
    of: [fuel_tank]
    type: boolean
    label: {fr: Inspecteur compétent, en: Competent inspector}
    question:
      fr: >-
        Ses inspections détaillées sont-elles confiées à un service reconnu, un organisme habilité, un inspecteur
        certifié ou une personne compétente désignée ?
      en: >-
        Are its detailed inspections entrusted to a recognised department, an approved body, a certified inspector or a
        named competent person?
    if_no:
      fr: La compétence de l'inspecteur du réservoir n'est pas établie.
      en: The competence of the tank's inspector is not established.
shared:
  fuel_tank: [last_external_inspection, last_internal_inspection, surface, distance_to_foundations]
