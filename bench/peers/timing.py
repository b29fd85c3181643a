"""One round of a Python peer, measured as bench/harness/timers.ts measures argand."""

from time import perf_counter
from typing import Callable


def print_seconds_per_call(round_seconds: float, call: Callable[[], object]) -> None:
    """Prints the seconds per call, from the first run of calls that lasts at least `round_seconds`."""
    call()
    calls = 1
    while True:
        start = perf_counter()
        for _ in range(calls):
            call()
        seconds = perf_counter() - start
        if seconds >= round_seconds:
            print(seconds / calls)
            return
        calls *= 2
