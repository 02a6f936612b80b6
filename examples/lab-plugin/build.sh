#!/bin/sh
# Builds this folder into plugins/lab.jar. Usage: build.sh ARRAYMEND_FOLDER
# That folder is an unpacked ArrayMend, or a checkout in which ./arraymend has run.
set -eu

fail() {
  echo "$1" >&2
  exit 2
}

[ $# -eq 1 ] || fail "Usage: $0 ARRAYMEND_FOLDER"
here=$(cd "$(dirname "$0")" && pwd)
tools=${JAVA_HOME:+$JAVA_HOME/bin/}
"${tools}javac" --release 21 -version >/dev/null 2>&1 || fail "Set JAVA_HOME to a JDK 21 or later."
core=$(find -H "$1" -path '*/plugins/org.arraymend.core_*' -prune | sort | tail -n 1)
[ -n "$core" ] || fail "There is no built ArrayMend in $1."

classes=$(mktemp -d)
trap 'rm -rf "$classes"' EXIT
nullness=$(find "$(dirname "$core")" -name 'org.jspecify.*.jar')
find "$here/src" -name '*.java' -exec \
  "${tools}javac" --release 21 -encoding UTF-8 -cp "$core:$nullness" -d "$classes" {} +
mkdir -p "$here/plugins"
"${tools}jar" --create --file "$here/plugins/lab.jar" --manifest "$here/META-INF/MANIFEST.MF" \
  -C "$classes" . -C "$here" plugin.xml
echo "Built $here/plugins/lab.jar"
