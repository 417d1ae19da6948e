"""From a leak to its effects: jets and drifting clouds."""
