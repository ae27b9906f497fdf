# A shader file as a scene.
add_library(rastrum_shader_view STATIC)
rastrum_own_target(rastrum_shader_view)
target_link_libraries(rastrum_shader_view PUBLIC rastrum_model_view PRIVATE rastrum_internal)
if(TARGET rastrum::compiler)
    rastrum_add_folders(rastrum_shader_view .)
    target_link_libraries(rastrum_shader_view PRIVATE rastrum_compiler_internal)
else()
    target_sources(rastrum_shader_view PRIVATE file_watch.cpp without_compiler/shader_target.cpp)
endif()

target_link_libraries(rastrum_program PRIVATE rastrum_shader_view)
