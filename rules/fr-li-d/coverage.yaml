# The order of 22 December 2008, point by point. Numbers are those of annex I.
- clause: "art. 1 à 5, 1.3, 1.8"
  about:
    fr: Objet, dates, contenu de la déclaration, définitions
    en: Purpose, dates, content of the declaration, definitions
  status: out_of_scope
  reason:
    fr: Repris dans le champ et le calendrier ; une adaptation préfectorale se saisit comme dérogation.
    en: Carried by the scope and the calendar; a prefectoral adaptation is entered as a waiver.
- clause: "1.1.1"
  about: {fr: Conformité à la déclaration, en: Conformity with the declaration}
  status: checked
  rules: [matches-declaration]
- clause: "1.1.2"
  about: {fr: Contrôle périodique, en: Periodic inspection}
  status: checked
  rules: [periodic-inspection, inspection-reports, corrective-actions, compliance-schedule, follow-up-inspection,
    major-findings-cleared]
- clause: "1.2"
  about: {fr: Modifications, en: Changes}
  status: checked
  rules: [changes-notified]
- clause: "1.4"
  about: {fr: Dossier installation classée, en: The file}
  status: checked
  rules: [declaration-receipt, general-requirements, prefectoral-orders, plans, drain-plan, declared-quantity]
- clause: "1.5"
  about: {fr: Accidents et pollutions, en: Accidents and pollution}
  status: checked
  rules: [incidents-reported, accident-register]
- clause: "1.6, 1.7, 10"
  about: {fr: "Changement d'exploitant, cessation, remise en état", en: "Change of operator, closure, restoration"}
  status: out_of_scope
  reason:
    fr: Démarches ponctuelles, hors de l'exploitation courante.
    en: One-off steps, outside normal operation.
- clause: "2.1"
  about: {fr: Implantation, en: Siting}
  status: checked
  rules: [buried-distance, boundary-distance, tank-spacing, amended-siting, e85-under-building, fill-point-outdoors]
- clause: "2.2"
  about: {fr: Accessibilité, en: Access}
  status: checked
  rules: [fire-engine-access, engine-road, passing-bays, ladder-way, exit-path]
- clause: "2.3"
  about: {fr: Comportement au feu, en: Fire behaviour}
  status: checked
  rules: [fire-resistance, smoke-vents]
- clause: "2.4"
  about: {fr: Ventilation, en: Ventilation}
  status: checked
  rules: [ventilation]
- clause: "2.5"
  about: {fr: Installations électriques, en: Electrical installations}
  status: checked
  rules: [electrical-checks, electrical-check-date, electrical-check-extent, lighting]
- clause: "2.6"
  about: {fr: Mise à la terre, en: Earthing}
  status: checked
  rules: [earthing, earth-resistance]
- clause: "2.7.1"
  about: {fr: Sol des aires et locaux, en: Floors}
  status: checked
  rules: [floor-sealed, spill-collection]
- clause: "2.7.2"
  about: {fr: Rétentions, en: Bunds}
  status: checked
  rules: [bund-volume, bund-condition, bund-drains, incompatible-products, bund-upkeep]
- clause: "2.7.3"
  about: {fr: Parois des rétentions, en: Bund walls}
  status: checked
  rules: [bund-walls]
- clause: "2.7.5"
  about: {fr: Rétention des récipients mobiles, en: Bunds for mobile containers}
  status: checked
  rules: [container-bund-volume]
