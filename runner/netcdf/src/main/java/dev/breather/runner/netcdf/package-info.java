/** The classic NetCDF format of fields.nc. */
package dev.breather.runner.netcdf;
