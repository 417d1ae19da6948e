# Rubrics 4331 and 1434: what the equipment described cannot settle.
- id: 4331-category
  title: {fr: Catégorie des liquides inflammables, en: Category of the flammable liquids}
  clause: "4331"
  subject: flammable_liquid_store
  parameters: {declaration_4330: 1 t}
  applies: today >= seveso_3_wording and site.flammable_liquids >= declaration_4330
  exempt:
    fr: Le stock est sous le seuil de toutes les rubriques de liquides inflammables.
    en: The stock is below the threshold of every rubric for flammable liquids.
  review:
    fr: >-
      Confirmer que ces liquides sont de catégorie 2 ou 3, à température et pression ordinaires : sinon la rubrique 4330
      s'applique dès {declaration_4330}. Régime calculé sous 4331 : {site.regime_4331}.
    en: >-
      Confirm that these liquids are of category 2 or 3, at ordinary temperature and pressure: otherwise rubric 4330
      applies from {declaration_4330}. Regime worked out under 4331: {site.regime_4331}.
  requirement:
    fr: La rubrique 4331 vise les liquides de catégorie 2 ou 3 qui ne relèvent pas de la rubrique 4330.
    en: Rubric 4331 takes the liquids of category 2 or 3 that rubric 4330 does not.
  verify:
    fr: Lire la catégorie sur les fiches de données de sécurité.
    en: Read the category on the safety data sheets.
  examples:
    - {given: {capacity: 1 t}, outcome: review}
    - {given: {capacity: 0.9 t}, outcome: not_applicable}
