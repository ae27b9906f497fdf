# The `rastrum` command. A command registers itself and is found by folder, so it needs no edit here.

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_executable(rastrum_program)
rastrum_own_target(rastrum_program)
set_target_properties(rastrum_program PROPERTIES OUTPUT_NAME rastrum)
target_link_libraries(rastrum_program PRIVATE rastrum_internal rastrum_scenes)
rastrum_add_modules(rastrum_program .)
rastrum_embed_files(rastrum_program gallery.css)

# Loading the shared C++ library is a good part of the time that a small render takes. The
# sanitizers need it shared, and not every system has a static one.
include(CheckLinkerFlag)
check_linker_flag(CXX "-static-libstdc++;-static-libgcc" RASTRUM_HAS_STATIC_RUNTIME)
if(RASTRUM_HAS_STATIC_RUNTIME AND NOT RASTRUM_SANITIZERS)
    target_link_options(rastrum_program PRIVATE -static-libstdc++ -static-libgcc)
endif()

if(TARGET rastrum_importer)
    add_dependencies(rastrum_program rastrum_importer)
endif()
if(TARGET rastrum_gles)
    add_dependencies(rastrum_program rastrum_egl rastrum_glesv2)
endif()
