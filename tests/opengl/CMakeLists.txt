rastrum_add_tests(opengl FOLDERS .)
rastrum_needs_opengl(opengl)

if(TARGET rastrum_program AND TARGET scenes_guide)
    target_compile_definitions(test_opengl PRIVATE
        RASTRUM_PROGRAM="$<TARGET_FILE:rastrum_program>"
        RASTRUM_MANUAL="${PROJECT_SOURCE_DIR}/docs/opengl.md")
    add_dependencies(test_opengl rastrum_program)

    add_test(NAME compare_all COMMAND rastrum_program compare --all)
    rastrum_needs_opengl(compare_all)
endif()
