# Article 35, I to IV: running the plant.
- {id: no-unneeded-materials, like: boiler-operation/no-unneeded-materials, clause: art. 35.I}
- {id: attendance, like: boiler-operation/attendance, clause: art. 35.I}
- {id: fault-procedures, like: boiler-operation/fault-procedures, clause: art. 35.I}
- {id: check-procedures, like: boiler-operation/check-procedures, clause: art. 35.I}
- {id: manual-reset, like: boiler-operation/manual-reset, clause: art. 35.I}

- id: operating-limits
  title: {fr: Conditions de pilotage en sécurité, en: Conditions of safe operation}
  clause: art. 35.II
  subject: boiler_house
  require: safe_limits_defined and drift_alarms
  requirement:
    fr: Les conditions de marche sûre sont définies, et leur dépassement est signalé à temps aux opérateurs.
    en: The conditions of safe operation are defined, and operators are warned in time of a departure from them.
  remedy:
    fr: Définir ces conditions et régler des alarmes avant les seuils de sécurité.
    en: Define those conditions and set alarms ahead of the trip levels.
  verify:
    fr: Comparer les seuils d'alarme aux seuils de sécurité.
    en: Compare the alarm levels with the trip levels.
  examples:
    - {given: {safe_limits_defined: true, drift_alarms: true}, outcome: pass}
    - {given: {safe_limits_defined: false, drift_alarms: true}, outcome: fail}
    - {given: {safe_limits_defined: true, drift_alarms: false}, outcome: fail}

- id: heated-tanks
  title: {fr: Cuves chauffées, en: Heated tanks}
  clause: art. 35.II
  subject: boiler_house
  applies: heated_tanks
  exempt: {fr: Aucune cuve n'est chauffée., en: No tank is heated.}
  require: heated_tanks_protected
  requirement:
    fr: Le chauffage d'une cuve s'arrête sur manque de liquide ; ses résistances ne touchent pas de produit inflammable.
    en: A tank's heating stops on lack of liquid; its elements touch no flammable product.
  remedy:
    fr: Poser une sécurité de niveau bas et protéger les résistances.
    en: Fit a low-level trip and shield the elements.
  verify: {fr: Lire le dernier essai de la sécurité de niveau., en: Read the last test of the level trip.}
  examples:
    - {given: {heated_tanks: true, heated_tanks_protected: true}, outcome: pass}
    - {given: {heated_tanks: false}, outcome: not_applicable}
    - {given: {heated_tanks: true, heated_tanks_protected: false}, outcome: fail}

- id: toxic-fumes
  title: {fr: Émanations toxiques, en: Toxic fumes}
  clause: art. 35.III
  subject: boiler_house
  applies: toxic_fume_areas
  exempt: {fr: Aucune partie ne peut dégager d'émanations toxiques., en: No part can give off toxic fumes.}
  review:
    fr: Les zones d'effets irréversibles restent-elles dans l'installation ?
    en: Do the zones of irreversible effects stay within the plant?
  requirement:
    fr: Des dispositions techniques contiennent dans l'installation les effets irréversibles d'une émanation toxique.
    en: Technical measures keep the irreversible effects of toxic fumes within the plant.
  verify:
    fr: Lire l'étude des effets et voir les dispositifs qu'elle suppose.
    en: Read the effects study and look at the devices it assumes.
  examples:
    - {given: {toxic_fume_areas: true}, outcome: review}
    - {given: {toxic_fume_areas: false}, outcome: not_applicable}

- id: dusty-stores
  title: {fr: Stockages à poussières inflammables, en: Stores with flammable dust}
  clause: art. 35.IV
  subject: boiler_house
  applies: dusty_store
  exempt:
    fr: Aucun stockage visé ne dégage de poussières inflammables.
    en: No store concerned gives off flammable dust.
  require: >-
    not dusty_store_in_room and dusty_store_vented and dusty_store_static_protected and dusty_store_distance >=
    dusty_store_height and judgement
  review:
    fr: >-
      Les volumes sont-ils limités au besoin, tout effet domino écarté, et les galeries conçues contre l'accumulation de
      poussières ?
    en: Are volumes limited to the need, any domino effect ruled out, and the galleries designed against dust build-up?
  requirement:
    fr: >-
      Ces stockages sont hors du local, éventés, protégés de l'électricité statique et éloignés d'au moins leur hauteur,
      sans effet domino.
    en: >-
      Those stores are outside the room, vented, protected from static and at least their own height away, with no
      domino effect.
  remedy: {fr: Déplacer le stockage ou compléter ses protections., en: Move the store or complete its protection.}
  verify:
    fr: Mesurer hauteur et distance, et voir les évents et les liaisons à la terre.
    en: Measure the height and distance, and look at the vents and earth bonds.
  examples:
    - given:
        dusty_store: true
        dusty_store_in_room: false
        dusty_store_vented: true
        dusty_store_static_protected: true
        dusty_store_height: 12 m
        dusty_store_distance: 12 m
      outcome: review
    - {given: {dusty_store: false}, outcome: not_applicable}
    - given:
        dusty_store: true
        dusty_store_in_room: true
        dusty_store_vented: true
        dusty_store_static_protected: true
        dusty_store_height: 12 m
        dusty_store_distance: 12 m
      outcome: fail
    - given:
        dusty_store: true
        dusty_store_in_room: false
        dusty_store_vented: false
        dusty_store_static_protected: true
        dusty_store_height: 12 m
        dusty_store_distance: 12 m
      outcome: fail
    - given:
        dusty_store: true
        dusty_store_in_room: false
        dusty_store_vented: true
        dusty_store_static_protected: false
        dusty_store_height: 12 m
        dusty_store_distance: 12 m
      outcome: fail
    - given:
        dusty_store: true
        dusty_store_in_room: false
        dusty_store_vented: true
        dusty_store_static_protected: true
        dusty_store_height: 12 m
        dusty_store_distance: 11.9 m
      outcome: fail
