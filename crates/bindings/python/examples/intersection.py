"""Private set intersection of two sets of identifiers, in chunks, on threads or on a Dask cluster.

    pip install tqdm distributed
    python intersection.py [--size 1000000] [--dask [SCHEDULER]]

Each party hashes its identifiers to the group and multiplies them by its secret. The other party
multiplies them by its own. The two products are equal exactly where the identifiers are. This
trusts both parties to follow the protocol, and a cluster's workers with their party's secret.
Here one process plays both. A real server would also shuffle its identifiers.
"""

import argparse
import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import ExitStack
from typing import TypeVar

from doubleodd.jq255e import PointArray, Scalar
from tqdm import tqdm

TAG = b"doubleodd example: intersection"
CHUNK = 4096
T = TypeVar("T")


def blind(identifiers: list[bytes], secret: Scalar) -> bytes:
    return bytes(PointArray.hash_with_tag(identifiers, TAG) * secret)


def blind_again(wire: bytes, secret: Scalar) -> bytes:
    return bytes(PointArray.from_bytes(wire) * secret)


def pipeline(
    pool: Executor, work: Callable[[T, Scalar], bytes], chunks: Iterable[T], secret: Scalar
) -> Iterator[bytes]:
    """The results in order. Unlike `pool.map`, it holds only a few chunks at a time."""
    waiting: deque[Future[bytes]] = deque()
    for chunk in chunks:
        waiting.append(pool.submit(work, chunk, secret))
        if len(waiting) > 2 * (os.cpu_count() or 1):
            yield waiting.popleft().result()
    yield from (future.result() for future in waiting)


def doubly_blinded(pool: Executor, users: range, own: Scalar, other: Scalar) -> Iterator[bytes]:
    starts = range(0, len(users), CHUNK)
    chunks = ([b"user %d" % user for user in users[i : i + CHUNK]] for i in starts)
    wires = pipeline(pool, blind_again, pipeline(pool, blind, chunks, own), other)
    for wire in tqdm(wires, total=len(starts), unit="chunk"):
        yield from (wire[i : i + 32] for i in range(0, len(wire), 32))


def intersect(pool: Executor, of_client: range, of_server: range) -> list[int]:
    client, server = Scalar.random(), Scalar.random()
    known = set(doubly_blinded(pool, of_server, server, client))
    products = doubly_blinded(pool, of_client, client, server)
    return [user for user, product in zip(of_client, products, strict=True) if product in known]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--size", type=int, default=1_000_000, help="identifiers in each set")
    parser.add_argument("--dask", nargs="?", const="", help="a scheduler, or a local cluster")
    arguments = parser.parse_args()
    size = arguments.size
    with ExitStack() as stack:
        pool: Executor
        if arguments.dask is None:
            pool = stack.enter_context(ThreadPoolExecutor(os.cpu_count()))
        else:
            from distributed import Client

            options = {} if arguments.dask else {"dashboard_address": None}
            client = Client(arguments.dask or None, **options)  # type: ignore[no-untyped-call]
            pool = stack.enter_context(client).get_executor(pure=False)
        shared = intersect(pool, range(0, 2 * size, 2), range(0, 3 * size, 3))
    if shared != list(range(0, 2 * size, 6)):
        raise SystemExit("the intersection is wrong")
    print(f"{len(shared)} identifiers are in both sets")


if __name__ == "__main__":
    main()
