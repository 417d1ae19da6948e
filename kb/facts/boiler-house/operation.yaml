# How a boiler house is run, and its means of fighting a fire.
facts:
  fuel_register_kept:
    of: [boiler_house]
    type: boolean
    label: {fr: Registre des combustibles, en: Fuel register}
    question:
      fr: Un registre donne-t-il la nature et la quantité des combustibles consommés ?
      en: Does a register give the nature and quantity of fuel burnt?
    if_no:
      fr: Aucun registre ne donne la nature et la quantité des combustibles consommés.
      en: No register gives the type and quantity of the fuels burnt.
    fix: {fr: Tenir un registre des combustibles consommés., en: Keep a register of the fuels burnt.}
  stock_matches_register:
    of: [boiler_house]
    type: boolean
    label: {fr: Stocks conformes au registre, en: Stock matches the register}
    question:
      fr: Les produits dangereux présents correspondent-ils à l'état des stocks ?
      en: Do the hazardous products present match the stock register?
    if_no:
      fr: Les produits dangereux présents ne correspondent pas à l'état des stocks.
      en: The hazardous products present do not match the stock record.
    fix:
      fr: Faire concorder l'état des stocks avec les produits présents.
      en: Make the stock register match the products present.
  fuel_as_declared:
    of: [boiler_house]
    type: boolean
    label: {fr: Combustible déclaré, en: Fuel as declared}
    question:
      fr: Le combustible utilisé est-il celui de la déclaration ?
      en: Is the fuel in use the one declared?
    if_no: {fr: Le combustible utilisé n'est pas celui de la déclaration., en: The fuel used is not the one declared.}
  unneeded_hazardous_materials:
    of: [boiler_house]
    type: boolean
    label: {fr: Matières dangereuses inutiles dans le local, en: Unneeded hazardous materials in the room}
    question:
      fr: Le local abrite-t-il des matières dangereuses ou combustibles inutiles à l'exploitation ?
      en: Does the room hold hazardous or combustible materials not needed for operation?
    if_yes:
      fr: Le local abrite des matières dangereuses ou combustibles inutiles à l'exploitation.
      en: The room holds hazardous or combustible materials that the plant does not need.
  safety_checks_recorded:
    of: [boiler_house]
    type: boolean
    label: {fr: Entretien des sécurités consigné, en: Safety device upkeep recorded}
    question:
      fr: Les dispositifs de réglage, de contrôle et de sécurité sont-ils entretenus, avec des résultats écrits ?
      en: Are the control, monitoring and safety devices maintained, with written results?
    if_no:
      fr: L'entretien des dispositifs de réglage, de contrôle et de sécurité n'est pas fait ou pas consigné.
      en: The upkeep of the control and safety devices is not done or not recorded.
  gas_hot_work_procedure:
    of: [boiler_house]
    type: boolean
    label: {fr: Travaux par point chaud sur le gaz, en: Hot work on gas pipes}
    question:
      fr: >-
        Une procédure écrite impose-t-elle la purge avant un point chaud sur le gaz, puis un contrôle d'étanchéité
        consigné ?
      en: Does a written procedure require a purge before hot work on gas pipes, then a recorded leak test?
    if_no:
      fr: Aucune procédure écrite n'impose la purge avant un point chaud sur le gaz, puis un contrôle d'étanchéité.
      en: No written procedure calls for purging before hot work on gas, then a leak test.
  welders_certified:
    of: [boiler_house]
    type: boolean
    label: {fr: Soudeurs attestés, en: Certified welders}
    question:
      fr: Les soudeurs ont-ils une attestation d'aptitude d'un organisme extérieur pour l'assemblage à réaliser ?
      en: Do welders hold an outside body's certificate for the joint to be made?
    if_no:
      fr: Les soudeurs n'ont pas d'attestation d'aptitude d'un organisme extérieur.
      en: The welders have no certificate from an outside body.
  faults_reach_staff:
    of: [boiler_house]
    type: boolean
    label: {fr: Report des défauts au personnel, en: Faults relayed to staff}
    question:
      fr: Les défauts sont-ils transmis en permanence à un personnel qui agit à distance ou se déplace ?
      en: Are faults relayed at all times to staff who act remotely or come on site?
    if_no:
      fr: Les défauts ne sont pas transmis en permanence à un personnel en mesure d'agir.
      en: Faults are not relayed at all times to staff who can act.
  fault_procedures_written:
    of: [boiler_house]
    type: boolean
    label: {fr: Procédures d'anomalie et de vérification, en: Fault and check procedures}
    question:
      fr: Des procédures écrites traitent-elles des anomalies, des interventions et des vérifications périodiques ?
      en: Do written procedures cover faults, interventions and periodic checks?
    if_no:
      fr: Aucune procédure écrite ne traite des anomalies, des interventions et des vérifications périodiques.
      en: No written procedure deals with faults, call-outs and periodic checks.
    fix:
      fr: Écrire les procédures d'anomalie, d'intervention et de vérification.
      en: Write the procedures for faults, call-outs and checks.
  procedures_state_checks:
    of: [boiler_house]
    type: boolean
    label: {fr: Fréquence et nature des vérifications, en: Frequency and nature of checks}
    question:
      fr: Ces procédures fixent-elles la fréquence et la nature des vérifications, en marche et à l'arrêt ?
      en: Do those procedures set the frequency and nature of checks, in and out of service?
    if_no:
      fr: Les procédures ne fixent pas la fréquence et la nature des vérifications.
      en: The procedures do not set the frequency and nature of the checks.
    fix:
      fr: Fixer dans les procédures la fréquence et la nature des vérifications.
      en: Set the frequency and nature of the checks in the procedures.
  manual_reset_only:
    of: [boiler_house]
    type: boolean
    label: {fr: Réarmement manuel, en: Manual reset only}
    question:
      fr: Après un arrêt sur anomalie, le redémarrage exige-t-il un réarmement par le personnel, défaut éliminé ?
      en: After a fault shutdown, does restart need a reset by staff once the fault is cleared?
    if_no:
      fr: L'installation peut redémarrer après une anomalie sans réarmement par le personnel.
      en: The plant can restart after a fault with no reset by staff.
  efficiency_inspection:
    of: [boiler_house]
    type: choice
    choices:
      satisfactory:
        fr: fait dans le délai par un organisme agréé, rapport sans écart
        en: done in time by an approved body, report with no deviation
      deviations: {fr: "fait, avec des écarts non levés", en: "done, with deviations outstanding"}
      missing: {fr: "non fait, en retard ou sans rapport", en: "not done, late or with no report"}
      not_due:
        fr: non dû (hors article R. 224-21, ou première échéance à venir)
        en: not due (outside article R. 224-21, or first deadline still ahead)
    label: {fr: Contrôle de l'efficacité énergétique, en: Energy efficiency inspection}
    question:
      fr: Où en est le contrôle périodique de l'efficacité énergétique des chaudières ?
      en: Where does the periodic energy efficiency inspection of the boilers stand?
    says:
      fr: Le contrôle de l'efficacité énergétique est {value}.
      en: The energy efficiency inspection is {value}.
  extinguishers_well_placed:
    of: [boiler_house]
    type: boolean
    label: {fr: Extincteurs visibles et adaptés, en: Extinguishers visible and suitable}
    question:
      fr: Les extincteurs sont-ils adaptés au risque, visibles, accessibles et proches des dégagements ?
      en: Are the extinguishers suited to the hazard, visible, reachable and near the exits?
    if_no:
      fr: Les extincteurs ne sont pas tous adaptés, visibles, accessibles et proches des dégagements.
      en: The extinguishers are not all suitable, visible, within reach and near the exits.
    fix:
      fr: Placer des extincteurs adaptés près des dégagements, visibles et accessibles.
      en: Put suitable extinguishers near the exits, in sight and within reach.
  gas_flame_warning:
    of: [boiler_house]
    type: boolean
    label: {fr: Mention « Ne pas utiliser sur flamme gaz », en: “Do not use on a gas flame” notice}
    question:
      fr: La mention « Ne pas utiliser sur flamme gaz » accompagne-t-elle les extincteurs ?
      en: Is the notice “Do not use on a gas flame” next to the extinguishers?
    if_no:
      fr: La mention « Ne pas utiliser sur flamme gaz » n'accompagne pas les extincteurs.
      en: The extinguishers lack the notice "Ne pas utiliser sur flamme gaz".
    fix:
      fr: Apposer la mention « Ne pas utiliser sur flamme gaz » auprès des extincteurs.
      en: Put the notice "Ne pas utiliser sur flamme gaz" by the extinguishers.
  hydrant_distance:
    of: [boiler_house]
    type: quantity
    unit: m
    range: [0 m, 20 km]
    usual: [0 m, 3 km]
    label: {fr: Distance à un appareil d'incendie, en: Distance to a hydrant}
    question:
      fr: À quelle distance d'un appareil d'incendie est le point le plus éloigné du local ou du stockage ?
      en: How far from a hydrant is the farthest point of the room or store?
    says:
      fr: Le point le plus éloigné est à {value} d'un appareil d'incendie.
      en: The farthest point is {value} from a hydrant.
  hydrant_flow:
    of: [boiler_house]
    type: quantity
    unit: m3/h
    range: [0 m3/h, 10000 m3/h]
    usual: [0 m3/h, 2000 m3/h]
    label: {fr: Débit des appareils d'incendie, en: Hydrant flow}
    question:
      fr: >-
        Quel débit tiennent pendant deux heures les appareils situés à moins de 200 m de tout point du local ou du
        stockage ?
      en: What flow can the hydrants under 200 m from every point of the room or store keep up for two hours?
    says:
      fr: Les appareils d'incendie proches débitent {value} pendant deux heures.
      en: The nearby hydrants give {value} for two hours.
    if_no: {fr: Aucun appareil d'incendie proche ne fournit d'eau., en: No nearby hydrant gives water.}
    help:
      fr: >-
        Dans un dépôt enregistré ou autorisé, ne compter que l'eau venue de l'extérieur, pas les appareils que la
        réserve du site alimente.
      en: >-
        At a registered or authorised depot, count only water from outside, not the hydrants that the site's own reserve
        feeds.
  approved_water_reserve:
    of: [boiler_house]
    type: boolean
    label: {fr: Réserve d'eau d'extinction, en: Fire water reserve}
    question:
      fr: Existe-t-il une réserve d'eau toujours accessible, à un emplacement ayant reçu l'avis du SDIS ?
      en: Is there a water reserve, always accessible, sited with the fire service's advice?
    if_no:
      fr: Il n'y a pas de réserve d'eau toujours accessible ayant reçu l'avis du SDIS.
      en: There is no water reserve, always accessible, that the fire service has advised on.
  hose_reels:
    of: [boiler_house]
    type: boolean
    label: {fr: Robinets d'incendie armés, en: Hose reels}
    question:
      fr: L'installation a-t-elle des robinets d'incendie armés (RIA) ?
      en: Does the installation have fire hose reels?
    if_no: {fr: L'installation n'a pas de robinets d'incendie armés., en: The plant has no hose reels.}
  hose_reels_well_placed:
    of: [boiler_house]
    type: boolean
    label: {fr: RIA bien implantés, en: Hose reels well placed}
    question:
      fr: Sont-ils près des issues, utilisables par gel, et tout foyer est-il atteint par deux lances sous deux angles ?
      en: Are they near the exits and usable in frost, and can two jets reach any fire from two angles?
    if_no:
      fr: >-
        Les robinets d'incendie armés sont loin des issues, sensibles au gel, ou n'atteignent pas tout foyer sous deux
        angles.
      en: The hose reels are far from the exits, liable to freeze, or do not reach every fire from two angles.
