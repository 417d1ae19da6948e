# The rubric of loading bays.
- clause: "1434"
  about: {fr: Chargement de citernes et de récipients mobiles, en: Loading of tankers and mobile containers}
  status: checked
  rules: [1434-ceiling, 1434-simultaneous-flow]
