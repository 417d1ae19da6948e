# Fault trees and event trees, written as items with flat facts.
kinds:
  tree_part:
    label: {fr: Élément d'arbre, en: Part of a tree}
    section: scenarios
    abstract: true
  basic_event:
    label: {fr: Événement de base, en: Basic event}
    extends: tree_part
  gate:
    label: {fr: Porte d'un arbre des causes, en: Fault tree gate}
    extends: tree_part
  event_tree:
    label: {fr: Arbre des événements, en: Event tree}
    extends: tree_part
  fork:
    label: {fr: Embranchement, en: Fork}
    extends: tree_part
  accident:
    label: {fr: Accident (fin de séquence), en: Accident (end of a sequence)}
    extends: tree_part

shared:
  tree_part: [name]

facts:
  probability:
    of: [basic_event, fork]
    type: number
    range: [0, 1]
    label: {fr: Probabilité, en: Probability}
    question: {fr: "Quelle est sa probabilité ?", en: "What is its probability?"}
    help:
      fr: Sur un an pour un événement initiateur ; par sollicitation pour une défaillance ou un embranchement.
      en: Over one year for an initiating event; per demand for a failure or a fork.
  probability_per_operation:
    of: [basic_event]
    type: number
    range: [0, 1]
    label: {fr: Probabilité par opération, en: Probability per operation}
    question: {fr: "Quelle est sa probabilité à chaque opération ?", en: "What is its probability at each operation?"}
  operations_per_year:
    of: [basic_event]
    type: number
    range: [0, 10000000]
    usual: [0, 1000000]
    label: {fr: Opérations par an, en: Operations a year}
    question: {fr: "Combien de fois par an l'opération a-t-elle lieu ?", en: "How many times a year is it done?"}
  gate_logic:
    of: [gate]
    type: choice
    choices:
      or: {fr: OU, en: OR}
      and: {fr: ET, en: AND}
      at_least: {fr: au moins k sur n, en: at least k of n}
      not: {fr: NON, en: NOT}
    label: {fr: Type de porte, en: Type of gate}
    question: {fr: "Comment ses entrées se combinent-elles ?", en: "How do its inputs combine?"}
  gate_inputs:
    of: [gate]
    type: reference
    to: [gate, basic_event]
    many: true
    label: {fr: Entrées, en: Inputs}
    question: {fr: "Quels événements ou portes l'alimentent ?", en: "Which events or gates feed it?"}
  gate_minimum:
    of: [gate]
    type: count
    range: [1, 2000]
    usual: [1, 100]
    label: {fr: Nombre minimal d'entrées (k), en: Least number of inputs (k)}
    question: {fr: "Combien d'entrées doivent survenir ?", en: "How many inputs must occur?"}
  top_event:
    of: [event_tree]
    type: reference
    to: [gate, basic_event]
    label: {fr: Événement initial, en: Starting event}
    question: {fr: "De quel événement l'arbre part-il ?", en: "From which event does the tree start?"}
  leads_to:
    of: [event_tree]
    type: reference
    to: [fork, accident]
    label: {fr: Première suite, en: First step}
    question: {fr: "Quel est son premier embranchement ?", en: "Which is its first fork?"}
  fork_event:
    of: [fork]
    type: reference
    to: [gate, basic_event]
    label: {fr: Événement qui décide, en: Deciding event}
    question: {fr: "Quel événement ou quelle porte décide de la suite ?", en: "Which event or gate decides what follows?"}
    help: {fr: Remplace la probabilité., en: Replaces the probability.}
  if_yes:
    of: [fork]
    type: reference
    to: [fork, accident]
    label: {fr: Suite si oui, en: Next if yes}
    question: {fr: "Que suit-il si l'événement survient ?", en: "What follows if the event occurs?"}
  if_no:
    of: [fork]
    type: reference
    to: [fork, accident]
    label: {fr: Suite si non, en: Next if no}
    question: {fr: "Que suit-il si l'événement ne survient pas ?", en: "What follows if it does not?"}
