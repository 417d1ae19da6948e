# The arithmetic that fr-li-a and fr-li-e share. Their rules compare its results with the depot's means.
format: 1
id: fr-li-fires
title: {fr: Feux de réservoir et de rétention d'un dépôt, en: Tank and bund fires of a depot}
summary:
  fr: >-
    Mousse, eau et refroidissement de chaque feu, aux taux de l'arrêté du 3 octobre 2010 (article 43, annexes 5 et 6) ou
    de celui du 1er juin 2015 (article 14, annexe II).
  en: >-
    Foam, water and cooling for each fire, at the rates of the order of 3 October 2010 (article 43, annexes 5 and 6) or
    of 1 June 2015 (article 14, annex II).
source: rondier-fire-sizing
country: FR
needs: [fr-nomenclature]
analysis: firefighting
scope:
  fuel_depot: under_2010_order or under_article_14
out_of_scope:
  fr: Aucun dépôt à réservoirs aériens n'est tenu de dimensionner ses moyens d'extinction.
  en: No depot with tanks above ground has to size its means of extinction.
not_checked:
  - fr: "Le prorata entre plusieurs moyens d'application sur un même feu : le moins favorable vaut pour tous."
    en: "The sharing of one fire between several means of application: the least favourable stands for all."
