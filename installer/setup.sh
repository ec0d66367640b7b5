# Shared by run.sh, test.sh and .ci/run, which source it from the top of the tree.

build_packages=(g++ cmake ninja-build qt6-base-dev librsvg2-bin qt6-qpa-plugins libqt6sql6-sqlite libqt6sql6-psql qt6-tools-dev qt6-l10n-tools
    libgl-dev libqcustomplot-dev libboost-dev libeigen3-dev libhwy-dev libcli11-dev libzip-dev
    pkgconf libxxhash-dev fonts-dejavu-core qt6-translations-l10n dpkg-dev file)
test_packages=(libbenchmark-dev poppler-utils appstream desktop-file-utils man-db lintian postgresql pgbouncer openssl procps)

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "Not a Debian system: make sure that the equivalents of these are installed: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# Any arguments go to CMake. A build folder that already exists keeps its generator.
configure() {
    local generator=()
    [[ -f build/CMakeCache.txt ]] || generator=(-G Ninja)
    cmake -S . -B build "${generator[@]}" --log-level=WARNING "$@"
}
