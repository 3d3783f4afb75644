"""Quicker forms of two standard helpers, which a search calls for every pier."""

import sys
from functools import cached_property as cached_property
from typing import TYPE_CHECKING, Any

# Python 3.11's takes a lock, which costs more than most of our properties do. Later ones don't.
if not TYPE_CHECKING and sys.version_info < (3, 12):

    class cached_property(cached_property):
        def __get__(self, instance: object, owner: type | None = None) -> Any:
            if instance is None:
                return self
            value = instance.__dict__[self.attrname] = self.func(instance)
            return value


# The standard one sets each field of a frozen record by a call of its own.
if TYPE_CHECKING:
    from dataclasses import replace as replace
else:

    def replace(record: Any, /, **changes: Any) -> Any:
        copy, fields = object.__new__(type(record)), record.__dict__
        copy.__dict__.update({name: fields[name] for name in record.__match_args__}, **changes)
        return copy
