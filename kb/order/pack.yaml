# The pack that the rows of a site's own order make. Each row takes one of the patterns in criteria.yaml.
format: 1
id: order
title: {fr: Arrêté préfectoral du site, en: The site's own order}
source: own-order
not_checked:
  - fr: Les prescriptions de l'arrêté qui ne figurent pas dans le tableau.
    en: The prescriptions of the order that are not in the sheet.
