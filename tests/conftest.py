import os
from pathlib import Path

import pytest
from hypothesis import settings

# Tests run side by side, and BLAS threads that compete for the cores make them several times slower.
os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def outside_data():
    """Other people's data, which the project may check against but not carry."""
    folder = os.environ.get("SHIGEN_OUTSIDE_DATA")
    if not folder:
        pytest.skip("SHIGEN_OUTSIDE_DATA is unset")
    return Path(folder)
