from typing import ClassVar, Final, final

from . import _Point, _PointArray, _Scalar, _ScalarArray

__all__ = ["ORDER", "Point", "PointArray", "Scalar", "ScalarArray"]

ORDER: Final[int]

@final
class Scalar(_Scalar[Scalar]):
    ZERO: ClassVar[Scalar]
    ONE: ClassVar[Scalar]

@final
class Point(_Point[Point, Scalar]):
    IDENTITY: ClassVar[Point]
    GENERATOR: ClassVar[Point]

@final
class ScalarArray(_ScalarArray[ScalarArray, Scalar]): ...

@final
class PointArray(_PointArray[PointArray, Point, Scalar, ScalarArray]): ...
