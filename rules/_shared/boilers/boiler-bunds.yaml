# Requirements common to the combustion orders: bunds and tanks.
- id: bunds
  title: {fr: Présence des rétentions, en: Bunds in place}
  subject: boiler_house
  applies: stores_liquids
  exempt: {fr: Aucun liquide polluant n'est stocké., en: No polluting liquid is stored.}
  require: all_liquids_bunded
  requirement: {fr: Tout stockage de liquide polluant a une rétention., en: Every store of polluting liquid has a bund.}
  remedy: {fr: "Placer chaque cuve, fût et bidon sur rétention.", en: "Put every tank, drum and can in a bund."}
  verify:
    fr: Voir tous les stockages, produits de traitement d'eau compris.
    en: Look at every store, water treatment products included.
  examples:
    - {given: {polluting_liquids_stored: true, all_liquids_bunded: true}, outcome: pass}
    - {given: {polluting_liquids_stored: true, all_liquids_bunded: false}, outcome: fail}
    - {given: {all_liquids_bunded: false}, with: [{kind: boiler, fuel: heating_oil}], outcome: fail}
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}

- id: bund-volume
  title: {fr: Volume des rétentions, en: Bund volume}
  subject: bunded_store
  applies: boiler_house.stores_liquids and (kind != "boiler_house" or count(inside(bund)) == 0 or stated(bund_capacity))
  exempt:
    fr: Aucun liquide polluant n'est stocké, ou chaque rétention est décrite à part.
    en: No polluting liquid is stored, or each bund is described on its own.
  parameters: {share: 50 %, drum: 250 L, drum_share: 20 %, drum_floor: 800 L}
  let:
    for_tanks: max(bund_largest_container, share * bund_stored_volume)
    for_drums: min(bund_stored_volume, max(drum_floor, drum_share * bund_stored_volume))
    required:
      value: for_drums if bund_largest_container <= drum and bund_holds_only_drums else for_tanks
      unit: m3
      label: {fr: Volume requis, en: Required volume}
  require: bund_capacity >= required
  requirement:
    fr: >-
      La rétention contient le plus grand réservoir et {share} du total. Pour des récipients transportables de {drum:L}
      au plus : {drum_share} du total, sans descendre sous {drum_floor:L} ou sous le total s'il est moindre.
    en: >-
      The bund holds the largest tank and {share} of the total. For transportable containers up to {drum:L}:
      {drum_share} of the total, but no less than {drum_floor:L} or the total if that is smaller.
  remedy:
    fr: Porter la rétention à {required} au moins, ou y stocker moins.
    en: Enlarge the bund to at least {required}, or store less in it.
  verify:
    fr: Mesurer la rétention et additionner les capacités qu'elle porte.
    en: Measure the bund and add up the capacities in it.
  examples:
    - given:
        polluting_liquids_stored: true
        bund_capacity: 30 m3
        bund_largest_container: 30 m3
        bund_stored_volume: 50 m3
      outcome: pass
    - given:
        polluting_liquids_stored: true
        bund_capacity: 29 m3
        bund_largest_container: 30 m3
        bund_stored_volume: 50 m3
      outcome: fail
    - given:
        polluting_liquids_stored: true
        bund_capacity: 45 m3
        bund_largest_container: 30 m3
        bund_stored_volume: 90 m3
      outcome: pass
    - given:
        polluting_liquids_stored: true
        bund_capacity: 44 m3
        bund_largest_container: 30 m3
        bund_stored_volume: 90 m3
      outcome: fail
    - given:
        polluting_liquids_stored: true
        bund_capacity: 600 L
        bund_largest_container: 200 L
        bund_stored_volume: 600 L
        bund_holds_only_drums: true
      outcome: pass
    - given:
        polluting_liquids_stored: true
        bund_capacity: 599 L
        bund_largest_container: 200 L
        bund_stored_volume: 600 L
        bund_holds_only_drums: true
      outcome: fail
    - given:
        polluting_liquids_stored: true
        bund_capacity: 799 L
        bund_largest_container: 200 L
        bund_stored_volume: 2000 L
        bund_holds_only_drums: true
      outcome: fail
    - given:
        polluting_liquids_stored: true
        bund_capacity: 1000 L
        bund_largest_container: 250 L
        bund_stored_volume: 5000 L
        bund_holds_only_drums: true
      outcome: pass
    - given:
        polluting_liquids_stored: true
        bund_capacity: 999 L
        bund_largest_container: 250 L
        bund_stored_volume: 5000 L
        bund_holds_only_drums: true
      outcome: fail
    - given:
        polluting_liquids_stored: true
        bund_capacity: 1000 L
        bund_largest_container: 251 L
        bund_stored_volume: 5000 L
        bund_holds_only_drums: true
      outcome: fail
    - given: {bund_capacity: 29 m3, bund_largest_container: 30 m3}
      with: [{kind: boiler, fuel: heating_oil}]
      outcome: fail
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}

