- clause: "1, 2, 10, 11"
  about: {fr: "Champ d'application, définitions, exécution", en: "Scope, definitions, execution"}
  status: out_of_scope
  reason: {fr: Sans exigence propre., en: No requirement of its own.}
- clause: "3 à 6-1, 8-1, 9"
  about:
    fr: Recensement, politique de prévention, information, plan d'opération interne, délais
    en: Inventory, prevention policy, information, emergency plan, deadlines
  status: not_covered
  reason: {fr: Hors du sujet des barrières ; non transcrit., en: Not about barriers; not encoded.}
- clause: "7.1 à 7.4, annexes II et III (sauf I.6)"
  about: {fr: Contenu de l'étude de dangers, en: Content of the hazard study}
  status: not_covered
  reason: {fr: Hors du sujet des barrières ; non transcrit., en: Not about barriers; not encoded.}
- clause: "7.5"
  about: {fr: Mesures de maîtrise des risques, en: Risk control measures}
  status: checked
  rules: [shared-supply, failure-records]
- clause: "7.5 (réexamen, SGS)"
  about:
    fr: Réévaluation des niveaux de confiance, procédures versées au SGS
    en: Reassessing confidence levels, procedures in the management system
  status: not_covered
  reason:
    fr: Se juge au réexamen de l'étude et à la lecture du SGS.
    en: Judged when the study is reviewed and the management system is read.
- clause: "annexe III, I.6"
  about: {fr: Document récapitulatif des MMR, en: Summary document of the barriers}
  status: checked
  rules: [list-kept, list-content]
- clause: "annexe I.3"
  about: {fr: Maîtrise d'exploitation, en: Operational control}
  status: checked
  rules: [operational-control, bypasses]
- clause: "8, annexe I (sauf 3)"
  about: {fr: Reste du système de gestion de la sécurité, en: Rest of the safety management system}
  status: not_covered
  reason: {fr: Hors du sujet des barrières ; non transcrit., en: Not about barriers; not encoded.}
- clause: "annexes IV et V"
  about: {fr: "Information du public, contenu du plan d'opération interne", en: "Public information, content of the emergency plan"}
  status: not_covered
  reason: {fr: Hors du sujet des barrières ; non transcrit., en: Not about barriers; not encoded.}
