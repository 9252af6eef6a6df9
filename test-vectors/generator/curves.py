"""The two groups by the chord-and-tangent law, on Python integers."""

from dataclasses import dataclass

# A point (x, y) of the curve. None is the point at infinity.
CurvePoint = tuple[int, int] | None
# An element of G: N, or a point whose x is not a square.
Element = tuple[int, int]

N: Element = (0, 0)


def to_bytes(value: int) -> bytes:
    return value.to_bytes(32, "little")


def to_int(data: bytes) -> int:
    return int.from_bytes(data, "little")


@dataclass(frozen=True)
class Curve:
    """y² = x(x² + ax + b) modulo q, with 2r points."""

    letter: str
    q: int
    a: int
    b: int
    r: int
    generator_w: int

    def div(self, numerator: int, denominator: int) -> int:
        return numerator * pow(denominator, -1, self.q) % self.q

    def is_square(self, value: int) -> bool:
        return pow(value, (self.q - 1) // 2, self.q) != self.q - 1

    def sqrt(self, value: int) -> int:
        """The even root of a square, by Cipolla's method."""
        q, value = self.q, value % self.q
        if value == 0:
            return 0
        t = next(t for t in range(q) if not self.is_square(t * t - value))
        omega_squared, real, imaginary = t * t - value, 1, 0
        for bit in bin((q + 1) // 2)[2:]:
            real, imaginary = real**2 + imaginary**2 * omega_squared, 2 * real * imaginary
            if bit == "1":
                real, imaginary = real * t + imaginary * omega_squared, real + imaginary * t
            real, imaginary = real % q, imaginary % q
        assert real * real % q == value
        return q - real if real % 2 else real

    def chord_and_tangent(self, p1: CurvePoint, p2: CurvePoint) -> CurvePoint:
        if p1 is None or p2 is None:
            return p1 or p2
        (x1, y1), (x2, y2) = p1, p2
        if x1 != x2:
            slope = self.div(y2 - y1, x2 - x1)
        elif (y1 + y2) % self.q == 0:
            return None
        else:
            slope = self.div(3 * x1 * x1 + 2 * self.a * x1 + self.b, 2 * y1)
        x3 = (slope * slope - self.a - x1 - x2) % self.q
        return x3, (slope * (x1 - x3) - y1) % self.q

    def add(self, p1: Element, p2: Element) -> Element:
        total = self.chord_and_tangent(self.chord_and_tangent(p1, p2), N)
        assert total is not None
        return total

    def negate(self, point: Element) -> Element:
        return point[0], -point[1] % self.q

    def multiply(self, point: Element, multiplier: int) -> Element:
        total = N
        for bit in bin(multiplier)[2:]:
            total = self.add(total, total)
            if bit == "1":
                total = self.add(total, point)
        return total

    def with_slope(self, w: int) -> Element | None:
        """The element of G on the line y = w·x, other than N."""
        middle = self.a - w * w
        if not self.is_square(middle * middle - 4 * self.b):
            return None
        root = self.sqrt(middle * middle - 4 * self.b)
        roots = (self.div(sign * root - middle, 2) for sign in (1, -1))
        x = next(x for x in roots if not self.is_square(x))
        return x, x * w % self.q

    @property
    def generator(self) -> Element:
        point = self.with_slope(self.generator_w)
        assert point is not None
        return point

    def map(self, f: int) -> Element:
        """The specification's map, with every division done where it stands."""
        q, big_b, f = self.q, self.a**2 - 4 * self.b, f % self.q

        def g(x: int) -> int:
            return x**3 - 2 * self.a * x**2 + big_b * x

        if self.letter == "e":
            if f == 0:
                return N
            c, d = self.div(1 - big_b, 4 * f), 8 * f * f
            x1, x2 = f + c, self.sqrt(-1) * (f - c)
            n1, n2 = d * d * g(x1), d * d * g(x2)
            candidates = [(x1, n1, d), (x2, n2, d), (x1 * x2, n1 * n2, d * d)]
        else:
            d = (1 - f * f) % q
            if d == 0:
                return N
            v = self.div(-2, d)
            candidates = [(v, d**4 * g(v), d * d), (-v - 2, d**4 * g(-v - 2), -d * d)]
        x, y = next((x, self.div(self.sqrt(n), d)) for x, n, d in candidates if self.is_square(n))
        if y == 0:
            return N
        u = self.div(x, y)
        image_x = 4 * self.b * u * u % q
        return image_x, image_x * self.div(u * (x * x - big_b), 2 * x) % q


QS, QE = 2**255 - 3957, 2**255 - 18651
RS = 2**254 + 56904135270672826811114353017034461895
RE = 2**254 - 131528281291764213006042413802501683931
DO255S = Curve("s", QS, -1, pow(2, -1, QS), RS, pow(3, -1, QS))
DO255E = Curve("e", QE, 0, -2, RE, 1)
