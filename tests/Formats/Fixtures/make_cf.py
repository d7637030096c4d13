"""Writes the synthetic files in cf/, one for each form of the CF conventions, with the real NetCDF library.

Needs Debian's python3-netcdf4. There are 24 hourly steps from 2001. At step t, station, level or member k has the
wave height 1 + k + t/100. Station k is called M(k+1), and lies at 54 + k degrees north and 2 degrees west.
"""
import os
from contextlib import contextmanager

import netCDF4
import numpy as np

FOLDER = os.path.join(os.path.dirname(os.path.abspath(__file__)), "cf")
os.makedirs(FOLDER, exist_ok=True)
HOURS = "hours since 2001-01-01"
CLASSIC = "NETCDF3_CLASSIC"
T = np.arange(24)
HEIGHTS = 1 + np.arange(3)[:, None] + T / 100
NAMES = np.array(["M1", "M2", "M3"], "S4")


@contextmanager
def file(name, kind=CLASSIC, **dimensions):
    with netCDF4.Dataset(os.path.join(FOLDER, name + ".nc"), "w", format=kind) as made:
        for dimension, length in dimensions.items():
            made.createDimension(dimension, length)
        yield made


def add(to, name, dimensions, values, kind="f4", options={}, **attributes):
    variable = to.createVariable(name, kind, dimensions.split(), **options)
    variable.setncatts(attributes)
    variable[...] = np.ma.masked_invalid(np.array(values, float)) if kind in ("f4", "f8") else values


def stations(to):
    add(to, "lat", "station", [54, 55, 56], units="degrees_north")
    add(to, "lon", "station", [-2, -2, -2], units="degrees_east")
    to.createDimension("letter", 4)
    add(to, "name", "station letter", NAMES.view("S1").reshape(3, 4), "S1", cf_role="timeseries_id")


by_station = np.repeat([0, 1, 2], 24)
in_turn = np.tile([0, 1, 2], 24)

with file("contiguous", station=3, obs=72) as f:
    stations(f)
    add(f, "count", "station", [24, 24, 24], "i4", sample_dimension="obs")
    add(f, "time", "obs", np.tile(T, 3), units=HOURS)
    add(f, "hs", "obs", HEIGHTS.ravel(), units="m")

with file("indexed", station=3, obs=None) as f:
    stations(f)
    add(f, "index", "obs", in_turn, "i4", instance_dimension="station")
    add(f, "time", "obs", np.repeat(T, 3), units=HOURS)
    add(f, "hs", "obs", HEIGHTS.T.ravel(), units="m")

with file("incomplete", "NETCDF4", station=3, obs=26) as f:
    stations(f)
    padding = np.full((3, 2), np.nan)
    add(f, "time", "station obs", np.hstack([[T + 100, T, T + 200], padding]), units=HOURS, standard_name="time")
    add(f, "hs", "station obs", np.hstack([HEIGHTS, padding]), units="m", coordinates="time lat lon")

with file("orthogonal", station=3, time=24) as f:
    stations(f)
    add(f, "time", "time", T, units=HOURS)
    add(f, "hs", "station time", HEIGHTS, units="m")

with file("named-rows", "NETCDF4", row=72) as f:
    add(f, "name", "row", NAMES.astype(str).astype(object)[by_station], str, cf_role="timeseries_id")
    add(f, "latitude", "row", 54 + by_station)
    add(f, "longitude", "row", np.full(72, -2))
    add(f, "time", "row", np.tile(T, 3), units=HOURS)
    add(f, "hs", "row", HEIGHTS.ravel(), units="m")

with file("swinging-rows", row=72) as f:
    add(f, "latitude", "row", 54 + in_turn + np.repeat(T % 3, 3) / 100)
    add(f, "longitude", "row", np.full(72, -2))
    add(f, "time", "row", np.repeat(T, 3) + (in_turn - 1) / 4, units=HOURS)
    add(f, "hs", "row", HEIGHTS.T.ravel(), units="m")

