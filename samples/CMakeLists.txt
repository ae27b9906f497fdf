# Everything here is found by folder: a new kit module, scene or collection needs no edit.

set(RASTRUM_COLLECTIONS all CACHE STRING
    "Scene collections to build, such as guide;lessons. Also: all, none")

# The program finds its assets and shaders in ../share/rastrum, in the build tree as when installed.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/rastrum)
foreach(folder IN ITEMS assets shaders)
    set(from_to ${CMAKE_CURRENT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/share/rastrum/${folder})
    file(CREATE_LINK ${from_to} SYMBOLIC RESULT failure)
    if(failure)  # on Windows, making a link takes a privilege
        add_custom_target(rastrum_copy_${folder} ALL ${CMAKE_COMMAND} -E copy_directory ${from_to} VERBATIM)
    endif()
endforeach()

add_library(rastrum_kit STATIC)
rastrum_own_target(rastrum_kit)
target_include_directories(rastrum_kit PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(rastrum_kit
    PUBLIC rastrum::rastrum rastrum::shaders rastrum_models_internal rastrum_window_internal
    PRIVATE rastrum_internal)
rastrum_add_modules(rastrum_kit kit)
if(TARGET rastrum::compiler)
    target_link_libraries(rastrum_kit PUBLIC rastrum::compiler)
endif()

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

if(RASTRUM_BUILD_TESTS)
    add_subdirectory(examples)
else()
    add_subdirectory(examples EXCLUDE_FROM_ALL)
endif()
