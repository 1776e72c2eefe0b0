"""Management zones: from rasters to polygons that a machine can work."""
