# The order of 3 October 2010, article by article.
- clause: "1, 2"
  about: {fr: Champ et définitions, en: Scope and definitions}
  status: out_of_scope
  reason:
    fr: Repris dans le champ, le calendrier et la capacité équivalente.
    en: Carried by the scope, the calendar and the equivalent capacity.
- clause: "3 à 18"
  about:
    fr: Implantation, accès, construction et équipement des réservoirs
    en: Siting, access, build and fittings of the tanks
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
- clause: "19-1, 19-2"
  about: {fr: Rétention des citernes et des autres liquides, en: Bunds for tankers and other liquids}
  status: not_covered
  reason: {fr: Ces stockages ne sont pas décrits., en: These stores are not described.}
- clause: "19-3"
  about: {fr: Disponibilité des rétentions, en: Availability of the bunds}
  status: checked
  rules: [bunds-available]
- clause: "20"
  about: {fr: Volume des rétentions, en: Bund volume}
  status: checked
  rules: [bund-volume]
- clause: "21"
  about: {fr: Rétentions déportées, en: Remote bunds}
  status: checked
  rules: [remote-bund]
- clause: "22"
  about: {fr: "Étanchéité, tenue et dimensions des rétentions", en: "Lining, strength and size of the bunds"}
  status: checked
  rules: [bund-lining, bund-condition, bund-examination, bund-wall-rating, bund-wave, bund-wall-height, bund-wall-gap,
    bund-area]
- clause: "22-2-3, 22-6 à 22-9"
  about:
    fr: Rupture, accès, tuyauteries, pompes et détection dans les rétentions
    en: Rupture, access, pipes, pumps and detection in the bunds
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
- clause: "23 à 27"
  about:
    fr: Produits incompatibles, double paroi, tuyauteries et pompes
    en: Incompatible products, double walls, pipes and pumps
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
- clause: "28"
  about: {fr: Dossier de suivi, en: Tank file}
  status: checked
  rules: [tank-file]
- clause: "29"
  about: {fr: Inspections des réservoirs, en: Tank inspections}
  status: checked
  rules: [inspection-plan, routine-visit, external-inspection, internal-inspection, inspection-follow-up]
- clause: "30"
  about: {fr: Inventaire des stocks, en: Stock inventory}
  status: checked
  rules: [daily-inventory, safety-data-sheets]
- clause: "31 à 36, 38 à 42"
  about:
    fr: Consignes, surveillance et autres mesures de prévention
    en: Instructions, supervision and other preventive measures
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
- clause: "37"
  about: {fr: Vérifications et formation, en: Checks and training}
  status: checked
  rules: [check-register, electrical-checks, training]
- clause: "43-1"
  about: {fr: Stratégie de lutte contre l'incendie, en: Fire-fighting strategy}
  status: checked
  rules: [fire-defence-plan, remaining-needs]
- clause: "43-2"
  about: {fr: Équipements et personnel, en: Equipment and staff}
  status: checked
  rules: [mutual-aid-terms, responder-flux, first-means-delay, responder-delay]
- clause: "43-2-6"
  about: {fr: Bassins de confinement, en: Containment basins}
  status: not_covered
  subject: fuel_depot
  when: cohort != "before_2011"
  reason:
    fr: Leur exposition au feu se lit dans l'étude de dangers.
    en: Their exposure to fire is to be read in the hazard study.
- clause: "43-3"
  about:
    fr: Eau, émulseur, taux d'application et refroidissement
    en: Water, concentrate, application rates and cooling
  status: checked
  rules: [pumps-out-of-reach, fire-service-means, couplings, standby-pump, fire-tests, foam-rate, foam-blanket,
    foam-stock, water-stock, water-flow, tank-cooling, neighbour-cooling, looped-main]
- clause: "43-4"
  about: {fr: Récipients mobiles, en: Mobile containers}
  status: not_covered
  subject: fuel_depot
  when: count(inside(flammable_liquid_store)) > 0
  reason:
    fr: Renvoie à l'arrêté du 24 septembre 2020, que nous ne détenons pas.
    en: Refers to the order of 24 September 2020, which we do not hold.
- clause: "43-5"
  about: {fr: Autres moyens de lutte, en: Other fire-fighting means}
  status: checked
  rules: [extinguishers, fire-alarm, emergency-call, rescue-plans, absorbent]
- clause: "43-6"
  about: {fr: Consignes incendie, en: Fire instructions}
  status: checked
  rules: [fire-instructions]
- clause: "43-7"
  about: {fr: Moyens complémentaires, en: Extra means}
  status: checked
  rules: [long-fire-supply, extra-reserves]
- clause: "44 à 52, 55 à 63"
  about:
    fr: Composés organiques volatils, prélèvements, eaux souterraines, déchets, bruit, odeurs
    en: Volatile organic compounds, water intake, groundwater, waste, noise, odour
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
- clause: "53"
  about: {fr: Réseaux de collecte, en: Drains}
  status: checked
  rules: [drain-shutoff, drains]
- clause: "54"
  about: {fr: Rejets d'eau, en: Water discharges}
  status: checked
  rules: [discharge-limits, separator-upkeep, floor-sealed, discharge-analysis]
- clause: "54-1, 54-2 (en partie)"
  about:
    fr: Volume de confinement ; température, zinc, benzène, toluène et xylènes
    en: Containment volume; temperature, zinc, benzene, toluene and xylenes
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
- clause: "64, 65"
  about: {fr: Abrogations et exécution, en: Repeals and execution}
  status: out_of_scope
  reason: {fr: Sans prescription., en: No requirement.}
