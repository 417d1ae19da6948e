# Each rubric has its own definitions/<rubric>.yaml, rules file and coverage-<rubric>.yaml.
format: 1
id: fr-nomenclature
title: {fr: Classement ICPE, en: ICPE classification}
summary:
  fr: Rubrique et régime de chaque installation, d'après les équipements décrits et à la date du contrôle.
  en: Rubric and regime of each installation, from the equipment described and as of the day of the check.
source: fr-nomenclature
country: FR
scope:
  installation: true
not_checked:
  - fr: Les rubriques dont relèveraient des activités ou des équipements non décrits.
    en: The rubrics of any activity or equipment that is not described.
  - fr: Les arrêtés préfectoraux, qui peuvent renforcer ou aménager les prescriptions nationales.
    en: Prefectoral orders, which may tighten or adapt the national requirements.
