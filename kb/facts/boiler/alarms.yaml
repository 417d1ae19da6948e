# A boiler's alarms.
facts:
  deaerator_low_alarm:
    of: [boiler]
    type: boolean
    label: {fr: Alarme de niveau bas du dégazeur, en: Deaerator low level alarm}
    question:
      fr: Le niveau bas du dégazeur donne-t-il une alarme ?
      en: Does a low deaerator level raise an alarm?
    if_no: {fr: Le niveau bas du dégazeur ne donne pas d'alarme., en: Low level in the deaerator gives no alarm.}
  feed_tank_low_alarm:
    of: [boiler]
    type: boolean
    label: {fr: Alarme de niveau bas de la bâche, en: Feed tank low level alarm}
    question:
      fr: Le niveau bas de la bâche alimentaire donne-t-il une alarme ?
      en: Does a low feed tank level raise an alarm?
    if_no:
      fr: Le niveau bas de la bâche alimentaire ne donne pas d'alarme.
      en: Low level in the feed tank gives no alarm.
  low_water_alarm:
    of: [boiler]
    type: boolean
    label: {fr: Alarme de niveau bas du générateur, en: Boiler low water alarm}
    question:
      fr: Le niveau bas du générateur donne-t-il une alarme, avant l'arrêt sur niveau très bas ?
      en: Does low water raise an alarm, before the very low level trip?
    if_no:
      fr: Le niveau bas du générateur ne donne pas d'alarme avant l'arrêt.
      en: Low water in the boiler gives no alarm before the trip.
  relief_leak_alarm:
    of: [boiler]
    type: boolean
    label: {fr: Alarme de fuite des soupapes, en: Relief valve leak alarm}
    question:
      fr: Une température élevée à l'échappement des soupapes donne-t-elle une alarme ?
      en: Does a high temperature at the relief valve outlet raise an alarm?
    if_no:
      fr: Une température élevée à l'échappement des soupapes ne donne pas d'alarme.
      en: High temperature at the relief valves' outlet gives no alarm.
  damper_pressure_alarm:
    of: [boiler]
    type: boolean
    label: {fr: Alarme de pression basse du registre, en: Damper low pressure alarm}
    question:
      fr: La pression basse des capacités du registre donne-t-elle une alarme ?
      en: Does low pressure in the damper's accumulators raise an alarm?
    if_no:
      fr: La pression basse des capacités du registre ne donne pas d'alarme.
      en: Low pressure in the damper's accumulators gives no alarm.
  local_audible_alarm:
    of: [boiler]
    type: boolean
    label: {fr: Alarme sonore en chaufferie, en: Audible alarm in the boiler house}
    question:
      fr: Le déclenchement d'une sécurité donne-t-il une alarme sonore en chaufferie ?
      en: Does a safety trip sound an alarm in the boiler house?
    if_no:
      fr: Le déclenchement d'une sécurité ne donne pas d'alarme sonore en chaufferie.
      en: A trip sounds no alarm in the boiler house.
  local_visual_alarm:
    of: [boiler]
    type: boolean
    label: {fr: Alarme lumineuse en chaufferie, en: Visual alarm in the boiler house}
    question:
      fr: Le déclenchement d'une sécurité donne-t-il une alarme lumineuse en chaufferie ?
      en: Does a safety trip light an alarm in the boiler house?
    if_no:
      fr: Le déclenchement d'une sécurité ne donne pas d'alarme lumineuse en chaufferie.
      en: A trip lights no alarm in the boiler house.
  local_light_per_fault:
    of: [boiler]
    type: boolean
    label: {fr: Voyant par défaut en chaufferie, en: One light a fault in the boiler house}
    question:
      fr: Chaque défaut a-t-il sa propre signalisation lumineuse en chaufferie ?
      en: Does each fault have its own light in the boiler house?
    if_no:
      fr: Les défauts n'ont pas chacun leur signalisation lumineuse en chaufferie.
      en: Faults do not each have their own light in the boiler house.
  remote_audible_alarm:
    of: [boiler]
    type: boolean
    label: {fr: Alarme sonore déportée, en: Remote audible alarm}
    question:
      fr: Une alarme sonore est-elle reportée au poste de surveillance ?
      en: Is an audible alarm relayed to the watch post?
    if_no:
      fr: Aucune alarme sonore n'est reportée au poste de surveillance.
      en: No audible alarm is relayed to the watch post.
  remote_light_per_fault:
    of: [boiler]
    type: boolean
    label: {fr: Voyant par défaut au centre de surveillance, en: One light a fault at the monitoring centre}
    question:
      fr: Chaque défaut a-t-il sa signalisation lumineuse au centre de surveillance ?
      en: Does each fault have its own light at the monitoring centre?
    if_no:
      fr: Les défauts n'ont pas chacun leur signalisation lumineuse au centre de surveillance.
      en: Faults do not each have their own light at the monitoring centre.
  first_fault_shown:
    of: [boiler]
    type: boolean
    label: {fr: Visualisation du premier défaut, en: First fault shown}
    question: {fr: "Le premier défaut apparu est-il visualisé ?", en: "Is the first fault to occur shown?"}
    if_no: {fr: Le premier défaut apparu n'est pas visualisé., en: The first fault to occur is not shown.}
  faults_recorded:
    of: [boiler]
    type: boolean
    label: {fr: Enregistrement des anomalies, en: Faults recorded}
    question:
      fr: Les dérives et les anomalies sont-elles enregistrées automatiquement ?
      en: Are drifts and faults recorded automatically?
    if_no:
      fr: Les dérives et les anomalies ne sont pas enregistrées automatiquement.
      en: Drifts and faults are not recorded automatically.
