# Articles 3 and 50: fuels and accidental spills.
- {id: fuel-register, like: boiler-operation/fuel-register, clause: art. 3.VI}
- {id: floor-sealed, like: fr-installation/floor-sealed, clause: art. 50.II, subject: boiler_house}
- {id: spill-collection, like: fr-installation/spill-collection, clause: art. 50.II, subject: boiler_house}
- {id: bunds, like: boiler-bunds/bunds, clause: art. 50.III}
- {id: bund-volume, like: boiler-large-stores/authorised-bund-volume, clause: art. 50.III}
- {id: bund-tightness, like: boiler-bunds/bund-tightness, clause: art. 50.V}
- {id: no-gravity-drain, like: boiler-large-stores/no-gravity-drain, clause: art. 50.V}
- {id: incompatible-products, like: boiler-bunds/incompatible-products, clause: art. 50.V}
