rastrum_add_tests(layout FOLDERS .)
target_compile_definitions(test_layout PRIVATE RASTRUM_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")

# The compiled code of everything that decides a pixel, to be searched for calls to libm.
set(targets rastrum)
if(TARGET rastrum_scenes)
    get_property(samples DIRECTORY ${PROJECT_SOURCE_DIR}/samples PROPERTY BUILDSYSTEM_TARGETS)
    list(FILTER samples INCLUDE REGEX "^(rastrum_kit|scenes_.*)$")
    list(APPEND targets ${samples})
endif()
if(TARGET rastrum_importer)
    list(APPEND targets rastrum_importer)
endif()
list(TRANSFORM targets REPLACE "(.+)" "$<TARGET_OBJECTS:\\1>" OUTPUT_VARIABLE objects)
add_test(NAME libm COMMAND_EXPAND_LISTS
    COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/libm_calls.sh ${CMAKE_NM} ${objects})

# The same search must find the calls of a file that makes some.
add_library(libm_caller OBJECT control/libm_caller.cpp)
rastrum_own_target(libm_caller QUICK)
target_link_libraries(libm_caller PRIVATE rastrum::rastrum)
add_test(NAME libm_control COMMAND
    sh ${CMAKE_CURRENT_SOURCE_DIR}/libm_calls.sh ${CMAKE_NM} $<TARGET_OBJECTS:libm_caller>)
set_tests_properties(libm_control PROPERTIES PASS_REGULAR_EXPRESSION "calls pow.*calls tanf")
