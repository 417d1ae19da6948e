# What the registration and authorisation orders add on siting, fire resistance and rescue access.
facts:
  distance_to_roads:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 20000 m]
    usual: [0 m, 5 km]
    label: {fr: Distance aux voies de circulation, en: Distance to roads}
    question:
      fr: >-
        À quelle distance est la plus proche voie de circulation qui ne sert ni à desservir ni à exploiter
        l'installation ?
      en: How far is the nearest road that neither serves the plant nor is used to run it?
    says:
      fr: La plus proche voie de circulation étrangère à l'installation est à {value}.
      en: The nearest road that does not serve the plant is {value} away.
  distance_to_occupied_buildings:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 20000 m]
    usual: [0 m, 5 km]
    label: {fr: Distance aux locaux habités ou publics, en: Distance to inhabited or public buildings}
    question:
      fr: >-
        À quelle distance des chaudières est le plus proche local habité, occupé par des tiers ou fréquenté par le
        public ?
      en: How far from the boilers is the nearest dwelling, third-party premises or building open to the public?
    says:
      fr: Le plus proche local habité, occupé par des tiers ou ouvert au public est à {value}.
      en: The nearest dwelling, third-party premises or public venue is {value} away.
  distance_to_fuel_store:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 20000 m]
    usual: [0 m, 2 km]
    label: {fr: Distance au stockage de combustible, en: Distance to the fuel store}
    question:
      fr: À quelle distance de l'installation est le plus proche stockage de combustible ?
      en: How far from the plant is the nearest fuel store?
    says: {fr: "Le plus proche stockage de combustible est à {value}.", en: "The nearest fuel store is {value} away."}
  fuel_stored:
    of: [boiler_house]
    type: boolean
    label: {fr: Stockage de combustible, en: Fuel store}
    question:
      fr: Un combustible est-il stocké sur le site, même pour un autre usage ?
      en: Is any fuel stored on site, even for another use?
  fuel_store_wall_rei_120:
    of: [boiler_house]
    type: boolean
    label: {fr: Mur REI 120 devant le stockage, en: REI 120 wall at the store}
    question:
      fr: Un mur REI 120 isole-t-il de l'installation chaque stockage de combustible proche ?
      en: Does an REI 120 wall separate each nearby fuel store from the plant?
    if_no:
      fr: Aucun mur REI 120 n'isole de l'installation le stockage de combustible.
      en: No REI 120 wall separates the fuel store from the plant.
  fuel_store_wall_rating:
    of: [boiler_house]
    type: quantity
    unit: min
    range: [0 min, 360 min]
    usual: [0 min, 240 min]
    label: {fr: Degré coupe-feu du mur du stockage, en: Fire rating of the store wall}
    question:
      fr: Quel est le degré REI du mur le moins résistant entre un stockage de combustible proche et l'installation ?
      en: What is the REI rating of the weakest wall between a nearby fuel store and the plant?
    says:
      fr: Le mur qui isole le stockage de combustible est coupe-feu {value}.
      en: The wall that separates the fuel store resists fire for {value}.
  gross_room_volume:
    of: [boiler_house]
    type: quantity
    unit: m3
    range: [0 m3, 1000000 m3]
    usual: [10 m3, 300000 m3]
    label: {fr: Volume du local, en: Volume of the room}
    question:
      fr: Quel est le volume du local, sans déduire les équipements ?
      en: What is the room's volume, with no deduction for equipment?
    says: {fr: "Le local a un volume de {value}.", en: "The room has a volume of {value}."}
  solid_fuel_room_separate:
    of: [boiler_house]
    type: boolean
    label: {fr: Local séparé pour les combustibles solides, en: Separate room for solid fuels}
    question:
      fr: Les appareils à combustible solide sont-ils dans un autre local que les autres appareils ?
      en: Are the solid fuel appliances in another room than the other appliances?
    if_no:
      fr: Les appareils à combustible solide partagent le local des autres appareils.
      en: The solid fuel appliances share a room with the other appliances.
  occupied_premises_below:
    of: [boiler_house]
    type: boolean
    label: {fr: Locaux occupés au-dessous, en: Occupied premises below}
    question:
      fr: L'installation est-elle au-dessus de logements, de bureaux ou de locaux de tiers ?
      en: Is the plant above dwellings, offices or third-party premises?
    if_yes:
      fr: L'installation est au-dessus de logements, de bureaux ou de locaux de tiers.
      en: The plant is above dwellings, offices or third-party premises.
  storeys_above:
    of: [boiler_house]
    type: boolean
    label: {fr: Étages au-dessus, en: Storeys above}
    question:
      fr: Le local des chaudières est-il surmonté d'un étage, même technique ?
      en: Is there a storey above the boiler room, even a technical one?
    if_yes: {fr: Le local des chaudières est surmonté d'un étage., en: There is a storey above the boiler room.}
  workplaces_walled_off:
    of: [boiler_house]
    type: boolean
    label: {fr: Postes de travail séparés par un mur, en: Workplaces walled off}
    question:
      fr: Un mur sépare-t-il la chaufferie de tout local voisin à poste de travail fixe (oui s'il n'y en a pas) ?
      en: >-
        Does a wall separate the boiler house from every neighbouring room with a fixed workplace (yes if there is
        none)?
    if_no:
      fr: Aucun mur ne sépare la chaufferie d'un local voisin à poste de travail fixe.
      en: No wall separates the boiler house from a neighbouring room with a fixed workplace.
    fix:
      fr: Séparer par un mur la chaufferie des postes de travail fixes.
      en: Wall the boiler house off from fixed workplaces.
  quick_evacuation:
    of: [boiler_house]
    type: boolean
    label: {fr: Évacuation rapide, en: Quick evacuation}
    question:
      fr: L'aménagement permet-il au personnel d'évacuer rapidement ?
      en: Does the layout let staff leave quickly?
    if_no:
      fr: L'aménagement ne permet pas au personnel d'évacuer rapidement.
      en: The layout does not let staff leave quickly.
  perimeter_fence_height:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 100 m]
    usual: [0 m, 8 m]
    label: {fr: Hauteur de la clôture du site, en: Height of the perimeter fence}
    question:
      fr: >-
        Quelle est la plus faible hauteur de la clôture ou du mur qui entoure l'installation ou l'établissement (0 m
        sans clôture) ?
      en: What is the lowest height of the fence or wall round the plant or the site (0 m if there is none)?
    says: {fr: "La clôture est haute de {value}.", en: "The fence is {value} high."}
    if_no: {fr: L'installation n'est pas clôturée., en: The plant is not fenced.}
  floor_a2_fl_s1:
    of: [boiler_house]
    type: boolean
    label: {fr: Sol A2 fl s1, en: A2 fl s1 floor}
    question:
      fr: À défaut d'être A1 fl, le sol du local est-il de classe A2 fl s1 ?
      en: If not A1 fl, is the room's floor of class A2 fl s1?
    if_no: {fr: Le sol du local n'atteint pas la classe A2 fl s1., en: The room's floor is below class A2 fl s1.}
  ceiling_rei_120:
    of: [boiler_house]
    type: boolean
    label: {fr: Plancher haut REI 120, en: REI 120 ceiling}
    question:
      fr: Le plancher haut du local est-il REI 120 (oui s'il est directement sous la toiture) ?
      en: Is the floor above the room REI 120 (yes if the room is directly under the roof)?
    if_no: {fr: Le plancher haut du local n'est pas REI 120., en: The floor above the room is not REI 120.}
    fix: {fr: Rendre le plancher haut REI 120., en: Bring the ceiling to REI 120.}
  penetrations_fire_stopped:
    of: [boiler_house]
    type: boolean
    label: {fr: Traversées coupe-feu, en: Fire-stopped penetrations}
    question:
      fr: >-
        Les passages de gaines, de canalisations et de convoyeurs rétablissent-ils le degré des parois REI 120 (oui s'il
        n'y en a pas) ?
      en: Do duct, pipe and conveyor penetrations restore the rating of the REI 120 walls (yes if there are none)?
    if_no:
      fr: Des passages de gaines, de canalisations ou de convoyeurs affaiblissent les parois REI 120.
      en: Ducts, pipes or conveyors weaken the REI 120 walls where they pass through.
    fix: {fr: Calfeutrer les traversées des parois REI 120., en: Fire-stop the penetrations of the REI 120 walls.}
  fire_doors_class_c2:
    of: [boiler_house]
    type: boolean
    label: {fr: Portes de durabilité C2, en: Doors of durability C2}
    question:
      fr: Les portes battantes des parois REI 120 sont-elles de classe de durabilité C2 au moins ?
      en: Are the swing doors in the REI 120 walls of durability class C2 or better?
    if_no:
      fr: Des portes coupe-feu battantes n'atteignent pas la classe de durabilité C2.
      en: Some hinged fire doors are below durability class C2.
    fix: {fr: Poser des portes de classe de durabilité C2., en: Fit doors of durability class C2.}
  other_hazard_rooms:
    of: [boiler_house]
    type: boolean
    label: {fr: Autres locaux à risque, en: Other hazard rooms}
    question:
      fr: L'installation compte-t-elle d'autres locaux recensés à risque d'incendie ou d'explosion ?
      en: Does the plant have other rooms listed as a fire or explosion hazard?
  fire_rating_proofs_kept:
    of: [boiler_house]
    type: boolean
    label: {fr: Justificatifs de résistance au feu, en: Proof of fire ratings}
    question:
      fr: Les justificatifs de résistance au feu sont-ils conservés ?
      en: Is the proof of the fire ratings kept?
    if_no:
      fr: Les justificatifs de résistance au feu ne sont pas conservés.
      en: The proofs of fire resistance are not kept.
