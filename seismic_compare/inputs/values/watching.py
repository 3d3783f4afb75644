"""A record of the optional keys that a calculation reads, so that the rest can be called unused."""

from functools import lru_cache
from typing import Any, TypeVar

from seismic_compare.inputs.values.fields import Model

_LOG = "_unread"
M = TypeVar("M", bound=Model)


class _OptionalKey:
    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, model: Model | None, owner: type) -> Any:
        if model is None:
            # A subclass would otherwise take this object for the key's default.
            raise AttributeError(self.name)
        values = model.__dict__
        if _LOG in values:
            values[_LOG].pop(self.name, None)
        return values[self.name]

    def __set__(self, model: Model, value: Any) -> None:
        raise AttributeError(self.name)


class Watched(Model):
    """A model whose optional keys some rules read and others don't."""

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        for name, field in cls.model_fields.items():
            if not field.is_required():
                setattr(cls, name, _OptionalKey(name))


@lru_cache(64)
def _defaults(model: type[Model]) -> dict[str, tuple[str, Any]]:
    """Each optional key's name in a file, and its default."""
    fields = model.model_fields.items()
    return {name: (f.alias or name, f.default) for name, f in fields if not f.is_required()}


class Watch:
    """A watch hands out copies of models, and knows which of their keys are still unread."""

    def __init__(self) -> None:
        self._logs: list[dict[str, str]] = []
        self._marked: list[tuple[dict[str, str], dict[str, str]]] = []

    def copy(self, model: M, path: str = "") -> M:
        if not isinstance(model, Watched):
            return model
        values, defaults, log, parts = model.__dict__, _defaults(type(model)), {}, {}
        for name in model.__pydantic_fields_set__:
            value = values[name]
            if Model in type(value).__mro__:  # pydantic's isinstance is slow to say no
                if (part := self.copy(value, f"{path}{name}.")) is not value:
                    parts[name] = part
            elif name in defaults and value != defaults[name][1]:
                log[name] = path + defaults[name][0]
        if not (log or parts or _LOG in values):
            return model
        self._logs.append(log)
        watched = model.__copy__()
        watched.__dict__.update(parts, **{_LOG: log})
        return watched

    def mark(self) -> None:
        self._marked = [(log, dict(log)) for log in self._logs if log]

    def rewind(self) -> None:
        """What has been read since the mark is forgotten."""
        for log, unread in self._marked:
            log.update(unread)

    @property
    def unread(self) -> list[str]:
        return [key for log in self._logs for key in log.values()]
