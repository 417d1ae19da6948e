# Point 9.1. The order calls for no periodic measurement, so these judge the readings that are entered.
- id: noise-emergence
  like: noise/emergence
  clause: "9.1"

- id: noise-at-boundary
  like: noise/boundary
  clause: "9.1"
