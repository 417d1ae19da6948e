# Rubric 1434: what the equipment described cannot settle.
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
