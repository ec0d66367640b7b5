#!/usr/bin/env bash
# Makes the package and a plain installation from the build folder $1 (an absolute path), and does the main job with each.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
chmod 755 "$scratch"

cd "$scratch"
ln -s "$1" build
cpack -G DEB --config build/CPackConfig.cmake -B package >/dev/null
package=$(echo "$scratch"/package/sparwatch_*.deb)
depends=$(dpkg-deb -f "$package" Depends)
for needed in libqt6sql6-{sqlite,psql} qt6-qpa-plugins libqt6widgets6 libqcustomplot libhwy; do
    [[ $depends == *"$needed"* ]] || { echo "The package does not depend on $needed" && exit 1; }
done
lintian --allow-root --fail-on error "$package"
apt-get install --simulate "$package" >/dev/null
dpkg-deb -x "$package" "$scratch/del paquete ñ"
HOME="$scratch/instalação local"
cmake --install build --prefix ~/.local >/dev/null

for prefix in "$scratch/del paquete ñ/usr" ~/.local; do
    share=$prefix/share
    desktop-file-validate "$share/applications/sparwatch.desktop"
    appstreamcli validate --no-net "$share"/metainfo/*.xml
    ls "$share"/{mime/packages/sparwatch.xml,icons/hicolor/{scalable/apps/sparwatch.svg,256x256/apps/sparwatch.png}}
    for page in "$share"/man/man1/sparwatch{,-cli}.1.gz; do
        [[ -z $(man --warnings -l "$page" 2>&1 >/dev/null) ]]
    done
    home=$(mktemp -d -p "$scratch")
    cp "$here/mainjob.sh" "$home"
    as_user=()
    if ((EUID == 0)); then
        chown -R nobody "$home"
        as_user=(runuser -u nobody --)
    fi
    "${as_user[@]}" env -i HOME="$home" USER=planner PATH="$prefix/bin:/usr/bin:/bin" bash "$home/mainjob.sh"
done
