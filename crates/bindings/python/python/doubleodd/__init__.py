"""Fast prime-order groups, signatures and key exchange on double-odd elliptic curves.

jq255e, jq255s, do255e and do255s are suites with the same names, and jq255e is the fastest.
ecgfp5 is a group alone, and lighter has the signatures of the Lighter exchange.

The mathematics is Thomas Pornin's. This code has had no outside audit.
"""

from ._native import (
    InvalidSignature,
    __version__,
    active_backend,
    do255e,
    do255s,
    ecgfp5,
    jq255e,
    jq255s,
    lighter,
)

__all__ = [
    "InvalidSignature",
    "__version__",
    "active_backend",
    "do255e",
    "do255s",
    "ecgfp5",
    "jq255e",
    "jq255s",
    "lighter",
]
