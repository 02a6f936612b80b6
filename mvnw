#!/bin/sh
# Runs the Maven that this project needs, on a JDK that suits it, in the root of the checkout.
set -eu
self=$(readlink -f -- "$0")
root=${self%/*}
# shellcheck source=releng/checkout.sh
. "$root/releng/checkout.sh"

lock_checkout
prepare_maven
cd "$root"
"$maven" "$@" 9>&-
