# Rubric 1434: the ceiling of the declaration, and what the equipment described cannot settle.
- id: 1434-ceiling
  title: {fr: Plafond de la déclaration, en: Ceiling of the declaration}
  clause: "1.4"
  severity: major
  check_point: true
  subject: fuel_depot
  source: fr-1434-d-2008
  applies: today >= seveso_3_wording and loading_bays > 0 and recorded_regime in ["DC", "E"]
  on_request: true
  require: site.loading_flow < authorisation_1434
  finding:
    fr: Les postes de chargement débitent {site.loading_flow:m3/h}, ce qui relève de l'autorisation.
    en: The loading bays deliver {site.loading_flow:m3/h}, which calls for an authorisation.
  requirement:
    fr: Sans autorisation, le débit de chargement reste inférieur à {authorisation_1434}.
    en: Without an authorisation, the loading flow stays under {authorisation_1434}.
  remedy:
    fr: Brider les pompes ou demander une autorisation.
    en: Limit the pumps or apply for an authorisation.
  verify: {fr: Additionner les débits des pompes., en: Add up the flows of the pumps.}
  examples:
    - given: {declared_regime: DC}
      with: [{kind: loading_bay, loads_tankers: true, max_flow_rate: 99 m3/h}]
      outcome: pass
    - given: {declared_regime: DC}
      with: [{kind: loading_bay, loads_tankers: true, max_flow_rate: 100 m3/h}]
      outcome: fail
    - {given: {declared_regime: A}, with: [{kind: loading_bay}], outcome: not_applicable}

- id: 1434-simultaneous-flow
  title: {fr: Débit de chargement simultané, en: Simultaneous loading flow}
  clause: "1434"
  subject: loading_bay
  applies: >-
    today >= seveso_3_wording and loads_tankers and (largest < declaration_1434 <= site.loading_flow or largest <
    authorisation_1434 <= site.loading_flow)
  exempt:
    fr: Le régime ne dépend pas du fonctionnement simultané des postes.
    en: The regime does not depend on bays running at the same time.
  let:
    largest: max(b.max_flow_rate for b in on_site(loading_bay) if b.loads_tankers)
  review:
    fr: >-
      Confirmer que les postes peuvent débiter ensemble {site.loading_flow:m3/h} : le seuil n'est atteint qu'en les
      additionnant.
    en: >-
      Confirm that the bays can deliver {site.loading_flow:m3/h} together: the threshold is reached only by adding them
      up.
  requirement:
    fr: Le régime dépend du débit maximal de l'installation, pris ici comme la somme des débits des postes.
    en: The regime depends on the installation's maximum flow, taken here as the sum of the bays' flows.
  verify:
    fr: Lire le débit des pompes et chercher un verrouillage entre postes.
    en: Read the pumps' flow and look for an interlock between bays.
  examples:
    - {given: {loads_tankers: true, max_flow_rate: 100 m3/h}, outcome: not_applicable}
    - given: {loads_tankers: true, max_flow_rate: 50 m3/h}
      with: [{kind: loading_bay, loads_tankers: true, max_flow_rate: 50 m3/h}]
      outcome: review
