package dev.breather.runner.cluster;

import java.nio.file.Path;
import java.util.List;

/**
 * How to put a study on Slurm.
 *
 * @param launcher the installation's bin/breather, which the nodes must see
 * @param plugins the paths that the tasks must load
 * @param sbatch the user's own options
 */
public record Request(Path launcher, List<Path> plugins, List<String> sbatch, int maxTasks) {}
