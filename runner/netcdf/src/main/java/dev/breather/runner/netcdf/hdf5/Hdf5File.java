package dev.breather.runner.netcdf.hdf5;

import dev.breather.runner.netcdf.Attribute;
import dev.breather.runner.netcdf.ContiguousBlocks;
import dev.breather.runner.netcdf.NetcdfFile;
import dev.breather.runner.netcdf.NetcdfVariable;
import dev.breather.runner.netcdf.NumberType;
import dev.breather.runner.text.Words;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An HDF5 file. In NetCDF-4, each dimension is a dataset that the variables refer to. */
public final class Hdf5File implements NetcdfFile {
  /** How NetCDF names a dimension that has no coordinates. */
  private static final String BARE_DIMENSION = "This is a netCDF dimension but not a netCDF var";

  /** The prefix of a variable that shares its name with a dimension without being its own. */
  private static final String NOT_COORDINATE = "_nc4_non_coord_";

  /** Others may be of types that jhdf cannot read, and are left alone. */
  private static final Set<String> ATTRIBUTES =
      Set.of(
          ("_FillValue _Unsigned missing_value valid_min valid_max valid_range scale_factor"
                  + " add_offset units breather_format fields NAME CLASS MATLAB_class")
              .split(" "));

  private static final int MAX_GROUPS = 10_000;

  private final HdfFile file;
  private final FileChannel channel;
  private final Map<String, Dataset> variables = new LinkedHashMap<>();
  private final Map<Long, String> namesByAddress = new HashMap<>();
  private final Map<String, String> unreadable = new HashMap<>();

  /** A use of jhdf. */
  interface Use<T> {
    T get() throws IOException;
  }

