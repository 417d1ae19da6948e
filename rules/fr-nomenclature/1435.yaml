# Rubric 1435: the regime on record, and where our copy of the nomenclature stops.
- id: 1435-declared
  like: fr-installation-regime/declared
  clause: "1435"
  subject: filling_station
  let:
    actual_regime: site.regime_1435
  examples:
    - given: {declared_regime: none, annual_petrol_volume: 100 m3, annual_total_volume: 500 m3}
      outcome: not_applicable
    - {given: {declared_regime: none, annual_petrol_volume: 101 m3, annual_total_volume: 500 m3}, outcome: fail}
    - {given: {declared_regime: none, annual_petrol_volume: 100 m3, annual_total_volume: 501 m3}, outcome: fail}
    - {given: {declared_regime: DC, annual_petrol_volume: 100 m3, annual_total_volume: 501 m3}, outcome: pass}

- id: 1435-regime
  like: fr-installation-regime/declared-regime
  clause: "1435"
  subject: filling_station
  let:
    actual_regime: site.regime_1435
  examples:
    - {given: {declared_regime: DC, annual_petrol_volume: 3000 m3, annual_total_volume: 20000 m3}, outcome: pass}
    - {given: {declared_regime: DC, annual_petrol_volume: 3000 m3, annual_total_volume: 20001 m3}, outcome: fail}
    - given: {declared_regime: E, annual_petrol_volume: 3000 m3, annual_total_volume: 40000 m3}
      as_of: 2016-05-21
      outcome: pass
    - given: {declared_regime: A, annual_petrol_volume: 3000 m3, annual_total_volume: 40001 m3}
      as_of: 2016-05-21
      outcome: pass
    - given: {declared_regime: E, annual_petrol_volume: 3000 m3, annual_total_volume: 40001 m3}
      as_of: 2016-05-22
      outcome: pass
    - given: {declared_regime: DC, annual_petrol_volume: 3000 m3, annual_total_volume: 5500 m3}
      as_of: 2015-05-31
      outcome: pass
    - given: {declared_regime: DC, annual_petrol_volume: 3000 m3, annual_total_volume: 5505 m3}
      as_of: 2015-05-31
      outcome: fail
    - given: {declared_regime: E, annual_petrol_volume: 3000 m3, annual_total_volume: 28000 m3}
      as_of: 2015-05-31
      outcome: pass
    - given: {declared_regime: A, annual_petrol_volume: 3000 m3, annual_total_volume: 28005 m3}
      as_of: 2015-05-31
      outcome: pass
    - {given: {declared_regime: none, annual_petrol_volume: 3000 m3}, outcome: not_applicable}

- id: 1435-ceiling
  title: {fr: Plafond de la déclaration, en: Ceiling of the declaration regime}
  clause: "1.4"
  severity: major
  check_point: true
  subject: filling_station
  source: fr-1435-d-2010
  applies: declared_regime in ["DC", "D"]
  exempt: {fr: La station n'est pas sous le régime de la déclaration., en: The station is not on record as declared.}
  require: site.regime_1435 in ["NC", "DC"]
  requirement:
    fr: Le volume distribué par an ne dépasse pas le plafond du régime de la déclaration.
    en: The volume dispensed a year does not exceed the ceiling of the declaration regime.
  remedy: {fr: Déposer une demande d'enregistrement., en: Apply for registration.}
  verify: {fr: Additionner les ventes de la dernière année., en: Add up the last year's sales.}
  examples:
    - {given: {declared_regime: DC, annual_total_volume: 20000 m3}, outcome: pass}
    - {given: {declared_regime: DC, annual_total_volume: 20001 m3}, outcome: fail}
    - {given: {declared_regime: E}, outcome: not_applicable}

- id: 1435-upper-boundary
  title: {fr: Régime des très grandes stations, en: Regime of very large stations}
  clause: "1435"
  subject: filling_station
  applies: today >= authorisation_1435_removed and site.fuel_dispensed > authorisation_1435
  exempt:
    fr: Le volume distribué ne laisse pas de doute sur le régime.
    en: The volume dispensed leaves no doubt about the regime.
  review:
    fr: "Confirmer l'enregistrement : la suppression de l'autorisation en mai 2016 est déduite d'une source secondaire."
    en: "Confirm registration: the removal of authorisation in May 2016 is inferred from a secondary source."
  requirement:
    fr: Au-delà de {authorisation_1435} par an, le régime se lit dans la nomenclature en vigueur.
    en: Above {authorisation_1435} a year, the regime is to be read in the nomenclature in force.
  verify: {fr: Lire la rubrique 1435 en vigueur., en: Read rubric 1435 as it stands.}
  examples:
    - {given: {annual_total_volume: 40001 m3}, outcome: review}
    - {given: {annual_total_volume: 40000 m3}, outcome: not_applicable}
