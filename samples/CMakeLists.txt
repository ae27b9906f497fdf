# Everything here is found by folder: a new kit module, scene, collection or command needs no edit.

set(RASTRUM_COLLECTIONS all CACHE STRING
    "Scene collections to build, such as guide;lessons. Also: all, none")

# The program finds its assets at ../share/rastrum/assets, in the build tree as when installed.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/rastrum)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/assets ${PROJECT_BINARY_DIR}/share/rastrum/assets
     SYMBOLIC)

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

find_package(nlohmann_json REQUIRED)

add_library(rastrum_kit STATIC)
rastrum_own_target(rastrum_kit)
target_include_directories(rastrum_kit PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(rastrum_kit SYSTEM PRIVATE ${RASTRUM_STB_INCLUDE})
target_link_libraries(rastrum_kit
    PUBLIC rastrum::rastrum rastrum::shaders
    PRIVATE rastrum_internal nlohmann_json::nlohmann_json)
rastrum_add_modules(rastrum_kit kit)

# Nothing refers to a scene by name, so a linker would drop it from a static library. Each
# collection is an object library instead, and linking rastrum_scenes links all their objects.
rastrum_list_folders(available scenes)
if(RASTRUM_COLLECTIONS STREQUAL "all")
    set(collections ${available})
elseif(RASTRUM_COLLECTIONS STREQUAL "none")
    set(collections "")
else()
    string(REPLACE "," ";" collections "${RASTRUM_COLLECTIONS}")
endif()
add_library(rastrum_scenes INTERFACE)
target_link_libraries(rastrum_scenes INTERFACE rastrum_kit)
foreach(collection IN LISTS collections)
    if(NOT collection IN_LIST available)
        message(FATAL_ERROR "RASTRUM_COLLECTIONS names '${collection}'; choose from: ${available}")
    endif()
    add_library(scenes_${collection} OBJECT)
    rastrum_own_target(scenes_${collection})
    rastrum_add_modules(scenes_${collection} scenes/${collection})
    target_link_libraries(scenes_${collection} PRIVATE rastrum_kit)
    target_sources(rastrum_scenes INTERFACE $<TARGET_OBJECTS:scenes_${collection}>)
endforeach()

add_executable(rastrum_program)
rastrum_own_target(rastrum_program)
set_target_properties(rastrum_program PROPERTIES OUTPUT_NAME rastrum)
target_link_libraries(rastrum_program PRIVATE rastrum_internal rastrum_scenes)
rastrum_add_modules(rastrum_program app)
rastrum_embed_files(rastrum_program app/gallery.css)

# Loading the shared C++ library is a good part of the time that a small render takes. The
# sanitizers need it shared, and not every system has a static one.
include(CheckLinkerFlag)
check_linker_flag(CXX "-static-libstdc++;-static-libgcc" RASTRUM_HAS_STATIC_RUNTIME)
if(RASTRUM_HAS_STATIC_RUNTIME AND NOT RASTRUM_SANITIZERS)
    target_link_options(rastrum_program PRIVATE -static-libstdc++ -static-libgcc)
endif()

add_subdirectory(importer)
add_subdirectory(examples)
