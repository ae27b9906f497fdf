rastrum_add_tests(support FOLDERS .)
