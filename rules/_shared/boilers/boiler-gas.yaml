# Requirements common to the combustion orders: gas valves and gas pipework.
# `burns_gas`, `burns_liquid` and `total_input` come from fr-nomenclature.
- id: gas-valves
  title: {fr: Deux vannes automatiques de gaz, en: Two automatic gas valves}
  subject: boiler_house
  applies: burns_gas
  exempt: {fr: Aucun appareil ne brûle de gaz., en: No appliance burns gas.}
  require: automatic_gas_valves >= 2
  requirement:
    fr: Deux vannes automatiques redondantes, en série, coupent l'alimentation en gaz.
    en: Two redundant automatic valves in series cut the gas supply.
  rationale:
    fr: Une vanne peut rester ouverte ; la seconde coupe quand même.
    en: One valve may stick open; the second still shuts.
  remedy:
    fr: Poser deux vannes automatiques en série sur l'alimentation en gaz.
    en: Fit two automatic valves in series on the gas supply.
  verify:
    fr: Compter les vannes sur la conduite d'alimentation, sans celles des brûleurs.
    en: Count the valves on the supply pipe, leaving out the burners' own.
  examples:
    - {given: {automatic_gas_valves: 2}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {automatic_gas_valves: 1}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {automatic_gas_valves: 1}, with: [{kind: boiler, fuel: natural_gas_heating_oil}], outcome: fail}
    - {given: {automatic_gas_valves: 1}, with: [{kind: boiler, fuel: natural_gas_heavy_fuel_oil}], outcome: fail}
    - {given: {automatic_gas_valves: 1}, with: [{kind: boiler, fuel: lpg_heating_oil}], outcome: fail}
    - {given: {automatic_gas_valves: 1}, with: [{kind: boiler, fuel: lpg_heavy_fuel_oil}], outcome: fail}
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}

