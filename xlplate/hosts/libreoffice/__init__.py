"""LibreOffice Calc as a host.

A cell calls a Basic wrapper, which hands its arguments to `bridge` in LibreOffice's own Python. That
Python has no NumPy, so the bridge asks a `worker` process in xlplate's. Basic is used, and not a Calc
add-in, because only a Basic function is loaded from and saved to an .xlsx under its bare name.
"""
