"""Opens each fields.nc with VTK's reader, which ParaView uses, and compares with netCDF4."""

import sys

import netCDF4
import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline
from vtkmodules.vtkIONetCDF import vtkNetCDFCFReader

for path in sys.argv[1:]:
    with netCDF4.Dataset(path) as file:
        times, u = file["t"][:], file["u"][:]
        axes = file["u"].dimensions[1:]
        ends = [file[axis][i] for axis in reversed(axes) for i in (0, -1)]
    reader = vtkNetCDFCFReader()
    reader.SetFileName(path)
    reader.UpdateMetaData()
    reader.SetDimensions(f"({', '.join(axes)})")
    reader.UpdateInformation()
    assert np.array_equal(reader.GetOutputInformation(0).Get(Pipeline.TIME_STEPS()), times)
    for record in (0, len(times) // 2, -1):
        reader.UpdateTimeStep(times[record])
        grid = reader.GetOutput()
        assert np.array_equal(vtk_to_numpy(grid.GetPointData().GetArray("u")), u[record].ravel())
        assert np.allclose(grid.GetBounds()[: len(ends)], ends), "the axes come reversed"
print("VTK reads fields.nc")
