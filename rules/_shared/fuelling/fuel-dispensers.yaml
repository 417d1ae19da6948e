# Dispensers and their hoses.
- id: banknote-payment
  title: {fr: Paiement par billets, en: Payment by banknote}
  subject: dispenser
  applies: accepts_banknotes
  exempt: {fr: L'appareil n'accepte pas les billets., en: The dispenser takes no banknotes.}
  review:
    fr: Juger si une attaque de l'automate à billets resterait sans conséquence sur l'appareil de distribution.
    en: Judge whether an attack on the note acceptor would leave the dispenser unharmed.
  requirement:
    fr: Un acte de malveillance visant les billets est sans conséquence sur les appareils de distribution.
    en: A malicious act aimed at the banknotes does not affect the dispensers.
  verify:
    fr: Voir où est l'automate et comment il est protégé.
    en: See where the acceptor is and how it is protected.
  examples:
    - {given: {accepts_banknotes: true}, outcome: review}
    - {given: {accepts_banknotes: false}, outcome: not_applicable}

- id: dispenser-construction
  title: {fr: Construction de l'appareil, en: Construction of the dispenser}
  subject: dispenser
  require: casing_a1 and casing_ventilated and electrics_separated and anti_siphon
  requirement:
    fr: L'habillage est A1 et ventilé, le compartiment électrique isolé des vapeurs, et le siphonnage impossible.
    en: >-
      The casing is A1 and ventilated, the electrical compartment is shut off from vapour, and siphoning is impossible.
  remedy: {fr: Remettre l'appareil en conformité ou le remplacer., en: Bring the dispenser into line or replace it.}
  verify:
    fr: Lire la notice du constructeur et ouvrir la carrosserie.
    en: Read the maker's manual and open the casing.
  examples:
    - {given: {casing_a1: true, casing_ventilated: true, electrics_separated: true, anti_siphon: true}, outcome: pass}
    - {given: {casing_a1: false}, outcome: fail}
    - {given: {casing_ventilated: false}, outcome: fail}
    - {given: {electrics_separated: false}, outcome: fail}
    - {given: {anti_siphon: false}, outcome: fail}

- id: drips
  title: {fr: Égouttures, en: Drips}
  subject: dispenser
  require: drips_contained
  requirement:
    fr: Les égouttures sous l'appareil ne polluent ni le sol ni l'eau.
    en: Drips under the dispenser pollute neither soil nor water.
  remedy: {fr: Poser un bac étanche sous l'appareil., en: Fit a tight tray under the dispenser.}
  verify: {fr: Regarder sous la carrosserie., en: Look under the casing.}
  examples:
    - {given: {drips_contained: true}, outcome: pass}
    - {given: {drips_contained: false}, outcome: fail}

- id: impact-valve
  title: {fr: Coupure de l'alimentation en refoulement, en: Shut-off of a pressurised feed}
  subject: dispenser
  applies: pressure_fed
  exempt: {fr: L'appareil est alimenté par aspiration., en: The dispenser is fed by suction.}
  require: impact_valve
  requirement:
    fr: En refoulement, l'arrivée de produit se coupe seule en cas d'incendie ou de renversement de l'appareil.
    en: With a pressurised feed, the supply shuts off by itself in a fire or if the dispenser is knocked over.
  remedy: {fr: Poser un clapet de sécurité au pied de l'appareil., en: Fit a safety valve at the foot of the dispenser.}
  verify: {fr: Voir le clapet sous l'appareil., en: Look at the valve under the dispenser.}
  examples:
    - {given: {pressure_fed: true, impact_valve: true}, outcome: pass}
    - {given: {pressure_fed: true, impact_valve: false}, outcome: fail}
    - {given: {pressure_fed: false}, outcome: not_applicable}

- id: delivery-limit
  title: {fr: Volume par opération sans surveillance, en: Volume per unattended sale}
  subject: dispenser
  applies: filling_station.unattended and not filling_station.trained_users_only
  exempt:
    fr: L'installation est surveillée ou réservée à des personnes formées.
    en: The installation is attended or reserved for trained people.
  parameters: {category_b_limit: 120 L, category_c_factor: 5}
  let:
    limit: category_b_limit if category_b else category_b_limit * category_c_factor
  require: delivery_limit <= limit
  requirement:
    fr: >-
      Sans surveillance, une opération délivre au plus {category_b_limit} d'essence, ou l'équivalent : 600 L de gazole.
    en: "When unattended, one sale delivers at most {category_b_limit} of petrol, or the equivalent: 600 L of diesel."
  remedy: {fr: "Limiter l'automate à {limit:L} par opération.", en: "Limit the terminal to {limit:L} a sale."}
  verify: {fr: Lire le paramétrage de l'automate., en: Read the terminal's settings.}
  examples:
    - given: {filling_station.service_mode: unattended, filling_station.trained_users_only: false, product: petrol,
        delivery_limit: 120 L}
      outcome: pass
    - given: {filling_station.service_mode: unattended, filling_station.trained_users_only: false, product: petrol,
        delivery_limit: 121 L}
      outcome: fail
    - given: {filling_station.service_mode: unattended, filling_station.trained_users_only: false, product: diesel,
        delivery_limit: 600 L}
      outcome: pass
    - given: {filling_station.service_mode: unattended, filling_station.trained_users_only: false, product: diesel,
        delivery_limit: 601 L}
      outcome: fail
    - {given: {filling_station.trained_users_only: true}, outcome: not_applicable}

- id: hose-condition
  title: {fr: État et âge des flexibles, en: Condition and age of the hoses}
  subject: dispenser
  parameters: {service_life: 6 years}
  let:
    deadline:
      value: hose_manufacture_date + service_life
      label: {fr: Remplacement dû le, en: Replacement due on}
  require: hoses_in_good_condition and today <= deadline
  due: deadline
  requirement:
    fr: Les flexibles sont en bon état et remplacés au plus tard {service_life} après leur fabrication.
    en: Hoses are in good condition and replaced no later than {service_life} after they were made.
  remedy:
    fr: Remplacer les flexibles dégradés ou de plus de {service_life}.
    en: Replace hoses that are damaged or over {service_life} old.
  verify:
    fr: Lire la date marquée sur chaque flexible et le plier pour voir les craquelures.
    en: Read the date on each hose and bend it to show cracks.
  examples:
    - {given: {hoses_in_good_condition: true, hose_manufacture_date: 2020-06-30}, outcome: pass}
    - {given: {hose_manufacture_date: 2020-06-29}, outcome: fail}
    - {given: {hoses_in_good_condition: false}, outcome: fail}

- id: hose-off-ground
  title: {fr: Frottement des flexibles au sol, en: Hoses rubbing on the ground}
  subject: dispenser
  require: not hoses_rub_ground
  requirement:
    fr: Les flexibles ne s'usent pas contre le sol ; en libre-service, ils ne traînent pas sur la piste.
    en: Hoses do not wear against the ground; in self-service, they do not trail on the forecourt.
  remedy:
    fr: Poser ou réparer les enrouleurs, ou raccourcir les flexibles.
    en: Fit or repair the retractors, or shorten the hoses.
  verify: {fr: Raccrocher chaque pistolet et regarder le flexible., en: Hang up each nozzle and look at the hose.}
  examples:
    - {given: {hoses_rub_ground: false}, outcome: pass}
    - {given: {hoses_rub_ground: true}, outcome: fail}

- id: hose-standard
  title: {fr: Norme et suivi des flexibles, en: Hose standard and records}
  subject: dispenser
  require: hoses_to_standard and hose_records_kept
  requirement:
    fr: Les flexibles sont conformes à la norme NF EN 1360 ; leurs rapports d'entretien sont disponibles.
    en: Hoses meet NF EN 1360, and their maintenance reports are available.
  remedy:
    fr: Monter des flexibles normalisés et garder les rapports.
    en: Fit hoses to the standard and keep the reports.
  verify: {fr: Lire le marquage et les rapports., en: Read the marking and the reports.}
  examples:
    - {given: {hoses_to_standard: true, hose_records_kept: true}, outcome: pass}
    - {given: {hoses_to_standard: false}, outcome: fail}
    - {given: {hose_records_kept: false}, outcome: fail}

- id: dispenser-protection
  title: {fr: Ancrage et protection des appareils, en: Anchoring and protection of dispensers}
  subject: dispenser
  require: dispenser_anchored and dispenser_impact_protected
  requirement:
    fr: L'appareil est ancré et protégé des heurts, par exemple par un îlot de 0,15 m, des bornes ou des butoirs.
    en: The dispenser is anchored and protected from impact, for instance by a 0.15 m island, bollards or wheel stops.
  remedy: {fr: Ancrer l'appareil et le protéger des véhicules., en: Anchor the dispenser and protect it from vehicles.}
  verify: {fr: Examiner le pied de l'appareil., en: Look at the foot of the dispenser.}
  examples:
    - {given: {dispenser_anchored: true, dispenser_impact_protected: true}, outcome: pass}
    - {given: {dispenser_anchored: false}, outcome: fail}
    - {given: {dispenser_impact_protected: false}, outcome: fail}

- id: user-instructions
  title: {fr: Consignes à l'usager, en: Instructions to users}
  subject: dispenser
  require: user_instructions_posted
  requirement:
    fr: >-
      Chaque appareil affiche l'interdiction de fumer, de téléphoner et de feu nu, et l'obligation d'arrêter le moteur.
    en: Each dispenser shows the bans on smoking, phones and naked flames, and the duty to stop the engine.
  remedy: {fr: Poser ou remplacer l'affichage., en: Put up or replace the notice.}
  verify: {fr: Lire l'affichage de chaque face de l'appareil., en: Read the notice on each side of the dispenser.}
  examples:
    - {given: {user_instructions_posted: true}, outcome: pass}
    - {given: {user_instructions_posted: false}, outcome: fail}
