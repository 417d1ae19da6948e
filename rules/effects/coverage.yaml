# Annex 2 of the order of 29 September 2005. The fr-pcig-2005 pack accounts for the rest of the order.
- clause: annexe 2, effets thermiques
  about: {fr: Seuils de flux et de dose, en: Flux and dose thresholds}
  status: checked
  rules: [fire-within-limit, bleve-within-limit, within-limit]
- clause: annexe 2, effets de surpression
  about: {fr: Seuils de surpression, en: Overpressure thresholds}
  status: checked
  rules: [within-limit]
- clause: annexe 2, effets toxiques
  about: {fr: Seuils de toxicité par inhalation, en: Inhalation toxicity thresholds}
  status: not_covered
  reason: {fr: Rondier n'a pas de modèle de dispersion toxique., en: Rondier has no model of toxic dispersion.}
- clause: annexe 2, effets de projection
  about: {fr: Impact d'un projectile, en: Impact of a fragment}
  status: out_of_scope
  reason: {fr: L'arrêté ne fixe aucune valeur de référence., en: The order sets no reference value.}
