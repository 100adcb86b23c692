"""Excel on Windows as a host: an add-in whose VBA wrappers call `server` through xlwings.

Only `server` imports xlwings. On Windows that import registers an exit handler which ends any Excel that
has no workbook window, and no command of ours should do that.
"""
