/** What Breather tells the user along the way: notes, details, and warnings with their kinds. */
package dev.breather.runner.log;
