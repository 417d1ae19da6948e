# The traffic that CARBURA's 2018 supplement assumes (section 5, tables 1 and 4): 4 trains an hour of each type, 20 hours a day.
suburban: {daily: 80, length: 150 m, braking: 200 m, speed: 60 km/h, passengers: 550}
regional: {daily: 80, length: 150 m, braking: 200 m, speed: 60 km/h, passengers: 150}
intercity: {daily: 80, length: 300 m, braking: 400 m, speed: 100 km/h, passengers: 250}
