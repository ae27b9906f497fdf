rastrum_add_tests(comparison FOLDERS .)
