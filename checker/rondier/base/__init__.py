"""What every other package stands on: text, errors, units, display, files and the site record."""
