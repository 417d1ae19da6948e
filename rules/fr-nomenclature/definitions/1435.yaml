# Rubric 1435, filling stations. The volumes of all the stations of a site add up.
parameters:
  rubric_1435_created: 2010-04-17
  seveso_3_wording: 2015-06-01
  authorisation_1435_removed: 2016-05-22
  petrol_declaration_1435: 100 m3
  total_declaration_1435: 500 m3
  registration_1435: 20000 m3
  authorisation_1435: 40000 m3
  old_registration_1435: 3500 m3
  old_authorisation_1435: 8000 m3
derived:
  site:
    has_station: count(on_site(filling_station)) > 0
    petrol_dispensed:
      value: sum(s.annual_petrol_volume for s in on_site(filling_station))
      unit: m3
      label: {fr: Essence distribuée par an, en: Petrol dispensed a year}
    fuel_dispensed:
      value: sum(s.annual_total_volume for s in on_site(filling_station))
      unit: m3
      label: {fr: Carburant distribué par an, en: Fuel dispensed a year}
    # Until 2015, diesel counted for a fifth (rubric 1430).
    equivalent_dispensed:
      value: petrol_dispensed + (fuel_dispensed - petrol_dispensed) / 5
      unit: m3
      label: {fr: Volume équivalent distribué par an, en: Equivalent volume dispensed a year}
    regime_1435_until_2015: >-
      "A" if equivalent_dispensed > old_authorisation_1435 else "E" if equivalent_dispensed > old_registration_1435
      else "DC" if equivalent_dispensed > petrol_declaration_1435 else "NC"
    regime_1435_since_2015: >-
      "A" if fuel_dispensed > authorisation_1435 and today < authorisation_1435_removed
      else "E" if fuel_dispensed > registration_1435
      else "DC" if petrol_dispensed > petrol_declaration_1435 or fuel_dispensed > total_declaration_1435 else "NC"
    regime_1435:
      value: regime_1435_since_2015 if today >= seveso_3_wording else regime_1435_until_2015
      label: {fr: Régime sous la rubrique 1435, en: Regime under rubric 1435}
  filling_station:
    # Chooses the pack. The classification itself never rests on the record.
    station_regime: on_record(site.regime_1435, recorded_regime)
classification:
  - {rubric: "1435", subject: site, regime: regime_1435, applies: has_station and today >= rubric_1435_created}
notices:
  - subject: filling_station
    when: today >= rubric_1435_created and station_regime == "A"
    text:
      fr: >-
        Non couvert : les prescriptions des stations-service soumises à autorisation (rubrique 1435) ne sont pas
        contrôlées.
      en: "Not covered: the requirements for filling stations under authorisation (rubric 1435) are not checked."
    blocking: true
  - subject: site
    when: has_station and today < rubric_1435_created
    text:
      fr: "Non couvert : avant le 17 avril 2010, les stations-service relevaient de la rubrique 1434."
      en: "Not covered: before 17 April 2010, filling stations came under rubric 1434."
    blocking: true
