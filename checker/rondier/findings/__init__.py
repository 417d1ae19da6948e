"""What a check produces: plain data that every report format prints."""