- id: gas-valve-interlocks
  title: {fr: Asservissement des vannes de gaz, en: Gas valve interlocks}
  subject: boiler_house
  applies: burns_gas
  exempt: {fr: Aucun appareil ne brûle de gaz., en: No appliance burns gas.}
  require: >-
    automatic_gas_valves >= 1 and gas_valves_close_on_detection and gas_valves_close_on_low_pressure and
    gas_detectors >= 2
  requirement:
    fr: Chaque vanne est asservie à deux détecteurs de gaz au moins et à un pressostat.
    en: Each valve is interlocked with at least two gas detectors and a pressure switch.
  rationale:
    fr: Les détecteurs voient une petite fuite, le pressostat une rupture.
    en: The detectors catch a small leak, the pressure switch a rupture.
  remedy:
    fr: Asservir les deux vannes à deux détecteurs au moins et à un pressostat de pression basse.
    en: Interlock both valves with at least two detectors and a low-pressure switch.
  verify:
    fr: Lire le schéma et le dernier essai de chaque asservissement.
    en: Read the diagram and the last test of each interlock.
  examples:
    - given:
        automatic_gas_valves: 2
        gas_valves_close_on_detection: true
        gas_valves_close_on_low_pressure: true
        gas_detectors: 2
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - given: {gas_valves_close_on_detection: true, gas_valves_close_on_low_pressure: true, gas_detectors: 1}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - {given: {automatic_gas_valves: 0}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {gas_valves_close_on_detection: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {gas_valves_close_on_low_pressure: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}

- id: gas-valve-position
  title: {fr: Position des vannes de gaz, en: Gas valve position}
  subject: boiler_house
  applies: burns_gas
  exempt: {fr: Aucun appareil ne brûle de gaz., en: No appliance burns gas.}
  require: gas_valve_position_visible
  requirement:
    fr: Le personnel voit si les vannes automatiques sont ouvertes ou fermées.
    en: Staff can see whether the automatic valves are open or closed.
  remedy: {fr: Ajouter un indicateur de position., en: Add a position indicator.}
  verify: {fr: Demander à un opérateur la position des vannes., en: Ask an operator for the valves' position.}
  examples:
    - {given: {gas_valve_position_visible: true}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {gas_valve_position_visible: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}

# The text sets no interval: `usual_interval` only decides when a person is asked.
- id: gas-chain-test
  title: {fr: Essai de la chaîne de coupure du gaz, en: Test of the gas shut-off chain}
  subject: boiler_house
  applies: burns_gas
  exempt: {fr: Aucun appareil ne brûle de gaz., en: No appliance burns gas.}
  parameters: {usual_interval: 12 months}
  let:
    whole_chain: >-
      (gas_chain_test_included_pressure_switch if stated(gas_chain_test_included_pressure_switch) else true)
      and (gas_chain_test_closed_valves if stated(gas_chain_test_closed_valves) else true)
  require: last_gas_chain_test != never and whole_chain and (today <= last_gas_chain_test + usual_interval or judgement)
  review:
    fr: >-
      Le dernier essai date de plus de {usual_interval}. Le texte ne fixe pas de fréquence : celle des consignes et du
      fabricant est-elle tenue ?
    en: >-
      The last test is more than {usual_interval} old. The text sets no interval: is that of the instructions and the
      maker kept?
  requirement:
    fr: Toute la chaîne de coupure (détection, signal, fermeture) est essayée périodiquement.
    en: The whole shut-off chain (detection, signal, closing) is tested periodically.
  remedy:
    fr: Essayer toute la chaîne, des détecteurs et du pressostat à la fermeture des vannes, et consigner le résultat.
    en: Test the whole chain, from the detectors and the pressure switch to the valves closing, and record the result.
  verify:
    fr: S'assurer que le compte rendu couvre le pressostat et va jusqu'à la fermeture des vannes.
    en: Make sure the record covers the pressure switch and goes as far as the valves closing.
  examples:
    - {given: {last_gas_chain_test: 2025-06-30}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {last_gas_chain_test: 2025-06-29}, with: [{kind: boiler, fuel: natural_gas}], outcome: review}
    - {given: {last_gas_chain_test: never}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}
    - given: {last_gas_chain_test: 2026-01-10, gas_chain_test_included_pressure_switch: true}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: pass
    - given: {last_gas_chain_test: 2026-01-10, gas_chain_test_included_pressure_switch: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - given: {last_gas_chain_test: 2026-01-10, gas_chain_test_closed_valves: false}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail

- id: gas-leak-test
  title: {fr: Étanchéité des tuyauteries de gaz, en: Gas pipework leak test}
  subject: boiler_house
  applies: burns_gas
  exempt: {fr: Aucun appareil ne brûle de gaz., en: No appliance burns gas.}
  parameters: {interval: 12 months}
  let:
    deadline:
      value: since(last_gas_leak_test, commissioning_date) + interval
      label: {fr: Échéance, en: Deadline}
  require: today <= deadline
  due: deadline
  requirement:
    fr: L'étanchéité des tuyauteries de gaz est vérifiée tous les {interval}, à la pression de service.
    en: Gas pipework is leak-tested every {interval}, at working pressure.
  remedy:
    fr: Faire vérifier l'étanchéité de toutes les tuyauteries de gaz.
    en: Have all the gas pipework leak-tested.
  verify:
    fr: Lire le dernier compte rendu et les tronçons qu'il couvre.
    en: Read the last record and the sections it covers.
  examples:
    - {given: {last_gas_leak_test: 2025-06-30}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {last_gas_leak_test: 2025-06-29}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - given: {last_gas_leak_test: never, commissioning_date: 2020-01-01}
      with: [{kind: boiler, fuel: natural_gas}]
      outcome: fail
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}

- &gas_hot_work
  id: gas-hot-work
  title: {fr: Points chauds sur les tuyauteries de gaz, en: Hot work on gas pipes}
  subject: boiler_house
  applies: burns_gas
  exempt: {fr: Aucun appareil ne brûle de gaz., en: No appliance burns gas.}
  require: gas_hot_work_procedure
  requirement:
    fr: Une tuyauterie de gaz est purgée avant tout point chaud, sauf accord de l'inspection, puis contrôlée par écrit.
    en: A gas pipe is purged before any hot work, unless the inspectorate agrees otherwise, then tested and recorded.
  remedy:
    fr: Écrire et appliquer la procédure de purge et de contrôle d'étanchéité.
    en: Write and apply the purge and leak test procedure.
  verify:
    fr: Lire la procédure et le dossier des derniers travaux.
    en: Read the procedure and the file of the latest job.
  examples:
    - {given: {gas_hot_work_procedure: true}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {gas_hot_work_procedure: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}

- id: welders
  title: {fr: Aptitude des soudeurs, en: Welders' certificates}
  subject: boiler_house
  applies: burns_gas
  exempt: {fr: Aucun appareil ne brûle de gaz., en: No appliance burns gas.}
  require: welders_certified
  requirement:
    fr: Les soudeurs ont une attestation d'aptitude, délivrée par un organisme extérieur, pour l'assemblage à réaliser.
    en: Welders hold an outside body's certificate for the joint to be made.
  remedy: {fr: Exiger l'attestation avant tout soudage., en: Require the certificate before any welding.}
  verify:
    fr: Lire les attestations jointes aux derniers travaux.
    en: Read the certificates filed with the latest jobs.
  examples:
    - {given: {welders_certified: true}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {welders_certified: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - {given: {}, with: [{kind: boiler, fuel: heating_oil}], outcome: not_applicable}

- id: fuel-hot-work
  <<: *gas_hot_work
  title: {fr: Points chauds sur les tuyauteries de combustible, en: Hot work on fuel pipes}
  applies: burns_gas or burns_liquid
  exempt: {fr: Aucun combustible n'est liquide ou gazeux., en: No fuel is liquid or gaseous.}
  require: (gas_hot_work_procedure or not burns_gas) and (other_fuel_hot_work_procedure or not burns_liquid)
  requirement:
    fr: >-
      Une tuyauterie de combustible est purgée avant tout point chaud, sauf dérogation encadrée, puis contrôlée par
      écrit.
    en: A fuel pipe is purged before any hot work, barring a controlled exception, then tested and recorded.
  examples:
    - {given: {gas_hot_work_procedure: true}, with: [{kind: boiler, fuel: natural_gas}], outcome: pass}
    - {given: {}, with: [{kind: boiler, fuel: coal}], outcome: not_applicable}
    - {given: {gas_hot_work_procedure: false}, with: [{kind: boiler, fuel: natural_gas}], outcome: fail}
    - given: {gas_hot_work_procedure: true, other_fuel_hot_work_procedure: true}
      with: [{kind: boiler, fuel: natural_gas_heating_oil}]
      outcome: pass
    - given: {gas_hot_work_procedure: false, other_fuel_hot_work_procedure: true}
      with: [{kind: boiler, fuel: natural_gas_heating_oil}]
      outcome: fail
    - given: {gas_hot_work_procedure: true, other_fuel_hot_work_procedure: false}
      with: [{kind: boiler, fuel: natural_gas_heating_oil}]
      outcome: fail
