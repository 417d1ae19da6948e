# Chapter 5 and point 7.2: drains, the separator and its waste.
- id: drainage
  like: fuel-water/drainage
  clause: "5.3"

- id: drain-distance
  like: fuel-water/drain-distance
  clause: "5.3"

- id: sampling-point
  like: fuel-water/sampling-point
  clause: "5.3"

- id: separator-monitoring
  like: fuel-water/separator-monitoring
  clause: "5.9"

- id: separator
  like: fuel-water/separator
  clause: "5.10"
  severity: major
  check_point: true

- id: separator-cleaning
  like: fuel-water/separator-cleaning
  clause: "5.10"
  check_point: true

- id: separator-closure
  like: fuel-water/separator-closure
  clause: "5.10"

- id: separator-size
  like: fuel-water/separator-size
  clause: "5.10"

- id: waste-records
  like: fuel-operation/waste-records
  clause: "7.2"
  check_point: true
