# What the periodic and electrical inspections of a French installation settle about one another.
- fact: icpe_report_date
  of: installation
  when: last_icpe_inspection != never
  at_least: last_icpe_inspection
  at_most: last_icpe_inspection + delay
  parameters: {delay: 60 days}
  because:
    fr: l'organisme remet son rapport dans les soixante jours de la visite (R. 512-59)
    en: the body hands over its report within sixty days of the visit (R. 512-59)

- fact: icpe_major_findings
  of: installation
  when: last_icpe_inspection == never
  equals: false
  because: {fr: aucun contrôle périodique n'a eu lieu, en: no periodic inspection has taken place}

- fact: icpe_follow_up_outcome
  of: installation
  when: not icpe_major_findings or icpe_follow_up_request_date == never
  equals: '"not_held"'
  because: {fr: aucun contrôle complémentaire n'a été demandé, en: no follow-up inspection was requested}

- fact: within_authorised_site
  of: installation
  when: any(i.declared_regime in ["A", "E"] and i.id != id for i in on_site(installation))
  equals: true
  because:
    fr: une autre installation du site est autorisée ou enregistrée
    en: another installation on the site is authorised or registered

- fact: electrical_report_kept
  of: installation
  when: last_electrical_check == never
  equals: false
  because: {fr: aucune vérification électrique n'a eu lieu, en: no electrical inspection has taken place}

- fact: explosive_zones
  of: [filling_station, lpg_storage, fuel_depot]
  when: not atex_equipment_suitable
  equals: true
  necessary: false
  because: {fr: un matériel est relevé en zone ATEX, en: some equipment is reported in an ATEX zone}

- fact: commissioning_date
  of: installation
  when: last_icpe_inspection != never
  at_most: last_icpe_inspection
  because:
    fr: le contrôle périodique suit la mise en service
    en: the periodic inspection follows commissioning
