# Failure rates quoted in annex 6 of the INERIS boiler guide (ineris-boilers-2016), each with its database.
# Only rows whose reading is certain are kept: merged cells blur the FRED and Handboek pipes, most pumps and some hoses.
# `rate` is a value or a range, for one item, `per` year, operation or demand. `event` is a choice of `reference_event`.
# Pipes, whose rates are per metre, are in models/pipe-leak-frequency.yaml.
databases:
  FRED: Failure Rate and Event Data for use within Risk Assessments (2012)
  Handboek: Handboek Faalfrequenties (2009)
  BEVI: Reference manual BEVI risk assessment (2009)
  Reldat: Hazardous Materials Release and Accident Frequencies for Process Plant (2006)
  ICSI: Fréquence des événements initiateurs d'accidents et disponibilité des barrières (2006)
  GTDLI: Guide de maîtrise des risques technologiques dans les dépôts de liquides inflammables (2008)
  OGP: Storage incident frequencies (2010)
  OREDA: Offshore Reliability Database (SINTEF)

sections:
  - at: "2"
    title: {fr: Capacités sous pression, en: Pressure vessels}
    rows:
      - {databases: [FRED], rate: [2e-6, 6e-6], per: year, event: vessel_rupture,
         mode: {fr: rupture catastrophique, en: catastrophic rupture}}
      - {databases: [FRED], rate: [5e-6], per: year,
         mode: {fr: brèche de 50 mm, en: 50 mm hole}}
      - {databases: [FRED], rate: [5e-6], per: year,
         mode: {fr: brèche de 25 mm, en: 25 mm hole}}
      - {databases: [FRED], rate: [1e-6], per: year,
         mode: {fr: brèche de 13 mm, en: 13 mm hole}}
      - {databases: [FRED], rate: [4e-5], per: year,
         mode: {fr: brèche de 5 mm, en: 5 mm hole}}
      - {databases: [BEVI], rate: [5e-7], per: year, event: vessel_rupture,
         mode: {fr: vidange instantanée, en: instantaneous release}}
      - {databases: [BEVI], rate: [5e-7], per: year,
         mode: {fr: vidange en 10 min, en: release in 10 min}}
      - {databases: [OGP], rate: [2.3e-5], per: year,
         mode: {fr: brèche de 2 mm, en: 2 mm hole}}
      - {databases: [OGP], rate: [1.2e-5], per: year,
         mode: {fr: brèche de 5 mm, en: 5 mm hole}}
      - {databases: [OGP], rate: [7.1e-6], per: year,
         mode: {fr: brèche de 25 mm, en: 25 mm hole}}
      - {databases: [OGP], rate: [4.3e-7], per: year,
         mode: {fr: brèche de 100 mm, en: 100 mm hole}}
      - {databases: [OGP], rate: [4.7e-7], per: year, event: vessel_rupture,
         mode: {fr: rupture catastrophique, en: catastrophic rupture}}
      - {databases: [OGP], rate: [1e-7, 1e-5], per: year,
         mode: {fr: BLEVE, en: BLEVE}}
  - at: "3"
    title: {fr: Échangeurs tubulaires, en: Tube exchangers}
    rows:
      - {databases: [OREDA], rate: [3e-2], per: year,
         mode: {fr: fuite externe, en: external leak}}
      - {databases: [OREDA], rate: [6e-2], per: year,
         mode: {fr: transfert thermique insuffisant, en: insufficient heat transfer}}
      - {databases: [OREDA], rate: [3.9e-2], per: year,
         mode: {fr: mesure anormale, en: abnormal instrument reading}}
      - {databases: [BEVI], rate: [1e-5], per: year,
         mode: {fr: rupture de 10 tubes, en: rupture of 10 tubes}}
      - {databases: [BEVI], rate: [1e-3], per: year, event: tube_rupture,
         mode: {fr: rupture d'un tube, en: rupture of one tube}}
      - {databases: [BEVI], rate: [1e-2], per: year,
         mode: {fr: brèche de 10 % du diamètre d'un tube, en: hole of 10 % of a tube's diameter}}
      - {databases: [Handboek], rate: [7.1e-3], per: year, event: tube_rupture,
         mode: {fr: rupture d'un tube, en: rupture of one tube}}
      - {databases: [Handboek], rate: [1.3e-5], per: year,
         mode: {fr: rupture de l'échangeur, en: rupture of the exchanger}}
      - {databases: [Handboek], rate: [1.6e-5], per: year,
         mode: {fr: brèche de 50 à 150 mm dans la calandre, en: 50 to 150 mm hole in the shell}}
      - {databases: [Handboek], rate: [3.9e-3], per: year,
         mode: {fr: brèche de 25 à 50 mm dans la calandre, en: 25 to 50 mm hole in the shell}}
      - {databases: [Handboek], rate: [6e-3], per: year,
         mode: {fr: brèche de 25 mm au plus dans la calandre, en: hole of up to 25 mm in the shell}}
      - {databases: [Reldat], rate: [3.4e-2], per: year,
         mode: {fr: fuite d'un tube, en: tube leak}}
      - {databases: [Reldat], rate: [1.1e-2], per: year,
         mode: {fr: fuite d'un joint, en: gasket leak}}
  - at: "4"
    title: {fr: Citernes routières et ferroviaires, en: Road and rail tankers}
    rows:
      - {databases: [BEVI], rate: [1e-5], per: year, event: tanker_rupture,
         mode: {fr: vidange instantanée, en: instantaneous release}}
      - {databases: [BEVI], rate: [5e-7], per: year,
         mode: {fr: vidange par le plus gros piquage, en: release through the largest connection}}
      - {databases: [BEVI], rate: [5.8e-9], per: year,
         mode: {fr: feu de nappe après vidange instantanée, en: pool fire after an instantaneous release}}
  - at: "5"
    title: {fr: Réservoirs atmosphériques, en: Atmospheric tanks}
    rows:
      - {databases: [FRED], rate: [5e-6], per: year, event: tank_rupture,
         mode: {fr: ruine (450 m³ et plus), en: catastrophic release (450 m³ and over)}}
      - {databases: [FRED], rate: [1e-4], per: year,
         mode: {fr: rejet majeur (450 m³ et plus), en: major release (450 m³ and over)}}
      - {databases: [FRED], rate: [2.5e-3], per: year,
         mode: {fr: rejet mineur (450 m³ et plus), en: minor release (450 m³ and over)}}
      - {databases: [FRED], rate: [2e-3], per: year,
         mode: {fr: rejet par le toit, en: release through the roof}}
      - {databases: [FRED], rate: [1.6e-5], per: year, event: tank_rupture,
         mode: {fr: ruine (moins de 450 m³), en: catastrophic release (under 450 m³)}}
      - {databases: [FRED], rate: [1e-4], per: year,
         mode: {fr: rejet majeur (moins de 450 m³), en: major release (under 450 m³)}}
      - {databases: [FRED], rate: [1e-3], per: year,
         mode: {fr: rejet mineur (moins de 450 m³), en: minor release (under 450 m³)}}
      - {databases: [BEVI], rate: [5e-6], per: year, event: tank_rupture,
         mode: {fr: vidange instantanée, en: instantaneous release}}
      - {databases: [BEVI], rate: [5e-6], per: year,
         mode: {fr: vidange en 10 min, en: release in 10 min}}
      - {databases: [Reldat], rate: [1e-5], per: year, event: tank_rupture,
         mode: {fr: rupture catastrophique, en: catastrophic rupture}}
      - {databases: [Reldat], rate: [2e-4], per: year,
         mode: {fr: fuite de 50 mm et plus, en: leak of 50 mm and over}}
      - {databases: [Reldat], rate: [1e-3], per: year,
         mode: {fr: fuite de 25 à 50 mm, en: 25 to 50 mm leak}}
      - {databases: [Reldat], rate: [4e-3], per: year,
         mode: {fr: fuite de moins de 25 mm, en: leak under 25 mm}}
  - at: "7"
    title: {fr: Pompes, en: Pumps}
    rows:
      - {databases: [ICSI], rate: [1e-1, 1], per: year, event: pump_failure,
         mode: {fr: défaillance de toute nature, en: failure of any kind}}
      - {databases: [GTDLI], rate: [1e-3], per: year,
         mode: {fr: fuite d'une pompe de dépotage, en: leak from an unloading pump}}
  - at: "8"
    title: {fr: Vannes, en: Valves}
    rows:
      - {databases: [ICSI], rate: [1e-1], per: year, event: control_valve_failure,
         mode: {fr: défaillance d'une vanne de régulation, en: control valve failure}}
      - {databases: [ICSI], rate: [1e-3, 1e-2], per: demand,
         mode: {fr: défaillance d'une vanne tout ou rien, en: on-off valve failure}}
      - {databases: [FRED, BEVI], rate: [1e-4], per: demand,
         mode: {fr: défaillance d'une vanne manuelle, en: manual valve failure}}
      - {databases: [FRED, BEVI], rate: [3e-2], per: demand,
         mode: {fr: défaillance d'une vanne télécommandée, en: remotely operated shut-off valve failure}}
      - {databases: [FRED, BEVI], rate: [1e-2], per: demand,
         mode: {fr: défaillance d'une vanne automatique, en: automatic shut-off valve failure}}
      - {databases: [FRED, BEVI], rate: [1.3e-2], per: demand,
         mode: {fr: défaillance d'un limiteur de débit, en: excess flow valve failure}}
      - {databases: [FRED, BEVI], rate: [2e-4], per: year,
         mode: {fr: fuite pulvérisée, en: spray release}}
  - at: "9"
    title: {fr: Joints et brides, en: Gaskets and flanges}
    rows:
      - {databases: [FRED], rate: [5e-6], per: year, event: flange_failure,
         mode: {fr: défaillance d'une bride, en: flange failure}}
      - {databases: [FRED], rate: [1e-7], per: year,
         mode: {fr: défaillance d'un joint spiralé, en: spiral-wound gasket failure}}
      - {databases: [ICSI], rate: [1e-7, 1e-5], per: year,
         mode: {fr: défaillance d'un joint statique, en: static gasket failure}}
      - {databases: [FRED], rate: [5e-6], per: year,
         mode: {fr: fuite pulvérisée, en: spray release}}
      - {databases: [Reldat], rate: [3.1e-5], per: year,
         mode: {fr: trou de moins de 10 mm (bride de moins de 3 pouces), en: hole under 10 mm (flange under 3 in)}}
      - {databases: [Reldat], rate: [4e-6], per: year,
         mode: {fr: trou de 10 à 25 mm (bride de moins de 3 pouces), en: hole 10 to 25 mm (flange under 3 in)}}
      - {databases: [Reldat], rate: [4.4e-6], per: year,
         mode: {fr: trou de 25 à 100 mm (bride de moins de 3 pouces), en: hole 25 to 100 mm (flange under 3 in)}}
      - {databases: [Reldat], rate: [4e-7], per: year,
         mode: {fr: trou de plus de 100 mm (bride de moins de 3 pouces), en: hole over 100 mm (flange under 3 in)}}
      - {databases: [Reldat], rate: [4.7e-5], per: year,
         mode: {fr: trou de moins de 10 mm (bride de 3 à 11 pouces), en: hole under 10 mm (flange 3 to 11 in)}}
      - {databases: [Reldat], rate: [2.8e-5], per: year,
         mode: {fr: trou de 10 à 25 mm (bride de 3 à 11 pouces), en: hole 10 to 25 mm (flange 3 to 11 in)}}
      - {databases: [Reldat], rate: [2.8e-5], per: year,
         mode: {fr: trou de 25 à 100 mm (bride de 3 à 11 pouces), en: hole 25 to 100 mm (flange 3 to 11 in)}}
      - {databases: [Reldat], rate: [3.6e-6], per: year,
         mode: {fr: trou de plus de 100 mm (bride de 3 à 11 pouces), en: hole over 100 mm (flange 3 to 11 in)}}
      - {databases: [Reldat], rate: [8.4e-5], per: year,
         mode: {fr: trou de moins de 10 mm (bride de plus de 11 pouces), en: hole under 10 mm (flange over 11 in)}}
      - {databases: [Reldat], rate: [4e-6], per: year,
         mode: {fr: trou de 10 à 25 mm (bride de plus de 11 pouces), en: hole 10 to 25 mm (flange over 11 in)}}
      - {databases: [Reldat], rate: [4e-6], per: year,
         mode: {fr: trou de 25 à 100 mm (bride de plus de 11 pouces), en: hole 25 to 100 mm (flange over 11 in)}}
      - {databases: [Reldat], rate: [6.9e-6], per: year,
         mode: {fr: trou de plus de 100 mm (bride de plus de 11 pouces), en: hole over 100 mm (flange over 11 in)}}
  - at: "10"
    title: {fr: Flexibles de camion, en: Road tanker hoses}
    rows:
      - {databases: [FRED], rate: [4e-5], per: operation, event: hose_rupture,
         mode: {fr: rupture (équipement de base), en: rupture (basic facilities)}}
      - {databases: [FRED], rate: [4e-6], per: operation, event: hose_rupture,
         mode: {fr: rupture (équipement moyen), en: rupture (average facilities)}}
      - {databases: [FRED], rate: [2e-7], per: operation, event: hose_rupture,
         mode: {fr: rupture (avec systèmes de sécurité), en: rupture (with safety systems)}}
      - {databases: [FRED], rate: [1e-6], per: operation,
         mode: {fr: brèche de 15 mm (équipement de base), en: 15 mm hole (basic facilities)}}
      - {databases: [FRED], rate: [4e-7], per: operation,
         mode: {fr: brèche de 15 mm (autres équipements), en: 15 mm hole (other facilities)}}
      - {databases: [FRED], rate: [1.3e-5], per: operation,
         mode: {fr: brèche de 5 mm (équipement de base), en: 5 mm hole (basic facilities)}}
      - {databases: [FRED], rate: [6e-6], per: operation,
         mode: {fr: brèche de 5 mm (autres équipements), en: 5 mm hole (other facilities)}}
  - at: "11"
    title: {fr: Soupapes, en: Relief valves}
    rows:
      - {databases: [OREDA], rate: [7.01e-4, 2.02e-2], per: demand,
         mode: {fr: refus d'ouverture (test annuel), en: failure to open (yearly test)}}
      - {databases: [OREDA], rate: [9.64e-4, 4.92e-2], per: year,
         mode: {fr: fuite en position fermée, en: leak when closed}}
      - {databases: [OREDA], rate: [3.33e-3], per: year, event: relief_valve_opening,
         mode: {fr: ouverture intempestive (moyenne), en: spurious opening (mean)}}
      - {databases: [ICSI], rate: [1e-3, 1e-1], per: demand,
         mode: {fr: refus d'ouverture, en: failure to open}}
      - {databases: [ICSI], rate: [1e-3, 1e-1], per: year, event: relief_valve_opening,
         mode: {fr: ouverture intempestive, en: spurious opening}}
      - {databases: [ICSI], rate: [1e-4], per: year,
         mode: {fr: ouverture à plein débit, en: opening at full flow}}
      - {databases: [BEVI], rate: [2e-5], per: year,
         mode: {fr: ouverture à plein débit, en: opening at full flow}}
  - at: "12"
    title: {fr: Autres événements, en: Other events}
    rows:
      - {databases: [ICSI], rate: [1e-1], per: year, event: control_failure,
         mode: {fr: défaillance d'une régulation, en: control loop failure}}
      - {databases: [ICSI], rate: [1e-2, 1e-1], per: year, event: power_loss,
         mode: {fr: perte de l'alimentation électrique, en: loss of power}}
      - {databases: [ICSI], rate: [1e-1, 1], per: year, event: utility_loss,
         mode: {fr: perte d'une utilité, en: loss of a utility}}
      - {databases: [ICSI], rate: [1e-4, 1e-3], per: operation, event: routine_error,
         mode: {fr: erreur sur une tâche habituelle, en: error in a routine task}}
      - {databases: [ICSI], rate: [1e-2], per: operation, event: procedure_error,
         mode: {fr: erreur sur une action non répétitive, en: error in a non-repetitive action}}
