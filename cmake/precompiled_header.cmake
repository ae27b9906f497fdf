# Parsing glm, Highway and the standard library takes longer than compiling most batches, so
# Rastrum's own targets share one precompiled header for each optimization level.

option(RASTRUM_PRECOMPILE "Use a precompiled header" ${PROJECT_IS_TOP_LEVEL})
if(CMAKE_CXX_COMPILER_LAUNCHER MATCHES ccache)
    set(RASTRUM_PRECOMPILE OFF)  # it would make every file a cache miss
endif()

if(RASTRUM_PRECOMPILE)
    # CMake's prologue marks it as a system header, which would silence warnings in our own.
    set(CMAKE_PCH_PROLOGUE "")
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
        # After a plain -include, clang-tidy and clangd would try to load g++'s compiled form.
        set(CMAKE_CXX_COMPILE_OPTIONS_USE_PCH -Xpreprocessor -include -Xpreprocessor <PCH_HEADER>)
    endif()
endif()

# Makes the target use the header of that name, which is compiled with the remaining arguments.
function(rastrum_use_precompiled target name)
    if(NOT RASTRUM_PRECOMPILE)
        return()
    endif()
    if(NOT TARGET ${name})
        set(empty ${PROJECT_BINARY_DIR}/precompiled.cpp)
        file(CONFIGURE OUTPUT ${empty} CONTENT "")
        add_library(${name} OBJECT EXCLUDE_FROM_ALL ${empty})
        target_precompile_headers(${name} PRIVATE ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/precompiled.hpp)
        target_compile_features(${name} PRIVATE cxx_std_20)
        target_compile_options(${name} PRIVATE ${ARGN})
        rastrum_copy_settings(${name})
    endif()
    set_target_properties(${target} PROPERTIES PRECOMPILE_HEADERS_REUSE_FROM ${name})
endfunction()
