# shellcheck shell=sh
# What the checkout's scripts share: Maven, and the built product. The caller sets root.

# shellcheck source=features/org.arraymend.standalone.feature/rootfiles/posix/lib/launch.sh
. "${root:?}/features/org.arraymend.standalone.feature/rootfiles/posix/lib/launch.sh"

maven_version=3.9.16
work=$root/.build
products=$root/releng/org.arraymend.product/target/products
# Set by choose_sirius: the start of a fingerprint, and further sources.
edition=
edition_sources=
# The system's own, which sees the packages that install-test-tools installs.
python=${PYTHON:-/usr/bin/python3}

# Builds share the target folders, so they take turns. The lock ends with the process.
lock_checkout() {
  mkdir -p "$work" 2>/dev/null || true
  [ -w "$work" ] || fail "ArrayMend must be built, but $root is not writable."
  exec 9>>"$work/lock"
  if command -v flock >/dev/null; then
    flock -n 9 || { echo "Waiting for another build of this checkout." >&2 && flock 9; }
  else
    perl -e 'flock STDIN, 2 or die "cannot lock: $!\n"' <&9
  fi
}

# Tycho needs a newer Maven than distributions have. Theirs fetches it, by the user's own settings.
fetch_maven() {
  command -v mvn >/dev/null || fail "The build needs Maven, in any version from 3.6. Install it" \
    "(Debian, Ubuntu: apt install maven; Fedora: dnf install maven; macOS: brew install maven)."
  echo "Fetching Maven $maven_version." >&2
  # Outside the checkout, whose extensions an old Maven cannot load.
  download=$(mktemp -d)
  if ! (cd "$download" && JAVA_HOME=$java_home mvn -B -q -DoutputDirectory="$download" \
    -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin" \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy) >"$work/fetch.log" 2>&1; then
    rm -rf "$download"
    fail "Maven $maven_version could not be fetched: see $work/fetch.log."
  fi
  rm -rf "$work/unpacking"
  mkdir "$work/unpacking"
  tar -xzf "$download"/*.tar.gz -C "$work/unpacking"
  mv "$work/unpacking/apache-maven-$maven_version" "$work/"
  rm -rf "$download" "$work/unpacking"
}

# Sets maven, and JAVA_HOME for it. The caller holds the lock.
prepare_maven() {
  find_java javac
  export JAVA_HOME="$java_home"
  maven=$work/apache-maven-$maven_version/bin/mvn
  [ -x "$maven" ] || fetch_maven
}

# From here on, the product is the one with Sirius inside.
choose_sirius() {
  products=$root/releng/sirius/org.arraymend.sirius.product/target/products
  edition=sirius-
  edition_sources=releng/sirius
}

# A checksum over the names and contents of all that the product's programs are built from.
fingerprint() (
  cd "$root" || exit
  printf %s "$edition"
  find pom.xml .mvn bundles features targetplatform releng/ecj.prefs releng/org.arraymend.product \
    ${edition_sources:+"$edition_sources"} \
    \( -name target -o -name src-gen -o -name src-test -o -name '.?*' ! -name .mvn \
    -o -path '*.model.edit/icons' -o -path '*.model*/plugin.properties' \
    -o -name '*.sirius.tests' -o -name pom.tycho -o -name '*~' \) -prune \
    -o -type f -exec cksum {} + 2>/dev/null | LC_ALL=C sort | cksum | tr ' ' -
)

# Prints the folder of the product that Maven built for this platform.
built_product() {
  script=$(find "$products" -type f -name make-startup-cache -path "*$(platform_folder)*")
  [ -n "$script" ] || fail "The build made no product for this platform."
  printf '%s\n' "${script%/*}"
}

# keep_product FINGERPRINT: copies what Maven built to where no later build disturbs it.
keep_product() {
  product=$work/product-$1
  built=$(built_product)
  retire_products
  rm -rf "$product"
  cp -R "$built" "$product"
  # Linked, so that an edit to them needs no build.
  for folder in examples docs; do
    rm -rf "${product:?}/$folder"
    ln -s "../../$folder" "$product/$folder"
  done
  [ -n "$edition" ] || ln -sfn "product-$1" "$work/product"
  "$product/make-startup-cache" >&2 9>&- || echo "ArrayMend will start more slowly." >&2
  : >"$product/ready"
}

# A running command may still read an earlier product, so each is kept for a day after its last use.
retire_products() {
  find "$work" -maxdepth 1 -name 'product-*' -mtime +0 -exec rm -rf {} +
}

platform_folder() {
  if [ "$(uname)" = Darwin ]; then echo /macosx/; else echo /linux/; fi
}

# build_wheel FOLDER: from a copy, since setuptools writes beside the sources. It fetches nothing.
build_wheel() (
  copy=$(mktemp -d)
  trap 'rm -rf "$copy"' EXIT
  cp -R "$root/python/pyproject.toml" "$root/python/src" "$root/LICENSE.md" "$copy"
  "$python" -m pip --quiet wheel --no-index --no-deps --no-build-isolation --wheel-dir "$1" "$copy"
)
