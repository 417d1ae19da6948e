# Rubric 4734, petroleum products, in its wording of June 2015. Quantities add up over the site.
parameters:
  declaration_4734: 50 t  # of petrol under 4734-1, of everything under 4734-2
  protected_total_declaration_4734: 250 t
  protected_registration_4734: 1000 t
  protected_authorisation_4734: 2500 t
  petrol_registration_4734: 100 t
  total_registration_4734: 500 t
  authorisation_4734: 1000 t
  declaration_1432: 10 m3
  heaviest_fuel_density: 1000 kg/m3
derived:
  fuel_tank:
    # Sub-rubric 1 takes these; sub-rubric 2 takes the others.
    protected_tank: placement == "buried" or (double_walled and leak_detector)
  fuel_depot:
    # A depot has one regime on record, the strictest of its rubrics.
    depot_regime:
      value: >-
        "A" if site.regime_4734 == "A" or site.regime_4331 == "A" or site.regime_1434 == "A"
        else "E" if site.regime_4734 == "E" or site.regime_4331 == "E"
        else "DC" if site.regime_4734 == "DC" or site.regime_4331 == "DC" or site.regime_1434 == "DC" else "NC"
      label: {fr: "Régime du dépôt (4734, 4331 et 1434)", en: "Regime of the depot (4734, 4331 and 1434)"}
  site:
    has_fuel_tank: count(on_site(fuel_tank)) > 0
    fuel_tank_volume: sum(t.volume for t in on_site(fuel_tank))
    fuel_stored:
      value: sum(t.capacity for t in on_site(fuel_tank))
      unit: t
      label: {fr: Produits pétroliers sur le site, en: Petroleum products on site}
    fuel_below_4734: fuel_tank_volume * heaviest_fuel_density < declaration_4734 or fuel_stored < declaration_4734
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
    # Past the sum of both totals, one sub-rubric or the other is reached, however the tanks are built.
    classed_4734: regime_4734 != "NC" or fuel_stored >= declaration_4734 + protected_total_declaration_4734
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
classification:
  - {rubric: "4734", subject: site, regime: regime_4734, applies: has_fuel_tank and today >= seveso_3_wording}
notices:
  - subject: site
    when: today >= seveso_3_wording and classed_4734
    text:
      fr: >-
        Non couvert : les prescriptions des stockages de produits pétroliers classés sous la rubrique 4734 ne sont pas
        contrôlées.
      en: "Not covered: the requirements for petroleum stores classified under rubric 4734 are not checked."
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
    when: count(inside(fuel_tank)) + count(inside(flammable_liquid_store)) == 0
    text:
      fr: Le dépôt ne contient aucun réservoir ni stock. Les décrire pour le classer.
      en: The depot holds no tank or store. Describe them so that it can be classified.
    blocking: true
