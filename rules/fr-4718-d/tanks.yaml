# Points 2.12.B and 2.12.C: how tanks are set, above ground and buried.
- id: clearances
  title: {fr: Espaces libres autour du réservoir, en: Clearances round the tank}
  clause: "2.12.B"
  severity: major
  check_point: true
  subject: lpg_tank
  applies: placement == "above_ground"
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  parameters: {below: 0.1 m, around: 0.6 m}
  require: clearance_below >= below and clearance_around >= around
  requirement:
    fr: Il reste {below} de libre sous le réservoir et {around} tout autour.
    en: There is {below} clear under the tank and {around} all round it.
  remedy: {fr: Dégager le dessous et les abords du réservoir., en: Clear the space under and round the tank.}
  verify:
    fr: Mesurer sous la génératrice inférieure et jusqu'à la clôture.
    en: Measure under the bottom of the shell and out to the fence.
  examples:
    - {given: {placement: above_ground, clearance_below: 0.1 m, clearance_around: 0.6 m}, outcome: pass}
    - {given: {placement: above_ground, clearance_below: 0.09 m}, outcome: fail}
    - {given: {placement: above_ground, clearance_around: 0.59 m}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}

- id: tank-spacing
  title: {fr: Écart entre réservoirs aériens, en: Gap between tanks above ground}
  clause: "2.12.B"
  severity: major
  check_point: true
  subject: lpg_tank
  applies: placement == "above_ground" and surface_tanks > 1
  exempt: {fr: Le stockage n'a pas deux réservoirs aériens., en: The storage does not have two tanks above ground.}
  let:
    surface_tanks: count(t for t in inside(lpg_tank, lpg_storage) if t.placement == "above_ground")
    widest: max(t.shell_diameter for t in inside(lpg_tank, lpg_storage) if t.placement == "above_ground")
    # Among three or more the neighbour is not named, and a short gap fails on the wider tank.
    required:
      value: widest / 2 if count(inside(lpg_tank, lpg_storage)) == 2 else shell_diameter / 2
      label: {fr: Écart requis, en: Required gap}
  require: gap_to_next_tank >= required
  requirement:
    fr: Deux réservoirs sont écartés d'au moins le demi-diamètre du plus grand.
    en: Two tanks are apart by at least half the diameter of the larger.
  remedy: {fr: "Écarter les réservoirs de {required} au moins.", en: "Move the tanks at least {required} apart."}
  verify: {fr: Mesurer de paroi à paroi., en: Measure from shell to shell.}
  examples:
    - given: {placement: above_ground, shell_diameter: 2 m, gap_to_next_tank: 1 m, lpg_storage.permit_date: 2019-04-01}
      with: [{kind: lpg_tank, placement: above_ground, shell_diameter: 2 m}]
      outcome: pass
    - given: {placement: above_ground, shell_diameter: 2 m, gap_to_next_tank: 1 m, lpg_storage.permit_date: 2019-04-01}
      with: [{kind: lpg_tank, placement: above_ground, shell_diameter: 2.1 m}]
      outcome: fail
    - given: {placement: above_ground, shell_diameter: 2 m, gap_to_next_tank: 0.9 m,
        lpg_storage.permit_date: 2019-04-01}
      with: [{kind: lpg_tank, placement: above_ground}]
      outcome: fail
    - {given: {placement: above_ground, lpg_storage.permit_date: 2019-04-01}, outcome: not_applicable}

- id: valves-workable
  title: {fr: Manœuvre des vannes, en: Working the valves}
  clause: "2.12.B"
  severity: major
  check_point: true
  subject: lpg_tank
  applies: placement == "above_ground"
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  require: valves_easy_to_work
  requirement: {fr: Le personnel peut manœuvrer aisément toutes les vannes., en: Staff can easily work all the valves.}
  remedy: {fr: "Dégager, dégripper ou déplacer les vannes.", en: "Clear, free or move the valves."}
  verify: {fr: Faire manœuvrer les vannes., en: Have the valves worked.}
  examples:
    - {given: {placement: above_ground, valves_easy_to_work: true}, outcome: pass}
    - {given: {placement: above_ground, valves_easy_to_work: false}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}

- id: supports
  title: {fr: Assise du réservoir aérien, en: Supports of a tank above ground}
  clause: "2.12.B"
  subject: lpg_tank
  applies: placement == "above_ground"
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  parameters: {high_frame: 1 m}
  require: >-
    supports_stable and not in_hollow and (not bare_steel_frame or clearance_below <= high_frame) and (not
    spot_can_flood or anchored_against_uplift)
  requirement:
    fr: >-
      Le réservoir est stable, hors cuvette, amarré en zone inondable ; à plus de {high_frame} du sol, sa charpente
      métallique est protégée du feu.
    en: >-
      The tank is stable, not in a hollow, and anchored where it may flood; more than {high_frame} up, its steel frame
      is fireproofed.
  remedy:
    fr: Reprendre l'assise, l'amarrage ou la protection de la charpente.
    en: Redo the supports, the anchoring or the frame's fireproofing.
  verify: {fr: Examiner les berceaux et le terrain alentour., en: Look at the saddles and the ground around.}
  examples:
    - given: {placement: above_ground, supports_stable: true, in_hollow: false, spot_can_flood: false,
        clearance_below: 1 m, bare_steel_frame: true}
      outcome: pass
    - given: {placement: above_ground, supports_stable: true, in_hollow: false, spot_can_flood: false,
        clearance_below: 1.1 m, bare_steel_frame: true}
      outcome: fail
    - given: {placement: above_ground, supports_stable: true, in_hollow: false, spot_can_flood: true,
        clearance_below: 1 m, anchored_against_uplift: false}
      outcome: fail
    - given: {placement: above_ground, supports_stable: true, in_hollow: true, spot_can_flood: false,
        clearance_below: 1 m}
      outcome: fail
    - {given: {placement: buried}, outcome: not_applicable}

- id: corrosion-protection
  title: {fr: Protection contre la corrosion, en: Corrosion protection}
  clause: "2.12.B"
  subject: lpg_tank
  applies: placement == "above_ground"
  exempt: {fr: Le réservoir est enterré., en: The tank is buried.}
  require: corrosion_protection_sound
  requirement:
    fr: Le réservoir, ses tuyauteries et leurs supports sont efficacement protégés de la corrosion.
    en: The tank, its pipes and their supports are well protected from corrosion.
  remedy: {fr: Traiter la rouille et refaire la peinture., en: Treat the rust and repaint.}
  verify:
    fr: Examiner la paroi, les berceaux et les tuyauteries.
    en: Look at the shell, the saddles and the pipes.
  examples:
    - {given: {placement: above_ground, corrosion_protection_sound: true}, outcome: pass}
    - {given: {placement: above_ground, corrosion_protection_sound: false}, outcome: fail}
    - {given: {placement: buried}, outcome: not_applicable}

- id: gas-phase-connections
  title: {fr: Piquages en phase gazeuse, en: Connections in the gas phase}
  clause: "2.12.B"
  subject: lpg_tank
  require: fill_and_relief_in_gas_phase
  requirement:
    fr: Aérien ou enterré, le réservoir a sa tuyauterie de remplissage et sa soupape en phase gazeuse.
    en: Above ground or buried, the tank has its fill pipe and its relief valve in the gas phase.
  remedy: {fr: Faire modifier les piquages., en: Have the connections changed.}
  verify: {fr: Lire le plan du réservoir., en: Read the tank's drawing.}
  examples:
    - {given: {fill_and_relief_in_gas_phase: true}, outcome: pass}
    - {given: {fill_and_relief_in_gas_phase: false}, outcome: fail}

- id: burial
  title: {fr: Mise en place du réservoir enterré, en: Laying of a buried tank}
  clause: "2.12.C"
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  require: >-
    burial_documented and supports_stable and anchored_against_uplift and fittings_at_ground_level and not cavity_below
  requirement:
    fr: >-
      Le réservoir est recouvert, stable, amarré, sans cavité dessous, sa robinetterie au niveau du sol ; la pose est
      justifiée.
    en: >-
      The tank is covered, stable and anchored, with no cavity below and its fittings at ground level; its laying is
      documented.
  remedy: {fr: Reprendre la pose et en obtenir les justificatifs., en: Redo the laying and get the papers for it.}
  verify: {fr: Lire le dossier de pose et ouvrir le capot., en: Read the installation file and open the hood.}
  examples:
    - given: {placement: buried, burial_documented: true, supports_stable: true, anchored_against_uplift: true,
        fittings_at_ground_level: true, cavity_below: false}
      outcome: pass
    - {given: {placement: buried, burial_documented: false}, outcome: fail}
    - {given: {placement: buried, supports_stable: false}, outcome: fail}
    - {given: {placement: buried, anchored_against_uplift: false}, outcome: fail}
    - {given: {placement: buried, fittings_at_ground_level: false}, outcome: fail}
    - {given: {placement: buried, cavity_below: true}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: buried-clearances
  title: {fr: Distances autour du réservoir enterré, en: Distances round a buried tank}
  clause: "2.12.C"
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  parameters: {clearance: 1 m, gap: 0.2 m}
  let:
    clear_of_works: distance_to_foreign_pipes >= clearance and (distance_to_foundations >= clearance or in_sealed_pit)
  require: clear_of_works and gap_to_next_tank >= gap if has_sibling else clear_of_works
  requirement:
    fr: >-
      La paroi est à {clearance} des canalisations étrangères et, sauf fosse étanche, des fondations ; à {gap} d'un
      autre réservoir.
    en: >-
      The shell is {clearance} from unrelated pipes and, unless in a sealed pit, from foundations; {gap} from another
      tank.
  remedy: {fr: Dévier la canalisation ou déplacer le réservoir., en: Divert the pipe or move the tank.}
  verify: {fr: Lire le plan de récolement., en: Read the as-built plan.}
  examples:
    - given: {placement: buried, distance_to_foreign_pipes: 1 m, distance_to_foundations: 1 m,
        lpg_storage.permit_date: 2019-04-01, in_sealed_pit: false}
      outcome: pass
    - given: {placement: buried, distance_to_foreign_pipes: 0.9 m, distance_to_foundations: 1 m,
        lpg_storage.permit_date: 2019-04-01}
      outcome: fail
    - given: {placement: buried, distance_to_foreign_pipes: 1 m, distance_to_foundations: 0.9 m,
        lpg_storage.permit_date: 2019-04-01, in_sealed_pit: false}
      outcome: fail
    - given: {placement: buried, distance_to_foreign_pipes: 1 m, distance_to_foundations: 0.9 m,
        lpg_storage.permit_date: 2019-04-01, in_sealed_pit: true}
      outcome: pass
    - given: {placement: buried, distance_to_foreign_pipes: 1 m, distance_to_foundations: 1 m,
        lpg_storage.permit_date: 2019-04-01, gap_to_next_tank: 0.2 m}
      with: [{kind: lpg_tank}]
      outcome: pass
    - given: {placement: buried, distance_to_foreign_pipes: 1 m, distance_to_foundations: 1 m,
        lpg_storage.permit_date: 2019-04-01, gap_to_next_tank: 0.19 m}
      with: [{kind: lpg_tank}]
      outcome: fail
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: not-under-passage
  title: {fr: Réservoir sous un passage, en: Tank under a passage}
  clause: "2.12.C"
  severity: major
  check_point: true
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  require: not under_building_passage
  requirement:
    fr: Le réservoir n'est pas sous un passage desservant un bâtiment.
    en: The tank is not under a passage that leads to a building.
  remedy: {fr: Déplacer le passage ou le réservoir., en: Move the passage or the tank.}
  verify: {fr: Repérer l'emprise du réservoir., en: Mark out the tank's footprint.}
  examples:
    - {given: {placement: buried, under_building_passage: false}, outcome: pass}
    - {given: {placement: buried, under_building_passage: true}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: no-vehicles-over
  title: {fr: Véhicules au-dessus du réservoir, en: Vehicles over the tank}
  clause: "2.12.C"
  check_point: true
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  require: not vehicles_pass_over
  requirement: {fr: Aucun véhicule ne passe au-dessus du stockage., en: No vehicle passes over the storage.}
  remedy: {fr: Barrer l'emprise du réservoir., en: Block off the tank's footprint.}
  verify: {fr: Chercher des traces de roues., en: Look for wheel tracks.}
  examples:
    - {given: {placement: buried, vehicles_pass_over: false}, outcome: pass}
    - {given: {placement: buried, vehicles_pass_over: true}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}

- id: no-loads-over
  title: {fr: Charges au-dessus du réservoir, en: Loads over the tank}
  clause: "2.12.C"
  check_point: true
  subject: lpg_tank
  applies: placement == "buried"
  exempt: {fr: Le réservoir est aérien., en: The tank is above ground.}
  require: not loads_stored_over
  requirement: {fr: Aucune charge n'est déposée au-dessus du stockage., en: No load is placed over the storage.}
  remedy: {fr: Retirer les charges et baliser l'emprise., en: Remove the loads and mark the footprint.}
  verify: {fr: Voir l'emprise du réservoir., en: Look at the tank's footprint.}
  examples:
    - {given: {placement: buried, loads_stored_over: false}, outcome: pass}
    - {given: {placement: buried, loads_stored_over: true}, outcome: fail}
    - {given: {placement: above_ground}, outcome: not_applicable}
