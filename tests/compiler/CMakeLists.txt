if(NOT TARGET rastrum_compiler)
    add_test(NAME compiler COMMAND false)
    set_tests_properties(compiler PROPERTIES DISABLED ON)
    return()
endif()

rastrum_add_tests(compiler FOLDERS . LIBRARIES rastrum_compiler_internal rastrum::shaders)
rastrum_add_llvmpipe_cases(compiler)
# The stack that docs/glsl.md promises to be enough; unoptimized and sanitized code needs more.
target_compile_definitions(test_compiler PRIVATE
    RASTRUM_SMALL_STACK=$<IF:$<CONFIG:Release>,1048576,8388608>
    RASTRUM_IS_EMULATED=$<BOOL:${CMAKE_CROSSCOMPILING_EMULATOR}>)

if(TARGET rastrum_scenes AND NOT RASTRUM_COLLECTIONS MATCHES "^(none|bench)$")
    rastrum_add_tests(compiled_scenes FOLDERS scenes LIBRARIES rastrum_compiler_internal rastrum_scenes
        GOLDENS ${PROJECT_SOURCE_DIR}/golden_images)
    target_include_directories(test_compiled_scenes PRIVATE ${PROJECT_SOURCE_DIR}/rasterizer/pipeline/src)
endif()
