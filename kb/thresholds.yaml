# Effect thresholds for people and structures. A model's distance to a level takes the level's name.
flux:
  unit: kW/m2
  label: {fr: Flux thermique, en: Heat flux}
  levels:
    flux_3:
      value: 3 kW/m2
      label:
        fr: 3 kW/m², effets irréversibles (SEI)
        en: 3 kW/m², irreversible effects (SEI)
      source: &order {source: fr-pcig-2005, at: annexe 2}
    flux_5:
      value: 5 kW/m2
      label:
        fr: 5 kW/m², effets létaux (SEL) ; destruction de vitres
        en: 5 kW/m², lethal effects (SEL); windows destroyed
      source: *order
    flux_8:
      value: 8 kW/m2
      label:
        fr: 8 kW/m², effets létaux significatifs (SELS) ; effets domino
        en: 8 kW/m², significant lethal effects (SELS); domino effects
      source: *order
    flux_16:
      value: 16 kW/m2
      label:
        fr: 16 kW/m², dégâts très graves hors béton
        en: 16 kW/m², very serious damage except to concrete
      source: *order
    flux_20:
      value: 20 kW/m2
      label:
        fr: 20 kW/m², dégâts très graves au béton
        en: 20 kW/m², very serious damage to concrete
      source: *order
    flux_200:
      value: 200 kW/m2
      label:
        fr: 200 kW/m², ruine du béton
        en: 200 kW/m², concrete ruined
      source: *order

overpressure:
  unit: mbar
  label: {fr: Surpression, en: Overpressure}
  levels:
    overpressure_20:
      value: 20 mbar
      label:
        fr: 20 mbar, blessures par bris de vitres
        en: 20 mbar, injuries from broken glass
      source: *order
    overpressure_50:
      value: 50 mbar
      label:
        fr: 50 mbar, effets irréversibles (SEI) ; dégâts légers
        en: 50 mbar, irreversible effects (SEI); light damage
      source: *order
    overpressure_140:
      value: 140 mbar
      label:
        fr: 140 mbar, effets létaux (SEL) ; dégâts graves
        en: 140 mbar, lethal effects (SEL); serious damage
      source: *order
    overpressure_200:
      value: 200 mbar
      label:
        fr: 200 mbar, effets létaux significatifs (SELS) ; effets domino
        en: 200 mbar, significant lethal effects (SELS); domino effects
      source: *order
    overpressure_300:
      value: 300 mbar
      label:
        fr: 300 mbar, dégâts très graves
        en: 300 mbar, very serious damage
      source: *order

dose:
  unit: (kW/m²)^4/3·s  # a label only: doses are plain numbers in this unit
  label: {fr: Dose thermique, en: Thermal dose}
  levels:
    dose_600:
      value: 600
      label:
        fr: 600 (kW/m²)^4/3·s, effets irréversibles (SEI)
        en: 600 (kW/m²)^4/3·s, irreversible effects (SEI)
      source: *order
    dose_1000:
      value: 1000
      label:
        fr: 1000 (kW/m²)^4/3·s, effets létaux (SEL)
        en: 1000 (kW/m²)^4/3·s, lethal effects (SEL)
      source: *order
    dose_1800:
      value: 1800
      label:
        fr: 1800 (kW/m²)^4/3·s, effets létaux significatifs (SELS)
        en: 1800 (kW/m²)^4/3·s, significant lethal effects (SELS)
      source: *order

exclusion:
  unit: mbar
  label: {fr: Surpression de la zone d'exclusion, en: Exclusion zone overpressure}
  levels:
    overpressure_170:
      value: 170 mbar
      label:
        fr: 170 mbar, zone d'exclusion (hors arrêté de 2005)
        en: 170 mbar, exclusion zone (not in the 2005 order)
      source: {source: algiers-thesis-2016, at: IV.3.1.1}
    overpressure_700:
      value: 700 mbar
      label:
        fr: 700 mbar, létalité directe (hors arrêté de 2005)
        en: 700 mbar, direct lethality (not in the 2005 order)
      source: {source: algiers-thesis-2016, at: tab. 15}
