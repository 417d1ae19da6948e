- {clause: "1", about: {fr: Champ d'application, en: Scope}, status: out_of_scope, reason: {fr: Sans exigence propre., en: No requirement of its own.}}
- clause: "2"
  about: {fr: Méthode et données de probabilité, en: Method and data for probabilities}
  status: not_covered
  reason: {fr: La pertinence de la méthode et le retour d'expérience ne sont pas examinés., en: The soundness of the method and operating experience are not examined.}
- {clause: "3, annexe 1", about: {fr: Classes de probabilité, en: Probability classes}, status: review, rules: [grid]}
- clause: "4, 5"
  about: {fr: "Efficacité, temps de réponse, tests et maintenance des mesures", en: "Effectiveness, response time, testing and maintenance of measures"}
  status: out_of_scope
  reason: {fr: Vérifiés par le recueil barriers., en: Checked by the barriers pack.}
- {clause: "6, 7, 8", about: {fr: Cinétique, en: Kinetics}, status: checked, rules: [kinetics]}
- {clause: "9, annexe 2", about: {fr: Seuils thermiques et de surpression ; effets domino, en: Heat and pressure thresholds; domino effects}, status: review, rules: [domino]}
- clause: annexe 2
  about: {fr: Effets toxiques et projectiles, en: Toxic effects and fragments}
  status: not_covered
  reason: {fr: Aucun modèle n'en calcule les zones., en: No model gives their zones.}
- {clause: "10, annexe 3", about: {fr: Gravité, en: Gravity}, status: checked, rules: [gravity]}
- {clause: "11, 12, 13", about: {fr: "Entrée en vigueur, abrogation, exécution", en: "Entry into force, repeal, execution"}, status: out_of_scope, reason: {fr: Sans exigence propre., en: No requirement of its own.}}
