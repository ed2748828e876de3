package dev.breather.runner.plugin;

import dev.breather.api.Provider;

/** A provider, with its name and where it came from. */
public record Loaded<T extends Provider>(String name, T provider, Origin origin) {}
