#!/usr/bin/env bash
# Runs the commands of docs/server.md as they are written, with the sparwatch-cli $1, beside the server of postgres.sh.
set -euo pipefail
tests=$(cd "$(dirname "$0")/.." && pwd)
server=$SPARWATCH_TEST_SERVER
PATH=$(dirname "$1"):$PATH
cd "$(mktemp -d -p "$server")"

# The host "office" is that server. It stays on loopback, since its command line overrides listen_addresses.
PGPORT=$(<"$server/port") PGPASSWORD=$(openssl rand -hex 16)
export PGPORT PGPASSWORD PGHOSTADDR=127.0.0.1
sed -i '/^host/d' "$server/data/pg_hba.conf"
sudo() {
    case $* in
    "apt install "*) dpkg-query -W "${@:3}" ;;
    "-u postgres "*) setsid -w env -u PGHOSTADDR PGHOST="$server" PGUSER=postgres "${@:3}" <<<"$PGPASSWORD"$'\n'"$PGPASSWORD" ;;
    "tee -a $server/"*) "$@" ;;
    "service postgresql restart") "$tests/support/postgres.sh" kill && "$tests/support/postgres.sh" start ;;
    *) echo "Not known to this test: sudo $*" && false ;;
    esac
}
# The blocks of commands, counted from 1.
block() { awk -v wanted="$1" '/^```$/ { inside = 0 } inside && count == wanted; /^```[a-z]/ { inside = 1; ++count }' "$tests/../docs/server.md"; }

sparwatch-cli init school.sparwatch --demo-school
eval "$(block 2)"
[[ $(sparwatch-cli add-aircraft postgresql://hangar@office/school X-1 2>&1) == *"may only read"* ]]
[[ $(sparwatch-cli move postgresql://desk@office/school away 2>&1) == *"Only an engineer"* ]]
[[ $(PGSSLMODE=disable sparwatch-cli status postgresql://desk@office/school 2>&1) == *"no encryption"* ]]
eval "$(block 1; block 3)"
sparwatch-cli add-aircraft postgresql://desk@office/school X-2
eval "$(block 4)"
sparwatch-cli assign postgresql://desk@office/school LT-02 NAV=1
eval "$(block 5)"
[[ $(sparwatch-cli status back.sparwatch) == *LT-02* && $(sparwatch-cli status back.sparwatch) != *X-2* && -z $(block 6) ]]
