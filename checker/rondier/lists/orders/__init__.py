"""A site's own prefectoral order, as a sheet with one prescription a row."""
