"""The `gkpaper` command. The work of each subcommand is in the module of its name."""

import argparse
import io
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

import gkpaper
from gkpaper.cli import fit
from gkpaper.cli.messages import say
from gkpaper.cli.notebooks import hand_out

INTERRUPTED = 130  # the exit status that shells give to Ctrl-C


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"gkpaper: error: {message} (see '{self.prog} --help')\n")


def _figures(args: argparse.Namespace) -> None:
    from gkpaper.cli.figures import write_figures  # matplotlib is slow to load

    write_figures(args.out.expanduser())


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="gkpaper", description="A companion to the Guyer-Krumhansl equation.")
    parser.add_argument("--version", action="version", version=f"gkpaper {gkpaper.__version__}")
    commands = parser.add_subparsers(required=True, metavar="{figures,notebooks,fit}")

    figures = commands.add_parser("figures", help="write Figures 1 and 2 as PDF, PNG and CSV")
    figures.add_argument(
        "--out", type=Path, default=Path("figures"), metavar="DIR", help="default: figures"
    )
    figures.set_defaults(run=_figures)

    notebooks = commands.add_parser("notebooks", help="copy the chapters to a folder")
    notebooks.add_argument("folder", type=Path, metavar="DIR", help="no file in it is replaced")
    notebooks.add_argument("--solutions", action="store_true", help="add the worked solutions")
    notebooks.set_defaults(run=lambda args: hand_out(args.folder.expanduser(), args.solutions))

    fitting = commands.add_parser("fit", help="fit both laws to measured flash curves")
    fit.add_arguments(fitting)
    fitting.set_defaults(run=fit.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status. Each error or warning takes one line."""
    if isinstance(sys.stdout, io.TextIOWrapper):  # a console may lack a character of a file name
        sys.stdout.reconfigure(errors="backslashreplace")
    words = list(sys.argv[1:] if argv is None else argv)
    args = _parser().parse_args(fit.shielded(words) if words[:1] == ["fit"] else words)
    try:
        args.run(args)
    except (ValueError, OSError) as error:
        say("error", error)
        return 1
    except KeyboardInterrupt:
        say("error", "interrupted")
        return INTERRUPTED
    return 0
