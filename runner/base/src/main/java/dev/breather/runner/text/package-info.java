/** Numbers and words as users read them, the same in every locale. */
package dev.breather.runner.text;
