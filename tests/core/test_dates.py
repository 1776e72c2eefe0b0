"""Which fields show that samples are of several seasons, and how rows are grouped."""

import datetime

import numpy as np
import pytest

import soilgeostat as sg
from soilgeostat.core.messages import Recorder, SoilGeostatError
from soilgeostat.core.surveys.dates import may_hold_dates, read_dates
from soilgeostat.core.surveys.groups import make_groups
from soilgeostat.core.surveys.repeats import warn_of_repeats
from soilgeostat.core.surveys.seasons import warn_of_seasons


def told(**fields):
    log, fields = Recorder(), {name: np.repeat(np.array(some, object), 10).tolist() for name, some in fields.items()}
    chosen = {name: values for name, values in fields.items() if may_hold_dates(name, values[:10])}
    warn_of_seasons(chosen, [np.ones(len(next(iter(fields.values()))), bool)], True, log)
    return log


def days(count, step=1):
    return [str(datetime.date(2021, 3, 1) + datetime.timedelta(step * day)) for day in range(count)]


SEVERAL = [
    ("year", [2021, 2022.0]),
    ("Oogstjaar", ["2019", "2023"]),
    ("AñoMuestreo", [2010, 2020]),
    ("année", [21, 22]),
    ("crop", [2021, 2022]),
    ("col3", ["2021-04-03", "2021-10-12"]),
    ("Datum", ["14.03.2021", "15.03.2022"]),
    ("Datum", [44300, 44665.5]),
    ("fecha", ["03/04/21", "05/04/22"]),
    ("date", ["4/13/2021 2:05 PM", "10/2/2021 9:00 AM"]),
    ("data_coleta", ["3 de março de 2021", "8 de outubro de 2021"]),
    ("mois", ["février", "août"]),
    ("Monat", [3, 9]),
    ("when", ["Oct-21", "Apr-22"]),
    ("x1", ["2021-08-01T10:00:00Z", "2022-08-01T10:00:00+02:00"]),
    ("timestamp", [1627812000, 1659348000]),
    ("gps_time", [1627812000000, 1659348000000]),
    ("taken", [20210801, 20220801]),
    ("label", ["2021/22", "2022/23"]),
    ("safra", ["2010/11", "2011/12"]),
    ("round", ["spring 2020", "Autumn 2020"]),
    ("season", ["wet", "dry"]),
    ("campaign", ["harvest 2020", "harvest 2021"]),
    ("date", days(60, 10)),
]
ONE = [
    ("date", days(5)),
    ("date", ["2021-12-30", "2022-01-03"]),
    ("date", ["03/04/2021", "03/05/2021", "03/09/2021"]),
    ("date", ["03/04/2021", "04/04/2021", "11/04/2021"]),
    ("date", ["31/12/21", "02/01/22"]),
    ("date", ["21-03-05", "21-03-06", "21-03-07"]),
    ("date", [*days(3), "1970-01-01", None, ""]),
    ("date", [*days(30) * 2, "2012-03-04"]),
    ("month", ["December", "January"]),
    ("season", ["2021/22", "2021/22"]),
    ("year", [2021, "2021.0"]),
    ("Ca", [1987, 2013, 2005, 1999, 2021, 1975, 2002]),
    ("Ca (mg/kg)", [1990, 2010]),
    ("Mg", [1999.5, 2010.2]),
    ("elevation", [2000, 2010]),
    ("datum", ["WGS 1984", "NAD 1983"]),
    ("datum", [1927, 1983]),
    ("datum", [28992, 32631]),
    ("time", [36000, 45000]),
    ("time", list(range(1950, 2030))),
    ("sample", ["2021-01", "2021-07", "2021-12"]),
    ("sample", ["1-2-10", "1-2-20"]),
    ("surveyor", ["Jan", "August"]),
    ("wheat", ["winter", "spring"]),
    ("analysis_date", ["2021-04-03", "2021-10-12"]),
    ("rain_year", [812, 640]),
]


@pytest.mark.parametrize(("name", "values"), SEVERAL, ids=str)
def test_several_seasons_are_named(name, values):
    (warning,) = told(**{name: values}).warnings
    assert f"'{name}'" in warning and "GROUP_FIELD" in warning


