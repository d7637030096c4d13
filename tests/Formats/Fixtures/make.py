"""Writes the synthetic files in this folder with the real NetCDF library and openpyxl.

Needs Debian's python3-netcdf4 and python3-openpyxl. At step t of the cell in row j and column i,
the wave height is 1 + t/100 + j + i/4 and the wind component is 5 + t/10. The cell (1, 1) is land.
"""
import datetime
import os
import zipfile

import netCDF4
import numpy as np
import openpyxl

os.chdir(os.path.dirname(os.path.abspath(__file__)))
STEPS = 48
t, j, i = np.meshgrid(np.arange(STEPS), np.arange(3), np.arange(4), indexing="ij")
height = np.ma.array(1 + t / 100 + j + i / 4, mask=(j == 1) & (i == 1))


def grid(name, kind, time_name, time_type, units, times, unlimited=False):
    file = netCDF4.Dataset(name, "w", format=kind)
    for axis, values, unit in (("latitude", [55, 54.5, 54], "degrees_north"), ("longitude", [352, 352.5, 353, 353.5], "degrees_east")):
        file.createDimension(axis, len(values))
        file.createVariable(axis, "f4", (axis,))[:] = values
        file[axis].units = unit
    file.createDimension(time_name, None if unlimited else STEPS)
    file.createVariable(time_name, time_type, (time_name,))[:] = times
    file[time_name].units = units
    return file


def old_era5(name, kind):
    with grid(name, kind, "time", "i4", "hours since 1900-01-01 00:00:00.0", 885360 + np.arange(STEPS), unlimited=True) as file:
        file.createDimension("expver", 2)
        swh = file.createVariable("swh", "i2", ("time", "expver", "latitude", "longitude"), fill_value=-32767)
        swh.setncatts({"scale_factor": 0.0001, "add_offset": 3.0, "units": "m", "long_name": "Significant height of combined wind waves and swell"})
        swh[:40, 0] = height[:40]
        swh[40:, 1] = height[40:]


def new_era5(name, variable, values, units):
    with grid(name, "NETCDF4", "valid_time", "i8", "seconds since 1970-01-01", 978307200 + 3600 * np.arange(STEPS)) as file:
        file["valid_time"].calendar = "proleptic_gregorian"
        file.createVariable("expver", str, ("valid_time",))[:] = np.array(["0001"] * STEPS, dtype=object)
        data = file.createVariable(variable, "f4", ("valid_time", "latitude", "longitude"), zlib=True, chunksizes=(20, 2, 2), fill_value=np.nan)
        data.setncattr_string("units", units)
        data[:] = values


old_era5("era5-classic.nc", "NETCDF3_CLASSIC")
old_era5("era5-offset.nc", "NETCDF3_64BIT_OFFSET")
old_era5("era5-cdf5.nc", "NETCDF3_64BIT_DATA")
old_era5("era5-packed.nc", "NETCDF4_CLASSIC")
new_era5("era5-new.nc", "swh", height, "m")
new_era5("wind.nc", "u10", 5 + t / 10, "m s**-1")
with zipfile.ZipFile("era5.zip", "w", zipfile.ZIP_DEFLATED) as archive:
    archive.write("wind.nc", "data_stream-oper.nc")
    archive.write("era5-new.nc", "data_stream-wave.nc")
os.remove("wind.nc")

with netCDF4.Dataset("stations-360.nc", "w") as file:
    file.createDimension("station", 2)
    file.createDimension("time", STEPS)
    file.createVariable("lat", "f8", ("station",))[:] = [54, 55]
    file.createVariable("lon", "f8", ("station",))[:] = [-7, -8]
    file.createVariable("time", "f8", ("time",))[:] = 59 + np.arange(STEPS) / 24
    file["time"].setncatts({"units": "days since 350-1-1", "calendar": "360_day"})
    data = file.createVariable("VHM0", "f4", ("station", "time"), fill_value=-999)
    data.setncatts({"units": "ft", "valid_max": np.float32(50)})
    data[:] = np.stack([height[:, 2, 2], height[:, 0, 0]]) / 0.3048
    data[0, 5] = 60

book = openpyxl.Workbook()
book.active.append(["Notes on the synthetic record"])
sheet = book.create_sheet("waves")
for row in (["Synthetic buoy"], [], ["Date", "Time", "Hs", "Remark"], [None, None, "m"]):
    sheet.append(row)
for step in range(STEPS):
    sheet.append([datetime.date(2001, 1, 1 + step // 24), datetime.time(step % 24), "#N/A" if step == 5 else 1 + step / 100, "ok"])
book.save("book.xlsx")

# A workbook of which no sheet holds numbers.
notes = openpyxl.Workbook()
notes.active["A1"] = "About"
notes.create_sheet("Contacts")["A1"] = "None"
notes.save("notes.xlsx")
