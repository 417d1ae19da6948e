# Articles 55 to 57: access, rooms and stores.
- {id: access-control, like: fr-installation/access-control, clause: art. 55.I, subject: boiler_house}
- {id: perimeter-fence, like: boiler-large-premises/perimeter-fence, clause: art. 55.I}
- {id: fire-service-access, like: boiler-building/fire-service-access, clause: art. 55.II}
# An outdoor plant has no doors, but must be quick to leave all the same.
- id: exits
  like: boiler-large-premises/evacuation
  clause: art. 55.II
  applies: null
  exempt: null
  require: (opposite_exits or quick_evacuation) and (not in_a_room or (doors_open_outwards and exits_marked))
  examples:
    - {given: {opposite_exits: true, doors_open_outwards: true, exits_marked: true}, outcome: pass}
    - {given: {housing: dedicated_room, doors_open_outwards: false}, outcome: fail}
    - {given: {housing: dedicated_room, exits_marked: false}, outcome: fail}
    - {given: {housing: outdoors, quick_evacuation: true}, outcome: pass}
    - {given: {housing: outdoors, opposite_exits: false, quick_evacuation: false}, outcome: fail}
- {id: pressure-boiler-siting, like: boiler-large-premises/pressure-boiler-siting, clause: art. 55.II}
- {id: cleanliness, like: fr-installation/cleanliness, clause: art. 56.I, subject: boiler_house}
- {id: ventilation, like: boiler-building/ventilation, clause: art. 56.II}
- {id: permanent-ventilation, like: boiler-building/permanent-ventilation, clause: art. 56.II}
- {id: smoke-vents, like: boiler-building/smoke-vents, clause: art. 56.II}
- {id: smoke-vent-check, like: boiler-large-premises/smoke-vent-check, clause: art. 56.II}
- {id: earthing, like: fr-installation/earthing, clause: art. 57.I, subject: boiler_house}
- {id: fuel-store-separation, like: boiler-large-stores/fuel-store-separation, clause: art. 57.II}
- id: no-unneeded-materials
  like: boiler-operation/no-unneeded-materials
  clause: art. 57.II
  applies: null
  exempt: null
  requirement:
    fr: L'installation, couverte ou non, ne garde aucune matière dangereuse ou inflammable inutile à l'exploitation.
    en: Indoors or out, the plant holds no hazardous or flammable material that its operation does not need.
  remedy: {fr: Sortir ces matières de l'installation., en: Take those materials out of the plant.}
  examples:
    - {given: {unneeded_hazardous_materials: false}, outcome: pass}
    - {given: {housing: outdoors, unneeded_hazardous_materials: true}, outcome: fail}
- {id: self-heating, like: boiler-large-stores/self-heating, clause: art. 57.II}
- {id: stock-register, like: fr-installation/stock-register, clause: art. 57.III, subject: boiler_house}
- {id: storage-plan, like: fr-installation/storage-plan, clause: art. 57.III, subject: boiler_house}
- {id: stock-register-access, like: boiler-large-stores/stock-register-access, clause: art. 57.III}
