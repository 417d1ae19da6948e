# Points 4.9 and 4.10: safety devices and deliveries.
- id: overfill-prevention
  title: {fr: Prévention du surremplissage, en: Overfill prevention}
  clause: "4.9"
  severity: major
  check_point: true
  subject: lpg_tank
  require: overfill_prevention_shown
  requirement:
    fr: L'exploitant démontre que des équipements (niveau, pression, température) préviennent tout surremplissage.
    en: The operator can show that equipment (level, pressure, temperature) prevents any overfilling.
  remedy:
    fr: Équiper le réservoir et obtenir l'attestation du fournisseur.
    en: Equip the tank and get the supplier's certificate.
  verify: {fr: Lire les éléments de démonstration et voir les jauges., en: Read the evidence and look at the gauges.}
  examples:
    - {given: {overfill_prevention_shown: true}, outcome: pass}
    - {given: {overfill_prevention_shown: false}, outcome: fail}

- id: emergency-stop
  title: {fr: Arrêt d'urgence, en: Emergency stop}
  clause: "4.9"
  severity: major
  check_point: true
  subject: lpg_storage
  calendar: new_only
  applies: gas_used_as_liquid
  exempt: {fr: Le gaz n'est pas utilisé à l'état liquide., en: The gas is not used as a liquid.}
  require: storage_emergency_stop
  requirement:
    fr: En phase liquide, un arrêt d'urgence met le réservoir en sécurité et coupe l'alimentation des appareils.
    en: With liquid offtake, an emergency stop makes the tank safe and cuts the supply to the appliances.
  remedy: {fr: Installer un arrêt d'urgence., en: Fit an emergency stop.}
  verify: {fr: Actionner l'arrêt d'urgence., en: Press the emergency stop.}
  examples:
    - {given: {gas_used_as_liquid: true, storage_emergency_stop: true}, outcome: pass}
    - {given: {gas_used_as_liquid: true, storage_emergency_stop: false}, outcome: fail}
    - {given: {gas_used_as_liquid: false}, outcome: not_applicable}
    - given: {gas_used_as_liquid: true, permit_date: 2006-02-05}
      with: [{kind: lpg_tank, capacity: 10 t}]
      in_context: true
      outcome: not_applicable

- id: fail-safe-valves
  title: {fr: Vannes à sécurité positive, en: Fail-safe valves}
  clause: "4.9"
  severity: major
  check_point: true
  subject: lpg_storage
  calendar: new_only
  applies: gas_used_as_liquid
  exempt: {fr: Le gaz n'est pas utilisé à l'état liquide., en: The gas is not used as a liquid.}
  require: fail_safe_liquid_valves
  requirement:
    fr: >-
      Les lignes de liquide ont des vannes à sécurité positive, asservies à l'arrêt d'urgence et manœuvrables à la main.
    en: The liquid lines have fail-safe valves, tripped by the emergency stop and workable by hand.
  remedy:
    fr: Poser ces vannes et les asservir à l'arrêt d'urgence.
    en: Fit such valves and interlock them with the emergency stop.
  verify: {fr: Couper leur énergie et voir qu'elles se ferment., en: Cut their power and see them close.}
  examples:
    - {given: {gas_used_as_liquid: true, fail_safe_liquid_valves: true}, outcome: pass}
    - {given: {gas_used_as_liquid: true, fail_safe_liquid_valves: false}, outcome: fail}
    - {given: {gas_used_as_liquid: false}, outcome: not_applicable}

- id: isolation-valves
  title: {fr: Isolement de chaque réservoir, en: Isolation of each tank}
  clause: "4.9"
  severity: major
  check_point: true
  subject: lpg_tank
  applies: has_sibling
  exempt: {fr: Le stockage n'a qu'un réservoir., en: The storage has only one tank.}
  require: tank_isolation_valves
  requirement:
    fr: Les tuyauteries qui relient des réservoirs ont des vannes pour isoler chacun d'eux.
    en: Pipes that link tanks have valves to isolate each of them.
  remedy: {fr: Poser les vannes d'isolement., en: Fit the isolation valves.}
  verify: {fr: Suivre les tuyauteries entre réservoirs., en: Follow the pipes between the tanks.}
  examples:
    - given: {lpg_storage.permit_date: 2019-04-01, tank_isolation_valves: true}
      with: [{kind: lpg_tank}]
      outcome: pass
    - given: {lpg_storage.permit_date: 2019-04-01, tank_isolation_valves: false}
      with: [{kind: lpg_tank}]
      outcome: fail
    - {given: {tank_isolation_valves: false, lpg_storage.permit_date: 2019-04-01}, outcome: not_applicable}

- id: relief-outlets
  title: {fr: Échappement des soupapes, en: Relief outlets}
  clause: "4.9"
  severity: major
  check_point: true
  subject: lpg_tank
  applies: placement == "above_ground"
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  require: relief_rain_caps and relief_jet_clear
  requirement:
    fr: Les soupapes ont un chapeau éjectable et rejettent vers le haut, sans obstacle.
    en: Relief valves have a blow-off cap and discharge upwards, with nothing in the way.
  remedy:
    fr: Remettre les chapeaux et dégager l'espace au-dessus des soupapes.
    en: Put the caps back and clear the space above the valves.
  verify: {fr: Regarder chaque orifice et ce qui le surplombe., en: Look at each outlet and at what is above it.}
  examples:
    - {given: {placement: above_ground, relief_rain_caps: true, relief_jet_clear: true}, outcome: pass}
    - {given: {placement: above_ground, relief_rain_caps: false}, outcome: fail}
    - {given: {placement: above_ground, relief_jet_clear: false}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}

- id: remote-fill-point
  title: {fr: Borne de remplissage déportée, en: Remote fill point}
  clause: "4.9"
  severity: major
  check_point: true
  subject: lpg_storage
  applies: remote_fill_point
  exempt: {fr: Il n'y a pas de borne déportée., en: There is no remote fill point.}
  require: fill_point_double_check_valve and (not fill_point_on_public_road or fill_point_in_locked_box)
  requirement:
    fr: >-
      La borne a un double clapet et une prise équipotentielle ; en bordure de voie publique, un coffret A1 verrouillé.
    en: The fill point has a double check valve and a bonding point; by the public road, a locked A1 box.
  remedy: {fr: Compléter l'équipement de la borne., en: Complete the fill point's equipment.}
  verify:
    fr: Ouvrir la borne et lire le justificatif du coffret.
    en: Open the fill point and read the box's certificate.
  examples:
    - given: {remote_fill_point: true, fill_point_double_check_valve: true, fill_point_on_public_road: false}
      outcome: pass
    - {given: {remote_fill_point: true, fill_point_double_check_valve: false}, outcome: fail}
    - given: {remote_fill_point: true, fill_point_on_public_road: true, fill_point_in_locked_box: false}
      outcome: fail
    - {given: {remote_fill_point: false}, outcome: not_applicable}

- id: tanker-distance
  title: {fr: Distance du véhicule ravitailleur, en: Distance of the delivery tanker}
  clause: "4.10"
  subject: lpg_tank
  tables:
    least_distance: {"< 15 t": 3 m, else: 5 m}
  let:
    required:
      value: least_distance[capacity]
      label: {fr: Distance requise, en: Required distance}
  require: tanker_distance >= required
  requirement:
    fr: Le véhicule ravitailleur se tient à 3 m au moins d'un réservoir de moins de 15 t, à 5 m des autres.
    en: The delivery tanker stands at least 3 m from a tank under 15 t, and 5 m from the others.
  remedy:
    fr: Marquer l'aire de dépotage à {required} au moins du réservoir.
    en: Mark the delivery area at least {required} from the tank.
  verify: {fr: Mesurer du réservoir à l'emplacement du camion., en: Measure from the tank to where the tanker stands.}
  examples:
    - {given: {capacity: 14.9 t, tanker_distance: 3 m}, outcome: pass}
    - {given: {capacity: 14.9 t, tanker_distance: 2.9 m}, outcome: fail}
    - {given: {capacity: 15 t, tanker_distance: 4.9 m}, outcome: fail}
    - {given: {capacity: 15 t, tanker_distance: 5 m}, outcome: pass}

- id: fill-level
  title: {fr: Taux de remplissage, en: Fill level}
  clause: "4.10"
  subject: lpg_tank
  parameters: {limit: 85 %}
  require: max_fill <= limit
  requirement:
    fr: Le remplissage s'arrête dès que le réservoir est plein à {limit}.
    en: Filling stops as soon as the tank is {limit} full.
  rationale:
    fr: Le ciel gazeux absorbe la dilatation du liquide ; sans lui, un échauffement ouvre les soupapes.
    en: The vapour space takes up the liquid's expansion; without it, warming opens the relief valves.
  remedy: {fr: "Limiter le remplissage à {limit}.", en: "Limit filling to {limit}."}
  verify: {fr: Lire la jauge et les derniers bons de livraison., en: Read the gauge and the latest delivery notes.}
  examples:
    - {given: {max_fill: 85 %}, outcome: pass}
    - {given: {max_fill: 86 %}, outcome: fail}

- id: delivery-equipment
  title: {fr: Flexibles et aire de dépotage, en: Hoses and delivery area}
  clause: "4.10"
  subject: lpg_storage
  require: delivery_hoses_checked and fill_connections_sealed and delivery_ground_suitable
  requirement:
    fr: Les flexibles sont contrôlés, les raccords obturés entre deux livraisons, le sol incombustible ou en enrobé.
    en: Hoses are checked, connections are sealed between deliveries, and the ground is non-combustible or asphalt.
  remedy:
    fr: Obtenir le contrôle des flexibles, poser les bouchons ou refaire le sol.
    en: Get the hoses checked, fit the caps or redo the ground.
  verify:
    fr: Voir l'aire et les raccords ; demander l'attestation du livreur.
    en: Look at the area and the connections; ask for the supplier's certificate.
  examples:
    - given: {delivery_hoses_checked: true, fill_connections_sealed: true, delivery_ground_suitable: true}
      outcome: pass
    - {given: {delivery_hoses_checked: false}, outcome: fail}
    - {given: {fill_connections_sealed: false}, outcome: fail}
    - {given: {delivery_ground_suitable: false}, outcome: fail}
