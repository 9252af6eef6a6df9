"""Arrays equal their items, take any buffer, and survive what a process can meet."""

import array
import os
import subprocess
import sys
import textwrap
import threading

import numpy as np
import pytest
from doubleodd import jq255e

PointArray = jq255e.PointArray


@pytest.mark.parametrize("length", [0, 1, 9, 513])
def test_arrays_agree_with_single_values(group, length):
    items = [b"%d" % i for i in range(length)]
    points = group.PointArray.hash_with_tag(iter(items), b"tag")
    scalars, k = group.ScalarArray.random(length), group.Scalar.random()
    assert list(points) == [group.Point.hash_with_tag(item, b"tag") for item in items]
    assert bytes(points) == b"".join(map(bytes, points))
    assert list(k * points) == [p * k for p in points]
    products = [p * k for p, k in zip(points, scalars, strict=True)]
    assert points * scalars == scalars * points == group.PointArray(products)
    total = sum(products, group.Point.IDENTITY)
    assert points.multiscalar_mul(scalars) == (points * scalars).sum() == total
    assert points.multiscalar_mul_vartime(map(int, scalars)) == total
    assert list(group.PointArray.mul_base(scalars)) == list(map(group.Point.mul_base, scalars))
    assert list(scalars.invert()) == [k.invert() for k in scalars]


def test_indexing_is_a_lists():
    points = PointArray.mul_base(range(7))
    for index in [0, -1, np.int8(3)]:
        assert points[index] == list(points)[index]
    for part in [slice(2, None), slice(None, None, -2), slice(9, 1), slice(0, 7, 2**70)]:
        assert list(points[part]) == list(points)[part]
    for index in [7, -8, 2**70]:
        with pytest.raises(IndexError):
            points[index]
    assert list(reversed(points)) == list(points)[::-1]
    assert points != points[1:] and points != points[::-1]


def test_encodings_come_in_any_buffer():
    # The neutral is all zeros, which NumPy strips from the items of an array of strings.
    points = PointArray.mul_base(range(6))
    wire = bytes(points)
    matrix = np.frombuffer(wire, np.uint8).reshape(6, 32)
    forms = [bytearray(wire), array.array("Q", wire), matrix, np.asfortranarray(matrix)]
    forms += [np.frombuffer(wire, "S32"), np.repeat(matrix, 2, axis=1)[:, ::2]]
    forms += [np.array(list(map(bytes, points)), object), map(bytes, points)]
    forms += [memoryview(wire[::-1])[::-1], memoryview(b"." + wire)[1:]]
    for form in forms:
        assert PointArray.from_bytes(form) == points


def test_items_are_what_iteration_gives():
    matrix = np.arange(12, dtype=np.uint8).reshape(3, 4)
    expected = PointArray.hash_with_tag([row.tobytes() for row in matrix], b"tag")
    for form in [matrix, memoryview(matrix), matrix.view(np.uint32).ravel()]:
        assert PointArray.hash_with_tag(form, b"tag") == expected
    with pytest.raises(TypeError, match="ambiguous"):
        PointArray.hash_with_tag(np.array([b"a\0", b"bcd"]), b"tag")
    assert np.int64(2) * expected == expected * 2


