rondier-plan:
  title: {fr: "Contrôle de cohérence propre à Rondier, sans texte réglementaire", en: "Rondier's own consistency check, with no legal text behind it"}
  short: {fr: Contrôle de Rondier, en: Rondier's own check}
  force: private
  version: {fr: Celle du logiciel, en: That of the software}
