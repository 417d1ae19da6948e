"""Rule packs: their YAML forms, compiled into rules."""
