# Order of 20 November 2017. A fixed LPG tank is always over the 50 bar·L from which group 1 gases are monitored.
format: 1
id: fr-esp-2017
title: {fr: Suivi en service des équipements sous pression, en: In-service monitoring of pressure equipment}
summary:
  fr: >-
    Mise en service, inspection et requalification périodiques des générateurs de vapeur, des réservoirs de GPL, des
    autres récipients fixes et des tuyauteries.
  en: >-
    Commissioning, periodic inspection and requalification of steam generators, LPG tanks, other fixed vessels and
    piping.
source: fr-esp-2017
country: FR
scope:
  boiler: >-
    fluid in ["steam", "superheated_water"]
    and (covered_generator or (checks_on_record and not established(not covered_generator)))
  lpg_tank: true
  pressure_vessel: covered_vessel or (checks_on_record and not established(not covered_vessel))
  pressure_piping: max_pressure > least_pressure and covered_piping
out_of_scope:
  fr: L'équipement n'atteint pas les seuils de l'article R. 557-14-1 du code de l'environnement.
  en: The equipment does not reach the thresholds of article R. 557-14-1 of the Environment Code.
notices:
  - subject: boiler
    when: fluid == "thermal_oil"
    text:
      fr: "Une chaudière à fluide thermique peut relever de l'arrêté du 20 novembre 2017 : ce cas n'est pas vérifié."
      en: "A thermal oil boiler may fall under the order of 20 November 2017: that case is not checked."
    blocking: true
not_checked:
  - fr: Les récipients mobiles, les extincteurs et les équipements non décrits.
    en: Mobile vessels, extinguishers and equipment that is not described.
