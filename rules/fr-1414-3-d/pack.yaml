format: 1
id: fr-1414-3-d
title: {fr: Distribution de GPL carburant, en: LPG dispensing}
summary:
  fr: Chapitres 1 à 4 de l'annexe I de l'arrêté du 30 août 2010, pour le GPL, avec leurs points de contrôle périodique.
  en: Chapters 1 to 4 of annex I of the order of 30 August 2010, for LPG, with their periodic check points.
source: fr-1414-3-d-2010
country: FR
needs: [fr-nomenclature]
scope:
  lpg_station: today >= classified_from  # the rubric has no threshold
out_of_scope:
  fr: La distribution de GPL n'est contrôlée qu'à partir du 1er juin 2015.
  en: LPG dispensing is checked only from 1 June 2015.
not_checked:
  - {fr: La distribution de gaz naturel liquéfié., en: The dispensing of liquefied natural gas.}
  - fr: Pour un contrôle à une date passée, les rédactions antérieures de l'arrêté, dont les dates sont inconnues.
    en: For a check as of a past day, the order's earlier wordings, whose dates are not known.

# Annex II. Its delays, of a year at most from publication, had all run out by June 2015.
calendar:
  cohort: lpg_station.cohort
  clauses:
    default: {else: always}
    since_1998: &since_1998 {before_1998: never, else: always}
    "1.1.2": *since_1998
    "2.1": *since_1998
    "2.3": *since_1998
    "2.4": *since_1998
    "2.5": *since_1998

parameters:
  classified_from: 2015-06-01
  # The order says "before" and "after" this day; the day itself gets the stricter rules.
  order_of_1998_from: 1998-10-01
  # Six months from its signature: our copy does not give the day of publication, from which they really run.
  order_applies: 2011-02-28

derived:
  lpg_station:
    cohort:
      value: '"from_1998" if permit_date >= order_of_1998_from else "before_1998"'
      label: {fr: Génération de l'installation, en: Cohort of the installation}
      choices:
        from_1998: {fr: déclarée depuis le 1er octobre 1998, en: declared since 1 October 1998}
        before_1998: {fr: déclarée avant le 1er octobre 1998, en: declared before 1 October 1998}
    unattended: service_mode == "unattended"
    extinguishing_mandatory: unattended
    counted_from: max(commissioning_date, order_applies)
    # Each island has a dispenser, described or not.
    dispenser_count: islands if established(islands > count(inside(lpg_dispenser))) else count(inside(lpg_dispenser))

notices:
  - subject: lpg_station
    when: count(inside(lpg_dispenser)) < max(1, dispenser_count) or count(on_site(lpg_tank)) == 0
    text:
      fr: >-
        Décrire les appareils de distribution de GPL et, dans un stockage de GPL, leur réservoir : ce qui n'est pas
        décrit n'est ni contrôlé ni classé.
      en: >-
        Describe the LPG dispensers and, in an LPG storage, their tank: what is not described is neither checked nor
        classified.
    blocking: true
