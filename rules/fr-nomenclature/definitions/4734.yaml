# Rubric 4734, petroleum products, in its wordings of June and October 2015. Quantities add up over the site.
parameters:
  declaration_4734: 50 t  # of petrol under 4734-1, of everything under 4734-2
  protected_total_declaration_4734: 250 t
  protected_registration_4734: 1000 t
  protected_authorisation_4734: 2500 t
  petrol_registration_4734: 100 t
  total_registration_4734: 500 t
  authorisation_4734: 1000 t
  declaration_1432: 10 m3
  double_walls_moved: 2015-10-02
derived:
  fuel_tank:
    # Sub-rubric 1 takes these; sub-rubric 2 takes the others.
    protected_tank: placement == "buried" or (today < double_walls_moved and double_walled and leak_detector)
  fuel_depot:
    # A depot has one regime on record, the strictest of its rubrics.
    depot_regime:
      value: >-
        "A" if site.storage_regime == "A" or site.regime_1434 == "A" else "E" if site.storage_regime == "E"
        else "DC" if site.storage_regime == "DC" or site.regime_1434 == "DC" else "NC"
      label: {fr: "Régime du dépôt (4734, 4331 et 1434)", en: "Regime of the depot (4734, 4331 and 1434)"}
    storage_described: count(inside(fuel_tank)) + count(inside(flammable_liquid_store)) > 0
    # People describe the tanks that a finding is about, so a total short of the record proves nothing.
    record_prevails: >-
      storage_described and established((recorded_regime == "A" and depot_regime != "A") or (recorded_regime == "E" and
      depot_regime in ["NC", "DC"]) or (recorded_regime == "DC" and depot_regime == "NC"))
    rests_on_record: record_prevails or not storage_described
    # Selects the depot's pack.
    applied_regime:
      value: recorded_regime if rests_on_record else on_record(site.storage_regime, recorded_regime)
      label: {fr: Régime retenu pour le stockage, en: Regime taken for the storage}
  site:
    has_fuel_tank: count(on_site(fuel_tank)) > 0
    fuel_tank_volume: sum(t.volume for t in on_site(fuel_tank))
    fuel_stored:
      value: sum(t.capacity for t in on_site(fuel_tank))
      unit: t
      label: {fr: Produits pétroliers sur le site, en: Petroleum products on site}
    protected_fuel:
      value: sum(t.capacity for t in on_site(fuel_tank) if t.protected_tank)
      unit: t
      label: {fr: Total sous 4734-1, en: Total under 4734-1}
    protected_petrol:
      value: sum(t.capacity for t in on_site(fuel_tank) if t.protected_tank and t.product == "petrol")
      unit: t
      label: {fr: Essence sous 4734-1, en: Petrol under 4734-1}
    other_fuel:
      value: sum(t.capacity for t in on_site(fuel_tank) if not t.protected_tank)
      unit: t
      label: {fr: Total sous 4734-2, en: Total under 4734-2}
    other_petrol:
      value: sum(t.capacity for t in on_site(fuel_tank) if not t.protected_tank and t.product == "petrol")
      unit: t
      label: {fr: Essence sous 4734-2, en: Petrol under 4734-2}
    regime_4734:
      value: >-
        "NC" if fuel_stored < declaration_4734
        else "A" if protected_fuel >= protected_authorisation_4734 or other_fuel >= authorisation_4734
        else "E" if protected_fuel >= protected_registration_4734 or other_petrol >= petrol_registration_4734
        or other_fuel >= total_registration_4734
        else "DC" if protected_petrol >= declaration_4734 or protected_fuel >= protected_total_declaration_4734
        or other_fuel >= declaration_4734
        else "NC"
      label: {fr: Régime sous la rubrique 4734, en: Regime under rubric 4734}
    storage_regime:
      value: >-
        "A" if regime_4734 == "A" or regime_4331 == "A" else "E" if regime_4734 == "E" or regime_4331 == "E"
        else "DC" if regime_4734 == "DC" or regime_4331 == "DC" else "NC"
      label: {fr: Régime du stockage (4734 et 4331), en: Regime of the storage (4734 and 4331)}
classification:
  - {rubric: "4734", subject: site, regime: regime_4734, applies: has_fuel_tank and today >= seveso_3_wording}
notices:
  # The orders on storage read the dates and records of a depot. A station's buried tanks need none: its own order
  # repeats the declaration order, and fr-li-buried checks the rest.
  - subject: installation
    when: >-
      today >= seveso_3_wording and kind != "fuel_depot" and (
      (site.regime_4331 != "NC" and count(inside(flammable_liquid_store)) > 0)
      or (site.regime_4734 != "NC" and count(inside(fuel_tank)) > 0 and (
      kind != "filling_station" or site.regime_4734 != "DC" or site.other_fuel >= declaration_4734
      or filling_station.station_regime == "NC")))
    text:
      fr: >-
        {id} : un stockage classé sous la rubrique 4734 ou 4331 est une installation à part entière. Décrire un dépôt de
        liquides inflammables et y placer ces réservoirs ou ces stocks, pour que leurs prescriptions soient contrôlées.
      en: >-
        {id}: storage classified under rubric 4734 or 4331 is an installation in its own right. Describe a fuel depot
        and put these tanks or stores in it, so that their requirements are checked.
    blocking: true
  - subject: site
    when: today < seveso_3_wording and fuel_tank_volume > declaration_1432
    text:
      fr: >-
        Non couvert : avant le 1er juin 2015, les réservoirs de liquides inflammables relevaient de la rubrique 1432,
        dont le classement n'est pas calculé.
      en: "Not covered: before 1 June 2015, flammable liquid tanks came under rubric 1432, which is not worked out."
    blocking: true
  - subject: fuel_depot
    when: not storage_described
    text:
      fr: >-
        Aucun réservoir ni stock de {id} n'est décrit : les textes appliqués sont ceux du régime connu de
        l'administration. Les décrire pour confirmer le classement.
      en: >-
        No tank or store of {id} is described: the texts applied are those of the regime on record. Describe them to
        confirm the classification.
    blocking: true
  - subject: fuel_depot
    when: record_prevails
    text:
      fr: >-
        Le stockage décrit pour {id} n'atteint pas le régime connu de l'administration, dont les textes sont appliqués.
        Décrire le reste du stockage, ou corriger le régime s'il est celui d'une autre installation du site.
      en: >-
        The storage described for {id} falls short of the regime on record, whose texts are applied. Describe the rest
        of the storage, or correct the regime if it is that of another installation on the site.
    blocking: true
