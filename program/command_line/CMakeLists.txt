# Reading the command line, as a library so that tests and fuzzers can call it.

add_library(rastrum_command_line STATIC)
rastrum_own_target(rastrum_command_line QUICK)
rastrum_add_folders(rastrum_command_line .)
target_include_directories(rastrum_command_line PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(rastrum_command_line PUBLIC rastrum::rastrum PRIVATE rastrum_internal CLI11::CLI11)
target_compile_definitions(rastrum_command_line PRIVATE RASTRUM_VERSION="${PROJECT_VERSION}")

target_link_libraries(rastrum_program PRIVATE rastrum_command_line)
