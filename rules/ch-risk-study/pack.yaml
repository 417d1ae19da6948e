format: 1
id: ch-risk-study
title: {fr: Étude de risque (OPAM), en: Risk study (OPAM)}
summary:
  fr: Des arbres des causes et des événements à la courbe cumulative du diagramme probabilité-conséquences.
  en: From fault trees and event trees to the cumulative curve of the probability-consequence diagram.
source: ch-lpg-framework-1995
country: CH
needs: [barriers]
analysis: [plan, risk]
scope:
  accident: true
not_checked:
  - fr: Seuls les morts (indice n1) des accidents décrits entrent dans la courbe ; ni les blessés, ni l'environnement, ni les projectiles.
    en: Only the deaths (index n1) of the accidents described enter the curve; not injuries, the environment or fragments.
  - fr: Les lignes d'acceptabilité sont déduites des tableaux de CARBURA (2018). La décision revient à l'autorité (art. 7 OPAM).
    en: The acceptability lines are derived from CARBURA's tables (2018). The decision is the authority's (OPAM, art. 7).
parameters:
  # 4.2.3: R = 27.5 M^0.333, and 0.003 P M^0.666 deaths, which is 14.03 % of the people outdoors within 3 R.
  unit_radius: 27.5 m
  unit_mass: 1 t
  fireball_outdoors: 14.0302 %
  fireball_indoors: 90 %      # 50 to 90 %, within R
  cloud_outdoors: 50 %        # those indoors are only injured
derived:
  scenario:
    possible_frequency: frequency_possible(self)
  accident:
    drifts: harm in ["leak_cloud", "cloud"]
    # 4.2.3 deducts what valves of the required capacity would vent. Smaller ones earn nothing.
    vents_as_assumed: vented_before_rupture and at.relief_capacity >= relief_flow(at.surface)
    burning_mass: bleve_ch(content=at.capacity, surface=at.surface).fireball_mass if vents_as_assumed else at.capacity
    fireball_radius: unit_radius * (burning_mass / unit_mass) ** 0.333
    leak_reach: lpg_leak_ch(product=at.product, pipe_diameter=leaking_pipe_diameter, outdoor_density=0).lfl_distance
    outdoor_reach: >-
      0 if harm == "harmless" else 3 * fireball_radius if harm == "fireball"
      else leak_reach if harm == "leak_cloud" else harm_reach
    indoor_reach: fireball_radius if harm == "fireball" else harm_reach if harm == "circle" else 0
    outdoor_deaths: fireball_outdoors if harm == "fireball" else lethality_outdoors if harm == "circle" else cloud_outdoors
    indoor_deaths: fireball_indoors if harm == "fireball" else lethality_indoors if harm == "circle" else 0
