# The instruction set that `Lanes` is compiled for. Shaders are templates in the user's own
# files, so these flags are public: library and user code must agree on them.

set(RASTRUM_SIMD native CACHE STRING
    "SIMD target: native, dispatch, portable, baseline, sse4, avx2 or avx512")
set_property(CACHE RASTRUM_SIMD PROPERTY STRINGS native dispatch portable baseline sse4 avx2 avx512)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND CMAKE_SYSTEM_NAME STREQUAL Linux)
    set(RASTRUM_CAN_DISPATCH ON)
endif()

if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    # NEON is part of every ARM64 processor, so these four are the same there.
    if(NOT RASTRUM_SIMD MATCHES "^(native|dispatch|portable|baseline)$")
        message(FATAL_ERROR "RASTRUM_SIMD=${RASTRUM_SIMD} needs an x86-64 processor")
    endif()
    set(RASTRUM_SIMD_FLAGS "")
elseif(RASTRUM_SIMD STREQUAL native)
    set(RASTRUM_SIMD_FLAGS -march=native)
elseif(RASTRUM_SIMD MATCHES "^(baseline|dispatch)$")
    set(RASTRUM_SIMD_FLAGS -march=x86-64)
elseif(RASTRUM_SIMD STREQUAL sse4)
    set(RASTRUM_SIMD_FLAGS -march=x86-64-v2)
elseif(RASTRUM_SIMD MATCHES "^(avx2|portable)$")
    set(RASTRUM_SIMD_FLAGS -march=x86-64-v3)
elseif(RASTRUM_SIMD STREQUAL avx512)
    set(RASTRUM_SIMD_FLAGS -march=x86-64-v4)
else()
    message(FATAL_ERROR "RASTRUM_SIMD is '${RASTRUM_SIMD}'; "
        "choose native, dispatch, portable, baseline, sse4, avx2 or avx512")
endif()

# g++ copies a struct of registers in pieces as wide as the processor it tunes for likes, and a whole
# register loaded from narrower pieces stalls. These tunings have the pieces as wide as the registers.
set(RASTRUM_CODE_GENERATION_FLAGS "")
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND RASTRUM_SIMD_FLAGS)
    file(TOUCH ${PROJECT_BINARY_DIR}/empty.cpp)
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} ${RASTRUM_SIMD_FLAGS} -dM -E
                    ${PROJECT_BINARY_DIR}/empty.cpp OUTPUT_VARIABLE predefined)
    if(predefined MATCHES __AVX512F__)
        set(RASTRUM_CODE_GENERATION_FLAGS -mtune=generic)
    elseif(predefined MATCHES __AVX2__)
        set(RASTRUM_CODE_GENERATION_FLAGS -mtune=skylake-avx512)
    endif()
endif()

# Highway marks its NEON functions as needing the crypto extension, and they cannot be inlined into
# code compiled without it. No such instruction is used, so the result runs on any ARM64 processor.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64|ARM64")
    set(RASTRUM_CODE_GENERATION_FLAGS -march=armv8-a+crypto)
endif()
