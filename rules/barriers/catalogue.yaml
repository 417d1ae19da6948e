# The guide requires none of its scenarios and barriers, so these rules only advise.
- id: omitted-scenarios
  title: {fr: Scénarios types absents, en: Typical scenarios left out}
  clause: "4.2"
  severity: advice
  subject: site
  let: {omitted: scenarios_left_out(self)}
  applies: count(on_site(barrier)) > 0 and not (is_empty(scenarios_expected(self)) and equipment_described(self))
  exempt:
    fr: La comparaison demande une liste de barrières et la description des chaudières ou des bacs de fioul.
    en: The comparison needs a barrier list and a description of the boilers or oil tanks.
  require: is_empty(omitted) and equipment_described(self)
  finding:
    fr: "Des scénarios du guide ne sont pas étudiés : {omitted}."
    en: "Some of the guide's scenarios are not studied: {omitted}."
  requirement:
    fr: L'analyse de risques examine les scénarios que le guide retient pour ces équipements.
    en: The risk analysis looks at the scenarios that the guide keeps for this equipment.
  verify:
    fr: Chercher dans l'analyse préliminaire pourquoi chaque scénario absent a été écarté.
    en: Look in the preliminary analysis for why each missing scenario was set aside.
  remedy:
    fr: "Étudier ces scénarios, ou dire pourquoi ils sont écartés : {omitted}."
    en: "Study these scenarios, or say why they are set aside: {omitted}."
  examples:
    - with:
        - &boiler {kind: boiler, fuel: coal, fluid: steam, design: fire_tube}
        - &overpressure {id: S1, kind: scenario, catalogue_scenario: water_overpressure}
        - &valve {kind: barrier, in: S1}
      outcome: fail
    - {with: [*boiler, *overpressure, *valve, {kind: scenario, name: Manque d'eau, claimed_class: D}], outcome: pass}
    - {with: [{kind: boiler}, *overpressure, *valve], outcome: unknown}
    - {with: [*boiler, *overpressure], outcome: not_applicable}

- id: usual-barriers
  title: {fr: Barrières usuelles absentes, en: Usual barriers left out}
  clause: "4.4"
  severity: advice
  subject: scenario
  let: {omitted: barriers_left_out(self)}
  applies: count(barriers_of(self)) > 0 and in_catalogue(self) and barriers_known or not barriers_known
  exempt:
    fr: Ce scénario n'a pas de barrière, ou n'est pas reconnu parmi ceux du guide.
    en: This scenario has no barrier, or is not recognised among those of the guide.
  # With no title the scenario is told by its barriers, so all of them must be known.
  require: is_empty(omitted) and in_catalogue(self) and (barriers_known or name != "")
  finding:
    fr: "Des barrières que propose le guide ne figurent pas dans la liste : {omitted}."
    en: "Some barriers that the guide suggests are not in the list: {omitted}."
  requirement:
    fr: Les barrières que le guide propose pour ce scénario ont été envisagées. Aucune n'est obligatoire à ce titre.
    en: The barriers that the guide suggests for this scenario have been considered. It makes none compulsory.
  verify:
    fr: Demander si les barrières absentes de la liste existent sur le site.
    en: Ask whether the barriers missing from the list exist on site.
  remedy: {fr: "Envisager : {omitted}.", en: "Consider: {omitted}."}
  examples:
    - {with: [{kind: barrier, catalogue_barrier: TF1}], outcome: fail}
    - {with: [{kind: barrier, catalogue_barrier: TF1}, {kind: barrier, name: Soupape de sécurité}], outcome: pass}
    - {given: {name: Chute de grue}, with: [{kind: barrier, name: Mur}], outcome: not_applicable}
    - {with: [{kind: barrier, name: Mur}], outcome: unknown}

- id: catalogue-caveats
  title: {fr: Réserves du guide, en: The guide's caveats}
  clause: "4.4"
  severity: advice
  subject: scenario
  let: {caveats: caveats_on(self)}
  applies: not is_empty(caveats) or may_have_others(self)
  exempt: {fr: Le guide ne fait aucune réserve sur ces barrières., en: The guide has no caveat on these barriers.}
  review: {fr: "À vérifier : {caveats}.", en: "To check: {caveats}."}
  requirement:
    fr: Chaque barrière n'est valorisée que dans les limites que le guide lui donne.
    en: Each barrier is credited only within the limits that the guide gives it.
  verify:
    fr: Comparer le scénario (taille de la fuite, type d'inflammation, phénomène) à chaque réserve.
    en: Compare the scenario (leak size, kind of ignition, phenomenon) with each caveat.
  examples:
    - {with: [{kind: barrier, safety_function: Couper le gaz sur pression basse}], outcome: review}
    - {with: [{kind: barrier, catalogue_barrier: Chaud8}], outcome: not_applicable}
