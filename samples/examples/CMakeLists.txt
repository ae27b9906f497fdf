# Whole programs that use the library alone. Each writes triangle.png where it is run.
foreach(example IN ITEMS triangle plain_triangle)
    add_executable(example_${example} ${example}.cpp)
    rastrum_own_target(example_${example})
    target_link_libraries(example_${example} PRIVATE rastrum::rastrum)
endforeach()
