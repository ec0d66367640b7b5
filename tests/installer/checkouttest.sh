#!/usr/bin/env bash
# Runs the manual's commands for a checkout, from its top, as they are written there.
set -euo pipefail

output=$(env -u DISPLAY -u WAYLAND_DISPLAY ./run.sh)
[[ $output == *T-108* && -s build/demo/T-102.pdf ]]

# One quick benchmark stands for them all.
output=$(BENCHMARK_FILTER=previewVerdict build/tests/sparwatch-benchmarks)
[[ $output == *previewVerdict* ]]

# It would rewrite the catalogues, so it is only planned. The translation test runs the same scan on a copy.
cmake --build build --target update_translations -- -n | grep -q update_translations
