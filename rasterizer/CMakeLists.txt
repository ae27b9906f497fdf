if(NOT TARGET glm::glm)
    find_package(glm REQUIRED)
endif()
find_package(Threads REQUIRED)
find_path(RASTRUM_HIGHWAY_INCLUDE hwy/highway.h REQUIRED)
find_path(RASTRUM_STB_INCLUDE stb_image.h PATH_SUFFIXES stb REQUIRED)

add_library(rastrum STATIC)
add_library(rastrum::rastrum ALIAS rastrum)
rastrum_own_target(rastrum)
rastrum_add_folders(rastrum
    src/api src/comparison src/core src/debug src/debug/inspector src/debug/stops src/files
    src/glsl src/image src/opengl src/recording src/reference src/sampling src/stages src/tiled)
file(GLOB page_files CONFIGURE_DEPENDS src/*/page/*)
rastrum_embed_files(rastrum ${page_files})

target_include_directories(rastrum
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    PRIVATE . src)
target_include_directories(rastrum SYSTEM
    PUBLIC $<BUILD_INTERFACE:${RASTRUM_HIGHWAY_INCLUDE}>
    PRIVATE ${RASTRUM_STB_INCLUDE})
target_link_libraries(rastrum PUBLIC glm::glm Threads::Threads)

# The headers of internal/ are what the library lends to the program and the tests. They are not
# installed, and may change.
add_library(rastrum_internal INTERFACE)
target_include_directories(rastrum_internal INTERFACE .)
target_link_libraries(rastrum_internal INTERFACE rastrum)

# A fused multiply-add rounds once instead of twice, and only some processors have one.
target_compile_options(rastrum PUBLIC
    -ffp-contract=off ${RASTRUM_SIMD_FLAGS} ${RASTRUM_CODE_GENERATION_FLAGS})
# Without the first, Highway refuses recent AVX-512 processors; without the second, it falls
# back to SSSE3 under -march=x86-64-v3; without the third, unoptimized and sanitized builds need
# its compiled library, for its assertions.
target_compile_definitions(rastrum PUBLIC
    HWY_COMPILE_ONLY_STATIC HWY_DISABLE_PCLMUL_AES HWY_IS_DEBUG_BUILD=0)

option(RASTRUM_LIBDEFLATE "Write PNG files with libdeflate, if it is installed" ON)
find_path(RASTRUM_DEFLATE_INCLUDE libdeflate.h)
find_library(RASTRUM_DEFLATE_LIBRARY deflate)
if(RASTRUM_LIBDEFLATE AND RASTRUM_DEFLATE_INCLUDE AND RASTRUM_DEFLATE_LIBRARY)
    target_include_directories(rastrum SYSTEM PRIVATE ${RASTRUM_DEFLATE_INCLUDE})
    target_link_libraries(rastrum PRIVATE ${RASTRUM_DEFLATE_LIBRARY})
    target_compile_definitions(rastrum PRIVATE RASTRUM_HAS_LIBDEFLATE)
endif()

# Only the headers are needed: the libraries are loaded when an OpenGL device is first made.
option(RASTRUM_OPENGL "Build the OpenGL back end, if libepoxy's headers are installed" ON)
find_path(RASTRUM_EPOXY_INCLUDE epoxy/egl.h)
if(RASTRUM_OPENGL AND RASTRUM_EPOXY_INCLUDE)
    rastrum_add_folders(rastrum src/opengl/driver)
    target_include_directories(rastrum SYSTEM PRIVATE ${RASTRUM_EPOXY_INCLUDE})
    target_link_libraries(rastrum PRIVATE ${CMAKE_DL_LIBS})
    target_compile_definitions(rastrum PRIVATE RASTRUM_HAS_OPENGL)
endif()

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    rastrum_add_folders(rastrum src/processor)
    target_link_options(rastrum INTERFACE LINKER:--undefined=rastrum_check_processor)
endif()
