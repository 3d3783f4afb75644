"""How results are shown to people: in which units, and in which language."""

from collections.abc import Iterable
from typing import NamedTuple

from seismic_compare.notes import Note, Phrase
from seismic_compare.sheets.results import Criterion, DesignResult, Quantity
from seismic_compare.views import numbers
from seismic_compare.views.catalogue import translated


class Display(NamedTuple):
    units: str = "si"
    language: str = "en"
    editions: tuple[str, ...] = ()  # whose own terms to use, where they agree

    def about(self, results: Iterable[DesignResult]) -> "Display":
        if self.language == "en":
            return self
        return self._replace(editions=tuple(result.code for result in results))

    def say(self, english: str, **fields: object) -> str:
        """A template is translated, and then filled. A user's text may only be a field."""
        if self.language == "en":
            return english.format(**fields) if fields else english
        if isinstance(english, Phrase):
            return self.say(english.template, **english.fields, **fields)
        words = translated(english, self.language, self.editions)
        said = {k: self.say(f) if isinstance(f, Phrase) else f for k, f in fields.items()}
        return words.format(**said) if said else words

    def note(self, note: Note) -> str:
        if self.language == "en":
            return str(note)
        fields = {k: Phrase(f) if k == "direction" else f for k, f in note.fields.items()}
        return self.say(note.template, **fields)

    def unit(self, kind: str) -> str:
        return numbers.unit_of(kind, self.units)

    def number(self, number: float, kind: str, significant: int = 3) -> str:
        return numbers.shown(number, kind, self.units, significant)

    def factor(self, kind: str) -> float:
        return numbers.SYSTEMS[self.units][kind][1]

    def heading(self, quantity: Quantity | Criterion) -> str:
        label, unit = self.say(quantity.label), self.unit(quantity.kind)
        return f"{label}, {unit}" if unit else label
