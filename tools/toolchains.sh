# shellcheck shell=bash
# shellcheck disable=SC2034  # the results are for the scripts that source this file
# The compiler that goes with each set of tools/libraries. Needs packages.sh.

# Sets `toolchain` to options for CMake, and `emulator` to what runs the result.
choose_toolchain() {
    local prefix=$PWD/build/matrix/libraries/$1
    local only_there=("-DCMAKE_FIND_ROOT_PATH=$prefix"
        -DCMAKE_FIND_ROOT_PATH_MODE_{INCLUDE,LIBRARY,PACKAGE}"=ONLY")
    # CMake leaves folders of the checkout out of an installed library's search path.
    local folders=$prefix/lib:$prefix/lib/x86_64-linux-gnu
    local loaded_there=(-DCMAKE_{EXE,SHARED}_LINKER_FLAGS"=-Wl,-rpath,$folders,-rpath-link,$folders")
    toolchain=("-DCMAKE_PREFIX_PATH=$prefix") emulator=()
    case $1 in
        oldest)
            need_packages g++-12:g++-12
            toolchain+=(-DCMAKE_CXX_COMPILER=g++-12 "${loaded_there[@]}")
            ;;
        newest)
            toolchain+=("-DCMAKE_CXX_COMPILER=$prefix/bin/x86_64-conda-linux-gnu-g++"
                "${only_there[@]}" "${loaded_there[@]}")
            ;;
        libcxx)
            need_packages clang-19:clang++-19 libc++-19-dev:llvm-19/lib/libc++.a \
                libc++abi-19-dev:llvm-19/lib/libc++abi.a
            toolchain+=(-DCMAKE_CXX_COMPILER=clang++-19 -DCMAKE_CXX_FLAGS=-stdlib=libc++
                -DRASTRUM_WITH_{ASSIMP,DRACO,HTTPLIB}"=OFF")  # Debian builds them for libstdc++
            ;;
        arm64)
            need_packages g++-aarch64-linux-gnu:aarch64-linux-gnu-g++ qemu-user:qemu-aarch64
            toolchain+=(-DCMAKE_SYSTEM_NAME=Linux -DCMAKE_SYSTEM_PROCESSOR=aarch64
                -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ -DCMAKE_CXX_COMPILER_TARGET=aarch64-linux-gnu
                "${only_there[@]}")
            emulator=(qemu-aarch64 -L /usr/aarch64-linux-gnu)
            ;;
        windows)
            need_packages g++-mingw-w64-x86-64-posix:x86_64-w64-mingw32-g++-posix wine:wine
            toolchain+=(-DCMAKE_SYSTEM_NAME=Windows -DCMAKE_SYSTEM_PROCESSOR=AMD64
                -DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++-posix
                -DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc-posix
                "${only_there[@]}")
            emulator=(wine)
            ;;
    esac
    [[ ! ${emulator[*]} ]] ||
        toolchain+=("-DCMAKE_CROSSCOMPILING_EMULATOR=$(IFS=';' && echo "${emulator[*]}")")
}
