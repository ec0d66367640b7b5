#!/usr/bin/env bash
# Builds Sparwatch for Windows on Debian 12, and writes an installer and a portable zip to package/.
set -euo pipefail
cd "$(dirname "$0")/../.."
source installer/windows/common.sh

installer/windows/libraries.sh
install_missing nsis icoutils
"${cross_cmake[@]}" -S . -B build-windows
cmake --build build-windows --parallel "$(nproc)" --target sparwatch sparwatch-cli
cpack --config build-windows/CPackConfig.cmake -B build-windows/package
mkdir -p package
cp build-windows/package/sparwatch-*-windows.{exe,zip} package/
ls package/sparwatch-*-windows.*
