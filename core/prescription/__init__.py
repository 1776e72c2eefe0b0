"""From maps and a rule to the rates that a machine follows."""
