# What the registration and authorisation orders add on bunds, fire water and solid stores.
facts:
  bund_holds_flammables:
    of: [bunded_store]
    type: boolean
    label: {fr: Liquides inflammables dans la rétention, en: Flammable liquids in the bund}
    question:
      fr: Cette rétention porte-t-elle des liquides inflammables ?
      en: Does that bund hold flammable liquids?
  bund_for_old_heavy_fuel:
    of: [bunded_store]
    type: boolean
    label: {fr: Fioul lourd autorisé avant le 31 juillet 2002, en: Heavy fuel oil authorised before 31 July 2002}
    question:
      fr: Cette rétention est-elle celle d'un stockage de fioul lourd autorisé avant le 31 juillet 2002 ?
      en: Is that the bund of a heavy fuel oil store authorised before 31 July 2002?
  bund_gravity_drain:
    of: [boiler_house]
    type: boolean
    label: {fr: Vidange par gravité, en: Gravity drain}
    question:
      fr: Une rétention a-t-elle un dispositif d'évacuation par gravité, même fermé ?
      en: Does any bund have a gravity drain, even a closed one?
    if_yes: {fr: Une rétention a un dispositif d'évacuation par gravité., en: A bund has a gravity drain.}
  bunds_fire_resistant:
    of: [boiler_house]
    type: boolean
    label: {fr: Rétentions résistant à l'incendie, en: Fire-resistant bunds}
    question:
      fr: Les rétentions et leurs obturateurs restent-ils étanches en cas d'incendie ?
      en: Do the bunds and their drain valves stay tight in a fire?
    if_no:
      fr: Une rétention ou son obturateur ne resterait pas étanche en cas d'incendie.
      en: A bund or its drain closure would not stay tight in a fire.
    fix:
      fr: Faire en sorte que la rétention et son obturateur restent étanches en cas d'incendie.
      en: Make the bund and its closure stay tight in a fire.
  tank_tightness_checkable:
    of: [boiler_house]
    type: boolean
    label: {fr: Étanchéité des réservoirs contrôlable, en: Tank tightness can be checked}
    question:
      fr: Peut-on contrôler à tout moment l'étanchéité des réservoirs sur rétention ?
      en: Can the tightness of the bunded tanks be checked at any time?
    if_no:
      fr: L'étanchéité des réservoirs sur rétention ne peut pas être contrôlée à tout moment.
      en: The tanks in bunds cannot be checked for leaks at all times.
    fix:
      fr: Rendre l'étanchéité des réservoirs contrôlable à tout moment.
      en: Make it possible to check the tanks' tightness at any time.
  bunds_kept_empty:
    of: [boiler_house]
    type: boolean
    label: {fr: Rétentions vidées des eaux pluviales, en: Bunds emptied of rainwater}
    question:
      fr: Les rétentions à l'air libre sont-elles vidées dès que possible de l'eau de pluie (oui s'il n'y en a pas) ?
      en: Are open-air bunds emptied of rainwater as soon as possible (yes if there are none)?
    if_no: {fr: L'eau de pluie reste dans une rétention à l'air libre., en: Rainwater is left in an open-air bund.}
  fire_water_containment:
    of: [boiler_house]
    type: choice
    choices:
      none: {fr: nulle part, en: nowhere}
      internal: {fr: dans l'installation, en: inside the plant}
      external: {fr: dans un ouvrage extérieur, en: in an outside basin}
    label: {fr: Confinement des eaux d'extinction, en: Fire water containment}
    question: {fr: "Où les eaux d'extinction sont-elles retenues ?", en: "Where is fire water held back?"}
    says: {fr: "Lieu de confinement des eaux d'extinction : {value}.", en: "Where the fire water is held: {value}."}
  hazardous_materials_stored:
    of: [boiler_house]
    type: boolean
    label: {fr: Matières dangereuses stockées, en: Hazardous materials stored}
    question:
      fr: Des matières dangereuses sont-elles stockées dans l'installation ?
      en: Are hazardous materials stored in the plant?
    if_yes:
      fr: Des matières dangereuses sont stockées dans l'installation.
      en: Hazardous materials are stored in the plant.
  containment_outlets_shut:
    of: [boiler_house]
    type: boolean
    label: {fr: Obturation du confinement, en: Containment outlets}
    question:
      fr: >-
        Les orifices du confinement sont-ils fermés par défaut (interne) ou obturés automatiquement (externe), sans
        propager l'incendie ?
      en: >-
        Are the containment's outlets closed by default (internal) or shut automatically (external), without spreading
        fire?
    if_no:
      fr: Les orifices du confinement ne sont ni fermés par défaut ni obturés automatiquement.
      en: The containment's outlets are neither normally closed nor shut automatically.
    fix:
      fr: Tenir les orifices fermés, ou les munir d'une obturation automatique.
      en: Keep the outlets shut, or fit them with an automatic closure.
  containment_feed_reliable:
    of: [boiler_house]
    type: boolean
    label: {fr: Collecte vers le confinement, en: Flow to the containment}
    question:
      fr: Les eaux y arrivent-elles par gravité, ou par un relevage autonome entretenu et essayé régulièrement ?
      en: Does water reach it by gravity, or by self-powered pumps that are maintained and tested regularly?
    if_no:
      fr: Les eaux d'extinction n'arrivent au confinement ni par gravité ni par un relevage autonome entretenu.
      en: Fire water reaches the containment neither by gravity nor by maintained self-powered pumps.
    fix:
      fr: Amener les eaux d'extinction au confinement par gravité ou par un relevage autonome entretenu.
      en: Lead the fire water to the containment by gravity or by maintained self-powered pumps.
  containment_capacity:
    of: [boiler_house]
    type: quantity
    unit: m3
    range: [0 m3, 1000000 m3]
    usual: [0 m3, 50000 m3]
    label: {fr: Volume de confinement, en: Containment volume}
    question: {fr: "Quel volume le confinement peut-il retenir ?", en: "What volume can the containment hold?"}
    says: {fr: "Le confinement peut retenir {value}.", en: "The containment can hold {value}."}
  fire_water_demand:
    of: [boiler_house]
    type: quantity
    unit: m3
    range: [0 m3, 1000000 m3]
    usual: [0 m3, 50000 m3]
    label: {fr: Volume d'eau d'extinction, en: Fire water volume}
    question:
      fr: Quel volume d'eau la lutte contre l'incendie demande-t-elle ?
      en: What volume of water does fighting the fire take?
    says: {fr: "La lutte contre l'incendie demande {value} d'eau.", en: "Fire-fighting needs {value} of water."}
  fire_released_volume:
    of: [boiler_house]
    type: quantity
    unit: m3
    range: [0 m3, 1000000 m3]
    usual: [0 m3, 100000 m3]
    label: {fr: Volume libéré par l'incendie, en: Volume released by the fire}
    question:
      fr: Quel volume de produits l'incendie libérerait-il ?
      en: What volume of products would the fire release?
    says: {fr: "L'incendie libérerait {value} de produits.", en: "The fire would release {value} of products."}
  containment_drained_area:
    of: [boiler_house]
    type: quantity
    unit: m2
    range: [0 m2, 10000000 m2]
    usual: [0 m2, 1000000 m2]
    label: {fr: Surface drainée vers le confinement, en: Area drained to the containment}
    question:
      fr: Quelle surface est drainée vers l'ouvrage de confinement ?
      en: What area drains to the containment basin?
    says:
      fr: La surface drainée vers le confinement est de {value}.
      en: The area drained to the containment is {value}.
  self_heating_store:
    of: [boiler_house]
    type: boolean
    label: {fr: Stockage sujet à l'échauffement, en: Store liable to self-heating}
    question:
      fr: Un stockage présente-t-il un risque d'échauffement spontané (charbon, biomasse) ?
      en: Is any store liable to heat up by itself (coal, biomass)?
  store_temperature_alarm:
    of: [boiler_house]
    type: boolean
    label: {fr: Sondes de température du stockage, en: Store temperature probes}
    question:
      fr: Ce stockage a-t-il des sondes de température qui alertent les opérateurs ?
      en: Does that store have temperature probes that alert the operators?
    if_no:
      fr: Un stockage sujet à l'échauffement spontané n'a pas de sondes de température avec alarme.
      en: A store liable to self-heating has no temperature probes with an alarm.
  dusty_store:
    of: [boiler_house]
    type: boolean
    label: {fr: Stockage à poussières inflammables, en: Store with flammable dust}
    question:
      fr: Stocke-t-on, hors rubrique 1532, un produit qui peut dégager des poussières inflammables ?
      en: Is a product that can give off flammable dust stored, outside rubric 1532?
  dusty_store_in_room:
    of: [boiler_house]
    type: boolean
    label: {fr: Stockage poussiéreux dans le local, en: Dusty store in the room}
    question:
      fr: Un tel stockage est-il dans le local des appareils de combustion ?
      en: Is such a store in the appliances' room?
    if_yes:
      fr: Un produit pouvant dégager des poussières inflammables est stocké dans le local des appareils.
      en: A product that may give off flammable dust is stored in the appliances' room.
    fix: {fr: Sortir ce stockage du local des appareils., en: Move that store out of the appliance room.}
  dusty_store_vented:
    of: [boiler_house]
    type: boolean
    label: {fr: Évents du stockage poussiéreux, en: Vents on the dusty store}
    question:
      fr: Chaque capacité a-t-elle des évents ou des parois soufflables ?
      en: Does each silo have vents or blow-out walls?
    if_no:
      fr: Une capacité de produit pulvérulent n'a ni évent ni paroi soufflable.
      en: A store of dusty product has no vent or blow-out wall.
    fix:
      fr: Munir chaque capacité d'évents ou de parois soufflables.
      en: Fit each container with vents or blow-out panels.
  dusty_store_static_protected:
    of: [boiler_house]
    type: boolean
    label: {fr: Protection contre l'électricité statique, en: Static protection}
    question:
      fr: Ces stockages et leur manutention sont-ils protégés de l'électricité statique et des courants vagabonds ?
      en: Are those stores and their handling gear protected from static and stray currents?
    if_no:
      fr: Les stockages de produit pulvérulent ne sont pas protégés de l'électricité statique et des courants vagabonds.
      en: The stores of dusty product are not protected from static and stray currents.
    fix:
      fr: Protéger ces stockages de l'électricité statique et des courants vagabonds.
      en: Protect those stores from static electricity and stray currents.
  dusty_store_height:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 200 m]
    usual: [1 m, 80 m]
    label: {fr: Hauteur du stockage poussiéreux, en: Height of the dusty store}
    question:
      fr: Quelle est la hauteur de la capacité la moins éloignée au regard de sa hauteur ?
      en: How high is the silo that stands nearest for its height?
    says:
      fr: La capacité de produit pulvérulent est haute de {value}.
      en: The store of dusty product is {value} high.
  dusty_store_distance:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 20000 m]
    usual: [0 m, 2 km]
    label: {fr: Éloignement du stockage poussiéreux, en: Distance of the dusty store}
    question:
      fr: À quelle distance des autres installations est cette capacité ?
      en: How far from the other installations is that silo?
    says:
      fr: La capacité de produit pulvérulent est à {value} des autres installations.
      en: The store of dusty product is {value} from the other installations.
    fix:
      fr: Éloigner cette capacité à {limit} au moins des autres installations.
      en: Move that container to at least {limit} from other installations.
