"""Reading an xlsx package, and changing its cells while every other byte stays as it was."""
