# A fuel tank's tonnes from its volume. Densities are the limits of each product's specification at 15 °C:
#   petrol          French specification of unleaded petrol (Légifrance, LEGIARTI000022521275)
#   E85             EN 15293:2018, diesel EN 590, jet fuel Jet A-1: as third parties quote them; we hold none of the three
#   heating oil and heavy fuel oil    INERIS DRA-14-141532-12702A, table 1
- fact: capacity
  of: fuel_tank
  tables:
    lightest:
      petrol: 720 kg/m3
      e85: 755 kg/m3
      jet_fuel: 775 kg/m3
      diesel: 820 kg/m3
      heating_oil: 830 kg/m3
      heavy_fuel_oil: 920 kg/m3
    heaviest:
      petrol: 775 kg/m3
      e85: 800 kg/m3
      jet_fuel: 840 kg/m3
      diesel: 845 kg/m3
      heating_oil: 880 kg/m3
      heavy_fuel_oil: 1060 kg/m3
  at_least: volume * lightest[product]
  at_most: volume * heaviest[product]
  because:
    fr: d'après le volume du réservoir plein et la plage de masse volumique du produit
    en: from the volume of the full tank and the product's range of density

# A tank may be run part full, and people round densities up: only this bound questions a mass that was given.
- fact: capacity
  of: fuel_tank
  parameters: {heaviest_fuel: 1060 kg/m3}
  at_most: volume * heaviest_fuel
  necessary: true
  because:
    fr: aucun produit pétrolier ne pèse plus de 1 060 kg/m³
    en: no petroleum product weighs more than 1,060 kg/m³

- fact: construction_date
  of: fuel_tank
  at_most: commissioning_date
  because: {fr: un réservoir est construit avant sa mise en service, en: a tank is built before it is commissioned}

- fact: retention_displaced_volume
  of: fuel_tank
  at_most: other_tanks_in_retention
  because:
    fr: les autres réservoirs ne déplacent pas plus que leur volume
    en: the other tanks displace no more than their volume

- fact: other_tanks_in_retention
  of: fuel_tank
  when: stated(in_bund)
  at_least: sum(t.volume for t in on_site(fuel_tank) if t.id != id and stated(t.in_bund) and t.in_bund.id == in_bund.id)
  necessary: true
  because:
    fr: d'après les autres réservoirs qui désignent la même rétention
    en: from the other tanks that name the same bund

- fact: bund_area
  of: fuel_tank
  when: stated(in_bund)
  at_least: in_bund.net_area
  because: {fr: une rétention est au moins aussi grande que sa surface nette, en: a bund is no smaller than its net area}

- fact: stores_above_ground
  of: fuel_depot
  when: count(inside(bund)) > 0 or not bunds_sound or not bunds_clear or not bund_drains_closed
  necessary: false
  equals: true
  because: {fr: une rétention est décrite, en: a bund is described}

- fact: runoff_sent_for_disposal
  of: fuel_depot
  when: stated(runoff_hydrocarbons) or stated(runoff_cod) or stated(runoff_solids)
  necessary: false
  equals: false
  because: {fr: une analyse du rejet est donnée, en: an analysis of the discharge is given}

- fact: off_ground_and_visible
  of: fuel_tank
  when: stated(rests_on_ground) and rests_on_ground
  equals: false
  because: {fr: le réservoir est en contact direct avec le sol, en: the tank is in direct contact with the ground}

- fact: rests_on_ground
  of: fuel_tank
  when: stated(off_ground_and_visible) and off_ground_and_visible
  equals: false
  because: {fr: le réservoir est surélevé, en: the tank is off the ground}

# It may instead be raised with a hidden wall. The stricter reading holds until `rests_on_ground` says so.
- fact: rests_on_ground
  of: fuel_tank
  when: stated(off_ground_and_visible) and not off_ground_and_visible
  equals: true
  necessary: false
  because:
    fr: un réservoir qui n'est pas dit surélevé et entièrement visible est tenu pour posé au sol
    en: a tank not said to be off the ground and wholly visible is taken to rest on it
