"""The site plan. Only `hook` may be imported without one: the other modules load Shapely or pyproj."""
