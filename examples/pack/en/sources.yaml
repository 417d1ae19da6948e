own-standard:
  title: Company standard for boiler houses (fictitious example)
  short: Company standard
  force: private   # or law, standard, guidance, study
