# These run the program itself, on the scenes of the guide collection.
if(NOT TARGET rastrum_program OR NOT TARGET scenes_guide)
    return()
endif()

find_package(nlohmann_json REQUIRED)
rastrum_add_tests(commands FOLDERS .
    LIBRARIES rastrum_command_line rastrum::models nlohmann_json::nlohmann_json)
target_compile_definitions(test_commands PRIVATE RASTRUM_PROGRAM="$<TARGET_FILE:rastrum_program>"
    RASTRUM_HAS_WORKLOADS=$<TARGET_EXISTS:scenes_bench>)
add_dependencies(test_commands rastrum_program)
