# The order of 30 August 2010, clause by clause. Numbers are those of annex I.
- clause: "art. 1 à 5"
  about:
    fr: Objet, dates d'application, adaptations
    en: Purpose, dates, adaptations
  status: out_of_scope
  reason:
    fr: Repris dans le champ et le calendrier ; une adaptation préfectorale se saisit comme dérogation.
    en: Carried by the scope and the calendar; a prefectoral adaptation is entered as a waiver.
- clause: "1.1.1"
  about: {fr: Conformité à la déclaration, en: Conformity with the declaration}
  status: checked
  rules: [matches-declaration]
- clause: "1.1.2"
  about: {fr: Contrôle périodique, en: Periodic inspection}
  status: checked
  rules: [periodic-inspection, inspection-reports, corrective-actions, compliance-schedule, follow-up-inspection,
    major-findings-cleared]
- clause: "1.2"
  about: {fr: Modifications, en: Changes}
  status: checked
  rules: [changes-notified]
- clause: "1.4"
  about: {fr: Dossier installation classée, en: The file}
  status: checked
  rules: [declaration-receipt, general-requirements, plans, prefectoral-orders]
- clause: "1.5"
  about: {fr: Déclaration d'accident, en: Accident reports}
  status: checked
  rules: [incidents-reported, accident-register]
- clause: "1.3, 1.6, 1.7"
  about:
    fr: Contenu de la déclaration, changement d'exploitant, cessation
    en: Content of the declaration, change of operator, closure
  status: not_covered
  reason: {fr: Démarches ponctuelles auprès du préfet., en: One-off notices to the prefect.}
- clause: "2.1"
  about: {fr: Distances au public et aux limites, en: Distances to the public and the limits}
  status: checked
  rules: [large-public-building-distance, small-public-building-distance, boundary-distance, public-road-distance,
    site-openings-distance]
- clause: "2.1.b"
  about: {fr: Distances aux autres produits, en: Distances to the other fuels}
  status: checked
  rules: [fuel-dispenser-distance, cylinder-distance, surface-fuel-tank-distance, buried-fuel-tank-distance,
    surface-lpg-tank-distance, buried-lpg-tank-distance]
- clause: "2.2"
  about: {fr: Intégration dans le paysage, en: Landscape}
  status: out_of_scope
  reason:
    fr: Esthétique ; la propreté est contrôlée au point 3.4.
    en: Appearance; cleanliness is checked under point 3.4.
- clause: "2.3"
  about: {fr: Habitations au-dessus, en: Dwellings above}
  status: checked
  rules: [not-under-building]
- clause: "2.4"
  about: {fr: Comportement au feu, en: Fire behaviour}
  status: review
  rules: [open-air]
- clause: "2.5"
  about: {fr: Accessibilité, en: Access}
  status: checked
  rules: [fire-engine-access, vehicle-evacuation]
- clause: "2.7.1"
  about: {fr: Installations électriques, en: Electrical installations}
  status: checked
  rules: [electrical-checks, cable-protection]
- clause: "2.7.2"
  about: {fr: Coupure générale, en: General cut-off}
  status: checked
  rules: [general-cutoff, cutoff-test, cutoff-position, cutoff-controls, alarm-relay]
- clause: "2.8"
  about: {fr: Mise à la terre, en: Earthing}
  status: checked
  rules: [earthing, earth-resistance]
- clause: "2.9, 2.12.2"
  about: {fr: Sol et marquage de l'aire de distribution, en: Ground and marking of the dispensing area}
  status: not_covered
  reason: {fr: Sans point de contrôle., en: No check point.}
- clause: "2.12.1"
  about: {fr: Accès aux appareils, en: Access to the dispensers}
  status: checked
  rules: [forward-exit]
- clause: "2.12.3"
  about: {fr: Construction des appareils, en: Construction of dispensers}
  status: checked
  rules: [dispenser-protection, casing, delivery-limit]
- clause: "2.13"
  about: {fr: Pompes en fosse, en: Pumps in a pit}
  status: checked
  rules: [pump-pit-vapours]
- clause: "3.1"
  about: {fr: Surveillance, en: Supervision}
  status: checked
  rules: [supervisor]
- clause: "3.2"
  about: {fr: Utilisation des appareils, en: Use of the equipment}
  status: checked
  rules: [dispensing-oversight, no-marine-self-service, staff-training]
- clause: "3.3"
  about: {fr: Connaissance des produits, en: Product knowledge}
  status: checked
  rules: [safety-data-sheets, labelling]
- clause: "3.4"
  about: {fr: Propreté, en: Cleanliness}
  status: checked
  rules: [cleanliness]
- clause: "3.5"
  about: {fr: État des stocks, en: Stock register}
  status: checked
  rules: [stock-register, storage-plan]
- clause: "3.6"
  about: {fr: Vérification électrique, en: Electrical inspection}
  status: checked
  rules: [electrical-check-date, electrical-check-extent]
- clause: "4.1"
  about: {fr: Protection individuelle, en: Personal protection}
  status: checked
  rules: [protective-equipment]
- clause: "4.3"
  about: {fr: Localisation des risques, en: Hazard zones}
  status: checked
  rules: [hazard-zone-plan, hazard-zone-signs]
- clause: "4.4"
  about: {fr: Matériels en zone explosible, en: Equipment in explosive zones}
  status: checked
  rules: [atex-equipment]
- clause: "4.5"
  about: {fr: Interdiction des feux, en: Ban on naked flames}
  status: checked
  rules: [fire-ban, user-instructions]
- clause: "4.6"
  about: {fr: Plan de prévention, en: Prevention plan}
  status: checked
  rules: [work-permits]
- clause: "4.7"
  about: {fr: Consignes de sécurité, en: Safety instructions}
  status: checked
  rules: [safety-instructions, safety-instructions-posted]
- clause: "4.8"
  about: {fr: Consignes d'exploitation, en: Operating instructions}
  status: checked
  rules: [operating-instructions]
- clause: "7.2"
  about: {fr: Suivi des déchets, en: Waste records}
  status: checked
  rules: [waste-records]
- clause: "4.2"
  about: {fr: Moyens de secours, en: Fire fighting}
  status: checked
  rules: [fire-alarm, island-alarms, safety-reminder, powder-extinguishers, island-extinguishers, room-extinguishers,
    fire-water, automatic-extinguishing, extinguishing-manual-control, fire-equipment-check, fire-training]
- clause: "2.12.3 (suite), 4.9.1, 4.9.2"
  about:
    fr: Îlots, tuyauteries de liaison et verrouillage des appareils
    en: Islands, feed pipes and locking of the dispensers
  status: not_covered
  reason: {fr: Sans point de contrôle., en: No check point.}
- clause: "4.9.3"
  about: {fr: Flexible, en: Hose}
  status: checked
  rules: [hose-couplings, hose-size, hose-condition, hose-off-ground, hose-records]
- clause: "4.9.3 (suite)"
  about:
    fr: Âge du flexible et pistolet
    en: Age of the hose, and the nozzle
  status: not_covered
  reason:
    fr: La durée de service est fixée par des normes non lues ; le pistolet n'est pas décrit.
    en: Service life is set by standards that were not read; the nozzle is not described.
- clause: "4.9.4"
  about: {fr: Interrupteur de remplissage, en: Filling switch}
  status: checked
  rules: [dead-man-switch]
- clause: "4.9.5"
  about: {fr: Limiteur de débit, en: Flow limiter}
  status: checked
  rules: [flow-limit]
- clause: "4.9.6"
  about: {fr: Libre-service, en: Self-service}
  status: checked
  rules: [emergency-stop, control-desk]
- clause: "4.9.7"
  about: {fr: Libre-service sans surveillance, en: Unattended self-service}
  status: checked
  rules: [gas-detection, call-point, remote-closing]
- clause: "4.9.8"
  about: {fr: Contrôle des équipements de sécurité, en: Checks of the safety equipment}
  status: checked
  rules: [safety-equipment-check, visual-round]
- clause: "nautique"
  about: {fr: Aménagements propres à la distribution nautique, en: Layout peculiar to marine dispensing}
  status: not_covered
  subject: lpg_station
  when: serves_boats
  reason:
    fr: Seuls les distances, le flexible et l'interdiction du libre-service sont contrôlés.
    en: Only the distances, the hose and the ban on self-service are checked.
- clause: "5, 7 (suite), 8"
  about:
    fr: Eau, déchets et bruit
    en: Water, waste and noise
  status: not_covered
  reason: {fr: Ces points ne sont pas encodés., en: These points are not encoded.}
- clause: "6, 9, annexes II et III"
  about:
    fr: Points vides, remise en état, installations existantes
    en: Empty points, site restoration, existing installations
  status: out_of_scope
  reason:
    fr: L'annexe II est reprise dans le calendrier ; le reste ne porte pas sur l'exploitation.
    en: Annex II is carried by the calendar; the rest does not bear on operation.
