# The periods of articles 13 and 15. A plan that is not approved, or that exceeds the limits, leaves the default
# periods in force.
parameters:
  order_start: 2018-01-01
  # Article 4 was amended on this day by an order that was not read.
  amendment_2025: 2025-09-05
  no_time: 0 months
  short_period: 2 years
  vessel_period: 4 years
  first_period: 3 years
  transitional_first_period: 40 months
  plan_inspection_limit: 6 years
  plan_requalification_limit: 12 years
  catalyst_inspection_limit: 7 years
  catalyst_requalification_limit: 14 years
derived:
  inspection_plan:
    plan_within_limits: >-
      plan_inspection_period <= (catalyst_inspection_limit if plan_catalyst_unit else plan_inspection_limit) and
      plan_requalification_period <= (catalyst_requalification_limit if plan_catalyst_unit else
      plan_requalification_limit)
  pressure_equipment:
    under_plan:
      value: >-
        any(p.plan_from_trade_specification or (p.plan_approval != never and p.plan_within_limits) for p in
        inside(inspection_plan))
      label: {fr: Suivi selon un plan d'inspection, en: Monitored under an inspection plan}
    last_control: >-
      since(last_requalification, commissioning_date) if last_periodic_inspection == never else
      max(last_periodic_inspection, since(last_requalification, last_periodic_inspection))
    first_delay: >-
      transitional_first_period if commissioning_declaration != never and commissioning_declaration < order_start else
      first_period
