- id: independence
  title: {fr: Indépendance des barrières, en: Independence of the barriers}
  clause: "4.3.2"
  subject: scenario
  let:
    shared_equipment:
      value: equipment_in_common(self)
      label: {fr: Équipement partagé, en: Shared equipment}
      says: {fr: "Des barrières ont un équipement en commun : {value}", en: "Some barriers share equipment: {value}"}
    shared_people:
      value: people_in_common(self)
      label: {fr: Intervenant commun, en: Shared person}
      says: {fr: "Des barrières reposent sur la même personne : {value}", en: "Some barriers rest on the same person: {value}"}
    suspected:
      value: sharing_suspected(self)
      label: {fr: Peut-être partagé, en: Perhaps shared}
    doubt:
      value: '"declared" if is_empty(suspected) else "suspected"'
      choices:
        declared:
          fr: L'indépendance est prise comme déclarée, faute de repères pour la vérifier. Demander la composition des barrières.
          en: Independence is taken as declared, with no tags to check it. Ask what the barriers are made of.
        suspected:
          fr: Des éléments décrits sans repère, ou une alimentation secourue, peuvent être communs. Demander les repères, ou la fiabilité du secours.
          en: Parts described without a tag, or a backed-up supply, may be shared. Ask for the tags, or how reliable the backup is.
    none_dependent: not any(b.said_dependent for b in barriers_of(self))
    all_described: >-
      count(barriers_of(self)) < 2 or all(judgement if b.only_said_independent else b.identified for b in barriers_of(self))
  applies: count(barriers_of(self)) > 0 or may_have_others(self)
  exempt: {fr: Aucune barrière n'est valorisée sur ce scénario., en: No barrier is credited in this scenario.}
  require: >-
    is_empty(shared_equipment) and is_empty(shared_people) and none_dependent and all_described
    and not may_have_others(self) and (is_empty(suspected) or judgement)
  review: {fr: "{doubt}", en: "{doubt}"}
  requirement:
    fr: Les barrières d'un scénario ne partagent ni capteur, ni automate, ni vanne, ni utilité, ni personne.
    en: The barriers of a scenario share no sensor, solver, valve, utility or person.
  rationale:
    fr: >-
      Une seule défaillance les ferait tomber ensemble. Elles comptent donc une fois, au meilleur de leurs niveaux, et
      pour NC 1 si elles reposent sur la même personne.
    en: >-
      One failure would bring them down together. So they count once, at the best of their levels, and for NC 1 if they
      rest on the same person.
  verify:
    fr: Suivre chaque chaîne sur les schémas, du capteur à l'actionneur, alimentations comprises.
    en: Follow each chain on the diagrams, from sensor to final element, supplies included.
  remedy:
    fr: Donner à chaque barrière ses propres équipements et son propre intervenant, ou ne les compter qu'une fois.
    en: Give each barrier its own equipment and its own person, or count them once.
  examples:
    - with:
        - &first {kind: barrier, barrier_type: instrumented, sensors: [PSL-1], solvers: [KA-1], final_elements: [XV-1]}
        - &second {kind: barrier, barrier_type: instrumented, sensors: [AT-2], solvers: [GC-1], final_elements: [XV-2]}
      outcome: pass
    - {with: [*first, {<<: *second, final_elements: [xv 001]}], outcome: fail}
    - {with: [{<<: *first, utilities: [Air instrument]}, {<<: *second, utilities: [air instrument]}], outcome: fail}
    - {with: [{<<: *first, utilities: [Air], fail_safe: true}, {<<: *second, utilities: [Air]}], outcome: pass}
    - {with: [{<<: *first, utilities: [TGBT-1], supply_backed_up: true}, {<<: *second, utilities: [TGBT-1]}], outcome: review}
    - {with: [{<<: *first, utilities: [Réseau secouru]}, {<<: *second, utilities: [Réseau secouru]}], outcome: review}
    - {with: [{<<: *first, utilities: [Réseau non secouru]}, {<<: *second, utilities: [Réseau non secouru]}], outcome: fail}
    - {with: [{<<: *first, utilities: [Onduleur 1 + Air]}, {<<: *second, utilities: [Onduleur 2 + Air]}], outcome: fail}
    - {with: [{<<: *first, final_elements: [Fermeture du gaz]}, {<<: *second, final_elements: [Coupure gaz]}], outcome: review}
    - {with: [*first, {<<: *second, final_elements: [Vanne de pied de bac]}], outcome: review}
    - {with: [*first, {<<: *second, solvers: [Même relais que la pression]}], outcome: review}
    - {with: [{<<: *first, sensors: [Pressostat gaz]}, {<<: *second, sensors: [Détecteur gaz]}], outcome: pass}
    - {with: [{<<: *first, solvers: [Automate A]}, {<<: *second, solvers: [Automate B]}], outcome: pass}
    - {with: [{<<: *first, operators: [Conducteur]}, {<<: *second, operators: [Conducteur]}], outcome: fail}
    - {with: [{<<: *first, final_elements: [XV-101, "102"]}, {<<: *second, final_elements: [vanne xv-102]}], outcome: fail}
    - {with: [*first, {<<: *second, declared_independent: false}], outcome: fail}
    - {with: [*first, {<<: *second, solvers: null}], outcome: unknown}
    - {with: [*first, {<<: *second, solvers: null, declared_independent: true}], outcome: review}
    - {with: [{<<: *first, solvers: [s.o.]}, {<<: *second, solvers: [s.o.]}], outcome: pass}
    - {with: [*first, {kind: barrier, barrier_type: human, final_elements: [HV-9]}], outcome: unknown}
    - {with: [*first, {kind: barrier, barrier_type: human, final_elements: [HV-9], operators: [Rondier]}], outcome: pass}
    - {given: {initiating_frequency: 0.1}, outcome: not_applicable}

- id: probability-class
  title: {fr: Classe de probabilité, en: Probability class}
  source: fr-pcig-2005
  clause: art. 3, 4
  subject: scenario
  let:
    class_found:
      value: audited_class
      label: {fr: Classe auditée, en: Audited class}
  require: >-
    class_rank[possible_class] <= class_rank[filed_class] and (all_barriers_meet(self, "demands_as_expected") or judgement)
  finding:
    fr: "Avec ses seules barrières démontrées, le scénario relève de la classe {audited_class}, et non de la classe {filed_class} déclarée."
    en: "With only its demonstrated barriers, the scenario is in class {audited_class}, not in class {filed_class} as claimed."
  review:
    fr: Une barrière est sollicitée plus souvent que ne le prévoit la fréquence initiatrice, sur laquelle repose la classe.
    en: A barrier is called on more often than the initiating frequency, on which the class rests, provides for.
  requirement:
    fr: Avec les seules barrières démontrées, le scénario reste dans sa classe de probabilité déclarée.
    en: With only its demonstrated barriers, the scenario stays in its claimed probability class.
  rationale:
    fr: La classe place l'accident dans la grille de criticité. Une fréquence égale à une borne relève de la classe la plus fréquente.
    en: The class places the accident in the risk grid. A frequency on a boundary belongs to the more frequent class.
  verify:
    fr: Refaire le calcul du nœud papillon, cause par cause, avec les NC retenus.
    en: Redo the bow-tie's calculation, cause by cause, with the credited levels.
  remedy:
    fr: "Rétablir ou ajouter des barrières, ou coter le scénario en classe {audited_class} et revoir sa place dans la grille."
    en: "Restore or add barriers, or rate the scenario in class {audited_class} and review its place in the grid."
  examples:
    - given: &scenario {initiating_frequency: 9.99e-3, initiating_equipment: [P-1], kinetics: 60 s, claimed_class: C}
      with:
        - &sound {kind: barrier, barrier_type: active, claimed_level: 1, final_elements: [PSV-1], response_time: 1 s,
                  effectiveness_shown: true, maintained: true, test_interval: 12 months, last_test: 2026-03-12}
      outcome: pass
    - {given: {<<: *scenario, initiating_frequency: 1e-2}, with: [*sound], outcome: fail}
    - {given: {<<: *scenario, initiating_frequency: 1e-2, ignition_probability: 0.5}, with: [*sound], outcome: pass}
    - {given: *scenario, with: [{<<: *sound, maintained: false}], outcome: fail}
    - {given: *scenario, with: [{<<: *sound, last_test: null}], outcome: unknown}
    - {given: *scenario, with: [{<<: *sound, barrier_state: in_service}], outcome: pass}
    - {given: *scenario, with: [{<<: *sound, barrier_state: bypassed, compensatory_measure: Ronde horaire}], outcome: fail}
    - {given: *scenario, with: [{<<: *sound, barrier_state: to_install}], outcome: fail}
    - {given: *scenario, with: [{<<: *sound, unavailable_since: 2026-06-01}], outcome: fail}
    - {given: *scenario, with: [{<<: *sound, study_sensor_count: 3, sensor_count: 2}], outcome: fail}
    - {given: *scenario, with: [{<<: *sound, study_level: 0}], outcome: fail}
    - {given: *scenario, with: [{<<: *sound, recorded_demands: 1, observation_period: 5 years}], outcome: review}
    - {given: {<<: *scenario, claimed_class: D}, with: [{<<: *sound, last_test: null}], outcome: fail}
    - {given: {<<: *scenario, claimed_class: B}, with: [{<<: *sound, last_test: null}], outcome: pass}
    - {given: {<<: *scenario, claimed_class: null}, with: [{<<: *sound, maintained: false}], outcome: fail}
    - {given: {<<: *scenario, initiating_frequency: null}, with: [*sound], outcome: unknown}
    - {given: {initiating_frequency: 1e-5, claimed_class: E}, outcome: fail}
    - {given: {initiating_frequency: 9.99e-6, claimed_class: E}, outcome: pass}
    - {given: {initiating_frequency: 1e-4, claimed_class: D}, outcome: fail}
    - {given: {initiating_frequency: 1e-2, claimed_class: B}, outcome: fail}
    - given: {claimed_class: C}
      with: [{kind: initiating_event, initiating_frequency: 6e-4}, {kind: initiating_event, initiating_frequency: 4e-4}]
      outcome: fail
    - {given: {leaking_pipe_diameter: 150 mm, leaking_pipe_length: 10 m, claimed_class: D}, outcome: pass}
    - {given: {leaking_pipe_diameter: 150 mm, leaking_pipe_length: 10 m, claimed_class: E}, outcome: fail}

- id: land-use-exclusion
  title: {fr: Exclusion de la maîtrise de l'urbanisation, en: Exclusion from land-use planning}
  source: fr-circular-2010
  clause: "3.1.1"
  subject: scenario
  applies: stated(self, "land_use_exclusion") and land_use_exclusion
  exempt: {fr: L'exploitant ne demande pas cette exclusion., en: The operator does not claim this exclusion.}
  require: excludable
  finding:
    fr: "Les conditions de l'exclusion ne sont pas réunies. Classe : {possible_class} ; sans la meilleure mesure : {class_without_best} ; une mesure passive ou deux mesures techniques par cause : {has_fallback}."
    en: "The conditions for the exclusion are not met. Class: {possible_class}; without the best measure: {class_without_best}; one passive or two technical measures for each cause: {has_fallback}."
  requirement:
    fr: >-
      Un phénomène exclu est de classe E. Chacune de ses causes rencontre une mesure passive, ou bien deux mesures
      techniques, et il reste alors en classe E si la meilleure défaille.
    en: >-
      An excluded phenomenon is in class E. Each of its causes meets a passive measure, or else two technical measures,
      and it then stays in class E if the best one fails.
  verify:
    fr: Refaire le calcul du nœud papillon sans la mesure du plus haut niveau.
    en: Redo the bow-tie's calculation without the measure of the highest level.
  remedy:
    fr: Ajouter une mesure passive ou technique indépendante, ou garder le phénomène dans la maîtrise de l'urbanisation.
    en: Add an independent passive or technical measure, or keep the phenomenon in land-use planning.
  examples:
    - given: &excluded {<<: *scenario, initiating_frequency: 9e-5, land_use_exclusion: true}
      with: &two [*sound, {<<: *sound, final_elements: [PSV-2]}]
      outcome: pass
    - {given: {<<: *excluded, initiating_frequency: 1e-4}, with: *two, outcome: fail}
    - {given: {<<: *excluded, initiating_frequency: 1e-6}, with: [*sound], outcome: fail}
    - {given: *excluded, with: [*sound, {<<: *sound, barrier_type: human, final_elements: [Conducteur]}], outcome: fail}
    - {given: *excluded, with: [{<<: *sound, barrier_type: passive}], outcome: pass}
    - {given: {<<: *excluded, initiating_frequency: 1e-4}, with: [{<<: *sound, barrier_type: passive}], outcome: fail}
    - {given: *excluded, with: [*sound, {<<: *sound, final_elements: [PSV-2], last_test: null}], outcome: unknown}
    - {given: *scenario, outcome: not_applicable}

- &plausible
  id: initiating-frequency
  title: {fr: Vraisemblance de la fréquence initiatrice, en: Plausibility of the initiating frequency}
  clause: annexe 6
  subject: scenario
  parameters: {tolerated_factor: 10}    # our reading of "far below": a whole probability class
  on_request: true
  applies: has_reference and stated(self, "initiating_frequency")
  exempt:
    fr: La comparaison demande une fréquence déclarée et un événement de référence.
    en: The comparison needs a claimed frequency and a reference event.
  require: initiating_frequency * tolerated_factor >= lowest_reference or judgement
  review:
    fr: "La fréquence déclarée est très inférieure à celle des bases de données ({reference_databases}). En demander la justification."
    en: "The claimed frequency is far below that of the databases ({reference_databases}). Ask for its justification."
  requirement:
    fr: Une fréquence plus de {tolerated_factor} fois inférieure aux valeurs génériques est justifiée.
    en: A frequency more than {tolerated_factor} times below the generic values is justified.
  verify:
    fr: Demander la source de la fréquence et le retour d'expérience qui l'appuie.
    en: Ask for the source of the frequency and the operating experience behind it.
  examples:
    - {given: {reference_event: control_failure, initiating_frequency: 1e-2}, outcome: pass}
    - {given: {reference_event: control_failure, initiating_frequency: 9e-3}, outcome: review}
    - {given: {reference_event: hose_rupture, reference_count: 100, initiating_frequency: 1e-6}, outcome: review}
    - {given: {leaking_pipe_diameter: 150 mm, leaking_pipe_length: 10 m, initiating_frequency: 2.3e-6}, outcome: pass}
    - {given: {leaking_pipe_diameter: 150 mm, leaking_pipe_length: 10 m, initiating_frequency: 2.2e-6}, outcome: review}
    - {given: {initiating_frequency: 1e-9}, outcome: not_applicable}

- {<<: *plausible, id: event-frequency, subject: initiating_event}
