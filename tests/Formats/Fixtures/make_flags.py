"""Writes flagged-grid.nc, a synthetic grid of three cells and 48 hours. Needs Debian's python3-netcdf4.

Every variable is 1 + t/100 at step t, but 20 at step 5 and 9 at step 6, which the flags mark as bad and suspect.
The second cell has no faults, and every value of hs in the third is flagged as bad.
"""
import os

import netCDF4
import numpy as np

os.chdir(os.path.dirname(os.path.abspath(__file__)))
with netCDF4.Dataset("flagged-grid.nc", "w", format="NETCDF3_CLASSIC") as file:
    axes = {"time": ("hours since 2001-01-01", range(48)), "latitude": ("degrees_north", [54]),
            "longitude": ("degrees_east", [5, 6, 7])}
    for name, (units, values) in axes.items():
        file.createDimension(name, len(values))
        axis = file.createVariable(name, "f8", (name,))
        axis.units = units
        axis[:] = list(values)

    def add(name, kind, usual, bad, suspect, **attributes):
        variable = file.createVariable(name, kind, tuple(axes))
        variable.setncatts(attributes)
        values = np.zeros((48, 1, 3)) + np.reshape(usual, (-1, 1, 1))
        values[5:7, 0, 0] = [bad, suspect]
        variable[:] = values
        return variable

    def add_data(name, flags):
        add(name, "f8", 1 + np.arange(48) / 100, 20, 9, units="m", ancillary_variables=flags)

    add_data("hs", "verdict")
    add("verdict", "i1", 1, 4, 3, flag_values=np.int8([1, 2, 3, 4]),
        flag_meanings="good not_evaluated questionable bad")[:, 0, 2] = 4
    add_data("masked", "bits")
    add("bits", "i1", 1, 3, 5, flag_masks=np.int8([1, 2, 4]), flag_meanings="interpolated sensor_failure suspect_jump")
    add_data("fields", "packed")
    add("packed", "i1", 1, 13, 9, flag_masks=np.int8([1, 12, 12, 12]), flag_values=np.int8([1, 4, 8, 12]),
        flag_meanings="interpolated good doubtful bad")
    add_data("tested", "tested_qc_agg tested_jump")
    add("tested_qc_agg", "i1", 1, 4, 3, standard_name="aggregate_quality_flag")
    add("tested_jump", "i1", 4, 4, 4, standard_name="spike_test_quality_flag")
    add_data("odd", "odd_state")
    add("odd_state", "i1", 0, 1, 1, flag_values=np.int8([0, 1]), flag_meanings="good iced")
    add_data("plain", "")
    add("mark", "i1", 0, 1, 1)