- clause: "2.7.3 (reste), 2.7.4, 2.7.6, 2.7.7"
  about: {fr: Rétentions construites depuis 2022, en: Bunds built since 2022}
  status: not_covered
  subject: fuel_depot
  when: has_surface_storage and has_recent_bund
  reason: {fr: Ajoutés en 2021 ; nous n'en avons pas le texte., en: Added in 2021; we lack their text.}
- clause: "3"
  about: {fr: Exploitation et entretien, en: Operation and upkeep}
  status: checked
  rules: [supervisor, access-control, safety-data-sheets, labelling, cleanliness, bunds-clean, stock-register,
    storage-plan, operating-instructions, check-register]
- clause: "4.1"
  about: {fr: Localisation des risques, en: Hazard zones}
  status: checked
  rules: [hazard-zone-plan, hazard-zone-signs]
- clause: "4.2"
  about: {fr: Protection individuelle, en: Personal protection}
  status: checked
  rules: [protective-equipment]
- clause: "4.3.1"
  about: {fr: Moyens de lutte contre l'incendie, en: Fire-fighting means}
  status: checked
  rules: [hydrant-distance, extinguishers, emergency-call, rescue-plans, absorbent, fire-blanket, foam-reserve]
- clause: "4.3.6"
  about: {fr: Plan de défense incendie, en: Fire defence plan}
  status: checked
  rules: [fire-defence-plan, fire-defence-plan-sent, responder-delay]
- clause: "4.3"
  about: {fr: Protection des stockages aériens, en: Protection of storage above ground}
  status: checked
  rules: [water-supply, automatic-protection]
- clause: "1.9, 4.3.2 à 4.3.5"
  about:
    fr: Bâtiments ouverts ; eau, détection et extinction des stockages aériens
    en: Open buildings; water, detection and extinguishing for storage above ground
  status: not_covered
  subject: fuel_depot
  when: has_surface_storage and today >= amended_from
  reason: {fr: Ajoutés en 2021 ; nous n'en avons pas le texte., en: Added in 2021; we lack their text.}
- clause: "4.4"
  about: {fr: Interdiction des feux, en: Ban on fires}
  status: checked
  rules: [fire-ban]
- clause: "4.5"
  about: {fr: Permis de feu, en: Hot work permits}
  status: checked
  rules: [work-permits]
- clause: "4.6"
  about: {fr: Consignes et formation, en: Instructions and training}
  status: checked
  rules: [safety-instructions, staff-informed, fire-training, amended-instructions]
- clause: "5.1"
  about: {fr: Stockages enterrés, en: Buried storage}
  status: checked
  rules: [double-wall, leak-detector-check, leak-alarm-test, single-wall-tests, weekly-gauging, buried-pipes,
    pipe-monitoring, buried-fittings, buried-vent, buried-identification, flame-arresters]
- clause: "5.2"
  about: {fr: Stockages aériens, en: Storage above ground}
  status: checked
  rules: [containers, tank-design, tank-fittings, pipes, fill-points, foot-valves, gauging, limiter, vents,
    internal-inspection]
- clause: "5.3.1"
  about: {fr: Contenants fusibles, en: Fusible containers}
  status: checked
  rules: [fusible-containers]
- clause: "5.3 (reste)"
  about: {fr: Aménagement des stockages en récipients mobiles, en: Layout of mobile container stores}
  status: not_covered
  subject: fuel_depot
  when: count(inside(flammable_liquid_store)) > 0 and today >= amended_from
  reason: {fr: Ajouté en 2021 ; nous n'en avons pas le texte., en: Added in 2021; we lack its text.}
- clause: "6.1, 7, 8.1, 8.2, 8.4"
  about: {fr: "Consommation d'eau, odeurs, filières des déchets", en: "Water use, odour, waste channels"}
  status: out_of_scope
  reason:
    fr: Objectifs généraux sans valeur à contrôler ; le registre des déchets l'est au point 8.5.
    en: General aims with no value to check; the waste register is checked under point 8.5.
- clause: "6"
  about: {fr: Eau, en: Water}
  status: checked
  rules: [segregated-drains, drain-shutoff, discharge-limits, no-aquifer-discharge, separator, separator-cleaning,
    separator-closure]
- clause: "8"
  about: {fr: Déchets, en: Waste}
  status: checked
  rules: [waste-storage, waste-records, no-waste-burning]
- clause: "9.1"
  about: {fr: Valeurs limites de bruit, en: Noise limits}
  status: checked
  rules: [noise-emergence, noise-at-boundary]
- clause: "9.1 (en partie), 9.2"
  about: {fr: "Tonalité marquée, engins et avertisseurs", en: "Marked tones, vehicles and sirens"}
  status: not_covered
  reason: {fr: Non transcrits., en: Not encoded.}
