# Articles 4 and 9 to 19.
- id: identification
  like: depot-buried/buried-identification
  clause: "4"

- id: distance
  like: depot-buried/buried-distance
  clause: "9"

- id: double-wall
  like: depot-buried/double-wall
  clause: "10, 16"

- id: fittings
  like: depot-buried/buried-fittings
  clause: "11, 12"

- id: vent
  like: depot-buried/buried-vent
  clause: "13"

- id: pipes
  like: depot-buried/buried-pipes
  clause: "14"

- id: pipe-monitoring
  like: depot-buried/pipe-monitoring
  clause: "14, 19"

- id: leak-detector-check
  like: depot-buried/leak-detector-check
  clause: "15"

- id: leak-alarm-test
  like: depot-buried/leak-alarm-test
  clause: "15"

- id: single-wall-tests
  like: depot-buried/single-wall-tests
  clause: "17, 18"

- id: weekly-gauging
  like: depot-buried/weekly-gauging
  clause: "18"
