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
blocks() { sed -n '/^```'"$1"'$/,/^```$/{/^```/!p}' "$tests/../docs/server.md"; }

sparwatch-cli init school.sparwatch --demo-school
eval "$(blocks sh)"
[[ $(sparwatch-cli add-aircraft postgresql://hangar@office/school X-1 2>&1) == *"may only read"* ]]
[[ $(sparwatch-cli move postgresql://desk@office/school away 2>&1) == *"Only an engineer"* ]]
[[ $(PGSSLMODE=disable sparwatch-cli status postgresql://desk@office/school 2>&1) == *"no encryption"* ]]
eval "$(blocks console)"
[[ $(sparwatch-cli check back.sparwatch --json) == "$(sparwatch-cli check monday.sparwatch --json)" ]]
