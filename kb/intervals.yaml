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
numbers: {un: 1, une: 1, deux: 2, trois: 3, quatre: 4, cinq: 5, six: 6, sept: 7, huit: 8, neuf: 9, dix: 10, onze: 11, douze: 12, treize: 13,
          quatorze: 14, quinze: 15, seize: 16, vingt: 20, vingts: 20, trente: 30, quarante: 40, cinquante: 50, soixante: 60, cent: 100, cents: 100,
          mille: 1000, one: 1, two: 2, three: 3, four: 4, five: 5, ten: 10, twelve: 12}
times: {once: 1 fois, twice: 2 fois}
