"""`make bench`: gkpaper against its peers, then how its cost grows."""

import os

for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ[variable] = "1"

from tests.benchmarks import growth, ratios, redraw  # noqa: E402  (threads come first)

ratios.main()
growth.main()
redraw.main()
