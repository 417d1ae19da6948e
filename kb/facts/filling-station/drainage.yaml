# How a forecourt's water is collected and treated.
facts:
  separator_closure_checked:
    of: [filling_station]
    type: boolean
    label: {fr: Obturateur du séparateur vérifié, en: Separator closure checked}
    question:
      fr: La dernière fiche de nettoyage atteste-t-elle le bon fonctionnement de l'obturateur automatique ?
      en: Does the last cleaning record show that the automatic closure works?
    if_no:
      fr: Le bon fonctionnement de l'obturateur automatique du séparateur n'est pas attesté.
      en: Nothing shows that the separator's automatic closure works.
  separator_monitored:
    of: [filling_station]
    type: boolean
    label: {fr: Surveillance du séparateur, en: Separator monitored}
    question:
      fr: Les consignes d'exploitation prévoient-elles la surveillance régulière du séparateur ?
      en: Do the operating instructions provide for regular checks of the separator?
    if_no:
      fr: Les consignes d'exploitation ne prévoient pas la surveillance du séparateur.
      en: The operating instructions do not provide for checks of the separator.
  separator_flow:
    of: [filling_station]
    type: quantity
    unit: L/s
    range: ["> 0 L/s", 10000 L/s]
    usual: [0.1 L/s, 300 L/s]
    label: {fr: Débit du séparateur, en: Separator flow}
    question:
      fr: Quel débit nominal figure sur la plaque ou l'attestation du séparateur ?
      en: What nominal flow is on the separator's plate or certificate?
    says:
      fr: Le séparateur évacue {value}
      en: The separator passes {value}
  drained_area_uncovered:
    of: [filling_station]
    type: quantity
    unit: m2
    range: [0 m2, 1000000 m2]
    usual: [0 m2, 20000 m2]
    label: {fr: Aires à ciel ouvert, en: Uncovered areas}
    question:
      fr: Quelle surface d'aires de dépotage et de distribution, hors auvent, va au séparateur ?
      en: What area for unloading and dispensing, outside any canopy, drains to the separator?
    help:
      fr: Quand deux aires se confondent, ne compter que la plus grande.
      en: Where two areas overlap, count only the larger.
  drained_area_covered:
    of: [filling_station]
    type: quantity
    unit: m2
    range: [0 m2, 1000000 m2]
    usual: [0 m2, 20000 m2]
    label: {fr: Aire de distribution sous auvent, en: Forecourt under a canopy}
    question:
      fr: Quelle surface de l'aire de distribution est sous auvent (0 s'il n'y en a pas) ?
      en: What area of the forecourt is under a canopy (0 if there is none)?
  polluted_water_collected:
    of: [filling_station]
    type: boolean
    label: {fr: Collecte des eaux polluées, en: Polluted water collected}
    question:
      fr: Toutes les eaux qui peuvent être polluées vont-elles au séparateur ou à une filière autorisée ?
      en: Does all water that may be polluted go to the separator or to an authorised plant?
    help:
      fr: Répondre non si un caniveau est bouché, cassé ou raccordé ailleurs.
      en: Answer no if a gutter is blocked, broken or connected elsewhere.
    if_no:
      fr: Des eaux qui peuvent être polluées ne sont pas collectées vers le séparateur.
      en: Some water that may be polluted is not led to the separator.
  clean_water_drained_apart:
    of: [filling_station]
    type: boolean
    label: {fr: Réseau distinct pour les eaux propres, en: Clean water drained apart}
    question:
      fr: Un réseau distinct reçoit-il les eaux de toiture et le ruissellement extérieur aux aires ?
      en: Do separate drains take roof water and run-off from outside the forecourt?
    if_no:
      fr: Les eaux non polluées n'ont pas de réseau de collecte distinct.
      en: Unpolluted water has no separate drains.
  distance_to_untreated_drain:
    of: [filling_station]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 5 km]
    label: {fr: Distance aux avaloirs non reliés au séparateur, en: Distance to drains that bypass the separator}
    question:
      fr: À quelle distance d'un appareil est le plus proche avaloir ou caniveau non relié au séparateur ?
      en: How far from a dispenser is the nearest drain or gutter that bypasses the separator?
    help:
      fr: S'il n'y en a aucun à moins de 100 m, indiquer 100 m.
      en: If there is none within 100 m, enter 100 m.
    says:
      fr: Un avaloir non relié au séparateur est à {value} d'un appareil
      en: A drain that bypasses the separator is {value} from a dispenser
  untreated_drains_protected:
    of: [filling_station]
    type: boolean
    label: {fr: Avaloirs hors d'atteinte d'un épandage, en: Drains out of reach of a spill}
    question:
      fr: Une pente ou un seuil empêche-t-il un épandage d'atteindre cet avaloir ?
      en: Does a slope or a sill keep a spill from reaching that drain?
    if_no:
      fr: Un épandage peut atteindre un avaloir non relié au séparateur.
      en: A spill can reach a drain that bypasses the separator.
  outfall_can_be_sampled:
    of: [filling_station]
    type: boolean
    label: {fr: Point de prélèvement au rejet, en: Sampling point at the outfall}
    question:
      fr: Chaque point de rejet permet-il de prélever un échantillon et de mesurer le débit ?
      en: Can a sample be taken and the flow measured at each outfall?
    if_no:
      fr: Un point de rejet ne permet pas de prélever un échantillon ou de mesurer le débit.
      en: At one outfall a sample cannot be taken or the flow cannot be measured.
