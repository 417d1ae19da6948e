- id: study-agreement
  title: {fr: Concordance avec l'étude de dangers, en: Agreement with the hazard study}
  source: fr-pcig-2005
  clause: art. 4
  subject: barrier
  on_request: true
  applies: >-
    times_compared or intervals_compared or levels_compared or sensors_compared or set_points_compared
    or stated(self, "as_in_study")
  exempt: {fr: Aucune valeur n'est donnée à la fois pour l'étude et pour le site., en: No value is given for both the study and the site.}
  let:
    differs: >-
      intervals_compared and shortest_interval(self) < study_test_interval
      or levels_compared and claimed_level > study_level
      or sensors_compared and sensor_count > study_sensor_count
      or set_points_compared and set_point_gap(self) != "same"
  require: matches_study and (not differs or judgement)
  review:
    fr: Le site s'écarte de l'étude, sans paraître moins sûr. Faire mettre l'étude ou la liste à jour.
    en: The site departs from the study, without seeming less safe. Have the study or the list brought up to date.
  requirement:
    fr: Le temps de réponse, le seuil, la périodicité, le NC et le nombre de capteurs sont sur le site ceux qu'annonce l'étude.
    en: The response time, set point, interval, level and number of sensors on site are those that the study claims.
  rationale:
    fr: >-
      La probabilité repose sur ce qu'annonce l'étude. La pire des deux valeurs compte ; un seuil différent est tenu pour
      moins bon tant que son sens (haut ou bas) n'est pas donné.
    en: >-
      The probability rests on what the study claims. The worse of the two values counts; a different set point is taken
      to be worse until its direction (high or low) is given.
  verify:
    fr: Comparer la fiche de l'étude au dernier compte rendu de test et aux réglages de l'automate.
    en: Compare the study's sheet with the last test record and with the controller's settings.
  remedy:
    fr: Ramener la barrière à ce qu'annonce l'étude, ou réviser l'étude et la cotation du scénario.
    en: Bring the barrier back to what the study claims, or revise the study and the scenario's rating.
  examples:
    - {given: {response_time: 30 s, measured_response_time: 30 s}, outcome: pass}
    - {given: {response_time: 30 s, measured_response_time: 31 s}, outcome: fail}
    - {given: {study_response_time: 30 s, response_time: 31 s}, outcome: fail}
    - {given: {study_test_interval: 1 year, test_interval: 12 months}, outcome: pass}
    - {given: {study_test_interval: 1 year, test_interval: 18 months}, outcome: fail}
    - {given: {study_test_interval: 1 year, test_interval: 6 months}, outcome: review}
    - {given: {study_level: 2, claimed_level: 1}, outcome: fail}
    - {given: {study_level: 1, claimed_level: 2}, outcome: review}
    - {given: {study_sensor_count: 3, sensor_count: 2}, outcome: fail}
    - {given: {study_sensor_count: 3, sensor_count: 4}, outcome: review}
    - {given: {study_set_point: 20 % LIE, set_point: 20% lie}, outcome: pass}
    - {given: {study_set_point: 20 % LIE, set_point: 50 % LIE}, outcome: fail}
    - {given: {study_set_point: 20 % LIE, set_point: 10 % LIE}, outcome: fail}
    - {given: {study_set_point: 20 % LIE, set_point: 10 % LIE, trip_direction: rising}, outcome: review}
    - {given: {study_set_point: "0,5 bar", set_point: 500 mbar}, outcome: pass}
    - {given: {study_set_point: 95 %, set_point: "11,2 m"}, outcome: review}
    - {given: {as_in_study: false}, outcome: fail}
    - {given: {study_test_interval: 1 year}, outcome: not_applicable}

- id: demand-rate
  title: {fr: Fréquence des sollicitations, en: Demand rate}
  source: fr-pcig-2005
  clause: art. 3
  subject: barrier
  on_request: true
  parameters: {tolerated_factor: 10}    # our reading of a contradiction: a whole probability class
  applies: stated(self, "recorded_demands")
  exempt: {fr: Ses sollicitations ne sont pas comptées., en: Its demands are not counted.}
  require: demands_as_expected or demand_rate <= demands_expected * tolerated_factor and judgement
  finding: &rates
    fr: "Elle est sollicitée {demand_rate}, alors que l'étude prévoit {demands_expected}."
    en: "It is called on {demand_rate}, where the study expects {demands_expected}."
  review: *rates
  requirement:
    fr: La barrière n'est pas sollicitée plus souvent que ne le prévoient les fréquences de tous les événements qu'elle couvre.
    en: The barrier is not called on more often than the frequencies of all the events that it covers provide for.
  rationale:
    fr: Jusqu'à dix fois plus, le hasard peut l'expliquer et l'écart est à examiner ; au-delà, il vaut une classe de probabilité.
    en: Up to ten times more, chance may explain it and the gap is for review; beyond that it is worth a probability class.
  verify:
    fr: Compter les déclenchements réels dans l'historique de l'automate, hors tests.
    en: Count the real trips in the controller's history, leaving out tests.
  remedy:
    fr: Revoir la fréquence initiatrice et la classe du scénario d'après le retour d'expérience, ou traiter la cause.
    en: Revise the initiating frequency and the scenario's class from experience, or deal with the cause.
  examples:
    - {given: {recorded_demands: 0}, outcome: pass}
    - {given: &seen {recorded_demands: 1, observation_period: 10 years, scenario.initiating_frequency: 0.1}, outcome: pass}
    - {given: {<<: *seen, recorded_demands: 2}, outcome: review}
    - {given: {<<: *seen, recorded_demands: 10}, outcome: review}
    - {given: {<<: *seen, recorded_demands: 11}, outcome: fail}
    - {given: {<<: *seen, observation_period: null}, outcome: unknown}
    - {given: {}, outcome: not_applicable}
