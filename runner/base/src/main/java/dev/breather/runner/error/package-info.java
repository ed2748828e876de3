/** The two ways in which a request can fail. Their messages are written for users. */
package dev.breather.runner.error;
