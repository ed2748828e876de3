/** Charts and heat maps as SVG and PNG. They know nothing of waves. */
package dev.breather.runner.plot;
