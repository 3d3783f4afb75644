"""The words that every reader knows.

A word in a column's own heading may choose or refuse that column. In a title or a remark it may
only draw a warning. No list is complete, so a reader must be safe when it knows none of the words.
"""

import re
from functools import cached_property, lru_cache

from seismic_compare.errors import Refusal


class Words:
    """`latin` matches whole words, which an underscore or a digit ends. `others` match anywhere."""

    def __init__(self, latin: str, others: str = "") -> None:
        whole = rf"(?<![a-zà-ÿ])(?:{latin})(?![a-zà-ÿ])"
        self.pattern = f"(?:{whole}|{others})" if others else whole

    @cached_property
    def _compiled(self) -> re.Pattern[str]:
        return re.compile(self.pattern, re.I)

    def found_in(self, text: str) -> str:
        found = self._compiled.search(text)
        return found[0] if found else ""

    def is_all_of(self, text: str) -> bool:
        return bool(self._compiled.fullmatch(text))


# In German, Japanese and Chinese the word also means perpendicular, as to a fault or an axis.
VERTICAL = Words(
    r"(?:[vw]erti[ckq]|pionow|svisl)\w*+(?<!ly)"
    r"(?![ -](?:datum|lift|clearance|array|curve|alignment))"
    r"|vert|lotrecht\w*|senkrecht\w*+(?! zu)|d[üu][şs]ey|u-?d|up[ -]down|[bhe][hnlg]z",
    r"鉛直|上下(?!部)|竖向|豎向|(?<![層层軸轴])(?<![層軸][にと])垂直(?![于於]|入射|アレー)|수직|연직"
    r"|вертикал\w*|κατακόρυφ\w*|قائم",
)
HORIZONTAL = Words(
    r"(?:hori[zs]|orizz|poziom|vodorovn)\w*|hor|waagr?e\w*|yatay|n-?s|e-?w|north[ -]south"
    r"|east[ -]west|[bhe][hnlg][en12]",
    r"水平|南北|東西|수평|горизонт\w*|οριζόντ\w*|افقی",
)
COMPONENT = Words(r"[ck]omp(?:onente?|osante)?|dir(?:ection)?|richtung|channel", "成分|方向")
DAMPING = Words(
    r"d(?:ä|ae)mpfung\w*|amort[ie]\w+|smorzamento|demping|s[öo]n[üu]m\w*|tłumieni\w+|redaman",
    r"damp(?:ing|ed)?(?![a-z])|減衰(?:定数|比|率)?|阻尼比?|감쇠[비율]?"
    r"|затухани\w+|демпфировани\w+|απόσβεσ\w+|میرایی",
)
TIME = Words(r"time|zeit|temps|tiempo|tempo|tijd|zaman|czas", "時間|时间|時刻|시간|время|χρόνος")
PERIOD = Words(
    r"(?<!return.)p[eé]r[ií]od[eoa]?s?|periyot|okres", r"(?<!再現)[周週]期|주기|период|περίοδος"
)
ACCELERATION = Words(
    r"acc|acc?[eé]l\w*|beschleunigung|ivme", r"加速度|가속도|ускорени\w+|επιτάχυνσ\w+"
)
VELOCITY = Words(
    r"(?<!wave )vel(?:oc\w*)?|vitesse|geschwindigkeit|pgv|p?sv", r"(?<!加)速度|скорост"
)
DISPLACEMENT = Words(
    r"disp?|displ\w*|d[ée]placement|desplazamiento|spostamento|verschiebung|pgd", "変位|位移"
)
SPECTRUM = Words(r"p?sa|\w*spe[ckt]tr\w*", r"応答|反应谱|反應譜|스펙트럼|спектр|φάσμα")
YEARS = Words(
    r"y|yrs?|years?|a|ans?|ann[io]|années?|a[ñn]os?|ani|jahre?n?|jaar|y[ıi]l(?:da)?|år|tahun",
    r"年|년|лет|года?|έτη|ετών|χρόνια",
)

