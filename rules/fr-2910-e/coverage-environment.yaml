- clause: art. 36-50, 84
  about: {fr: Émissions dans l'eau, en: Discharges to water}
  status: not_covered
  reason:
    fr: Les prélèvements, les rejets dans l'eau et leur suivi ne sont pas vérifiés.
    en: Water intake, discharges to water and their monitoring are not checked.
- clause: art. 51-53
  about: {fr: "Captage, points de rejet et de mesure", en: "Collection, outlets and sampling points"}
  status: not_covered
  reason: {fr: Leur conception n'est pas vérifiée., en: Their design is not checked.}
- clause: art. 54
  about: {fr: Hauteur des cheminées, en: Stack height}
  status: checked
  rules: [stack-height]
- clause: art. 55
  about: {fr: Vitesse d'éjection, en: Exit velocity}
  status: checked
  rules: [exit-velocity]
- clause: art. 56
  about: {fr: Appareils de secours, en: Standby appliances}
  status: checked
  rules: [standby-pledge]
- clause: art. 56.VI
  about: {fr: Changement de combustible, en: Change of fuel}
  status: not_covered
  reason:
    fr: >-
      Faute de date saisie, l'appareil est supposé ne pas avoir changé de combustible depuis le 20 décembre 2018 ; sinon
      il relève des valeurs limites des installations nouvelles.
    en: >-
      With no date entered, the appliance is taken not to have changed fuel since 20 December 2018; if it has, the
      limits of a new plant apply.
  subject: combustion_appliance
  when: may_have_changed_fuel and not established(outside_limits)
- clause: art. 57-61, 81
  about: {fr: Valeurs limites dans l'air, en: Limits to air}
  status: checked
  rules: [nox-limit, next-nox-limit, co-limit, next-co-limit, so2-limit, next-so2-limit, dust-limit, next-dust-limit]
- clause: art. 58.I b
  about: {fr: Valeurs limites ajoutées en 2022, en: Limits added in 2022}
  status: not_covered
  reason:
    fr: >-
      Depuis l'arrêté du 8 décembre 2022, le I a un « b) » dont le texte n'a pas été lu. Il peut viser les installations
      marchant moins de 500 h par an.
    en: >-
      Since the order of 8 December 2022, paragraph I has a “b)” whose text was not read. It may concern plants run
      under 500 h a year.
  subject: combustion_appliance
  when: established(emits_under_order and emission_family == "boiler" and plant_runs_rarely and not outside_limits)
- clause: art. 62
  about: {fr: Autres polluants, en: Other pollutants}
  status: checked
  rules: [dioxin-limit, pah-limit, voc-limit, formaldehyde-limit, hcl-limit, hf-limit, ammonia-limit, cadmium-limit,
    mercury-limit, thallium-limit, cadmium-group-limit, arsenic-group-limit, lead-limit, antimony-group-limit]
- clause: art. 63
  about: {fr: Traitement des fumées, en: Flue gas treatment}
  status: checked
  rules: [treatment-failure, treatment-records]
- clause: art. 65
  about: {fr: Combustibles brûlés ensemble, en: Fuels burnt together}
  status: not_covered
  reason:
    fr: >-
      Chaque appareil est comparé à la valeur de chacun de ses combustibles. La valeur pondérée d'un mélange, ou d'un
      conduit commun à plusieurs combustibles, n'est pas calculée.
    en: >-
      Each appliance is compared with the limit of each of its fuels. The weighted limit of a mixture, or of a flue
      shared by several fuels, is not computed.
  subject: combustion_appliance
  when: established(emits_under_order and is_dual_fuel) or stated(stack_results)
- clause: art. 66, 75
  about: {fr: "Dérogations, analyses sur demande", en: "Exemptions, tests on request"}
  status: out_of_scope
  reason: {fr: Ne joue que sur demande ou lors d'un événement., en: Applies only on request or upon an event.}
- clause: art. 67, 68, 70-73, annexes II et III
  about: {fr: "Odeurs, sols, déchets, épandage, vibrations", en: "Odours, soil, waste, land spreading, vibration"}
  status: not_covered
  reason: {fr: Ces prescriptions ne sont pas vérifiées., en: Those requirements are not checked.}
- clause: art. 69
  about: {fr: Bruit, en: Noise}
  status: checked
  rules: [noise-emergence, noise-at-boundary, noise-measurement]
- clause: art. 69, niveaux
  about: {fr: Niveaux de bruit non saisis, en: Noise levels not entered}
  status: not_covered
  reason:
    fr: "Aucun point de mesure du bruit n'est décrit : les niveaux ne sont pas comparés aux valeurs limites."
    en: "No noise reading is described: the levels are not compared with the limits."
  subject: boiler_house
  when: count(inside(noise_reading)) == 0
- clause: art. 74
  about: {fr: Programme de surveillance, en: Monitoring programme}
  status: checked
  rules: [monitoring-programme]
- clause: art. 76, 80
  about: {fr: Mesures périodiques, en: Periodic measurements}
  status: checked
  rules: [emission-measurement]
- clause: art. 77
  about: {fr: Suivi des combustibles 2910-B, en: Monitoring on 2910-B fuels}
  status: not_covered
  reason:
    fr: L'estimation journalière du SO2 et l'évaluation permanente des poussières ne sont pas vérifiées.
    en: The daily SO2 estimate and the permanent dust estimate are not checked.
  subject: boiler_house
  when: burns_b1_fuel
- clause: art. 78
  about: {fr: Mesure en continu, en: Continuous measurement}
  status: checked
  rules: [continuous-measurement, self-monitoring]
- clause: art. 78.II
  about: {fr: Estimation journalière du SO2, en: Daily SO2 estimate}
  status: not_covered
  reason:
    fr: L'estimation journalière, due quand le SO2 n'est pas mesuré en continu, n'est pas vérifiée.
    en: The daily estimate, which is due where SO2 is not measured continuously, is not checked.
  subject: combustion_appliance
  when: established(watched_continuously and has_sulphur_limit and "so2" not in continuous_measurements)
- clause: art. 79
  about: {fr: Paramètres des fumées, en: Flue gas parameters}
  status: checked
  rules: [continuous-parameters]
- clause: art. 82
  about: {fr: Moyennes de la mesure en continu, en: Means of continuous measurements}
  status: not_covered
  reason:
    fr: Les moyennes horaires, journalières et mensuelles ne sont pas comparées aux valeurs limites.
    en: Hourly, daily and monthly means are not compared with the limits.
  subject: combustion_appliance
  when: established(measures_continuously)
- clause: art. 83
  about: {fr: Assurance qualité, en: Quality assurance}
  status: checked
  rules: [analyser-quality, analyser-test]
- clause: art. 85, 87
  about: {fr: "Déclaration annuelle, quotas de CO2", en: "Yearly return, CO2 allowances"}
  status: out_of_scope
  reason: {fr: Renvoient à d'autres textes., en: They refer to other texts.}
- clause: art. 86
  about: {fr: Efficacité énergétique, en: Energy efficiency}
  status: checked
  rules: [energy-figures, energy-review]
