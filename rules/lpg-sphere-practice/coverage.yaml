- clause: "I, II (sauf II.3.2.4), III, IV (sauf IV.2.4)"
  about:
    fr: Raffinerie, modes de stockage, phénomènes et calculs d'effets
    en: Refinery, kinds of storage, phenomena and effect calculations
  status: out_of_scope
  reason:
    fr: Exposé et calculs, sans mesure de sécurité pour les sphères.
    en: An account and calculations, with no safeguard for spheres.
- clause: "II.3.2.4"
  about: {fr: Sécurité incendie des stockages aériens, en: Fire safety of above-ground storage}
  status: checked
  rules: [twin-relief-valves, deluge, water-injection]
- clause: "IV.2.4"
  about: {fr: Extinction d'un feu de nappe, en: Putting out a pool fire}
  status: checked
  rules: [foam-pumps, foam-reserve]
- clause: "V.1, V.2.1, V.2.2, V.3.1.4, V.3.1.6"
  about:
    fr: Généralités, taux d'application, facteurs aggravants
    en: Generalities, application rate, aggravating factors
  status: out_of_scope
  reason: {fr: Exposé sans mesure à vérifier., en: An account with nothing to check.}
- clause: "V.2.2.1"
  about: {fr: Voisinage du stockage, en: Around the storage area}
  status: review
  rules: [housekeeping, drills]
- clause: "V.2.2.2, V.2.3.1"
  about: {fr: Soupapes et refroidissement, en: Relief valves and cooling}
  status: checked
  rules: [twin-relief-valves, deluge, monitors]
- clause: "V.2.2.2 (fuites et inflammation)"
  about: {fr: Éviter les rejets et leur inflammation, en: Avoiding releases and their ignition}
  status: not_covered
  reason: {fr: Objectifs généraux sans critère., en: General aims with no criterion.}
- clause: "V.2.3.1 (autres moyens)"
  about:
    fr: Prises d'eau, extincteurs, camions
    en: Hydrants, extinguishers, fire engines
  status: not_covered
  reason:
    fr: Inventaire de la raffinerie, sans critère de nombre ni de taille.
    en: The refinery's inventory, with no criterion of number or size.
- clause: "V.2.3.2"
  about:
    fr: Rondes, maintenance, paramètres
    en: Rounds, overhaul, readings
  status: checked
  rules: [daily-round, overhaul, instruments]
- clause: "V.2.3.3"
  about: {fr: Alarmes et détection, en: Alarms and detection}
  status: checked
  rules: [fire-alarm, gas-detectors, gas-alarm-levels]
- clause: "V.2.4.1"
  about: {fr: Mesures techniques, en: Technical measures}
  status: checked
  rules: [sloped-bund, instruments, water-draw-off, depressurising, deluge, monitors, water-curtains, fire-alarm]
- clause: "V.2.4.1 (codes de construction), V.2.4.3 (épaisseur)"
  about:
    fr: Calcul, matériaux, distances
    en: Design, materials, distances
  status: not_covered
  reason: {fr: Le mémoire ne donne aucun chiffre., en: The thesis gives no figure.}
- clause: "V.2.4.2"
  about: {fr: Mesures d'organisation, en: Organisational measures}
  status: checked
  rules: [drills, daily-round, test-file, external-visit, internal-visit, housekeeping]
- clause: "V.2.4.3"
  about: {fr: Foudre, en: Lightning}
  status: checked
  rules: [lightning]
- clause: "V.2.4.4"
  about: {fr: Corrosion, en: Corrosion}
  status: checked
  rules: [corrosion]
- clause: "V.3, V.3.1.1, V.3.1.2"
  about: {fr: Réserve et débit d'eau, en: Water reserve and flow}
  status: checked
  rules: [water-reserve, water-flow, cooling-flow, water-curtains, monitors]
- clause: "V.3.1.3"
  about: {fr: Réserve d'émulseur, en: Concentrate reserve}
  status: checked
  rules: [foam-reserve, foam-containers]
- clause: "V.3.1.5"
  about: {fr: Aménagement du dépôt, en: Layout of the depot}
  status: checked
  rules: [bottom-valves, pump-trip, gas-detectors, foam-pourers]
- clause: "V.3.1.2, V.3.1.3, V.3.1.5 (bacs de liquides)"
  about:
    fr: Feu de toit, produits polaires, écran flottant
    en: Roof fire, polar products, floating screen
  status: out_of_scope
  reason: {fr: Ne concerne pas une sphère de GPL., en: Does not concern an LPG sphere.}
