rastrum_add_tests(opengl NEEDS_LLVMPIPE FOLDERS .)
target_include_directories(test_opengl PRIVATE ${PROJECT_SOURCE_DIR}/rasterizer/pipeline/src)
add_test(NAME opengl_without_driver COMMAND test_opengl --no-skip --test-suite=without_driver)

# Mesa reads this once, so these cases have a process of their own.
rastrum_add_llvmpipe_test(opengl_without_extensions
    test_opengl --no-skip --test-suite=without_extensions)
set_tests_properties(opengl_without_extensions PROPERTIES
    ENVIRONMENT "MESA_EXTENSION_OVERRIDE=-GL_OES_texture_float_linear -GL_EXT_float_blend")

if(TARGET rastrum_program AND TARGET scenes_guide)
    rastrum_add_folders(test_opengl commands)
    target_link_libraries(test_opengl PRIVATE rastrum_scenes nlohmann_json::nlohmann_json)
    target_compile_definitions(test_opengl PRIVATE
        RASTRUM_PROGRAM="$<TARGET_FILE:rastrum_program>"
        RASTRUM_MANUAL_PAGE="${PROJECT_SOURCE_DIR}/docs/opengl.md")
    add_dependencies(test_opengl rastrum_program)

    rastrum_add_llvmpipe_test(compare_all test_opengl --no-skip --test-suite=llvmpipe)
endif()
