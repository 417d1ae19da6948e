# Order of 18 April 2008: buried tanks. A declared depot meets it through fr-li-d 5.1, a declared station through fr-1435-d.
format: 1
id: fr-li-buried
title: {fr: Réservoirs enterrés de liquides inflammables, en: Buried tanks of flammable liquids}
summary:
  fr: >-
    L'arrêté du 18 avril 2008 pour les dépôts et stations enregistrés ou autorisés, et sa distance d'implantation pour
    les stations déclarées que leurs réservoirs classent sous la rubrique 4734.
  en: >-
    The order of 18 April 2008 for registered or authorised depots and stations, and its siting distance for declared
    stations whose tanks are classified under rubric 4734.
source: fr-buried-tanks-2008
country: FR
needs: [fr-nomenclature]
scope:
  fuel_tank: >-
    placement == "buried" and (fuel_depot.applied_regime in ["E", "A"] if installation.kind == "fuel_depot" else
    installation.kind == "filling_station" and site.regime_4734 != "NC")
out_of_scope:
  fr: Aucun réservoir enterré n'est classé sous la rubrique 4734 hors d'un dépôt déclaré.
  en: No buried tank is classified under rubric 4734 outside a declared depot.
notices:
  - subject: filling_station
    when: site.regime_4734 == "DC" and any(t.placement == "buried" for t in inside(fuel_tank))
    text:
      fr: >-
        Les réservoirs de {id} sont classés sous la rubrique 4734 : la déclaration et le contrôle périodique doivent
        viser aussi cette rubrique. Leurs prescriptions sont contrôlées au titre de l'arrêté des stations et de celui du
        18 avril 2008.
      en: >-
        The tanks of {id} are classified under rubric 4734: the declaration and the periodic inspection must cover that
        rubric too. Their requirements are checked under the order on stations and that of 18 April 2008.
