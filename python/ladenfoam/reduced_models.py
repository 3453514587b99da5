# SPDX-License-Identifier: GPL-3.0-or-later
"""The zero-dimensional models of conversion in Capecelatro's section 5.4.

A rate is k / alphaPacked times the mean solid fraction, in 1/s.
"""

from math import lgamma

import numpy as np

from .fields import Array

TRIPLE_CONSTANT = 3


def issangya_variance(solid: float) -> float:
    """Eq. 5.12."""
    return (1.584 * solid * (0.55 - solid)) ** 2


def running_integral(ages: Array, values: Array) -> Array:
    steps = np.diff(ages) * (values[1:] + values[:-1]) / 2
    return np.concatenate([[0], np.cumsum(steps)])


def homogeneous(ages: Array, rates: Array) -> Array:
    """Eq. 5.10, as a share of the first mean. Ages start at zero."""
    return np.asarray(np.exp(-running_integral(ages, rates)))


def with_covariance(ages: Array, rates: Array, excess: Array) -> Array:
    """Eq. 5.9. excess is the covariance over the mean solid fraction.

    It is taken to be linear within a step, which is then integrated exactly.
    """
    means = [1.0]
    for step, span in enumerate(np.diff(running_integral(ages, rates))):
        kept = np.exp(-span)
        mean_kept = -np.expm1(-span) / span if span > 0 else 1
        means.append(
            kept * means[-1] - (mean_kept - kept) * excess[step]
            - (1 - mean_kept) * excess[step + 1])
    return np.array(means)


def moment_closure(
    ages: Array, rates: Array, solid: float, variance: float,
    constant: float = TRIPLE_CONSTANT,
) -> tuple[Array, Array]:
    """Return the mean and covariance by Eqs. 5.9, 5.11 and 5.13.

    Of Eq. 5.11, only the reaction's terms are kept. The pair is then linear.
    """
    spread = np.sqrt(variance) / solid
    system = -np.array([[1, 1], [spread ** 2, 1 + constant * spread]])
    # Both are real, but newer NumPy returns them as complex numbers.
    growths, modes = (part.real for part in np.linalg.eig(system))
    amounts = np.linalg.solve(modes, [1, 0])
    history = modes @ (amounts[:, None] * np.exp(
        np.outer(growths, running_integral(ages, rates))))
    return history[0], solid * history[1]


def lognormal_parameters(mean: float, variance: float) -> tuple[float, float]:
    """Eq. 5.17, with the square of the mean that the thesis leaves out."""
    spread = float(np.log1p(variance / mean ** 2))
    return float(np.log(mean)) - spread / 2, spread ** 0.5


def lognormal(values: Array, mean: float, variance: float) -> Array:
    centre, width = lognormal_parameters(mean, variance)
    density = np.exp(-((np.log(values) - centre) / width) ** 2 / 2)
    return np.asarray(density / (values * width * np.sqrt(2 * np.pi)))


def beta(values: Array, mean: float, variance: float) -> Array:
    """Eqs. 5.18 to 5.21, with b = a (1 - mean) / mean. NaN for a spike."""
    if not 0 < variance < mean * (1 - mean):
        return np.full(len(values), np.nan)
    a = mean * (mean * (1 - mean) / variance - 1)
    b = a * (1 - mean) / mean
    return np.asarray(np.exp(
        (a - 1) * np.log(values) + (b - 1) * np.log1p(-values)
        + lgamma(a + b) - lgamma(a) - lgamma(b)))


def presumed_covariance(
    solid: float, variance: float, given: Array, means: Array
) -> float:
    """Eq. 5.14, from the conditional means at the given solid fractions.

    The integral over a beta density is its mean, whatever its variance.
    """
    centre, width = lognormal_parameters(solid, variance)
    deviations = np.linspace(-7, 7, 1401)
    weights = np.exp(-deviations ** 2 / 2)
    fractions = np.exp(centre + width * deviations)
    return float(np.average(
        (fractions - solid) * np.interp(fractions, given, means),
        weights=weights))


def time_to_99(ages: Array, means: Array) -> float:
    """Of means that start at one. NaN if they never fall so far."""
    beyond = np.flatnonzero(means <= 0.01)
    if len(beyond) == 0:
        return np.nan
    pair = [beyond[0], beyond[0] - 1]
    logarithms = np.log(np.maximum(means[pair], 1e-300))
    return float(np.interp(np.log(0.01), logarithms, ages[pair]))
