if(NOT TARGET rastrum::models)
    return()
endif()
if(NOT TARGET rastrum_program)
    rastrum_add_tests(models LIBRARIES rastrum_models_internal)
    target_sources(test_models PRIVATE threejs_test.cpp)
    return()
endif()

rastrum_add_tests(models FOLDERS . LIBRARIES rastrum_model_view nlohmann_json::nlohmann_json)
if(NOT TARGET rastrum_importer)
    set_source_files_properties(faults_test.cpp formats_test.cpp limits_test.cpp
        PROPERTIES HEADER_FILE_ONLY ON)
endif()
target_include_directories(test_models PRIVATE ${PROJECT_SOURCE_DIR}/rasterizer/models/src)
target_compile_definitions(test_models PRIVATE RASTRUM_PROGRAM="$<TARGET_FILE:rastrum_program>")
get_target_property(decoders rastrum_models COMPILE_DEFINITIONS)
list(FILTER decoders INCLUDE REGEX ^RASTRUM_HAS_)
target_compile_definitions(test_models PRIVATE ${decoders}
    RASTRUM_HAS_IMPORTER=$<TARGET_EXISTS:rastrum_importer>
    RASTRUM_FUZZ_CASES="${PROJECT_SOURCE_DIR}/tests/fuzz/cases"
    RASTRUM_GLTF_FILES="${PROJECT_SOURCE_DIR}/tests/fuzz/cases/gltf")
add_dependencies(test_models rastrum_program)
