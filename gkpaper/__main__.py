"""The process behind `gkpaper`, and behind `python -m gkpaper` for when that is not on the PATH."""

import os
import signal
import sys
from contextlib import suppress
from typing import NoReturn

from gkpaper.cli import INTERRUPTED, main


def run() -> NoReturn:
    """Run one command, and end the process."""
    status = main()
    # A shell's loop stops only if its command dies of the Ctrl-C, and not if it exits after one.
    if status == INTERRUPTED and os.name == "posix":
        with suppress(OSError):  # the reader of a pipe may have died of it first
            sys.stdout.flush()
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        signal.raise_signal(signal.SIGINT)
    sys.exit(status)


if __name__ == "__main__":
    run()
