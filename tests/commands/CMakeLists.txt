# These run the program itself, on the scenes of the guide collection.
if(NOT TARGET rastrum_program OR NOT TARGET scenes_guide)
    return()
endif()

rastrum_add_tests(commands FOLDERS .
    LIBRARIES rastrum_command_line rastrum_shader_view nlohmann_json::nlohmann_json
    GOLDENS ${PROJECT_SOURCE_DIR}/samples/shaders/golden_images)
target_compile_definitions(test_commands PRIVATE RASTRUM_PROGRAM="$<TARGET_FILE:rastrum_program>"
    RASTRUM_SHADERS="${PROJECT_SOURCE_DIR}/samples/shaders"
    RASTRUM_HAS_COMPILER=$<TARGET_EXISTS:rastrum::compiler>
    RASTRUM_HAS_GLES=$<TARGET_EXISTS:rastrum::gles>
    RASTRUM_HAS_WORKLOADS=$<TARGET_EXISTS:scenes_bench>)
if(WIN32)  # they are about signals, ulimit and X11
    set_source_files_properties(faults_test.cpp limits_test.cpp view_test.cpp
        PROPERTIES HEADER_FILE_ONLY ON)
endif()
add_dependencies(test_commands rastrum_program)
rastrum_add_llvmpipe_cases(commands)
