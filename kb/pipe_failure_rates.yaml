# BEVI rates for pipes, flanges and welds included, as quoted in annex 6, section 6 of the INERIS boiler guide.
# A hole is 10 % of the diameter above ground, and 20 mm below.
medium_diameters: {from: 75 mm, to: 150 mm}
above_ground:
  small: {hole: 5e-6 /m/year, rupture: 1e-6 /m/year}
  medium: {hole: 2e-6 /m/year, rupture: 3e-7 /m/year}
  large: {hole: 5e-7 /m/year, rupture: 1e-7 /m/year}
buried:
  gas_pipeline: {hole: 6.3e-8 /m/year, rupture: 7e-9 /m/year}
  nen_3650: {hole: 4.58e-7 /m/year, rupture: 1.53e-7 /m/year}
  buried: {hole: 1.5e-6 /m/year, rupture: 5e-7 /m/year}
