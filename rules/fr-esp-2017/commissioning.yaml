# Titles III and V: commissioning, repairs and modifications.
- id: commissioning-declaration
  title: {fr: Déclaration de mise en service, en: Commissioning declaration}
  clause: "8"
  subject: pressure_equipment
  applies: declarable and commissioning_date >= order_start
  exempt:
    fr: L'équipement est sous les seuils de l'article 7, ou a été mis en service avant cet arrêté.
    en: The equipment is under the thresholds of article 7, or was commissioned before this order.
  require: commissioning_declaration != never and (commissioning_declaration <= commissioning_date or judgement)
  review:
    fr: "La déclaration a suivi la mise en service : juger si la situation est régularisée."
    en: "The declaration came after commissioning: judge whether the position is now in order."
  requirement:
    fr: Un équipement au-dessus des seuils de l'article 7 est déclaré avant sa première mise en service.
    en: Equipment above the thresholds of article 7 is declared before it is first put into service.
  remedy: {fr: Déclarer l'équipement par le téléservice., en: Declare the equipment through the online service.}
  verify: {fr: Lire la preuve de dépôt., en: Read the proof of filing.}
  examples:
    - given:
        kind: boiler
        max_pressure: 12 bar
        volume: 9000 L
        commissioning_date: 2018-01-01
        commissioning_declaration: 2018-01-01
      outcome: pass
    - given:
        kind: boiler
        max_pressure: 12 bar
        volume: 9000 L
        commissioning_date: 2018-01-01
        commissioning_declaration: 2018-01-02
      outcome: review
    - given:
        kind: boiler
        max_pressure: 12 bar
        volume: 9000 L
        commissioning_date: 2018-01-01
        commissioning_declaration: never
      outcome: fail
    - given: {kind: boiler, max_pressure: 12 bar, volume: 9000 L, commissioning_date: 2017-12-31}
      outcome: not_applicable

- id: commissioning-check
  title: {fr: Contrôle de mise en service, en: Commissioning check}
  clause: "10"
  subject: pressure_equipment
  let:
    moved: last_move if stated(last_move) else never
    sold: last_move_with_new_owner if stated(last_move_with_new_owner) else never
    rebuilt: last_major_work if stated(last_major_work) else never
    last_event: max(since(moved, before_order), since(sold, before_order), since(rebuilt, before_order))
    renewed: last_event >= order_start
  parameters: {before_order: 2017-12-31}
  applies: declarable and (commissioning_date >= order_start or renewed)
  exempt:
    fr: L'équipement est sous les seuils de l'article 7, ou a été mis en service avant cet arrêté.
    en: The equipment is under the thresholds of article 7, or was commissioned before this order.
  require: >-
    commissioning_check != never and (not (kind == "boiler" or has_quick_cover) or commissioning_check_by_body) and
    (commissioning_check >= last_event if renewed else commissioning_check <= commissioning_date or judgement)
  review:
    fr: "Le contrôle a suivi la première mise en service : juger s'il la régularise ou répond à une réinstallation."
    en: "The check came after first commissioning: judge whether it puts that in order or follows a reinstallation."
  requirement:
    fr: >-
      Un équipement au-dessus des seuils de l'article 7 est contrôlé avant sa mise en service, puis après un changement
      d'établissement ou une intervention importante ; par un organisme habilité pour un générateur de vapeur ou un
      appareil à fermeture rapide.
    en: >-
      Equipment above the thresholds of article 7 is checked before commissioning, and again after a move to another
      site or major work; by an authorised body for a steam generator or a quick-opening vessel.
  remedy:
    fr: >-
      Faire réaliser le contrôle de mise en service : par un organisme habilité pour un générateur de vapeur ou un
      appareil à fermeture rapide, par une personne compétente sinon.
    en: >-
      Have the commissioning check made: by an approved body for a steam generator or a quick-opening vessel, otherwise
      by a competent person.
  verify: {fr: "Lire l'attestation : date et auteur.", en: "Read the certificate: its date and author."}
  examples:
    - given:
        kind: boiler
        max_pressure: 12 bar
        volume: 9000 L
        commissioning_date: 2018-01-01
        commissioning_check: 2018-01-01
        commissioning_check_by_body: true
      outcome: pass
    - given:
        kind: boiler
        max_pressure: 12 bar
        volume: 9000 L
        commissioning_date: 2018-01-01
        commissioning_check: 2018-01-02
        commissioning_check_by_body: true
      outcome: review
    - given:
        kind: boiler
        max_pressure: 12 bar
        volume: 9000 L
        commissioning_date: 2018-01-01
        commissioning_check: 2018-01-01
        commissioning_check_by_body: false
      outcome: fail
    - given:
        kind: boiler
        max_pressure: 12 bar
        volume: 9000 L
        commissioning_date: 2018-01-01
        commissioning_check: never
      outcome: fail
    - given:
        kind: lpg_tank
        max_pressure: 12 bar
        volume: 9000 L
        commissioning_date: 2018-01-01
        commissioning_check: 2018-01-01
      outcome: pass
    - given: {kind: boiler, max_pressure: 12 bar, volume: 9000 L, commissioning_date: 2017-12-31}
      outcome: not_applicable
    - given:
        kind: boiler
        max_pressure: 12 bar
        volume: 9000 L
        commissioning_check_by_body: true
        commissioning_date: 2019-01-10
        commissioning_check: 2019-01-05
        last_move_with_new_owner: 2024-03-01
      outcome: fail
    - given:
        kind: boiler
        max_pressure: 12 bar
        volume: 9000 L
        commissioning_check_by_body: true
        commissioning_date: 2010-01-10
        commissioning_check: 2024-02-29
        last_move: 2024-03-01
      outcome: fail
    - given:
        kind: boiler
        max_pressure: 12 bar
        volume: 9000 L
        commissioning_check_by_body: true
        commissioning_date: 2010-01-10
        commissioning_check: 2024-03-01
        last_move: 2024-03-01
      outcome: pass
    - given:
        kind: boiler
        max_pressure: 12 bar
        volume: 9000 L
        commissioning_check_by_body: true
        commissioning_date: 2010-01-10
        commissioning_check: 2010-01-05
        last_major_work: 2024-03-01
      outcome: fail
    - given:
        kind: boiler
        max_pressure: 12 bar
        volume: 9000 L
        commissioning_check_by_body: true
        commissioning_date: 2010-01-10
        last_move: 2017-12-31
      outcome: not_applicable

- id: notable-work
  title: {fr: Attestation après intervention notable, en: Certificate after notable work}
  clause: 30.III
  subject: pressure_equipment
  applies: >-
    had_notable_work or established(last_major_work != never)
    or (not stated(last_notable_work) and stated(notable_work_certified))
  exempt: {fr: Aucune intervention notable n'est signalée., en: No notable work is reported.}
  require: notable_work_certified
  requirement:
    fr: >-
      Après une réparation ou une modification notable ou importante, l'équipement n'est exploité qu'avec une
      attestation de conformité.
    en: After a notable or major repair or modification, the equipment is run only with a certificate of conformity.
  remedy:
    fr: Arrêter l'équipement jusqu'au contrôle par un organisme habilité.
    en: Stop the equipment until an authorised body has checked it.
  verify: {fr: Rapprocher le registre des attestations., en: Match the register with the certificates.}
  examples:
    - {given: {kind: boiler, notable_work_certified: false}, outcome: fail}
    - {given: {kind: boiler, last_notable_work: 2024-05-02, notable_work_certified: true}, outcome: pass}
    - {given: {kind: boiler, last_notable_work: 2024-05-02, notable_work_certified: false}, outcome: fail}
    - {given: {kind: boiler, last_notable_work: never}, outcome: not_applicable}
