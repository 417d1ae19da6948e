format: 1
id: ch-opam
title: {fr: Ordonnance sur les accidents majeurs (OPAM), en: Major accidents ordinance (OPAM)}
summary:
  fr: Seuils quantitatifs, rapport succinct, mesures générales et estimation des dommages.
  en: Threshold quantities, summary report, general measures and damage estimate.
source: ch-opam
country: CH
scope: {lpg_tank: true, fuel_tank: true, fuel_depot: true, gas_cylinder_store: true}
parameters:   # annex 1.1; the ordinance applies above a threshold, not at it
  lpg_threshold: 20 t             # ch. 42, H220
  petrol_threshold: 200 t         # ch. 3, no. 6
  ethanol_fuel_threshold: 200 t   # no. 14
  oil_threshold: 500 t            # no. 15
  kerosene_threshold: 200 t       # no. 18
  serious_harm: 10                # deaths: index 0.3 in the 2018 CARBURA supplement
derived:
  fuel_depot:
    has_undescribed_tanks: >
      count(inside(fuel_tank)) == 0 or sum(b.petrol_tanks + b.jet_fuel_tanks for b in inside(bund))
      > count(t for t in inside(fuel_tank) if t.product in ["petrol", "e85", "jet_fuel"])
  site:
    lpg_stock:
      value: sum(t.capacity for t in on_site(lpg_tank)) + sum(s.capacity for s in on_site(gas_cylinder_store))
      label: {fr: Stock de GPL, en: LPG stock}
    petrol_stock:
      value: sum(t.capacity for t in on_site(fuel_tank) if t.product == "petrol")
      label: {fr: Stock d'essence, en: Petrol stock}
    ethanol_fuel_stock:
      value: sum(t.capacity for t in on_site(fuel_tank) if t.product == "e85")
      label: {fr: Stock de carburant à l'éthanol, en: Ethanol fuel stock}
    oil_stock:
      value: sum(t.capacity for t in on_site(fuel_tank) if t.product in ["diesel", "heating_oil", "heavy_fuel_oil"])
      label: {fr: Stock d'huile de chauffage et de diesel, en: Heating oil and diesel stock}
    kerosene_stock:
      value: sum(t.capacity for t in on_site(fuel_tank) if t.product == "jet_fuel")
      label: {fr: Stock de kérosène, en: Kerosene stock}
    liquid_fuel_over_threshold: >
      count(on_site(fuel_tank)) > 0 and (petrol_stock > petrol_threshold or ethanol_fuel_stock > ethanol_fuel_threshold
      or oil_stock > oil_threshold or kerosene_stock > kerosene_threshold)
      or any(d.has_undescribed_tanks and d.depot_over_opam_threshold for d in on_site(fuel_depot))
    opam_regime:
      value: '"subject" if lpg_stock > lpg_threshold or liquid_fuel_over_threshold else "not_subject"'
      choices:
        subject: {fr: assujetti, en: subject}
        not_subject: {fr: non assujetti, en: not subject}
classification:
  - {rubric: OPAM, subject: site, regime: opam_regime}
notices:
  - when: opam_regime == "not_subject"
    text:
      fr: Le site ne dépasse aucun seuil de l'OPAM ; l'autorité peut néanmoins l'y soumettre s'il présente un danger grave (art. 1 al. 3).
      en: The site exceeds no OPAM threshold; the authority may still apply the ordinance if it presents a serious hazard (art. 1 para. 3).
  - when: opam_regime == "subject" and risk_study_date != never
    text:
      fr: Avoir remis une étude de risque ne rend pas le risque acceptable. L'autorité en décide et peut ordonner des mesures (art. 7 et 8 OPAM) ; lire sa décision.
      en: Filing a risk study does not make the risk acceptable. The authority decides and may order measures (OPAM art. 7 and 8); read its decision.
not_checked:
  - fr: Pour l'OPAM, les substances autres que le GPL et les carburants, les déchets spéciaux, les projections de débris et les dommages à l'environnement.
    en: For OPAM, substances other than LPG and liquid fuels, special waste, flying debris and damage to the environment.
