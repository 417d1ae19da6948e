# The headings of the form and the workbook, by file of kb/facts: `folder/name`, or the name alone for every folder.
general: &general {fr: Généralités, en: General}
common: *general
reservations: *general
registration: *general
fr-installation: {fr: "Dossier, contrôles et consignes", en: "File, inspections and instructions"}
ch-opam: {fr: Accidents majeurs (OPAM), en: Major accidents (OPAM)}
own-order: {fr: Arrêté préfectoral, en: Prefectoral order}
building: &building {fr: Implantation et bâtiment, en: Siting and building}
siting: *building
premises: *building
distances: &distances {fr: Distances, en: Distances}
dispensing-distances: *distances
storage-distances: *distances
fire: &fire {fr: Protection contre l'incendie, en: Fire protection}
fire-fighting: *fire
rescue: {fr: Accès et eau des secours, en: Access and water for the fire service}
lightning: {fr: Foudre, en: Lightning}
fuel: &fuel {fr: "Combustible, coupures et détection", en: "Fuel, shut-offs and detection"}
safeguards: *fuel
operation: {fr: Exploitation et surveillance, en: Running and watching}
records: {fr: "Registres, consignes et formation", en: "Registers, instructions and training"}
storage: &storage {fr: Stockages et rétentions, en: Storage and bunds}
stores: *storage
retention: *storage
depot: *storage
alarms: {fr: Alarmes, en: Alarms}
firing: {fr: Brûleur et alimentation, en: Burner and supply}
instruments: {fr: Auxiliaires et indicateurs, en: Auxiliaries and indicators}
limiters: {fr: Soupapes et limiteurs, en: Relief valves and limiters}
appliances: &emissions {fr: Rejets dans l'air, en: Emissions to air}
monitoring: *emissions
stack-tests: *emissions
trace-pollutants: *emissions
stacks: {fr: Cheminée, en: Stack}
efficiency: {fr: Rendement, en: Efficiency}
dispensers: &dispensing {fr: Distribution, en: Dispensing}
dispensing: *dispensing
figures: {fr: Mesures et quantités, en: Measurements and quantities}
drainage: {fr: Eaux, en: Drainage}
loading: &loading {fr: Chargement et déchargement, en: Loading and unloading}
storage-transfers: *loading
tanks: &tanks {fr: Réservoirs et tuyauteries, en: Tanks and pipes}
tank: *tanks
storage-tanks: *tanks
sphere: {fr: Sphère, en: Sphere}
storage-pumps: {fr: Pompes et vaporiseurs, en: Pumps and vaporisers}
lpg/storage: {fr: Aménagement et exploitation du stockage, en: Layout and running of the storage}
pressure-equipment/general: &pressure {fr: Équipement sous pression, en: Pressure equipment}
piping: *pressure
checks: {fr: Inspections et requalifications, en: Inspections and requalifications}
remarks: {fr: Constats de visite, en: What a visit notes}
establishment: {fr: Maîtrise des risques de l'établissement, en: Risk control of the establishment}
barriers/general: {fr: Scénarios et barrières, en: Scenarios and barriers}
life: {fr: Vie de la barrière, en: Life of the barrier}
effects: {fr: Calcul des effets, en: Computing effects}
risk: {fr: Probabilité et gravité, en: Probability and severity}
surroundings: {fr: Plan et voisinage, en: Plan and surroundings}
trees: {fr: Arbres de défaillances et d'événements, en: Fault and event trees}
