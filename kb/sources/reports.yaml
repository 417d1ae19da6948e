ch-lpg-framework-1995:
  title:
    fr: Rapport-cadre « Stockage de gaz liquéfié », Basler & Hofmann, 1995
    en: Framework report “Stockage de gaz liquéfié”, Basler & Hofmann, 1995
  short: {fr: Rapport-cadre GPL de 1995, en: 1995 LPG framework report}
  force: guidance
  version: {fr: "Édition française de 1995, sans ses figures", en: "French edition of 1995, without its figures"}
ineris-boilers-2016:
  title:
    fr: INERIS, guide sur les chaudières industrielles, rapport DRA-14-141532-12702A, 2016
    en: INERIS, guide on industrial boilers, report DRA-14-141532-12702A, 2016
  short: {fr: Guide INERIS des chaudières (2016), en: INERIS boiler guide (2016)}
  force: guidance
  version: {fr: "Édition de 2016, sans ses figures", en: "2016 edition, without its figures"}
ineris-stations-2002:
  title:
    fr: INERIS, Étude de scénarios dangereux en stations-service, 2002
    en: INERIS, “Étude de scénarios dangereux en stations-service”, 2002
  short: {fr: Étude INERIS des stations-service (2002), en: INERIS filling-station study (2002)}
  force: study
  version: {fr: "Édition de 2002, sans ses figures", en: "2002 edition, without its figures"}
ch-carbura-2018:
  title:
    fr: CARBURA, complément au rapport-cadre sur les dépôts de carburants et de combustibles, 2018
    en: CARBURA, supplement to the framework report on fuel depots, 2018
  short: {fr: Complément CARBURA de 2018, en: 2018 CARBURA supplement}
  force: guidance
  version: {fr: "Édition de 2018, sans ses figures", en: "2018 edition, without its figures"}
algiers-thesis-2016:
  title:
    fr: Birouk et Bouziani, mémoire de master, université de Boumerdès, 2016
    en: Birouk and Bouziani, master's thesis, University of Boumerdès, 2016
  short: {fr: Mémoire Birouk et Bouziani (2016), en: Birouk and Bouziani thesis (2016)}
  force: study
  version: {fr: "Travail d'étudiants de 2016, sans ses figures", en: "Student work of 2016, without its figures"}
