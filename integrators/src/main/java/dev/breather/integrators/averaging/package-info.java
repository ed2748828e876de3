/** Methods that average a weak force over the fast linear waves. */
package dev.breather.integrators.averaging;
