# What the order on loading bays (rubric 1434) asks of a depot and its bays.
facts:
  loaded_products:
    of: [loading_bay]
    type: choice
    many: true
    choices:
      petrol: {fr: Essence, en: Petrol}
      e85: {fr: Superéthanol, en: E85}
      jet_fuel: {fr: Carburéacteur, en: Jet fuel}
      diesel: {fr: Gazole, en: Diesel}
      heating_oil: {fr: Fioul domestique, en: Heating oil}
      other_b: {fr: Autre liquide de point éclair inférieur à 55 °C, en: Other liquid that flashes below 55 °C}
      other_c: {fr: Autre liquide de point éclair d'au moins 55 °C, en: Other liquid that flashes at 55 °C or above}
    label: {fr: Produits du poste, en: Products at the bay}
    question: {fr: "Quels produits passent par ce poste ?", en: "Which products go through this bay?"}
  has_hoses:
    of: [loading_bay]
    type: boolean
    label: {fr: Poste à flexibles, en: Bay with hoses}
    question:
      fr: Le poste a-t-il des flexibles, et pas seulement des bras rigides ?
      en: Does the bay have hoses, and not only rigid arms?
  top_loading:
    of: [loading_bay]
    type: boolean
    label: {fr: Chargement par dôme, en: Top loading}
    question:
      fr: Les citernes y sont-elles chargées uniquement par le dôme ?
      en: Are tankers loaded there only from the top?
    if_no: {fr: Le chargement ne se fait pas par le dôme., en: Loading is not done from the top.}
  earthed_before_loading:
    of: [loading_bay]
    type: boolean
    label: {fr: Mise à la terre avant chargement, en: Earthing before loading}
    question:
      fr: Chaque citerne ou récipient est-il mis à la terre avant d'être rempli ?
      en: Is each tanker or container earthed before it is filled?
    if_no:
      fr: Le chargement commence sans mise à la terre de la citerne.
      en: Loading starts without the tanker earthed.
  loading_locked:
    of: [fuel_depot]
    type: boolean
    label: {fr: Postes verrouillés, en: Bays locked}
    question:
      fr: Un dispositif empêche-t-il une personne non autorisée d'utiliser les postes de chargement ?
      en: Does a device keep unauthorised people from using the loading bays?
    if_no:
      fr: Rien n'empêche une personne non autorisée d'utiliser les postes.
      en: Nothing keeps unauthorised people from using the bays.
  declared_loading_flow:
    of: [fuel_depot]
    type: quantity
    unit: m3/h
    range: ["> 0 m3/h", 10000 m3/h]
    usual: [1 m3/h, 500 m3/h]
    label: {fr: Débit de chargement déclaré, en: Declared loading flow}
    question:
      fr: Quel débit réel, et non équivalent, la déclaration sous la rubrique 1434 couvre-t-elle ?
      en: What real flow, not the equivalent one, does the declaration under rubric 1434 cover?
    help:
      fr: Avant juin 2015, le gazole et le fioul se déclaraient pour un cinquième de leur débit.
      en: Before June 2015, diesel and heating oil were declared at a fifth of their flow.
shared:
  fuel_depot: [service_mode, attendant_named, alarm_response_arranged, enclosed, forward_exit_lanes,
    quick_vehicle_evacuation, general_cutoff, general_cutoff_accessible, last_cutoff_test,
    cutoff_near_extinguishing_control, alarms_relayed, dispensing_emergency_stop, call_point,
    attendant_controls_dispensers, station_fire_alarm, islands, islands_with_alarm, islands_with_extinguisher,
    safety_reminder_device, technical_rooms_have_extinguisher, storerooms_have_extinguisher, switchboard_extinguisher,
    indoor_extinguishers_spread, agents_suit_ethanol, materials_suit_ethanol, forecourt_auto_extinguishing,
    extinguishing_manual_control, station_staff_trained, hose_connection_procedure, procedures_at_each_post,
    tanker_earthed_before_unloading, serves_boats, polluted_water_collected, clean_water_drained_apart,
    distance_to_untreated_drain, untreated_drains_protected, outfall_can_be_sampled, separator_monitored,
    separator_closure_checked, separator_flow, drained_area_uncovered, drained_area_covered]
  loading_bay: [unloading_protection, secured, distance_to_third_party_exit, third_party_building_date,
    distance_to_public_building_exit, public_building_came_later, distance_to_shop_exit, distance_to_public_road,
    distance_to_tank_vent, close_on_one_side_only, boundary_is_fire_wall, fire_wall_height, fire_wall_distance,
    fire_wall_rating, fire_wall_shields_public_building, fire_wall_certificate, dispenser_anchored,
    dispenser_impact_protected, user_instructions_posted, hose_manufacture_date, hoses_in_good_condition,
    hoses_to_standard, hoses_rub_ground, hose_records_kept, nozzle_hold_to_run, nozzle_auto_shutoff, limit_wall_rating,
    limit_wall_height]
