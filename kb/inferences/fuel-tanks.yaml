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
