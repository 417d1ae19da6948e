# What the reader of a workbook could not settle. It is written here when the site is converted or exported.
facts:
  reservations:
    of: [site]
    type: text
    label: {fr: Réserves de lecture, en: Reading reservations}
    question: {fr: "Quelles réserves de lecture restent à lever ?", en: "Which reading reservations are still to be cleared?"}
    help:
      fr: Rondier remplit cette case. Tant qu'elle n'est pas vidée, le site n'est pas dit conforme.
      en: Rondier fills this in. Until it is emptied, the site is not called compliant.
  carried_notes:
    of: [site]
    type: text
    label: {fr: Notes reprises, en: Notes carried over}
    question: {fr: "Quelles notes d'un fichier antérieur faut-il garder ?", en: "Which notes of an earlier file are to be kept?"}
    help: {fr: Rondier remplit cette case. Elle figure au rapport sans rien y changer., en: Rondier fills this in. It is printed in the report and changes nothing.}
