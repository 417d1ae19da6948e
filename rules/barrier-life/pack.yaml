format: 1
id: barrier-life
title: {fr: Vie des barrières de sécurité, en: Safety barriers in service}
summary:
  fr: Les barrières sont-elles en service, telles que l'étude les décrit, secourues, suivies et repérées ?
  en: Are the barriers in service, as the study describes them, backed up, followed up and marked?
source: ineris-boilers-2016
needs: [barriers]
scope:
  barrier: tells_life(self)
out_of_scope:
  fr: Rien n'est dit de l'état des barrières, de leurs shunts, de leurs secours, de leur suivi ni de leurs écarts à l'étude.
  en: Nothing is said of the barriers' state, bypasses, backups, follow-up or differences from the study.
not_checked:
  - fr: Chaque point de la vie d'une barrière n'est jugé que s'il est renseigné.
    en: Each point of a barrier's life is judged only where it is given.
