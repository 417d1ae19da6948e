format: 1
id: fr-pcig-2005
title: {fr: "Gravité, cinétique et grille de risque", en: "Gravity, kinetics and risk grid"}
summary:
  fr: Compte les personnes exposées hors du site, en déduit la gravité et place chaque accident sur la grille.
  en: Counts the people exposed outside the site, derives the gravity and places each accident on the grid.
source: fr-pcig-2005
country: FR
needs: [barriers]
analysis: [plan, risk]
scope:
  scenario: is_graded
out_of_scope:
  fr: Aucun scénario n'a de gravité annoncée, ni des effets avec une probabilité ou un voisinage décrit.
  en: No scenario has a claimed gravity, or effects together with a probability or described surroundings.
not_checked:
  - fr: L'arrêté ne s'impose qu'aux installations soumises à autorisation ; il est appliqué à tout scénario fourni.
    en: The order binds only installations under authorisation; it is applied to any scenario supplied.
  - fr: Le cumul des accidents dans une même case, les effets toxiques, les projectiles et le souffle d'un BLEVE.
    en: The number of accidents in one cell, toxic effects, fragments and the blast of a BLEVE.
  - fr: La gravité d'un scénario sans phénomène décrit est celle qu'annonce l'exploitant.
    en: The gravity of a scenario with no phenomenon described is the one the operator claims.
derived:
  scenario:
    is_graded: stated(self, "claimed_gravity")
    gravity_settled: "True"
    gravity:
      value: claimed_gravity
      label: &gravity {fr: Gravité, en: Gravity}
  effect_scenario:
    is_graded: stated(self, "claimed_gravity") or is_audited or describes_surroundings(site)
    gravity_settled: zones_settled(self)
    reach_sels:
      value: zone_reach(self, "sels")
      label: {fr: Portée des effets létaux significatifs, en: Reach of significant lethal effects}
    reach_sel: max(zone_reach(self, "sel"), reach_sels)
    reach_sei: max(zone_reach(self, "sei"), reach_sel)
    exposed_sels:
      value: people_within(self, reach_sels)
      label: {fr: Personnes exposées aux effets létaux significatifs, en: People exposed to significant lethal effects}
    exposed_sel:
      value: people_within(self, reach_sel)
      label: {fr: Personnes exposées aux effets létaux, en: People exposed to lethal effects}
    exposed_sei:
      value: people_within(self, reach_sei)
      label: {fr: Personnes exposées aux effets irréversibles, en: People exposed to irreversible effects}
    # Annex 3. Exactly 10 or 100 people fall in two levels, or in none, and take the worse. "At most 1" includes 1.
    gravity:
      value: >-
        "disastrous" if exposed_sels >= 10 or exposed_sel > 100 or exposed_sei > 1000
        else "catastrophic" if exposed_sels > 1 or exposed_sel >= 10 or exposed_sei >= 100
        else "important" if exposed_sels > 0 or exposed_sel > 1 or exposed_sei >= 10
        else "serious" if leaves_site(self, reach_sel) or exposed_sel > 0 or exposed_sei >= 1
        else "moderate" if leaves_site(self, reach_sei) or exposed_sei > 0
        else "none"
      label: *gravity
      choices:
        none: {fr: sans effet hors du site, en: no effect off site}
        moderate: {fr: modéré, en: moderate}
        serious: {fr: sérieux, en: serious}
        important: {fr: important, en: important}
        catastrophic: {fr: catastrophique, en: catastrophic}
        disastrous: {fr: désastreux, en: disastrous}
