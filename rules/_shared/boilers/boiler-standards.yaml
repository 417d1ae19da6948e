# Requirements that the INERIS boiler guide reports from more than one of EN 12952, EN 12953 and EN 746.
- id: relief-device
  title: {fr: Dispositif de sécurité contre les excès de pression, en: Overpressure safety device}
  subject: boiler
  require: relief_valves >= 1
  requirement:
    fr: La chaudière porte au moins un dispositif de sécurité contre les excès de pression.
    en: The boiler has at least one safety device against excess pressure.
  remedy: {fr: Installer une soupape de sécurité., en: Fit a safety valve.}
  verify: {fr: Compter les soupapes., en: Count the valves.}

- id: relief-capacity
  title: {fr: Débit des soupapes, en: Relief valve capacity}
  subject: boiler
  require: relief_steam_capacity >= steam_output if fluid == "steam" else relief_heat_capacity >= useful_output
  requirement:
    fr: Les soupapes évacuent ensemble au moins le débit maximal continu de la chaudière.
    en: Together the valves discharge at least the boiler's maximum continuous output.
  rationale:
    fr: Pour l'eau surchauffée, la comparaison est faite en puissance.
    en: For superheated water, powers are compared.
  remedy:
    fr: Porter la capacité certifiée des soupapes au débit de la chaudière, au moins.
    en: Raise the certified capacity of the valves to the boiler's output at least.
  verify:
    fr: Additionner les débits certifiés des soupapes et les comparer à la plaque de la chaudière.
    en: Add up the valves' certified capacities and compare with the boiler's plate.

- id: relief-not-isolable
  title: {fr: Aucun sectionnement sur la ligne des soupapes, en: No stop valve in the relief line}
  subject: boiler
  require: not relief_line_stop_valve
  requirement:
    fr: >-
      Aucun organe de sectionnement ne se trouve entre la chaudière et ses soupapes, ni entre celles-ci et leur point
      de décharge.
    en: No stop valve stands between the boiler and its relief valves, or between them and their discharge point.
  remedy:
    fr: Déposer l'organe de sectionnement ; le condamner ouvert ne suffit pas.
    en: Remove the stop valve; locking it open is not enough.
  verify: {fr: "Suivre la tuyauterie, du piquage à l'échappement.", en: Follow the pipe from the nozzle to the outlet.}

- id: pressure-limiter
  title: {fr: Limiteur de pression, en: Pressure limiter}
  subject: boiler
  require: pressure_limiters >= 1
  requirement:
    fr: Un limiteur coupe la chauffe sur excès de pression.
    en: A limiter cuts off the heat on excess pressure.
  remedy:
    fr: Raccorder un limiteur de pression à la chaîne de sécurité.
    en: Connect a pressure limiter to the safety chain.
  verify:
    fr: Provoquer ou simuler le défaut et constater l'arrêt.
    en: Cause or simulate the fault and witness the trip.

