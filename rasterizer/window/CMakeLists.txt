rastrum_add_library(window FOLDERS src)
target_include_directories(rastrum_window PRIVATE .)
target_include_directories(rastrum_window SYSTEM PRIVATE ${RASTRUM_STB_INCLUDE})

add_library(rastrum_window_internal INTERFACE)
target_include_directories(rastrum_window_internal INTERFACE .)
target_link_libraries(rastrum_window_internal INTERFACE rastrum_window)
