# Rubric 1434, loading of tankers and mobile containers, in its wording of June 2015.
parameters:
  declaration_1434: 5 m3/h
  authorisation_1434: 100 m3/h
derived:
  site:
    has_loading_bay: count(on_site(loading_bay)) > 0
    loading_flow:
      value: sum(b.max_flow_rate for b in on_site(loading_bay) if b.loads_tankers)
      unit: m3/h
      label: {fr: Débit maximal de chargement, en: Maximum loading flow}
    regime_1434:
      value: >-
        "A" if regime_4734 == "A" or regime_4331 == "A" or loading_flow >= authorisation_1434
        else "DC" if loading_flow >= declaration_1434 else "NC"
      label: {fr: Régime sous la rubrique 1434, en: Regime under rubric 1434}
classification:
  - {rubric: "1434", subject: site, regime: regime_1434, applies: has_loading_bay and today >= seveso_3_wording}
notices:
  - subject: site
    when: has_loading_bay and (regime_1434 != "NC" or today < seveso_3_wording)
    text:
      fr: >-
        Non couvert : les prescriptions des postes de chargement et de déchargement (rubrique 1434) ne sont pas
        contrôlées.
      en: "Not covered: the requirements for loading and unloading bays (rubric 1434) are not checked."
    blocking: true
