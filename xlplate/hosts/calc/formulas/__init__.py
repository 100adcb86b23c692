"""What a formula says and what it depends on, whichever engine calculates it."""
