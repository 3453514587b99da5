# SPDX-License-Identifier: GPL-3.0-or-later
"""The mean of a series whose successive values are alike."""

from math import sqrt

import numpy as np

from .fields import Array


def mean_and_error(values: Array, blocks: int = 5) -> tuple[float, float]:
    """The standard error is that of the means of successive blocks."""
    means = np.array([part.mean() for part in np.array_split(values, blocks)])
    return float(values.mean()), float(means.std(ddof=1) / sqrt(blocks))
