/** Tests a provider against the contract of its service. */
package dev.breather.runner.check;