# A tank that gives the volume of its own bund is judged on it, beside the bunds that the boiler house describes.
- id: tank-bund-volume
  title: {fr: Volume de la rétention d'un réservoir, en: Volume of a tank's bund}
  subject: fuel_tank
  on_request: true
  applies: stated(retention_volume) and placement != "buried"
  parameters: {share: 50 %}
  let:
    required:
      value: max(volume, share * (volume + other_tanks_in_retention))
      unit: m3
      label: {fr: Volume requis, en: Required volume}
  require: retention_volume >= required
  requirement:
    fr: La rétention contient le réservoir, et {share} du total des réservoirs qu'elle porte.
    en: The bund holds the tank, and {share} of all the tanks in it.
  remedy: {fr: "Porter la rétention à {required} au moins.", en: "Enlarge the bund to at least {required}."}
  verify:
    fr: Mesurer la rétention et lire les plaques des réservoirs.
    en: Measure the bund and read the tanks' plates.
  examples:
    - given: {placement: above_ground, volume: 30 m3, other_tanks_in_retention: 0 m3, retention_volume: 30 m3}
      outcome: pass
    - {given: {placement: above_ground, volume: 30 m3, retention_volume: 29 m3}, outcome: fail}
    - given: {placement: above_ground, volume: 30 m3, other_tanks_in_retention: 60 m3, retention_volume: 45 m3}
      outcome: pass
    - given: {placement: above_ground, volume: 30 m3, other_tanks_in_retention: 60 m3, retention_volume: 44 m3}
      outcome: fail
    - {given: {volume: 30 m3}, outcome: not_applicable}

- id: bund-tightness
  title: {fr: Étanchéité des rétentions, en: Bund tightness}
  subject: boiler_house
  applies: stores_liquids
  exempt: {fr: Aucun liquide polluant n'est stocké., en: No polluting liquid is stored.}
  require: bunds_sound
  requirement:
    fr: Les rétentions sont étanches et résistent aux produits.
    en: Bunds are leak-tight and resist the products.
  remedy: {fr: Réparer ou revêtir la rétention., en: Repair or line the bund.}
  verify: {fr: Examiner le matériau et chercher les fissures., en: Examine the material and look for cracks.}
  examples:
    - {given: {polluting_liquids_stored: true, bunds_sound: true}, outcome: pass}
    - {given: {polluting_liquids_stored: true, bunds_sound: false}, outcome: fail}
    - {given: {bunds_sound: false}, with: [{kind: boiler, fuel: heating_oil}], outcome: fail}
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}

- id: bund-drain
  title: {fr: Obturation des rétentions, en: Bund drains}
  subject: boiler_house
  applies: stores_liquids
  exempt: {fr: Aucun liquide polluant n'est stocké., en: No polluting liquid is stored.}
  require: bund_drains_closed
  requirement:
    fr: La vidange d'une rétention reste fermée en temps normal.
    en: A bund's drain stays closed in normal conditions.
  remedy: {fr: Fermer la vidange., en: Close the drain.}
  verify: {fr: Voir la position de chaque vanne de vidange., en: Check the position of each drain valve.}
  examples:
    - {given: {polluting_liquids_stored: true, bund_drains_closed: true}, outcome: pass}
    - {given: {polluting_liquids_stored: true, bund_drains_closed: false}, outcome: fail}
    - {given: {bund_drains_closed: false}, with: [{kind: boiler, fuel: heating_oil}], outcome: fail}
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}