@pytest.mark.parametrize(("name", "values"), ONE, ids=str)
def test_one_campaign_and_other_fields_raise_no_warning(name, values):
    assert told(**{name: values}).warnings == []


def test_a_long_campaign_gets_a_note_and_new_year_parts_none():
    log = told(date=days(30, 5))
    assert not log.warnings and "145 days" in log.notes[0]
    assert not told(year=[2021, 2022], date=["2021-12-30", "2022-01-03"]).warnings
    assert not told(year=[2021, 2022], month=[12, 1]).warnings
    assert told(year=[2021, 2022], month=[8, 8]).warnings
    assert told(year=[2010, 2020], date=["2021-12-30", "2021-12-30"]).warnings


@pytest.mark.parametrize("value", ["2021-08-14", "14/08/2021", "8/14/21", "14 août 2021", 20210814, 44422, 1628935200])
def test_each_form_gives_the_same_day(value):
    assert read_dates("date", [value]).readings[0].tolist() == [datetime.date(2021, 8, 14).toordinal()]


def test_groups_are_in_order_and_rows_without_one_are_counted():
    log = Recorder()
    groups = make_groups("year", [2020, "2010", 2010.0, None, " ", np.nan, "2020.0"], log)
    assert (groups.labels, groups.codes.tolist()) == (("2010", "2020"), [1, 0, 0, -1, -1, -1, 1])
    assert log.warnings[0].startswith("3 rows have no value in 'year'")
    for labels in (("visit 2", "visit 10"), ("spring 2020", "autumn 2020"), ("30/12/2020", "02/01/2021")):
        assert make_groups("round", labels[::-1]).labels == labels
    for values, fault in ((range(40), "too many"), ([*range(300)] * 9, "too many"), ([None, ""], "is empty")):
        with pytest.raises(SoilGeostatError, match=fault):
            make_groups("id", list(values))


def repeats(name, values):
    log = Recorder()
    warn_of_repeats(np.arange(60) // 2, {name: list(values)}, log)
    return "".join(log.warnings)


@pytest.mark.parametrize("name", ["Zn", "ZN_ppm", "topsoil_P", "top_P", "Tot_N", "bottom_ash", "Zn_lower", "boron"])
def test_a_property_is_no_field_of_horizons(name):
    rng = np.random.default_rng(0)
    assert repeats(name, rng.normal(50, 5, 60)) == repeats(name, rng.integers(50, 58, 60).tolist()) == ""


@pytest.mark.parametrize(
    "name", ["top", "Depth (cm)", "hzn_top", "hzdept", "upperDepth", "Horizont", "diepte_van", "hz"]
)
def test_a_field_of_horizons_is(name):
    assert "several depths." in repeats(name, [0, 30] * 30)


@pytest.mark.slow
def test_the_library_maps_each_group_as_if_it_were_alone():
    rng = np.random.default_rng(0)
    xy, year = rng.uniform(0, 500, (62, 2)), np.repeat([2020, 2010, 2015], [30, 30, 2])
    clay = 20 + xy[:, 0] / 50 + (year - 2010) + rng.normal(size=62)
    parts, targets = {"clay": clay, "rest": 100 - clay + rng.normal(0, 0.5, 62)}, xy[:5] + 3
    with pytest.warns(UserWarning, match="_2015: Not mapped"):
        fitted = sg.krige_automatically(xy, parts, total=100, groups=year)
    assert fitted.names == [f"{name}_{year}" for year in (2010, 2015, 2020) for name in parts]
    found = fitted.at(targets).prediction
    assert np.isnan(found[:, 2:4]).all() and fitted.summary[2]["verdict"].startswith("Not mapped")
    np.testing.assert_allclose([found[:, :2].sum(axis=1), found[:, 4:].sum(axis=1)], 100)
    alone = sg.krige_automatically(xy[:30], {name: values[:30] for name, values in parts.items()}, total=100)
    np.testing.assert_allclose(found[:, 4:], alone.at(targets).prediction, rtol=1e-6)
