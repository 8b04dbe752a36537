"""`python -m gkpaper`, for when the `gkpaper` command is not on the PATH."""

from gkpaper.cli import main

raise SystemExit(main())
