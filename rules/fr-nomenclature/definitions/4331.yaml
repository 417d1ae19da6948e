# Rubric 4331, flammable liquids of category 2 or 3, and the Seveso sum that the storage rubrics share.
parameters:
  declaration_4331: 50 t
  registration_4331: 100 t
  authorisation_4331: 1000 t
  lower_tier_4331: 5000 t
  lower_tier_4718: 50 t
  lower_tier_4734: 2500 t
derived:
  site:
    has_flammable_liquids: count(on_site(flammable_liquid_store)) > 0
    # Fuels are named by rubric 4734, which takes precedence (R. 511-12).
    flammable_liquids:
      value: sum(s.capacity for s in on_site(flammable_liquid_store))
      unit: t
      label: {fr: Liquides inflammables hors carburants, en: Flammable liquids other than fuels}
    regime_4331:
      value: >-
        "A" if flammable_liquids >= authorisation_4331 else "E" if flammable_liquids >= registration_4331
        else "DC" if flammable_liquids >= declaration_4331 else "NC"
      label: {fr: Régime sous la rubrique 4331, en: Regime under rubric 4331}
    below_seveso: >-
      lpg_on_site / lower_tier_4718 + flammable_liquids / lower_tier_4331 + fuel_stored / lower_tier_4734 < 1
classification:
  - {rubric: "4331", subject: site, regime: regime_4331, applies: has_flammable_liquids and today >= seveso_3_wording}
notices:
  - subject: flammable_liquid_store
    when: established(flammability_category == "category_1")
    text:
      fr: >-
        Non couvert : {id} contient un liquide de catégorie 1, qui relève de la rubrique 4330. Son classement n'est pas
        calculé.
      en: "Not covered: {id} holds a liquid of category 1, which comes under rubric 4330. That is not worked out."
    blocking: true
  - subject: site
    when: has_flammable_liquids and today < seveso_3_wording
    text:
      fr: >-
        Non couvert : avant le 1er juin 2015, les liquides inflammables relevaient de la rubrique 1432, dont le
        classement n'est pas calculé.
      en: "Not covered: before 1 June 2015, flammable liquids came under rubric 1432, which is not worked out."
    blocking: true
  - subject: site
    when: today >= seveso_3_wording and not below_seveso
    text:
      fr: >-
        Non couvert : les obligations Seveso, dues quand les quantités des rubriques 4718, 4734 et 4331 atteignent le
        seuil bas, seules ou par cumul (R. 511-11), ne sont pas contrôlées.
      en: >-
        Not covered: the Seveso duties, owed when the quantities under rubrics 4718, 4734 and 4331 reach the lower tier,
        alone or summed (R. 511-11), are not checked.
    blocking: true