@pytest.mark.parametrize(
    ("error", "cause", "call"),
    [
        (
            ValueError,
            "index 600: non-can",
            lambda: PointArray.from_bytes(bytes(19200) + b"\xff" * 32),
        ),
        (ValueError, "index 1: wrong length", lambda: PointArray.from_bytes([bytes(32), b""])),
        (ValueError, "multiple of 32", lambda: PointArray.from_bytes(bytes(33))),
        (ValueError, "rows of 32", lambda: PointArray.from_bytes(np.zeros((32, 31), np.uint8))),
        (ValueError, "lengths differ", lambda: PointArray([]) * jq255e.ScalarArray([1])),
        (ValueError, "lengths differ", lambda: PointArray([]).multiscalar_mul([1])),
        (ValueError, "tag is empty", lambda: PointArray.hash_with_tag([], b"")),
        (TypeError, "encode", lambda: PointArray.hash_with_tag("text", b"tag")),
        (TypeError, "encode", lambda: PointArray.from_bytes(np.array(["12345678"]))),
        (TypeError, "index 1.*encode", lambda: PointArray.hash_with_tag([b"", "text"], b"tag")),
        (TypeError, "index 0", lambda: PointArray([jq255e.Scalar(1)])),
        (TypeError, "from_bytes", lambda: jq255e.ScalarArray(bytes(32))),
    ],
)
def test_bad_input_names_its_cause_and_index(error, cause, call):
    with pytest.raises(error, match=cause):
        call()


def test_a_buffer_may_change_during_a_call():
    forms = [bytes(PointArray.mul_base([k] * 2000)) for k in [1, 2]]
    buffer, done = bytearray(forms[0]), threading.Event()

    def rewrite():
        while not done.is_set():
            buffer[:] = forms[buffer == forms[0]]

    thread = threading.Thread(target=rewrite)
    thread.start()
    try:
        assert all(bytes(PointArray.from_bytes(buffer)) in forms for _ in range(5))
    finally:
        done.set()
        thread.join()


def test_other_threads_run_during_a_call():
    points, order = PointArray([jq255e.Point.GENERATOR] * 5000), []
    interval = sys.getswitchinterval()
    # Now the worker gives up the GIL only where it chooses to.
    sys.setswitchinterval(1000)
    try:
        worker = threading.Thread(target=lambda: order.append(len(points * 3)))
        worker.start()
        order.append("main")
        worker.join()
    finally:
        sys.setswitchinterval(interval)
    assert order == ["main", 5000]


def run(script):
    header = "import itertools, os, resource, signal\nfrom doubleodd.ecgfp5 import *\n"
    command = [sys.executable, "-c", header + textwrap.dedent(script)]
    return subprocess.run(command, check=True, capture_output=True, timeout=120).stdout.split()


linux = pytest.mark.skipif(not os.path.exists("/proc/self/statm"), reason="it needs Linux")


@linux
def test_ctrl_c_stops_long_calls():
    """Each call would take minutes, or never end."""
    stopped = run("""
        points = PointArray(itertools.repeat(Point.GENERATOR, 2_000_000))
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        endless = itertools.repeat(b"")
        for call in [lambda: points * 3, lambda: PointArray.hash_with_tag(endless, b"t")]:
            signal.setitimer(signal.ITIMER_REAL, 0.2)
            try:
                call()
            except KeyboardInterrupt:
                print("stopped")
    """)
    assert stopped == [b"stopped"] * 2


@linux
def test_memory_is_bounded_and_running_out_raises():
    each, *caught = run("""
        size = lambda: int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
        before = size()
        points = PointArray(Point.GENERATOR for _ in range(600_000))
        print((size() - before) // len(points))
        resource.setrlimit(resource.RLIMIT_AS, (size() + 20_000_000,) * 2)
        for call in [
            lambda: points * 2, lambda: points[:], lambda: bytes(points),
            lambda: ScalarArray.random(2**62), lambda: ScalarArray(itertools.count()),
        ]:
            try:
                call()
            except MemoryError:
                print("caught")
        assert points[:2].sum() == Point.GENERATOR * 2
    """)
    assert int(each) <= 200 and caught == [b"caught"] * 5


@linux
def test_no_thread_starts_and_a_forked_child_works():
    output = run("""
        points = PointArray.mul_base(range(2000)) * 3
        print(len(os.listdir("/proc/self/task")), flush=True)
        if os.fork() == 0:
            os._exit(int((points * 2).sum() != points.sum() * 2))
        print(os.wait()[1])
    """)
    assert output == [b"1", b"0"]
