ch-opam:
  title:
    fr: Ordonnance sur la protection contre les accidents majeurs (OPAM, RS 814.012)
    en: Ordinance on Protection against Major Accidents (OPAM, SR 814.012)
  short: {fr: OPAM, en: OPAM}
  force: law
  in_force_from: 1991-04-01
  version:
    fr: État le 1er octobre 2025, appliqué quel que soit le jour de la vérification
    en: As of 1 October 2025, applied whatever the day of the check
  url: https://fedlex.data.admin.ch/eli/cc/1991/748_748_748
ch-cfst-1941:
  title: {fr: "Directive CFST n° 1941, Gaz liquéfiés, partie 1", en: "CFST directive 1941, Liquefied gases, part 1"}
  short: {fr: Directive CFST 1941, en: CFST directive 1941}
  force: guidance
  held: false
  in_force_until: 2017-12-06
  version: {fr: Telle que la décrit le rapport-cadre de 1995, en: As the 1995 framework report describes it}
  successor:
    fr: la directive CFST 6517, qui l'a remplacée le 6 décembre 2017 et que nous n'avons pas lue
    en: CFST directive 6517, which replaced it on 6 December 2017 and which we have not read
ch-asit-705:
  title: {fr: Prescription ASIT 705, en: ASIT prescription 705}
  short: {fr: Prescription ASIT 705, en: ASIT prescription 705}
  force: standard
  held: false
  in_force_from: 1993-01-01
  version:
    fr: En vigueur depuis janvier 1993, telle que la décrit le rapport-cadre de 1995 ; son statut actuel est inconnu
    en: In force from January 1993, as the 1995 framework report describes it; its present status is unknown
