rastrum_add_tests(docs FOLDERS .)
target_compile_definitions(test_docs PRIVATE RASTRUM_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
