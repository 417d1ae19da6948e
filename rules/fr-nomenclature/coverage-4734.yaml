# The rubrics of petroleum storage.
- clause: "4734"
  about: {fr: Produits pétroliers et carburants de substitution, en: Petroleum products and alternative fuels}
  status: checked
  rules: [4734-declared, 4734-regime, 4734-double-wall-boundary, 4734-e85-boundary, 4734-tanks-described]
- clause: "1432"
  about: {fr: Stockage de liquides inflammables (jusqu'en 2015), en: Storage of flammable liquids (until 2015)}
  status: not_covered
  subject: site
  when: (has_fuel_tank or has_flammable_liquids) and today < seveso_3_wording
  reason:
    fr: Un contrôle antérieur au 1er juin 2015 le signale, sans calculer le régime.
    en: A check dated before 1 June 2015 says so, and works out no regime.
