- id: feedback
  title: {fr: Suivi des défaillances et des sollicitations, en: Follow-up of failures and demands}
  clause: annexe 4, 4.1
  subject: barrier
  on_request: true
  let:
    has_failed: stated(self, "recorded_failures") and recorded_failures > 0
    has_events: has_failed or stated(self, "recorded_demands") and recorded_demands > 0
    had_none: stated(self, "recorded_failures") and not has_events
  applies: stated(self, "failures_logged") or stated(self, "failures_analysed") or has_events
  exempt: {fr: Rien n'est dit de ses défaillances., en: Nothing is said of its failures.}
  require: >-
    (not stated(self, "failures_logged") or failures_logged)
    and (had_none or not (has_events or stated(self, "failures_analysed")) or failures_analysed)
    and (not has_failed or judgement)
  review:
    fr: "Défaillances enregistrées : {recorded_failures}. Juger si son niveau de confiance tient toujours."
    en: "Failures on record: {recorded_failures}. Judge whether its confidence level still holds."
  requirement:
    fr: Les défaillances et les sollicitations sont enregistrées et analysées, et le niveau de confiance en tient compte.
    en: Failures and demands are logged and analysed, and the confidence level takes account of them.
  verify:
    fr: Choisir un défaut dans l'historique ou la GMAO, et en demander l'analyse.
    en: Pick a fault in the history or the maintenance system, and ask for its analysis.
  remedy:
    fr: Enregistrer chaque défaillance et chaque sollicitation, en chercher la cause et tracer les suites.
    en: Log each failure and each demand, look for its cause and record what followed.
  examples:
    - {given: {failures_logged: true, failures_analysed: true}, outcome: pass}
    - {given: {failures_logged: false}, outcome: fail}
    - {given: {failures_analysed: false}, outcome: fail}
    - {given: {failures_analysed: false, recorded_failures: 0}, outcome: pass}
    - {given: {recorded_demands: 1}, outcome: unknown}
    - {given: {recorded_failures: 1, failures_analysed: true}, outcome: review}
    - {given: {recorded_failures: 0}, outcome: not_applicable}

- id: open-defect
  title: {fr: Anomalie ou réserve à lever, en: Open defect or reservation}
  clause: annexe 4, 4.1
  subject: barrier
  on_request: true
  applies: stated(self, "open_defect")
  exempt: {fr: Rien n'est dit de ses anomalies., en: Nothing is said of its defects.}
  require: not open_defect or judgement
  review:
    fr: Une anomalie ou une réserve reste à lever, et la barrière n'est pas comptée. Juger si elle compromet la fonction de sécurité.
    en: A defect or a reservation is still open, and the barrier earns nothing. Judge whether it impairs the safety function.
  requirement:
    fr: Aucune anomalie connue ne remet en cause les performances de la barrière.
    en: No known defect calls the barrier's performance into question.
  verify:
    fr: Lire la demande d'intervention et son analyse.
    en: Read the work request and its analysis.
  examples:
    - {given: {open_defect: false}, outcome: pass}
    - {given: {open_defect: true}, outcome: review}
    - {given: {}, outcome: not_applicable}

- id: upkeep
  title: {fr: "Entretien, rechanges et fiche de vie", en: "Upkeep, spares and life record"}
  clause: annexe 4, 4.1
  subject: barrier
  on_request: true
  applies: stated(self, "follows_maker_instructions") or stated(self, "life_record") or stated(self, "spares_available")
  exempt: {fr: Rien n'est dit de ces points., en: Nothing is said of these points.}
  require: not maker_ignored and not no_life_record and (not stated(self, "spares_available") or spares_available or judgement)
  review:
    fr: Ses pièces de rechange ne sont pas disponibles. Juger combien de temps une panne la laisserait hors service.
    en: Its spare parts are not available. Judge how long a failure would leave it out of service.
  requirement:
    fr: L'entretien suit les préconisations du fabricant, laisse une trace tout au long de la vie de la barrière et dispose de rechanges.
    en: Upkeep follows the maker's instructions, leaves a record throughout the barrier's life and has spares at hand.
  verify:
    fr: Comparer la gamme d'entretien à la notice, lire la fiche de vie et voir le magasin.
    en: Compare the maintenance routine with the manual, read the life record and see the store.
  remedy:
    fr: Aligner l'entretien sur la notice du fabricant et tenir la fiche de vie.
    en: Bring upkeep into line with the maker's manual and keep the life record.
  examples:
    - {given: {follows_maker_instructions: true, life_record: true, spares_available: true}, outcome: pass}
    - {given: {follows_maker_instructions: false}, outcome: fail}
    - {given: {life_record: false}, outcome: fail}
    - {given: {spares_available: false}, outcome: review}
    - {given: {}, outcome: not_applicable}

# No national text that we hold requires these two in so many words, so neither can fail.
- id: marking
  title: {fr: Repérage, en: Marking}
  source: fr-pcig-2005
  clause: art. 4
  subject: barrier
  on_request: true
  applies: stated(self, "marked_on_site") or stated(self, "marked_on_screen")
  exempt: {fr: Rien n'est dit de son repérage., en: Nothing is said of its marking.}
  let:
    lacking:
      value: >-
        labels(on_site=stated(self, "marked_on_site") and not marked_on_site,
        on_screen=stated(self, "marked_on_screen") and not marked_on_screen)
      choices:
        on_site: {fr: sur le terrain, en: on site}
        on_screen: {fr: en supervision, en: on screen}
  require: >-
    (not stated(self, "marked_on_site") or marked_on_site) and (not stated(self, "marked_on_screen") or marked_on_screen)
    or judgement
  review:
    fr: "Elle n'est pas repérée ({lacking}). Voir si l'arrêté préfectoral ou le système de gestion de la sécurité l'exige."
    en: "It is not marked ({lacking}). See whether the prefectoral order or the safety management system requires it."
  requirement:
    fr: La barrière est repérée sur le terrain et en supervision, pour que nul n'y touche sans le savoir.
    en: The barrier is marked on site and on screen, so that nobody works on it unawares.
  verify:
    fr: Chercher l'étiquette sur chaque élément de la chaîne, et son symbole sur les vues de conduite.
    en: Look for the label on each element of the chain, and for its symbol on the control screens.
  examples:
    - {given: {marked_on_site: true, marked_on_screen: true}, outcome: pass}
    - {given: {marked_on_site: false}, outcome: review}
    - {given: {marked_on_site: true, marked_on_screen: false}, outcome: review}
    - {given: {}, outcome: not_applicable}

- id: lightning-study
  title: {fr: Prise en compte de la foudre, en: Lightning}
  source: fr-pcig-2005
  clause: art. 4
  subject: barrier
  on_request: true
  applies: stated(self, "in_lightning_study")
  exempt: {fr: Rien n'est dit de l'analyse du risque foudre., en: Nothing is said of the lightning risk study.}
  require: in_lightning_study or judgement
  review:
    fr: L'analyse du risque foudre l'omet. Juger si la foudre peut l'atteindre, et faire alors compléter l'analyse (arrêté du 4 octobre 2010, art. 18).
    en: The lightning risk study leaves it out. Judge whether lightning can reach it, and if so have the study completed (order of 4 October 2010, art. 18).
  requirement:
    fr: L'analyse du risque foudre, quand elle est due, dit si la barrière doit être protégée.
    en: The lightning risk study, where one is due, says whether the barrier must be protected.
  verify:
    fr: Comparer la liste des MMR à celle des équipements à protéger dans l'analyse du risque foudre.
    en: Compare the barrier list with the list of equipment to protect in the lightning risk study.
  examples:
    - {given: {in_lightning_study: true}, outcome: pass}
    - {given: {in_lightning_study: false}, outcome: review}
    - {given: {}, outcome: not_applicable}
