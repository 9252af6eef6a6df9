from typing import ClassVar, Final, final

from typing_extensions import Buffer

from . import (
    _Encodings,
    _ExchangeKey,
    _HashName,
    _Point,
    _PointArray,
    _Scalar,
    _ScalarArray,
    _SigningKey,
    _VerifyingKey,
)

__all__ = [
    "ORDER",
    "ExchangeKey",
    "Point",
    "PointArray",
    "Scalar",
    "ScalarArray",
    "SigningKey",
    "VerifyingKey",
    "hash_to_group",
    "verify_batch",
]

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

@final
class VerifyingKey(_VerifyingKey[VerifyingKey]): ...

@final
class SigningKey(_SigningKey[SigningKey, VerifyingKey]): ...

@final
class ExchangeKey(_ExchangeKey[ExchangeKey]): ...

def verify_batch(
    keys: _Encodings,
    messages: _Encodings,
    signatures: _Encodings,
    *,
    raw: bool = False,
    prehashed: _HashName | None = None,
) -> list[bool]: ...
def hash_to_group(data: Buffer, *, prehashed: _HashName | None = None) -> Point: ...
