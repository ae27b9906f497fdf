find_package(glslang CONFIG QUIET)
find_path(RASTRUM_SPIRV_INCLUDE spirv/unified1/spirv.hpp11)
if(NOT glslang_FOUND OR NOT RASTRUM_SPIRV_INCLUDE)
    message(STATUS "Without glslang-dev and spirv-headers: there is no rastrum::compiler")
    return()
endif()

add_library(rastrum_compiler STATIC)
add_library(rastrum::compiler ALIAS rastrum_compiler)
rastrum_own_target(rastrum_compiler POSITION_INDEPENDENT)
rastrum_add_folders(rastrum_compiler src/text src/glslang src/spirv src/lowering src/form src/engines src/program)
target_include_directories(rastrum_compiler
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    PRIVATE . src ../pipeline/src ../support)
target_include_directories(rastrum_compiler SYSTEM PRIVATE ${RASTRUM_SPIRV_INCLUDE})
target_link_libraries(rastrum_compiler PUBLIC rastrum::rastrum
    PRIVATE glslang::SPIRV glslang::glslang glslang::glslang-default-resource-limits)

find_package(asmjit CONFIG QUIET)
if(asmjit_FOUND AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    rastrum_add_folders(rastrum_compiler src/x86)
    target_link_libraries(rastrum_compiler PRIVATE asmjit::asmjit)
    set_property(GLOBAL PROPERTY RASTRUM_HAS_ASMJIT ON)
    target_compile_definitions(rastrum_compiler PRIVATE RASTRUM_HAS_ASMJIT)
endif()

add_library(rastrum_compiler_internal INTERFACE)
target_include_directories(rastrum_compiler_internal INTERFACE .)
target_link_libraries(rastrum_compiler_internal INTERFACE rastrum_compiler rastrum_internal)
