# Sourced by ./demo, ./bench and ./generate, which run the programs of src/tools.

fail() {
  echo "${0##*/}: $1" >&2
  exit 1
}

base=org.openhab.binding.serialprojector.internal
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || fail "needs a JDK 17 or later, and $java was not found."

# Builds the project unless it is up to date, and runs a program. Usage: launch CLASS "JVM OPTIONS" [ARGUMENT...]
launch() {
  main=$base.$1
  options=$2
  shift 2

  version=$(sed -n 's|^  <version>\(.*\)</version>.*|\1|p' "$root/pom.xml")
  bundle=$root/target/org.openhab.binding.serialprojector-$version.jar
  stamp=$root/target/launch.stamp
  if [ ! -f "$stamp" ] || [ "$(cat "$stamp")" != "$(fingerprint)" ]; then
    maven -Dquick -DskipTests package
    fingerprint >"$stamp"
  fi

  # shellcheck disable=SC2086 # The options are several words.
  exec "$java" $options --enable-native-access=ALL-UNNAMED -Dbundle.jar="$bundle" \
    -cp "$root/target/test-classes:$root/target/classes:$(cat "$root/target/test-classpath.txt")" "$main" "$@"
}

maven() {
  command -v mvn >/dev/null || fail "needs Maven, and mvn was not found."
  echo "Building. The first time, Maven also downloads what the build needs." >&2
  mkdir -p "$root/target"
  log=$root/target/launch.log
  if ! (cd "$root" && mvn -B -q "$@") >"$log" 2>&1; then
    tail -n 40 "$log" >&2
    fail "the build failed. All its output is in $log."
  fi
}

# Of the sources and of what was built from them, which another build may have replaced or left half done.
fingerprint() {
  (
    cd "$root" || exit
    find pom.xml bnd.bnd LICENSE NOTICE config OH-INF src "target/${bundle##*/}" target/test-classpath.txt \
      target/classes target/test-classes -type f -exec cksum {} + 2>/dev/null | LC_ALL=C sort | cksum
  )
}