with file("gathered", time=24, lat=3, lon=2, sea=3) as f:
    add(f, "lat", "lat", [54, 55, 56])
    add(f, "lon", "lon", [-2, -1])
    add(f, "sea", "sea", [0, 2, 5], "i4", compress="lat lon")
    add(f, "time", "time", T, units=HOURS)
    add(f, "hs", "time sea", HEIGHTS.T, units="m")

with file("rotated", time=24, rlat=3, rlon=1) as f:
    add(f, "rlat", "rlat", [0, 1, 2], standard_name="grid_latitude", units="degrees")
    add(f, "rlon", "rlon", [0], standard_name="grid_longitude", units="degrees")
    add(f, "phi", "rlat rlon", [[54], [55], [56]], units="degreeN")
    add(f, "lam", "rlat rlon", [[-2], [-2], [-2]], units="degreeE")
    add(f, "time", "time", T, units=HOURS)
    add(f, "hs", "rlon time rlat", HEIGHTS.T[None], units="m", coordinates="phi lam")

with file("members", time=24, number=3, station=3) as f:
    stations(f)
    add(f, "number", "number", [0, 10, 20], "i4", standard_name="realization")
    add(f, "time", "time", T, units=HOURS)
    add(f, "hs", "time number station", HEIGHTS.T[:, :, None] + [-0.5, 0, 0.5], units="m")

with file("moved-sensor", TIME=24, DEPTH=3) as f:
    is_used = np.arange(3) == np.where(T < 12, 2, 1)[:, None]
    add(f, "TIME", "TIME", T, units=HOURS)
    add(f, "hs", "TIME DEPTH", np.where(is_used, HEIGHTS[1][:, None], np.nan), units="m", ancillary_variables="hs_QC")
    add(f, "hs_QC", "TIME DEPTH", np.where(is_used, 1, 9), "i1", flag_values=[1, 9], flag_meanings="good_data missing_value")

with file("forecasts", reference=12, step=4) as f:
    valid = 2 * np.arange(12)[:, None] + np.arange(4)
    add(f, "reference", "reference", valid[:, 0], units=HOURS, standard_name="forecast_reference_time")
    add(f, "step", "step", [0, 60, 120, 180], units="minutes", standard_name="forecast_period")
    add(f, "hs", "reference step", 2 + valid / 100 + [0, 0, 5, 5], units="m")

with file("two-axes", time=24, windTime=12) as f:
    add(f, "time", "time", T, units=HOURS)
    add(f, "windTime", "windTime", T[::2], units=HOURS)
    add(f, "hs", "time", HEIGHTS[1], units="m")
    add(f, "wind", "windTime", 5 + T[::2] / 10, units="m/s")

with file("adrift", time=24) as f:
    add(f, "time", "time", T, units=HOURS)
    add(f, "lat", "time", 55 + np.maximum(0, T - 18) / 5)
    add(f, "lon", "time", np.full(24, -2))
    add(f, "hs", "time", HEIGHTS[1], units="m")

with file("groups", "NETCDF4", time=24) as f:
    add(f, "time", "time", T, units=HOURS)
    for k in (0, 1):
        group = f.createGroup(f"M{k + 1}")
        add(group, "lat", "", 54 + k)
        add(group, "lon", "", -2)
        add(group, "hs", "time", HEIGHTS[k], units="m")

with file("big-endian", "NETCDF4", time=24) as f:
    add(f, "time", "time", T, units=HOURS)
    add(f, "hs", "time", HEIGHTS[1], ">f4", {"endian": "big"}, units="m")

with file("nowhere", time=24) as f:
    add(f, "time", "time", T, units=HOURS)
    add(f, "hs", "time", HEIGHTS[1], units="m")

with file("going-to", station=3, time=24) as f:
    stations(f)
    add(f, "time", "time", T, units=HOURS)
    add(f, "hs", "station time", HEIGHTS, units="m")
    add(f, "thq", "station time", 100 * HEIGHTS, units="degree", standard_name="sea_surface_wave_to_direction")
