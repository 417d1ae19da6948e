# Properties of the products that models accept. Names are the fields of rondier.models.substance.Substance.
# A property that no source gives is left out, and a model that needs it refuses the product.
# Molar masses are bare numbers, in kg/mol: the mole is not among our units.
propane:
  label: {fr: propane, en: propane}
  properties: &propane
    molar_mass: {value: 0.04409, source: &annex_f {source: ch-lpg-framework-1995, at: F}}
    liquid_density: {value: 500 kg/m3, source: *annex_f}
    liquid_heat_capacity: {value: 2.39 kJ/kg/K, source: *annex_f}
    heat_capacity_ratio: {value: 1.13, source: *annex_f}
    boiling_point: {value: 231.05 K, source: *annex_f}
    critical_temperature: {value: 369.89 K, source: &coolprop_propane {source: coolprop, at: Propane}}
    critical_pressure: {value: 4251.2 kPa, source: *coolprop_propane}
    heat_of_vaporisation: {value: 426 kJ/kg, source: &release {source: ch-lpg-framework-1995, at: C2.1.1}}
    storage_heat_of_vaporisation: {value: 342 kJ/kg, source: *annex_f}
    heat_of_combustion: {value: 46.4 MJ/kg, source: *annex_f}
    lower_flammable_limit: {value: 2.1 %, source: *annex_f}
    upper_flammable_limit: {value: 9.5 %, source: *annex_f}
    burning_rate: {value: 0.099 kg/m2/s, source: &babrauskas {source: ineris-stations-2002, at: "III, tab. 8"}}
    extinction_coefficient: {value: 1.4 /m, source: *babrauskas}
    radiative_fraction: {value: 0.26, source: *babrauskas}
butane:
  label: {fr: butane, en: butane}
  properties:
    molar_mass: {value: 0.05812, source: *annex_f}
    liquid_density: {value: 578 kg/m3, source: *annex_f}
    liquid_heat_capacity: {value: 2.26 kJ/kg/K, source: *annex_f}
    heat_capacity_ratio: {value: 1.092, source: *annex_f}
    boiling_point: {value: 272.67 K, source: *annex_f}
    critical_temperature: {value: 425.13 K, source: &coolprop_butane {source: coolprop, at: n-Butane}}
    critical_pressure: {value: 3796 kPa, source: *coolprop_butane}
    heat_of_vaporisation: {value: 390 kJ/kg, source: *release}
    storage_heat_of_vaporisation: {value: 361 kJ/kg, source: *annex_f}
    heat_of_combustion: {value: 45.7 MJ/kg, source: *annex_f}
    lower_flammable_limit: {value: 1.8 %, source: {source: ch-lpg-framework-1995, at: 2.2.2}}  # annex F has 1.9 %
    upper_flammable_limit: {value: 8.5 %, source: *annex_f}
    burning_rate: {value: 0.078 kg/m2/s, source: *babrauskas}
    extinction_coefficient: {value: 2.7 /m, source: *babrauskas}
    radiative_fraction: {value: 0.30, source: *babrauskas}  # top of the range given
lpg:
  label: {fr: mélange propane-butane (traité comme du propane), en: propane-butane mixture (treated as propane)}
  properties: *propane
natural_gas:
  label: {fr: gaz naturel (traité comme du méthane), en: natural gas (treated as methane)}
  properties:
    molar_mass: {value: 0.016043, source: &coolprop_methane {source: coolprop, at: Methane}}
    heat_capacity_ratio: {value: 1.31, source: *coolprop_methane}
    boiling_point: {value: 111.15 K, source: &boiler_fuels {source: ineris-boilers-2016, at: "2.2, tab. 1"}}
    critical_temperature: {value: 190.56 K, source: *coolprop_methane}
    critical_pressure: {value: 4599.2 kPa, source: *coolprop_methane}
    heat_of_combustion: {value: 50 MJ/kg, source: *babrauskas}
    lower_flammable_limit: {value: 5 %, source: *boiler_fuels}
    upper_flammable_limit: {value: 15 %, source: *boiler_fuels}
petrol:
  label: {fr: essence, en: petrol}
  properties:
    liquid_density: {value: 740 kg/m3, source: *babrauskas}
    heat_of_vaporisation: {value: 330 kJ/kg, source: *babrauskas}
    heat_of_combustion: {value: 43.7 MJ/kg, source: *babrauskas}
    burning_rate: {value: 0.055 kg/m2/s, source: *babrauskas}
    extinction_coefficient: {value: 2.1 /m, source: *babrauskas}
    radiative_fraction: {value: 0.18, source: *babrauskas}
    lower_flammable_limit: {value: 1.4 %, source: &iec {source: iec-60079-20-1, at: Gasoline}}
    upper_flammable_limit: {value: 7.6 %, source: *iec}
    # Petrol is a mixture: n-pentane, one of its light ends, stands for its vapour.
    molar_mass: {value: 0.07215, source: &pentane {source: coolprop, at: n-Pentane}}
    boiling_point: {value: 309.21 K, source: *pentane}
    critical_temperature: {value: 469.7 K, source: *pentane}
    critical_pressure: {value: 3367.5 kPa, source: *pentane}
jet_fuel:
  label: {fr: kérosène, en: jet fuel}
  properties:
    liquid_density: {value: 820 kg/m3, source: *babrauskas}
    heat_of_vaporisation: {value: 670 kJ/kg, source: *babrauskas}
    heat_of_combustion: {value: 43.2 MJ/kg, source: *babrauskas}
    burning_rate: {value: 0.039 kg/m2/s, source: *babrauskas}  # blank in the study's copy of Babrauskas's table
    extinction_coefficient: {value: 3.5 /m, source: *babrauskas}
    radiative_fraction: {value: 0.35, source: *babrauskas}
heating_oil:
  label: {fr: fioul domestique, en: heating oil}
  properties: &heating_oil
    liquid_density: {value: 855 kg/m3, source: *boiler_fuels}  # middle of 830 to 880
    heat_of_combustion: {value: 42 MJ/kg, source: {source: ch-lpg-framework-1995, at: 2.2.2}}
    lower_flammable_limit: {value: 0.5 %, source: *boiler_fuels}
    upper_flammable_limit: {value: 5 %, source: *boiler_fuels}
    burning_rate: {value: 0.04 kg/m2/s, source: {source: ineris-boilers-2016, at: "annexe 5, 3.1"}}
diesel:
  label: {fr: gazole (traité comme du fioul domestique), en: diesel (treated as heating oil)}
  properties: *heating_oil
heavy_fuel_oil:
  label: {fr: fioul lourd, en: heavy fuel oil}
  properties:
    liquid_density: {value: 990 kg/m3, source: *boiler_fuels}  # middle of 920 to 1060
    heat_of_combustion: {value: 39.7 MJ/kg, source: *babrauskas}
    lower_flammable_limit: {value: 0.5 %, source: *boiler_fuels}
    upper_flammable_limit: {value: 5 %, source: *boiler_fuels}
    burning_rate: {value: 0.035 kg/m2/s, source: *babrauskas}
    extinction_coefficient: {value: 1.7 /m, source: *babrauskas}
