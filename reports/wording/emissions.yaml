other_fuel:
  fr: "Le combustible de l'essai {test} n'est pas l'un de ceux de l'appareil : indiquez le seul combustible brûlé pendant l'essai."
  en: "The fuel of test {test} is not one of the appliance's: give the single fuel burnt during the test."
