# Rubric 1434, loading of tankers and mobile containers, whose thresholds have stood since June 2015.
parameters:
  declaration_1434: 5 m3/h
  authorisation_1434: 100 m3/h
derived:
  fuel_depot:
    loading_bays: count(inside(loading_bay))
    # Chooses the pack. The classification itself never rests on the record.
    # A depot's record is its strictest regime, so under a registered storage the flow alone decides.
    loading_regime: >-
      "DC" if established(applied_regime == "E" and declaration_1434 <= site.loading_flow < authorisation_1434)
      else on_record(site.regime_1434, recorded_regime)
    lacks_its_bays: loading_bays == 0 and established(declared_loading_flow >= declaration_1434)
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
    when: has_loading_bay and (established(regime_1434 == "A") or today < seveso_3_wording)
    text:
      fr: >-
        Non couvert : les prescriptions des postes de chargement et de déchargement (rubrique 1434) ne sont
        contrôlées que sous le régime de la déclaration, et depuis juin 2015.
      en: >-
        Not covered: the requirements for loading and unloading bays (rubric 1434) are checked only under declaration,
        and since June 2015.
    blocking: true
  - subject: site
    when: count(on_site(loading_bay)) > sum(d.loading_bays for d in on_site(fuel_depot)) and regime_1434 == "DC"
    text:
      fr: >-
        Un poste de chargement classé (rubrique 1434) n'est contrôlé que dans un dépôt : décrire un dépôt de liquides
        inflammables et l'y placer.
      en: A classified loading bay (rubric 1434) is checked only in a depot. Describe a fuel depot and put it there.
    blocking: true
  - subject: fuel_depot
    when: lacks_its_bays
    text:
      fr: Un débit de chargement est déclaré pour {id}, mais aucun poste n'est décrit. Décrire ses postes de chargement.
      en: A loading flow is declared for {id}, but no bay is described. Describe its loading bays.
    blocking: true
