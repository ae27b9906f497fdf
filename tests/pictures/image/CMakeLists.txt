rastrum_add_tests(image FOLDERS .)
