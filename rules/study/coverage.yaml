# What INERIS objected to in a filed study: filling-station study, 5.3, remarks 10 to 17.
- clause: 5.3.1 (10)
  about: {fr: Fuite plus forte avec une pompe à refoulement, en: A larger leak with a pressure pump}
  status: not_covered
  reason:
    fr: Le volume répandu est celui du fichier ; le type de pompe n'est pas lu.
    en: The volume spilt is the file's; the type of pump is not read.
- clause: 5.3.1 (11, 12)
  about: {fr: Scénarios plus graves que celui retenu, en: Scenarios worse than the one chosen}
  status: review
  rules: [omitted-scenario]
- clause: 5.3.1 (13)
  about: {fr: Pièces examinées, en: Documents examined}
  status: out_of_scope
  reason: {fr: Simple renvoi., en: A cross-reference only.}
- clause: 5.3.2 (14 à 17)
  about:
    fr: Débit de combustion, flamme coupée à l'auvent, pouvoir émissif, distances divisées par deux
    en: Burning rate, flame cut at the canopy, emissive power, distances halved
  status: checked
  rules: [filed-distance]
