# NF E 32-020-1 and NF E 32-106, from annexes 3 and 4 of the INERIS guide on industrial boilers.
format: 1
id: nf-e-32-020
title: {fr: "NF E 32-020 : modes d'exploitation des chaudières", en: "NF E 32-020: boiler operating modes"}
summary:
  fr: >-
    Puissance, surveillance, vérifications, alarmes et sécurités des quatre modes d'exploitation, d'après le guide
    INERIS.
  en: Power, watch, checks, alarms and trips of the four operating modes, as the INERIS guide reports them.
source: nf-e-32-020
country: FR
parameters: {least_steam_pressure: 0.5 bar, least_volume: 25 L}
scope:
  boiler: >-
    volume > least_volume and (fluid == "superheated_water" or (fluid == "steam" and max_pressure >
    least_steam_pressure))
out_of_scope:
  fr: >-
    La norme vise les générateurs de plus de 25 L produisant de la vapeur à plus de 0,5 bar ou de l'eau à plus de 110
    °C.
  en: The standard covers boilers over 25 L that make steam above 0.5 bar or water above 110 °C.
not_checked:
  - fr: >-
      Les prescriptions de la NF E 32-020 et de la NF E 32-106 que le guide ne rapporte pas : robinetterie, pompes,
      contrôle de chauffe hors gaz naturel, équipement propre à l'eau surchauffée.
    en: >-
      What NF E 32-020 and NF E 32-106 require and the guide does not report: valves, pumps, firing instruments for
      other fuels, equipment specific to superheated water.
  - fr: >-
      Les autres référentiels reconnus pour l'exploitation sans présence humaine permanente, dont la notice du
      fabricant, qui peuvent remplacer cette norme.
    en: >-
      The other recognised specifications for unattended operation, the maker's instructions among them, which may
      stand in for this standard.
