# The order of 1 June 2015, article by article.
- clause: "2 à 8, 10"
  about:
    fr: Définitions, dossier, implantation, localisation des risques, propreté
    en: Definitions, file, siting, hazard zones, cleanliness
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
- clause: "9"
  about: {fr: État des stocks, en: Stock records}
  status: checked
  rules: [safety-data-sheets, daily-inventory, storage-plan, stock-summary]
- clause: "11"
  about: {fr: Contenants fusibles, en: Fusible containers}
  status: checked
  rules: [fusible-containers]
- clause: "11 (reste) à 13"
  about: {fr: "Dispositions constructives, double paroi, accès", en: "Construction, double walls, access"}
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
- clause: "14"
  about: {fr: Moyens de lutte contre l'incendie, en: Fire-fighting means}
  status: checked
  rules: [fire-defence-plan, remaining-needs, first-means-delay, hydrants, hydrant-distance, water-supply,
    extinguishers, emergency-call, absorbent, frost, building-extinguishing, bund-fire-area, training, foam-class,
    fire-drill, foam-rate, foam-stock, water-stock, water-flow, looped-main, tank-cooling, neighbour-cooling]
- clause: "14.II.A (en partie)"
  about: {fr: "Robinets d'incendie armés, raccords de réalimentation", en: "Hose reels, couplings for resupply"}
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
- clause: "15 à 21"
  about:
    fr: Tuyauteries, électricité, foudre, ventilation, détection, évents
    en: Pipes, electrics, lightning, ventilation, detection, vents
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
- clause: "22"
  about: {fr: Rétentions, en: Bunds}
  status: checked
  rules: [bund-condition, bund-drains, bund-upkeep, floor-sealed, bund-wall-gap, incompatible-products, bund-volume,
    bund-wall-rating, bund-wall-height, container-bund-volume]
- clause: "22.II.A et C, III.C et E à G, V"
  about:
    fr: Infiltration, rétention déportée, vague, tuyauteries, rétentions en bâtiment
    en: Infiltration, remote bunds, wave, pipes, bunds in buildings
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
- clause: "23"
  about: {fr: Surveillance, en: Supervision}
  status: checked
  rules: [fence, supervisor, access-control, out-of-hours-watch, building-fire-detection, responder-delay]
- clause: "23.II.D et G, III, 24, 26"
  about:
    fr: Détection de fuite, niveaux de sécurité, travaux, consignes
    en: Leak detection, safety levels, works, instructions
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
- clause: "25"
  about: {fr: Vérifications et suivi des réservoirs, en: Checks and tank inspections}
  status: checked
  rules: [check-register, inspection-plan, tank-file, routine-visit, external-inspection, internal-inspection,
    inspection-follow-up]
- clause: "27 et suivants"
  about:
    fr: Eau, air, sols, bruit, déchets, surveillance des émissions
    en: Water, air, soil, noise, waste, monitoring of emissions
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
- clause: "1"
  about: {fr: Champ d'application et modifications de 2021, en: "Scope, and the amendments of 2021"}
  status: review
  rules: [amended-articles]
