#!/usr/bin/env bash
# In a new Wine prefix, beside a throw-away server: installs $1, does the main job, upgrades and uninstalls. $2 is the zip, and $3 this system's sparwatch-cli.
set -Eeuo pipefail
trap 'echo "windowsinstall.sh failed on line $LINENO"' ERR
installer=$1 zip=$2 native_cli=$3 postgres=$PWD/tests/support/postgres.sh
user=$WINEPREFIX/drive_c/users/$(id -un)
programs=$user/AppData/Local/Programs/Sparwatch
shortcut="$user/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Sparwatch.lnk"
work="$WINEPREFIX/drive_c/Escuela de aviación"
cli() { wine "$programs/sparwatch-cli.exe" "$@"; }
until_true() {
    for _ in {1..120}; do eval "$1" && return || sleep 0.5; done
    false
}
# Each number of two JSON texts agrees to 1 part in 100,000, and all else exactly.
same_json() {
    python3 -c '
import json, math, sys
def same(a, b):
    if isinstance(a, dict): return a.keys() == b.keys() and all(same(a[key], b[key]) for key in a)
    if isinstance(a, list): return len(a) == len(b) and all(map(same, a, b))
    return math.isclose(a, b, rel_tol=1e-5, abs_tol=1e-3) if isinstance(a, float) else a == b
sys.exit(not same(*(json.load(open(name)) for name in sys.argv[1:])))' "$@"
}

echo "Installing"
wine "$installer" /S
ls "$shortcut" "$programs"/licences/{sparwatch,qt6-base,sources}.txt >/dev/null
x86_64-w64-mingw32-objdump -p "$programs/sparwatch.exe" | grep 'Subsystem.*Windows GUI' >/dev/null
# MinGW frees a thread_local before its destructor runs, so none of ours may have one.
[[ $(x86_64-w64-mingw32-objdump -p "$programs"/sparwatch{,-cli}.exe) != *cxa_thread_atexit* ]]
grep -aq 'level="asInvoker"' "$installer"

echo "Taking the demo from a mission to a PDF"
mkdir "$work"
cd "$work"
cli init "flota número 1.sparwatch" --demo-school >/dev/null
fleet='C:\Escuela de aviación\flota número 1.sparwatch'
[[ $(cli assign "$fleet" LT-02 TRA=1.5 --flown --json) == *'"verdict": "accept"'* ]]
cli report "$fleet" LT-02 --lang pt -o relatório.pdf >/dev/null
[[ $(pdftotext relatório.pdf -) == *inspeção* ]]
# In a console, and not a pipe.
[[ $(script -qec "wine '$programs/sparwatch-cli.exe' status '$fleet' --lang pt" /dev/null) == *nspeção* ]]

echo "Carrying fleets between the two systems"
"$native_cli" init linux.sparwatch --demo-school >/dev/null
for file in linux.sparwatch "flota número 1.sparwatch"; do
    cli check "$file" >/dev/null
    "$native_cli" check "$file" >/dev/null
    same_json <(cli status "$file" --json) <("$native_cli" status "$file" --json)
done
# Also where each has flown the demo's year for itself.
"$native_cli" assign linux.sparwatch LT-02 TRA=1.5 --flown >/dev/null
same_json <(cli status "$fleet" --json) <("$native_cli" status linux.sparwatch --json)

echo "Moving a fleet to a server and back, over TLS"
bash "$postgres" psql -q -U postgres -c "CREATE USER \"maría\" CREATEROLE PASSWORD 'contraseña'" -c 'CREATE DATABASE school OWNER "maría"'
cp "$SPARWATCH_TEST_SERVER/data/server.crt" certificación.crt
server="postgresql://maría:contraseña@127.0.0.1:$(<"$SPARWATCH_TEST_SERVER/port")/school?sslmode=verify-full&sslrootcert=certificación.crt"
cli backup "$fleet" there.sparwatch >/dev/null
cli move there.sparwatch "$server" >/dev/null
same_json <(cli status "$server" --json) <("$native_cli" status "flota número 1.sparwatch" --json)
cli assign "$server" LT-02 NAV=1 >/dev/null
"$native_cli" check "$server" >/dev/null
cli move "$server" back.sparwatch >/dev/null
"$native_cli" check back.sparwatch >/dev/null

echo "Opening a fleet by its name, and upgrading"
# Wine's own shell does not read a user's associations, so the command is run as Explorer would run it.
[[ $(wine reg query 'HKCU\Software\Classes\.sparwatch') == *Sparwatch.Fleet* ]]
[[ $(wine reg query 'HKCU\Software\Classes\Sparwatch.Fleet\shell\open\command') =~ \"(.*)\"\ \"%1\" ]]
wine "${BASH_REMATCH[1]}" 'C:\Escuela de aviación\linux.sparwatch' &
window=$!
until_true 'grep -qs linux.sparwatch "$user/AppData/Roaming/Sparwatch/Sparwatch.ini"'
if wine "$installer" /S; then
    echo "It was upgraded while it ran." && false
fi
wine taskkill /im sparwatch.exe >/dev/null
wait "$window"
cp linux.sparwatch "$programs/kept here.sparwatch"
echo old >"$programs/qt.conf"
wine "$installer" /S
grep -q Prefix "$programs/qt.conf"
cli check "$fleet" >/dev/null

echo "Uninstalling"
wine "$programs/uninstall.exe" /S
until_true '[[ $(ls "$programs") == "kept here.sparwatch" && ! -e $shortcut ]]'
cmp linux.sparwatch "$programs/kept here.sparwatch"
until_true "! wine reg query 'HKCU\\Software\\Classes\\.sparwatch' >/dev/null 2>&1"
[[ -f $user/AppData/Roaming/Sparwatch/Sparwatch.ini ]]

echo "Running the portable copy"
unzip -q "$zip"
programs=$(echo "$work"/sparwatch-*-windows)
cli report "$fleet" -o fleet.pdf >/dev/null
[[ $(pdftotext fleet.pdf -) == *LT-10* ]]