- id: low-water-limiter
  title: {fr: Limiteur de niveau bas, en: Low water limiter}
  subject: boiler
  require: low_water_limiters >= 1
  requirement: {fr: Un limiteur coupe la chauffe sur manque d'eau., en: A limiter cuts off the heat on lack of water.}
  remedy:
    fr: Raccorder un limiteur de niveau à la chaîne de sécurité.
    en: Connect a water limiter to the safety chain.
  verify:
    fr: Provoquer ou simuler le défaut et constater l'arrêt.
    en: Cause or simulate the fault and witness the trip.

- id: temperature-limiter
  title: {fr: Limiteur de température, en: Temperature limiter}
  subject: boiler
  applies: fluid == "superheated_water" or superheater
  exempt:
    fr: Sans surchauffeur, la pression fixe la température de la vapeur.
    en: With no superheater, the pressure sets the steam temperature.
  require: temperature_limiter
  requirement:
    fr: Un limiteur coupe la chauffe sur excès de température.
    en: A limiter cuts off the heat on excess temperature.
  rationale:
    fr: >-
      Le guide cite ce limiteur sans condition. Il n'est pas demandé ici en vapeur saturée, où le limiteur de pression
      borne la température.
    en: >-
      The guide lists this limiter with no condition. It is not asked here for saturated steam, where the pressure
      limiter bounds the temperature.
  remedy:
    fr: Raccorder un limiteur de température à la chaîne de sécurité.
    en: Connect a temperature limiter to the safety chain.
  verify:
    fr: Provoquer ou simuler le défaut et constater l'arrêt.
    en: Cause or simulate the fault and witness the trip.

- id: pressure-indication
  title: {fr: Indication de la pression, en: Pressure indication}
  subject: boiler
  require: boiler_pressure_gauge
  requirement: {fr: La pression est mesurée et indiquée., en: The pressure is measured and shown.}
  remedy: {fr: Poser un manomètre., en: Fit a pressure gauge.}
  verify: {fr: Lire le manomètre en marche., en: Read the gauge while running.}

- id: temperature-indication
  title: {fr: Indication de la température, en: Temperature indication}
  subject: boiler
  applies: fluid == "superheated_water" or superheater
  exempt:
    fr: Sans surchauffeur, la pression fixe la température de la vapeur.
    en: With no superheater, the pressure sets the steam temperature.
  require: outlet_temperature_indicator
  requirement:
    fr: La température de la vapeur surchauffée ou de l'eau est mesurée et indiquée.
    en: The temperature of the superheated steam or water is measured and shown.
  remedy: {fr: Poser un thermomètre au départ., en: Fit a thermometer at the outlet.}
  verify: {fr: Lire l'indicateur en marche., en: Read the indicator while running.}

- id: main-fuel-shutoff
  title: {fr: Sécurité principale de combustible, en: Master fuel shut-off}
  subject: boiler
  applies: fuel not in ["biomass", "coal"]
  exempt: {fr: Ne vise que les combustibles liquides ou gazeux., en: Only for liquid or gaseous fuels.}
  require: main_fuel_shutoff
  requirement:
    fr: >-
      Un sectionnement rapide, placé en lieu sûr, coupe le combustible de la chaufferie ; il se manœuvre à la main, à
      distance ou par un arrêt d'urgence.
    en: >-
      A quick shut-off in a safe place cuts off the fuel to the boiler house; it is worked by hand, remotely or by an
      emergency switch.
  remedy: {fr: Installer un sectionnement rapide en lieu sûr., en: Fit a quick shut-off in a safe place.}
  verify: {fr: Suivre la ligne de combustible jusqu'au brûleur., en: Follow the fuel line to the burner.}

- id: gas-regulator
  title: {fr: Régulateur de pression de gaz, en: Gas pressure regulator}
  subject: boiler
  applies: >-
    fuel in ["natural_gas", "biomethane", "lpg", "biogas", "natural_gas_heating_oil",
    "natural_gas_heavy_fuel_oil", "lpg_heating_oil", "lpg_heavy_fuel_oil"]
  exempt: {fr: Ne vise que les combustibles gazeux., en: Only for gaseous fuels.}
  require: gas_pressure_regulator or gas_regulated_at_delivery
  requirement:
    fr: La pression du gaz est régulée pour chaque équipement de chauffe, sur sa ligne ou au poste de livraison.
    en: The gas pressure is regulated for each firing unit, on its line or at the delivery station.
  remedy: {fr: Poser un régulateur de pression sur la ligne de gaz., en: Fit a pressure regulator to the gas line.}
  verify: {fr: Suivre la ligne de combustible jusqu'au brûleur., en: Follow the fuel line to the burner.}

- id: gas-regulator-proven
  title: {fr: Fiabilité du régulateur de gaz, en: Reliability of the gas regulator}
  subject: boiler
  applies: >-
    fuel in ["natural_gas", "biomethane", "lpg", "biogas", "natural_gas_heating_oil",
    "natural_gas_heavy_fuel_oil", "lpg_heating_oil", "lpg_heavy_fuel_oil"]
  exempt: {fr: Ne vise que les combustibles gazeux., en: Only for gaseous fuels.}
  require: gas_regulator_tested
  requirement:
    fr: Des essais de composant ou un essai à la réception prouvent la fiabilité du régulateur de gaz et de sa sécurité.
    en: Component tests or an acceptance test prove that the gas regulator and its safety device are reliable.
  remedy:
    fr: Obtenir le certificat du régulateur, ou le faire essayer.
    en: Obtain the regulator's certificate, or have it tested.
  verify: {fr: Lire le certificat ou le procès-verbal de réception., en: Read the certificate or the acceptance report.}

- id: flame-supervision
  title: {fr: Contrôle de flamme autocontrôlé, en: Self-checking flame supervision}
  subject: boiler
  applies: fuel not in ["biomass", "coal"]
  exempt: {fr: Ne vise que les combustibles liquides ou gazeux., en: Only for liquid or gaseous fuels.}
  require: flame_supervision and flame_monitor_self_checking
  requirement:
    fr: Le dispositif de contrôle de flamme s'autocontrôle pendant la marche.
    en: The flame monitor checks itself while running.
  remedy: {fr: Installer un contrôle de flamme autocontrôlé., en: Fit a self-checking flame monitor.}
  verify:
    fr: Lire la notice de la cellule et du coffret de sécurité.
    en: Read the data sheets of the sensor and the burner control.

- id: purge
  title: {fr: Balayage avant allumage, en: Purge before ignition}
  subject: boiler
  applies: fuel not in ["biomass", "coal"]
  exempt: {fr: Ne vise que les combustibles liquides ou gazeux., en: Only for liquid or gaseous fuels.}
  require: pre_purge
  requirement:
    fr: Le foyer et les circuits de fumées sont balayés à l'air avant tout allumage.
    en: The furnace and flue gas passes are purged with air before every ignition.
  rationale:
    fr: Du combustible accumulé à l'arrêt exploserait à l'allumage.
    en: Fuel that gathered during the stop would explode on ignition.
  remedy: {fr: Intégrer le balayage à la séquence d'allumage., en: Build the purge into the ignition sequence.}
  verify:
    fr: Observer un démarrage et comparer la durée du balayage à la notice.
    en: Watch a start and compare the purge time with the instructions.
