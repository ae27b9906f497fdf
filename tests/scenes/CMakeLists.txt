if(NOT TARGET rastrum_scenes)
    return()
endif()

rastrum_add_tests(scenes FOLDERS . LIBRARIES rastrum_scenes
    GOLDENS ${PROJECT_SOURCE_DIR}/golden_images)
target_compile_definitions(test_scenes PRIVATE
    RASTRUM_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" RASTRUM_HAS_GUIDE=$<TARGET_EXISTS:scenes_guide>
    RASTRUM_HAS_GAME=$<TARGET_EXISTS:scenes_game>
    RASTRUM_HAS_COMPILER=$<TARGET_EXISTS:rastrum::compiler>)
if(RASTRUM_COLLECTIONS MATCHES "^(none|bench)$")  # they have no scene with a golden
    set_tests_properties(scenes PROPERTIES DISABLED ON)
endif()
