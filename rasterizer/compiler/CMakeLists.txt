# Not by find_package: Debian's glslang package for CMake stops with an error unless the command-line
# tools are installed too. Which of the libraries exist depends on the version.
find_path(RASTRUM_GLSLANG_INCLUDE glslang/SPIRV/GlslangToSpv.h)
find_path(RASTRUM_SPIRV_INCLUDE spirv/unified1/spirv.hpp11)
set(glslang_libraries "")
foreach(name IN ITEMS SPIRV glslang MachineIndependent GenericCodeGen OGLCompiler OSDependent
                      glslang-default-resource-limits SPIRV-Tools-opt SPIRV-Tools)
    find_library(RASTRUM_${name}_LIBRARY ${name})
    mark_as_advanced(RASTRUM_${name}_LIBRARY)
    if(RASTRUM_${name}_LIBRARY)
        list(APPEND glslang_libraries ${RASTRUM_${name}_LIBRARY})
    endif()
endforeach()
if(NOT RASTRUM_GLSLANG_INCLUDE OR NOT RASTRUM_SPIRV_INCLUDE OR NOT RASTRUM_SPIRV_LIBRARY
   OR NOT RASTRUM_glslang-default-resource-limits_LIBRARY)
    message(STATUS "Without glslang-dev and spirv-headers: there is no rastrum::compiler")
    return()
endif()

add_library(rastrum_compiler STATIC)
add_library(rastrum::compiler ALIAS rastrum_compiler)
set_target_properties(rastrum_compiler PROPERTIES
    EXPORT_NAME compiler EXCLUDE_FROM_ALL $<NOT:$<BOOL:${RASTRUM_INSTALL}>>)
rastrum_own_target(rastrum_compiler)
rastrum_add_folders(rastrum_compiler
    src/text src/glslang src/spirv src/lowering src/form src/engines src/program)
target_include_directories(rastrum_compiler
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    PRIVATE . src ../pipeline/src ../support)
target_include_directories(rastrum_compiler SYSTEM
    PRIVATE ${RASTRUM_GLSLANG_INCLUDE} ${RASTRUM_SPIRV_INCLUDE})
target_link_libraries(rastrum_compiler PUBLIC rastrum PRIVATE ${glslang_libraries})
if(RASTRUM_SANITIZERS MATCHES undefined)  # this check needs type information, which glslang lacks
    target_compile_options(rastrum_compiler PRIVATE -fno-sanitize=vptr)
endif()

find_path(RASTRUM_ASMJIT_INCLUDE asmjit/x86.h)
find_library(RASTRUM_ASMJIT_LIBRARY asmjit)
if(RASTRUM_ASMJIT_INCLUDE AND RASTRUM_ASMJIT_LIBRARY AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    rastrum_add_folders(rastrum_compiler src/x86)
    target_include_directories(rastrum_compiler SYSTEM PRIVATE ${RASTRUM_ASMJIT_INCLUDE})
    target_link_libraries(rastrum_compiler PRIVATE ${RASTRUM_ASMJIT_LIBRARY})
    target_compile_definitions(rastrum_compiler PRIVATE RASTRUM_HAS_ASMJIT)
endif()

add_library(rastrum_compiler_internal INTERFACE)
target_include_directories(rastrum_compiler_internal INTERFACE .)
target_link_libraries(rastrum_compiler_internal INTERFACE rastrum_compiler rastrum_internal)
