# shellcheck shell=sh disable=SC2154,SC2034 # The variables are those of bin/breather.
# An archive of loaded classes halves the start-up. This makes one if need be, and sets $sharing.

with_options() {
  "$java" "@$home/conf/jvm.options" -p "$home/lib" "$@"
}

rehearse() {
  with_options "$collector" "$@" -m "$cli.Rehearsal" "$home/conf/warm-up.yaml" "$scratch/out"
}

# Java 25's cache also holds the module graph and linked lambdas. It cannot hold the Vector API,
# which is loaded late.
make_aot() {
  rehearse -Dbreather.vectors=false -XX:TieredStopAtLevel=1 -XX:AOTMode=record "-XX:AOTConfiguration=$scratch/list" &&
    with_options "$collector" -XX:AOTMode=create "-XX:AOTConfiguration=$scratch/list" "-XX:AOTCache=$scratch/aot" \
      -m "$cli.Main" &&
    mv -f "$scratch/aot" "$archive.aot"
}

make_jsa() {
  rehearse "-XX:DumpLoadedClassList=$scratch/list" &&
    with_options -Xshare:dump "-XX:SharedClassListFile=$scratch/list" "-XX:SharedArchiveFile=$scratch/jsa" \
      --add-modules jdk.incubator.vector -m "$cli.Main" &&
    mv -f "$scratch/jsa" "$archive.jsa"
}

# Java drops an archive without a word once a jar has another date or size. Our own jars can
# change and keep both, since every build gives them the same date.
fingerprint() {
  echo "$collector"
  cksum "$home"/lib/breather-*.jar "$home/conf/jvm.options"
  stat -L -c '%n %s %Y' "$java" "$home"/lib/*.jar || stat -L -f '%N %z %m' "$java" "$home"/lib/*.jar
}

cache=$home/cache
[ -w "$home" ] || cache=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/breather
key=$(fingerprint 2>/dev/null | cksum)
archive=$cache/classes-${key%% *}
# A damaged archive crashes Java, so each has its checksum beside it.
checksum() { cksum "$archive".aot "$archive".jsa 2>/dev/null || true; }
recorded=
[ ! -r "$archive.sum" ] || read -r recorded <"$archive.sum" || true
if [ -z "$recorded" ] || [ "$recorded" != "$(checksum)" ]; then
  rm -f "$archive.aot" "$archive.jsa" 2>/dev/null || archive=/nonexistent
  require_java_17
  if mkdir -p "$cache" 2>/dev/null && scratch=$(mktemp -d "$cache/new.XXXXXX" 2>/dev/null); then
    # An empty archive marks a Java that cannot make one.
    { { [ "$version" -ge 25 ] && make_aot; } || make_jsa || touch "$archive.jsa"; } </dev/null >/dev/null 2>&1 || true
    { checksum >"$scratch/sum" && mv -f "$scratch/sum" "$archive.sum"; } 2>/dev/null || true
    rm -rf "$scratch"
  fi
fi
if [ -s "$archive.aot" ]; then
  sharing=-XX:AOTCache=$archive.aot
elif [ -s "$archive.jsa" ]; then
  sharing=-XX:SharedArchiveFile=$archive.jsa
fi
