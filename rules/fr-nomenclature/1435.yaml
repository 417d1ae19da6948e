# Rubric 1435: the regime on record against the volumes dispensed.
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
    - {given: {declared_regime: none, annual_total_volume: 68 m3}, outcome: not_applicable}

- id: 1435-regime
  like: fr-installation-regime/declared-regime
  clause: "1435"
  subject: filling_station
  let:
    actual_regime: site.regime_1435
  examples:
    - {given: {declared_regime: DC, annual_petrol_volume: 3000 m3, annual_total_volume: 20000 m3}, outcome: pass}
    - {given: {declared_regime: D, annual_total_volume: 600 m3}, outcome: pass}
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
  finding:
    fr: La station est déclarée, mais son volume de {site.fuel_dispensed} par an relève du régime {site.regime_1435}.
    en: The station is declared, but its {site.fuel_dispensed} a year fall under regime {site.regime_1435}.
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
  applies: today >= seveso_3_wording and established(site.fuel_dispensed > authorisation_1435)
  exempt:
    fr: Rien n'indique que la station distribue plus de {authorisation_1435} par an.
    en: Nothing shows that the station dispenses over {authorisation_1435} a year.
  require: declared_regime == "A" or (today >= authorisation_1435_removed and declared_regime == "E")
  finding:
    fr: La station distribue {site.fuel_dispensed} par an sans l'acte que ce volume exige.
    en: The station dispenses {site.fuel_dispensed} a year without the permit that this volume calls for.
  requirement:
    fr: >-
      Au-delà de {authorisation_1435} par an, une station est autorisée ou, depuis le {authorisation_1435_removed},
      enregistrée.
    en: Above {authorisation_1435} a year a station is authorised or, since {authorisation_1435_removed}, registered.
  remedy: {fr: Régulariser la situation en préfecture., en: Regularise the position with the prefecture.}
  verify: {fr: Demander l'arrêté préfectoral., en: Ask for the prefectoral order.}
  examples:
    - {given: {declared_regime: E, annual_total_volume: 40001 m3}, as_of: 2016-05-22, outcome: pass}
    - {given: {declared_regime: E, annual_total_volume: 40001 m3}, as_of: 2016-05-21, outcome: fail}
    - {given: {annual_total_volume: 40000 m3}, outcome: not_applicable}
