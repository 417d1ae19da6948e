# Requirements common to the combustion orders: operation and fire fighting.
- id: fuel-register
  title: {fr: Registre des combustibles, en: Fuel register}
  subject: boiler_house
  require: fuel_register_kept
  requirement:
    fr: Un registre donne la nature et la quantité des combustibles consommés.
    en: A register gives the nature and quantity of fuel burnt.
  remedy: {fr: Tenir le relevé des consommations., en: Keep a record of consumption.}
  verify: {fr: Se faire présenter le registre., en: Ask for the register.}
  examples:
    - {given: {fuel_register_kept: true}, outcome: pass}
    - {given: {fuel_register_kept: false}, outcome: fail}

- id: stock-matches
  title: {fr: Exactitude de l'état des stocks, en: Accuracy of the stock register}
  subject: boiler_house
  require: stock_register_kept and stock_matches_register
  requirement:
    fr: Les produits dangereux présents correspondent à l'état des stocks.
    en: The hazardous products present match the stock register.
  remedy:
    fr: Faire concorder l'état des stocks avec les produits présents.
    en: Make the stock register match the products present.
  verify: {fr: Compter quelques produits et comparer., en: Count a few products and compare.}
  examples:
    - {given: {stock_register_kept: true, stock_matches_register: true}, outcome: pass}
    - {given: {stock_matches_register: false}, outcome: fail}
    - {given: {stock_register_kept: false}, outcome: fail}

- id: declared-fuel
  title: {fr: Combustible déclaré, en: Declared fuel}
  subject: boiler_house
  require: fuel_as_declared
  requirement: {fr: Le combustible utilisé est celui qui a été déclaré., en: The fuel in use is the one declared.}
  remedy:
    fr: Revenir au combustible déclaré, ou déclarer le changement.
    en: Return to the declared fuel, or declare the change.
  verify:
    fr: Comparer les factures de combustible à la déclaration.
    en: Compare the fuel invoices with the declaration.
  examples:
    - {given: {fuel_as_declared: true}, outcome: pass}
    - {given: {fuel_as_declared: false}, outcome: fail}

- id: no-unneeded-materials
  title: {fr: Matières étrangères à l'exploitation, en: Materials not needed for operation}
  subject: boiler_house
  applies: in_a_room
  exempt: {fr: Les appareils sont en extérieur., en: The appliances are outdoors.}
  require: not unneeded_hazardous_materials
  requirement:
    fr: Le local n'abrite aucune matière dangereuse inutile à l'exploitation.
    en: The room holds no hazardous material that operation does not need.
  remedy: {fr: Sortir ces matières du local., en: Take those materials out of the room.}
  verify: {fr: Faire le tour du local., en: Walk round the room.}
  examples:
    - {given: {housing: dedicated_room, unneeded_hazardous_materials: false}, outcome: pass}
    - {given: {housing: dedicated_room, unneeded_hazardous_materials: true}, outcome: fail}
    - {given: {housing: outdoors}, outcome: not_applicable}

- id: safety-device-upkeep
  title: {fr: Entretien des dispositifs de sécurité, en: Upkeep of safety devices}
  subject: boiler_house
  require: safety_checks_recorded
  requirement:
    fr: Les régulations, contrôles, signalisations et sécurités sont entretenus, avec des résultats écrits.
    en: Control, monitoring, signalling and safety devices are maintained, with written results.
  remedy: {fr: Vérifier ces dispositifs et consigner les résultats., en: Check those devices and record the results.}
  verify: {fr: Lire le livret de chaufferie., en: Read the boiler house log.}
  examples:
    - {given: {safety_checks_recorded: true}, outcome: pass}
    - {given: {safety_checks_recorded: false}, outcome: fail}

- &attendance
  id: attendance
  title: {fr: Surveillance permanente, en: Permanent attendance}
  subject: boiler_house
  applies: appliance_count == 0 or any(a.thermal_input >= smallest for a in inside(combustion_appliance))
  exempt: {fr: "Aucun appareil n'atteint {smallest}.", en: "No appliance reaches {smallest}."}
  parameters: {smallest: 1 MW}
  let:
    pressure_boilers: >-
      any(b.fluid in ["steam", "superheated_water"] and b.thermal_input >= smallest for b in inside(boiler))
      or appliance_count == 0
    other_boilers: >-
      any(b.fluid not in ["steam", "superheated_water"] and b.thermal_input >= smallest for b in inside(boiler))
      or any(a.thermal_input >= smallest for a in inside(other_appliance)) or appliance_count == 0
  require: permanently_attended or ((faults_reach_staff if other_boilers else true) and (judgement or not pressure_boilers))
  review:
    fr: >-
      Les générateurs exploités sans présence permanente répondent-ils à la réglementation des équipements sous pression
      (notice du fabricant, mode d'exploitation, contrôles) ?
    en: >-
      Do the generators run without permanent presence meet the pressure equipment rules (maker's manual, operating
      mode, inspections)?
  requirement:
    fr: >-
      Un personnel qualifié surveille l'installation en permanence. À défaut, les générateurs de vapeur ou d'eau
      surchauffée suivent la réglementation des équipements sous pression, et les autres appareils reportent leurs
      défauts au personnel.
    en: >-
      Qualified staff attend the plant at all times. Failing that, steam and superheated water generators follow the
      pressure equipment rules, and other appliances relay their faults to staff.
  remedy:
    fr: Assurer une présence permanente, ou reporter en permanence les défauts à un personnel capable d'agir.
    en: Provide permanent attendance, or relay faults at all times to staff able to act.
  verify:
    fr: Lire le planning de conduite, ou essayer le report d'alarme et lire le dossier d'exploitation sans présence.
    en: Read the duty roster, or try the alarm relay and read the file on unattended operation.
  examples:
    - {given: {permanently_attended: true}, with: [{kind: boiler, thermal_input: 2 MW}], outcome: pass}
    - given: {permanently_attended: false, faults_reach_staff: true}
      with: [{kind: boiler, fluid: hot_water, thermal_input: 1 MW}]
      outcome: pass
    - given: {permanently_attended: false, faults_reach_staff: false}
      with: [{kind: boiler, fluid: hot_water, thermal_input: 1 MW}]
      outcome: fail
    - {given: {permanently_attended: false}, with: [{kind: boiler, fluid: steam, thermal_input: 2 MW}], outcome: review}
    - {given: {}, with: [{kind: boiler, thermal_input: 999 kW}], outcome: not_applicable}
    - given: {permanently_attended: false, faults_reach_staff: false}
      with: [{kind: other_appliance, thermal_input: 25 MW}]
      outcome: fail

# Under declaration the duty is on the plant, whatever the size of its appliances.
- id: attendance-any-size
  <<: *attendance
  applies: null
  exempt: null
  parameters: {smallest: 0 MW}
  examples:
    - given: {permanently_attended: true}
      with: [{kind: boiler, fuel: natural_gas, fluid: steam, thermal_input: 500 kW}]
      outcome: pass
    - given: {permanently_attended: false}
      with: [{kind: boiler, fuel: natural_gas, fluid: steam, thermal_input: 500 kW}]
      outcome: review
    - given: {permanently_attended: false, faults_reach_staff: true}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 500 kW}]
      outcome: pass
    - given: {permanently_attended: false, faults_reach_staff: false}
      with: [{kind: boiler, fuel: natural_gas, fluid: hot_water, thermal_input: 500 kW}]
      outcome: fail
    - given: {permanently_attended: false, faults_reach_staff: false}
      with: [{kind: other_appliance, fuel: natural_gas, thermal_input: 3 MW}]
      outcome: fail

- id: fault-procedures
  title: {fr: Procédures de gestion des anomalies, en: Fault handling procedures}
  subject: boiler_house
  require: fault_procedures_written
  requirement:
    fr: Des procédures écrites traitent des anomalies, des interventions du personnel et des vérifications périodiques.
    en: Written procedures cover faults, staff interventions and periodic checks.
  remedy: {fr: Écrire ces procédures., en: Write those procedures.}
  verify: {fr: Se faire présenter les procédures., en: Ask for the procedures.}
  examples:
    - {given: {fault_procedures_written: true}, outcome: pass}
    - {given: {fault_procedures_written: false}, outcome: fail}

- id: check-procedures
  title: {fr: Fréquence et nature des vérifications, en: Frequency and nature of checks}
  subject: boiler_house
  require: fault_procedures_written and procedures_state_checks
  requirement:
    fr: Les procédures fixent la fréquence et la nature des vérifications, pendant et hors la période de fonctionnement.
    en: The procedures set the frequency and nature of checks, in and out of the operating period.
  remedy: {fr: Compléter les procédures., en: Complete the procedures.}
  verify:
    fr: Y chercher les vérifications en marche et à l'arrêt.
    en: Look in them for the checks in and out of service.
  examples:
    - {given: {fault_procedures_written: true, procedures_state_checks: true}, outcome: pass}
    - {given: {procedures_state_checks: false}, outcome: fail}
    - {given: {fault_procedures_written: false}, outcome: fail}

- id: manual-reset
  title: {fr: Réarmement après une anomalie, en: Reset after a fault}
  subject: boiler_house
  require: manual_reset_only
  requirement:
    fr: "Après un arrêt sur anomalie, rien ne redémarre seul : le personnel réarme une fois le défaut éliminé."
    en: "After a fault shutdown nothing restarts by itself: staff reset once the fault is cleared."
  remedy:
    fr: Supprimer tout redémarrage automatique après une mise en sécurité.
    en: Remove any automatic restart after a safety shutdown.
  verify: {fr: "Faire simuler un défaut, puis sa disparition.", en: "Have a fault simulated, then cleared."}
  examples:
    - {given: {manual_reset_only: true}, outcome: pass}
    - {given: {manual_reset_only: false}, outcome: fail}

- id: efficiency-inspection
  title: {fr: Contrôle de l'efficacité énergétique, en: Energy efficiency inspection}
  subject: boiler_house
  applies: efficiency_inspection != "not_due"
  exempt: {fr: Ce contrôle n'est pas dû., en: That inspection is not due.}
  require: efficiency_inspection == "satisfactory"
  requirement:
    fr: Un organisme agréé contrôle dans le délai l'efficacité énergétique des chaudières visées à l'article R. 224-21.
    en: An approved body inspects in time the energy efficiency of boilers under article R. 224-21.
  remedy: {fr: Faire réaliser le contrôle et lever ses écarts., en: Have the inspection done and clear its deviations.}
  verify:
    fr: "Lire le rapport : date, organisme, rendements, équipement, livret de chaufferie, réseau de distribution."
    en: "Read the report: date, body, efficiencies, equipment, log book, distribution network."
  examples:
    - {given: {efficiency_inspection: satisfactory}, outcome: pass}
    - {given: {efficiency_inspection: deviations}, outcome: fail}
    - {given: {efficiency_inspection: missing}, outcome: fail}
    - {given: {efficiency_inspection: not_due}, outcome: not_applicable}

- id: extinguishers
  title: {fr: Extincteurs, en: Extinguishers}
  subject: boiler_house
  parameters: {smallest: 1 MW, most: 2}
  let:
    appliances: count(a for a in inside(combustion_appliance) if a.thermal_input >= smallest)
    required:
      value: max(1, min(appliances, most))
      label: {fr: Extincteurs requis, en: Extinguishers required}
  require: >-
    extinguishers >= required and extinguishers_well_placed
    and (extinguishers >= most or (extinguishers >= appliance_count and not may_omit_appliances) or judgement)
  review:
    fr: >-
      Il manque un extincteur si l'on compte les appareils de moins de {smallest} ou non décrits. Un seul suffit-il pour
      ce local ?
    en: >-
      One extinguisher is lacking if appliances under {smallest}, or not described, are counted. Is one enough for this
      room?
  requirement:
    fr: >-
      Il y a un extincteur adapté, visible et accessible par appareil de combustion, sans qu'on en exige plus de {most}.
    en: There is one suitable, visible and reachable extinguisher for each appliance, with no more than {most} required.
  remedy:
    fr: Placer près des dégagements des extincteurs adaptés, au nombre de {required} au moins.
    en: Place suitable extinguishers near the exits, at least {required} of them.
  verify:
    fr: Compter les extincteurs et lire leur agent d'extinction.
    en: Count the extinguishers and read their agent.
  examples:
    - given: {extinguishers: 1, extinguishers_well_placed: true}
      with: [{kind: boiler, thermal_input: 2 MW}]
      outcome: pass
    - {given: {extinguishers: 0}, with: [{kind: boiler, thermal_input: 2 MW}], outcome: fail}
    - given: {extinguishers: 1}
      with: [{kind: boiler, thermal_input: 2 MW}, {kind: boiler, thermal_input: 2 MW}]
      outcome: fail
    - given: {extinguishers: 2, extinguishers_well_placed: true}
      with:
        - {kind: boiler, thermal_input: 2 MW}
        - {kind: boiler, thermal_input: 2 MW}
        - {kind: boiler, thermal_input: 2 MW}
      outcome: pass
    - {given: {extinguishers_well_placed: false}, with: [{kind: boiler, thermal_input: 2 MW}], outcome: fail}
    - given: {extinguishers: 0}
      with: [{kind: boiler, thermal_input: 999 kW}, {kind: boiler, thermal_input: 999 kW}]
      outcome: fail
    - given: {extinguishers: 1, extinguishers_well_placed: true}
      with: [{kind: boiler, thermal_input: 999 kW}, {kind: boiler, thermal_input: 999 kW}]
      outcome: review
    - given: {extinguishers: 2, extinguishers_well_placed: true}
      with: [{kind: boiler, thermal_input: 999 kW}, {kind: boiler, thermal_input: 999 kW}]
      outcome: pass
    - {given: {extinguishers: 1, extinguishers_well_placed: true}, outcome: review}

- id: gas-flame-warning
  title: {fr: Mention auprès des extincteurs, en: Notice by the extinguishers}
  subject: boiler_house
  require: gas_flame_warning
  requirement:
    fr: La mention « Ne pas utiliser sur flamme gaz » accompagne les extincteurs.
    en: The notice “Do not use on a gas flame” stands by the extinguishers.
  rationale:
    fr: Éteindre une fuite enflammée sans couper le gaz laisse se former un nuage explosif.
    en: Putting out a burning leak without cutting the gas lets an explosive cloud form.
  remedy: {fr: Afficher la mention auprès de chaque extincteur., en: Post the notice by each extinguisher.}
  verify: {fr: Voir l'affichage auprès des extincteurs., en: Look for the notice by the extinguishers.}
  examples:
    - {given: {gas_flame_warning: true}, outcome: pass}
    - {given: {gas_flame_warning: false}, outcome: fail}

- id: hydrants
  title: {fr: Appareils d'incendie, en: Hydrants}
  subject: boiler_house
  parameters: {reach: 100 m, flow: 60 m3/h}
  require: (hydrant_distance < reach and hydrant_flow >= flow) or approved_water_reserve
  requirement:
    fr: >-
      Tout point du local est à moins de {reach} d'un appareil d'incendie, et {flow} sont disponibles deux heures à
      moins de 200 m ; à défaut, il y a une réserve d'eau ayant reçu l'avis du SDIS.
    en: >-
      Every point of the room is under {reach} from a hydrant, and {flow} is available for two hours under 200 m away;
      failing that, there is a water reserve sited with the fire service's advice.
  remedy:
    fr: Faire poser un appareil d'incendie, ou créer une réserve d'eau après avis du SDIS.
    en: Have a hydrant installed, or build a water reserve with the fire service's advice.
  verify:
    fr: Mesurer les distances et lire le dernier essai de débit.
    en: Measure the distances and read the last flow test.
  examples:
    - {given: {hydrant_distance: 99 m, hydrant_flow: 60 m3/h}, outcome: pass}
    - {given: {approved_water_reserve: false, hydrant_distance: 100 m}, outcome: fail}
    - {given: {approved_water_reserve: false, hydrant_distance: 50 m, hydrant_flow: 59 m3/h}, outcome: fail}
    - {given: {approved_water_reserve: true}, outcome: pass}

- id: hose-reels
  title: {fr: Robinets d'incendie armés, en: Hose reels}
  subject: boiler_house
  applies: hose_reels
  exempt:
    fr: Il n'y a pas de RIA ; le texte ne les impose pas.
    en: There are no hose reels; the text does not require them.
  require: hose_reels_well_placed
  requirement:
    fr: S'il y en a, les RIA sont près des issues, utilisables par gel, et atteignent tout foyer par deux lances.
    en: Where fitted, hose reels are near the exits, usable in frost, and reach any fire with two jets.
  remedy:
    fr: Déplacer ou compléter les RIA et les protéger du gel.
    en: Move or add hose reels and protect them from frost.
  verify:
    fr: Comparer la portée des lances aux dimensions du local.
    en: Compare the jets' reach with the size of the room.
  examples:
    - {given: {hose_reels: true, hose_reels_well_placed: true}, outcome: pass}
    - {given: {hose_reels: true, hose_reels_well_placed: false}, outcome: fail}
    - {given: {hose_reels: false}, outcome: not_applicable}
