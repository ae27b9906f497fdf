if(NOT TARGET rastrum_importer)
    return()
endif()

find_package(nlohmann_json REQUIRED)
rastrum_add_tests(models FOLDERS . LIBRARIES rastrum_kit nlohmann_json::nlohmann_json)
target_compile_definitions(test_models PRIVATE RASTRUM_PROGRAM="$<TARGET_FILE:rastrum_program>")
add_dependencies(test_models rastrum_program)
