# rastrum_add_room(<name> FOLDERS <folder>... [USES <room>...] [LOOKS_INTO <room>...])
#
# Compiles the current folder into rastrum::rastrum. It may include the public headers, its own,
# what the rooms that it USES lend as <internal/...>, and the sources of those that it LOOKS_INTO.
function(rastrum_add_room name)
    cmake_parse_arguments(PARSE_ARGV 1 ROOM "" "" "FOLDERS;USES;LOOKS_INTO")
    set(room rastrum_${name})
    add_library(${room} OBJECT)
    rastrum_own_target(${room} ${ROOM_UNPARSED_ARGUMENTS})
    rastrum_add_folders(${room} ${ROOM_FOLDERS})
    rastrum_copy_settings(${room})
    target_sources(rastrum PRIVATE $<TARGET_OBJECTS:${room}>)

    target_include_directories(${room} PRIVATE src)
    foreach(other IN LISTS name ROOM_USES)
        target_include_directories(${room} PRIVATE ${PROJECT_SOURCE_DIR}/rasterizer/${other})
    endforeach()
    foreach(other IN LISTS ROOM_LOOKS_INTO)
        target_include_directories(${room} PRIVATE ${PROJECT_SOURCE_DIR}/rasterizer/${other}/src)
    endforeach()

    file(GLOB page_files CONFIGURE_DEPENDS src/page/* src/*/page/*)
    rastrum_embed_files(${room} ${page_files})
endfunction()

# rastrum_add_library(<name> FOLDERS <folder>... [USES <target>...])
#
# Makes the current folder the library rastrum::<name>, with the headers of its include/. It stands
# on the public API of rastrum::rastrum, and may include what that lends as <internal/...>.
function(rastrum_add_library name)
    cmake_parse_arguments(PARSE_ARGV 1 ROOM "" "" "FOLDERS;USES")
    set(room rastrum_${name})
    add_library(${room} STATIC)
    add_library(rastrum::${name} ALIAS ${room})
    rastrum_own_target(${room})
    rastrum_add_folders(${room} ${ROOM_FOLDERS})
    set_target_properties(${room} PROPERTIES EXPORT_NAME ${name})
    target_include_directories(${room}
        PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE src)
    target_link_libraries(${room}
        PUBLIC rastrum::rastrum PRIVATE $<BUILD_INTERFACE:rastrum_internal> ${ROOM_USES})
endfunction()

# rastrum_add_helper(<name> FOR <library> SOURCES <file>...)
#
# Makes the program rastrum-<name>, in which the library runs what <internal/containment.hpp> says.
# It links nothing of Rastrum's, and so runs on any processor. The sanitizers, which cannot see into
# what it contains, are left out.
function(rastrum_add_helper name)
    cmake_parse_arguments(PARSE_ARGV 1 HELPER "" "FOR" "SOURCES")
    set(helper rastrum_${name})
    set(support ${PROJECT_SOURCE_DIR}/rasterizer/support)
    set(folder ${PROJECT_BINARY_DIR}/libexec/rastrum)
    if(NOT TARGET rastrum_helping)
        add_library(rastrum_helping OBJECT ${support}/src/helper/serve.cpp
            ${support}/src/$<IF:$<BOOL:${WIN32}>,windows,posix>/helper_process.cpp)
        rastrum_own_target(rastrum_helping NO_SHADERS)
        set_target_properties(rastrum_helping PROPERTIES EXCLUDE_FROM_ALL ON)
        target_include_directories(rastrum_helping PUBLIC ${support} PRIVATE ${support}/src)
        target_link_libraries(rastrum_helping PUBLIC Threads::Threads)
        if(RASTRUM_SANITIZERS)
            target_compile_options(rastrum_helping PUBLIC -fno-sanitize=all)
            target_link_options(rastrum_helping INTERFACE -fno-sanitize=all)
        endif()
        if(WIN32)
            target_link_options(rastrum_helping INTERFACE LINKER:--stack,8388608)  # as on Linux
        endif()
    endif()

    add_executable(${helper} ${HELPER_SOURCES})
    rastrum_own_target(${helper} NO_SHADERS)
    target_link_libraries(${helper} PRIVATE rastrum_helping)
    set_target_properties(${helper} PROPERTIES OUTPUT_NAME rastrum-${name}
        RUNTIME_OUTPUT_DIRECTORY $<1:${folder}> INSTALL_RPATH_USE_LINK_PATH ON
        EXCLUDE_FROM_ALL $<NOT:$<BOOL:${RASTRUM_INSTALL}>>)
    add_dependencies(${HELPER_FOR} ${helper})

    target_compile_definitions(${HELPER_FOR} INTERFACE
        $<INSTALL_INTERFACE:RASTRUM_HELPER_FOLDER="$<INSTALL_PREFIX>/libexec/rastrum">)
    if(NOT rastrum_IS_TOP_LEVEL)
        target_compile_definitions(${HELPER_FOR} INTERFACE
            $<BUILD_INTERFACE:RASTRUM_HELPER_FOLDER="${folder}">)
    endif()
endfunction()
