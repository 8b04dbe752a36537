"""How every command writes a file: whole, or not at all."""

import os
import secrets
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_STANDARD_OUTPUTS = (1, 2)  # the descriptors of the standard output and the standard error


def write_whole(path: Path, content: bytes) -> None:
    """If this fails, as on a full disk, an earlier file is as it was, and the error names it."""
    if descriptor := log_at(path):
        sys.stdout.flush()
        with open(descriptor, "wb", closefd=False) as log:
            log.write(content)
        return
    with _named_in_errors(path):
        if _is_a_device(path):
            path.write_bytes(content)
            return
        with _draft_beside(path) as (draft, target):
            with draft.open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())  # some disks report only now that they are full
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)


def require_writable(path: Path) -> None:
    """Fail now as `write_whole` would later, as far as that can be foreseen. Nothing is changed."""
    if not (log_at(path) or _is_a_device(path)):
        with _named_in_errors(path), _draft_beside(path):
            pass


def log_at(path: Path) -> int | None:
    """The descriptor by which the shell has given us this file to print into, if it has.

    Such a file is a job's log. Replacing it would lose what the job prints before and after.
    """
    if not path.is_file():
        return None
    if os.path.realpath(path.parent) == os.path.realpath("/dev/fd"):
        return int(path.name)
    for descriptor in _STANDARD_OUTPUTS:
        with suppress(OSError):  # it may be closed
            if os.path.samestat(os.fstat(descriptor), path.stat()):
                return descriptor
    return None


def _is_a_device(path: Path) -> bool:
    """Or a pipe. Neither can be replaced."""
    return path.exists() and not path.is_file()


@contextmanager
def _draft_beside(path: Path) -> Iterator[tuple[Path, Path]]:
    """A new, empty file, and the file that it may be renamed to. Otherwise it is removed."""
    target = Path(os.path.realpath(path))  # so that a link stays a link
    if os.path.lexists(target):
        target.open("ab").close()  # fails if it is read-only, or a loop of links
    draft = target.with_name(f".gkpaper-{secrets.token_hex(4)}")
    draft.touch(exist_ok=False)
    try:
        yield draft, target
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def _named_in_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        message = f"cannot write {path}, so it is left as it was: {error.strerror}"
        if isinstance(error, PermissionError):
            message += ". Close the file if another program has it open, or choose another folder"
        raise OSError(message) from error
