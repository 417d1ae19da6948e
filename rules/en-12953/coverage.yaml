# The standard was not read: each clause is a part of it, with the sheets of the guide's annex 4 that report it.
- clause: partie 8 (fiche Chaud9)
  about: {fr: Protection contre les excès de pression, en: Protection against excess pressure}
  status: checked
  rules: [relief-device, relief-capacity, relief-not-isolable, relief-set-pressure]
- clause: partie 6 (fiche Chaud8)
  about: {fr: Indicateurs et limiteurs, en: Indicators and limiters}
  status: checked
  rules: [pressure-limiter, temperature-limiter, pressure-indication, temperature-indication]
- clause: parties 6 et 9 (fiche TF1)
  about: {fr: "Niveau d'eau, alimentation et chaîne du limiteur", en: "Water level, feed and the limiter's chain"}
  status: checked
  rules: [low-water-limiter, level-indication, feed-water-control]
- clause: partie 7 (fiches TuyCombLiq4, TuyGaz3, TuyGaz4)
  about: {fr: Sectionnement du combustible, en: Fuel shut-off}
  status: checked
  rules: [main-fuel-shutoff]
- clause: partie 7 (fiche TuyGaz3)
  about: {fr: Régulateur de gaz, en: Gas regulator}
  status: checked
  rules: [gas-regulator, gas-regulator-proven]
- {clause: partie 7 (Chaud2), about: {fr: Amenée d'air, en: Air supply}, status: checked, rules: [air-supply]}
- clause: partie 7 (fiche Chaud3)
  about: {fr: Contrôle de flamme, en: Flame supervision}
  status: checked
  rules: [flame-supervision]
- {clause: partie 7 (Chaud6), about: {fr: Balayage, en: Purge}, status: checked, rules: [purge]}
- clause: autres parties
  about: {fr: Reste de la norme, en: The rest of the standard}
  status: not_covered
  reason: {fr: Le guide n'en rapporte pas le contenu., en: The guide does not report its content.}
