# Every rubric here that has a declaration also has the periodic inspection, whatever an old receipt says.
derived:
  installation:
    recorded_regime: '"DC" if declared_regime == "D" else declared_regime'
