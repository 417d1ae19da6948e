damaged:
  fr: ce classeur est endommagé, protégé par un mot de passe ou d'un format inconnu ; enregistrez-le en XLSX, ODS ou CSV
  en: this workbook is damaged, has a password or is in an unknown format; save it as XLSX, ODS or CSV
too_large_unpacked:
  fr: une fois décompressé, le classeur dépasse {limit} Mo
  en: once unpacked, the workbook is larger than {limit} MB
too_many_rows: {fr: "une feuille dépasse {limit} lignes", en: "a sheet has more than {limit} rows"}
list_too_long:
  fr: la liste compte {rows} lignes, pour {limit} au plus ; répartissez ses scénarios entre plusieurs fichiers, sans en couper aucun
  en: the list has {rows} rows, where {limit} is the most; share its scenarios between several files, keeping each whole
too_many_cells: {fr: "le fichier dépasse {limit} cellules", en: "the file has more than {limit} cells"}
bad_csv:
  fr: un guillemet ouvert sur cette ligne n'est pas refermé en fin de cellule, ou la cellule est démesurée
  en: a quote opened on this row is not closed at the end of its cell, or the cell is far too long
error_cell: {fr: "la cellule contient l'erreur {value}", en: "the cell holds the error {value}"}
uncomputed_cell:
  fr: la formule « {value} » n'a jamais été calculée ; ouvrez le classeur dans un tableur et enregistrez-le
  en: the formula “{value}” was never computed; open the workbook in a spreadsheet program and save it
unclear_cell:
  fr: le format de la cellule peut changer le sens de {value} ; tapez la valeur en toutes lettres, avec son unité, au format Standard
  en: the cell's format may change the meaning of {value}; type the value in full, with its unit, in the General format
old_format:
  fr: >-
    {file} est à l'ancien format XLS, dans lequel Rondier ne voit ni le texte barré, ni les formats de nombre (%, unités, signes), ni les
    commentaires, ni les lignes masquées, ni les cellules en erreur. Enregistrez-le en XLSX ou en ODS pour obtenir un verdict.
  en: >-
    {file} is in the old XLS format, in which Rondier cannot see struck text, number formats (%, units, signs), comments, hidden rows
    or error cells. Save it as XLSX or ODS to get a verdict.
