# Building the font cache prints a note, which would otherwise land in a notebook's output.
import matplotlib.font_manager  # noqa: F401
