/** Results as text: CSV, JSON, LaTeX and tables for the terminal. */
package dev.breather.runner.output;
