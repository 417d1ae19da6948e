# Chapter 5: tanks, pipes and containers.
- id: double-wall
  like: depot-buried/double-wall
  clause: "5.1"
  check_point: true
  severity: major

- id: leak-detector-check
  like: depot-buried/leak-detector-check
  clause: "5.1"
  check_point: true
  severity: major

- id: leak-alarm-test
  like: depot-buried/leak-alarm-test
  clause: "5.1"
  check_point: true

- id: single-wall-tests
  like: depot-buried/single-wall-tests
  clause: "5.1"
  check_point: true
  severity: major

- id: weekly-gauging
  like: depot-buried/weekly-gauging
  clause: "5.1"

- id: buried-pipes
  like: depot-buried/buried-pipes
  clause: "5.1"
  check_point: true

- id: pipe-monitoring
  like: depot-buried/pipe-monitoring
  clause: "5.1"
  check_point: true
  severity: major

- id: buried-fittings
  like: depot-buried/buried-fittings
  clause: "5.1"

- id: buried-vent
  like: depot-buried/buried-vent
  clause: "5.1"
  check_point: true
  severity: major

- id: buried-identification
  like: depot-buried/buried-identification
  clause: "5.1"

- id: flame-arresters
  title: {fr: Arrête-flammes, en: Flame arresters}
  clause: "5.1, 5.2.6"
  check_point: true
  severity: major
  subject: fuel_depot
  applies: stores_e85
  exempt: {fr: Le dépôt ne stocke pas de superéthanol., en: The depot stores no E85.}
  require: flame_arresters and flame_arrester_certificate
  requirement:
    fr: Des arrête-flammes certifiés protègent les réservoirs de superéthanol.
    en: Certified flame arresters protect the E85 tanks.
  remedy:
    fr: Poser des arrête-flammes et en garder le certificat.
    en: Fit flame arresters and keep their certificate.
  verify:
    fr: Voir les arrête-flammes, ou le document qui les atteste.
    en: See the flame arresters, or the document that attests them.
  examples:
    - given: {flame_arresters: true, flame_arrester_certificate: true}
      with: [{kind: fuel_tank, product: e85}]
      outcome: pass
    - {given: {flame_arresters: false}, with: [{kind: fuel_tank, product: e85}], outcome: fail}
    - {given: {flame_arrester_certificate: false}, with: [{kind: fuel_tank, product: e85}], outcome: fail}
    - {outcome: not_applicable}

