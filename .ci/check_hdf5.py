"""Writes seeded files with h5py and netCDF4. Breather must read each exactly, or refuse it for its true cause.

    check_hdf5.py FOLDER CLASSPATH [COUNT]
"""

import collections
import json
import pathlib
import subprocess
import sys

import h5py
import netCDF4
import numpy as np

try:
    import hdf5plugin
except ImportError:
    hdf5plugin = None

TYPES = ["f8", "f8", "f8", "f4", "i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8"]


def draw(rng):
    """The names of the dimensions in a random order, their lengths, which differ, and values that any type holds."""
    names = list("xyz"[:rng.integers(1, 4)]) + ["t"] * int(rng.random() < 0.6)
    rng.shuffle(names)
    shape = tuple(int(n) for n in rng.choice(range(2, 14 if len(names) > 2 else 70), len(names), replace=False))
    return names, shape, rng.integers(0, 100, shape)


def last_record(names, values):
    ordered = values.transpose([names.index(name) for name in "txyz" if name in names])
    return (ordered[-1] if "t" in names else ordered).ravel().tolist()


def filters(rng):
    """Options of create_dataset, and the cause for which they are refused, if any."""
    choices = [({}, ""), ({}, ""), ({"compression": "gzip"}, ""), ({"compression": "lzf"}, ""), ({"scaleoffset": 0}, "scaleoffset")]
    if hdf5plugin:
        choices += [(dict(hdf5plugin.Zstd()), "zstd"), (dict(hdf5plugin.LZ4()), ""), (dict(hdf5plugin.Bitshuffle()), "bitshuffle")]
    options, cause = choices[rng.integers(len(choices))]
    return {**options, "shuffle": rng.random() < 0.4, "fletcher32": rng.random() < 0.3 and cause != "scaleoffset"}, cause


def with_h5py(path, rng):
    names, shape, values = draw(rng)
    version = str(rng.choice(["earliest", "v108", "v110", "v110", "latest"]))
    options, cause = {}, ""
    if rng.random() < 0.85:
        options, cause = filters(rng)
        options["chunks"] = tuple(int(rng.integers(1, n + 1) if rng.random() < 0.6 else 1) for n in shape)
        options["maxshape"] = tuple([n, n, n + int(rng.integers(30)), None][rng.integers(4)] for n in shape)
    if rng.random() < 0.1:
        options["dcpl"] = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
        options["dcpl"].set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
    kind = str(rng.choice(["<", ">"])) + str(rng.choice(TYPES))
    if rng.random() < 0.04:
        kind, options, cause = str(rng.choice(["f2", "c16", "?", "g"])), {}, "has a type"
    block = int(rng.choice([0, 0, 512, 2048]))
    with h5py.File(path, "w", libver=(version, "latest"), userblock_size=block or None, track_order=rng.random() < 0.3) as file:
        group = file.create_group("runs/first") if rng.random() < 0.2 else file
        u = group.create_dataset("u", shape, kind, **options)
        # Where only the last record is written, the index has holes.
        place = tuple(-1 if name == "t" and rng.random() < 0.5 else slice(None) for name in names)
        u[place] = values[place].astype(kind)
        naming = rng.integers(3)
        for axis, name in enumerate(names):
            vector = (group if rng.random() < 0.7 else file).create_dataset(name, data=np.arange(shape[axis], dtype="f8"))
            if naming == 1:
                vector.make_scale(name)
                u.dims[axis].attach_scale(vector)
            elif naming == 2:
                u.dims[axis].label = name
    newest = version == "latest" and h5py.version.hdf5_version_tuple >= (1, 12)
    return "", last_record(names, values), [cause, "libver='latest'"] if newest else [cause]


def with_netcdf4(path, rng):
    names, shape, values = draw(rng)
    with netCDF4.Dataset(path, "w") as file:
        group = file.createGroup("run") if rng.random() < 0.2 else file
        for name, length in zip(names, shape):
            file.createDimension(name, None if rng.random() < 0.3 else length)
            file.createVariable(name, "f8", (name,))[:] = np.arange(length)
        options = {} if rng.random() < 0.3 else {
            "zlib": rng.random() < 0.5, "shuffle": rng.random() < 0.5, "fletcher32": rng.random() < 0.3,
            "chunksizes": [int(rng.integers(1, n + 1)) for n in shape]}
        big = rng.random() < 0.3
        kind = np.dtype((">" if big else "<") + str(rng.choice(TYPES)))
        group.createVariable("u", kind, names, endian="big" if big else "little", **options)[:] = values
    return "", last_record(names, values), [""]


def as_matlab(path, rng):
    """What save -v7.3 writes: a text before the signature, reversed axes without names, and vectors as matrices."""
    names, shape, values = draw(rng)
    square = len(names) > 1 and rng.random() < 0.5
    if square:
        shape = (5,) * len(names)
        values = rng.integers(0, 100, shape)
    with h5py.File(path, "w", userblock_size=512) as file:
        vectors = {name: np.arange(n).reshape((n, 1) if rng.random() < 0.5 else (1, n)) for name, n in zip(names, shape)}
        for name, array in {"u": values.reshape(shape + (1,) * (len(shape) == 1)), **vectors}.items():
            dataset = file.create_dataset(name, data=array.T.astype("f8"), compression="gzip" if rng.random() < 0.5 else None)
            dataset.attrs["MATLAB_class"] = np.bytes_("double")
    with open(path, "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\x00\x02IM")
    if square and rng.random() < 0.4:
        return "", None, ["initial.axes"]
    return "=" + ",".join(names) if square else "", last_record(names, values), [""]


def with_many_chunks(path, largest):
    """So many that the arrays of the index have pages."""
    values = np.arange(140_000) % 97
    with h5py.File(path, "w", libver=("v110", "v110")) as file:
        file.create_dataset("u", data=values, chunks=(1,), maxshape=(largest,))
        file["x"] = np.arange(len(values))
    return "", values.tolist(), [""]


def main(folder, classpath, count):
    folder.mkdir(parents=True, exist_ok=True)
    writers = [with_h5py, with_h5py, with_h5py, with_netcdf4, as_matlab]
    paths = [folder / f"{seed}.h5" for seed in range(count + 2)]
    cases = [writers[seed % len(writers)](paths[seed], np.random.default_rng(seed)) for seed in range(count)]
    cases += [with_many_chunks(paths[-2], None), with_many_chunks(paths[-1], 150_000)]
    arguments = [f"{path}{axes}" for path, (axes, _, _) in zip(paths, cases)]
    printed = subprocess.run(["java", "-Xmx256m", "-cp", classpath, pathlib.Path(__file__).with_name("ReadArrays.java"), *arguments],
                             check=True, stdout=subprocess.PIPE, text=True).stdout
    answers = [line.split(" ", 1) for line in printed.splitlines() if line.startswith(("read ", "refused "))]
    tally = collections.Counter()
    for path, (_, values, causes), (verdict, text) in zip(paths, cases, answers, strict=True):
        # A filter that gains nothing is skipped, and such a file can be read after all.
        right = json.loads(text) == values if verdict == "read" else any(cause and cause in text for cause in causes)
        tally[verdict if right else "wrong"] += 1
        if not right:
            print(path, causes, verdict, text[:200])
    print(f"HDF5 {h5py.version.hdf5_version}: {dict(tally)}")
    sys.exit(tally["wrong"] > 0)


if __name__ == "__main__":
    main(pathlib.Path(sys.argv[1]), sys.argv[2], int(sys.argv[3]) if len(sys.argv) > 3 else 600)
