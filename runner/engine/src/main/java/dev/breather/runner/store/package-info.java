/** The result folder and the files of work in progress: locks, identities and checkpoints. */
package dev.breather.runner.store;