- id: containers
  title: {fr: État des récipients, en: Condition of the containers}
  clause: "5.2"
  check_point: true
  subject: fuel_depot
  applies: has_surface_storage
  exempt: {fr: Tout le stockage est enterré., en: All the storage is buried.}
  require: containers_closed_and_sound and not mobile_tanks_as_storage
  requirement:
    fr: Les récipients sont fermés, incombustibles et étanches, et aucun réservoir mobile ne sert de stockage fixe.
    en: The containers are shut, non-combustible and tight, and no mobile tank serves as fixed storage.
  remedy:
    fr: Remplacer les récipients et les réservoirs mobiles en cause.
    en: Replace the containers and mobile tanks at fault.
  verify: {fr: Faire le tour des récipients., en: Go round the containers.}
  examples:
    - given: {stores_above_ground: true, containers_closed_and_sound: true, mobile_tanks_as_storage: false}
      outcome: pass
    - {given: {stores_above_ground: true, containers_closed_and_sound: false}, outcome: fail}
    - {given: {stores_above_ground: true, mobile_tanks_as_storage: true}, outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: tank-design
  title: {fr: Conception ou stratification du réservoir, en: Design or lining of the tank}
  clause: "5.2.1"
  check_point: true
  severity: major
  calendar: two_years
  subject: fuel_tank
  applies: above_ground_tank and (tank_riveted or shape == "horizontal" or (is_old and rests_on_ground))
  exempt:
    fr: Le réservoir est enterré, ou n'est ni riveté, ni horizontal, ni ancien et posé au sol.
    en: The tank is buried, or is neither riveted, nor horizontal, nor old and on the ground.
  let:
    is_old: commissioning_date < order_from
  require: >-
    lining_certificate if tank_riveted else tank_standard_proof or (not rests_on_ground or lining_certificate if
    is_old else today >= amended_from and judgement)
  review:
    fr: >-
      Depuis 2022, la norme NF EN 12285-2 n'est plus qu'une présomption : vérifier ce qui garantit la sécurité de ce
      réservoir.
    en: "Since 2022, NF EN 12285-2 is only a presumption: check what ensures this tank's safety."
  finding:
    fr: >-
      Ni justificatif de conformité à la norme NF EN 12285-2 ni, pour un réservoir ancien ou riveté, certificat de
      stratification n'est présenté.
    en: Neither proof of conformity with NF EN 12285-2 nor, for an old or riveted tank, a lining certificate is shown.
  requirement:
    fr: >-
      Un réservoir horizontal suit la norme NF EN 12285-2. Un réservoir riveté, ou hors norme et installé avant le
      {order_from}, est stratifié.
    en: >-
      A horizontal tank follows NF EN 12285-2. One that is riveted, or off standard and installed before {order_from},
      is lined.
  remedy:
    fr: Obtenir le justificatif du constructeur, ou faire stratifier le réservoir.
    en: Obtain the maker's certificate, or have the tank lined.
  verify:
    fr: Lire le justificatif du constructeur ou le certificat de stratification.
    en: Read the maker's certificate or the lining certificate.
  examples:
    - given: &tank_design {placement: above_ground, shape: horizontal, tank_riveted: false,
        commissioning_date: 2009-06-27, rests_on_ground: true, tank_standard_proof: false,
        lining_certificate: true}
      outcome: pass
    - {given: {<<: *tank_design, lining_certificate: false}, outcome: fail}
    - {given: {<<: *tank_design, lining_certificate: false, tank_standard_proof: true}, outcome: pass}
    - given: {<<: *tank_design, lining_certificate: false, tank_standard_proof: true, tank_riveted: true}
      outcome: fail
    - {given: {<<: *tank_design, commissioning_date: 2009-06-28}, outcome: review}
    - {given: {<<: *tank_design, commissioning_date: 2009-06-28}, as_of: 2021-12-31, outcome: fail}
    - {given: {<<: *tank_design, commissioning_date: 2009-06-28, shape: vertical}, outcome: not_applicable}

- id: tank-fittings
  title: {fr: Ancrage et jauge, en: Anchoring and gauge}
  clause: "5.2.1"
  calendar: two_years
  subject: fuel_tank
  applies: above_ground_tank
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  require: tank_anchored and contents_gauge
  requirement:
    fr: Le réservoir est maintenu contre le vent et les eaux, et une jauge donne son contenu à tout moment.
    en: The tank is held against wind and water, and a gauge shows its contents at any time.
  remedy: {fr: Ancrer le réservoir et l'équiper d'une jauge., en: Anchor the tank and fit a gauge.}
  verify: {fr: Regarder les ancrages et lire la jauge., en: Look at the anchors and read the gauge.}
  examples:
    - {given: {placement: above_ground, tank_anchored: true, contents_gauge: true}, outcome: pass}
    - {given: {placement: above_ground, tank_anchored: false}, outcome: fail}
    - {given: {placement: above_ground, contents_gauge: false}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}

- id: pipes
  title: {fr: Tuyauteries aériennes, en: Pipes above ground}
  clause: "5.2.2"
  check_point: true
  severity: major
  subject: fuel_depot
  applies: has_surface_tanks
  exempt: {fr: Le dépôt n'a pas de réservoir aérien., en: The depot has no tank above ground.}
  require: surface_pipes_protected and not hose_before_tank_valve
  requirement:
    fr: >-
      Les tuyauteries sont protégées des chocs, chaque réservoir peut être isolé, et aucun flexible ne précède sa vanne.
    en: The pipes are protected from impact, each tank can be isolated, and no hose comes before its valve.
  remedy:
    fr: Protéger les tuyauteries et remplacer les flexibles par des tuyauteries rigides.
    en: Protect the pipes and replace the hoses with rigid pipe.
  verify: {fr: Suivre les tuyauteries depuis chaque réservoir., en: Follow the pipes from each tank.}
  examples:
    - {given: {stores_above_ground: true, surface_pipes_protected: true, hose_before_tank_valve: false}, outcome: pass}
    - {given: {stores_above_ground: true, surface_pipes_protected: false}, outcome: fail}
    - {given: {stores_above_ground: true, hose_before_tank_valve: true}, outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: fill-points
  title: {fr: Orifices de remplissage, en: Fill points}
  clause: "5.2.2"
  check_point: true
  subject: fuel_depot
  applies: has_surface_tanks
  exempt: {fr: Le dépôt n'a pas de réservoir aérien., en: The depot has no tank above ground.}
  require: fill_points_capped
  requirement:
    fr: Chaque orifice a un raccord normalisé et un bouchon hermétique, et affiche la capacité et le produit.
    en: Each fill point has a standard coupling and a tight cap, and shows the capacity and the product.
  remedy: {fr: Équiper et repérer les orifices de remplissage., en: Fit out and mark the fill points.}
  verify: {fr: Regarder chaque orifice de remplissage., en: Look at each fill point.}
  examples:
    - {given: {stores_above_ground: true, fill_points_capped: true}, outcome: pass}
    - {given: {stores_above_ground: true, fill_points_capped: false}, outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: foot-valves
  title: {fr: Vannes de pied, en: Foot valves}
  clause: "5.2.3"
  check_point: true
  severity: major
  subject: fuel_depot
  applies: has_surface_tanks
  exempt: {fr: Le dépôt n'a pas de réservoir aérien., en: The depot has no tank above ground.}
  require: foot_valves_workable
  requirement:
    fr: Les vannes de pied de réservoir sont normalisées et faciles à manœuvrer.
    en: The valves at the foot of the tanks are to standard and easy to work.
  remedy: {fr: Remettre en état ou remplacer les vannes., en: Repair or replace the valves.}
  verify: {fr: Faire manœuvrer une vanne., en: Have a valve worked.}
  examples:
    - {given: {stores_above_ground: true, foot_valves_workable: true}, outcome: pass}
    - {given: {stores_above_ground: true, foot_valves_workable: false}, outcome: fail}
    - {given: {stores_above_ground: false}, outcome: not_applicable}

- id: gauging
  title: {fr: Jaugeage, en: Gauging}
  clause: "5.2.4, 5.2.7"
  check_point: true
  subject: fuel_tank
  applies: above_ground_tank
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  require: gauge_hatch_sealed and weekly_gauging_log
  requirement:
    fr: Le réservoir est jaugé chaque semaine, le relevé est consigné, et l'orifice reste fermé entre deux jaugeages.
    en: The tank is gauged every week, the reading is logged, and the hatch stays shut between gaugings.
  remedy:
    fr: Fermer l'orifice de jaugeage et tenir le relevé hebdomadaire.
    en: Shut the gauging hatch and keep the weekly log.
  verify: {fr: Regarder le tampon et lire le registre., en: Look at the cap and read the log.}
  examples:
    - {given: {placement: above_ground, gauge_hatch_sealed: true, weekly_gauging_log: true}, outcome: pass}
    - {given: {placement: above_ground, gauge_hatch_sealed: false}, outcome: fail}
    - {given: {placement: above_ground, weekly_gauging_log: false}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}

- id: limiter
  title: {fr: Limiteur de remplissage, en: Overfill limiter}
  clause: "5.2.5"
  check_point: true
  calendar: two_years
  subject: fuel_tank
  applies: above_ground_tank and overfill_limiter
  exempt: {fr: "Le réservoir est enterré, ou n'a pas de limiteur.", en: "The tank is buried, or has no limiter."}
  require: limiter_to_standard
  requirement:
    fr: Un limiteur suit la norme NF EN 13616, et sa pression de service est affichée.
    en: A limiter follows NF EN 13616, and its working pressure is shown.
  remedy:
    fr: Remplacer le limiteur ou afficher sa pression de service.
    en: Replace the limiter or show its working pressure.
  verify: {fr: Lire le certificat du limiteur., en: Read the limiter's certificate.}
  examples:
    - {given: {placement: above_ground, overfill_limiter: true, limiter_to_standard: true}, outcome: pass}
    - {given: {placement: above_ground, overfill_limiter: true, limiter_to_standard: false}, outcome: fail}
    - {given: {overfill_limiter: false}, outcome: not_applicable}

- id: vents
  title: {fr: Évents, en: Vents}
  clause: "5.2.6"
  check_point: true
  severity: major
  subject: fuel_tank
  applies: above_ground_tank
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  parameters: {half_section: 0.70710678, height: 4 m, from_flame: 3 m, from_public: 10 m}
  let:
    least_bore:
      value: half_section * fill_pipe_diameter
      unit: mm
      label: {fr: Diamètre qui donne la moitié de la section de remplissage, en: Bore that gives half the fill section}
  require: >-
    vent_diameter >= least_bore and vent_height >= height and vent_distance_to_flame >= from_flame and
    vent_distance_to_public_exit >= from_public and vent_well_placed
  requirement:
    fr: >-
      L'évent a la moitié de la section de remplissage et débouche au-dessus de la rétention, à {height} de haut,
      {from_flame} de tout feu nu et {from_public} des issues d'un établissement recevant du public.
    en: >-
      The vent has half the fill section and opens above the bund, {height} high, {from_flame} from any naked flame and
      {from_public} from the exits of a public building.
  remedy: {fr: Élargir ou déplacer l'évent., en: Widen or move the vent.}
  verify: {fr: Mesurer l'évent et regarder son débouché., en: Measure the vent and look at its outlet.}
  examples:
    # Half the section of 80 mm is that of 56.6 mm.
    - given: &vents {placement: above_ground, fill_pipe_diameter: 80 mm, vent_diameter: 57 mm, vent_height: 4 m,
        vent_distance_to_flame: 3 m, vent_distance_to_public_exit: 10 m, vent_well_placed: true}
      outcome: pass
    - {given: {<<: *vents, vent_diameter: 56 mm}, outcome: fail}
    - {given: {<<: *vents, vent_height: 3.9 m}, outcome: fail}
    - {given: {<<: *vents, vent_distance_to_flame: 2.9 m}, outcome: fail}
    - {given: {<<: *vents, vent_distance_to_public_exit: 9.9 m}, outcome: fail}
    - {given: {<<: *vents, placement: buried}, outcome: not_applicable}

- id: internal-inspection
  title: {fr: Contrôle décennal, en: Ten-yearly inspection}
  clause: "5.2.7"
  check_point: true
  severity: major
  subject: fuel_tank
  applies: above_ground_tank and rests_on_ground
  exempt:
    fr: Le réservoir est enterré, ou sans contact avec le sol.
    en: The tank is buried, or clear of the ground.
  parameters: {interval: 10 years, first_by: 2012-12-31}
  let:
    due:
      value: >-
        max(commissioning_date + interval, first_by) if last_internal_inspection == never else last_internal_inspection
        + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= due
  due: due
  finding:
    fr: "Le contrôle décennal du réservoir n'a pas été fait : l'échéance du {due} est dépassée."
    en: "The tank's ten-yearly inspection has not been done: the deadline of {due} has passed."
  requirement:
    fr: >-
      Un réservoir posé au sol subit tous les {interval} une visite interne, une mesure d'épaisseur du fond et un
      contrôle des soudures.
    en: >-
      Every {interval}, a tank on the ground has an internal visit, a thickness test of its floor and a check of its
      welds.
  remedy:
    fr: Faire réaliser le contrôle, qui était dû le {due}.
    en: "Have the inspection done: it was due on {due}."
  verify: {fr: Lire le certificat de contrôle décennal., en: Read the ten-yearly inspection certificate.}
  examples:
    - given: &internal_inspection {placement: above_ground, off_ground_and_visible: false,
        last_internal_inspection: 2016-06-30}
      outcome: pass
    - {given: {<<: *internal_inspection, last_internal_inspection: 2016-06-29}, outcome: fail}
    - given: {<<: *internal_inspection, last_internal_inspection: never, commissioning_date: 1990-01-01}
      as_of: 2012-12-31
      outcome: pass
    - given: {<<: *internal_inspection, last_internal_inspection: never, commissioning_date: 1990-01-01}
      as_of: 2013-01-01
      outcome: fail
    - {given: {<<: *internal_inspection, off_ground_and_visible: true}, outcome: not_applicable}
    - {given: {<<: *internal_inspection, rests_on_ground: false}, outcome: not_applicable}

- id: fusible-containers
  like: depot-bunds/fusible-containers
  clause: "5.3.1"
  quoted: true
