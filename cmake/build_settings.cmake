# How Rastrum's own targets are compiled. None of this reaches a project that uses the library.

option(RASTRUM_WERROR "Treat warnings as errors" OFF)
option(RASTRUM_UNITY "Compile each folder as one batch, parsing glm and Highway once" ON)
set(RASTRUM_SANITIZERS "" CACHE STRING "Value for -fsanitize=, such as address,undefined")
set(RASTRUM_UNSANITIZED "" CACHE STRING "Targets to compile quickly, without the sanitizers")

if(PROJECT_IS_TOP_LEVEL)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Release, Debug or Sanitize" FORCE)
    endif()
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
    set(CMAKE_CXX_FLAGS_SANITIZE "-O1 -g1 -fno-omit-frame-pointer")
    set(CMAKE_CXX_EXTENSIONS OFF)
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
    if(MINGW)  # or a program would start only where the compiler's DLLs are on the PATH
        add_link_options(-static)
    endif()
    if(RASTRUM_SANITIZERS)
        add_compile_options(-fsanitize=${RASTRUM_SANITIZERS} -fno-sanitize-recover=all)
        add_link_options(-fsanitize=${RASTRUM_SANITIZERS})
    endif()
endif()

include(${CMAKE_CURRENT_LIST_DIR}/precompiled_header.cmake)

# For what goes into the library, and so cannot link to it.
function(rastrum_copy_settings target)
    foreach(property IN ITEMS COMPILE_OPTIONS COMPILE_DEFINITIONS INCLUDE_DIRECTORIES)
        set_property(TARGET ${target} APPEND PROPERTY ${property}
            $<TARGET_PROPERTY:rastrum,INTERFACE_${property}>)
    endforeach()
endfunction()

# Links the C++ library statically, with the further options. The sanitizers need it shared, and
# not every system has a static one.
function(rastrum_link_runtime target)
    include(CheckLinkerFlag)
    check_linker_flag(CXX "-static-libstdc++;-static-libgcc" RASTRUM_HAS_STATIC_RUNTIME)
    if(RASTRUM_HAS_STATIC_RUNTIME AND NOT RASTRUM_SANITIZERS)
        target_link_options(${target} PRIVATE -static-libstdc++ ${ARGN})
    endif()
endfunction()

# QUICK is for code whose speed does not matter: it compiles much sooner with less optimization.
# NO_SHADERS is for code that has no use for the precompiled <rastrum/rastrum.hpp>.
function(rastrum_own_target target)
    # g++ 12's AVX-512 intrinsics write `x = x` for "any value". Highway silences the warnings about
    # that with a pragma, which does not survive in a precompiled header.
    set(options -Wno-init-self -Wno-psabi $<$<BOOL:${RASTRUM_WERROR}>:-Werror>)
    if(rastrum_IS_TOP_LEVEL)  # warnings about Rastrum are only noise in another project's build
        list(PREPEND options -Wall -Wextra -Wconversion -Wno-sign-conversion)
    endif()
    set(header rastrum_precompiled)
    if(QUICK IN_LIST ARGN AND CMAKE_BUILD_TYPE STREQUAL Release)
        list(APPEND options -O1)
        set(header rastrum_precompiled_quick)
        if(NOT RASTRUM_BUILD_TESTS)  # too few files are left to pay for it
            list(APPEND ARGN NO_SHADERS)
        endif()
    endif()
    if(target IN_LIST RASTRUM_UNSANITIZED)
        list(APPEND options -fno-sanitize=all -O0)
        string(APPEND header _unsanitized)
    endif()
    # Much of the code goes into libEGL too, and the rest shares its precompiled header. Nothing
    # replaces its functions at run time, so the compiler may inline them as it does for a program.
    # Its thread-local variables are at fixed offsets: to find them by a call slows lookups by 3%.
    if(NOT WIN32 AND NOT APPLE)
        list(APPEND options -fPIC -fno-semantic-interposition -ftls-model=initial-exec)
    endif()
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_compile_options(${target} PRIVATE ${options})
    set_target_properties(${target} PROPERTIES
        UNITY_BUILD ${RASTRUM_UNITY} UNITY_BUILD_MODE GROUP)
    if(NOT NO_SHADERS IN_LIST ARGN)
        rastrum_use_precompiled(${target} ${header} ${options})
    endif()
endfunction()

# Adds the .cpp files directly inside each folder to the target, one unity batch a folder.
function(rastrum_add_folders target)
    foreach(folder IN LISTS ARGN)
        file(GLOB sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/*.cpp)
        string(MAKE_C_IDENTIFIER ${folder} batch)
        target_sources(${target} PRIVATE ${sources})
        set_source_files_properties(${sources} TARGET_DIRECTORY ${target}
            PROPERTIES UNITY_GROUP ${batch})
    endforeach()
endfunction()

# Sets `result` to the names of the folders directly inside `parent`.
function(rastrum_list_folders result parent)
    set(parent ${CMAKE_CURRENT_SOURCE_DIR}/${parent})
    file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${parent} ${parent}/*.cpp)
    list(FILTER files INCLUDE REGEX "/")
    list(TRANSFORM files REPLACE "/.*" "")
    list(REMOVE_DUPLICATES files)
    set(${result} ${files} PARENT_SCOPE)
endfunction()

# Adds `parent` and each folder in it to the target, one unity batch a folder. A folder with a
# CMakeLists.txt adds itself, which is the place for an optional dependency.
function(rastrum_add_modules target parent)
    rastrum_add_folders(${target} ${parent})
    rastrum_list_folders(modules ${parent})
    foreach(module IN LISTS modules)
        if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${parent}/${module}/CMakeLists.txt)
            add_subdirectory(${parent}/${module})
        else()
            rastrum_add_folders(${target} ${parent}/${module})
        endif()
    endforeach()
endfunction()
