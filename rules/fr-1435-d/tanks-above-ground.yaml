# Point 4.10.1: storage above ground.
- id: no-mobile-tanks
  like: fuel-bunds/no-mobile-tanks
  clause: "4.10.1"
  check_point: true

- id: bund-volume
  like: fuel-bunds/bund-volume
  clause: "4.10.1"
  check_point: true

- id: drum-bund-volume
  like: fuel-bunds/drum-bund-volume
  clause: "4.10.1"
  check_point: true

- id: bund-condition
  like: fuel-bunds/bund-condition
  clause: "4.10.1"
  check_point: true

- id: level-gauge
  like: fuel-bunds/level-gauge
  clause: "4.10.1"
  check_point: true

- id: feed-pipes
  like: fuel-bunds/feed-pipes
  clause: "4.10.1"
