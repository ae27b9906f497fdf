# Whole programs that use the library alone. Each writes triangle.png where it is run.
foreach(example IN ITEMS triangle plain_triangle)
    add_executable(example_${example} ${example}.cpp)
    rastrum_own_target(example_${example})
    target_link_libraries(example_${example} PRIVATE rastrum::rastrum)
endforeach()

# Plain OpenGL ES, which knows nothing of Rastrum.
if(TARGET rastrum_gles)
    add_executable(example_lost_context lost_context.cpp)
    rastrum_own_target(example_lost_context QUICK NO_SHADERS)
    target_link_libraries(example_lost_context PRIVATE rastrum::gles)
endif()
