"""`python -m xlplate` is the `xlplate` command."""

from xlplate.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
