"""The tests import the package that CMake has assembled."""

import os
import sys
from pathlib import Path

BUILD = os.environ.get("SIGMOLLER_BUILD", Path(__file__).resolve().parents[2] / "build")
sys.path.insert(0, str(Path(BUILD, "python")))
