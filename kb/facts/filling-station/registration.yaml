# What only the order on registered stations asks.
facts:
  authorised_under_1435:
    of: [filling_station]
    type: boolean
    label: {fr: Autrefois autorisée sous la rubrique 1435, en: Once authorised under rubric 1435}
    question:
      fr: La station a-t-elle relevé de l'autorisation sous la rubrique 1435, entre 2010 et 2016 ?
      en: Was the station under authorisation in rubric 1435, between 2010 and 2016?
    help:
      fr: Ce régime visait plus de 8 000 m³ équivalents par an, puis plus de 40 000 m³.
      en: That regime took over 8,000 equivalent m³ a year, then over 40,000 m³.
shared:
  filling_station: [registration_file_kept, water_reserve_volume]
