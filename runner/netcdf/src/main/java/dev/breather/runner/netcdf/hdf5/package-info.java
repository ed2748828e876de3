/**
 * NetCDF-4, through the library jhdf. This package may have a class loader of its own, so no other
 * names it, and of Breather it uses only the public types of {@code netcdf}.
 */
package dev.breather.runner.netcdf.hdf5;
