# Un recueil de règles à vous. Une seule langue suffit. Chaque clé est décrite dans la page « Writing a pack ».
format: 1
id: own-standard
title: Standard interne des chaufferies
source: own-standard
scope: {boiler_house: true}   # les installations visées
