# RASTRUM_SIMD=dispatch: an installation that runs on any x86-64, and uses the widest registers
# that it finds. Shaders are templates, so the choice is among whole builds. This tree is the
# baseline one, and holds a tree for each of the others.

if(NOT RASTRUM_BUILD_PROGRAM)
    message(FATAL_ERROR "RASTRUM_SIMD=dispatch needs RASTRUM_BUILD_PROGRAM")
endif()
include(ExternalProject)

get_cmake_property(settings CACHE_VARIABLES)
list(FILTER settings INCLUDE REGEX
    "^(RASTRUM_|CMAKE_(BUILD_TYPE|CXX_COMPILER|CXX_FLAGS|[A-Z]+_LINKER_FLAGS|(INSTALL_)?PREFIX(_PATH)?|TOOLCHAIN_FILE)$)")
set(same_settings "")
foreach(name IN LISTS settings)
    get_property(type CACHE ${name} PROPERTY TYPE)
    if(NOT type STREQUAL INTERNAL AND NOT name STREQUAL RASTRUM_SIMD)
        string(REPLACE UNINITIALIZED STRING type ${type})
        string(REPLACE ";" "|" value "${${name}}")
        list(APPEND same_settings "-D${name}:${type}=${value}")
    endif()
endforeach()

# Each tree waits for the one before, and borrows from this one what has no SIMD code.
set(earlier rastrum_program)
foreach(wider IN ITEMS avx2 avx512)
    set(tree ${PROJECT_BINARY_DIR}/${wider})
    ExternalProject_Add(rastrum_${wider} SOURCE_DIR ${PROJECT_SOURCE_DIR} BINARY_DIR ${tree}
        LIST_SEPARATOR | CMAKE_ARGS --log-level=WARNING ${same_settings} -DRASTRUM_SIMD=${wider}
            -DCMAKE_CXX_COMPILER_LAUNCHER=${PROJECT_SOURCE_DIR}/tools/borrow_object|${PROJECT_BINARY_DIR}
        BUILD_ALWAYS ON USES_TERMINAL_BUILD ON INSTALL_COMMAND "")
    add_dependencies(rastrum_${wider} ${earlier})
    set(earlier rastrum_${wider})
    file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/libexec)
    file(CREATE_LINK ${tree}/bin/rastrum ${PROJECT_BINARY_DIR}/libexec/rastrum-${wider} SYMBOLIC)
endforeach()
target_link_libraries(rastrum_program PRIVATE rastrum_wider_program)

# Other people's C++ is compiled for the instruction set of the library that it links, which is
# AVX2. So that tree is installed whole, and then all that runs by itself is replaced.
install(SCRIPT ${PROJECT_BINARY_DIR}/avx2/cmake_install.cmake)
install(CODE "set(ENV{CMAKE_INSTALL_ALWAYS} 1)")
install(TARGETS rastrum_program DESTINATION bin)
foreach(helper IN ITEMS rastrum_server rastrum_importer)
    if(TARGET ${helper})
        install(TARGETS ${helper} DESTINATION libexec/rastrum)
    endif()
endforeach()

function(rastrum_install_built file folder name)
    install(PROGRAMS ${PROJECT_BINARY_DIR}/${file} DESTINATION ${folder} RENAME ${name})
    install(CODE "if(CMAKE_INSTALL_DO_STRIP)
        execute_process(COMMAND \"${CMAKE_STRIP}\" \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/${folder}/${name}\")
    endif()")
endfunction()

set(gles lib/rastrum/gles)
foreach(wider IN ITEMS avx2 avx512)
    rastrum_install_built(${wider}/bin/rastrum libexec rastrum-${wider})
    if(TARGET rastrum_gles)
        rastrum_install_built(${wider}/${gles}/libEGL.so.1 ${gles}/${wider} libEGL.so.1)
    endif()
endforeach()
if(TARGET rastrum_gles)
    rastrum_install_built(${gles}/libEGL.so.1 ${gles}/baseline libEGL.so.1)
    set_target_properties(rastrum_choosing_egl PROPERTIES EXCLUDE_FROM_ALL OFF)
    install(TARGETS rastrum_choosing_egl rastrum_glesv2 LIBRARY DESTINATION ${gles})
endif()
