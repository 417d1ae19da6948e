# Order of 20 November 2017. A fixed LPG tank is always over the 50 bar·L from which group 1 gases are monitored.
format: 1
id: fr-esp-2017
title: {fr: Suivi en service des équipements sous pression, en: In-service monitoring of pressure equipment}
summary:
  fr: >-
    Mise en service, inspection et requalification périodiques des générateurs de vapeur, des réservoirs de GPL et des
    autres récipients fixes.
  en: Commissioning, periodic inspection and requalification of steam generators, LPG tanks and other fixed vessels.
source: fr-esp-2017
country: FR
scope:
  boiler: fluid in ["steam", "superheated_water"] and max_pressure > least_pressure and volume > generator_volume
  lpg_tank: true
  pressure_vessel: max_pressure > least_pressure and (covered_group_1 or covered_group_2 or covered_steam)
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
  - fr: >-
      Les modifications des articles 4, 26 et 28 par un arrêté du 5 septembre 2025, connu d'une source secondaire et
      non lu.
    en: >-
      The changes to articles 4, 26 and 28 by an order of 5 September 2025, known from a secondary source and not read.
  - fr: Les tuyauteries, les récipients mobiles, les extincteurs et les régimes particuliers de l'annexe 1.
    en: Piping, mobile vessels, extinguishers and the special schemes of annex 1.
  - fr: >-
      Le contenu technique des contrôles, des plans d'inspection et des cahiers techniques professionnels, dont ceux
      du GPL.
    en: The technical content of the checks, the inspection plans and the trade specifications, those for LPG included.
  - fr: Le report des échéances par un chômage ou un aménagement individuel, à déclarer comme dérogation.
    en: Deadlines put back by an idle period or an individual arrangement, to be entered as a waiver.
