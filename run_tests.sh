#!/usr/bin/env bash
# ./run_tests.sh                         Judges every solution on its cases.
# ./run_tests.sh --all                   Also runs every slower check.
# ./run_tests.sh PROBLEM... [OPTIONS]    Runs only these problems' cases. See --help.
set -eu

# Do not change the folder here, because paths in the options are relative to the user's folder.
judge=(--quiet --release --manifest-path "$(dirname -- "$0")/Cargo.toml" --package judge)
if [ $# -eq 0 ] || [ "$*" = --all ]; then
  echo "Building the tool and the solutions..." >&2
fi

if ! cargo build "${judge[@]}"; then
  echo "0 passed, 1 failed"
  exit 1
fi
exec cargo run "${judge[@]}" -- test "$@"
