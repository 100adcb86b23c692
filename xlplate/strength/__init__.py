"""Strength by effective width: Usami and Ge, and one file per design code."""
