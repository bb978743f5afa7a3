#!/usr/bin/env bash
# ./run_tests.sh                         Runs every test.
# ./run_tests.sh PROBLEM... [OPTIONS]    Runs only these problems' cases. See --help.
set -eu

# Do not change the folder here, because paths in the options are relative to the user's folder.
judge=(--quiet --release --manifest-path "$(dirname -- "$0")/Cargo.toml" --package judge)
[ $# -gt 0 ] || set -- --all

if ! cargo build "${judge[@]}"; then
  echo "0 passed, 1 failed"
  exit 1
fi
exec cargo run "${judge[@]}" -- test "$@"
