"""The code that is copied into a profile and runs in LibreOffice's own Python.

That Python may be as old as 3.8 and cannot see xlplate, so these modules import only the standard library,
UNO and each other. On the way to the worker a cell is JSON, with an error value as `{"error": "#N/A"}`.
"""
