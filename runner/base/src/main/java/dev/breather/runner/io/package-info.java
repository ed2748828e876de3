/**
 * Bytes and text in files: users' encodings, checksums, digests, and the binary form of stored
 * work.
 */
package dev.breather.runner.io;
