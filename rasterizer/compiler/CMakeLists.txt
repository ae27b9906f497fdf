if(NOT RASTRUM_GLSLANG_FOUND OR NOT RASTRUM_SPIRV_FOUND)
    return()
endif()

# Which other libraries glslang has depends on its version. Those of another copy would not fit.
set(glslang_libraries ${RASTRUM_GLSLANG_LIBRARY})
cmake_path(GET RASTRUM_GLSLANG_LIBRARY PARENT_PATH folder)
foreach(name IN ITEMS glslang MachineIndependent GenericCodeGen OGLCompiler OSDependent
                      glslang-default-resource-limits SPIRV-Tools-opt SPIRV-Tools)
    unset(library)
    find_library(library ${name} PATHS ${folder} NO_CACHE NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
    if(library)
        list(APPEND glslang_libraries ${library})
    endif()
endforeach()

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

if(RASTRUM_ASMJIT_FOUND)
    rastrum_add_folders(rastrum_compiler src/x86)
    rastrum_use(rastrum_compiler ASMJIT)
    if(WIN32 AND NOT RASTRUM_ASMJIT_LIBRARY MATCHES dll)
        target_compile_definitions(rastrum_compiler PRIVATE ASMJIT_STATIC)
    endif()
endif()

rastrum_add_helper(glslang FOR rastrum_compiler
    SOURCES src/glslang/helper/main.cpp src/glslang/glslang_work.cpp)
rastrum_link_runtime(rastrum_glslang)
target_include_directories(rastrum_glslang PRIVATE src)
target_include_directories(rastrum_glslang SYSTEM PRIVATE ${RASTRUM_GLSLANG_INCLUDE})
target_link_libraries(rastrum_glslang PRIVATE ${glslang_libraries})

add_library(rastrum_compiler_internal INTERFACE)
target_include_directories(rastrum_compiler_internal INTERFACE .)
target_link_libraries(rastrum_compiler_internal INTERFACE rastrum_compiler rastrum_internal)
