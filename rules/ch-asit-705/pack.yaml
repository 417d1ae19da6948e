format: 1
id: ch-asit-705
title: {fr: "Réservoirs de GPL : prescription ASIT 705", en: "LPG tanks: ASIT prescription 705"}
summary:
  fr: Soupapes, armatures, protection anticorrosion et contrôles périodiques des réservoirs aériens et enterrés.
  en: Relief valves, fittings, corrosion protection and periodic inspections of above-ground and buried tanks.
source: ch-asit-705
country: CH
scope: {lpg_tank: true}
not_checked:
  - fr: ASIT 705 au-delà de ce qu'en dit le rapport-cadre (matériaux, calcul des parois, déroulement des essais) ; prescriptions ASIT 602 et 802 à 804.
    en: ASIT 705 beyond what the framework report says of it (materials, wall design, test procedures); ASIT prescriptions 602 and 802 to 804.
  - fr: L'ordonnance de 2007 sur l'utilisation des équipements sous pression (RS 832.312.12).
    en: The 2007 ordinance on the use of pressure equipment (SR 832.312.12).
