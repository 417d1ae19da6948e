# Build with: python -m rondier.documentation && mkdocs build --strict
site_name: Rondier
site_description: Vérifier une installation industrielle au regard des textes de sécurité français et suisses
use_directory_urls: false  # so that the pages also open from a folder, without a server

theme:
  name: material
  language: fr
  custom_dir: docs/theme
  font: false
  icon: {logo: material/clipboard-check-outline}
  palette: {primary: blue grey}
  features: [navigation.tabs, navigation.tabs.sticky, navigation.sections, navigation.prune, content.code.copy]
extra_css: [site.css]
extra: {generator: false}
extra_javascript: [search.js]
plugins: []  # search is our own: the theme's tells accents apart, and builds its index anew on every page
markdown_extensions: [attr_list, tables, fenced_code, {toc: {permalink: false}}]

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn
exclude_docs: |
  /theme/
  /pictures/*.py
# Reached from their indexes and by search: a menu of thousands of entries would be copied into every page.
not_in_nav: |
  **/reference/*/**

# The English sections mirror the French ones, page for page.
nav:
  - Accueil: index.md
  - Guides:
      - fr/index.md
      - fr/installer.md
      - fr/premiere-verification.md
      - fr/guide-inspecteur.md
      - fr/formulaire.md
      - fr/classeur.md
      - fr/valeurs.md
      - fr/rapports.md
      - fr/visites.md
      - fr/arrete.md
  - Règles:
      - fr/reference/applies.md
      - Par texte et article: fr/reference/coverage/index.md
      - Par recueil: fr/reference/packs/index.md
      - Par équipement: fr/reference/equipment/index.md
      - Par gravité: fr/reference/severities/index.md
      - fr/reference/sources.md
  - Installations:
      - fr/textes.md
      - fr/chaufferies.md
      - fr/rejets.md
      - fr/equipements-sous-pression.md
      - fr/stations-et-gpl.md
      - fr/gpl-suisse.md
      - fr/depots.md
  - Études de dangers:
      - fr/listes-de-barrieres.md
      - fr/barrieres.md
      - fr/effets.md
      - fr/plan.md
      - fr/risque.md
      - fr/arbres.md
      - fr/modeles.md
  - Référence:
      - fr/commandes.md
      - fr/fichier-de-site.md
      - fr/reference/facts/index.md
      - fr/reference/barrier-catalogue.md
      - fr/reference/failure-rates.md
      - Fiches des modèles: fr/reference/models/index.md
      - fr/reference/validation.md
  - English:
      - Guides:
          - overview.md
          - install.md
          - first-check.md
          - inspector-guide.md
          - form.md
          - workbook.md
          - files.md
          - reports.md
          - visits.md
          - own-order.md
      - Rules:
          - reference/applies.md
          - By text and clause: reference/coverage/index.md
          - By pack: reference/packs/index.md
          - By equipment: reference/equipment/index.md
          - By severity: reference/severities/index.md
          - reference/sources.md
      - Installations:
          - texts.md
          - boiler-houses.md
          - emissions.md
          - boiler-standards.md
          - stations-and-lpg.md
          - swiss-lpg.md
          - fuel-depots.md
      - Hazard studies:
          - barrier-lists.md
          - barriers.md
          - effects.md
          - plan.md
          - risk.md
          - trees.md
          - models.md
      - Reference:
          - command-line.md
          - site-file.md
          - reference/facts/index.md
          - reference/barrier-catalogue.md
          - reference/failure-rates.md
          - Model sheets: reference/models/index.md
          - reference/validation.md
      - Extending Rondier:
          - writing-a-pack.md
          - architecture.md
          - performance.md
          - documentation.md
