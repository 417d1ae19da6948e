# What the three orders on flammable liquids define alike, and the depot packs read.
parameters:
  registration_created: 2015-06-01
  buried_order_1998: 1998-07-18
  buried_order_2008: 2008-11-21
tables:
  category_weight:  # B + C/5 + D/15, in fifteenths
    petrol, e85, jet_fuel: 15
    diesel, heating_oil: 3
    heavy_fuel_oil: 1
derived:
  fuel_tank:
    above_ground_tank: placement == "above_ground"
    holds_category_b: product in ["petrol", "e85", "jet_fuel"] or heated_above_flash_point
    # fr-1435-d has rules of its own for the buried tanks of a declared station.
    under_buried_order: >-
      placement == "buried" and (installation.kind != "filling_station" or filling_station.station_regime == "E")
    # Articles 20 and 22 of the order of 18 April 2008: a replacement tank is a new one.
    installed_since_2008: commissioning_date > buried_order_2008 or installation.permit_date > buried_order_2008
    installed_since_1998: installed_since_2008 or installation.permit_date > buried_order_1998
    own_weight: 15 if heated_above_flash_point else category_weight[product]
    # Liquids that share a bund all count as the most flammable of them.
    bund_weight: >-
      max(own_weight, max(t.own_weight for t in on_site(fuel_tank) if above_ground_tank and t.above_ground_tank and
      t.id != id and bund_total > volume and t.in_bund.id == in_bund.id))
    equivalent_capacity:
      value: volume * bund_weight / 15 / (5 if (double_walled and leak_detector) or in_masonry_pit else 1)
      unit: m3
      label: {fr: Capacité équivalente, en: Equivalent capacity}
    bund_total:
      value: volume + other_tanks_in_retention
      unit: m3
      label: {fr: Capacité totale de la rétention, en: Total capacity in the bund}
  fuel_depot:
    # A notice says so. Below these regimes, wholly buried storage is too common for that.
    presumed_above_ground: >-
      rests_on_record and established(recorded_regime in ["E", "A"]) and not stated(stores_above_ground) and
      count(inside(flammable_liquid_store)) == 0
    has_undescribed_tanks: >-
      presumed_above_ground or (count(inside(flammable_liquid_store)) == 0 and (stores_above_ground if rests_on_record
      else established(stores_above_ground)))
    has_surface_tanks: >-
      any(t.above_ground_tank for t in inside(fuel_tank)) or any(s.container_type == "fixed_tank" for s in
      inside(flammable_liquid_store)) or has_undescribed_tanks
    has_surface_storage: count(inside(flammable_liquid_store)) > 0 or has_surface_tanks
    wholly_buried: established(not has_surface_storage)
    # Article 1 of the order of 1 June 2015: a depot that was authorised before it stays under the order of 2010.
    registered_since_2015: applied_regime == "E" and permit_date >= registration_created
    formerly_authorised_depot: applied_regime == "E" and permit_date < registration_created and authorised_before_2015
    formerly_declared_depot: applied_regime == "E" and permit_date < registration_created and not authorised_before_2015
    under_2010_order: has_surface_tanks and (applied_regime == "A" or formerly_authorised_depot)
    # Opting presumes a registration on record.
    under_article_14: >-
      not wholly_buried and (registered_since_2015 if permit_date >= registration_created
      else declared_regime != "A" and formerly_authorised_depot and opted_for_article_14)
    surface_volume:
      value: >-
        sum(t.volume for t in inside(fuel_tank) if t.above_ground_tank) + sum(s.volume for s in
        inside(flammable_liquid_store))
      unit: m3
      label: {fr: Volume en stockage aérien, en: Volume stored above ground}
notices:
  - subject: fuel_depot
    when: not rests_on_record and has_undescribed_tanks and not any(t.above_ground_tank for t in inside(fuel_tank))
    text:
      fr: "{id} a un stockage aérien, mais seuls des réservoirs enterrés sont décrits. Décrire le reste."
      en: "{id} has storage above ground, but only buried tanks are described. Describe the rest."
    blocking: true
  - subject: fuel_depot
    when: presumed_above_ground and not any(established(t.above_ground_tank) for t in inside(fuel_tank))
    text:
      fr: "{id} est supposé avoir des réservoirs aériens. Sinon, répondre non à « Stockage aérien »."
      en: '{id} is taken to have tanks above ground. If it has none, answer no to "Storage above ground".'
  - subject: fuel_depot
    when: count(inside(flammable_liquid_store)) > 0 and (applied_regime == "A" or formerly_authorised_depot)
    text:
      fr: >-
        Non couvert : sous autorisation, les stocks de {id} autres que les carburants ne sont pas contrôlés. Les
        récipients mobiles relèvent de l'arrêté du 24 septembre 2020, que nous ne détenons pas.
      en: >-
        Not covered: under authorisation, the stores of {id} other than fuels are not checked. Mobile containers come
        under the order of 24 September 2020, which we do not hold.
    blocking: true
  - subject: fuel_depot
    when: any(s.container_type == "fixed_tank" for s in inside(flammable_liquid_store)) and applied_regime in ["DC", "E"]
    text:
      fr: >-
        Non couvert : les prescriptions propres aux réservoirs (distances, évents, inspections, mousse) ne sont pas
        contrôlées pour ceux de {id} qui ne contiennent pas un carburant.
      en: >-
        Not covered: the requirements for tanks (distances, vents, inspections, foam) are not checked for those of {id}
        that hold something other than a fuel.
    blocking: true
