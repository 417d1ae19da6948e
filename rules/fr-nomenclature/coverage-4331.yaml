# The rubrics of flammable liquids other than fuels.
- clause: "4331"
  about: {fr: Liquides inflammables de catégorie 2 ou 3, en: Flammable liquids of category 2 or 3}
  status: review
  rules: [4331-category]
- clause: "4330"
  about: {fr: Liquides inflammables de catégorie 1, en: Flammable liquids of category 1}
  status: not_covered
  subject: site
  when: has_flammable_liquids
  reason: {fr: Ces liquides ne sont pas décrits., en: These liquids are not described.}
- clause: "1436"
  about: {fr: Liquides de point éclair entre 60 et 93 °C, en: Liquids with a flash point of 60 to 93 °C}
  status: not_covered
  subject: site
  when: has_flammable_liquids
  reason: {fr: Ces liquides ne sont pas décrits., en: These liquids are not described.}
