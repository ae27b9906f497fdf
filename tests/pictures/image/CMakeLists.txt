rastrum_add_tests(image FOLDERS .)

get_target_property(optional_readers rastrum_pictures COMPILE_DEFINITIONS)
list(FILTER optional_readers INCLUDE REGEX "^RASTRUM_HAS_")
target_compile_definitions(test_image PRIVATE
    RASTRUM_PICTURES="${CMAKE_CURRENT_SOURCE_DIR}/files" ${optional_readers})
