format: 1
id: fr-risks-2010
title: {fr: Barrières des sites autorisés, en: Barriers of authorised sites}
summary:
  fr: Ce que l'arrêté du 4 octobre 2010 exige des barrières, des utilités, de la formation et des consignes.
  en: What the order of 4 October 2010 requires of barriers, utilities, training and instructions.
source: fr-risks-2010
country: FR
needs: [barriers]
analysis: barriers
scope:
  barrier: stated(site, "establishment_status") and site.establishment_status != "other" and today >= rewritten
out_of_scope:
  fr: L'établissement n'est pas dit autorisé ou Seveso (establishment_status, ou --regime pour une liste), ou la date précède 2022.
  en: The establishment is not said to be authorised or Seveso (establishment_status, or --regime for a list), or the date is before 2022.
parameters:
  rewritten: 2022-02-28           # the order that wrote these articles
  utility_works_due: 2026-01-01   # art. 56
not_checked:
  - fr: L'article 46, qui dit à quelles installations existantes ces articles s'appliquent et à partir de quand, n'a pas été lu.
    en: Article 46, which says which existing installations these articles bind and from when, has not been read.
