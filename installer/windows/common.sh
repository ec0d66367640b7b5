# Shared by the scripts of this folder, which source it from the top of the tree.
source installer/setup.sh

tree=$PWD
cache=${XDG_CACHE_HOME:-$HOME/.cache}/sparwatch-windows
# The cross-compiled libraries are installed here. toolchain.cmake reads it.
export SPARWATCH_WINDOWS_PREFIX=$cache/prefix
prefix=$SPARWATCH_WINDOWS_PREFIX
cross_cmake=(cmake -G Ninja --toolchain "$tree/installer/windows/toolchain.cmake" -DCMAKE_BUILD_TYPE=Release --log-level=WARNING)
