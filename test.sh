#!/usr/bin/env bash
# Installs what is missing, builds everything, and runs the test suites. Any arguments go to CTest.
set -euo pipefail
cd "$(dirname "$0")"
source installer/setup.sh

install_missing "${build_packages[@]}" "${test_packages[@]}"
configure
cmake --build build --parallel "$(nproc)"
ctest --test-dir build --output-on-failure --no-tests=error --parallel "$(nproc)" "$@"