RATE = Words(
    r"rates?|annualrate|m?afe|maf|m?afoe|aro?e|ta[sx]+[ao]|taux",
    "fre[qk]|fréq|frec|lambda|λ|頻度|频率|発生率|超過率|빈도|частот",
)
PROBABILITY = Words(
    r"a?po?es?|a?ep|pr|pvr|kans",
    "prob(?!abilistic)|chance|likelihood|wahrscheinlich|olasılı|prawdopodob|確率|概率|機率|확률|вероятност"
    "|πιθανότητ",
)
RETURN_PERIOD = Words(
    r"t ?r|m?rp|ari|mri",
    "return|recurrence|retour|ritorno|retorno|wiederkehr|tekrarlanma|再現|重现|重現|回歸期|재현|повторяем",
)
ELASTIC = Words(r"[eé]l[aá]sti(?:c[oa]?|que|k|sch\w*)|unreduced|se|sae", "(?<!非)[弾弹]性|упруг")
REDUCED = Words(
    r"(?<!not )(?<!un-)(?:reduced|inelastic|ridott[oa]|reducid[oa]|reduzi\w+|réduite?|azaltılmış)",
    "低減後|非[弾弹]性|折减",
)
# A column under one of these says something about a curve, and is not the curve.
ABOUT_A_CURVE = Words(
    r"sigma|std|std?\.? ?dev|des?via\w+|\w*abweichung|[eé]cart|dispersi\w+|varian[cz]\w*|cov"
    r"|errors?|(?:percent|fract|quant)iles?|\d\dth|upper|lower|fa[ck]tor[se]?|ratios?|amplifica\w+",
    "σ|偏差|标准差|変動係数|倍率",
)
UNIT = Words(
    r"unit[sàée]?|unidade?|einheit|eenheid|enhet|birim|jednostka", "[単单單]位|단위|единиц"
)
NAME = Words(
    "name|id|pier|label|nom|nome|nombre|naam|navn|nazwa|nama|bezeichnung",
    "名称|名稱|橋脚名?|桥墩|교각",
)
TOTAL = Words(
    "(?:grand|sub|sous)[ -]?totale?s?|total[est]?|totaal|sums?|(?:zwischen)?summe|summa"
    "|gesamt(?:summe|ergebnis)?|insgesamt",
    "[合小総集累总] ?[計计]|^[計σ∑]$",
)
MEAN = Words("average|avg|mean|mittelwert|durchschnitt|moyenne|promedio|gemiddelde", "平 ?均値?")
COUNT = Words(r"(?:nos?|nr|pcs?|ea|each|stk|stück|bars?|legs?|count)\.?", "[本個个根段基種]")
REMARK = Words(r"not[ae]s?|comments?|remarks?|bemerkung(?:en)?|remarques?", "備考|备注|비고")

# These are directions only where they are all that a label says: Z is also a zone factor.
_QUANTITY = rf"{ACCELERATION.pattern}|{COMPONENT.pattern}|^(?:acc|pga|p?sa|se|s|a)(?=[_ -]?[xyzv]$)"
_UP = re.compile(r"[+-]?(?:z|u|x?v[12]?|up|down|dwn|ver|vrt|sve)[+-]?", re.I)
_LEVEL = re.compile(
    r"[xynelt]|(?<![a-z0-9])(?:north|south|east|west|long\w*|trans\w*|h[12]|f[np]|[ns]\d\d[ew])"
    r"(?![a-z0-9])",
    re.I,
)

_NUMBER = r"(?<![\d.])(\d+(?:[.,]\d+)?|\.\d+)(?![.,]?\d)"
_DAMPING_SYMBOL = r"(?<![a-z])(?:xi|zeta|ξ|ζ)(?![a-z])"
_DAMPINGS = (
    rf"{_NUMBER} ?(%|percent|pct)[ _-]*(?:\w+['’ ]){{0,2}}?{DAMPING.pattern}",
    rf"(?:{DAMPING.pattern}|{_DAMPING_SYMBOL})(?:ratio|constant|of|is|[hξζ _:=()\[\]%])*{_NUMBER}"
    r" ?(%(?! ?(?:in\b|/|prob|poe|exceed))|percent|pct|$|(?=[,;()\[\]=]))",
    r"(?<![a-z])h ?= ?([\d.]+(?= ?%)|0?[.,]\d+)(?!\d| ?(?:[cmk]?m|ft)\b) ?(%?)",
)