  /** It shows the group that holds the variable {@code wanted}, and those around it. */
  public Hdf5File(Path path, String wanted) throws IOException {
    file = guard(() -> new HdfFile(path));
    try {
      if (file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > file.size()) {
        throw new IOException("it is cut short; write or copy it again");
      }
      for (Group group : guard(() -> groupsAround(wanted))) {
        for (Node node : guard(group::getChildren).values()) {
          guard(() -> enter(node));
        }
      }
      channel = FileChannel.open(path);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** From the root inwards. */
  private List<Group> groupsAround(String wanted) throws IOException {
    List<List<Group>> paths = new ArrayList<>(List.of(List.of(file)));
    Set<Long> seen = new HashSet<>();
    for (int i = 0;
        i < Math.min(paths.size(), MAX_GROUPS) && !file.getChildren().containsKey(wanted);
        i++) {
      for (Node node : innermost(paths.get(i)).getChildren().values()) {
        if (node instanceof Group group && seen.add(group.getAddress())) {
          paths.add(Stream.concat(paths.get(i).stream(), Stream.of(group)).toList());
        }
      }
    }
    List<List<Group>> holders =
        paths.stream()
            .limit(MAX_GROUPS)
            .filter(path -> innermost(path).getChildren().containsKey(wanted))
            .toList();
    if (holders.size() > 1) {
      throw new IOException(
          "it has a variable %s in both %s and %s; write the one that you mean to a file of its own"
              .formatted(
                  wanted,
                  Words.quote(innermost(holders.get(0)).getPath()),
                  Words.quote(innermost(holders.get(1)).getPath())));
    }
    return holders.isEmpty() ? paths.get(0) : holders.get(0);
  }

  private static Group innermost(List<Group> path) {
    return path.get(path.size() - 1);
  }

  /** Links are no datasets, so none is followed to another file. */
  private Node enter(Node node) {
    String name = node.getName().replace(NOT_COORDINATE, "");
    if (node instanceof Dataset dataset) {
      namesByAddress.put(dataset.getAddress(), dataset.getName());
    }
    if (node instanceof Dataset dataset && type(dataset.getDataType()).isPresent()) {
      if (isVariable(dataset)) {
        variables.put(name, dataset);
        unreadable.remove(name);
      }
    } else {
      variables.remove(name);
      unreadable.put(
          name,
          node instanceof Dataset
              ? NetcdfFile.OTHER_TYPE
              : "is a link or a group; store the numbers themselves under that name");
    }
    return node;
  }

  /**
   * jhdf meets damage with unchecked exceptions of many kinds, and believes any size that it reads.
   */
  static <T> T guard(Use<T> use) throws IOException {
    try {
      return use.get();
    } catch (RuntimeException | VirtualMachineError e) {
      Throwable cause = e;
      while (cause.getCause() != null && !(cause instanceof UnsupportedHdfException)) {
        cause = cause.getCause();
      }
      String detail = Words.printable(String.valueOf(cause.getMessage()));
      throw new IOException(
          cause instanceof UnsupportedHdfException || !inWords(detail).equals(detail)
              ? "it uses a part of HDF5 that Breather cannot read: "
                  + inWords(detail)
                  + ". Write it again with the defaults of h5py or netCDF4, and no compression but"
                  + " gzip"
              : "it is cut short or damaged ("
                  + detail
                  + "); write it again, if need be as classic NetCDF",
          e);
    }
  }

  private static String inWords(String detail) {
    return detail.matches("(?i).*(layout message version.*= 5|datatype version '[45]').*")
        ? "what libver='latest' writes since HDF5 1.12"
        : detail.matches("(?i).*external.*") ? "data in another file" : detail;
  }

  private static boolean isVariable(Dataset dataset) {
    Attribute name = attributes(dataset).get("NAME");
    return name == null || !name.text().startsWith(BARE_DIMENSION);
  }

  private static Optional<NumberType> type(DataType stored) {
    List<NumberType> kind = List.of();
    if (stored instanceof FloatingPoint real && isIeee(real)) {
      kind = List.of(NumberType.FLOAT, NumberType.DOUBLE);
    } else if (stored instanceof FixedPoint whole
        && whole.getBitPrecision() == 8 * whole.getSize()) {
      kind =
          whole.isSigned()
              ? List.of(NumberType.BYTE, NumberType.SHORT, NumberType.INT, NumberType.LONG)
              : List.of(
                  NumberType.UNSIGNED_BYTE,
                  NumberType.UNSIGNED_SHORT,
                  NumberType.UNSIGNED_INT,
                  NumberType.UNSIGNED_LONG);
    }
    return kind.stream().filter(type -> type.bytes() == stored.getSize()).findFirst();
  }

  private static boolean isIeee(FloatingPoint real) {
    int mantissa = real.getSize() == Double.BYTES ? 52 : 23;
    return real.getBitPrecision() == 8 * real.getSize()
        && real.getMantissaSize() == mantissa
        && real.getExponentLocation() == mantissa
        && real.getExponentBias()
            == (real.getSize() == Double.BYTES ? Double.MAX_EXPONENT : Float.MAX_EXPONENT);
  }

  @Override
  public Map<String, Attribute> attributes() throws IOException {
    return guard(() -> attributes(file));
  }

  private static Map<String, Attribute> attributes(Node node) {
    Map<String, Attribute> found = new HashMap<>();
    for (io.jhdf.api.Attribute stored : node.getAttributes().values()) {
      if (ATTRIBUTES.contains(stored.getName()) && !stored.isEmpty()) {
        found.put(stored.getName(), attribute(items(stored.getData())));
      }
    }
    return found;
  }

  private static Attribute attribute(List<Object> items) {
    if (!items.stream().allMatch(Number.class::isInstance)) {
      return Attribute.of(String.valueOf(items.get(0)));
    }
    return new Attribute(
        "",
        items.stream().map(item -> ((Number) item).doubleValue()).toList(),
        items.stream().noneMatch(item -> item instanceof Float || item instanceof Double));
  }

  /** jhdf gives one value, or an array of any type. */
  private static List<Object> items(Object data) {
    return data.getClass().isArray()
        ? IntStream.range(0, Array.getLength(data)).mapToObj(i -> Array.get(data, i)).toList()
        : List.of(data);
  }

  @Override
  public List<String> names() {
    return List.copyOf(variables.keySet());
  }

  @Override
  public Optional<NetcdfVariable> variable(String name) throws IOException {
    if (unreadable.containsKey(name)) {
      throw new IOException(Words.printable(name) + " " + unreadable.get(name));
    }
    Dataset dataset = variables.get(name);
    return dataset == null ? Optional.empty() : Optional.of(guard(() -> variable(name, dataset)));
  }

  private NetcdfVariable variable(String name, Dataset dataset) {
    List<Integer> shape = Arrays.stream(dataset.getDimensions()).boxed().toList();
    NumberType type = type(dataset.getDataType()).orElseThrow();
    return new NetcdfVariable(
        name,
        dimensions(dataset, shape.size()),
        shape,
        type,
        attributes(dataset),
        blocks(dataset, shape, type));
  }

  /** A dimension of plain HDF5 has no name, and gets an empty one. */
  private List<String> dimensions(Dataset dataset, int rank) {
    io.jhdf.api.Attribute list = dataset.getAttribute("DIMENSION_LIST");
    if (list == null && rank == 1 && attributes(dataset).containsKey("CLASS")) {
      return List.of(dataset.getName());
    }
    List<Object> scales = list == null ? List.of() : items(list.getData());
    io.jhdf.api.Attribute stored = dataset.getAttribute("DIMENSION_LABELS");
    List<Object> labels = stored == null ? List.of() : items(stored.getData());
    List<String> names = new ArrayList<>();
    for (int d = 0; d < rank; d++) {
      List<Object> addresses = d < scales.size() ? items(scales.get(d)) : List.of();
      names.add(
          addresses.size() == 1 && addresses.get(0) instanceof Long address
              ? namesByAddress.getOrDefault(address, "")
              : d < labels.size() ? Objects.toString(labels.get(d), "") : "");
    }
    return names;
  }

  private NetcdfVariable.Blocks blocks(Dataset dataset, List<Integer> shape, NumberType type) {
    ByteOrder order = ((OrderedDataType) dataset.getDataType()).getByteOrder();
    if (dataset instanceof ChunkedDataset chunked) {
      return new Chunks(file.getHdfBackingStorage(), chunked, type, order);
    }
    if (dataset.isEmpty()) {
      return new OneBlock(shape, Optional.empty());
    }
    if (dataset instanceof ContiguousDataset contiguous) {
      return new ContiguousBlocks(
          channel, file.getUserBlockSize() + contiguous.getDataAddress(), 0, shape, type, order);
    }
    return new OneBlock(
        shape, Optional.of(((DatasetBase) dataset).getDataBuffer().slice().order(order)));
  }

  /** A variable that lies within its header, or that was never written. */
  private record OneBlock(List<Integer> shape, Optional<ByteBuffer> numbers)
      implements NetcdfVariable.Blocks {
    @Override
    public Optional<ByteBuffer> at(int[] corner) {
      return numbers;
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      file.close();
    }
  }
}
