damaged:
  fr: ce classeur est endommagé, protégé par un mot de passe ou d'un format inconnu ; enregistrez-le en XLSX, ODS ou CSV
  en: this workbook is damaged, has a password or is in an unknown format; save it as XLSX, ODS or CSV
too_large_unpacked:
  fr: une fois décompressé, le classeur dépasse {limit} Mo
  en: once unpacked, the workbook is larger than {limit} MB
too_many_rows: {fr: "une feuille dépasse {limit} lignes", en: "a sheet has more than {limit} rows"}
too_many_cells: {fr: "le fichier dépasse {limit} cellules", en: "the file has more than {limit} cells"}
bad_csv:
  fr: un guillemet ouvert sur cette ligne n'est pas refermé en fin de cellule, ou la cellule est démesurée
  en: a quote opened on this row is not closed at the end of its cell, or the cell is far too long
error_cell: {fr: "la cellule contient l'erreur {value}", en: "the cell holds the error {value}"}
uncomputed_cell:
  fr: la formule « {value} » n'a jamais été calculée ; ouvrez le classeur dans un tableur et enregistrez-le
  en: the formula “{value}” was never computed; open the workbook in a spreadsheet program and save it
