from collections.abc import Iterable
from typing import SupportsIndex, final

from typing_extensions import Buffer

from . import _Encoded, _Encodings, _SecretKey

__all__ = ["MessageHash", "SigningKey", "VerifyingKey", "verify_batch"]

@final
class MessageHash(_Encoded[MessageHash]):
    @staticmethod
    def from_elements(elements: Iterable[SupportsIndex]) -> MessageHash: ...
    @staticmethod
    def from_elements_reduced(elements: Iterable[SupportsIndex]) -> MessageHash: ...
    def to_elements(self) -> list[int]: ...

@final
class VerifyingKey(_Encoded[VerifyingKey]):
    def verify_hash(self, hash: MessageHash, signature: Buffer) -> None: ...

@final
class SigningKey(_SecretKey[SigningKey]):
    def verifying_key(self) -> VerifyingKey: ...
    def sign_hash(self, hash: MessageHash) -> bytes: ...

def verify_batch(
    keys: _Encodings, hashes: Iterable[MessageHash], signatures: _Encodings
) -> list[bool]: ...
