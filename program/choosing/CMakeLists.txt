# Only cmake/dispatch.cmake links this.
if(RASTRUM_CAN_DISPATCH)
    add_library(rastrum_wider_program OBJECT EXCLUDE_FROM_ALL wider_program.cpp)
    rastrum_own_target(rastrum_wider_program NO_SHADERS)
    target_link_libraries(rastrum_wider_program PRIVATE rastrum_internal)
endif()
