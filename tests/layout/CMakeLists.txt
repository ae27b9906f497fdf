rastrum_add_tests(layout FOLDERS .)
target_compile_definitions(test_layout PRIVATE RASTRUM_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")

# The compiled code of everything that decides a pixel, to be searched for calls to libm.
function(rastrum_list_compiled_targets result folder)
    get_property(targets DIRECTORY ${folder} PROPERTY BUILDSYSTEM_TARGETS)
    foreach(target IN LISTS targets)
        get_target_property(type ${target} TYPE)
        if(type MATCHES "^(OBJECT_LIBRARY|STATIC_LIBRARY|EXECUTABLE)$"
           AND NOT target MATCHES "^rastrum(_precompiled.*)?$")
            list(APPEND ${result} ${target})
        endif()
    endforeach()
    get_property(folders DIRECTORY ${folder} PROPERTY SUBDIRECTORIES)
    foreach(inner IN LISTS folders)
        rastrum_list_compiled_targets(${result} ${inner})
    endforeach()
    set(${result} ${${result}} PARENT_SCOPE)
endfunction()

set(deciders "")
rastrum_list_compiled_targets(deciders ${PROJECT_SOURCE_DIR}/rasterizer)
if(RASTRUM_BUILD_PROGRAM)
    rastrum_list_compiled_targets(deciders ${PROJECT_SOURCE_DIR}/samples)
    rastrum_list_compiled_targets(deciders ${PROJECT_SOURCE_DIR}/program)
    # The benchmark's mean takes logarithms, and the commands draw nothing themselves.
    list(REMOVE_ITEM deciders rastrum_program)
endif()
add_custom_target(libm_subjects ALL)
add_dependencies(libm_subjects ${deciders})
list(TRANSFORM deciders REPLACE "(.+)" "$<TARGET_OBJECTS:\\1>" OUTPUT_VARIABLE objects)
add_test(NAME libm COMMAND_EXPAND_LISTS
    COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/libm_calls.sh ${CMAKE_NM} ${objects})

# The same search must find the calls of a file that makes some.
add_library(libm_caller OBJECT control/libm_caller.cpp)
rastrum_own_target(libm_caller QUICK)
target_link_libraries(libm_caller PRIVATE rastrum::rastrum)
add_test(NAME libm_control COMMAND
    sh ${CMAKE_CURRENT_SOURCE_DIR}/libm_calls.sh ${CMAKE_NM} $<TARGET_OBJECTS:libm_caller>)
set_tests_properties(libm_control PROPERTIES PASS_REGULAR_EXPRESSION "calls pow.*calls tanf")
