other_fuel:
  fr: "Le combustible de l'essai {test} n'est pas l'un de ceux de l'appareil : indiquez le seul combustible brûlé pendant l'essai."
  en: "The fuel of test {test} is not one of the appliance's: give the single fuel burnt during the test."
before_change:
  fr: "La mesure {test} est antérieure à la mise en service de l'appareil ou à son changement de combustible : saisissez une mesure faite depuis."
  en: "Test {test} dates from before the appliance was commissioned or changed fuel: enter one made since."
later_measurement:
  fr: "La mesure {test} est antérieure à la dernière mesure périodique : saisissez les résultats de celle-ci."
  en: "Test {test} is older than the last periodic measurement: enter the results of that one."
