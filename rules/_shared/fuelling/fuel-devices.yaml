# Safety devices where fuel is dispensed. A pack defines `unattended` and `handles_e85`.
- id: nozzle-hold-to-run
  title: {fr: Robinet à action maintenue, en: Hold-to-run nozzle}
  subject: dispenser
  applies: filling_station.service_mode != "attendant"
  exempt: {fr: L'installation n'est pas en libre-service., en: The installation is not self-service.}
  require: nozzle_hold_to_run
  requirement:
    fr: En libre-service, le robinet ne s'ouvre et ne reste ouvert que sous l'action de la main.
    en: In self-service, the nozzle opens and stays open only by hand.
  remedy: {fr: Retirer les crans de blocage des pistolets., en: Remove the nozzles' hold-open latches.}
  verify: {fr: Lâcher la gâchette pendant une distribution., en: Let go of the trigger while dispensing.}
  examples:
    - {given: {filling_station.service_mode: supervised, nozzle_hold_to_run: true}, outcome: pass}
    - {given: {filling_station.service_mode: supervised, nozzle_hold_to_run: false}, outcome: fail}
    - {given: {filling_station.service_mode: attendant}, outcome: not_applicable}

- id: nozzle-shutoff
  title: {fr: Arrêt automatique du remplissage, en: Automatic shut-off}
  subject: dispenser
  require: nozzle_auto_shutoff or (serves_aircraft and judgement)
  review:
    fr: Confirmer que l'arrêt automatique empêcherait de remplir les réservoirs des aéronefs à leur niveau maximal.
    en: Confirm that an automatic shut-off would keep aircraft tanks from being filled to their maximum level.
  finding:
    fr: Le remplissage ne s'arrête pas seul quand le réservoir est plein.
    en: Filling does not stop by itself when the tank is full.
  requirement:
    fr: Le remplissage s'interrompt seul quand le réservoir du véhicule est plein.
    en: Filling stops by itself when the vehicle's tank is full.
  remedy: {fr: Monter des pistolets à arrêt automatique., en: Fit automatic nozzles.}
  verify: {fr: Observer la fin d'un plein., en: Watch the end of a fill.}
  examples:
    - {given: {nozzle_auto_shutoff: true}, outcome: pass}
    - {given: {nozzle_auto_shutoff: false, serves_aircraft: false}, outcome: fail}
    - {given: {nozzle_auto_shutoff: false, serves_aircraft: true}, outcome: review}

- id: emergency-stop
  title: {fr: Arrêt d'urgence sans surveillance, en: Emergency stop when unattended}
  subject: filling_station
  applies: unattended
  exempt: {fr: L'installation ne fonctionne jamais sans surveillance., en: The installation never runs unattended.}
  require: dispensing_emergency_stop
  requirement:
    fr: Sans surveillance, un arrêt d'urgence proche des appareils coupe toute la distribution.
    en: When unattended, an emergency stop near the dispensers cuts all dispensing.
  remedy: {fr: Poser ou réparer l'arrêt d'urgence., en: Fit or repair the emergency stop.}
  verify: {fr: Actionner l'arrêt d'urgence., en: Press the emergency stop.}
  examples:
    - {given: {service_mode: unattended, dispensing_emergency_stop: true}, outcome: pass}
    - {given: {service_mode: unattended, dispensing_emergency_stop: false}, outcome: fail}
    - {given: {service_mode: supervised}, outcome: not_applicable}

- id: call-point
  title: {fr: Communication avec le responsable, en: Call to the person in charge}
  subject: filling_station
  applies: unattended
  exempt: {fr: L'installation ne fonctionne jamais sans surveillance., en: The installation never runs unattended.}
  require: call_point
  requirement:
    fr: Sans surveillance, un dispositif de communication alerte aussitôt la personne chargée de l'installation.
    en: When unattended, a call point alerts the person in charge of the installation at once.
  remedy:
    fr: Poser ou réparer l'interphone et assurer une réponse à toute heure.
    en: Fit or repair the intercom and have it answered at all hours.
  verify: {fr: Appeler depuis la piste et attendre la réponse., en: Call from the forecourt and wait for the answer.}
  examples:
    - {given: {service_mode: unattended, call_point: true}, outcome: pass}
    - {given: {service_mode: unattended, call_point: false}, outcome: fail}
    - {given: {service_mode: supervised}, outcome: not_applicable}

- id: control-desk
  title: {fr: Commande depuis le point de contrôle, en: Control from the desk}
  subject: filling_station
  applies: service_mode == "supervised"
  exempt:
    fr: L'installation n'est pas en libre-service surveillé.
    en: The installation is not in supervised self-service.
  require: attendant_controls_dispensers
  requirement:
    fr: En libre-service surveillé, l'agent peut commander les appareils à tout moment depuis un point de contrôle.
    en: In supervised self-service, the attendant can control the dispensers at any time from a desk.
  remedy: {fr: Reporter la commande des appareils à la caisse., en: Bring the dispensers' controls to the till.}
  verify: {fr: Faire arrêter un appareil depuis la caisse., en: Have a dispenser stopped from the till.}
  examples:
    - {given: {service_mode: supervised, attendant_controls_dispensers: true}, outcome: pass}
    - {given: {service_mode: supervised, attendant_controls_dispensers: false}, outcome: fail}
    - {given: {service_mode: attendant}, outcome: not_applicable}

- id: flame-arresters
  title: {fr: Arrête-flammes du superéthanol, en: Flame arresters for E85}
  subject: filling_station
  applies: handles_e85
  exempt: {fr: L'installation ne distribue pas de superéthanol., en: The installation dispenses no E85.}
  require: flame_arresters
  requirement:
    fr: Pour le superéthanol, des arrête-flammes équipent tous les points d'où une explosion gagnerait les réservoirs.
    en: For E85, flame arresters are fitted wherever an explosion could reach the tanks.
  remedy: {fr: Poser les arrête-flammes ou justifier leur présence., en: Fit the flame arresters or document them.}
  verify:
    fr: Voir évents, dépotage et retours de vapeurs, ou lire l'attestation de l'installateur.
    en: Look at the vents, fill line and vapour returns, or read the installer's certificate.
  examples:
    - {given: {flame_arresters: true}, with: [{kind: dispenser, product: e85}], outcome: pass}
    - {given: {flame_arresters: false}, with: [{kind: dispenser, product: e85}], outcome: fail}
    - {given: {flame_arresters: false}, with: [{kind: unloading_area, unloaded_products: [e85]}], outcome: fail}
    - {given: {flame_arresters: false}, with: [{kind: dispenser, product: petrol}], outcome: not_applicable}
    - given: {flame_arresters: false, annual_e85_volume: 400 m3}
      with: [{kind: dispenser, product: petrol}]
      outcome: fail
    - {given: {flame_arresters: false}, outcome: unknown}

- id: flame-arrester-certificate
  title: {fr: Conformité des arrête-flammes, en: Conformity of the flame arresters}
  subject: filling_station
  applies: handles_e85
  exempt: {fr: L'installation ne distribue pas de superéthanol., en: The installation dispenses no E85.}
  require: flame_arrester_certificate
  requirement:
    fr: Les arrête-flammes du superéthanol respectent la norme NF EN 12874 ou une norme équivalente.
    en: Flame arresters for E85 meet NF EN 12874 or an equivalent standard.
  remedy: {fr: Obtenir le justificatif auprès du fournisseur., en: Get the certificate from the supplier.}
  verify: {fr: Se faire présenter le justificatif., en: Ask for the certificate.}
  examples:
    - {given: {flame_arrester_certificate: true}, with: [{kind: fuel_tank, product: e85}], outcome: pass}
    - {given: {flame_arrester_certificate: false}, with: [{kind: fuel_tank, product: e85}], outcome: fail}
    - {given: {flame_arrester_certificate: false}, with: [{kind: fuel_tank, product: diesel}], outcome: not_applicable}

- id: tanker-earthing
  title: {fr: Mise à la terre avant dépotage, en: Earthing before unloading}
  subject: filling_station
  require: tanker_earthed_before_unloading
  requirement:
    fr: >-
      Le dépotage ne commence qu'une fois le camion à la terre et, s'il y a lieu, la récupération de vapeurs raccordée.
    en: Unloading starts only once the tanker is earthed and, where due, vapour recovery is connected.
  remedy:
    fr: Prévoir une prise de terre pour le camion et l'imposer dans la procédure.
    en: Provide an earthing point for the tanker and require it in the procedure.
  verify: {fr: Voir la prise de terre et assister à un dépotage., en: Look at the earthing point and watch a delivery.}
  examples:
    - {given: {tanker_earthed_before_unloading: true}, outcome: pass}
    - {given: {tanker_earthed_before_unloading: false}, outcome: fail}