_POWER = r"(?:10 ?(?:\^|\*\*) ?\(?[+-]?\d+|10-\d|1(?:\.0)?e[+-]?\d+|1,000|10+|0\.0*1)(?![.,]?\d)"
_MULTIPLIER = (
    rf"(?<![\d.])(?<!\d )(?:(?<![a-z])x|(?<=sa)x|[×*/÷]) ?{_POWER}(?! ?(?:%|{YEARS.pattern}))"
    rf"|[(\[](?:1/)?{_POWER} ?[x×*]? ?(?:g|gal|[cm]?m/s\S*|ms|/ ?\w+)[)\]]"
    rf"|(?:multipl\w+|divided?|scaled?(?: factor)?|in units of|times)(?: by)?[ :=]*{_POWER}"
    r"|\bin (?:hundred|thousand|million)(?:th)?s|[(\[]thousands|‰|per (?:mil|thousand)"
)
_LOGARITHM = (
    r"(?<![a-z])(?:ln|lg|log(?:_?e|_?10)?)(?![a-z\d]|[ -](?:scale|log|lin|ax|norm|interp|spac))"
    r"|logarithms?\b|(?<!両)対数(?!軸|正規)"
)
_LOGARITHM_IN_TITLE = (
    r"(?<![a-z])(?:log_?(?:10|e)\b|(?:ln|log) ?\(|ln\b|natural log|logarithms?\b)|対数値"
)


def _without_quantity(label: str) -> str:
    return re.sub(_QUANTITY, "", label.strip(), flags=re.I).strip(" _.:()[]")


@lru_cache(1000)
def is_vertical(label: str) -> bool:
    """A label is a heading without its unit, or a channel's name. Titles use `VERTICAL`."""
    is_named = VERTICAL.found_in(label) or _UP.fullmatch(_without_quantity(label))
    return bool(is_named) and not HORIZONTAL.found_in(label)


def is_horizontal(label: str) -> bool:
    found = _LEVEL.fullmatch(_without_quantity(label))
    worded = any(len(each[0]) > 1 for each in _LEVEL.finditer(label))
    return bool(HORIZONTAL.found_in(label) or found or worded) and not is_vertical(label)


def dampings(text: str) -> set[float]:
    """The damping ratios that the text states, in percent."""
    found = set()
    for pattern in _DAMPINGS:
        for typed, percent in re.findall(pattern, text, re.I):
            if re.search(r"\d", typed) and typed.count(".") < 2:
                value = float(typed.replace(",", "."))
                found.add(round(value if percent or value >= 1 else 100 * value, 6))
    return found


def without_damping(text: str) -> str:
    return re.sub("|".join(_DAMPINGS), "", text, flags=re.I)


def stated_damping(name: str, value: str) -> set[float]:
    """The name must say no more than 'Damping ratio (%)' does: a bearing has a damping too."""
    name = re.sub(r"[(\[][^)\]]*[)\]]", "", name)
    rest = re.sub(
        rf"{DAMPING.pattern}|{_DAMPING_SYMBOL}|ratio|constant|\bh\b", "", name, flags=re.I
    )
    return set() if rest.strip() else dampings(f"{name} = {value}")


def states_vertical(name: str, value: str) -> bool:
    return is_vertical(value) if COMPONENT.is_all_of(name) else VERTICAL.is_all_of(value)


def multiplier_in(text: str) -> str:
    """The words by which the numbers are scaled by a power of ten, if there are any."""
    found = re.search(_MULTIPLIER, text, re.I)
    return found[0] if found else ""


def scaling_in_title(title: str) -> str:
    """A bare 'log' in a title is more often a boring log, and a scatter is always of logarithms."""
    is_scatter = re.search(r"sigma|σ|std|deviation|interpol", title, re.I)
    found = None if is_scatter else re.search(_LOGARITHM_IN_TITLE, title, re.I)
    return found[0] if found else multiplier_in(title)


def require_in_full(heading: str, may_be_logarithms: bool = False) -> None:
    if multiplier_in(heading):
        raise Refusal(f"has a multiplier in the heading '{heading}'", "Give the values in full.")
    if logarithm_in(heading) and not may_be_logarithms:
        raise Refusal(f"has logarithms under '{heading}'", "Give the values in full.")


def names_hazard(heading: str) -> bool:
    return any(each.found_in(heading) for each in (RATE, PROBABILITY, RETURN_PERIOD))


def logarithm_in(text: str) -> str:
    found = re.search(_LOGARITHM, text, re.I)
    return found[0].lower() if found else ""
