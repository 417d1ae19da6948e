# Point 4.9.4: safety devices.
- id: nozzle-hold-to-run
  like: fuel-devices/nozzle-hold-to-run
  clause: "4.9.4"

- id: nozzle-shutoff
  like: fuel-devices/nozzle-shutoff
  clause: "4.9.4"

- id: emergency-stop
  like: fuel-devices/emergency-stop
  clause: "4.9.4"

- id: call-point
  like: fuel-devices/call-point
  clause: "4.9.4"

- id: control-desk
  like: fuel-devices/control-desk
  clause: "4.9.4"
  calendar: since_2003

- id: flame-arresters
  like: fuel-devices/flame-arresters
  clause: "4.9.4"
  severity: major
  check_point: true

- id: flame-arrester-certificate
  like: fuel-devices/flame-arrester-certificate
  clause: "4.9.4"
  check_point: true

- id: tanker-earthing
  like: fuel-devices/tanker-earthing
  clause: "4.9.4"
