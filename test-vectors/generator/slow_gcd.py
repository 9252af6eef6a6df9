"""A search for values that take the most division steps to invert."""

BEAM = 400
# The top bits are tried exhaustively.
FREE_BITS = 5

# Twice δ, the rows of the matrix that the steps so far make, and the low bits of the value.
State = tuple[int, int, int, int, int, int]


def count_steps(modulus: int, value: int) -> int:
    two_delta, f, g, steps = 1, modulus, value, 0
    while g != 0:
        if two_delta > 0 and g % 2:
            two_delta, f, g = -two_delta, g, -f
        two_delta, g, steps = two_delta + 2, (g + g % 2 * f) // 2, steps + 1
    return steps


def extend(modulus: int, state: State, position: int, bit: int) -> State:
    two_delta, u, v, q, r, value = state
    value |= bit << position
    if (q * modulus + r * value) >> position & 1:
        if two_delta > 0:
            two_delta, u, v, q, r = -two_delta, q, r, -u, -v
        q, r = q + u, r + v
    return two_delta + 2, 2 * u, 2 * v, q, r, value


def size(state: State) -> int:
    """How little the steps have shrunk f and g. δ says how far apart the two should be."""
    two_delta, u, v, q, r, _ = state
    shift = min(abs(two_delta), 40)
    f_size, g_size = (u * u + v * v) << 40, (q * q + r * r) << 40
    larger, smaller = (f_size, g_size) if two_delta > 0 else (g_size, f_size)
    return (larger >> (shift + 1) // 2) + (smaller << shift // 2)


def slowest_values(modulus: int, count: int) -> list[tuple[int, int]]:
    """Pairs of a step count and a value. A beam search picks the value's bits, lowest first."""
    searched_bits = modulus.bit_length() - FREE_BITS
    beam: list[State] = [(1, 1, 0, 0, 1, 0)]
    for position in range(searched_bits):
        states = (extend(modulus, state, position, bit) for state in beam for bit in (0, 1))
        beam = sorted(states, key=size, reverse=True)[:BEAM]
    values = (state[-1] | top << searched_bits for state in beam for top in range(1 << FREE_BITS))
    return sorted((count_steps(modulus, value), value) for value in values if value < modulus)[
        -count:
    ]
