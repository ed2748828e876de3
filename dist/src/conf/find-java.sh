# shellcheck shell=sh
# Shared by the launchers: sets $java, and defines how to check its version.

fail() {
  echo "error: $1" >&2
  exit 2
}

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is '$JAVA_HOME', which has no bin/java; point it at Java 17 or later"
else
  java=$(command -v java) || fail "Java was not found; install Java 17 or later, or set JAVA_HOME"
fi

require_java_17() {
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\(1\.\)\{0,1\}\([0-9][0-9]*\).*/\2/p' | head -n 1)
  [ -n "$version" ] || fail "$java does not start; install Java 17 or later, or set JAVA_HOME"
  [ "$version" -ge 17 ] || fail "$java is Java $version; Breather needs Java 17 or later, so install one or set JAVA_HOME"
}

# In the C locale, Java cannot open a file whose name is not ASCII. It is also in that locale if
# any of the user's is not installed, of which `locale` complains.
is_ascii() {
  case $(locale charmap 2>&1) in *locale:* | ANSI_X3.4-1968 | US-ASCII) ;; *) return 1 ;; esac
}
if is_ascii; then
  export LC_ALL=C.UTF-8
  if is_ascii; then
    installed=$(locale -a 2>/dev/null | grep -i 'utf-\{0,1\}8' | head -n 1)
    LC_ALL=${installed:-C.UTF-8}
  fi
fi
