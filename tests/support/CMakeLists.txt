rastrum_add_tests(files FOLDERS .)
