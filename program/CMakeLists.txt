# The `rastrum` command. A command registers itself and is found by folder, so it needs no edit here.

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_executable(rastrum_program)
rastrum_own_target(rastrum_program)
set_target_properties(rastrum_program PROPERTIES OUTPUT_NAME rastrum)
target_link_libraries(rastrum_program PRIVATE rastrum_internal rastrum_scenes)
rastrum_add_modules(rastrum_program .)
rastrum_embed_files(rastrum_program gallery.css)

# Loading the shared C++ library is a good part of the time that a small render takes.
rastrum_link_runtime(rastrum_program -static-libgcc)

if(TARGET rastrum_importer)
    add_dependencies(rastrum_program rastrum_importer)
endif()
if(TARGET rastrum_gles)
    add_dependencies(rastrum_program rastrum_egl rastrum_glesv2)
endif()
