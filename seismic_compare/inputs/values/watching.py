"""A record of the optional keys that a calculation reads, so that the rest can be called unused.

A watched copy of a model lacks those keys. Asking for one fetches it from the watch, which sees it
read. Every other key, and every model that is not watched, is read at the usual speed.
"""

from functools import lru_cache
from typing import TYPE_CHECKING, Any, TypeVar

from seismic_compare.inputs.values.fields import Model

_WITHHELD = "_withheld"  # the watch, and each withheld field's key in the file and its value
M = TypeVar("M", bound=Model)


class Watched(Model):
    """A model whose optional keys some rules read and others don't."""

    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any:
            watch, withheld = self.__dict__.get(_WITHHELD) or (None, ())
            if name not in withheld:
                return super().__getattr__(name)
            key, value = withheld[name]
            watch.unread.discard(key)
            if key not in watch.marked:
                self.__dict__[name] = value
            return value

        def __eq__(self, other: object) -> bool:
            """pydantic would take two withheld values to be equal."""
            if type(other) is not type(self):
                return False
            if _WITHHELD not in self.__dict__ and _WITHHELD not in other.__dict__:
                return super().__eq__(other)
            return all(getattr(self, key) == getattr(other, key) for key in type(self).model_fields)


@lru_cache(64)
def _defaults(model: type[Model]) -> dict[str, tuple[str, Any]]:
    """Each optional field's key in a file, and its default."""
    fields = model.model_fields.items()
    return {name: (f.alias or name, f.default) for name, f in fields if not f.is_required()}


class Watch:
    """A watch hands out copies of models, and knows which of their keys are still unread."""

    def __init__(self) -> None:
        self.unread: set[str] = set()
        self.marked: frozenset[str] = frozenset()

    def copy(self, model: M, path: str = "") -> M:
        if not isinstance(model, Watched):
            return model
        assert _WITHHELD not in model.__dict__, "a model has one watch"
        values, defaults, withheld, parts = model.__dict__, _defaults(type(model)), {}, {}
        for name in model.__pydantic_fields_set__:
            value = values[name]
            if Model in type(value).__mro__:  # pydantic's isinstance is slow to say no
                if (part := self.copy(value, f"{path}{name}.")) is not value:
                    parts[name] = part
            elif name in defaults and value != defaults[name][1]:
                withheld[name] = path + defaults[name][0], value
        if not (withheld or parts):
            return model
        watched = model.__copy__()
        for name, (key, _) in withheld.items():
            del watched.__dict__[name]
            self.unread.add(key)
        watched.__dict__.update(parts, **{_WITHHELD: (self, withheld)})
        return watched

    def mark(self) -> None:
        self.marked = frozenset(self.unread)

    def rewind(self) -> None:
        """What has been read since the mark is forgotten."""
        self.unread |= self.marked
