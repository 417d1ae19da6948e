# Rubric 1414, filling with liquefied gas. Its thresholds have stood since June 2015; 2019 only renumbered them.
parameters:
  daily_declaration_1414: 2
  daily_authorisation_1414: 20
  weekly_authorisation_1414: 75
derived:
  lpg_storage:
    # Most storages are only refilled now and then, so sub-rubrics 1, 2 and 4 wait until one says more.
    fills_receptacles: established(fills_cylinders or tanker_to_tanker)
    transfers_stated: stated(daily_transfers) or stated(weekly_transfers)
    transfer_regime: >-
      "A" if fills_receptacles or site.regime_4718 == "A" or daily_transfers >= daily_authorisation_1414
      or weekly_transfers >= weekly_authorisation_1414 else "DC" if daily_transfers >= daily_declaration_1414 else "NC"
    transfers_gas: fills_receptacles or transfers_stated
  site:
    has_lpg_station: count(on_site(lpg_station)) > 0
    regime_1414:
      value: >-
        "A" if any(s.transfers_gas and s.transfer_regime == "A" for s in on_site(lpg_storage))
        else "DC" if has_lpg_station or any(s.transfers_gas and s.transfer_regime == "DC" for s in on_site(lpg_storage))
        else "NC"
      label: {fr: Régime sous la rubrique 1414, en: Regime under rubric 1414}
classification:
  - rubric: "1414"
    subject: site
    regime: regime_1414
    applies: today >= seveso_3_wording and (has_lpg_station or any(s.transfers_gas for s in on_site(lpg_storage)))
notices:
  - subject: lpg_storage
    when: transfers_gas and (transfer_regime != "NC" or today < seveso_3_wording)
    text:
      fr: >-
        Non couvert : les prescriptions de l'emplissage de bouteilles et du chargement ou déchargement de citernes de
        gaz (rubrique 1414) ne sont pas contrôlées.
      en: >-
        Not covered: the requirements for filling cylinders and for loading or unloading gas tankers (rubric 1414) are
        not checked.
    blocking: true
  - subject: lpg_station
    when: today < seveso_3_wording
    text:
      fr: "Non couvert : la distribution de GPL (rubrique 1414) n'est contrôlée qu'à partir du 1er juin 2015."
      en: "Not covered: LPG dispensing (rubric 1414) is checked only from 1 June 2015."
    blocking: true
