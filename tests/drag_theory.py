# SPDX-License-Identifier: GPL-3.0-or-later
"""The drag laws' factor F, in f = 3 pi mu d eps s F, written from the papers.

Re is eps |s| d / nu, with s the slip.
"""

from math import exp, log10, sqrt

from scipy.optimize import brentq


def single_sphere(re):
    return 1 + 0.15 * re ** 0.687 if re < 1000 else 0.44 * re / 24


def tenneti(eps, re):
    phi = 1 - eps
    whole_force = (
        single_sphere(re) / eps ** 3 + 5.81 * phi / eps ** 3
        + 0.48 * phi ** (1 / 3) / eps ** 4
        + phi ** 3 * re * (0.95 + 0.61 * phi ** 3 / eps ** 2))
    return eps * whole_force


def wen_yu(eps, re):
    return single_sphere(re) * eps ** -3.65


def ergun_wen_yu(eps, re):
    if eps >= 0.8:
        return wen_yu(eps, re)
    return (150 * (1 - eps) + 1.75 * re) / (18 * eps ** 2)


def tsuji(eps, re):
    if eps < 0.8:
        return ergun_wen_yu(eps, re)
    return (single_sphere(re) if re < 1000 else 0.43 * re / 24) * eps ** -3.7


def beetstra(eps, re):
    phi = 1 - eps
    viscous = 10 * phi / eps ** 2 + eps ** 2 * (1 + 1.5 * sqrt(phi))
    if re == 0:
        return viscous
    return viscous + 0.413 * re / (24 * eps ** 2) * (
        (1 / eps + 3 * eps * phi + 8.4 * re ** -0.343)
        / (1 + 10 ** (3 * phi) * re ** (-0.5 - 2 * phi)))


def di_felice(eps, re):
    dip = exp(-(1.5 - log10(re)) ** 2 / 2) if re > 0 else 0
    return single_sphere(re) * eps ** (0.65 * dip - 3.7)


def happel(eps, re):
    x = (1 - eps) ** (1 / 3)
    return eps * single_sphere(re) * (3 + 2 * x ** 5) / (
        3 - 4.5 * x + 4.5 * x ** 5 - 3 * x ** 6)


def syamlal_obrien(eps, re):
    re = max(re / eps, 1e-30)
    a = eps ** 4.14
    b = 0.8 * eps ** 1.28 if eps <= 0.85 else eps ** 2.65
    ratio = (a - 0.06 * re + sqrt(
        (0.06 * re) ** 2 + 0.12 * re * (2 * b - a) + a ** 2)) / 2
    return re * (0.63 + 4.8 / sqrt(re / ratio)) ** 2 / (24 * ratio ** 2)


LAWS = {
    "Stokes": lambda eps, re: 1 / eps,
    "SchillerNaumann": lambda eps, re: single_sphere(re / eps) / eps,
    "sphereDrag": lambda eps, re: (
        1 + (re / eps) ** (2 / 3) / 6 if re < 1000 * eps
        else 0.424 * re / eps / 24),
    "Tenneti": tenneti,
    "WenYu": wen_yu,
    "ErgunWenYu": ergun_wen_yu,
    "Tsuji": tsuji,
    "Beetstra": beetstra,
    "DiFelice": di_felice,
    "Happel": happel,
    "SyamlalOBrien": syamlal_obrien,
}


def bed_gradient(law, eps, speed, d, nu):
    """The fall of kinematic pressure per length, at a superficial speed."""
    factor = LAWS[law](eps, speed * d / nu)
    return 18 * nu * (1 - eps) * factor * speed / (eps * d ** 2)


def settling_slip(law, eps, d, density_ratio, nu):
    stokes = (density_ratio - 1) * 9.81 * d ** 2 / (18 * nu)
    return brentq(
        lambda s: s * LAWS[law](eps, eps * s * d / nu) - stokes,
        0, 2 * stokes, xtol=1e-12 * stokes)
