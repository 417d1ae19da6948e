# A row of the site's own prefectoral order. Each label is a column of the sheet; lists/orders reads the texts.
kinds:
  order_row:
    label: {fr: Prescription de l'arrêté, en: Prescription of the order}
    section: order

facts:
  order_files:
    of: [site]
    type: text
    many: true
    label: {fr: Tableaux de l'arrêté préfectoral, en: Sheets of the prefectoral order}
    question: {fr: "Quels fichiers portent les prescriptions de l'arrêté ?", en: "Which files hold the order's prescriptions?"}
    help: {fr: Ils se trouvent dans le dossier du fichier de site., en: They lie in the folder of the site file.}
  order_number:
    of: [order_row]
    type: text
    label: {fr: N°, en: "No."}
    question: {fr: "Quel numéro porte la ligne ?", en: "What is the row's number?"}
    help: {fr: "Facultatif : P1, P2… Il nomme le point d'une visite à l'autre.", en: "Optional: P1, P2… It names the point from one visit to the next."}
  order_article:
    of: [order_row]
    type: text
    label: {fr: Article, en: Article}
    question: {fr: "De quel article de l'arrêté vient-elle ?", en: "Which article of the order is it from?"}
  order_prescription:
    of: [order_row]
    type: text
    label: {fr: Prescription, en: Prescription}
    question: {fr: "Sur quoi porte la prescription ?", en: "What is the prescription about?"}
  order_criterion:
    of: [order_row]
    type: text
    label: {fr: Critère, en: Criterion}
    question: {fr: "Qu'exige l'arrêté ?", en: "What does the order require?"}
    help:
      fr: "au plus 6,5 t ; ≥ 240 m³ ; entre 5,5 et 8,5 ; semestrielle ; tous les 30 mois ; avant le 15/02/2022 ; présent ; à apprécier"
      en: "at most 6.5 t; ≥ 240 m³; between 5.5 and 8.5; every 30 months; before 15/02/2022; present; judgement"
  order_observed:
    of: [order_row]
    type: text
    label: {fr: Constat, en: Observed}
    question: {fr: "Qu'a-t-on constaté ?", en: "What was observed?"}
    help:
      fr: "Une valeur avec son unité, plusieurs séparées par « ; », une date, oui ou non, ou une donnée du site, par son libellé (« CH1 : Nombre d'extincteurs »)."
      en: "A value with its unit, several separated by “;”, a date, yes or no, or a fact of the site, by its label (“CH1: Number of extinguishers”)."
  order_unit:
    of: [order_row]
    type: text
    label: {fr: Unité, en: Unit}
    question: {fr: "Quelle est l'unité des nombres écrits seuls ?", en: "What is the unit of figures written alone?"}
  order_remark:
    of: [order_row]
    type: text
    label: {fr: Remarque, en: Remark}
    question: {fr: "Avez-vous une remarque ?", en: "Any remark?"}
  order_from:
    of: [order_row]
    type: text
    label: {fr: À partir du, en: From}
    question: {fr: "À partir de quel jour s'applique-t-elle ?", en: "From which day does it apply?"}
    help:
      fr: Facultatif. De deux lignes de même N° et de même prescription, la plus récente remplace l'autre.
      en: Optional. Of two rows with the same number and prescription, the later replaces the other.
  order_until:
    of: [order_row]
    type: text
    label: {fr: Jusqu'au, en: Until}
    question: {fr: "Quel est le dernier jour où elle s'applique ?", en: "What is the last day on which it applies?"}
  order_tightens:
    of: [order_row]
    type: text
    label: {fr: Renforce, en: Tightens}
    question: {fr: "Quelle règle nationale renforce-t-elle ?", en: "Which national rule does it tighten?"}
    help: {fr: "Facultatif : l'identifiant de la règle, tel que le rapport le donne.", en: "Optional: the rule's id, as the report gives it."}
  order_relaxes:
    of: [order_row]
    type: text
    label: {fr: Déroge à, en: Relaxes}
    question: {fr: "À quelle règle nationale déroge-t-elle ?", en: "Which national rule does it relax?"}
    help:
      fr: "Facultatif : l'identifiant de la règle. Si la ligne est respectée, l'écart à cette règle devient une dérogation."
      en: "Optional: the rule's id. Where the row is met, a failure of that rule becomes a waiver."
  order_item:
    of: [order_row]
    type: text
    label: {fr: Équipement, en: Item}
    question: {fr: "Quel équipement la dérogation vise-t-elle ?", en: "Which item does the relaxation concern?"}
  order_status:
    of: [order_row]
    type: text
    label: {fr: À confirmer, en: To be confirmed}
    question: {fr: "La ligne reste-t-elle à confirmer ?", en: "Is the row still to be confirmed?"}
    help:
      fr: Une ligne proposée n'est jamais conforme tant que cette case n'est pas vidée, ou remplacée par « confirmé ».
      en: A proposed row never passes until this cell is cleared, or changed to “confirmed”.
  order_excerpt:
    of: [order_row]
    type: text
    label: {fr: Phrase de l'arrêté, en: Sentence of the order}
    question: {fr: "Que dit l'arrêté ?", en: "What does the order say?"}
