# The standard was not read: each clause is a part of it, with the sheets of the guide's annex 4 that report it.
- clause: partie 10 (fiches Chaud9, TE1)
  about: {fr: Protection contre les excès de pression, en: Protection against excess pressure}
  status: checked
  rules: [relief-device, relief-capacity, relief-not-isolable, isolable-sections]
- clause: partie 7 (fiche Chaud8)
  about: {fr: Indicateurs et limiteurs, en: Indicators and limiters}
  status: checked
  rules: [pressure-limiter, low-water-limiter, temperature-limiter, pressure-indication, temperature-indication]
- clause: partie 8 (fiches TuyCombLiq4, TuyGaz3, TuyGaz4)
  about: {fr: Sectionnement du combustible, en: Fuel shut-off}
  status: checked
  rules: [main-fuel-shutoff, burner-safety-valves, burner-manual-shutoff]
- clause: partie 8 (fiche TuyGaz3)
  about: {fr: Régulateur de gaz, en: Gas regulator}
  status: checked
  rules: [gas-regulator, gas-regulator-proven]
- clause: partie 8 (fiche Chaud2)
  about: {fr: Rapport air/combustible, en: Air/fuel ratio}
  status: checked
  rules: [air-fuel-ratio, air-fuel-independence]
- clause: partie 8 (fiche Chaud3)
  about: {fr: Contrôle de flamme, en: Flame supervision}
  status: checked
  rules: [flame-supervision]
- {clause: partie 8 (Chaud6), about: {fr: Balayage, en: Purge}, status: checked, rules: [purge]}
- clause: autres parties
  about: {fr: Reste de la norme, en: The rest of the standard}
  status: not_covered
  reason: {fr: Le guide n'en rapporte pas le contenu., en: The guide does not report its content.}
