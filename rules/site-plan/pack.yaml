format: 1
id: site-plan
title: {fr: Cohérence du plan, en: Consistency of the plan}
summary:
  fr: Mesure les distances d'implantation sur le plan et les compare aux distances saisies.
  en: Measures siting distances on the plan and compares them with those typed.
source: rondier-plan
analysis: [plan, risk]
scope: {site: has_plan(self)}
out_of_scope: {fr: Le site n'a pas de plan., en: The site has no plan.}
not_checked:
  - fr: "L'exactitude du plan : ce qui n'y figure pas n'est ni mesuré ni compté."
    en: "The accuracy of the plan: what it leaves out is neither measured nor counted."
  - fr: Les effectifs saisis pour un équipement, comme ceux du rapport succinct (OPAM), ne sont pas comparés au plan.
    en: Head counts typed on equipment, such as those of the OPAM summary report, are not compared with the plan.
