# shellcheck shell=bash
# shellcheck disable=SC2034  # the lists are for the scripts that source this file
# Finds out which packages are missing and, on Debian and Ubuntu, installs them.
#
# An entry is PACKAGE:PROOF: the Debian package, and a command, header or library that shows it is
# there, however it was installed.

library_packages=(
    g++:c++ cmake:cmake ninja-build:ninja
    libglm-dev:glm/glm.hpp libhwy-dev:hwy/highway.h libstb-dev:stb_image.h
)
program_packages=(
    libcli11-dev:CLI/App.hpp nlohmann-json3-dev:nlohmann/json.hpp doctest-dev:doctest/doctest.h
)
optional_packages=(
    libdeflate-dev:libdeflate.h     # faster PNG files
    libjpeg-dev:jpeglib.h libwebp-dev:webp/decode.h  # unusual JPEG files; WebP
    libenet-dev:enet/enet.h         # two players
    libassimp-dev:assimp/scene.h    # FBX, Collada and more model files
    libdraco-dev:draco/compression/decode.h libmeshoptimizer-dev:meshoptimizer.h  # compressed glTF
    libsdl2-dev:SDL2/SDL.h          # the window
    glslang-dev:glslang/Public/ShaderLang.h spirv-headers:spirv/unified1/spirv.h  # GLSL
    libasmjit-dev:asmjit/x86.h      # machine code for GLSL
    libcpp-httplib-dev:httplib.h pkgconf:pkg-config  # inspect --serve
    libepoxy-dev:epoxy/egl.h        # the OpenGL back end, and a driver for it
    libegl-dev:EGL/egl.h libgles-dev:GLES2/gl2.h libxext-dev:X11/extensions/XShm.h  # our own libEGL
    libegl1:libEGL.so.1 libgles2:libGLESv2.so.2
    libegl-mesa0:libEGL_mesa.so.0 libgl1-mesa-dri:dri/swrast_dri.so
)

say() { printf 'run: %s\n' "$*" >&2; }

is_present() {
    local proof=$1 prefixes prefix
    IFS=: read -ra prefixes <<<"/usr:/usr/local:${CMAKE_PREFIX_PATH:-}"
    for prefix in "${prefixes[@]}"; do
        case $proof in
            *.h | *.hpp) [[ -e $prefix/include/$proof || -e $prefix/include/stb/$proof ]] ;;
            *.so* | *.a) compgen -G "$prefix/lib*/$proof" || compgen -G "$prefix/lib/*/$proof" ;;
            *) command -v "$proof" ;;
        esac >/dev/null && return 0
    done
    return 1
}

missing_among() {
    local entry
    for entry; do is_present "${entry#*:}" || printf '%s ' "${entry%%:*}"; done
}

apt_install() {
    command -v apt-get >/dev/null || return 1
    local sudo=()
    if ((EUID != 0)); then
        command -v sudo >/dev/null || return 1
        sudo=(sudo)
    fi
    say "installing $* with ${sudo[*]:+sudo }apt-get"
    local apt=("${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq)
    # One unreachable source should not stop an installation from the others.
    "${apt[@]}" update >&2 || true
    "${apt[@]}" install -y --no-install-recommends "$@" >&2
}

# Installs the entries that are missing. If that cannot be done, names them and exits.
need_packages() {
    local missing
    read -ra missing <<<"$(missing_among "$@")"
    if ((${#missing[@]} == 0)) || apt_install "${missing[@]}"; then return; fi
    say "please install what Debian and Ubuntu call: ${missing[*]}"
    exit 2
}

# Installs the entries that are missing. If that cannot be done, names them and goes on.
want_packages() {
    local missing
    read -ra missing <<<"$(missing_among "$@")"
    if ((${#missing[@]} == 0)) || apt_install "${missing[@]}"; then return; fi
    say "building without these optional packages: ${missing[*]}"
}
