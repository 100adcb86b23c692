"""Calculating on formualizer, which is given only what it is known to get right."""
