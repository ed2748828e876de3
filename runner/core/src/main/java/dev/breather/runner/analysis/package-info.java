/** All that can be known of a problem before it is run. Nothing else looks at its force. */
package dev.breather.runner.analysis;
