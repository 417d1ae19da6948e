# The two conditions of French hazard studies for a release at ground level: boiler guide, 5.3.2 and table 8.
# Our models read the wind and the temperature; none reads the stability class.
- label: {fr: "F3 (3 m/s, 15 °C)", en: "F3 (3 m/s, 15 °C)"}
  inputs: {wind_speed: 3 m/s, temperature: 15 °C}
- label: {fr: "D5 (5 m/s, 20 °C)", en: "D5 (5 m/s, 20 °C)"}
  inputs: {wind_speed: 5 m/s, temperature: 20 °C}
