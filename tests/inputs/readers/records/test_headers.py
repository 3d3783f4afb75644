"""What a header says of factors, units, steps and direction is never passed over."""

import pytest

from seismic_compare.errors import InputError
from seismic_compare.inputs.readers.records import read_paths
from tests import record_files as files
from tests.record_files import GAL, NS, rows, timed


def titled(title):
    return f"{title}\nunits: gal\ndt = 0.01\n{rows(NS)}"


def headed(heading):
    return f"Time (s),{heading}\n{timed(NS)}"


def at2(title):
    return files.at2().replace("Quake, 1/1/2000, Hill, 090", title)


@pytest.fixture
def read(tmp_path):
    return lambda text, name="x", **given: read_paths([files.write(tmp_path / name, text)], **given)


def test_a_multiplier_is_refused_whatever_unit_is_given(read):
    titles = "scale factor: 10", "# Scale = 2.5", "倍率: 0.1"
    titles += "units: gal x 10", "units: cm/s2 * 2", "in units of 0.01 g", "unit: gal/100"
    headings = "Acc x10 (gal)", "Acc (x10 gal)", "Acc (×10²) [cm/s2]", "Acc(10^-2 m/s2)"
    headings += "Acc/981 (g)", "Acc (0.1 gal)", "Acc (1/100 gal)"
    others = (files.jma().replace("gal(cm/s/s)", "gal x 10"),)
    for text in *map(titled, titles), *map(headed, headings), *others:
        with pytest.raises(InputError, match=r"x:\d: has a multiplier"):
            read(text, unit="gal")


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (at2("Hill, 090, SCALED BY 1.5"), "NOT APPLIED"),
        (titled("For Level 2, multiply all values by 1.5"), "NOT APPLIED"),
        (titled("Beside the vertical shaft of the tunnel"), "HORIZONTAL"),
        ("t,Kobe (gal),Pysty (gal)\n" + timed(NS, NS), "HORIZONTAL"),
    ],
    ids=range(4),
)
def test_a_remark_or_an_unknown_heading_only_warns(read, text, warning):
    record, *_ = read(text)
    assert record.peak == pytest.approx(300 / GAL) and warning in str(record.notes[-1])


def test_a_title_that_seems_to_label_a_vertical_can_be_corrected(read):
    text = titled("The pier is vertical")
    with pytest.raises(InputError, match="first line: 'Component: horizontal'"):
        read(text)
    assert read(f"Component: horizontal\n{text}")[0].peak == pytest.approx(300 / GAL)


def test_words_that_only_look_like_those_are_no_obstacle(read):
    for title in (
        *("Scale factor: 1.0", "JMA intensity scale: 7", "Damping factor 0.7", "Jan/10/1995"),
        *("Peak 3.0 x 10^2 gal", "Kobe (0.31 g)", "Processing step 2: baseline", "Box 10"),
        *("Sampling rate: 100 Hz", "Units: cm/s/s", "Vertical array, 12 km north", "Set up in May"),
        *("Component: NS\nThe vertical is in another file", "Full scale: 2000 gal"),
    ):
        (record,) = read(titled(title))
        assert (record.step, record.peak) == (0.01, pytest.approx(300 / GAL)), title


@pytest.mark.parametrize(
    ("key", "true", "other", "text"),
    [
        ("step", "0.01s", "0.02s", titled("original dt = 0.005")),
        ("step", "0.01s", "0.02s", titled("Sampling rate: 200 Hz")),
        ("step", "0.01s", "0.02s", f"units: gal\ndt=0.005\nResampled to 100 Hz\n{rows(NS)}"),
        ("unit", "gal", "m/s2", f"Original units: g\nConverted to cm/s2\n{timed(NS)}"),
        ("unit", "gal", "m/s2", "Units: g\n" + headed("Acc (gal)")),
        ("unit", "g", "m/s2", at2("Original units: gal")),
    ],
    ids=range(6),
)
def test_the_user_chooses_among_those_stated(read, key, true, other, text):
    for given in {}, {key: other}:
        with pytest.raises(InputError, match=f"names several {key}s(.|\n)*--{key}"):
            read(text, **given)
    (record,) = read(text, **{key: true})
    assert (record.step, record.peak) == (0.01, pytest.approx(300 / GAL))
    assert f"several {key}s" in str(record.notes[-1])


def test_an_original_step_is_not_the_step_but_times_are(read):
    with pytest.raises(InputError, match="does not state its step"):
        read(f"units: gal\nOriginal sampling rate: 200 Hz\nDecimated\n{rows(NS)}")
    assert read(f"units: gal\ndt = 0.005\nResampled to 100 Hz\n{timed(NS)}")[0].step == 0.01


def test_a_vertical_is_refused_however_it_is_stated(read):
    titles = "Channel: HNZ", "CI.PAS..BHZ", "Vertical component, 12 km north", "Z-axis"
    titles += "Direction: 45\nComponent: UP", "Longitude 135, vertical", "Up-down motion"
    titles += (
        "Componente vertical del sismo",
        "Richtung: senkrecht",
        "1995 鷹取 上下動",
        "竖向加速度",
    )
    peers = "KOBE, TAKATORI, VERTICAL COMPONENT", "KOBE 01/16/95 TAKATORI UP", "HILL UP (CDMG)"
    heading = headed("Vertical acceleration at the base (gal)")
    for text in *map(titled, titles), *map(at2, peers), heading:
        with pytest.raises(InputError, match="only a vertical"):
            read(text)
    for name in "TAK.HNZ.txt", "TAK.BHZ.00.txt", "TAK.UD2":
        with pytest.raises(InputError, match="only a vertical"):
            read(titled("Kobe"), name)
    assert read(titled("Kobe"), "TAK-N.txt") and read(titled("Kobe"), "TAK-E.txt")
    with pytest.raises(InputError, match="only a vertical"):
        read(titled("Kobe"), "TAK-V.txt")
    assert read(titled("Kobe"), "TAK.V2")
    both = titled("Vertical motion; the horizontal is elsewhere")
    with pytest.raises(InputError, match="both a vertical and a horizontal"):
        read(both)
    assert read(both, component="1")


def test_a_file_is_parsed_once_until_it_changes(read):
    (first,), (again,) = read(titled("Kobe")), read(titled("Kobe"))
    assert again is first
    assert read(titled("Kobe").replace("0.01\n", "0.02\n", 1))[0].step == 0.02
