# A shared library, so that its users need none of the libraries behind it.
add_library(koine SHARED engine.cpp data_bridge.cpp)
add_library(koine::koine ALIAS koine)
target_compile_features(koine PUBLIC cxx_std_20)
target_include_directories(koine PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(koine PRIVATE koine_convert koine_runtime)
target_link_options(koine PRIVATE -Wl,--exclude-libs,ALL)
set_target_properties(koine PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} CXX_VISIBILITY_PRESET hidden)
