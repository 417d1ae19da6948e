# The liquids stored for a boiler house, and their bunds.
kinds:
  bunded_store:
    label: {fr: Stockage sur rétention, en: Bunded store}
    abstract: true

facts:
  polluting_liquids_stored:
    of: [boiler_house]
    type: boolean
    label: {fr: Liquides polluants stockés, en: Polluting liquids stored}
    question:
      fr: Stocke-t-on des liquides polluants (fioul, huiles, produits de traitement d'eau) ?
      en: Are polluting liquids stored (fuel oil, lubricants, water treatment products)?
  all_liquids_bunded:
    of: [boiler_house]
    type: boolean
    label: {fr: Tous les liquides sur rétention, en: All liquids bunded}
    question:
      fr: Chaque stockage de liquide polluant a-t-il une rétention (cuvette, fosse ou double paroi) ?
      en: Does every store of polluting liquid have containment (bund, pit or double wall)?
    if_no: {fr: Un stockage de liquide polluant n'a pas de rétention., en: A store of polluting liquid has no bund.}
  bund_capacity:
    of: [bunded_store]
    type: quantity
    unit: m3
    range: [0 m3, 300000 m3]
    usual: [0 m3, 20000 m3]
    label: {fr: Capacité de la rétention, en: Bund capacity}
    question: {fr: "Quel volume la rétention peut-elle contenir ?", en: "What volume can the bund hold?"}
    help:
      fr: Une chaufferie qui a plusieurs rétentions décrit chacune comme un bassin de rétention.
      en: A boiler house with several bunds describes each as a bund of its own.
    says: {fr: "La rétention peut contenir {value}.", en: "The bund can hold {value}."}
    if_no: {fr: La rétention n'a aucun volume utile., en: The bund has no useful volume.}
  bund_largest_container:
    of: [bunded_store]
    type: quantity
    unit: m3
    range: ["> 0 m3", 300000 m3]
    usual: [1 L, 20000 m3]
    label: {fr: Plus grand contenant de la rétention, en: Largest container in the bund}
    question:
      fr: Quelle est la capacité du plus grand contenant de cette rétention ?
      en: What is the capacity of the largest container in that bund?
    says:
      fr: Le plus grand contenant de la rétention a une capacité de {value}.
      en: The largest container in the bund holds {value}.
  bund_stored_volume:
    of: [bunded_store]
    type: quantity
    unit: m3
    range: ["> 0 m3", 300000 m3]
    usual: [1 L, 50000 m3]
    label: {fr: Capacité totale sur la rétention, en: Total capacity in the bund}
    question:
      fr: Quelle est la capacité totale des contenants de cette rétention ?
      en: What is the total capacity of the containers in that bund?
    says: {fr: "Les contenants de la rétention totalisent {value}.", en: "The containers in the bund total {value}."}
  bund_holds_only_drums:
    of: [bunded_store]
    type: boolean
    label: {fr: Récipients transportables seuls, en: Transportable containers only}
    question:
      fr: Cette rétention ne porte-t-elle que des récipients admis au transport (fûts, bidons) ?
      en: Does that bund hold only containers approved for transport (drums, cans)?
  bunds_sound:
    of: [boiler_house]
    type: boolean
    label: {fr: Rétentions étanches, en: Bunds leak-tight}
    question:
      fr: Les rétentions sont-elles étanches, sans fissure, et résistantes aux produits ?
      en: Are the bunds leak-tight, uncracked and resistant to the products?
    if_no:
      fr: Une rétention est fissurée, n'est pas étanche ou ne résiste pas aux produits.
      en: A bund is cracked, leaks or does not resist the products.
  bund_drains_closed:
    of: [boiler_house]
    type: boolean
    label: {fr: Vidanges de rétention fermées, en: Bund drains closed}
    question:
      fr: Les vidanges des rétentions sont-elles fermées (oui s'il n'y en a pas) ?
      en: Are the bund drains closed (yes if there are none)?
    if_no: {fr: La vidange d'une rétention est ouverte., en: A bund's drain is open.}
  incompatibles_share_bund:
    of: [boiler_house]
    type: boolean
    label: {fr: Produits incompatibles sur une même rétention, en: Incompatible products in one bund}
    question:
      fr: Des produits pouvant réagir dangereusement ensemble partagent-ils une rétention ?
      en: Do products that could react dangerously share a bund?
    if_yes:
      fr: Des produits pouvant réagir dangereusement ensemble partagent une rétention.
      en: Products that may react dangerously together share a bund.
  fixed_tanks:
    of: [boiler_house]
    type: boolean
    label: {fr: Réservoirs fixes, en: Fixed tanks}
    question:
      fr: Des liquides polluants sont-ils stockés en réservoirs fixes ?
      en: Are polluting liquids stored in fixed tanks?
  tanks_have_gauges:
    of: [boiler_house]
    type: boolean
    label: {fr: Jauges de niveau, en: Level gauges}
    question: {fr: "Chaque réservoir fixe a-t-il une jauge de niveau ?", en: "Does each fixed tank have a level gauge?"}
    if_no: {fr: Un réservoir fixe n'a pas de jauge de niveau., en: A fixed tank has no level gauge.}
  underground_tanks:
    of: [boiler_house]
    type: boolean
    label: {fr: Réservoirs sous le niveau du sol, en: Tanks below ground}
    question:
      fr: Un réservoir de liquide est-il placé sous le niveau du sol ?
      en: Is any liquid tank below ground level?
  underground_tanks_contained:
    of: [boiler_house]
    type: boolean
    label: {fr: Fosse ou double paroi, en: Pit or double wall}
    question:
      fr: Chacun est-il en fosse maçonnée ou à double paroi avec détection de fuite, d'étanchéité contrôlable ?
      en: Is each in a masonry pit or double-walled with leak detection, and can it be checked for leaks?
    if_no:
      fr: Un réservoir sous le niveau du sol n'est ni en fosse maçonnée ni à double paroi avec détection de fuite.
      en: A tank below ground is neither in a masonry pit nor double-walled with leak detection.
  underground_tanks_have_limiters:
    of: [boiler_house]
    type: boolean
    label: {fr: Limiteurs de remplissage, en: Fill limiters}
    question:
      fr: Chaque réservoir enterré a-t-il un limiteur de remplissage ?
      en: Does each buried tank have a fill limiter?
    if_no: {fr: Un réservoir enterré n'a pas de limiteur de remplissage., en: A buried tank has no overfill limiter.}
  day_tanks:
    of: [boiler_house]
    type: boolean
    label: {fr: Nourrices, en: Day tanks}
    question:
      fr: Des nourrices ou capacités intermédiaires alimentent-elles les appareils ?
      en: Do day tanks feed the appliances?
  day_tanks_overflow_protected:
    of: [boiler_house]
    type: boolean
    label: {fr: Nourrices protégées du débordement, en: Day tanks protected from overflow}
    question:
      fr: Chaque nourrice a-t-elle un dispositif anti-débordement ?
      en: Does each day tank have an overflow prevention device?
    if_no: {fr: Une nourrice n'a pas de dispositif anti-débordement., en: A day tank has no overflow protection.}
    fix: {fr: Munir chaque nourrice d'un dispositif anti-débordement., en: Fit overflow protection to each day tank.}
  day_tanks_bunded:
    of: [boiler_house]
    type: boolean
    label: {fr: Nourrices sur rétention, en: Day tanks bunded}
    question:
      fr: Chaque nourrice a-t-elle une rétention de volume suffisant ?
      en: Does each day tank have a large enough bund?
    if_no: {fr: Une nourrice n'a pas de rétention suffisante., en: A day tank has no adequate bund.}
    fix: {fr: Placer chaque nourrice sur une rétention suffisante., en: Stand each day tank in an adequate bund.}
