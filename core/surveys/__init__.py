"""A survey before any method: its columns, units, dates and groups, and which of its rows are faulty."""
