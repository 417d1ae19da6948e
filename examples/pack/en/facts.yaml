# The facts that Rondier does not know yet. A name that begins with own_ will never be taken.
facts:
  own_last_drill:
    of: [boiler_house]
    type: date
    record: true   # something done: the answer may be "never"
    label: Last drill
    question: When was the last gas cut-off drill?
    says: The last drill was on {value}
    if_no: No drill has been held.
