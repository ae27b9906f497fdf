# The rooms support, pictures, pipeline and debug make up this one library.
add_library(rastrum STATIC)
add_library(rastrum::rastrum ALIAS rastrum)
target_compile_features(rastrum PUBLIC cxx_std_20)
foreach(room IN ITEMS pipeline pictures debug)
    target_include_directories(rastrum
        PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/${room}/include>)
endforeach()
target_include_directories(rastrum SYSTEM PUBLIC $<BUILD_INTERFACE:${RASTRUM_HIGHWAY_INCLUDE}>)
target_link_libraries(rastrum PUBLIC glm::glm Threads::Threads)

# A fused multiply-add rounds once instead of twice, and only some processors have one.
target_compile_options(rastrum PUBLIC
    -ffp-contract=off ${RASTRUM_SIMD_FLAGS} ${RASTRUM_CODE_GENERATION_FLAGS})
# Without the first, Highway refuses recent AVX-512 processors; without the second, it falls
# back to SSSE3 under -march=x86-64-v3; without the third, unoptimized and sanitized builds need
# its compiled library, for its assertions.
target_compile_definitions(rastrum PUBLIC
    HWY_COMPILE_ONLY_STATIC HWY_DISABLE_PCLMUL_AES HWY_IS_DEBUG_BUILD=0)

# The headers in a room's internal/ are what it lends to the other rooms, the program and the
# tests. They are not installed, and may change.
add_library(rastrum_internal INTERFACE)
target_include_directories(rastrum_internal INTERFACE support pictures debug)
target_link_libraries(rastrum_internal INTERFACE rastrum)

add_subdirectory(support)
add_subdirectory(pictures)
add_subdirectory(pipeline)
add_subdirectory(debug)
add_subdirectory(compiler)

# Libraries of their own, built when something uses them.
if(RASTRUM_INSTALL)
    add_subdirectory(models)
    add_subdirectory(window)
else()
    add_subdirectory(models EXCLUDE_FROM_ALL)
    add_subdirectory(window EXCLUDE_FROM_ALL)
endif()
if(rastrum_IS_TOP_LEVEL OR RASTRUM_INSTALL)
    add_subdirectory(gles)
else()
    add_subdirectory(gles EXCLUDE_FROM_ALL)
endif()
