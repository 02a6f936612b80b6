# shellcheck shell=sh
# Finds Java and starts the product. Shared by an installation's scripts and a checkout's.

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

# accept_java FOLDER TOOL: takes that Java if it has the tool, and is the newest so far from 21 on.
accept_java() {
  [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
  version=
  while IFS='="' read -r key _ value _; do
    [ "$key" != JAVA_VERSION ] || version=${value%%[!0-9]*}
  done <"$1/release"
  [ "${version:-0}" -gt "$java_version" ] || return 1
  java_home=$1
  java_version=$version
}

# find_java TOOL: sets java_home and java_version. TOOL is java to run, or javac to build.
find_java() {
  java_version=20
  if accept_java "${JAVA_HOME:-/nowhere}" "$1"; then
    return
  fi
  if on_path=$(command -v "$1") && on_path=$(readlink -f -- "$on_path") &&
    accept_java "${on_path%/bin/*}" "$1"; then
    return
  fi
  for folder in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME-}"/.sdkman/candidates/java/* "${HOME-}"/.jdks/*; do
    accept_java "$folder" "$1" || true
  done
  [ "$java_version" -gt 20 ] || fail "ArrayMend needs a JDK, version 21 or newer. Install one" \
    "(Debian, Ubuntu: apt install openjdk-21-jdk-headless; Fedora: dnf install" \
    "java-latest-openjdk-devel; macOS: brew install openjdk), or set JAVA_HOME to one."
}

# find_runtime INSTALLATION: as find_java, but the Java that came in the archive is preferred.
find_runtime() {
  java_version=20
  accept_java "$1/runtime" java || find_java java
}

# exec_java INSTALLATION LAUNCHER DROPINS MODE ARGUMENT...: replaces this shell with the JVM.
# MODE is plain for a command without Equinox, or else one of the Java launcher's.
exec_java() {
  home=$1 launcher=$2 dropins=$3
  shift 3
  first_thread=
  if [ "$1" = workbench ] && [ "$(uname)" = Darwin ]; then
    first_thread=-XstartOnFirstThread
  fi
  if [ "$1" = plain ]; then
    shift
    cache=$home/lib/plain-$java_version.cache
    set -- -cp "$home/lib/command.jar" org.arraymend.launcher.PlainLauncher "$@"
  else
    cache=$home/lib/startup-$java_version.cache
    set -- -cp "$home/lib/launcher.jar:$home/lib/equinox.jar" org.arraymend.launcher.Launcher "$@"
  fi
  [ -z "${without_cache-}" ] || cache=
  set -- -Darraymend.home="$home" -Darraymend.launcher="$launcher" \
    -Darraymend.dropins="$dropins" "$@"
  # Java would take the home folder from the user database, which a container may not know.
  if [ -d "${HOME-}" ]; then
    set -- -Duser.home="$HOME" "$@"
  fi
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then
    set -- -Darraymend.terminal=true "$@"
  fi
  if [ -r "$cache" ] && [ "$java_version" -ge 25 ]; then
    # Replaying the training run's compilations costs a short command more than it saves.
    set -- -XX:AOTCache="$cache" \
      -XX:+UnlockDiagnosticVMOptions -XX:-AOTReplayTraining "$@"
  elif [ -r "$cache" ]; then
    set -- -XX:SharedArchiveFile="$cache" "$@"
  fi
  # In an ASCII locale, Java cannot open a file whose name has other characters.
  if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then
    export LC_ALL=C.UTF-8
  fi
  set -f
  # shellcheck disable=SC2086 # The options are a list of words.
  exec "$java_home/bin/java" @"$home/lib/java.options" $first_thread ${ARRAYMEND_OPTS-} "$@"
}

# needs_equinox ARGUMENT...: whether the command may load a lab's plug-in.
needs_equinox() {
  [ -r "$home/lib/command.jar" ] || return 0
  for jar in "$dropins"/*.[jJ][aA][rR] "$dropins"/.*.[jJ][aA][rR]; do
    [ ! -e "$jar" ] && [ ! -L "$jar" ] || return 0
  done
  for word in "$@"; do
    case $word in --plugins | --plugins=*) return 0 ;; esac
  done
  return 1
}

# launch INSTALLATION LAUNCHER DROPINS ARGUMENT...
launch() {
  home=$1 launcher=$2 dropins=$3
  shift 3
  find_runtime "$home"
  mode=plain
  ! needs_equinox "$@" || mode='command'
  if [ "${1-}" != ide ]; then
    exec_java "$home" "$launcher" "$dropins" "$mode" "$@"
  fi
  # The command line checks the arguments first, or shows the help.
  (exec_java "$home" "$launcher" "$dropins" "$mode" "$@") || exit
  shift
  sirius=
  for word in "$@"; do
    shift
    case $word in
    -h | --help) exit 0 ;;
    --sirius) sirius=yes ;;
    *) set -- "$@" "$word" ;;
    esac
  done
  if [ -n "$sirius" ]; then
    # A workbench without Sirius cannot restore its window. The user's --workspace comes later.
    set -- --workspace "${HOME:-.}/ArrayMend-Sirius" "$@"
    ARRAYMEND_OPTS="-Dperspective=org.arraymend.design.perspective ${ARRAYMEND_OPTS-}"
  fi
  exec_java "$home" "$launcher" "$dropins" workbench "$@"
}
