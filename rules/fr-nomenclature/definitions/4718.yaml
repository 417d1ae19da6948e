# Rubric 4718, liquefied flammable gases (1412 until June 2015). Quantities add up over the site.
parameters:
  declaration_4718: 6 t
  authorisation_4718: 50 t
  cylinder_authorisation_4718: 35 t
  split_4718: 2017-11-24  # decree 2017-1595 gave transportable receptacles their own thresholds
derived:
  lpg_storage:
    lpg_tank_count: count(inside(lpg_tank))
    holds_lpg: lpg_tank_count + count(inside(gas_cylinder_store)) > 0
    declared_above_threshold: established(recorded_regime == "DC" and declared_capacity >= declaration_4718)
    # Chooses the pack. A small total proves nothing where no tank is described, or where the declaration tells of more.
    lpg_regime: >-
      recorded_regime if not holds_lpg or (declared_above_threshold and established(site.regime_4718 == "NC"))
      else on_record(site.regime_4718, recorded_regime)
  site:
    has_lpg: count(on_site(lpg_tank)) + count(on_site(gas_cylinder_store)) > 0
    lpg_in_tanks:
      value: sum(t.capacity for t in on_site(lpg_tank))
      unit: t
      label: {fr: Gaz liquéfié en réservoirs, en: Liquefied gas in tanks}
    lpg_in_cylinders:
      value: sum(c.capacity for c in on_site(gas_cylinder_store))
      unit: t
      label: {fr: Gaz liquéfié en bouteilles, en: Liquefied gas in cylinders}
    lpg_on_site:
      value: lpg_in_tanks + lpg_in_cylinders
      unit: t
      label: {fr: Gaz liquéfié sur le site, en: Liquefied gas on site}
    regime_1412: '"A" if lpg_on_site >= authorisation_4718 else "DC" if lpg_on_site > declaration_4718 else "NC"'
    regime_4718_summed: >-
      "A" if lpg_on_site >= authorisation_4718 else "DC" if lpg_on_site >= declaration_4718 else "NC"
    regime_4718_split: >-
      "A" if lpg_in_tanks >= authorisation_4718 or lpg_in_cylinders >= cylinder_authorisation_4718
      else "DC" if lpg_in_tanks >= declaration_4718 or lpg_in_cylinders >= declaration_4718 else "NC"
    regime_4718:
      value: >-
        regime_1412 if today < seveso_3_wording
        else regime_4718_summed if today < split_4718 else regime_4718_split
      label: {fr: Régime sous la rubrique 4718, en: Regime under rubric 4718}
    # Since the split, a few cylinders beside classified tanks are not classified themselves.
    cylinders_classified: >-
      count(on_site(gas_cylinder_store)) > 0 and (today < split_4718 or lpg_in_cylinders >= declaration_4718)
classification:
  - {rubric: "4718", subject: site, regime: regime_4718, applies: has_lpg and today >= seveso_3_wording}
  - {rubric: "1412", subject: site, regime: regime_1412, applies: has_lpg and today < seveso_3_wording}
notices:
  - subject: site
    when: established(regime_4718 == "A" or any(s.lpg_regime == "A" for s in on_site(lpg_storage)))
    text:
      fr: >-
        Non couvert : les prescriptions des stockages de gaz liquéfié soumis à autorisation (rubrique 4718) ne sont pas
        contrôlées.
      en: "Not covered: the requirements for liquefied gas stores under authorisation (rubric 4718) are not checked."
    blocking: true
  - subject: site
    when: cylinders_classified and regime_4718 == "DC"
    text:
      fr: >-
        Non couvert : les prescriptions propres aux bouteilles et autres récipients transportables (rubrique 4718) ne
        sont pas contrôlées.
      en: >-
        Not covered: the requirements for cylinders and other transportable receptacles (rubric 4718) are not checked.
    blocking: true
  - subject: site
    when: any(not s.holds_lpg for s in on_site(lpg_storage))
    text:
      fr: Un stockage de GPL ne contient aucun réservoir. Décrire ses réservoirs ou ses bouteilles pour le classer.
      en: An LPG storage holds no tank. Describe its tanks or cylinders so that it can be classified.
    blocking: true
