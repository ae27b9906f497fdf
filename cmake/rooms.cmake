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
