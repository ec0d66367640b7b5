#!/usr/bin/env bash
# Tries what build.sh has made under Wine, in a throw-away Windows: the installer, the suites, and a fleet's way there and back.
# Any arguments name the suites to run.
set -euo pipefail
cd "$(dirname "$0")/../.."
source installer/windows/common.sh

[[ -f build-windows/CPackConfig.cmake ]] || installer/windows/build.sh
install_missing wine wine64 fonts-wine xvfb xauth unzip poppler-utils python3 postgresql openssl
configure
cmake --build build --parallel "$(nproc)" --target sparwatch-cli
cmake --build build-windows --parallel "$(nproc)" --target app-tests core-tests ui-tests

scratch=$(mktemp -d)
# The overrides keep Wine from offering downloads, and from adding to this desktop's menus.
export WINEPREFIX=$scratch/windows WINEDEBUG=-all WINEDLLOVERRIDES="mscoree=;mshtml=;winemenubuilder.exe=" LC_ALL=C.UTF-8
Xvfb -displayfd 3 -screen 0 1600x1000x24 -nolisten tcp 3>"$scratch/display" 2>/dev/null &
display=$!
trap 'wineserver --kill || true; kill "$display"; wineserver --wait; rm -rf "$scratch"' EXIT
until [[ -s $scratch/display ]]; do sleep 0.1; done
DISPLAY=:$(<"$scratch/display")
export DISPLAY
mkdir "$WINEPREFIX"
wineserver --persistent
wine wineboot --init 2>/dev/null
wine winecfg -v win10
# There is no window manager, and Wine would wait for one at every dialog.
wine reg add 'HKCU\Software\Wine\X11 Driver' /v Managed /d N /f >/dev/null
# As the suites expect, and as this system's C locale has it.
wine reg add 'HKCU\Control Panel\International' /v sShortDate /d yyyy-MM-dd /f >/dev/null

bash tests/support/postgres.sh with bash tests/installer/windowsinstall.sh "$tree"/package/sparwatch-*-windows.{exe,zip} "$tree/build/bin/sparwatch-cli"

# The suites run beside the installed programs, on their libraries.
wine package/sparwatch-*-windows.exe /S '/D=C:\Suites'
suites=$WINEPREFIX/drive_c/Suites
cp build-windows/tests/{app,core,ui}-tests.exe "$prefix/bin/Qt6Test.dll" "$suites"
cd "$suites"
failed=()
for program in {core,app,ui}-tests.exe; do
    for suite in $(wine "$program" 2>/dev/null | tr -d '\r'); do
        [[ $# == 0 || " $* " == *" $suite "* ]] || continue
        # One suite must not find the materials of another.
        rm -rf "$WINEPREFIX"/drive_c/users/*/AppData/Local/sparwatch
        QTEST_FUNCTION_TIMEOUT=1200000 timeout 1200 wine "$program" "$suite" -o result.txt,txt </dev/null || failed+=("$suite")
        echo "$suite: $(grep -v -E '^(PASS|QINFO|Config|\*)|Call not implemented|setGeometry' result.txt)"
    done
done
((${#failed[@]} == 0)) || { echo "Failed under Wine: ${failed[*]}" && exit 1; }
echo "All passed under Wine."
