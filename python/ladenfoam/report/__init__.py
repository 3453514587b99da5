# SPDX-License-Identifier: GPL-3.0-or-later
"""ladenReport: a case's results as plots, a ParaView picture and a page."""


class Refusal(Exception):
    """Ends the command with this message and status 1."""
