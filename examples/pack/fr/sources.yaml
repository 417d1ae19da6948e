own-standard:
  title: Standard interne des chaufferies (exemple fictif)
  short: Standard interne
  force: private   # ou law, standard, guidance, study
