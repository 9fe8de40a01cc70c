"""Array types. Unless a function says otherwise, age is the last axis and any before it are a batch."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
