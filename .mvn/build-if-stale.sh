# Shared by the launchers at the root, which set $root.

version=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' "$root/pom.xml")

# is_stale MODULE PRODUCT
is_stale() {
  [ ! -f "$2" ] || [ -n "$(find "$root/pom.xml" "$root/core" "$root/encoding" "$root/formats" \
    "$root/explain" "$root/report" "$root/batch" "$root/dmn" "$root"/backend-* "$root/$1" \
    \( -name target -o -name test -o -name backend-kit \) -prune \
    -o -type f -newer "$2" -print)" ]
}

# build_if_stale MODULE PRODUCT
build_if_stale() {
  lock=$root/target/building
  # Two first runs at once would overwrite each other's files. The link names the one that builds.
  while [ -L "$lock" ] || is_stale "$1" "$2"; do
    mkdir -p "$root/target" || exit 1
    if ln -s $$ "$lock" 2>/dev/null; then
      build "$1" "$2"
      return
    elif [ ! -w "$root/target" ]; then
      echo "culprit: cannot build in $root/target. Make it writable." >&2
      exit 1
    elif kill -0 "$(readlink "$lock")" 2>/dev/null; then
      sleep 1
    else
      rm -f "$lock"
    fi
  done
}

build() {
  echo "culprit: building $1 with Maven; the first build takes a minute" >&2
  (cd "$root" && mvn -B -q -Dquick -DskipTests -Dstyle.color=never -pl "$1" -am package) \
    </dev/null >"$root/target/build.log" 2>&1 && touch "$2"
  built=$?
  rm -f "$lock"
  if [ $built -ne 0 ]; then
    cat "$root/target/build.log" >&2
    echo "culprit: the build failed. It needs JDK 17 or later and Maven." >&2
    exit 1
  fi
}
