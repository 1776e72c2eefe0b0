"""Holding samples out, scoring what is predicted of them, and the limits that follow from those errors."""
