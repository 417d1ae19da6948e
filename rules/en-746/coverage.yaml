# The standard was not read: each clause is a part of it, with the sheets of the guide's annex 4 that report it.
- clause: partie 2 (fiches Chaud1, Chaud2)
  about: {fr: Régulateur de gaz et défaut d'air, en: Gas regulator and air failure}
  status: checked
  rules: [gas-regulator, air-detectors]
- clause: partie 2 (fiche Chaud3)
  about: {fr: Surveillance de flamme, en: Flame supervision}
  status: checked
  rules: [flame-monitor]
- clause: partie 2 (fiche Chaud6)
  about: {fr: Air de combustion et balayage, en: Combustion air and purge}
  status: checked
  rules: [purge]
- clause: partie 1, 5.8.3 (fiche Chaud7)
  about: {fr: Incendie et explosion, en: Fire and explosion}
  status: review
  rules: [fire-explosion-means]
- clause: partie 1, 5.11.2 (fiche Chaud7)
  about: {fr: Énergies et fluides auxiliaires, en: Auxiliary power and fluids}
  status: review
  rules: [auxiliary-backup]
- clause: autres parties
  about: {fr: Reste de la norme, en: The rest of the standard}
  status: not_covered
  reason: {fr: Le guide n'en rapporte pas le contenu., en: The guide does not report its content.}
