#!/usr/bin/env bash
# As root: installs the package $1 in a minimal Debian 12, where a missing dependency shows, and does the main job
# there as an ordinary user. It needs debootstrap and Xvfb, and downloads about 150 MB. $2 may name a mirror.
set -euo pipefail
root=$(mktemp -d)
trap 'kill "${server:-}" 2>/dev/null; rm -rf --one-file-system "$root"' EXIT
chmod 755 "$root"

debootstrap --variant=minbase bookworm "$root" ${2:+"$2"} >/dev/null
cp "$1" "$root/sparwatch.deb"
cp "$(dirname "$0")/mainjob.sh" "$root"
chroot "$root" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends /sparwatch.deb >/dev/null
chroot "$root" useradd --create-home planner

# The root reaches this server through its abstract socket.
Xvfb -displayfd 3 -screen 0 1366x768x24 3>"$root/display" &
server=$!
sleep 2
chroot --userspec=planner:planner "$root" env -i HOME=/home/planner USER=planner PATH=/usr/bin:/bin \
    DISPLAY=":$(cat "$root/display")" bash /mainjob.sh
echo "The package works in a minimal root."
