/** Reads initial data from tables and NetCDF files. */
package dev.breather.runner.config.data;
