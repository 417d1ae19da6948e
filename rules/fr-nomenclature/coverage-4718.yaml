# The rubrics of liquefied flammable gases.
- clause: "4718"
  about: {fr: Gaz inflammables liquéfiés (1412 jusqu'en 2015), en: Liquefied flammable gases (1412 until 2015)}
  status: checked
  rules: [4718-declared, 4718-regime, 4718-ceiling, 4718-cylinder-boundary]
- clause: "1414"
  about: {fr: Remplissage et distribution de gaz liquéfiés, en: Filling and dispensing of liquefied gases}
  status: not_covered
  reason:
    fr: La distribution de GPL carburant et l'emplissage de bouteilles ne sont pas classés.
    en: LPG dispensing and cylinder filling are not classified.
