# What the release, dispersion and blast models rest on, beyond the reports.
coolprop:
  title: {fr: "CoolProp, bibliothèque de propriétés thermodynamiques", en: "CoolProp, thermodynamic property library"}
  short: {fr: CoolProp, en: CoolProp}
  force: study
  held: true
  version: {fr: "8.1.0", en: "8.1.0"}
msb-b06-105:
  title:
    fr: "Agence suédoise de protection civile (MSB), document B06-105, 2017 : ajustement des courbes multi-énergie"
    en: "Swedish Civil Contingencies Agency (MSB), document B06-105, 2017: fits of the multi-energy curves"
  short: {fr: MSB B06-105, en: MSB B06-105}
  force: study
  held: false
britter-mcquaid:
  title:
    fr: Britter et McQuaid, corrélations de dispersion des gaz lourds
    en: Britter and McQuaid, dense gas dispersion correlations
  short: {fr: Britter-McQuaid, en: Britter-McQuaid}
  force: study
  held: false
api-521:
  title: {fr: "API 521, longueur de flamme et source ponctuelle", en: "API 521, flame length and point source"}
  short: {fr: API 521, en: API 521}
  force: standard
  held: false
hyram:
  title: {fr: "Sandia, HyRAM 6.1, calculs de jets de méthane et de propane", en: "Sandia, HyRAM 6.1, methane and propane jet runs"}
  short: {fr: HyRAM 6.1, en: HyRAM 6.1}
  force: study
  held: false
mackay-matsugu:
  title:
    fr: Mackay et Matsugu, corrélation d'évaporation d'une nappe
    en: Mackay and Matsugu, pool evaporation correlation
  short: {fr: Mackay-Matsugu, en: Mackay-Matsugu}
  force: study
  held: false
planas-casal:
  title:
    fr: Planas et Casal, énergie de détente irréversible d'un liquide surchauffé
    en: Planas and Casal, irreversible expansion energy of a superheated liquid
  short: {fr: Planas-Casal, en: Planas-Casal}
  force: study
  held: false
iec-60079-20-1:
  title:
    fr: CEI 60079-20-1 (2010), limites d'explosivité, lues dans la bibliothèque Python chemicals 1.5.2
    en: IEC 60079-20-1 (2010), flammable limits, read in the Python library chemicals 1.5.2
  short: {fr: CEI 60079-20-1, en: IEC 60079-20-1}
  force: standard
  held: false
separate-calculation:
  title:
    fr: Calcul refait à part, d'après les équations des sources et sans le code de Rondier
    en: A calculation redone separately, from the sources' equations and without Rondier's code
  short: {fr: Calcul séparé, en: Separate calculation}
  force: private
  version: {fr: Celle du logiciel, en: That of the software}
