# The rubrics of liquefied flammable gases.
- clause: "4718"
  about: {fr: Gaz inflammables liquéfiés (1412 jusqu'en 2015), en: Liquefied flammable gases (1412 until 2015)}
  status: checked
  rules: [4718-declared, 4718-regime, 4718-ceiling, 4718-cylinder-boundary]
- clause: "1414"
  about: {fr: Remplissage et distribution de gaz liquéfiés, en: Filling and dispensing of liquefied gases}
  status: checked
  rules: [1414-declared]
