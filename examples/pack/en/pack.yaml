# A pack of your own. One language is enough. The page "Writing a pack" describes each key.
format: 1
id: own-standard
title: Company standard for boiler houses
source: own-standard
scope: {boiler_house: true}   # the installations covered
