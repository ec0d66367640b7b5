#!/usr/bin/env bash
# Cross-compiles Qt and the other libraries from Debian's source packages, into a cache outside the tree.
# A library is built again only when its recipe below changes, and a build that was cut short goes on where it stopped.
set -euo pipefail
cd "$(dirname "$0")/../.."
source installer/windows/common.sh

install_missing "${build_packages[@]}" g++-mingw-w64-x86-64-posix libz-mingw-w64-dev qt6-base-private-dev make tcl perl bison flex

# A private copy of the system's Debian sources, so that its own settings stay as they are.
apt_get_source() {
    local apt=$cache/apt list release
    release=$(. /etc/os-release && echo "$VERSION_CODENAME")
    local options=(-qq -o "Dir::Etc::sourceparts=$apt/parts" -o Dir::Etc::sourcelist=/dev/null -o "Dir::State::lists=$apt/lists"
        -o "Dir::Cache=$apt" -o "APT::Sandbox::User=$(id -un)")
    rm -rf "$apt/parts"
    mkdir -p "$apt"/{parts,lists/partial}
    list=$(apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' 'Component: main' | sort -u)
    grep -E " $release(-updates|-security)? " <<<"$list" | sed 's/^/deb-src /' >"$apt/parts/debian.list"
    apt-get "${options[@]}" update
    # A mirror may list a security update before it has its source.
    apt-get "${options[@]}" source "$1" || { rm -f "$1"_* && apt-get "${options[@]}" source "$1/$release"; }
}

cmake_install() {
    "${cross_cmake[@]}" -S "$source" -B . -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_INSTALL_MESSAGE=NEVER "$@"
    cmake --build . --parallel "$(nproc)"
    cmake --install .
}

build_sqlite3() {
    "$source/configure" --quiet --disable-tcl
    make --silent sqlite3.c
    x86_64-w64-mingw32-gcc-posix -O2 -DSQLITE_ENABLE_COLUMN_METADATA -c sqlite3.c
    x86_64-w64-mingw32-ar rcs libsqlite3.a sqlite3.o
    install -D -m 644 -t "$prefix/lib" libsqlite3.a
    install -D -m 644 -t "$prefix/include" sqlite3.h sqlite3ext.h
}

# Debian takes SQLite and wintab.h out of Qt's source. The second is only for drawing tablets.
# MinGW frees a thread_local before its destructor runs, and Qt keeps the JIT's stack for regular expressions in one.
build_qt6-base() {
    cmake_install -DINPUT_opengl=no -DFEATURE_system_sqlite=ON -DFEATURE_system_zlib=ON -DCMAKE_C_FLAGS=-DPCRE2_DISABLE_JIT \
        -DFEATURE_{dbus,network,xml,pkg_config,sql_odbc,tabletevent,vulkan,jpeg,gif}=OFF
}

build_qcustomplot() {
    cmake_install -DUSE_QT_VERSION=6
}

build_highway() {
    cmake_install -DHWY_ENABLE_{EXAMPLES,TESTS,CONTRIB}=OFF -DBUILD_TESTING=OFF
    install -D -m 644 -t "$prefix/include/hwy/contrib/math" "$source/hwy/contrib/math/math-inl.h"
}

build_xxhash() {
    source=$source/cmake_unofficial cmake_install -DBUILD_SHARED_LIBS=OFF -DXXHASH_BUILD_XXHSUM=OFF
}

build_libzip() {
    cmake_install -DBUILD_{SHARED_LIBS,TOOLS,REGRESS,EXAMPLES,DOC}=OFF \
        -DENABLE_{BZIP2,LZMA,ZSTD,OPENSSL,GNUTLS,MBEDTLS,COMMONCRYPTO,WINDOWS_CRYPTO}=OFF
}

build_openssl() {
    "$source/Configure" mingw64 --cross-compile-prefix=x86_64-w64-mingw32- CC=gcc-posix --prefix="$prefix" --libdir=lib \
        --openssldir='C:/Program Files/Common Files/SSL' no-{tests,engine,module,legacy,autoload-config} -O1
    make --silent -j "$(nproc)" install_dev
}

# Only the client's library, and Qt's driver for it.
build_postgresql-15() {
    "$source/configure" --quiet --host=x86_64-w64-mingw32 CC=x86_64-w64-mingw32-gcc-posix --prefix="$prefix" \
        --with-includes="$prefix/include" --with-libraries="$prefix/lib" --with-ssl=openssl --without-{zlib,readline}
    make --silent -j "$(nproc)" -C src/interfaces/libpq
    install -m 644 -t "$prefix/bin" src/interfaces/libpq/libpq.dll
    install -m 644 src/interfaces/libpq/libpq.a "$prefix/lib/libpq.dll.a"
    install -m 644 -t "$prefix/include" "$source"/src/{interfaces/libpq/libpq-fe.h,include/postgres_ext.h} src/include/pg_config{,_ext}.h
    mkdir -p driver && cd driver
    source=$(echo "$cache"/work/qt6-base/qt6-base-*/src/plugins/sqldrivers) cmake_install -DFEATURE_sql_psql=ON -DFEATURE_sql_{sqlite,odbc}=OFF
}

for package in sqlite3 qt6-base qcustomplot highway xxhash libzip openssl postgresql-15; do
    work=$cache/work/$package
    recipe=$(declare -f "build_$package")
    [[ -f $work/built && $(<"$work/built") == "$recipe" ]] && continue
    echo "Building $package for Windows"
    mkdir -p "$work/build"
    if [[ ! -f $work/fetched ]]; then
        rm -rf "$work/$package"-*/
        (cd "$work" && apt_get_source "$package" && touch fetched)
    fi
    source=$(echo "$work/$package"-*/)
    (cd "$work/build" && "build_$package")
    install -D -m 644 "$source/debian/copyright" "$prefix/licences/$package.txt"
    echo "$recipe" >"$work/built"
done

# These are headers alone, the same for every system.
mkdir -p "$prefix/share/cmake"
ln -sfn /usr/include/{boost,eigen3,CLI} "$prefix/include/"
cp -r /usr/share/cmake/CLI11 "$prefix/share/cmake/"
cp -r /usr/share/eigen3 "$prefix/share/"

for package in libboost1.74-dev libeigen3-dev libcli11-dev libz-mingw-w64 gcc-mingw-w64-base mingw-w64-common qt6-translations-l10n \
    fonts-dejavu-core; do
    cp "/usr/share/doc/$package/copyright" "$prefix/licences/$package.txt"
done
cp /usr/share/common-licenses/{Apache-2.0,GPL-2,GPL-3,LGPL-3,MPL-2.0} "$prefix/licences/"
{
    echo "The libraries are built, unchanged, from these source packages of Debian 12:"
    (cd "$cache/work" && basename -a -s .dsc ./*/*.dsc)
} >"$prefix/licences/sources.txt"
