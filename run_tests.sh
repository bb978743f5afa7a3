#!/usr/bin/env bash
# ./run_tests.sh                              every test
# ./run_tests.sh PROBLEM... [--cases DIR]     only these problems' cases; see --help
set -eu

# No `cd`: DIR is relative to the caller.
judge=(--quiet --release --manifest-path "$(dirname -- "$0")/Cargo.toml" --package judge)
[ $# -gt 0 ] || set -- --all

if ! cargo build "${judge[@]}"; then
  echo "0 passed, 1 failed"
  exit 1
fi
exec cargo run "${judge[@]}" -- test "$@"
