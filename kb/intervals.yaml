# How often, in words. Case and accents do not matter. « Bimensuel » is left out: people use it in both senses.
intervals:
  1 day: [quotidien, quotidienne, quotidiennement, journalier, journalière, journellement, daily]
  1 week: [hebdomadaire, hebdomadairement, hebdo, weekly]
  1 month: [mensuel, mensuelle, mensuellement, monthly]
  2 months: [bimestriel, bimestrielle, bimestriellement]
  3 months: [trimestriel, trimestrielle, trimestriellement, quarterly]
  6 months: [semestriel, semestrielle, semestriellement, half-yearly, six-monthly, semi-annual, semiannual, semi-annually, twice yearly]
  12 months: [annuel, annuelle, annuellement, annual, annually, yearly]
  24 months: [biennal, biennale, bisannuel, bisannuelle, biennial, two-yearly]
  36 months: [triennal, triennale, triennial]
  48 months: [quadriennal, quadriennale]
  60 months: [quinquennal, quinquennale]
  120 months: [décennal, décennale]
spans: {trimestre: 3 months, quarter: 3 months, semestre: 6 months}
times: {once: 1 fois, twice: 2 fois}
