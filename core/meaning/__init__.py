"""What a number means: no value, a direction, another unit, or a variance."""
