# Everything that Rastrum is built with, by Debian's name for it, and the least version of each.

include(${CMAKE_CURRENT_LIST_DIR}/finding.cmake)

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    rastrum_judge_version(COMPILER g++ ${CMAKE_CXX_COMPILER_VERSION} 12 "")
elseif(CMAKE_CXX_COMPILER_ID MATCHES Clang AND NOT MSVC)
    rastrum_judge_version(COMPILER clang ${CMAKE_CXX_COMPILER_VERSION} 14 "")
elseif(MSVC)
    message(FATAL_ERROR "Rastrum needs g++ or clang; on Windows, that of MinGW-w64")
endif()

find_package(Threads REQUIRED)
rastrum_find_package(glm libglm-dev 0.9.9.8 "")
rastrum_find(HIGHWAY libhwy-dev 1.0.3 HEADER hwy/highway.h
    VERSION "define HWY_(MAJOR|MINOR|PATCH) " IN hwy/highway.h hwy/base.h)
rastrum_find(STB libstb-dev 2.27 HEADER stb_image.h VERSION "stb_image - v")

if(RASTRUM_BUILD_PROGRAM)
    rastrum_find_package(CLI11 libcli11-dev 2.1 "")
endif()
if(RASTRUM_BUILD_PROGRAM OR RASTRUM_BUILD_TESTS)
    rastrum_find_package(nlohmann_json nlohmann-json3-dev 3.10 "")
else()
    rastrum_find_package(nlohmann_json nlohmann-json3-dev 3.10 rastrum::models)
endif()
if(RASTRUM_BUILD_TESTS)
    rastrum_find_package(doctest doctest-dev 2.4.8 "")
endif()

# Pictures
rastrum_find(DEFLATE libdeflate-dev 1.7 FOR "faster PNG files" IF RASTRUM_LIBDEFLATE
    HEADER libdeflate.h LIBRARY deflate VERSION "define LIBDEFLATE_VERSION_M")
rastrum_find(JPEG libjpeg-turbo 2.0 FOR "unusual JPEG files" IF RASTRUM_LIBJPEG
    HEADER jpeglib.h LIBRARY jpeg VERSION "define LIBJPEG_TURBO_VERSION " IN jconfig.h)
rastrum_find(WEBP libwebp-dev 1.1 FOR "WebP files" IF RASTRUM_LIBWEBP
    HEADER webp/decode.h LIBRARY webp PC libwebp)

# GLSL and OpenGL
rastrum_find(GLSLANG glslang-dev 12.0 FOR "GLSL" HEADER glslang/SPIRV/GlslangToSpv.h LIBRARY SPIRV
    VERSION "define GLSLANG_VERSION_(MAJOR|MINOR)" IN glslang/build_info.h)
rastrum_find(SPIRV spirv-headers 1.5 FOR "GLSL"
    HEADER spirv/unified1/spirv.hpp11 PC SPIRV-Headers)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    rastrum_find(ASMJIT libasmjit-dev 1.9 FOR "machine code for GLSL"
        HEADER asmjit/x86.h LIBRARY asmjit
        VERSION "define ASMJIT_LIBRARY_VERSION " IN asmjit/core/api-config.h)
endif()
if(NOT WIN32)
    rastrum_find(EPOXY libepoxy-dev 1.5 FOR "the OpenGL back end" IF RASTRUM_OPENGL
        HEADER epoxy/egl.h PC epoxy)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    rastrum_find(EGL libegl-dev 1.5 FOR "OpenGL ES" IF RASTRUM_GLES HEADER EGL/egl.h PC egl)
    rastrum_find(GLES libgles-dev 2.0 FOR "OpenGL ES" IF RASTRUM_GLES HEADER GLES2/gl2.h PC glesv2)
    rastrum_find(X11 libxext-dev 1.3 FOR "OpenGL ES" IF RASTRUM_GLES
        HEADER X11/extensions/XShm.h PC xext)
endif()

# Models
if(NOT WIN32)
    # 5.2.5 calls itself 5.2.4.
    rastrum_find(ASSIMP libassimp-dev 5.2.4 FOR "FBX, Collada and the like" IF RASTRUM_WITH_ASSIMP
        HEADER assimp/Importer.hpp LIBRARY assimp PC assimp)
endif()
rastrum_find(DRACO libdraco-dev 1.5 FOR "Draco in glTF" IF RASTRUM_WITH_DRACO
    HEADER draco/core/draco_version.h LIBRARY draco VERSION "kDracoVersion.. =")
rastrum_find(MESHOPT libmeshoptimizer-dev 0.16 FOR "meshopt in glTF" IF RASTRUM_WITH_MESHOPT
    HEADER meshoptimizer.h LIBRARY meshoptimizer VERSION "define MESHOPTIMIZER_VERSION [0-9]+")

# The window and the program
rastrum_find(SDL2 libsdl2-dev 2.0.22 FOR "live windows" IF RASTRUM_WINDOW HEADER SDL.h
    VERSION "define SDL_(MAJOR_VERSION|MINOR_VERSION|PATCHLEVEL) " IN SDL_version.h)
if(RASTRUM_BUILD_PROGRAM)
    rastrum_find(ENET libenet-dev 1.3.13 FOR "two players" IF RASTRUM_NETWORK
        HEADER enet/enet.h LIBRARY enet VERSION "define ENET_VERSION_(MAJOR|MINOR|PATCH) ")
    rastrum_find(HTTPLIB libcpp-httplib-dev 0.11 FOR "inspect --serve" IF RASTRUM_WITH_HTTPLIB
        HEADER httplib.h VERSION "define CPPHTTPLIB_VERSION ")
endif()
