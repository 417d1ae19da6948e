# Scenarios, their initiating events and the barriers credited in them.
kinds:
  initiating_event:
    label: {fr: Événement initiateur, en: Initiating event}
    section: scenarios
    within: [scenario]
  barrier:
    label: {fr: Barrière, en: Barrier}
    section: barriers
    within: [scenario]

shared:
  initiating_event: [name]
  barrier: [name]

facts:
  # What starts a scenario. With one cause, state it on the scenario; with several, on each initiating event.
  initiating_frequency:
    of: [scenario, initiating_event]
    type: quantity
    unit: /year
    bare: true
    range: ["> 0 /year", 1e5 /year]
    usual: [1e-12 /year, 1000 /year]
    label: {fr: Fréquence de l'événement initiateur, en: Initiating frequency}
    question:
      fr: Combien de fois par an l'événement survient-il, avant toute barrière ?
      en: How many times a year does the event occur, before any barrier?
  initiating_equipment:
    of: [scenario, initiating_event]
    type: text
    many: true
    label: {fr: Équipement en cause, en: Initiating equipment}
    question:
      fr: De quel équipement la défaillance déclenche-t-elle le scénario ?
      en: Which equipment's failure starts the scenario?
    help:
      fr: Son repère, comme dans la description des barrières (PT-301).
      en: Its tag, as in the description of the barriers (PT-301).
  reference_event:
    of: [scenario, initiating_event]
    type: choice
    choices:
      pipe_leak:
        fr: perte de confinement d'une tuyauterie aérienne (brèche ou rupture)
        en: loss of containment of an above-ground pipe (hole or rupture)
      pipe_hole: {fr: brèche d'une tuyauterie aérienne, en: hole in an above-ground pipe}
      pipe_rupture: {fr: rupture d'une tuyauterie aérienne, en: rupture of an above-ground pipe}
      vessel_rupture: {fr: rupture d'une capacité sous pression, en: rupture of a pressure vessel}
      tube_rupture: {fr: rupture d'un tube d'échangeur, en: rupture of an exchanger tube}
      tanker_rupture: {fr: ruine d'une citerne routière ou ferroviaire, en: failure of a road or rail tanker}
      tank_rupture: {fr: ruine d'un réservoir atmosphérique, en: failure of an atmospheric tank}
      hose_rupture: {fr: rupture d'un flexible (par opération), en: hose rupture (per operation)}
      pump_failure: {fr: défaillance d'une pompe, en: pump failure}
      control_valve_failure: {fr: défaillance d'une vanne de régulation, en: control valve failure}
      flange_failure: {fr: défaillance d'une bride, en: flange failure}
      relief_valve_opening: {fr: ouverture intempestive d'une soupape, en: spurious opening of a relief valve}
      control_failure: {fr: défaillance d'une régulation, en: control loop failure}
      power_loss: {fr: perte de l'alimentation électrique, en: loss of power}
      utility_loss: {fr: perte d'une utilité, en: loss of a utility}
      routine_error: {fr: erreur sur une tâche habituelle (par opération), en: error in a routine task (per operation)}
      procedure_error:
        fr: erreur sur une action non répétitive (par opération)
        en: error in a non-repetitive action (per operation)
    label: {fr: Événement de référence, en: Reference event}
    question:
      fr: À quel événement des bases de données publiques correspond-il ?
      en: Which event of the public databases does it match?
    help:
      fr: Fournit la fréquence si elle manque, ou sert à la comparer.
      en: Supplies the frequency if there is none, or serves to compare it.
  reference_count:
    of: [scenario, initiating_event]
    type: number
    range: ["> 0", 1e7]
    usual: [0.01, 1e6]
    label: {fr: Nombre d'équipements ou d'opérations par an, en: Number of items or of operations a year}
    question:
      fr: Combien d'équipements, ou d'opérations par an, sont concernés ?
      en: How many items, or operations a year, are concerned?
  leaking_pipe_diameter:
    of: [scenario, initiating_event]
    type: quantity
    unit: mm
    range: ["> 0 mm", 3000 mm]
    usual: [4 mm, 2000 mm]
    label: {fr: Diamètre nominal de la tuyauterie, en: Nominal pipe diameter}
    question:
      fr: Quel est le diamètre nominal de la tuyauterie qui fuit ?
      en: What is the nominal diameter of the leaking pipe?
  leaking_pipe_length:
    of: [scenario, initiating_event]
    type: quantity
    unit: m
    range: ["> 0 m", 100 km]
    usual: [0.1 m, 50 km]
    label: {fr: Longueur de la tuyauterie, en: Pipe length}
    question:
      fr: Quelle longueur de tuyauterie le scénario couvre-t-il ?
      en: What length of pipe does the scenario cover?
  kinetics:
    of: [scenario, initiating_event]
    type: quantity
    unit: s
    range: ["> 0 s", 1e8 s]
    usual: [0.01 s, 365 days]
    label: {fr: Cinétique du scénario, en: Scenario kinetics}
    question:
      fr: De combien de temps les barrières disposent-elles pour agir ?
      en: How much time do the barriers have to act?
  ignition_probability:
    of: [scenario, initiating_event]
    type: number
    range: ["> 0", 1]
    label: {fr: Probabilité d'inflammation, en: Ignition probability}
    question:
      fr: Quelle probabilité d'inflammation l'étude retient-elle ?
      en: Which ignition probability does the study use?
    help:
      fr: Entre 0 et 1. Sans valeur, aucune réduction n'est comptée.
      en: Between 0 and 1. Without a value, no reduction is counted.

  # The scenario as the operator files it.
  claimed_class:
    of: [scenario]
    type: choice
    choices:
      A: {fr: A, en: A}
      B: {fr: B, en: B}
      C: {fr: C, en: C}
      D: {fr: D, en: D}
      E: {fr: E, en: E}
    label: {fr: Classe de probabilité déclarée, en: Claimed probability class}
    question:
      fr: Quelle classe de probabilité l'exploitant déclare-t-il ?
      en: Which probability class does the operator claim?
  claimed_frequency:
    of: [scenario]
    type: quantity
    unit: /year
    bare: true
    range: ["> 0 /year", 1e5 /year]
    usual: [1e-20 /year, 100 /year]
    label: {fr: "Fréquence déclarée, barrières comprises", en: "Claimed frequency, with barriers"}
    question:
      fr: Quelle fréquence l'exploitant déclare-t-il, barrières comprises ?
      en: Which frequency does the operator claim, barriers included?
  land_use_exclusion:
    of: [scenario]
    type: boolean
    label: {fr: Exclusion de la maîtrise de l'urbanisation demandée, en: Land-use exclusion claimed}
    question:
      fr: L'exploitant demande-t-il d'exclure ce phénomène de la maîtrise de l'urbanisation ?
      en: Does the operator ask to leave this phenomenon out of land-use planning?
  leak_size:
    of: [scenario]
    type: choice
    choices:
      small: {fr: petite fuite, en: small leak}
      large: {fr: fuite importante ou rupture, en: large leak or rupture}
    synonyms:
      small: [petite]
      large: [importante, grande, rupture, guillotine, rupture guillotine]
    label: {fr: Taille de la fuite, en: Leak size}
    question:
      fr: S'agit-il d'une petite fuite, ou d'une fuite importante ou rupture ?
      en: Is it a small leak, or a large leak or rupture?
  ignition_timing:
    of: [scenario]
    type: choice
    choices:
      immediate: {fr: immédiate, en: immediate}
      delayed: {fr: retardée, en: delayed}
    synonyms:
      immediate: [feu torche, jet enflammé, jet fire]
      delayed: [différée, UVCE, VCE, flash fire]
    label: {fr: Inflammation, en: Ignition}
    question:
      fr: L'inflammation est-elle immédiate (feu torche) ou retardée ?
      en: Is ignition immediate (jet fire) or delayed?
  catalogue_scenario:
    of: [scenario]
    type: choice
    choices:
      unloading_spill: {fr: épandage au dépotage, en: spill while unloading}
      tanker_explosion: {fr: explosion du ciel gazeux de la citerne, en: explosion of the tanker's vapour space}
      storage_spill: {fr: épandage au stockage, en: spill at the storage}
      tank_explosion: {fr: explosion du ciel gazeux du bac, en: explosion of the tank's vapour space}
      liquid_pipe_leak: {fr: fuite d'une tuyauterie de combustible liquide, en: leak from a liquid fuel pipe}
      liquid_relief: {fr: rejet de combustible liquide par une soupape, en: liquid fuel released by a relief valve}
      gas_leak_outdoors: {fr: fuite de gaz à l'extérieur de la chaufferie, en: gas leak outside the boiler house}
      gas_leak_indoors: {fr: fuite de gaz dans la chaufferie, en: gas leak inside the boiler house}
      gas_relief: {fr: rejet de gaz par les soupapes, en: gas released by the relief valves}
      propane_leak: {fr: fuite de propane, en: propane leak}
      propane_cylinder_burst: {fr: BLEVE d'une bouteille de propane, en: BLEVE of a propane cylinder}
      chamber_explosion: {fr: explosion de la chambre de combustion, en: combustion chamber explosion}
      water_overpressure: {fr: surpression dans la capacité d'eau, en: overpressure in the water space}
      shell_burst: {fr: remise en eau sur des tubes de fumée surchauffés, en: water fed onto overheated fire tubes}
      superheater_burst: {fr: surpression dans le surchauffeur, en: overpressure in the superheater}
    label: {fr: Scénario type du guide, en: Typical scenario of the guide}
    question:
      fr: À quel scénario du guide INERIS des chaufferies correspond-il ?
      en: Which scenario of the INERIS boiler guide does it match?

  # Where a barrier acts. It names its scenarios, or sits `in` one; each use is audited as the subject S1/B1.
  scenarios:
    of: [barrier]
    type: reference
    to: [scenario]
    many: true
    label: {fr: Scénarios, en: Scenarios}
    question:
      fr: Sur quels scénarios la barrière est-elle valorisée ?
      en: In which scenarios is the barrier credited?
  initiating_events:
    of: [barrier]
    type: reference
    to: [initiating_event]
    many: true
    label: {fr: Événements initiateurs couverts, en: Initiating events covered}
    question: {fr: "Sur quels événements initiateurs agit-elle ?", en: "On which initiating events does it act?"}
    help:
      fr: Sans valeur, elle agit sur tous ceux du scénario.
      en: Without a value, it acts on all those of the scenario.
  safety_function:
    of: [barrier]
    type: text
    label: {fr: Fonction de sécurité, en: Safety function}
    question: {fr: "Quelle fonction de sécurité remplit-elle ?", en: "Which safety function does it perform?"}
  barrier_type:
    of: [barrier]
    type: choice
    choices:
      human: {fr: humaine, en: human}
      passive: {fr: passive, en: passive}
      active: {fr: active, en: active}
      instrumented: {fr: instrumentée, en: instrumented}
      manual_action: {fr: à action manuelle, en: manually actuated}
    synonyms:
      human: [humain, organisationnelle, BHS, barrière humaine, procédure, procedural, operator]
      passive: [passif, technique passive, dispositif passif]
      active: [actif, technique active, dispositif actif, mécanique, mechanical]
      instrumented: [instrumenté, SIS, SIF, MMRI, MMRIS, MMRIC, BIS, automatique]
      manual_action: [SAMS, mixte, système à action manuelle de sécurité]
    label: {fr: Type de barrière, en: Barrier type}
    question: {fr: "De quel type est la barrière ?", en: "What type of barrier is it?"}
  barrier_role:
    of: [barrier]
    type: choice
    choices:
      prevention: {fr: prévention, en: prevention}
      protection: {fr: protection, en: protection}
    synonyms:
      prevention: [préventive, preventive]
      protection: [mitigation, limitation, protective]
    label: {fr: Rôle de la barrière, en: Barrier role}
    question: {fr: "Agit-elle en prévention ou en protection ?", en: "Does it prevent or protect?"}
  catalogue_barrier:
    of: [barrier]
    type: text
    label: {fr: Barrière type du guide, en: Typical barrier of the guide}
    question:
      fr: À quelle barrière du guide INERIS des chaufferies correspond-elle ?
      en: Which barrier of the INERIS boiler guide does it match?
    help:
      fr: Par exemple TuyGaz3. Inutile si la barrière porte déjà ce nom.
      en: For example TuyGaz3. Not needed if the barrier already has that name.
  claimed_level:
    of: [barrier]
    type: count
    range: [0, 4]
    label: {fr: Niveau de confiance déclaré (NC), en: Claimed confidence level (NC)}
    question:
      fr: Quel niveau de confiance (NC ou SIL) l'exploitant déclare-t-il ?
      en: Which confidence level (NC or SIL) does the operator claim?
    says: {fr: "Le NC déclaré est {value}", en: "The claimed level is {value}"}
  claimed_pfd:
    of: [barrier]
    type: number
    range: ["> 0", 1]
    usual: [1e-7, 1]
    label: {fr: Probabilité de défaillance déclarée (PFD), en: Claimed probability of failure (PFD)}
    question:
      fr: Quelle probabilité de défaillance à la sollicitation l'exploitant déclare-t-il ?
      en: Which probability of failure on demand does the operator claim?
    help:
      fr: Tient lieu de NC s'il manque, et le plafonne sinon.
      en: Stands for the level if there is none, and caps it otherwise.

  # What it is made of: tags, compared between barriers and with the initiating equipment.
  sensors:
    of: [barrier]
    type: text
    many: true
    label: {fr: Détection, en: Sensors}
    question:
      fr: Quels capteurs, ou quelle personne, détectent la dérive ?
      en: Which sensors, or which person, detect the deviation?
  solvers:
    of: [barrier]
    type: text
    many: true
    label: {fr: Traitement, en: Logic solvers}
    question:
      fr: Quel automate, quel relais ou quelle personne décide de l'action ?
      en: Which controller, relay or person decides on the action?
  final_elements:
    of: [barrier]
    type: text
    many: true
    label: {fr: Action, en: Final elements}
    question:
      fr: Quels organes, ou quelle personne, réalisent l'action ?
      en: Which devices, or which person, carry out the action?
  barrier_parts:
    of: [barrier]
    type: text
    many: true
    label: {fr: Éléments constitutifs, en: Components}
    question: {fr: "De quels équipements est-elle constituée ?", en: "Which equipment is it made of?"}
    help:
      fr: Tous ses repères, si la liste ne sépare pas détection, traitement et action.
      en: All its tags, where the list does not separate sensors, solvers and final elements.
  utilities:
    of: [barrier]
    type: text
    many: true
    label: {fr: Utilités, en: Utilities}
    question:
      fr: De quelles utilités a-t-elle besoin pour agir ?
      en: Which utilities does it need in order to act?
    help:
      fr: Celles d'une barrière à sécurité positive ne comptent pas comme partagées.
      en: Those of a barrier that fails safe do not count as shared.
  operators:
    of: [barrier]
    type: text
    many: true
    label: {fr: Personnes, en: People}
    question: {fr: "Sur quelles personnes repose-t-elle ?", en: "On which people does it rest?"}
  disabled_by_scenario:
    of: [barrier]
    type: boolean
    label: {fr: Mise en défaut par le scénario, en: Disabled by the scenario}
    question:
      fr: Le scénario entraîne-t-il une défaillance de la barrière ?
      en: Does the scenario make the barrier fail?
    if_yes: {fr: Le scénario la met en défaut., en: The scenario disables it.}
  causes_scenario:
    of: [barrier]
    type: boolean
    label: {fr: À l'origine du scénario, en: Causes the scenario}
    question:
      fr: Une défaillance de la barrière est-elle à l'origine du scénario ?
      en: Does a failure of the barrier start the scenario?
    if_yes: {fr: Sa défaillance déclenche le scénario., en: Its failure starts the scenario.}
  independent_of_scenario:
    of: [barrier]
    type: boolean
    label: {fr: Indépendante du scénario, en: Independent of the scenario}
    question:
      fr: Est-elle indépendante du scénario, qu'elle ne déclenche pas et qui ne la met pas en défaut ?
      en: Is it independent of the scenario, which it does not start and which does not disable it?
    if_no: {fr: Elle n'est pas indépendante du scénario., en: It is not independent of the scenario.}
  declared_independent:
    of: [barrier]
    type: boolean
    label: {fr: Déclarée indépendante, en: Declared independent}
    question:
      fr: L'exploitant la déclare-t-il indépendante des autres barrières du scénario ?
      en: Does the operator declare it independent of the scenario's other barriers?
    help:
      fr: Sans repères, un « oui » est pris comme déclaré et reste à examiner ; un « non » la fait compter avec les autres.
      en: Without tags, a yes is taken as declared and left for review; a no makes it count with the others.
    if_no: {fr: Elle est déclarée non indépendante., en: It is declared not independent.}

  # Article 4 of the order of 29 September 2005: effective, fast enough, tested, maintained.
  effectiveness_shown:
    of: [barrier]
    type: boolean
    label: {fr: Efficacité démontrée, en: Effectiveness shown}
    question:
      fr: Son efficacité (dimensionnement, tenue aux contraintes) est-elle démontrée ?
      en: Is its effectiveness (sizing, resistance to the conditions) shown?
    if_no: {fr: Son efficacité n'est pas démontrée., en: Its effectiveness is not shown.}
  response_time:
    of: [barrier]
    type: quantity
    unit: s
    range: [0 s, 1e8 s]
    usual: [0 s, 48 h]
    label: {fr: Temps de réponse, en: Response time}
    question: {fr: "En combien de temps toute la chaîne agit-elle ?", en: "How long does the whole chain take to act?"}
  acts_before_deviation:
    of: [barrier]
    type: boolean
    label: {fr: Barrière de pré-dérive, en: Acts before any deviation}
    question:
      fr: Agit-elle avant toute dérive (vérification préalable, balayage) ?
      en: Does it act before any deviation (prior check, purge)?
  test_interval:
    of: [barrier]
    type: quantity
    unit: months
    range: ["> 0 months", 600 months]
    usual: [1 h, 240 months]
    label: {fr: Périodicité de test, en: Test interval}
    question:
      fr: Quelle périodicité de test la liste indique-t-elle ?
      en: Which test interval does the list give?
  planned_test_interval:
    of: [barrier]
    type: quantity
    unit: months
    range: ["> 0 months", 600 months]
    usual: [1 h, 240 months]
    label: {fr: Périodicité du plan de test, en: Interval in the test plan}
    question: {fr: "Quelle périodicité le plan de test indique-t-il ?", en: "Which interval does the test plan give?"}
  calculation_test_interval:
    of: [barrier]
    type: quantity
    unit: months
    range: ["> 0 months", 600 months]
    usual: [1 h, 360 months]
    label: {fr: Périodicité du calcul de fiabilité, en: Interval in the reliability calculation}
    question:
      fr: Quelle périodicité le calcul de fiabilité suppose-t-il ?
      en: Which interval does the reliability calculation assume?
  last_test:
    of: [barrier]
    type: date
    record: true
    label: {fr: Dernier test, en: Last test}
    question: {fr: "Quand a-t-elle été testée pour la dernière fois ?", en: "When was it last tested?"}
    says: {fr: "Le dernier test date du {value}", en: "The last test was on {value}"}
    if_no: {fr: "Elle n'a jamais été testée.", en: "It has never been tested."}
  last_test_passed:
    of: [barrier]
    type: boolean
    label: {fr: Dernier test satisfaisant, en: Last test passed}
    question: {fr: "Le dernier test était-il satisfaisant ?", en: "Did it pass its last test?"}
    if_no: {fr: Le dernier test n'est pas satisfaisant., en: It failed its last test.}
  maintained:
    of: [barrier]
    type: boolean
    label: {fr: Maintenance assurée, en: Maintained}
    question:
      fr: Sa maintenance (ou, pour une barrière humaine, la formation) est-elle assurée ?
      en: Is it maintained (or, for a human barrier, are people trained)?
    if_no: {fr: Sa maintenance n'est pas assurée., en: It is not maintained.}
  stated_not_applicable:
    of: [barrier, scenario, initiating_event]
    type: choice
    many: true
    choices:
      initiating_equipment: {fr: équipement en cause, en: initiating equipment}
      sensors: {fr: détection, en: sensors}
      solvers: {fr: traitement, en: logic solvers}
      final_elements: {fr: action, en: final elements}
      response_time: {fr: temps de réponse, en: response time}
      test_interval: {fr: périodicité de test, en: test interval}
      last_test: {fr: dernier test, en: last test}
      maintained: {fr: maintenance, en: maintenance}
    label: {fr: Mentions « sans objet », en: Stated as not applicable}
    question:
      fr: Quelles rubriques l'exploitant déclare-t-il sans objet ?
      en: Which entries does the operator state are not applicable?
    help:
      fr: « s.o. » est une réponse, que l'audit juge ; une case vide est une inconnue.
      en: “n/a” is an answer, which the audit judges; a blank is unknown.

  # What supports the confidence level.
  detection_decrement:
    of: [barrier]
    type: count
    range: [0, 2]
    label: {fr: Décote (détection), en: Decrement (detection)}
    question:
      fr: Quelle décote de NC s'applique à la sous-fonction détection ?
      en: Which decrement applies to the detection sub-function?
  diagnosis_decrement:
    of: [barrier]
    type: count
    range: [0, 2]
    label: {fr: Décote (diagnostic), en: Decrement (diagnosis)}
    question:
      fr: Quelle décote de NC s'applique à la sous-fonction diagnostic ?
      en: Which decrement applies to the diagnosis sub-function?
  action_decrement:
    of: [barrier]
    type: count
    range: [0, 2]
    label: {fr: Décote (action), en: Decrement (action)}
    question:
      fr: Quelle décote de NC s'applique à la sous-fonction action ?
      en: Which decrement applies to the action sub-function?
  total_decrement:
    of: [barrier]
    type: count
    range: [0, 6]
    label: {fr: Décote totale, en: Total decrement}
    question: {fr: "Quelle est la somme des trois décotes ?", en: "What is the sum of the three decrements?"}
  passive_level_raised:
    of: [barrier]
    type: boolean
    label: {fr: Mesures relevant le NC d'une barrière passive, en: Measures that raise a passive barrier's level}
    question:
      fr: Des mesures particulières justifient-elles un NC supérieur à 2 ?
      en: Do specific measures justify a level above 2?
  fault_tolerance:
    of: [barrier]
    type: count
    range: [0, 10]
    usual: [0, 4]
    label: {fr: Tolérance aux anomalies matérielles, en: Hardware fault tolerance}
    question:
      fr: Combien de pannes son maillon le plus faible tolère-t-il ?
      en: How many faults does its weakest link tolerate?
  safe_failure_fraction:
    of: [barrier]
    type: quantity
    unit: "%"
    range: [0 %, 100 %]
    label: {fr: Proportion de défaillances en sécurité (SFF), en: Safe failure fraction (SFF)}
    question:
      fr: Quelle part de ses défaillances est sûre ou détectée ?
      en: What share of its failures is safe or detected?
  complex_system:
    of: [barrier]
    type: boolean
    label: {fr: Système complexe, en: Complex system}
    question:
      fr: Comporte-t-elle un composant programmable (système complexe, type B) ?
      en: Does it hold a programmable component (complex system, type B)?
  vote:
    of: [barrier]
    type: choice
    choices:
      1oo1: {fr: 1oo1, en: 1oo1}
      1oo2: {fr: 1oo2, en: 1oo2}
      2oo2: {fr: 2oo2, en: 2oo2}
      2oo3: {fr: 2oo3, en: 2oo3}
      1oo3: {fr: 1oo3, en: 1oo3}
    label: {fr: Architecture de vote, en: Voting architecture}
    question: {fr: "Quelle est son architecture de vote ?", en: "What is its voting architecture?"}
  dangerous_failure_rate:
    of: [barrier]
    type: quantity
    unit: /h
    bare: true
    range: ["> 0 /h", 1 /h]
    usual: [1e-11 /h, 1e-3 /h]
    label: {fr: Taux de défaillances dangereuses, en: Dangerous failure rate}
    question:
      fr: Quel est le taux de défaillances dangereuses d'un canal ?
      en: What is the dangerous failure rate of one channel?
  diagnostic_coverage:
    of: [barrier]
    type: quantity
    unit: "%"
    range: [0 %, 100 %]
    label: {fr: Couverture du diagnostic, en: Diagnostic coverage}
    question:
      fr: Quelle part des défaillances dangereuses est détectée en marche ?
      en: What share of dangerous failures is detected on line?
  common_cause_factor:
    of: [barrier]
    type: quantity
    unit: "%"
    range: [0 %, 100 %]
    label: {fr: Facteur de cause commune (β), en: Common cause factor (β)}
    question:
      fr: Quelle part des défaillances touche tous les canaux à la fois ?
      en: What share of failures strikes all channels at once?
  repair_time:
    of: [barrier]
    type: quantity
    unit: h
    range: [0 h, 8766 h]
    usual: [0 h, 2200 h]
    label: {fr: Durée de réparation, en: Repair time}
    question: {fr: "Combien de temps dure une réparation, en moyenne ?", en: "How long does a repair take, on average?"}
