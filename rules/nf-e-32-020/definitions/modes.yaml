# What each operating mode asks of a boiler.
parameters:
  least_power: 0.3 MW
  intermittent_power: 20 MW
  remote_power: 80 MW
  no_delay: 0 min
  intermittent_delay: 10 min
  remote_delay: 30 min
  short_shift: 4 h
  large_firing: 9.304 MW
derived:
  boiler:
    power_fits_intermittent: least_power <= useful_output <= intermittent_power
    power_fits_remote: least_power <= useful_output <= remote_power
    watched_on_site: watch_post in ["boiler_house", "adjoining_room", "site_room"]
    # The guide gives "immediate" no figure, but it cannot be slower than intermittent presence.
    intervenes_at_once: >-
      intervention_time < intermittent_delay and (immediate_intervention or intervention_time <= no_delay)
    qualifies_permanent: >-
      intervenes_at_once and watched_on_site and common_devices and control_room_devices and site_console_devices and
      trips_on_control_power_loss
    qualifies_intermittent: >-
      power_fits_intermittent and intervention_time < intermittent_delay and watched_on_site and common_devices and
      unattended_devices and relayed_devices and control_room_devices and site_console_devices and intermittent_devices
    qualifies_remote: >-
      power_fits_remote and intervention_time < remote_delay and watch_post != "unwatched" and common_devices and
      unattended_devices and distant_devices and relayed_devices and control_room_devices and remote_devices
    qualifies_self_monitored: >-
      power_fits_remote and intervention_time < remote_delay and common_devices and unattended_devices and
      distant_devices and self_monitored_devices
    modes_by_power:
      value: >-
        labels(permanent=true, intermittent=power_fits_intermittent, remote=power_fits_remote,
        self_monitored=power_fits_remote)
      label: {fr: Modes admis pour cette puissance, en: Modes allowed at this power}
      choices:
        permanent: {fr: présence permanente, en: permanent presence}
        intermittent: {fr: présence intermittente, en: intermittent presence}
        remote: {fr: télécontrôle, en: remote monitoring}
        self_monitored: {fr: autocontrôle, en: self-monitored}
