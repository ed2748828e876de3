/** What a comparison finds: errors, orders, laws and the cheapest cells. */
package dev.breather.runner.study;
