"""The defaults that the dialogs and the library share. That of a choice is its first option."""

CONFIDENCE = 0.9
SEED = 1
REALISATIONS = 100
FOR_TOTALS, FOR_CHANGE = 200, 400  # realisations; those of a change come in pairs
MAP_SMOOTHING = 1.0
DISCOUNT_MAP = True
CONDITIONAL = True
DEPTHS = (0, 5, 15, 30, 60, 100, 200)
SMOOTHING = 0.1
LEAST_SHARE = 0.75
SIZE = 50
