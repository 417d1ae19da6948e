"""The site plan. Shapely and pyproj load only when a site has one: `analysis` imports their users late."""
