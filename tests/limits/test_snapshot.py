"""The second net under the tables. Its expected values are the package's own earlier results."""

import pytest

from tests.limits import snapshot

KEPT, SHARES = list(snapshot.read().items()), 30


@pytest.mark.parametrize("share", range(SHARES))
@pytest.mark.sampled(every=30)
def test_results_are_as_in_the_snapshot(share):
    found = [fault for entry in KEPT[share::SHARES] for fault in snapshot.faults(*entry)]
    assert not found, "\n".join((*found, snapshot.__doc__))
