"""Text that keeps its template and fields, so that nothing need read the finished words."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, Self

WARNING, BASIS, ROUTINE = range(3)


class Wording(str):
    """English that remembers how it was filled. With no fields, it is taken as it stands."""

    __slots__ = ("fields", "template")
    template: str
    fields: Mapping[str, Any]

    def __new__(cls, template: str, /, **fields: Any) -> Self:
        text = str.__new__(cls, template.format_map(fields) if fields else template)
        text.template, text.fields = template, fields
        return text


class Phrase(Wording):
    """Our own words in a result. Unlike a user's text, they are translated, even as a field."""

    __slots__ = ()


def listed(parts: Iterable[str]) -> Phrase:
    """The parts are set between commas, and each that is a phrase is translated by itself."""
    fields = {f"_{index}": part for index, part in enumerate(parts)}
    return Phrase(", ".join(f"{{{key}}}" for key in fields), **fields)


class Note(NamedTuple):
    """An assumption or a doubt. Its template is its kind, and is what is translated."""

    template: str
    fields: Mapping[str, Any] = {}
    # A note is a warning unless it says otherwise. A short view leaves out only the routine ones.
    rank: int = WARNING
    of_method: bool = False  # It says how any design is treated, and nothing of this one.
    # Another design beside this one may make the note needless.
    unused: tuple[str, ...] = ()  # keys, which the other direction may use
    variants: tuple[str, tuple[str, ...]] | None = None  # that which is checked, and the rest

    def __str__(self) -> str:
        return self.template.format_map(self.fields) if self.fields else self.template
