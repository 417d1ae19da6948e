format: 1
id: fr-seveso-2014
title: {fr: MMR des établissements Seveso, en: Barriers of Seveso establishments}
summary:
  fr: Ce que l'arrêté du 26 mai 2014 exige de la liste des MMR, de leurs utilités et de leur suivi.
  en: What the order of 26 May 2014 requires of the barrier list, the barriers' utilities and their follow-up.
source: fr-seveso-2014
country: FR
needs: [barriers]
analysis: barriers
scope:
  barrier: stated(site, "establishment_status") and site.establishment_status in ["lower_tier", "upper_tier"] and today >= rewritten
out_of_scope:
  fr: L'établissement n'est pas dit Seveso (establishment_status, ou --regime pour une liste), ou la date précède 2022.
  en: The establishment is not said to be a Seveso site (establishment_status, or --regime for a list), or the date is before 2022.
parameters:
  rewritten: 2022-02-28           # article 7.5 refers to article 54 of the 2010 order, which dates from that day
  list_due: 2023-01-01            # art. 7
  utility_works_due: 2026-01-01   # art. 7.5
