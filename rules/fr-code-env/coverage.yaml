- clause: R. 224-20, R. 224-21
  about: {fr: Définitions et champ, en: Definitions and scope}
  status: out_of_scope
  reason:
    fr: >-
      Appliqués par les conditions des règles. Une chaudière décrite avec un combustible n'est pas tenue pour une
      chaudière de récupération.
    en: Applied through the rules' conditions. A boiler described with a fuel is not taken for a recovery boiler.
- clause: R. 224-23 à R. 224-25
  about: {fr: Rendement minimal, en: Minimum efficiency}
  status: checked
  rules: [boiler-efficiency]
- clause: R. 224-26, R. 224-27
  about: {fr: Appareils de contrôle, en: Instruments}
  status: checked
  rules: [efficiency-instruments]
- clause: R. 224-28
  about: {fr: Calcul du rendement, en: Efficiency calculation}
  status: checked
  rules: [efficiency-calculation]
- clause: R. 224-29
  about: {fr: Livret de chaufferie, en: Log book}
  status: checked
  rules: [efficiency-log-book]
- clause: R. 224-30
  about: {fr: Dérogations, en: Derogations}
  status: out_of_scope
  reason:
    fr: Une dérogation du préfet se saisit comme telle dans le fichier du site.
    en: A prefect's derogation is entered as a waiver in the site file.
- clause: R. 224-31, R. 224-35
  about: {fr: Contrôle périodique, en: Periodic inspection}
  status: checked
  rules: [efficiency-inspection]
- clause: R. 224-33, R. 224-34
  about: {fr: Rapport de contrôle, en: Inspection report}
  status: checked
  rules: [efficiency-reports]
- clause: R. 224-32, R. 224-37 à R. 224-41
  about: {fr: Contenu du contrôle et organismes, en: "Content of the inspection, and the bodies"}
  status: out_of_scope
  reason: {fr: Visent l'organisme de contrôle., en: Addressed to the inspection body.}
- clause: R. 224-36
  about: {fr: Suites du contrôle, en: Action after the inspection}
  status: not_covered
  reason:
    fr: Le délai de trois mois pour lever les écarts d'un rapport n'est pas suivi.
    en: The three months for clearing a report's deviations are not tracked.
  subject: boiler_house
  when: has_efficiency_boiler and efficiency_inspection == "deviations"
- clause: R. 224-41-1 à R. 224-41-3
  about: {fr: Mesure des polluants des petites chaudières, en: Pollutant measurement on small boilers}
  status: not_covered
  reason:
    fr: La mesure des polluants des chaudières de 400 kW à 1 MW, faite lors du contrôle périodique, n'est pas vérifiée.
    en: The pollutant measurement on boilers from 400 kW to 1 MW, made during the periodic inspection, is not checked.
  subject: boiler
  when: rated_output > smallest_output and rated_output < smallest_appliance
- clause: R. 224-41-4 à R. 224-41-9
  about: {fr: Entretien annuel, en: Yearly servicing}
  status: not_covered
  reason:
    fr: L'entretien annuel des chaudières de 4 à 400 kW n'est pas vérifié.
    en: The yearly servicing of boilers from 4 to 400 kW is not checked.
  subject: boiler
  when: rated_output <= smallest_output
- clause: R. 515-113, R. 515-114
  about: {fr: Registre des installations moyennes, en: Medium plant register}
  status: checked
  rules: [medium-plant-register]
- clause: R. 515-115
  about: {fr: Modifications, en: Changes}
  status: checked
  rules: [medium-plant-register-current]
- clause: R. 515-116
  about: {fr: Transmission en ligne, en: Filing online}
  status: checked
  rules: [medium-plant-register]
- clause: R. 515-116-1
  about: {fr: Données sur demande, en: Data on request}
  status: out_of_scope
  reason: {fr: Ne joue que sur demande de l'administration., en: Applies only at the authority's request.}
