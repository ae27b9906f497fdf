# Configures the library with a header that states an old version, and expects those words.
function(rastrum_add_version_test name header text words)
    string(TOUPPER ${name} NAME)
    set(folder ${CMAKE_CURRENT_BINARY_DIR}/${name})
    file(CONFIGURE OUTPUT ${folder}/include/${header} CONTENT "${text}")
    add_test(NAME old_${name} COMMAND ${CMAKE_COMMAND} -S ${PROJECT_SOURCE_DIR} -B ${folder}/build
        -G ${CMAKE_GENERATOR} -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER} -Dglm_DIR=${glm_DIR}
        -DRASTRUM_BUILD_PROGRAM=OFF -DRASTRUM_BUILD_TESTS=OFF
        -DRASTRUM_HIGHWAY_INCLUDE=${RASTRUM_HIGHWAY_INCLUDE} -DRASTRUM_STB_INCLUDE=${RASTRUM_STB_INCLUDE}
        -DRASTRUM_${NAME}_INCLUDE=${folder}/include)
    set_tests_properties(old_${name} PROPERTIES PASS_REGULAR_EXPRESSION "${words}")
endfunction()

if(CMAKE_CROSSCOMPILING)
    return()
endif()
rastrum_add_version_test(highway hwy/highway.h
    "#define HWY_MAJOR 0\n#define HWY_MINOR 16\n#define HWY_PATCH 0\n"
    "CMake Error.*libhwy-dev is version 0.16.0, and Rastrum needs 1.0.3")
rastrum_add_version_test(glslang glslang/build_info.h
    "#define GLSLANG_VERSION_MAJOR 11\n#define GLSLANG_VERSION_MINOR 8\n"
    "without GLSL: glslang-dev is version 11.8, and Rastrum needs 12.0.*Generating done")
