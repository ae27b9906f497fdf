rastrum_add_tests(opengl FOLDERS .)
rastrum_needs_opengl(opengl)

if(TARGET rastrum_program AND TARGET scenes_guide)
    rastrum_add_folders(test_opengl commands)
    target_link_libraries(test_opengl PRIVATE rastrum_scenes nlohmann_json::nlohmann_json)
    target_compile_definitions(test_opengl PRIVATE
        RASTRUM_PROGRAM="$<TARGET_FILE:rastrum_program>"
        RASTRUM_MANUAL_PAGE="${PROJECT_SOURCE_DIR}/docs/opengl.md")
    add_dependencies(test_opengl rastrum_program)

    add_test(NAME compare_all COMMAND rastrum_program compare --all)
    rastrum_needs_opengl(compare_all)
endif()
