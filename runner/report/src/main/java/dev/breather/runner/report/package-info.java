/** Results as a page with figures. */
package dev.breather.runner.report;
