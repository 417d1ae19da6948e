# Articles 19 to 22: bunds.
- id: bunds-available
  title: {fr: Disponibilité des rétentions, en: Bunds kept available}
  clause: "19-3"
  subject: fuel_depot
  require: bunds_clear
  requirement: {fr: Les rétentions restent disponibles en permanence., en: The bunds stay available at all times.}
  remedy: {fr: Vider et dégager les rétentions., en: Empty and clear the bunds.}
  verify: {fr: Regarder le fond de chaque rétention., en: Look at the floor of each bund.}
  examples:
    - {given: {bunds_clear: true}, outcome: pass}
    - {given: {bunds_clear: false}, outcome: fail}

- id: bund-volume
  title: {fr: Volume de la rétention, en: Bund volume}
  clause: "20-1 à 20-3"
  subject: fuel_tank
  applies: above_ground_tank
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  parameters: {share: 50 %, freeboard: 0.15 m, rainfall: 10 mm, nothing: 0 m3, old_heavy_share: 20 %,
    heavy_from: 1998-03-03}
  let:
    for_liquid:
      value: max(volume + retention_displaced_volume, share * bund_total)
      unit: m3
      label: {fr: "Pour le liquide, volume déplacé compris", en: "For the liquid, displacement included"}
    for_fire_water:
      value: min(fire_water_demand, freeboard * bund_area) if construction_date >= order_from else nothing
      unit: m3
      label: {fr: Pour les eaux d'extinction, en: For fire water}
    for_rain:
      value: rainfall * (bund_area + containment_drained_area) if construction_date >= revised_from else nothing
      unit: m3
      label: {fr: Pour la pluie, en: For rain}
    required:
      value: for_liquid + for_fire_water + for_rain
      unit: m3
      label: {fr: Volume requis, en: Volume needed}
    old_heavy_oil: >-
      product == "heavy_fuel_oil" and fuel_depot.permit_date < heavy_from and retention_volume >= old_heavy_share *
      bund_total
  require: retention_volume >= required or ((established(double_walled) or old_heavy_oil) and judgement)
  review:
    fr: >-
      La rétention offre {retention_volume}, pour {required} dans le cas général. Vérifier que la seconde paroi en tient
      lieu (article 25), ou que ce stockage de fioul lourd seul n'a pas été modifié depuis le {heavy_from} (annexe 7).
    en: >-
      The bund holds {retention_volume}, against {required} in the general case. Check that the second wall stands for
      it (article 25), or that this store of heavy fuel oil alone has not been altered since {heavy_from} (annex 7).
  finding:
    fr: La rétention a un volume de {retention_volume}, pour {required} exigés.
    en: The bund holds {retention_volume}, where {required} is required.
  requirement:
    fr: >-
      La rétention contient le plus grand réservoir, volume déplacé par les autres déduit, et {share} du total. S'y
      ajoutent les eaux d'extinction pour un réservoir construit depuis le {order_from}, et la pluie depuis le
      {revised_from}.
    en: >-
      The bund holds the largest tank, net of what the others displace, and {share} of the total. Fire water is added
      for a tank built since {order_from}, and rain since {revised_from}.
  rationale:
    fr: >-
      Les eaux d'extinction sont, au choix de l'exploitant, celles de l'étude de dangers ou une hauteur de {freeboard}.
    en: Fire water is, at the operator's choice, that of the hazard study or a height of {freeboard}.
  remedy:
    fr: Porter le volume de la rétention à {required} au moins.
    en: Raise the bund's volume to at least {required}.
  verify: {fr: Demander le relevé de géomètre de la rétention., en: Ask for the survey of the bund.}
  examples:
    - given: &bund_volume {placement: above_ground, product: diesel, double_walled: false, volume: 1000 m3,
        other_tanks_in_retention: 600 m3, retention_displaced_volume: 100 m3, construction_date: 2011-05-15,
        bund_area: 1000 m2, fire_water_demand: 200 m3, containment_drained_area: 500 m2, retention_volume: 1100 m3}
      outcome: pass
    - {given: {<<: *bund_volume, retention_volume: 1099 m3}, outcome: fail}
    - {given: {placement: above_ground, product: petrol, volume: 5000 m3, retention_volume: 4200 m3}, outcome: fail}
    - {given: {<<: *bund_volume, other_tanks_in_retention: 1202 m3}, outcome: fail}
    # Fire water: the lesser of 200 and 0.15 x 1,000 = 150 m3. Rain: 10 L x 1,500 m2 = 15 m3.
    - {given: {<<: *bund_volume, construction_date: 2011-05-16, retention_volume: 1249 m3}, outcome: fail}
    - {given: {<<: *bund_volume, construction_date: 2020-12-31, retention_volume: 1250 m3}, outcome: pass}
    - given: {<<: *bund_volume, construction_date: 2020-12-31, retention_volume: 1200 m3, fire_water_demand: 100 m3}
      outcome: pass
    - {given: {<<: *bund_volume, construction_date: 2021-01-01, retention_volume: 1264 m3}, outcome: fail}
    - {given: {<<: *bund_volume, construction_date: 2021-01-01, retention_volume: 1265 m3}, outcome: pass}
    - given: {<<: *bund_volume, product: heavy_fuel_oil, fuel_depot.permit_date: 1998-03-02, retention_volume: 320 m3}
      outcome: review
    - given: {<<: *bund_volume, product: heavy_fuel_oil, fuel_depot.permit_date: 1998-03-02, retention_volume: 319 m3}
      outcome: fail
    - given: {<<: *bund_volume, product: heavy_fuel_oil, fuel_depot.permit_date: 1998-03-03, retention_volume: 320 m3}
      outcome: fail
    - {given: {placement: buried}, outcome: not_applicable}

- id: remote-bund
  title: {fr: Rétention déportée, en: Remote bund}
  clause: "21"
  calendar: from_2026
  subject: fuel_depot
  applies: remote_bund
  exempt: {fr: Aucun stockage n'est drainé vers une rétention déportée., en: No storage drains to a remote bund.}
  require: remote_bund_flame_trap and judgement
  review:
    fr: >-
      Examiner la note de dimensionnement du drainage : pas de débordement ni de propagation du feu, écoulement
      gravitaire ou dispositif actif secouru et essayé chaque semestre.
    en: >-
      Examine the design note of the drainage: no overflow or spread of fire, and flow by gravity or by an active device
      with a backup and half-yearly tests.
  requirement:
    fr: Les effluents enflammés sont drainés, puis éteints avant d'atteindre la rétention déportée.
    en: Burning run-off is drained, then put out before it reaches the remote bund.
  remedy:
    fr: Poser une fosse d'extinction, un siphon anti-feu ou un équivalent.
    en: Fit a quench pit, a flame trap or the like.
  verify: {fr: Suivre le drainage du stockage à la rétention., en: Follow the drainage from the storage to the bund.}
  examples:
    - {given: {remote_bund: true, remote_bund_flame_trap: true}, outcome: review}
    - {given: {remote_bund: true, remote_bund_flame_trap: false}, outcome: fail}
    - {given: {remote_bund: false}, outcome: not_applicable}

- id: bund-lining
  title: {fr: Dispositif d'étanchéité, en: Lining of the bund}
  clause: "22-1-1"
  subject: bund
  parameters: {usual_speed: 1e-7 m/s, strict_speed: 1e-8 m/s, large_area: 2000 m2, large_store: 1500 m3,
    counted_depth: 0.5 m, long_delay: 500 h, short_delay: 100 h, works_end: 2030-11-16}
  let:
    stored: sum(t.volume for t in referring(fuel_tank, in_bund) if t.above_ground_tank)
    limit:
      value: strict_speed if net_area > large_area and stored > large_store else usual_speed
      unit: m/s
      label: {fr: Vitesse limite d'un revêtement, en: Speed limit for a coating}
    crossing: min(lining_thickness, counted_depth) / infiltration_speed
    tight: infiltration_speed < limit if bund_lining == "coating" else bund_lining == "loose" and crossing > long_delay
  require: >-
    tight or (((bund_lining == "loose" and crossing >= short_delay) or fuel_depot.cohort == "before_2011") and
    judgement)
  review:
    fr: >-
      L'étanchéité n'atteint pas la valeur de base. Vérifier que le produit serait repris avant de traverser la couche
      ou, pour un dépôt antérieur au {order_from}, que la rétention est dispensée ou inscrite dans une tranche de
      travaux non échue (la dernière finit le {works_end}).
    en: >-
      The lining is short of the basic value. Check that the product would be recovered before it crosses the layer or,
      for a depot older than {order_from}, that the bund is exempt or in a stage of works that is not yet due (the last
      ends on {works_end}).
  finding:
    fr: >-
      La rétention n'a ni revêtement dont la vitesse d'infiltration soit inférieure à {limit}, ni couche meuble qui
      retienne le produit {short_delay}.
    en: >-
      The bund has neither a coating with an infiltration speed under {limit} nor a loose layer that holds the product
      for {short_delay}.
  requirement:
    fr: >-
      Un revêtement laisse passer moins de {usual_speed} ({strict_speed} au-delà de {large_area} et {large_store}) ; une
      couche meuble retient le produit plus de {long_delay}.
    en: >-
      A coating lets through less than {usual_speed} ({strict_speed} above {large_area} and {large_store}); a loose
      layer holds the product for more than {long_delay}.
  remedy: {fr: Reprendre l'étanchéité de la rétention., en: Redo the lining of the bund.}
  verify:
    fr: Lire les essais de perméabilité et le calendrier des travaux.
    en: Read the permeability tests and the schedule of works.
  examples:
    - given: &bund_lining {bund_lining: coating, infiltration_speed: 9e-8 m/s, net_area: 2000 m2,
        fuel_depot.permit_date: 2012-01-01}
      outcome: pass
    - {given: {<<: *bund_lining, infiltration_speed: 1e-7 m/s}, outcome: fail}
    - given: {<<: *bund_lining, net_area: 2001 m2}
      with: [{kind: fuel_tank, placement: above_ground, volume: 1501 m3, in_bund: X}]
      outcome: fail
    # 0.5 m at 2.7e-7, 1.3e-6 and 1.4e-6 m/s: 514, 107 and 99 hours.
    - given: {<<: *bund_lining, bund_lining: loose, lining_thickness: 1 m, infiltration_speed: 2.7e-7 m/s}
      outcome: pass
    - given: {<<: *bund_lining, bund_lining: loose, lining_thickness: 1 m, infiltration_speed: 1.3e-6 m/s}
      outcome: review
    - given: {<<: *bund_lining, bund_lining: loose, lining_thickness: 1 m, infiltration_speed: 1.4e-6 m/s}
      outcome: fail
    - {given: {<<: *bund_lining, bund_lining: none, fuel_depot.permit_date: 2000-01-01}, outcome: review}

- id: bund-condition
  like: depot-bunds/bund-condition
  clause: "22-2-1"

- id: bund-examination
  title: {fr: Examen annuel des rétentions, en: Yearly examination of the bunds}
  clause: "22-2-1"
  subject: fuel_depot
  parameters: {interval: 12 months}
  let:
    due:
      value: since(last_bund_examination, commissioning_date) + interval
      label: {fr: Échéance, en: Deadline}
  require: bund_upkeep_procedure and today <= due
  due: due
  requirement:
    fr: Une procédure prévoit un examen visuel courant des rétentions, et un examen approfondi tous les {interval}.
    en: A procedure provides for routine visual checks of the bunds, and a close examination every {interval}.
  remedy:
    fr: Écrire la procédure et faire l'examen approfondi.
    en: Write the procedure and carry out the close examination.
  verify: {fr: Lire la procédure et le dernier compte rendu., en: Read the procedure and the last report.}
  examples:
    - {given: {bund_upkeep_procedure: true, last_bund_examination: 2025-06-30}, outcome: pass}
    - {given: {bund_upkeep_procedure: true, last_bund_examination: 2025-06-29}, outcome: fail}
    - {given: {bund_upkeep_procedure: false}, outcome: fail}

- id: bund-wall-rating
  like: depot-bunds/bund-wall-rating
  clause: "22-2-2"
  calendar: since_2011

- id: bund-wave
  title: {fr: Tenue de la rétention à une vague, en: Bund's strength against a wave}
  clause: "22-2-4"
  subject: fuel_tank
  applies: >-
    above_ground_tank and shape == "vertical" and not double_walled and equivalent_capacity >= opened_above and
    retention_construction_date > order_from
  exempt:
    fr: La rétention est antérieure au {order_from}, ou le réservoir en est dispensé par sa forme ou sa taille.
    en: The bund predates {order_from}, or the tank's shape or size exempts it.
  review:
    fr: >-
      Vérifier dans la note de calcul que les parois tiennent le double de la pression statique, ou la vague d'une
      rupture calculée.
    en: Check in the design note that the walls bear twice the static pressure, or the wave of a calculated rupture.
  requirement:
    fr: Les parois d'une rétention récente résistent à la vague d'une rupture de réservoir.
    en: The walls of a recent bund withstand the wave from a tank's rupture.
  verify: {fr: Demander la note de calcul des parois., en: Ask for the design note of the walls.}
  examples:
    - given: &bund_wave {placement: above_ground, shape: vertical, double_walled: false, in_masonry_pit: false,
        product: petrol, volume: 100 m3, other_tanks_in_retention: 0 m3, retention_construction_date: 2011-05-17}
      outcome: review
    - {given: {<<: *bund_wave, retention_construction_date: 2011-05-16}, outcome: not_applicable}
    - {given: {<<: *bund_wave, volume: 99 m3}, outcome: not_applicable}

- id: bund-wall-height
  like: depot-bunds/bund-wall-height
  clause: "22-3"
  calendar: since_2011

- id: bund-wall-gap
  like: depot-bunds/bund-wall-gap
  clause: "22-4"
  calendar: since_2011

- id: bund-area
  title: {fr: Surface pouvant être en feu, en: Area that may burn}
  clause: "22-5"
  calendar: since_2011
  subject: bund
  parameters: {usual: 6000 m2, miscible: 3000 m2}
  let:
    limit:
      value: miscible if burns_miscible else usual
      unit: m2
      label: {fr: Surface maximale, en: Largest area}
  require: net_area <= limit
  requirement:
    fr: Une rétention ou sous-rétention ne dépasse pas {usual} nets, ou {miscible} pour un liquide miscible à l'eau.
    en: A bund or sub-bund has at most {usual} net, or {miscible} for a liquid that mixes with water.
  rationale:
    fr: Un dépôt antérieur au {order_from} ne doit qu'une étude technico-économique.
    en: A depot older than {order_from} owes only a feasibility study.
  remedy:
    fr: Fractionner la rétention en sous-rétentions de {limit} au plus.
    en: Divide the bund into sub-bunds of {limit} at most.
  verify: {fr: Lire le plan coté de la rétention., en: Read the dimensioned plan of the bund.}
  examples:
    - {given: {holds_water_miscible: false, net_area: 6000 m2}, outcome: pass}
    - {given: {holds_water_miscible: false, net_area: 6001 m2}, outcome: fail}
    - {given: {holds_water_miscible: true, net_area: 3000 m2}, outcome: pass}
    - given: {holds_water_miscible: false, net_area: 3001 m2}
      with: [{kind: fuel_tank, product: e85, in_bund: X}]
      outcome: fail
