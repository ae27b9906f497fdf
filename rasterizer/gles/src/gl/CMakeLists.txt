add_library(rastrum_gl OBJECT)
rastrum_own_target(rastrum_gl QUICK)
rastrum_add_folders(rastrum_gl . calls)
target_include_directories(rastrum_gl
    PUBLIC ..
    PRIVATE ${PROJECT_SOURCE_DIR}/rasterizer/pipeline/src)
target_link_libraries(rastrum_gl PUBLIC rastrum_compiler_internal)
target_compile_definitions(rastrum_gl PRIVATE RASTRUM_VERSION="${PROJECT_VERSION}")
