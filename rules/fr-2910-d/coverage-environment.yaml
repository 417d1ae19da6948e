- clause: "5.1"
  about: {fr: "Nomenclature de l'eau, SDAGE", en: "Water law, river basin plan"}
  status: out_of_scope
  reason: {fr: Relève de la police de l'eau., en: A matter for the water authority.}
- clause: "5.2"
  about: {fr: Prélèvements, en: Water intake}
  status: checked
  rules: [water-metering, backflow-preventer]
- clause: "5.3"
  about: {fr: Consommation, en: Consumption}
  status: checked
  rules: [open-cooling]
- clause: "5.4"
  about: {fr: Réseau de collecte, en: Drains}
  status: checked
  rules: [drains-segregated, runoff-treated]
- clause: "5.5"
  about: {fr: Volumes rejetés, en: Volumes discharged}
  status: checked
  rules: [waste-water-volume]
- clause: "5.6"
  about: {fr: Valeurs limites dans l'eau, en: Limits in water}
  status: checked
  rules: [waste-water-ph, waste-water-load, waste-water-pollutants]
- clause: "5.7"
  about: {fr: Rejets en nappe, en: Discharge to groundwater}
  status: checked
  rules: [no-groundwater-discharge]
- clause: "5.8"
  about: {fr: Pollutions accidentelles, en: Accidental pollution}
  status: out_of_scope
  reason:
    fr: Vérifié par les rétentions des points 2.9 et 2.10.
    en: Checked through the containment of points 2.9 and 2.10.
- clause: "5.9"
  about: {fr: Analyse périodique, en: Periodic analysis}
  status: checked
  rules: [waste-water-analysis]
- clause: "5.10"
  about: {fr: Hydrocarbures, en: Hydrocarbons}
  status: checked
  rules: [oil-separator, oil-separator-closure]
- clause: "6.1"
  about: {fr: Captage des rejets, en: Collecting the emissions}
  status: checked
  rules: [stack-outlet]
- clause: "6.2.1"
  about: {fr: Combustibles, en: Fuels}
  status: checked
  rules: [fuels-used]
- clause: "6.2.2"
  about: {fr: Hauteur des cheminées, en: Stack height}
  status: checked
  rules: [stack-height]
- clause: "6.2.3"
  about: {fr: Vitesse d'éjection, en: Exit velocity}
  status: checked
  rules: [exit-velocity]
- clause: "6.2.4, 6.2.5, 6.2.6"
  about: {fr: Valeurs limites dans l'air, en: Limits to air}
  status: checked
  rules: [nox-limit, next-nox-limit, co-limit, next-co-limit, so2-limit, next-so2-limit, dust-limit, next-dust-limit,
    dioxin-limit, voc-limit, formaldehyde-limit]
- clause: "6.2.4 I b"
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
- clause: "annexe II, combustible"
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
- clause: "6.2.7"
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
- clause: "6.2.8, 6.2.10"
  about: {fr: "Coupure de gaz, dépassements", en: "Gas cuts, exceedances"}
  status: out_of_scope
  reason: {fr: Ne joue que sur demande ou lors d'un événement., en: Applies only on request or upon an event.}
- clause: "6.2.9"
  about: {fr: Plan de protection de l'atmosphère, en: Air protection plan}
  status: not_covered
  reason:
    fr: Dans un tel plan, un arrêté préfectoral peut abaisser les valeurs limites ou avancer leurs dates.
    en: Inside such a plan, a prefectoral order may lower the limits or bring their dates forward.
  subject: boiler_house
  when: established(within_air_plan)
- clause: "6.3"
  about: {fr: Mesure périodique, en: Periodic measurement}
  status: checked
  rules: [emission-measurement]
- clause: "6.4"
  about: {fr: Traitement des fumées, en: Flue gas treatment}
  status: checked
  rules: [treatment-records]
- clause: "6.5, 6.6"
  about: {fr: Entretien et équipement, en: Upkeep and equipment}
  status: checked
  rules: [burners-maintained]
- clause: "6.7"
  about: {fr: Livret de chaufferie, en: Log book}
  status: checked
  rules: [log-book]
- clause: "7.1, 7.3, 7.4"
  about: {fr: Gestion et entreposage des déchets, en: Managing and storing waste}
  status: not_covered
  reason:
    fr: Le tri, l'entreposage et les filières des déchets, qui n'ont pas de point de contrôle, ne sont pas vérifiés.
    en: The sorting, storage and outlets of waste, which have no check point, are not checked.
- clause: "7.2"
  about: {fr: Contrôle des circuits, en: Waste tracking}
  status: checked
  rules: [waste-register]
- clause: "7.5"
  about: {fr: Déchets dangereux, en: Hazardous waste}
  status: checked
  rules: [hazardous-waste]
- clause: "7.6"
  about: {fr: Brûlage, en: Burning}
  status: checked
  rules: [no-open-burning]
- clause: "7.7, annexe III"
  about: {fr: Épandage, en: Land spreading}
  status: checked
  rules: [ash-spreading, ash-analyses]
- clause: "7.7 IV"
  about: {fr: Séparation des cendres, en: Separating the ash}
  status: not_covered
  reason:
    fr: La séparation des cendres sous foyer et sous multicyclone, ajoutée après notre copie, n'est pas vérifiée.
    en: The separation of bottom and multicyclone ash, added after our copy, is not checked.
  subject: boiler_house
  when: established(spreads_ash)
- clause: "8.1"
  about: {fr: Valeurs limites de bruit, en: Noise limits}
  status: checked
  rules: [noise-emergence, noise-at-boundary]
- clause: "8.1, niveaux"
  about: {fr: Niveaux de bruit non saisis, en: Noise levels not entered}
  status: not_covered
  reason:
    fr: "Aucun point de mesure du bruit n'est décrit : les niveaux ne sont pas comparés aux valeurs limites."
    en: "No noise reading is described: the levels are not compared with the limits."
  subject: boiler_house
  when: count(inside(noise_reading)) == 0
- clause: "8.2"
  about: {fr: Véhicules et sirènes, en: Vehicles and sirens}
  status: out_of_scope
  reason:
    fr: Obligation générale, sans point de contrôle ni valeur à comparer.
    en: A general duty, with no check point and no value to compare.
- clause: "8.3, annexe IV"
  about: {fr: Vibrations, en: Vibration}
  status: not_covered
  reason:
    fr: Les vitesses particulaires ne sont pas comparées à l'annexe IV.
    en: Particle velocities are not compared with annex IV.
  subject: boiler_house
  when: established(cohort == "new" and count(inside(other_appliance)) >= 1)
- clause: "8.4"
  about: {fr: Mesure de bruit, en: Noise measurement}
  status: checked
  rules: [noise-measurement]
