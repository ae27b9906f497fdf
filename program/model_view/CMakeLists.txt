# A model file as a scene; a library, so that tests can draw it.
add_library(rastrum_model_view STATIC)
rastrum_own_target(rastrum_model_view)
rastrum_add_folders(rastrum_model_view .)
target_include_directories(rastrum_model_view PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(rastrum_model_view PUBLIC rastrum_kit PRIVATE rastrum_internal)

target_link_libraries(rastrum_program PRIVATE rastrum_model_view)
