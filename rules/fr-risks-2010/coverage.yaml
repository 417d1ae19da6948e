- clause: "1, 45"
  about: {fr: Champ d'application et définitions, en: Scope and definitions}
  status: out_of_scope
  reason: {fr: Sans exigence propre., en: No requirement of its own.}
- clause: "2 à 8"
  about: {fr: Vieillissement des équipements, en: Ageing of equipment}
  status: not_covered
  reason: {fr: Hors du sujet des barrières ; non transcrit., en: Not about barriers; not encoded.}
- clause: "9 à 15"
  about: {fr: Séisme, en: Earthquakes}
  status: not_covered
  reason: {fr: Hors du sujet des barrières ; non transcrit., en: Not about barriers; not encoded.}
- clause: "16 à 23"
  about: {fr: Foudre, en: Lightning}
  status: not_covered
  reason: {fr: Hors du sujet des barrières ; non transcrit., en: Not about barriers; not encoded.}
- clause: "24 à 27"
  about: {fr: Rétentions et confinement, en: Bunds and containment}
  status: not_covered
  reason: {fr: Hors du sujet des barrières ; non transcrit., en: Not about barriers; not encoded.}
- clause: "28 à 44"
  about: {fr: Photovoltaïque, en: Solar panels}
  status: not_covered
  reason: {fr: Hors du sujet des barrières ; non transcrit., en: Not about barriers; not encoded.}
- clause: "46, 51, 53, 55 (après A), 57, 61 à 63"
  about: {fr: Autres dispositions générales, en: Other general provisions}
  status: not_covered
  reason: {fr: Texte actuel non lu., en: Present wording not read.}
- clause: "47"
  about: {fr: Principes généraux, en: General principles}
  status: checked
  rules: [deviations]
- clause: "48 à 50, 52"
  about: {fr: "Zones à risques, état des stocks, maîtrise des procédés", en: "Hazard zones, stock record, process control"}
  status: not_covered
  reason: {fr: Hors du sujet des barrières ; non transcrit., en: Not about barriers; not encoded.}
- clause: "54"
  about: {fr: Barrières et procédures, en: Barriers and procedures}
  status: checked
  rules: [barriers-working, barrier-training, accident-procedures, barrier-upkeep, outage-procedure]
- clause: "55 A"
  about: {fr: Réseau de détecteurs, en: Detector network}
  status: checked
  rules: [detectors]
- clause: "56"
  about: {fr: Utilités, en: Utilities}
  status: checked
  rules: [barrier-supply, utilities]
- clause: "58"
  about: {fr: Formation, en: Training}
  status: checked
  rules: [risk-training]
- clause: "59"
  about: {fr: Consignes, en: Instructions}
  status: checked
  rules: [instructions]
- clause: "64"
  about: {fr: Équipements à l'arrêt, en: Idle equipment}
  status: checked
  rules: [idle-equipment]
- clause: "60, 65 à 69"
  about:
    fr: Plans, matériel ATEX et électrique, ventilation, moyens d'intervention, POI
    en: Plans, ATEX and electrical equipment, ventilation, fire-fighting, emergency plan
  status: not_covered
  reason: {fr: Hors du sujet des barrières ; non transcrit., en: Not about barriers; not encoded.}
