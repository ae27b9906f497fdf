# <internal/system.hpp> has two halves. This is also the place for what a system needs of the
# compiler and the linker.
if(NOT WIN32)
    rastrum_add_room(support NO_SHADERS FOLDERS src src/posix)
    target_link_libraries(rastrum PRIVATE ${CMAKE_DL_LIBS} $<$<PLATFORM_ID:Darwin>:iconv>)
    if(APPLE)  # for <ucontext.h>
        target_compile_definitions(rastrum_support PRIVATE _XOPEN_SOURCE=700 _DARWIN_C_SOURCE)
        target_compile_options(rastrum_support PRIVATE -Wno-deprecated-declarations)
    endif()
    return()
endif()

if(NOT MINGW)
    message(FATAL_ERROR "On Windows, Rastrum needs MinGW-w64; Visual C++ cannot build it")
endif()
rastrum_add_room(support NO_SHADERS FOLDERS src src/windows)

# Every thread gets the stack that its program asks for. This is as much as on Linux.
target_link_options(rastrum INTERFACE LINKER:--stack,8388608)

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    if(rastrum_IS_TOP_LEVEL)  # see src/windows/text.cpp; another project's C library is its own
        target_link_options(rastrum INTERFACE
            $<BUILD_INTERFACE:LINKER:--wrap=mbrtowc> $<BUILD_INTERFACE:LINKER:--undefined=__wrap_mbrtowc>)
    endif()

    # Unoptimized shaders make more sections than the usual object file can hold.
    target_compile_options(rastrum PUBLIC -Wa,-mbig-obj)

    # g++ aligns the stack to 16 bytes only, and still puts wider registers there with instructions
    # that crash unless it is aligned to their width (its bug 54412). The assembler can replace those.
    include(CheckCXXCompilerFlag)
    check_cxx_compiler_flag(-Wa,-muse-unaligned-vector-move RASTRUM_HAS_UNALIGNED_MOVES)
    if(RASTRUM_HAS_UNALIGNED_MOVES)
        target_compile_options(rastrum PUBLIC -Wa,-muse-unaligned-vector-move)
    elseif(NOT RASTRUM_SIMD MATCHES "^(baseline|dispatch|sse4)$")
        message(FATAL_ERROR "On Windows, g++'s code for AVX crashes without binutils 2.38 or later; "
            "update them, or configure with -DRASTRUM_SIMD=sse4")
    endif()
endif()