- id: incompatible-products
  title: {fr: Produits incompatibles, en: Incompatible products}
  subject: boiler_house
  applies: stores_liquids
  exempt: {fr: Aucun liquide polluant n'est stocké., en: No polluting liquid is stored.}
  require: not incompatibles_share_bund
  requirement:
    fr: Des produits pouvant réagir dangereusement ensemble ne partagent pas une rétention.
    en: Products that could react dangerously do not share a bund.
  remedy: {fr: Séparer ces produits sur des rétentions distinctes., en: Move those products to separate bunds.}
  verify:
    fr: Comparer les produits d'une même rétention à leurs fiches de sécurité.
    en: Check the products in each bund against their safety data sheets.
  examples:
    - {given: {polluting_liquids_stored: true, incompatibles_share_bund: false}, outcome: pass}
    - {given: {polluting_liquids_stored: true, incompatibles_share_bund: true}, outcome: fail}
    - {given: {incompatibles_share_bund: true}, with: [{kind: boiler, fuel: heating_oil}], outcome: fail}
    - {given: {polluting_liquids_stored: false, plant_fuels: [gas]}, outcome: not_applicable}

- id: underground-tanks
  title: {fr: Stockage sous le niveau du sol, en: Storage below ground}
  subject: boiler_house
  applies: underground_tanks or any(t.placement == "buried" for t in inside(fuel_tank))
  exempt: {fr: Aucun réservoir n'est sous le niveau du sol., en: No tank is below ground.}
  require: underground_tanks_contained
  requirement:
    fr: Sous le niveau du sol, un réservoir est en fosse maçonnée ou à double paroi avec détection de fuite.
    en: Below ground, a tank is in a masonry pit or double-walled with leak detection.
  remedy:
    fr: Remplacer le réservoir par un réservoir à double paroi avec détection de fuite, ou le mettre en fosse.
    en: Replace the tank with a double-walled one with leak detection, or put it in a pit.
  verify:
    fr: Lire le certificat du réservoir et voir le détecteur de fuite.
    en: Read the tank's certificate and look at the leak detector.
  examples:
    - {given: {underground_tanks: true, underground_tanks_contained: true}, outcome: pass}
    - {given: {underground_tanks: true, underground_tanks_contained: false}, outcome: fail}
    - {given: {underground_tanks: false}, outcome: not_applicable}

- id: tank-gauges
  title: {fr: Jauges de niveau, en: Level gauges}
  subject: boiler_house
  applies: fixed_tanks or underground_tanks or count(inside(fuel_tank)) >= 1
  exempt: {fr: Il n'y a pas de réservoir fixe., en: There is no fixed tank.}
  require: tanks_have_gauges
  requirement: {fr: Chaque réservoir fixe a une jauge de niveau., en: Each fixed tank has a level gauge.}
  remedy: {fr: Poser une jauge sur chaque réservoir fixe., en: Fit a gauge to each fixed tank.}
  verify: {fr: Lire le niveau de chaque réservoir., en: Read the level of each tank.}
  examples:
    - {given: {fixed_tanks: true, tanks_have_gauges: true}, outcome: pass}
    - {given: {fixed_tanks: true, tanks_have_gauges: false}, outcome: fail}
    - {given: {fixed_tanks: false, underground_tanks: false}, outcome: not_applicable}

- id: fill-limiters
  title: {fr: Limiteurs de remplissage, en: Fill limiters}
  subject: boiler_house
  applies: underground_tanks or any(t.placement == "buried" for t in inside(fuel_tank))
  exempt: {fr: Aucun réservoir n'est sous le niveau du sol., en: No tank is below ground.}
  require: underground_tanks_have_limiters
  requirement: {fr: Chaque réservoir enterré a un limiteur de remplissage., en: Each buried tank has a fill limiter.}
  remedy: {fr: Poser un limiteur de remplissage., en: Fit a fill limiter.}
  verify:
    fr: Lire la plaque à la bouche de dépotage ou le certificat du limiteur.
    en: Read the plate at the fill point or the limiter's certificate.
  examples:
    - {given: {underground_tanks: true, underground_tanks_have_limiters: true}, outcome: pass}
    - {given: {underground_tanks: true, underground_tanks_have_limiters: false}, outcome: fail}
    - {given: {underground_tanks: false}, outcome: not_applicable}

- id: day-tanks
  title: {fr: Nourrices, en: Day tanks}
  subject: boiler_house
  applies: day_tanks
  exempt: {fr: Il n'y a pas de nourrice., en: There is no day tank.}
  require: day_tanks_overflow_protected and day_tanks_bunded
  requirement:
    fr: Les nourrices ont un dispositif anti-débordement et une rétention.
    en: Day tanks have an overflow prevention device and a bund.
  remedy:
    fr: Équiper chaque nourrice d'un dispositif anti-débordement et d'une rétention.
    en: Fit each day tank with an overflow prevention device and a bund.
  verify: {fr: Voir la sécurité de niveau haut et la rétention., en: Look at the high-level device and the bund.}
  examples:
    - {given: {day_tanks: true, day_tanks_overflow_protected: true, day_tanks_bunded: true}, outcome: pass}
    - {given: {day_tanks: true, day_tanks_overflow_protected: false, day_tanks_bunded: true}, outcome: fail}
    - {given: {day_tanks: true, day_tanks_overflow_protected: true, day_tanks_bunded: false}, outcome: fail}
    - {given: {day_tanks: false}, outcome: not_applicable}

- id: day-tank-size
  title: {fr: Capacité des nourrices, en: Day tank capacity}
  subject: boiler_house
  applies: day_tanks
  exempt: {fr: Il n'y a pas de nourrice., en: There is no day tank.}
  review:
    fr: La capacité des nourrices est-elle strictement limitée au besoin ?
    en: Is the day tanks' capacity strictly limited to the need?
  requirement:
    fr: La capacité des nourrices se limite au besoin de l'exploitation.
    en: Day tank capacity is limited to what operation needs.
  verify:
    fr: Rapporter la capacité à la consommation des appareils.
    en: Set the capacity against the appliances' consumption.
  examples:
    - {given: {day_tanks: true}, outcome: review}
    - {given: {day_tanks: false}, outcome: not_applicable}
