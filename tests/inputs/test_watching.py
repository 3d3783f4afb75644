"""A watched copy is the same model, and its watch knows which optional keys were read."""

import pytest

from seismic_compare.inputs.pier import Superstructure
from seismic_compare.inputs.values.watching import Watch


def deck(reaction="6 MN"):
    return Superstructure(weight="7 MN", reaction=reaction, transverse_weight="5 MN")


def test_a_key_is_unread_until_it_or_a_copy_of_it_is_asked_for():
    watch = Watch()
    watched = watch.copy(deck(), "deck.")
    assert (watched.weight, watched.bearing_stiffness) == (7, None)
    assert watch.unread == {"deck.reaction", "deck.transverse_weight"}
    assert watched.model_copy(update={"weight": 8}).reaction == 6
    assert watch.unread == {"deck.transverse_weight"}
    with pytest.raises(AttributeError):
        _ = watched.colour


def test_each_turn_after_the_mark_is_seen_afresh():
    watch = Watch()
    watched = watch.copy(deck())
    assert watched.reaction == 6
    watch.mark()
    for _ in range(2):
        watch.rewind()
        assert watch.unread == {"transverse_weight"}
        assert watched.transverse_weight == 5 and not watch.unread


def test_withheld_values_still_tell_two_models_apart():
    assert Watch().copy(deck()) == deck() == Watch().copy(deck())
    assert Watch().copy(deck()) != Watch().copy(deck("6.5 MN"))
