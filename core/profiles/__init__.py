"""Soil profiles: from horizons to standard depths."""
