"""Output that is written whole or not at all."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from xlplate.errors import CommandError


@dataclass(frozen=True)
class Problem:
    """A cell or row that got no result, in output that was written all the same."""

    where: str
    reason: str


def check_target(target: Path, force: bool) -> None:
    """Refuse an output path that cannot be used, before any long work."""
    if target.is_dir():
        raise CommandError(f"{target} is a folder; name a file")
    if not target.parent.is_dir():
        raise CommandError(f"the folder {target.parent} does not exist")
    if target.exists() and not force:
        raise CommandError(f"{target} exists; add --force to replace it")


@contextmanager
def whole_file(target: Path, force: bool) -> Iterator[Path]:
    """Yield a path to write, which takes the place of `target` only if the block completes."""
    check_target(target, force)
    partial = target.with_name(f".{target.stem}.{secrets.token_hex(4)}.partial{target.suffix}")
    try:
        yield partial
        check_target(target, force)
        if target.exists():
            partial.chmod(target.stat().st_mode)
        partial.replace(target)
    except PermissionError as error:
        raise CommandError(f"cannot write {target}: it is open in another program, or read-only") from error
    except OSError as error:
        raise CommandError(f"cannot write {target}: {error.strerror or error}") from error
    finally:
        partial.unlink(missing_ok=True)
